//! The notes on what a definition at the prompt does to the earlier ones.

use typebench_language::syntax::Syntax;

use super::snippet::{Draft, Level, Message};
use crate::table::cut_short;

/// That what may have been meant as a function's next clause is all of it now.
pub fn replaced(name: &str, syntax: Syntax) -> Message {
    let title =
        format!("this replaces the earlier definition of `{name}`, and adds no clause to it");
    let help = match syntax {
        Syntax::Haskell => "to give several clauses, put them between the lines `:{` and `:}`",
        Syntax::Ml => "to give several clauses, write them as one input",
    };
    Draft::new(Level::NOTE, &title).footer(Level::HELP, help).render()
}

/// That other definitions went with a replaced input.
pub fn lost(names: &[String]) -> Message {
    let names = format!("`{}`", names.join("`, `"));
    let title =
        format!("no longer defined, as part of the replaced input: {}", cut_short(&names, 200));
    Draft::new(Level::NOTE, &title).render()
}
