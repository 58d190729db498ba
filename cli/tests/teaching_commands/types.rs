//! The principal types are those of Sabel's lecture, and of the Haskell report for classes.

use serde_json::json;

use crate::process::typebench;
use crate::{expect, grade};

const MAP: &str = "map f xs = case xs of { [] -> []; y : ys -> f y : map f ys }";

#[test]
fn a_type_is_read_as_students_type_it() {
    expect(
        &["-e", MAP],
        "
        principal    | map :: (a -> b) -> [a] -> [b]
        principal    | map : ∀α, β. (β → α) → [β] → [α]
        principal    | map ∷ forall s t. (s -> t) -> ([s] -> [t])
        principal    | (t1->t2)->[t1]->[t2]
        less-general | map :: (a -> a) -> [a] -> [a]
        less-general | map :: (Char -> b) -> String -> [b]
        wrong        | map :: (a -> b) -> [b] -> [a]
        wrong        | map :: a -> b
        wrong        | not typable
        unreadable   | map :: (a -> Bol) -> [a] -> [Bol]
        unreadable   | map :: (a -> b
        unreadable   | mop :: a
        unreadable   | map :: (forall a. a -> a) -> [b] -> [b]",
    );
    expect(
        &["-e", "type Pair a = (a, a); data T = T; twin x = (x, x); x <+> y = [x, y]"],
        "
        principal    | twin :: a -> Pair a; (<+>) :: t -> t -> [t]
        less-general | twin :: T -> Pair T; (<+>) :: t -> t -> [t]
        wrong        | twin :: T -> Pair T; (<+>) :: s -> t -> [t]
        unreadable   | twin :: a -> Pair
        unreadable   | a -> (a, a)",
    );
}

#[test]
fn the_algorithm_chooses_the_type_system() {
    let (beyond, general) = ("g x = 1 : g (g 'c')", "f x = f 1");
    for (program, answer, milner, iterative) in [
        (beyond, "g :: a -> [Int]", "wrong", "principal"),
        (beyond, "g :: untypable", "principal", "wrong"),
        (general, "f :: Int -> a", "principal", "less-general"),
        (general, "f :: b -> a", "wrong", "principal"),
        ("f = [f]", "untypable", "principal", "unknown"),
    ] {
        assert_eq!(grade(&["-e", program, "-a", "milner"], answer), milner, "{answer}");
        assert_eq!(grade(&["-e", program, "-a", "iterative"], answer), iterative, "{answer}");
    }
    assert_eq!(grade(&["-e", "f = [f]"], "untypable"), "principal");
    assert_eq!(grade(&["-e", beyond, "--max-iterations", "1"], "untypable"), "unknown");
}

#[test]
fn a_context_must_give_what_is_needed_and_no_more() {
    expect(
        &["--syntax", "haskell2010", "-e", "least xs y = minimum xs == y + 0 && null (xs ++ [])"],
        "
        principal    | least :: (Ord a, Num a) => [a] -> a -> Bool
        principal    | least :: (Num t, Eq t, Ord t) => [t] -> t -> Bool
        less-general | least :: Real a => [a] -> a -> Bool
        less-general | least :: [Double] -> Double -> Bool
        wrong        | least :: (Eq a, Num a) => [a] -> a -> Bool
        wrong        | least :: [Char] -> Char -> Bool",
    );
    assert_eq!(grade(&["-e", "same x = x"], "Eq a => a -> a"), "less-general");
    assert_eq!(grade(&["-e", "same x = x", "--syntax", "haskell"], "Eq a => a -> a"), "unreadable");
}

#[test]
fn each_lecture_has_its_own_spelling() {
    for (lecture, program, principal, instance) in [
        ("rekonstruktion", "λf:Y. λa:X. f (f a)", "(X → X) → X → X", "(Nat → Nat) → Nat → Nat"),
        ("polymorphie", "λg. let f = (λy. g y) in f 5", "(int → β) → β", "(int → bool) → bool"),
        ("inferieren", "fn x => x : []", "α → list α", "int → list int"),
    ] {
        let question = ["--notation", lecture, "-e", program];
        assert_eq!(grade(&question, principal), "principal", "{lecture}");
        assert_eq!(grade(&question, instance), "less-general", "{lecture}");
    }
}

#[test]
fn standard_ml_has_its_own_types() {
    let program = "datatype 'a tree = Leaf | Node of 'a * 'a tree  type 'a two = 'a * 'a
        fun twin x = (x, x)  fun same x y = x = y  fun one x = Node (x, Leaf)";
    expect(
        &["--syntax", "sml", "-e", program],
        "
        principal    | val twin : 'b -> 'b two
        principal    | one : 'a -> 'a tree; same : ''a -> ''a -> bool
        less-general | twin : ''a -> ''a * ''a
        less-general | same : int list -> int list -> bool
        wrong        | same : 'a -> 'a -> bool
        wrong        | same : real -> real -> bool
        unreadable   | one : 'a -> 'a bush",
    );
}

#[test]
fn the_reason_is_given_and_the_solution_is_not() {
    let ask = |answer, more: &[&str]| {
        let arguments =
            [&["check", "-e", MAP, "--format", "json", "--answer", answer], more].concat();
        typebench(&arguments).json()[0]["results"][0].clone()
    };
    let instance = "(x -> Int) -> [x] -> [Int]";
    assert_eq!(ask(instance, &[])["substitution"], json!({"a": "Int"}));
    assert_eq!(ask(instance, &["--reveal"])["solution"], "map :: (x -> a) -> [x] -> [a]");
    for (answer, reason, parts) in [
        ("(a -> b) -> Maybe a -> c", "clash", json!(["Maybe a"])),
        ("(a -> b) -> c -> d", "too-general", json!(["c"])),
        ("(a -> b) -> [c] -> d", "unequal", json!(["a", "c"])),
    ] {
        let result = ask(answer, &[]);
        assert_eq!((&result["reason"], &result["parts"]), (&json!(reason), &parts));
        assert!(!result.to_string().contains("[b]"), "{result}");
    }
}

/// GHC takes `Integer -> Integer` for the last three programs, and none of the other signatures.
#[test]
fn integer_is_not_int() {
    for (program, answer, expected) in [
        ("f xs = length xs", "[a] -> Integer", "wrong"),
        ("f x = x", "Int -> Integer", "wrong"),
        ("f x = (x :: Integer)", "Int -> Integer", "wrong"),
        ("f x = (x :: Integer)", "Integer -> Integer", "principal"),
        ("f x = x + 1", "Integer -> Integer", "less-general"),
        ("f x = x", "Integer -> Integer", "less-general"),
    ] {
        assert_eq!(grade(&["-e", program], answer), expected, "{answer} for {program}");
    }
    for chosen in [["--syntax", "haskell"], ["--notation", "sabel-2020"]] {
        let question = ["check", "-e", "f xs = length xs", "--answer", "[a] -> Integer"];
        let run = typebench(&[&question[..], &chosen].concat());
        assert!(run.status == 0 && run.err.contains("is read as `Int`"), "{}", run.err);
    }
}

#[test]
fn feedback_speaks_of_the_answer_in_its_own_language() {
    for (syntax, program, answer, expected) in [
        ("haskell", "f n x = n + 1", "Int -> Int -> Int", "`Int` in parameter 2 could be a type"),
        (
            "haskell",
            "k x y = x",
            "t -> t -> t",
            "`t` in parameter 2 could be a variable of its own",
        ),
        ("sml", "fun eq x y = x = y", "'a -> 'a -> bool", "needs `'a` to be an equality type"),
        ("sml", "fun id x = x", "''a -> 'b", "`''a` in parameter 1 and `'b` in the result"),
        (
            "sml",
            "fun eq (x, y) = x = y",
            "''a list * ''a list -> bool",
            "`''a list` in parameter 1",
        ),
    ] {
        let said = typebench(&["check", "--syntax", syntax, "-e", program, "--answer", answer]).out;
        assert!(said.contains(expected), "{said}");
    }
}

#[test]
fn one_note_says_what_haskell_makes_of_an_answer() {
    for (program, answer, expected) in [
        ("f x = x + 1", "Int -> Int", "its grade is `less-general`"),
        ("same = id == id", "Bool", "it has no type"),
    ] {
        let notes = typebench(&["check", "-e", program, "--answer", answer]).err;
        assert!(notes.contains(expected) && notes.matches("note:").count() == 1, "{notes}");
    }
}

/// The law that defines a principal type, with the type checker as the witness.
#[test]
fn an_answer_is_correct_exactly_if_it_can_be_the_signature() {
    use typebench_algorithms::{Algorithm, Iterative, Options, Problem, Verdict};
    use typebench_explain::{Check, Grade};
    use typebench_language::syntax::{ParseOptions, Source, parse_haskell};

    let infer = |text: &str| {
        Iterative.infer(&Problem::new(&parse_haskell(text).unwrap(), &Options::default()))
    };
    let terms = [
        "f x = x",
        "f x = [x]",
        "f x = x + 1",
        "f x = \\y -> x",
        "f x y = y",
        "f x y = [x, y]",
        "f x y = (y, x)",
        "f x = (x, x)",
        "f x = bot",
        "f g x = g x",
        "f g x = g (g x)",
        "f g x y = g y x",
        "f g h x = g (h x)",
        "f g h x = g x (h x)",
        "f g = g 1",
        "f = reverse",
    ];
    let typed = |text: &str| (infer(text).types().next().unwrap().1.to_string(), text.to_owned());
    let (terms, mut seen) = (terms.map(typed), Vec::new());
    for ((own, text), (other, _)) in
        terms.iter().flat_map(|it| terms.iter().map(move |to| (it, to)))
    {
        let (source, answer) = (Source::new("", text.as_str()), format!("f :: {other}"));
        let (reading, options) = (ParseOptions::default(), Options::default());
        let grade = Check::of_types(&source, &reading, &options, None, &[&answer]).unwrap().grade();
        let expected = match infer(&format!("{answer}\n{text}")).verdict {
            Verdict::Typed if own == other => Grade::Principal,
            Verdict::Typed => Grade::LessGeneral,
            _ => Grade::Wrong,
        };
        assert_eq!(grade, expected, "{answer} for {text}");
        seen.push(grade);
    }
    assert!(
        [Grade::Principal, Grade::LessGeneral, Grade::Wrong].iter().all(|it| seen.contains(it))
    );
}
