//! Annotations, and explicit type variables.
//!
//! Such a variable belongs to a `val` or `fun`, and must be generalised there. The core has only
//! whole signatures, which would allow polymorphic recursion. So the declaration gets a parameter
//! for each variable, its witness, and a signature afterwards checks that any type will do for it:
//!
//! ```text
//! fun f (x : 'a) = f x       f = let f = \w x -> seq (annotation w x) (f undefined x)
//!                                in seq ((\w -> seq (f w) ()) :: a -> ()) (f undefined)
//! ```

use super::build::arrows;
use super::types::Variables;
use super::{Lowerer, classes};
use crate::syntax::Namespace;
use crate::syntax::error::{Fallible, unbound};
use crate::syntax::sml::basis::type_name;
use crate::syntax::sml::scope::{Meaning, Space, distinct};
use crate::syntax::sml::tree::{Term, Type, Values, Word};
use crate::{
    Annotation, BinderId, BinderKind, Binding, Expression, ExpressionId, Name, Scheme, Span, Types,
};

impl<'a> Lowerer<'a> {
    /// `expression : written`
    pub(super) fn annotated(
        &mut self,
        expression: ExpressionId,
        written: Type,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let mut variables = Variables::default();
        let ty = self.ty(written, &mut variables)?;
        if variables.known.is_empty() {
            let scheme = self.state.types.scheme(&[], ty, written.span)?;
            let annotation = Annotation::new(scheme, Vec::new(), written.span);
            let annotation = self.program.add_annotation(annotation);
            return Ok(self.program.add(Expression::Annotated(expression, annotation), span));
        }
        let (mut arguments, mut parameters) = (Vec::new(), Vec::new());
        for (name, variable) in variables.known {
            let Some(witness) = self.witness(name) else {
                return unbound(Namespace::TypeVariable, name.text, name.span, []);
            };
            arguments.push(self.reference(witness, name.span));
            parameters.push(variable);
        }
        arguments.push(expression);
        parameters.push(ty);
        let whole = arrows(&mut self.state.types.arena, &parameters, ty);
        let scheme = self.state.types.scheme(&[], whole, written.span)?;
        let function = self.declare("annotation", scheme);
        Ok(self.call(function, &arguments, span.to(written.span)))
    }

    fn witness(&self, variable: Word<'a>) -> Option<BinderId> {
        self.state.witnesses.iter().rfind(|it| it.0 == variable.text).map(|it| it.1)
    }

    /// The type variables that belong to this declaration, as in section 4.6 of the Definition.
    pub(super) fn scoped_variables(&self, values: &Values<'a>) -> Fallible<Vec<Word<'a>>> {
        distinct(Namespace::TypeVariable, values.declared.iter().copied())?;
        let mut variables = values.declared.clone();
        for &variable in values.unguarded.iter().filter(|&&it| self.witness(it).is_none()) {
            if variables.iter().all(|other| other.text != variable.text) {
                variables.push(variable);
            }
        }
        Ok(variables)
    }

    /// A use of a name, which leaves the types of its witnesses open.
    pub(super) fn instance(
        &mut self,
        binder: BinderId,
        witnesses: usize,
        span: Span,
    ) -> ExpressionId {
        let undefined: Vec<_> = (0..witnesses).map(|_| self.primitive("undefined")).collect();
        let arguments = self.references(&undefined, span);
        self.call(binder, &arguments, span)
    }

    /// What `inside` gives, where these variables belong to a `val`.
    pub(super) fn with_variables(
        &mut self,
        variables: &[Word<'a>],
        is_value: bool,
        span: Span,
        inside: impl FnOnce(&mut Self) -> Fallible<ExpressionId>,
    ) -> Fallible<ExpressionId> {
        if variables.is_empty() {
            return inside(self);
        }
        if is_value {
            let binder = self.program.add_binder("value", BinderKind::Let, span);
            let body = self.witnessed(variables, span, |lowerer, _| inside(lowerer))?;
            return self.general(&[Binding { binder, body }], variables, span);
        }
        // Nothing is generalised, so the variables must stay out of the type of `result`.
        let result = self.invent("result", BinderKind::Pattern, span);
        let check = self.rigid(variables, span, |lowerer, _| {
            let arguments = [lowerer.reference(result, span), inside(lowerer)?];
            let same = lowerer.primitive("same");
            Ok(vec![lowerer.call(same, &arguments, span)])
        })?;
        let undefined = self.primitive("undefined");
        let [scrutinee, pattern, body] =
            [undefined, result, result].map(|it| self.reference(it, span));
        let body = self.after(&[check], body);
        Ok(self.program.add_case(scrutinee, &[(pattern, body)], span))
    }

    /// The tuple of a group of functions to which these variables belong.
    pub(super) fn general_functions(
        &mut self,
        functions: &[(Word<'a>, Term)],
        variables: &[Word<'a>],
        span: Span,
    ) -> Fallible<ExpressionId> {
        let (mark, mut binders, mut bindings) = (self.state.scope.mark(), Vec::new(), Vec::new());
        for (name, _) in functions {
            let binder = self.program.add_binder(name.text, BinderKind::Let, name.span);
            self.state
                .scope
                .declare((Space::Value, name.text), Meaning::Variable(binder, variables.len()));
            binders.push(binder);
        }
        for (&(_, function), &binder) in functions.iter().zip(&binders) {
            let body = self.witnessed(variables, function.span, |lowerer, witnesses| {
                // If recursion is monomorphic, this call gives all members the same witnesses.
                let shared =
                    (binder != binders[0]).then(|| lowerer.at(binders[0], witnesses, span));
                lowerer.expression(function).map(|body| lowerer.after(shared.as_slice(), body))
            })?;
            bindings.push(Binding { binder, body });
        }
        self.state.scope.leave(mark);
        self.program.tie(&binders);
        self.general(&bindings, variables, span)
    }

    /// `let bindings in ...`, which checks that their witnesses may have any types.
    fn general(
        &mut self,
        bindings: &[Binding],
        variables: &[Word<'a>],
        span: Span,
    ) -> Fallible<ExpressionId> {
        let check = self.rigid(variables, span, |lowerer, witnesses| {
            Ok(bindings.iter().map(|binding| lowerer.at(binding.binder, witnesses, span)).collect())
        })?;
        let parts: Vec<_> =
            bindings.iter().map(|it| self.instance(it.binder, variables.len(), span)).collect();
        let parts = self.bundle(&parts, span);
        let body = self.after(&[check], parts);
        Ok(self.program.add_let(bindings, body, span))
    }

    /// The function applied to these witnesses, each at the place of its type variable.
    fn at(&mut self, function: BinderId, witnesses: &[BinderId], span: Span) -> ExpressionId {
        let argument = |&it: &BinderId| self.reference(it, self.program.binder(it).span);
        let arguments: Vec<_> = witnesses.iter().map(argument).collect();
        self.call(function, &arguments, span)
    }

    /// `\w1 ... wn -> inside`
    fn witnessed(
        &mut self,
        variables: &[Word<'a>],
        span: Span,
        inside: impl FnOnce(&mut Self, &[BinderId]) -> Fallible<ExpressionId>,
    ) -> Fallible<ExpressionId> {
        let (outside, mut witnesses, mut checks) =
            (self.state.witnesses.len(), Vec::new(), Vec::new());
        for variable in variables {
            let witness = self.invent("witness", BinderKind::Lambda, variable.span);
            self.state.witnesses.push((variable.text, witness));
            witnesses.push(witness);
            if variable.needs_equality() {
                let equality = self.primitive("equality");
                checks.push(self.at(equality, &[witness], span));
            }
        }
        let body = inside(self, &witnesses).map(|body| self.after(&checks, body))?;
        self.state.witnesses.truncate(outside);
        Ok(self.lambdas(&witnesses, body, span))
    }

    /// `(\w1 ... wn -> seq checks ()) :: a1 -> ... -> an -> ()`
    fn rigid(
        &mut self,
        variables: &[Word<'a>],
        span: Span,
        checks: impl FnOnce(&mut Self, &[BinderId]) -> Fallible<Vec<ExpressionId>>,
    ) -> Fallible<ExpressionId> {
        let function = self.witnessed(variables, span, |lowerer, witnesses| {
            let checks = checks(lowerer, witnesses)?;
            let unit = lowerer.bundle(&[], span);
            Ok(lowerer.after(&checks, unit))
        })?;
        let mut types = Types::new();
        let parameters: Vec<_> = variables.iter().map(|_| types.variable()).collect();
        let named: Vec<_> = variables.iter().copied().zip(parameters.iter().copied()).collect();
        let predicates = classes::equalities(&mut types, &named);
        let unit = types.construct(type_name("unit"), &[]);
        let whole = arrows(&mut types, &parameters, unit);
        let names = variables.iter().map(|variable| Name::declared(variable.text)).collect();
        let annotation = Annotation::new(
            Scheme::qualified(&types, &predicates, whole),
            names,
            variables[0].span,
        );
        let annotation = self.program.add_annotation(annotation);
        Ok(self.program.add(Expression::Annotated(function, annotation), span))
    }
}
