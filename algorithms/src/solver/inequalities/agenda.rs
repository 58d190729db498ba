//! The expansions that wait, and the order in which they are taken.
//!
//! Taken in turn, none waits for ever, so no refutation is missed. But a type is then copied before
//! it is finished, when it cannot yet be seen to need no copy. So a large system takes them in turn
//! and by rank alternately, and each order gets its share of the work.

use std::collections::{BTreeMap, VecDeque};

use super::Arrow;

#[derive(Default)]
pub(super) struct Agenda {
    in_turn: VecDeque<Arrow>,
    /// The rank of each matcher. It is empty while expansions are taken in turn.
    ranks: Vec<usize>,
    /// The arrows by rank and time of arrival.
    by_rank: BTreeMap<(usize, usize), Arrow>,
    arrivals: usize,
}

impl Agenda {
    #[inline]
    pub fn is_ranked(&self) -> bool {
        !self.ranks.is_empty()
    }

    #[inline]
    pub fn push(&mut self, arrow: Arrow) {
        match self.ranks.get(arrow.matcher as usize) {
            None => self.in_turn.push_back(arrow),
            Some(&rank) => {
                self.by_rank.insert((rank, self.arrivals), arrow);
                self.arrivals += 1;
            }
        }
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Arrow> {
        self.in_turn.pop_front().or_else(|| self.by_rank.pop_first().map(|(_, arrow)| arrow))
    }

    /// From now on, the matcher of the lowest rank goes first.
    pub fn take_by_rank(&mut self, ranks: Vec<usize>) {
        self.ranks = ranks;
        std::mem::take(&mut self.in_turn).into_iter().for_each(|arrow| self.push(arrow));
    }

    /// From now on, what has waited longest goes first.
    pub fn take_in_turn(&mut self) {
        self.ranks.clear();
        let mut waiting: Vec<_> = std::mem::take(&mut self.by_rank).into_iter().collect();
        waiting.sort_unstable_by_key(|&((_, arrival), _)| arrival);
        self.in_turn.extend(waiting.into_iter().map(|(_, arrow)| arrow));
    }

    pub fn clear(&mut self) {
        self.in_turn.clear();
        self.ranks.clear();
        self.by_rank.clear();
    }
}
