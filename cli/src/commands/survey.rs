//! `typebench survey`

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use rayon::prelude::*;
use typebench_experiments::Results;
use typebench_harness::report::SurveyReport;
use typebench_harness::survey::SurveyedFile;
use typebench_language::syntax::{Source, Syntax};

use crate::exit::{Exit, Failure, Finish};
use crate::files::{programs_at, read_file, with_modules};
use crate::input::Switches;
use crate::output::{Out, TableFormat, colour, write_table};
use crate::parallel::{Threads, progress};

/// Measure what each type system makes of the recursion in real code
#[derive(clap::Args)]
#[command(
    after_help = "Each DIR is a corpus of its own. Files count once if they and all that they import are the same.

Examples:
  typebench survey src
  typebench survey nofib students --show summary
  typebench survey src --format csv > groups.csv && typebench report groups.csv"
)]
pub struct Arguments {
    /// Folders to search for programs, or single files
    #[arg(required = true, value_name = "DIR")]
    corpora: Vec<PathBuf>,
    /// Which table to print
    #[arg(long, default_value = "groups")]
    show: Show,
    /// How to print it
    #[arg(long, default_value = "text")]
    format: TableFormat,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    switches: Switches,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Show {
    /// A row for each recursive group; in text, the summary follows
    Groups,
    /// A row for each file, with the cause if it could not be surveyed
    Files,
    /// A row of sums for each corpus
    Summary,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    arguments.threads.start()?;
    let mut report = SurveyReport::default();
    for corpus in &arguments.corpora {
        report.add(&corpus.to_string_lossy(), survey(corpus, &arguments.switches)?);
    }
    match (arguments.show, arguments.format) {
        (Show::Files, format) => write_table(out, &report.files(), format)?,
        (show, TableFormat::Text) => {
            write!(out, "{}", report.text(show == Show::Groups, colour()))?
        }
        (Show::Groups, format) => write_table(out, &report.groups(), format)?,
        (Show::Summary, format @ TableFormat::Csv) => {
            write_table(out, &Results::unambiguous_summary(report.summary()), format)?
        }
        (Show::Summary, format) => write_table(out, &report.summary(), format)?,
    }
    Ok(Exit::Success)
}

fn survey(corpus: &Path, switches: &Switches) -> Result<Vec<SurveyedFile>, Failure> {
    corpus.metadata().map_err(|error| Failure::at(corpus, error))?;
    let (settings, mut entries) = (switches.settings(), Vec::new());
    for entry in programs_at(corpus) {
        entries.push(match entry {
            Ok(path) => (read_file(&path), path),
            Err((path, failure)) if path == corpus => return Err(failure),
            Err((path, failure)) => (Err(failure), path),
        });
    }
    let has_syntax = |it: &Path| Syntax::of_path(&it.to_string_lossy()) == settings.parse.syntax;
    if settings.parse.syntax.is_some() && entries.iter().any(|it| it.0.is_ok() && has_syntax(&it.1))
    {
        entries.retain(|(_, path)| has_syntax(path) || path.is_dir());
    }
    let folders = [&switches.reading.folders[..], &[corpus.to_owned()]].concat();
    let whole = |source: &Source, path: &Path| with_modules(source.clone(), Some(path), &folders);
    drop_copies(&mut entries, whole);
    let bar = progress(entries.len() as u64, "files");
    let file = |(source, path): &Entry| {
        bar.inc(1);
        let source = source.as_ref().map_err(Failure::cause);
        match source.and_then(|it| whole(it, path).map_err(|failure| failure.cause())) {
            Ok(source) => SurveyedFile::new(&source, &settings),
            Err(cause) => SurveyedFile::unreadable(&path.to_string_lossy(), &cause),
        }
    };
    Ok(entries.par_iter().map(file).collect())
}

/// A file's text or why it has none, and its path.
type Entry = (Result<Source, Failure>, PathBuf);

/// Keeps the first of the files that are the same, with all that `whole` adds of their imports.
fn drop_copies(
    entries: &mut Vec<Entry>,
    whole: impl Fn(&Source, &Path) -> Result<Source, Failure>,
) {
    let mut numbers = HashMap::new();
    let mut key = |source: &Source| -> Vec<usize> {
        let number = |(name, range)| {
            let next = numbers.len();
            *numbers.entry(content(name, &source.text()[range])).or_insert(next)
        };
        source.files().map(number).collect()
    };
    let own: Vec<_> = entries.iter().map(|it| it.0.as_ref().ok().map(&mut key)).collect();
    let mut counts = HashMap::<_, usize>::new();
    own.iter().for_each(|it| *counts.entry(it).or_default() += 1);
    // Only a file whose own text recurs has its imports read here.
    let (mut recurs, mut seen) = (own.iter().map(|it| counts[it] > 1), HashSet::new());
    entries.retain(|(source, path)| {
        let is_doubtful = recurs.next() == Some(true);
        let program = source.as_ref().ok().filter(|_| is_doubtful).map(|it| whole(it, path));
        program.and_then(Result::ok).is_none_or(|program| seen.insert(key(&program)))
    });
}

/// A file's ending, which says how it is read, and its text without a preprocessor's line markers,
/// whose temporary paths differ in each run.
fn content(name: &str, text: &str) -> (String, String) {
    let ending = Path::new(name).extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_marker = |line: &str| line.starts_with("# ") || line.starts_with("{-# LINE ");
    let lines = text.split_inclusive('\n').filter(|it| !(ending == "hspp" && is_marker(it)));
    let text = lines.collect();
    (ending, text)
}
