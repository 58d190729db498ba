//! The value of a definition, or why it has none, and the steps that led there.

use std::fmt::{self, Write};

use serde_json::{Value, json};
use typebench_algorithms::{Options, Problem};
use typebench_analysis::names::{written, written_definition};
use typebench_language::eval::{Depth, Evaluation, Limit, Limits, Outcome};
use typebench_language::syntax::Source;
use typebench_language::{Binding, Program, Scheme, print};

use crate::Emphasis::Heading;
use crate::inference::default_for;
use crate::{Colour, Message};

/// A trace gives only the size of a term with more nodes than this.
const LARGEST_SHOWN: u64 = 2_000;

/// How far a program is evaluated.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Evaluating {
    /// The normal form that is wanted.
    pub depth: Depth,
    /// The most steps, and the largest term.
    pub limits: Limits,
    /// The most steps that the trace shows, if there is to be one.
    pub traced_steps: Option<usize>,
}

impl Default for Evaluating {
    fn default() -> Evaluating {
        Evaluating { depth: Depth::Full, limits: Limits::default(), traced_steps: None }
    }
}

/// What `typebench eval` prints.
#[derive(Debug)]
pub struct Evaluated {
    outcome: Outcome,
    steps: u64,
    /// The line and the column of an error.
    position: Option<(usize, usize)>,
    limits: Limits,
    /// The first term, and then each rule with the term that it gives.
    trace: Vec<(&'static str, String)>,
}

impl Evaluated {
    /// The definition called `name`. Without one it is the bare expression, else `main`, else the
    /// last definition, which comes with a note.
    pub fn entry(
        source: &Source,
        program: &Program,
        name: Option<&str>,
    ) -> Result<(Binding, Option<Message>), Message> {
        let find = |name| Some((written_definition(program, name)?, None));
        let missing = |cause: &str| Message::error(format!("{}: {cause}", source.name()));
        if let Some(name) = name {
            return find(name.trim_matches(['(', ')']))
                .ok_or_else(|| missing(&format!("there is no definition called `{name}`")));
        }
        find("it").or_else(|| find("main")).map(Ok).unwrap_or_else(|| {
            let last = written(program).next_back();
            let last = last.ok_or_else(|| missing("there is nothing to evaluate"))?;
            let name = program.name(last.binder);
            let note =
                format!("note: evaluating the last definition, `{name}`; --entry chooses another");
            Ok((last, Some(Message::line(note))))
        })
    }

    /// Evaluates a definition of a program that was read with its prelude linked.
    pub fn new(source: &Source, program: &Program, entry: Binding, how: Evaluating) -> Evaluated {
        let Evaluating { depth, limits, traced_steps } = how;
        let mut evaluation = Evaluation::new(program, entry.body, depth, limits);
        let mut shown = Vec::from_iter(traced_steps.map(|_| ("", current_term(&evaluation))));
        while traced_steps.is_some_and(|most| shown.len() <= most)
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

    /// How the evaluation ended.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The trace, if there is one, and the outcome.
    pub fn text(&self, colour: Colour) -> String {
        crate::written(|out| self.write(out, colour))
    }

    /// The value, or why there is none.
    fn result(&self) -> String {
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

    fn write(&self, out: &mut String, colour: Colour) -> fmt::Result {
        for (rule, term) in &self.trace {
            writeln!(out, "{} {term}", colour.paint(Heading, format!("{rule:10}")))?;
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
        writeln!(out, "{}", self.result())
    }

    /// The same as one object.
    pub fn json(&self) -> Value {
        let key = if matches!(self.outcome, Outcome::Value(_)) { "value" } else { "message" };
        let mut object = json!({"outcome": self.outcome.as_str(), key: self.result()});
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
    let algorithm = default_for(&problem);
    let outcome = algorithm.infer(&problem);
    outcome.types().find(|typed| typed.0 == entry.binder).map(|(_, scheme)| scheme.clone())
}
