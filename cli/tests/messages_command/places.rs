//! Where an error is shown, with and without `-a`.

use crate::{check, infer, underlined};

#[test]
fn thirty_beginners_mistakes_are_shown_where_they_were_made() {
    let cases: Vec<_> = include_str!("mistakes.txt").split("\n== ").skip(1).collect();
    assert_eq!(cases.len(), 30);
    for case in cases {
        let (program, expectations) =
            case.split_once('\n').unwrap().1.split_once("-- at ").unwrap();
        let mut expectations = expectations.trim_end().split("\n-- says ");
        let (place, text) = expectations.next().unwrap().split_once(' ').unwrap();
        let run = infer(program, &[]);
        assert_eq!(underlined(program, &run.err), (place.into(), text.into()), "{}", run.err);
        expectations.for_each(|words| assert!(run.err.contains(words), "{words}\n{}", run.err));
        assert_eq!(run.err.matches("error:").count(), 1, "{}", run.err);
    }
}

#[test]
fn nothing_that_lowering_invented_is_shown() {
    let record = "data P = P { age :: Int }\n";
    let cases = [
        ("f 0 True = 1\nf «[]» _ = 2", "pattern has type `[a]`, but must match `Int`"),
        ("f x y | x = 1\nf _ [] = 2\nf «'c'» _ = 3", "but must match `Bool`"),
        ("f x | x > 0, x < 9 = 1\n    | otherwise = «'c'»", "an earlier branch has `Int`"),
        ("f m = case m of { Just x | x -> 1; «[]» -> 2 }", "must match `Maybe Bool`"),
        ("f = if «'c'» then 1 else 2", "a condition must be `Bool`"),
        ("f = [x | x <- \"a\", «x»]", "a condition must be `Bool`"),
        ("f = [x | «Just x» <- \"a\"]", "must match `Char`"),
        ("f = 1 + «[x | x <- \"a\"]»", "this has type `[Char]`"),
        ("f :: [Int]\nf = [«x» | x <- \"a\"]", "must be `Int`"),
        ("f = 1 + «[1, 2]»", "this has type `[Int]`"),
        ("f = «[1, 2] 3»", "`[1, 2]` takes no arguments"),
        ("f x = «(x + 1) 3»", "`x + 1` takes no arguments"),
        ("f = [1 .. «'a' == 'b'»]", "must be `Int`"),
        ("f = - «True»", "of `-` must be `Int`"),
        ("f = map (+ «True») []", "right operand of `+`"),
        ("f = not «(+ 1)»", "this has type `Int -> Int`"),
        ("f x@[] = «x» + 1", "left operand of `+`"),
        ("(a, b) = (1, not «a»)", "first argument of `not`"),
        ("x :: Int\n(«x», y) = (True, 1)", "the signature asks for `Int`"),
        ("f = let (a, b) = (1, 2) in not «b»", "this has type `Int`"),
        (&format!("{record}f = age «'c'»"), "first argument of `age` must be `P`"),
        (&format!("{record}f = P {{ age = «'c'» }}"), "must be `Int`"),
        (&format!("{record}f p = p {{ age = «'c'» }}"), "must be `Int`"),
        (&format!("{record}f = («not True») {{ age = 1 }}"), "must be `P`"),
    ];
    let invented =
        ["arg1", "rest1", "match1", "x1", "concatMap", "enumFrom", "negate", "`:`", "`("];
    for (program, words) in cases {
        let run = check(program, &[], &[words]);
        assert!(invented.iter().all(|name| !run.err.contains(name)), "{}", run.err);
    }
}

#[test]
fn arguments_are_counted() {
    let cases = [
        (
            "total xs = 1 + «foldr (+) xs»",
            "too few arguments: `foldr` takes 3 arguments, but got 2",
        ),
        ("total = foldr (+) «[1, 2]»", "too few arguments: `foldr` takes 3 arguments, but got 2"),
        ("f x y = «f x»", "too few arguments: `f` takes 2 arguments, but got 1"),
        ("f = «not True False»", "too many arguments: `not` takes 1 argument, but got 2"),
        ("f = «foldr (+) 0 [1] [2]»", "too many arguments: `foldr` takes 3 arguments, but got 4"),
        ("f = «Just 1 2»", "too many arguments: `Just` takes 1 argument, but got 2"),
        ("f = filter (\\x «y» -> x) []", "too many parameters"),
    ];
    for (program, words) in cases {
        check(program, &[], &[words]);
    }
}

#[test]
fn polymorphic_recursion_is_never_blamed() {
    let nested = "data N a = Z a | S (N (a, a))\n";
    for program in [
        "f (Z a) = 0\nf (S n) = f n + «True»",
        "f (Z a) [] = 0\nf (S n) (x:xs) = f n «x»",
        "f (Z a) [] = 0\nf (S n) (x:xs) = f n xs + f (S n) «x»",
        "f (Z a) = 0\nf (S n) = f n\ng = not («f (Z 1)»)",
    ] {
        check(&format!("{nested}{program}"), &[], &[]);
    }
}

#[test]
fn a_chosen_algorithm_keeps_its_own_place_and_so_does_json() {
    let program = "sumL :: [Int] -> Int\nsumL [] = []\nsumL (x:xs) = x + sumL xs\n";
    for algorithm in ["iterative", "semiunify", "milner", "w", "j", "m"] {
        let json = &infer(program, &["-a", algorithm, "--format", "json"]).json()[0];
        let place = underlined(program, &infer(program, &["-a", algorithm]).err).0;
        assert_eq!(place, format!("{}:{}", json["line"], json["column"]), "{algorithm}");
    }
    let json = infer(program, &["--format", "json"]);
    assert_eq!(json.out, infer(program, &["-a", "iterative", "--format", "json"]).out);
    assert_eq!(json.json()[0]["line"], 3);
}

#[test]
fn an_impredicative_instance_is_no_escape() {
    let poly = "poly :: (forall a. a -> a) -> Int\npoly f = f 1\n";
    for use_ in ["g = id poly", "g = [poly]", "g = poly $ id", "g h = h poly"] {
        let run = infer(&format!("{poly}{use_}"), &["-a", "rank-n"]);
        assert!(run.err.contains("predicativity") && !run.err.contains("escape"), "{}", run.err);
    }
}
