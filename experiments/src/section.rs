//! What a study has found, before it takes the form of any file.

use typebench_explain::table::Table;

use crate::plot::Figure;

/// One part of a report. Its prose and captions mark code with backticks.
#[derive(Debug)]
pub struct Section {
    /// The first part of its files' names.
    pub name: &'static str,
    pub question: String,
    pub paragraphs: Vec<String>,
    pub figures: Vec<Figure>,
    /// Tables for readers.
    pub exhibits: Vec<Exhibit>,
    /// Tables for programs, by the last part of their file names.
    pub data: Vec<(&'static str, Table)>,
    /// Values for the paper, by the words of their macros' names.
    pub macros: Vec<(String, String)>,
}

/// A table with a caption.
#[derive(Debug)]
pub struct Exhibit {
    pub name: &'static str,
    pub caption: String,
    pub table: Table,
    /// The columns that hold code.
    pub code: Vec<usize>,
}

impl Section {
    pub fn new(name: &'static str, question: &str) -> Section {
        let (paragraphs, figures, exhibits, data, macros) = Default::default();
        Section { name, question: question.to_owned(), paragraphs, figures, exhibits, data, macros }
    }

    pub fn say(&mut self, paragraph: impl Into<String>) {
        self.paragraphs.push(paragraph.into());
    }

    /// Adds a figure, unless it shows nothing.
    pub fn figure(&mut self, figure: Figure) {
        self.figures.extend((!figure.panels.is_empty()).then_some(figure));
    }

    pub fn table(&mut self, name: &'static str, caption: &str, table: Table, code: &[usize]) {
        self.exhibits.push(Exhibit { name, caption: caption.to_owned(), table, code: code.into() });
    }

    pub fn csv(&mut self, name: &'static str, table: Table) {
        self.data.push((name, table));
    }

    /// Makes `value` a macro of the paper, and gives it back for the report's prose.
    pub fn define(&mut self, words: &str, value: impl ToString) -> String {
        self.macros.push((words.to_owned(), value.to_string()));
        value.to_string()
    }

    /// The value that was defined for `words`.
    pub fn defined(&self, words: &str) -> Option<String> {
        self.macros.iter().find(|it| it.0 == words).map(|it| it.1.clone())
    }
}

/// The cells of a row, from values of any types, and after a semicolon from an iterator.
macro_rules! cells {
    ($($cell:expr),* $(; $rest:expr)?) => {
        [$($cell.to_string()),*].into_iter()$(.chain($rest.into_iter().map(|it| it.to_string())))?
    };
}
pub(crate) use cells;
