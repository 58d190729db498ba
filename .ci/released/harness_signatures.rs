//! What `typebench_harness::signatures` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn advice_fields(value: &harness::signatures::Advice) {
    let harness::signatures::Advice { signatures, is_complete, .. } = value;
    let _: &Vec<(language::BinderId, language::Scheme)> = signatures;
    let _: &bool = is_complete;
}
fn advice_traits(a: harness::signatures::Advice) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn advise(a: &language::Program, b: &algorithms::Options) -> Option<harness::signatures::Advice> { harness::signatures::advise(a, b) }

fn need_variants(value: &harness::signatures::Need) {
    match value {
        harness::signatures::Need::None => {}
        harness::signatures::Need::OneOfGroup => {}
        harness::signatures::Need::Needed => {}
        _ => {}
    }
}
fn need_as_str(a: harness::signatures::Need) -> &'static str { harness::signatures::Need::as_str(a) }
fn need_traits(a: harness::signatures::Need) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn finding_fields(value: &harness::signatures::Finding) {
    let harness::signatures::Finding { binder, need, is_inferred, .. } = value;
    let _: &language::BinderId = binder;
    let _: &harness::signatures::Need = need;
    let _: &Option<bool> = is_inferred;
}
fn finding_traits(a: harness::signatures::Finding) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn survey(a: &language::Program, b: &algorithms::Options) -> Option<Vec<harness::signatures::Finding>> { harness::signatures::survey(a, b) }
