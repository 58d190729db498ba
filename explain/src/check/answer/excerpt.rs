//! Cuts and respells an answer, and points at what was typed in an error.

use std::ops::Range;

use typebench_language::Span;
use typebench_language::syntax::{Source, SyntaxError};

use crate::Message;
use crate::messages::{error_at, syntax_error};

/// What an answer is called in messages.
const ANSWER: &str = "--answer";

/// A text that was made from an answer, and knows where each of its bytes came from.
pub struct Respelt<'a> {
    typed: &'a str,
    text: String,
    origins: Vec<Span>,
}

impl<'a> Respelt<'a> {
    /// An empty text, to be made from `typed`.
    pub fn new(typed: &'a str) -> Respelt<'a> {
        Respelt { typed, text: String::new(), origins: Vec::new() }
    }

    /// Adds `text` in the place of the bytes `origin` of what was typed.
    pub fn push(&mut self, text: &str, origin: Range<usize>) {
        self.text += text;
        self.origins.resize(self.text.len(), Span::new(origin.start as u32, origin.end as u32));
    }

    pub fn append(&mut self, part: Excerpt<'_>) {
        self.text += part.text();
        self.origins.extend(&part.whole.origins[part.start..part.end]);
    }

    pub fn all(&self) -> Excerpt<'_> {
        Excerpt { whole: self, start: 0, end: self.text.len() }.after(0)
    }
}

/// A stretch of an answer, which knows its place for the sake of errors.
#[derive(Clone, Copy)]
pub struct Excerpt<'a> {
    whole: &'a Respelt<'a>,
    start: usize,
    end: usize,
}

impl<'a> Excerpt<'a> {
    pub fn text(self) -> &'a str {
        &self.whole.text[self.start..self.end]
    }

    pub fn on_one_line(self) -> String {
        self.text().split_whitespace().collect::<Vec<_>>().join(" ")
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

    /// What it has before one of its parts.
    pub fn before(self, part: Excerpt<'_>) -> Excerpt<'a> {
        self.slice(0, part.start - self.start)
    }

    /// What it has after one of its parts.
    pub fn behind(self, part: Excerpt<'_>) -> Excerpt<'a> {
        self.after(part.end - self.start)
    }

    pub fn strip_prefix(self, prefix: &str) -> Option<Excerpt<'a>> {
        self.text().starts_with(prefix).then(|| self.after(prefix.len()))
    }

    /// It without the punctuation that may end a sentence.
    pub fn without_full_stop(self) -> Excerpt<'a> {
        self.slice(0, self.text().trim_end_matches(['.', '!', ',', ';', ' ']).len())
    }

    /// The parts between those `separators` that stand outside all brackets.
    pub fn split(self, separators: &[&str]) -> Vec<Excerpt<'a>> {
        let (mut parts, mut from, mut depth) = (Vec::new(), 0, 0);
        for (offset, character) in self.text().char_indices() {
            depth += nesting(character);
            let found = separators.iter().find(|it| self.text()[offset..].starts_with(**it));
            if let Some(separator) = found.filter(|_| depth == 0 && offset >= from) {
                parts.push(self.slice(from, offset));
                from = offset + separator.len();
            }
        }
        parts.push(self.after(from));
        parts
    }

    /// How many more brackets it opens than it closes.
    pub fn open_brackets(self) -> i64 {
        self.text().chars().map(nesting).sum()
    }

    /// The number of characters before it on its line.
    pub fn column(self) -> usize {
        self.whole.text[..self.start].chars().rev().take_while(|&it| it != '\n').count()
    }

    /// Its names and numbers, with their primes and their qualifiers.
    pub fn words(self) -> Vec<Excerpt<'a>> {
        let is_inside = |it: char| it.is_alphanumeric() || "_'′".contains(it);
        let (text, mut words, mut end) = (self.text(), Vec::new(), 0);
        while let Some(start) = text[end..].find(is_inside).map(|offset| end + offset) {
            let mut last = start;
            loop {
                end = text[last..].find(|it| !is_inside(it)).map_or(text.len(), |it| last + it);
                let next = text[end..].strip_prefix('.').unwrap_or_default();
                if !(text[last..].starts_with(char::is_uppercase)
                    && next.starts_with(char::is_alphabetic))
                {
                    break;
                }
                last = end + 1;
            }
            words.push(self.slice(start, end));
        }
        words
    }

    /// It with other texts in the place of some of its parts, which come in order.
    pub fn with<T: AsRef<str>>(
        self,
        changes: impl IntoIterator<Item = (Excerpt<'a>, T)>,
    ) -> Respelt<'a> {
        let (mut respelt, mut start) = (Respelt::new(self.whole.typed), self.start);
        for (part, text) in changes {
            respelt.append(Excerpt { start, end: part.start, ..self });
            respelt.push(text.as_ref(), part.span().range());
            start = part.end;
        }
        respelt.append(Excerpt { start, ..self });
        respelt
    }

    /// Whether it is one of `phrases`, in any case and perhaps with a full stop.
    pub fn says(self, phrases: &[&str]) -> bool {
        phrases.contains(&self.without_full_stop().on_one_line().to_lowercase().as_str())
    }

    /// Where it stands in what was typed.
    fn span(self) -> Span {
        let origins = &self.whole.origins;
        match &origins[self.start..self.end] {
            [first, .., last] => Span::new(first.start, last.end.max(first.start)),
            [only] => *only,
            [] => {
                let place = origins[..self.start].last().map_or(0, |before| before.end);
                Span::new(place, place)
            }
        }
    }

    /// An error that points at it.
    pub fn error(self, cause: &str) -> Message {
        error_at(&Source::new(ANSWER, self.whole.typed), self.span(), cause, None)
    }

    /// The message on an error in a text that was `prefix` bytes followed by this one.
    pub fn syntax_error(self, prefix: usize, mut error: SyntaxError) -> Message {
        let moved =
            |offset: u32| (self.start + (offset as usize).saturating_sub(prefix)).min(self.end);
        let (start, end) = (moved(error.span.start), moved(error.span.end));
        error.span = Excerpt { start, end: end.max(start), ..self }.span();
        syntax_error(&Source::new(ANSWER, self.whole.typed), &[], &error)
    }
}

/// 1 for an opening bracket, and -1 for a closing one.
pub fn nesting(character: char) -> i64 {
    i64::from("([{".contains(character)) - i64::from(")]}".contains(character))
}
