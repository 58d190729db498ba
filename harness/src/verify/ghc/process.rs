//! Runs GHC on many modules at once, and reads what it says of each.

use std::ffi::{OsStr, OsString};
use std::io;
use std::process::{Command, Stdio};

use rustc_hash::FxHashMap;

use super::folder::Folder;
use super::module;

/// Type errors are deferred, and so come as warnings. Any other error means that GHC could not
/// read the module, which must not pass for agreement that the program is untypable.
const FLAGS: &str = "-XNoMonomorphismRestriction -XScopedTypeVariables -XRankNTypes -XEmptyCase \
    -XPatternSynonyms -v0 -fkeep-going -fdefer-type-errors -fno-defer-out-of-scope-variables \
    -fno-defer-typed-holes -Wdeferred-type-errors -dsuppress-module-prefixes";

/// How the type errors begin that GHC cannot defer, because they arise under a quantifier.
const MISMATCHES: [&str; 3] =
    ["Couldn't match type", "Couldn't match expected type", "Occurs check"];

/// A Glasgow Haskell Compiler, version 8.10 or later.
#[derive(Clone, Debug)]
pub struct Ghc {
    pub(super) command: OsString,
    version: String,
}

/// Why GHC could not be asked.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum GhcError {
    /// There is no such command.
    #[error("`{0}` was not found; install GHC, for example with `apt install ghc`")]
    NotFound(String),
    /// It could not be started, or its files could not be written.
    #[error("cannot run GHC: {0}")]
    Io(#[from] io::Error),
    /// It ended without an answer for some module, with this output.
    #[error("GHC ended without an answer: {0}")]
    NoAnswer(String),
}

/// What GHC says of one module.
pub(super) enum Reply {
    /// The type of each top-level name.
    Typed(FxHashMap<String, String>),
    /// The first type error.
    Untypable(String),
    /// The first error of any other kind.
    Unread(String),
}

impl Reply {
    pub fn message(&self) -> &str {
        match self {
            Reply::Typed(_) => "",
            Reply::Untypable(message) | Reply::Unread(message) => message,
        }
    }
}

impl Ghc {
    /// The compiler that `command` starts, usually `ghc`.
    pub fn new(command: impl AsRef<OsStr>) -> Result<Ghc, GhcError> {
        let mut command = command.as_ref().to_owned();
        let shown = command.to_string_lossy().into_owned();
        // It is run in another folder.
        if shown.contains(std::path::is_separator) {
            command = std::path::absolute(&command)?.into();
        }
        let output = Command::new(&command).arg("--numeric-version").stdin(Stdio::null()).output();
        let output = output.map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => GhcError::NotFound(shown),
            _ => error.into(),
        })?;
        let version = String::from_utf8_lossy(&output.stdout).trim().to_owned();
        if !output.status.success() || !version.starts_with(|it: char| it.is_ascii_digit()) {
            return Err(GhcError::NoAnswer("it did not tell its version".to_owned()));
        }
        Ok(Ghc { command, version })
    }

    /// Its version, such as `9.0.2`.
    pub fn version(&self) -> &str {
        &self.version
    }

    /// One reply for each module, which is given without its header.
    pub(super) fn ask(&self, modules: &[String]) -> Result<Vec<Reply>, GhcError> {
        if modules.is_empty() {
            return Ok(Vec::new());
        }
        let folder = Folder::new()?;
        let mut command = folder.command(self, FLAGS);
        command.stdin(Stdio::null()).arg(folder.write_text("Prelude", module::prelude())?);
        for (index, text) in modules.iter().enumerate() {
            let name = format!("M{index}");
            command.arg(folder.write_text(&name, format!("module {name} where\n{text}"))?);
        }
        let output = command.output()?;
        let messages = String::from_utf8_lossy(&output.stderr);
        let mut complaints = complaints(&messages);
        let reply = |index| {
            let dump = || folder.dump(&format!("M{index}"));
            let reply =
                complaints.remove(&index).or_else(|| Some(Reply::Typed(types(&dump().ok()?))));
            reply.ok_or_else(|| {
                let last: Vec<_> = messages.trim().lines().rev().take(3).collect();
                let last: Vec<_> = last.into_iter().rev().collect();
                GhcError::NoAnswer(
                    format!("{}\n{}", output.status, last.join("\n")).trim().to_owned(),
                )
            })
        };
        (0..modules.len()).map(reply).collect()
    }
}

/// Each module's first error, or else its first type error. Blank lines separate the messages.
fn complaints(messages: &str) -> FxHashMap<usize, Reply> {
    let mut complaints = FxHashMap::default();
    for message in messages.split("\n\n").map(str::trim) {
        let place = message.strip_prefix('M').and_then(|rest| rest.split_once(".hs:"));
        let Some((Ok(index), rest)) = place.map(|(index, rest)| (index.parse(), rest)) else {
            continue;
        };
        let words: Vec<_> = rest.split_whitespace().skip(1).collect();
        let complaint = words.get(2..).unwrap_or_default().join(" ");
        if words.first().is_some_and(|word| word.starts_with("warning"))
            || MISMATCHES.iter().any(|it| complaint.starts_with(it))
        {
            complaints.entry(index).or_insert_with(|| Reply::Untypable(words[1..].join(" ")));
        } else if !matches!(complaints.get(&index), Some(Reply::Unread(_))) {
            complaints.insert(index, Reply::Unread(words.join(" ")));
        }
    }
    complaints
}

/// The section `TYPE SIGNATURES` of a dump, without outermost quantifiers.
pub(super) fn types(dump: &str) -> FxHashMap<String, String> {
    let lines = dump.lines().skip_while(|line| *line != "TYPE SIGNATURES").skip(1);
    let mut entries: Vec<String> = Vec::new();
    for line in lines.take_while(|line| line.starts_with(' ')) {
        match entries.last_mut() {
            Some(entry) if line.starts_with("   ") => entry.extend([" ", line.trim()]),
            _ => entries.push(line.trim().to_owned()),
        }
    }
    let split = |entry: &String| {
        let (name, ty) = entry.split_once(" :: ")?;
        let body = ty.strip_prefix("forall ").and_then(|rest| rest.split_once(". "));
        Some((
            name.trim_matches(['(', ')']).to_owned(),
            body.map_or(ty, |(_, body)| body).to_owned(),
        ))
    };
    entries.iter().filter_map(split).collect()
}
