//! A spaced `@` or `~` is an operator, as in GHC 9, unless the program can be read only with the
//! patterns of the report.

use super::Extension::{self, SpacedAs, SpacedLazy};
use super::File;
use crate::Span;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::token::Token;
use crate::syntax::{Parsed, SyntaxError, SyntaxErrorKind};

/// The departures from GHC 9, in the order in which they are tried.
const DEPARTURES: [&[Extension]; 3] = [&[SpacedAs], &[SpacedLazy], &[SpacedAs, SpacedLazy]];

/// Each `@` and `~` that is an operator to GHC 9, and what would make it a pattern's.
pub(super) fn signs(text: &str, files: &[File]) -> Vec<(Extension, Span)> {
    let own = files.iter().filter(|file| !file.dialect.has(Extension::Library));
    own.filter(|file| text[file.range.clone()].contains(['@', '~']))
        .flat_map(|file| file.dialect.lexer(&text[..file.range.end], file.range.start).lexemes())
        .filter_map(|lexeme| match (lexeme.token, &text[lexeme.span.range()]) {
            (Token::Operator, "@") => Some((SpacedAs, lexeme.span)),
            (Token::Operator, "~") => Some((SpacedLazy, lexeme.span)),
            _ => None,
        })
        .collect()
}

/// The first reading that succeeds, or else the first error that is not about such a sign. The
/// files are left in the dialects of that reading.
pub(super) fn read(
    text: &str,
    files: &mut Vec<File>,
    read_files: impl Fn(&[File]) -> Fallible<Parsed>,
) -> Fallible<Parsed> {
    let mut error = match read_files(files) {
        Err(error) => error,
        parsed => return parsed,
    };
    let (signs, as_ghc) = (signs(text, files), files.clone());
    let blamed = |error: &SyntaxError| {
        let is_inside = |sign: Span| error.span.start <= sign.start && sign.end <= error.span.end;
        signs.iter().copied().find(|it| error.assumption().is_none() && is_inside(it.1))
    };
    let is_present = |extension: &Extension| signs.iter().any(|it| it.0 == *extension);
    for departure in DEPARTURES.into_iter().filter(|it| it.iter().all(is_present)) {
        let mut changed = as_ghc.clone();
        for file in &mut changed {
            file.dialect = departure.iter().fold(file.dialect, |dialect, &it| dialect.with(it));
        }
        match read_files(&changed) {
            Ok(parsed) => {
                *files = changed;
                return Ok(parsed);
            }
            Err(other) if blamed(&error).is_some() && blamed(&other).is_none() => {
                (error, *files) = (other, changed);
            }
            Err(_) => {}
        }
    }
    // The program needs the sign as an operator in one place, and as a pattern's in this one.
    match (blamed(&error), &error.kind) {
        (Some((sign, span)), SyntaxErrorKind::MissingBrackets | SyntaxErrorKind::NotAPattern) => {
            fail(SyntaxErrorKind::SpacedPattern(if sign == SpacedAs { '@' } else { '~' }), span)
        }
        _ => Err(error),
    }
}
