//! `typebench eval`

use std::io;

use serde_json::{Value, json};
use typebench_algorithms::{Algorithm, Iterative, Options, Problem, RankN};
use typebench_language::eval::{Depth, Evaluation, Limit, Limits, Outcome};
use typebench_language::syntax::Source;
use typebench_language::{Binding, Program, Scheme, print};

use crate::exit::{Exit, Failure, Finish};
use crate::input::{OneProgram, Reading, read_program};
use crate::output::{Format, HEADING, Out, note, paint, write_json};

/// A trace gives only the size of a term with more nodes than this.
const LARGEST_SHOWN: u64 = 2_000;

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
    evaluating: Evaluating,
    #[command(flatten)]
    reading: Reading,
}

/// How far a program is evaluated.
#[derive(clap::Args)]
#[command(next_help_heading = "Evaluating")]
pub struct Evaluating {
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

/// A finished evaluation.
pub struct Evaluated {
    pub outcome: Outcome,
    steps: u64,
    /// The line and the column of an error.
    position: Option<(usize, usize)>,
    limits: Limits,
    /// The first term, and then each rule with the term that it gives.
    trace: Vec<(&'static str, String)>,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (source, mut options) = (arguments.program.source()?, arguments.reading.options());
    options.link_prelude = true;
    let program = read_program(&source, &options)?;
    let entry = entry(&source, &program, arguments.entry.as_deref())?;
    let evaluated = arguments.evaluating.evaluate(&source, &program, entry, arguments.trace);
    match arguments.format {
        Format::Text => evaluated.write(out)?,
        Format::Json => write_json(out, &evaluated.json())?,
    }
    Ok(match evaluated.outcome {
        Outcome::Value(_) | Outcome::RuntimeError(_) => Exit::Success,
        Outcome::TypeError(_) => Exit::Refuted,
        Outcome::OutOfFuel(_) => Exit::Unknown,
    })
}

/// The last definition called `name` in the text, as opposed to the linked prelude.
pub fn written_definition(program: &Program, name: &str) -> Option<Binding> {
    written(program).rfind(|definition| program.name(definition.binder) == name)
}

/// The definitions that the text names.
pub fn written(program: &Program) -> impl DoubleEndedIterator<Item = Binding> {
    program.definitions().iter().copied().filter(|it| !program.binder(it.binder).generated)
}

fn entry(source: &Source, program: &Program, name: Option<&str>) -> Result<Binding, Failure> {
    let find = |name| written_definition(program, name);
    let missing = |cause: String| Failure::at(source.name(), cause);
    if let Some(name) = name {
        return find(name.trim_matches(['(', ')']))
            .ok_or_else(|| missing(format!("there is no definition called `{name}`")));
    }
    find("it").or_else(|| find("main")).map(Ok).unwrap_or_else(|| {
        let last = written(program).next_back();
        let last = last.ok_or_else(|| missing("there is nothing to evaluate".to_owned()))?;
        let name = program.name(last.binder);
        note(&format!("note: evaluating the last definition, `{name}`; --entry chooses another"));
        Ok(last)
    })
}

impl Evaluating {
    /// Evaluates a definition of a program whose prelude is linked.
    pub fn evaluate(
        &self,
        source: &Source,
        program: &Program,
        entry: Binding,
        trace: bool,
    ) -> Evaluated {
        let depth = if self.whnf { Depth::WeakHead } else { Depth::Full };
        let limits = Limits::new(self.fuel, self.max_size);
        let mut evaluation = Evaluation::new(program, entry.body, depth, limits);
        let mut shown = Vec::from_iter(trace.then(|| ("", current_term(&evaluation))));
        while trace
            && shown.len() <= self.trace_steps
            && let Ok(rule) = evaluation.step()
        {
            shown.push((rule.as_str(), current_term(&evaluation)));
        }
        let (mut outcome, steps, place) =
            (evaluation.run(), evaluation.steps(), evaluation.place());
        if matches!(&outcome, Outcome::Value(value) if value.contains("[]"))
            && let Some(scheme) = type_of(program, entry)
        {
            outcome = evaluation.with_type(&scheme).run();
        }
        let is_error = matches!(outcome, Outcome::TypeError(_) | Outcome::RuntimeError(_));
        let position = place.filter(|_| is_error).map(|span| source.position(span.start));
        Evaluated { outcome, steps, position, limits, trace: shown }
    }
}

fn current_term(evaluation: &Evaluation<'_>) -> String {
    if evaluation.size() > LARGEST_SHOWN {
        return format!("(a term of {} nodes)", evaluation.size());
    }
    let state = evaluation.state();
    print::qualified_expression(&state.program, state.term.body)
}

/// The definition's type, which tells whether an empty list in its value is a string.
fn type_of(program: &Program, entry: Binding) -> Option<Scheme> {
    let problem = Problem::new(program, &Options::default());
    let algorithm: &dyn Algorithm =
        if problem.higher_rank().is_some() { &RankN } else { &Iterative };
    let outcome = algorithm.infer(&problem);
    outcome.types().find(|typed| typed.0 == entry.binder).map(|(_, scheme)| scheme.clone())
}

impl Evaluated {
    /// The value, or why there is none.
    fn text(&self) -> String {
        match &self.outcome {
            Outcome::Value(value) => value.clone(),
            Outcome::TypeError(error) => error.to_string(),
            Outcome::RuntimeError(error) => error.to_string(),
            Outcome::OutOfFuel(Limit::Size) => {
                format!(
                    "the term outgrew {} nodes (--max-size) after {} steps",
                    self.limits.size, self.steps
                )
            }
            Outcome::OutOfFuel(_) => format!("no value after {} steps (--fuel)", self.steps),
        }
    }

    /// Writes the trace, if there is one, and the outcome.
    pub fn write(&self, out: Out<'_>) -> io::Result<()> {
        for (rule, term) in &self.trace {
            writeln!(out, "{} {term}", paint(HEADING, format!("{rule:10}")))?;
        }
        match (self.steps + 1).checked_sub(self.trace.len() as u64) {
            _ if self.trace.is_empty() => {}
            None | Some(0) => writeln!(out)?,
            Some(more) => writeln!(out, "... and {more} more steps (--trace-steps)\n")?,
        }
        if !matches!(self.outcome, Outcome::Value(_)) {
            let place = self.position.map(|(line, column)| format!(" at {line}:{column}"));
            write!(out, "{}{}: ", self.outcome.as_str(), place.unwrap_or_default())?;
        }
        writeln!(out, "{}", self.text())
    }

    fn json(&self) -> Value {
        let key = if matches!(self.outcome, Outcome::Value(_)) { "value" } else { "message" };
        let mut object = json!({"outcome": self.outcome.as_str(), key: self.text()});
        if let Some((line, column)) = self.position {
            (object["line"], object["column"]) = (line.into(), column.into());
        }
        object["steps"] = self.steps.into();
        if let Some((_, steps)) = self.trace.split_first() {
            let step = |(rule, term): &(_, _)| json!({"rule": rule, "term": term});
            object["trace"] = steps.iter().map(step).collect();
        }
        object
    }
}
