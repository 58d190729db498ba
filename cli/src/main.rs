//! The `typebench` command: arguments and terminal output.

mod commands;
mod disk;
mod exit;
mod files;
mod input;
mod output;
mod parallel;
mod signals;

use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser};

use crate::exit::Failure;

/// It takes memory in huge pages, which spares a large program a quarter of its time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A workbench that compares type-inference algorithms.
#[derive(Parser)]
#[command(name = "typebench", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
}

const AFTER_HELP: &str = "\
Examples:
  typebench compare                                  the lectures' programs
  typebench compare -e \"g x = 1 : g (g 'c')\"         one of your own
  typebench slides --list                            the lectures' examples, to show one's working
  typebench hunt --useful                            programs that only iteration types
  typebench reproduce --quick --out results          the plots and tables of the studies
  typebench help hunt                                more on one command

Exit status:
  0  typed, or the command did its job
  1  untypable, no unifier, not principal, a dynamic type error, or a broken law or expectation
  2  bad usage, or unreadable or unsupported input
  3  unknown: a limit was reached";

/// Only the command that is named has its arguments built, unless all are to be listed.
fn arguments() -> Arguments {
    let (mut parser, first) = (Arguments::command(), std::env::args_os().nth(1));
    if first.is_none_or(|word| parser.find_subcommand(word).is_none()) {
        parser.build();
    }
    Arguments::from_arg_matches(&parser.get_matches()).unwrap_or_else(|error| error.exit())
}

fn main() -> ExitCode {
    let command = arguments().command;
    let mut out = output::standard_output();
    // Only the outermost `deep` has to ask how much stack there is.
    let result = typebench_language::deep(|| command.run(&mut out));
    signals::end_if_caught();
    let flushed = out.flush().map_err(Failure::from);
    result.and_then(|exit| flushed.map(|()| exit)).unwrap_or_else(output::report).into()
}
