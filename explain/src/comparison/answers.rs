//! The different answers that the algorithms give for each definition.

use rustc_hash::FxHashMap;
use typebench_algorithms::{Context, Outcome, Status};
use typebench_language::{
    Canonicaliser, Lecture, Node, Printer, Relation, Scheme, TypeId, TypeView,
};

use super::Entry;
use super::columns::{LESS_GENERAL, Mark, NO_ANSWER, TYPED, UNKNOWN, UNTYPABLE};
use super::systems::{Run, Speakers, runs};
use crate::messages::{self, short_place, signature_name};
use crate::table::cut_short;

/// The names of the definitions that share an error are cut short after this many characters.
const LONGEST_NAMES: usize = 60;

/// What some algorithms say of an unknown, or of a definition and those that share its error.
pub struct Answer {
    pub mark: Mark,
    pub text: String,
    /// Where its error is.
    pub place: Option<String>,
    /// Who says so, unless all do.
    pub speakers: Option<Speakers>,
    /// The name of each algorithm that does.
    pub names: Vec<String>,
}

impl Answer {
    /// Whether it is a system's, and not only that of some algorithms.
    pub fn is_of_a_system(&self) -> bool {
        self.speakers.as_ref().is_none_or(|it| !it.systems.is_empty())
    }

    fn new(mark: Mark, text: String, members: &[Run<'_>], speakers: Option<Speakers>) -> Answer {
        let names = members.iter().map(|run| run.0.name().to_owned()).collect();
        Answer { mark, text, place: None, speakers, names }
    }
}

/// The answers for each definition, and then for each unknown on which the algorithms differ.
pub fn all(entry: &Entry<'_>) -> Vec<Vec<Answer>> {
    let (program, runs) = (entry.question.problem.program(), runs(entry));
    let definitions = runs.first().map_or(&[][..], |(_, outcome)| &outcome.definitions);
    let mut all: Vec<_> =
        (0..definitions.len()).map(|index| for_definition(entry, &runs, index)).collect();

    // An error leaves a whole group without types. It is shown once, with all their names.
    let mut subjects: FxHashMap<_, Vec<_>> = FxHashMap::default();
    let key = |answer: &Answer| (answer.text.clone(), answer.names.clone());
    let is_failure = |answer: &Answer| matches!(answer.mark, UNTYPABLE | UNKNOWN | NO_ANSWER);
    for (answers, definition) in all.iter_mut().zip(definitions) {
        answers.retain(|answer| {
            !is_failure(answer) || {
                let names = subjects.entry(key(answer)).or_default();
                names.push(signature_name(program, definition.binder));
                names.len() == 1
            }
        });
    }
    for answer in all.iter_mut().flatten().filter(|answer| is_failure(answer)) {
        let names = subjects[&key(answer)].join(", ");
        answer.text = format!("{}: {}", cut_short(&names, LONGEST_NAMES), answer.text);
    }

    let unknowns = (0..program.unknowns().len()).map(|index| for_unknown(entry, &runs, index));
    all.extend(unknowns.filter(|answers| answers.len() > 1));
    for answers in &mut all {
        answers.sort_by_key(|answer| answer.speakers.as_ref().map(Speakers::order));
    }
    all
}

/// Each value that `key` gives, with the runs that have it.
fn agreement_groups<'a, Key: PartialEq>(
    runs: &[Run<'a>],
    key: impl Fn(&'a Outcome) -> Option<Key>,
) -> Vec<(Key, Vec<Run<'a>>)> {
    let mut groups: Vec<(Key, Vec<_>)> = Vec::new();
    for &run in runs {
        let Some(key) = key(run.1) else { continue };
        match groups.iter_mut().find(|(other, _)| *other == key) {
            Some((_, members)) => members.push(run),
            None => groups.push((key, vec![run])),
        }
    }
    groups
}

/// The text of an answer without a type is only its cause.
fn for_definition(entry: &Entry<'_>, runs: &[Run<'_>], index: usize) -> Vec<Answer> {
    let (source, program) = (entry.question.source, entry.question.problem.program());
    let groups = agreement_groups(runs, |outcome| {
        let status = &outcome.definitions[index].status;
        let open = outcome
            .context
            .as_ref()
            .map(|it| open_type(it, it.definitions[index].1, program.notation()));
        let cause = status.scheme().is_none().then(|| cause(entry, outcome, index));
        Some((status, open, cause))
    });
    let has_decided = |outcome: &Outcome| {
        matches!(outcome.definitions[index].status, Status::Typed(_) | Status::Untypable)
    };
    let schemes = || groups.iter().filter_map(|((status, ..), _)| status.scheme());
    let answers = groups.iter().map(|((status, open, cause), members)| {
        let (outcome, cause) = (members[0].1, cause.clone().unwrap_or_default());
        let definition = &outcome.definitions[index];
        let (mark, text) = match status {
            Status::Typed(scheme) => {
                let exceeds = |other: &Scheme| other != scheme && other.subsumes(scheme);
                // Types of one shape differ in which of their variables are unknowns.
                let has_twin = schemes().filter(|&other| other == scheme).count() > 1;
                let is_less = schemes().any(exceeds) || has_twin && is_less_general(entry, outcome);
                let ty = open.clone().unwrap_or_else(|| messages::spelt(program, scheme));
                (
                    if is_less { LESS_GENERAL } else { TYPED },
                    messages::typing(program, definition.binder, &ty),
                )
            }
            Status::Untypable => (UNTYPABLE, cause),
            Status::Unknown => (UNKNOWN, cause),
            _ => (NO_ANSWER, cause),
        };
        let place = outcome.error_of(definition).map(|error| short_place(source, error.span));
        let speakers =
            (members.len() < runs.len()).then(|| Speakers::new(entry, members, runs, has_decided));
        Answer { place, ..Answer::new(mark, text, members, speakers) }
    });
    answers.collect()
}

fn for_unknown(entry: &Entry<'_>, runs: &[Run<'_>], index: usize) -> Vec<Answer> {
    let program = entry.question.problem.program();
    let name = program.unknowns()[index];
    let solution =
        |context: &Context| open_type(context, context.unknowns[index].1, program.notation());
    let groups = agreement_groups(runs, |outcome| outcome.context.as_ref().map(solution));
    let answers = groups.into_iter().map(|(ty, members)| {
        let mark = if is_less_general(entry, members[0].1) { LESS_GENERAL } else { TYPED };
        let text = match ty == name.as_str() {
            true => format!("{name} stays unknown"),
            false => format!("{name} = {ty}"),
        };
        let speakers = Speakers::new(entry, &members, runs, |it| it.verdict.is_decided());
        Answer::new(mark, text, &members, Some(speakers))
    });
    answers.collect()
}

fn is_less_general(entry: &Entry<'_>, outcome: &Outcome) -> bool {
    entry.comparison.relation_to_best(outcome) == Some(Relation::LessGeneral)
}

/// A type in terms of the unknowns. Its own variables are named without regard to other types.
fn open_type(context: &Context, ty: TypeId, notation: Option<Lecture>) -> String {
    let mut canonicaliser = Canonicaliser::default();
    let mut copy = |id| canonicaliser.add(&context.types, id);
    let unknowns: Vec<_> = context.unknowns.iter().map(|&(name, id)| (name, copy(id))).collect();
    let (ty, types) = (copy(ty), canonicaliser.finish());
    let mut printer = Printer::new(&types).in_notation(notation);
    for (name, solution) in unknowns {
        match types.node(solution) {
            Node::Variable => printer.name(solution, name.as_str()),
            _ => printer.reserve(name.as_str()),
        }
    }
    printer.print(ty)
}

/// The error or the limit that left the definition with this index without a type.
fn cause(entry: &Entry<'_>, outcome: &Outcome, index: usize) -> String {
    let definition = &outcome.definitions[index];
    match (outcome.error_of(definition), outcome.limit_of(definition)) {
        (Some(error), _) => {
            messages::error_summary(entry.question.source, entry.question.problem.program(), error)
        }
        (_, Some(undecided)) => format!("no verdict within {}", messages::limit_reached(undecided)),
        _ if definition.status == Status::Blocked => {
            "uses a definition that has no type".to_owned()
        }
        _ => definition.status.as_str().to_owned(),
    }
}
