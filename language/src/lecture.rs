//! The five lectures, and how each of them spells a type.

use std::fmt;

use crate::syntax::Syntax;
use crate::{Name, variable_name};

/// A lecture whose notation can be read and written.
///
/// ```
/// use typebench_language::{Lecture, syntax::parse_type};
///
/// let length = parse_type("[a] -> Int", false).unwrap();
/// assert_eq!(length.display_in(Lecture::named("inferieren")), "list α → int");
/// assert_eq!(length.display_in(None), "[a] -> Int");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lecture {
    /// "Rekonstruktion von Typen": `X → Nat`.
    Rekonstruktion,
    /// "Polymorphie": `∀α. [α] → int`.
    Polymorphie,
    /// "Inferieren von Typen": `list α → int`, and first-order terms such as `f(x, a)`.
    Inferieren,
    /// Sabel's "Typisierung": `[a] -> Int`.
    Sabel2020,
    /// Schmidt-Schauß's "Einführung in die funktionale Programmierung": `[α] → Int`.
    SchmidtSchauss2007,
}

impl Lecture {
    /// Every lecture.
    pub const ALL: &[Lecture] = &[
        Lecture::Rekonstruktion,
        Lecture::Polymorphie,
        Lecture::Inferieren,
        Lecture::Sabel2020,
        Lecture::SchmidtSchauss2007,
    ];

    /// Its id: the value of `--notation`, and the start of its slides' ids.
    pub fn as_str(self) -> &'static str {
        match self {
            Lecture::Rekonstruktion => "rekonstruktion",
            Lecture::Polymorphie => "polymorphie",
            Lecture::Inferieren => "inferieren",
            Lecture::Sabel2020 => "sabel-2020",
            Lecture::SchmidtSchauss2007 => "schmidt-schauss-2007",
        }
    }

    /// The lecture with this id.
    pub fn named(id: &str) -> Option<Lecture> {
        Lecture::ALL.iter().copied().find(|lecture| lecture.as_str() == id)
    }

    /// The syntax of its programs.
    pub fn syntax(self) -> Syntax {
        match self {
            Lecture::Sabel2020 | Lecture::SchmidtSchauss2007 => Syntax::Haskell,
            _ => Syntax::Ml,
        }
    }

    /// What stands between a term and its type.
    pub fn colon(self) -> &'static str {
        if self == Lecture::Sabel2020 { "::" } else { ":" }
    }

    /// Bindings such as `X ↦ Nat`, in the brackets that it puts around a substitution.
    pub fn substitution(self, bindings: &[String]) -> String {
        match self {
            Lecture::Rekonstruktion | Lecture::Polymorphie => format!("[{}]", bindings.join(", ")),
            _ => format!("{{{}}}", bindings.join(", ")),
        }
    }

    /// Its name for the type variable that occurs `index`th.
    pub fn variable_name(self, index: usize) -> String {
        let letters: &[char] = match self {
            Lecture::Sabel2020 => return variable_name(index),
            Lecture::Rekonstruktion => &['X', 'Y', 'Z'],
            _ => &['α', 'β', 'γ', 'δ'],
        };
        match (letters[index % letters.len()], index / letters.len()) {
            (letter, 0) => letter.to_string(),
            (letter, round) => format!("{letter}{round}"),
        }
    }

    /// Whether a word is one capital with perhaps an index, as `X`, `T1` or `S'`. rekonstruktion
    /// takes it for a type variable.
    pub fn is_capital_letter(word: &str) -> bool {
        let mut characters = word.chars();
        characters.next().is_some_and(char::is_uppercase) && !characters.any(char::is_alphabetic)
    }

    /// Its spelling of a type constructor.
    pub fn type_name(self, name: Name) -> &'static str {
        match (self, name) {
            (Lecture::Rekonstruktion, Name::INT) => "Nat",
            (Lecture::Polymorphie | Lecture::Inferieren, Name::INT) => "int",
            (Lecture::Polymorphie | Lecture::Inferieren, Name::BOOL) => "bool",
            (Lecture::Polymorphie | Lecture::Inferieren, Name::CHAR) => "char",
            (Lecture::Inferieren, Name::LIST) => "list",
            _ => name.as_str(),
        }
    }
}

impl fmt::Display for Lecture {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_str())
    }
}
