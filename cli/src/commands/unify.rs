//! `typebench unify`

use std::path::Path;

use clap::builder::{PossibleValue, PossibleValuesParser};
use typebench_algorithms::unify::{self, UNIFIERS};
use typebench_explain::{Solution, Unifying};
use typebench_language::syntax::Source;

use crate::exit::{Exit, Finish};
use crate::files::read_source;
use crate::output::{Format, Out, colour, tell, write_json};

/// Solve equations between types
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench unify '[d] = c, a -> [a] = Bool -> c'
  typebench unify --trace 'a = [b], b = [a]'
  typebench unify --trace --unifier graph 'G z (F x) = G (F x) (F A)'")]
pub struct Arguments {
    /// The equations, or - for standard input; any capitalised name is a type constructor
    #[arg(value_name = "EQUATION, ...")]
    equations: String,
    /// The unifier [default: rules with --trace, else graph]
    #[arg(short, long, value_parser = PossibleValuesParser::new(
        UNIFIERS.iter().map(|it| PossibleValue::new(it.name()).help(it.summary()))
    ))]
    unifier: Option<String>,
    /// Show each step
    #[arg(long)]
    trace: bool,
    /// Most steps that the trace shows
    #[arg(long, value_name = "N", default_value_t = 200)]
    trace_steps: usize,
    /// Most work: steps and visits of type nodes
    #[arg(long, value_name = "N", default_value_t = Unifying::default().max_work)]
    max_work: u64,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let source = match arguments.equations.as_str() {
        "-" => read_source(Path::new("-"))?,
        text => Source::new("<equations>", text),
    };
    let mut unifying = Unifying::default();
    unifying.unifier = arguments.unifier.as_deref().and_then(unify::unifier);
    unifying.traced_steps = arguments.trace.then_some(arguments.trace_steps);
    unifying.max_work = arguments.max_work;
    let solution = Solution::new(&source, unifying)?;
    match arguments.format {
        Format::Text => {
            tell(solution.note());
            write!(out, "{}", solution.text(colour()))?;
        }
        Format::Json => write_json(out, &solution.json())?,
    }
    Ok(match solution.unification().result {
        Ok(_) => Exit::Success,
        Err(unify::Failure::Limit) => Exit::Unknown,
        Err(_) => Exit::Refuted,
    })
}
