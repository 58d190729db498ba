//! Haskell 2010 with classes gets GHC's verdicts and types from every algorithm.

mod graphs;
mod recursion;

use typebench_algorithms::{ALGORITHMS, Algorithm, Iterative, Options, Problem, System, Verdict};
use typebench_language::Program;
use typebench_language::syntax::{
    ClassReading, Header, ParseOptions, Source, SyntaxError, parse, with_imports,
};

/// Reads modules that are separated by `‖`, the root first.
fn read(text: &str) -> Result<Program, SyntaxError> {
    let files: Vec<_> =
        text.replace('⏎', "\n").split(" ‖ ").map(|it| Source::new("case.hs", it)).collect();
    let find = |name: &str| {
        let is_it = |file: &&Source| Header::of(file).module.as_deref() == Some(name);
        Ok::<_, ()>(files.iter().find(is_it).cloned())
    };
    let mut options = ParseOptions::default();
    options.classes = ClassReading::Always;
    parse(&with_imports(files[0].clone(), find).unwrap(), &options).map(|parsed| parsed.program)
}

/// What is wrong with one algorithm's answer, if anything.
fn fault(algorithm: &dyn Algorithm, problem: &Problem<'_>, expected: &str) -> Option<String> {
    let (outcome, program) = (algorithm.infer(problem), problem.program());
    let types: Vec<_> =
        outcome.types().map(|(x, it)| format!("{} :: {it}", program.name(x))).collect();
    let reason = outcome.errors.first().map(|error| error.reason.as_str());
    let is_right = match (outcome.verdict, expected) {
        (Verdict::Unsupported, _) => {
            problem.higher_rank().is_some() && algorithm.name() != "rank-n"
        }
        (Verdict::Typed, "typed") => true,
        (Verdict::Typed, _) => expected.split("; ").all(|it| types.iter().any(|found| found == it)),
        // Which of the two a clash with a signature is called depends on where it is found.
        (Verdict::Untypable, "clash" | "signature") => {
            matches!(reason, Some("clash" | "signature"))
        }
        _ => reason == Some(expected),
    };
    (!is_right).then(|| format!("{}: {:?} {reason:?} {types:?}", algorithm.name(), outcome.verdict))
}

#[test]
fn every_case_gets_the_answer_of_ghc() {
    let cases: Vec<_> =
        include_str!("cases.txt").lines().filter_map(|it| it.split_once(" ⟹ ")).collect();
    let check = |&(text, expected): &(&str, &str)| {
        let found = match (read(text), expected.strip_prefix("! ")) {
            (Ok(_), Some(_)) => "it is read".to_owned(),
            (Err(error), Some(words)) if error.to_string().contains(words) => return None,
            (Err(error), _) => error.to_string(),
            (Ok(program), None) => {
                let problem = Problem::new(&program, &Options::default());
                // Milner-Mycroft typing may be more general than GHC's, where there is recursion.
                let speaks = |it: &&&dyn Algorithm| {
                    it.system() == System::Milner || !text.contains("|| f True")
                };
                ALGORITHMS.iter().filter(speaks).find_map(|&it| fault(it, &problem, expected))?
            }
        };
        Some(format!("{text}\n  expected {expected}\n  found    {found}"))
    };
    let faults: Vec<_> = cases.iter().filter_map(check).collect();
    assert!(cases.len() > 100 && faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_case_without_one_of_its_words_gets_an_answer_or_an_error_inside_its_text() {
    let mut verdicts = Vec::new();
    for (index, (text, _)) in
        include_str!("cases.txt").lines().filter_map(|it| it.split_once(" ⟹ ")).enumerate()
    {
        let words: Vec<_> = text.split(' ').collect();
        for gap in (index % 5..words.len()).step_by(5) {
            let text = [&words[..gap], &words[gap + 1..]].concat().join(" ");
            match read(&text) {
                Ok(program) => verdicts
                    .push(Iterative.infer(&Problem::new(&program, &Options::default())).verdict),
                Err(error) => assert!(error.span.end as usize <= text.len() + 1, "{text}: {error}"),
            }
        }
    }
    assert!(verdicts.contains(&Verdict::Typed) && verdicts.contains(&Verdict::Untypable));
}
