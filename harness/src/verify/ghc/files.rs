//! Writes a program with classes for GHC, and has one GHCi load many such programs in turn.

use std::fmt::Write;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};

use rustc_hash::FxHashMap;
use typebench_language::syntax::{BareModule, Source};

use super::folder::Folder;
use super::process::{Reply, types};
use super::{Ghc, GhcError};

/// Words that only a type error has. Any other error must not pass for agreement on one.
const TYPE_ERRORS: [&str; 7] = [
    "Couldn't match",
    "Occurs check",
    "No instance",
    "Could not deduce",
    "Ambiguous type variable",
    "Non type-variable argument",
    "Overlapping instances",
];

/// The source's modules, with each of these declarations before the one at its offset.
pub(super) fn modules(source: &Source, insertions: &[(usize, &str)]) -> Vec<BareModule> {
    let mut modules = BareModule::all(source);
    for &(offset, line) in insertions.iter().rev() {
        let at = |module: &BareModule| {
            module.tokens.partition_point(|it| it.span.range().start < offset)
        };
        let next = modules.iter_mut().find_map(|module| {
            let at = at(module);
            module.tokens.get_mut(at)
        });
        if let Some(token) = next {
            token.text.insert_str(0, &format!("{line} ; "));
        }
    }
    modules
}

impl Ghc {
    /// One reply for each program. A type's name is `module name`.
    pub(super) fn load(
        &self,
        programs: &[(Vec<BareModule>, bool)],
    ) -> Result<Vec<Reply>, GhcError> {
        if programs.is_empty() {
            return Ok(Vec::new());
        }
        let (folder, mut script) = (Folder::new()?, String::new());
        // GHCi prints this after each program. Its messages quote programs, so none may guess it.
        let end = format!("@{:x}@", RandomState::new().hash_one(0));
        for (index, (modules, has_main)) in programs.iter().enumerate() {
            let main = if *has_main { "Main" } else { "Elsewhere" };
            let _ = write!(script, ":load\n:set -main-is {main}.main\n:load");
            for (position, module) in modules.iter().enumerate() {
                script.extend([" ", &folder.write(&stem(index, position), module)?]);
            }
            let _ = writeln!(script, "\n:load\nPrelude.putStrLn {end:?}");
        }
        let (input, output) = (folder.path("script"), folder.path("output"));
        fs::write(&input, script)?;
        let (log, mut command) = (File::create(&output)?, folder.command(self, "--interactive"));
        let status =
            command.stdin(File::open(input)?).stdout(log.try_clone()?).stderr(log).status()?;
        let output = String::from_utf8_lossy(&fs::read(output)?).into_owned();
        let answers: Vec<_> = output.split(&end).collect();
        if answers.len() != programs.len() + 1 {
            let last = output.trim().lines().last().unwrap_or_default();
            return Err(GhcError::NoAnswer(format!("{status}\n{last}")));
        }
        let reply = |(index, ((files, _), answer)): (usize, (&(Vec<_>, _), &str))| {
            reply(&folder, index, files, answer)
        };
        Ok(programs.iter().zip(answers).enumerate().map(reply).collect())
    }
}

fn stem(program: usize, module: usize) -> String {
    format!("p{program}m{module}")
}

fn reply(folder: &Folder, index: usize, files: &[BareModule], answer: &str) -> Reply {
    if let Some((_, error)) = answer.split_once(" error:") {
        let first = error.split("\n\n").next().unwrap_or_default().split("\nFailed, ").next();
        let message = first.unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
        let is_type_error = TYPE_ERRORS.iter().any(|words| message.contains(words));
        return if is_type_error { Reply::Untypable(message) } else { Reply::Unread(message) };
    }
    let mut all = FxHashMap::default();
    for (position, BareModule { name: module, .. }) in files.iter().enumerate() {
        let Ok(dump) = folder.dump(&stem(index, position)) else {
            return Reply::Unread(answer.split_whitespace().collect::<Vec<_>>().join(" "));
        };
        // GHC qualifies a name that the module also imports.
        let own = |name: &str| name.strip_prefix(&format!("{module}.")).unwrap_or(name).to_owned();
        all.extend(
            types(&dump).into_iter().map(|(name, ty)| (format!("{module} {}", own(&name)), ty)),
        );
    }
    Reply::Typed(all)
}
