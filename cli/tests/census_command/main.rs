//! Tests of `typebench census`, as a user runs it.

mod shards;
mod tables;

#[path = "../process/mod.rs"]
mod process;

use std::path::Path;
use std::process::Command;

use process::Run;

/// `typebench census` in `folder`, with the words of `arguments`.
fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = process::command();
    command.current_dir(folder).arg("census").args(arguments.split_whitespace());
    command
}

fn run(folder: &Path, arguments: &str) -> Run {
    process::run(&mut command(folder, arguments), b"")
}

fn succeeds(folder: &Path, arguments: &str) -> Run {
    let run = run(folder, arguments);
    assert_eq!(run.status, 0, "{arguments}: {}", run.err);
    run
}

/// Checks that the run prints no result, exits with 2 and says `message`.
fn refuses(folder: &Path, arguments: &str, message: &str) {
    let Run { status, out, err } = run(folder, arguments);
    assert_eq!((status, out.as_str()), (2, ""), "{arguments}: {err}");
    assert!(err.contains(message), "{arguments}: `{message}` is not in\n{err}");
}
