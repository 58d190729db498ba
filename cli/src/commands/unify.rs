//! `typebench unify`

use std::path::Path;

use clap::builder::{PossibleValue, PossibleValuesParser};
use typebench_algorithms::unify::{self, Answer, SemiUnifier, UNIFIERS};
use typebench_explain::{SemiSolution, Solution, Unifying};
use typebench_language::syntax::Source;

use crate::exit::{Exit, Failure, Finish};
use crate::files::read_source;
use crate::input::Notation;
use crate::output::{Format, Out, colour, tell, write_json};

/// Solve equations and inequalities between types
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench unify '[d] = c, a -> [a] = Bool -> c'
  typebench unify --trace 'a = [b], b = [a]'
  typebench unify --trace --unifier graph 'G z (F x) = G (F x) (F A)'
  typebench unify --notation rekonstruktion --trace 'X = Nat, Y = X → X'
  typebench unify --notation inferieren --format beamer 'g(z, f(x)) = g(f(x), f(a))'
  typebench unify 'a -> b <= a'                  the right side must be an instance of the left")]
pub struct Arguments {
    /// The equations and inequalities, or - for standard input; any capitalised name is a type constructor
    #[arg(value_name = "EQUATION, ...")]
    equations: String,
    /// The unifier [default: inductive for inequalities; with --trace rules, or the lecture's; else graph]
    #[arg(short, long, value_parser = PossibleValuesParser::new(
        UNIFIERS.iter().map(|it| PossibleValue::new(it.name()).help(it.summary())).chain(
            SemiUnifier::ALL.iter().map(|it| PossibleValue::new(it.name()).help(it.summary()))
        )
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
    #[command(flatten)]
    notation: Notation,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let source = match arguments.equations.as_str() {
        "-" => read_source(Path::new("-"))?,
        text => Source::new("<equations>", text),
    };
    let chosen = SemiUnifier::ALL.iter().find(|it| arguments.unifier.as_deref() == Some(it.name()));
    if chosen.is_some() || SemiSolution::is_asked_for(&source) {
        return solve_inequalities(arguments, &source, chosen.copied(), out);
    }
    let mut unifying = Unifying::default();
    unifying.unifier = arguments.unifier.as_deref().and_then(unify::unifier);
    unifying.traced_steps = arguments.trace.then_some(arguments.trace_steps);
    unifying.max_work = arguments.max_work;
    unifying.notation = arguments.notation.lecture;
    let solution = Solution::new(&source, unifying)?;
    match arguments.format {
        Format::Text => {
            tell(solution.note());
            write!(out, "{}", solution.text(colour()))?;
        }
        Format::Json => write_json(out, &solution.json())?,
    }
    out.flush()?;
    tell(solution.other_reading());
    Ok(match solution.unification().result {
        Ok(_) => Exit::Success,
        Err(unify::Failure::Limit) => Exit::Unknown,
        Err(_) => Exit::Refuted,
    })
}

fn solve_inequalities(
    arguments: &Arguments,
    source: &Source,
    chosen: Option<SemiUnifier>,
    out: Out<'_>,
) -> Finish {
    if arguments.notation.lecture.is_some() {
        return Err(Failure::new(
            "no lecture has a notation for inequalities; leave out --notation",
        ));
    }
    let unifier = match (chosen, &arguments.unifier) {
        (None, Some(name)) => {
            return Err(Failure::new(format!(
                "`{name}` solves no inequalities; `inductive` and `semiunify` do"
            )));
        }
        (Some(SemiUnifier::SemiUnify), _) if arguments.trace => {
            return Err(Failure::new(
                "`semiunify` has no trace here; `inductive` shows its rounds",
            ));
        }
        _ => chosen.unwrap_or(SemiUnifier::Inductive),
    };
    let solution = SemiSolution::new(source, unifier, arguments.max_work)?;
    let traced_rounds = arguments.trace.then_some(arguments.trace_steps);
    match arguments.format {
        Format::Text => write!(out, "{}", solution.text(traced_rounds))?,
        Format::Json => write_json(out, &solution.json(traced_rounds))?,
    }
    Ok(match solution.answer() {
        Answer::Solved(..) => Exit::Success,
        Answer::Refuted(..) => Exit::Refuted,
        _ => Exit::Unknown,
    })
}
