//! The words for a program in Standard ML, where they are not Haskell's.

use typebench_algorithms::{Conflict, Outcome, TypeError, Unsolved};
use typebench_language::classes::{head_name, standard};
use typebench_language::syntax::SmlPrinter;
use typebench_language::{Node, TypeView};

use super::slips::quoted;
use super::snippet::{Draft, Level, Message};
use super::{LONGEST_TYPE, Subject, mismatch, note_at};
use crate::Contrast;
use crate::table::cut_short;

/// Why a name has a less general type than its text suggests.
pub(super) const ONE_TYPE: &str = "a type variable is not generalised if it comes from an overloaded \
    operator such as `+`,\nor from an expression that is not a value; if nothing up to the next \
    top-level `;` decides it,\nit becomes `int` or a dummy type";

/// The two types of a conflict.
pub(crate) fn contrast(conflict: &Conflict, longest: usize) -> Contrast {
    let (mut printer, Conflict { expected, found, .. }) =
        (SmlPrinter::new(&conflict.types), conflict);
    let [expected, found, expected_part, found_part] =
        [expected.whole, found.whole, expected.part, found.part]
            .map(|id| cut_short(&printer.print(id), longest).into_owned());
    Contrast { expected, found, expected_part, found_part, homonyms: Vec::new() }
}

/// Which type lacks equality or an overloaded operator.
pub(super) fn cause(&Unsolved { ref types, predicate, .. }: &Unsolved) -> String {
    let ty = types.spine(predicate).1.pop().unwrap_or(predicate);
    let text = cut_short(&SmlPrinter::new(types).print(ty), LONGEST_TYPE).into_owned();
    match (head_name(types, predicate), types.node(ty)) {
        (Some(class), Node::Rigid(_)) if class == standard("Eq") => {
            format!("`{text}` need not admit equality, as `'{text}` would")
        }
        (Some(class), _) if class == standard("Eq") => format!("`{text}` does not admit equality"),
        (Some(class), _) if class == standard("Ord") => {
            format!("only `int`, `real`, `char` and `string` have an order, and not `{text}`")
        }
        (Some(class), _) if class == standard("Num") => {
            format!("only `int` and `real` have arithmetic, and not `{text}`")
        }
        _ => "another error keeps a type here from being decided".to_owned(),
    }
}

pub(super) fn unsolved<'a>(
    subject: Subject<'a>,
    heading: &str,
    error: &TypeError,
    unsolved: &Unsolved,
) -> Draft<'a> {
    let label = format!("{} needs that", quoted(subject, unsolved.origin));
    let title = format!("{heading}: {}", cause(unsolved));
    Draft::new(Level::ERROR, &title).at(subject.source, error.span, &label)
}

/// A name whose type mentions a data type that is declared after it, or inside it.
pub(super) fn escape<'a>(
    Subject { source, .. }: Subject<'a>,
    heading: &str,
    error: &TypeError,
    conflict: &Conflict,
) -> Draft<'a> {
    let types = contrast(conflict, LONGEST_TYPE);
    let title = format!("{heading}: {}", mismatch::cause(error.reason, conflict, &types));
    let label = format!("this would have type `{}`", types.found);
    let mut message = Draft::new(Level::ERROR, &title).at(source, error.span, &label);
    if let Some(declaration) = conflict.found.origin {
        let label = format!("but `{}` exists only from here on", types.found_part);
        message = message.at(source, declaration, &label);
    }
    message.footer(Level::HELP, "declare the data type first, outside that `val` or `fun`")
}

/// The note that a type has a dummy, for which a compiler gives a warning.
pub(super) fn dummy(
    Subject { source, program }: Subject<'_>,
    outcome: &Outcome,
) -> Option<Message> {
    let (binder, _) = outcome.types().find(|(_, scheme)| SmlPrinter::has_dummy(scheme))?;
    let text = "`_a` is a dummy type, for variables that the value restriction keeps from being \
        generalised; a compiler makes up a different one for each";
    Some(note_at(source, program.binder(binder).span, text))
}
