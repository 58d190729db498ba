//! An explanation, before it has a format.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// What a piece of text is. No piece holds markup, so each format escapes all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Prose,
    /// The lectures' symbols and letters. It never holds the user's text.
    Math,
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
pub(super) use text;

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

    /// Without styles, and with Haskell's arrow.
    pub fn plain(&self) -> String {
        let piece = |(style, piece): &(Style, String)| match style {
            Style::Math => piece.replace('→', "->"),
            Style::Superscript => format!("^{piece}"),
            Style::Quote => format!("`{piece}`"),
            _ => piece.clone(),
        };
        self.0.iter().map(piece).collect()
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

#[derive(Debug)]
pub struct Document {
    pub title: Text,
    pub subtitle: Text,
    pub sections: Vec<Section>,
}

#[derive(Debug)]
pub struct Section {
    pub title: Text,
    pub blocks: Vec<Block>,
}

#[derive(Debug)]
pub enum Block {
    /// A subsection. It has no subsections of its own.
    Part(Section),
    Paragraph(Tone, Text),
    /// Lines of program text.
    Listing(Vec<String>),
    /// Formulas, one below the other.
    Formulas(Vec<Text>),
    /// A tree, and the formulas that define the names in it.
    Derivation(Derivation, Vec<Text>),
    /// Steps in the order in which they happened, each above those inside it.
    Outline(Vec<Entry>),
    /// A header and rows. Only the last column may be long.
    Table(Vec<Vec<Text>>),
    /// A picture of what a block beside it says in words.
    Graph(Graph),
}

/// What a paragraph means for the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Success,
    Failure,
    /// A limit was reached, or something is left out.
    Caution,
}

impl Block {
    pub fn plain(text: impl Into<Text>) -> Block {
        Block::Paragraph(Tone::Plain, text.into())
    }

    pub fn toned((tone, text): (Tone, Text)) -> Block {
        Block::Paragraph(tone, text)
    }

    /// Says what is left out, and how to see it.
    pub fn left_out(what: impl Into<Text>) -> Block {
        let advice = text![" (", quote("--detail N"), " shows more)."];
        Block::Paragraph(Tone::Caution, text!["Left out: ", what.into(), advice])
    }
}

#[derive(Clone, Debug)]
pub struct Derivation {
    /// `None` for a premise that is derived elsewhere, and so has no bar.
    pub rule: Option<Text>,
    pub conclusion: Text,
    pub premises: Vec<Derivation>,
}

impl Derivation {
    pub fn elsewhere(conclusion: Text) -> Derivation {
        Derivation { rule: None, conclusion, premises: Vec::new() }
    }
}

#[derive(Debug)]
pub struct Entry {
    pub tone: Tone,
    pub line: Text,
    pub inner: Vec<Entry>,
}

impl Entry {
    pub fn new(line: Text, inner: Vec<Entry>) -> Entry {
        Entry { tone: Tone::Plain, line, inner }
    }

    pub fn toned(tone: Tone, line: Text) -> Entry {
        Entry { tone, line, inner: Vec::new() }
    }
}

#[derive(Debug, Default)]
pub struct Graph {
    pub vertices: Vec<Text>,
    /// Labelled runs of vertices, each boxed.
    pub clusters: Vec<(Text, std::ops::Range<usize>)>,
    pub edges: Vec<(usize, usize, Text)>,
}
