//! One suite for all inference algorithms. A test is a line of source and its types.

mod dependencies;
mod errors;
mod higher_rank;
mod induction;
mod limits;
mod lowering;
mod typing;

use typebench_algorithms::{ALGORITHMS, Algorithm, Options, Outcome, Problem, System, Verdict};
use typebench_language::Program;
use typebench_language::syntax::{ParseOptions, Source, parse};

fn program(text: &str) -> Program {
    open_program(text, &[])
}

fn open_program(text: &str, assumptions: &[&str]) -> Program {
    let mut options = ParseOptions::default();
    options.assumptions = assumptions.iter().map(|&it| it.to_owned()).collect();
    parse(&Source::new("test.hs", text), &options)
        .unwrap_or_else(|error| panic!("{text}: {error}"))
        .program
}

fn run(algorithm: &dyn Algorithm, text: &str) -> Outcome {
    algorithm.infer(&Problem::new(&program(text), &Options::default()))
}

/// The types of the definitions, joined by semicolons, or else the verdict.
fn answer(outcome: &Outcome) -> String {
    match outcome.verdict {
        Verdict::Typed => {
            outcome.types().map(|(_, it)| it.to_string()).collect::<Vec<_>>().join("; ")
        }
        verdict => verdict.as_str().to_owned(),
    }
}

/// Checks every algorithm against the answer of its system.
#[track_caller]
fn check_program(program: &Program, options: &Options, milner: &str, mycroft: &str) {
    let problem = Problem::new(program, options);
    for algorithm in ALGORITHMS {
        let expected = match algorithm.system() {
            System::Milner => milner,
            System::MilnerMycroft => mycroft,
            _ if milner == mycroft => milner,
            _ => continue,
        };
        let text = typebench_language::print::program(program);
        assert_eq!(answer(&algorithm.infer(&problem)), expected, "{} on {text}", algorithm.name());
    }
}

#[track_caller]
fn check(text: &str, milner: &str, mycroft: &str) {
    check_program(&program(text), &Options::default(), milner, mycroft);
}

#[track_caller]
fn check_both(text: &str, expected: &str) {
    check(text, expected, expected);
}
