//! The class-free reading does not pass for Haskell. Verdicts and types with classes are those of
//! GHC 9.0.2, and `.ci/advice` has GHC compile the advice.

use crate::process::{typebench, typebench_reading};

#[test]
fn a_note_names_haskell2010_where_it_gives_another_answer() {
    for (program, difference) in [
        ("same = id == id", "it has no type"),
        ("data T = T; s = show T", "it has no type"),
        ("data T = T (Int -> Int) deriving Eq; t = T id", "it has no type"),
        ("equal = (==)", "it has no type"),
        ("main = 'a'", "it has no type"),
        ("c = succ 'a'", "it has a type"),
        ("n = length (Just 1)", "it has a type"),
        ("map f = foldr ((:) . f) []; m = map not", "it is refused"),
        ("i = \\x. x", "it is refused"),
        (
            "f x = if x == 0 then 0 else f (length [x]) + 1",
            "its class is `more-general`, not `same`",
        ),
        ("has :: a -> [a] -> Bool; has y = any (== y)", "it has no type"),
        ("n :: Integer; n = length []", "it has no type"),
    ] {
        for command in [
            &["infer"][..],
            &["infer", "--format", "json"],
            &["compare"],
            &["explain"],
            &["verify"],
        ] {
            let said = typebench(&[command, &["-e", program]].concat()).err;
            let note = format!("with --syntax haskell2010 {difference}");
            assert!(said.contains(&note), "{command:?} {program}\n{said}");
        }
        for chosen in [["--syntax", "haskell"], ["--notation", "sabel-2020"]] {
            let said = typebench(&[&["infer", "-e", program][..], &chosen].concat()).err;
            assert!(!said.contains("with --syntax haskell2010"), "{program}\n{said}");
        }
    }
}

#[test]
fn the_size_of_a_program_does_not_silence_the_note() {
    let filler: String = (0..12_000).map(|n| format!("f{n} x = not (not x)\n")).collect();
    let run = typebench_reading(&["infer", "-"], (filler + "same = id == id\n").as_bytes());
    assert!(run.status == 0 && run.err.contains("haskell2010 it has no type"), "{}", run.err);
}

#[test]
fn a_note_names_haskell2010_where_a_written_type_was_changed() {
    for program in [
        "f :: Eq a => a -> Bool; f x = x == x",
        "f :: Num a => a -> a; f x = x",
        "f :: Integer -> Integer; f x = x",
        "data T = T Prelude.Integer; t = T",
        "type N = [Integer]; t = ()",
    ] {
        let run = typebench(&["infer", "-e", program]);
        assert!(run.status == 0 && run.err.contains("--syntax haskell2010 keeps"), "{program}");
    }
}

#[test]
fn nothing_is_said_where_haskell_agrees() {
    for program in
        ["f x = x + 1", "n = length \"a\"", "fun = 1; val = 2", "data Integer = I; i = I"]
    {
        let run = typebench(&["infer", "-e", program]);
        assert_eq!((run.status, &*run.err), (0, ""), "{program}");
    }
}

/// Each line of the table is a program, and after `⟹` the signature that GHC needs.
#[test]
fn advice_that_speaks_of_haskell_has_its_contexts_and_both_readings_take_it() {
    for line in include_str!("advice.txt").lines().filter(|line| !line.starts_with('#')) {
        let (program, signature) = line.split_once(" ⟹ ").unwrap();
        let said = typebench(&["infer", "-e", program]).err;
        assert!(said.contains("(as in Haskell)") && said.contains(signature), "{line}\n{said}");
        let compared = typebench(&["compare", "-e", program]).out;
        assert!(compared.contains(&format!("add: {signature}\n")), "{line}\n{compared}");
        let signed = format!("{program}; {signature}");
        for syntax in [&[][..], &["--syntax", "haskell2010"]] {
            let run = typebench(&[&["infer", "-a", "milner", "-e", &signed], syntax].concat());
            assert_eq!(run.status, 0, "{signed}\n{}", run.err);
        }
    }
}

#[test]
fn advice_does_not_speak_of_haskell_unless_haskell_agrees() {
    let nested = "data N a = Z a | S (N (a, a))";
    for (definition, switches) in [
        ("length (Z _) = 1; length (S n) = 2 * length n", &[][..]),
        ("f (Z _) = id == id; f (S n) = f n", &[]),
        ("f (Z x) = show x; f (S n) = f n", &["--syntax", "haskell"]),
    ] {
        let program = format!("{nested}; {definition}");
        let said = typebench(&[&["infer", "-e", &program], switches].concat()).err;
        assert!(said.contains("Milner typing rejects") && !said.contains("as in"), "{said}");
    }
}

#[test]
fn advice_uses_a_synonym_where_the_module_has_no_other_name() {
    let folder = tempfile::tempdir().unwrap();
    let library = "module Bag (Bag, one) where\ndata Rep a b = Rep a b\ntype Bag b = Rep Int b\none :: b -> Bag b\none = Rep 1\n";
    std::fs::write(folder.path().join("Bag.hs"), library).unwrap();
    let program = "import qualified Bag as B\ndata N a = Z a | S (N (a, a))\nf y (Z _) = [B.one [y]]\nf y (S n) = f y n\n";
    let run = typebench(&["infer", "-i", folder.path().to_str().unwrap(), "-e", program]);
    assert!(run.err.contains("f :: a -> N b -> [B.Bag [a]]"), "{}", run.err);
}

#[test]
fn text_of_another_syntax_gets_a_note_that_names_it() {
    for (program, syntax) in [
        ("fun double x = x + x", "sml"),
        ("val x = 1", "sml"),
        ("fun len [] = 0 | len (_ :: xs) = 1 + len xs", "sml"),
        ("datatype t = A | B\nfun f A = 1 | f B = 2", "sml"),
        ("(* doubles *)\nfun double x = x + x", "sml"),
        ("fun f [] = 0 | f (x :: xs) = unbound", "sml"),
        ("let rec f x = f x in f", "ml"),
        ("let rec f x = 1 in 2", "ml"),
        ("let f x = x + 1", "ml"),
        ("type t = A | B", "ml"),
        ("let f l = match l with [] -> 0 | _ -> 1", "ml"),
    ] {
        let said = typebench(&["infer", "-e", program]).err;
        assert!(said.contains(&format!("--syntax {syntax}")), "{program}\n{said}");
    }
    // ML reads this too, but nothing in it points there.
    assert!(!typebench(&["infer", "-e", "x = 1; y = 2; x = 3"]).err.contains("--syntax"));
}

#[test]
fn json_says_how_the_text_was_read() {
    for (arguments, reading) in [
        (&["-e", "f x = x"][..], "haskell"),
        (&["-e", "main = print 1"], "haskell2010"),
        (&["-e", "fn x => x", "--syntax", "ml"], "ml"),
        (&["-e", "λx. x", "--notation", "rekonstruktion"], "ml"),
        (&["-e", "fn x => x", "--syntax", "sml"], "sml"),
    ] {
        for command in ["infer", "compare"] {
            let run = typebench(&[&[command, "--format", "json"], arguments].concat());
            assert_eq!(run.json()[0]["reading"], reading);
        }
    }
}

#[test]
fn a_higher_rank_goes_to_rank_n_in_every_reading() {
    let program = "twice :: (forall t. [t] -> [t]) -> ([Int], String); twice k = (k [1], k \"a\")";
    for command in ["infer", "explain"] {
        assert_eq!(typebench(&[command, "-e", program]).status, 0);
        assert_eq!(typebench(&[command, "-e", program, "-a", "milner"]).status, 2);
    }
}

#[test]
fn types_are_compared_with_their_contexts() {
    for (first, other, relation) in [
        ("Eq a => a -> a", "a -> a", "less-general"),
        ("Eq a ⇒ a → a", "Ord b => [b] -> [b]", "more-general"),
        ("(Eq a, Ord a) => a", "Ord a => a", "equal"),
        ("Show a => a", "Eq a => a", "incomparable"),
        ("Num a => a", "Int", "more-general"),
        ("Num a => a", "Bool", "incomparable"),
        ("Fractional a => a", "Rational", "more-general"),
        ("Monad m => m a", "Functor f => f a", "less-general"),
        ("Eq a => a list", "int list", "more-general"),
        ("Integer", "Int", "incomparable"),
        ("Nat -> Integer", "Int -> Integer", "equal"),
        ("''a -> ''a", "'a -> 'a", "less-general"),
        ("''a * 'b -> ''a list", "Eq x => (x, y) -> [x]", "equal"),
        ("Eq b => (forall a. a -> a) -> b", "(forall a. a -> a) -> b", "less-general"),
    ] {
        let run = typebench(&["type", first, other, "--format", "json"]);
        assert_eq!(run.json()[0]["relation"], relation, "{first} against {other}");
    }
    assert!(typebench(&["type", "Eq a => a", "Tree"]).err.contains("`Tree`"));
    let of_rank_two = ["type", "Eq b => (forall a. a) -> b", "(forall a. a) -> Int"];
    assert!(typebench(&of_rank_two).err.contains("unsupported"));
}

#[test]
fn the_prompt_has_no_monomorphism_restriction() {
    let input = ":t (+)\nn = 1\n:t n\n:t let k = 1 in (k :: Int, k :: Double)\n:t (==)\n";
    let run = typebench_reading(&["repl", "--syntax", "haskell2010"], input.as_bytes());
    let types: Vec<_> = run.out.lines().filter_map(|it| Some(it.rsplit_once(" :: ")?.1)).collect();
    let ghci = [
        "Num a => a -> a -> a",
        "Num a => a",
        "Num a => a",
        "(Int, Double)",
        "Eq a => a -> a -> Bool",
    ];
    assert_eq!(types, ghci, "{}", run.err);

    let plain = typebench_reading(&["repl"], b"same = id == id\n:t (+)\n:t id\nequal = (==)\n");
    assert!(plain.out.contains("(+) :: Int -> Int -> Int\n"), "{}", plain.out);
    let notes: Vec<_> =
        plain.err.lines().filter_map(|it| Some(it.split_once("haskell2010 ")?.1)).collect();
    assert_eq!(notes, ["it has no type", "its type is `Num a => a -> a -> a`"]);
}

#[test]
fn the_prompt_says_once_how_an_input_was_read() {
    let input =
        "twice f = f . f\n:t twice\nfun double x = x + x\n:t fmap\nn :: Integer\nn = 1\n\nk = n\n";
    let said = typebench_reading(&["repl"], input.as_bytes()).err;
    for note in ["--syntax sml", "haskell2010 this can be typed", "`Integer` is read as `Int`"] {
        assert_eq!(said.matches(note).count(), 1, "{note}\n{said}");
    }
}

#[test]
fn advice_has_its_context_where_the_monomorphism_restriction_hides_it() {
    let program =
        "data P a = O a | T (P (a, a)); e = \\p -> case p of { O x -> show x; T q -> e q }";
    let said = typebench(&["infer", "-e", program]).err;
    assert!(said.contains("e :: Show a => P a -> [Char]"), "{said}");
}

#[test]
fn verify_counts_what_it_could_not_read() {
    let run = typebench(&["verify", "-e", "i x = x", "-e", "a = (", "-e", "b = )"]);
    assert!(
        run.status == 2 && run.out.contains("2 programs left out as unreadable"),
        "{}",
        run.out
    );
}
