//! Equations, and the steps that solve them.

use serde_json::json;

use super::process::typebench;
use super::run_in;

#[test]
fn first_order_terms_have_constants() {
    for (equations, expected) in [
        ("g(z, f(x)) = g(f(x), f(a))", "σ = {z ↦ f(a), x ↦ a}"),
        ("f(a) = g(x)", "no unifier (clash)"),
        ("x = f(x)", "no unifier (occurs)"),
        ("f(a) = f(x)", "σ = {x ↦ a}"),
        ("f (a) = f (b)", "no unifier (clash)"),
        ("f(x) = f(g(y))", "σ = {x ↦ g(y)}"),
        ("f(x) = f(a, b)", "no unifier (clash)"),
        ("cons(x, xs) = cons(0, nil)", "σ = {x ↦ 0, xs ↦ nil}"),
        ("τ₁ = α → τ₂\nτ₂ = int\nα = int", "σ = {τ₁ ↦ int → int, α ↦ int, τ₂ ↦ int}"),
        ("τ[e] = τ[x + 1] = list α[x]", "σ = {τ[e] ↦ list α[x], τ[x + 1] ↦ list α[x]}"),
        ("list (t, int) = list (bool, s)", "σ = {t ↦ bool, s ↦ int}"),
    ] {
        let run = run_in("inferieren", "unify", &[equations]);
        assert!(run.out.starts_with(expected), "{equations}: {}{}", run.out, run.err);
    }
    assert!(run_in("inferieren", "unify", &["x = x(a)"]).err.contains("two readings"));
    assert!(run_in("inferieren", "unify", &["x() = y"]).err.contains("two readings"));
    assert!(run_in("inferieren", "type", &["α() → int"]).err.contains("two readings"));
    let run = run_in("inferieren", "unify", &["--format", "json", "x = f(a, list int → y)"]);
    assert_eq!(run.json()[0]["substitution"], json!({"x": "f(a, [Int] -> y)"}));
}

#[test]
fn equations_may_be_chained_and_stand_on_lines() {
    let expected = json!({"a": "[Int]", "b": "[Int]", "c": "Int"});
    for equations in [
        "a ≐ b ≐ [c]; c ≐ Int",
        "a = b\nb = [c]\nc = Int\n",
        "E = {a ≐ b,\n b ≐ [c];} ∪ ∅ ∪ {c ≐ Int}",
        "a = b, b = []\n  c, c = Int",
        "a = b\n  = [c],\nc\n  = Int",
    ] {
        let run = typebench(&["unify", "--format", "json", equations]);
        assert_eq!(run.json()[0]["substitution"], expected, "{equations}");
    }
    for equations in ["", "a", "a = ", "a = b; ; c = d", "{a = b"] {
        let status = typebench(&["unify", equations]).status;
        assert_eq!(status, 2, "{equations}");
    }
}

#[test]
fn schmidt_schauss_solves_the_equations_of_length() {
    let equations = "{τ3 → τ4 ≐ α', τ4 ≐ Int, τ3 = [β2], τ2 = β2, τ ≐ Int, τ1 ≐ [β2] ≐ [β1]}";
    let run = run_in("schmidt-schauss-2007", "unify", &["--format", "json", equations]);
    let unifier = &run.json()[0]["substitution"];
    assert_eq!((&unifier["τ"], &unifier["τ4"]), (&json!("Int"), &json!("Int")));
    assert!(unifier["τ1"] == unifier["τ3"] && unifier["τ1"].as_str().unwrap().starts_with('['));
}

#[test]
fn rekonstruktion_composes_substitutions() {
    let run = run_in("rekonstruktion", "unify", &["--trace", "C = {Nat → Nat = X → Y}"]);
    let expected = "\
C = {Nat → Nat = X → Y}
  C' = {}, S = Nat → Nat, T = X → Y
  ▸ unify(C' ∪ {Nat = X, Nat = Y})
C = {Nat = X, Nat = Y}
  C' = {Nat = Y}, S = Nat, T = X
  ▸ unify([X ↦ Nat]C') ∘ [X ↦ Nat]
C = {Nat = Y}
  C' = {}, S = Nat, T = Y
  ▸ unify([Y ↦ Nat]C') ∘ [Y ↦ Nat]
C = {}
  ▸ []

unify(C) = [Y ↦ Nat] ∘ [X ↦ Nat] = [X ↦ Nat, Y ↦ Nat]
";
    assert_eq!(run.out, expected);
    let run = run_in("rekonstruktion", "unify", &["--trace", "X = X → X"]);
    assert!(run.status == 1 && run.out.contains("▸ fail"));
}

#[test]
fn sabels_examples_take_the_steps_of_his_slides() {
    let cases: [(&str, &[(&str, &str)]); 3] = [
        (
            "{[d] ≐ c, a → [a] ≐ Bool → c}",
            &[
                ("DECOMPOSE2", "{[d] ≐ c, a ≐ Bool, [a] ≐ c}"),
                ("ORIENT", "{[d] ≐ c, a ≐ Bool, c ≐ [a]}"),
                ("SOLVE", "{[d] ≐ [a], a ≐ Bool, c ≐ [a]}"),
            ],
        ),
        ("{a ≐ [b], b ≐ [a]}", &[("SOLVE", "{a ≐ [[a]], b ≐ [a]}"), ("OCCURSCHECK", "Fail")]),
        (
            "{a → [b] ≐ a → c → d}",
            &[
                ("DECOMPOSE2", "{a ≐ a, [b] ≐ c -> d}"),
                ("ELIM", "{[b] ≐ c -> d}"),
                ("FAIL2", "Fail"),
            ],
        ),
    ];
    for (equations, expected) in cases {
        let out = run_in("sabel-2020", "unify", &["--trace", equations]).out;
        let lines: Vec<_> = out.lines().skip(1).collect();
        let steps = lines.chunks(2).map(|it| (it[0].split(' ').next().unwrap(), it[1].trim()));
        assert_eq!(steps.take(expected.len()).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn the_picture_has_the_classes_of_the_lectures_graph() {
    let equations = "g(z, f(x)) = g(f(x), f(a))";
    let dot = run_in("inferieren", "unify", &["--format", "dot", equations]).out;
    let classes = dot.split("subgraph").skip(2).map(|class| {
        let lines = class.split_once('}').unwrap().0.lines().map(str::trim);
        let nodes = lines.filter(|line| line.starts_with('n')).map(|it| it.trim_end_matches(';'));
        let label = |node| &dot.split_once(&format!("{node} [label=\"")).unwrap().1[..1];
        nodes.map(label).collect::<String>()
    });
    let mut classes: Vec<_> = classes.collect();
    classes.sort();
    assert_eq!(classes, ["gg", "xa", "zff"], "{dot}");
    let german =
        run_in("inferieren", "unify", &["--format", "beamer", "--language", "de", equations]);
    assert!(german.out.contains("Schritt 4: UNION") && german.out.contains("tikzpicture"));
    assert_eq!(typebench(&["unify", "--format", "dot", "-u", "rules", "a = b"]).status, 2);
}

#[test]
fn inequalities_are_separated_and_bracketed_as_equations_are() {
    // The least instance of `[Int]` is itself, so each link of the chain is forced.
    let expected = json!({"a": "[Int]", "b": "[Int]", "c": "[Int]"});
    for system in [
        "a = [Int], a <= b, b <= c",
        "a = [Int]\na <= b\nb <= c\n",
        "a <= b\r\nb = c\r\n[Int] ≤ a\r\n",
        "[Int] <= a; a <= b; b <= c;",
        "[Int] ≐ a ≤ b ≤ c",
        "S = {[Int] <= a,\n a <= b;} ∪ ∅ ∪ {b <= c}",
        "{a = [Int]\n a <= b -- a remark\n\n b <= c}",
        "[Int]\n  <= a\n  <= b, c <= []\n  Int\n[Int] <= c",
    ] {
        let run = typebench(&["unify", "--format", "json", system]);
        assert_eq!(run.json()[0]["substitution"], expected, "{system}");
    }
    for system in ["a <=", "<= a", "a <= b c <= d,", "a <= b; ; c <= d", "{a <= b", "a <= b, c"] {
        assert_eq!(typebench(&["unify", system]).status, 2, "{system}");
    }
}
