//! Types a [`Slice`] with and without the signatures, and tells what that shows of the program.
//!
//! The slice becomes one function, whose type is all that the rest of the program sees of it:
//!
//! ```text
//! probe shared.. observe = let { its whole bindings } in observe roots.. names..
//! ```
//!
//! `shared` has the variables that also occur elsewhere, and one for each part that was left out.
//! If that type is the same without the signatures, the rest is typed as it was. And as the slice
//! has only constraints of the program, an error in it is one of the program.

use std::rc::Rc;

use typebench_algorithms::{Algorithm, Observer, Options, Reason, TypeError};
use typebench_language::{
    BinderId, BinderKind, Binding, Expression, ExpressionId, Node, Relation, Scheme, Span, TypeId,
    TypeView, Types, deep,
};

use super::excerpt::Excerpt;
use super::generality::parts;
use super::run::Run;
use super::slice::Slice;
use super::trial::sign;

pub(super) struct Probe<'a> {
    slice: &'a Slice<'a>,
    name: BinderId,
    signed: Rc<Excerpt>,
    unsigned: Rc<Excerpt>,
}

/// A run on a slice without the signatures.
pub(super) struct Probed {
    pub run: Run,
    /// Whether the whole program has the same verdict, and the members the same rounds there.
    pub is_conclusive: bool,
    /// Whether the rest of the program cannot change the members' types.
    pub is_closed: bool,
}

impl<'a> Probe<'a> {
    pub fn new(slice: &'a Slice<'a>, has_classes: bool) -> Probe<'a> {
        let (mut signed, name) = Builder::new(slice).finish();
        if !has_classes {
            signed.program.set_classes(None);
        }
        let mut unsigned = signed.clone();
        for copy in slice.subject.removed.iter().filter_map(|&it| signed.copy_of(it)) {
            unsigned.program.binder_mut(copy).annotation = None;
        }
        Probe { slice, name, signed: Rc::new(signed), unsigned: Rc::new(unsigned) }
    }

    /// `None` if the slice reaches a limit, or has no type even with the signatures.
    pub fn run(&self, options: &Options, algorithm: &dyn Algorithm) -> Option<Probed> {
        let signed = Run::new(Rc::clone(&self.signed), options, algorithm, Observer::off());
        let run = Run::new(Rc::clone(&self.unsigned), options, algorithm, Observer::certifying());
        let (_, before) = signed.outcome.types().next()?;
        run.outcome.undecided.is_empty().then_some(())?;
        let is_closed = self.is_closed(&run);
        // The restriction would also keep a binding around a use from quantifying an open variable.
        let is_restricted = |&it: &BinderId| self.slice.sites.program.binder(it).restricted;
        let is_same = run.outcome.types().any(|it| it.1.relation(before) == Relation::Equal)
            && (is_closed || !self.slice.subject.removed.iter().any(is_restricted));
        let is_conclusive = (is_same || run.outcome.errors.iter().any(is_final))
            && has_simple_context(before)
            && run.observer.context_rounds().iter().all(|round| has_simple_context(&round.after));
        Some(Probed { run, is_conclusive, is_closed })
    }

    fn is_closed(&self, run: &Run) -> bool {
        run.observer.certificate().is_some_and(|certificate| {
            let types = certificate.types();
            let shared = parts(types, certificate.binder(self.name).into_iter().collect());
            let own = self.slice.subject.members.iter().filter_map(|&it| Some(run.type_of(it)?.1));
            let is_open = |id| types.node(id) == Node::Variable && shared.contains(&id);
            !parts(types, own.collect()).into_iter().any(is_open)
        })
    }
}

/// Whether no further equation can mend the error. One may yet choose an instance for `C (T a)`.
fn is_final(error: &TypeError) -> bool {
    error.unsolved.as_ref().is_none_or(|unsolved| {
        let (types, predicate) = (&unsolved.types, unsolved.predicate);
        match error.reason {
            Reason::Ambiguous => is_on_a_variable(types, predicate),
            _ => parts(types, vec![predicate]).iter().all(|&it| types.node(it) != Node::Variable),
        }
    })
}

/// What becomes of any other predicate depends on what the rest makes of its variables.
fn has_simple_context(scheme: &Scheme) -> bool {
    scheme.context().is_none_or(|context| {
        context.predicates().iter().all(|&it| is_on_a_variable(context.types(), it))
    })
}

fn is_on_a_variable(types: &Types, predicate: TypeId) -> bool {
    matches!(types.node(predicate), Node::Apply(_, it) if types.node(it) == Node::Variable)
}

struct Builder<'a> {
    slice: &'a Slice<'a>,
    excerpt: Excerpt,
    /// The probe's parameters.
    shared: Vec<BinderId>,
    /// The constants `both :: a -> a -> a` and `anything :: a`.
    both: BinderId,
    anything: BinderId,
    /// A place in the slice's module.
    span: Span,
}

impl<'a> Builder<'a> {
    fn new(slice: &'a Slice<'a>) -> Builder<'a> {
        let from = slice.sites.program;
        let (mut excerpt, span) = (Excerpt::new(from), from.binder(slice.subject.members[0]).span);
        let [anything, both] = [0, 2].map(|arity| {
            let mut types = Types::new();
            let variable = types.variable();
            let root = (0..arity).fold(variable, |rest, _| types.arrow(variable, rest));
            let name = excerpt.program.add_binder("constant", BinderKind::Declared, span);
            sign(&mut excerpt.program, name, &Scheme::new(&types, root));
            name
        });
        Builder { slice, excerpt, shared: Vec::new(), both, anything, span }
    }

    /// The program, and the name of its one definition.
    fn finish(mut self) -> (Excerpt, BinderId) {
        let (slice, from, span) = (self.slice, self.slice.sites.program, self.span);
        let mut observed: Vec<_> = slice.roots().map(|id| self.expression(id)).collect();
        let (depth, mut private) = (slice.depth(), Vec::new());
        for name in slice.names() {
            let (entry, copy) = (from.binder(name), self.excerpt.binder(from, name));
            let is_variable = matches!(entry.kind, BinderKind::Lambda | BinderKind::Pattern);
            // A monomorphic type also decides what a binding in its scope may quantify.
            let is_private = || {
                (slice.sites.depth(name) >= depth || !(is_variable || entry.restricted))
                    && slice.has_all_of(name)
            };
            if is_variable {
                (if is_private() { &mut private } else { &mut self.shared }).push(copy);
            } else if !slice.binds(name) {
                let known = slice.top_level.types.get(&name);
                known.into_iter().for_each(|it| sign(&mut self.excerpt.program, copy, it));
            } else if entry.annotation.is_none() && !is_private() {
                // Two instances show which variables are quantified.
                observed.extend([copy; 2].map(|it| self.variable(it)));
            }
        }
        let bindings: Vec<_> =
            slice.bindings().map(|(binder, body)| Binding { binder, body }).collect();
        let bindings = self.excerpt.bindings(from, &bindings);
        let observe = self.parameter();
        let result = self.excerpt.program.add_application(observe, &observed, span);
        let mut body = self.excerpt.program.add_let(&bindings, result, span);
        for variable in private {
            let (function, argument) =
                (self.add(Expression::Lambda(variable, body)), self.variable(self.anything));
            body = self.add(Expression::Apply(function, argument));
        }
        for variable in std::mem::take(&mut self.shared) {
            body = self.add(Expression::Lambda(variable, body));
        }
        let name = self.excerpt.program.add_binder("probe", BinderKind::Definition, span);
        self.excerpt.program.define(name, body);
        (self.excerpt, name)
    }

    /// An expression with the same constraints. It binds no variable, for others may use that too.
    fn expression(&mut self, id: ExpressionId) -> ExpressionId {
        let from = self.slice.sites.program;
        if !self.slice.has_single(id) {
            return self.parameter();
        }
        deep(|| {
            let copy = match from.expression(id) {
                Expression::Variable(_) | Expression::Literal(_) | Expression::Constructor(_) => {
                    return self.excerpt.expression(from, id);
                }
                Expression::Let(_, body) => return self.expression(body),
                Expression::Apply(function, argument) => {
                    Expression::Apply(self.expression(function), self.expression(argument))
                }
                Expression::Seq(first, second) => {
                    Expression::Seq(self.expression(first), self.expression(second))
                }
                Expression::Annotated(inner, it) => {
                    Expression::Annotated(self.expression(inner), self.excerpt.annotation(from, it))
                }
                Expression::Lambda(name, body) => {
                    let own = self.excerpt.program.add_binder("x", BinderKind::Lambda, self.span);
                    let copy = self.excerpt.binder(from, name);
                    let same = [own, copy].map(|it| self.variable(it));
                    let (same, body) = (self.equate(same.into()), self.expression(body));
                    Expression::Lambda(own, self.add(Expression::Seq(same, body)))
                }
                Expression::Case(scrutinee, alternatives) => {
                    let (mut matched, mut results) = (vec![self.expression(scrutinee)], Vec::new());
                    for alternative in from.alternatives(alternatives) {
                        matched.push(self.expression(alternative.pattern));
                        results.push(self.expression(alternative.body));
                    }
                    Expression::Seq(self.equate(matched), self.equate(results))
                }
            };
            self.add(copy)
        })
    }

    /// An expression of the one type that all these must have.
    fn equate(&mut self, expressions: Vec<ExpressionId>) -> ExpressionId {
        let first = self.variable(self.anything);
        expressions.into_iter().fold(first, |all, next| {
            let both = self.variable(self.both);
            self.excerpt.program.add_application(both, &[all, next], self.span)
        })
    }

    /// A new parameter of the probe.
    fn parameter(&mut self) -> ExpressionId {
        let name = self.excerpt.program.add_binder("x", BinderKind::Lambda, self.span);
        self.shared.push(name);
        self.variable(name)
    }

    fn variable(&mut self, name: BinderId) -> ExpressionId {
        self.add(Expression::Variable(name))
    }

    fn add(&mut self, expression: Expression) -> ExpressionId {
        self.excerpt.program.add(expression, self.span)
    }
}
