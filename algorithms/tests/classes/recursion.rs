//! Contexts under polymorphic recursion. GHC accepts each expected type as a signature.

use typebench_algorithms::{
    Algorithm, Iterative, Milner, Observer, Options, Problem, SemiUnify, Verdict,
};

use super::read;

const SHOWN: &str = "shown (Z x) = show x; shown (S n) = shown n";

#[test]
fn iteration_infers_what_only_a_signature_gives_milner() {
    for (text, expected) in [
        (format!("data N a = Z a | S (N (a, a)); {SHOWN}"), "Show a => N a -> [Char]"),
        (
            "f 0 x = show x; f n x = f (n - 1) [x]".into(),
            "(Eq a, Num a, Show b) => a -> b -> [Char]",
        ),
        ("f x y = x == x || f y [x]".into(), "(Eq a, Eq b) => a -> b -> Bool"),
        ("f x y z = x < x || f y z (x, x)".into(), "(Ord a, Ord b, Ord c) => a -> b -> c -> Bool"),
        ("f x = g x where g y = show y ++ g (y, x)".into(), "Show a => a -> [Char]"),
        ("f x = show x ++ g [x]; g y = f (Just y)".into(), "Show a => a -> [Char]"),
    ] {
        let program = read(&text).unwrap();
        let problem = Problem::new(&program, &Options::default());
        assert_eq!(Milner.infer(&problem).verdict, Verdict::Untypable, "{text}");
        for algorithm in [&Iterative as &dyn Algorithm, &SemiUnify] {
            let found = algorithm.infer(&problem).types().next().map(|it| it.1.to_string());
            assert_eq!(found.as_deref(), Some(expected), "{text}");
        }
    }
}

#[test]
fn a_context_is_stable_in_its_second_round() {
    let program = read(&format!("data N a = Z a | S (N (a, a)); {SHOWN}")).unwrap();
    let mut observer = Observer::certifying();
    Iterative.observe(&Problem::new(&program, &Options::default()), &mut observer);
    let rounds: Vec<_> =
        observer.context_rounds().iter().map(|it| (it.number, it.after.to_string())).collect();
    assert_eq!(rounds, [1, 2].map(|number| (number, "Show a => N a -> [Char]".to_owned())));
}

#[test]
fn a_context_that_grows_for_ever_is_named_as_the_cause() {
    let program = read(&format!("data N f a = Z a | S (N f (f a)); {SHOWN}")).unwrap();
    let outcome = Iterative.infer(&Problem::new(&program, &Options::default()));
    assert_eq!(outcome.verdict, Verdict::Unknown);
    let (undecided, last) =
        (&outcome.undecided[0], outcome.undecided[0].assumptions[0].1.to_string());
    assert!(undecided.is_context && last.contains("Show (a (a b))"), "{last}");
}

#[test]
fn a_recursive_use_needs_its_instance() {
    let program = read("f x = show x ++ f id").unwrap();
    let outcome = Iterative.infer(&Problem::new(&program, &Options::default()));
    assert_eq!(outcome.errors[0].reason.as_str(), "instance");
}

#[test]
fn what_milner_types_is_not_lost_to_an_ambiguity() {
    let program = read("f (x : xs) = show x ++ f []").unwrap();
    let problem = Problem::new(&program, &Options::default());
    for algorithm in [&Milner as &dyn Algorithm, &Iterative, &SemiUnify] {
        let found = algorithm.infer(&problem).types().next().map(|it| it.1.to_string());
        assert_eq!(found.as_deref(), Some("Show a => [a] -> [Char]"));
    }
}

#[test]
fn only_the_groups_that_need_it_get_monomorphic_recursion() {
    for (text, expected) in [
        ("f x = f (show x); g = f (let h y = g in g)", &["[Char] -> a", "a"][..]),
        (
            "f x = f (show x); k x = k 'c'; g y = k (f undefined)",
            &["[Char] -> a", "a -> b", "a -> b"],
        ),
    ] {
        let program = read(text).unwrap();
        let problem = Problem::new(&program, &Options::default());
        for algorithm in [&Iterative as &dyn Algorithm, &SemiUnify] {
            let found: Vec<_> =
                algorithm.infer(&problem).types().map(|it| it.1.to_string()).collect();
            assert_eq!(found, expected, "{text}");
        }
    }
}

/// Each link fails until the one before is mended, and the groups beside the chain stay general.
#[test]
fn every_link_of_a_chain_gets_the_recursion_that_it_needs() {
    let start = "data N a = Z a | S (N (a, a)); k = 1; free x = free 'c'; f0 x = \"\"";
    for (link, expected) in [
        ("f# (x : xs) = show x ++ f# [] ++ f@ (x : xs)", "Show a => [a] -> [Char]"),
        ("f# (x : xs) = show x ++ f# [] ++ f@ (x : xs) ++ show k", "Show a => [a] -> [Char]"),
        ("f# y = g y ++ f@ y where g (x : xs) = show x ++ g []", "Show a => [a] -> [Char]"),
        ("p# x = p# (show x); f# y = p# undefined ++ f@ y", "a -> [Char]"),
        (
            "s# (Z x) = f@ [x]; s# (S n) = s# n; f# (x : xs) = show x ++ f# [] ++ s# (Z x)",
            "Show a => [a] -> [Char]",
        ),
    ] {
        let link = |n: usize| link.replace('#', &n.to_string()).replace('@', &(n - 1).to_string());
        let links: Vec<_> = (1..=50).map(link).collect();
        let program = read(&format!("{start}\n{}", links.join("\n"))).unwrap();
        let outcome = Iterative.infer(&Problem::new(&program, &Options::default()));
        let type_of =
            |name| outcome.types().find(|it| program.name(it.0) == name).unwrap().1.to_string();
        assert_eq!(outcome.verdict, Verdict::Typed, "{}", links[0]);
        assert_eq!([type_of("f50"), type_of("free")], [expected, "a -> b"], "{}", links[0]);
    }
}

/// Until the last link is mended `k` is blocked, and so are its users: no single step shows progress.
#[test]
fn a_chain_is_mended_behind_a_restricted_name() {
    let text = "k = 1; f (x : xs) = show x ++ f [] ++ show k; g (x : xs) = g (show x) ++ f [x]\n\
        h (x : xs) = show x ++ h [] ++ g [True] ++ g [k]";
    let program = read(text).unwrap();
    let outcome = Iterative.infer(&Problem::new(&program, &Options::default()));
    let found: Vec<_> = outcome.types().map(|it| it.1.to_string()).collect();
    assert_eq!(found, [&["Integer"][..], &["Show a => [a] -> [Char]"; 3]].concat());
}
