//! The commands `explain` and `slides`, run as a user runs them.

#[path = "../process/mod.rs"]
mod process;

use serde_json::Value;
use unicode_width::UnicodeWidthStr;

/// Checks the exit status, and gives standard output and standard error.
#[track_caller]
fn typebench(arguments: &[&str], status: i32) -> [String; 2] {
    let run = process::typebench(arguments);
    assert_eq!(run.status, status, "{arguments:?}: {}{}", run.out, run.err);
    [run.out, run.err]
}

#[test]
fn explain_exits_as_infer_does_in_every_format() {
    let programs =
        [("f x = x", 0), ("not 1", 1), ("id :: (forall a. a) -> Int", 2), ("f = [f]", 3)];
    let formats = [
        ("text", "Typing"),
        ("latex", "\\documentclass"),
        ("beamer", "\\documentclass[aspectratio=169]{beamer}"),
        ("html", "<!DOCTYPE"),
        ("dot", "digraph"),
    ];
    for (program, status) in programs {
        for (format, start) in formats {
            let [out, _] = typebench(
                &["explain", "-e", program, "--format", format, "-a", "iterative"],
                status,
            );
            assert!(out.starts_with(start), "{out}");
        }
    }
    assert_eq!(typebench(&["explain", "-e", "f = ("], 2)[0], "");
}

#[test]
fn a_presentation_can_do_without_the_steps_of_unification() {
    let command = ["explain", "-e", "g x = 1 : g (g 'c')", "--format", "beamer"];
    let [whole, _] = typebench(&command, 0);
    let [short, _] = typebench(&[&command[..], &["--no-unification"]].concat(), 0);
    let has_steps = |text: &str| text.to_uppercase().contains("DECOMPOSE");
    assert!(has_steps(&whole) && !has_steps(&short) && short.contains("Round 2"));
}

#[test]
fn a_notation_picks_its_algorithm_unless_one_is_given() {
    for (switches, algorithm) in [
        (&["--notation", "rekonstruktion"][..], "constraints"),
        (&["--notation", "polymorphie"], "constraints"),
        (&["--notation", "inferieren"], "w"),
        (&["--notation", "sabel-2020"], "iterative"),
        (&["--notation", "inferieren", "-a", "m"], "m"),
    ] {
        let [out, _] =
            typebench(&[&["explain", "-e", "0", "--language", "de"], switches].concat(), 0);
        assert!(out.starts_with(&format!("Typisierung mit {algorithm}:")), "{out}");
    }
}

#[test]
fn each_listed_part_can_be_had_in_each_format() {
    let explain = |more: &[&str], status| {
        typebench(&[&["explain", "-e", "f x = g x; g x = f x"], more].concat(), status)
    };
    let [list, _] = explain(&["--list-parts"], 0);
    let names: Vec<_> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    assert!(["graph", "tree-1", "unification-1", "rounds"].iter().all(|it| names.contains(it)));
    for (name, format) in
        names.iter().zip(["text", "latex", "beamer", "html", "dot"].iter().cycle())
    {
        let [out, _] = explain(&["--part", name, "--format", format], 0);
        assert!(!out.is_empty() && !out.contains("\\documentclass"), "{name} as {format}");
    }
    let [out, err] = explain(&["--part", "tree"], 2);
    assert!(out.is_empty() && err.contains("tree-1"), "{err}");
}

#[test]
fn explain_writes_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("f.txt");
    let [out, _] = typebench(&["explain", "-e", "f x = x", "-o", path.to_str().unwrap()], 0);
    assert_eq!(out, "");
    assert_eq!(
        std::fs::read_to_string(path).unwrap(),
        typebench(&["explain", "-e", "f x = x"], 0)[0]
    );
}

#[test]
fn explain_chooses_a_definition_by_name() {
    let program = "x +. y = x; twice f = f . f";
    let [out, _] = typebench(&["explain", "-e", program, "--only", "(+.)"], 0);
    assert!(out.contains("Group 1: (+.)") && !out.contains("Group 2"));
    let [_, err] = typebench(&["explain", "-e", program, "--only", "twise"], 2);
    assert!(err.contains("the nearest: twice"), "{err}");
}

#[test]
fn slides_lists_all_in_every_table_format() {
    let [text, _] = typebench(&["slides"], 0);
    assert!(text.ends_with("64 of 64 examples agree.\n"));
    assert!(text.lines().all(|line| line.width() <= 100));
    for (format, lines) in [("json", 64), ("csv", 65), ("markdown", 66), ("latex", 70)] {
        assert_eq!(typebench(&["slides", "--format", format], 0)[0].lines().count(), lines);
    }
}

#[test]
fn each_slide_is_shown_with_its_working() {
    for line in typebench(&["slides", "--format", "json"], 0)[0].lines() {
        let slide: Value = serde_json::from_str(line).unwrap();
        assert_eq!(slide["agrees"], true);
        let [out, _] = typebench(&["slides", slide["id"].as_str().unwrap()], 0);
        let command = slide["kind"].as_str().unwrap().replace("program", "explain");
        assert!(out.contains(&format!("\n$ typebench {command} ")), "{out}");
    }
    for (arguments, expected) in [
        (&["sabel-2020/map"][..], "(MSKRek)"),
        (&["sabel-2020/map", "-a", "iterative"], "(SKRek)"),
        (&["sabel-2020/map", "--format", "latex"], "\\begin{prooftree}"),
        (&["inferieren/factorial"], "(Fun)"),
        (&["sabel-2020/4"], "FAIL2"),
        (&["sabel-2020/case-on-function"], "type-error"),
    ] {
        let [out, _] = typebench(&[&["slides"], arguments].concat(), 0);
        assert!(out.contains(expected), "{out}");
    }
}

#[test]
fn slides_says_what_is_wrong_with_its_arguments() {
    for (arguments, expected) in [
        (&["sabel-2020/mpa"][..], "nearest:\n  sabel-2020/map\n"),
        (&["factorial"], "nearest:\n  inferieren/factorial\n"),
        (&["sabel-2020/1", "-a", "w"], "applies to programs"),
        (&["--format", "html"], "give its ID"),
        (&["Sabel"], "nearest:\n  sabel-2020\n"),
        (&["sabel-2020", "-a", "w"], "applies to one program"),
        (&["--list", "--format", "beamer"], "prints a table"),
    ] {
        let [out, err] = typebench(&[&["slides"], arguments].concat(), 2);
        let lines: Vec<_> = err.lines().map(str::trim_start).collect();
        assert!(out.is_empty() && lines.join("\n  ").contains(expected), "{err}");
    }
}
