//! The core language, to which both syntaxes are lowered.

mod build;
mod data;
mod escapes;
mod expression;
mod pattern;

pub use data::{Constructor, ConstructorId, DataType};
pub use escapes::Escape;
pub(crate) use escapes::{DeclarationOrder, LatestDataType};
pub use expression::{
    Alternative, AlternativesId, Annotation, AnnotationId, Binder, BinderId, BinderKind, Binding,
    BindingsId, Expression, ExpressionId, Literal, LiteralId, Number,
};
pub use pattern::Pattern;

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::classes::Classes;
use crate::{Lecture, Name, Reading, Scheme, Span};

/// A run of entries in one of the program's tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Run {
    start: u32,
    end: u32,
}

impl Run {
    /// The entries that `extend` adds to `table`.
    #[inline]
    fn added<T>(table: &mut Vec<T>, extend: impl FnOnce(&mut Vec<T>)) -> Run {
        let start = table.len() as u32;
        extend(table);
        Run { start, end: table.len() as u32 }
    }

    #[inline]
    fn of<T>(self, table: &[T]) -> &[T] {
        &table[self.start as usize..self.end as usize]
    }
}

/// Data types and top-level definitions, with every name resolved to its binder.
///
/// Expressions live in an arena. Those that the definitions reach must form a tree, in which each
/// binder is bound once; whatever else the arena holds is ignored.
#[derive(Clone, Debug, Default)]
pub struct Program {
    definitions: Vec<Binding>,
    expressions: Vec<Expression>,
    spans: Vec<Span>,
    binders: Vec<Binder>,
    names: String,
    literals: Vec<Literal>,
    annotations: Vec<Annotation>,
    alternatives: Vec<Alternative>,
    cases: Vec<Run>,
    pattern_binders: Vec<BinderId>,
    bindings: Vec<Binding>,
    lets: Vec<Run>,
    data_types: Vec<DataType>,
    /// The position of the first data type with each name.
    data_type_indices: FxHashMap<Name, usize>,
    constructors: Vec<Constructor>,
    unknowns: Vec<Name>,
    unknown_indices: FxHashMap<Name, u32>,
    ties: FxHashMap<BinderId, BinderId>,
    classes: Option<Arc<Classes>>,
    pub(crate) order: DeclarationOrder,
    pub(crate) notation: Option<Lecture>,
    pub(crate) is_ml: bool,
}

impl Program {
    /// The top-level definitions, in source order.
    #[inline]
    pub fn definitions(&self) -> &[Binding] {
        &self.definitions
    }

    /// The last top-level definition called `name`.
    pub fn definition(&self, name: &str) -> Option<Binding> {
        self.definitions.iter().rfind(|definition| self.name(definition.binder) == name).copied()
    }

    /// The expression at `id`.
    #[inline]
    pub fn expression(&self, id: ExpressionId) -> Expression {
        self.expressions[id.index()]
    }

    /// Where the expression stands in the text.
    #[inline]
    pub fn span(&self, id: ExpressionId) -> Span {
        self.spans[id.index()]
    }

    /// One more than the largest expression index.
    pub fn expression_count(&self) -> usize {
        self.expressions.len()
    }

    /// The binder at `id`.
    #[inline]
    pub fn binder(&self, id: BinderId) -> &Binder {
        &self.binders[id.index()]
    }

    /// Every binder, in the order of their indices.
    pub fn binders(&self) -> impl ExactSizeIterator<Item = BinderId> + use<> {
        (0..self.binders.len()).map(BinderId::new)
    }

    /// The binder's name, an operator's without brackets. Several binders may have one name.
    #[inline]
    pub fn name(&self, id: BinderId) -> &str {
        &self.names[self.binder(id).name.range()]
    }

    /// The literal at `id`.
    #[inline]
    pub fn literal(&self, id: LiteralId) -> &Literal {
        &self.literals[id.index()]
    }

    /// The signature or annotation at `id`.
    #[inline]
    pub fn annotation(&self, id: AnnotationId) -> &Annotation {
        &self.annotations[id.index()]
    }

    /// The alternatives of a `case`.
    #[inline]
    pub fn alternatives(&self, id: AlternativesId) -> &[Alternative] {
        self.cases[id.index()].of(&self.alternatives)
    }

    /// The variables that an alternative's pattern binds, from left to right.
    #[inline]
    pub fn pattern_binders(&self, alternative: &Alternative) -> &[BinderId] {
        alternative.binders.of(&self.pattern_binders)
    }

    /// The bindings of a `let`.
    #[inline]
    pub fn bindings(&self, id: BindingsId) -> &[Binding] {
        self.lets[id.index()].of(&self.bindings)
    }

    /// The data types that the program declares.
    pub fn data_types(&self) -> &[DataType] {
        &self.data_types
    }

    /// The constructor at `id`, declared or built in.
    #[inline]
    pub fn constructor(&self, id: ConstructorId) -> &Constructor {
        match id.declared_index() {
            Some(index) => &self.constructors[index],
            None => data::built_in(id),
        }
    }

    /// The type of a literal or of a constructor; `None` for any other expression.
    #[inline]
    pub fn constant_type(&self, expression: Expression) -> Option<&Scheme> {
        match expression {
            Expression::Literal(literal) => Some(self.literal(literal).scheme()),
            Expression::Constructor(constructor) => Some(&self.constructor(constructor).scheme),
            _ => None,
        }
    }

    /// The type variables of assumptions and of `ml` annotations: inference solves for them, the
    /// whole program shares them, and no `let` generalises them.
    pub fn unknowns(&self) -> &[Name] {
        &self.unknowns
    }

    /// The binder's name as its own module writes it: `area` for the imported `Shapes.area`.
    pub fn plain_name(&self, binder: BinderId) -> &str {
        crate::syntax::split_qualifier(self.name(binder)).1
    }

    /// Whether this stands in the program's first file, and not in a module that it imports.
    pub fn is_in_root(&self, span: Span) -> bool {
        self.classes().is_none_or(|it| it.is_sml || it.module_at(span) + 1 == it.modules().len())
    }

    /// How it was read. One that was built and not read counts as class-free Haskell.
    pub fn reading(&self) -> Reading {
        match self.classes() {
            Some(_) if self.is_sml() => Reading::Sml,
            Some(_) => Reading::Haskell2010,
            None if self.is_ml => Reading::Ml,
            None => Reading::Haskell,
        }
    }

    /// Whether it was read as Standard ML. It then has [classes](Program::classes) too.
    pub fn is_sml(&self) -> bool {
        self.classes().is_some_and(|classes| classes.is_sml)
    }

    /// Every expression, children before parents.
    pub fn expressions(&self) -> impl Iterator<Item = ExpressionId> + use<> {
        (0..self.expressions.len()).map(ExpressionId::new)
    }

    /// Its classes and instances, if it was read as Haskell 2010 with classes or as Standard ML.
    #[inline]
    pub fn classes(&self) -> Option<&Arc<Classes>> {
        self.classes.as_ref()
    }

    /// The lecture in whose notation it was read, and in which its types are to be written.
    pub fn notation(&self) -> Option<Lecture> {
        self.notation
    }

    /// The first of the bindings that this one is [tied](Program::tie) to, which may be itself.
    pub fn tie_of(&self, binder: BinderId) -> Option<BinderId> {
        self.ties.get(&binder).copied()
    }

    /// Whether any bindings are [tied](Program::tie). Haskell cannot express that.
    #[inline]
    pub fn has_ties(&self) -> bool {
        !self.ties.is_empty()
    }

    /// Calls `visit` on each child of the expression from left to right, patterns included.
    #[inline]
    pub fn for_each_child(&self, id: ExpressionId, mut visit: impl FnMut(ExpressionId)) {
        match self.expression(id) {
            Expression::Variable(_) | Expression::Literal(_) | Expression::Constructor(_) => {}
            Expression::Lambda(_, body) | Expression::Annotated(body, _) => visit(body),
            Expression::Apply(first, second) | Expression::Seq(first, second) => {
                visit(first);
                visit(second);
            }
            Expression::Case(scrutinee, alternatives) => {
                visit(scrutinee);
                for alternative in self.alternatives(alternatives) {
                    visit(alternative.pattern);
                    visit(alternative.body);
                }
            }
            Expression::Let(bindings, body) => {
                self.bindings(bindings).iter().for_each(|binding| visit(binding.body));
                visit(body);
            }
        }
    }

    /// The function at the head of an application, and its arguments.
    pub fn spine(&self, id: ExpressionId) -> (ExpressionId, Vec<ExpressionId>) {
        let (mut head, mut arguments) = (id, Vec::new());
        while let Expression::Apply(function, argument) = self.expression(head) {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        (head, arguments)
    }

    /// Like [`Program::for_each_child`], without patterns.
    pub fn for_each_operand(&self, id: ExpressionId, mut visit: impl FnMut(ExpressionId)) {
        let Expression::Case(scrutinee, alternatives) = self.expression(id) else {
            return self.for_each_child(id, visit);
        };
        visit(scrutinee);
        self.alternatives(alternatives).iter().for_each(|alternative| visit(alternative.body));
    }

    /// Calls `visit` on each expression of the definitions, without patterns, parents first.
    pub fn for_each_expression(&self, mut visit: impl FnMut(ExpressionId)) {
        let mut pending: Vec<_> = self.definitions.iter().map(|binding| binding.body).collect();
        while let Some(id) = pending.pop() {
            visit(id);
            self.for_each_operand(id, |child| pending.push(child));
        }
    }

    /// The number of expressions in the definitions. Patterns do not count.
    pub fn size(&self) -> usize {
        let mut size = 0;
        self.for_each_expression(|_| size += 1);
        size
    }
}
