//! Sessions through a pipe.

use crate::typebench;

#[test]
fn sessions_print_types_and_values() {
    let cases = [
        (":type map not\n:t (&&)", "map not :: [Bool] -> [Bool]\n(&&) :: Bool -> Bool -> Bool\n"),
        (
            "f x = x\nf 'a'\nlet y = 1\nlet y = 2 in y",
            "f :: a -> a\n'a' :: Char\ny :: Int\n2 :: Int\n",
        ),
        (
            "f x = 1\ng = f 0\nf x = 'b'\ng",
            "f :: a -> Int\ng :: Int\nf :: a -> Char\n'b' :: Char\n",
        ),
        ("data T = A | B\ndata T = B | C\n[B, C]\n:show", "[B,C] :: [T]\n  1 | data T = B | C\n"),
        (":{\np 0 = 1\np n = n * p (n - 1)\n:}\np 5", "p :: Int -> Int\n120 :: Int\n"),
        ("n :: [a] -> Int\nn [] = 0\nn _ = 1\n\nn \"a\"", "n :: [a] -> Int\n1 :: Int\n"),
        ("k x = case x of\n  [] -> 0\n  _ -> 1\nk []", "k :: [a] -> Int\n0 :: Int\n"),
        ("(1,\r\n 2)\r\n\r\n-- nothing\r\n", "(1,2) :: (Int, Int)\n"),
        ("f x = x\nf :: Int -> Int\n\n:t f", "f :: a -> a\nf :: Int -> Int\nf :: Int -> Int\n"),
        ("id :: Int -> Int\n\n1", "<function> :: Int -> Int\n1 :: Int\n"),
        ("it = 1\nit + 1", "it :: Int\n2 :: Int\n"),
        (":eval const 1 (True 2)\n:quit\n2", "1\n"),
    ];
    for (input, expected) in cases {
        let run = typebench(&["repl"], input);
        assert_eq!((run.out.as_str(), run.err.as_str(), run.status), (expected, "", 0), "{input}");
    }
}

#[test]
fn a_session_goes_on_after_a_mistake_without_repeating_it() {
    let cases = [
        ("x = )", "expected an expression"),
        ("lenght", "did you mean `length`?"),
        ("bad = 1 + True", "type error"),
        ("f :: Int\n", "`f` is not in scope"),
        (":tpye 1", "did you mean :type?"),
        (":eval", "needs an expression"),
        (":algorithm x", "no algorithm `x`"),
        (":reload", "no file is loaded"),
        (":load missing.hs", "missing.hs"),
    ];
    for (mistake, message) in cases {
        let run = typebench(&["repl"], &format!("a = 1\n{mistake}\nb = a\nb"));
        assert_eq!(run.out, "a :: Int\nb :: Int\n1 :: Int\n", "{mistake}");
        assert!(run.err.contains(message) && run.err.matches("error:").count() == 1, "{}", run.err);
    }
}

#[test]
fn a_definition_that_one_algorithm_rejects_is_there_for_the_next() {
    let input = "g x = 1 : g (g 'c')\n:algorithm iterative\n:t g\n:compare g";
    let run = typebench(&["repl", "-a", "milner"], input);
    assert!(run.err.contains("type error"));
    assert!(run.out.starts_with("g :: a -> [Int]\n── iterative-only"), "{}", run.out);
}

#[test]
fn a_clause_that_replaces_a_function_says_so() {
    let cases = [
        ("len [] = 0\nlen (x:xs) = 1 + len xs", "replaces the earlier definition of `len`"),
        ("p 0 = 1\nq = 2\np n = n * p (n - 1)", "replaces the earlier definition of `p`"),
        ("p n = n\np 0 = 1", "replaces the earlier definition of `p`"),
        ("s n | n < 0 = 1\ns n = 0", "replaces the earlier definition of `s`"),
        ("True <+> y = y\nFalse <+> _ = False", "replaces the earlier definition of `<+>`"),
        ("f x = 1; g = 2\nf x = 3", "no longer defined, as part of the replaced input: `g`"),
    ];
    for (input, note) in cases {
        let run = typebench(&["repl"], input);
        assert!(run.err.contains(note), "{input}: {}", run.err);
    }
    assert_eq!(typebench(&["repl"], "f 0 = 1\nf :: Int -> Int\n\ng [] = 0").err, "");
}

#[test]
fn errors_are_at_the_most_helpful_place_until_an_algorithm_is_chosen() {
    let mistake = ":t 1 + foldr (+) []";
    assert!(typebench(&["repl"], mistake).err.contains("too few arguments"));
    let chosen = [
        typebench(&["repl"], &format!(":a iterative\n{mistake}")),
        typebench(&["repl", "-a", "iterative"], mistake),
    ];
    for run in chosen {
        assert!(run.err.contains("type error") && !run.err.contains("too few"), "{}", run.err);
    }
}

#[test]
fn explain_prints_what_the_command_prints() {
    let program = "g x = x : g (g 'c')";
    let command = typebench(&["explain", "-e", program, "--only", "g"], "");
    let session = typebench(&["repl"], &format!("{program}\n:explain g"));
    assert!(command.out.contains("[Char] -> [[Char]]"));
    assert_eq!(session.out.replace("<session>", "<expression>"), command.out);
}

#[test]
fn a_loaded_file_is_continued_in_its_own_style() {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("plain.hs", "f x = x + 1"),
        ("with space.hs", "module M (f) where\n  f x = x + 1\n"),
        ("bird.lhs", "Text.\n\n> f x = x + 1\n\nMore text."),
        ("tex.lhs", "\\begin{code}\nf x = x + 1\n\\end{code}\n"),
        ("lecture.mml", "fun f x = x + 1"),
    ];
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        let run = typebench(&["repl"], &format!(":load {}\ny = f 1\nf y\n:r\n:t", path.display()));
        let expected = "f :: Int -> Int\ny :: Int\n3 :: Int\nf :: Int -> Int\nf :: Int -> Int\n";
        assert_eq!((run.out.as_str(), run.err.as_str()), (expected, ""), "{name}");
    }
}
