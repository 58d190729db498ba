//! Finds where a higher-rank derivation uses a rule that GHC 9.0 lacks. Nothing else excuses GHC.

use typebench_algorithms::{Certificate, Problem};
use typebench_language::{Binding, Expression, ExpressionId, Node, TypeId, TypeView};

/// Whether the derivation converts a type under an arrow, infers a higher-rank type from several
/// branches, or gives a value of higher rank to `seq` or to a pattern binding.
pub(super) fn go_beyond_ghc(problem: &Problem<'_>, certificate: &Certificate) -> bool {
    if problem.higher_rank().is_none() {
        return false;
    }
    let (program, derivation) = (problem.program(), Derivation::new(problem, certificate));
    let start = |it: &Binding| (it.body, problem.signature(it.binder).is_none());
    let mut pending: Vec<_> = program.definitions().iter().map(start).collect();
    while let Some((id, is_inferred)) = pending.pop() {
        if derivation.goes_beyond(id, is_inferred) == Some(true) {
            return true;
        }
        match program.expression(id) {
            Expression::Variable(_) | Expression::Literal(_) | Expression::Constructor(_) => {}
            Expression::Apply(s, t) => pending.extend([(s, true), (t, false)]),
            Expression::Seq(s, t) => pending.extend([(s, true), (t, is_inferred)]),
            Expression::Lambda(_, body) => pending.push((body, is_inferred)),
            Expression::Annotated(inner, _) => pending.push((inner, false)),
            Expression::Case(scrutinee, alternatives) => {
                pending.push((scrutinee, true));
                pending.extend(
                    program.alternatives(alternatives).iter().map(|it| (it.body, is_inferred)),
                );
            }
            Expression::Let(bindings, body) => {
                pending.extend(program.bindings(bindings).iter().map(start));
                pending.push((body, is_inferred));
            }
        }
    }
    false
}

struct Derivation<'a> {
    problem: &'a Problem<'a>,
    certificate: &'a Certificate,
    /// For each type, whether there is a quantifier in it.
    quantified: Vec<bool>,
}

impl<'a> Derivation<'a> {
    fn new(problem: &'a Problem<'a>, certificate: &'a Certificate) -> Derivation<'a> {
        let mut quantified: Vec<bool> = Vec::new();
        for &node in certificate.types().nodes() {
            let inside = |(f, x): (TypeId, TypeId)| quantified[f.index()] || quantified[x.index()];
            quantified
                .push(matches!(node, Node::Forall(..)) || node.children().is_some_and(inside));
        }
        Derivation { problem, certificate, quantified }
    }

    /// Whether the rule of this one expression does. `None` where the certificate is silent.
    fn goes_beyond(&self, id: ExpressionId, is_inferred: bool) -> Option<bool> {
        let (program, certificate) = (self.problem.program(), self.certificate);
        let (types, ty) = (certificate.types(), certificate.expression(id)?);
        let has_quantifier = |id| Some(self.quantified[certificate.expression(id)?.index()]);
        let arrow_of = |id| types.as_arrow(certificate.expression(id)?);
        let mut witnesses = certificate.witnesses(id).iter().copied();
        // GHC removes the outermost quantifiers as `rank-n` does, and then asks for equal types.
        let opened = |sigma, witnesses: &mut dyn Iterator<Item = TypeId>| match types.node(sigma) {
            Node::Forall(..) => witnesses.next(),
            _ => Some(sigma),
        };
        Some(match program.expression(id) {
            Expression::Variable(_)
            | Expression::Literal(_)
            | Expression::Constructor(_)
            | Expression::Annotated(..) => opened(witnesses.next()?, &mut witnesses)? != ty,
            Expression::Apply(function, _) => arrow_of(function)?.1 != ty,
            Expression::Seq(first, second) => has_quantifier(first)? || has_quantifier(second)?,
            Expression::Lambda(x, _) if self.problem.signature(x).is_some() => {
                let stated = opened(certificate.binder(x)?, &mut witnesses)?;
                opened(arrow_of(id)?.0, &mut witnesses)? != stated
            }
            // A section is not a lambda to GHC: its parameter has exactly the operator's type.
            Expression::Lambda(x, body) if program.binder(x).generated => {
                let (own, is_x) = (certificate.binder(x)?, |id| {
                    program.expression(id) == Expression::Variable(x)
                });
                match program.expression(body) {
                    Expression::Seq(..) => self.quantified[own.index()],
                    Expression::Apply(function, right) => match program.expression(function) {
                        _ if is_x(right) => arrow_of(function)?.0 != own,
                        Expression::Apply(operator, left) => {
                            is_x(left) && arrow_of(operator)?.0 != own
                        }
                        _ => false,
                    },
                    _ => false,
                }
            }
            Expression::Case(value, alternatives) => match program.alternatives(alternatives) {
                // Only in a pattern binding does the pattern stand before the value.
                [only] => {
                    program.span(only.pattern).start < program.span(value).start
                        && has_quantifier(value)?
                }
                several => is_inferred && !several.is_empty() && has_quantifier(id)?,
            },
            Expression::Lambda(..) | Expression::Let(..) => false,
        })
    }
}
