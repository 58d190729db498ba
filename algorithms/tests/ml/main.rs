//! What people type into the ml syntax gets ML's types and values, or is refused by name.

use typebench_algorithms::{Algorithm, Iterative, Milner, Options, Problem, Verdict};
use typebench_language::syntax::{
    NoteKind, ParseOptions, Parsed, Source, SyntaxError, parse, parse_type,
};

fn read(name: &str, text: &str) -> Result<Parsed, SyntaxError> {
    parse(&Source::new(name, text), &ParseOptions::default())
}

/// What is wrong with the answer for a program, if anything.
fn fault(name: &str, text: &str, expected: &str) -> Option<String> {
    let program = match (read(name, text), expected.strip_prefix("! ")) {
        (Ok(parsed), None) => parsed.program,
        (Ok(_), Some(_)) => return Some("it is read".to_owned()),
        (Err(error), words) => {
            let message = format!("{error} {}", error.help().unwrap_or_default());
            let is_named = words.is_some_and(|words| message.contains(words));
            return (!is_named || message.contains("did you mean")).then_some(message);
        }
    };
    let outcome = Milner.infer(&Problem::new(&program, &Options::default()));
    if expected == "untypable" || outcome.verdict != Verdict::Typed {
        let is_right = expected == "untypable" && outcome.verdict == Verdict::Untypable;
        return (!is_right).then(|| format!("{:?}", outcome.verdict));
    }
    expected.split("; ").find_map(|typing| {
        let (name, written) = typing.split_once(" :: ").unwrap();
        let binder = program.definition(name).unwrap().binder;
        let (_, found) = outcome.types().find(|&(other, _)| other == binder).unwrap();
        (*found != parse_type(written, false).unwrap()).then(|| format!("{name} :: {found}"))
    })
}

fn check(name: &str, table: &str) {
    let cases: Vec<_> = table.lines().filter_map(|line| line.split_once(" ⟹ ")).collect();
    let report = |&(text, expected): &(&str, &str)| {
        let fault = fault(name, &text.replace('⏎', "\n"), expected)?;
        Some(format!("{text}\n  expected {expected}\n  found    {fault}"))
    };
    let faults: Vec<_> = cases.iter().filter_map(report).collect();
    assert!(!cases.is_empty() && faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn ml_is_read_rightly_or_refused() {
    check("case.mml", include_str!("cases.txt"));
}

#[test]
fn haskell_is_read_as_by_ghc() {
    check("case.hs", include_str!("haskell.txt"));
}

#[test]
fn mycrofts_example_needs_the_iteration() {
    let program =
        read("case.mml", "let rec i x = x and a y = i 1 and b y = i true").unwrap().program;
    let problem = Problem::new(&program, &Options::default());
    assert_eq!(Milner.infer(&problem).verdict, Verdict::Untypable);
    assert_eq!(Iterative.infer(&problem).verdict, Verdict::Typed);
}

#[test]
fn a_reading_that_ml_lacks_gets_a_note() {
    for (text, expected) in [
        ("1 :: a", &[NoteKind::AnnotationNotCons][..]),
        ("fun f (x : 'a) = x + 1", &[NoteKind::FlexibleTypeVariable]),
        ("foldl", &[NoteKind::NameOfThePrelude]),
        ("let l = [1, 2]", &[NoteKind::SeparatingComma]),
        ("List.length \"abc\"", &[NoteKind::StringsAreLists]),
        ("let f (x : 'a) = x :: failwith \"none\"", &[]),
    ] {
        let notes = read("case.mml", text).unwrap().notes;
        assert_eq!(notes.iter().map(|note| note.kind).collect::<Vec<_>>(), expected, "{text}");
    }
}
