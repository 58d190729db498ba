//! Standard output, standard error, and formats.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::sync::LazyLock;

use anstream::{AutoStream, ColorChoice};
use clap::ValueEnum;
use clap::builder::{PathBufValueParser, TypedValueParser};
use serde_json::Value;
use typebench_explain::table::Table;
use typebench_explain::{Colour, Message};

use crate::exit::{Exit, Failure};

/// Where a command writes its results.
pub type Out<'a> = &'a mut dyn Write;

/// Buffered standard output.
pub fn standard_output() -> impl Write {
    BufWriter::with_capacity(1 << 16, io::stdout())
}

/// Colour, if standard output is a terminal and `NO_COLOR` is not set.
pub fn colour() -> Colour {
    static IS_COLOURED: LazyLock<bool> =
        LazyLock::new(|| AutoStream::choice(&io::stdout()) != ColorChoice::Never);
    if *IS_COLOURED { Colour::Ansi } else { Colour::Plain }
}

/// Writes a line to standard error, which keeps its colours on a terminal only.
pub fn note(text: &str) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(anstream::stderr(), "{text}");
}

/// Writes messages to standard error.
pub fn tell(messages: impl IntoIterator<Item = Message>) {
    messages.into_iter().for_each(|message| note(&message.text(Colour::Ansi)));
}

/// Prints a failure's message, and gives the exit status.
pub fn report(failure: Failure) -> Exit {
    match failure {
        Failure::Rendered(message) => {
            note(&message);
            Exit::BadInput
        }
        Failure::Limit(message) => {
            note(&message);
            Exit::Unknown
        }
        Failure::ClosedPipe => Exit::Success,
    }
}

/// The formats of a command with one result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// The formats of a command whose result is a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum TableFormat {
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
}

/// Writes one JSON object on one line.
pub fn write_json(out: Out<'_>, value: &Value) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// Writes a table. In JSON each row is an object, with numbers for the numeric columns.
pub fn write_table(out: Out<'_>, table: &Table, format: TableFormat) -> io::Result<()> {
    match format {
        TableFormat::Text => write!(out, "{}", table.text()),
        TableFormat::Csv => write!(out, "{}", table.csv()),
        TableFormat::Markdown => write!(out, "{}", table.markdown()),
        TableFormat::Latex => write!(out, "{}", table.latex()),
        TableFormat::Json => write!(out, "{}", table.json()),
    }
}

/// The parser for a folder to write into. Elsewhere `-` is standard output, so it names none.
pub fn folder_parser() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(|path| match path.as_os_str() == "-" {
        true => Err("several files are written, so this must name a folder"),
        false => Ok(path),
    })
}
