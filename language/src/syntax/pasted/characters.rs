//! The characters that typesetting puts in the place of a program's own.

use crate::syntax::lexer::is_invisible;

const LIGATURES: [(char, &str); 7] =
    [('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl"), ('ﬃ', "ffi"), ('ﬄ', "ffl"), ('ﬅ', "st"), ('ﬆ', "st")];

/// Some characters, what one of them is called, and what to write for it.
const LOOKALIKES: [(&str, &str, &str); 16] = [
    ("‘’‚´ˋ", "a typographic quote", "a plain ' or a backtick"),
    ("“”„«»″", "a typographic quote", "a plain \""),
    ("‐‑‒–—―", "a typographic dash", "`-`, or `--` for a comment"),
    ("…", "an ellipsis", "`..`"),
    ("∗×·⋅", "a typeset sign", "`*`"),
    ("∣│¦", "a typeset sign", "`|`"),
    ("ˆ", "a typeset sign", "`^`"),
    ("˜∼", "a typeset sign", "`~`"),
    ("∶", "a typeset sign", "`:`"),
    ("∖", "a typeset sign", "`\\`"),
    ("⧺", "a typeset sign", "`++`"),
    ("≫", "a typeset sign", "`>>`"),
    ("¬", "a typeset sign", "`not`"),
    ("⩽⩾", "a typeset sign", "`<=` or `>=`"),
    ("↦➔➝🡪⟹⟵", "a typeset arrow", "`->`, `=>` or `<-`"),
    ("•◦▪▶►■", "a bullet", "the line without it, or `.` for composition"),
];

/// The name with each ligature spelt out.
pub(in crate::syntax) fn without_ligatures(name: &str) -> String {
    LIGATURES.iter().fold(name.to_owned(), |name, &(ligature, plain)| name.replace(ligature, plain))
}

/// The help for the first character of `text` that typesetting may have put there.
pub(in crate::syntax) fn lookalike_in(text: &str) -> Option<String> {
    text.chars().filter(|it| !it.is_ascii()).find_map(lookalike)
}

pub(super) fn lookalike(character: char) -> Option<String> {
    let code = u32::from(character);
    let spelt = format!("`{}`", without_ligatures(&character.to_string()));
    let (name, plain) = match character {
        'ﬀ'..='ﬆ' => ("a ligature", spelt.as_str()),
        '\u{e000}'..='\u{f8ff}' => {
            return Some(format!("U+{code:04X} is a sign of a slide's own font; type it anew"));
        }
        '\u{fffd}' => return Some("a character was lost in copying here; type it anew".to_owned()),
        _ if is_invisible(character) => {
            return Some(format!("U+{code:04X} is invisible; delete it, or write a space for it"));
        }
        '！'..='～' => ("a full-width character", "the one of ASCII"),
        // `𝜆` is read as a lambda.
        'ℎ' | '𝐀'..='𝚥' | '𝟎'..='𝟿' => {
            ("a character of a formula's font", "the one of ASCII")
        }
        _ => LOOKALIKES.iter().find(|it| it.0.contains(character)).map(|it| (it.1, it.2))?,
    };
    Some(format!(
        "`{character}` is {name}, as in text copied from a PDF or a web page; write {plain}"
    ))
}
