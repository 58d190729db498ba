//! Builds programs, children before parents.

use std::sync::Arc;

use super::{
    Alternative, AlternativesId, Annotation, AnnotationId, Binder, BinderId, BinderKind, Binding,
    BindingsId, Constructor, ConstructorId, DataType, Expression, ExpressionId, Literal, LiteralId,
    Program, Run,
};
use crate::classes::Classes;
use crate::{Name, Span, deep};

impl Program {
    /// A program without definitions.
    ///
    /// ```
    /// use typebench_language::{BinderKind, Expression, Program, Span};
    ///
    /// // f = \x -> x
    /// let (mut program, nowhere) = (Program::new(), Span::default());
    /// let f = program.add_binder("f", BinderKind::Definition, nowhere);
    /// let x = program.add_binder("x", BinderKind::Lambda, nowhere);
    /// let body = program.add(Expression::Variable(x), nowhere);
    /// let lambda = program.add(Expression::Lambda(x, body), nowhere);
    /// program.define(f, lambda);
    /// assert_eq!(program.size(), 2);
    /// ```
    pub fn new() -> Program {
        Program::default()
    }

    /// Makes room for about so many more expressions, so that no large table has to move.
    pub(crate) fn reserve(&mut self, expressions: usize) {
        self.expressions.reserve(expressions);
        self.spans.reserve(expressions);
        self.binders.reserve(expressions / 3);
        self.alternatives.reserve(expressions / 8);
    }

    /// Adds an expression.
    #[inline]
    pub fn add(&mut self, expression: Expression, span: Span) -> ExpressionId {
        self.expressions.push(expression);
        self.spans.push(span);
        ExpressionId::new(self.expressions.len() - 1)
    }

    /// Adds a binder without an annotation.
    #[inline]
    pub fn add_binder(&mut self, name: &str, kind: BinderKind, span: Span) -> BinderId {
        let start = self.names.len() as u32;
        self.names.push_str(name);
        let name = Span::new(start, self.names.len() as u32);
        let (annotation, generated, restricted) = (None, false, false);
        self.binders.push(Binder { name, kind, span, annotation, generated, restricted });
        BinderId::new(self.binders.len() - 1)
    }

    /// The binder at `id`, to annotate it or to mark it as generated.
    #[inline]
    pub fn binder_mut(&mut self, id: BinderId) -> &mut Binder {
        &mut self.binders[id.index()]
    }

    /// Adds a literal expression.
    #[inline]
    pub fn add_literal(&mut self, literal: Literal, span: Span) -> ExpressionId {
        self.literals.push(literal);
        self.add(Expression::Literal(LiteralId::new(self.literals.len() - 1)), span)
    }

    /// Adds `function` applied to `arguments`. The whole stands at `span`; each partial application
    /// covers its function and its argument.
    #[inline]
    pub fn add_application(
        &mut self,
        function: ExpressionId,
        arguments: &[ExpressionId],
        span: Span,
    ) -> ExpressionId {
        arguments.iter().enumerate().fold(function, |function, (index, &argument)| {
            let is_last = index + 1 == arguments.len();
            let span = if is_last { span } else { self.span(function).to(self.span(argument)) };
            self.add(Expression::Apply(function, argument), span)
        })
    }

    /// Adds a `case` with alternatives given as pattern and body.
    pub fn add_case(
        &mut self,
        scrutinee: ExpressionId,
        alternatives: &[(ExpressionId, ExpressionId)],
        span: Span,
    ) -> ExpressionId {
        let run = Run::added(&mut self.alternatives, |table| {
            for &(pattern, body) in alternatives {
                let binders = Run::added(&mut self.pattern_binders, |binders| {
                    collect_variables(&self.expressions, pattern, binders);
                });
                table.push(Alternative { pattern, body, binders });
            }
        });
        self.cases.push(run);
        self.add(Expression::Case(scrutinee, AlternativesId::new(self.cases.len() - 1)), span)
    }

    /// Adds a `let`.
    pub fn add_let(
        &mut self,
        bindings: &[Binding],
        body: ExpressionId,
        span: Span,
    ) -> ExpressionId {
        self.lets.push(Run::added(&mut self.bindings, |table| table.extend_from_slice(bindings)));
        self.add(Expression::Let(BindingsId::new(self.lets.len() - 1), body), span)
    }

    /// Adds an annotation, for a binder or an [`Expression::Annotated`] to refer to.
    pub fn add_annotation(&mut self, annotation: Annotation) -> AnnotationId {
        self.annotations.push(annotation);
        AnnotationId::new(self.annotations.len() - 1)
    }

    pub(crate) fn annotation_mut(&mut self, id: AnnotationId) -> &mut Annotation {
        &mut self.annotations[id.index()]
    }

    /// Gives the program classes, so that the contexts of its signatures count, or takes them away.
    pub fn set_classes(&mut self, classes: Option<Arc<Classes>>) {
        self.classes = classes;
    }

    /// The index of the unknown called `name`, which is added if it is new.
    pub fn add_unknown(&mut self, name: Name) -> u32 {
        *self.unknown_indices.entry(name).or_insert_with(|| {
            self.unknowns.push(name);
            self.unknowns.len() as u32 - 1
        })
    }

    /// Declares a data type with `arity` parameters, and gives the ids of its constructors.
    pub fn add_data_type(
        &mut self,
        name: Name,
        arity: usize,
        constructors: Vec<Constructor>,
    ) -> Vec<ConstructorId> {
        let first = self.constructors.len();
        self.constructors.extend(constructors);
        let ids: Vec<_> = (first..self.constructors.len()).map(ConstructorId::declared).collect();
        self.data_type_indices.entry(name).or_insert(self.data_types.len());
        self.data_types.push(DataType { name, arity, constructors: ids.clone() });
        ids
    }

    /// Adds a constructor to its data type, which is declared with `arity` parameters if it is new.
    pub(crate) fn add_constructor(&mut self, arity: usize, new: Constructor) -> ConstructorId {
        let (id, name) = (ConstructorId::declared(self.constructors.len()), new.data_type);
        self.constructors.push(new);
        let index = *self.data_type_indices.entry(name).or_insert_with(|| {
            self.data_types.push(DataType { name, arity, constructors: Vec::new() });
            self.data_types.len() - 1
        });
        self.data_types[index].constructors.push(id);
        id
    }

    /// Keeps bindings of one `let`, or of the top level, in one group whatever they mention, as
    /// ML's `and` does. One with a signature still stands alone.
    pub fn tie(&mut self, binders: &[BinderId]) {
        if let [first, _, ..] = *binders {
            self.ties.extend(binders.iter().map(|&binder| (binder, first)));
        }
    }

    /// Adds a top-level definition.
    #[inline]
    pub fn define(&mut self, binder: BinderId, body: ExpressionId) {
        self.definitions.push(Binding { binder, body });
    }

    /// Replaces the top-level definitions.
    pub fn set_definitions(&mut self, definitions: Vec<Binding>) {
        self.definitions = definitions;
    }
}

fn collect_variables(expressions: &[Expression], pattern: ExpressionId, into: &mut Vec<BinderId>) {
    match expressions[pattern.index()] {
        Expression::Variable(binder) => into.push(binder),
        Expression::Apply(function, argument) => deep(|| {
            collect_variables(expressions, function, into);
            collect_variables(expressions, argument, into);
        }),
        Expression::Annotated(inner, _) => deep(|| collect_variables(expressions, inner, into)),
        _ => {}
    }
}
