//! What `typebench_algorithms::toolkit` has released.

use typebench_algorithms as algorithms;
use typebench_language as language;

fn session_run<'a>(a: &'a algorithms::Problem<'a>, b: &'a mut algorithms::Observer, c: algorithms::toolkit::Graph, d: impl FnMut(&mut algorithms::toolkit::Session<'a>, &mut algorithms::toolkit::Graph, &[algorithms::Group]) -> Result<(), algorithms::toolkit::Stop>) -> algorithms::Outcome { algorithms::toolkit::Session::run(a, b, c, d) }
fn session_problem<'a>(a: &algorithms::toolkit::Session<'a>) -> &'a algorithms::Problem<'a> { algorithms::toolkit::Session::problem(a) }
fn session_program<'a>(a: &algorithms::toolkit::Session<'a>) -> &'a language::Program { algorithms::toolkit::Session::program(a) }
fn session_enter<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &algorithms::toolkit::Graph, c: language::ExpressionId) -> Result<(), algorithms::toolkit::Stop> { algorithms::toolkit::Session::enter(a, b, c) }
fn session_leave<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &algorithms::toolkit::Graph, c: language::ExpressionId, d: &'static str, e: language::TypeId) -> language::TypeId { algorithms::toolkit::Session::leave(a, b, c, d, e) }
fn session_lookup<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &mut algorithms::toolkit::Graph, c: language::ExpressionId) -> algorithms::toolkit::Polytype { algorithms::toolkit::Session::lookup(a, b, c) }
fn session_introduce<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &mut algorithms::toolkit::Graph, c: language::BinderId) -> language::TypeId { algorithms::toolkit::Session::introduce(a, b, c) }
fn session_assume<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &algorithms::toolkit::Graph, c: language::BinderId, d: algorithms::toolkit::Polytype) { algorithms::toolkit::Session::assume(a, b, c, d) }
fn session_conclude<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &algorithms::toolkit::Graph, c: &'static str, d: language::BinderId, e: algorithms::toolkit::Polytype) { algorithms::toolkit::Session::conclude(a, b, c, d, e) }
fn session_instance_of<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &mut algorithms::toolkit::Graph, c: language::AnnotationId) -> language::TypeId { algorithms::toolkit::Session::instance_of(a, b, c) }
fn session_rigid_instance_of<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &mut algorithms::toolkit::Graph, c: language::AnnotationId) -> language::TypeId { algorithms::toolkit::Session::rigid_instance_of(a, b, c) }
fn session_unify<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &mut algorithms::toolkit::Graph, c: language::TypeId, d: language::TypeId, e: algorithms::toolkit::Site) -> Result<(), algorithms::toolkit::Stop> { algorithms::toolkit::Session::unify(a, b, c, d, e) }
fn session_begin_group<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &algorithms::Group) { algorithms::toolkit::Session::begin_group(a, b) }
fn session_end_group<'a>(a: &mut algorithms::toolkit::Session<'a>) { algorithms::toolkit::Session::end_group(a) }
fn session_count_round<'a>(a: &mut algorithms::toolkit::Session<'a>, b: u32) { algorithms::toolkit::Session::count_round(a, b) }
fn session_give_up<'a>(a: &mut algorithms::toolkit::Session<'a>, b: &algorithms::Group, c: Vec<(language::BinderId, language::Scheme)>) -> algorithms::toolkit::Stop { algorithms::toolkit::Session::give_up(a, b, c) }
fn session_traits<'a>(a: algorithms::toolkit::Session<'a>) -> impl Send + Sync { a }

fn site_new(a: algorithms::Role, b: language::ExpressionId) -> algorithms::toolkit::Site { algorithms::toolkit::Site::new(a, b) }
fn site_application(a: language::ExpressionId) -> algorithms::toolkit::Site { algorithms::toolkit::Site::application(a) }
fn site_traits(a: algorithms::toolkit::Site) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn stop_traits(a: algorithms::toolkit::Stop) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn graph_fresh(a: &mut algorithms::toolkit::Graph) -> language::TypeId { algorithms::toolkit::Graph::fresh(a) }
fn graph_arrow(a: &mut algorithms::toolkit::Graph, b: language::TypeId, c: language::TypeId, d: language::ExpressionId) -> language::TypeId { algorithms::toolkit::Graph::arrow(a, b, c, d) }
fn graph_level(a: &algorithms::toolkit::Graph) -> language::TypeId { algorithms::toolkit::Graph::level(a) }
fn graph_generalise(a: &algorithms::toolkit::Graph, b: language::TypeId, c: language::TypeId) -> algorithms::toolkit::Polytype { algorithms::toolkit::Graph::generalise(a, b, c) }
fn graph_instantiate(a: &mut algorithms::toolkit::Graph, b: algorithms::toolkit::Polytype, c: language::ExpressionId) -> language::TypeId { algorithms::toolkit::Graph::instantiate(a, b, c) }
fn graph_freeze(a: &mut algorithms::toolkit::Graph, b: algorithms::toolkit::Polytype, c: &mut language::Canonicaliser) -> language::Scheme { algorithms::toolkit::Graph::freeze(a, b, c) }
fn graph_traits(a: algorithms::toolkit::Graph) -> impl Send + Sync + Default + language::TypeView { a }

fn polytype_monomorphic(a: language::TypeId) -> algorithms::toolkit::Polytype { algorithms::toolkit::Polytype::monomorphic(a) }
fn polytype_traits(a: algorithms::toolkit::Polytype) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }
