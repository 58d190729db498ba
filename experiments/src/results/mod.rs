//! Users' own results: reads the CSV that `random`, `compare`, `census` and `survey` write.

mod corpora;
mod counts;
mod fault;
mod number;
mod programs;
mod repeats;
mod sections;
mod sheet;
mod totals;

use typebench_explain::table::Table;

use crate::output::Document;
use crate::section::Section;
use crate::{Error, Output};
use corpora::Corpora;
use counts::Counts;
pub use fault::{Fault, ReadError};
use programs::Programs;
use sheet::{Kind, Sheet};

/// The rows of any number of CSV files.
///
/// ```
/// use typebench_experiments::Results;
///
/// let mut results = Results::default();
/// let csv = "family;size;total;same;more_general;iterative_only;untypable;open\r\npure;3;4;2;0;1;1;0\r\n";
/// results.read("census.csv", csv.into())?;
/// assert_eq!(results.report()?.page(), Some("report.html"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Results {
    names: Vec<String>,
    notes: Vec<String>,
    counts: Counts,
    programs: Programs,
    corpora: Corpora,
}

impl Results {
    /// Adds the rows of the file called `name`, which a spreadsheet may have saved again. After an
    /// error, nothing has been added.
    pub fn read(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), ReadError> {
        let (sheet, mut results) = (Sheet::read(bytes)?, self.clone());
        let mut notes = Vec::new();
        match sheet.kind {
            Kind::Counts => results.counts.read_rows(&sheet)?,
            Kind::Details => results.counts.read_details(&sheet)?,
            Kind::Comparison => results.programs.read_comparison(&sheet)?,
            Kind::Groups => notes = results.corpora.read_groups(&sheet)?,
            Kind::Corpora => notes = results.corpora.read_summary(&sheet)?,
            Kind::Sample => results.programs.read_sample(&sheet)?,
        }
        notes.extend(results.corpora.namesakes(&self.corpora));
        let name = name.replace('`', "'");
        let located = |note| format!("{name}: {note}").replace(char::is_control, " ");
        results.notes.extend(notes.into_iter().map(located));
        results.names.push(name);
        *self = results;
        Ok(())
    }

    /// The summary of a survey, in a form of which [`read`](Results::read) keeps every row: if a
    /// corpus would pass for a row of totals, names like `total` become `./total`.
    pub fn unambiguous_summary(summary: Table) -> Table {
        corpora::marked(summary)
    }

    /// What was left out as a row of totals, and what was read although it is doubtful.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The report's tables with their captions.
    pub fn tables(&self) -> Vec<(String, Table)> {
        let exhibits = sections::of(self).into_iter().flat_map(|section| section.exhibits);
        exhibits.map(|it| (it.caption.replace('`', ""), it.table)).collect()
    }

    /// The section on real code, if a survey was read.
    pub(crate) fn survey(&self) -> Option<Section> {
        self.corpora.section()
    }

    /// `report.html`, and the folders `plots` and `tables`.
    pub fn report(&self) -> Result<Output, Error> {
        let introduction = format!(
            "The results in `{}`. Typable means typable by Milner-Mycroft. Shares of random programs \
             have 95% Wilson intervals.{}",
            self.names.join("`, `"),
            self.notes.iter().map(|note| format!(" In {note}.")).collect::<String>()
        );
        let document = Document {
            title: &format!("Report on {}", self.names.join(", ")),
            introduction: &introduction,
            command: "typebench report",
            page: "report.html",
            csv_folder: "tables",
            latex_folder: "tables",
        };
        Output::render(&document, &sections::of(self))
    }
}
