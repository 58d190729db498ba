//! `typebench explain`

use std::path::PathBuf;

use clap::{ValueEnum, value_parser};
use typebench_explain::Question;
use typebench_explain::working::{Explanation, Focus};

use crate::exit::Finish;
use crate::input::{Chosen, OneProgram, Switches, algorithm_parser, read_program};
use crate::output::{Out, tell, write_file};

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
    let source = arguments.program.source(&arguments.switches.reading)?;
    let program = read_program(&source, &settings.parse)?;
    let question = Question::new(&source, &settings.parse, &program, &settings.options);
    let mut focus = Focus::default();
    focus.detail = arguments.detail;
    if let Some(name) = &arguments.only {
        focus = focus.only(&program, name)?;
    }

    let explanation = Explanation::new(&source, question.problem(), algorithm, focus);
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
    out.flush()?;
    tell(explanation.messages(&question, algorithm));
    Ok(explanation.outcome().verdict.into())
}
