//! The place that is chosen for an error is a real one, and one is always found.

use typebench_algorithms::{
    Algorithm, Iterative, Options, Problem, Reason, SemiUnify, Status, TypeError, Verdict,
};
use typebench_analysis::diagnose::{Diagnosis, Place};
use typebench_explain::Contrast;
use typebench_harness::Generator;
use typebench_harness::corpus::{curated, slides};
use typebench_language::syntax::parse_haskell;
use typebench_language::{Program, print};

/// How many programs were typed, and how many were not.
fn check_all(programs: impl Iterator<Item = (String, Program, Options)>) -> (usize, usize) {
    let (mut typed, mut untypable) = (0, 0);
    for (text, program, options) in programs {
        let problem = Problem::new(&program, &options);
        let mut outcome = Iterative.infer(&problem);
        let mistakes = Diagnosis::new(&problem, &Iterative, &outcome, Place::Helpful).mistakes;
        for mistake in &mistakes {
            assert!(
                mistake.setting.is_some() || mistake.refutation.is_some(),
                "no place in {text}"
            );
            let types = mistake.error.conflict.as_deref().map(|it| Contrast::new(it, 60));
            assert!(types.is_none_or(|it| it.expected != it.found), "alike in {text}");
        }
        if SemiUnify.infer(&problem).verdict == Verdict::Untypable {
            assert!(!mistakes.is_empty(), "nothing is said of {text}");
            untypable += 1;
        }
        typed += usize::from(outcome.verdict == Verdict::Typed);

        // Claim an error in each typed definition. No place for it may be found.
        let is_typed = |status: &Status| status.scheme().is_some();
        let innocent = outcome.definitions.iter().filter(|it| is_typed(&it.status));
        let claim = |binder| TypeError::new(Reason::Clash, program.binder(binder).span);
        outcome.errors = innocent.map(|it| claim(it.binder)).collect();
        outcome.undecided.clear();
        let claimed = Diagnosis::new(&problem, &Iterative, &outcome, Place::Helpful).mistakes;
        assert!(claimed.iter().all(|it| it.setting.is_none()), "a false error in {text}");
    }
    (typed, untypable)
}

#[test]
fn the_corpus_and_the_lectures_are_blamed_only_where_they_have_no_type() {
    let cases = curated().into_iter().chain(slides());
    let programs =
        cases.filter_map(|it| Some((it.id.clone(), it.program().ok()?, it.settings.options)));
    let (typed, untypable) = check_all(programs);
    assert!(typed > 50 && untypable > 20, "{typed} and {untypable}");
}

#[test]
fn generated_programs_are_blamed_only_where_they_have_no_type() {
    let mut options = Options::default();
    (options.max_iterations, options.max_nodes) = (20, Some(20_000));
    let programs = Generator::ALL.iter().flat_map(|generator| {
        (0..1000).map(|index| {
            let text = print::program(&generator.program(6 + index % 40, 7, index as u64));
            let program = parse_haskell(&text).unwrap();
            (text, program, options)
        })
    });
    let (typed, untypable) = check_all(programs);
    assert!(typed > 1000 && untypable > 500, "{typed} and {untypable}");
}
