//! What `typebench_harness::explain` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn focus_fields(value: &harness::explain::Focus) {
    let harness::explain::Focus { definition, detail, .. } = value;
    let _: &Option<language::BinderId> = definition;
    let _: &u16 = detail;
}
fn focus_traits(a: harness::explain::Focus) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + Default { a }

fn explanation_new(a: &language::syntax::Source, b: &algorithms::Problem<'_>, c: &dyn algorithms::Algorithm, d: harness::explain::Focus) -> harness::explain::Explanation { harness::explain::Explanation::new(a, b, c, d) }
fn explanation_outcome<'s>(a: &'s harness::explain::Explanation) -> &'s algorithms::Outcome { harness::explain::Explanation::outcome(a) }
fn explanation_text(a: &harness::explain::Explanation) -> String { harness::explain::Explanation::text(a) }
fn explanation_latex(a: &harness::explain::Explanation) -> String { harness::explain::Explanation::latex(a) }
fn explanation_html(a: &harness::explain::Explanation) -> String { harness::explain::Explanation::html(a) }
fn explanation_dot(a: &harness::explain::Explanation) -> String { harness::explain::Explanation::dot(a) }
fn explanation_traits(a: harness::explain::Explanation) -> impl Send + Sync + std::fmt::Debug { a }

fn text(a: &language::syntax::Source, b: &algorithms::Problem<'_>, c: &dyn algorithms::Algorithm) -> String { harness::explain::text(a, b, c) }
