//! `typebench explain`

use std::path::PathBuf;

use clap::{ValueEnum, value_parser};
use typebench_explain::Question;
use typebench_explain::working::{Explanation, Focus, Language};

use crate::disk::{refuse_input, write_file};
use crate::exit::Finish;
use crate::input::{Chosen, OneProgram, Switches, algorithm_parser, one_of, read_program};
use crate::output::{Out, tell};

/// Show an algorithm's working, step by step as in the lectures
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench explain -e \"g x = x : g (g 'c')\"
  typebench explain Tree.hs -a w --only insert
  typebench explain map.hs -a milner --format latex -o map.tex && pdflatex map.tex
  typebench explain map.hs --notation sabel-2020 --language de --format beamer -o map.tex
  typebench explain map.hs --format latex --part rounds")]
pub struct Arguments {
    #[command(flatten)]
    program: OneProgram,
    /// The algorithm [default: iterative, the one that the lecture of --notation teaches, or rank-n if needed]
    #[arg(short, long, value_name = "A", value_parser = algorithm_parser())]
    algorithm: Option<Chosen>,
    /// How to print the working
    #[arg(long, default_value = "text")]
    format: DocumentFormat,
    /// The language of headings and sentences
    #[arg(long, default_value = "en", value_parser = one_of(Language::ALL, Language::as_str))]
    language: Language,
    /// Also solve each system of equations rule by rule, as --format beamer does by default
    #[arg(long, visible_alias = "trace")]
    unification: bool,
    /// Leave those steps out of a presentation, in which they can take most of the frames
    #[arg(long, conflicts_with = "unification")]
    no_unification: bool,
    /// Print only this tree, graph, trace or table, to paste into another document
    #[arg(long, value_name = "NAME")]
    part: Option<String>,
    /// List the names that --part takes
    #[arg(long, conflicts_with = "part")]
    list_parts: bool,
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

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum DocumentFormat {
    /// Plain text, 100 columns wide
    Text,
    /// A whole document for pdflatex
    Latex,
    /// A whole presentation for pdflatex
    Beamer,
    /// One self-contained page with foldable trees
    Html,
    /// The graphs and trees, for Graphviz
    Dot,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let settings = arguments.switches.settings();
    let source = arguments.program.source(&arguments.switches.reading)?;
    arguments.output.as_deref().map_or(Ok(()), refuse_input)?;
    let program = read_program(&source, &settings.parse)?;
    let question = Question::new(&source, &settings.parse, &program, &settings.options);
    let algorithm = arguments.algorithm.map_or_else(|| question.algorithm_to_explain(), |it| it.0);
    let mut focus = Focus::default();
    (focus.detail, focus.language) = (arguments.detail, arguments.language);
    focus.unification = arguments.unification
        || (arguments.format == DocumentFormat::Beamer && !arguments.no_unification)
        || arguments.list_parts
        || arguments.part.is_some();
    if let Some(name) = &arguments.only {
        focus = focus.only(&program, name)?;
    }

    let explanation = Explanation::new(&source, question.problem(), algorithm, focus);
    let part = arguments.part.as_ref().map(|name| explanation.part(name)).transpose()?;
    let document = match (arguments.format, part) {
        _ if arguments.list_parts => explanation.list_of_parts(),
        (DocumentFormat::Text, None) => explanation.text(),
        (DocumentFormat::Latex, None) => explanation.latex(),
        (DocumentFormat::Beamer, None) => explanation.beamer(),
        (DocumentFormat::Html, None) => explanation.html(),
        (DocumentFormat::Dot, None) => explanation.dot(),
        (DocumentFormat::Text, Some(part)) => part.text(),
        (DocumentFormat::Latex, Some(part)) => part.latex(),
        (DocumentFormat::Beamer, Some(part)) => part.beamer(),
        (DocumentFormat::Html, Some(part)) => part.html(),
        (DocumentFormat::Dot, Some(part)) => part.dot(),
    };
    match &arguments.output {
        Some(path) => write_file(path, |file| file.write_all(document.as_bytes()))?,
        None => out.write_all(document.as_bytes())?,
    }
    out.flush()?;
    tell(explanation.messages(&question, algorithm));
    Ok(explanation.outcome().verdict.into())
}
