//! What a module exports: section 5.2 of the Haskell 2010 report.

use rustc_hash::FxHashMap;

use super::entities::{Entities, EntityId, Space};
use super::error::{StaticError, refuse};
use crate::syntax::Namespace;
use crate::syntax::error::{Fallible, unbound};
use crate::syntax::imports::Entity;
use crate::syntax::tree::Named;

impl Entities<'_> {
    pub(super) fn export(&mut self, unit: usize) -> Fallible<()> {
        let module = &self.units[unit].module;
        let mut exports = match module.has_export_list {
            true => FxHashMap::default(),
            false => self.scopes[unit].own.clone(),
        };
        for entry in &module.exports {
            let (Entity::Value(name) | Entity::Module(name) | Entity::Type { name, .. }) = *entry;
            for id in self.exported_by(unit, entry)? {
                if exports.insert(self.key(id), id).is_some_and(|earlier| earlier != id) {
                    return refuse(
                        StaticError::ConflictingExports(self.key(id).1.to_owned()),
                        name.span,
                    );
                }
            }
        }
        exports.keys().for_each(|&key| self.exporters.entry(key).or_default().push(unit));
        self.scopes[unit].exports = exports;
        Ok(())
    }

    fn exported_by(&self, unit: usize, entry: &Entity) -> Fallible<Vec<EntityId>> {
        match *entry {
            Entity::Value(name) => {
                Ok(vec![self.resolve_in(unit, Space::Value, name, Namespace::Variable)?])
            }
            Entity::Type { name, ref members, with_all } => {
                let parent = self.resolve_in(unit, Space::Type, name, Namespace::Type)?;
                let all = self.get(parent).members.iter().copied();
                let mut ids: Vec<_> =
                    all.filter(|&id| with_all && self.is_in_scope(unit, id)).collect();
                for &member in members {
                    let id = self.member(parent, member)?;
                    if !self.is_in_scope(unit, id) {
                        return unbound(
                            Namespace::Variable,
                            self.tree.text(member),
                            member.span,
                            [],
                        );
                    }
                    ids.push(id);
                }
                ids.push(parent);
                Ok(ids)
            }
            Entity::Module(name) => self.whole_module(unit, name),
        }
    }

    /// `module M` is all that is in scope both as `x` and as `M.x`.
    fn whole_module(&self, unit: usize, name: Named) -> Fallible<Vec<EntityId>> {
        let (scope, qualifier) = (&self.scopes[unit], self.tree.text(name));
        let mut is_known = qualifier == self.units[unit].name;
        let mut ids: Vec<_> = scope.own.values().copied().filter(|_| is_known).collect();
        for (&from, filters) in &scope.imports {
            for filter in filters.iter().filter(|filter| filter.answers_to(Some(qualifier))) {
                is_known = true;
                for (&key, &id) in
                    self.scopes[from].exports.iter().filter(|it| filter.admits(*it.1))
                {
                    let mut is_unqualified = false;
                    self.for_each_import(unit, key, |found, it| {
                        is_unqualified |= found == id && it.answers_to(None)
                    });
                    ids.extend(is_unqualified.then_some(id));
                }
            }
        }
        if is_known { Ok(ids) } else { unbound(Namespace::Module, qualifier, name.span, []) }
    }
}
