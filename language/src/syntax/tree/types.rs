//! Types as they are written, and the declarations of types, classes and instances.

use super::{Group, Named};
use crate::syntax::symbol::Symbol;
use crate::syntax::table::{Id, Run};
use crate::{Name, Span};

/// A type as it is written.
#[derive(Clone, Copy, Debug)]
pub(in crate::syntax) struct Type {
    pub form: TypeForm,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::syntax) enum TypeForm {
    Variable(Symbol),
    Constructor(Symbol),
    /// A constructor that no declaration can shadow, such as `[]`.
    BuiltIn(Name),
    /// A function and its arguments.
    Apply(Id<Type>, Run<Type>),
    Arrow(Id<Type>, Id<Type>),
    Forall(Run<Named>, Id<Type>),
    /// `constraints => type`
    Context(Run<Type>, Id<Type>),
}

/// A `data`, `newtype`, `type` or `class` declaration.
pub(in crate::syntax) struct TypeDeclaration {
    pub name: Named,
    pub parameters: Vec<Named>,
    pub context: Option<Run<Type>>,
    pub definition: TypeDefinition,
    /// The classes after `deriving`.
    pub deriving: Vec<Named>,
}

pub(in crate::syntax) enum TypeDefinition {
    Synonym(Type),
    Data { variants: Vec<Variant>, is_newtype: bool },
    Class(Group),
}

/// `instance written where body`
pub(in crate::syntax) struct InstanceDeclaration {
    pub written: Type,
    pub body: Group,
}

/// A constructor in its declaration.
pub(in crate::syntax) struct Variant {
    pub name: Named,
    pub fields: Vec<Field>,
}

#[derive(Clone, Copy)]
pub(in crate::syntax) struct Field {
    pub label: Option<Named>,
    pub written: Type,
    pub is_strict: bool,
    /// Whether it is marked with `~`.
    pub is_lazy: bool,
}
