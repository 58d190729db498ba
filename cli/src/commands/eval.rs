//! `typebench eval`

use typebench_explain::{Evaluated, Evaluating};
use typebench_language::eval::{Depth, Limits, Outcome, RuntimeError};

use crate::exit::{Exit, Failure, Finish};
use crate::input::{OneProgram, Reading, read_program};
use crate::output::{Format, Out, colour, tell, write_json};

/// Reduce a program by name, typed or not, and find dynamic type errors
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench eval -e 'reverse [1, 2, 3]'
  typebench eval --trace -e '(\\x -> x + x) (1 + 2)'
  typebench eval -e 'case_Bool Nil of { True -> True; False -> False }'
  typebench eval Tree.hs --entry example")]
pub struct Arguments {
    #[command(flatten)]
    program: OneProgram,
    /// The definition to evaluate [default: the bare expression, else main, else the last one]
    #[arg(long, value_name = "NAME")]
    entry: Option<String>,
    /// Show each step with its rule
    #[arg(long)]
    trace: bool,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    extent: Extent,
    #[command(flatten)]
    reading: Reading,
}

/// How far a program is evaluated.
#[derive(clap::Args)]
#[command(next_help_heading = "Evaluating")]
pub struct Extent {
    /// Stop at weak head normal form
    #[arg(long)]
    whnf: bool,
    /// Most steps
    #[arg(long, value_name = "N", default_value_t = Limits::default().fuel)]
    fuel: u64,
    /// Most nodes that the term may have
    #[arg(long, value_name = "N", default_value_t = Limits::default().size)]
    max_size: u64,
    /// Most steps that a trace shows
    #[arg(long, value_name = "N", default_value_t = 200)]
    trace_steps: usize,
}

impl Extent {
    /// The options for the evaluator.
    pub fn options(&self, trace: bool) -> Evaluating {
        let mut options = Evaluating::default();
        options.depth = if self.whnf { Depth::WeakHead } else { Depth::Full };
        options.limits = Limits::new(self.fuel, self.max_size);
        options.traced_steps = trace.then_some(self.trace_steps);
        options
    }
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (source, mut options) =
        (arguments.program.source(&arguments.reading)?, arguments.reading.options_for_evaluation());
    options.link_prelude = true;
    let program = read_program(&source, &options)?;
    if program.classes().is_some() {
        return Err(Failure::new(RuntimeError::Classes));
    }
    let (entry, note) = Evaluated::entry(&source, &program, arguments.entry.as_deref())?;
    tell(note);
    let evaluated =
        Evaluated::new(&source, &program, entry, arguments.extent.options(arguments.trace));
    match arguments.format {
        Format::Text => write!(out, "{}", evaluated.text(colour()))?,
        Format::Json => write_json(out, &evaluated.json())?,
    }
    Ok(match evaluated.outcome() {
        Outcome::Value(_) | Outcome::RuntimeError(_) => Exit::Success,
        Outcome::TypeError(_) => Exit::Refuted,
        Outcome::OutOfFuel(_) => Exit::Unknown,
    })
}
