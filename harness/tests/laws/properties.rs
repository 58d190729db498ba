//! The built-in algorithms obey every law, and no law is vacuous.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use typebench_algorithms::{ALGORITHMS, Group, GroupKind, Problem};
use typebench_harness::compare::Class;
use typebench_harness::corpus;
use typebench_harness::verify::{self, Law, Report, Sample, Subject};
use typebench_language::{Expression, ExpressionId};

/// Programs of all generators, under all combinations of switches.
fn subjects() -> impl Strategy<Value = Subject> {
    (8..50usize, 0..1_000_000u64).prop_map(|(size, index)| Sample::new(0, size, 5).subject(index))
}

/// Runs the property that every law holds, and gives the sum of the reports.
fn check(cases: u32, subjects: impl Strategy<Value = Subject>) -> Report {
    let config =
        Config { cases, failure_persistence: None, max_shrink_iters: 0, ..Config::default() };
    let random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let total = RefCell::new(Report::default());
    let result = TestRunner::new_with_rng(config, random).run(&subjects, |subject| {
        let report = verify::program(ALGORITHMS, &subject);
        prop_assert!(report.holds(), "{}", violations(&report));
        total.replace(total.take().and(report));
        Ok(())
    });
    if let Err(proptest::test_runner::TestError::Fail(reason, _)) = &result {
        panic!("{reason}");
    }
    result.unwrap();
    total.into_inner()
}

fn violations(report: &Report) -> String {
    report.violations.iter().map(ToString::to_string).collect()
}

fn assert_nothing_is_vacuous(report: &Report, laws: &[Law]) {
    for &law in laws {
        let tally = report.tally(law);
        assert!(tally.held >= 50 && tally.held > 5 * tally.skipped, "{law:?}: {tally:?}");
    }
    for class in [Class::Same, Class::MoreGeneral, Class::IterativeOnly, Class::Untypable] {
        assert!(report.classes.contains_key(&class), "no program is {class}");
    }
    assert_eq!(report.tally(Law::Certificate).skipped, 0, "an algorithm gave no certificate");
}

#[test]
fn the_laws_hold_of_generated_programs() {
    assert_nothing_is_vacuous(&check(300, subjects()), Law::OF_ANY_PROGRAM);
}

/// The most recursive groups that stand one inside the other, among these groups.
fn depth_of_groups(problem: &Problem<'_>, groups: &[Group]) -> usize {
    let depth = |group: &Group| {
        let inner = problem.members(group).iter().map(|it| depth_in(problem, it.body)).max();
        usize::from(group.kind == GroupKind::Recursive) + inner.unwrap_or(0)
    };
    groups.iter().map(depth).max().unwrap_or(0)
}

fn depth_in(problem: &Problem<'_>, id: ExpressionId) -> usize {
    if let Expression::Let(bindings, body) = problem.program().expression(id) {
        return depth_of_groups(problem, problem.local_groups(bindings))
            .max(depth_in(problem, body));
    }
    let mut deepest = 0;
    problem.program().for_each_child(id, |child| deepest = deepest.max(depth_in(problem, child)));
    deepest
}

#[test]
fn the_laws_hold_of_nested_recursive_lets() {
    let nested = subjects().prop_filter("one recursive group inside another", |subject| {
        let problem = Problem::new(&subject.program, &subject.options);
        depth_of_groups(&problem, problem.groups()) >= 2
    });
    // Law 6 is about programs with one recursive group.
    let laws: Vec<_> =
        Law::OF_ANY_PROGRAM.iter().copied().filter(|&it| it != Law::MilnerStep).collect();
    assert_nothing_is_vacuous(&check(150, nested), &laws);
}

#[test]
fn the_corpus_has_its_expected_results_and_obeys_the_laws() {
    let curated = corpus::curated();
    assert!(curated.len() >= 60);
    for case in &curated {
        let is_answered = ALGORITHMS.iter().any(|&it| case.expectation.answer(it).is_some());
        assert!(case.expectation.point.is_some() && is_answered, "{} expects nothing", case.id);
    }
    let report = verify::cases(ALGORITHMS, &[corpus::slides(), curated].concat()).unwrap();
    assert!(report.holds(), "{}", violations(&report));
    assert_nothing_is_vacuous(&report, &[Law::OF_ANY_PROGRAM, &[Law::Expectation]].concat());
}

#[test]
fn a_comparison_with_an_unknown_is_skipped_and_counted() {
    let report = verify::program(ALGORITHMS, &crate::subject("f = [f]"));
    let tally = report.tally(Law::MycroftAgreement);
    // `iterative` reaches its limit. `semiunify` and `inductive` refute, and can be compared.
    assert_eq!((tally.held, tally.skipped, tally.broken), (1, 1, 0));
}

#[test]
fn a_sample_goes_through_every_combination_of_switches() {
    let sample = Sample::new(96, 10, 1);
    let switches = (0..sample.count).map(|index| {
        let options = sample.subject(index).options;
        (
            options.monomorphic_let,
            options.ignore_signatures,
            options.dependency_analysis,
            options.rounds,
        )
    });
    assert_eq!(switches.collect::<std::collections::BTreeSet<_>>().len(), 16);
}
