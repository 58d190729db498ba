//! What `typebench_algorithms` has released.

use typebench_algorithms as algorithms;
use typebench_language as language;

fn algorithm_name<'s, This: algorithms::Algorithm>(a: &'s This) -> &'s str { <This as algorithms::Algorithm>::name(a) }
fn algorithm_description<'s, This: algorithms::Algorithm>(a: &'s This) -> &'s str { <This as algorithms::Algorithm>::description(a) }
fn algorithm_system<This: algorithms::Algorithm>(a: &This) -> algorithms::System { <This as algorithms::Algorithm>::system(a) }
fn algorithm_observe<This: algorithms::Algorithm>(a: &This, b: &algorithms::Problem<'_>, c: &mut algorithms::Observer) -> algorithms::Outcome { <This as algorithms::Algorithm>::observe(a, b, c) }
fn algorithm_infer<This: algorithms::Algorithm>(a: &This, b: &algorithms::Problem<'_>) -> algorithms::Outcome { <This as algorithms::Algorithm>::infer(a, b) }
struct OutsideAlgorithm;
impl algorithms::Algorithm for OutsideAlgorithm {
    fn name(&self) -> &str { unimplemented!() }
    fn description(&self) -> &str { unimplemented!() }
    fn system(&self) -> algorithms::System { unimplemented!() }
    fn observe(&self, _: &algorithms::Problem<'_>, _: &mut algorithms::Observer) -> algorithms::Outcome { unimplemented!() }
}
fn algorithm_object(_: &dyn algorithms::Algorithm) {}

fn system_variants(value: &algorithms::System) {
    match value {
        algorithms::System::Milner => {}
        algorithms::System::MilnerMycroft => {}
        algorithms::System::Between => {}
        _ => {}
    }
}
fn system_traits(a: algorithms::System) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn group_fields(value: &algorithms::Group) {
    let algorithms::Group { kind, generalised, .. } = value;
    let _: &algorithms::GroupKind = kind;
    let _: &bool = generalised;
}
fn group_traits(a: algorithms::Group) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn group_kind_variants(value: &algorithms::GroupKind) {
    match value {
        algorithms::GroupKind::Plain => {}
        algorithms::GroupKind::Recursive => {}
        algorithms::GroupKind::Signed(a) => { let _: &language::AnnotationId = a; }
    }
}
fn group_kind_traits(a: algorithms::GroupKind) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn conflict_fields(value: &algorithms::Conflict) {
    let algorithms::Conflict { types, expected, found, escapes, .. } = value;
    let _: &language::Types = types;
    let _: &algorithms::Side = expected;
    let _: &algorithms::Side = found;
    let _: &bool = escapes;
}
fn conflict_printer<'s>(a: &'s algorithms::Conflict) -> language::Printer<'s> { algorithms::Conflict::printer(a) }
fn conflict_traits(a: algorithms::Conflict) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn reason_variants(value: &algorithms::Reason) {
    match value {
        algorithms::Reason::Clash => {}
        algorithms::Reason::Occurs => {}
        algorithms::Reason::Cycle => {}
        algorithms::Reason::Signature => {}
        _ => {}
    }
}
fn reason_as_str(a: algorithms::Reason) -> &'static str { algorithms::Reason::as_str(a) }
fn reason_traits(a: algorithms::Reason) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { a }

fn role_variants(value: &algorithms::Role) {
    match value {
        algorithms::Role::Function => {}
        algorithms::Role::Argument => {}
        algorithms::Role::Pattern => {}
        algorithms::Role::Branch => {}
        algorithms::Role::Recursion => {}
        algorithms::Role::Signature => {}
        algorithms::Role::Use => {}
        algorithms::Role::Expected => {}
        _ => {}
    }
}
fn role_traits(a: algorithms::Role) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn side_fields(value: &algorithms::Side) {
    let algorithms::Side { whole, part, origin, .. } = value;
    let _: &language::TypeId = whole;
    let _: &language::TypeId = part;
    let _: &Option<language::Span> = origin;
}
fn side_traits(a: algorithms::Side) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn type_error_fields(value: &algorithms::TypeError) {
    let algorithms::TypeError { reason, span, role, conflict, .. } = value;
    let _: &algorithms::Reason = reason;
    let _: &language::Span = span;
    let _: &algorithms::Role = role;
    let _: &Option<Box<algorithms::Conflict>> = conflict;
}
fn type_error_new(a: algorithms::Reason, b: language::Span) -> algorithms::TypeError { algorithms::TypeError::new(a, b) }
fn type_error_traits(a: algorithms::TypeError) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn algorithms_value() -> &'static &'static [&'static dyn algorithms::Algorithm] { &algorithms::ALGORITHMS }

fn constraints_fields(value: &algorithms::Constraints) {
    let algorithms::Constraints = value;
}
const _: algorithms::Constraints = algorithms::Constraints;
fn constraints_traits(a: algorithms::Constraints) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn iterative_fields(value: &algorithms::Iterative) {
    let algorithms::Iterative = value;
}
const _: algorithms::Iterative = algorithms::Iterative;
fn iterative_traits(a: algorithms::Iterative) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn j_fields(value: &algorithms::J) {
    let algorithms::J = value;
}
const _: algorithms::J = algorithms::J;
fn j_traits(a: algorithms::J) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn m_fields(value: &algorithms::M) {
    let algorithms::M = value;
}
const _: algorithms::M = algorithms::M;
fn m_traits(a: algorithms::M) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn milner_fields(value: &algorithms::Milner) {
    let algorithms::Milner = value;
}
const _: algorithms::Milner = algorithms::Milner;
fn milner_traits(a: algorithms::Milner) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn milner_step_fields(value: &algorithms::MilnerStep) {
    let algorithms::MilnerStep = value;
}
const _: algorithms::MilnerStep = algorithms::MilnerStep;
fn milner_step_traits(a: algorithms::MilnerStep) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn rank_n_fields(value: &algorithms::RankN) {
    let algorithms::RankN = value;
}
const _: algorithms::RankN = algorithms::RankN;
fn rank_n_traits(a: algorithms::RankN) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn semi_unify_fields(value: &algorithms::SemiUnify) {
    let algorithms::SemiUnify = value;
}
const _: algorithms::SemiUnify = algorithms::SemiUnify;
fn semi_unify_traits(a: algorithms::SemiUnify) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn w_fields(value: &algorithms::W) {
    let algorithms::W = value;
}
const _: algorithms::W = algorithms::W;
fn w_traits(a: algorithms::W) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + algorithms::Algorithm { a }

fn algorithm(a: &str) -> Option<&'static dyn algorithms::Algorithm> { algorithms::algorithm(a) }

fn relate(a: &language::Scheme, b: &language::Scheme) -> Option<language::Relation> { algorithms::relate(a, b) }

fn certificate_types<'s>(a: &'s algorithms::Certificate) -> &'s language::Types { algorithms::Certificate::types(a) }
fn certificate_expression(a: &algorithms::Certificate, b: language::ExpressionId) -> Option<language::TypeId> { algorithms::Certificate::expression(a, b) }
fn certificate_binder(a: &algorithms::Certificate, b: language::BinderId) -> Option<language::TypeId> { algorithms::Certificate::binder(a, b) }
fn certificate_unknowns<'s>(a: &'s algorithms::Certificate) -> &'s [language::TypeId] { algorithms::Certificate::unknowns(a) }
fn certificate_traits(a: algorithms::Certificate) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn event_variants(value: &algorithms::Event) {
    match value {
        algorithms::Event::TopLevel(a) => { let _: &usize = a; }
        algorithms::Event::Unknowns(a) => { let _: &Vec<language::TypeId> = a; }
        algorithms::Event::Phase(a) => { let _: &&'static str = a; }
        algorithms::Event::Group(a, b) => { let _: &algorithms::GroupKind = a; let _: &Vec<language::BinderId> = b; }
        algorithms::Event::GroupEnd => {}
        algorithms::Event::Round(a) => { let _: &u32 = a; }
        algorithms::Event::Consistent(a) => { let _: &bool = a; }
        algorithms::Event::MilnerStep => {}
        algorithms::Event::Assume(a, b, c) => { let _: &language::BinderId = a; let _: &Vec<language::TypeId> = b; let _: &language::TypeId = c; }
        algorithms::Event::Conclude(a, b, c, d) => { let _: &&'static str = a; let _: &language::BinderId = b; let _: &Vec<language::TypeId> = c; let _: &language::TypeId = d; }
        algorithms::Event::Enter(a, b) => { let _: &language::ExpressionId = a; let _: &Option<language::TypeId> = b; }
        algorithms::Event::Leave(a, b) => { let _: &&'static str = a; let _: &language::TypeId = b; }
        algorithms::Event::Equation(a, b) => { let _: &language::TypeId = a; let _: &language::TypeId = b; }
        algorithms::Event::Instance(a, b) => { let _: &language::ExpressionId = a; let _: &language::TypeId = b; }
        algorithms::Event::Inequality(a, b, c, d) => { let _: &language::ExpressionId = a; let _: &language::TypeId = b; let _: &language::TypeId = c; let _: &Vec<language::TypeId> = d; }
        algorithms::Event::Unify(a, b) => { let _: &language::TypeId = a; let _: &language::TypeId = b; }
        algorithms::Event::Solution(a) => { let _: &Vec<(language::TypeId, language::TypeId)> = a; }
        algorithms::Event::Cycle(a) => { let _: &Vec<algorithms::SizeStep> = a; }
        algorithms::Event::Mismatch(a, b, c) => { let _: &language::TypeId = a; let _: &language::TypeId = b; let _: &Vec<(language::TypeId, language::TypeId)> = c; }
        algorithms::Event::Failed(a) => { let _: &algorithms::TypeError = a; }
        algorithms::Event::Stopped(a) => { let _: &algorithms::Undecided = a; }
        _ => {}
    }
}
fn event_traits(a: algorithms::Event) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn observer_off() -> algorithms::Observer { algorithms::Observer::off() }
fn observer_certifying() -> algorithms::Observer { algorithms::Observer::certifying() }
fn observer_tracing() -> algorithms::Observer { algorithms::Observer::tracing() }
fn observer_certificate<'s>(a: &'s algorithms::Observer) -> Option<&'s algorithms::Certificate> { algorithms::Observer::certificate(a) }
fn observer_rounds<'s>(a: &'s algorithms::Observer) -> &'s [algorithms::Round] { algorithms::Observer::rounds(a) }
fn observer_trace<'s>(a: &'s algorithms::Observer) -> Option<&'s algorithms::Trace> { algorithms::Observer::trace(a) }
fn observer_traits(a: algorithms::Observer) -> impl Send + Sync + std::fmt::Debug + Default { a }

fn round_fields(value: &algorithms::Round) {
    let algorithms::Round { binder, number, before, after, .. } = value;
    let _: &language::BinderId = binder;
    let _: &u32 = number;
    let _: &language::Scheme = before;
    let _: &language::Scheme = after;
}
fn round_traits(a: algorithms::Round) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn size_step_fields(value: &algorithms::SizeStep) {
    let algorithms::SizeStep { from, inequality, .. } = value;
    let _: &language::TypeId = from;
    let _: &Option<usize> = inequality;
}
fn size_step_traits(a: algorithms::SizeStep) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn trace_fields(value: &algorithms::Trace) {
    let algorithms::Trace { events, types, truncated, .. } = value;
    let _: &Vec<algorithms::Event> = events;
    let _: &language::Types = types;
    let _: &bool = truncated;
}
fn trace_traits(a: algorithms::Trace) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn limit_variants(value: &algorithms::Limit) {
    match value {
        algorithms::Limit::Iterations => {}
        algorithms::Limit::Nodes => {}
        algorithms::Limit::Steps => {}
        _ => {}
    }
}
fn limit_as_str(a: algorithms::Limit) -> &'static str { algorithms::Limit::as_str(a) }
fn limit_traits(a: algorithms::Limit) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn options_fields(value: &algorithms::Options) {
    let algorithms::Options { ignore_signatures, dependency_analysis, monomorphic_let, rounds, max_iterations, max_nodes, max_steps, .. } = value;
    let _: &bool = ignore_signatures;
    let _: &bool = dependency_analysis;
    let _: &bool = monomorphic_let;
    let _: &u32 = rounds;
    let _: &u32 = max_iterations;
    let _: &Option<u64> = max_nodes;
    let _: &Option<u64> = max_steps;
}
fn options_traits(a: algorithms::Options) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + Default { a }

fn context_fields(value: &algorithms::Context) {
    let algorithms::Context { types, unknowns, definitions, .. } = value;
    let _: &language::Types = types;
    let _: &Vec<(language::Name, language::TypeId)> = unknowns;
    let _: &Vec<(language::BinderId, language::TypeId)> = definitions;
}
fn context_printer<'s>(a: &'s algorithms::Context) -> language::Printer<'s> { algorithms::Context::printer(a) }
fn context_traits(a: algorithms::Context) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn definition_fields(value: &algorithms::Definition) {
    let algorithms::Definition { binder, status, iterations, .. } = value;
    let _: &language::BinderId = binder;
    let _: &algorithms::Status = status;
    let _: &u32 = iterations;
}
fn definition_new(a: language::BinderId, b: algorithms::Status) -> algorithms::Definition { algorithms::Definition::new(a, b) }
fn definition_traits(a: algorithms::Definition) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn outcome_fields(value: &algorithms::Outcome) {
    let algorithms::Outcome { verdict, definitions, errors, undecided, iterations, work, context, .. } = value;
    let _: &algorithms::Verdict = verdict;
    let _: &Vec<algorithms::Definition> = definitions;
    let _: &Vec<algorithms::TypeError> = errors;
    let _: &Vec<algorithms::Undecided> = undecided;
    let _: &u32 = iterations;
    let _: &algorithms::Work = work;
    let _: &Option<algorithms::Context> = context;
}
fn outcome_new(a: algorithms::Verdict) -> algorithms::Outcome { algorithms::Outcome::new(a) }
fn outcome_error_of<'s>(a: &'s algorithms::Outcome, b: &algorithms::Definition) -> Option<&'s algorithms::TypeError> { algorithms::Outcome::error_of(a, b) }
fn outcome_limit_of<'s>(a: &'s algorithms::Outcome, b: &algorithms::Definition) -> Option<&'s algorithms::Undecided> { algorithms::Outcome::limit_of(a, b) }
fn outcome_types<'s>(a: &'s algorithms::Outcome) -> impl Iterator<Item = (language::BinderId, &'s language::Scheme)> { algorithms::Outcome::types(a) }
fn outcome_traits(a: algorithms::Outcome) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn status_variants(value: &algorithms::Status) {
    match value {
        algorithms::Status::Typed(a) => { let _: &language::Scheme = a; }
        algorithms::Status::Untypable => {}
        algorithms::Status::Unknown => {}
        algorithms::Status::Blocked => {}
        _ => {}
    }
}
fn status_as_str(a: &algorithms::Status) -> &'static str { algorithms::Status::as_str(a) }
fn status_scheme<'s>(a: &'s algorithms::Status) -> Option<&'s language::Scheme> { algorithms::Status::scheme(a) }
fn status_traits(a: algorithms::Status) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn undecided_fields(value: &algorithms::Undecided) {
    let algorithms::Undecided { limit, bound, span, assumptions, .. } = value;
    let _: &algorithms::Limit = limit;
    let _: &u64 = bound;
    let _: &language::Span = span;
    let _: &Vec<(language::BinderId, language::Scheme)> = assumptions;
}
fn undecided_traits(a: algorithms::Undecided) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn verdict_variants(value: &algorithms::Verdict) {
    match value {
        algorithms::Verdict::Typed => {}
        algorithms::Verdict::Untypable => {}
        algorithms::Verdict::Unknown => {}
        algorithms::Verdict::Unsupported => {}
        _ => {}
    }
}
fn verdict_as_str(a: algorithms::Verdict) -> &'static str { algorithms::Verdict::as_str(a) }
fn verdict_is_decided(a: algorithms::Verdict) -> bool { algorithms::Verdict::is_decided(a) }
fn verdict_traits(a: algorithms::Verdict) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { a }

fn work_fields(value: &algorithms::Work) {
    let algorithms::Work { steps, nodes, visits, .. } = value;
    let _: &u64 = steps;
    let _: &u64 = nodes;
    let _: &u64 = visits;
}
fn work_traits(a: algorithms::Work) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { a }

fn problem_new<'a>(a: &'a language::Program, b: &algorithms::Options) -> algorithms::Problem<'a> { algorithms::Problem::new(a, b) }
fn problem_program<'a>(a: &algorithms::Problem<'a>) -> &'a language::Program { algorithms::Problem::program(a) }
fn problem_options<'s, 'a>(a: &'s algorithms::Problem<'a>) -> &'s algorithms::Options { algorithms::Problem::options(a) }
fn problem_groups<'s, 'a>(a: &'s algorithms::Problem<'a>) -> &'s [algorithms::Group] { algorithms::Problem::groups(a) }
fn problem_named_groups<'a>(a: &algorithms::Problem<'a>) -> Vec<Vec<&'a str>> { algorithms::Problem::named_groups(a) }
fn problem_local_groups<'s, 'a>(a: &'s algorithms::Problem<'a>, b: language::BindingsId) -> &'s [algorithms::Group] { algorithms::Problem::local_groups(a, b) }
fn problem_members<'s, 'a>(a: &'s algorithms::Problem<'a>, b: &algorithms::Group) -> &'s [language::Binding] { algorithms::Problem::members(a, b) }
fn problem_calls<'a>(a: &algorithms::Problem<'a>) -> Vec<(language::BinderId, language::BinderId)> { algorithms::Problem::calls(a) }
fn problem_signature<'a>(a: &algorithms::Problem<'a>, b: language::BinderId) -> Option<language::AnnotationId> { algorithms::Problem::signature(a, b) }
fn problem_higher_rank<'a>(a: &algorithms::Problem<'a>) -> Option<language::Span> { algorithms::Problem::higher_rank(a) }
fn problem_traits<'a>(a: algorithms::Problem<'a>) -> impl Send + Sync + std::fmt::Debug { a }
