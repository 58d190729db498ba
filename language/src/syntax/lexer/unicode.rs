//! The characters outside ASCII. Like GHC, the lexer sorts them by their general category.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use super::{CLASSES, Lexer, SYMBOL, WORD};
use crate::syntax::symbol::is_capital;
use crate::syntax::token::Token;

/// Which of the characters of [`Token::of_sign`] are tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum Signs {
    /// All of them, whatever they touch, as on slides.
    All,
    /// Those of GHC's extension, unless they are part of a longer operator.
    UnicodeSyntax,
    None,
}

pub(in crate::syntax) fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' | '\u{1a}')
}

pub(super) fn continues_word(character: char) -> bool {
    classes_of(character) & WORD != 0
}

/// Whether a character continues a name, an operator, both or neither.
fn classes_of(character: char) -> u8 {
    use GeneralCategory::*;
    match character {
        _ if character.is_ascii() => CLASSES[character as usize],
        // An operator to GHC, and the end of `x′` on slides.
        '′' => WORD | SYMBOL,
        _ if character.is_alphanumeric() => WORD,
        _ => match character.general_category() {
            NonspacingMark => WORD,
            ConnectorPunctuation | DashPunctuation | OtherPunctuation | MathSymbol
            | CurrencySymbol | ModifierSymbol | OtherSymbol => SYMBOL,
            _ => 0,
        },
    }
}

impl Lexer<'_> {
    #[cold]
    pub(super) fn skip_beyond_ascii(&mut self, class: u8) {
        while let Some(next) = self.upcoming()
            && classes_of(next) & class != 0
            && !(class == SYMBOL && self.signs == Signs::All && Token::of_sign(next).is_some())
            && (class == SYMBOL || next != '′' || self.has_primes)
        {
            self.offset += next.len_utf8();
        }
    }

    /// In Haskell 2010, `--→` is an operator and starts no comment, whatever `→` is on its own.
    #[inline(never)]
    pub(super) fn skip_signs_after_dashes(&mut self) {
        if self.is_standard {
            let signs = std::mem::replace(&mut self.signs, Signs::None);
            self.skip_beyond_ascii(SYMBOL);
            self.signs = signs;
        }
    }

    /// The token that starts with a control character or one outside ASCII; `None` for a space.
    #[cold]
    pub(super) fn unusual(&mut self, start: usize) -> Option<Token> {
        self.offset = start;
        let first = self.upcoming()?;
        self.offset += first.len_utf8();
        let sign = Token::of_sign(first);
        Some(match first {
            _ if first.is_whitespace() => return None,
            _ if is_invisible(first) => return self.splits_token(start).then_some(Token::Stray),
            _ if sign.is_some() && self.signs == Signs::All => return sign,
            _ if is_capital(first) => self.capitalised(),
            _ if first.is_alphabetic() => {
                self.skip(WORD);
                Token::Variable
            }
            _ if classes_of(first) & SYMBOL != 0 => {
                self.skip(SYMBOL);
                let is_reserved = self.signs == Signs::UnicodeSyntax
                    && matches!(&self.text[start..self.offset], "→" | "←" | "⇒" | "∷" | "∀");
                sign.filter(|_| is_reserved).unwrap_or(Token::Operator)
            }
            _ => Token::Stray,
        })
    }

    /// Whether the invisible character at `start` stands inside what looks like one name or
    /// operator. It could be meant as a space, or as nothing.
    fn splits_token(&self, start: usize) -> bool {
        let before = self.text[..start].chars().next_back().map_or(0, classes_of);
        let after = || self.text[start..].chars().find(|&it| !is_invisible(it));
        before != 0 && before & after().map_or(0, classes_of) != 0
    }
}
