//! The index of the prelude. A name costs nothing until a program uses it.

use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxHashMap;

use super::tree::{Associativity, Fixity};
use crate::{Annotation, Node, Span};

const TEXT: &str = include_str!("Prelude.hs");

/// Signs from the slides, and the operators that they stand for.
const SIGNS: [(&str, &str); 7] =
    [("≤", "<="), ("≥", ">="), ("≠", "/="), ("≡", "=="), ("∧", "&&"), ("∨", "||"), ("∘", ".")];

/// The prelude, as a program in the `haskell` syntax whose primitives have signatures only.
pub fn prelude_text() -> &'static str {
    TEXT
}

/// One name of the prelude.
pub(super) struct Entry {
    pub name: &'static str,
    pub fixity: Option<Fixity>,
    /// Its clauses. A primitive has none.
    pub definition: &'static str,
    signature: &'static str,
    annotation: OnceLock<Annotation>,
}

impl Entry {
    /// Its type, which is read when it is first asked for.
    pub fn annotation(&self) -> &Annotation {
        self.annotation.get_or_init(|| {
            let read = super::notation::read_type(self.signature, None, |_| Node::Variable);
            let mut annotation = read.expect("the prelude's signatures are tested");
            annotation.span = Span::default();
            annotation
        })
    }
}

struct Index {
    entries: Vec<Entry>,
    positions: FxHashMap<&'static str, usize>,
}

static INDEX: LazyLock<Index> = LazyLock::new(|| {
    let entries: Vec<_> = TEXT.split("\n\n").filter_map(read_paragraph).collect();
    let positions = entries.iter().enumerate().map(|(index, entry)| (entry.name, index)).collect();
    Index { entries, positions }
});

/// A paragraph is a comment, or else a fixity if there is one, a signature and the clauses.
fn read_paragraph(paragraph: &'static str) -> Option<Entry> {
    let first_line = |text: &'static str| text.split_once('\n').unwrap_or((text, ""));
    let (mut line, mut definition) = first_line(paragraph);
    if line.starts_with("--") {
        return None;
    }
    let mut fixity = None;
    if line.starts_with("infix") {
        let (keyword, rest) = line.split_once(' ')?;
        let associativity = Associativity::of_keyword(keyword);
        fixity = Some(Fixity { associativity, precedence: rest.bytes().next()? - b'0' });
        (line, definition) = first_line(definition);
    }
    let (name, rest) = line.split_once(' ')?;
    let (name, signature) = (name.trim_matches(['(', ')']), rest.strip_prefix("::")?);
    Some(Entry { name, fixity, definition, signature, annotation: OnceLock::new() })
}

pub(super) fn find(name: &str) -> Option<&'static Entry> {
    let plain = || SIGNS.iter().find(|&&(sign, _)| sign == name).map(|&(_, plain)| plain);
    let position = INDEX.positions.get(name).or_else(|| INDEX.positions.get(plain()?))?;
    Some(&INDEX.entries[*position])
}

pub(super) fn names<'a>() -> impl Iterator<Item = &'a str> {
    INDEX.entries.iter().map(|entry| entry.name)
}
