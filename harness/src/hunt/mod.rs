//! Searches for small programs with a wanted property.

mod inputs;
mod slow;
mod useful;
mod varied;

use rand::seq::IndexedRandom;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use typebench_algorithms::{
    Algorithm, Inductive, Iterative, J, Options, Problem, SemiUnify, Verdict,
};
use typebench_language::{Program, print};

pub use useful::{Call, useful_call};

use crate::census::{self, Row, Witness};
use crate::compare::Class;
use crate::generate::{Generator, mutate, stream};
use crate::sample::Plan;
use crate::shrink::shrink;

/// Candidates are tried this many at a time.
const BATCH: u64 = 256;
/// In a hunt for open programs, one candidate in this many is a mutant of a hard one of the census.
const MUTANTS: u64 = 64;
/// The steps in which such a hunt first tries to refute a candidate. Nearly every induction takes fewer.
const SCREENING_STEPS: u64 = 400_000;

/// What to look for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Want {
    /// A program that Milner rejects and Milner-Mycroft types.
    IterativeOnly,
    /// A program with a strictly more general Milner-Mycroft type.
    MoreGeneral,
    /// A program on which `iterative` reaches its limit, and that `semiunify` refutes.
    Runaway,
    /// A typable program that takes as many rounds as can be found for the size.
    Slow,
    /// A program that Milner decides, and on which all three for Milner-Mycroft typing reach a limit.
    Open,
}

impl Want {
    /// Every kind.
    pub const ALL: &[Want] =
        &[Want::IterativeOnly, Want::MoreGeneral, Want::Runaway, Want::Slow, Want::Open];

    /// Its name in arguments and output.
    pub fn as_str(self) -> &'static str {
        match self {
            Want::IterativeOnly => "iterative-only",
            Want::MoreGeneral => "more-general",
            Want::Runaway => "runaway",
            Want::Slow => "slow",
            Want::Open => "open",
        }
    }

    /// Whether the program is of this kind. The cheapest algorithm that can say no runs first.
    fn holds(self, program: &Program, options: &Options) -> bool {
        let problem = Problem::new(program, options);
        let milner = J.infer(&problem);
        let is_possible = match self {
            Want::MoreGeneral => milner.verdict == Verdict::Typed,
            Want::Slow => true,
            _ => milner.verdict == Verdict::Untypable,
        };
        if !is_possible {
            return false;
        }
        let semiunify = SemiUnify.infer(&problem);
        let iterative = || Iterative.infer(&problem).verdict;
        match (self, Class::of(&milner, &semiunify, &semiunify)) {
            (Want::IterativeOnly, Some(Class::IterativeOnly))
            | (Want::MoreGeneral, Some(Class::MoreGeneral)) => iterative() == Verdict::Typed,
            (Want::Runaway, Some(Class::Untypable)) => iterative() == Verdict::Unknown,
            // It decides whatever `iterative` does.
            (Want::Open, Some(Class::Open)) => {
                Inductive.infer(&problem).verdict == Verdict::Unknown
            }
            (Want::Slow, class) => class.is_some_and(Class::is_typable),
            _ => false,
        }
    }
}

/// A search. Its results depend on these fields alone, not on the number of threads.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Hunt {
    /// What to look for.
    pub want: Want,
    /// Whether to keep only programs for which there is a [`useful_call`]. They are then drawn
    /// from functions that do a job, and are not shrunk. Except for `Slow`, they have up to twice
    /// the size.
    pub useful: bool,
    /// How many programs to find.
    pub count: usize,
    /// The most candidates to try.
    pub attempts: u64,
    /// The largest size asked of the generators; for `Slow`, the largest size of a result.
    pub size: usize,
    /// The seed.
    pub seed: u64,
    /// How programs are typed. Each find is confirmed under these options.
    pub options: Options,
}

impl Hunt {
    /// A search for ten programs.
    pub fn new(want: Want) -> Hunt {
        let attempts = match want {
            Want::Slow => 100_000,
            Want::Open => 10_000,
            _ => 500_000,
        };
        Hunt {
            want,
            useful: false,
            count: 10,
            attempts,
            size: 24,
            seed: 1,
            options: Options::default(),
        }
    }

    /// Gives `found` each program, shrunk and distinct up to renaming, and returns the number of
    /// candidates tried. `progress` hears how many more have been tried. The open programs of the
    /// recorded census come first, as they are.
    pub fn run<E>(
        &self,
        mut found: impl FnMut(&Program) -> Result<(), E>,
        progress: impl Fn(u64),
    ) -> Result<u64, E> {
        if self.useful {
            return varied::search(self, found, progress);
        }
        if self.want == Want::Slow {
            slow::search(self, progress).iter().try_for_each(found)?;
            return Ok(self.attempts);
        }
        let (mut screened, mut seen) = (FxHashSet::default(), FxHashSet::default());
        let mut known = Vec::new();
        if self.want == Want::Open {
            // They are too rare for the generators to meet by chance.
            known = self.recorded(Row::open_programs);
            for program in known.iter().filter(|it| self.accepts(it, &self.options)) {
                screened.insert(print::canonical(program));
                seen.insert(print::canonical(program));
                found(program)?;
                if seen.len() >= self.count {
                    return Ok(0);
                }
            }
            known.extend(self.recorded(Row::induction_programs));
        }
        for start in (0..self.attempts).step_by(BATCH as usize) {
            let end = self.attempts.min(start.saturating_add(BATCH));
            let finds: Vec<_> =
                (start..end).into_par_iter().map(|it| self.attempt(it, &known)).collect();
            for (index, find) in (start..end).zip(finds) {
                if let Some((candidate, shrunk)) = find
                    && screened.insert(print::canonical(&shrunk))
                    && let Some(program) = self.confirm(&candidate, shrunk)
                    && seen.insert(print::canonical(&program))
                {
                    found(&program)?;
                    if seen.len() >= self.count {
                        return Ok(index + 1);
                    }
                }
            }
            progress(end - start);
        }
        Ok(self.attempts)
    }

    /// Some programs of the recorded census, up to the size of the hunt.
    fn recorded(&self, programs: fn(&Row) -> Vec<Witness>) -> Vec<Program> {
        let rows = census::recorded().iter().filter(|row| row.size() <= self.size);
        rows.flat_map(programs).map(|witness| witness.program()).collect()
    }

    /// The generators take turns, at sizes from a third of the largest upwards.
    fn candidate(&self, index: u64) -> Program {
        let generators = Generator::ALL.len() as u64;
        let sizes = (self.size - self.size / 3) as u64 + 1;
        let size = self.size / 3 + (index / generators % sizes) as usize;
        Generator::ALL[(index % generators) as usize].program(size, self.seed, index)
    }

    /// The options for candidates, under which a runaway is cheap.
    fn screening(&self) -> Options {
        let mut options = self.options;
        options.max_nodes.get_or_insert(Plan::MAX_NODES);
        if self.want == Want::Open {
            options.max_steps.get_or_insert(SCREENING_STEPS);
        }
        options
    }

    fn accepts(&self, program: &Program, options: &Options) -> bool {
        self.want.holds(program, options) && (!self.useful || useful_call(program).is_some())
    }

    /// The candidate and its shrunk form, if it passes the screening.
    fn attempt(&self, index: u64, known: &[Program]) -> Option<(Program, Program)> {
        let random = &mut stream(!self.seed, index);
        let candidate = match known.choose(random).filter(|_| index.is_multiple_of(MUTANTS)) {
            Some(known) => mutate(known, random),
            None => self.candidate(index),
        };
        let screening = self.screening();
        let keep = |program: &Program| self.accepts(program, &screening);
        let shrunk = keep(&candidate).then(|| shrink(&candidate, keep))?;
        Some((candidate, shrunk))
    }

    /// The find as it stands under the real limits.
    fn confirm(&self, candidate: &Program, shrunk: Program) -> Option<Program> {
        let keep = |program: &Program| self.accepts(program, &self.options);
        // Shrunk against the screening limit, a program can end just beyond that limit.
        if keep(&shrunk) { Some(shrunk) } else { keep(candidate).then(|| shrink(candidate, keep)) }
    }
}
