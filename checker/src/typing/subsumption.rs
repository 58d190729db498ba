//! Subsumption between types of any rank. The certificate supplies every instance that it needs.

use typebench_language::{Node, TypeId, TypeView, deep};

use super::context::Context;

/// The types that an expression's rule has yet to use.
pub(super) type Witnesses<'w> = &'w mut dyn Iterator<Item = TypeId>;

impl Context<'_> {
    /// `σ₁ ≤ σ₂`: σ₂'s body, with new variables, is reached from an instance of σ₁. Functions are
    /// compared by their parameters, the other way round, and by their results.
    pub fn subsumes(&mut self, found: TypeId, expected: TypeId, witnesses: Witnesses<'_>) -> bool {
        if self.is_monotype(found) && self.is_monotype(expected) {
            return found == expected;
        }
        let types = self.types;
        let mut opened = |sigma| match types.node(sigma) {
            Node::Forall(..) => witnesses.next(),
            _ => Some(sigma),
        };
        let Some((rigid, instance)) = opened(expected).zip(opened(found)) else { return false };
        if !self.generalises(rigid, expected, &[found]) || self.opening(found, instance).is_none() {
            return false;
        }
        match types.as_arrow(instance).zip(types.as_arrow(rigid)) {
            Some(((parameter, result), (needed, promised))) => deep(|| {
                self.subsumes(needed, parameter, witnesses)
                    && self.subsumes(result, promised, witnesses)
            }),
            None => instance == rigid,
        }
    }

    /// Gen: whether ρ is σ's body with distinct variables that are not free in the context, in σ,
    /// or in `others`.
    pub fn generalises(&mut self, rho: TypeId, sigma: TypeId, others: &[TypeId]) -> bool {
        let Some(variables) = self.opening(sigma, rho) else { return false };
        if variables.is_empty() {
            return true;
        }
        let outside = self.mark();
        others.iter().chain([&sigma]).for_each(|&ty| self.fix(ty));
        let are_new = !variables.values().any(|&variable| self.is_fixed(variable));
        self.release(outside);
        are_new && self.are_distinct_variables(&variables)
    }
}
