//! Checks a `typed` verdict against the declarative rules. It infers nothing and unifies nothing.
//!
//! It is given a type for each expression and binder, but no outermost quantifiers: what a `let`
//! may quantify is worked out here. Each match arm is one rule. Types are compared by id, which can
//! refuse a good certificate that stores a type twice, but cannot accept a bad one.
//!
//! The rules are bidirectional, so that no polytype is guessed. Among monotypes the direction makes
//! no difference, and they are Milner's or Mycroft's.

mod context;
mod report;
mod subsumption;

use typebench_algorithms::{Certificate, Group, GroupKind, Outcome, Problem, System};
use typebench_language::{
    AnnotationId, BinderId, Binding, Expression, ExpressionId, Program, Span, TypeId, TypeView,
    deep,
};

use context::{Context, Mark};
use subsumption::Witnesses;

/// Why a certificate is not a typing derivation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{kind}")]
#[non_exhaustive]
pub struct Flaw {
    /// The rule that does not hold.
    pub kind: FlawKind,
    /// The expression at which it does not hold.
    pub expression: ExpressionId,
    /// Where that expression stands.
    pub span: Span,
}

/// The ways in which a rule can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FlawKind {
    /// An expression or a binder has no type.
    #[error("it has no type")]
    Missing,
    /// A use or a constant is not an instance of its scheme.
    #[error("its type is not an instance of the scheme that the rules allow")]
    Instance,
    /// The types of an expression's parts do not give its own.
    #[error("its type does not follow from the types of its parts")]
    Parts,
    /// A name's type is not that of its right-hand side.
    #[error("its type is not that of the name that it defines")]
    Binding,
    /// A signature's variables stand for something other than distinct variables.
    #[error("it is less general than its signature")]
    NotRigid,
    /// A signature's variable is free in the context.
    #[error("a variable of its signature escapes")]
    Escape,
    /// The outcome gives a definition another type than the certificate does.
    #[error("the reported type is not the certified one")]
    Reported,
    /// A type has a quantifier that no annotation gives it.
    #[error("its type has a quantifier that no annotation gives it")]
    Guessed,
    /// An expression is not shown to be as polymorphic as its surroundings ask.
    #[error("it is not shown to be as polymorphic as is asked of it")]
    Subsumption,
}

/// Checks that `certificate` derives the types of `outcome` by the rules of `system`.
///
/// This shows that the program has those types, not that they are principal.
/// [`System::Between`] is checked by the Milner-Mycroft rules.
///
/// ```
/// use typebench_algorithms::{Algorithm, Iterative, Observer, Options, Problem, System};
/// use typebench_harness::verify::check_certificate;
/// use typebench_language::syntax::parse_haskell;
///
/// let program = parse_haskell("f x = f 1").unwrap();
/// let problem = Problem::new(&program, &Options::default());
/// let mut observer = Observer::certifying();
/// let outcome = Iterative.observe(&problem, &mut observer);
/// let certificate = observer.certificate().unwrap();
/// assert!(check_certificate(&problem, System::MilnerMycroft, certificate, &outcome).is_ok());
/// assert!(check_certificate(&problem, System::Milner, certificate, &outcome).is_err());
/// ```
pub fn check_certificate(
    problem: &Problem<'_>,
    system: System,
    certificate: &Certificate,
    outcome: &Outcome,
) -> Result<(), Flaw> {
    let program = problem.program();
    let Some(first) = program.definitions().first() else { return Ok(()) };
    let context = Context::new(certificate).ok_or(flaw(program, FlawKind::Guessed, first.body))?;
    let schemes = vec![None; program.binders().len()];
    let mut checker = Checker { problem, system, certificate, context, schemes };
    problem.groups().iter().try_for_each(|group| checker.group(group))?;
    checker.report(outcome, first.body)
}

fn flaw(program: &Program, kind: FlawKind, expression: ExpressionId) -> Flaw {
    Flaw { kind, expression, span: program.span(expression) }
}

/// Where an expression's type comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    /// `Γ ⊢⇑ e : ρ`: from the expression itself.
    Inferred,
    /// `Γ ⊢⇓ e : ρ`: from its surroundings, whose rule vouches for the quantifiers in it.
    Pushed,
}

struct Checker<'a> {
    problem: &'a Problem<'a>,
    system: System,
    certificate: &'a Certificate,
    context: Context<'a>,
    /// For each name, its type. That quantifies every variable that was not fixed at the mark.
    schemes: Vec<Option<(TypeId, Mark)>>,
}

impl Checker<'_> {
    /// `Γ ⊢ e : ρ`, for the ρ that the certificate claims, which is returned.
    fn expression(&mut self, e: ExpressionId, direction: Direction) -> Result<TypeId, Flaw> {
        let ty = self.certificate.expression(e).ok_or_else(|| self.flaw(FlawKind::Missing, e))?;
        let outside = self.context.mark();
        deep(|| self.rule(e, ty, direction))?;
        self.context.release(outside);
        Ok(ty)
    }

    fn rule(&mut self, e: ExpressionId, ty: TypeId, direction: Direction) -> Result<(), Flaw> {
        use Direction::{Inferred, Pushed};
        let (program, types) = (self.problem.program(), self.certificate.types());
        let witnesses: Witnesses<'_> = &mut self.certificate.witnesses(e).iter().copied();
        let follows = match program.expression(e) {
            Expression::Variable(x) => {
                let sigma = witnesses.next().unwrap_or(ty);
                self.require(self.is_use(x, sigma), FlawKind::Instance, e)?;
                return self.instance(sigma, (e, ty, direction), witnesses);
            }
            constant @ (Expression::Literal(_) | Expression::Constructor(_)) => {
                let (scheme, sigma) =
                    (program.constant_type(constant), witnesses.next().unwrap_or(ty));
                let images = scheme.and_then(|scheme| self.context.instantiation(scheme, sigma));
                self.require(images.is_some(), FlawKind::Instance, e)?;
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
                let stated = self.problem.signature(x).map(|it| &program.annotation(it).scheme);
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
                        let is_given = is_whole && own == matched;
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
                self.problem.local_groups(bindings).iter().try_for_each(|it| self.group(it))?;
                self.expression(body, direction)? == ty
            }
            Expression::Annotated(inner, annotation) => {
                let (inner_type, sigma) =
                    (self.expression(inner, Pushed)?, witnesses.next().unwrap_or(ty));
                self.signature(annotation, inner, inner_type)?;
                self.is_instance_of(annotation, sigma)
                    && self.instance(sigma, (e, ty, direction), witnesses).is_ok()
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
        let (program, types) = (self.problem.program(), self.certificate.types());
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

    /// The two systems differ only here, in what a recursive group assumes of its own members.
    fn group(&mut self, group: &Group) -> Result<(), Flaw> {
        let (members, outside) = (self.problem.members(group), self.context.mark());
        if group.kind == GroupKind::Recursive {
            self.assume_all(members, group.generalised && self.system != System::Milner)?;
        }
        for member in members {
            let is_plain = group.kind == GroupKind::Plain;
            let direction = if is_plain { Direction::Inferred } else { Direction::Pushed };
            let ty = self.expression(member.body, direction)?;
            let is_named = ty == self.binder(member.binder, member.body)?;
            self.require(is_named, FlawKind::Binding, member.body)?;
            if let GroupKind::Signed(signature) = group.kind {
                return self.signature(signature, member.body, ty);
            }
            self.require(is_plain || self.context.is_monotype(ty), FlawKind::Guessed, member.body)?;
        }
        self.context.release(outside);
        self.assume_all(members, group.generalised)
    }

    /// `Γ ⊢ e : ∀ā. τ` if `Γ ⊢ e : τ`, with distinct variables for ā that are not free in Γ.
    fn signature(&self, stated: AnnotationId, e: ExpressionId, ty: TypeId) -> Result<(), Flaw> {
        let scheme = &self.problem.program().annotation(stated).scheme;
        let images = self.context.instantiation(scheme, ty);
        let variables = images.filter(|images| self.context.are_distinct_variables(images));
        let variables = variables.ok_or_else(|| self.flaw(FlawKind::NotRigid, e))?;
        self.require(!variables.iter().any(|&it| self.context.is_fixed(it)), FlawKind::Escape, e)
    }

    fn is_use(&self, x: BinderId, ty: TypeId) -> bool {
        match (self.problem.signature(x), self.schemes[x.index()]) {
            (Some(signature), _) => self.is_instance_of(signature, ty),
            (None, Some((general, mark))) => self.context.is_instance(general, mark, ty),
            (None, None) => false,
        }
    }

    fn is_instance_of(&self, annotation: AnnotationId, ty: TypeId) -> bool {
        let scheme = &self.problem.program().annotation(annotation).scheme;
        self.context.instantiation(scheme, ty).is_some()
    }

    fn assume_all(&mut self, members: &[Binding], generalise: bool) -> Result<(), Flaw> {
        for &Binding { binder, body } in members {
            if generalise {
                let scheme = (self.binder(binder, body)?, self.context.mark());
                self.schemes[binder.index()] = Some(scheme);
            } else {
                self.assume_monomorphic(binder, body)?;
            }
        }
        Ok(())
    }

    fn assume_monomorphic(&mut self, x: BinderId, at: ExpressionId) -> Result<TypeId, Flaw> {
        let ty = self.binder(x, at)?;
        self.context.fix(ty);
        self.schemes[x.index()] = Some((ty, self.context.mark()));
        Ok(ty)
    }

    fn binder(&self, x: BinderId, at: ExpressionId) -> Result<TypeId, Flaw> {
        self.certificate.binder(x).ok_or_else(|| self.flaw(FlawKind::Missing, at))
    }

    fn require(&self, holds: bool, kind: FlawKind, at: ExpressionId) -> Result<(), Flaw> {
        if holds { Ok(()) } else { Err(self.flaw(kind, at)) }
    }

    fn flaw(&self, kind: FlawKind, expression: ExpressionId) -> Flaw {
        flaw(self.problem.program(), kind, expression)
    }
}
