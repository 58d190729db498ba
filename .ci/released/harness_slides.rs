//! What `typebench_harness::slides` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn type_case_fields(value: &harness::slides::TypeCase) {
    let harness::slides::TypeCase { id, point, first, other, rigid, rank, relation, .. } = value;
    let _: &String = id;
    let _: &String = point;
    let _: &String = first;
    let _: &Option<String> = other;
    let _: &bool = rigid;
    let _: &Option<usize> = rank;
    let _: &Option<String> = relation;
}
fn type_case_traits(a: harness::slides::TypeCase) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn unification_case_fields(value: &harness::slides::UnificationCase) {
    let harness::slides::UnificationCase { id, point, equations, unifier, failure, .. } = value;
    let _: &String = id;
    let _: &String = point;
    let _: &String = equations;
    let _: &Option<String> = unifier;
    let _: &Option<String> = failure;
}
fn unification_case_traits(a: harness::slides::UnificationCase) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn slide_variants(value: &harness::slides::Slide) {
    match value {
        harness::slides::Slide::Program(a) => { let _: &Box<harness::corpus::Case> = a; }
        harness::slides::Slide::Unification(a) => { let _: &harness::slides::UnificationCase = a; }
        harness::slides::Slide::Type(a) => { let _: &harness::slides::TypeCase = a; }
        _ => {}
    }
}
fn slide_kind(a: &harness::slides::Slide) -> &'static str { harness::slides::Slide::kind(a) }
fn slide_name<'s>(a: &'s harness::slides::Slide) -> &'s str { harness::slides::Slide::name(a) }
fn slide_id(a: &harness::slides::Slide) -> String { harness::slides::Slide::id(a) }
fn slide_point<'s>(a: &'s harness::slides::Slide) -> &'s str { harness::slides::Slide::point(a) }
fn slide_algorithm(a: &harness::slides::Slide) -> &'static dyn algorithms::Algorithm { harness::slides::Slide::algorithm(a) }
fn slide_check(a: &harness::slides::Slide) -> Result<Vec<harness::corpus::Check>, language::syntax::SyntaxError> { harness::slides::Slide::check(a) }
fn slide_traits(a: harness::slides::Slide) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn all() -> Vec<harness::slides::Slide> { harness::slides::all() }

fn find<'a>(a: &'a [harness::slides::Slide], b: &str) -> Option<&'a harness::slides::Slide> { harness::slides::find(a, b) }
