//! Texts that the Haskell 2010 report, GHC 9 and the lectures' slides read differently.

use typebench_language::print;
use typebench_language::syntax::{
    NoteKind, ParseOptions, Parsed, Source, SyntaxError, parse, synonyms_in,
};

const BOTH: [&str; 2] = ["haskell", "haskell2010"];

fn read(syntax: &str, text: &str) -> Result<Parsed, SyntaxError> {
    parse(&Source::new("case.hs", text), &ParseOptions::default().with_syntax(syntax).unwrap())
}

/// Checks that `text` means what `plain` does, and has this one note at a `@` or `~`.
fn check(syntax: &str, text: &str, plain: &str, note: Option<NoteKind>) {
    let [parsed, expected] =
        [text, plain].map(|it| read(syntax, it).unwrap_or_else(|error| panic!("{it}: {error}")));
    assert_eq!(print::canonical(&parsed.program), print::canonical(&expected.program), "{text}");
    let kinds: Vec<_> = parsed.notes.iter().map(|it| it.kind).collect();
    assert_eq!(kinds, Vec::from_iter(note), "{syntax}: {text}");
    assert!(parsed.notes.iter().all(|it| matches!(&text[it.span.range()], "@" | "~")), "{text}");
    assert!(expected.notes.is_empty(), "{plain}");
}

#[test]
fn a_spaced_pattern_of_the_report_is_read_with_a_note() {
    for (text, plain) in [
        ("f xs @ (x : _) = x", "f xs@(x : _) = x"),
        ("f (xs @ (x : _)) = x", "f xs@(x : _) = x"),
        ("f xs@ (x : _) = x", "f xs@(x : _) = x"),
        ("f xs @(x : _) = x", "f xs@(x : _) = x"),
        ("f m @Nothing = m", "f m@Nothing = m"),
        ("xs@ (x : _) = \"ab\"", "xs@(x : _) = \"ab\""),
        ("f = \\xs @ (x : _) -> x", "f = \\xs@(x : _) -> x"),
        ("f y = case y of xs @ (x : _) -> x", "f y = case y of xs@(x : _) -> x"),
        ("f y = [x | xs @ (x : _) <- y]", "f y = [x | xs@(x : _) <- y]"),
        ("f p@ ~(a, b) = a", "f p@(~(a, b)) = a"),
        ("f p @ ~ (a, b) = a", "f p@(~(a, b)) = a"),
        ("f x ~ (a, b) = a", "f x ~(a, b) = a"),
        ("f (~ (a, b)) = a", "f ~(a, b) = a"),
    ] {
        BOTH.iter().for_each(|syntax| check(syntax, text, plain, Some(NoteKind::SpacedPattern)));
    }
}

#[test]
fn a_left_hand_side_with_two_readings_says_which_it_got() {
    let (pattern, operator) = (NoteKind::PatternNotOperator, NoteKind::OperatorNotPattern);
    for (text, as_report, as_ghc) in [
        ("f ~ (a, b) = a", "f ~(a, b) = a", "(~) f (a, b) = a"),
        ("x~y = y", "x ~y = y", "(~) x y = y"),
        ("a @ (x : _) = \"ab\"", "a@(x : _) = \"ab\"", "(@) a (x : _) = \"ab\""),
        ("g = () where x ~ y = y", "g = () where x ~y = y", "g = () where (~) x y = y"),
    ] {
        check("haskell", text, as_report, Some(pattern));
        check("haskell2010", text, as_ghc, Some(operator));
    }
    for (text, plain) in [
        ("f ~ (a, b) = a; g = f", "f ~(a, b) = a; g = f"),
        ("a @ (x : _) = \"ab\"; g = x", "a@(x : _) = \"ab\"; g = x"),
    ] {
        check("haskell2010", text, plain, Some(pattern));
    }
    check("haskell2010", "() ~ y = y", "(~) () y = y", None);
}

#[test]
fn the_declarations_of_a_program_with_spaced_patterns_can_be_asked_for() {
    let source = Source::new("case.hs", "type Flag = Bool; f xs @ (x : _) = x");
    let without = Source::new("case.hs", "f = ()");
    assert_eq!(synonyms_in(&source, "Main").len(), synonyms_in(&without, "Main").len() + 1);
}

#[test]
fn an_error_is_that_of_the_reading_that_was_meant() {
    for (text, place, message) in [
        ("f xs @ (x : _) = y", "y", "not in scope"),
        ("x @ y = y; f = () @ z", "z", "not in scope"),
        ("f a b = a @ b", "@", "not in scope"),
        ("x @ y = y; g = () @ (); f xs @ (x : _) = x", "@", "no space"),
        ("f = show @Int", "@", "TypeApplications"),
        ("ä′ = 2", "′", "prime"),
    ] {
        let error = read("haskell2010", text).err().unwrap_or_else(|| panic!("accepted: {text}"));
        let found = &text[error.span.range()];
        assert!(found == place && error.to_string().contains(message), "{text}: {error}");
    }
}

#[test]
fn the_class_free_reading_keeps_the_spellings_of_slides() {
    check("haskell", "f = True --→ a remark", "f = True", None);
    check("haskell", "f x′ = x′", "f x = x", None);
}

#[test]
fn extensions_that_change_a_verdict_apply_in_both_readings() {
    for syntax in BOTH {
        let flag = "{-# OPTIONS_GHC -fglasgow-exts #-}";
        check(syntax, &format!("{flag} g = (True `id`)"), "g = id True", None);
        let strict = "{-# LANGUAGE Strict #-} data T = T { a :: Int }; x = T {}";
        assert!(read(syntax, strict).is_err_and(|it| it.to_string().contains("strict field")));
    }
}
