//! Answers as students type and paste them. The lines with `val` are as Poly/ML 5.7 and OCaml print
//! them.

use crate::process::typebench;
use crate::{expect, grade};

#[test]
fn markup_does_not_change_a_type() {
    expect(
        &["-e", "k x y = x"],
        r#"
        principal    | a -> b -> a.
        principal    | `k :: a -> b -> a`
        principal    | ```haskell⏎k :: a -> b -> a⏎```
        principal    | "a -> b -> a"
        principal    | ‘a -> b -> a’
        principal    | **a --> b --> a**
        principal    | α → β → α
        principal    | \alpha \to \beta \to \alpha
        principal    | $\forall \alpha_{1}, \beta.\, \alpha_1 \rightarrow \beta \rightarrow \alpha_1$
        principal    | k :: ∀a. ∀b. a -> b -> a
        principal    | ∀a b: a -> b -> a
        principal    | forall {p1} {p2}. p1 -> p2 -> p1
        principal    | A -> B -> A
        principal    | ’a -> ’b -> ’a
        principal    | Typ: a -> b -> a
        principal    | k hat den Typ a -> b -> a, weil x zurückgegeben wird.
        principal    | a -> b -> a -- y is not used
        principal    | k ::⏎  a ->⏎  b -> a
        principal    | a -> b⏎-> a
        principal    | k :: ∀a b.⏎a -> b -> a
        less-general | Maybe⏎a -> b -> Maybe a
        less-general | \(\mathtt{Int} \to \beta \to \mathtt{Int}\)
        less-general | A -> A -> A
        less-general | Double -> b -> Double
        less-general | ''a -> 'b -> ''a
        wrong        | A -> B -> B
        wrong        | $\alpha \to \beta \to \beta$"#,
    );
    expect(
        &["-e", "f $ x = f x; a <$> b = a"],
        "
        principal | `($) :: (a -> b) -> a -> b`
        principal | $(<$>) :: a -> b -> a$
        principal | val ( $ ) : ('a -> 'b) -> 'a -> 'b = <fun>",
    );
}

#[test]
fn a_type_of_ml_answers_a_program_in_haskell() {
    expect(
        &["-e", "f p = length (fst p)"],
        "
        principal    | 'a list * 'b -> int
        principal    | a list × b → Int
        principal    | (List α, β) → int
        principal    | val f : 'a list * 'b -> int = <fun>
        principal    | - : 'a list * 'b -> int = <fun>
        principal    | val f = fn: 'a list * 'b -> int
        less-general | 'a list list * 'b option -> int
        less-general | ('a * 'b) list * 'c -> int
        wrong        | 'a * 'b list -> int
        wrong        | 'a list -> 'b -> int
        unreadable   | 'a bush * 'b -> int
        unreadable   | [a] x b -> Int",
    );
    expect(
        &["-e", "data Tree a = L | N a; data Two a b = Two a b; type T = Int; f x y = Two (N x) y"],
        "
        principal    | 'a -> 'b -> ('a tree, 'b) two
        principal    | A -> B -> Two (Tree A) B
        less-general | T -> B -> Two (Tree T) B
        wrong        | 'a -> 'b -> ('a, 'b tree) two",
    );
    assert_eq!(grade(&["-e", "eq x y = x == y"], "val eq = fn: ''a -> ''a -> bool"), "principal");
}

#[test]
fn a_program_in_standard_ml_takes_every_spelling() {
    let program = r#"datatype 'a tree = L | N of 'a  type t = int  fun eq x y = x = y
        fun turn (x, y) = (y, [N x])  val r = {a = 1, b = "x;y"}  fun ++ x = x"#;
    expect(
        &["--syntax", "sml", "-e", program],
        r#"
        principal    | val eq = fn: ''a -> ''a -> bool
        principal    | > val eq = fn : ''a -> ''a -> bool;
        principal    | val turn = fn:⏎   'a * 'b -> 'b * 'a tree⏎   list
        principal    | val r = {a = 1, b = "x;y"}: {a: int, b: string}
        principal    | val r =⏎   {a = 1, b = "x"}:⏎   {a: int,⏎    b: string}
        principal    | val ++ = fn: 'a -> 'a
        principal    | eq :: Eq a => a -> a -> Bool
        principal    | turn :: (a, b) -> (b, [Tree a])
        principal    | turn : ∀α β. α × β → β × α tree list
        less-general | eq : t -> t -> bool
        wrong        | eq : a -> a -> bool
        unreadable   | eq :: Ord a => a -> a -> Bool"#,
    );
}

#[test]
fn a_letter_that_names_a_type_is_no_variable() {
    let assumed = ["--assume", "g :: A -> B", "-e", "f x = g x"];
    assert_eq!([grade(&assumed, "A -> B"), grade(&assumed, "C -> B")], ["principal", "wrong"]);
    assert_eq!(typebench(&[&["check", "--answer", "A -> B"], &assumed[..]].concat()).err, "");
    expect(
        &["--rigid", "--assume", "g :: a -> a", "-e", "f x = g x"],
        "
        principal | a -> a
        wrong     | ∀a. a -> a",
    );
    expect(
        &["--syntax", "sml", "-e", "structure S = struct datatype t = A fun f A = 1 end"],
        "
        principal  | val S.f = fn: S.t -> int
        unreadable | val S.f : t -> int",
    );
    expect(
        &["-e", "class C a where { m :: a -> Int }\nf x = m x"],
        "
        principal    | f :: C A => A -> Int
        less-general | f :: (C a, Eq a) => a -> Int",
    );
}

#[test]
fn a_verdict_may_have_a_subject_and_a_reason() {
    let verdicts = [
        "nicht typisierbar (occurs check)",
        "Not typable, because x :: a and x :: a -> b.",
        "f ist nicht typisierbar, da a = a -> b",
        "Nein, der Ausdruck hat keinen Typ!",
        "f has no type",
        "f :: untypable (infinite type)",
        "untypable⏎because a = a -> b",
        "ill-typed; occurs check",
        "Typfehler: unendlicher Typ",
        "it doesn't type check",
        r"$\text{nicht typisierbar}$",
    ];
    for verdict in verdicts.map(|it| it.replace('⏎', "\n")) {
        assert_eq!(grade(&["-e", "f x = x x"], &verdict), "principal", "{verdict}");
        assert_eq!(grade(&["-e", "f x = x"], &verdict), "wrong", "{verdict}");
    }
    expect(
        &["-e", "not x = x x; error x = x"],
        "
        principal  | not typable
        principal  | not :: untypable
        principal  | error :: a -> a
        unreadable | not :: untypable, error :: Int",
    );
}

/// Every type is right for this program, so a word that passed for a type would get marks.
#[test]
fn other_words_are_no_answer() {
    expect(
        &["-e", "f = undefined"],
        "
        unreadable | typable
        unreadable | keine Ahnung
        unreadable | no idea
        unreadable | no type error
        unreadable | not untypable
        unreadable | not typable in Haskell, but otherwise it is",
    );
}

#[test]
fn readings_that_differ_in_their_grade_get_none() {
    for (program, answer, first, second) in [
        ("f x = x", "int -> int", ("Int -> Int", "less-general"), ("a -> a", "principal")),
        ("f x = length x", "[a] -> int", ("[a] -> Int", "principal"), ("[a] -> b", "wrong")),
        ("f x = x ++ x", "list a -> list a", ("[a] -> [a]", "principal"), ("b a -> b a", "wrong")),
        ("f x = x", "A -> a", ("a -> b", "wrong"), ("a -> a", "principal")),
    ] {
        let run = typebench(&["check", "-e", program, "--answer", answer]);
        assert!(run.status == 2 && run.err.contains("ambiguous"), "{answer}: {}", run.err);
        for (spelling, expected) in [first, second] {
            assert!(run.err.contains(&format!("`{spelling}`")), "{spelling}: {}", run.err);
            assert_eq!(grade(&["-e", program], spelling), expected);
        }
    }
    expect(
        &["-e", "f x = x"],
        "
        wrong      | int -> bool
        unreadable | list -> list
        unreadable | string -> string",
    );
}

#[test]
fn an_error_points_at_what_was_typed() {
    let run = typebench(&["check", "-e", "f x = x", "--answer", r"$\alpha \to \to \beta$"]);
    assert!(run.err.contains("--answer:1:13") && run.err.contains(" ^^^\n"), "{}", run.err);
}

/// The pair is that of the lecture's example `λf:X. λa:Y. f a`.
#[test]
fn a_substitution_must_go_with_its_type() {
    expect(
        &["--notation", "rekonstruktion", "-e", "λf:X. λa:Y. f a"],
        "
        principal    | it : (Y → Z) → Y → Z⏎σ = [X ↦ Y → Z]
        principal    | (U → V) → U → V, σ = [X ↦ U → V, Y ↦ U]
        less-general | (Nat → Z) → Nat → Z; σ = [X ↦ Nat → Z; Y ↦ Nat]
        wrong        | (Y → Z) → Y → Z, σ = [X ↦ Z → Y]
        wrong        | (X → Y) → X → Y, σ = []",
    );
}

#[test]
fn markup_does_not_change_a_unifier() {
    expect(
        &["--equations", "α1 = [b], c = b -> Int"],
        r"
        principal    | $\sigma = \{\alpha_1 \mapsto [b],\; c \mapsto b \to \mathtt{Int}\}$
        principal    | `α1 = [b], c = b -> Int`.
        principal    | mgu: α₁ = b list and c = b -> int
        principal    | α1 = [b]⏎c = b ->⏎  Int
        principal    | {α1 ↦ [b],⏎ c ↦ b⏎ → Int}, since nothing else is forced
        principal    | α1 = [B], C = B -> Int
        principal    | α1 = 'b list, 'c = 'b -> int
        wrong        | α1 = [b], c = Int -> b.
        wrong        | There is no unifier (clash).
        unreadable   | no idea",
    );
    expect(
        &["--equations", "a = [a]"],
        r"
        principal | nicht unifizierbar (occurs check)
        principal | Es gibt keinen Unifikator, da a in [a] vorkommt.
        principal | The equations are not unifiable because a occurs in [a]
        principal | no unifier (occurs): `a = [a]` would be an infinite type
        principal | $\bot$",
    );
    let run = typebench(&["check", "--equations", "a = b", "--answer", "a = X, b = X"]);
    assert_eq!(run.status, 2);
    for (spelling, expected) in
        [("a = c, b = c", "principal"), ("a = TypeX, b = TypeX", "less-general")]
    {
        assert!(run.err.contains(spelling), "{}", run.err);
        assert_eq!(grade(&["--equations", "a = b"], spelling), expected);
    }
}
