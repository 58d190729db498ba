//! The ways in which a text can be read.

use std::fmt;

/// How a program was read: one of the values of `--syntax`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reading {
    /// Haskell without classes, as the lectures have it: numbers are `Int`.
    Haskell,
    /// Haskell 2010 with classes and modules.
    Haskell2010,
    /// The lectures' lambda calculus and small ML.
    Ml,
    /// Standard ML.
    Sml,
}

impl Reading {
    /// Its name after `--syntax`, and in JSON.
    pub fn as_str(self) -> &'static str {
        match self {
            Reading::Haskell => "haskell",
            Reading::Haskell2010 => "haskell2010",
            Reading::Ml => "ml",
            Reading::Sml => "sml",
        }
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_str())
    }
}
