//! The note that names `--notation` where a lecture's reading would change the answer.

use super::process::typebench;

/// The lecture that the command's notes name.
fn named(arguments: &[&str]) -> Option<String> {
    let err = typebench(arguments).err;
    Some(err.split_once("--notation ")?.1.split(' ').next()?.to_owned())
}

const TWICE: &str = "λf : Y. λa : X. f (f a)";

#[test]
fn another_answer_is_pointed_out() {
    let cases: &[(&str, &[&str])] = &[
        ("rekonstruktion", &["unify", "X = Nat, Y = X → X"]),
        ("rekonstruktion", &["unify", "--format", "json", "Nat → Nat = T1 → T2"]),
        ("rekonstruktion", &["unify", "X = X → X"]),
        ("rekonstruktion", &["type", "X → X", "Nat → Nat"]),
        ("rekonstruktion", &["type", "X → X"]),
        ("rekonstruktion", &["infer", "--syntax", "ml", "-e", TWICE]),
        ("rekonstruktion", &["infer", "--syntax", "ml", "--format", "json", "-e", TWICE]),
        ("rekonstruktion", &["compare", "--syntax", "ml", "-e", TWICE]),
        ("rekonstruktion", &["explain", "--syntax", "ml", "-e", TWICE]),
        ("rekonstruktion", &["infer", "--assume", "f :: X", "--assume", "a :: Y", "-e", "f a"]),
        ("inferieren", &["unify", "f(a) = g(x)"]),
        ("inferieren", &["unify", "f (a) = g (x)"]),
        ("inferieren", &["unify", "f(a) = f(b)"]),
        ("inferieren", &["unify", "f(x, a) = f(g(y), h(y))"]),
        ("inferieren", &["unify", "τ[e] = int"]),
        ("inferieren", &["unify", "f(0) = f(x)"]),
        ("inferieren", &["infer", "--syntax", "ml", "-e", "letrec i = fn x => x in (i 1, i true)"]),
        ("polymorphie", &["type", "α → α", "int → int"]),
        ("sabel-2020", &["infer", "-e", "caseBool True of {True → 1; False → 0}"]),
        ("schmidt-schauss-2007", &["infer", "-e", "A = [B]\nB = [A]"]),
    ];
    for (lecture, arguments) in cases {
        assert_eq!(named(arguments).as_deref(), Some(*lecture), "{arguments:?}");
    }
}

#[test]
fn the_same_answer_or_another_lectures_spelling_has_no_note() {
    let cases: &[&[&str]] = &[
        &["unify", "a -> b = Bool -> Bool"],
        &["unify", "f (a -> b) = Maybe (Int -> c)"],
        &["unify", "F A = G x"],
        &["unify", "x = A"],
        &["unify", "X → Nat = X → Bool"],
        &["unify", "g(z, f(x)) = g(f(x), f(a))"],
        &["unify", "x = f(x)"],
        &["unify", "--notation", "sabel-2020", "X = Nat"],
        &["type", "X → X", "X → X"],
        &["type", "--rigid", "X → X", "Nat → Nat"],
        &["type", "a -> a", "Int -> Int"],
        &["type", "∀α. α → α", "int → int"],
        &["infer", "--syntax", "ml", "-e", "λf : X → X. λa : X. f (f a)"],
        &["infer", "--syntax", "ml", "--rigid", "-e", TWICE],
        &["infer", "--syntax", "ml", "-e", "λa : X. succ true"],
        &["infer", "--syntax", "ml", "-e", "letrec i = fn x => x in i 1"],
        &["infer", "-e", "data X = X\nbad = not X"],
        &["infer", "-e", "f x = y"],
    ];
    for arguments in cases {
        assert_eq!(named(arguments), None, "{arguments:?}");
    }
}
