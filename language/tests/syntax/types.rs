//! Written types: signatures, types on their own, and equations.

use typebench_language::syntax::{parse_equations, parse_haskell, parse_type};
use typebench_language::{Annotation, Name, Node, Printer};

/// The signature of `f`, after some declarations.
fn signature(declarations: &str, written: &str) -> Annotation {
    let text = format!("{declarations}\nf :: {written}\nf = f");
    let program = parse_haskell(&text).unwrap_or_else(|error| panic!("{text}\n{error}"));
    let binder = program.binder(program.definition("f").unwrap().binder);
    program.annotation(binder.annotation.unwrap()).clone()
}

#[test]
fn signatures_are_expanded_and_keep_their_names() {
    for (declarations, written, expected, names) in [
        ("", "y -> x -> y", "a -> b -> a", "y x"),
        ("", "(->) ([] e) ((,) String ())", "[a] -> ([Char], ())", "e"),
        ("", "(Num n, Ord k, Eq n) => k -> n -> Integer", "a -> Int -> Int", "k"),
        ("", "Functor f => f x -> ShowS", "a b -> [Char] -> [Char]", "f x"),
        ("type Flip a b = (b, a)", "Flip x y", "(a, b)", "y x"),
        ("type Const a b = a", "(Const x) y", "a", "x"),
        ("type L = []\ntype Ap f a = f a", "Ap L x -> L x", "[a] -> [a]", "x"),
        ("data A f = A (B f)\ndata B f = B (f Int) (A f)", "A Maybe", "A Maybe", ""),
        ("", "x -> forall y. y -> x", "a -> b -> a", "x y"),
        ("", "(forall y. x -> y) -> x", "(forall a. b -> a) -> b", "y x"),
        ("", "forall x. x -> forall x. x", "a -> b", "x x"),
        ("type Id = forall i. i -> i", "Id -> Id", "(forall a. a -> a) -> b -> b", "i i"),
    ] {
        let annotation = signature(declarations, written);
        let found: Vec<_> = annotation.variables.iter().map(|name| name.as_str()).collect();
        assert_eq!(
            (annotation.scheme.to_string(), found.join(" ")),
            (expected.into(), names.into())
        );
    }
}

#[test]
fn a_file_s_own_types_are_not_the_built_in_ones() {
    let own = signature("data Bool = No | Yes", "Bool").scheme;
    assert_eq!(own.types().nodes(), [Node::Constant(Name::declared("Bool"))]);
    let built_in = signature("data Bool = No | Yes", "Prelude.Bool").scheme;
    assert_eq!(built_in.types().nodes(), [Node::Constant(Name::BOOL)]);
}

#[test]
fn synonyms_keep_their_sharing() {
    let doubling: String =
        (0..60).map(|i| format!("type T{} a = (T{i} a, T{i} a)\n", i + 1)).collect();
    let scheme = signature(&format!("type T0 a = a\n{doubling}"), "T60 a").scheme;
    assert_eq!(scheme.types().nodes().len(), 2 + 2 * 60);
}

#[test]
fn a_type_on_its_own_may_name_any_constructor() {
    for (text, rigid, expected, rank) in [
        ("Baum String -> Nat", false, "Baum [Char] -> Int", 0),
        ("∀ x, y. x → y", false, "a -> b", 1),
        ("x -> 'y * int", false, "a -> (b, Int)", 1),
        ("x -> x", true, "x -> x", 0),
        ("forall y. y -> x", true, "a -> x", 1),
        ("((forall a. a -> a) -> Int) -> Bool", false, "((forall a. a -> a) -> Int) -> Bool", 3),
    ] {
        let scheme = parse_type(text, rigid).unwrap();
        assert_eq!((scheme.to_string().as_str(), scheme.rank()), (expected, rank));
    }
    for text in ["", "a ->", "a b)", "Int Int", "forall a a"] {
        assert!(parse_type(text, false).is_err(), "{text}");
    }
}

#[test]
fn equations_share_their_variables() {
    for text in ["[d] = c, F d Nat = c -> a", "{ [d] ≐ c, F d int ≐ c → a }"] {
        let read = parse_equations(text).unwrap();
        let mut printer = Printer::new(&read.types);
        read.variables.iter().for_each(|(name, variable)| printer.name(*variable, name));
        let sides = read.equations.iter().flat_map(|&(left, right)| [left, right]);
        let sides: Vec<_> = sides.map(|side| printer.print(side)).collect();
        assert_eq!(sides, ["[d]", "c", "F d Int", "c -> a"]);
        assert_eq!(
            read.variables.iter().map(|(name, _)| name).collect::<Vec<_>>(),
            ["d", "c", "a"]
        );
    }
    for text in ["", "a", "a = b,", "a = b =", "{ a = b", "a = forall b. b"] {
        assert!(parse_equations(text).is_err(), "{text}");
    }
}
