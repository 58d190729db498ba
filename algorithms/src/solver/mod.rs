//! The solvers. They take equations and inequalities, and know nothing of expressions.

mod arena;
mod graph;
mod inequalities;
pub(crate) mod refuter;
mod size_cycle;
mod substitution;

use typebench_language::{TypeId, TypeView};

pub(crate) use arena::{Arena, Origin, State};
pub use graph::Graph;
pub use inequalities::{Inequalities, Scope};
pub(crate) use inequalities::{Inequality, Refutation};
pub(crate) use size_cycle::Link;
pub use substitution::Substitution;

/// A type scheme inside a solver. Only the solver that made it can instantiate it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Polytype {
    pub(crate) body: TypeId,
    pub(crate) quantified: Quantified,
}

/// Which variables of a [`Polytype`] are quantified.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quantified {
    Nothing,
    /// In a [`Graph`], those at this level or above.
    FromLevel(TypeId),
    /// In a [`Substitution`], those that it has marked.
    Marked,
    /// In [`Inequalities`], those that the solution leaves out of this scope.
    Outside(Scope),
}

impl Polytype {
    /// The scheme without quantifiers.
    #[inline]
    pub fn monomorphic(body: TypeId) -> Polytype {
        Polytype { body, quantified: Quantified::Nothing }
    }

    #[inline]
    pub(crate) fn is_monomorphic(self) -> bool {
        matches!(self.quantified, Quantified::Nothing)
    }
}

/// Why two types are not equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Clash,
    Occurs,
    /// A rigid variable would reach a type from outside its signature.
    Escape,
    /// A variable would stand for a type with a quantifier.
    Impredicative,
}

/// The two parts, in the order of the equation's sides, at which unification failed.
#[derive(Clone, Copy, Debug)]
pub struct Mismatch {
    pub fault: Fault,
    pub parts: (TypeId, TypeId),
}

impl Mismatch {
    /// Blames whole applications when their functions clash: `[a]` and `b -> c`, not `[]` and
    /// `(->) b`.
    #[cold]
    fn widen(
        self,
        view: &impl TypeView,
        functions: (TypeId, TypeId),
        to: (TypeId, TypeId),
    ) -> Self {
        let resolve = |(left, right)| (view.resolve(left), view.resolve(right));
        let is_direct = self.fault == Fault::Clash && resolve(self.parts) == resolve(functions);
        Mismatch { parts: if is_direct { to } else { self.parts }, ..self }
    }
}

/// An arena of types, with what is known of their variables.
pub trait Store: TypeView + Sized {
    /// What it keeps for each node.
    type State: State;

    fn arena(&self) -> &Arena<Self::State>;

    fn arena_mut(&mut self) -> &mut Arena<Self::State>;

    /// Forgets everything that is not in the arena, which has just been emptied.
    fn restart(&mut self) {}

    /// What counts against the limit on nodes, which is there to bound memory.
    #[inline]
    fn size(&self) -> u64 {
        self.arena().next().index() as u64
    }

    /// Whether the scheme is known to quantify the variable. For some, only the solution tells.
    fn quantifies(&self, _scheme: Polytype, _variable: TypeId) -> bool {
        false
    }
}

/// A store that can unify.
pub trait Solver: Store {
    /// Makes two types equal. After a failure, what was unified up to then stays so.
    fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Mismatch>;
}
