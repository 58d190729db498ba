//! What the capitalised names in a type stand for.

use super::{TypeScope, World};
use crate::Name;
use crate::syntax::error::{Fallible, unbound, unsupported};
use crate::syntax::symbol::split_qualifier;
use crate::syntax::tree::Named;
use crate::syntax::{Feature, Namespace};

/// The meaning of a type's name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum Head {
    /// The position of its declaration.
    Declared(usize),
    /// A built-in type, or in an open world any other.
    Constant(Name),
    /// `[Char]`
    String,
    /// `[Char] -> [Char]`
    ShowS,
}

/// What dropping a class does to the variable under it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    /// It stays a variable, for a type with this many parameters.
    Plain(usize),
    /// It becomes `Int`, the one type that the prelude gives the class's methods.
    Numeric,
}

const TYPES: [(&str, Head); 10] = [
    ("Int", Head::Constant(Name::INT)),
    ("Integer", Head::Constant(Name::INT)),
    ("Bool", Head::Constant(Name::BOOL)),
    ("Char", Head::Constant(Name::CHAR)),
    ("Maybe", Head::Constant(Name::MAYBE)),
    ("Either", Head::Constant(Name::EITHER)),
    ("Ordering", Head::Constant(Name::ORDERING)),
    ("String", Head::String),
    ("FilePath", Head::String),
    ("ShowS", Head::ShowS),
];

const CLASSES: [(&str, Class); 17] = [
    ("Eq", Class::Plain(0)),
    ("Ord", Class::Plain(0)),
    ("Show", Class::Plain(0)),
    ("Read", Class::Plain(0)),
    ("Bounded", Class::Plain(0)),
    ("Semigroup", Class::Plain(0)),
    ("Monoid", Class::Plain(0)),
    ("Functor", Class::Plain(1)),
    ("Applicative", Class::Plain(1)),
    ("Monad", Class::Plain(1)),
    ("MonadFail", Class::Plain(1)),
    ("Foldable", Class::Plain(1)),
    ("Traversable", Class::Plain(1)),
    ("Num", Class::Numeric),
    ("Real", Class::Numeric),
    ("Integral", Class::Numeric),
    ("Enum", Class::Numeric),
];

pub(in crate::syntax) fn is_prelude_type_or_class(text: &str) -> bool {
    TYPES.iter().any(|&(name, _)| name == text) || CLASSES.iter().any(|&(name, _)| name == text)
}

impl TypeScope<'_> {
    pub fn head(&self, name: Named) -> Fallible<Head> {
        if let Some(entities) = self.entities {
            let undeclared = || Head::Constant(Name::declared(self.tree.text(name)));
            let head = self.declared_head(entities, name);
            return head.or_else(|error| (self.world == World::Open).then(undeclared).ok_or(error));
        }
        let own = self.imports.own(&self.tree.symbols, name.symbol);
        if let Some(&position) = own.and_then(|symbol| self.positions.get(&symbol)) {
            return Ok(Head::Declared(position));
        }
        let text = self.tree.text(name);
        match (self.imported(&TYPES, text), self.world) {
            (Some(head), _) => Ok(head),
            (None, World::Open) if text == "Nat" => Ok(Head::Constant(Name::INT)),
            (None, World::Open) => Ok(Head::Constant(Name::declared(text))),
            (None, World::Closed) => {
                let own = self.declarations.iter().map(|declared| self.tree.text(declared.name));
                self.missing(Namespace::Type, name, own.chain(TYPES.map(|(text, _)| text)))
            }
        }
    }

    pub(super) fn class(&self, name: Named) -> Fallible<Class> {
        let class = self.imported(&CLASSES, self.tree.text(name));
        class
            .map_or_else(|| self.missing(Namespace::Class, name, CLASSES.map(|(text, _)| text)), Ok)
    }

    pub fn is_class(&self, name: Named) -> bool {
        self.imported(&CLASSES, self.tree.text(name)).is_some()
    }

    fn imported<T: Copy>(&self, table: &[(&str, T)], text: &str) -> Option<T> {
        let plain = split_qualifier(text).1;
        let &(_, meaning) = table.iter().find(|&&(known, _)| known == plain)?;
        self.imports.admits(text, None).then_some(meaning)
    }

    fn missing<'c, T>(
        &self,
        namespace: Namespace,
        name: Named,
        candidates: impl IntoIterator<Item = &'c str>,
    ) -> Fallible<T> {
        let text = self.tree.text(name);
        match Feature::of_name(split_qualifier(text).1).filter(|_| self.imports.admits(text, None))
        {
            Some(feature) => unsupported(feature, name.span),
            None => unbound(namespace, text, name.span, candidates),
        }
    }
}
