//! `typebench explain`

use std::path::PathBuf;

use clap::{ValueEnum, value_parser};
use typebench_algorithms::{Problem, Verdict};
use typebench_harness::diagnose::Place;
use typebench_harness::explain::{Explanation, Focus};
use typebench_harness::table::cut_short;
use typebench_language::{BinderId, Program};

use crate::exit::{Failure, Finish};
use crate::input::{Chosen, OneProgram, Switches, algorithm_parser, read_program};
use crate::output::{Out, write_file};

/// Show an algorithm's working, step by step as in the lectures
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench explain -e \"g x = x : g (g 'c')\"
  typebench explain Tree.hs -a w --only insert
  typebench explain map.hs -a milner --format latex -o map.tex && pdflatex map.tex")]
pub struct Arguments {
    #[command(flatten)]
    program: OneProgram,
    /// The algorithm
    #[arg(short, long, value_name = "A", default_value = "iterative", value_parser = algorithm_parser())]
    algorithm: Chosen,
    /// How to print the working
    #[arg(long, default_value = "text")]
    format: DocumentFormat,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Show only the group of this top-level definition
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    only: Option<String>,
    /// Show N times as many groups, rounds and steps, and N times as much of a type
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u16).range(1..=100))]
    detail: u16,
    #[command(flatten)]
    switches: Switches,
}

#[derive(Clone, Copy, ValueEnum)]
enum DocumentFormat {
    /// Plain text, 100 columns wide
    Text,
    /// A whole document for pdflatex
    Latex,
    /// One self-contained page with foldable trees
    Html,
    /// The graphs and trees, for Graphviz
    Dot,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (settings, Chosen(algorithm)) = (arguments.switches.settings(), arguments.algorithm);
    let source = arguments.program.source()?;
    let program = read_program(&source, &settings.parse)?;
    let problem = Problem::new(&program, &settings.options);
    let mut focus = Focus::default();
    focus.definition =
        arguments.only.as_ref().map(|name| definition(&program, name)).transpose()?;
    focus.detail = arguments.detail;

    let explanation = Explanation::new(&source, &problem, algorithm, focus);
    let document = match arguments.format {
        DocumentFormat::Text => explanation.text(),
        DocumentFormat::Latex => explanation.latex(),
        DocumentFormat::Html => explanation.html(),
        DocumentFormat::Dot => explanation.dot(),
    };
    match &arguments.output {
        Some(path) => write_file(path, |file| file.write_all(document.as_bytes()))?,
        None => out.write_all(document.as_bytes())?,
    }
    let outcome = explanation.outcome();
    if outcome.verdict != Verdict::Typed {
        out.flush()?;
        super::infer::report(&source, &settings.parse, &problem, algorithm, outcome, Place::Own);
    }
    Ok(outcome.verdict.into())
}

/// An operator may be given with or without its brackets.
fn definition(program: &Program, name: &str) -> Result<BinderId, Failure> {
    let bare = name.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(name);
    program.definition(bare).map(|binding| binding.binder).ok_or_else(|| {
        let binders = program.definitions().iter().map(|it| it.binder);
        let written = binders.filter(|&it| !program.binder(it).generated);
        let mut names: Vec<_> = written.map(|it| program.name(it)).collect();
        names.sort_by_cached_key(|it| strsim::damerau_levenshtein(it, bare));
        let nearest = names[..names.len().min(5)].join(", ");
        let nearest = cut_short(&nearest, 200);
        Failure::new(format!("no top-level definition is called `{name}`; the nearest: {nearest}"))
    })
}
