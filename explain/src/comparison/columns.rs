//! The marks of a comparison, and its columns: one for each type system.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::systems::{MYCROFT, Verdict, column_order};
use crate::Emphasis::{Bad, Doubtful, Faint, Good, Heading};
use crate::working::document::{Text, say};
use crate::{Colour, Emphasis};

/// The terminal's columns.
pub const WIDTH: usize = 100;
const WIDEST_TITLE: usize = 40;
const GAP: &str = "   ";

pub type Mark = (&'static str, Emphasis);
pub const TYPED: Mark = ("✓", Good);
pub const LESS_GENERAL: Mark = ("<", Doubtful);
pub const UNTYPABLE: Mark = ("✗", Bad);
pub const UNKNOWN: Mark = ("?", Doubtful);
pub const NO_ANSWER: Mark = ("-", Faint);

/// What a mark means.
pub fn meaning(mark: Mark) -> Text {
    match mark {
        TYPED => say("typed", "typisiert"),
        LESS_GENERAL => say("less general", "weniger allgemein"),
        UNTYPABLE => say("untypable", "nicht typisierbar"),
        UNKNOWN => say("limit reached", "Schranke erreicht"),
        _ => say("no answer", "keine Antwort"),
    }
}

/// The heading and the width of each column.
pub struct Columns<'a>(Vec<(&'a str, usize)>);

impl<'a> Columns<'a> {
    /// The columns for these rows. An algorithm between the systems has one only where it does not
    /// follow Milner-Mycroft.
    pub fn new(rows: &[&'a [Verdict]]) -> Columns<'a> {
        let mut columns: Vec<(&str, usize)> = Vec::new();
        for row in rows {
            let mycroft = row.iter().find(|it| it.heading == MYCROFT).map(|it| it.mark);
            for verdict in row.iter().filter(|it| !it.is_between || Some(it.mark) != mycroft) {
                if columns.iter().all(|column| column.0 != verdict.heading) {
                    columns.push((&verdict.heading, verdict.heading.width()));
                }
            }
        }
        columns.sort_by_key(|column| column_order(column.0));
        for (heading, width) in &mut columns {
            let cells = rows.iter().flat_map(|row| row.iter()).filter(|it| it.heading == *heading);
            *width = cells.map(|it| cell(it).width()).fold(*width, usize::max);
        }
        Columns(columns)
    }

    pub fn header(&self, colour: Colour) -> String {
        self.line("program", colour, |heading| (heading.to_owned(), Heading))
    }

    pub fn row(&self, title: &str, row: &[Verdict], colour: Colour) -> String {
        self.line(title, colour, |heading| match row.iter().find(|it| it.heading == heading) {
            Some(verdict) => (cell(verdict), verdict.mark.1),
            None => (String::new(), Faint),
        })
    }

    /// `title` on the left, on a line of its own if need be, and a cell for each column.
    fn line(
        &self,
        title: &str,
        colour: Colour,
        cell: impl Fn(&str) -> (String, Emphasis),
    ) -> String {
        let taken = self.0.iter().map(|(_, width)| width + GAP.len()).sum();
        let room = WIDTH.saturating_sub(taken).min(WIDEST_TITLE);
        let mut line = match room.checked_sub(title.width()) {
            Some(padding) => colour.paint(Heading, title) + &" ".repeat(padding),
            None => format!("{}\n{}", colour.paint(Heading, title), " ".repeat(room)),
        };
        for &(heading, width) in &self.0 {
            let (text, emphasis) = cell(heading);
            let padding = " ".repeat(width - text.width());
            let _ = write!(line, "{GAP}{}{padding}", colour.paint(emphasis, text));
        }
        line.trim_end().to_owned()
    }
}

/// `✓ typed in 2 rounds`
fn cell(&Verdict { mark, rounds, .. }: &Verdict) -> String {
    let rounds = match mark {
        _ if rounds < 2 => String::new(),
        TYPED => format!(" in {rounds} rounds"),
        _ => format!(" in round {rounds}"),
    };
    format!("{} {}{rounds}", mark.0, meaning(mark).plain())
}
