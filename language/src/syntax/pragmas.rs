//! The language extensions that a Haskell file turns on.
//!
//! The class-free reading supports none of them, but many files name some that they do not use. So a file is refused
//! for an extension only if that could explain an error, or could change a verdict unnoticed.

use super::error::{Fallible, unsupported};
use super::lexer::Lexer;
use super::{Feature, Syntax, SyntaxError, SyntaxErrorKind};
use crate::Span;

/// Extensions that give plain Haskell another meaning.
const REINTERPRETING: &str = "CPP MagicHash NoTraditionalRecordSyntax OverloadedLists \
    OverloadedStrings QuasiQuotes RebindableSyntax TemplateHaskell MonadComprehensions";

/// Extensions that explain no error: they are part of our language, matter only to classes, or
/// have syntax that the parser recognises and names itself.
const ACCOUNTED_FOR: &str = "Haskell98 Haskell2010 ExplicitForAll RankNTypes Rank2Types \
    UnicodeSyntax DatatypeContexts EmptyDataDecls PatternGuards NoImplicitPrelude \
    NoMonomorphismRestriction MonomorphismRestriction ScopedTypeVariables FlexibleInstances \
    TypeSynonymInstances UndecidableInstances MultiParamTypeClasses FunctionalDependencies \
    LambdaCase MultiWayIf EmptyCase TupleSections NPlusKPatterns ExistentialQuantification";

#[derive(Default)]
pub(super) struct Extensions<'a> {
    /// Whether `ScopedTypeVariables` is on, which changes what some signatures mean.
    pub scope_type_variables: bool,
    /// The first one that might make a program of what is otherwise an error.
    unaccounted: Option<&'a str>,
}

impl<'a> Extensions<'a> {
    pub fn of(text: &'a str) -> Fallible<Extensions<'a>> {
        let mut extensions = Extensions::default();
        for (name, span) in named_extensions(text) {
            let among = |names: &str| names.split(' ').any(|known| known == name);
            if among(REINTERPRETING) {
                return unsupported(Feature::extension(name), span);
            }
            extensions.scope_type_variables |= name == "ScopedTypeVariables";
            if !among(ACCOUNTED_FOR) {
                extensions.unaccounted.get_or_insert(name);
            }
        }
        Ok(extensions)
    }

    /// Puts an error down to an extension, if one is on that could explain it.
    pub fn explain(&self, mut error: Box<SyntaxError>) -> Box<SyntaxError> {
        if let Some(name) = self.unaccounted
            && !error.is_unsupported()
            && error.assumption().is_none()
        {
            let cause = Box::new(error.kind);
            error.kind = SyntaxErrorKind::UnderExtension { name: name.to_owned(), cause };
        }
        error
    }
}

/// What the `LANGUAGE` and `OPTIONS_GHC` pragmas before the first token name, each with its pragma.
pub(super) fn named_extensions(text: &str) -> Vec<(&str, Span)> {
    let opening = &text[..Lexer::new(text, Syntax::Haskell).next().span.start as usize];
    let (mut names, mut offset, mut depth) = (Vec::new(), 0, 0_usize);
    while let Some(rest) = opening.as_bytes().get(offset..).filter(|rest| !rest.is_empty()) {
        if let ([b'{', b'-', b'#', ..], 0) = (rest, depth) {
            let content = opening[offset + 3..].split('#').next().unwrap_or_default();
            let span = Span::new(offset as u32, (offset + 3 + content.len()) as u32);
            names.extend(names_in(content).map(|name| (name, span)));
        }
        (offset, depth) = match rest {
            [b'{', b'-', ..] => (offset + 2, depth + 1),
            [b'-', b'}', ..] => (offset + 2, depth.saturating_sub(1)),
            [b'-', b'-', ..] if depth == 0 => {
                (offset + rest.iter().take_while(|&&it| it != b'\n').count(), 0)
            }
            _ => (offset + 1, depth),
        };
    }
    names
}

fn names_in(pragma: &str) -> impl Iterator<Item = &str> {
    let mut words = pragma.split([' ', ',', '\n', '\r', '\t']).filter(|word| !word.is_empty());
    let keyword = words.next().unwrap_or_default().to_ascii_uppercase();
    words.filter_map(move |word| match keyword.as_str() {
        "LANGUAGE" => Some(word),
        "OPTIONS" | "OPTIONS_GHC" if word == "-cpp" => Some("CPP"),
        "OPTIONS" | "OPTIONS_GHC" if word == "-fno-monomorphism-restriction" => {
            Some("NoMonomorphismRestriction")
        }
        "OPTIONS" | "OPTIONS_GHC" => word.strip_prefix("-X"),
        _ => None,
    })
}
