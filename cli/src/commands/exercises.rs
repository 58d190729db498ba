//! `typebench exercises`

use std::path::{Path, PathBuf};

use clap::{ValueEnum, value_parser};
use typebench_explain::sheet::{Kind, Sheet};
use typebench_explain::working::Language;
use typebench_harness::exercises::{Difficulty, Plan};

use crate::disk::{earlier_output, prepare_folder, write_files};
use crate::exit::{Exit, Failure, Finish};
use crate::input::{Notation, one_of};
use crate::output::{Out, folder_parser, note, write_json};

/// How the last line of a saved file begins. It ends in the checksum of the lines before it.
const STAMP: &str = "% typebench replaces this file unasked only while it has this checksum: ";
/// More than any sheet holds.
const MOST_BYTES: u64 = 1 << 26;

/// Write an exercise sheet and its worked solutions, in LaTeX
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench exercises --seed 7 --out sheet7 && cd sheet7 && pdflatex sheet && pdflatex solutions
  typebench exercises --difficulty hard --language de --notation sabel-2020 > both.tex
  typebench exercises --kinds unification,typing --count 4 --notation rekonstruktion --format json")]
pub struct Arguments {
    /// The seed
    #[arg(long, value_name = "K", default_value_t = 1)]
    seed: u64,
    /// How much work each exercise is
    #[arg(long, default_value = "medium", value_parser = one_of(Difficulty::ALL, Difficulty::as_str))]
    difficulty: Difficulty,
    /// The kinds of exercise, separated by commas [default: all]
    #[arg(long, alias = "kind", value_delimiter = ',', value_parser = one_of(Kind::ALL, Kind::as_str))]
    kinds: Vec<Kind>,
    /// How many exercises of each kind
    #[arg(long, value_name = "N", default_value_t = 2)]
    #[arg(value_parser = value_parser!(u8).range(1..=Plan::MOST as i64))]
    count: u8,
    /// The language of the sheet
    #[arg(long, default_value = "en", value_parser = one_of(Language::ALL, Language::as_str))]
    language: Language,
    #[command(flatten)]
    notation: Notation,
    /// Write sheet.tex and solutions.tex into this folder, instead of printing one document
    #[arg(short, long, value_name = "DIR", value_parser = folder_parser())]
    out: Option<PathBuf>,
    /// Replace those files even if they were edited, or written by someone else
    #[arg(long, requires = "out")]
    force: bool,
    /// What to print
    #[arg(long, default_value = "latex")]
    format: SheetFormat,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum SheetFormat {
    /// The sheet, followed by the solutions
    Latex,
    /// The problems and their answers, as `check` takes them
    Json,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let mut plan = Plan::new(arguments.seed);
    (plan.difficulty, plan.count) = (arguments.difficulty, arguments.count.into());
    (plan.language, plan.notation) = (arguments.language, arguments.notation.lecture);
    plan.kinds.retain(|kind| arguments.kinds.is_empty() || arguments.kinds.contains(kind));
    arguments.out.as_deref().map_or(Ok(()), prepare_folder)?;
    let sheet = plan.sheet()?;
    if let Some(folder) = &arguments.out {
        save(&sheet, folder, arguments.force)?;
    }
    match arguments.format {
        SheetFormat::Json => write_json(out, &sheet.json())?,
        SheetFormat::Latex if arguments.out.is_none() => write!(out, "{}", sheet.both())?,
        SheetFormat::Latex => {}
    }
    Ok(Exit::Success)
}

/// Neither file takes its place until both are written, so no sheet meets another's solutions.
fn save(sheet: &Sheet, folder: &Path, is_forced: bool) -> Result<(), Failure> {
    let mut files = Vec::new();
    for (name, text) in [("sheet.tex", sheet.questions()), ("solutions.tex", sheet.solutions())] {
        let path = folder.join(name);
        if !is_forced && is_edited(&path, &text)? {
            let cause = "this file was edited, or lacks typebench's checksum; nothing was written. \
                         Choose another --out, or add --force to replace it";
            return Err(Failure::at(path, cause));
        }
        files.push((path, stamped(&text)));
    }
    write_files(&files)?;
    files.iter().for_each(|(path, _)| note(&format!("wrote {}", path.display())));
    Ok(())
}

fn stamped(text: &str) -> String {
    format!("{text}{STAMP}{:08x}\n", crc32fast::hash(text.as_bytes()))
}

/// Whether there is a file at `path` that is neither as it was saved, nor just the `new` text.
fn is_edited(path: &Path, new: &str) -> Result<bool, Failure> {
    let old = earlier_output(path, MOST_BYTES).map_err(|error| Failure::at(path, error))?;
    let is_as_saved =
        |old: &str| old.rsplit_once(STAMP).is_some_and(|(text, _)| stamped(text) == old);
    Ok(old.is_some_and(|old| old != new.as_bytes() && !str::from_utf8(&old).is_ok_and(is_as_saved)))
}
