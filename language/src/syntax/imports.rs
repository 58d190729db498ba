//! Which names of the prelude a module sees, and under which qualifiers.

use rustc_hash::FxHashSet;

use super::symbol::{Symbol, Symbols, split_qualifier};
use super::tree::Named;
use crate::Span;

/// An entry of an export or import list.
pub(super) enum Entity {
    Value(Named),
    /// A type or a class, with the members that are listed, and whether `(..)` follows it.
    Type {
        name: Named,
        members: Vec<Named>,
        with_all: bool,
    },
    Module(Named),
}

/// One `import`.
#[derive(Default)]
pub(super) struct Import<'a> {
    pub module: &'a str,
    pub span: Span,
    pub qualifier: &'a str,
    pub is_qualified: bool,
    /// Whether the names are the ones to leave out. An import without a list hides nothing.
    pub is_hiding: bool,
    pub names: FxHashSet<&'a str>,
    /// The types that are listed with `(..)`.
    pub whole_types: FxHashSet<&'a str>,
    /// The list as it is written.
    pub entities: Vec<Entity>,
}

/// The methods of the prelude's classes, which `Class(..)` lists.
const METHODS: [(&str, &str); 8] = [
    ("Eq", "== /="),
    ("Ord", "compare < <= > >= max min"),
    ("Show", "show showsPrec showList"),
    ("Num", "+ - * negate abs signum fromInteger"),
    ("Integral", "quot rem div mod quotRem divMod toInteger"),
    ("Enum", "succ pred toEnum fromEnum enumFrom enumFromThen enumFromTo enumFromThenTo"),
    ("Foldable", "foldr foldl foldr1 foldl1 null length elem maximum minimum sum product foldMap"),
    ("Monad", ">>= >> return"),
];

/// The methods of `class`, if the table has it.
pub(super) fn methods(class: &str) -> Option<impl Iterator<Item = &'static str> + use<>> {
    METHODS.iter().find(|&&(name, _)| name == class).map(|(_, methods)| methods.split(' '))
}

/// A module's own name and its imports.
#[derive(Default)]
pub(super) struct Imports<'a> {
    pub module: Option<&'a str>,
    pub explicit: Vec<Import<'a>>,
}

impl Imports<'_> {
    /// A module that does not import the Prelude itself imports all of it.
    pub fn add_implicit_prelude(&mut self) {
        let module = "Prelude";
        if self.explicit.iter().all(|import| import.module != module) {
            self.explicit.push(Import {
                module,
                qualifier: module,
                is_hiding: true,
                ..Import::default()
            });
        }
    }

    /// The module's own top-level name that `symbol` would stand for.
    pub fn own(&self, symbols: &Symbols<'_>, symbol: Symbol) -> Option<Symbol> {
        match split_qualifier(symbols.text(symbol)) {
            (None, _) => Some(symbol),
            (Some(qualifier), name) => symbols.find(name).filter(|_| self.is_own(qualifier)),
        }
    }

    /// Whether `text` may stand for a name of the prelude. A constructor has its type as `parent`.
    pub fn admits(&self, text: &str, parent: Option<&str>) -> bool {
        let (qualifier, name) = split_qualifier(text);
        if self.explicit.is_empty() {
            return qualifier.is_none_or(|qualifier| qualifier == "Prelude");
        }
        self.explicit.iter().any(|import| {
            let is_listed = import.names.contains(name)
                || parent.is_some_and(|parent| import.whole_types.contains(parent));
            is_listed != import.is_hiding
                && qualifier.map_or(!import.is_qualified, |given| given == import.qualifier)
        })
    }

    /// Whether `module` may stand in the export list.
    pub fn knows(&self, module: &str) -> bool {
        self.is_own(module)
            || (self.explicit.is_empty() && module == "Prelude")
            || self.explicit.iter().any(|import| import.qualifier == module)
    }

    fn is_own(&self, module: &str) -> bool {
        module == self.module.unwrap_or("Main")
    }
}
