//! Data types: their constructors, and the index of `case_T`.

use rustc_hash::FxHashMap;

use super::Lowerer;
use super::records::{Label, LabelKey};
use crate::syntax::Namespace;
use crate::syntax::error::{Fallible, duplicate, unbound};
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Declaration, Field, Fixity, Named, TypeDeclaration, TypeDefinition};
use crate::syntax::typing::{Head, unqualified};
use crate::{Constructor, ConstructorId, ExpressionId, Pattern, TypeId};

/// What the program's `data` and `newtype` declarations bring into scope.
#[derive(Default)]
pub(super) struct Data<'a> {
    pub constructors: FxHashMap<Symbol, ConstructorId>,
    /// The other constructors that the program has named so far.
    pub imported: FxHashMap<Symbol, ConstructorId>,
    pub fixities: FxHashMap<ConstructorId, Fixity>,
    pub fields: FxHashMap<ConstructorId, &'a [Field]>,
    pub labels: FxHashMap<LabelKey, Label>,
}

impl Lowerer<'_> {
    /// Declares the constructors, and binds and pushes the selectors.
    pub(super) fn declare_data_types(&mut self) -> Fallible<()> {
        let precedences = self.precedences();
        for (position, declaration) in self.module.types.iter().enumerate() {
            let TypeDefinition::Data { variants, .. } = &declaration.definition else { continue };
            let (ids, field_types) = self.add_data_type(position, declaration, &precedences)?;
            for (variant, &id) in variants.iter().zip(&ids) {
                unqualified(self.tree, variant.name)?;
                if self.data.constructors.insert(variant.name.symbol, id).is_some() {
                    return duplicate(
                        Namespace::Constructor,
                        self.tree.text(variant.name),
                        variant.name.span,
                    );
                }
            }
            let labels = self.declare_labels(0, &ids, &field_types)?;
            labels.into_iter().try_for_each(|name| self.selector(name))?;
        }
        Ok(())
    }

    /// Adds the data type at `position` to the program. Gives its constructors and their fields.
    pub(super) fn add_data_type(
        &mut self,
        position: usize,
        declaration: &TypeDeclaration,
        precedences: &FxHashMap<Symbol, u8>,
    ) -> Fallible<(Vec<ConstructorId>, Vec<Vec<TypeId>>)> {
        let (name, variants) = (self.types.declared_name(position), self.types.variants(position));
        let (mut constructors, mut field_types) = (Vec::new(), Vec::new());
        for (variant, typed) in variants.iter().zip(self.types.variant_types(position)?) {
            let (text, fields) = (self.tree.text(variant.name), &variant.fields);
            let mut constructor = Constructor::new(text, name, typed.scheme, fields.len());
            constructor.is_newtype =
                matches!(declaration.definition, TypeDefinition::Data { is_newtype: true, .. });
            constructor.strict_fields =
                (0..fields.len()).filter(|&at| fields[at].is_strict).collect();
            let labels = fields.iter().filter_map(|field| field.label);
            constructor.labels = labels.map(|label| self.tree.text(label).to_owned()).collect();
            if fields.first().is_some_and(|it| it.written.span.start < variant.name.span.start) {
                let declared = precedences.get(&variant.name.symbol).copied();
                constructor.precedence = declared.or(Some(Fixity::DEFAULT.precedence));
            }
            constructors.push(constructor);
            field_types.push(typed.fields);
        }
        let ids = self.program.add_data_type(name, declaration.parameters.len(), constructors);
        self.data
            .fields
            .extend(ids.iter().zip(variants).map(|(&id, variant)| (id, &variant.fields[..])));
        Ok((ids, field_types))
    }

    /// The precedences that the top level declares.
    fn precedences(&self) -> FxHashMap<Symbol, u8> {
        let (tree, mut precedences) = (self.tree, FxHashMap::default());
        for group in self.module.groups.iter().filter(|_| !self.module.types.is_empty()) {
            for declaration in &tree.declarations[group.declarations] {
                if let Declaration::Fixity(names, fixity) = *declaration {
                    let names = tree.names[names].iter();
                    precedences.extend(names.map(|name| (name.symbol, fixity.precedence)));
                }
            }
        }
        precedences
    }

    /// Makes sure that some alternative from `start` on has a constructor of the type `index`.
    pub(super) fn enforce_index(&mut self, index: Named, start: usize) -> Fallible<()> {
        let first = self.first_constructor(index)?;
        let Constructor { data_type, arity, .. } = *self.program.constructor(first);
        let has_type = |&(pattern, _): &(ExpressionId, _)| {
            matches!(self.program.pattern(pattern), Some(Pattern::Constructor(constructor, _))
                if self.program.constructor(constructor).data_type == data_type)
        };
        if !self.alternatives[start..].iter().any(has_type) {
            let fields: Vec<_> = (0..arity).map(|_| self.wildcard(index.span)).collect();
            let alternative =
                (self.construct(first, &fields, index.span), self.prelude("bot", index.span));
            self.alternatives.push(alternative);
        }
        self.check_growth(index.span)
    }

    fn first_constructor(&mut self, index: Named) -> Fallible<ConstructorId> {
        let (text, head) = (self.tree.text(index), self.types.head(index));
        let first = match (&head, text) {
            (&Ok(Head::Declared(position)), _) => {
                let variant = self.types.variants(position).first();
                variant
                    .and_then(|variant| self.data.constructors.get(&variant.name.symbol).copied())
            }
            (_, "List") => Some(ConstructorId::NIL),
            (_, "Pair" | "Paar") => ConstructorId::tuple(2),
            (_, "Bool") => Some(ConstructorId::TRUE),
            (_, "Maybe") => ConstructorId::built_in("Nothing"),
            (_, "Either") => ConstructorId::built_in("Left"),
            (_, "Ordering") => ConstructorId::built_in("LT"),
            _ => None,
        };
        first.map(Ok).unwrap_or_else(|| {
            let declared =
                self.module.types.iter().map(|declaration| self.tree.text(declaration.name));
            unbound(
                Namespace::DataType,
                text,
                index.span,
                declared.chain(["List", "Pair", "Bool", "Maybe"]),
            )
        })
    }
}
