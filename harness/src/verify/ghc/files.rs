//! Writes a program with classes for GHC, and has one GHCi load many such programs in turn.

use std::fmt::Write;
use std::fs::{self, File};
use std::path::Path;

use rustc_hash::FxHashMap;
use typebench_language::syntax::{Header, Source};

use super::process::{Reply, types};
use super::{Ghc, GhcError};

const FLAGS: &str = "--interactive -ignore-dot-ghci -XHaskell2010 -package-env - -fno-code -w -i \
    -fdiagnostics-color=never -fno-diagnostics-show-caret -fmax-relevant-binds=0 -ddump-types \
    -ddump-to-file -dppr-cols=10000000 +RTS -M4g -RTS";
/// What GHCi is made to print after each program.
const END: &str = "@typebench@";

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

/// One module for GHC.
pub(super) struct ModuleFile {
    pub module: String,
    is_literate: bool,
    text: String,
}

/// The source's files, each with these lines inserted at their offsets, which are in order.
pub(super) fn module_files(source: &Source, insertions: &[(usize, &str)]) -> Vec<ModuleFile> {
    let file = |(name, range): (&str, std::ops::Range<usize>)| {
        let mut text = source.text()[range.clone()].to_owned();
        let Header { module, imports, .. } = Header::of(&Source::new(name, text.clone()));
        for &(offset, line) in insertions.iter().rev().filter(|it| range.contains(&it.0)) {
            insert_line(&mut text, offset - range.start, line);
        }
        let is_literate =
            name.to_ascii_lowercase().ends_with(".lhs") && !text.starts_with("{-# LINE");
        if imports.iter().any(|it| it == "GHC.Base" || it == "GHC.Prim") {
            let pragma = "{-# LANGUAGE MagicHash #-}";
            text.insert_str(
                0,
                &if is_literate { format!("> {pragma}\n\n") } else { format!("{pragma}\n") },
            );
        }
        ModuleFile {
            module: module.unwrap_or_else(|| "Main".to_owned()),
            is_literate,
            text: harmless(&text),
        }
    };
    source.files().map(file).collect()
}

/// Puts a declaration before the one at `offset`, which keeps its column.
fn insert_line(text: &mut String, offset: usize, line: &str) {
    let before = text[..offset].rsplit('\n').next().unwrap_or_default();
    let blank = |(at, it): (usize, char)| if it == '\t' || (at, it) == (0, '>') { it } else { ' ' };
    let margin: String = before.chars().enumerate().map(blank).collect();
    text.insert_str(offset, &format!("{line} ;\n{margin}"));
}

/// The text without the pragmas that could make GHC run something or change its warnings.
fn harmless(text: &str) -> String {
    let mut parts = text.split("{-#");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| {
        let (pragma, rest) = part.split_at(part.find("#-}").unwrap_or(0));
        let keyword = pragma.split_whitespace().next().unwrap_or_default().to_ascii_uppercase();
        let blanked = |word: &str| match word.starts_with("-X")
            || word.to_ascii_uppercase().starts_with("OPTIONS")
        {
            true => word.to_owned(),
            false => word.replace(|it: char| !it.is_whitespace(), " "),
        };
        let pragma = match keyword.starts_with("OPTIONS") || keyword.starts_with("ANN") {
            true => pragma.split_inclusive(char::is_whitespace).map(blanked).collect(),
            false => pragma.to_owned(),
        };
        text + "{-#" + &pragma + rest
    })
}

impl Ghc {
    /// One reply for each program. A type's name is `module name`.
    pub(super) fn load(
        &self,
        programs: &[(Vec<ModuleFile>, bool)],
    ) -> Result<Vec<Reply>, GhcError> {
        if programs.is_empty() {
            return Ok(Vec::new());
        }
        let (folder, mut script) = (tempfile::tempdir()?, String::new());
        for (index, (files, has_main)) in programs.iter().enumerate() {
            let main = if *has_main { "Main" } else { "Elsewhere" };
            let _ = write!(script, ":load\n:set -main-is {main}.main\n:load");
            for (position, file) in files.iter().enumerate() {
                let name =
                    format!("p{index}m{position}.{}", if file.is_literate { "lhs" } else { "hs" });
                fs::write(folder.path().join(&name), &file.text)?;
                script.extend([" ", &name]);
            }
            let _ = writeln!(script, "\n:load\nPrelude.putStrLn {END:?}");
        }
        let (input, output) = (folder.path().join("script"), folder.path().join("output"));
        fs::write(&input, script)?;
        let (log, mut command) = (File::create(&output)?, self.command());
        command.current_dir(&folder).args(FLAGS.split_whitespace()).stdin(File::open(input)?);
        let status = command.stdout(log.try_clone()?).stderr(log).status()?;
        let output = String::from_utf8_lossy(&fs::read(output)?).into_owned();
        let answers: Vec<_> = output.split(END).collect();
        if answers.len() != programs.len() + 1 {
            let last = output.trim().lines().last().unwrap_or_default();
            return Err(GhcError::NoAnswer(format!("{status}\n{last}")));
        }
        let reply = |(index, ((files, _), answer)): (usize, (&(Vec<_>, _), &str))| {
            reply(folder.path(), index, files, answer)
        };
        Ok(programs.iter().zip(answers).enumerate().map(reply).collect())
    }
}

fn reply(folder: &Path, index: usize, files: &[ModuleFile], answer: &str) -> Reply {
    if let Some((_, error)) = answer.split_once(" error:") {
        let first = error.split("\n\n").next().unwrap_or_default().split("\nFailed, ").next();
        let message = first.unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
        let is_type_error = TYPE_ERRORS.iter().any(|words| message.contains(words));
        return if is_type_error { Reply::Untypable(message) } else { Reply::Unread(message) };
    }
    let mut all = FxHashMap::default();
    for (position, ModuleFile { module, .. }) in files.iter().enumerate() {
        let Ok(dump) = fs::read_to_string(folder.join(format!("p{index}m{position}.dump-types")))
        else {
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
