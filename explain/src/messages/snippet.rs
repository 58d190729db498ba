//! A message with the source lines that it is about.

use std::fmt::{self, Display};
use std::ops::Range;

pub use annotate_snippets::Level;
use annotate_snippets::{AnnotationKind, Group, Origin, Renderer, Snippet};
use typebench_language::Span;
use typebench_language::syntax::{Passage, Source};

use super::{Mark, Severity};
use crate::Colour;

/// A line longer than this is shown as an excerpt around the place.
const LONGEST_LINE: usize = 400;
/// An underline ends after this many lines.
const MOST_LINES: usize = 4;

/// An error or a note for a person, as the command line writes it to standard error.
///
/// It displays without colour, and without a final line break.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    coloured: String,
    marks: Vec<Mark>,
    is_limit: bool,
}

impl Message {
    /// `error: cause`
    pub fn error(cause: impl Display) -> Message {
        Draft::new(Level::ERROR, &cause.to_string()).render()
    }

    /// `note: text`
    pub(crate) fn note(text: &str) -> Message {
        Draft::new(Level::NOTE, text).render()
    }

    /// A line without a level's colour.
    pub(crate) fn line(text: impl Into<String>) -> Message {
        Message { coloured: text.into(), marks: Vec::new(), is_limit: false }
    }

    /// The same with one more mark.
    pub(crate) fn marking(mut self, mark: Mark) -> Message {
        self.marks.push(mark);
        self
    }

    /// The same, followed by the lines of `other`.
    pub(crate) fn and(self, other: &Message) -> Message {
        Message { coloured: format!("{}\n{}", self.coloured, other.coloured), ..self }
    }

    /// The same, about a limit that kept a text from being read.
    pub(crate) fn at_limit(self) -> Message {
        Message { is_limit: true, ..self }
    }

    /// Whether it says that a limit, and no fault of the text, kept that from being read.
    pub fn is_limit(&self) -> bool {
        self.is_limit
    }

    /// The places that it points at, the main one first.
    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    /// Its lines.
    pub fn text(&self, colour: Colour) -> String {
        match colour {
            Colour::Plain => self.to_string(),
            Colour::Ansi => self.coloured.clone(),
        }
    }
}

impl Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        anstream::adapter::strip_str(&self.coloured).fmt(formatter)
    }
}

impl std::error::Error for Message {}

/// A message that is being put together.
pub struct Draft<'a> {
    level: Level<'static>,
    title: String,
    source: Option<&'a Source>,
    /// The first is the primary one.
    labels: Vec<(Span, String)>,
    footers: Vec<(Level<'static>, String)>,
}

impl<'a> Draft<'a> {
    pub fn new(level: Level<'static>, title: &str) -> Draft<'a> {
        Draft {
            level,
            title: title.to_owned(),
            source: None,
            labels: Vec::new(),
            footers: Vec::new(),
        }
    }

    /// Underlines `span`, with `label` if that is not empty.
    pub fn at(mut self, source: &'a Source, span: Span, label: &str) -> Draft<'a> {
        self.source = Some(source);
        self.labels.push((span, label.to_owned()));
        self
    }

    pub fn footer(mut self, level: Level<'static>, text: impl Into<String>) -> Draft<'a> {
        self.footers.push((level, text.into()));
        self
    }

    pub fn render(self) -> Message {
        let mut group = Group::with_title(self.level.clone().primary_title(&self.title));
        if let Some(source) = self.source {
            // A label in another file gets a snippet of its own. The library has no text to show.
            let mut labels: Vec<_> = self.labels.iter().enumerate().collect();
            labels.retain(|(index, (span, _))| {
                *index == 0 || span.start as usize <= source.text().len()
            });
            while let Some((_, (first, _))) = labels.first() {
                let start = source.passage(first.start).start;
                let is_here =
                    |(_, (span, _)): &Label<'_>| source.passage(span.start).start == start;
                let here: Vec<_>;
                (here, labels) = labels.into_iter().partition(is_here);
                group = with_snippet(group, source, &here);
            }
        }
        let footers = self.footers.iter().map(|(level, text)| level.clone().message(text));
        let coloured = Renderer::styled().term_width(100).render(&[group.elements(footers)]);
        Message { coloured, marks: self.marks(), is_limit: false }
    }

    fn marks(&self) -> Vec<Mark> {
        let Some(source) = self.source else { return Vec::new() };
        let mark = |(index, (span, label)): Label<'_>| {
            let severity = match index {
                0 if self.level == Level::ERROR => Severity::Error,
                0 if self.level != Level::NOTE => Severity::Warning,
                _ => Severity::Note,
            };
            let text = if index == 0 { format!("{}\n{label}", self.title) } else { label.clone() };
            Mark::new(source, *span, severity, text.trim_end().to_owned())
        };
        let is_in_text = |(_, (span, _)): &Label<'_>| span.start as usize <= source.text().len();
        self.labels.iter().enumerate().filter(is_in_text).map(mark).collect()
    }
}

/// A label with its position among those of its message.
type Label<'a> = (usize, &'a (Span, String));

/// Adds the lines of one file that hold these labels.
fn with_snippet<'a>(group: Group<'a>, source: &'a Source, labels: &[Label<'a>]) -> Group<'a> {
    let (_, (first, first_label)) = labels[0];
    let Passage { name, text, start: offset, first_line, .. } = source.passage(first.start);
    let range = |span: &Span| {
        underlined(
            text,
            Span::new(span.start - offset as u32, span.end.saturating_sub(offset as u32)),
        )
    };
    let is_short = |span: &Span| lines_of(text, &range(span)).len() <= LONGEST_LINE * MOST_LINES;
    if is_short(first) {
        let annotations =
            labels.iter().filter(|(_, (span, _))| is_short(span)).map(|(index, (span, label))| {
                let kind =
                    if *index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
                kind.span(range(span)).label((!label.is_empty()).then_some(label.as_str()))
            });
        return group.element(
            Snippet::source(text).line_start(first_line).path(name).annotations(annotations),
        );
    }
    let (whole, (line, column)) = (range(first), source.position(first.start));
    let (at, lines) = (whole.start, lines_of(text, &whole));
    let start = text.floor_char_boundary(at.saturating_sub(30).max(lines.start));
    let end = text.floor_char_boundary((at + 50).min(lines.end));
    let excerpt = format!("... {} ...", &text[start..end]);
    let annotation = AnnotationKind::Primary
        .span(at - start + 4..whole.end.min(end) - start + 4)
        .label(first_label.as_str());
    group
        .element(Origin::path(name).line(line).char_column(column))
        .element(Snippet::source(excerpt).line_start(line).annotation(annotation))
}

/// The bytes of `span` to underline: within the text, and only its first line if it has many.
pub fn underlined(text: &str, span: Span) -> Range<usize> {
    let clamp = |offset: u32| text.floor_char_boundary(offset as usize);
    let (start, end) = (clamp(span.start), clamp(span.end.max(span.start)));
    match text[start..end].split('\n').nth(MOST_LINES) {
        Some(_) => start..start + text[start..end].find('\n').unwrap_or(0),
        None => start..end,
    }
}

/// The whole lines that `range` touches.
fn lines_of(text: &str, range: &Range<usize>) -> Range<usize> {
    let start = text[..range.start].rfind('\n').map_or(0, |newline| newline + 1);
    start..text[range.end..].find('\n').map_or(text.len(), |newline| range.end + newline)
}
