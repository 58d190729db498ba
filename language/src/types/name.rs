//! The interned names of type constructors.

use std::fmt;
use std::sync::{LazyLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

/// The name of a type constructor or of a rigid variable.
///
/// Names are interned once for the process, so a type means the same outside its program. A
/// declared name never equals a built-in one: a file's own `Bool` is not the `Bool` of `if`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(u32);

const BUILT_IN: [&str; 8] = ["(->)", "[]", "Int", "Bool", "Char", "Maybe", "Either", "Ordering"];
const FIRST_TUPLE: u32 = BUILT_IN.len() as u32;
const FIRST_DECLARED: u32 = FIRST_TUPLE + Name::LARGEST_TUPLE as u32 + 1;

#[derive(Default)]
struct Declared {
    /// The scope and the text of each.
    texts: Vec<(&'static str, &'static str)>,
    names: FxHashMap<(&'static str, &'static str), Name>,
}

static DECLARED: LazyLock<RwLock<Declared>> = LazyLock::new(RwLock::default);
static TUPLES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let spell = |arity: usize| format!("({})", ",".repeat(arity.saturating_sub(1)));
    (0..=Name::LARGEST_TUPLE).map(spell).collect()
});

impl Name {
    /// The function type constructor.
    pub const ARROW: Name = Name(0);
    /// The list type constructor.
    pub const LIST: Name = Name(1);
    /// `Int`.
    pub const INT: Name = Name(2);
    /// `Bool`.
    pub const BOOL: Name = Name(3);
    /// `Char`.
    pub const CHAR: Name = Name(4);
    /// `Maybe`.
    pub const MAYBE: Name = Name(5);
    /// `Either`.
    pub const EITHER: Name = Name(6);
    /// `Ordering`.
    pub const ORDERING: Name = Name(7);
    /// The most components that a tuple can have, as in GHC.
    pub const LARGEST_TUPLE: usize = 64;

    /// The name that a program declares as `text`.
    pub fn declared(text: &str) -> Name {
        Name::declared_in("", text)
    }

    /// The name that `scope`, such as a module, declares as `text`. It is spelt like those of other
    /// scopes, and equal to none of them.
    pub fn declared_in(scope: &str, text: &str) -> Name {
        let table = DECLARED.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(&name) = table.names.get(&(scope, text)) {
            return name;
        }
        drop(table);
        let mut table = DECLARED.write().unwrap_or_else(PoisonError::into_inner);
        let Declared { texts, names } = &mut *table;
        let key: (&str, &str) = (Box::leak(scope.into()), Box::leak(text.into()));
        *names.entry(key).or_insert_with(|| {
            texts.push(key);
            Name(FIRST_DECLARED + texts.len() as u32 - 1)
        })
    }

    /// The built-in type constructor spelt `text`, tuples aside.
    pub fn built_in(text: &str) -> Option<Name> {
        BUILT_IN.iter().position(|&known| known == text).map(|index| Name(index as u32))
    }

    /// The type constructor of tuples with `arity` components; 0 gives `()`.
    pub fn tuple(arity: usize) -> Option<Name> {
        (arity != 1 && arity <= Name::LARGEST_TUPLE).then(|| Name(FIRST_TUPLE + arity as u32))
    }

    /// The number of components, if this names a tuple type.
    pub fn tuple_arity(self) -> Option<usize> {
        (FIRST_TUPLE..FIRST_DECLARED).contains(&self.0).then(|| (self.0 - FIRST_TUPLE) as usize)
    }

    /// Whether a program declared it.
    pub fn is_declared(self) -> bool {
        self.0 >= FIRST_DECLARED
    }

    /// The scope that it was [declared in](Name::declared_in), if it has one.
    pub fn scope(self) -> Option<&'static str> {
        let index = self.0.checked_sub(FIRST_DECLARED)? as usize;
        let table = DECLARED.read().unwrap_or_else(PoisonError::into_inner);
        Some(table.texts[index].0).filter(|scope| !scope.is_empty())
    }

    /// How it is spelt.
    pub fn as_str(self) -> &'static str {
        if self.is_declared() {
            let table = DECLARED.read().unwrap_or_else(PoisonError::into_inner);
            return table.texts[(self.0 - FIRST_DECLARED) as usize].1;
        }
        match self.tuple_arity() {
            Some(arity) => &TUPLES[arity],
            None => BUILT_IN[self.0 as usize],
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
