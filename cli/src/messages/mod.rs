//! Turns errors into text for people. Nothing here runs an algorithm or writes to the terminal.

mod limits;
mod mismatch;
mod mistake;
mod repl;
mod slips;
mod snippet;
mod systems;

use typebench_algorithms::{Algorithm, Outcome, Status};
use typebench_harness::diagnose::Diagnosis;
use typebench_harness::table::cut_short;
use typebench_language::syntax::{Source, SyntaxError};
use typebench_language::{BinderId, Program, Span};

pub use limits::limit_reached;
pub use mismatch::error_summary;
pub use repl::{lost, replaced};
use snippet::{Level, Message};
pub use systems::{advice, higher_rank};

/// A type in a message or a table is cut short after this many characters.
pub const LONGEST_TYPE: usize = 400;

/// Only this many messages of one kind are made.
const MOST_MESSAGES: usize = 20;

/// A program, and the text that it was read from.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub source: &'a Source,
    pub program: &'a Program,
}

/// The messages on what kept `algorithm` from typing a program, the errors first.
pub fn failures(
    subject: Subject<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
    diagnosis: &Diagnosis,
) -> Vec<String> {
    let Diagnosis { mistakes, undecided, typed_by, .. } = diagnosis;
    let errors =
        mistakes.iter().map(|it| mistake::mistake(subject, algorithm, outcome.verdict, it));
    let limits = undecided.iter().map(|it| limits::undecided(subject, algorithm, it, *typed_by));
    let mut messages: Vec<_> =
        errors.take(MOST_MESSAGES).chain(limits.take(MOST_MESSAGES)).collect();
    let left_out = mistakes.len() + undecided.len() - messages.len();
    messages.extend((left_out > 0).then(|| format!("... and {left_out} more")));

    let blocked = outcome.definitions.iter().filter(|it| it.status == Status::Blocked);
    let blocked: Vec<_> = blocked.map(|it| signature_name(subject.program, it.binder)).collect();
    if !blocked.is_empty() {
        let names = blocked.join(", ");
        let names = cut_short(&names, 200);
        messages.push(format!("note: left without a type, since they use the above: {names}"));
    }
    messages
}

/// `error: cause`
pub fn error_line(cause: &str) -> String {
    Message::new(Level::ERROR, cause).render()
}

/// `file:line:column`
pub fn place(source: &Source, span: Span) -> String {
    let (line, column) = source.position(span.start);
    format!("{}:{line}:{column}", source.name())
}

/// A one-line note about a place.
pub fn note_at(source: &Source, span: Span, text: &str) -> String {
    Message::new(Level::NOTE, &format!("{}: {text}", place(source, span))).render()
}

/// A syntax error with its source line, which may be one of the `--assume` texts.
pub fn syntax_error(source: &Source, assumptions: &[String], error: &SyntaxError) -> String {
    let assumption = error.assumption().and_then(|index| assumptions.get(index));
    let assumption = assumption.map(|text| Source::new("--assume", text.clone()));
    let source = assumption.as_ref().unwrap_or(source);
    if source.text().trim().is_empty() {
        return error_line(&format!("{}: {error}", source.name()));
    }
    let message = Message::new(Level::ERROR, &error.to_string()).at(source, error.span, "");
    error
        .help()
        .into_iter()
        .fold(message, |message, help| message.footer(Level::HELP, help))
        .render()
}

/// A name as it stands in a signature: an operator in brackets.
pub fn signature_name(program: &Program, binder: BinderId) -> std::borrow::Cow<'_, str> {
    let name = program.name(binder);
    let is_word = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
    if is_word { name.into() } else { format!("({name})").into() }
}
