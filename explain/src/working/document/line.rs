//! A line of styled text, with its words in English and in German.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The language of a document's own words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// `en`
    #[default]
    English,
    /// `de`, in the terms of the lectures.
    German,
}

impl Language {
    /// Every language.
    pub const ALL: &[Language] = &[Language::English, Language::German];

    /// Its code: the value of `--language`.
    pub fn as_str(self) -> &'static str {
        match self {
            Language::English => "en",
            Language::German => "de",
        }
    }
}

/// What a piece of text is. No piece holds markup, so each format escapes all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Prose,
    /// Prose of one language. Until [`Text::keep`] has chosen, only the English is shown.
    Only(Language),
    /// The lectures' symbols and letters. It never holds the user's text.
    Math,
    /// The same, with an arrow that plain text keeps as `→`.
    Arrow,
    Subscript,
    Superscript,
    /// Program text, or a name from it.
    Code,
    /// Program text within a sentence.
    Quote,
    /// The name of a typing rule.
    Rule,
}

/// One line of styled pieces, which a format may wrap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<(Style, String)>);

/// Joins anything that converts to [`Text`]. A string is prose.
macro_rules! text {
    ($($part:expr),* $(,)?) => {
        $crate::working::document::Text::join([$($crate::working::document::Text::from($part)),*], "")
    };
}
pub(crate) use text;

/// The same words in both languages.
pub fn say(english: impl AsRef<str>, german: impl AsRef<str>) -> Text {
    text![
        Text::new(Style::Only(Language::English), english.as_ref()),
        Text::new(Style::Only(Language::German), german.as_ref())
    ]
}

pub fn math(symbols: &str) -> Text {
    Text::new(Style::Math, symbols)
}

pub fn code(program_text: &str) -> Text {
    Text::new(Style::Code, program_text)
}

pub fn quote(program_text: &str) -> Text {
    Text::new(Style::Quote, program_text)
}

/// A letter with a subscript, such as α₁.
pub fn indexed(letter: &str, index: impl ToString) -> Text {
    text![math(letter), Text::new(Style::Subscript, &index.to_string())]
}

/// `1 step` or `2 steps`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The same in both languages, given the German singular and plural.
pub fn amount(count: usize, noun: &str, [one, many]: [&str; 2]) -> Text {
    say(counted(count, noun), format!("{count} {}", if count == 1 { one } else { many }))
}

/// `2 more steps`
pub fn further(count: usize, noun: &str, german: [&str; 2]) -> Text {
    text![say("", "noch "), amount(count, &format!("more {noun}"), german)]
}

/// `… 2 more`
pub fn and_more(count: usize) -> Text {
    text![math("…"), say(format!(" {count} more"), format!(" noch {count}"))]
}

/// The longest start of `text` that takes at most `columns` columns.
pub fn start_of(text: &str, columns: usize) -> &str {
    let mut used = 0;
    let beyond = text.char_indices().find(|&(_, character)| {
        used += character.width().unwrap_or(1).max(1);
        used > columns
    });
    beyond.map_or(text, |(offset, _)| &text[..offset])
}

/// `text`, with `…` for its end if it takes more than `columns` columns.
pub fn shorten(text: &str, columns: usize) -> String {
    match start_of(text, columns).len() == text.len() {
        true => text.to_owned(),
        false => format!("{}…", start_of(text, columns.saturating_sub(1))),
    }
}

impl Text {
    pub fn new(style: Style, text: &str) -> Text {
        Text(vec![(style, text.replace(char::is_control, " "))])
    }

    /// The parts, with the symbols `separator` between them.
    pub fn join(parts: impl IntoIterator<Item = Text>, separator: &str) -> Text {
        let mut whole = Text::default();
        for (index, part) in parts.into_iter().enumerate() {
            whole.append(math(if index == 0 { "" } else { separator }));
            whole.append(part);
        }
        whole
    }

    pub fn append(&mut self, other: Text) {
        for (style, piece) in other.0.into_iter().filter(|(_, piece)| !piece.is_empty()) {
            match self.0.last_mut() {
                Some((last, before)) if *last == style => before.push_str(&piece),
                _ => self.0.push((style, piece)),
            }
        }
    }

    /// Drops the words of every other language.
    pub fn keep(&mut self, language: Language) {
        for (style, piece) in std::mem::take(&mut self.0) {
            match style {
                Style::Only(own) if own != language => {}
                Style::Only(_) => self.append(Text(vec![(Style::Prose, piece)])),
                _ => self.append(Text(vec![(style, piece)])),
            }
        }
    }

    /// The pieces that a format writes.
    pub fn shown(&self) -> impl Iterator<Item = &(Style, String)> {
        self.0.iter().filter(|(style, _)| *style != Style::Only(Language::German))
    }

    /// Without styles, and with Haskell's arrow unless a lecture writes another.
    pub fn plain(&self) -> String {
        let piece = |(style, piece): &(Style, String)| match style {
            Style::Math => piece.replace('→', "->"),
            Style::Superscript => format!("^{piece}"),
            Style::Quote => format!("`{piece}`"),
            _ => piece.clone(),
        };
        self.shown().map(piece).collect()
    }

    /// The columns that it takes in a terminal.
    pub fn width(&self) -> usize {
        self.plain().width()
    }
}

impl From<&str> for Text {
    fn from(prose: &str) -> Text {
        Text::new(Style::Prose, prose)
    }
}

impl From<String> for Text {
    fn from(prose: String) -> Text {
        Text::new(Style::Prose, &prose)
    }
}

impl From<&Text> for Text {
    fn from(text: &Text) -> Text {
        text.clone()
    }
}
