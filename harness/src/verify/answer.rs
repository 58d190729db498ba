//! Compares two outcomes for one program, and words one.

use typebench_algorithms::{Context, Outcome, Verdict, relate};
use typebench_language::{Program, Relation, Scheme};

use crate::table::cut_short;

/// Evidence shows this many characters of one answer or term.
const LONGEST_TEXT: usize = 400;

/// Whether verdicts and types are equal. `None` unless both are decided.
///
/// In an untypable program, the definitions that both could type are compared.
pub(super) fn are_equal(one: &Outcome, other: &Outcome) -> Option<bool> {
    let solves_alike = |(one, other): (&Context, &Context)| {
        (&one.types, &one.unknowns, &one.definitions)
            == (&other.types, &other.unknowns, &other.definitions)
    };
    (one.verdict.is_decided() && other.verdict.is_decided()).then(|| {
        one.verdict == other.verdict
            && all_pairs(one, other, is_same_type)
            && one.context.as_ref().zip(other.context.as_ref()).is_none_or(solves_alike)
    })
}

/// Equal types of higher rank may differ in whether two quantifiers share a variable.
pub(super) fn is_same_type(one: &Scheme, other: &Scheme) -> bool {
    one == other || (one.is_higher_rank() && relate(one, other) == Some(Relation::Equal))
}

/// Whether `general` types the program at least as generally as `special`, which did not refute it.
/// `None` unless both are decided.
pub(super) fn covers(general: &Outcome, special: &Outcome) -> Option<bool> {
    (general.verdict.is_decided() && special.verdict.is_decided())
        .then(|| general.verdict == Verdict::Typed && all_pairs(general, special, Scheme::subsumes))
}

fn all_pairs(one: &Outcome, other: &Outcome, holds: fn(&Scheme, &Scheme) -> bool) -> bool {
    let is_typed = one.verdict == Verdict::Typed;
    let mut pairs = one.definitions.iter().zip(&other.definitions);
    (!is_typed || one.definitions.len() == other.definitions.len())
        && pairs.all(|(one, other)| match one.status.scheme().zip(other.status.scheme()) {
            Some((first, second)) => one.binder == other.binder && holds(first, second),
            None => !is_typed,
        })
}

/// A line such as `milner: f :: Int -> a`.
pub(super) fn line(speaker: &str, program: &Program, outcome: &Outcome) -> String {
    let verdict = (outcome.verdict != Verdict::Typed).then(|| outcome.verdict.as_str().to_owned());
    let types = outcome.types().map(|(binder, ty)| format!("{} :: {ty}", program.name(binder)));
    let solutions = outcome.context.iter().flat_map(|context| {
        let mut printer = context.printer();
        context.unknowns.iter().map(move |&(name, ty)| format!("{name} = {}", printer.print(ty)))
    });
    let parts: Vec<_> = verdict.into_iter().chain(types).chain(solutions).collect();
    format!("{speaker}: {}", brief(&parts.join("; ")))
}

/// As much of the text as evidence shows.
pub(super) fn brief(text: &str) -> String {
    cut_short(text, LONGEST_TEXT).into_owned()
}
