//! `typebench infer`

use std::io;

use typebench_algorithms::{Algorithm, Iterative, J, Outcome, Problem, System, Verdict};
use typebench_harness::diagnose::{Diagnosis, Place};
use typebench_harness::signatures::advise_for_source;
use typebench_harness::table::{Table, cut_short};
use typebench_language::Program;
use typebench_language::syntax::{ParseOptions, Source};

use crate::exit::Finish;
use crate::input::{Chosen, OneProgram, Switches, algorithm_parser, read_program};
use crate::messages::{self, Subject, signature_name};
use crate::output::{Out, TableFormat, note, write_json, write_table};

/// A result in text is cut short after this many characters. JSON has all of it.
const LONGEST_RESULT: usize = 10_000;
/// Advice takes further runs, which a program with more expressions than this is spared.
const LARGEST_ADVISED: usize = 50_000;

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
    let (settings, (algorithm, place)) =
        (arguments.switches.settings(), choice(arguments.algorithm));
    let source = arguments.program.source()?;
    let program = read_program(&source, &settings.parse)?;
    let problem = Problem::new(&program, &settings.options);
    let outcome = algorithm.infer(&problem);
    match arguments.format {
        TableFormat::Text => write_types(out, &program, &outcome)?,
        TableFormat::Json => {
            write_json(out, &crate::json::outcome(&source, &problem, &outcome).into())?
        }
        format => write_table(out, &table(&program, &outcome), format)?,
    }
    if arguments.format != TableFormat::Json {
        out.flush()?;
        report(&source, &settings.parse, &problem, algorithm, &outcome, place);
    }
    Ok(outcome.verdict.into())
}

/// The algorithm to run, and where to show its errors. One that is asked for keeps its own places.
pub fn choice(chosen: Option<Chosen>) -> (&'static dyn Algorithm, Place) {
    chosen.map_or((&Iterative, Place::Helpful), |Chosen(algorithm)| (algorithm, Place::Own))
}

/// Writes a signature for each definition that has a type, and the solution of an open program.
pub fn write_types(out: Out<'_>, program: &Program, outcome: &Outcome) -> io::Result<()> {
    for (binder, scheme) in outcome.types() {
        let ty = scheme.to_string();
        writeln!(out, "{} :: {}", signature_name(program, binder), cut_short(&ty, LONGEST_RESULT))?;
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

/// Says on standard error what kept the program from being typed, and where the systems differ.
pub fn report(
    source: &Source,
    reading: &ParseOptions,
    problem: &Problem<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
    place: Place,
) {
    let program = problem.program();
    let diagnosis = Diagnosis::new(problem, algorithm, outcome, place);
    for message in messages::failures(Subject { source, program }, algorithm, outcome, &diagnosis) {
        note(&message);
    }
    if let (Verdict::Unsupported, Some(span)) = (outcome.verdict, problem.higher_rank()) {
        note(&messages::higher_rank(source, span, algorithm));
    }
    let may_differ = match algorithm.system() {
        System::MilnerMycroft => outcome.verdict == Verdict::Typed,
        _ => outcome.verdict.is_decided(),
    };
    if may_differ
        && program.expression_count() <= LARGEST_ADVISED
        && let Some(advice) = advise_for_source(source, reading, program, problem.options())
    {
        note(&messages::advice(source, program, J.infer(problem).verdict, &advice));
    }
}

fn table(program: &Program, outcome: &Outcome) -> Table {
    let mut table = Table::new(["name", "status", "type", "iterations"]);
    for definition in &outcome.definitions {
        let ty = definition.status.scheme().map(ToString::to_string).unwrap_or_default();
        let name = signature_name(program, definition.binder);
        table.push([&name, definition.status.as_str(), &ty, &definition.iterations.to_string()]);
    }
    table
}
