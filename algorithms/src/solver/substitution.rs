//! An explicit substitution over immutable types, with Robinson's unification.
//!
//! It is triangular: `{x ↦ t} ∘ θ` adds one entry and leaves θ's own entries as they are, and
//! applying it follows entries as far as they go. Nothing here knows of levels, so the occurs check
//! walks the whole type and generalisation walks the whole context, as in the textbooks.

use std::ops::Range;

use rustc_hash::FxHashSet;
use typebench_language::{ExpressionId, Node, TypeId, TypeView, deep};

use super::{Arena, Fault, Mismatch, Origin, Polytype, Quantified, Solver, Store};

#[derive(Clone, Copy, Default, PartialEq)]
enum Entry {
    #[default]
    Free,
    Bound(TypeId),
    /// A scheme quantifies the variable, so it is only ever copied.
    Quantified,
}

/// A substitution θ, with the types that it applies to.
#[derive(Default)]
pub struct Substitution {
    arena: Arena<()>,
    entries: Vec<Entry>,
    /// Pairs that this unification has made equal, so that a shared pair costs one visit.
    unified: FxHashSet<(TypeId, TypeId)>,
    pairs_visited: usize,
}

/// Remembering pairs only pays in a unification that visits more than this many.
const FEW_PAIRS: usize = 32;

impl Substitution {
    /// A new variable.
    #[inline]
    pub fn fresh(&mut self) -> TypeId {
        self.arena.fresh()
    }

    /// The id that the next type will get. Take it before and after making a rigid instance, for
    /// [`Session::confine`](crate::toolkit::Session::confine).
    #[inline]
    pub fn next_id(&self) -> TypeId {
        self.arena.next()
    }

    /// The type `parameter -> result`, which messages trace back to `origin`.
    #[inline]
    pub fn arrow(&mut self, parameter: TypeId, result: TypeId, origin: ExpressionId) -> TypeId {
        self.arena.arrow(parameter, result, origin)
    }

    /// `ta(θ τ, θ Γ)`: quantifies the variables of `types` that are not free in `context`.
    pub fn generalise(&mut self, types: &[TypeId], context: &[TypeId]) {
        self.arena.begin_walk();
        for &assumption in context {
            self.any_leaf(assumption, &mut |_, _| false);
        }
        for &body in types {
            self.any_leaf(body, &mut |theta, leaf| {
                if theta.node(leaf) == Node::Variable {
                    theta.set(leaf, Entry::Quantified);
                }
                false
            });
        }
    }

    /// The scheme of a type that has been generalised, or not. θ knows what it quantifies.
    pub fn scheme(body: TypeId, is_generalised: bool) -> Polytype {
        let quantified = if is_generalised { Quantified::Marked } else { Quantified::Nothing };
        Polytype { body, quantified }
    }

    /// The scheme's type with new variables for the quantified ones.
    #[inline]
    pub fn instantiate(&mut self, scheme: Polytype, origin: ExpressionId) -> TypeId {
        if scheme.is_monomorphic() {
            return scheme.body;
        }
        self.arena.attribute(Origin::Expression(origin));
        self.arena.begin_walk();
        self.copy(scheme.body)
    }

    /// A rigid variable from the ids `own` that a type of `context` contains.
    pub(crate) fn escaped(&mut self, own: Range<TypeId>, context: &[TypeId]) -> Option<Mismatch> {
        self.arena.begin_walk();
        context.iter().find_map(|&assumption| {
            let mut is_own = |theta: &mut Self, leaf| {
                own.contains(&leaf) && matches!(theta.node(leaf), Node::Rigid(_))
            };
            let rigid = self.any_leaf(assumption, &mut is_own)?;
            Some(Mismatch { fault: Fault::Escape, parts: (rigid, rigid) })
        })
    }

    fn copy(&mut self, id: TypeId) -> TypeId {
        let id = self.apply(id);
        if self.arena.first_visit(id) {
            let copy = match self.node(id) {
                Node::Variable if self.entry(id) == Entry::Quantified => self.fresh(),
                Node::Apply(..) => {
                    let node = self.node(id).map(|child| self.apply(child));
                    let copied = deep(|| node.map(|child| self.copy(child)));
                    if copied == node { id } else { self.arena.add(copied) }
                }
                _ => id,
            };
            *self.arena.image(id) = copy;
        }
        *self.arena.image(id)
    }

    /// The first leaf of `θ id` that passes `test`, among those that this walk has not visited.
    fn any_leaf(
        &mut self,
        id: TypeId,
        test: &mut impl FnMut(&mut Self, TypeId) -> bool,
    ) -> Option<TypeId> {
        let id = self.apply(id);
        if !self.arena.first_visit(id) {
            return None;
        }
        match self.node(id) {
            Node::Apply(f, x) => deep(|| self.any_leaf(f, test).or_else(|| self.any_leaf(x, test))),
            _ => test(self, id).then_some(id),
        }
    }

    #[inline]
    fn entry(&self, id: TypeId) -> Entry {
        self.entries.get(id.index()).copied().unwrap_or_default()
    }

    #[inline]
    fn set(&mut self, variable: TypeId, entry: Entry) {
        if self.entries.len() <= variable.index() {
            self.entries.resize(self.arena.next().index(), Entry::Free);
        }
        self.entries[variable.index()] = entry;
    }

    /// Applies θ to the outermost layer of a type. Entries on the way are replaced by the result,
    /// which leaves θ the same function.
    #[inline]
    fn apply(&mut self, mut id: TypeId) -> TypeId {
        let result = self.resolve(id);
        while let Entry::Bound(next) = self.entry(id) {
            self.entries[id.index()] = Entry::Bound(result);
            id = next;
        }
        result
    }

    /// `{variable ↦ target} ∘ θ`, after the occurs check.
    fn extend(&mut self, variable: TypeId, target: TypeId) -> Result<(), Fault> {
        self.arena.begin_walk();
        if self.any_leaf(target, &mut |_, leaf| leaf == variable).is_some() {
            return Err(Fault::Occurs);
        }
        self.set(variable, Entry::Bound(target));
        Ok(())
    }

    fn unify_pair(&mut self, s: TypeId, t: TypeId) -> Result<(), Mismatch> {
        let (s, t) = (self.apply(s), self.apply(t));
        let at_fault = |fault| Mismatch { fault, parts: (s, t) };
        self.arena.count(1);
        match (self.node(s), self.node(t)) {
            _ if s == t => Ok(()),
            (Node::Variable, Node::Variable) => self.extend(s.max(t), s.min(t)).map_err(at_fault),
            (Node::Variable, _) => self.extend(s, t).map_err(at_fault),
            (_, Node::Variable) => self.extend(t, s).map_err(at_fault),
            (Node::Constant(one), Node::Constant(other)) if one == other => Ok(()),
            (Node::Apply(f, x), Node::Apply(g, y)) => {
                self.pairs_visited += 1;
                if self.pairs_visited > FEW_PAIRS && !self.unified.insert((s, t)) {
                    return Ok(());
                }
                deep(|| {
                    self.unify_pair(f, g).map_err(|inner| inner.widen(self, (f, g), (s, t)))?;
                    self.unify_pair(x, y)
                })
            }
            _ => Err(at_fault(Fault::Clash)),
        }
    }
}

impl TypeView for Substitution {
    #[inline]
    fn node(&self, id: TypeId) -> Node {
        self.arena.node(id)
    }

    #[inline]
    fn resolve(&self, mut id: TypeId) -> TypeId {
        while let Entry::Bound(next) = self.entry(id) {
            id = next;
        }
        id
    }
}

impl Store for Substitution {
    type State = ();

    #[inline]
    fn arena(&self) -> &Arena<()> {
        &self.arena
    }

    #[inline]
    fn arena_mut(&mut self) -> &mut Arena<()> {
        &mut self.arena
    }

    fn restart(&mut self) {
        self.entries.clear();
    }

    fn quantifies(&self, scheme: Polytype, variable: TypeId) -> bool {
        !scheme.is_monomorphic() && self.entry(variable) == Entry::Quantified
    }
}

impl Solver for Substitution {
    fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Mismatch> {
        if std::mem::take(&mut self.pairs_visited) > FEW_PAIRS {
            self.unified = FxHashSet::default();
        }
        self.unify_pair(left, right)
    }
}
