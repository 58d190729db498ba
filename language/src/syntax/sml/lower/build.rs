//! Small pieces of the core.
//!
//! An invented function stands at the place of the whole construct, which tells `diagnose` that
//! the text does not name it.

use super::Lowerer;
use crate::syntax::sml::basis::Equality;
use crate::syntax::sml::records;
use crate::{
    Annotation, BinderId, BinderKind, Constructor, ConstructorId, Expression, ExpressionId, Name,
    Scheme, Span, TypeId, Types,
};

impl Lowerer<'_> {
    pub(super) fn invent(&mut self, name: &str, kind: BinderKind, span: Span) -> BinderId {
        let binder = self.program.add_binder(name, kind, span);
        self.program.binder_mut(binder).generated = true;
        binder
    }

    /// A name that has this type, and no definition.
    pub(super) fn declare(&mut self, name: &str, scheme: Scheme) -> BinderId {
        let binder = self.program.add_binder(name, BinderKind::Declared, Span::default());
        let annotation = Annotation::new(scheme, Vec::new(), Span::default());
        self.program.binder_mut(binder).annotation = Some(self.program.add_annotation(annotation));
        binder
    }

    pub(super) fn reference(&mut self, binder: BinderId, span: Span) -> ExpressionId {
        self.program.add(Expression::Variable(binder), span)
    }

    pub(super) fn references(&mut self, binders: &[BinderId], span: Span) -> Vec<ExpressionId> {
        binders.iter().map(|&binder| self.reference(binder, span)).collect()
    }

    pub(super) fn call(
        &mut self,
        function: BinderId,
        with: &[ExpressionId],
        span: Span,
    ) -> ExpressionId {
        let function = self.reference(function, span);
        self.program.add_application(function, with, span)
    }

    pub(super) fn construct(
        &mut self,
        id: ConstructorId,
        with: &[ExpressionId],
        span: Span,
    ) -> ExpressionId {
        let constructor = self.program.add(Expression::Constructor(id), span);
        self.program.add_application(constructor, with, span)
    }

    pub(super) fn lambdas(
        &mut self,
        parameters: &[BinderId],
        body: ExpressionId,
        span: Span,
    ) -> ExpressionId {
        parameters
            .iter()
            .rfold(body, |body, &x| self.program.add(Expression::Lambda(x, body), span))
    }

    /// `body`, after expressions that are there only to be typed.
    pub(super) fn after(&mut self, checks: &[ExpressionId], body: ExpressionId) -> ExpressionId {
        let span = self.program.span(body);
        checks
            .iter()
            .rfold(body, |body, &check| self.program.add(Expression::Seq(check, body), span))
    }

    pub(super) fn wildcard(&mut self, span: Span) -> ExpressionId {
        let binder = self.program.add_binder("_", BinderKind::Pattern, span);
        self.reference(binder, span)
    }

    /// The parts as one value: the only one, their tuple, or a tuple of bundles if they are many.
    pub(super) fn bundle(&mut self, parts: &[ExpressionId], span: Span) -> ExpressionId {
        if let [only] = *parts {
            return only;
        }
        let components: Vec<_> = components(parts).map(|it| self.bundle(it, span)).collect();
        self.record(records::tuple(components.len()), &components, span)
    }

    /// A record or a tuple of the type constructor `name`.
    pub(super) fn record(
        &mut self,
        name: Name,
        fields: &[ExpressionId],
        span: Span,
    ) -> ExpressionId {
        self.state.types.constructors.insert(name, (fields.len(), Equality::Structural));
        let id = name.tuple_arity().and_then(ConstructorId::tuple).unwrap_or_else(|| {
            self.constant(name.as_str(), name, fields.len(), fields.len(), || {
                let mut types = Types::new();
                let parameters: Vec<_> = fields.iter().map(|_| types.variable()).collect();
                let record = types.construct(name, &parameters);
                let whole = arrows(&mut types, &parameters, record);
                Scheme::new(&types, whole)
            })
        });
        self.construct(id, fields, span)
    }

    /// The constructor of `data_type` that is spelt `text`. It is added on its first use.
    pub(super) fn constant(
        &mut self,
        text: &str,
        data_type: Name,
        parameters: usize,
        fields: usize,
        scheme: impl FnOnce() -> Scheme,
    ) -> ConstructorId {
        let add = || {
            self.program
                .add_constructor(parameters, Constructor::new(text, data_type, scheme(), fields))
        };
        *self.state.constructors.entry(text.to_owned()).or_insert_with(add)
    }
}

/// The parts that go into each component of their [bundle](Lowerer::bundle).
pub(super) fn components<T>(parts: &[T]) -> std::slice::Chunks<'_, T> {
    const WIDEST: usize = 8;
    parts.chunks(parts.len().div_ceil(WIDEST).max(1))
}

pub(super) fn arrows(types: &mut Types, parameters: &[TypeId], result: TypeId) -> TypeId {
    parameters.iter().rfold(result, |result, &parameter| types.arrow(parameter, result))
}

/// The scheme of a type constructor without arguments.
pub(super) fn ground(name: Name) -> Scheme {
    let mut types = Types::new();
    let root = types.construct(name, &[]);
    Scheme::new(&types, root)
}
