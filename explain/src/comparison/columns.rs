//! The marks of a comparison, and its columns: algorithms that agree on every row share one.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use crate::Emphasis::{Bad, Doubtful, Faint, Good, Heading};
use crate::{Colour, Emphasis};

/// The terminal's columns.
pub const WIDTH: usize = 100;
const WIDEST_TITLE: usize = 44;
const GAP: &str = "  ";

pub type Mark = (&'static str, Emphasis);
pub const TYPED: Mark = ("✓", Good);
pub const LESS_GENERAL: Mark = ("<", Doubtful);
pub const UNTYPABLE: Mark = ("✗", Bad);
pub const UNKNOWN: Mark = ("?", Doubtful);
pub const NO_ANSWER: Mark = ("-", Faint);
const MEANINGS: &str = "✓ typed   < typed, less general   ✗ untypable   ? limit reached   - no answer   2 rounds taken";

/// An algorithm's mark for a program, and the rounds that it took.
pub type Cell = (Mark, u32);

pub struct Columns<'a> {
    names: &'a [String],
    /// The positions of each column's algorithms.
    members: Vec<Vec<usize>>,
}

impl<'a> Columns<'a> {
    /// The columns for these rows, each with a cell for each name.
    pub fn new(names: &'a [String], rows: &[&[Cell]]) -> Columns<'a> {
        let mut members: Vec<Vec<usize>> = Vec::new();
        for position in 0..names.len() {
            let agrees = |first: usize| rows.iter().all(|row| row[first] == row[position]);
            match members.iter_mut().find(|column| agrees(column[0])) {
                Some(column) => column.push(position),
                None => members.push(vec![position]),
            }
        }
        Columns { names, members }
    }

    /// The first name, and how many more there are.
    fn label(&self, column: &[usize]) -> String {
        match column.len() - 1 {
            0 => self.names[column[0]].to_owned(),
            more => format!("{}+{more}", self.names[column[0]]),
        }
    }

    pub fn header(&self, colour: Colour) -> String {
        self.line("program", colour, |column| (self.label(column), Heading))
    }

    pub fn row(&self, title: &str, cells: &[Cell], colour: Colour) -> String {
        self.line(title, colour, |column| match cells[column[0]] {
            ((mark, emphasis), 0 | 1) => (mark.to_owned(), emphasis),
            ((mark, emphasis), rounds) => (format!("{mark} {rounds}"), emphasis),
        })
    }

    /// `title` on the left, on a line of its own if need be, and a cell for each column.
    fn line(
        &self,
        title: &str,
        colour: Colour,
        cell: impl Fn(&[usize]) -> (String, Emphasis),
    ) -> String {
        let width = |column: &Vec<usize>| self.label(column).width().max(3);
        let taken = self.members.iter().map(|column| width(column) + GAP.len()).sum();
        let room = WIDTH.saturating_sub(taken).min(WIDEST_TITLE);
        let mut line = match room.checked_sub(title.width()) {
            Some(padding) => colour.paint(Heading, title) + &" ".repeat(padding),
            None => format!("{}\n{}", colour.paint(Heading, title), " ".repeat(room)),
        };
        for column in &self.members {
            let (text, emphasis) = cell(column);
            let padding = " ".repeat(width(column).saturating_sub(text.width()));
            let _ = write!(line, "{GAP}{}{padding}", colour.paint(emphasis, text));
        }
        line.trim_end().to_owned()
    }

    /// Who shares a column, and what the marks mean.
    pub fn legend(&self) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for column in self.members.iter().filter(|column| column.len() > 1) {
            let names: Vec<_> = column.iter().map(|&position| &*self.names[position]).collect();
            let entry = format!("{}: {}", self.label(column), names.join(", "));
            match lines.last_mut().filter(|line| line.width() + 3 + entry.width() <= WIDTH) {
                Some(line) => *line += &format!("   {entry}"),
                None => lines.push(entry),
            }
        }
        lines.push(MEANINGS.to_owned());
        lines
    }
}
