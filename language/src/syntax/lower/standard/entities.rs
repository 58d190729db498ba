//! Gives a top-level or imported name its binder or its constructor, when it is first asked for.
//! So a name of the library costs nothing until a program uses it.

use super::super::Lowerer;
use super::super::records::LabelKey;
use crate::syntax::Namespace;
use crate::syntax::error::Fallible;
use crate::syntax::modules::{Entity, EntityId, Sort, Space, StaticError, refuse};
use crate::syntax::tree::{Named, TypeDefinition, Variant};
use crate::{Annotation, BinderId, BinderKind, ConstructorId, ExpressionId, Node, Span};

impl Lowerer<'_> {
    /// A variable that no local declaration or pattern binds.
    pub(in crate::syntax::lower) fn top_level_variable(
        &mut self,
        name: Named,
    ) -> Fallible<BinderId> {
        let (entities, unit) = self.place();
        self.entity_binder(
            entities.resolve_in(unit, Space::Value, name, Namespace::Variable)?,
            name.span,
        )
    }

    /// A variable of the library that syntax stands for, such as `>>=`.
    pub(in crate::syntax::lower) fn standard(&mut self, name: &str, span: Span) -> ExpressionId {
        let id = self.place().0.standard(name).and_then(|id| self.entity_binder(id, span).ok());
        self.reference(id.expect("lowering uses only names that the library declares"), span)
    }

    /// Whether the binder is the library's variable of this name.
    pub(in crate::syntax::lower) fn is_standard(&self, binder: BinderId, name: &str) -> bool {
        let is_it = |modules: &super::Modules<'_>| {
            modules.binders[modules.entities.standard(name)?.index()]
        };
        self.modules
            .as_deref()
            .is_some_and(|it| self.program.name(binder) == name && is_it(it) == Some(binder))
    }

    /// `used_at` stands in for the place of a signature that is not the program's.
    pub(super) fn entity_binder(&mut self, id: EntityId, used_at: Span) -> Fallible<BinderId> {
        if let Some(binder) = self.modules().binders[id.index()] {
            return Ok(binder);
        }
        let entities = self.place().0;
        let &Entity { name, unit, sort, fixity, .. } = entities.get(id);
        let (text, home) = (self.tree.text(name), &entities.units[unit]);
        let mut annotation = match sort {
            Sort::Signature(written) => Some(self.types.annotation(written, |_| Node::Variable)?),
            Sort::Method(class, written) => {
                let class = self.types.class_type(class)?;
                Some(self.types.method_type(&class, &[class.head], written, &[])?)
            }
            Sort::Field(position) => Some(self.types.selector_type(position, name)?),
            Sort::Definition | Sort::Constructor(_) | Sort::Type(_) => None,
        };
        if let Some(Annotation { scheme, span, .. }) =
            annotation.as_mut().filter(|_| home.is_library())
        {
            *span = if scheme.is_higher_rank() { used_at } else { Span::default() };
        }
        let binder = match annotation {
            Some(annotation) => self.declared(text, annotation),
            None if unit + 1 == entities.units.len() => {
                self.program.add_binder(text, BinderKind::Definition, name.span)
            }
            None => self.program.add_binder(
                &format!("{}.{text}", home.name),
                BinderKind::Definition,
                name.span,
            ),
        };
        if !home.is_library() {
            self.program.binder_mut(binder).span = name.span;
        }
        self.fixities.extend(fixity.map(|fixity| (binder, fixity)));
        Ok(*self.modules().binders[id.index()].insert(binder))
    }

    pub(in crate::syntax::lower) fn top_level_constructor(
        &mut self,
        name: Named,
    ) -> Fallible<ConstructorId> {
        let (entities, unit) = self.place();
        let entity =
            entities.get(entities.resolve_in(unit, Space::Value, name, Namespace::Constructor)?);
        let Sort::Constructor(position) = entity.sort else {
            unreachable!("only constructors have names of that spelling")
        };
        let variants = self.types.variants(position);
        let index = variants.partition_point(|variant| variant.name.span < entity.name.span);
        Ok(self.data_type(position)?[index])
    }

    /// The label as its declaration spells it, and the position of its data type.
    pub(in crate::syntax::lower) fn top_level_label(&mut self, name: Named) -> Fallible<LabelKey> {
        let (entities, unit) = self.place();
        let entity =
            entities.get(entities.resolve_in(unit, Space::Value, name, Namespace::Field)?);
        let Sort::Field(position) = entity.sort else {
            return refuse(StaticError::NotAField(self.tree.text(name).to_owned()), name.span);
        };
        self.data_type(position)?;
        Ok((entity.name.symbol, position))
    }

    /// Whether the label, given where it is declared, is in scope under any name.
    pub(in crate::syntax::lower) fn is_label_in_scope(&mut self, declared: Named) -> bool {
        let (entities, unit) = self.place();
        let home = entities.unit_at(declared.span);
        let label = entities.own(home, Space::Value, self.tree.text(declared));
        label.is_some_and(|id| entities.is_in_scope(unit, id))
    }

    /// The constructors of what is declared at `position`.
    pub(super) fn data_type(&mut self, position: usize) -> Fallible<&[ConstructorId]> {
        let entities = self.place().0;
        let declaration = &entities.declarations[position];
        if let TypeDefinition::Data { variants, .. } = &declaration.definition
            && self.modules().constructors[position].is_none()
        {
            let built_in =
                |variant: &Variant| ConstructorId::built_in(self.tree.text(variant.name));
            let built_in: Option<Vec<_>> = variants.iter().map(built_in).collect();
            let ids = match built_in.filter(|_| !entities.declared[position].1.is_declared()) {
                Some(ids) => ids,
                None => {
                    let (ids, field_types) =
                        self.add_data_type(position, declaration, &Default::default())?;
                    self.declare_labels(position, &ids, &field_types)?;
                    ids
                }
            };
            let members = entities
                .get(entities.declared[position].0)
                .members
                .iter()
                .map(|&it| entities.get(it));
            let constructors = members.filter(|member| matches!(member.sort, Sort::Constructor(_)));
            for (&id, constructor) in ids.iter().zip(constructors) {
                self.data.fixities.extend(constructor.fixity.map(|fixity| (id, fixity)));
            }
            self.modules().only_constructors.extend(ids.first().filter(|_| ids.len() == 1));
            self.modules().constructors[position] = Some(ids);
        }
        Ok(self.modules().constructors[position].as_deref().unwrap_or_default())
    }
}
