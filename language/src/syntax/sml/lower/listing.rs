//! Keeps the listed types true where a name gets a meaning that no `val` or `fun` defines.
//!
//! Results list definitions, and the last of each name counts. So `open S` defines `x = S.x`, only
//! to be listed: for the program's own values at the top level, and wherever a listed name is hidden.

use rustc_hash::FxHashMap;

use super::Lowerer;
use crate::syntax::sml::basis::Entry;
use crate::syntax::sml::scope::{Meaning, Members, Space};
use crate::{BinderId, BinderKind, ConstructorId, Span, deep};

/// What a listed name stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Variable(BinderId),
    Constructor(ConstructorId),
    Basis(&'static str),
}

/// The listed names, by the qualifiers of their structures.
#[derive(Default)]
pub(super) struct Listed<'a>(FxHashMap<String, FxHashMap<&'a str, Origin>>);

impl<'a> Listed<'a> {
    pub fn add_structure(&mut self, qualifier: &str) {
        self.0.entry(qualifier.to_owned()).or_default();
    }

    pub fn add(&mut self, qualifier: &str, name: &'a str, origin: Origin) {
        self.0.entry(qualifier.to_owned()).or_default().insert(name, origin);
    }

    /// Whether a name that now has this meaning needs a line, or for a structure may need some.
    fn lacks(&self, qualifier: &str, name: &str, meaning: &Meaning<'_>) -> bool {
        if let Meaning::Structure(_) = meaning {
            return self.0.contains_key(&[qualifier, name, "."].concat());
        }
        match (origin(meaning), self.0.get(qualifier).and_then(|names| names.get(name))) {
            (Some(origin), Some(&listed)) => origin != listed,
            (Some(Origin::Variable(_)), None) => qualifier.is_empty(),
            _ => false,
        }
    }
}

fn origin(meaning: &Meaning<'_>) -> Option<Origin> {
    match *meaning {
        Meaning::Variable(binder, _) => Some(Origin::Variable(binder)),
        Meaning::Constructor(id) => Some(Origin::Constructor(id)),
        Meaning::Basis(Entry { name, .. }) => Some(Origin::Basis(name)),
        _ => None,
    }
}

impl<'a> Lowerer<'a> {
    /// Whether results list what is declared here.
    pub(super) fn is_listing(&self) -> bool {
        self.state.block.is_none() && !self.state.is_hidden
    }

    /// Lists those of the members that need it, in the order of their names.
    pub(super) fn list_all(&mut self, members: &Members<'a>, span: Span) {
        if self.is_listing() {
            let (listed, qualifier) = (&self.state.listed, &self.state.qualifier);
            let mut lacking: Vec<_> =
                members.iter().filter(|(key, it)| listed.lacks(qualifier, key.1, it)).collect();
            lacking.sort_by_key(|(key, _)| (key.0 == Space::Structure, key.1));
            lacking.into_iter().for_each(|(key, meaning)| self.list(key.1, meaning, span));
        }
    }

    /// Lists a name that the declaration at `span` gives this meaning, if it needs that.
    pub(super) fn list(&mut self, name: &'a str, meaning: &Meaning<'a>, span: Span) {
        if !self.is_listing() || !self.state.listed.lacks(&self.state.qualifier, name, meaning) {
            return;
        }
        if let Meaning::Structure(members) = meaning {
            let outside = self.state.qualifier.len();
            self.state.qualifier.extend([name, "."]);
            deep(|| self.list_all(members, span));
            self.state.qualifier.truncate(outside);
        } else if let Some(origin) = origin(meaning) {
            if self.state.starts.last().is_none_or(|start| start.0 != span.start) {
                self.state.starts.push((span.start, self.program.definitions().len()));
            }
            let qualified = [&self.state.qualifier, name].concat();
            let binder = self.program.add_binder(&qualified, BinderKind::Definition, span);
            let body = self.value(meaning, span, None);
            self.program.define(binder, body);
            self.state.listed.add(&self.state.qualifier, name, origin);
        }
    }
}
