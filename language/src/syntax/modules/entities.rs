//! What the modules of a program declare at their top levels.

use rustc_hash::FxHashMap;

use super::scope::Scope;
use super::{Unit, base};
use crate::syntax::error::{Fallible, duplicate, fail};
use crate::syntax::tree::{
    Declaration, Fixity, Group, Named, Tree, Type, TypeDeclaration, TypeDefinition,
};
use crate::syntax::typing::unqualified;
use crate::syntax::{Namespace, SyntaxErrorKind};
use crate::{Name, Span, classes};

/// The address of an [`Entity`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::syntax) struct EntityId(u32);

impl EntityId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Types and classes have names of their own.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::syntax) enum Space {
    Value,
    Type,
}

pub(super) type Key<'a> = (Space, &'a str);

/// What an entity is. Each number is the position of the declaration of a type or a class.
#[derive(Clone, Copy)]
pub(in crate::syntax) enum Sort {
    /// A variable that its module defines.
    Definition,
    /// A variable of the library, with its signature.
    Signature(Type),
    Method(usize, Type),
    Field(usize),
    Constructor(usize),
    Type(usize),
}

/// Something that a module declares, and others may import.
pub(in crate::syntax) struct Entity {
    pub name: Named,
    /// The position of its module.
    pub unit: usize,
    pub sort: Sort,
    pub fixity: Option<Fixity>,
    /// For a type or a class, its constructors, fields and methods.
    pub members: Vec<EntityId>,
}

/// The entities of all modules, and the scope of each module.
pub(in crate::syntax) struct Entities<'a> {
    pub units: &'a [Unit<'a>],
    pub declarations: &'a [TypeDeclaration],
    /// For each of those, its entity and its name in types.
    pub declared: Vec<(EntityId, Name)>,
    pub(super) text: &'a str,
    pub(super) tree: &'a Tree<'a>,
    pub(super) all: Vec<Entity>,
    pub(super) scopes: Vec<Scope<'a>>,
    /// For each name, the modules that export something by it.
    pub(super) exporters: FxHashMap<Key<'a>, Vec<usize>>,
    /// Where each module's text starts, and its position, by start.
    starts: Vec<(usize, usize)>,
}

impl<'a> Entities<'a> {
    /// Collects the declarations, and checks the import and export lists.
    pub fn new(
        text: &'a str,
        tree: &'a Tree<'a>,
        units: &'a [Unit<'a>],
        declarations: &'a [TypeDeclaration],
    ) -> Fallible<Entities<'a>> {
        let mut starts: Vec<_> = units.iter().map(|unit| unit.range.start).zip(0..).collect();
        starts.sort_unstable();
        let (declared, all, scopes, exporters) = Default::default();
        let mut entities =
            Entities { units, declarations, declared, text, tree, all, scopes, exporters, starts };
        for position in 0..units.len() {
            entities.scopes.push(Scope::default());
            entities.declare(position)?;
            entities.import(position)?;
            entities.export(position)?;
        }
        Ok(entities)
    }

    pub fn get(&self, id: EntityId) -> &Entity {
        &self.all[id.index()]
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    /// The position of the module in whose text the span starts.
    pub fn unit_at(&self, span: Span) -> usize {
        let before = self.starts.partition_point(|&(start, _)| start <= span.start as usize);
        self.starts[before.saturating_sub(1)].1
    }

    /// What the module itself declares by this name.
    pub fn own(&self, unit: usize, space: Space, name: &str) -> Option<EntityId> {
        self.scopes[unit].own.get(&(space, name)).copied()
    }

    /// The library's variable that some syntax stands for, whatever the module imports.
    pub fn standard(&self, name: &str) -> Option<EntityId> {
        self.own(self.units.iter().position(|unit| unit.name == base::CORE)?, Space::Value, name)
    }

    pub(super) fn key(&self, id: EntityId) -> Key<'a> {
        let Entity { name, sort, .. } = *self.get(id);
        let space = if matches!(sort, Sort::Type(_)) { Space::Type } else { Space::Value };
        (space, self.tree.text(name))
    }

    fn declare(&mut self, unit: usize) -> Fallible<()> {
        let (tree, units) = (self.tree, self.units);
        units[unit].types.clone().try_for_each(|position| self.declare_type(unit, position))?;
        let groups = units[unit].module.groups.iter();
        for declaration in groups.clone().flat_map(|group| &tree.declarations[group.declarations]) {
            let (names, sort) = match *declaration {
                Declaration::Function(name, _) => (vec![name], Sort::Definition),
                Declaration::Pattern(pattern, _) => {
                    (tree.pattern_variables(tree.terms[pattern]), Sort::Definition)
                }
                Declaration::Signature(names, written) if units[unit].is_library() => {
                    (tree.names[names].to_vec(), Sort::Signature(tree.types[written]))
                }
                _ => continue,
            };
            names.into_iter().try_for_each(|name| self.add(unit, name, sort).map(drop))?;
        }
        let classes = self.declarations[units[unit].types.clone()].iter();
        let classes = classes.filter_map(|declaration| match &declaration.definition {
            TypeDefinition::Class(body) => Some(body),
            _ => None,
        });
        groups.chain(classes).try_for_each(|&group| self.declare_fixities(unit, group))
    }

    fn declare_type(&mut self, unit: usize, position: usize) -> Fallible<()> {
        let (tree, declaration) = (self.tree, &self.declarations[position]);
        let (id, text) =
            (self.add(unit, declaration.name, Sort::Type(position))?, tree.text(declaration.name));
        let name = match &self.units[unit] {
            core if core.is_library() && core.name == base::CORE => classes::standard(text),
            _ if unit + 1 == self.units.len() => Name::declared(text),
            other => Name::declared_in(other.name, text),
        };
        self.declared.push((id, name));
        let mut members = Vec::new();
        match &declaration.definition {
            TypeDefinition::Synonym(_) => {}
            TypeDefinition::Data { variants, .. } => {
                for variant in variants {
                    members.push(self.add(unit, variant.name, Sort::Constructor(position))?);
                    for label in variant.fields.iter().filter_map(|field| field.label) {
                        let known = self.own(unit, Space::Value, tree.text(label));
                        if known.is_none_or(|known| known < id) {
                            members.push(self.add(unit, label, Sort::Field(position))?);
                        }
                    }
                }
            }
            TypeDefinition::Class(body) => {
                for declaration in &tree.declarations[body.declarations] {
                    if let Declaration::Signature(names, written) = *declaration {
                        for &name in &tree.names[names] {
                            members.push(self.add(
                                unit,
                                name,
                                Sort::Method(position, tree.types[written]),
                            )?);
                        }
                    }
                }
            }
        }
        self.all[id.index()].members = members;
        Ok(())
    }

    fn add(&mut self, unit: usize, name: Named, sort: Sort) -> Fallible<EntityId> {
        unqualified(self.tree, name)?;
        let id = EntityId(self.all.len() as u32);
        self.all.push(Entity { name, unit, sort, fixity: None, members: Vec::new() });
        let key = self.key(id);
        match self.scopes[unit].own.insert(key, id) {
            None => Ok(id),
            Some(_) => duplicate(namespace(key), key.1, name.span),
        }
    }

    fn declare_fixities(&mut self, unit: usize, group: Group) -> Fallible<()> {
        let tree = self.tree;
        for declaration in &tree.declarations[group.declarations] {
            let Declaration::Fixity(names, fixity) = *declaration else { continue };
            for &name in &tree.names[names] {
                let text = tree.text(name);
                let Some(id) = self.own(unit, Space::Value, text) else {
                    return fail(SyntaxErrorKind::FixityWithoutBinding(text.to_owned()), name.span);
                };
                if self.all[id.index()].fixity.replace(fixity).is_some() {
                    return fail(SyntaxErrorKind::DuplicateFixity(text.to_owned()), name.span);
                }
            }
        }
        Ok(())
    }
}

/// What a message calls a name.
pub(super) fn namespace((space, name): Key<'_>) -> Namespace {
    match space {
        Space::Type => Namespace::Type,
        Space::Value if name.starts_with(|first: char| first.is_uppercase() || first == ':') => {
            Namespace::Constructor
        }
        Space::Value => Namespace::Variable,
    }
}
