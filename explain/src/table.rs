//! Tables as aligned text, CSV, JSON, Markdown and LaTeX. A cell is text in each, never markup.

use std::borrow::Cow;
use std::fmt::Write;
use std::io;

use serde_json::Value;
use unicode_width::UnicodeWidthStr;

/// A header and rows of text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with these columns and no rows.
    pub fn new(header: impl IntoIterator<Item = impl ToString>) -> Table {
        Table { header: header.into_iter().map(|it| it.to_string()).collect(), rows: Vec::new() }
    }

    /// Adds a row. Missing cells are empty.
    pub fn push(&mut self, row: impl IntoIterator<Item = impl ToString>) {
        let mut row: Vec<_> = row.into_iter().map(|cell| cell.to_string()).collect();
        debug_assert!(row.len() <= self.header.len(), "more cells than columns");
        row.resize(self.header.len(), String::new());
        self.rows.push(row);
    }

    /// The names of the columns.
    pub fn header(&self) -> &[String] {
        &self.header
    }

    /// The rows.
    pub fn rows(&self) -> &[Vec<String>] {
        &self.rows
    }

    /// Whether the column holds numbers, which are aligned to the right.
    pub fn is_numeric(&self, column: usize) -> bool {
        let mut cells = self.rows.iter().map(|row| &row[column]).filter(|it| !it.is_empty());
        let is_number =
            |cell: &String| cell.trim_end_matches('%').replace(',', "").parse::<f64>().is_ok();
        cells.next().is_some_and(is_number) && cells.all(is_number)
    }

    fn lines(&self) -> impl Iterator<Item = &Vec<String>> {
        std::iter::once(&self.header).chain(&self.rows)
    }

    /// Aligned columns, for a terminal.
    pub fn text(&self) -> String {
        let layout = |column: usize| {
            let width = self.lines().map(|row| row[column].width()).max().unwrap_or(0);
            (width, self.is_numeric(column))
        };
        let columns: Vec<_> = (0..self.header.len()).map(layout).collect();
        let mut out = String::new();
        for row in self.lines() {
            let mut line = String::new();
            for (cell, &(width, is_numeric)) in row.iter().zip(&columns) {
                let padding = " ".repeat(width - cell.width());
                let (left, right) = if is_numeric { (&*padding, "") } else { ("", &*padding) };
                let _ = write!(line, "{left}{}{right}  ", cell.replace(char::is_control, " "));
            }
            let _ = writeln!(out, "{}", line.trim_end());
        }
        out
    }

    /// CSV with a header line.
    pub fn csv(&self) -> String {
        let mut writer = CsvWriter::new(Vec::new());
        let bytes = self.lines().try_for_each(|row| writer.row(row)).and_then(|()| writer.finish());
        // Memory takes every write, and the rows are equally long.
        String::from_utf8_lossy(&bytes.unwrap_or_default()).into_owned()
    }

    /// A GitHub-flavoured Markdown table.
    pub fn markdown(&self) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let rule = |column| if self.is_numeric(column) { "--:" } else { "---" }.to_owned();
        let mut lines =
            self.lines().map(|row| line(row.iter().map(|it| escape_markdown(it)).collect()));
        let header = lines.next().unwrap_or_default();
        header + &line((0..self.header.len()).map(rule).collect()) + &lines.collect::<String>()
    }

    /// One JSON object for each row, on a line of its own, with numbers for the numeric columns.
    pub fn json(&self) -> String {
        let numeric: Vec<_> = (0..self.header.len()).map(|it| self.is_numeric(it)).collect();
        let value = |(cell, &is_numeric): (&String, &bool)| match cell.parse() {
            Ok(number) if is_numeric => Value::Number(number),
            _ if is_numeric && cell.is_empty() => Value::Null,
            _ => Value::from(cell.as_str()),
        };
        let object = |row: &Vec<String>| -> Value {
            self.header.iter().cloned().zip(row.iter().zip(&numeric).map(value)).collect()
        };
        self.rows.iter().map(|row| format!("{}\n", object(row))).collect()
    }

    /// A `tabular` that needs no package.
    pub fn latex(&self) -> String {
        self.tabular("", ["\\hline"; 3], &[])
    }

    /// A `tabular` with the rules of the booktabs package. The columns in `code` are typewritten.
    pub fn booktabs(&self, code: &[usize]) -> String {
        self.tabular("@{}", ["\\toprule", "\\midrule", "\\bottomrule"], code)
    }

    fn tabular(&self, margin: &str, [top, middle, bottom]: [&str; 3], code: &[usize]) -> String {
        let align = |column| if self.is_numeric(column) { 'r' } else { 'l' };
        let columns: String = (0..self.header.len()).map(align).collect();
        let line = |row: &[String], code: &[usize]| {
            let cell = |(column, text): (usize, &String)| match escape_latex(text) {
                text if code.contains(&column) && !text.is_empty() => format!("\\texttt{{{text}}}"),
                text => text,
            };
            row.iter().enumerate().map(cell).collect::<Vec<_>>().join(" & ") + " \\\\\n"
        };
        let header = line(&self.header, &[]);
        let body: String = self.rows.iter().map(|row| line(row, code)).collect();
        format!(
            "\\begin{{tabular}}{{{margin}{columns}{margin}}}\n{top}\n{header}{middle}\n\
             {body}{bottom}\n\\end{{tabular}}\n"
        )
    }
}

/// Writes CSV row by row.
///
/// A cell that a spreadsheet would run as a formula gets an apostrophe in front.
pub struct CsvWriter<W: io::Write>(csv::Writer<W>);

impl<W: io::Write> CsvWriter<W> {
    /// A writer that has written nothing, not even a header.
    pub fn new(out: W) -> CsvWriter<W> {
        CsvWriter(csv::Writer::from_writer(out))
    }

    /// Writes one row.
    pub fn row(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
        let write = |writer: &mut csv::Writer<W>| {
            for cell in cells {
                writer.write_field(defuse(cell.as_ref()).as_bytes())?;
            }
            writer.write_record(None::<&[u8]>)
        };
        write(&mut self.0).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            other => io::Error::other(format!("{other:?}")),
        })
    }

    /// Flushes, and gives the destination back.
    pub fn finish(self) -> io::Result<W> {
        self.0.into_inner().map_err(csv::IntoInnerError::into_error)
    }
}

fn defuse(cell: &str) -> Cow<'_, str> {
    let is_formula =
        cell.starts_with(['=', '+', '-', '@', '\t', '\r']) && cell.parse::<f64>().is_err();
    if is_formula { format!("'{cell}").into() } else { cell.into() }
}

fn escape_markdown(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        if "\\`*_[]<|&~$".contains(character) {
            out.push('\\');
        }
        out.push(if character.is_control() { ' ' } else { character });
    }
    out
}

/// `text` for the content of an HTML element, or for an attribute in double quotes.
pub fn escape_html(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// `text` for LaTeX's text mode, in ASCII. What pdflatex has no glyph for shows as its code point.
pub fn escape_latex(text: &str) -> String {
    const ACCENTS: [(&str, &str, char); 4] = [
        ("äëïöüÄËÏÖÜ", "aeiouAEIOU", '"'),
        ("áéíóúÁÉÍÓÚ", "aeiouAEIOU", '\''),
        ("àèìòùÀÈÌÒÙ", "aeiouAEIOU", '`'),
        ("âêîôûÂÊÎÔÛ", "aeiouAEIOU", '^'),
    ];
    let accented = |character| {
        ACCENTS.iter().find_map(|(letters, bases, accent)| {
            let (_, base) = letters.chars().zip(bases.chars()).find(|pair| pair.0 == character)?;
            Some(format!("\\{accent}{{{base}}}"))
        })
    };
    let (mut out, mut characters) = (String::new(), text.chars().peekable());
    while let Some(character) = characters.next() {
        out += &match character {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{character}"),
            // Braces keep these from being read as part of `\\`, or as ligatures.
            '[' | ']' | '*' => format!("{{{character}}}"),
            '-' if characters.peek() == Some(&'-') => "-{}".into(),
            '\\' => "\\textbackslash{}".into(),
            '~' => "\\textasciitilde{}".into(),
            '^' => "\\textasciicircum{}".into(),
            '<' => "\\textless{}".into(),
            '>' => "\\textgreater{}".into(),
            '|' => "\\textbar{}".into(),
            '\'' => "\\textquotesingle{}".into(),
            '`' => "\\textasciigrave{}".into(),
            '"' => "\\texttt{\"}".into(),
            'ß' => "\\ss{}".into(),
            'λ' => "$\\lambda$".into(),
            '→' => "$\\to$".into(),
            '∀' => "$\\forall$".into(),
            '∷' => "::".into(),
            '…' => "\\ldots{}".into(),
            _ if character.is_control() => " ".into(),
            _ if character.is_ascii() => character.into(),
            _ => accented(character)
                .unwrap_or_else(|| format!("{{[}}U+{:04X}{{]}}", character as u32)),
        };
    }
    out
}

/// `text`, cut to at most `most` characters with `...` at the end if it is longer.
pub fn cut_short(text: &str, most: usize) -> Cow<'_, str> {
    if text.len() <= most || text.chars().nth(most).is_none() {
        return text.into();
    }
    text.chars().take(most.saturating_sub(3)).chain("...".chars()).collect()
}
