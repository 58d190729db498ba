//! Standard ML gets Poly/ML's types from each Milner algorithm, or is refused by name.

use typebench_algorithms::{ALGORITHMS, Algorithm, Milner, Options, Problem, System, Verdict};
use typebench_language::Program;
use typebench_language::syntax::{ParseOptions, SmlPrinter, Source, SyntaxError, parse};

const CASES: &str = include_str!("cases.txt");

fn read(text: &str) -> Result<Program, SyntaxError> {
    parse(&Source::new("case.sml", text), &ParseOptions::default()).map(|parsed| parsed.program)
}

fn cases(table: &str) -> impl Iterator<Item = (String, &str)> {
    let cases = table.lines().skip(2).filter_map(|line| line.split_once(" ⟹ "));
    cases.map(|(text, expected)| (text.replace('⏎', "\n"), expected))
}

/// What is wrong with an algorithm's answer, if anything.
fn fault(algorithm: &dyn Algorithm, text: &str, expected: &str) -> Option<String> {
    let program = match read(text) {
        Ok(program) => program,
        Err(error) => {
            let message = format!("{error} {}", error.help().unwrap_or_default());
            let words = expected.strip_prefix(if error.is_unsupported() { "? " } else { "! " });
            return (!words.is_some_and(|words| message.contains(words))).then_some(message);
        }
    };
    let outcome = algorithm.infer(&Problem::new(&program, &Options::default()));
    let typings =
        outcome.types().map(|(x, ty)| format!("{} : {}", program.name(x), SmlPrinter::scheme(ty)));
    let typings: Vec<_> = typings.collect();
    let is_last = |wanted: &str| {
        let name = wanted.split(' ').next();
        typings.iter().rfind(|it| it.split(' ').next() == name).is_some_and(|it| it == wanted)
    };
    let is_right = match outcome.verdict {
        Verdict::Typed => expected.split("; ").all(is_last),
        verdict => verdict.as_str() == expected,
    };
    (!is_right).then(|| format!("{}: {}", outcome.verdict.as_str(), typings.join("; ")))
}

fn check(system: System, table: &str) {
    let algorithms = || ALGORITHMS.iter().filter(|algorithm| algorithm.system() == system);
    let report = |(text, expected): (String, &str)| {
        let (name, fault) =
            algorithms().find_map(|&it| Some((it.name(), fault(it, &text, expected)?)))?;
        Some(format!("{text}\n  expected {expected}\n  {name} has {fault}"))
    };
    let faults: Vec<_> = cases(table).filter_map(report).collect();
    assert!(cases(table).count() > 10 && faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn milner_typing_is_that_of_poly_ml() {
    check(System::Milner, CASES);
}

#[test]
fn recursion_is_polymorphic_under_mycrofts_rule() {
    check(System::MilnerMycroft, include_str!("mycroft.txt"));
}

#[test]
fn every_signature_of_the_basis_can_be_read() {
    let (mut qualifier, mut text) = (String::new(), String::new());
    for line in include_str!("../../../language/src/syntax/sml/basis.txt").lines() {
        match line.split_once(' ') {
            Some(("structure", name)) => qualifier = format!("{name}."),
            Some(("val" | "con", rest)) => {
                let names = rest.split(' ').take_while(|&word| word != ":");
                text.extend(names.map(|name| format!("val x = op {qualifier}{name} ;")));
            }
            _ => {}
        }
    }
    let program = read(&text).unwrap();
    let outcome = Milner.infer(&Problem::new(&program, &Options::default()));
    assert!(outcome.verdict == Verdict::Typed && outcome.definitions.len() > 300);
}

#[test]
fn an_error_leaves_unrelated_definitions_their_types() {
    let program = read("fun double x = x + x fun bad x = x x fun less (a, b) = a < b").unwrap();
    let outcome = Milner.infer(&Problem::new(&program, &Options::default()));
    let types: Vec<_> = outcome.types().map(|(_, scheme)| SmlPrinter::scheme(scheme)).collect();
    assert_eq!(types, ["int -> int", "int * int -> bool"]);
}

#[test]
fn a_wrong_call_is_blamed_and_not_its_function() {
    let binary = ["+", "-", "*", "<", ">", "<=", ">="].map(|it| format!("fun f x y = x {it} y"));
    let others = [
        "fun f x = ~x",
        "fun f x = abs x",
        "val f = op +",
        "fun f x = g x and g y = y + y",
        "fun f x = let fun twice y = y + y in twice x end",
        "fun f p = #a p",
        "fun f p = #1 p + #3 p",
        "fun f p = #a (#b p)",
        "fun f {a, ...} = a",
    ];
    let functions = binary.iter().map(String::as_str).chain(others);
    let wrong = |function| ["(true, 2)", "[1]", "{c = 1}", "not"].map(|it| (function, it));
    let special = [
        ("fun f x = x + x", "\"s\""),
        ("fun f x = x + x = x", "1.0"),
        ("fun f p = #1 p + #2 p", "(\"a\", \"b\")"),
    ];
    for (function, argument) in functions.flat_map(wrong).chain(special) {
        for (before, between, after) in [("", "val z =", ""), ("fun h () = let", "in", "end")] {
            let start = format!("{before} {function} {between}");
            let text = format!("{start} f {argument} {after}");
            let program = read(&text).unwrap();
            for algorithm in ALGORITHMS {
                let errors = algorithm.infer(&Problem::new(&program, &Options::default())).errors;
                let is_right = matches!(&errors[..], [it] if it.span.range().start > start.len());
                assert!(is_right, "{text}: {} has {errors:?}", algorithm.name());
            }
        }
    }
}

#[test]
fn wide_records_and_tuples_reach_no_limit() {
    let each = |separator: &str, item: &str| {
        let items: Vec<_> = (1..=600).map(|it| item.replace('N', &it.to_string())).collect();
        items.join(separator)
    };
    let declared = format!("type t = {{{}}}", each(", ", "fN : int"));
    let last = |text: String| format!("{text} val x = g600 {{{}}}", each(", ", "fN = N"));
    for (text, expected) in [
        (last(format!("{declared} {}", each(" ", "fun gN (r : t) = #fN r"))), "x : int".to_owned()),
        (
            format!("val {{{}}} = {{{}}}", each(", ", "fN"), each(", ", "fN = N")),
            "f77 : int".into(),
        ),
        (format!("val t = ({}, true) val x = #601 t", each(", ", "N")), "x : bool".into()),
        (format!("val t = ({})", each(", ", "N")), format!("t : {}", each(" * ", "int"))),
        (
            format!("fun f {} = true", each(" ", "N")),
            format!("f : {} -> bool", each(" -> ", "int")),
        ),
    ] {
        assert_eq!(fault(&Milner, &text, &expected), None);
    }
}

#[test]
fn deep_and_long_programs_need_no_stack() {
    let around =
        |before: &str, after: &str| format!("{}1{}", before.repeat(20_000), after.repeat(20_000));
    for text in [
        around("(", ")"),
        around("1 + ", ""),
        around("let val x = ", " in x end"),
        around("", " : int"),
    ] {
        assert_eq!(fault(&Milner, &text, "it : int"), None);
    }
}

#[test]
fn damaged_programs_get_an_answer_or_an_error_inside_the_text() {
    let texts: Vec<_> = cases(CASES).map(|case| case.0).collect();
    let words: Vec<_> = texts.iter().flat_map(|text| text.split(' ')).collect();
    for (index, text) in texts.iter().cycle().take(4_000).enumerate() {
        let mut damaged: Vec<_> = text.split(' ').collect();
        let position = index / texts.len() % damaged.len();
        damaged[position] = words[index * 7919 % words.len()];
        let damaged = damaged.join(" ");
        match read(&damaged) {
            Ok(program) => {
                let outcome = Milner.infer(&Problem::new(&program, &Options::default()));
                assert!(outcome.verdict.is_decided(), "{damaged}");
            }
            Err(error) => assert!(damaged.get(error.span.range()).is_some(), "{damaged}"),
        }
    }
}
