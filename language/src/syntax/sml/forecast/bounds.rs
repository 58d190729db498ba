//! What a variable may stand for: a record with certain fields, or the operand of an operator.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use crate::syntax::sml::records;
use crate::{Name, Span, TypeId, TypeView};

/// The bounds of one variable.
#[derive(Clone, Default)]
pub(super) struct Bounds<'a> {
    /// It is a record with at least these fields.
    pub fields: BTreeMap<&'a str, TypeId>,
    /// The selectors and flexible patterns that say so.
    pub sites: BTreeSet<Span>,
    /// It starts with one of these constructors.
    pub operands: Option<Vec<Name>>,
}

/// Two types that have to be equal.
pub(super) type Equation = (TypeId, TypeId);

impl<'a> Bounds<'a> {
    /// The work that a copy takes.
    pub fn size(&self) -> usize {
        self.fields.len() + self.sites.len()
    }

    /// Adds the bounds of another variable, and gives the fields that both have.
    pub fn merge(&mut self, mut other: Bounds<'a>) -> Vec<Equation> {
        if other.size() > self.size() {
            std::mem::swap(self, &mut other);
        }
        self.sites.extend(other.sites);
        match (&mut self.operands, other.operands) {
            (Some(own), Some(others)) => own.retain(|name| others.contains(name)),
            (own, others) => *own = own.take().or(others),
        }
        let both = |(label, field)| Some((self.fields.insert(label, field)?, field));
        other.fields.into_iter().filter_map(both).collect()
    }

    /// The equations under which `ty`, which starts with `name`, is within the bounds, if it can be.
    pub fn fit(&self, view: &impl TypeView, name: Name, ty: TypeId) -> Option<Vec<Equation>> {
        if self.operands.as_ref().is_some_and(|operands| !operands.contains(&name)) {
            return None;
        }
        if self.sites.is_empty() {
            return Some(Vec::new());
        }
        let offered: FxHashMap<_, _> =
            records::labels(name)?.into_iter().zip(view.spine(ty).1).collect();
        self.fields.iter().map(|(&label, &field)| Some((field, *offered.get(label)?))).collect()
    }

    /// The first of `candidates` that has all the fields, or else the record with just those.
    pub fn stand_in(&self, mut candidates: impl Iterator<Item = Name>) -> Name {
        let has_all = |&name: &Name| {
            let labels = records::labels(name).unwrap_or_default();
            let shared = labels.iter().filter(|label| self.fields.contains_key(label.as_str()));
            shared.count() == self.fields.len()
        };
        candidates.find(has_all).unwrap_or_else(|| records::name(self.fields.keys().copied()))
    }
}
