//! The working agrees with the lectures' own, whose variables are renumbered here by first use.

use typebench_algorithms::algorithm;

use crate::{assert_in_order, explain_with};

const ML: &[&str] = &["--syntax", "ml"];
const MAP: &str = "map f xs = case xs of { [] -> []; (y:ys) -> (f y):(map f ys) }";

/// An algorithm, switches, a program, and what its explanation says, in order.
type Case = (&'static str, &'static [&'static str], &'static str, &'static [&'static str]);

#[rustfmt::skip]
const CASES: &[Case] = &[
    // sabel-2020
    ("iterative", &[], "g x = x : (g (g 'c'))", &[
        "Γ = {(:) :: ∀a. a -> [a] -> [a], 'c' :: Char}",
        "Round 1", "Γ0 = Γ ∪ {g :: ∀a. a}", "(SKRek)", "Γ0 ⊢T g :: σ(α1 -> α8)", "(AxSK)", "Γ0′ = Γ0 ∪ {x :: α1}",
        "{α2 -> [α2] -> [α2] ≐ α1 -> α3, α5 ≐ Char -> α6, α4 ≐ α6 -> α7, α3 ≐ α7 -> α8}",
        "Γ1 = Γ ∪ {g :: ∀a. a -> [a]} ≠ Γ0",
        "Round 2", "α5 -> [α5] ≐ Char -> α6", "Γ2 = Γ ∪ {g :: [Char] -> [[Char]]} ≠ Γ1",
        "Round 3", "[Char] -> [[Char]] ≐ Char -> α4", "Fail at [Char] ≐ Char", "3 fails", "untypable",
    ]),
    ("iterative", &[], "g x = 1 : (g (g 'c'))", &["Round 2", "so Γ1 is consistent", "typed", "g :: a -> [Int]"]),
    ("iterative", &[], "(.) f g x = f (g x)", &[
        "Γ = ∅", "(RSK1)", "Γ ⊢T (.) :: σ(α1 -> α2 -> α3 -> α5)", "Γ1 = Γ ∪ {f :: α1, g :: α2, x :: α3}",
        "σ = {α1 ↦ α4 -> α5, α2 ↦ α3 -> α4}", "∀a b c. (a -> b) -> (c -> a) -> c -> b",
    ]),
    ("milner", &[], "\\x -> const (x True) (x 'A')", &["(RAbs)", "α1 ≐ Bool -> α4", "α1 ≐ Char -> α6", "Fail at Bool ≐ Char"]),
    ("milner", &[], MAP, &[
        "Γ1 = Γ ∪ {map :: β1}", "(RCase)", "(MSKRek)", "(AxSK2)", "Γ3 = Γ2 ∪ {y :: α5, ys :: α6}",
        "∪ {β1 ≐ α1 -> α2 -> α16}", "∀a b. (a -> b) -> [a] -> [b]",
    ]),
    ("milner", &[], "f x = if x then f x else g x; g x = f (h x); h x = h x; k = f", &[
        "1 h recursive h 2 f, g recursive f, g, h 3 k not recursive f", "Group 1: h", "Group 2: f, g", "h :: ∀a b. a -> b", "Group 3: k",
    ]),
    ("rank-n", &[], "(\\x -> const (x True) (x 'A')) :: (forall b. (forall a. a -> b) -> b)", &[
        "check(Γ, \\x ->", "{x :: ∀α1. α1 -> b}", "it :: (forall a. a -> b) -> b",
    ]),
    ("w", &[], "(\\x -> x 1) :: (forall a. a -> a) -> Int", &["unsupported"]),
    // schmidt-schauss-2007
    ("milner-step", &["--rounds", "1"], "g x = Cons x (g (g bot))", &[
        "Round 1", "Milner step", "ΓM = Γ ∪ {g :: α1 -> [α1]}", "(SKRekM)", "occurs check",
    ]),
    ("iterative", &[], "g x = Cons x (g (g bot))", &[
        "1 g :: ∀a. a -> [a] 2 g :: ∀a. [a] -> [[a]]", "100 g :: ∀a. [a]^99 -> [a]^100", "rounds 4 to 100", "unknown",
    ]),
    ("semiunify", &[], "f = [g]\ng = [f]", &["(1) g at 1:6 β2 ≤", "(2) f at 2:6 β1 ≤", "cycle of sizes", "| > |", "| ≥ |", "(cycle)"]),
    ("semiunify", &[], "f x = let g = x in g", &["(1) g at 1:20", "fixing {α1}", "f :: a -> a"]),
    ("semiunify", &[], "f x = x x", &["α1 ≐ α1 -> α2", "a part of itself", "(occurs)"]),
    // rekonstruktion
    ("constraints", ML, "(λa : Nat. a) 0", &["(CT-Var)", "(CT-Abs)", "(CT-App)", "1. Int -> Int ≐ Int -> α1", "{α1 ↦ Int}", "α1 = Int"]),
    ("constraints", &["--assume", "f :: x", "--assume", "a :: y"], "f a", &["Γ = {f :: x, a :: y}", "{x ↦ y -> α1}"]),
    // polymorphie
    ("constraints", ML, "let f = λx. 2 in f (f true)", &[
        "let f :: ∀[∅]. α1 -> Int in", "1. f ⪰ α2", "2. f ⪰ α3", "∀a. a -> Int", "f α2 = Int -> Int", "f α3 = Bool -> Int",
    ]),
    ("milner", ML, "λg. let f = (λy. g y) in f 5", &["(L1) Γ1 ⊢T f :: α2 -> α3", "(RLet)", "(L1) local f", "σ = {α1 ↦ α2 -> α3}"]),
    // inferieren, and Lee and Yi
    ("w", &[], "\\f x -> f x", &["W(Γ2, f) = α1", "W(Γ2, x) = α2", "unify(α1, α2 -> α3) = {α1 ↦ α2 -> α3} = θ1", "return α3"]),
    ("w", &[], "(not 1, not 'c')", &["only plausible", "Fail at Bool ≐ Int", "Fail at Bool ≐ Char", "1:6", "1:13"]),
    ("m", &[], "not 1", &["M(Γ, not 1, α1)", "M(Γ, not, α2 -> α1)", "M(Γ, 1, Bool)", "Fail at Bool ≐ Int"]),
    ("j", &[], "not True", &["J(Γ, not) = Bool -> Bool", "unify(Bool, Bool) = ∅"]),
];

#[test]
fn each_lecture_s_working_is_reproduced() {
    for (name, switches, program, expected) in CASES {
        let text = explain_with(program, algorithm(name).unwrap(), switches, None, 1).text();
        assert_in_order(&text, expected);
    }
}

#[test]
fn a_supercombinator_s_parameters_have_no_rule_of_their_own() {
    let text = explain_with(MAP, algorithm("milner").unwrap(), &[], None, 1).text();
    assert!(!text.contains("RAbs"), "{text}");
}
