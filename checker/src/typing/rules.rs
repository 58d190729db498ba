//! The rules for expressions. Each match arm is one rule.
//!
//! They are bidirectional, so that no polytype is guessed. Among monotypes the direction makes no
//! difference, and they are Milner's or Mycroft's.

use typebench_language::{
    AnnotationId, BinderId, Expression, ExpressionId, Node, Scheme, TypeId, TypeView, deep,
};

use super::Checker;
use super::subsumption::Witnesses;
use crate::{Flaw, FlawKind};

/// Where an expression's type comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    /// `Γ ⊢⇑ e : ρ`: from the expression itself.
    Inferred,
    /// `Γ ⊢⇓ e : ρ`: from its surroundings, whose rule vouches for the quantifiers in it.
    Pushed,
}

impl Checker<'_> {
    /// `Γ ⊢ e : ρ`, for the ρ that the certificate claims, which is returned.
    pub(super) fn expression(
        &mut self,
        e: ExpressionId,
        direction: Direction,
    ) -> Result<TypeId, Flaw> {
        let ty = self.certificate.expression(e).ok_or_else(|| self.flaw(FlawKind::Missing, e))?;
        let outside = self.context.mark();
        deep(|| self.rule(e, ty, direction))?;
        self.context.release(outside);
        Ok(ty)
    }

    fn rule(&mut self, e: ExpressionId, ty: TypeId, direction: Direction) -> Result<(), Flaw> {
        use Direction::{Inferred, Pushed};
        let (program, types) = (self.program, self.certificate.types());
        let witnesses: Witnesses<'_> = &mut self.certificate.witnesses(e).iter().copied();
        let follows = match program.expression(e) {
            Expression::Variable(x) => {
                let sigma = witnesses.next().unwrap_or(ty);
                self.variable(x, sigma, e)?;
                return self.instance(sigma, (e, ty, direction), witnesses);
            }
            constant @ (Expression::Literal(_) | Expression::Constructor(_)) => {
                let (scheme, sigma) =
                    (program.constant_type(constant), witnesses.next().unwrap_or(ty));
                self.scheme_use(scheme.ok_or_else(|| self.flaw(FlawKind::Instance, e))?, sigma, e)?;
                return self.instance(sigma, (e, ty, direction), witnesses);
            }
            Expression::Apply(function, argument) => {
                let callee = types.as_arrow(self.expression(function, Inferred)?);
                let given = self.expression(argument, Pushed)?;
                callee.is_some_and(|(parameter, result)| {
                    self.context.generalises(given, parameter, &[])
                        && self.instance(result, (e, ty, direction), witnesses).is_ok()
                })
            }
            Expression::Seq(first, second) => {
                self.expression(first, Inferred)?;
                self.expression(second, direction)? == ty
            }
            Expression::Lambda(x, body) => {
                let own = self.assume_monomorphic(x, e)?;
                let stated = self.certificate.signature(x).map(|it| &program.annotation(it).scheme);
                let is_given =
                    stated.is_some() || direction == Pushed || self.is_passed_on(x, own, body);
                self.require(is_given || self.context.is_monotype(own), FlawKind::Guessed, e)?;
                let is_as_stated = stated.is_none_or(|scheme| self.context.spells_out(scheme, own));
                self.require(is_as_stated, FlawKind::Parts, e)?;
                let result = self.expression(body, direction)?;
                types.as_arrow(ty).is_some_and(|(parameter, promised)| {
                    promised == result
                        && match (stated, direction) {
                            (Some(_), Pushed) => self.context.subsumes(parameter, own, witnesses),
                            _ => parameter == own,
                        }
                })
            }
            Expression::Case(scrutinee, alternatives) => {
                let (matched, outside) =
                    (self.expression(scrutinee, Inferred)?, self.context.mark());
                let alternatives = program.alternatives(alternatives);
                let mut all_fit =
                    !alternatives.is_empty() || direction == Pushed || self.context.is_monotype(ty);
                for alternative in alternatives {
                    let is_whole =
                        matches!(program.expression(alternative.pattern), Expression::Variable(_));
                    for &x in program.pattern_binders(alternative) {
                        let own = self.assume_monomorphic(x, e)?;
                        let is_given = if is_whole {
                            own == matched
                        } else {
                            self.is_field(x, own, alternative.pattern)
                        };
                        self.require(
                            is_given || self.context.is_monotype(own),
                            FlawKind::Guessed,
                            e,
                        )?;
                    }
                    all_fit &= self.expression(alternative.pattern, Inferred)? == matched;
                    all_fit &= self.expression(alternative.body, direction)? == ty;
                    self.context.release(outside);
                }
                all_fit
            }
            Expression::Let(bindings, body) => {
                self.bindings(Some(bindings), e)?;
                self.expression(body, direction)? == ty
            }
            Expression::Annotated(inner, annotation) => {
                let sigma = witnesses.next().unwrap_or(ty);
                self.signed(annotation, inner)?;
                self.scheme_use(&program.annotation(annotation).scheme, sigma, e)?;
                self.instance(sigma, (e, ty, direction), witnesses).is_ok()
            }
        };
        self.require(follows, FlawKind::Parts, e)
    }

    /// Inst: an inferred type is an instance of σ, and a pushed one is no more polymorphic than σ.
    fn instance(
        &mut self,
        sigma: TypeId,
        (e, rho, direction): (ExpressionId, TypeId, Direction),
        witnesses: Witnesses<'_>,
    ) -> Result<(), Flaw> {
        let holds = match direction {
            Direction::Inferred => self.context.opening(sigma, rho).is_some(),
            Direction::Pushed => self.context.subsumes(sigma, rho, witnesses),
        };
        self.require(holds, FlawKind::Subsumption, e)
    }

    /// Whether `x` is a section's missing operand, and has the type that the operator asks for.
    fn is_passed_on(&self, x: BinderId, own: TypeId, mut body: ExpressionId) -> bool {
        let (program, types) = (self.program, self.certificate.types());
        while program.binder(x).generated
            && let Expression::Apply(function, argument) = program.expression(body)
        {
            if program.expression(argument) == Expression::Variable(x) {
                let callee =
                    self.certificate.expression(function).and_then(|it| types.as_arrow(it));
                return callee.is_some_and(|(parameter, _)| parameter == own);
            }
            body = function;
        }
        false
    }

    /// Whether `x` is a field of a constructor in the pattern, and has that field's type.
    fn is_field(&self, x: BinderId, own: TypeId, pattern: ExpressionId) -> bool {
        let Expression::Apply(head, field) = self.program.expression(pattern) else { return false };
        let callee =
            self.certificate.expression(head).and_then(|it| self.context.types.as_arrow(it));
        match self.program.expression(field) == Expression::Variable(x) {
            true => callee.is_some_and(|(parameter, _)| parameter == own),
            false => deep(|| self.is_field(x, own, head) || self.is_field(x, own, field)),
        }
    }

    /// `P | Γ ⊢ e : ∀ā. Q ⇒ τ` if `P, Q | Γ ⊢ e : τ`, with distinct variables for ā that are free
    /// neither in Γ nor in P. It gives τ.
    pub(super) fn signed(&mut self, stated: AnnotationId, e: ExpressionId) -> Result<TypeId, Flaw> {
        let annotation = self.program.annotation(stated);
        let ty = self.certificate.expression(e).ok_or_else(|| self.flaw(FlawKind::Missing, e))?;
        let images = self.context.instantiation(&annotation.scheme, ty);
        let images = images.filter(|images| self.context.are_distinct_variables(images));
        let images = images.ok_or_else(|| self.flaw(FlawKind::NotRigid, e))?;
        self.require(!images.values().any(|&it| self.context.is_fixed(it)), FlawKind::Escape, e)?;

        let outside = (self.context.mark(), self.context.scoped.len(), self.givens.len());
        images.values().for_each(|&variable| self.context.fix(variable));
        let nodes = annotation.scheme.types().nodes().iter().enumerate();
        let variables = nodes.filter(|(_, node)| **node == Node::Variable);
        let named = annotation.variables.iter().zip(variables);
        let named =
            named.filter_map(|(&name, (at, _))| Some((name, *images.get(&TypeId::new(at))?)));
        let given = self.predicates_of(&annotation.scheme, &images);
        self.context.scoped.extend(named);
        self.givens.extend(given);
        self.expression(e, Direction::Pushed)?;
        self.context.release(outside.0);
        self.context.scoped.truncate(outside.1);
        self.givens.truncate(outside.2);
        Ok(ty)
    }

    /// Var: `ty` is an instance of the name's scheme, and that scheme's context holds there.
    fn variable(&mut self, x: BinderId, ty: TypeId, e: ExpressionId) -> Result<(), Flaw> {
        if let Some(signature) = self.certificate.signature(x) {
            return self.scheme_use(&self.program.annotation(signature).scheme, ty, e);
        }
        let images = self.schemes[x.index()]
            .and_then(|(general, mark)| self.context.instance(general, mark, ty));
        let images = images.ok_or_else(|| self.flaw(FlawKind::Instance, e))?;
        let wanted = self.substituted(self.certificate.predicates(x), &images);
        self.entail(&wanted, e)
    }

    fn scheme_use(&mut self, scheme: &Scheme, ty: TypeId, e: ExpressionId) -> Result<(), Flaw> {
        let images = self.context.instantiation(scheme, ty);
        let wanted =
            self.predicates_of(scheme, &images.ok_or_else(|| self.flaw(FlawKind::Instance, e))?);
        self.entail(&wanted, e)
    }
}
