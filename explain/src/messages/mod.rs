//! Errors and notes for people, with the lines of source that they are about.
//!
//! [`Inference::messages`](crate::Inference::messages) gives all those on a program. The public
//! functions here are for a front that words a part of one itself.

mod classes;
mod limits;
mod mark;
mod mismatch;
mod mistake;
mod repl;
mod slips;
mod sml;
mod snippet;
mod systems;

use typebench_algorithms::{Algorithm, J, Outcome, Status, System, Verdict};
use typebench_analysis::diagnose::{Diagnosis, Place};
use typebench_language::syntax::{SmlPrinter, Source, SyntaxError};
use typebench_language::{BinderId, Lecture, Program, Scheme, Span};

use crate::Question;
use crate::readings::haskell2010;
use crate::table::cut_short;
pub(crate) use classes::unsolved_cause;
pub use limits::limit_reached;
pub(crate) use limits::reading_limit;
pub use mark::{Mark, Severity};
pub(crate) use mismatch::error_summary;
pub use repl::{lost, replaced};
pub(crate) use sml::contrast as sml_contrast;
pub use snippet::Message;
use snippet::{Draft, Level};

/// A type in a message or a table is cut short after this many characters.
pub const LONGEST_TYPE: usize = 400;

/// Only this many messages of one kind are made.
const MOST_MESSAGES: usize = 20;
/// Advice takes further runs, which a program with more expressions than this is spared.
const LARGEST_ADVISED: usize = 50_000;

/// A program, and the text that it was read from.
#[derive(Clone, Copy)]
struct Subject<'a> {
    source: &'a Source,
    program: &'a Program,
}

/// What kept the program from being typed, and where the systems differ on it.
pub(crate) fn on_outcome(
    question: &Question<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
    place: Place,
) -> Vec<Message> {
    let mut messages = without_advice(question, algorithm, outcome, place);
    messages.extend(advice(question, algorithm, outcome));
    messages
}

/// What kept the program from being typed, and how else it can be read.
pub(crate) fn without_advice(
    question: &Question<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
    place: Place,
) -> Vec<Message> {
    let Question { source, problem, .. } = question;
    let program = problem.program();
    let diagnosis = Diagnosis::new(problem, algorithm, outcome, place);
    let mut messages = failures(Subject { source, program }, algorithm, outcome, &diagnosis);
    if let (Verdict::Unsupported, Some(span)) = (outcome.verdict, problem.higher_rank()) {
        messages.push(systems::higher_rank(source, span, algorithm));
    }
    if program.is_sml() {
        messages.extend(sml::dummy(Subject { source, program }, outcome));
    }
    messages.extend(crate::readings::of_program(question, algorithm, outcome));
    messages
}

/// The signatures that Milner typing would need, if the systems differ on the program.
pub(crate) fn advice(
    question: &Question<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
) -> Option<Message> {
    let Question { source, problem, .. } = question;
    let program = problem.program();
    let may_differ = match algorithm.system() {
        System::MilnerMycroft => outcome.verdict == Verdict::Typed,
        _ => outcome.verdict.is_decided(),
    };
    let (advice, language) = (may_differ && program.expression_count() <= LARGEST_ADVISED)
        .then(|| haskell2010::advice(question))??;
    Some(systems::advice(source, program, J.infer(problem).verdict, &advice, language))
}

/// The messages on what kept `algorithm` from typing a program, the errors first.
fn failures(
    subject: Subject<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
    diagnosis: &Diagnosis,
) -> Vec<Message> {
    let Diagnosis { mistakes, undecided, typed_by, .. } = diagnosis;
    let errors =
        mistakes.iter().map(|it| mistake::mistake(subject, algorithm, outcome.verdict, it));
    let limits = undecided.iter().map(|it| limits::undecided(subject, algorithm, it, *typed_by));
    let mut messages: Vec<_> =
        errors.take(MOST_MESSAGES).chain(limits.take(MOST_MESSAGES)).collect();
    let left_out = mistakes.len() + undecided.len() - messages.len();
    messages.extend((left_out > 0).then(|| Message::line(format!("... and {left_out} more"))));

    let blocked = outcome.definitions.iter().filter(|it| it.status == Status::Blocked);
    let blocked: Vec<_> = blocked.map(|it| signature_name(subject.program, it.binder)).collect();
    if !blocked.is_empty() {
        let names = blocked.join(", ");
        let names = cut_short(&names, 200);
        let note = format!("note: left without a type, since they use the above: {names}");
        messages.push(Message::line(note));
    }
    messages
}

/// `file:line:column`
fn place(source: &Source, span: Span) -> String {
    let (line, column) = source.position(span.start);
    format!("{}:{line}:{column}", source.passage(span.start).name)
}

/// The name of the file that holds `span`, unless that is the source's own.
pub(crate) fn other_file(source: &Source, span: Span) -> Option<&str> {
    Some(source.passage(span.start).name).filter(|&name| name != source.name())
}

/// `line:column`, after the file if that is another than the source's own.
pub(crate) fn short_place(source: &Source, span: Span) -> String {
    let (line, column) = source.position(span.start);
    other_file(source, span).map_or_else(|| format!("{line}:{column}"), |_| place(source, span))
}

/// A one-line note about a place.
pub(crate) fn note_at(source: &Source, span: Span, text: &str) -> Message {
    let note = Message::note(&format!("{}: {text}", place(source, span)));
    match span.start as usize <= source.text().len() {
        true => note.marking(Mark::new(source, span, Severity::Note, text.to_owned())),
        false => note,
    }
}

/// An error with the source line that it is about, and what may help.
pub fn error_at(source: &Source, span: Span, title: &str, help: Option<String>) -> Message {
    let message = Draft::new(Level::ERROR, title).at(source, span, "");
    help.into_iter().fold(message, |message, help| message.footer(Level::HELP, help)).render()
}

/// A syntax error with its source line, which may be one of the `--assume` texts.
pub fn syntax_error(source: &Source, assumptions: &[String], error: &SyntaxError) -> Message {
    let assumption = error.assumption().and_then(|index| assumptions.get(index));
    let assumption = assumption.map(|text| Source::new("--assume", text.clone()));
    let source = assumption.as_ref().unwrap_or(source);
    if source.text().trim().is_empty() {
        return Message::error(format!("{}: {error}", source.name()));
    }
    let message = Draft::new(Level::ERROR, &error.to_string()).at(source, error.span, "");
    error
        .help()
        .into_iter()
        .fold(message, |message, help| message.footer(Level::HELP, help))
        .render()
}

/// What stands between a name and its type, in the notation of `program`.
pub(crate) fn colon(program: &Program) -> &'static str {
    program.notation().map_or("::", Lecture::colon)
}

/// A scheme in the notation of `program`.
pub(crate) fn spelt(program: &Program, scheme: &Scheme) -> String {
    if program.is_sml() {
        SmlPrinter::scheme(scheme)
    } else {
        scheme.display_in(program.notation())
    }
}

/// The line that gives a name its type, in the notation of `program`.
pub(crate) fn typing(program: &Program, binder: BinderId, ty: &str) -> String {
    let name = signature_name(program, binder);
    if program.is_sml() {
        format!("val {name} : {ty}")
    } else {
        format!("{name} {} {ty}", colon(program))
    }
}

/// A name as it stands in a signature: an operator in brackets.
pub fn signature_name(program: &Program, binder: BinderId) -> std::borrow::Cow<'_, str> {
    let name = program.name(binder);
    let is_word =
        program.plain_name(binder).starts_with(|first: char| first.is_alphabetic() || first == '_');
    if is_word || program.is_sml() { name.into() } else { format!("({name})").into() }
}
