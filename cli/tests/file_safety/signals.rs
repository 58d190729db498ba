//! A signal ends a command as usual, but leaves nothing temporary behind.

use std::io::Write;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use typebench_experiments::replacement::{Replacement, abandon_all};

use crate::Folder;

const COMPILER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/file_safety/slow-compiler.sh");
const ENDLESS_SAMPLE: &str = "random --count 1000000000 --size 5 -a j --threads 1 -o out/rows.csv";

/// A terminal sends Ctrl-C to the command and its children, and `kill` reaches the command alone.
#[derive(Clone, Copy, Debug)]
enum To {
    Group,
    Process,
}

const SIGNALS: [(i32, To); 4] =
    [(SIGINT, To::Group), (SIGINT, To::Process), (SIGTERM, To::Process), (SIGHUP, To::Group)];

/// A command in a process group of its own, which a failed test does not leave running.
struct Running(Child);

impl Running {
    fn new(folder: &Folder, wrapper: &[&str], words: &[&str]) -> Running {
        let mut command = Command::new("env");
        command.arg("--default-signal").args(wrapper).arg(env!("CARGO_BIN_EXE_typebench"));
        command.args(words).current_dir(folder.path()).process_group(0);
        command.env("TMPDIR", folder.path().join("tmp"));
        command.env("MOCK_STARTED", folder.path().join("started"));
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        Running(command.spawn().unwrap())
    }

    fn until(&mut self, is_ready: impl Fn() -> bool) -> &mut Running {
        while !is_ready() {
            assert_eq!(self.0.try_wait().unwrap(), None, "it ended by itself");
            thread::sleep(Duration::from_millis(1));
        }
        self
    }

    fn send(&mut self, signal: i32, to: To) -> &mut Running {
        let sign = if matches!(to, To::Group) { "-" } else { "" };
        let script = format!("kill -{signal} {sign}{}", self.0.id());
        assert!(Command::new("sh").args(["-c", &script]).status().unwrap().success());
        self
    }

    #[track_caller]
    fn dies_of(&mut self, signal: i32, to: To) {
        let status = self.send(signal, to).0.wait().unwrap();
        assert_eq!(status.signal(), Some(signal), "{status} after a signal to the {to:?}");
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

fn words(command: &str) -> Vec<&str> {
    command.split(' ').collect()
}

fn entries(folder: &Folder, name: &str) -> Vec<PathBuf> {
    fs::read_dir(folder.path().join(name)).unwrap().map(|it| it.unwrap().path()).collect()
}

#[test]
fn an_unfinished_file_is_removed_and_the_old_one_stays() {
    for (signal, to) in SIGNALS {
        let folder = Folder::after("mkdir out; echo old > out/rows.csv");
        let before = folder.contents();
        let mut running = Running::new(&folder, &[], &words(ENDLESS_SAMPLE));
        running.until(|| entries(&folder, "out").len() == 2).dies_of(signal, to);
        assert_eq!(folder.contents(), before);
    }
}

#[test]
fn the_folders_of_a_compiler_are_removed() {
    let (ghc, coq) = (format!("--ghc={COMPILER}"), format!("--coq={COMPILER}"));
    let cases: [(&[&str], _, _); 3] = [
        (&["MOCK_USES_TMPDIR=1"], &ghc, "f x = x"),
        (&["MOCK_USES_TMPDIR=1"], &ghc, "main = print 1"),
        (&[], &coq, "f x = x"),
    ];
    for (variables, compiler, program) in cases {
        for (signal, to) in SIGNALS {
            let folder = Folder::after("mkdir tmp");
            let mut running =
                Running::new(&folder, variables, &["verify", compiler, "-e", program]);
            running.until(|| folder.path().join("started").exists());
            assert!(!entries(&folder, "tmp").is_empty());
            running.dies_of(signal, to);
            assert_eq!(entries(&folder, "tmp"), [] as [PathBuf; 0], "{compiler}: {program}");
        }
    }
}

#[test]
fn a_census_leaves_only_whole_shards() {
    let census = words("census --family pure --max-size 16 --min-size 16 --shards 4000 -o out");
    for (signal, to) in SIGNALS {
        let folder = Folder::after("mkdir out");
        let mut running = Running::new(&folder, &[], &census);
        running.until(|| !entries(&folder, "out").is_empty()).dies_of(signal, to);
        for path in entries(&folder, "out") {
            assert!(path.extension().is_some_and(|it| it == "shard"), "{}", path.display());
        }
    }
}

#[test]
fn a_signal_that_was_ignored_stays_so() {
    let folder = Folder::after("mkdir out");
    let mut running = Running::new(&folder, &["nohup"], &words(ENDLESS_SAMPLE));
    running.until(|| !entries(&folder, "out").is_empty()).send(SIGHUP, To::Process);
    let length = || entries(&folder, "out").first().map_or(0, |it| it.metadata().unwrap().len());
    let at_the_signal = length();
    running.until(|| length() > at_the_signal).dies_of(SIGTERM, To::Process);
    assert!(entries(&folder, "out").is_empty());
}

/// `report` and `reproduce` have many files waiting, but too briefly to aim a signal at.
#[test]
fn all_waiting_files_are_abandoned_together() {
    let folder = Folder::after("echo old > first");
    let before = folder.contents();
    let waiting = ["first", "second", "third"].map(|name| {
        let mut replacement = Replacement::of(&folder.path().join(name)).unwrap();
        replacement.write_all(b"new").map(|()| replacement).unwrap()
    });
    assert_eq!(folder.contents().len(), 4);
    abandon_all(|| assert_eq!(folder.contents(), before));
    assert!(waiting.into_iter().all(|it| it.commit().is_err()));
    assert_eq!(folder.contents(), before);
}
