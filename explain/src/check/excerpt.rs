//! Cuts an answer into its parts, and points at one of them in an error.

use typebench_language::Span;
use typebench_language::syntax::{Source, SyntaxError};

use crate::Message;
use crate::messages::{error_at, syntax_error};

/// What an answer is called in messages.
const ANSWER: &str = "--answer";

/// A stretch of an answer, which knows its place for the sake of errors.
#[derive(Clone, Copy)]
pub struct Excerpt<'a> {
    whole: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Excerpt<'a> {
    pub fn of(whole: &'a str) -> Excerpt<'a> {
        Excerpt { whole, start: 0, end: whole.len() }.slice(0, whole.len())
    }

    pub fn text(self) -> &'a str {
        &self.whole[self.start..self.end]
    }

    /// The part between two offsets of its text, without the spaces around it.
    pub fn slice(self, from: usize, to: usize) -> Excerpt<'a> {
        let part = &self.text()[from..to];
        let start = self.start + to - part.trim_start().len();
        Excerpt { start, end: start + part.trim().len(), ..self }
    }

    pub fn after(self, offset: usize) -> Excerpt<'a> {
        self.slice(offset, self.text().len())
    }

    /// All from its start to the end of a later one.
    pub fn up_to(self, later: Excerpt<'a>) -> Excerpt<'a> {
        Excerpt { end: later.end, ..self }
    }

    /// The parts between those `separators` that stand outside all brackets.
    pub fn split(self, separators: &[&str]) -> Vec<Excerpt<'a>> {
        let (mut parts, mut from, mut depth) = (Vec::new(), 0, 0_i64);
        for (offset, character) in self.text().char_indices() {
            depth += i64::from("([{".contains(character)) - i64::from(")]}".contains(character));
            let found = separators.iter().find(|it| self.text()[offset..].starts_with(**it));
            if let Some(separator) = found.filter(|_| depth == 0 && offset >= from) {
                parts.push(self.slice(from, offset));
                from = offset + separator.len();
            }
        }
        parts.push(self.after(from));
        parts
    }

    /// Whether it is one of `phrases`, in any case and perhaps with a full stop.
    pub fn says(self, phrases: &[&str]) -> bool {
        let text = self.text().trim_end_matches(['.', '!']).to_lowercase().replace(['-', '_'], " ");
        phrases.contains(&text.split_whitespace().collect::<Vec<_>>().join(" ").as_str())
    }

    /// An error that points at it.
    pub fn error(self, cause: &str) -> Message {
        let span = Span { start: self.start as u32, end: self.end as u32 };
        error_at(&Source::new(ANSWER, self.whole), span, cause, None)
    }

    /// The message on an error in a text that was `prefix` bytes followed by this one.
    pub fn syntax_error(self, prefix: usize, mut error: SyntaxError) -> Message {
        let moved = |offset: u32| {
            (self.start + (offset as usize).saturating_sub(prefix)).min(self.end) as u32
        };
        error.span = Span { start: moved(error.span.start), end: moved(error.span.end) };
        syntax_error(&Source::new(ANSWER, self.whole), &[], &error)
    }
}
