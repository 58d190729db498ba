//! A message with the source lines that it is about.

use std::fmt::{self, Display};
use std::ops::Range;

pub use annotate_snippets::Level;
use annotate_snippets::{AnnotationKind, Group, Origin, Renderer, Snippet};
use typebench_language::Span;
use typebench_language::syntax::Source;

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
}

impl Message {
    /// `error: cause`
    pub fn error(cause: impl Display) -> Message {
        Draft::new(Level::ERROR, &cause.to_string()).render()
    }

    /// A line without a level's colour.
    pub(crate) fn line(text: impl Into<String>) -> Message {
        Message { coloured: text.into() }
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
        if let (Some(source), Some((primary, _))) = (self.source, self.labels.first()) {
            let text = source.text();
            let ranges: Vec<_> =
                self.labels.iter().map(|(span, _)| underlined(text, *span)).collect();
            let is_short =
                |range: &Range<usize>| lines_of(text, range).len() <= LONGEST_LINE * MOST_LINES;
            let (line, column) = source.position(primary.start);
            if is_short(&ranges[0]) {
                let shown =
                    self.labels.iter().zip(&ranges).enumerate().filter(|(_, it)| is_short(it.1));
                let annotations = shown.map(|(index, ((_, label), range))| {
                    let kind =
                        if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
                    kind.span(range.clone()).label((!label.is_empty()).then_some(label.as_str()))
                });
                group = group
                    .element(Snippet::source(text).path(source.name()).annotations(annotations));
            } else {
                let (at, lines) = (ranges[0].start, lines_of(text, &ranges[0]));
                let start = text.floor_char_boundary(at.saturating_sub(30).max(lines.start));
                let end = text.floor_char_boundary((at + 50).min(lines.end));
                let excerpt = format!("... {} ...", &text[start..end]);
                let range = at - start + 4..ranges[0].end.min(end) - start + 4;
                let annotation =
                    AnnotationKind::Primary.span(range).label(self.labels[0].1.as_str());
                group = group
                    .element(Origin::path(source.name()).line(line).char_column(column))
                    .element(Snippet::source(excerpt).line_start(line).annotation(annotation));
            }
        }
        let footers = self.footers.iter().map(|(level, text)| level.clone().message(text));
        Message { coloured: Renderer::styled().term_width(100).render(&[group.elements(footers)]) }
    }
}

/// The bytes of `span` to underline: within the text, and only its first line if it has many.
fn underlined(text: &str, span: Span) -> Range<usize> {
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
