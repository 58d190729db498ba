//! The answers are those of Peyton Jones et al. (2007), and of GHC with `DeepSubsumption`.

use typebench_algorithms::{Milner, RankN, relate};
use typebench_language::syntax::parse_type;

use crate::{answer, run};

#[test]
fn annotations_are_checked_bidirectionally() {
    let pair = "p :: (forall a. a -> a) -> (Int, Bool)\np f = (f 1, f True)\n";
    for (rest, expected) in [
        ("x = p id", "(Int, Bool)"),
        ("x = p (\\y -> y)", "(Int, Bool)"),
        ("x = p", "(forall a. a -> a) -> (Int, Bool)"),
        ("x = \\(g :: forall a. a -> a) -> p g", "(forall a. a -> a) -> (Int, Bool)"),
        ("x :: (forall a b. a -> b) -> (Int, Bool)\nx = p", "(forall a b. a -> b) -> (Int, Bool)"),
        (
            "x :: (forall a. [a] -> [a]) -> [Int] -> [Int]\nx g [] = g []\nx g l = seq (g \"\") (g l)",
            "(forall a. [a] -> [a]) -> [Int] -> [Int]",
        ),
        // Less polymorphic than the annotation asks.
        ("x = p not", "untypable"),
        ("x :: (Int -> Int) -> (Int, Bool)\nx = p", "untypable"),
        // The quantified variable would escape.
        ("x g = p g", "untypable"),
        ("x z = p (\\y -> z)", "untypable"),
        ("x :: (forall a. a -> b) -> b\nx g = g 1\ny = x id", "untypable"),
        // A variable stands for a monotype.
        ("x = [p]", "untypable"),
    ] {
        let text = format!("{pair}{rest}");
        assert_eq!(answer(&run(&RankN, &text)).rsplit("; ").next(), Some(expected), "{rest}");
        assert_eq!(answer(&run(&Milner, &text)), "unsupported");
    }
}

#[test]
fn subsumption_is_deep_and_contravariant() {
    for (first, second, expected) in [
        ("forall a b. a -> b -> b", "forall a. a -> forall b. b -> b", "equal"),
        ("(Int -> Int) -> Int", "(forall a. a -> a) -> Int", "more-general"),
        ("(forall a. a -> a) -> Int", "(forall a. [a] -> [a]) -> Int", "less-general"),
        ("(b -> b) -> Int", "(forall a. a -> a) -> Int", "more-general"),
        ("((forall a. a -> a) -> Int) -> Int", "((Int -> Int) -> Int) -> Int", "more-general"),
        ("(forall a. a -> a) -> Int", "(forall a. a -> Int) -> Int", "incomparable"),
    ] {
        let [first, second] = [first, second].map(|text| parse_type(text, false).unwrap());
        assert_eq!(relate(&first, &second).unwrap().as_str(), expected, "{first} and {second}");
    }
}

const KNOWN: &str = "u :: (forall a. a -> a) -> Int -> Int\nu f n = f n\n";

/// The type of the last definition, or the verdict.
fn last_answer(rest: &str) -> String {
    let answer = answer(&run(&RankN, &format!("{KNOWN}{rest}")));
    answer.rsplit("; ").next().unwrap_or_default().to_owned()
}

/// Programs, and whether GHC 9.0.2 accepts them.
const SUGAR: &[(&str, bool)] = &[
    ("p :: (forall a. a -> a) -> (Int, Bool); p f@g = (f 1, g True)", true),
    ("p :: (forall a. a -> a) -> (Int, Bool); p ~g = (g 1, g True)", true),
    ("p (f@g :: forall a. a -> a) = (f 1, g True)", true),
    ("p :: (forall a. [a]) -> ([Int], [Char]); p [] = ([], []); p v = (v, v)", true),
    ("p :: (forall a. [a]) -> [Char]; p [True] = []; p l@(1 : _) = l", true),
    ("p :: Int -> (forall a. [a]) -> ([Int], [Char]); p 0 [] = ([], []); p _ v = (v, v)", true),
    ("p :: Int -> (forall a. a -> a) -> Int; p 0 | False = \\g -> 1; p _ = \\g -> g g 1", true),
    (
        "p :: Int -> (forall a. a -> a) -> Int; p n | n > 0, 1 <- n = \\g -> 1 | True = \\g -> g g 1",
        true,
    ),
    (
        "p :: (forall a. a -> a) -> Int; p = case 1 of { n | n > 0 -> \\g -> n; _ -> \\g -> g g 1 }",
        true,
    ),
    ("p = case u of { f@g -> f id (g id 1) }", true),
    ("p | f@(~g) <- u = f id (g id 1)", true),
    ("p :: (forall a. a -> a) -> [Int]; p f = [g n | n <- f [1], f True, let g = f]", true),
    ("p :: (forall a. [a]) -> ([Int], [Char]); p ~(v@(_ : _)) = (v, v)", true),
    ("p = (`u` 3) id", true),
    ("p = (id `u`) 3", true),
    ("v :: Int -> (forall a. a -> a) -> Int; v n f = n; p = (3 `v`) id", true),
    // What is written out is inferred as it stands.
    ("p = (`u` 3) negate", false),
    ("p = \\x -> u x 3", false),
    ("p x@y = u x 3", false),
    ("p :: (forall a. a -> a) -> (Int, Bool); p f = case f of g -> (g 1, g True)", false),
    ("p :: (forall a. a -> a) -> (Int, Bool); p f | g@_ <- f = (g 1, g True)", false),
    ("p :: (forall a. [a]) -> (Int, Char); p (x : _) = (x, x)", false),
    ("p :: (forall a. a -> a) -> Int; p = let rest = \\g -> g g 1 in rest", false),
    ("p = case u of f@g -> f negate 1", false),
    ("f@g = u; p = f negate 1", false),
];

#[test]
fn sugar_has_the_verdict_that_ghc_gives_it() {
    for &(rest, is_typed) in SUGAR {
        assert_eq!(last_answer(rest) != "untypable", is_typed, "{rest}");
    }
}

#[test]
fn the_order_of_branches_does_not_matter() {
    let known = "m :: ((Int -> Int) -> Int) -> Int; m _ = 1\n\
                 p :: ((forall a. a -> a) -> Int) -> Int; p _ = 1\n";
    for (one, other, is_typed) in [("m", "p", false), ("undefined", "p", false), ("p", "p", true)] {
        for (yes, no) in [(one, other), (other, one)] {
            let answer = last_answer(&format!("{known}t = if True then {yes} else {no}"));
            assert_eq!(answer != "untypable", is_typed, "{yes} or {no}");
        }
    }
}

#[test]
fn an_impredicative_instantiation_is_not_an_escape() {
    for (rest, is_impredicative) in [
        ("r = u $ id", true),
        ("r = [u]", true),
        ("r = flip ($) id u", true),
        ("r = id (\\(g :: forall a. a -> a) -> g 1)", true),
        ("r g = u g", false),
        ("r z = u (\\y -> z)", false),
    ] {
        let outcome = run(&RankN, &format!("{KNOWN}{rest}"));
        let conflict = outcome.errors[0].conflict.as_ref().unwrap();
        assert_eq!(
            (conflict.impredicative, conflict.escapes),
            (is_impredicative, !is_impredicative),
            "{rest}"
        );
    }
}

#[test]
fn a_branch_is_blamed_with_its_own_type() {
    let text = "m :: ((Int -> Int) -> Int) -> Int; m _ = 1\n\
                p :: ((forall a. a -> a) -> Int) -> Int; p _ = 1\n\
                t = if True then m else p";
    let outcome = run(&RankN, text);
    let conflict = outcome.errors[0].conflict.as_ref().unwrap();
    assert_eq!(conflict.printer().print(conflict.expected.whole), "((Int -> Int) -> Int) -> Int");
}
