//! The studies, one module each, and their list.

mod bounds;
mod classes;
mod cost;
mod errors;
mod families;
mod induction;
mod laws;
mod long_census;
mod programs;
mod returning;
mod rounds;
mod survey;
mod switches;
mod termination;
mod times;
mod timings;
mod witness;

use std::fs;
use std::path::Path;

use serde::de::DeserializeOwned;

use crate::output::{Document, mark};
use crate::section::Section;
use crate::{Error, Output, Settings};

const LATEX_FOLDER: &str = "paper/generated";
const RECORDED_FOLDER: &str = "data/recorded";

/// One question, and the experiment that answers it.
#[derive(Debug)]
pub struct Study {
    name: &'static str,
    question: &'static str,
    work: Work,
}

/// The names and the texts of files for `data/recorded`.
type Recordings = Vec<(String, String)>;

#[derive(Debug)]
enum Work {
    Report(fn(&Settings<'_>, &mut Section) -> Result<(), Error>),
    /// The name of one of its files, and what makes them all.
    Record(&'static str, fn(&Settings<'_>) -> Result<Recordings, Error>),
}

/// Every study. Those that are [opt-in](Study::is_opt_in) come last.
pub static STUDIES: &[Study] = &[
    programs::STUDY,
    classes::STUDY,
    rounds::STUDY,
    bounds::STUDY,
    termination::STUDY,
    switches::STUDY,
    cost::STUDY,
    errors::STUDY,
    survey::STUDY,
    induction::STUDY,
    laws::STUDY,
    long_census::STUDY,
    timings::STUDY,
];

/// The rows of a built-in file of `data/recorded`.
fn recorded<Row: DeserializeOwned>(file: &'static str) -> Result<Vec<Row>, Error> {
    let text = typebench_data::RECORDED.get(file).ok_or(Error::Recorded(file))?;
    let rows = csv::Reader::from_reader(text.as_bytes()).into_deserialize();
    rows.collect::<Result<_, _>>().map_err(|_| Error::Recorded(file))
}

/// The study called `name`.
pub fn study(name: &str) -> Option<&'static Study> {
    STUDIES.iter().find(|study| study.name == name)
}

impl Study {
    /// Its name on the command line, with which its files' names begin.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it asks. Code stands between backticks.
    pub fn question(&self) -> &'static str {
        self.question
    }

    /// Whether it takes long or depends on the machine. Such a study only writes files for
    /// `data/recorded`, and the others read the copies of those that are built in.
    pub fn is_opt_in(&self) -> bool {
        matches!(self.work, Work::Record(..))
    }

    /// Whether `folder` holds results of this study that a quick run should not replace.
    pub fn has_full_results_in(&self, folder: &Path) -> bool {
        match self.work {
            Work::Record(file, _) => folder.join(RECORDED_FOLDER).join(file).exists(),
            Work::Report(_) => {
                let macros = folder.join(LATEX_FOLDER).join(format!("{}.tex", self.name));
                let full = mark(Settings::new(&[]).command());
                macros.is_file()
                    && fs::read_to_string(macros)
                        .is_ok_and(|text| text.starts_with(full.trim_end()))
            }
        }
    }
}

/// Runs `studies` on the current `rayon` pool, and tells `started` of each as it begins.
///
/// The report is `plots/report.html`, or for a single study `plots/NAME.html`.
pub fn reproduce<'a>(
    studies: impl IntoIterator<Item = &'a Study>,
    settings: &Settings<'_>,
    mut started: impl FnMut(&Study),
) -> Result<Output, Error> {
    let (mut sections, mut recordings) = (Vec::new(), Vec::new());
    for study in studies {
        started(study);
        match study.work {
            Work::Record(_, record) => recordings.extend(record(settings)?),
            Work::Report(run) => {
                let mut section = Section::new(study.name, study.question);
                run(settings, &mut section)?;
                sections.push(section);
            }
        }
    }
    let mut output =
        if sections.is_empty() { Output::default() } else { render(settings, &sections)? };
    for (name, text) in recordings {
        output.add(format!("{RECORDED_FOLDER}/{name}"), text);
    }
    Ok(output)
}

fn render(settings: &Settings<'_>, sections: &[Section]) -> Result<Output, Error> {
    let page = format!("plots/{}.html", if let [only] = sections { only.name } else { "report" });
    let introduction = format!(
        "Milner typing gives a recursive name one type inside its own definition; Milner-Mycroft \
         typing lets each use be an instance. A program is `same` if both give it equal types, \
         `more-general` if Milner-Mycroft's are more general, `iterative-only` if Milner rejects \
         what Milner-Mycroft types, `untypable` if both reject it, and `open` if a limit was reached \
         first. Typable means typable by Milner-Mycroft. The `curated` programs are the lectures' \
         and a model-written corpus. The family `pure` has every `f = e` made of `f`, variables, \
         lambdas and applications, `list` adds `Nil`, `Cons` and `True`, and `closed` has the closed \
         lambda terms. Of the generators, `uniform` draws from a larger grammar, `directed` writes \
         typable programs, and `mutation` changes curated ones. Error bars on shares are 95% Wilson \
         intervals. Where lines coincide, their markers take turns.{}",
        settings.pick(" This is a quick run, with small samples.", "")
    );
    let document = Document {
        title: "Comparing type-inference algorithms",
        introduction: &introduction,
        command: settings.command(),
        page: &page,
        csv_folder: "data/studies",
        latex_folder: LATEX_FOLDER,
    };
    Output::render(&document, sections)
}
