//! What is said beside a proof, or in its place.

use std::path::Path;

use typebench_algorithms::Verdict;
use typebench_explain::Message;
use typebench_explain::messages::{error_at, limit_reached};
use typebench_language::syntax::Source;

use crate::prove::{Proof, Refusal};

/// Why `typebench prove` writes nothing for the program in `source`.
pub fn refusal(source: &Source, refusal: &Refusal) -> Message {
    let help = match refusal {
        Refusal::LocalLet(_) => Some("move the binding to the top level".to_owned()),
        Refusal::Signature(_) => {
            Some("--ignore-signatures leaves out those of bindings".to_owned())
        }
        Refusal::Undecided(Some(limit)) => Some(format!("raise {}", limit_reached(limit))),
        _ => None,
    };
    let title = format!("no proof: {refusal}");
    match refusal.span() {
        Some(span) => error_at(source, span, &title, help),
        None => Message::error(format!("{}: {title}", source.name())),
    }
}

/// What the file at `path` proves, and how to check it.
pub fn written(proof: &Proof, path: &Path) -> String {
    let claim = match proof.verdict() {
        Verdict::Typed => "has the types that `infer` reports",
        _ => "has no Milner-Mycroft type",
    };
    let stem = path.file_name().and_then(|it| it.to_str()?.strip_suffix(".v")).unwrap_or_default();
    let is_module = stem.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && stem.chars().all(|it| it.is_alphanumeric() || "_'".contains(it));
    let advice = if is_module {
        "coqc checks it"
    } else {
        "coqc checks it only under a name such as Proof.v"
    };
    format!("{} proves that the program {claim}; {advice}", path.display())
}
