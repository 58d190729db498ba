//! A CSV file as a spreadsheet may have saved it: any encoding, delimiter, case and column order.

use typebench_explain::table::cut_short;
use typebench_harness::Generator;
use typebench_harness::census::Family;
use typebench_language::syntax::Source;

use super::{Fault, ReadError, number};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// How many rows of titles and notes may stand above the header.
const MOST_TITLES: usize = 20;
/// How many algorithms a plot can show.
pub const MOST_NAMES: usize = 40;

/// Which command wrote a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `census`, or the summary of `random`.
    Counts,
    /// `census --details`.
    Details,
    /// `compare`.
    Comparison,
    /// `random --out`.
    Sample,
    /// `survey`.
    Groups,
    /// `survey --show summary`.
    Corpora,
}

/// The columns by which each kind is known.
const KINDS: [(Kind, [&str; 2]); 7] = [
    (Kind::Groups, ["corpus", "class"]),
    (Kind::Corpora, ["corpus", "same"]),
    (Kind::Corpora, ["groups", "same"]),
    (Kind::Counts, ["same", "untypable"]),
    (Kind::Details, ["kind", "programs"]),
    (Kind::Comparison, ["program", "algorithm"]),
    (Kind::Sample, ["generator", "class"]),
];

/// A header and the rows below it, each at least as long.
pub struct Sheet {
    pub kind: Kind,
    header_line: u64,
    header: Vec<String>,
    /// The columns in which every number ends in a mark and three zeros.
    ambiguous: Vec<bool>,
    rows: Vec<(u64, csv::StringRecord)>,
}

/// One row of a sheet.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    sheet: &'a Sheet,
    line: u64,
    cells: &'a csv::StringRecord,
}

/// A column's name or a word in a cell, as it is compared.
pub fn normal(text: &str) -> String {
    text.trim().to_lowercase().replace([' ', '_', '\u{a0}'], "-")
}

/// The rows that hold anything, with their lines.
fn records(text: &str, delimiter: u8) -> impl Iterator<Item = (u64, csv::StringRecord)> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).trim(csv::Trim::All);
    // Reading text from memory, with rows of any length, cannot fail.
    let records = builder.from_reader(text.as_bytes()).into_records().map_while(Result::ok);
    records.filter(|record| record.iter().any(|cell| !cell.is_empty())).map(move |record| {
        let (line, start) = record.position().map_or((1, 0), |it| (it.line(), it.byte() as usize));
        let blank = text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        (line + blank as u64, record)
    })
}

fn kind_of(record: &csv::StringRecord) -> Option<Kind> {
    let has = |name: &&str| record.iter().any(|cell| normal(cell) == *name);
    KINDS.iter().find(|(_, names)| names.iter().all(has)).map(|&(kind, _)| kind)
}

impl Sheet {
    pub fn read(bytes: Vec<u8>) -> Result<Sheet, ReadError> {
        let source = Source::decode("", bytes).map_err(|_| Fault::NotText)?;
        let text = source.text();
        let found = DELIMITERS.into_iter().find_map(|delimiter| {
            let mut records = records(text, delimiter);
            let mut top = records.by_ref().take(MOST_TITLES + 1);
            let (kind, header) = top.find_map(|record| Some((kind_of(&record.1)?, record)))?;
            Some((kind, header, records))
        });
        let missing = if text.trim().is_empty() { Fault::NoRows } else { Fault::NoHeader };
        let (kind, (header_line, header), records) = found.ok_or(missing)?;
        let header: Vec<_> = header.iter().map(normal).collect();
        let expected = header.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
        let at = |line, fault| ReadError { line: Some(line), fault };

        let mut rows = Vec::new();
        for (line, record) in records {
            // Files that were joined repeat their header.
            if record
                .iter()
                .map(|it| normal(it.trim_start_matches('\u{feff}')))
                .eq(header.iter().cloned())
            {
                continue;
            }
            let overflows = record.iter().skip(header.len()).any(|cell| !cell.is_empty());
            if record.len() < expected || overflows {
                return Err(at(line, Fault::RowLength { found: record.len(), expected }));
            }
            rows.push((line, record));
        }
        let (line, last) = rows.last().ok_or(Fault::NoRows)?;
        if text.matches('"').count() % 2 == 1 && last.iter().any(|cell| cell.contains('\n')) {
            return Err(at(*line, Fault::OpenQuote));
        }
        let is_ambiguous =
            |column| rows.iter().all(|it| it.1.get(column).is_some_and(number::is_ambiguous));
        let ambiguous = (0..header.len()).map(is_ambiguous).collect();
        Ok(Sheet { kind, header_line, header, ambiguous, rows })
    }

    /// The names of the columns, in [`normal`] form.
    pub fn header(&self) -> &[String] {
        &self.header
    }

    pub fn optional_column(&self, name: &str) -> Result<Option<usize>, ReadError> {
        let wanted = normal(name);
        let mut found = (0..self.header.len()).filter(|&column| self.header[column] == wanted);
        match (found.next(), found.next()) {
            (_, Some(_)) => Err(self.fault(Fault::RepeatedColumn(name.to_owned()))),
            (column, None) => Ok(column),
        }
    }

    pub fn column(&self, name: &str) -> Result<usize, ReadError> {
        self.optional_column(name)?.ok_or_else(|| self.fault(Fault::MissingColumn(name.to_owned())))
    }

    fn fault(&self, fault: Fault) -> ReadError {
        ReadError { line: Some(self.header_line), fault }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows.iter().map(|(line, cells)| Row { sheet: self, line: *line, cells })
    }
}

impl<'a> Row<'a> {
    pub fn text(self, column: usize) -> &'a str {
        self.cells.get(column).unwrap_or_default()
    }

    /// What `read` makes of the cell in [`normal`] form.
    pub fn word<T>(
        self,
        column: usize,
        expected: &'static str,
        read: impl Fn(&str) -> Option<T>,
    ) -> Result<T, ReadError> {
        read(&normal(self.text(column))).ok_or_else(|| self.bad(column, expected))
    }

    /// The name of a family or a generator. Any other is likely a row of sums.
    pub fn source(self, column: usize) -> Result<String, ReadError> {
        self.word(column, "a census family or a generator", |word| {
            let is_generator = Generator::ALL.iter().any(|it| it.as_str() == word);
            (is_generator || Family::named(word).is_some()).then(|| word.to_owned())
        })
    }

    /// A cell that tells which thing the row is about. A spreadsheet blanks it in a row of sums,
    /// and below a merged cell.
    pub fn label(self, column: usize) -> Result<&'a str, ReadError> {
        Some(self.text(column))
            .filter(|it| !it.is_empty())
            .ok_or_else(|| self.bad(column, "a name"))
    }

    pub fn name(self, column: usize) -> Result<String, ReadError> {
        self.label(column).map(normal)
    }

    pub fn number(self, column: usize) -> Result<u64, ReadError> {
        if self.sheet.ambiguous[column] {
            return Err(
                self.bad(column, "written without `.000` or `,000`, which has two readings")
            );
        }
        let expected = "a whole number with all its digits";
        number::whole(self.text(column)).ok_or_else(|| self.bad(column, expected))
    }

    pub fn rounds(self, column: usize) -> Result<u32, ReadError> {
        u32::try_from(self.number(column)?).map_err(|_| self.bad(column, "a number of rounds"))
    }

    pub fn bad(self, column: usize, expected: &'static str) -> ReadError {
        let value = cut_short(self.text(column), 40).replace(char::is_control, " ");
        let column = self.sheet.header[column].replace('-', "_");
        self.fault(Fault::Value { column, value, expected })
    }

    /// A remark on the row, with its line.
    pub fn note(self, text: &str) -> String {
        format!("line {}: {text}", self.line)
    }

    pub fn fault(self, fault: Fault) -> ReadError {
        ReadError { line: Some(self.line), fault }
    }

    /// The position of `name` among `names`, to which it is added if it is new and there is room.
    pub fn position(self, names: &mut Vec<String>, name: String) -> Result<usize, ReadError> {
        if let Some(position) = names.iter().position(|it| *it == name) {
            return Ok(position);
        }
        if names.len() == MOST_NAMES {
            return Err(self.fault(Fault::TooManyNames(MOST_NAMES)));
        }
        names.push(name);
        Ok(names.len() - 1)
    }
}
