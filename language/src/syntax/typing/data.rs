//! The types of constructors and of selectors.

use super::TypeScope;
use super::expand::{Environment, Place};
use crate::syntax::error::Fallible;
use crate::syntax::modules::Extension;
use crate::syntax::tree::{Named, Variant};
use crate::{Annotation, Scheme, TypeId};

/// The type of one constructor. Equal fields of one data type have equal ids.
pub(in crate::syntax) struct VariantType {
    pub scheme: Scheme,
    pub fields: Vec<TypeId>,
}

/// A data type at its own parameters.
struct Declared {
    result: TypeId,
    environment: Environment,
    /// The context before its name, if contexts count.
    context: Vec<TypeId>,
}

impl TypeScope<'_> {
    /// The types of the constructors of the `data` or `newtype` declaration at `position`.
    pub fn variant_types(&mut self, position: usize) -> Fallible<Vec<VariantType>> {
        let (mut declared, variants) = (self.declared(position)?, self.variants(position));
        let variant_type = |variant: &Variant| {
            let (fields, context) = self.fields(variant, &mut declared)?;
            let root =
                fields.iter().rfold(declared.result, |result, &field| self.arrow(field, result));
            Ok(VariantType { scheme: self.scheme(&context, root, variant.name.span)?, fields })
        };
        variants.iter().map(variant_type).collect()
    }

    /// The type of a field's selector. As in GHC, it has the context of the field's first constructor.
    pub fn selector_type(&mut self, position: usize, label: Named) -> Fallible<Annotation> {
        let place = |variant: &Variant| {
            variant
                .fields
                .iter()
                .position(|it| it.label.is_some_and(|it| it.symbol == label.symbol))
        };
        let first =
            self.variants(position).iter().find_map(|variant| Some((variant, place(variant)?)));
        let (variant, index) = first.expect("a label is declared by a constructor");
        let mut declared = self.declared(position)?;
        let (fields, context) = self.fields(variant, &mut declared)?;
        let (root, span) =
            (self.arrow(declared.result, fields[index]), variant.fields[index].written.span);
        Ok(Annotation::new(self.scheme(&context, root, span)?, Vec::new(), span))
    }

    fn declared(&mut self, position: usize) -> Fallible<Declared> {
        let (result, variables) = self.applied_to_parameters(position);
        let mut environment = variables.into_iter().collect();
        let written = self.declarations[position].context.filter(|_| self.entities.is_some());
        let context = written.map(|it| self.context(it, &mut environment)).transpose()?;
        Ok(Declared { result, environment, context: context.unwrap_or_default() })
    }

    /// A constructor's fields, and the part of the declaration's context that is about them.
    fn fields(
        &mut self,
        variant: &Variant,
        declared: &mut Declared,
    ) -> Fallible<(Vec<TypeId>, Vec<TypeId>)> {
        let has_rank =
            self.dialect(variant.name.span).is_some_and(|it| it.has(Extension::RankNTypes));
        let place = if has_rank { Place::Polytype } else { Place::Monotype };
        let mut fields = Vec::with_capacity(variant.fields.len());
        for field in &variant.fields {
            self.check_monotype(field.written)?;
            fields.push(self.expand(field.written, &mut declared.environment, place)?);
        }
        let is_about_fields = |&predicate: &TypeId| {
            let own = self.variable_occurrences(predicate);
            fields.iter().flat_map(|&it| self.variable_occurrences(it)).any(|it| own.contains(&it))
        };
        let context = declared.context.iter().copied().filter(is_about_fields).collect();
        Ok((fields, context))
    }
}
