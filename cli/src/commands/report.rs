//! `typebench report`

use std::path::{Path, PathBuf};

use typebench_experiments::Results;
use typebench_explain::Emphasis::Heading;

use super::reproduce;
use crate::disk;
use crate::exit::{Failure, Finish};
use crate::output::{Out, colour, folder_parser, note};

/// One byte more than a text may have, so that an endless input is refused.
const MOST_BYTES: u64 = (1 << 30) + 1;

/// Make plots, tables and an HTML report from the CSV of random, compare, census or survey
#[derive(clap::Args)]
#[command(after_help = "A file may have been saved again by a spreadsheet.

Examples:
  typebench random --count 5000 --out sample.csv && typebench report sample.csv
  typebench compare --format csv my-programs | typebench report - --out figures")]
pub struct Arguments {
    /// The CSV files, or - for standard input; their rows are put together
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The folder to write into [default: NAME-report for NAME.csv]
    #[arg(short, long, value_name = "DIR", value_parser = folder_parser())]
    out: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let mut results = Results::default();
    for path in &arguments.files {
        let bytes = disk::read(path, MOST_BYTES).map_err(|error| Failure::at(path, error))?;
        let path = if path.as_os_str() == "-" { Path::new("standard input") } else { path };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        results.read(&name, bytes).map_err(|error| Failure::at(path, error))?;
    }
    results.notes().iter().for_each(|it| note(&format!("note: {it}")));
    let output = results.report().map_err(Failure::new)?;

    // The files come first, so that a closed pipe cannot prevent them.
    let mut summary = Vec::new();
    let exit = reproduce::write(&output, &arguments.folder(), &mut summary)?;
    for (caption, table) in results.tables() {
        let title = caption.split(['.', ':']).next().unwrap_or_default();
        writeln!(out, "{}\n{}", colour().paint(Heading, title), table.text())?;
    }
    out.write_all(&summary)?;
    Ok(exit)
}

impl Arguments {
    fn folder(&self) -> PathBuf {
        let stem = self.files.first().and_then(|it| it.file_stem()).filter(|&stem| stem != "-");
        let named = stem.map(|stem| format!("{}-report", stem.to_string_lossy()));
        self.out.clone().unwrap_or_else(|| named.as_deref().unwrap_or("report").into())
    }
}
