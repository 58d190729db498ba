//! What the names in scope stand for.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::basis::{self, Entry};
use super::error::unsupported;
use super::table::Table;
use super::tree::Word;
use crate::syntax::Namespace;
use crate::syntax::error::{Fallible, duplicate, unbound};
use crate::{BinderId, ConstructorId, Name, TypeId};

/// The three kinds of names. Constructors are values.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Space {
    Value,
    Type,
    Structure,
}

#[derive(Clone)]
pub(super) enum Meaning<'a> {
    /// A variable, and the number of [witnesses](super::lower) that it takes.
    Variable(BinderId, usize),
    Constructor(ConstructorId),
    /// A value or a constructor of the Basis.
    Basis(&'static Entry),
    /// A name that the Basis has, and typebench does not.
    LeftOut,
    /// A type constructor, and the number of its parameters.
    DataType(Name, usize),
    /// The parameters and the body of a type synonym.
    Synonym(Arc<[TypeId]>, TypeId),
    Structure(Arc<Members<'a>>),
}

pub(super) type Key<'a> = (Space, &'a str);
pub(super) type Members<'a> = FxHashMap<Key<'a>, Meaning<'a>>;

/// The program's declarations in front of the Basis.
#[derive(Default)]
pub(super) struct Scope<'a>(Table<Key<'a>, Meaning<'a>>);

impl<'a> Scope<'a> {
    pub fn mark(&self) -> usize {
        self.0.mark()
    }

    pub fn declare(&mut self, key: Key<'a>, meaning: Meaning<'a>) {
        self.0.declare(key, meaning);
    }

    pub fn declare_all(&mut self, members: &Members<'a>) {
        members.iter().for_each(|(&key, meaning)| self.declare(key, meaning.clone()));
    }

    /// Undoes the declarations since `mark`.
    pub fn leave(&mut self, mark: usize) {
        self.0.leave(mark);
    }

    /// Undoes the declarations between two marks, and keeps the later ones.
    pub fn undo(&mut self, marks: Range<usize>) {
        self.0.undo(marks);
    }

    /// What has been declared since `mark`.
    pub fn since(&self, mark: usize) -> Members<'a> {
        self.0.since(mark).map(|(key, meaning)| (key, meaning.clone())).collect()
    }

    /// The meaning of a name without structures.
    pub fn get(&self, key: Key<'a>) -> Option<&Meaning<'a>> {
        let basis: &Members<'a> = basis::top_level();
        self.0.get(key).or_else(|| basis.get(&key))
    }

    /// The meaning of a name such as `x` or `A.B.x`.
    pub fn find(&self, space: Space, path: Word<'a>) -> Fallible<Meaning<'a>> {
        let (mut structure, mut rest) = (None::<&Members<'a>>, path.text);
        loop {
            let (key, after) = match rest.split_once('.') {
                Some((first, after)) => ((Space::Structure, first), after),
                None => ((space, rest), ""),
            };
            let known = &path.text[..path.text.len() - rest.len() + key.1.len()];
            match structure.map_or_else(|| self.get(key), |members| members.get(&key)) {
                Some(Meaning::LeftOut) => {
                    return unsupported(&format!("`{known}` of the Basis"), path.span);
                }
                Some(Meaning::Structure(members)) if !after.is_empty() => {
                    (structure, rest) = (Some(&**members), after);
                }
                Some(meaning) => return Ok(meaning.clone()),
                None => {
                    let declared = self.since(0);
                    let tables =
                        structure.map_or(vec![&declared, basis::top_level()], |it| vec![it]);
                    let keys = tables.into_iter().flat_map(|table| table.keys());
                    let qualifier = &known[..known.len() - key.1.len()];
                    let mut others: Vec<_> = keys
                        .filter(|it| it.0 == key.0)
                        .map(|it| [qualifier, it.1].concat())
                        .collect();
                    others.sort_unstable();
                    let others = others.iter().map(String::as_str);
                    return unbound(key.0.namespace(), known, path.span, others);
                }
            }
        }
    }
}

impl Space {
    fn namespace(self) -> Namespace {
        match self {
            Space::Value => Namespace::Variable,
            Space::Type => Namespace::Type,
            Space::Structure => Namespace::Module,
        }
    }
}

/// Refuses the second of two equal names.
pub(super) fn distinct<'a>(
    namespace: Namespace,
    names: impl IntoIterator<Item = Word<'a>>,
) -> Fallible<()> {
    let mut seen = FxHashSet::default();
    match names.into_iter().find(|name| !seen.insert(name.text)) {
        Some(name) => duplicate(namespace, name.text, name.span),
        None => Ok(()),
    }
}
