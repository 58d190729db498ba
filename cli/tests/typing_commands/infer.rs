use std::process::Stdio;

use serde_json::json;

use crate::process::{typebench, typebench_reading};

#[test]
fn the_exit_status_follows_the_verdict() {
    for (program, status, message) in [
        ("i x = x", 0, ""),
        ("a = not 1", 1, "<expression>:1:9"),
        ("a = (", 2, "<expression>:1:6"),
        ("a = lenght []", 2, "length"),
        ("class C a", 0, "haskell2010"),
        ("data T where { A :: T }", 2, "GADTs"),
        ("a = id :: (forall a. a) -> Int", 0, "`rank-n` was used"),
        ("f = (f, f)", 3, "--max-nodes"),
    ] {
        let run = typebench(&["infer", "-e", program]);
        assert_eq!(run.status, status, "{program}");
        assert!(run.err.contains(message) && !run.err.contains('\x1b'), "{program}: {}", run.err);
        assert!(
            status == 0 || run.err.contains(program),
            "the source line is missing: {}",
            run.err
        );
    }
}

#[test]
fn json_has_the_designed_fields() {
    let typed =
        &typebench_reading(&["infer", "-", "--format", "json"], b"g x = 1 : g (g 'c')").json()[0];
    assert_eq!(
        [&typed["verdict"], &typed["types"], &typed["iterations"], &typed["groups"]],
        [&json!("typed"), &json!({"g": "a -> [Int]"}), &json!(2), &json!([["g"]])]
    );
    let failed = &typebench(&["infer", "-e", "a = 1\nü' = not 'c'", "--format", "json"]).json()[0];
    assert_eq!(
        [&failed["reason"], &failed["line"], &failed["column"]],
        [&json!("clash"), &json!(2), &json!(10)]
    );
}

#[test]
fn unknown_never_reads_as_a_type_error() {
    let program = "len [] = 0; len (_ : xs) = 1 + len xs";
    let run = typebench(&["infer", "--max-iterations", "1", "-e", program]);
    assert!(run.err.contains("--max-iterations") && run.err.contains("assumption: len :: [a]"));
    assert!(run.status == 3 && run.err.contains("`semiunify` finds a type"), "{}", run.err);
    assert!(!run.err.contains("error") && !run.err.contains("untypable"), "{}", run.err);
}

#[test]
fn a_difference_between_the_systems_comes_with_the_signature_to_add() {
    for (program, signature) in
        [("g x = 1 : g (g 'c')", "g :: a -> [Int]"), ("f x = f 1", "f :: a -> b")]
    {
        assert!(typebench(&["infer", "-a", "w", "-e", program]).err.contains(signature));
        let signed = typebench(&["infer", "-a", "w", "-e", &format!("{signature}\n{program}")]);
        assert_eq!((signed.out.trim_end(), signed.err.as_str()), (signature, ""));
    }
}

#[test]
fn an_advised_signature_is_spelt_for_its_file_or_said_to_be_impossible() {
    let program = "data Maybe = M; g x = lookup 1 [(1, 'c')] : tail (const (g 1) (g 'c'))";
    let signature = "g :: a -> [Prelude.Maybe Char]";
    let run = typebench(&["infer", "-a", "w", "-e", program]);
    assert!(run.err.contains(signature), "{}", run.err);
    assert_eq!(
        typebench(&["infer", "-a", "w", "-e", &format!("{signature}; {program}")]).status,
        0
    );
    let run = typebench(&["infer", "-e", "h y = let f x = const y (f 1, f 'c') in f"]);
    assert!(run.err.contains("outer type variable") && !run.err.contains("add th"), "{}", run.err);
}

#[test]
fn an_unreadable_file_gets_one_line() {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in [
        ("empty.hs", Some(&b""[..])),
        ("binary.hs", Some(b"\x7fELF\0\0\x01\x02\0")),
        ("missing.hs", None),
    ] {
        let path = folder.path().join(name);
        bytes.into_iter().for_each(|bytes| std::fs::write(&path, bytes).unwrap());
        let run = typebench(&["infer", path.to_str().unwrap()]);
        assert_eq!((run.status, run.err.lines().count()), (2, 1), "{}", run.err);
        assert!(run.err.contains(name));
    }
}

#[test]
fn an_error_in_a_very_long_line_is_shown_in_an_excerpt() {
    let text = format!("a = [{}True, 1]", "False, ".repeat(5_000));
    let run = typebench_reading(&["infer", "-", "-a", "m"], text.as_bytes());
    assert!(run.err.contains("<stdin>:1:35012") && run.err.len() < 1000, "{}", run.err);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = crate::process::command();
    let output = command.arg("compare").stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(0), &b""[..]));
}

#[test]
fn every_command_has_an_example_in_its_help() {
    let help = typebench(&["--help"]).out;
    let listed = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let commands: Vec<_> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.len() > 10);
    for command in commands.into_iter().filter(|&command| command != "help") {
        assert!(typebench(&[command, "--help"]).out.contains("Example"), "{command}");
        assert!(typebench(&["completions", "bash"]).out.contains(command));
    }
}
