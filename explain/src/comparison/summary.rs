//! What a comparison says of a program as a whole.

use typebench_algorithms::{Outcome, Verdict};
use typebench_analysis::compare::Class;
use typebench_language::Relation;

use super::Entry;
use super::columns::{LESS_GENERAL, Mark, NO_ANSWER, TYPED, UNKNOWN, UNTYPABLE};
use crate::working::document::{Text, say};

/// Each class with its meaning in English and in German, those that separate the systems first.
pub const CLASSES: [(Option<Class>, &str, &str); 6] = [
    (
        Some(Class::IterativeOnly),
        "Milner rejects, Milner-Mycroft types",
        "Milner lehnt ab, Milner-Mycroft typisiert",
    ),
    (
        Some(Class::MoreGeneral),
        "both type, Milner less generally",
        "beide typisieren, Milner weniger allgemein",
    ),
    (
        Some(Class::Open),
        "a limit was reached, so the class is not known",
        "eine Schranke wurde erreicht; die Klasse ist unbekannt",
    ),
    (Some(Class::Untypable), "no type in either system", "in keinem der Systeme ein Typ"),
    (None, "only rank-n reads the annotations", "nur rank-n liest die Annotationen"),
    (Some(Class::Same), "both type, with equal types", "beide typisieren, mit gleichen Typen"),
];

pub fn class_name(class: Option<Class>) -> &'static str {
    class.map_or("higher-rank", Class::as_str)
}

pub fn mark(entry: &Entry<'_>, outcome: &Outcome) -> Mark {
    match (outcome.verdict, entry.comparison.relation_to_best(outcome)) {
        (Verdict::Typed, Some(Relation::LessGeneral)) => LESS_GENERAL,
        (Verdict::Typed, _) => TYPED,
        (Verdict::Untypable, _) => UNTYPABLE,
        (Verdict::Unknown, _) => UNKNOWN,
        _ => NO_ANSWER,
    }
}

/// Which algorithm refutes the program where others reach their limits.
pub fn limits(Entry { comparison, .. }: &Entry<'_>) -> Option<Text> {
    if comparison.is_runaway {
        return Some(say(
            "runaway: iteration reaches its limit, and semiunify refutes it",
            "die Iteration erreicht ihre Schranke, und semiunify widerlegt das Programm",
        ));
    }
    comparison.needs_induction.then(|| say(
        "iterative and semiunify reach their limits, and inductive refutes it",
        "iterative und semiunify erreichen ihre Schranken, und inductive widerlegt das Programm",
    ))
}
