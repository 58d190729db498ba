//! An answer's grade comes from the question and that answer alone.

use std::fs;

use crate::grade;
use crate::process::typebench;

/// Each pair of the answers gets the grades that they have alone, also as `joined` into one text.
fn assert_independent(question: &[&str], answers: &[(&str, &str)], joined: &[&str]) {
    for &(answer, expected) in answers {
        assert_eq!(grade(question, answer), expected, "{answer}");
    }
    let pairs = answers.iter().flat_map(|one| answers.iter().map(move |other| [one, other]));
    for [one, other] in pairs.filter(|pair| pair[0] != pair[1]) {
        let texts: Vec<_> = joined.iter().map(|between| [one.0, other.0].join(between)).collect();
        let as_one = texts.iter().map(|text| vec!["--answer", text]);
        for given in as_one.chain([vec!["--answer", one.0, "--answer", other.0]]) {
            let run = typebench(&[&["check", "--format", "json"], question, &given].concat());
            let expected = [one.1, other.1];
            assert_eq!(run.status == 2, expected.contains(&"unreadable"), "{given:?}");
            if expected != ["unreadable"; 2] {
                let results = run.json()[0]["results"].clone();
                let grades = results.as_array().unwrap().iter().map(|it| it["answer"].clone());
                assert_eq!(grades.collect::<Vec<_>>(), expected, "{given:?}");
            }
        }
    }
}

#[test]
fn a_context_or_an_unreadable_answer_changes_no_other() {
    let answers = [
        ("f :: a -> a -> Bool", "principal"),
        ("f :: Eq a => a -> a -> Bool", "principal"),
        ("f :: Double -> Double -> Bool", "less-general"),
        ("f :: untypable", "wrong"),
        ("f :: a -> (a", "unreadable"),
        ("f :: a -> a -> bool", "unreadable"),
    ];
    assert_independent(&["-e", "f x y = x == y"], &answers, &["\n"]);
}

#[test]
fn a_line_of_words_is_not_joined_to_a_type() {
    let answers =
        [("a -> b", "principal"), ("Int -> b", "less-general"), ("perhaps", "unreadable")];
    assert_independent(&["--syntax", "haskell", "-e", "f x = undefined"], &answers, &["\n", "; "]);
}

#[test]
fn types_that_are_only_assumed_keep_their_kinds() {
    let answers = [
        ("f :: Box Int -> Box Int", "less-general"),
        ("f :: Bag -> Bag Int", "unreadable"),
        ("f :: Bag -> Bag", "unreadable"),
    ];
    assert_independent(&["--assume", "g :: Box a", "-e", "f x = const x g"], &answers, &[]);
}

#[test]
fn answers_on_several_files_are_independent() {
    let folder = tempfile::tempdir().unwrap();
    let main = folder.path().join("Main.hs");
    fs::write(folder.path().join("Shapes.hs"), "module Shapes where\ndata S = S\n").unwrap();
    fs::write(&main, "module Main where\nimport Shapes\nf x y = x == y\ng x = (x, S)\n").unwrap();
    let answers = [
        ("f :: Eq a => a -> a -> Bool", "principal"),
        ("g :: A -> (A, S)", "principal"),
        ("f :: a -> a -> Bool", "wrong"),
        ("g :: Missing", "unreadable"),
    ];
    assert_independent(&[main.to_str().unwrap()], &answers, &[]);
}

#[test]
fn whole_unifiers_are_graded_each_on_its_own() {
    let answers = [
        ("a = b", "principal"),
        ("b = a", "principal"),
        ("{a ↦ Int}", "wrong"),
        ("{a ↦ Bool}", "wrong"),
        ("no unifier", "wrong"),
        ("a = (", "unreadable"),
    ];
    assert_independent(&["--equations", "a = b"], &answers, &[]);
}

#[test]
fn bindings_of_different_variables_are_the_parts_of_one_substitution() {
    for [one, other] in [
        ["a = Int, c = Int", "b = Bool"],
        ["{a ↦ Int, c ↦ Int}", "{b ↦ Bool}"],
        ["σ = [a := Int] (because of the first)", "b = Bool, c = a."],
    ] {
        let equations = "a = Int, b = Bool, c = a";
        let run =
            typebench(&["check", "--equations", equations, "--answer", one, "--answer", other]);
        assert!(run.status == 0 && run.err.contains("parts of one substitution"), "{}", run.err);
    }
}

#[test]
fn a_note_names_another_reading_without_calling_the_answer_right() {
    for (question, answer, named) in [
        (["--equations", "a = b"], "no unifier", None),
        (["--equations", "X = Nat"], "{}", Some("--notation rekonstruktion")),
        (["-e", "g x = 1 : g (g 'c')"], "untypable", Some("-a milner")),
        (["-e", "f x = x + 1"], "a -> Bool", None),
        (["-e", "f x = x + 1"], "Int -> Int", Some("--syntax haskell2010")),
    ] {
        let notes = typebench(&[&["check", "--answer", answer], &question[..]].concat()).err;
        assert!(named.map_or(notes.is_empty(), |flag| notes.contains(flag)), "{answer}: {notes}");
        assert!(!notes.contains("right"), "{notes}");
    }
}
