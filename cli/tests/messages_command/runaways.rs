//! Programs on which the iteration only reaches its limit.

use crate::{check, infer, typebench};

#[test]
fn a_refuted_runaway_is_said_to_have_no_type_and_stays_unknown() {
    for program in [
        "len [] = 0; len (x:xs) = 1 + len «x»",
        "ev [] = True\nev (x:xs) = od xs\nod [] = False\nod (x:xs) = ev «x»",
        "f ys = go ys where { go [] = 0; go (x:xs) = go «x» }",
        "f (n, []) = n; f (n, x:xs) = f «(n + 1, x)»",
        "data T a = L | N (T a) a\nsize L = 0\nsize (N t x) = 1 + size «x»",
        "len [] = 0; len (x:xs) = 1 + go x where go y = len «y»",
        "f = [«g»]; g = [f]",
        "f = («f», f)",
        "f x = «f»",
    ] {
        for switches in [&[][..], &["-a", "iterative"]] {
            let run = check(program, switches, &["its verdict is `unknown`"]);
            assert!(run.err.starts_with("error: the program has no type"), "{}", run.err);
            assert!(!run.err.contains("may or may not") && !run.err.contains("[[["), "{}", run.err);
            assert_eq!(run.status, 3);
        }
        let json = infer(&program.replace(['«', '»'], ""), &["--format", "json"]);
        assert_eq!((&json.json()[0]["verdict"], json.status), (&"unknown".into(), 3));
    }
}

#[test]
fn each_group_gets_its_own_answer() {
    let program = "len (x:xs) = len x\nbad = not 1\nslow x y z = slow y z x + x";
    let run = infer(program, &["--max-iterations", "2"]);
    let titles: Vec<_> = run.err.lines().filter_map(|line| line.split_once(": ")).collect();
    let count = |level| titles.iter().filter(|title| title.0 == level).count();
    assert_eq!((count("error"), count("unknown"), run.status), (2, 1, 1), "{}", run.err);
}

#[test]
fn what_nothing_refutes_may_or_may_not_have_a_type() {
    let run = infer("len [] = 0; len (x:xs) = 1 + len xs", &["--max-steps", "5"]);
    assert!(run.err.contains("may or may not") && !run.err.contains("error"), "{}", run.err);
}

#[test]
fn an_explanation_ends_with_the_refutation() {
    let run = typebench(&["explain", "-e", "len [] = 0; len (x:xs) = 1 + len x"]);
    assert!(run.out.contains("proves that the program has no type") && run.status == 3);
    assert!(!run.out.contains("may or may not"), "{}", run.out);
}
