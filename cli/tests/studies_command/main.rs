//! The commands `reproduce` and `report`, run as a user runs them.

#[path = "../process/mod.rs"]
mod process;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::tempdir;

/// Runs typebench in `folder`, checks its status, and gives its standard output and error.
fn typebench(folder: &Path, arguments: &str, status: i32) -> (String, String) {
    let run = process::run(process::command().args(arguments.split(' ')).current_dir(folder), b"");
    assert_eq!(run.status, status, "{arguments}: {}", run.err);
    (run.out, run.err)
}

/// The files under `root`, by their relative paths.
fn files(root: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let (mut files, mut pending) = (BTreeMap::new(), vec![root.to_owned()]);
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else {
            files.insert(path.strip_prefix(root).unwrap().to_owned(), fs::read(&path).unwrap());
        }
    }
    files
}

#[test]
fn one_study_writes_the_same_bytes_at_any_number_of_threads() {
    let folder = tempdir().unwrap();
    let [one, three] = [1, 3].map(|threads| {
        let arguments = format!("reproduce switches --quick --threads {threads} --out {threads}");
        typebench(folder.path(), &arguments, 0);
        files(&folder.path().join(threads.to_string()))
    });
    assert!(one == three);
    assert!(one[Path::new("plots/switches-losses.png")].starts_with(b"\x89PNG"));
    assert!(
        one.keys().all(|path| path.file_name().unwrap().to_str().unwrap().starts_with("switches"))
    );
}

#[test]
fn a_quick_run_does_not_replace_full_results() {
    let folder = tempdir().unwrap();
    let (out, _) = typebench(folder.path(), "reproduce programs", 0);
    assert!(out.ends_with("The report is ./plots/programs.html\n"), "{out}");
    let full = files(folder.path());

    let (out, err) = typebench(folder.path(), "reproduce programs --quick", 0);
    assert!(err.contains("holds full results") && out.contains("quick/plots/programs.html"));
    fs::remove_dir_all(folder.path().join("quick")).unwrap();
    assert!(files(folder.path()) == full);
}

#[test]
fn report_reads_what_each_command_writes() {
    let examples = [
        ("census --family pure --max-size 7 --format csv", "iterative-only 111 23.9%"),
        ("census --family pure --max-size 7 --format csv --details", "pure 5 38 14 1 7 16 0"),
        ("random --generator uniform --size 1 --count 20 --format csv", "uniform 1 20 20 0 0 0 0"),
        ("random --generator uniform --size 1 --count 20 --out -", "milner-step 20 0 0 0 0"),
        ("compare --format csv -a milner,iterative -e f(x)=f(1)", "milner 0 1 0 0 0"),
    ];
    for (command, row) in examples {
        let folder = tempdir().unwrap();
        fs::write(folder.path().join("mine.csv"), typebench(folder.path(), command, 0).0).unwrap();
        let (out, _) = typebench(folder.path(), "report mine.csv", 0);
        assert!(
            out.split_whitespace().collect::<Vec<_>>().join(" ").contains(row),
            "{command}\n{out}"
        );
        assert!(folder.path().join("mine-report/plots/classes-shares.svg").is_file());
    }
}

#[test]
fn bad_input_gets_one_line_and_no_output() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("notes.csv"), "name,age\nf,3\n").unwrap();
    let examples = [
        ("report notes.csv", "error: notes.csv: no header of"),
        ("report missing.csv", "error: missing.csv: "),
        ("reproduce --out notes.csv", "error: notes.csv: cannot write into this folder"),
    ];
    for (arguments, message) in examples {
        let (out, err) = typebench(folder.path(), arguments, 2);
        assert!(out.is_empty() && err.starts_with(message) && err.lines().count() == 1, "{err}");
    }
    assert!(typebench(folder.path(), "reproduce round", 2).1.contains("rounds"));
    assert_eq!(files(folder.path()).len(), 1);
}
