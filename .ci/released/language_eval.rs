//! What `typebench_language::eval` has released.

use typebench_language as language;

fn depth_variants(value: &language::eval::Depth) {
    match value {
        language::eval::Depth::WeakHead => {}
        language::eval::Depth::Full => {}
    }
}
fn depth_traits(a: language::eval::Depth) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn evaluation_new<'p>(a: &'p language::Program, b: language::ExpressionId, c: language::eval::Depth, d: language::eval::Limits) -> language::eval::Evaluation<'p> { language::eval::Evaluation::new(a, b, c, d) }
fn evaluation_with_type<'p>(a: language::eval::Evaluation<'p>, b: &'p language::Scheme) -> language::eval::Evaluation<'p> { language::eval::Evaluation::with_type(a, b) }
fn evaluation_step<'p>(a: &mut language::eval::Evaluation<'p>) -> Result<language::eval::Rule, language::eval::Outcome> { language::eval::Evaluation::step(a) }
fn evaluation_run<'p>(a: &mut language::eval::Evaluation<'p>) -> language::eval::Outcome { language::eval::Evaluation::run(a) }
fn evaluation_steps<'p>(a: &language::eval::Evaluation<'p>) -> u64 { language::eval::Evaluation::steps(a) }
fn evaluation_size<'p>(a: &language::eval::Evaluation<'p>) -> u64 { language::eval::Evaluation::size(a) }
fn evaluation_place<'p>(a: &language::eval::Evaluation<'p>) -> Option<language::Span> { language::eval::Evaluation::place(a) }
fn evaluation_state<'p>(a: &language::eval::Evaluation<'p>) -> language::eval::State { language::eval::Evaluation::state(a) }
fn evaluation_traits<'p>(a: language::eval::Evaluation<'p>) -> impl Sized { a }

fn limits_fields(value: &language::eval::Limits) {
    let language::eval::Limits { fuel, size, .. } = value;
    let _: &u64 = fuel;
    let _: &u64 = size;
}
const fn limits_new(a: u64, b: u64) -> language::eval::Limits { language::eval::Limits::new(a, b) }
fn limits_traits(a: language::eval::Limits) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + Default { a }

fn limit_variants(value: &language::eval::Limit) {
    match value {
        language::eval::Limit::Fuel => {}
        language::eval::Limit::Size => {}
        _ => {}
    }
}
fn limit_traits(a: language::eval::Limit) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn outcome_variants(value: &language::eval::Outcome) {
    match value {
        language::eval::Outcome::Value(a) => { let _: &String = a; }
        language::eval::Outcome::TypeError(a) => { let _: &language::eval::TypeError = a; }
        language::eval::Outcome::RuntimeError(a) => { let _: &language::eval::RuntimeError = a; }
        language::eval::Outcome::OutOfFuel(a) => { let _: &language::eval::Limit = a; }
    }
}
fn outcome_as_str(a: &language::eval::Outcome) -> &'static str { language::eval::Outcome::as_str(a) }
fn outcome_traits(a: language::eval::Outcome) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn rule_variants(value: &language::eval::Rule) {
    match value {
        language::eval::Rule::Beta => {}
        language::eval::Rule::SupercombinatorBeta => {}
        language::eval::Rule::Case => {}
        language::eval::Rule::Seq => {}
        language::eval::Rule::Let => {}
        language::eval::Rule::Annotation => {}
        language::eval::Rule::Primitive => {}
        _ => {}
    }
}
fn rule_as_str(a: language::eval::Rule) -> &'static str { language::eval::Rule::as_str(a) }
fn rule_traits(a: language::eval::Rule) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { a }

fn runtime_error_variants(value: &language::eval::RuntimeError) {
    match value {
        language::eval::RuntimeError::FailedMatch => {}
        language::eval::RuntimeError::Error(a) => { let _: &String = a; }
        language::eval::RuntimeError::Bottom(a) => { let _: &&'static str = a; }
        language::eval::RuntimeError::DivisionByZero => {}
        language::eval::RuntimeError::OutOfRange(a, b) => { let _: &&'static str = a; let _: &i64 = b; }
        language::eval::RuntimeError::ComparedFunctions => {}
        language::eval::RuntimeError::ShownFunction => {}
        language::eval::RuntimeError::Undefined(a) => { let _: &String = a; }
        _ => {}
    }
}
fn runtime_error_traits(a: language::eval::RuntimeError) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn type_error_variants(value: &language::eval::TypeError) {
    match value {
        language::eval::TypeError::Case { expected, found } => { let _: &language::Name = expected; let _: &language::Name = found; }
        language::eval::TypeError::Application { found } => { let _: &language::Name = found; }
        language::eval::TypeError::Operand { primitive, expected, found } => { let _: &&'static str = primitive; let _: &language::Name = expected; let _: &language::Name = found; }
        _ => {}
    }
}
fn type_error_traits(a: language::eval::TypeError) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn state_fields(value: &language::eval::State) {
    let language::eval::State { program, term, .. } = value;
    let _: &language::Program = program;
    let _: &language::Binding = term;
}
fn state_traits(a: language::eval::State) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn evaluate(a: &language::Program, b: language::ExpressionId, c: language::eval::Depth, d: language::eval::Limits) -> language::eval::Outcome { language::eval::evaluate(a, b, c, d) }
