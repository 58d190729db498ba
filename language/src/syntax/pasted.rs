//! Names the cause of an error in text that was copied from a session, a PDF, a web page or an
//! older book. It only rewords errors, so it changes no program that can be read.

mod characters;
mod margins;

pub(super) use characters::{lookalike_in, without_ligatures};

use super::lexer::Lexer;
use super::pragmas::settings;
use super::token::{Lexeme, Token};
use super::{ParseOptions, Source, Syntax, SyntaxError, SyntaxErrorKind, extension, literate};
use crate::{Lecture, Span};

const ENTITIES: [&str; 7] = ["&gt;", "&lt;", "&amp;", "&quot;", "&nbsp;", "&#39;", "&#x27;"];
const ENTITY: SyntaxErrorKind = SyntaxErrorKind::Pasted {
    what: "an entity of HTML",
    remedy: "copy the text from the page as a browser shows it",
};

/// The error, or one that names what was pasted along with the program.
pub(super) fn explain(
    source: &Source,
    options: &ParseOptions,
    mut error: SyntaxError,
) -> SyntaxError {
    let place = error.span.start as usize;
    let file =
        source.files().filter(|(_, range)| range.start <= place && place <= range.end).last();
    let is_in_text = error.assumption().is_none() && error.kind != SyntaxErrorKind::TooLarge;
    let Some((name, range)) = file.filter(|_| is_in_text) else { return error };
    let syntax = options.syntax.or(options.notation.map(Lecture::syntax));
    let syntax = syntax.or_else(|| Syntax::of_path(name)).unwrap_or(Syntax::Haskell);
    let syntax = if options.is_sml { Syntax::Ml } else { syntax };

    // A literate file without code may be Markdown.
    let is_literate =
        extension(name).is_some_and(|it| it == "lhs") && error.kind != SyntaxErrorKind::Empty;
    let text = &source.text()[range.clone()];
    let code = is_literate.then(|| literate::code_only(text));
    let file = File { text: code.as_deref().unwrap_or(text), syntax };
    // Under these extensions, any line may be meant.
    if settings(file.text).iter().any(|it| it.is_among("CPP QuasiQuotes")) {
        return error;
    }
    let start = range.start as u32;
    let span = Span::new(error.span.start - start, error.span.end.saturating_sub(start));
    let line = file.line_of(span.start);
    if let Some((kind, span)) =
        file.certain_cause().or_else(|| file.cause_in(&line, &error.kind, span))
    {
        (error.kind, error.span) = (kind, Span::new(start + span.start, start + span.end));
    } else if !error.is_unsupported()
        && !matches!(error.kind, SyntaxErrorKind::Unbound { near: Some(_), .. })
    {
        let code = line.iter().filter(|it| !matches!(it.token, Token::String | Token::Character));
        let mut characters = code.flat_map(|it| file.text[it.span.range()].chars());
        error.suspect =
            characters.find(|&it| !it.is_ascii() && characters::lookalike(it).is_some());
    }
    error
}

/// The code of one file. Only its tokens are looked at: a comment may well hold a session.
struct File<'a> {
    text: &'a str,
    syntax: Syntax,
}

type Cause = (SyntaxErrorKind, Span);

impl File<'_> {
    fn lexemes(&self) -> impl Iterator<Item = Lexeme> {
        let mut lexer = Lexer::new(self.text, self.syntax);
        let mut first = lexer.next();
        first.starts_line = true;
        let all = std::iter::successors(Some(first), move |_| Some(lexer.next()));
        all.take_while(|it| !matches!(it.token, Token::End | Token::UnclosedComment))
    }

    /// The lexemes of the line in which `offset` lies.
    fn line_of(&self, offset: u32) -> Vec<Lexeme> {
        let offset = self.text.floor_char_boundary(offset as usize);
        let start = self.text[..offset].rfind('\n').map_or(0, |it| it + 1);
        let line = start..offset + self.rest_of_line(offset as u32).len();
        let so_far = self.lexemes().take_while(|it| (it.span.start as usize) < line.end);
        so_far.filter(|it| it.span.start as usize >= line.start).collect()
    }

    fn rest_of_line(&self, offset: u32) -> &str {
        self.text[offset as usize..].lines().next().unwrap_or_default()
    }

    fn margin(
        &self,
        first: Lexeme,
        find: impl Fn(&str) -> Option<margins::Margin>,
    ) -> Option<Cause> {
        let start = first.span.start;
        let margins::Margin { length, kind } = find(self.rest_of_line(start).trim_end())?;
        Some((kind, Span::new(start, start + length as u32)))
    }

    fn certain_cause(&self) -> Option<Cause> {
        self.lexemes().filter(|it| it.starts_line).find_map(|it| self.margin(it, margins::certain))
    }

    /// The cause among the lexemes of the `line` that has an error of this `kind` at `span`.
    fn cause_in(&self, line: &[Lexeme], kind: &SyntaxErrorKind, span: Span) -> Option<Cause> {
        use SyntaxErrorKind as Kind;
        let is_ml = self.syntax == Syntax::Ml;
        // An indented line continues another, and may well start with an operator or a number.
        let unindented =
            line.first().filter(|it| self.text[..it.span.start as usize].ends_with('\n'));
        let is_numbered =
            |line: &&str| line.trim_start().starts_with(|it: char| it.is_ascii_digit());
        let is_listing = self.text.lines().take(2).filter(is_numbered).count() == 2;
        let mut firsts = self.lexemes().take(1).chain(unindented.copied());
        let margin =
            firsts.find_map(|it| self.margin(it, |line| margins::likely(line, is_ml, is_listing)));
        let entity = line.iter().filter(|it| it.token != Token::String).find_map(|it| {
            let start = it.span.start + self.text[it.span.range()].rfind('&')? as u32;
            let entity = ENTITIES.iter().find(|&it| self.text[start as usize..].starts_with(it))?;
            Some((ENTITY, Span::new(start, start + entity.len() as u32)))
        });
        let may_be_pattern =
            matches!(kind, Kind::MissingBrackets | Kind::NotAPattern | Kind::Unexpected { .. });
        let spaced = line.iter().filter(|_| may_be_pattern && !is_ml).find_map(|it| {
            let sign =
                self.text[it.span.range()].parse().ok().filter(|it| matches!(it, '@' | '~'))?;
            let is_blamed = span.start <= it.span.start && it.span.end <= span.end;
            (is_blamed && it.token == Token::Operator)
                .then_some((Kind::SpacedPattern(sign), it.span))
        });
        margin.or(entity).or(spaced)
    }
}
