//! The interned names of one text.

use rustc_hash::FxHashMap;

/// A name, as a small number to index tables by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Symbol(u32);

impl Symbol {
    /// The name that is this one ASCII character.
    #[inline]
    pub fn short(character: u8) -> Symbol {
        Symbol(character.into())
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A name of one byte is its own symbol, so the commonest names are never hashed.
const SHORT: usize = 128;
static SHORT_NAMES: [&str; SHORT] = {
    static BYTES: [[u8; 1]; SHORT] = {
        let (mut bytes, mut index) = ([[0]; SHORT], 0);
        while index < SHORT {
            bytes[index] = [index as u8];
            index += 1;
        }
        bytes
    };
    let (mut names, mut index) = ([""; SHORT], 0);
    while index < SHORT {
        if let Ok(name) = std::str::from_utf8(&BYTES[index]) {
            names[index] = name;
        }
        index += 1;
    }
    names
};

#[derive(Default)]
pub(super) struct Symbols<'a> {
    texts: Vec<&'a str>,
    symbols: FxHashMap<&'a str, Symbol>,
}

impl<'a> Symbols<'a> {
    #[inline]
    pub fn intern(&mut self, text: &'a str) -> Symbol {
        self.find(text).unwrap_or_else(|| {
            let symbol = Symbol(self.count() as u32);
            self.texts.push(text);
            self.symbols.insert(text, symbol);
            symbol
        })
    }

    /// A symbol that is spelt `text`, but differs from every other: the text can neither name nor
    /// hide it.
    pub fn fresh(&mut self, text: &'a str) -> Symbol {
        self.texts.push(text);
        Symbol(self.count() as u32 - 1)
    }

    /// The symbol spelt `text`, if there is one.
    #[inline]
    pub fn find(&self, text: &str) -> Option<Symbol> {
        match text.as_bytes() {
            &[byte] => Some(Symbol::short(byte)),
            _ => self.symbols.get(text).copied(),
        }
    }

    #[inline]
    pub fn text(&self, symbol: Symbol) -> &'a str {
        match symbol.index().checked_sub(SHORT) {
            Some(index) => self.texts[index],
            None => SHORT_NAMES[symbol.index()],
        }
    }

    /// One more than the largest index of a symbol.
    pub fn count(&self) -> usize {
        SHORT + self.texts.len()
    }
}

/// Whether a name that starts with this letter is a constructor: upper case, or title case as `ǅ`.
pub(super) fn is_capital(letter: char) -> bool {
    letter.is_uppercase() || letter.to_lowercase().next() != Some(letter)
}

/// Splits `Prelude.map` into its module and its name.
#[inline]
pub(crate) fn split_qualifier(text: &str) -> (Option<&str>, &str) {
    match text.as_bytes() {
        [b'A'..=b'Z' | 128.., ..] => split_capitalised(text),
        _ => (None, text),
    }
}

fn split_capitalised(text: &str) -> (Option<&str>, &str) {
    let mut name = text;
    while name.starts_with(is_capital)
        && let Some((_, rest)) = name.split_once('.')
    {
        name = rest;
    }
    let qualifier = (text.len() - name.len()).checked_sub(1).map(|end| &text[..end]);
    (qualifier, name)
}
