//! Programs and types.

use super::process::typebench;
use super::run_in;

fn check(lecture: &str, cases: &[(&str, &str)]) {
    for &(program, expected) in cases {
        let run = run_in(lecture, "infer", &["-e", program]);
        let answer = if run.status == 1 { "untypable" } else { run.out.trim_end() };
        assert_eq!(answer, expected, "{program}\n{}", run.err);
    }
}

#[test]
fn rekonstruktion_has_capital_variables() {
    check(
        "rekonstruktion",
        &[
            ("λf : X → X. λa : X. f(fa)", "it : (X → X) → X → X"),
            ("λf:Y. λa:X. f (f a)", "it : (X → X) → X → X\nσ = [Y ↦ X → X]"),
            ("λf : Nat → Nat. λa : Nat. f(fa)", "it : (Nat → Nat) → Nat → Nat"),
            ("(λa : Nat . a)0", "it : Nat"),
            ("λx : T1. if iszero x then succ 0 else pred x", "it : Nat → Nat\nσ = [T1 ↦ Nat]"),
            ("succ true", "untypable"),
        ],
    );
    let open = run_in("rekonstruktion", "infer", &["--assume", "Γ = f : X, a : Y", "-e", "fa"]);
    assert_eq!(open.out, "it : Z\nσ = [X ↦ Y → Z]\n");
    let rigid = run_in("rekonstruktion", "infer", &["--rigid", "-e", "λf : Y. λa : X. f(fa)"]);
    assert_eq!(rigid.status, 1);
}

#[test]
fn polymorphie_has_terms_and_haskell() {
    let append = "app []     right = right\napp (x:xs) right = x:(app xs right)";
    check(
        "polymorphie",
        &[
            ("let f = λx. 2 in f (f true)", "it : int"),
            ("(λf. f (f true)) (λx. 2)", "untypable"),
            ("λg. let f = (λy. g y) in f 5", "it : (int → α) → α"),
            ("(λg. let f = (λy. g y) in f 5) (λx. x ∥ true)", "untypable"),
            (append, "app : [α] → [α] → [α]"),
            (&format!("app :: [int] → [int] → [int]\n{append}"), "app : [int] → [int] → [int]"),
        ],
    );
    let arguments = ["--assume", "y : β, g : β → β → β", "-e", "let f = λx. g y y in f 3"];
    assert_eq!(run_in("polymorphie", "infer", &arguments).out, "it : β\n");
}

#[test]
fn polymorphie_instantiates_only_what_is_quantified() {
    for line in [
        "∀α. α → α ⪰ int → int",
        "∀α. α → α ⪰ (int → int) → int → int",
        "int ⪰ int",
        "α → α ⋡ int → int",
        "α ⋡ bool",
        "∀α. α → α ⋡ bool",
        "∀α. α → β ⪰ int → β",
    ] {
        let types: Vec<_> = line.split(['⪰', '⋡']).collect();
        assert_eq!(run_in("polymorphie", "type", &types).out.lines().last(), Some(line));
    }
}

#[test]
fn inferieren_neither_splits_nor_generalises() {
    let reverse = "letrec rev = fn x ⇒ r x [];\n  r = fn x ⇒ fn y ⇒ case x of\n    [] → y;\n    \
                   h : t → r t (h : y)\nin ";
    check(
        "inferieren",
        &[
            ("fun fac x = if x ≤ 0 then 1\n  else x · fac (x − 1)", "fac : int → int"),
            ("fn (f, x) ⇒ f x", "it : (α → β, α) → β"),
            (&format!("{reverse}rev (1 : 2 : 3 : [])"), "it : list int"),
            (&format!("{reverse}rev"), "it : list α → list α"),
            ("fn x ⇒ (x : []) : []", "it : α → list (list α)"),
            ("letrec i = fn x ⇒ x in (i 1, i true)", "untypable"),
            ("letrec i = fn x ⇒ x; a = i 1; b = i true in a", "untypable"),
            ("let i = fn x ⇒ x; a = i 1 in i", "it : int → int"),
        ],
    );
}

#[test]
fn the_kfpts_lectures_have_indexed_cases() {
    check(
        "sabel-2020",
        &[
            ("caseBool Nil of {True → True; False → False}", "untypable"),
            ("λx. caseList x of {Nil → True; (Cons y ys) → y}", "it :: [Bool] -> Bool"),
            (
                "map f xs = case xs of {\n  [] -> []\n  (y:ys) -> (f y):(map f ys)\n}",
                "map :: (a -> b) -> [a] -> [b]",
            ),
            ("let g :: a → [Int]; g x = 1:(g(g 'c'))", "g :: a -> [Int]"),
            (
                "data P = P { x :: Int }\nf p = case p { x = 1 } of {\n P y ->\n y }",
                "f :: P -> Int",
            ),
        ],
    );
    check(
        "schmidt-schauss-2007",
        &[
            (
                "length as = case_list as {Nil → 0; (Cons x xs) → (1 + length xs)}",
                "length : [α] → Int",
            ),
            (
                "map f as = case_list as {Nil → Nil; (x:xs) → (f x) : (map f xs)}",
                "map : (α → β) → [α] → [β]",
            ),
            ("g x = (Cons 1 (g (g 'c')))", "g : α → [Int]"),
            ("data T = A | B\nx = [A, B]", "x : [T]"),
        ],
    );
    let endless = run_in("schmidt-schauss-2007", "infer", &["-e", "A = [B]\nB = [A]"]);
    assert_eq!(endless.status, 3, "{}", endless.err);
    let bare = run_in("schmidt-schauss-2007", "type", &["∀α → [α]", "∀(β → [β])"]);
    assert!(bare.out.contains("equal: "), "{}", bare.err);
}

#[test]
fn errors_and_comparisons_follow_the_notation_but_json_does_not() {
    let error = run_in("inferieren", "infer", &["-e", "1 + []"]).err;
    assert!(error.contains("expected `int`, found `list α`"), "{error}");
    let compared = run_in("rekonstruktion", "compare", &["-e", "λx. iszero x"]).out;
    assert!(compared.contains("it : Nat → Bool"), "{compared}");
    let json = run_in("inferieren", "infer", &["--format", "json", "-e", "fn x ⇒ x + 1 : []"]);
    assert_eq!(json.json()[0]["types"]["it"], "Int -> [Int]");
}

#[test]
fn a_fault_in_a_context_is_shown_in_its_own_text() {
    let run =
        typebench(&["infer", "--assume", "x : a, y : a", "--assume", "z : a, y : b", "-e", "x"]);
    assert!(run.err.contains("`y` is defined more than once") && run.err.contains("z : a, y : b"));
}
