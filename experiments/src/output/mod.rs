//! Turns sections into files, which are held in memory until all of them are made.

mod html;
mod latex;

use std::collections::BTreeMap;
use std::path::Path;

use rayon::prelude::*;

use crate::Error;
use crate::plot::Figure;
use crate::replacement::replace_all;
use crate::section::Section;
pub(crate) use latex::mark;

/// The files that a run has made, not yet written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Output {
    files: BTreeMap<String, Vec<u8>>,
    page: Option<String>,
}

/// Where the files go, and what they say of their origin.
pub(crate) struct Document<'a> {
    pub title: &'a str,
    pub introduction: &'a str,
    /// The command that makes the files.
    pub command: &'a str,
    pub page: &'a str,
    pub csv_folder: &'a str,
    pub latex_folder: &'a str,
}

impl Output {
    /// Each file's path, relative and with `/`, and its bytes, ordered by path.
    pub fn files(&self) -> impl ExactSizeIterator<Item = (&str, &[u8])> {
        self.files.iter().map(|(path, bytes)| (path.as_str(), bytes.as_slice()))
    }

    /// The path of the HTML report among the files, if there is one.
    pub fn page(&self) -> Option<&str> {
        self.page.as_deref()
    }

    /// Writes the files under `folder`. None is replaced before all have been written beside their
    /// places, so a failure leaves earlier output as it was.
    pub fn write(&self, folder: &Path) -> Result<(), Error> {
        replace_all(self.files().map(|(path, bytes)| (folder.join(path), bytes)))
    }

    pub(crate) fn add(&mut self, path: String, bytes: impl Into<Vec<u8>>) {
        self.files.insert(path, bytes.into());
    }

    pub(crate) fn render(document: &Document<'_>, sections: &[Section]) -> Result<Output, Error> {
        let Document { command, csv_folder, latex_folder, .. } = document;
        let mut output = Output { page: Some(document.page.to_owned()), ..Output::default() };
        let mut page = html::Page::new(document, sections);
        for section in sections {
            let stem = |name: &str| format!("{}-{name}", section.name);
            let draw = |figure: &Figure| {
                let failed = |cause: String| Error::Draw { figure: stem(&figure.name), cause };
                figure.draw().map_err(|cause| failed(cause.to_string()))
            };
            let pictures: Vec<_> =
                section.figures.par_iter().map(draw).collect::<Result<_, _>>()?;
            page.section(section, &pictures);
            for (figure, pictures) in section.figures.iter().zip(pictures) {
                output.add(format!("plots/{}.pdf", stem(&figure.name)), pictures.pdf);
                output.add(format!("plots/{}.svg", stem(&figure.name)), pictures.svg);
                output.add(format!("plots/{}.png", stem(&figure.name)), pictures.png);
            }
            for (name, table) in &section.data {
                output.add(format!("{csv_folder}/{}.csv", stem(name)), table.csv());
            }
            for exhibit in &section.exhibits {
                output.add(
                    format!("{latex_folder}/{}.tex", stem(exhibit.name)),
                    exhibit.table.booktabs(&exhibit.code),
                );
            }
            if !section.macros.is_empty() {
                let path = format!("{latex_folder}/{}.tex", section.name);
                output.add(path, latex::macros(section, command));
            }
        }
        output.add(document.page.to_owned(), page.finish());
        Ok(output)
    }
}
