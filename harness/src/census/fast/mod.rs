//! The fast way: no program is built, and no body is typed twice.
//!
//! The [`walk`] types each body while it enumerates it. All that is left of a program then is its
//! type and the types of the uses of `f`, on which the [`rounds`] run. An iteration that would go on
//! is refuted by [`sizes`], and shown to be a runaway by an [`invariant`]. The few programs that
//! remain go to the real algorithms.

mod invariant;
mod rounds;
mod scheme;
mod sizes;
mod store;
mod walk;

use std::ops::Range;

use super::grammar::Grammar;
use super::plain;
use super::tally::{Finding, Tally};
use crate::compare::Class;
use invariant::Invariant;
use rounds::Iteration;
use sizes::Sizes;
use walk::Body;

/// An iteration is left to the real algorithms when it has this many rounds, or its assumption more
/// symbols. Both are far below the limits of `iterative`, and keep the recursion here shallow.
const MOST_ROUNDS: u32 = 16;
const MOST_SYMBOLS: u64 = 500;

/// Tallies the programs of this size with these ranks.
pub(super) fn tally(
    grammar: &Grammar,
    size: usize,
    ranks: Range<u64>,
    counts_runaways: bool,
) -> Tally {
    let mut judge = Judge { counts_runaways, ..Judge::default() };
    walk::tally(grammar, size, ranks, |mut body| {
        judge.decide(&mut body).unwrap_or_else(|| {
            let program = grammar.program(size, body.rank);
            match counts_runaways {
                true => plain::classify(&program, true),
                false => plain::classify_divergent(&program),
            }
        })
    })
}

/// The working memory for one body after another.
#[derive(Default)]
struct Judge {
    counts_runaways: bool,
    iteration: Iteration,
    sizes: Sizes,
    invariant: Invariant,
}

impl Judge {
    /// The finding on a body that has passed the first round, unless it is a hard one.
    #[inline]
    fn decide(&mut self, body: &mut Body<'_>) -> Option<Finding> {
        if body.uses.is_empty() {
            return Some(Finding::Typable(Class::Same, 1));
        }
        let (mut finding, mut is_refuted) = (self.iteration.begin(body), false);
        while finding.is_none()
            && self.iteration.rounds < MOST_ROUNDS
            && self.iteration.assumption.measure().symbols <= MOST_SYMBOLS
        {
            is_refuted = is_refuted || self.sizes.refute(body);
            finding = match is_refuted {
                true if !self.counts_runaways => Some(Finding::Untypable),
                true if self.invariant.is_found(body) => Some(Finding::Runaway),
                _ => self.iteration.round(body),
            };
        }
        finding
    }
}
