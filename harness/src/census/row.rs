//! The result for one size of one family.

use std::fmt;

use typebench_language::{Program, print};

use super::Family;
use super::tally::{Share, Tally};
use crate::compare::Class;

/// What the census found among all programs of one size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub(super) family: Family,
    pub(super) size: usize,
    pub(super) tally: Tally,
    pub(super) counts_runaways: bool,
}

impl Row {
    /// The family.
    pub fn family(&self) -> Family {
        self.family
    }

    /// The size.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The number of programs.
    pub fn total(&self) -> u64 {
        self.tally.total()
    }

    /// The number of programs in `class`.
    pub fn count(&self, class: Class) -> u64 {
        self.tally.classes[class as usize].count
    }

    /// The number of programs with a Milner-Mycroft type.
    pub fn typable(&self) -> u64 {
        Class::ALL.into_iter().filter(|class| class.is_typable()).map(|it| self.count(it)).sum()
    }

    /// The number of untypable programs on which `iterative` reaches a limit, if they
    /// [were counted](super::Census::with_runaways_to).
    pub fn runaways(&self) -> Option<u64> {
        self.counts_runaways.then_some(self.tally.runaways.count)
    }

    /// The number of untypable programs that only `inductive` refutes: `iterative` and `semiunify`
    /// both reach a limit on them.
    pub fn inductions(&self) -> u64 {
        self.tally.inductions.count
    }

    /// Those programs, up to the first thousand.
    pub fn induction_programs(&self) -> Vec<Witness> {
        self.tally.induction_ranks.iter().map(|&rank| self.at(rank)).collect()
    }

    /// How many typable programs take one round, two rounds, and so on up to the most.
    pub fn rounds(&self) -> Vec<u64> {
        self.tally.rounds.iter().map(|share| share.count).collect()
    }

    /// The most rounds that a typable program takes.
    pub fn max_iterations(&self) -> u32 {
        self.tally.rounds.len() as u32
    }

    /// The first program in `class`.
    pub fn witness(&self, class: Class) -> Option<Witness> {
        self.first(self.tally.classes[class as usize])
    }

    /// The first runaway.
    pub fn runaway_witness(&self) -> Option<Witness> {
        self.first(self.tally.runaways)
    }

    /// The first typable program that takes the most rounds.
    pub fn record_holder(&self) -> Option<Witness> {
        self.first(*self.tally.rounds.last()?)
    }

    /// The `open` programs, up to the first thousand.
    pub fn open_programs(&self) -> Vec<Witness> {
        self.tally.open.iter().map(|&rank| self.at(rank)).collect()
    }

    pub(super) fn first(&self, share: Share) -> Option<Witness> {
        share.first.map(|rank| self.at(rank))
    }

    fn at(&self, rank: u64) -> Witness {
        Witness { family: self.family, size: self.size, rank }
    }
}

/// One program of a family. It displays as one line of source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Witness {
    family: Family,
    size: usize,
    rank: u64,
}

impl Witness {
    /// Its size.
    pub fn size(&self) -> usize {
        self.size
    }

    /// Its position among the programs of its size, from 0.
    pub fn rank(&self) -> u64 {
        self.rank
    }

    /// The program.
    pub fn program(&self) -> Program {
        self.family.grammar().program(self.size, self.rank)
    }
}

impl fmt::Display for Witness {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(print::program(&self.program()).trim_end())
    }
}
