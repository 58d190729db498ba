//! What was checked, what was left out, and what broke.

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::FxHashSet;
use typebench_language::print;

use super::{Law, Subject};
use crate::compare::Class;

/// For each law, only the violations on this many programs are kept: the smallest.
const KEPT_PER_LAW: usize = 3;
/// Broken expectations are more like a list of things to do, so more of them are kept.
const KEPT_EXPECTATIONS: usize = 100;

/// The result of verifying some programs. Its size does not grow with their number.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// The number of programs.
    pub programs: u64,
    /// How many fell in each class.
    pub classes: BTreeMap<Class, u64>,
    /// The comparisons made for each law that was tried.
    pub tallies: BTreeMap<Law, Tally>,
    /// How many programs a check had to pass over, by the reason.
    pub omissions: BTreeMap<Omission, u64>,
    /// Up to three shrunk violations of each law, and up to 100 of expectations, by law.
    pub violations: Vec<Violation>,
}

/// The comparisons made for one law. One whose premise is false is not counted at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// Those that came out as the law says.
    pub held: u64,
    /// Those that could not be made, since a limit was reached or no certificate was given.
    pub skipped: u64,
    /// Those that did not come out as the law says.
    pub broken: u64,
}

/// Why a program was left out of a check.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Omission {
    /// Laws 1 to 6 and 8b are about rank 1.
    HigherRank,
    /// Law 4 is false of the rounds of `milner-step` around another recursive group.
    NestedStep,
    /// Haskell has no assumptions, unknowns, free type constants, tied bindings or bare expressions.
    OpenForGhc,
    /// GHC always generalises a `let`, and always analyses dependencies.
    SwitchForGhc,
    /// GHC works on types as trees, which would be huge.
    TooLargeForGhc,
    /// GHC rejects the program, and its derivation uses a higher-rank rule that GHC 9.0 lacks.
    SubsumptionForGhc,
    /// A local signature would have to name a variable of an `e :: t` around it.
    SignatureForGhc,
    /// GHC cannot read the source as typebench does, and was given the lowered program.
    SourceForGhc,
    /// The rules in Coq have no local `let`, signatures, classes or open names.
    BeyondCoq,
    /// Laws 5, 6 and 8 are about programs without classes.
    Classes,
    /// Law 3 is false where a more general type leaves a restricted definition to be defaulted.
    Defaulted,
    /// The program is Standard ML.
    SmlForGhc,
}

impl Omission {
    /// Its name in output.
    pub fn as_str(self) -> &'static str {
        self.texts().0
    }

    /// What was passed over and why, to follow "left out of".
    pub fn explanation(self) -> &'static str {
        self.texts().1
    }

    fn texts(self) -> (&'static str, &'static str) {
        match self {
            Omission::HigherRank => ("higher-rank", "laws 1 to 6 and 8b: a higher-rank annotation"),
            Omission::Classes => ("classes", "laws 5, 6 and 8: type classes"),
            Omission::Defaulted => ("defaulted", "law 3: a definition is defaulted in another way"),
            Omission::SmlForGhc => ("ghc-sml", "GHC: Standard ML"),
            Omission::NestedStep => ("nested-step", "law 4 in part: rounds around a Milner step"),
            Omission::OpenForGhc => ("ghc-open", "GHC: assumptions, unknowns or `and`"),
            Omission::SwitchForGhc => ("ghc-switch", "GHC: a switch that it lacks"),
            Omission::TooLargeForGhc => ("ghc-large", "GHC: types too large to write out"),
            Omission::SubsumptionForGhc => ("ghc-rank", "GHC: its higher-rank rules are stricter"),
            Omission::SignatureForGhc => ("ghc-scope", "GHC: a signature that cannot be written"),
            Omission::BeyondCoq => {
                ("coq-rules", "Coq: a local `let`, signature, class or open name")
            }
            Omission::SourceForGhc => {
                ("ghc-core", "GHC's check of lowering: it was given the core")
            }
        }
    }
}

/// A program on which a law is broken.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Violation {
    /// The law.
    pub law: Law,
    /// The algorithm that breaks it; of two that disagree, the later one in the list.
    pub algorithm: String,
    /// What was found.
    pub evidence: String,
    /// The program, with the name of the one that it was shrunk from.
    pub subject: Subject,
}

/// The law, the program with its switches, and the evidence, on several lines.
impl fmt::Display for Violation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Violation { law, algorithm, evidence, subject } = self;
        writeln!(formatter, "broken by {algorithm}: {} ({})", law.statement(), law.as_str())?;
        writeln!(formatter, "  found in {}", subject.name)?;
        // An expectation is broken by the file itself, which need not be repeated.
        if *law != Law::Expectation {
            let switches = subject.switches().join(" ");
            let with = if switches.is_empty() { "" } else { ", with " };
            writeln!(formatter, "  shrunk to this{with}{switches}:")?;
            let text = subject.text();
            text.lines().try_for_each(|line| writeln!(formatter, "    {line}"))?;
        }
        evidence.lines().try_for_each(|line| writeln!(formatter, "  {line}"))
    }
}

impl Report {
    /// Whether nothing is broken.
    pub fn holds(&self) -> bool {
        self.tallies.values().all(|tally| tally.broken == 0)
    }

    /// The comparisons made for `law`.
    pub fn tally(&self, law: Law) -> Tally {
        self.tallies.get(&law).copied().unwrap_or_default()
    }

    /// The report on the programs of both. It is associative, so threads do not change a result.
    pub fn and(mut self, later: Report) -> Report {
        self.programs += later.programs;
        later.classes.into_iter().for_each(|(it, n)| *self.classes.entry(it).or_default() += n);
        later.omissions.into_iter().for_each(|(it, n)| *self.omissions.entry(it).or_default() += n);
        for (law, Tally { held, skipped, broken }) in later.tallies {
            let tally = self.tallies.entry(law).or_default();
            tally.held += held;
            tally.skipped += skipped;
            tally.broken += broken;
        }
        if !later.violations.is_empty() {
            self.violations.extend(later.violations);
            self.keep_smallest();
        }
        self
    }

    /// The same without its counts of programs and classes, to add to a report on the same ones.
    pub fn without_counts(self) -> Report {
        Report { programs: 0, classes: BTreeMap::new(), ..self }
    }

    /// An empty report that lists these laws even if they never apply.
    pub(super) fn on(laws: &[Law]) -> Report {
        let tallies = laws.iter().map(|&law| (law, Tally::default())).collect();
        Report { tallies, ..Report::default() }
    }

    pub(super) fn omit(&mut self, omission: Omission) {
        *self.omissions.entry(omission).or_default() += 1;
    }

    /// Notes one comparison on `subject`: `None` if it was skipped, or else whether it held.
    pub(super) fn note(
        &mut self,
        law: Law,
        subject: &Subject,
        algorithm: &str,
        held: Option<bool>,
        evidence: impl FnOnce() -> String,
    ) {
        let tally = self.tallies.entry(law).or_default();
        match held {
            None => tally.skipped += 1,
            Some(true) => tally.held += 1,
            Some(false) => tally.broken += 1,
        }
        if held == Some(false) && tally.broken == 1 {
            let (algorithm, subject) = (algorithm.to_owned(), subject.clone());
            self.violations.push(Violation { law, algorithm, evidence: evidence(), subject });
        }
    }

    /// Drops the violations that repeat another up to renaming, and then all but the smallest.
    pub(super) fn keep_smallest(&mut self) {
        let mut violations = std::mem::take(&mut self.violations);
        violations.sort_by_cached_key(|it| (it.law, it.subject.program.size()));
        for run in violations.chunk_by(|one, other| one.law == other.law) {
            if run[0].law == Law::Expectation {
                self.violations.extend(run.iter().take(KEPT_EXPECTATIONS).cloned());
                continue;
            }
            let mut seen = FxHashSet::default();
            let distinct =
                run.iter().filter(|it| seen.insert(print::canonical(&it.subject.program)));
            self.violations.extend(distinct.take(KEPT_PER_LAW).cloned());
        }
    }
}
