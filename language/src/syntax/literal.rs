//! The values of numbers, characters and strings.

use super::SyntaxErrorKind;
use super::error::{Fallible, fail};
use crate::Span;

/// The names of the characters 0 to 32.
const CONTROL_NAMES: &str = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 \
    DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

/// The base that the letter after `0` or `\` stands for.
pub(super) fn radix(letter: u8) -> Option<u32> {
    match letter {
        b'x' | b'X' => Some(16),
        b'o' | b'O' => Some(8),
        _ => None,
    }
}

/// Whether the byte may stand between the two backslashes of a gap in a string.
pub(super) fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// The value of an integer token. One that is too large wraps round, as GHC's `Int` does.
pub(super) fn integer(text: &str) -> i64 {
    let marked = text.as_bytes().get(1).and_then(|&letter| radix(letter));
    let (radix, digits) = marked.map_or((10, text), |radix| (radix, &text[2..]));
    let digits = digits.chars().filter_map(|digit| digit.to_digit(radix));
    digits.fold(0, |value: i64, digit| value.wrapping_mul(radix.into()).wrapping_add(digit.into()))
}

/// The value of a character token, which stands at `span` with its quotes.
pub(super) fn character(quoted: &str, span: Span) -> Fallible<char> {
    let value = string(quoted, span)?;
    let mut characters = value.chars();
    match (characters.next(), characters.next()) {
        (Some(only), None) => Ok(only),
        _ => fail(SyntaxErrorKind::MalformedCharacter, span),
    }
}

/// The value of a string token, which stands at `span` with its quotes.
pub(super) fn string(quoted: &str, span: Span) -> Fallible<String> {
    let mut rest = &quoted[1..quoted.len() - 1];
    let mut value = String::with_capacity(rest.len());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        value.push_str(plain);
        let Some((character, length)) = escape(escaped) else {
            let after = span.end - 1 - escaped.len() as u32;
            let first = escaped.chars().next().map_or(0, char::len_utf8) as u32;
            return fail(SyntaxErrorKind::MalformedEscape, Span::new(after - 1, after + first));
        };
        value.extend(character);
        rest = &escaped[length..];
    }
    value.push_str(rest);
    Ok(value)
}

/// What the text after a backslash stands for, if anything, and how many bytes that takes.
fn escape(text: &str) -> Option<(Option<char>, usize)> {
    let first = *text.as_bytes().first()?;
    if let Some(index) = b"abfnrtv\\\"'".iter().position(|&letter| letter == first) {
        return Some((Some(b"\x07\x08\x0c\n\r\t\x0b\\\"'"[index].into()), 1));
    }
    let (code, length) = match first {
        b'&' => return Some((None, 1)),
        _ if is_gap(first) => {
            let gap = text.bytes().take_while(|&byte| is_gap(byte)).count();
            let after_gap = text[gap..].strip_prefix('\\')?;
            return Some((None, text.len() - after_gap.len()));
        }
        b'^' => match text.as_bytes().get(1)? {
            letter @ b'@'..=b'_' => (u32::from(letter - b'@'), 2),
            _ => return None,
        },
        b'A'..=b'Z' => {
            // `SOH` comes before `SO`, so the longer name wins.
            let mut names = CONTROL_NAMES.split(' ').zip(0..).chain([("DEL", 127)]);
            names.find(|(name, _)| text.starts_with(name)).map(|(name, code)| (code, name.len()))?
        }
        _ => {
            let (radix, digits) = radix(first).map_or((10, text), |radix| (radix, &text[1..]));
            let count = digits.chars().take_while(|digit| digit.is_digit(radix)).count();
            (u32::from_str_radix(&digits[..count], radix).ok()?, text.len() - digits.len() + count)
        }
    };
    // Haskell's `Char` has the surrogates, which Rust's lacks.
    let character = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
    (code <= char::MAX.into()).then_some((Some(character), length))
}
