//! Runs the binary.

#![allow(dead_code, reason = "each test binary uses its own part of this")]

use std::io::Write;
use std::process::{Command, Stdio};

/// What a run printed, and its exit status.
pub struct Run {
    pub out: String,
    pub err: String,
    pub status: i32,
}

impl Run {
    /// The objects on standard output.
    pub fn json(&self) -> Vec<serde_json::Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub fn typebench(arguments: &[&str]) -> Run {
    typebench_reading(arguments, b"")
}

pub fn typebench_reading(arguments: &[&str], input: &[u8]) -> Run {
    run(command().args(arguments), input)
}

/// The binary, with no colour forced on it.
pub fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_typebench"));
    command.env_remove("CLICOLOR_FORCE");
    command
}

/// Runs a [`command`] to its end, with `input` for its standard input.
pub fn run(command: &mut Command, input: &[u8]) -> Run {
    let pipes = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = pipes.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Run { out, err, status: output.status.code().unwrap() }
}
