//! `--notation`, on the lectures' examples as their slides spell them, with the lectures' answers.

mod notes;
mod programs;
mod slides;
mod unification;

#[path = "../process/mod.rs"]
mod process;

use process::{Run, typebench};

/// Runs a command in the notation of `lecture`.
fn run_in(lecture: &str, command: &str, arguments: &[&str]) -> Run {
    typebench(&[&[command, "--notation", lecture], arguments].concat())
}
