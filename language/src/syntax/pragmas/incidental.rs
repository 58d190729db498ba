//! The unsupported extensions that `-fglasgow-exts` turns on. Few files with that flag use them,
//! so each is refused only where it could change how the text is read.

use super::Setting;
use crate::Span;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::lexer::Lexer;
use crate::syntax::token::{Lexeme, Token};
use crate::syntax::{Feature, SyntaxErrorKind};

/// Those that cut a valid text into other tokens.
const LEXICAL: &str = "ImplicitParams MagicHash RecursiveDo UnboxedTuples";

/// Those that only give a meaning to what is an error without them.
const PERMISSIVE: &str = "DeriveGeneric ExplicitNamespaces InterruptibleFFI LiberalTypeSynonyms \
    TypeOperators UnliftedFFITypes";

impl Setting<'_> {
    /// Whether it is one of these, and the file does not name it.
    pub fn is_incidental(self) -> bool {
        self.is_implied && (self.is_among(LEXICAL) || self.is_among(PERMISSIVE))
    }

    /// Whether GHC may accept, under this extension, what is an error of this kind without it.
    pub fn may_allow(self, kind: &SyntaxErrorKind) -> bool {
        self.turns_on("LiberalTypeSynonyms") && matches!(kind, SyntaxErrorKind::SynonymArity { .. })
    }

    /// Refuses the first token that the extension changes. The text starts at the offset `start`.
    pub fn refuse_use(self, text: &str, start: u32) -> Fallible<()> {
        let mut lexemes = Lexer::standard(text, 0, false).lexemes();
        match self.is_among(LEXICAL).then(|| lexemes.find(|&it| self.changes(text, it))) {
            Some(Some(Lexeme { span, .. })) => {
                let span = Span::new(start + span.start, start + span.end);
                unsupported(Feature::extension(self.name), span)
            }
            _ => Ok(()),
        }
    }

    fn changes(self, text: &str, Lexeme { token, span, .. }: Lexeme) -> bool {
        let (spelling, after) = (&text[span.range()], &text[span.end as usize..]);
        match self.name {
            "ImplicitParams" => {
                spelling == "?" && after.starts_with(|it: char| it.is_lowercase() || it == '_')
            }
            "MagicHash" => {
                let is_word_or_literal =
                    spelling.ends_with(|it: char| it.is_alphanumeric() || "_'\"".contains(it));
                is_word_or_literal && after.starts_with('#')
            }
            "RecursiveDo" => matches!(spelling, "mdo" | "rec"),
            _ => {
                (token == Token::OpenRound && after.starts_with('#'))
                    || (spelling == "#" && after.starts_with(')'))
            }
        }
    }
}
