//! Whether text is for a terminal that shows colour, and what colour is used for.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};

/// How text shows its emphasis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Colour {
    /// Not at all.
    #[default]
    Plain,
    /// By a terminal's escape sequences.
    Ansi,
}

/// Why a piece of text stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Emphasis {
    /// Something is typed, or holds.
    Good,
    /// Something has no type, or is broken.
    Bad,
    /// Neither is known, or an answer is less general than it could be.
    Doubtful,
    /// It names what follows.
    Heading,
    /// It is a remark.
    Faint,
}

impl Colour {
    /// `text` with this emphasis.
    pub fn paint(self, emphasis: Emphasis, text: impl Display) -> String {
        let style = match emphasis {
            Emphasis::Good => AnsiColor::Green.on_default(),
            Emphasis::Bad => AnsiColor::Red.on_default(),
            Emphasis::Doubtful => AnsiColor::Yellow.on_default(),
            Emphasis::Heading => Style::new().bold(),
            Emphasis::Faint => Style::new().dimmed(),
        };
        match self {
            Colour::Plain => text.to_string(),
            Colour::Ansi => format!("{style}{text}{style:#}"),
        }
    }
}
