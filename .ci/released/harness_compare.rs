//! What `typebench_harness::compare` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn class_variants(value: &harness::compare::Class) {
    match value {
        harness::compare::Class::Same => {}
        harness::compare::Class::MoreGeneral => {}
        harness::compare::Class::IterativeOnly => {}
        harness::compare::Class::Untypable => {}
        harness::compare::Class::Open => {}
    }
}
const _: [harness::compare::Class; 5] = harness::compare::Class::ALL;
fn class_of(a: &algorithms::Outcome, b: &algorithms::Outcome, c: &algorithms::Outcome) -> Option<harness::compare::Class> { harness::compare::Class::of(a, b, c) }
fn class_named(a: &str) -> Option<harness::compare::Class> { harness::compare::Class::named(a) }
fn class_as_str(a: harness::compare::Class) -> &'static str { harness::compare::Class::as_str(a) }
fn class_is_typable(a: harness::compare::Class) -> bool { harness::compare::Class::is_typable(a) }
fn class_separates(a: harness::compare::Class) -> bool { harness::compare::Class::separates(a) }
fn class_traits(a: harness::compare::Class) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + std::fmt::Display { a }

fn relation(a: &algorithms::Outcome, b: &algorithms::Outcome) -> Option<language::Relation> { harness::compare::relation(a, b) }

fn comparison_fields<'a>(value: &harness::compare::Comparison<'a>) {
    let harness::compare::Comparison { results, class, iterations, is_runaway, .. } = value;
    let _: &Vec<(&'a dyn algorithms::Algorithm, algorithms::Outcome)> = results;
    let _: &Option<harness::compare::Class> = class;
    let _: &u32 = iterations;
    let _: &bool = is_runaway;
}
fn comparison_new<'a>(a: &algorithms::Problem<'_>, b: &[&'a dyn algorithms::Algorithm]) -> harness::compare::Comparison<'a> { harness::compare::Comparison::new(a, b) }
fn comparison_outcome<'s, 'a>(a: &'s harness::compare::Comparison<'a>, b: &str) -> Option<&'s algorithms::Outcome> { harness::compare::Comparison::outcome(a, b) }
fn comparison_relation_to_best<'a>(a: &harness::compare::Comparison<'a>, b: &algorithms::Outcome) -> Option<language::Relation> { harness::compare::Comparison::relation_to_best(a, b) }
fn comparison_traits<'a>(a: harness::compare::Comparison<'a>) -> impl Send + Sync { a }
