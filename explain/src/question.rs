//! A program as a person has put it: the text, how that is read, and how it is to be typed.

use typebench_algorithms::{Options, Problem};
use typebench_language::Program;
use typebench_language::syntax::{ParseOptions, Source, parse};

use crate::messages::{note_at, syntax_error};
use crate::{Message, readings};

/// The program in `source` and the notes on how it was read, or why it cannot be read.
pub fn read(source: &Source, reading: &ParseOptions) -> Result<(Program, Vec<Message>), Message> {
    let parsed = parse(source, reading).map_err(|error| {
        let error = syntax_error(source, &reading.assumptions, &error);
        match reading.reads_sml(source) {
            true => error,
            false => readings::refused_program(error, source, reading),
        }
    })?;
    let notes = parsed.notes.iter().map(|note| note_at(source, note.span, &note.to_string()));
    Ok((parsed.program, notes.collect()))
}

/// A [`Problem`], with the text that its answers refer to.
pub struct Question<'a> {
    pub(crate) source: &'a Source,
    pub(crate) reading: &'a ParseOptions,
    pub(crate) problem: Problem<'a>,
}

impl<'a> Question<'a> {
    /// Asks for the types of `program`, which was [`read`] from `source` with `reading`.
    pub fn new(
        source: &'a Source,
        reading: &'a ParseOptions,
        program: &'a Program,
        options: &Options,
    ) -> Question<'a> {
        Question { source, reading, problem: Problem::new(program, options) }
    }

    /// What the algorithms are given.
    pub fn problem(&self) -> &Problem<'a> {
        &self.problem
    }
}
