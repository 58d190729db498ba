//! What `typebench_harness::sample` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn plan_fields(value: &harness::sample::Plan) {
    let harness::sample::Plan { generator, size, count, seed, options, .. } = value;
    let _: &harness::generate::Generator = generator;
    let _: &usize = size;
    let _: &u64 = count;
    let _: &u64 = seed;
    let _: &algorithms::Options = options;
}
const _: u64 = harness::sample::Plan::MAX_NODES;
fn plan_new(a: harness::generate::Generator, b: usize, c: u64, d: u64) -> harness::sample::Plan { harness::sample::Plan::new(a, b, c, d) }
fn plan_run<E>(a: &harness::sample::Plan, b: &[&dyn algorithms::Algorithm], c: impl FnMut(&harness::sample::Row) -> Result<(), E>) -> Result<harness::sample::Summary, E> { harness::sample::Plan::run(a, b, c) }
fn plan_header(a: &[&dyn algorithms::Algorithm]) -> Vec<String> { harness::sample::Plan::header(a) }
fn plan_record(a: &harness::sample::Plan, b: &harness::sample::Row) -> Vec<String> { harness::sample::Plan::record(a, b) }
fn plan_traits(a: harness::sample::Plan) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn one_line(a: &language::Program) -> String { harness::sample::one_line(a) }

fn row_fields(value: &harness::sample::Row) {
    let harness::sample::Row { index, program, size, class, is_runaway, iterations, parameters, used_parameters, results, .. } = value;
    let _: &u64 = index;
    let _: &language::Program = program;
    let _: &usize = size;
    let _: &harness::compare::Class = class;
    let _: &bool = is_runaway;
    let _: &u32 = iterations;
    let _: &u32 = parameters;
    let _: &u32 = used_parameters;
    let _: &Vec<harness::sample::Answer> = results;
}
fn row_traits(a: harness::sample::Row) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn answer_fields(value: &harness::sample::Answer) {
    let harness::sample::Answer { verdict, is_less_general, steps, .. } = value;
    let _: &algorithms::Verdict = verdict;
    let _: &bool = is_less_general;
    let _: &u64 = steps;
}
fn answer_traits(a: harness::sample::Answer) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn summary_fields(value: &harness::sample::Summary) {
    let harness::sample::Summary { count, total_size, classes, runaways, rounds, parameters, used_parameters, using_all_parameters, tallies, .. } = value;
    let _: &u64 = count;
    let _: &u64 = total_size;
    let _: &std::collections::BTreeMap<harness::compare::Class, u64> = classes;
    let _: &u64 = runaways;
    let _: &std::collections::BTreeMap<u32, u64> = rounds;
    let _: &u64 = parameters;
    let _: &u64 = used_parameters;
    let _: &u64 = using_all_parameters;
    let _: &Vec<harness::sample::Tally> = tallies;
}
fn summary_of(a: &harness::sample::Summary, b: harness::compare::Class) -> u64 { harness::sample::Summary::of(a, b) }
fn summary_traits(a: harness::sample::Summary) -> impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + Eq { a }

fn tally_fields(value: &harness::sample::Tally) {
    let harness::sample::Tally { typed, less_general, untypable, unknown, steps, .. } = value;
    let _: &u64 = typed;
    let _: &u64 = less_general;
    let _: &u64 = untypable;
    let _: &u64 = unknown;
    let _: &u64 = steps;
}
fn tally_traits(a: harness::sample::Tally) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { a }
