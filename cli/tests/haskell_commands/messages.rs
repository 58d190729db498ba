//! Which reading a file gets, and what is said about classes.

use crate::process::typebench;

#[test]
fn the_class_free_reading_stays_the_default_for_what_it_reads() {
    let plain = typebench(&["infer", "-e", "f x = x + 1"]);
    assert_eq!((&*plain.out, &*plain.err), ("f :: Int -> Int\n", ""));
    let switched = typebench(&["infer", "-e", "f x = x + 1.5"]);
    assert_eq!(switched.out, "f :: Fractional a => a -> a\n");
    assert!(
        switched.err.lines().count() == 1 && switched.err.contains("1:11: read as haskell2010"),
        "{}",
        switched.err
    );
    assert_eq!(typebench(&["infer", "--syntax", "haskell", "-e", "f x = x + 1.5"]).status, 2);
    for command in ["infer", "compare"] {
        assert!(typebench(&[command, "-e", "c = succ 'a'"]).err.contains("--syntax haskell2010"));
        assert!(!typebench(&[command, "-e", "c = not 'a'"]).err.contains("haskell2010"));
    }
    assert_eq!(typebench(&["eval", "--syntax", "haskell2010", "-e", "1"]).status, 2);
}

#[test]
fn an_error_of_classes_says_what_is_missing_and_how_to_get_it() {
    for (program, status, words) in [
        ("f = 'a' + 1", 1, ["no instance for `Num Char`", "not a type of numbers"]),
        (
            "f = show [id]",
            1,
            ["`Show [a -> a]`, and so `Show (a -> a)`", "is an argument missing?"],
        ),
        ("f :: a -> a; f x = x + 1", 1, ["here `a` may be any type", "add `Num a`"]),
        ("data T = T; f = print T", 1, ["`print` needs `Show T`", "add `deriving Show`"]),
        ("mean xs = sum xs / length xs", 1, ["`Fractional Int`", "`fromIntegral`"]),
        ("data T = T deriving Ord", 1, ["`Eq T`", "add `deriving Eq`"]),
        ("s = show", 1, ["ambiguous", "monomorphism restriction"]),
        ("f x = let n = 1 in (n :: Int, n :: Double)", 1, ["`n` has only one type", "signature"]),
        ("main = 'a'", 1, ["`main` has type `Char`", "must be an action"]),
        ("main = do { s <- getLine; length s }", 1, ["this statement has type `Int`", "`return`"]),
        ("f = putStrLn getLine", 1, ["found `IO", "`x <- action`"]),
        (
            "data N f a = Z a | S (N f (f a)); s (Z x) = show x; s (S n) = s n",
            3,
            ["context grows", "Show (a (a b))"],
        ),
    ] {
        let run = typebench(&["infer", "--syntax", "haskell2010", "-e", program]);
        assert!(
            run.status == status && words.iter().all(|it| run.err.contains(it)),
            "{program}\n{}",
            run.err
        );
    }
}

#[test]
fn real_haskell_of_higher_rank_goes_to_rank_n_unless_another_is_chosen() {
    let program = "import Control.Monad.ST; n = runST (return 'a')";
    let run = typebench(&["infer", "-e", program]);
    assert!(run.out == "n :: Char\n" && run.err.contains("`rank-n` was used"), "{}", run.err);
    assert_eq!(typebench(&["infer", "-a", "iterative", "-e", program]).status, 2);
}

#[test]
fn the_working_shows_each_round_of_a_context() {
    let program = "f x y = print x >> f y [x]";
    let run = typebench(&["explain", "-e", program]);
    let rows: Vec<_> = run
        .out
        .split("Class contexts")
        .nth(1)
        .unwrap()
        .lines()
        .filter(|it| it.contains("=>"))
        .collect();
    assert!(
        rows[0].ends_with("Show a => a -> b -> IO c")
            && rows[1].ends_with("(Show a, Show b) => a -> b -> IO c"),
        "{rows:?}"
    );
}
