//! Under a notation, the working is that of the lecture's slides.

use typebench_algorithms::algorithm;
use typebench_explain::working::{Explanation, Language, taught_in};
use typebench_language::Lecture;

use crate::{assert_in_order, explain_in, words};

fn explain(lecture: &str, switches: &[&str], program: &str) -> Explanation {
    let switches = [&["--notation", lecture], switches].concat();
    explain_in(program, taught_in(Lecture::named(lecture)), &switches, |_| {})
}

/// A lecture, switches, a program, and what its explanation says, in order.
type Case = (&'static str, &'static [&'static str], &'static str, &'static [&'static str]);

#[rustfmt::skip]
const CASES: &[Case] = &[
    ("rekonstruktion", &[], "(λa : Nat. a) 0", &[
        "(CT-Var)", "Γ, a : Nat ⊢ a : Nat", "(CT-Abs)", "(CT-Zero)", "Γ ⊢ λa : Nat. a : Nat → Nat", "(CT-App)",
        "Γ ⊢ (λa : Nat. a) 0 : X ∣{X} {Nat → Nat = Nat → X}",
        "C = {Nat = Nat, Nat = X} C′ = {Nat = X}, S = Nat, T = Nat ▸ unify(C′)",
        "C = {Nat = X} C′ = {}, S = Nat, T = X ▸ unify([X ↦ Nat]C′) ∘ [X ↦ Nat]", "C = {} ▸ []", "unify(C) = [X ↦ Nat]",
    ]),
    ("rekonstruktion", &["--assume", "f : X", "--assume", "a : Y"], "f a", &["Γ = f : X, a : Y", "([X ↦ Y → Z], Z)", "it : Z"]),
    ("rekonstruktion", &["--rigid"], "λf : X → X. λa : X. f (f a)", &["], (X → X) → X → X)", "typed"]),
    ("rekonstruktion", &["--rigid"], "λf : Y. λa : X. f (f a)", &["▸ fail", "Fail at Y = X → Z", "untypable"]),
    ("rekonstruktion", &[], "λx : X. λy : Y. if iszero x then succ 0 else pred y", &[
        "(CT-If)", "(CT-IsZero)", "(CT-Succ)", "(CT-Pred)", "C = {X = Nat, Nat = Nat, Y = Nat, Bool = Bool, Nat = Nat}",
        "unify(C) = [Y ↦ Nat] ∘ [X ↦ Nat]",
    ]),
    ("rekonstruktion", &[], "if true then false else 0", &["(CT-True)", "(CT-False)", "Fail at Bool = Nat"]),
    ("rekonstruktion", &[], "let x = 0 in x", &["no rule for `let x = 0 in x`", "(CT-Let)", "it : Nat"]),

    ("polymorphie", &[], "let f = λx. 2 in f (f true)", &[
        "2 ∈ Const", "x : α ⊢ 2 : int", "(ABS)", "⊢ λx. 2 : α → int", "(LET)", "⊢ let f = λx. 2 in f (f true) : int",
        "Γ1(f) = ∀α. α → int ∀α. α → int ⪰ int → int (VAR)", "(APP)", "∀α. α → int ⪰ bool → int true ∈ Const",
        "ta(α → int, ∅) = ∀α. α → int", "Type inference",
    ]),
    ("polymorphie", &[], "λg. let f = (λy. g y) in f 5", &["in f 5 : (int → α) → α", "ta(int → α, (g : int → α)) = int → α"]),
    ("polymorphie", &[], "(λf. f (f true)) (λx. 2)", &["Type inference", "Fail at", "untypable"]),
    ("polymorphie", &["--assume", "y : β", "--assume", "g : β → β → β"], "let f = λx. g y y in f 3", &[
        "Γ ⊢ λx. g y y : α2", "f 3 : α9", "in f 3 : α1", "Γ, x : α3 ⊢ g : α7", "∀α3. α3 → β ⪰ α12 → β",
        "Clet = {α2 = α3 → α4, α5 = α6 → α4, α7 = α8 → α5, α7 = β → β → β, α8 = β, α6 = β}", "σlet = [α2 ↦ α3 → β,",
        "σlet(Γ), f : ta(σlet(α2), σlet(Γ)) = y : β, g : β → β → β, f : ∀α3. α3 → β",
        "C = {α1 = α9, α10 = α11 → α9, α10 = α12 → β, α11 = int}", "σ = [α1 ↦ β,", "α12 ↦ int]",
    ]),

    ("inferieren", &[], "fn x => x + 1", &["(Op)", "(Fun)", "τ[e] = α[x] → τ[x + 1]", "τ[x + 1] = τ[x] = τ[1] = int", "τ[e] = int → int"]),
    ("inferieren", &[], "fn (f, x) => f x", &[
        "τ[e] = (α[f], α[x]) → τ[f x]", "τ[f] = τ[x] → τ[f x]", "{α[x], τ[x]}",
        "With α ≡ α[x], β ≡ τ[f x]: α[f] = α → β", "τ[e] = (α → β, α) → β",
        "Γ = ∅, θ0 = ∅", "Γ ⊕ {f ↦ α1, x ↦ α2}", "unify (α1, α2 → α3) θ0", "((α1, α2) → α3, θ1) (Fun)",
    ]),
    ("inferieren", &[], "fn l => case l of [] -> (l, 0); h : t -> (h : t, if h then 1 else 2)", &[
        "τ[l] = α[t] = list α[h]", "τ[(l, 0)] = (τ2[l], τ[0])", "τ[h : t] = τ[t] = list τ[h]", "τ2[h] = bool",
        "τ[e] = list bool → (list bool, int)", "unify (list α2, α1) θ0", "{h ↦ α2, t ↦ list α2}", "unify (bool, α2)",
    ]),
    ("inferieren", &[], "fun fac x = if x ≤ 0 then 1 else x * fac (x - 1)", &["α[fac] = τ[e]", "α[fac] = int → int", "fac : int → int"]),
    // Neither `letrec` nor `let` generalises, and `letrec` is one group.
    ("inferieren", &[], "letrec i = fn x => x; n = i 1 in i", &["⊕ {i ↦ α1, n ↦ α2}", "it : int → int"]),
    ("inferieren", &[], "let f = fn x => 2 in f (f true)", &["Fail at int = bool", "Algorithm W", "Fail at bool = int", "plausible", "untypable"]),

    ("sabel-2020", &[], "g x = 1 : (g (g 'c'))", &["Γ = {Cons :: ∀a. a -> [a] -> [a], 1 :: Int, 'c' :: Char}", "Cons 1 (g (g 'c')) ::"]),
    ("sabel-2020", &[], "f = [g]\ng = [f]", &["Nil :: ∀a. [a]", "⊢ Cons g ::", "⊢ Nil :: [", "⊢ [g] ::"]),
    ("sabel-2020", &[], "caseBool Nil of {True → True; False → False}", &["⊢ caseBool Nil of {", "untypable"]),
    ("schmidt-schauss-2007", &[], "length as = case_list as {Nil -> 0; (Cons x xs) -> (1 + length xs)}", &[
        "A0 = A ∪ {length : ∀α. α}", "⊢ case_list as { Nil -> 0; Cons x xs -> 1 + length xs } :", "length : [α] → Int",
    ]),
];

#[test]
fn each_lecture_is_worked_in_its_own_rules() {
    for (lecture, switches, program, expected) in CASES {
        assert_in_order(&explain(lecture, switches, program).text(), expected);
    }
}

#[test]
fn the_union_find_graph_is_a_picture() {
    let explanation = explain("inferieren", &[], "fn x => x + 1");
    let part = explanation.part("union-find").unwrap();
    // τ[e], →, α[x], τ[x + 1], τ[x], τ[1] and int, in two classes.
    assert_eq!(part.html().matches("class=\"vertex\"").count(), 7);
    assert_eq!(part.html().matches("class=\"cluster\"").count(), 2);
    assert_eq!(part.latex().matches("\\draw[->]").count(), 2);
}

/// The unifier is that of Sabel's slide on `map not`.
#[test]
fn a_system_is_solved_rule_by_rule_on_request() {
    let text = |is_asked| {
        let milner = algorithm("milner").unwrap();
        explain_in("map not", milner, &[], |focus| focus.unification = is_asked).text()
    };
    assert_in_order(
        &text(true),
        &["DECOMPOSE2", "α1 ≐ Bool", "ORIENT", "α3 ≐ [Bool] -> [Bool]", "solved"],
    );
    assert!(!text(false).contains("DECOMPOSE"));
}

#[test]
fn german_has_the_terms_of_the_lectures() {
    let iterative = algorithm("iterative").unwrap();
    let german =
        explain_in("g x = x : g (g 'c')", iterative, &[], |it| it.language = Language::German);
    let terms = [
        "Aufrufgraph",
        "Iteration 1",
        "Annahme",
        "Unifikation",
        "nicht konsistent",
        "nicht typisierbar",
    ];
    for document in [german.text(), german.latex(), german.beamer(), german.html(), german.dot()] {
        assert_in_order(&document, &terms);
        assert!(
            !["Round", "Assume", "consistent", "Verdict"].iter().any(|it| document.contains(it))
        );
    }
}

/// A term of the lecture's language, drawn by a linear congruential generator.
fn term(state: &mut u64, lecture: &str, names: usize, depth: usize) -> String {
    let mut below = |bound: usize| {
        *state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (*state >> 33) as usize % bound
    };
    let (leaf, name) = (below(8), below(names.max(1)));
    let forms: &[&str] = match lecture {
        _ if depth == 0 => &[""],
        "rekonstruktion" => &["λ@. #", "λ@. #", "$ $", "succ $", "iszero $", "if $ then $ else $"],
        "polymorphie" => &["λ@. #", "λ@. #", "$ $", "let @ = $ in #", "let @ = $ in #", "$, $"],
        _ => &[
            "fn @ => #",
            "fn (@, _) => #",
            "$ $",
            "$ : []",
            "$, $",
            "$ + $",
            "letrec @ = # in #",
            "let @ = $ in #",
            "case $ of [] -> $; _ : @ -> #",
        ],
    };
    let form = forms[below(forms.len())];
    if form.is_empty() {
        return match leaf {
            0 => "true".to_owned(),
            _ if leaf == 1 || names == 0 => "0".to_owned(),
            _ => format!("v{name}"),
        };
    }
    let fill = |symbol| match symbol {
        '@' => format!("v{names}"),
        '$' => term(state, lecture, names, (depth - 1) / (1 + leaf % 2)),
        '#' => term(state, lecture, names + 1, depth - 1),
        _ => symbol.to_string(),
    };
    format!("({})", form.chars().map(fill).collect::<String>())
}

/// If a lecture's rules gave another type or verdict than the algorithm, its own steps would follow.
#[test]
fn the_lectures_rules_agree_with_the_algorithms() {
    for lecture in ["rekonstruktion", "polymorphie", "inferieren"] {
        let (mut state, mut typed) = (1, 0);
        for index in 0..300 {
            let program = term(&mut state, lecture, 0, 2 + index % 3);
            let text = words(&explain(lecture, &[], &program).text());
            assert!(!text.contains("own steps follow"), "{lecture}: {program}\n{text}");
            typed += usize::from(text.contains("typed: every"));
        }
        assert!((30..=270).contains(&typed), "{lecture}: {typed} of 300 are typed");
    }
}
