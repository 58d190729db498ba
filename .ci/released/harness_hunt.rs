//! What `typebench_harness::hunt` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn call_fields(value: &harness::hunt::Call) {
    let harness::hunt::Call { text, value, .. } = value;
    let _: &String = text;
    let _: &String = value;
}
fn call_traits(a: harness::hunt::Call) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn useful_call(a: &language::Program) -> Option<harness::hunt::Call> { harness::hunt::useful_call(a) }

fn want_variants(value: &harness::hunt::Want) {
    match value {
        harness::hunt::Want::IterativeOnly => {}
        harness::hunt::Want::MoreGeneral => {}
        harness::hunt::Want::Runaway => {}
        harness::hunt::Want::Slow => {}
        harness::hunt::Want::Open => {}
        _ => {}
    }
}
const _: &[harness::hunt::Want] = harness::hunt::Want::ALL;
fn want_as_str(a: harness::hunt::Want) -> &'static str { harness::hunt::Want::as_str(a) }
fn want_traits(a: harness::hunt::Want) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn hunt_fields(value: &harness::hunt::Hunt) {
    let harness::hunt::Hunt { want, useful, count, attempts, size, seed, options, .. } = value;
    let _: &harness::hunt::Want = want;
    let _: &bool = useful;
    let _: &usize = count;
    let _: &u64 = attempts;
    let _: &usize = size;
    let _: &u64 = seed;
    let _: &algorithms::Options = options;
}
fn hunt_new(a: harness::hunt::Want) -> harness::hunt::Hunt { harness::hunt::Hunt::new(a) }
fn hunt_run<E>(a: &harness::hunt::Hunt, b: impl FnMut(&language::Program) -> Result<(), E>, c: impl Fn(u64)) -> Result<u64, E> { harness::hunt::Hunt::run(a, b, c) }
fn hunt_traits(a: harness::hunt::Hunt) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }
