//! `typebench reproduce`

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser};
use typebench_algorithms::ALGORITHMS;
use typebench_experiments::{Output, STUDIES, Settings, Study, reproduce};

use crate::disk::{prepare_folder, write_files};
use crate::exit::{Exit, Failure, Finish};
use crate::output::{Out, folder_parser, note};
use crate::parallel::Threads;

/// Run the studies, and write their data, plots, LaTeX tables and one HTML report
#[derive(clap::Args)]
#[command(after_help = "It writes data/studies, plots and paper/generated; the report is \
plots/report.html.
An opt-in study runs only if it is named, and writes data/recorded.

Examples:
  typebench reproduce --quick --out results
  typebench reproduce rounds")]
pub struct Arguments {
    /// The one study to run [default: all but the opt-in ones]
    #[arg(value_parser = PossibleValuesParser::new(STUDIES.iter().map(choice)))]
    name: Option<String>,
    /// The folder to write into
    #[arg(short, long, value_name = "DIR", default_value = ".", value_parser = folder_parser())]
    out: PathBuf,
    /// Use small samples; writes to DIR/quick if DIR holds full results
    #[arg(long)]
    quick: bool,
    #[command(flatten)]
    threads: Threads,
}

fn choice(study: &Study) -> PossibleValue {
    let mark = if study.is_opt_in() { " (opt-in)" } else { "" };
    PossibleValue::new(study.name()).help(format!("{}{mark}", study.question()))
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let is_chosen = |study: &&Study| match &arguments.name {
        Some(name) => study.name() == name,
        None => !study.is_opt_in(),
    };
    let studies: Vec<_> = STUDIES.iter().filter(is_chosen).collect();
    let (mut settings, mut folder) = (Settings::new(ALGORITHMS), arguments.out.clone());
    if arguments.quick {
        settings = settings.quick();
        if studies.iter().any(|study| study.has_full_results_in(&folder)) {
            folder.push("quick");
            let (full, quick) = (arguments.out.display(), folder.display());
            note(&format!("note: {full} holds full results, so the quick ones go to {quick}"));
        }
    }
    prepare_folder(&folder)?;

    arguments.threads.start()?;
    let announce = |study: &Study| note(&format!("{}: {}", study.name(), study.question()));
    let output = reproduce(studies, &settings, announce).map_err(Failure::new)?;
    write(&output, &folder, out)
}

/// Writes the files, and says where they are.
pub fn write(output: &Output, folder: &Path, out: Out<'_>) -> Finish {
    let files: Vec<_> = output.files().map(|(path, bytes)| (folder.join(path), bytes)).collect();
    write_files(&files)?;
    match output.page() {
        Some(page) => {
            let (count, page) = (output.files().len(), folder.join(page));
            writeln!(out, "Wrote {count} files. The report is {}", page.display())?;
        }
        None => files.iter().try_for_each(|(path, _)| writeln!(out, "Wrote {}", path.display()))?,
    }
    Ok(Exit::Success)
}
