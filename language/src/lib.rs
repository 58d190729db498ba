//! The language that typebench types: two syntaxes, one core, its types and its evaluator.
//!
//! This crate knows no inference algorithm.

pub mod classes;
pub mod eval;
mod lecture;
pub mod print;
mod program;
mod reading;
mod span;
mod stack;
pub mod syntax;
mod types;

pub use lecture::Lecture;
pub use program::{
    Alternative, AlternativesId, Annotation, AnnotationId, Binder, BinderId, BinderKind, Binding,
    BindingsId, Constructor, ConstructorId, DataType, Escape, Expression, ExpressionId, Literal,
    LiteralId, Number, Pattern, Program,
};
pub use reading::Reading;
pub use span::Span;
pub use stack::deep;
pub use types::{
    Canonicaliser, ClassContext, Name, Node, Printer, Relation, Scheme, TypeId, TypeView, Types,
    variable_name,
};
