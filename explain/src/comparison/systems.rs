//! Who speaks in a comparison: a type system where its algorithms agree, and else an algorithm.

use typebench_algorithms::{Algorithm, Outcome, System};

use super::Entry;
use super::columns::{Mark, NO_ANSWER, TYPED, UNKNOWN};
use super::summary::mark;

pub const MYCROFT: &str = "Milner-Mycroft";
const MILNER: &str = "Milner";

/// An algorithm and its outcome.
pub type Run<'a> = (&'a dyn Algorithm, &'a Outcome);

/// What a system says of a program, or an algorithm that speaks for none.
pub struct Verdict {
    pub heading: String,
    pub is_between: bool,
    pub mark: Mark,
    /// The rounds of iteration that led to it.
    pub rounds: u32,
}

/// The runs that took the program. With a higher rank only `rank-n` does.
pub fn runs<'a>(entry: &'a Entry<'_>) -> Vec<Run<'a>> {
    let runs = entry.comparison.results.iter().map(|(by, outcome)| (*by, outcome));
    runs.filter(|(_, outcome)| mark(entry, outcome) != NO_ANSWER).collect()
}

/// The system that the algorithm decides. Neither of the two has programs of higher rank.
fn system(entry: &Entry<'_>, algorithm: &dyn Algorithm) -> Option<&'static str> {
    entry.comparison.class.and_then(|_| name(algorithm.system()))
}

fn name(system: System) -> Option<&'static str> {
    match system {
        System::MilnerMycroft => Some(MYCROFT),
        System::Milner => Some(MILNER),
        _ => None,
    }
}

/// Milner-Mycroft comes first and Milner last.
pub fn column_order(heading: &str) -> usize {
    usize::from(heading != MYCROFT) + usize::from(heading == MILNER)
}

/// Lines that say which algorithms ran for each system.
pub fn roster(algorithms: &[&dyn Algorithm]) -> Vec<String> {
    let of = |system| {
        let names = algorithms.iter().filter(|it| name(it.system()) == system).map(|it| it.name());
        Some(names.collect::<Vec<_>>().join(", ")).filter(|names| !names.is_empty())
    };
    let between = of(None).filter(|_| of(Some(MYCROFT)).is_some());
    let between = between.map(|it| format!("; {it} agrees unless it is named")).unwrap_or_default();
    let mycroft = of(Some(MYCROFT)).map(|names| format!("{MYCROFT} by {names}{between}"));
    mycroft
        .into_iter()
        .chain(of(Some(MILNER)).map(|names| format!("{MILNER} by {names}")))
        .collect()
}

/// A verdict for each system that has an algorithm among the runs, and for each other algorithm.
pub fn verdicts(entry: &Entry<'_>) -> Vec<Verdict> {
    let mut runs = runs(entry);
    if runs.is_empty() {
        runs.extend(entry.comparison.results.iter().map(|(by, outcome)| (*by, outcome)));
    }
    let mut columns: Vec<(&str, Vec<Run<'_>>)> = Vec::new();
    for run in runs {
        let heading = system(entry, run.0).unwrap_or(run.0.name());
        match columns.iter_mut().find(|column| column.0 == heading) {
            Some((_, members)) => members.push(run),
            None => columns.push((heading, vec![run])),
        }
    }
    let verdict = |(heading, members): (&str, Vec<Run<'_>>)| {
        // One algorithm's verdict is the system's, even if the others reach their limits.
        let marks: Vec<_> = members.iter().map(|run| mark(entry, run.1)).collect();
        let weight = |mark: &Mark| {
            (*mark != UNKNOWN, *mark == TYPED, marks.iter().filter(|&it| it == mark).count())
        };
        let mark = marks.iter().copied().max_by_key(weight).unwrap_or(NO_ANSWER);
        let agreeing = members.iter().zip(&marks).filter(|it| *it.1 == mark);
        let is_unanimous = agreeing.clone().count() == members.len();
        let rounds = agreeing.map(|(run, _)| run.1.iterations).find(|&it| it > 1);
        let rounds = rounds.filter(|_| is_unanimous || mark == TYPED).unwrap_or(0);
        let is_between = name(members[0].0.system()).is_none();
        Verdict { heading: heading.to_owned(), is_between, mark, rounds }
    };
    columns.into_iter().map(verdict).collect()
}

/// Whose one of the different answers for a definition is.
pub struct Speakers {
    /// The systems most of whose algorithms give it.
    pub systems: Vec<&'static str>,
    /// The algorithms that give it against their system, or that have none.
    pub algorithms: Vec<(Option<&'static str>, String)>,
}

impl Speakers {
    /// Those of `members`, who gave one answer. An algorithm that has not decided has no say
    /// against one that has. One between the systems goes without saying where it follows
    /// Milner-Mycroft.
    pub fn new(
        entry: &Entry<'_>,
        members: &[Run<'_>],
        all: &[Run<'_>],
        has_decided: impl Fn(&Outcome) -> bool,
    ) -> Speakers {
        let mut systems = vec![MYCROFT, MILNER];
        systems.retain(|&name| {
            let is_own = |run: &&Run<'_>| system(entry, run.0) == Some(name);
            let is_decided = all.iter().filter(is_own).any(|run| has_decided(run.1));
            let votes = |runs: &[Run<'_>]| {
                runs.iter().filter(is_own).filter(|run| has_decided(run.1) == is_decided).count()
            };
            2 * votes(members) > votes(all)
        });
        let algorithms = members.iter().map(|run| (system(entry, run.0), run.0.name().to_owned()));
        let algorithms =
            algorithms.filter(|(name, _)| !systems.contains(&name.unwrap_or(MYCROFT))).collect();
        Speakers { systems, algorithms }
    }

    /// Sorts answers as the columns are, each system's own before those of its algorithms.
    pub fn order(&self) -> (usize, bool) {
        let system = self.systems.first().copied().or_else(|| self.algorithms.first()?.0);
        (column_order(system.unwrap_or_default()), self.systems.is_empty())
    }

    /// The names of those algorithms.
    pub fn names(&self) -> String {
        self.algorithms.iter().map(|it| &*it.1).collect::<Vec<_>>().join(", ")
    }

    /// `Milner`, `both systems` or `Milner-Mycroft; Milner by w, m`
    pub fn label(&self) -> String {
        let mut parts: Vec<_> = match self.systems[..] {
            [_, _] => vec!["both systems".to_owned()],
            _ => self.systems.iter().map(|&it| it.to_owned()).collect(),
        };
        for system in [Some(MYCROFT), Some(MILNER), None] {
            let names = self.algorithms.iter().filter(|it| it.0 == system).map(|it| &*it.1);
            let names = names.collect::<Vec<_>>().join(", ");
            if !names.is_empty() {
                parts.push(system.map(|it| format!("{it} by ")).unwrap_or_default() + &names);
            }
        }
        parts.join("; ")
    }
}
