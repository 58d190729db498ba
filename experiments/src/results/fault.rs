//! Why a file of results cannot be read.

/// A fault, and the line where it shows.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{fault}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
#[non_exhaustive]
pub struct ReadError {
    /// The line, counted from 1, unless the fault is in the file as a whole.
    pub line: Option<u64>,
    /// What is wrong.
    pub fault: Fault,
}

/// What is wrong with a file of results.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// It is binary, as a workbook is.
    #[error("this is not a text file of at most 1 GiB; save a workbook as CSV first")]
    NotText,
    /// It has no rows.
    #[error("there are no rows to report on")]
    NoRows,
    /// No line near its top is a known header.
    #[error(
        "no header of `random --out FILE`, or of `compare`, `census` or `survey` with `--format csv` was found"
    )]
    NoHeader,
    /// A column that is needed is missing.
    #[error("the header has no column `{0}`")]
    MissingColumn(String),
    /// Two columns have the same name.
    #[error("the header has two columns `{0}`")]
    RepeatedColumn(String),
    /// A row does not fit the header.
    #[error("this row has {found} cells, and the header has {expected}")]
    RowLength {
        /// The cells of the row.
        found: usize,
        /// The cells of the header.
        expected: usize,
    },
    /// A quotation mark is not closed, so the rest of the file would be one cell.
    #[error("a quoted cell does not end")]
    OpenQuote,
    /// A cell holds something that its column cannot.
    #[error("`{column}` is `{value}`, but must be {expected}")]
    Value {
        /// The column.
        column: String,
        /// The cell, cut short.
        value: String,
        /// What the column holds.
        expected: &'static str,
    },
    /// The counts of a row contradict each other.
    #[error("the classes add up to {sum}, but `total` is {total}")]
    Total {
        /// The sum of the classes.
        sum: u64,
        /// The stated total.
        total: u64,
    },
    /// Something is counted twice.
    #[error("{0} was given before, and would be counted twice")]
    Repeated(String),
    /// There are more algorithms than this.
    #[error("there are more than {0} different names, which is more than a plot can show")]
    TooManyNames(usize),
}

impl From<Fault> for ReadError {
    fn from(fault: Fault) -> ReadError {
        ReadError { line: None, fault }
    }
}
