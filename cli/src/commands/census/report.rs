//! The rows of a census in each format.

use std::io;

use indicatif::ProgressBar;
use typebench_harness::census::{Row, counts_table, details_table};
use typebench_harness::report::CensusReport;

use crate::output::{Out, TableFormat, colour, write_json, write_table};

/// How the rows are printed.
#[derive(clap::Args)]
pub struct Report {
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: TableFormat,
    /// Print a line for each class, the runaways and each number of rounds, with its first program
    #[arg(long)]
    details: bool,
}

impl Report {
    /// Writes the rows as they come if the format allows it, and else at the end.
    pub fn stream(
        &self,
        out: Out<'_>,
        rows: impl Iterator<Item = Row>,
        bar: &ProgressBar,
    ) -> io::Result<()> {
        if !matches!(self.format, TableFormat::Csv | TableFormat::Json) {
            let rows: Vec<_> = rows.collect();
            bar.finish_and_clear();
            return self.write(out, &rows);
        }
        for (index, row) in rows.enumerate() {
            let mut text = Vec::new();
            self.write(&mut text, &[row])?;
            let repeats_header = self.format == TableFormat::Csv && index > 0;
            let mut lines = text.split_inclusive(|&it| it == b'\n').skip(repeats_header.into());
            bar.suspend(|| lines.try_for_each(|it| out.write_all(it)).and_then(|()| out.flush()))?;
        }
        Ok(())
    }

    pub fn write(&self, out: Out<'_>, rows: &[Row]) -> io::Result<()> {
        match self.format {
            format if self.details => write_table(out, &details_table(rows), format),
            TableFormat::Text => write!(out, "{}", CensusReport(rows).text(colour())),
            TableFormat::Json => {
                CensusReport(rows).json().try_for_each(|row| write_json(out, &row))
            }
            format => write_table(out, &counts_table(rows), format),
        }
    }
}
