//! Names the cause of an error in text that was copied from a session, a PDF, a web page or an
//! older book. It only rewords errors, so it changes no program that can be read.

mod characters;
mod margins;

pub(super) use characters::{lookalike_in, without_ligatures};

use margins::{Margin, Reach};

use super::lexer::{Lexer, Spacing};
use super::pragmas::settings;
use super::token::{Lexeme, Token};
use super::{
    ClassReading, Feature, ParseOptions, Source, Syntax, SyntaxError, SyntaxErrorKind, extension,
    literate,
};
use crate::{Lecture, Span};

const ENTITIES: [&str; 7] = ["&gt;", "&lt;", "&amp;", "&quot;", "&nbsp;", "&#39;", "&#x27;"];
const ENTITY: SyntaxErrorKind = SyntaxErrorKind::Pasted {
    what: "an entity of HTML",
    remedy: "copy the text from the page as a browser shows it",
};

const TWO_QUOTES: SyntaxErrorKind = SyntaxErrorKind::Pasted {
    what: "what typesetting makes of two quotes",
    remedy: "write `''`, as in the type variable `''a`",
};
const PRIME: SyntaxErrorKind = SyntaxErrorKind::Pasted {
    what: "a typeset prime",
    remedy: "write a plain '; to GHC, `′` is an operator",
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
    let start = range.start as u32;
    let span = Span::new(error.span.start - start, error.span.end.saturating_sub(start));
    let file = File { text: code.as_deref().unwrap_or(text), syntax, kind: &error.kind, span };
    // Under these extensions, any line may be meant.
    let settings = settings(file.text);
    if settings.iter().any(|it| it.is_among("CPP QuasiQuotes")) {
        return error;
    }
    if let Some(setting) = settings.iter().find(|it| it.may_allow(&error.kind)) {
        let (name, cause) = (setting.spelling(), Box::new(error.kind));
        error.kind = SyntaxErrorKind::UnderExtension { name, cause };
        return error;
    }
    let line = file.line_of(span.start);
    let has_primes = syntax == Syntax::Ml || options.classes != ClassReading::Always;
    let cause = file.margin_anywhere().or_else(|| file.cause_in(&line));
    if let Some((kind, span)) = cause.or_else(|| file.prime_in(&line).filter(|_| !has_primes)) {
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

/// The code of one file, and its error. Only tokens are looked at: a comment may hold a session.
struct File<'a> {
    text: &'a str,
    syntax: Syntax,
    kind: &'a SyntaxErrorKind,
    span: Span,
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

    /// The margin that `find` sees in the line of `first`, if it may have caused the error.
    fn margin(&self, first: Lexeme, find: impl Fn(&str) -> Option<Margin>) -> Option<Cause> {
        let (start, error) = (first.span.start, self.span.start);
        let line = self.rest_of_line(start).trim_end();
        let Margin { length, kind, reach } = find(line)?;
        let end = start + length as u32;
        let is_in_line = (start..=start + line.len() as u32).contains(&error);
        let is_cause = match reach {
            _ if (start..end).contains(&error) && !self.is_about_names() => true,
            Reach::Session if self.continues(first) => false,
            Reach::Session if is_in_line => true,
            _ if self.is_about_names() => (start..end).contains(&error),
            Reach::Document => true,
            Reach::Session | Reach::Onward => start <= error,
            Reach::NextToken => {
                self.text.get(end as usize..error as usize).is_some_and(|it| it.trim().is_empty())
            }
        };
        is_cause.then_some((kind, Span::new(start, end)))
    }

    /// Whether the error arose only after all of the text was parsed.
    fn is_about_names(&self) -> bool {
        use SyntaxErrorKind as Kind;
        let cause =
            if let Kind::UnderExtension { cause, .. } = self.kind { cause } else { self.kind };
        matches!(
            cause,
            Kind::Unbound { .. }
                | Kind::Duplicate { .. }
                | Kind::SignatureWithoutBinding(_)
                | Kind::NonLinearPattern(_)
                | Kind::ClauseArity(_)
                | Kind::ConstructorArity { .. }
                | Kind::Static(_)
        )
    }

    /// Whether the line that starts with `first` is indented more than the first line of code.
    fn continues(&self, first: Lexeme) -> bool {
        let indentation = |lexeme: Lexeme| {
            self.text[..lexeme.span.start as usize]
                .bytes()
                .rev()
                .take_while(|&it| it != b'\n')
                .count()
        };
        self.lexemes().next().is_some_and(|top| indentation(first) > indentation(top))
    }

    fn margin_anywhere(&self) -> Option<Cause> {
        self.lexemes().filter(|it| it.starts_line).find_map(|it| self.margin(it, margins::anywhere))
    }

    /// The first `′` that seems to be part of a name.
    fn prime_in(&self, line: &[Lexeme]) -> Option<Cause> {
        let mut names =
            line.iter().filter(|it| matches!(it.token, Token::Variable | Token::Constructor));
        let start = names
            .find_map(|it| Some(it.span.start + self.text[it.span.range()].find('′')? as u32))?;
        Some((PRIME, Span::new(start, start + '′'.len_utf8() as u32)))
    }

    /// The `”` of ML's `”a`, if that is where the error is and no string is closed after it.
    fn two_quotes(&self) -> Option<Cause> {
        let start = self.span.start;
        let rest = self.text.get(start as usize..)?.lines().next()?.strip_prefix('”')?;
        let is_letter = |it: char| it.is_ascii_alphabetic();
        let is_variable = rest.starts_with(is_letter)
            && rest.split('”').all(|it| it.starts_with(is_letter))
            && !rest.contains(['"', '“']);
        is_variable.then_some((TWO_QUOTES, Span::new(start, start + '”'.len_utf8() as u32)))
    }

    /// The `@` of `show @Int`, which was read as an as-pattern.
    fn type_application(&self, line: &[Lexeme]) -> Option<Cause> {
        let sign = line.iter().find(|it| {
            it.token == Token::At
                && *self.kind == SyntaxErrorKind::NotAnExpression
                && (self.span.start..self.span.end).contains(&it.span.start)
                && Spacing::of(self.text, it.span.range()) == Spacing::Prefix
        })?;
        Some((SyntaxErrorKind::Unsupported(Feature::extension("TypeApplications")), sign.span))
    }

    /// The cause among the lexemes of the error's `line`.
    fn cause_in(&self, line: &[Lexeme]) -> Option<Cause> {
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
        margin
            .or(entity)
            .or_else(|| if is_ml { self.two_quotes() } else { self.type_application(line) })
    }
}
