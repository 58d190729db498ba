//! Tests of `typebench verify`. Only one needs GHC, and it is ignored by default.

#[cfg(unix)]
mod isolation;
#[path = "../process/mod.rs"]
mod process;

use serde_json::{Value, json};

use process::Run;

fn verify_with(arguments: &[&str], mock_reply: &str) -> Run {
    process::run(
        process::command().arg("verify").args(arguments).env("MOCK_REPLY", mock_reply),
        b"",
    )
}

fn verify(arguments: &[&str]) -> Run {
    verify_with(arguments, "")
}

#[test]
fn a_sample_is_the_same_at_any_thread_count_and_differs_by_seed() {
    let [one, three, other] = [("1", "1"), ("3", "1"), ("1", "2")].map(|(threads, seed)| {
        verify(&[
            "-e",
            "f = 1",
            "--count",
            "90",
            "--threads",
            threads,
            "--seed",
            seed,
            "--format",
            "csv",
        ])
    });
    assert_eq!(
        (one.status, one.out.lines().next()),
        (0, Some("law,statement,held,skipped,broken"))
    );
    assert!(one.err.starts_with("91 programs, 90 of them generated"), "{}", one.err);
    assert_eq!(one.out, three.out);
    assert_ne!(one.out, other.out);
}

#[test]
fn a_wrong_expectation_is_named_and_an_unreadable_file_does_not_stop_the_rest() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    let run = || verify(&[folder.path().to_str().unwrap()]);
    write("f.hs", "f x = f 1");
    write("f.toml", "milner = { f = 'Int -> a' }");
    assert_eq!(run().status, 0);

    write("cut.hs", "f x = (");
    let unreadable = run();
    assert_eq!(unreadable.status, 2);
    assert!(unreadable.err.contains("cut.hs") && unreadable.out.starts_with("1 program\n"));

    write("f.toml", "w = { f = 'a -> b' }");
    let wrong = run();
    assert_eq!(wrong.status, 1);
    assert!(wrong.out.contains("w: expected f :: a -> b, but got f :: Int -> a"), "{}", wrong.out);
}

#[test]
fn a_higher_rank_program_is_checked_and_left_out_of_the_laws_for_rank_1() {
    let run = verify(&["-e", "(\\g -> g 1) :: (forall a. a -> a) -> Int", "--format", "json"]);
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(report["left_out"], json!({"higher-rank": 1}));
    assert_eq!(report["laws"]["checker"], json!({"held": 5, "skipped": 0, "broken": 0}));
    assert_eq!(report["laws"]["7"], json!({"held": 8, "skipped": 0, "broken": 0}));
}

#[test]
fn bad_usage_is_refused_with_its_cause() {
    for (arguments, cause) in [
        (&["--ghc=no-such-compiler"][..], "`no-such-compiler` was not found; install GHC"),
        (&["--monomorphic-let"], "switches need a FILE or -e"),
        (&["--size", "0"], "--size"),
        (&["missing.hs"], "missing.hs"),
    ] {
        let run = verify(arguments);
        assert_eq!((run.status, &*run.out), (2, ""), "{arguments:?}");
        assert!(run.err.contains(cause), "{}", run.err);
    }
}

#[cfg(unix)]
const MOCK: &str =
    concat!("--ghc=", env!("CARGO_MANIFEST_DIR"), "/tests/verify_command/mock-ghc.sh");

#[cfg(unix)]
#[test]
fn each_kind_of_reply_from_ghc_is_judged() {
    let doubling = "p x = (x, x)\nq x = p (p (p (p x)))\n";
    for (program, reply, status, shown) in [
        ("f x = x", "forall {p}. p -> p", 0, "with GHC 9.9"),
        ("f x = x", "Int -> Int", 1, "GHC: f :: Int -> Int"),
        ("f x = x", "untypable", 1, "GHC: untypable"),
        ("f x = x x", "untypable", 0, "Nothing is broken"),
        ("f x = x x", "mismatch", 0, "Nothing is broken"),
        ("f x = x x", "forall a. a", 1, "GHC: f :: a"),
        ("f x = x x", "unread", 1, "parse error"),
        ("f = f f", "untypable", 1, "GHC, given the signatures"),
        (&format!("{doubling}f x = q (q (q (q x)))"), "crash", 0, "types too large"),
        (&format!("{doubling}f x = q (q (q (q (x x))))"), "crash", 0, "types too large"),
        (&format!("{doubling}f x = q (x x)"), "untypable", 0, "Nothing is broken"),
        (&format!("f = {}(id, id) id", "id ".repeat(20)), "crash", 0, "types too large"),
        ("f x = x", "crash", 2, "out of memory"),
    ] {
        let run = verify_with(&["-e", program, MOCK], reply);
        let text = run.out + &run.err;
        assert!(run.status == status && text.contains(shown), "{program}, {reply}: {text}");
    }
}

#[cfg(unix)]
#[test]
fn only_a_rule_that_ghc_lacks_excuses_its_rejection() {
    let known = "u :: (forall a. a -> a) -> Int; u f = f 1; k :: (Int -> Int) -> Int; k f = 1";
    for (rest, is_excused) in [
        ("r = u id", false),
        ("r = u", false),
        ("r :: (forall a. a -> a) -> Int; r = if True then u else u", false),
        ("r :: (forall a. a -> a) -> Int; r = \\(f :: Int -> Int) -> 1", false),
        ("r :: Int -> forall a. a -> a; r n = id", false),
        ("r :: (forall a. a -> a) -> Int; r = k", true),
        ("r = if True then u else u", true),
        ("r = seq u 1", true),
        ("_ = u", true),
        ("r = case u of f -> f", false),
    ] {
        let run = verify_with(&["-e", &format!("{known}; {rest}"), MOCK], "untypable");
        assert_eq!(run.status, i32::from(!is_excused), "{rest}: {}", run.out);
        assert_eq!(run.out.contains("higher-rank rules are stricter"), is_excused, "{rest}");
    }
}

#[cfg(unix)]
#[test]
fn ghc_is_given_the_source_where_it_can_read_that() {
    // This reply is a rejection of every module with a guard, which the core never has.
    let guarded = verify_with(&["-e", "f x | x = x", MOCK], "no-guards");
    assert!(guarded.status == 1 && guarded.out.contains("    f x | x = x\n"), "{}", guarded.out);
    for (arguments, is_core) in
        [(&["-e", "f x = x"][..], false), (&["-e", "fun f x = x", "--syntax", "ml"], true)]
    {
        let run = verify_with(&[arguments, &[MOCK]].concat(), "a -> a");
        assert_eq!((run.status, run.out.contains("given the core")), (0, is_core), "{}", run.out);
    }
}
