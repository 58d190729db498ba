//! Chooses what to tell a person about a program that was not typed. It makes no text.
//!
//! The verdict is always an algorithm's. `walk` only looks for a better place in a group that a
//! Milner-Mycroft algorithm has refuted, and whatever it finds is an error of that system too.
//!
//! ```
//! use typebench_algorithms::{Algorithm, Iterative, Options, Problem};
//! use typebench_analysis::diagnose::{Diagnosis, Place};
//!
//! let text = "len [] = 0; len (x:xs) = 1 + len x";
//! let program = typebench_language::syntax::parse_haskell(text)?;
//! let problem = Problem::new(&program, &Options::default());
//! let outcome = Iterative.infer(&problem);
//! assert!(outcome.errors.is_empty());
//!
//! let diagnosis = Diagnosis::new(&problem, &Iterative, &outcome, Place::Helpful);
//! assert_eq!(&text[diagnosis.mistakes[0].error.span.range()], "x");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod calls;
mod mistake;
mod recursion;
mod shapes;
mod sugar;
mod units;
mod walk;

use typebench_algorithms::{ALGORITHMS, Algorithm, Outcome, Problem, System, Undecided, Verdict};

pub use mistake::{Mistake, Refutation, Setting, Slip};
use units::Units;

/// Where an error is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// Where the algorithm found it.
    Own,
    /// Where it most likely was made.
    Helpful,
}

/// What kept a program from being typed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The algorithm's errors, and those that another finds where this one reached a limit.
    pub mistakes: Vec<Mistake>,
    /// The limits that were reached in groups that nothing refutes.
    pub undecided: Vec<Undecided>,
    /// An algorithm that types the whole program, although this one reached a limit.
    pub typed_by: Option<&'static str>,
}

impl Diagnosis {
    /// Examines the `outcome` of `algorithm`. That takes further runs, within the problem's limits,
    /// unless the program is typed.
    pub fn new(
        problem: &Problem<'_>,
        algorithm: &dyn Algorithm,
        outcome: &Outcome,
        place: Place,
    ) -> Diagnosis {
        let mistakes = outcome.errors.iter().cloned().map(Mistake::from).collect();
        let mut diagnosis =
            Diagnosis { mistakes, undecided: outcome.undecided.clone(), typed_by: None };
        let has_work = !outcome.undecided.is_empty()
            || (place == Place::Helpful && !outcome.errors.is_empty());
        if algorithm.system() != System::MilnerMycroft || !has_work {
            return diagnosis;
        }
        let units = Units::new(problem);
        for &other in ALGORITHMS {
            let is_peer = other.system() == algorithm.system() && other.name() != algorithm.name();
            if is_peer && !diagnosis.undecided.is_empty() && diagnosis.typed_by.is_none() {
                diagnosis.consult(other, problem, &units);
            }
        }
        diagnosis.relocate(problem, &units, place);
        if place == Place::Helpful {
            diagnosis.mistakes.sort_by_key(|mistake| mistake.error.span);
        }
        diagnosis
    }

    /// Adds the errors that `other` finds in groups which have none yet.
    fn consult(&mut self, other: &'static dyn Algorithm, problem: &Problem<'_>, units: &Units) {
        let outcome = other.infer(problem);
        self.typed_by = (outcome.verdict == Verdict::Typed).then(|| other.name());
        let known = units.index(&self.mistakes, |mistake| mistake.error.span);
        let limits = units.index(&self.undecided, |limit| limit.span);
        for error in outcome.errors {
            let unit = units.of(error.span);
            if !known.contains_key(&unit) {
                let limit = limits.get(&unit).map(|&index| self.undecided[index].clone());
                let refutation = Some(Refutation { by: other.name(), limit });
                self.mistakes.push(Mistake { refutation, ..Mistake::from(error) });
            }
        }
        let refuted = units.index(&self.mistakes, |mistake| mistake.error.span);
        self.undecided.retain(|limit| !refuted.contains_key(&units.of(limit.span)));
    }

    /// Puts the walk's mistake in the place of each that may move.
    fn relocate(&mut self, problem: &Problem<'_>, units: &Units, place: Place) {
        let may_move = |mistake: &Mistake| place == Place::Helpful || mistake.refutation.is_some();
        if !self.mistakes.iter().any(may_move) {
            return;
        }
        let better = walk::mistakes(problem);
        let mut unused = units.index(&better, |mistake| mistake.error.span);
        for mistake in self.mistakes.iter_mut().filter(|mistake| may_move(mistake)) {
            if let Some(index) = unused.remove(&units.of(mistake.error.span)) {
                let refutation = mistake.refutation.take();
                *mistake = Mistake { refutation, ..better[index].clone() };
            }
        }
    }
}
