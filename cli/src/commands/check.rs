//! `typebench check`

use std::path::{Path, PathBuf};

use clap::ArgGroup;
use typebench_explain::{Check, Grade, Reveal};
use typebench_language::syntax::Source;

use crate::exit::{Exit, Finish};
use crate::files::{read_source, with_modules};
use crate::input::{Chosen, Switches, algorithm_parser};
use crate::output::{Format, Out, colour, tell, write_json};

/// Say whether a type or a unifier is principal, less general or wrong, without giving it away
#[derive(clap::Args)]
#[command(group = ArgGroup::new("question").required(true))]
#[command(after_help = "Examples:
  typebench check Tree.hs --answer 'size :: Tree a -> Int'
  typebench check -a milner -e 'f x = x x' --answer untypable
  typebench check --equations '[d] = c, a -> [a] = Bool -> c' --answer 'a = Bool, c = [d]'

Exit status:
  0  principal    1  less general or wrong    2  unreadable or ambiguous    3  a limit was reached")]
pub struct Arguments {
    /// The program's file, or - for standard input
    #[arg(group = "question")]
    file: Option<PathBuf>,
    /// The program itself
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true, group = "question")]
    expression: Option<String>,
    /// Equations between types instead of a program, or - for standard input
    #[arg(long, value_name = "EQUATION, ...", group = "question", conflicts_with = "algorithm")]
    equations: Option<String>,
    /// 'f :: TYPE' or 'untypable'; for equations 'a = TYPE, ...' or 'no unifier'; may be repeated
    #[arg(long, value_name = "TEXT", required = true, allow_hyphen_values = true)]
    answer: Vec<String>,
    /// The algorithm, and so the type system [default: iterative]
    #[arg(short, long, value_name = "A", value_parser = algorithm_parser())]
    algorithm: Option<Chosen>,
    /// Show the solution too
    #[arg(long)]
    reveal: bool,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    switches: Switches,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let answers: Vec<_> = arguments.answer.iter().map(String::as_str).collect();
    let (settings, file) = (arguments.switches.settings(), arguments.file.as_deref());
    let source = match (file, arguments.equations.as_deref()) {
        (Some(path), _) => read_source(path)?,
        (_, Some("-")) => read_source(Path::new("-"))?,
        (_, Some(equations)) => Source::new("<equations>", equations),
        _ => Source::new("<expression>", arguments.expression.clone().unwrap_or_default()),
    };
    let check = if arguments.equations.is_some() {
        Check::of_unifier(&source, settings.parse.notation, &answers)?
    } else {
        let source = with_modules(source, file, &arguments.switches.reading.folders)?;
        let algorithm = arguments.algorithm.map(|Chosen(algorithm)| algorithm);
        Check::of_types(&source, &settings.parse, &settings.options, algorithm, &answers)?
    };
    tell(check.notes().iter().cloned());
    let reveal = if arguments.reveal { Reveal::Solution } else { Reveal::Nothing };
    match arguments.format {
        Format::Text => write!(out, "{}", check.text(colour(), reveal))?,
        Format::Json => write_json(out, &check.json(reveal))?,
    }
    Ok(match check.grade() {
        Grade::Principal => Exit::Success,
        Grade::Unknown => Exit::Unknown,
        Grade::Unreadable => Exit::BadInput,
        _ => Exit::Refuted,
    })
}
