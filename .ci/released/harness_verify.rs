//! What `typebench_harness::verify` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn flaw_fields(value: &harness::verify::Flaw) {
    let harness::verify::Flaw { kind, expression, span, .. } = value;
    let _: &harness::verify::FlawKind = kind;
    let _: &language::ExpressionId = expression;
    let _: &language::Span = span;
}
fn flaw_traits(a: harness::verify::Flaw) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn flaw_kind_variants(value: &harness::verify::FlawKind) {
    match value {
        harness::verify::FlawKind::Missing => {}
        harness::verify::FlawKind::Instance => {}
        harness::verify::FlawKind::Parts => {}
        harness::verify::FlawKind::Binding => {}
        harness::verify::FlawKind::NotRigid => {}
        harness::verify::FlawKind::Escape => {}
        harness::verify::FlawKind::Reported => {}
        _ => {}
    }
}
fn flaw_kind_traits(a: harness::verify::FlawKind) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn check_certificate(a: &algorithms::Problem<'_>, b: algorithms::System, c: &algorithms::Certificate, d: &algorithms::Outcome) -> Result<(), harness::verify::Flaw> { harness::verify::check_certificate(a, b, c, d) }

fn ghc_new(a: impl AsRef<std::ffi::OsStr>) -> Result<harness::verify::Ghc, harness::verify::GhcError> { harness::verify::Ghc::new(a) }
fn ghc_version<'s>(a: &'s harness::verify::Ghc) -> &'s str { harness::verify::Ghc::version(a) }
fn ghc_programs(a: &harness::verify::Ghc, b: &[&dyn algorithms::Algorithm], c: &[harness::verify::Subject]) -> Result<harness::verify::Report, harness::verify::GhcError> { harness::verify::Ghc::programs(a, b, c) }
fn ghc_generated(a: &harness::verify::Ghc, b: &[&dyn algorithms::Algorithm], c: &harness::verify::Sample, d: impl Fn(u64) + Sync) -> Result<harness::verify::Report, harness::verify::GhcError> { harness::verify::Ghc::generated(a, b, c, d) }
fn ghc_traits(a: harness::verify::Ghc) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn ghc_error_variants(value: &harness::verify::GhcError) {
    match value {
        harness::verify::GhcError::NotFound(a) => { let _: &String = a; }
        harness::verify::GhcError::Io(a) => { let _: &std::io::Error = a; }
        harness::verify::GhcError::NoAnswer(a) => { let _: &String = a; }
        _ => {}
    }
}
fn ghc_error_traits(a: harness::verify::GhcError) -> impl Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display + From<std::io::Error> { a }

fn law_variants(value: &harness::verify::Law) {
    match value {
        harness::verify::Law::MilnerAgreement => {}
        harness::verify::Law::MycroftAgreement => {}
        harness::verify::Law::Inclusion => {}
        harness::verify::Law::Descent => {}
        harness::verify::Law::Dependencies => {}
        harness::verify::Law::MilnerStep => {}
        harness::verify::Law::Invariance => {}
        harness::verify::Law::Progress => {}
        harness::verify::Law::Preservation => {}
        harness::verify::Law::Certificate => {}
        harness::verify::Law::Expectation => {}
        harness::verify::Law::GhcAgreement => {}
        harness::verify::Law::GhcSignatures => {}
        _ => {}
    }
}
const _: &[harness::verify::Law] = harness::verify::Law::OF_ANY_PROGRAM;
fn law_as_str(a: harness::verify::Law) -> &'static str { harness::verify::Law::as_str(a) }
fn law_statement(a: harness::verify::Law) -> &'static str { harness::verify::Law::statement(a) }
fn law_traits(a: harness::verify::Law) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn omission_variants(value: &harness::verify::Omission) {
    match value {
        harness::verify::Omission::HigherRank => {}
        harness::verify::Omission::NestedStep => {}
        harness::verify::Omission::OpenForGhc => {}
        harness::verify::Omission::SwitchForGhc => {}
        harness::verify::Omission::TooLargeForGhc => {}
        harness::verify::Omission::SubsumptionForGhc => {}
        harness::verify::Omission::SignatureForGhc => {}
        _ => {}
    }
}
fn omission_as_str(a: harness::verify::Omission) -> &'static str { harness::verify::Omission::as_str(a) }
fn omission_explanation(a: harness::verify::Omission) -> &'static str { harness::verify::Omission::explanation(a) }
fn omission_traits(a: harness::verify::Omission) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn report_fields(value: &harness::verify::Report) {
    let harness::verify::Report { programs, classes, tallies, omissions, violations, .. } = value;
    let _: &u64 = programs;
    let _: &std::collections::BTreeMap<harness::compare::Class, u64> = classes;
    let _: &std::collections::BTreeMap<harness::verify::Law, harness::verify::Tally> = tallies;
    let _: &std::collections::BTreeMap<harness::verify::Omission, u64> = omissions;
    let _: &Vec<harness::verify::Violation> = violations;
}
fn report_holds(a: &harness::verify::Report) -> bool { harness::verify::Report::holds(a) }
fn report_tally(a: &harness::verify::Report, b: harness::verify::Law) -> harness::verify::Tally { harness::verify::Report::tally(a, b) }
fn report_and(a: harness::verify::Report, b: harness::verify::Report) -> harness::verify::Report { harness::verify::Report::and(a, b) }
fn report_without_counts(a: harness::verify::Report) -> harness::verify::Report { harness::verify::Report::without_counts(a) }
fn report_traits(a: harness::verify::Report) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn tally_fields(value: &harness::verify::Tally) {
    let harness::verify::Tally { held, skipped, broken, .. } = value;
    let _: &u64 = held;
    let _: &u64 = skipped;
    let _: &u64 = broken;
}
fn tally_traits(a: harness::verify::Tally) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { a }

fn violation_fields(value: &harness::verify::Violation) {
    let harness::verify::Violation { law, algorithm, evidence, subject, .. } = value;
    let _: &harness::verify::Law = law;
    let _: &String = algorithm;
    let _: &String = evidence;
    let _: &harness::verify::Subject = subject;
}
fn violation_traits(a: harness::verify::Violation) -> impl Send + Sync + Clone + std::fmt::Debug + std::fmt::Display { a }

fn sample_fields(value: &harness::verify::Sample) {
    let harness::verify::Sample { count, size, seed, .. } = value;
    let _: &u64 = count;
    let _: &usize = size;
    let _: &u64 = seed;
}
fn sample_new(a: u64, b: usize, c: u64) -> harness::verify::Sample { harness::verify::Sample::new(a, b, c) }
fn sample_subject(a: &harness::verify::Sample, b: u64) -> harness::verify::Subject { harness::verify::Sample::subject(a, b) }
fn sample_traits(a: harness::verify::Sample) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn subject_fields(value: &harness::verify::Subject) {
    let harness::verify::Subject { name, program, options, .. } = value;
    let _: &String = name;
    let _: &language::Program = program;
    let _: &algorithms::Options = options;
}
fn subject_new(a: &str, b: language::Program, c: &algorithms::Options) -> harness::verify::Subject { harness::verify::Subject::new(a, b, c) }
fn subject_switches(a: &harness::verify::Subject) -> Vec<String> { harness::verify::Subject::switches(a) }
fn subject_traits(a: harness::verify::Subject) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn program(a: &[&dyn algorithms::Algorithm], b: &harness::verify::Subject) -> harness::verify::Report { harness::verify::program(a, b) }

fn generated(a: &[&dyn algorithms::Algorithm], b: &harness::verify::Sample, c: impl Fn(u64) + Sync) -> harness::verify::Report { harness::verify::generated(a, b, c) }

fn cases(a: &[&dyn algorithms::Algorithm], b: &[harness::corpus::Case]) -> Result<harness::verify::Report, language::syntax::SyntaxError> { harness::verify::cases(a, b) }
