//! No command destroys a file, leaves one behind, or waits on a pipe that nobody named.

#![cfg(unix)]

mod inputs;
mod pipes;
#[path = "../process/mod.rs"]
mod process;
mod sheets;
// They need GNU's `env`, to undo what the test's own parent ignores.
#[cfg(target_os = "linux")]
mod signals;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use process::Run;

/// A folder in which `sh` runs scripts that can call `typebench`.
struct Folder(TempDir);

impl Folder {
    /// One that `script` has filled.
    fn after(script: &str) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        let run = folder.run(&format!("set -e\n{script}"));
        assert_eq!(run.status, 0, "{script}: {}", run.err);
        folder
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn run(&self, script: &str) -> Run {
        let script = format!("typebench() {{ \"$TYPEBENCH\" \"$@\"; }}\n{script}");
        let mut shell = Command::new("sh");
        shell.env("TYPEBENCH", env!("CARGO_BIN_EXE_typebench")).env_remove("CLICOLOR_FORCE");
        process::run(shell.current_dir(self.path()).args(["-c", &script]), b"")
    }

    /// Everything in it, at any depth, with the bytes of each regular file.
    fn contents(&self) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
        let (mut contents, mut pending) = (BTreeMap::new(), vec![self.path().to_owned()]);
        while let Some(folder) = pending.pop() {
            for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
                let (path, kind) = (entry.path(), entry.file_type().unwrap());
                let bytes = kind.is_file().then(|| fs::read(&path).unwrap());
                contents.insert(path.strip_prefix(self.path()).unwrap().to_owned(), bytes);
                pending.extend(kind.is_dir().then_some(path));
            }
        }
        contents
    }

    /// Requires that `script` fails with status 2, says all of `words`, and changes nothing.
    #[track_caller]
    fn refuses(&self, script: &str, words: &[&str]) {
        let (before, run) = (self.contents(), self.run(script));
        assert_eq!(run.status, 2, "{script}: {}", run.err);
        assert!(words.iter().all(|it| run.err.contains(it)), "{script}: {}", run.err);
        assert!(self.contents() == before, "{script} changed the folder");
    }

    /// Requires that `script` succeeds, and gives what it printed.
    #[track_caller]
    fn accepts(&self, script: &str) -> String {
        let run = self.run(script);
        assert_eq!(run.status, 0, "{script}: {}", run.err);
        run.out
    }
}
