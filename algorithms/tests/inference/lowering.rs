//! The tests of the prelude and of lowering that need an algorithm.

use typebench_algorithms::{Algorithm, Milner, Options, Problem, RankN, Verdict};
use typebench_language::syntax::{ParseOptions, Source, parse, parse_haskell, prelude_text};
use typebench_language::{BinderKind, Program};

/// A program that uses every name of the prelude, with their definitions.
fn whole_prelude() -> Program {
    let signatures = prelude_text().lines().filter_map(|line| line.split_once(" :: "));
    let text: String = signatures.map(|(name, _)| format!("_ = {name}\n")).collect();
    let mut options = ParseOptions::default();
    options.link_prelude = true;
    parse(&Source::new("all.hs", text), &options).unwrap().program
}

#[test]
fn every_definition_of_the_prelude_has_its_signature() {
    let program = whole_prelude();
    let outcome = Milner.infer(&Problem::new(&program, &Options::default()));
    let failed = outcome.definitions.iter().filter(|result| result.status.scheme().is_none());
    assert_eq!(failed.map(|result| program.name(result.binder)).collect::<Vec<_>>(), [""; 0]);
    let signed =
        program.definitions().iter().filter(|it| program.binder(it.binder).annotation.is_some());
    assert!(signed.count() > 100);
}

#[test]
fn the_names_without_definitions_are_the_listed_primitives() {
    let program = whole_prelude();
    let primitives = program.binders().filter(|&id| program.binder(id).kind == BinderKind::Prelude);
    let mut primitives: Vec<_> = primitives.map(|id| program.name(id)).collect();
    let mut comment = prelude_text().lines().skip_while(|line| !line.contains("The primitives"));
    let mut listed: Vec<_> = comment.nth(1).unwrap().split_whitespace().skip(1).collect();
    primitives.sort();
    listed.sort();
    assert_eq!(primitives, listed);
}

/// Programs with the type of `f` that GHC 9.0.2 gives without the monomorphism restriction, or
/// with `None` if it reports a type error.
const TYPED_BY_GHC: &[(&str, Option<&str>)] = &[
    // What is never reached must still have the type of the rest.
    ("f x = 'a'\nf y = ()", None),
    ("f | otherwise = 'a' | True = ()", None),
    ("f | let x = () = 'a' | otherwise = ()", None),
    ("f x | otherwise = 'a'\nf x = ()", None),
    ("f = () where _ = not 'a'", None),
    ("f = () where (True, ()) = ('a', ())", None),
    // Falling through shares the types of the result and of what is matched.
    ("f x | x = []\nf _ = ['c']", Some("Bool -> [Char]")),
    ("f x | x, x = (undefined, 'c')\nf _ = (True, undefined)", Some("Bool -> (Bool, Char)")),
    ("f x | x = 'a'\nf _ = ()", None),
    ("f = let xs = [] in case xs of { True : _ | False -> (); 'c' : _ -> () }", None),
    ("f x y | y = x\nf y x = y", Some("a -> Bool -> a")),
    // Patterns bind one type, and `let` binds many.
    ("f | g <- id = (g 'a', g True)", None),
    ("f | let g = id = (g 'a', g True)", Some("(Char, Bool)")),
    ("f = [(g 'a', g True) | g <- [id]]", None),
    ("f = [(g 'a', g True) | let g = id]", Some("[(Char, Bool)]")),
    ("(g, h) = (id, [])\nf = (g 'a', g True, h)", Some("(Char, Bool, [a])")),
    ("f x = (g, h) where (g, h) = x", Some("(a, b) -> (a, b)")),
    // A pattern binding is one node of the dependency graph, and a signature cuts its cycles.
    ("(g, f) = (id, (g 'a', g True))", None),
    ("g :: a -> a\n(g, f) = (id, (g 'a', g True))", Some("(Char, Bool)")),
    ("f g = (() `g`)", Some("(() -> a -> b) -> a -> b")),
    ("f = (True `not`)", None),
    ("f ~(x, _) y@[_] = x : y", Some("(a, b) -> [a] -> [a]")),
    ("data T a b = T { x :: a, y :: b }\nf r = r { x = () }", Some("T a b -> T () b")),
    ("data T a = A { x :: a } | B { x :: a, y :: a }\nf r = r { x = () }", Some("T () -> T ()")),
    ("data T a = A { x :: a } | B { y :: a }\nf r = r { x = () }", Some("T a -> T ()")),
    ("data T a = T { x :: a }\nf = (x, T {})", Some("(T a -> a, T b)")),
    ("data Bool = True\nf = if True then () else ()", None),
];

fn type_of_f(algorithm: &dyn Algorithm, text: &str) -> Option<String> {
    let program = parse_haskell(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
    let outcome = algorithm.infer(&Problem::new(&program, &Options::default()));
    assert!(outcome.verdict.is_decided(), "{text}");
    let f = outcome.types().find(|&(binder, _)| program.name(binder) == "f");
    f.filter(|_| outcome.verdict == Verdict::Typed).map(|(_, scheme)| scheme.to_string())
}

#[test]
fn lowering_keeps_the_types_that_ghc_gives() {
    for &(text, expected) in TYPED_BY_GHC {
        assert_eq!(type_of_f(&Milner, text).as_deref(), expected, "{text}");
        let higher = format!("{text}\nunused (x :: forall a. a) = x");
        assert_eq!(type_of_f(&RankN, &higher).as_deref(), expected, "{higher}");
    }
}

#[test]
fn a_polymorphic_parameter_stays_polymorphic_across_clauses() {
    let text = "f :: (forall a. a -> a) -> [Bool] -> (Char, Bool)\n\
                f g (x : _) | g x = (g 'a', x)\n\
                f h _ = (h 'b', h True)";
    let expected = "(forall a. a -> a) -> [Bool] -> (Char, Bool)";
    assert_eq!(type_of_f(&RankN, text).as_deref(), Some(expected));
}
