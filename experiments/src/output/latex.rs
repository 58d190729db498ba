//! Macros for a paper, so that each figure in its prose is a measured one.

use std::fmt::Write;

use typebench_explain::table::escape_latex;

use crate::section::Section;

/// The first line of a file of macros.
pub fn mark(command: &str) -> String {
    format!("% Written by `{command}`.\n")
}

/// One `\newcommand` for each value: "pure size" in the section `classes` is `\classesPureSize`.
pub fn macros(section: &Section, command: &str) -> String {
    let mut out = mark(command);
    for (words, value) in &section.macros {
        let name: String = words.split([' ', '-']).map(capitalised).collect();
        let _ =
            writeln!(out, "\\newcommand{{\\{}{name}}}{{{}}}", section.name, escape_latex(value));
    }
    out
}

/// A macro's name has only letters, so anything else is spelt as one letter for each of its digits.
fn capitalised(word: &str) -> String {
    let letters = |character: char| match character {
        _ if character.is_ascii_alphabetic() => character.to_string(),
        _ => {
            (character as u32).to_string().bytes().map(|it| char::from(it - b'0' + b'A')).collect()
        }
    };
    let mut word: String = word.chars().map(letters).collect();
    word.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
    word
}
