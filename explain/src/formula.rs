//! Sets a line of printed types as a formula: letters in italics, and names in typewriter.

use crate::working::document::{Text, code, indexed, math};

/// The signs that are set as mathematics. Any other is the user's text.
const SIGNS: &str = " ()[]{},.=:→↦≐≡∘∪∀⪰▸";

pub fn formula(line: &str) -> Text {
    let line = line.replace("->", "→");
    let is_in_word = |character: char| character.is_alphanumeric() || "_'".contains(character);
    let (mut whole, mut rest) = (Text::default(), line.as_str());
    while let Some(first) = rest.chars().next() {
        let length = rest.find(|it| !is_in_word(it)).unwrap_or(rest.len());
        let piece;
        (piece, rest) = rest.split_at(length.max(first.len_utf8()));
        whole.append(if SIGNS.contains(first) { math(piece) } else { word(piece) });
    }
    whole
}

/// `X`, `α1`, `τ₂` and `C'` are letters with an index or primes. Any other word is a name.
fn word(word: &str) -> Text {
    let stem = word.trim_end_matches('\'');
    let mut characters = stem.chars();
    let letter =
        characters.next().filter(|it| it.is_ascii_alphabetic() || ('α'..='ω').contains(it));
    let digit = |character| match character {
        '0'..='9' => Some(character),
        '₀'..='₉' => char::from_digit(character as u32 - '₀' as u32, 10),
        _ => None,
    };
    let index: Option<String> = characters.map(digit).collect();
    let Some((letter, index)) = letter.zip(index) else { return code(word) };
    let mut text = indexed(&letter.to_string(), index);
    text.append(math(&"′".repeat(word.len() - stem.len())));
    text
}
