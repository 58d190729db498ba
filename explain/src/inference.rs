//! One algorithm's answer for a program: its types, and the messages on what has none.

use std::fmt::{self, Write};

use serde_json::Value;
use typebench_algorithms::{Algorithm, Context, Iterative, Outcome, Problem, RankN, System};
use typebench_analysis::diagnose::Place;
use typebench_language::{BinderId, Lecture, Program};

use crate::messages::{self, signature_name};
use crate::table::{Table, cut_short};
use crate::{Message, Question, json, written};

/// A result in text is cut short after this many characters. JSON has all of it.
const LONGEST_RESULT: usize = 10_000;

/// What `typebench infer` prints. The [crate's example](crate) shows its use.
pub struct Inference<'a> {
    question: &'a Question<'a>,
    algorithm: &'a dyn Algorithm,
    place: Place,
    outcome: Outcome,
}

impl<'a> Inference<'a> {
    /// The algorithm that runs if none is chosen.
    pub const DEFAULT: &'static dyn Algorithm = &Iterative;

    /// Runs an algorithm. One that is chosen shows each error where it finds it; with none, each
    /// is shown at the most helpful place, and `rank-n` types a program that needs it.
    pub fn new(question: &'a Question<'a>, chosen: Option<&'a dyn Algorithm>) -> Inference<'a> {
        let default = default_for(&question.problem);
        let (algorithm, place) =
            chosen.map_or((default, Place::Helpful), |chosen| (chosen, Place::Own));
        Inference { question, algorithm, place, outcome: algorithm.infer(&question.problem) }
    }

    /// What the algorithm answered.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// A signature for each definition that has a type, and the solution of an open program.
    pub fn text(&self) -> String {
        self.text_of(|_| true)
    }

    /// The same, with the signatures of some definitions only.
    pub fn text_of(&self, is_shown: impl Fn(BinderId) -> bool) -> String {
        written(|out| self.write(out, is_shown))
    }

    fn write(&self, out: &mut String, is_shown: impl Fn(BinderId) -> bool) -> fmt::Result {
        let (program, outcome) = (self.question.problem.program(), &self.outcome);
        if let (Some(lecture), Some(context)) = (program.notation(), &outcome.context) {
            return write_solution(out, program, lecture, context, is_shown);
        }
        for (binder, scheme) in outcome.types().filter(|&(binder, _)| is_shown(binder)) {
            let ty = messages::spelt(program, scheme);
            writeln!(
                out,
                "{}",
                messages::typing(program, binder, &cut_short(&ty, LONGEST_RESULT))
            )?;
        }
        if let Some(context) = &outcome.context {
            let mut printer = context.printer();
            let mut print = |id| cut_short(&printer.print(id), LONGEST_RESULT).into_owned();
            writeln!(out, "-- in terms of the unknowns:")?;
            for &(unknown, solution) in &context.unknowns {
                let solution = print(solution);
                if solution != unknown.as_str() {
                    writeln!(out, "--   {unknown} = {solution}")?;
                }
            }
            for &(binder, ty) in &context.definitions {
                writeln!(out, "--   {} :: {}", signature_name(program, binder), print(ty))?;
            }
        }
        Ok(())
    }

    /// One object with the verdict and its evidence.
    pub fn json(&self) -> Value {
        json::outcome(self.question.source, &self.question.problem, &self.outcome).into()
    }

    /// One row for each definition.
    pub fn table(&self) -> Table {
        let (program, outcome) = (self.question.problem.program(), &self.outcome);
        let mut table = Table::new(["name", "status", "type", "iterations"]);
        for definition in &outcome.definitions {
            let ty = definition.status.scheme().map(ToString::to_string).unwrap_or_default();
            let name = signature_name(program, definition.binder);
            table.push([
                &name,
                definition.status.as_str(),
                &ty,
                &definition.iterations.to_string(),
            ]);
        }
        table
    }

    /// The note that Haskell 2010 gives this definition another type, if no syntax was chosen.
    pub fn type_with_classes(&self, definition: BinderId) -> Option<Message> {
        let own = self.outcome.types().find(|&(binder, _)| binder == definition)?.1.to_string();
        let name = self.question.problem.program().name(definition);
        crate::readings::haskell2010::type_note(self.question, self.algorithm, name, &own)
    }

    /// The note that Haskell 2010 or a lecture's notation would change the answer. The messages
    /// have it too.
    pub fn other_reading(&self) -> Option<Message> {
        crate::readings::of_program(self.question, self.algorithm, &self.outcome)
    }

    /// What kept the program from being typed, and the signatures that Milner typing would need.
    /// That takes further runs.
    pub fn messages(&self) -> Vec<Message> {
        let mut all = self.messages_without_advice();
        all.extend(messages::advice(self.question, self.algorithm, &self.outcome));
        all
    }

    /// The same without those signatures, for a front that shows a comparison beside them.
    pub fn messages_without_advice(&self) -> Vec<Message> {
        let Inference { question, algorithm, place, outcome } = self;
        let is_replaced = *place == Place::Helpful && algorithm.name() != Inference::DEFAULT.name();
        let span = question.problem.higher_rank().filter(|_| is_replaced);
        let note = span.map(|it| {
            messages::note_at(question.source, it, "this has a higher rank, so `rank-n` was used")
        });
        note.into_iter()
            .chain(messages::without_advice(question, *algorithm, outcome, *place))
            .collect()
    }
}

/// The algorithm that types a program if none is chosen.
pub(crate) fn default_for(problem: &Problem<'_>) -> &'static dyn Algorithm {
    if problem.higher_rank().is_some() { &RankN } else { Inference::DEFAULT }
}

/// An open program's answer as the lectures give it: its types, and the substitution.
fn write_solution(
    out: &mut String,
    program: &Program,
    lecture: Lecture,
    context: &Context,
    is_shown: impl Fn(BinderId) -> bool,
) -> fmt::Result {
    let mut printer = context.printer().in_notation(lecture);
    let mut print = |id| cut_short(&printer.print(id), LONGEST_RESULT).into_owned();
    for &(binder, ty) in context.definitions.iter().filter(|&&(binder, _)| is_shown(binder)) {
        writeln!(out, "{} {} {}", signature_name(program, binder), lecture.colon(), print(ty))?;
    }
    let solved = context.unknowns.iter().map(|&(unknown, id)| (unknown.as_str(), print(id)));
    let solved = solved.filter(|(unknown, ty)| unknown != ty);
    let bindings: Vec<_> = solved.map(|(unknown, ty)| format!("{unknown} ↦ {ty}")).collect();
    match bindings.is_empty() {
        true => Ok(()),
        false => writeln!(out, "σ = {}", lecture.substitution(&bindings)),
    }
}

/// Each algorithm's name, system and description.
pub fn algorithms_table(algorithms: &[&dyn Algorithm]) -> Table {
    let mut table = Table::new(["name", "system", "description"]);
    for algorithm in algorithms {
        let system = match algorithm.system() {
            System::Milner => "Milner",
            System::MilnerMycroft => "Milner-Mycroft",
            _ => "between",
        };
        table.push([algorithm.name(), system, algorithm.description()]);
    }
    table
}
