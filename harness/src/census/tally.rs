//! Counts that can be added up in any order.

use serde::{Deserialize, Serialize};

use crate::compare::Class;

/// A row lists at most this many of its `open` programs, and of those that need induction.
pub(super) const MOST_OPEN: usize = 1000;

/// What the census notes of one program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Finding {
    /// Its class, and the rounds that `iterative` takes.
    Typable(Class, u32),
    Untypable,
    Runaway,
    /// `inductive` refutes it, where `iterative` and `semiunify` reach a limit.
    Induction,
    Open,
}

/// How many programs have some property, and the least rank among them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Share {
    pub count: u64,
    pub first: Option<u64>,
}

impl Share {
    fn is_empty(&self) -> bool {
        self.count == 0
    }

    #[inline]
    fn add(&mut self, other: Share) {
        self.count += other.count;
        if other.first.is_some_and(|rank| self.first.is_none_or(|first| rank < first)) {
            self.first = other.first;
        }
    }
}

/// The findings on some programs of one size. Shard files hold them under these names.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Tally {
    /// In the order of [`Class::ALL`].
    pub classes: [Share; 5],
    pub runaways: Share,
    /// The typable programs that take one round, two rounds, and so on. The last is not empty.
    pub rounds: Vec<Share>,
    /// The least ranks of `open` programs, ascending.
    pub open: Vec<u64>,
    /// The untypable programs that only `inductive` refutes. Older shards have them as `open`.
    #[serde(default, skip_serializing_if = "Share::is_empty")]
    pub inductions: Share,
    /// The least of their ranks, ascending.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub induction_ranks: Vec<u64>,
}

impl Tally {
    #[inline]
    pub fn note(&mut self, rank: u64, finding: Finding) {
        let one = Share { count: 1, first: Some(rank) };
        let class = match finding {
            Finding::Typable(class, rounds) => {
                self.taking(rounds as usize).add(one);
                class
            }
            Finding::Untypable => Class::Untypable,
            Finding::Runaway => {
                self.runaways.add(one);
                Class::Untypable
            }
            Finding::Induction => {
                self.inductions.add(one);
                list(&mut self.induction_ranks, &[rank]);
                Class::Untypable
            }
            Finding::Open => {
                list(&mut self.open, &[rank]);
                Class::Open
            }
        };
        self.classes[class as usize].add(one);
    }

    /// Notes `count` programs from the rank `first` on, which all fail in the first round.
    #[inline]
    pub fn note_untypable(&mut self, first: u64, count: u64) {
        self.classes[Class::Untypable as usize].add(Share { count, first: Some(first) });
    }

    /// The findings on the programs of both.
    pub fn and(mut self, other: &Tally) -> Tally {
        self.classes.iter_mut().zip(other.classes).for_each(|(share, other)| share.add(other));
        self.runaways.add(other.runaways);
        (1..).zip(&other.rounds).for_each(|(rounds, &share)| self.taking(rounds).add(share));
        self.inductions.add(other.inductions);
        list(&mut self.open, &other.open);
        list(&mut self.induction_ranks, &other.induction_ranks);
        self
    }

    pub fn total(&self) -> u64 {
        self.classes.iter().map(|share| share.count).sum()
    }

    /// The share of the programs that take this many rounds, at least one.
    #[inline]
    pub fn taking(&mut self, rounds: usize) -> &mut Share {
        if self.rounds.len() < rounds {
            self.rounds.resize(rounds, Share::default());
        }
        &mut self.rounds[rounds - 1]
    }

    /// The same with a new finding for each `open` program, unless some are not listed.
    pub fn reconsidered(&self, judge: impl Fn(u64) -> Finding) -> Tally {
        let mut tally = self.clone();
        if self.open.len() as u64 == self.classes[Class::Open as usize].count {
            (tally.open, tally.classes[Class::Open as usize]) = Default::default();
            self.open.iter().for_each(|&rank| tally.note(rank, judge(rank)));
        }
        tally
    }
}

fn list(listed: &mut Vec<u64>, ranks: &[u64]) {
    listed.extend(ranks);
    listed.sort_unstable();
    listed.truncate(MOST_OPEN);
}
