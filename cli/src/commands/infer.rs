//! `typebench infer`

use typebench_explain::{Inference, Question};

use crate::exit::Finish;
use crate::input::{Chosen, OneProgram, Switches, algorithm_parser, read_program};
use crate::output::{Out, TableFormat, tell, write_json, write_table};

/// Infer a program's types with one algorithm
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench infer -e \"g x = 1 : g (g 'c')\"
  typebench infer Tree.hs -a w --format json
  typebench infer --syntax ml --assume 'f :: x' --assume 'a :: y' -e 'f a'")]
pub struct Arguments {
    #[command(flatten)]
    program: OneProgram,
    /// The algorithm [default: iterative, with each error shown at the most helpful place]
    #[arg(short, long, value_name = "A", value_parser = algorithm_parser())]
    algorithm: Option<Chosen>,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: TableFormat,
    #[command(flatten)]
    switches: Switches,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (settings, source) =
        (arguments.switches.settings(), arguments.program.source(&arguments.switches.reading)?);
    let program = read_program(&source, &settings.parse)?;
    let question = Question::new(&source, &settings.parse, &program, &settings.options);
    let inference = Inference::new(&question, arguments.algorithm.map(|Chosen(it)| it));
    match arguments.format {
        TableFormat::Text => write!(out, "{}", inference.text())?,
        TableFormat::Json => write_json(out, &inference.json())?,
        format => write_table(out, &inference.table(), format)?,
    }
    out.flush()?;
    match arguments.format {
        TableFormat::Json => tell(inference.other_reading()),
        _ => tell(inference.messages()),
    }
    Ok(inference.outcome().verdict.into())
}
