//! `typebench repl`

mod actions;
mod command;
mod input;
mod session;
mod terminal;

use std::path::PathBuf;

use super::eval::Extent;
use crate::exit::{Exit, Failure, Finish};
use crate::input::{Chosen, Switches, algorithm_parser};
use crate::output::{self, Out};
use actions::Repl;
use command::Command;
use input::Input;
use session::Session;
use terminal::Lines;

/// Define, type, compare and evaluate interactively
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench repl
  typebench repl Tree.hs -a milner
  echo ':type map not' | typebench repl")]
pub struct Arguments {
    /// A program to load
    file: Option<PathBuf>,
    /// The algorithm to start with [default: iterative, with each error at the most helpful place]
    #[arg(short, long, value_name = "A", value_parser = algorithm_parser())]
    algorithm: Option<Chosen>,
    /// Neither read nor write the history file
    #[arg(long)]
    no_history: bool,
    #[command(flatten)]
    extent: Extent,
    #[command(flatten)]
    switches: Switches,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let mut settings = arguments.switches.settings();
    settings.parse = arguments.switches.reading.options_for_evaluation();
    if settings.parse.is_sml {
        return Err(Failure::new(session::NO_SML));
    }
    let mut repl = Repl {
        session: Session::new(settings),
        path: None,
        chosen: arguments.algorithm.map(|Chosen(it)| it),
        extent: &arguments.extent,
    };
    let mut lines = Lines::open(!arguments.no_history)?;
    if lines.is_terminal() {
        writeln!(out, "typebench {}. :help lists the commands.", env!("CARGO_PKG_VERSION"))?;
    }
    if let Some(path) = &arguments.file {
        repl.load(path, out)?;
    }
    loop {
        out.flush()?;
        lines.offer(|| repl.session.names());
        let prompt = repl.algorithm().name();
        let Some(block) = input::read(&mut lines, prompt, repl.session.syntax())? else {
            return Ok(Exit::Success);
        };
        for input in input::split(&block, repl.session.syntax()) {
            let result = match input {
                Input::Definitions(text) => repl.define(&text, out),
                Input::Expression(text) => repl.show(&text, out),
                Input::Command(line) => match Command::parse(&line) {
                    Ok((Command::Quit, _)) => return Ok(Exit::Success),
                    Ok((command, argument)) => repl.obey(command, argument, out),
                    Err(failure) => Err(failure),
                },
            };
            out.flush()?;
            match result {
                Err(Failure::ClosedPipe) => return Err(Failure::ClosedPipe),
                Err(failure) => drop(output::report(failure)),
                Ok(()) => {}
            }
        }
    }
}
