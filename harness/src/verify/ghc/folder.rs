//! The only way from a program's text to GHC, which must neither run that text nor obey it.

use std::path::PathBuf;
use std::process::Command;
use std::{fs, io};

use tempfile::TempDir;
use typebench_language::syntax::{BareModule, Source};

use super::Ghc;

/// No code, no import path, no `.ghci` and no package environment. A module can then import only
/// those that GHC is given, and those of its packages.
const FLAGS: &str = "-XHaskell2010 -fno-code -i -ignore-dot-ghci -package-env - -w \
    -fdiagnostics-color=never -fno-diagnostics-show-caret -fmax-relevant-binds=0 -ddump-types \
    -ddump-to-file -dppr-cols=10000000 +RTS -M4g -RTS";

/// A fresh folder in which GHC runs. Its files have names of our own, never a user's.
pub(super) struct Folder(TempDir);

impl Folder {
    pub fn new() -> io::Result<Folder> {
        tempfile::tempdir().map(Folder)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Writes a module, and gives the name of its file.
    pub fn write(&self, stem: &str, module: &BareModule) -> io::Result<String> {
        let name = format!("{stem}.hs");
        fs::write(self.path(&name), module.text()).map(|()| name)
    }

    /// The same for a module that typebench has put together, in part from a user's names.
    pub fn write_text(&self, stem: &str, text: String) -> io::Result<String> {
        self.write(stem, &BareModule::all(&Source::new("", text))[0])
    }

    /// The types that GHC has dumped for a module.
    pub fn dump(&self, stem: &str) -> io::Result<String> {
        fs::read_to_string(self.path(&format!("{stem}.dump-types")))
    }

    /// The command that starts GHC here, with these further flags.
    pub fn command(&self, ghc: &Ghc, flags: &str) -> Command {
        let mut command = Command::new(&ghc.command);
        command.current_dir(&self.0).args(FLAGS.split_whitespace()).args(flags.split_whitespace());
        // GHC's own temporary files then go with the folder, however GHC ends.
        command.env("TMPDIR", self.0.path());
        command
    }
}
