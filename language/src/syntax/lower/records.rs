//! Records, by the translations of section 3.15 of the Haskell 2010 report.

use rustc_hash::FxHashMap;

use super::Lowerer;
use super::scope::Mark;
use crate::syntax::error::{Fallible, duplicate, fail, unbound, unsupported};
use crate::syntax::modules::Extension;
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Field, Form, Named, Record};
use crate::syntax::{Feature, Namespace, SyntaxErrorKind};
use crate::{BinderKind, Binding, ConstructorId, Expression, ExpressionId, Span, TypeId};

/// A field's name.
pub(super) struct Label {
    /// The constructors that have it, in their order, each with its position there.
    places: Vec<(ConstructorId, usize)>,
    field_type: TypeId,
}

/// A label as it is declared, and in a program of modules the position of its data type.
pub(super) type LabelKey = (Symbol, usize);

/// The lowered contents of a record's braces, by label.
type Given = FxHashMap<Symbol, ExpressionId>;

impl<'a> Lowerer<'a> {
    /// Declares the labels of one data type, and gives each once.
    pub(super) fn declare_labels(
        &mut self,
        scope: usize,
        constructors: &[ConstructorId],
        types: &[Vec<TypeId>],
    ) -> Fallible<Vec<Named>> {
        let mut names = Vec::new();
        for (&constructor, types) in constructors.iter().zip(types) {
            for (position, (field, &field_type)) in
                self.fields(constructor).iter().zip(types).enumerate()
            {
                let Some(name) = field.label else { continue };
                let label = self.data.labels.entry((name.symbol, scope)).or_insert_with(|| {
                    names.push(name);
                    Label { places: Vec::new(), field_type }
                });
                let text = self.tree.text(name);
                if label
                    .places
                    .last()
                    .is_some_and(|&(last, _)| last == constructor || last < constructors[0])
                {
                    return duplicate(Namespace::Field, text, name.span);
                }
                if label.field_type != field_type {
                    return fail(SyntaxErrorKind::FieldTypes(text.to_owned()), name.span);
                }
                label.places.push((constructor, position));
            }
        }
        Ok(names)
    }

    pub(super) fn selector(&mut self, name: Named) -> Fallible<()> {
        let (binder, span) =
            (self.bind(name, BinderKind::Definition, self.scope.mark())?, name.span);
        self.program.binder_mut(binder).generated = true;
        self.restart_inventing();
        let mut alternatives = Vec::new();
        for (constructor, position) in self.data.labels[&(name.symbol, 0)].places.clone() {
            let field = self.invent("x", BinderKind::Pattern, span);
            let count = self.fields(constructor).len();
            let part =
                |at| if at == position { self.reference(field, span) } else { self.wildcard(span) };
            let parts: Vec<_> = (0..count).map(part).collect();
            alternatives
                .push((self.construct(constructor, &parts, span), self.reference(field, span)));
            self.check_growth(span)?;
        }
        let parameter = self.invent("arg", BinderKind::Lambda, span);
        let record = self.reference(parameter, span);
        let case = self.program.add_case(record, &alternatives, span);
        let body = self.program.add(Expression::Lambda(parameter, case), span);
        self.bindings.push(Binding { binder, body });
        Ok(())
    }

    pub(super) fn record_pattern(
        &mut self,
        record: &Record,
        mark: Mark,
        span: Span,
    ) -> Fallible<ExpressionId> {
        let constructor = self.pattern_constructor(record.head)?;
        let given = self.given(record, Some(constructor), Some(mark))?;
        self.fill(constructor, &given, span, |this, _| Ok(this.wildcard(span)))
    }

    pub(super) fn record_expression(
        &mut self,
        record: &Record,
        span: Span,
    ) -> Fallible<ExpressionId> {
        if !matches!(record.head.form, Form::Constructor(_) | Form::BuiltIn(_)) {
            return self.update(record, span);
        }
        let constructor = self.pattern_constructor(record.head)?;
        let given = self.given(record, Some(constructor), None)?;
        self.fill(constructor, &given, span, |this, position| {
            if this.fields(constructor).get(position).is_some_and(|field| field.is_strict) {
                return fail(
                    SyntaxErrorKind::MissingStrictField(this.constructor_name(constructor)),
                    span,
                );
            }
            Ok(this.prelude("undefined", span))
        })
    }

    /// `case (new values) of (names) -> case record of { C old fields -> C new fields; ... }`
    fn update(&mut self, record: &Record, span: Span) -> Fallible<ExpressionId> {
        let (old, given) = (self.expression(record.head)?, self.given(record, None, None)?);
        let mut labels = Vec::new();
        for &(label, _) in &self.tree.fields[record.fields] {
            labels.push((self.label(label)?, self.invent("new", BinderKind::Pattern, label.span)));
        }
        let places = labels.first().map(|(label, _)| self.data.labels[label].places.iter());
        let candidates = places.into_iter().flatten().map(|&(constructor, _)| constructor);
        let has_all =
            |&constructor: &_| labels.iter().all(|&(label, _)| self.has_field(constructor, label));
        let mut alternatives = Vec::new();
        for constructor in candidates.filter(has_all).collect::<Vec<_>>() {
            let (mut replaced, mut replacements) = (Given::default(), Given::default());
            if self.program.constructor(constructor).scheme.is_higher_rank() {
                return unsupported(Feature::PolymorphicField, span);
            }
            for &((label, _), binder) in &labels {
                replaced.insert(label, self.wildcard(span));
                replacements
                    .insert(label, self.reference(binder, self.program.span(given[&label])));
            }
            let kept = self
                .fields(constructor)
                .iter()
                .map(|_| self.invent("old", BinderKind::Pattern, span));
            let kept: Vec<_> = kept.collect();
            let keep = |this: &mut Self, position: usize| Ok(this.reference(kept[position], span));
            let pattern = self.fill(constructor, &replaced, span, keep)?;
            alternatives.push((pattern, self.fill(constructor, &replacements, span, keep)?));
        }
        if alternatives.is_empty() {
            return fail(SyntaxErrorKind::NoConstructorForFields, span);
        }
        let case = self.program.add_case(old, &alternatives, span);
        Ok(labels.into_iter().rfold(case, |body, ((label, _), binder)| {
            let name = self.reference(binder, self.program.binder(binder).span);
            self.program.add_case(given[&label], &[(name, body)], span)
        }))
    }

    /// Lowers what stands in the braces: as patterns if there is a mark to bind from.
    fn given(
        &mut self,
        record: &Record,
        constructor: Option<ConstructorId>,
        mark: Option<Mark>,
    ) -> Fallible<Given> {
        let mut given = Given::default();
        for &(name, value) in &self.tree.fields[record.fields] {
            let (label, field) = (self.field_of(constructor, name)?, self.tree.text(name));
            let value = match mark {
                Some(mark) => self.pattern(value, mark)?,
                None => self.expression(value)?,
            };
            if given.insert(label, value).is_some() {
                return duplicate(Namespace::Field, field, name.span);
            }
        }
        Ok(given)
    }

    /// The label that `name` stands for in the braces of this constructor, or of an update.
    fn field_of(&mut self, constructor: Option<ConstructorId>, name: Named) -> Fallible<Symbol> {
        let Some(constructor) = constructor else { return Ok(self.label(name)?.0) };
        let mut labels = self.fields(constructor).iter().filter_map(|field| field.label);
        if self.has(Extension::DisambiguateRecordFields)
            && let Some(declared) = labels.find(|label| label.symbol == name.symbol)
            && self.is_label_in_scope(declared)
        {
            return Ok(name.symbol);
        }
        let label = self.label(name)?;
        if !self.has_field(constructor, label) {
            let (constructor, field) =
                (self.constructor_name(constructor), self.tree.text(name).to_owned());
            return fail(SyntaxErrorKind::NoSuchField { constructor, field }, name.span);
        }
        Ok(label.0)
    }

    /// The constructor applied to the given fields, and to what `missing` makes for the others.
    fn fill(
        &mut self,
        constructor: ConstructorId,
        given: &Given,
        span: Span,
        missing: impl Fn(&mut Self, usize) -> Fallible<ExpressionId>,
    ) -> Fallible<ExpressionId> {
        self.check_growth(span)?;
        let (fields, mut parts) = (self.fields(constructor), Vec::new());
        for position in 0..self.program.constructor(constructor).arity {
            let label = fields.get(position).and_then(|field| field.label);
            parts.push(match label.and_then(|label| given.get(&label.symbol)) {
                Some(&value) => value,
                None => missing(self, position)?,
            });
        }
        Ok(self.construct(constructor, &parts, span))
    }

    fn label(&mut self, name: Named) -> Fallible<LabelKey> {
        if self.modules.is_some() {
            return self.top_level_label(name);
        }
        let own = self.module.imports.own(&self.tree.symbols, name.symbol).map(|own| (own, 0));
        own.filter(|label| self.data.labels.contains_key(label)).map(Ok).unwrap_or_else(|| {
            let known = self.data.labels.keys().map(|&(label, _)| self.tree.symbols.text(label));
            unbound(Namespace::Field, self.tree.text(name), name.span, known)
        })
    }

    fn has_field(&self, constructor: ConstructorId, label: LabelKey) -> bool {
        self.data.labels[&label]
            .places
            .binary_search_by_key(&constructor, |&(owner, _)| owner)
            .is_ok()
    }

    fn fields(&self, constructor: ConstructorId) -> &'a [Field] {
        self.data.fields.get(&constructor).copied().unwrap_or_default()
    }
}
