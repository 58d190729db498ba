//! Runs algorithms side by side, and classifies programs.

pub(crate) mod matching;

use std::borrow::Cow;
use std::fmt;

use typebench_algorithms::{
    Algorithm, Inductive, Iterative, Milner, Outcome, Problem, SemiUnify, Verdict,
};
use typebench_language::Relation;

use matching::subsumes;

/// How Milner typing and Milner-Mycroft typing treat a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Class {
    /// Both type it, with equal types.
    Same,
    /// Both type it, and Milner-Mycroft typing is strictly more general: for some definition, or in
    /// what it asks of the unknowns.
    MoreGeneral,
    /// Milner rejects it, and Milner-Mycroft types it.
    IterativeOnly,
    /// `iterative`, `semiunify` or `inductive` refutes it.
    Untypable,
    /// A limit was reached before one of the others was shown.
    Open,
}

impl Class {
    /// Every class, in the order of tables.
    pub const ALL: [Class; 5] =
        [Class::Same, Class::MoreGeneral, Class::IterativeOnly, Class::Untypable, Class::Open];

    /// The class, from the outcomes of `milner`, `iterative` and `semiunify`, or of `inductive` in
    /// the place of either of the last two. A program with a higher-rank annotation has none.
    pub fn of(milner: &Outcome, iterative: &Outcome, semiunify: &Outcome) -> Option<Class> {
        let mycroft = if iterative.verdict.is_decided() { iterative } else { semiunify };
        Some(match (milner.verdict, mycroft.verdict) {
            (Verdict::Unsupported, _) => return None,
            (_, Verdict::Untypable) => Class::Untypable,
            (Verdict::Untypable, Verdict::Typed) => Class::IterativeOnly,
            (Verdict::Typed, Verdict::Typed) => match relation(milner, mycroft) {
                Some(Relation::Equal) => Class::Same,
                _ => Class::MoreGeneral,
            },
            _ => Class::Open,
        })
    }

    /// The class called `name`.
    pub fn named(name: &str) -> Option<Class> {
        Class::ALL.into_iter().find(|class| class.as_str() == name)
    }

    /// Its name in output.
    pub fn as_str(self) -> &'static str {
        match self {
            Class::Same => "same",
            Class::MoreGeneral => "more-general",
            Class::IterativeOnly => "iterative-only",
            Class::Untypable => "untypable",
            Class::Open => "open",
        }
    }

    /// Whether Milner-Mycroft typing gives its programs a type.
    pub fn is_typable(self) -> bool {
        self == Class::Same || self.separates()
    }

    /// Whether its programs tell the two systems apart.
    pub fn separates(self) -> bool {
        matches!(self, Class::MoreGeneral | Class::IterativeOnly)
    }
}

impl fmt::Display for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_str())
    }
}

/// How the types of `first` relate to those of `second`, if both typed the same program. What
/// became of its unknowns counts, and so does which variables of a type are theirs.
pub fn relation(first: &Outcome, second: &Outcome) -> Option<Relation> {
    (first.verdict == Verdict::Typed && second.verdict == Verdict::Typed).then(|| {
        let pairs = first.types().zip(second.types());
        let contexts = first.context.as_ref().zip(second.context.as_ref());
        let of_unknowns = contexts.map_or(Relation::Equal, |(one, other)| {
            Relation::from_subsumptions(subsumes(one, other), subsumes(other, one))
        });
        pairs.map(|((_, one), (_, other))| one.relation(other)).fold(of_unknowns, Relation::and)
    })
}

/// What several algorithms say of one program.
///
/// ```
/// use typebench_algorithms::{ALGORITHMS, Options, Problem};
/// use typebench_analysis::compare::{Class, Comparison};
/// use typebench_language::syntax::parse_haskell;
///
/// let program = parse_haskell("f x = f 1").unwrap();
/// let comparison = Comparison::new(&Problem::new(&program, &Options::default()), ALGORITHMS);
/// assert_eq!(comparison.class, Some(Class::MoreGeneral));
/// ```
#[non_exhaustive]
pub struct Comparison<'a> {
    /// Each algorithm that was asked for, with its outcome.
    pub results: Vec<(&'a dyn Algorithm, Outcome)>,
    /// The program's class, whichever algorithms were asked for.
    pub class: Option<Class>,
    /// The rounds that `iterative` took.
    pub iterations: u32,
    /// Whether `iterative` reached a limit and `semiunify` refuted the program.
    pub is_runaway: bool,
    /// Whether both of those reached a limit and `inductive` refuted it.
    pub needs_induction: bool,
}

impl<'a> Comparison<'a> {
    /// Runs `algorithms`, and whichever others the class depends on.
    pub fn new(problem: &Problem<'_>, algorithms: &[&'a dyn Algorithm]) -> Comparison<'a> {
        let results: Vec<_> = algorithms.iter().map(|&it| (it, it.infer(problem))).collect();
        let outcome = |wanted: &dyn Algorithm| {
            let known = results.iter().find(|(algorithm, _)| algorithm.name() == wanted.name());
            known.map_or_else(|| Cow::Owned(wanted.infer(problem)), |(_, it)| Cow::Borrowed(it))
        };
        let (milner, iterative) = (outcome(&Milner), outcome(&Iterative));
        let semiunify = (iterative.verdict == Verdict::Unknown).then(|| outcome(&SemiUnify));
        let is_open = semiunify.as_ref().is_some_and(|it| it.verdict == Verdict::Unknown);
        let inductive = is_open.then(|| outcome(&Inductive));
        let last = inductive.as_ref().or(semiunify.as_ref()).unwrap_or(&iterative);
        let class = Class::of(&milner, &iterative, last);
        let needs_induction = inductive.is_some_and(|it| it.verdict == Verdict::Untypable);
        let is_runaway = semiunify.is_some_and(|it| it.verdict == Verdict::Untypable);
        let iterations = iterative.iterations;
        Comparison { results, class, iterations, is_runaway, needs_induction }
    }

    /// The outcome of the algorithm called `name`, if it was asked for.
    pub fn outcome(&self, name: &str) -> Option<&Outcome> {
        self.results.iter().find(|(algorithm, _)| algorithm.name() == name).map(|(_, it)| it)
    }

    /// How `outcome`'s types relate to the most general ones among the results.
    pub fn relation_to_best(&self, outcome: &Outcome) -> Option<Relation> {
        let best = self.results.iter().map(|(_, other)| other).fold(outcome, |best, other| {
            if relation(other, best) == Some(Relation::MoreGeneral) { other } else { best }
        });
        relation(outcome, best)
    }
}
