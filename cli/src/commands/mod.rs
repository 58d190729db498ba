//! One module for each command. Each has its `Arguments`, with the help, and a `run`.

mod algorithms;
mod census;
mod check;
mod compare;
mod completions;
mod eval;
mod exercises;
mod explain;
mod hunt;
mod infer;
mod prove;
mod random;
mod repl;
mod report;
mod reproduce;
mod slides;
mod survey;
mod type_;
mod unify;
mod verify;

use clap::Subcommand;

use crate::exit::Finish;
use crate::output::Out;

#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    Compare(compare::Arguments),
    Infer(infer::Arguments),
    Explain(explain::Arguments),
    Unify(unify::Arguments),
    Type(type_::Arguments),
    Check(check::Arguments),
    Eval(eval::Arguments),
    Slides(slides::Arguments),
    Exercises(exercises::Arguments),
    Random(random::Arguments),
    Census(census::Arguments),
    Hunt(hunt::Arguments),
    Survey(survey::Arguments),
    Verify(verify::Arguments),
    Prove(prove::Arguments),
    Reproduce(reproduce::Arguments),
    Report(report::Arguments),
    Repl(repl::Arguments),
    Algorithms(algorithms::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    pub fn run(&self, out: Out<'_>) -> Finish {
        match self {
            Command::Compare(arguments) => compare::run(arguments, out),
            Command::Infer(arguments) => infer::run(arguments, out),
            Command::Explain(arguments) => explain::run(arguments, out),
            Command::Unify(arguments) => unify::run(arguments, out),
            Command::Type(arguments) => type_::run(arguments, out),
            Command::Check(arguments) => check::run(arguments, out),
            Command::Eval(arguments) => eval::run(arguments, out),
            Command::Slides(arguments) => slides::run(arguments, out),
            Command::Exercises(arguments) => exercises::run(arguments, out),
            Command::Random(arguments) => random::run(arguments, out),
            Command::Census(arguments) => census::run(arguments, out),
            Command::Hunt(arguments) => hunt::run(arguments, out),
            Command::Survey(arguments) => survey::run(arguments, out),
            Command::Verify(arguments) => verify::run(arguments, out),
            Command::Prove(arguments) => prove::run(arguments, out),
            Command::Reproduce(arguments) => reproduce::run(arguments, out),
            Command::Report(arguments) => report::run(arguments, out),
            Command::Repl(arguments) => repl::run(arguments, out),
            Command::Algorithms(arguments) => algorithms::run(arguments, out),
            Command::Completions(arguments) => completions::run(arguments, out),
        }
    }
}
