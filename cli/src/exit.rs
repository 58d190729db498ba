//! How a command ends.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use typebench_algorithms::Verdict;
use typebench_explain::{Colour, Message};

/// The exit statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// Typed, or the command did its job.
    Success = 0,
    /// Untypable, no unifier, a dynamic type error, or a broken law or expectation.
    Refuted = 1,
    /// Bad usage, or unreadable or unsupported input.
    BadInput = 2,
    /// A limit was reached.
    Unknown = 3,
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> ExitCode {
        ExitCode::from(exit as u8)
    }
}

impl From<Verdict> for Exit {
    fn from(verdict: Verdict) -> Exit {
        match verdict {
            Verdict::Typed => Exit::Success,
            Verdict::Untypable => Exit::Refuted,
            Verdict::Unknown => Exit::Unknown,
            _ => Exit::BadInput,
        }
    }
}

/// Why a command could not do its job.
#[derive(Debug)]
pub enum Failure {
    /// A whole message, ready for standard error.
    Rendered(String),
    /// The same, about a limit that kept the input from being read.
    Limit(String),
    /// Whoever read our output has stopped reading.
    ClosedPipe,
}

/// What a command returns.
pub type Finish = Result<Exit, Failure>;

impl Failure {
    /// A failure with a one-line cause.
    pub fn new(cause: impl Display) -> Failure {
        Message::error(cause).into()
    }

    /// Its message without colour or level.
    pub fn cause(&self) -> String {
        let (Failure::Rendered(message) | Failure::Limit(message)) = self else {
            return String::new();
        };
        anstream::adapter::strip_str(message).to_string().trim_start_matches("error: ").to_owned()
    }

    /// A failure with a file's name in front of the cause.
    pub fn at(path: impl AsRef<std::path::Path>, cause: impl Display) -> Failure {
        let cause = cause.to_string();
        let cause = cause.split(" (os error").next().unwrap_or_default();
        Failure::new(format!("{}: {cause}", path.as_ref().display()))
    }
}

impl From<Message> for Failure {
    fn from(message: Message) -> Failure {
        let text = message.text(Colour::Ansi);
        if message.is_limit() { Failure::Limit(text) } else { Failure::Rendered(text) }
    }
}

/// For errors of writing the results. Use [`Failure::at`] for those of a named file.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => Failure::new(format!("cannot write the output: {error}")),
        }
    }
}
