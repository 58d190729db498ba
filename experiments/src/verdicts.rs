//! What several algorithms said of the same programs, and the panels and tables that show it.

use typebench_algorithms::Verdict;
use typebench_explain::table::Table;

use crate::plot::{Axis, Panel, Style};
use crate::section::cells;
use crate::statistics::{Share, grouped, median};

/// A verdict, with `typed` split by whether another algorithm found more general types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    Typed,
    LessGeneral,
    Untypable,
    Unknown,
    Unsupported,
}

/// In the order of [`Grade`].
const GRADES: [(&str, Style); 5] = [
    ("typed", Style::GOOD),
    ("less general", Style::WEAKER),
    ("untypable", Style::BAD),
    ("unknown", Style::DOUBTFUL),
    ("unsupported", Style::NEUTRAL),
];

impl Grade {
    pub fn new(verdict: Verdict, is_less_general: bool) -> Grade {
        match verdict {
            Verdict::Typed if is_less_general => Grade::LessGeneral,
            Verdict::Typed => Grade::Typed,
            Verdict::Untypable => Grade::Untypable,
            Verdict::Unknown => Grade::Unknown,
            _ => Grade::Unsupported,
        }
    }

    pub fn as_str(self) -> &'static str {
        GRADES[self as usize].0
    }

    /// Whether it is the better of two results for one program.
    pub fn beats(self, other: Grade) -> bool {
        self as usize <= Grade::LessGeneral as usize && (self as usize) < other as usize
    }
}

/// What one algorithm said of one program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Answer {
    pub grade: Grade,
    pub steps: Option<u64>,
}

/// For each program, each algorithm's answer if it gave one.
#[derive(Clone, Debug, Default)]
pub struct Verdicts {
    pub algorithms: Vec<String>,
    /// A row may be shorter than the list of algorithms.
    pub rows: Vec<Vec<Option<Answer>>>,
}

impl Verdicts {
    pub fn answer(&self, row: usize, algorithm: usize) -> Option<Answer> {
        *self.rows.get(row)?.get(algorithm)?
    }

    fn answers(&self, algorithm: usize) -> impl Iterator<Item = Answer> {
        (0..self.rows.len()).filter_map(move |row| self.answer(row, algorithm))
    }

    /// In the order of [`Grade`].
    pub fn shares(&self, algorithm: usize) -> [Share; 5] {
        std::array::from_fn(|grade| {
            Share::of(self.answers(algorithm), |it| it.grade as usize == grade)
        })
    }

    pub fn panel(&self) -> Panel {
        let rows = self.algorithms.iter().enumerate();
        let rows = rows.map(|(index, name)| (name.clone(), self.shares(index).map(Share::percent)));
        Panel::bars("", Axis::linear("programs (%)"), &GRADES, rows)
    }

    /// The counts for each algorithm: for readers, or with plain numbers and names for programs.
    pub fn table(&self, is_for_readers: bool) -> Table {
        let columns =
            cells!["algorithm"; GRADES.map(|it| it.0).into_iter().chain(["median steps"])];
        let mut table =
            Table::new(columns.map(|it| if is_for_readers { it } else { it.replace(' ', "_") }));
        let text = |number| if is_for_readers { grouped(number) } else { number.to_string() };
        for (index, name) in self.algorithms.iter().enumerate() {
            let steps = median(self.answers(index).map(|it| it.steps).filter(Option::is_some));
            let numbers = self.shares(index).map(|it| it.part).into_iter().chain(steps);
            table.push(cells![name; numbers.map(text)]);
        }
        table
    }

    /// The subsumption matrix, from how often one algorithm does better than another.
    pub fn matrix(&self, wins: impl Fn(usize, usize) -> usize) -> Table {
        let mut table = Table::new(cells!["algorithm"; &self.algorithms]);
        for (one, name) in self.algorithms.iter().enumerate() {
            let cell =
                |other| if one == other { String::new() } else { wins(one, other).to_string() };
            table.push(cells![name; (0..self.algorithms.len()).map(cell)]);
        }
        table
    }
}

pub const VERDICTS_CAPTION: &str = "What each algorithm says. Less general: it types the program, \
    and another algorithm finds a strictly more general type.";
pub const MATRIX_CAPTION: &str = "The programs on which the row's algorithm does better than the \
    column's: it alone types them, or its types are strictly more general. At 0, the column's \
    algorithm subsumes the row's on these programs.";
