//! Reads Standard ML.
//!
//! `lexer` and `parser` build the `tree`, and `lower` resolves its names while it builds the core.
//! SML's own rules become classes, which every algorithm and the checker know already: see
//! `lower/classes.rs`. What `#1` and `+` mean depends on types, so a program that has them is
//! lowered twice, with a `forecast` of those types in between.

mod basis;
mod error;
mod forecast;
mod lexer;
mod lower;
mod parser;
mod print;
mod records;
mod scope;
mod table;
mod tree;

pub use error::SmlError;
pub use print::SmlPrinter;

use super::error::Fallible;
use super::{Note, NoteKind, ParseOptions, Parsed};
use crate::Span;

pub(super) fn read(text: &str, options: &ParseOptions) -> Fallible<Parsed> {
    super::check_length(text)?;
    if !options.assumptions.is_empty() {
        return error::unsupported("--assume", Span::default());
    }
    if options.link_prelude {
        return error::unsupported("evaluation", Span::default());
    }
    let (tree, units) = parser::program(text)?;
    let (mut lowered, mut notes) = (lower::program(&tree, &units, None)?, Vec::new());
    if !lowered.sites.is_empty() {
        let forecast = forecast::of(&lowered);
        let note = |span| Note { kind: NoteKind::ToleratedEscape, span };
        notes.extend(forecast.tolerated_escape.map(note));
        lowered = lower::program(&tree, &units, Some(&forecast))?;
    }
    Ok(Parsed { program: lowered.program, notes })
}
