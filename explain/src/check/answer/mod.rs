//! Turns an answer, as a student types it, into a verdict in words, a type or a substitution.
//!
//! No type is parsed here. `markup` takes off LaTeX and Markdown, `statements` cuts the rest into
//! claims, `verdict` knows those in words, and `preamble` and `reason` find the words around a
//! claim. `spelling` then respells a type for the program's own parser, once for each way to read
//! it, and `bindings` and `renaming` do so for a substitution.

mod bindings;
mod definitions;
mod excerpt;
mod markup;
mod names;
mod preamble;
mod reason;
mod renaming;
mod spelling;
mod statements;
mod translation;
mod verdict;

pub use bindings::{Reader, as_part};
pub use definitions::Definitions;
pub use excerpt::{Excerpt, Respelt};
pub use markup::plain;
pub use renaming::renamings;
pub use spelling::{Reading, readings};
pub use statements::{Claim, Statement, Typing, claim, statements};
pub use translation::Spelt;
pub use verdict::denies_unifier;

use crate::Message;
use crate::messages::LONGEST_TYPE;
use crate::table::cut_short;

/// The refusal of an answer whose grade depends on how a word of it is read. Each of the two
/// `readings` is what the word then means, and a spelling of the answer that can only mean that.
pub fn ambiguity(word: Excerpt<'_>, readings: [(&str, Excerpt<'_>); 2]) -> Message {
    let [one, other] = readings.map(|(meaning, text)| {
        format!("`{}` if it is {meaning}", cut_short(&text.on_one_line(), LONGEST_TYPE))
    });
    word.error(&format!("`{}` is ambiguous here: write {one}, or {other}", word.text()))
}
