//! A program as a person has put it: the text, how that is read, and how it is to be typed.

use std::sync::OnceLock;

use typebench_algorithms::{Algorithm, Options, Problem, RankN};
use typebench_language::Program;
use typebench_language::syntax::{Note, NoteKind, ParseOptions, Source, parse};

use crate::messages::{note_at, reading_limit, syntax_error};
use crate::readings::haskell2010::SecondReading;
use crate::readings::syntaxes;
use crate::table::cut_short;
use crate::{Message, readings};

/// A note quotes at most this many characters.
const LONGEST_CAUSE: usize = 30;

/// The program in `source` and the notes on how it was read, or why it cannot be read.
pub fn read(source: &Source, reading: &ParseOptions) -> Result<(Program, Vec<Message>), Message> {
    let parsed = parse(source, reading).map_err(|error| {
        let note = syntaxes::of_refusal(source, reading, &error);
        let limit = reading_limit(source, &error);
        let error = syntax_error(source, &reading.assumptions, &error);
        let error = note.iter().fold(error, Message::and);
        match reading.reads_sml(source) {
            true => limit.unwrap_or(error),
            false => readings::refused_program(error, source, reading),
        }
    })?;
    let notes = parsed.notes.iter().map(|note| note_at(source, note.span, &worded(source, note)));
    let notes = notes.chain(syntaxes::of_program(source, reading, &parsed.program)).collect();
    Ok((parsed.program, notes))
}

/// The note's words, with the text that made the reader turn to classes.
fn worded(source: &Source, note: &Note) -> String {
    let cause = source.text().get(note.span.range()).and_then(|text| text.lines().next());
    match (note.kind, cause) {
        (NoteKind::ReadWithClasses, Some(cause)) => {
            format!(
                "read as haskell2010, with classes, because of `{}`",
                cut_short(cause, LONGEST_CAUSE)
            )
        }
        _ => note.to_string(),
    }
}

/// A [`Problem`], with the text that its answers refer to.
pub struct Question<'a> {
    pub(crate) source: &'a Source,
    pub(crate) reading: &'a ParseOptions,
    pub(crate) problem: Problem<'a>,
    /// Made when a note or advice first asks for it.
    pub(crate) second_reading: OnceLock<Box<SecondReading>>,
}

impl<'a> Question<'a> {
    /// Asks for the types of `program`, which was [`read`] from `source` with `reading`.
    pub fn new(
        source: &'a Source,
        reading: &'a ParseOptions,
        program: &'a Program,
        options: &Options,
    ) -> Question<'a> {
        let problem = Problem::new(program, options);
        Question { source, reading, problem, second_reading: OnceLock::new() }
    }

    /// The algorithm whose working is shown if none is chosen: the one that the notation's lecture
    /// teaches, or `rank-n` for a program that needs it.
    pub fn algorithm_to_explain(&self) -> &'static dyn Algorithm {
        match self.problem.higher_rank() {
            Some(_) => &RankN,
            None => crate::working::taught_in(self.reading.notation),
        }
    }

    /// What the algorithms are given.
    pub fn problem(&self) -> &Problem<'a> {
        &self.problem
    }
}
