//! What `typebench_harness::corpus` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn check_fields(value: &harness::corpus::Check) {
    let harness::corpus::Check { subject, expected, computed, .. } = value;
    let _: &String = subject;
    let _: &String = expected;
    let _: &String = computed;
}
fn check_new(a: &str, b: impl ToString, c: impl ToString) -> harness::corpus::Check { harness::corpus::Check::new(a, b, c) }
fn check_holds(a: &harness::corpus::Check) -> bool { harness::corpus::Check::holds(a) }
fn check_traits(a: harness::corpus::Check) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn answer_variants(value: &harness::corpus::Answer) {
    match value {
        harness::corpus::Answer::Verdict(a) => { let _: &String = a; }
        harness::corpus::Answer::Types(a) => { let _: &std::collections::BTreeMap<String, String> = a; }
    }
}
fn answer_traits(a: harness::corpus::Answer) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn expectation_fields(value: &harness::corpus::Expectation) {
    let harness::corpus::Expectation { source, point, options, class, runaway, iterations, rounds, groups, type_variables, eval, value, .. } = value;
    let _: &Option<String> = source;
    let _: &Option<String> = point;
    let _: &Vec<String> = options;
    let _: &Option<String> = class;
    let _: &Option<bool> = runaway;
    let _: &Option<u32> = iterations;
    let _: &Vec<String> = rounds;
    let _: &Option<Vec<Vec<String>>> = groups;
    let _: &Option<usize> = type_variables;
    let _: &Option<String> = eval;
    let _: &Option<String> = value;
}
fn expectation_parse(a: &str) -> Result<harness::corpus::Expectation, harness::corpus::ExpectationError> { harness::corpus::Expectation::parse(a) }
fn expectation_answer<'s>(a: &'s harness::corpus::Expectation, b: &dyn algorithms::Algorithm) -> Option<&'s harness::corpus::Answer> { harness::corpus::Expectation::answer(a, b) }
fn expectation_algorithms<'s>(a: &'s harness::corpus::Expectation) -> impl Iterator<Item = &'s str> { harness::corpus::Expectation::algorithms(a) }
fn expectation_traits(a: harness::corpus::Expectation) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn expectation_error_variants(value: &harness::corpus::ExpectationError) {
    match value {
        harness::corpus::ExpectationError::Syntax(_) => {}
        harness::corpus::ExpectationError::Format(a) => { let _: &u32 = a; }
        harness::corpus::ExpectationError::Value { key, value } => { let _: &String = key; let _: &String = value; }
        _ => {}
    }
}
fn expectation_error_traits(a: harness::corpus::ExpectationError) -> impl Send + Sync + Clone + std::fmt::Debug + std::error::Error + std::fmt::Display { a }

fn settings_fields(value: &harness::corpus::Settings) {
    let harness::corpus::Settings { parse, options, .. } = value;
    let _: &language::syntax::ParseOptions = parse;
    let _: &algorithms::Options = options;
}
fn settings_with(a: &harness::corpus::Settings, b: &[String]) -> Result<harness::corpus::Settings, harness::corpus::ExpectationError> { harness::corpus::Settings::with(a, b) }
fn settings_traits(a: harness::corpus::Settings) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn case_fields(value: &harness::corpus::Case) {
    let harness::corpus::Case { id, source, expectation, settings, .. } = value;
    let _: &String = id;
    let _: &language::syntax::Source = source;
    let _: &harness::corpus::Expectation = expectation;
    let _: &harness::corpus::Settings = settings;
}
fn case_check(a: &harness::corpus::Case, b: &[&dyn algorithms::Algorithm]) -> Result<Vec<harness::corpus::Check>, language::syntax::SyntaxError> { harness::corpus::Case::check(a, b) }
fn case_new(a: &str, b: language::syntax::Source, c: harness::corpus::Expectation, d: &harness::corpus::Settings) -> Result<harness::corpus::Case, harness::corpus::ExpectationError> { harness::corpus::Case::new(a, b, c, d) }
fn case_program(a: &harness::corpus::Case) -> Result<language::Program, language::syntax::SyntaxError> { harness::corpus::Case::program(a) }
fn case_traits(a: harness::corpus::Case) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn slides() -> Vec<harness::corpus::Case> { harness::corpus::slides() }

fn curated() -> Vec<harness::corpus::Case> { harness::corpus::curated() }
