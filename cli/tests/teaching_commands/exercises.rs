use std::collections::HashSet;
use std::fs;

use typebench_language::Lecture;

use crate::grade;
use crate::process::typebench;

#[test]
fn every_solution_is_principal_in_every_notation() {
    let notations = Lecture::ALL.iter().map(|lecture| vec!["--notation", lecture.as_str()]);
    let difficulties = ["easy", "medium", "hard"].into_iter().cycle();
    for (notation, difficulty) in notations.chain([vec![]]).zip(difficulties) {
        let arguments =
            ["exercises", "--count", "3", "--difficulty", difficulty, "--format", "json"];
        let sheet = &typebench(&[&arguments, &notation[..]].concat()).json()[0];
        let mut texts = HashSet::new();
        for exercise in sheet["exercises"].as_array().unwrap() {
            let mut question = Vec::new();
            for (field, flag) in [
                ("equations", "--equations"),
                ("program", "-e"),
                ("algorithm", "-a"),
                ("notation", "--notation"),
            ] {
                question
                    .extend(exercise[field].as_str().into_iter().flat_map(|value| [flag, value]));
            }
            texts.insert(question[1]);
            for answer in exercise["answers"].as_array().unwrap() {
                assert_eq!(grade(&question, answer.as_str().unwrap()), "principal", "{exercise}");
            }
        }
        assert_eq!(texts.len(), 12, "{notation:?}");
    }
}

#[test]
fn three_questions_on_signatures_have_the_three_answers() {
    let run = typebench(&["exercises", "--kinds", "signature", "--count", "3", "--format", "json"]);
    let (sheet, mut classes) = (&run.json()[0], HashSet::new());
    for exercise in sheet["exercises"].as_array().unwrap() {
        let program = exercise["program"].as_str().unwrap();
        let compared = &typebench(&["compare", "-e", program, "--format", "json"]).json()[0];
        assert_eq!(exercise["class"], compared["class"]);
        classes.insert(exercise["class"].as_str().unwrap());
    }
    assert_eq!(classes, HashSet::from(["same", "more-general", "iterative-only"]));
}

#[test]
fn an_answer_on_signatures_holds_with_classes() {
    for (seed, difficulty) in [("11", "medium"), ("2", "easy"), ("3", "hard")] {
        let plan = ["--seed", seed, "--difficulty", difficulty, "--count", "6", "--format", "json"];
        let run = typebench(&[&["exercises", "--kinds", "signature"], &plan[..]].concat());
        for exercise in run.json()[0]["exercises"].as_array().unwrap() {
            let question = ["--syntax", "haskell2010", "-e", exercise["program"].as_str().unwrap()];
            let compared = typebench(&[&["compare", "--format", "json"], &question[..]].concat());
            assert_eq!(exercise["class"], compared.json()[0]["class"], "{exercise}");
            for answer in exercise["answers"].as_array().unwrap() {
                assert_eq!(grade(&question, answer.as_str().unwrap()), "principal", "{exercise}");
            }
        }
    }
}

#[test]
fn a_long_easy_sheet_does_not_run_out_of_functions() {
    let run = typebench(&["exercises", "--seed", "5", "--difficulty", "easy", "--count", "6"]);
    assert!(run.out.contains("Exercise 24"), "{}", run.err);
}

#[test]
fn the_seed_alone_chooses_the_exercises() {
    let sheet =
        |more: &[&str]| typebench(&[&["exercises", "--difficulty", "easy"], more].concat()).out;
    assert_eq!(sheet(&["--seed", "3"]), sheet(&["--seed", "3"]));
    let json =
        |seed, language| sheet(&["--seed", seed, "--language", language, "--format", "json"]);
    assert_eq!(json("3", "en"), json("3", "de"));
    assert_ne!(json("3", "en"), json("4", "en"));
}

#[test]
fn both_files_are_written_or_neither() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name| folder.path().join(name);
    let write = |seed| {
        let out = folder.path().to_str().unwrap();
        typebench(&["exercises", "--count", "1", "--language", "de", "--seed", seed, "-o", out])
            .status
    };
    assert_eq!(write("1"), 0);
    let [sheet, solutions] =
        ["sheet.tex", "solutions.tex"].map(|it| fs::read_to_string(at(it)).unwrap());
    assert!(sheet.contains("Aufgabe 4") && !sheet.contains("Antwort"));
    assert!(solutions.contains("Antwort") && solutions.contains("\\begin{prooftree}"));
    assert!(solutions.contains("\\rulename{SOLVE}") && !sheet.contains("SOLVE"));

    fs::remove_file(at("solutions.tex")).unwrap();
    fs::create_dir(at("solutions.tex")).unwrap();
    assert_eq!(write("2"), 2);
    assert_eq!(fs::read_to_string(at("sheet.tex")).unwrap(), sheet);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn yes_means_that_a_signature_is_needed() {
    for (language, question, [yes, no]) in [
        ("en", "Does this program need a signature", ["Yes.", "No."]),
        ("de", "Braucht dieses Programm eine Signatur", ["Ja.", "Nein."]),
    ] {
        let arguments =
            ["exercises", "--kinds", "signature", "--count", "3", "--language", language];
        let sheet = &typebench(&[&arguments[..], &["--format", "json"]].concat()).json()[0];
        let text = typebench(&arguments).out.split_whitespace().collect::<Vec<_>>().join(" ");
        let solutions: Vec<_> = text.split(question).skip(4).collect();
        assert_eq!(solutions.len(), 3, "{language}");
        for (exercise, solution) in sheet["exercises"].as_array().unwrap().iter().zip(solutions) {
            let is_needed = exercise["class"] != "same";
            assert_eq!([yes, no].map(|it| solution.contains(it)), [is_needed, !is_needed]);
        }
    }
}

/// With the answer's σ applied to its annotations, a term has the answer's type as it stands.
#[test]
fn an_answer_keeps_the_meaning_of_the_variables_of_its_task() {
    let notation = ["--notation", "rekonstruktion"];
    let arguments = ["exercises", "--kinds", "typing", "--count", "6", "--format", "json"];
    let sheet = &typebench(&[&arguments[..], &notation].concat()).json()[0];
    let mut typed = 0;
    for exercise in sheet["exercises"].as_array().unwrap() {
        let answer = exercise["answers"][0].as_str().unwrap();
        let Some((signature, sigma)) = answer.split_once("\nσ = ") else {
            assert_eq!(answer, "untypable");
            continue;
        };
        let mut term = exercise["program"].as_str().unwrap().to_owned();
        for binding in sigma.trim_matches(['[', ']']).split(", ") {
            let (variable, ty) = binding.split_once(" ↦ ").unwrap();
            term = term.replace(&format!(":{variable}."), &format!(":({ty})."));
        }
        let inferred = typebench(&[&["infer", "--rigid", "-e", &term], &notation[..]].concat());
        assert_eq!(inferred.out.trim_end(), signature, "{term}");
        typed += 1;
    }
    assert!(typed > 0);
}
