//! Real Haskell from the command line: its modules, its messages and the survey.

mod messages;
mod modules;
#[path = "../process/mod.rs"]
mod process;
mod survey;

use tempfile::TempDir;

use process::Run;

/// A folder with these files.
fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}

fn run_in(folder: &TempDir, arguments: &str) -> Run {
    process::run(process::command().current_dir(folder).args(arguments.split(' ')), b"")
}
