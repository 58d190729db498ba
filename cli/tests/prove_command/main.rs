//! `typebench prove` and `verify --coq`, without Coq. `.ci/coq` has it check the proofs.

#[path = "../process/mod.rs"]
mod process;

use process::typebench;

#[test]
fn the_theorem_is_the_verdict_and_nothing_is_assumed() {
    let cases = [
        ("g x = 1 : g (g 'c')", "Theorem typable : typed program types."),
        ("f x y z = y (x (f f f) z)", "(Induction"),
        ("f x = f", "(Cycle"),
        ("f x = x x", "Unification)"),
        ("f a b = if a then f b 'x' else True", "Unification)"),
    ];
    for (text, part) in cases {
        let run = typebench(&["prove", "-e", text]);
        assert!(run.status == 0 && run.out.contains(part), "{text}: {}", run.err);
        assert!(
            ["Axiom", "Admitted", "admit"].iter().all(|word| !run.out.contains(word)),
            "{text}"
        );
    }
    let typed = typebench(&["prove", "-e", "g x = 1 : g (g 'c')"]).out;
    assert!(typed.contains(r#"("g", Var 1 --> App (Con "[]") (Con "Int"))"#));
}

#[test]
fn what_the_rules_lack_is_refused_by_name_and_no_file_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Proof.v");
    let cases: [(&[&str], _, _); 7] = [
        (&["f x = let y = x in y"], "local `let`", 2),
        (&["f x = y where y = x"], "local `let`", 2),
        (&["f :: Int; f = 1"], "signatures", 2),
        (&["f = (1 :: Int)", "--ignore-signatures"], "annotations", 2),
        (&["class C a where { m :: a }; f = 1"], "type classes", 2),
        (&["f = g", "--assume", "g :: a"], "open names, and `g`", 2),
        (&["f x = x (f x)", "--max-iterations", "1"], "--max-iterations", 3),
    ];
    for (arguments, cause, status) in cases {
        let run = typebench(&[&["prove", "-o", path.to_str().unwrap(), "-e"], arguments].concat());
        assert!(run.status == status && run.err.contains(cause), "{arguments:?}: {}", run.err);
        assert!(!path.exists());
    }
    let arguments =
        ["prove", "-o", path.to_str().unwrap(), "-e", "f :: Int; f = 1", "--ignore-signatures"];
    assert!(typebench(&arguments).status == 0 && path.exists());
}

#[test]
fn a_refutation_by_induction_blames_no_signature() {
    for (language, cause) in [("en", "nested in itself to any depth"), ("de", "verschachtelt")] {
        let program = "f x y z = y (x (f f f) z)";
        let run = typebench(&["explain", "-a", "inductive", "--language", language, "-e", program]);
        let words = run.out.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(words.contains(cause) && !words.contains("stated"), "{}", run.out);
    }
}

#[test]
fn a_missing_coq_is_named() {
    let run = typebench(&["verify", "--coq=./no-such-coqc", "-e", "f = 1"]);
    assert!(run.status == 2 && run.err.contains("apt install coq"), "{}", run.err);
}

#[cfg(unix)]
#[test]
fn a_coq_that_accepts_everything_or_nothing_breaks_a_law() {
    use std::os::unix::fs::PermissionsExt;

    let folder = tempfile::tempdir().unwrap();
    let mocks = [
        ("echo Closed under the global context", "coq-turned"),
        ("echo Axioms: no", "coq"),
        ("echo Error: no >&2; exit 1", "coq"),
    ];
    for (index, (script, law)) in mocks.into_iter().enumerate() {
        let path = folder.path().join(format!("coqc{index}"));
        let version = "[ \"$1\" = -print-version ] && echo 8.16.1 && exit";
        std::fs::write(&path, format!("#!/bin/sh\n{version}\n{script}\n")).unwrap();
        std::fs::set_permissions(&path, PermissionsExt::from_mode(0o755)).unwrap();
        let switch = format!("--coq={}", path.display());
        let run = typebench(&["verify", &switch, "-e", "f = 1", "--format", "json"]);
        assert_eq!((run.status, &run.json()[0]["laws"][law]["broken"]), (1, &1.into()), "{script}");
    }
}
