//! What a name stands for in a module: chapter 5 of the Haskell 2010 report.
//!
//! No module gets a copy of what it imports. A name is looked for when it is used, among the
//! module's imports or among the name's exporters, whichever are fewer.

use rustc_hash::{FxHashMap, FxHashSet};

use super::base;
use super::entities::{Entities, EntityId, Key, Space, namespace};
use super::error::{StaticError, refuse};
use crate::Span;
use crate::syntax::error::{Fallible, unbound, unsupported};
use crate::syntax::imports::{self, Import};
use crate::syntax::symbol::split_qualifier;
use crate::syntax::tree::Named;
use crate::syntax::{Feature, Namespace};

/// The names of one module.
#[derive(Default)]
pub(super) struct Scope<'a> {
    pub own: FxHashMap<Key<'a>, EntityId>,
    pub exports: FxHashMap<Key<'a>, EntityId>,
    /// The imports of each module.
    pub imports: FxHashMap<usize, Vec<Filter<'a>>>,
}

/// One import, with its list resolved.
pub(super) struct Filter<'a> {
    pub import: &'a Import<'a>,
    listed: FxHashSet<EntityId>,
}

impl Filter<'_> {
    pub fn admits(&self, id: EntityId) -> bool {
        self.listed.contains(&id) != self.import.is_hiding
    }

    pub fn answers_to(&self, qualifier: Option<&str>) -> bool {
        qualifier.map_or(!self.import.is_qualified, |given| given == self.import.qualifier)
    }
}

impl<'a> Entities<'a> {
    /// What the name stands for in the module at `unit`.
    pub fn resolve_in(
        &self,
        unit: usize,
        space: Space,
        name: Named,
        called: Namespace,
    ) -> Fallible<EntityId> {
        let text = self.tree.text(name);
        match self.meanings(unit, space, text) {
            [Some(only), None] => Ok(only),
            [Some(one), Some(other)] => {
                let [one, other] = [one, other].map(|id| self.origin(unit, id));
                let error =
                    StaticError::Ambiguous { namespace: called, name: text.to_owned(), one, other };
                refuse(error, name.span)
            }
            _ => self.missing(unit, (space, text), called, name.span),
        }
    }

    /// The same for a type or a class, or else one of that name in the module that its qualifier
    /// names, or in any.
    pub fn resolve_loosely(
        &self,
        unit: usize,
        name: Named,
        called: Namespace,
    ) -> Fallible<EntityId> {
        self.resolve_in(unit, Space::Type, name, called).or_else(|error| {
            let (qualifier, plain) = split_qualifier(self.tree.text(name));
            let is_named = |&unit: &usize| Some(self.units[unit].name) == qualifier;
            let mut units = (0..self.units.len()).filter(is_named).chain(0..self.units.len());
            units.find_map(|unit| self.own(unit, Space::Type, plain)).ok_or(error)
        })
    }

    /// Up to two different entities that `text` may stand for.
    pub fn meanings(&self, unit: usize, space: Space, text: &str) -> [Option<EntityId>; 2] {
        let (qualifier, name) = split_qualifier(text);
        let is_own = qualifier.is_none_or(|qualifier| qualifier == self.units[unit].name);
        let mut found = [self.own(unit, space, name).filter(|_| is_own), None];
        self.for_each_import(unit, (space, name), |id, filter| {
            if filter.answers_to(qualifier) && found[0] != Some(id) {
                found[usize::from(found[0].is_some())] = Some(id);
            }
        });
        found
    }

    /// Whether the module can name the entity at all.
    pub fn is_in_scope(&self, unit: usize, id: EntityId) -> bool {
        let mut is_imported = false;
        self.for_each_import(unit, self.key(id), |found, _| is_imported |= found == id);
        is_imported || self.get(id).unit == unit
    }

    /// Calls `visit` on each import of the module that brings in an entity of this name.
    pub(super) fn for_each_import(
        &self,
        unit: usize,
        key: Key<'_>,
        mut visit: impl FnMut(EntityId, &Filter<'a>),
    ) {
        let (imports, exporters) = (&self.scopes[unit].imports, self.exporters.get(&key));
        let mut try_module = |module: &usize| {
            if let Some((&id, filters)) =
                self.scopes[*module].exports.get(&key).zip(imports.get(module))
            {
                filters
                    .iter()
                    .filter(|filter| filter.admits(id))
                    .for_each(|filter| visit(id, filter));
            }
        };
        match exporters {
            Some(exporters) if exporters.len() > imports.len() => {
                imports.keys().for_each(&mut try_module)
            }
            exporters => exporters.into_iter().flatten().for_each(try_module),
        }
    }

    /// Resolves the module's import lists. GHC only warns of a `hiding` list that names too much.
    pub(super) fn import(&mut self, unit: usize) -> Fallible<()> {
        let units = self.units;
        for (import, &from) in units[unit].module.imports.explicit.iter().zip(&units[unit].imported)
        {
            let mut listed = FxHashSet::default();
            for entity in &import.entities {
                let result = self.list(from, entity, &mut listed);
                if let imports::Entity::Type { name, .. } = *entity
                    && import.is_hiding
                    && !self.text[name.span.end as usize..].trim_start().starts_with('(')
                {
                    listed.extend(self.exported(from, Space::Value, name).ok());
                }
                result.or_else(|error| if import.is_hiding { Ok(()) } else { Err(error) })?;
            }
            self.scopes[unit].imports.entry(from).or_default().push(Filter { import, listed });
        }
        Ok(())
    }

    fn list(
        &self,
        from: usize,
        entity: &imports::Entity,
        listed: &mut FxHashSet<EntityId>,
    ) -> Fallible<()> {
        match *entity {
            imports::Entity::Value(name) | imports::Entity::Module(name) => {
                listed.insert(self.exported(from, Space::Value, name)?);
            }
            imports::Entity::Type { name, ref members, with_all } => {
                let parent = self.exported(from, Space::Type, name)?;
                listed.insert(parent);
                let is_exported =
                    |&id: &EntityId| self.scopes[from].exports.get(&self.key(id)) == Some(&id);
                listed.extend(
                    self.get(parent)
                        .members
                        .iter()
                        .copied()
                        .filter(|it| with_all && is_exported(it)),
                );
                for &member in members {
                    self.exported(from, Space::Value, member)?;
                    listed.insert(self.member(parent, member)?);
                }
            }
        }
        Ok(())
    }

    /// The constructor, field or method of `parent` that has this name.
    pub(super) fn member(&self, parent: EntityId, name: Named) -> Fallible<EntityId> {
        let (entity, text) = (self.get(parent), split_qualifier(self.tree.text(name)).1);
        let id = self.own(entity.unit, Space::Value, text);
        id.filter(|id| entity.members.binary_search(id).is_ok()).map(Ok).unwrap_or_else(|| {
            let (parent, member) = (self.key(parent).1.to_owned(), text.to_owned());
            refuse(StaticError::NotAMember { parent, member }, name.span)
        })
    }

    fn exported(&self, from: usize, space: Space, name: Named) -> Fallible<EntityId> {
        let text = self.tree.text(name);
        self.scopes[from].exports.get(&(space, text)).copied().map(Ok).unwrap_or_else(|| {
            self.refuse_left_out(from, text, name.span)?;
            let (module, text) = (self.units[from].name.to_owned(), text.to_owned());
            refuse(StaticError::NotExported { module, name: text }, name.span)
        })
    }

    fn refuse_left_out(&self, from: usize, name: &str, span: Span) -> Fallible<()> {
        let unit = &self.units[from];
        if unit.is_library() && base::leaves_out(&self.text[unit.range.clone()], name) {
            return unsupported(
                Feature::LeftOut { module: unit.name.to_owned(), name: name.to_owned() },
                span,
            );
        }
        Ok(())
    }

    #[cold]
    fn missing<T>(
        &self,
        unit: usize,
        (space, text): Key<'_>,
        called: Namespace,
        span: Span,
    ) -> Fallible<T> {
        let (scope, name) = (&self.scopes[unit], split_qualifier(text).1);
        for &from in &self.units[unit].imported {
            self.refuse_left_out(from, name, span)?;
        }
        let imported =
            self.units[unit].imported.iter().flat_map(|&from| self.scopes[from].exports.keys());
        let is_candidate = |&&key: &&Key<'a>| {
            namespace(key) == namespace((space, name))
                && self.meanings(unit, space, key.1)[0].is_some()
        };
        let mut candidates: Vec<_> =
            scope.own.keys().chain(imported).filter(is_candidate).map(|it| it.1).collect();
        candidates.sort_unstable();
        unbound(called, text, span, candidates)
    }

    /// The entity with the name of the module that declares it, or that it is imported from.
    fn origin(&self, unit: usize, id: EntityId) -> String {
        let (mut module, name) = (self.units[self.get(id).unit].name, self.key(id).1);
        self.for_each_import(unit, self.key(id), |found, filter| {
            if found == id {
                module = filter.import.module;
            }
        });
        format!("`{module}.{name}`")
    }
}
