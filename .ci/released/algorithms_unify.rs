//! What `typebench_algorithms::unify` has released.

use typebench_algorithms as algorithms;
use typebench_language as language;

fn egraph_fields(value: &algorithms::unify::EGraph) {
    let algorithms::unify::EGraph = value;
}
const _: algorithms::unify::EGraph = algorithms::unify::EGraph;
fn egraph_traits(a: algorithms::unify::EGraph) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::unify::Unifier { a }

fn graph_fields(value: &algorithms::unify::Graph) {
    let algorithms::unify::Graph = value;
}
const _: algorithms::unify::Graph = algorithms::unify::Graph;
fn graph_traits(a: algorithms::unify::Graph) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::unify::Unifier { a }

fn robinson_fields(value: &algorithms::unify::Robinson) {
    let algorithms::unify::Robinson = value;
}
const _: algorithms::unify::Robinson = algorithms::unify::Robinson;
fn robinson_traits(a: algorithms::unify::Robinson) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::unify::Unifier { a }

fn rules_fields(value: &algorithms::unify::Rules) {
    let algorithms::unify::Rules = value;
}
const _: algorithms::unify::Rules = algorithms::unify::Rules;
fn rules_traits(a: algorithms::unify::Rules) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::unify::Unifier { a }

fn failure_variants(value: &algorithms::unify::Failure) {
    match value {
        algorithms::unify::Failure::Clash(a, b) => { let _: &language::TypeId = a; let _: &language::TypeId = b; }
        algorithms::unify::Failure::Occurs(a, b) => { let _: &language::TypeId = a; let _: &language::TypeId = b; }
        algorithms::unify::Failure::Limit => {}
        _ => {}
    }
}
fn failure_as_str(a: algorithms::unify::Failure) -> &'static str { algorithms::unify::Failure::as_str(a) }
fn failure_traits(a: algorithms::unify::Failure) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn options_fields(value: &algorithms::unify::Options) {
    let algorithms::unify::Options { max_work, traced_steps, .. } = value;
    let _: &u64 = max_work;
    let _: &usize = traced_steps;
}
fn options_with_max_work(a: algorithms::unify::Options, b: u64) -> algorithms::unify::Options { algorithms::unify::Options::with_max_work(a, b) }
fn options_with_trace(a: algorithms::unify::Options, b: usize) -> algorithms::unify::Options { algorithms::unify::Options::with_trace(a, b) }
fn options_traits(a: algorithms::unify::Options) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + Default { a }

fn run_visit(a: &mut algorithms::unify::Run) -> Result<(), algorithms::unify::Failure> { algorithms::unify::Run::visit(a) }
fn run_step(a: &mut algorithms::unify::Run, b: impl FnOnce() -> algorithms::unify::Step) -> Result<(), algorithms::unify::Failure> { algorithms::unify::Run::step(a, b) }
fn run_fail(a: &mut algorithms::unify::Run, b: &'static str, c: algorithms::unify::Failure) -> algorithms::unify::Failure { algorithms::unify::Run::fail(a, b, c) }
fn run_traits(a: algorithms::unify::Run) -> impl Send + Sync + std::fmt::Debug { a }

fn step_fields(value: &algorithms::unify::Step) {
    let algorithms::unify::Step { rule, equation, equations, substitution, .. } = value;
    let _: &&'static str = rule;
    let _: &Option<algorithms::unify::Equation> = equation;
    let _: &Option<Vec<algorithms::unify::Equation>> = equations;
    let _: &Option<algorithms::unify::Substitution> = substitution;
}
fn step_new(a: &'static str, b: Option<algorithms::unify::Equation>, c: Vec<algorithms::unify::Equation>) -> algorithms::unify::Step { algorithms::unify::Step::new(a, b, c) }
fn step_traits(a: algorithms::unify::Step) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn unification_fields(value: &algorithms::unify::Unification) {
    let algorithms::unify::Unification { result, steps, work, trace, .. } = value;
    let _: &Result<algorithms::unify::Substitution, algorithms::unify::Failure> = result;
    let _: &u64 = steps;
    let _: &u64 = work;
    let _: &Vec<algorithms::unify::Step> = trace;
}
fn unification_traits(a: algorithms::unify::Unification) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn substitution_bindings<'s>(a: &'s algorithms::unify::Substitution) -> &'s [(language::TypeId, language::TypeId)] { algorithms::unify::Substitution::bindings(a) }
fn substitution_get(a: &algorithms::unify::Substitution, b: language::TypeId) -> Option<language::TypeId> { algorithms::unify::Substitution::get(a, b) }
fn substitution_apply(a: &algorithms::unify::Substitution, b: &mut language::Types, c: language::TypeId) -> language::TypeId { algorithms::unify::Substitution::apply(a, b, c) }
fn substitution_triangular(a: &algorithms::unify::Substitution, b: &mut language::Types) -> algorithms::unify::Substitution { algorithms::unify::Substitution::triangular(a, b) }
fn substitution_traits(a: algorithms::unify::Substitution) -> impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + Eq + FromIterator<(language::TypeId, language::TypeId)> { a }

fn equation_alias(a: algorithms::unify::Equation) -> (language::TypeId, language::TypeId) { a }

fn unifiers_value() -> &'static &'static [&'static dyn algorithms::unify::Unifier] { &algorithms::unify::UNIFIERS }

fn unifier(a: &str) -> Option<&'static dyn algorithms::unify::Unifier> { algorithms::unify::unifier(a) }

fn unifier_name<This: algorithms::unify::Unifier>(a: &This) -> &'static str { <This as algorithms::unify::Unifier>::name(a) }
fn unifier_summary<This: algorithms::unify::Unifier>(a: &This) -> &'static str { <This as algorithms::unify::Unifier>::summary(a) }
fn unifier_solve<This: algorithms::unify::Unifier>(a: &This, b: &mut language::Types, c: &[algorithms::unify::Equation], d: &mut algorithms::unify::Run) -> Result<algorithms::unify::Substitution, algorithms::unify::Failure> { <This as algorithms::unify::Unifier>::solve(a, b, c, d) }
fn unifier_unify<This: algorithms::unify::Unifier>(a: &This, b: &mut language::Types, c: &[algorithms::unify::Equation], d: algorithms::unify::Options) -> algorithms::unify::Unification { <This as algorithms::unify::Unifier>::unify(a, b, c, d) }
struct OutsideUnifier;
impl algorithms::unify::Unifier for OutsideUnifier {
    fn name(&self) -> &'static str { unimplemented!() }
    fn summary(&self) -> &'static str { unimplemented!() }
    fn solve(&self, _: &mut language::Types, _: &[algorithms::unify::Equation], _: &mut algorithms::unify::Run) -> Result<algorithms::unify::Substitution, algorithms::unify::Failure> { unimplemented!() }
}
fn unifier_object(_: &dyn algorithms::unify::Unifier) {}
