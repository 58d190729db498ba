//! Where lines come from: an editor with history and completion, or a pipe.

use std::io::{self, BufRead, IsTerminal, Read};
use std::path::PathBuf;

use rustyline::completion::{Completer, FilenameCompleter};
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Context, Editor};
use typebench_algorithms::ALGORITHMS;
use typebench_language::syntax::Source;

use super::command::{COMMANDS, Command};
use super::input::continues_name;
use crate::disk::refuse_input;
use crate::exit::Failure;
use crate::output::note;

const LONGEST_LINE: u64 = 1 << 26;
const REMEMBERED_INPUTS: usize = 1000;

pub enum Line {
    Text(String),
    /// Ctrl-C
    Interrupted,
    End,
}

pub struct Lines {
    /// `None` if standard input is no terminal.
    editor: Option<Editor<Completion, FileHistory>>,
    history: Option<PathBuf>,
}

impl Lines {
    pub fn open(keeps_history: bool) -> Result<Lines, Failure> {
        if !io::stdin().is_terminal() {
            return Ok(Lines { editor: None, history: None });
        }
        let config = Config::builder().completion_type(CompletionType::List);
        let config = config.max_history_size(REMEMBERED_INPUTS).map_err(terminal_failure)?;
        let mut editor = Editor::with_config(config.build()).map_err(terminal_failure)?;
        let history = history_file().filter(|_| keeps_history);
        if let Some(path) = &history {
            // The first session has no history to load.
            let _ = editor.load_history(path);
        }
        Ok(Lines { editor: Some(editor), history })
    }

    pub fn is_terminal(&self) -> bool {
        self.editor.is_some()
    }

    /// Sets the names that Tab completes.
    pub fn offer(&mut self, names: impl FnOnce() -> Vec<String>) {
        if let Some(editor) = &mut self.editor {
            editor.set_helper(Some(Completion { names: names() }));
        }
    }

    pub fn next(&mut self, prompt: &str) -> Result<Line, Failure> {
        match self.editor.as_mut().map(|editor| editor.readline(prompt)) {
            None => piped_line(),
            Some(Ok(line)) => Ok(Line::Text(line)),
            Some(Err(ReadlineError::Interrupted)) => Ok(Line::Interrupted),
            Some(Err(ReadlineError::Eof)) => Ok(Line::End),
            Some(Err(error)) => Err(terminal_failure(error)),
        }
    }

    /// Adds an input to the history, and at once to its file.
    pub fn remember(&mut self, input: &str) {
        let Some(editor) = &mut self.editor else { return };
        if let Some(path) = self.history.take_if(|path| refuse_input(path).is_err()) {
            note(&format!("note: the history is not kept in {}, which was loaded", path.display()));
        }
        if let (Ok(true), Some(path)) = (editor.add_history_entry(input), &self.history) {
            let made = path.parent().map_or(Ok(()), std::fs::create_dir_all);
            if let Err(error) = made.map_err(Into::into).and_then(|()| editor.append_history(path))
            {
                note(&format!("note: the history is not kept in {}: {error}", path.display()));
                self.history = None;
            }
        }
    }
}

fn piped_line() -> Result<Line, Failure> {
    let unreadable = |cause: &dyn std::fmt::Display| Failure::at("<stdin>", cause);
    let mut bytes = Vec::new();
    match io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut bytes) {
        Ok(0) => Ok(Line::End),
        Ok(length) if length as u64 == LONGEST_LINE => {
            Err(unreadable(&"a line is longer than 64 MiB"))
        }
        Ok(_) => {
            let line = Source::decode("", bytes).map_err(|error| unreadable(&error))?;
            Ok(Line::Text(line.text().trim_end_matches('\n').to_owned()))
        }
        Err(error) => Err(unreadable(&error)),
    }
}

fn terminal_failure(error: ReadlineError) -> Failure {
    Failure::new(format!("cannot use the terminal: {error}"))
}

fn history_file() -> Option<PathBuf> {
    let chosen = std::env::var_os("XDG_STATE_HOME").filter(|it| !it.is_empty()).map(PathBuf::from);
    let state = chosen.or_else(|| Some(std::env::home_dir()?.join(".local/state")))?;
    Some(state.join("typebench/history"))
}

/// Completes commands, file names, algorithms and the names in scope.
struct Completion {
    names: Vec<String>,
}

impl Completer for Completion {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        at: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let before = &line[..at];
        let starting = |start: usize, all: Vec<&str>| {
            let fitting = all.into_iter().filter(|word| word.starts_with(&before[start..]));
            Ok((start, fitting.map(str::to_owned).collect()))
        };
        let start = before.trim_end_matches(continues_name).len();
        let command = before.split_once(' ').filter(|_| before.starts_with(':'));
        match command.map(|(word, rest)| (Command::parse(word), rest)) {
            None if before.starts_with(':') => starting(0, COMMANDS.map(|it| it.1).into()),
            Some((Ok((Command::Load, _)), _)) => {
                let (start, files) = FilenameCompleter::new().complete_path(line, at)?;
                Ok((start, files.into_iter().map(|file| file.replacement).collect()))
            }
            Some((Ok((Command::Algorithm, _)), rest)) => starting(
                at - rest.trim_start().len(),
                ALGORITHMS.iter().map(|it| it.name()).collect(),
            ),
            _ if before.trim().is_empty() => Ok((at, vec!["  ".to_owned()])),
            _ => starting(start, self.names.iter().map(String::as_str).collect()),
        }
    }
}

impl rustyline::hint::Hinter for Completion {
    type Hint = String;
}

impl rustyline::highlight::Highlighter for Completion {}

impl rustyline::validate::Validator for Completion {}

impl rustyline::Helper for Completion {}
