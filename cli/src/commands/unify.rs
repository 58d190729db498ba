//! `typebench unify`

use std::path::Path;

use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser};
use typebench_algorithms::unify::{self, Answer, Graph, SemiUnifier, UNIFIERS, Unifier};
use typebench_explain::working::Language;
use typebench_explain::{SemiSolution, Solution, Unifying};
use typebench_language::syntax::Source;

use crate::exit::{Exit, Failure, Finish};
use crate::files::read_source;
use crate::input::{Notation, one_of};
use crate::output::{Out, colour, tell, write_json};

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
    /// The unifier [default: for inequalities inductive, then semiunify; with --trace rules, or the lecture's; else graph]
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
    /// The language of a document's headings and sentences
    #[arg(long, default_value = "en", value_parser = one_of(Language::ALL, Language::as_str))]
    language: Language,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Json,
    /// A whole document for pdflatex, with each step
    Latex,
    /// A whole presentation for pdflatex, with each step
    Beamer,
    /// The graph of the subterms with the classes of union-find, for Graphviz
    Dot,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let source = match arguments.equations.as_str() {
        "-" => read_source(Path::new("-"))?,
        text => Source::new("<equations>", text),
    };
    let (name, notation) = (arguments.unifier.as_deref(), arguments.notation.lecture);
    if let Some(solver) = SemiSolution::solver_for(&source, name, notation, arguments.trace)? {
        return solve_inequalities(arguments, &source, solver, out);
    }
    let mut unifying = Unifying::default();
    unifying.unifier = name.and_then(unify::unifier);
    let is_document = !matches!(arguments.format, Format::Text | Format::Json);
    unifying.traced_steps = (arguments.trace || is_document).then_some(arguments.trace_steps);
    if arguments.format == Format::Dot
        && unifying.unifier.get_or_insert(&Graph).name() != Graph.name()
    {
        return Err(Failure::new("--format dot draws the classes of the unifier `graph`"));
    }
    unifying.max_work = arguments.max_work;
    unifying.notation = notation;
    let solution = Solution::new(&source, unifying)?;
    match arguments.format {
        Format::Text => {
            tell(solution.note());
            write!(out, "{}", solution.text(colour()))?;
        }
        Format::Json => write_json(out, &solution.json())?,
        Format::Latex => write!(out, "{}", solution.latex(arguments.language))?,
        Format::Beamer => write!(out, "{}", solution.beamer(arguments.language))?,
        Format::Dot => write!(out, "{}", solution.dot(arguments.language))?,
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
    unifier: SemiUnifier,
    out: Out<'_>,
) -> Finish {
    let solution = SemiSolution::new(source, unifier, arguments.max_work)?;
    let traced_rounds = arguments.trace.then_some(arguments.trace_steps);
    match arguments.format {
        Format::Text => write!(out, "{}", solution.text(traced_rounds))?,
        Format::Json => write_json(out, &solution.json(traced_rounds))?,
        _ => return Err(Failure::new("inequalities are shown as text or as json")),
    }
    Ok(match solution.answer() {
        Answer::Solved(..) => Exit::Success,
        Answer::Refuted(..) => Exit::Refuted,
        _ => Exit::Unknown,
    })
}
