//! The algorithms, one module each, and their list.

mod constraints;
mod inductive;
mod iterative;
mod j;
mod m;
mod milner;
mod rank_n;
mod rules;
mod semiunify;
mod subsumption;
mod w;

pub use constraints::Constraints;
pub use inductive::Inductive;
pub use iterative::{Iterative, MilnerStep};
pub use j::J;
pub use m::M;
pub use milner::Milner;
pub use rank_n::RankN;
pub use semiunify::SemiUnify;
pub use subsumption::relate;
pub use w::W;

use crate::Algorithm;

/// Every built-in algorithm. Each command, law, table and plot takes them from here.
pub static ALGORITHMS: &[&dyn Algorithm] =
    &[&Iterative, &SemiUnify, &Inductive, &MilnerStep, &Milner, &W, &Constraints, &J, &M, &RankN];

/// The built-in algorithm called `name`.
pub fn algorithm(name: &str) -> Option<&'static dyn Algorithm> {
    ALGORITHMS.iter().copied().find(|algorithm| algorithm.name() == name)
}
