//! The words for two types that cannot be made equal, wherever they meet.

use typebench_algorithms::{Conflict, Reason, TypeError};
use typebench_language::syntax::Source;
use typebench_language::{Name, Node, Program, TypeView};

use super::{short_place, sml, unsolved_cause};
use crate::Contrast;

/// A type in a title or a one-line summary is cut short after this many characters.
pub const LONGEST_PART: usize = 60;

/// The reason, the place and the cause, on one line.
pub fn error_summary(source: &Source, program: &Program, error: &TypeError) -> String {
    let cause = error.conflict.as_deref().map(|conflict| {
        let types = Contrast::in_program(program, conflict, LONGEST_PART, &[]);
        format!(": {}", cause(error.reason, conflict, &types))
    });
    let in_sml = error.unsolved.as_deref().filter(|_| program.is_sml()).map(sml::cause);
    let unsolved = || in_sml.or_else(|| unsolved_cause(error));
    let cause = cause.or_else(|| unsolved().map(|cause| format!(": {cause}")));
    format!(
        "{} at {}{}",
        error.reason.as_str(),
        short_place(source, error.span),
        cause.unwrap_or_default()
    )
}

/// Why the types differ, in a few words.
pub fn cause(reason: Reason, conflict: &Conflict, types: &Contrast) -> String {
    let Contrast { expected, found, expected_part, found_part, .. } = types;
    let nodes = [conflict.expected.part, conflict.found.part].map(|id| conflict.types.node(id));
    // The part that `is_it` picks, and the other one.
    let pick = |is_it: fn(Node) -> bool| match nodes.map(is_it) {
        [true, _] => Some((expected_part, found_part)),
        [_, true] => Some((found_part, expected_part)),
        _ => None,
    };
    let rigid = pick(|node| matches!(node, Node::Rigid(_)));
    match (reason, pick(|node| node == Node::Variable), rigid) {
        (Reason::Cycle, ..) => {
            format!(
                "`{expected}` would have to be at least as large as `{found}`, which contains it"
            )
        }
        (Reason::Induction, ..) => {
            format!("`{found}` would be nested in itself at `{expected}`, to any depth")
        }
        (Reason::Escape, ..) => format!("the data type `{found_part}` would escape its scope"),
        (_, variable, _) if conflict.impredicative => match variable {
            Some((variable, other)) if other.contains("forall") || other.contains('∀') => {
                format!("by predicativity, `{variable}` cannot stand for the polymorphic `{other}`")
            }
            _ => "by predicativity, a type variable cannot stand for a polymorphic type".to_owned(),
        },
        _ if conflict.escapes => match rigid {
            Some((rigid, _)) => format!("the signature's `{rigid}` would escape its scope"),
            None => "a variable of the signature would escape its scope".to_owned(),
        },
        (_, Some((variable, other)), _) => {
            format!("`{variable} = {other}` would be an infinite type")
        }
        _ if nodes.iter().all(|node| matches!(node, Node::Rigid(_))) => {
            format!("`{expected_part}` and `{found_part}` may stand for different types")
        }
        (_, _, Some((rigid, other))) if !mentions(other, rigid) => {
            format!("the signature's `{rigid}` stands for any type, not just `{other}`")
        }
        _ => format!("expected `{expected_part}`, found `{found_part}`"),
    }
}

fn mentions(ty: &str, variable: &str) -> bool {
    ty.split(|it: char| !(it.is_alphanumeric() || "_'".contains(it))).any(|word| word == variable)
}

/// What a spelling means that the program's text does not have.
pub fn homonym(name: Name, spelling: &str) -> String {
    match name.is_declared() {
        true if spelling.contains('.') => format!("`{spelling}` is the `{name}` of that module"),
        true => format!(
            "`{spelling}` is written `{name}` too, but comes from elsewhere: each signature has \
            its own variables"
        ),
        false => format!("`{name}` is the program's own type, and `{spelling}` the built-in one"),
    }
}
