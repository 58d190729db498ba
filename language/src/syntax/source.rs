//! A program's text, from bytes as people save them.

use std::ops::Range;
use std::sync::OnceLock;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The most bytes that a text may have, so that every offset and count fits in 32 bits.
pub(super) const LONGEST_TEXT: usize = 1 << 30;

/// Why some bytes are not a program's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DecodeError {
    /// They hold control characters that no text has.
    #[error("this is a binary file, not a program's text")]
    Binary,
    /// There are too many.
    #[error("the file is larger than 1 GiB")]
    TooLarge,
}

/// A text with a name. Its lines end in `\n`, and it has no byte-order mark.
///
/// The files of [imported modules](super::with_imports) follow that of the main one in its text.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    imported: Vec<Imported>,
    places: OnceLock<Places>,
}

#[derive(Clone, Debug)]
struct Imported {
    module: String,
    name: String,
    start: usize,
}

#[derive(Clone, Debug)]
struct Places {
    line_starts: Vec<usize>,
    /// Where each [`Passage`] starts, with its file's name and the number of its first line.
    passages: Vec<(usize, String, usize)>,
}

/// Lines of a [`Source`] that stand together in one file.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Passage<'a> {
    /// The file's name.
    pub name: &'a str,
    /// The lines.
    pub text: &'a str,
    /// The offset of the first in the source.
    pub start: usize,
    /// Its number in the file.
    pub first_line: usize,
}

impl Source {
    /// The text called `name`, which is usually a path.
    pub fn new(name: &str, text: impl Into<String>) -> Source {
        let mut text: String = text.into();
        text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Source { name: name.to_owned(), text, imported: Vec::new(), places: OnceLock::new() }
    }

    /// Reads UTF-8 or UTF-16, with or without a byte-order mark, and failing those Windows-1252.
    pub fn decode(name: &str, bytes: Vec<u8>) -> Result<Source, DecodeError> {
        if bytes.len() > LONGEST_TEXT {
            return Err(DecodeError::TooLarge);
        }
        let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
        let text = match marked.or_else(|| unmarked_utf16(&bytes)) {
            Some(encoding) if encoding != UTF_8 => encoding.decode(&bytes).0.into_owned(),
            _ => String::from_utf8(bytes).unwrap_or_else(|error| mend(error.as_bytes())),
        };
        if is_binary(&text) {
            return Err(DecodeError::Binary);
        }
        Ok(Source::new(name, text))
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its text, which spans index.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line and the column of a byte offset in its [file](Source::passage). Both count from 1,
    /// the column in characters.
    pub fn position(&self, offset: u32) -> (usize, usize) {
        let (passage, starts) = (self.passage(offset), &self.places().line_starts);
        let offset = self.text.floor_char_boundary(offset as usize);
        let line_of = |offset| starts.partition_point(|&start| start <= offset);
        let column = self.text[starts[line_of(offset) - 1]..offset].chars().count() + 1;
        (passage.first_line + line_of(offset) - line_of(passage.start), column)
    }

    /// The lines around an offset that come from its file: that of an imported module, or the one
    /// that a preprocessor's line marker names.
    pub fn passage(&self, offset: u32) -> Passage<'_> {
        let passages = &self.places().passages;
        let next = passages.partition_point(|passage| passage.0 <= offset as usize);
        let (start, name, first_line) = &passages[next - 1];
        let end = passages.get(next).map_or(self.text.len(), |passage| passage.0);
        Passage { name, text: &self.text[*start..end], start: *start, first_line: *first_line }
    }

    /// The name of each file, the main one first, and where its text stands.
    pub fn files(&self) -> impl Iterator<Item = (&str, Range<usize>)> {
        let later = self.imported.iter().map(|file| (file.name.as_str(), file.start));
        let ends = self.imported.iter().map(|file| file.start).chain([self.text.len()]);
        let starts = std::iter::once((self.name.as_str(), 0)).chain(later);
        starts.zip(ends).map(|((name, start), end)| (name, start..end))
    }

    /// The name under which the file at this position was imported.
    pub(super) fn module_of_file(&self, position: usize) -> Option<&str> {
        Some(&self.imported.get(position.checked_sub(1)?)?.module)
    }

    pub(super) fn append(&mut self, module: String, file: &Source) {
        // The end of a file is a place of its own, before the start of the next.
        self.text.push('\n');
        self.imported.push(Imported { module, name: file.name.clone(), start: self.text.len() });
        self.text.push_str(&file.text);
        self.places = OnceLock::new();
    }

    fn places(&self) -> &Places {
        self.places.get_or_init(|| {
            let later = self.text.match_indices('\n').map(|(index, _)| index + 1);
            let mut passages = Vec::new();
            for (name, Range { mut start, end }) in self.files() {
                passages.push((start, name.to_owned(), 1));
                let text = &self.text[start..end];
                for line in text.split_inclusive('\n').take_while(|_| is_preprocessed(text)) {
                    start += line.len();
                    passages
                        .extend(line_marker(line).map(|(at, name)| (start, name.to_owned(), at)));
                }
            }
            Places { line_starts: std::iter::once(0).chain(later).collect(), passages }
        })
    }
}

/// Whether this is the output of `ghc -E` or of `cpp`.
pub(super) fn is_preprocessed(text: &str) -> bool {
    text.starts_with(['#', '{']) && text.lines().next().and_then(line_marker).is_some()
}

/// The line and the file that `# 12 "Main.hs"` or `{-# LINE 12 "Main.hs" #-}` says come next.
pub(super) fn line_marker(line: &str) -> Option<(usize, &str)> {
    let rest = ["# ", "#line ", "{-# LINE "].iter().find_map(|start| line.strip_prefix(start))?;
    let (number, name) = rest.split_once(" \"")?;
    Some((number.parse::<u32>().ok()? as usize, name.split_once('"')?.0))
}

/// Program text is mostly ASCII, so in UTF-16 every other byte is mostly zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes.chunks_exact(2).take(2048);
    let zeros = |side: usize| units.clone().filter(|unit| unit[side] == 0).count();
    let dominates =
        |side: usize| zeros(side) * 4 > units.len() && zeros(side) > 8 * zeros(1 - side);
    [UTF_16BE, UTF_16LE].into_iter().enumerate().find_map(|(side, encoding)| {
        (bytes.len().is_multiple_of(2) && dominates(side)).then_some(encoding)
    })
}

/// Reads each line as UTF-8 if it can be, else as Windows-1252: edited files mix the two.
fn mend(bytes: &[u8]) -> String {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let lines = bytes.split_inclusive(|&byte| byte == b'\n');
    lines
        .map(|line| match std::str::from_utf8(line) {
            Ok(line) => line.into(),
            Err(_) => WINDOWS_1252.decode_without_bom_handling(line).0,
        })
        .collect()
}

/// Whether it holds a zero byte, or opens with more stray control characters than a typo explains.
fn is_binary(text: &str) -> bool {
    let opening = &text.as_bytes()[..text.len().min(4096)];
    let controls = opening.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31)).count();
    text.contains('\0') || (controls > 1 && controls * 32 > opening.len())
}
