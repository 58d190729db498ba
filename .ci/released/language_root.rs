//! What `typebench_language` has released.

use typebench_language as language;

fn alternative_fields(value: &language::Alternative) {
    let language::Alternative { pattern, body, .. } = value;
    let _: &language::ExpressionId = pattern;
    let _: &language::ExpressionId = body;
}
fn alternative_traits(a: language::Alternative) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn alternatives_id_index(a: language::AlternativesId) -> usize { language::AlternativesId::index(a) }
fn alternatives_id_traits(a: language::AlternativesId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn annotation_fields(value: &language::Annotation) {
    let language::Annotation { scheme, variables, span, .. } = value;
    let _: &language::Scheme = scheme;
    let _: &Vec<language::Name> = variables;
    let _: &language::Span = span;
}
fn annotation_new(a: language::Scheme, b: Vec<language::Name>, c: language::Span) -> language::Annotation { language::Annotation::new(a, b, c) }
fn annotation_traits(a: language::Annotation) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn annotation_id_index(a: language::AnnotationId) -> usize { language::AnnotationId::index(a) }
fn annotation_id_traits(a: language::AnnotationId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn binder_fields(value: &language::Binder) {
    let language::Binder { kind, span, annotation, generated, .. } = value;
    let _: &language::BinderKind = kind;
    let _: &language::Span = span;
    let _: &Option<language::AnnotationId> = annotation;
    let _: &bool = generated;
}
fn binder_traits(a: language::Binder) -> impl Send + Sync + Clone + Copy + std::fmt::Debug { a }

fn binder_id_index(a: language::BinderId) -> usize { language::BinderId::index(a) }
fn binder_id_traits(a: language::BinderId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn binder_kind_variants(value: &language::BinderKind) {
    match value {
        language::BinderKind::Lambda => {}
        language::BinderKind::Pattern => {}
        language::BinderKind::Let => {}
        language::BinderKind::Definition => {}
        language::BinderKind::Prelude => {}
        language::BinderKind::Assumed => {}
        _ => {}
    }
}
fn binder_kind_traits(a: language::BinderKind) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn binding_fields(value: &language::Binding) {
    let language::Binding { binder, body } = value;
    let _: &language::BinderId = binder;
    let _: &language::ExpressionId = body;
}
fn binding_traits(a: language::Binding) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn bindings_id_index(a: language::BindingsId) -> usize { language::BindingsId::index(a) }
fn bindings_id_traits(a: language::BindingsId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn constructor_fields(value: &language::Constructor) {
    let language::Constructor { name, data_type, scheme, arity, strict_fields, is_newtype, .. } = value;
    let _: &String = name;
    let _: &language::Name = data_type;
    let _: &language::Scheme = scheme;
    let _: &usize = arity;
    let _: &Vec<usize> = strict_fields;
    let _: &bool = is_newtype;
}
fn constructor_new(a: &str, b: language::Name, c: language::Scheme, d: usize) -> language::Constructor { language::Constructor::new(a, b, c, d) }
fn constructor_traits(a: language::Constructor) -> impl Send + Sync + Clone + std::fmt::Debug { a }

const _: language::ConstructorId = language::ConstructorId::FALSE;
const _: language::ConstructorId = language::ConstructorId::TRUE;
const _: language::ConstructorId = language::ConstructorId::NIL;
const _: language::ConstructorId = language::ConstructorId::CONS;
const _: language::ConstructorId = language::ConstructorId::AS;
const _: language::ConstructorId = language::ConstructorId::LAZY;
fn constructor_id_built_in(a: &str) -> Option<language::ConstructorId> { language::ConstructorId::built_in(a) }
fn constructor_id_tuple(a: usize) -> Option<language::ConstructorId> { language::ConstructorId::tuple(a) }
fn constructor_id_is_declared(a: language::ConstructorId) -> bool { language::ConstructorId::is_declared(a) }
fn constructor_id_traits(a: language::ConstructorId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn data_type_fields(value: &language::DataType) {
    let language::DataType { name, arity, constructors, .. } = value;
    let _: &language::Name = name;
    let _: &usize = arity;
    let _: &Vec<language::ConstructorId> = constructors;
}
fn data_type_traits(a: language::DataType) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn expression_variants(value: &language::Expression) {
    match value {
        language::Expression::Variable(a) => { let _: &language::BinderId = a; }
        language::Expression::Literal(a) => { let _: &language::LiteralId = a; }
        language::Expression::Constructor(a) => { let _: &language::ConstructorId = a; }
        language::Expression::Apply(a, b) => { let _: &language::ExpressionId = a; let _: &language::ExpressionId = b; }
        language::Expression::Lambda(a, b) => { let _: &language::BinderId = a; let _: &language::ExpressionId = b; }
        language::Expression::Seq(a, b) => { let _: &language::ExpressionId = a; let _: &language::ExpressionId = b; }
        language::Expression::Case(a, b) => { let _: &language::ExpressionId = a; let _: &language::AlternativesId = b; }
        language::Expression::Let(a, b) => { let _: &language::BindingsId = a; let _: &language::ExpressionId = b; }
        language::Expression::Annotated(a, b) => { let _: &language::ExpressionId = a; let _: &language::AnnotationId = b; }
    }
}
fn expression_traits(a: language::Expression) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn expression_id_index(a: language::ExpressionId) -> usize { language::ExpressionId::index(a) }
fn expression_id_traits(a: language::ExpressionId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn literal_variants(value: &language::Literal) {
    match value {
        language::Literal::Int(a) => { let _: &i64 = a; }
        language::Literal::Char(a) => { let _: &char = a; }
        language::Literal::String(a) => { let _: &Box<str> = a; }
        _ => {}
    }
}
fn literal_scheme(a: &language::Literal) -> &'static language::Scheme { language::Literal::scheme(a) }
fn literal_traits(a: language::Literal) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn literal_id_index(a: language::LiteralId) -> usize { language::LiteralId::index(a) }
fn literal_id_traits(a: language::LiteralId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn pattern_variants(value: &language::Pattern) {
    match value {
        language::Pattern::Variable(a) => { let _: &language::BinderId = a; }
        language::Pattern::Literal(a) => { let _: &language::LiteralId = a; }
        language::Pattern::Constructor(a, b) => { let _: &language::ConstructorId = a; let _: &Vec<language::ExpressionId> = b; }
        language::Pattern::As(a, b) => { let _: &language::BinderId = a; let _: &language::ExpressionId = b; }
        language::Pattern::Lazy(a) => { let _: &language::ExpressionId = a; }
        _ => {}
    }
}
fn pattern_traits(a: language::Pattern) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn program_new() -> language::Program { language::Program::new() }
fn program_add(a: &mut language::Program, b: language::Expression, c: language::Span) -> language::ExpressionId { language::Program::add(a, b, c) }
fn program_add_binder(a: &mut language::Program, b: &str, c: language::BinderKind, d: language::Span) -> language::BinderId { language::Program::add_binder(a, b, c, d) }
fn program_binder_mut<'s>(a: &'s mut language::Program, b: language::BinderId) -> &'s mut language::Binder { language::Program::binder_mut(a, b) }
fn program_add_literal(a: &mut language::Program, b: language::Literal, c: language::Span) -> language::ExpressionId { language::Program::add_literal(a, b, c) }
fn program_add_application(a: &mut language::Program, b: language::ExpressionId, c: &[language::ExpressionId], d: language::Span) -> language::ExpressionId { language::Program::add_application(a, b, c, d) }
fn program_add_case(a: &mut language::Program, b: language::ExpressionId, c: &[(language::ExpressionId, language::ExpressionId)], d: language::Span) -> language::ExpressionId { language::Program::add_case(a, b, c, d) }
fn program_add_let(a: &mut language::Program, b: &[language::Binding], c: language::ExpressionId, d: language::Span) -> language::ExpressionId { language::Program::add_let(a, b, c, d) }
fn program_add_annotation(a: &mut language::Program, b: language::Annotation) -> language::AnnotationId { language::Program::add_annotation(a, b) }
fn program_add_unknown(a: &mut language::Program, b: language::Name) -> u32 { language::Program::add_unknown(a, b) }
fn program_add_data_type(a: &mut language::Program, b: language::Name, c: usize, d: Vec<language::Constructor>) -> Vec<language::ConstructorId> { language::Program::add_data_type(a, b, c, d) }
fn program_define(a: &mut language::Program, b: language::BinderId, c: language::ExpressionId) { language::Program::define(a, b, c) }
fn program_set_definitions(a: &mut language::Program, b: Vec<language::Binding>) { language::Program::set_definitions(a, b) }
fn program_pattern(a: &language::Program, b: language::ExpressionId) -> Option<language::Pattern> { language::Program::pattern(a, b) }
fn program_definitions<'s>(a: &'s language::Program) -> &'s [language::Binding] { language::Program::definitions(a) }
fn program_definition(a: &language::Program, b: &str) -> Option<language::Binding> { language::Program::definition(a, b) }
fn program_expression(a: &language::Program, b: language::ExpressionId) -> language::Expression { language::Program::expression(a, b) }
fn program_span(a: &language::Program, b: language::ExpressionId) -> language::Span { language::Program::span(a, b) }
fn program_expression_count(a: &language::Program) -> usize { language::Program::expression_count(a) }
fn program_binder<'s>(a: &'s language::Program, b: language::BinderId) -> &'s language::Binder { language::Program::binder(a, b) }
fn program_binders(a: &language::Program) -> impl ExactSizeIterator<Item = language::BinderId> + use<> { language::Program::binders(a) }
fn program_name<'s>(a: &'s language::Program, b: language::BinderId) -> &'s str { language::Program::name(a, b) }
fn program_literal<'s>(a: &'s language::Program, b: language::LiteralId) -> &'s language::Literal { language::Program::literal(a, b) }
fn program_annotation<'s>(a: &'s language::Program, b: language::AnnotationId) -> &'s language::Annotation { language::Program::annotation(a, b) }
fn program_alternatives<'s>(a: &'s language::Program, b: language::AlternativesId) -> &'s [language::Alternative] { language::Program::alternatives(a, b) }
fn program_pattern_binders<'s>(a: &'s language::Program, b: &language::Alternative) -> &'s [language::BinderId] { language::Program::pattern_binders(a, b) }
fn program_bindings<'s>(a: &'s language::Program, b: language::BindingsId) -> &'s [language::Binding] { language::Program::bindings(a, b) }
fn program_data_types<'s>(a: &'s language::Program) -> &'s [language::DataType] { language::Program::data_types(a) }
fn program_constructor<'s>(a: &'s language::Program, b: language::ConstructorId) -> &'s language::Constructor { language::Program::constructor(a, b) }
fn program_constant_type<'s>(a: &'s language::Program, b: language::Expression) -> Option<&'s language::Scheme> { language::Program::constant_type(a, b) }
fn program_unknowns<'s>(a: &'s language::Program) -> &'s [language::Name] { language::Program::unknowns(a) }
fn program_for_each_child(a: &language::Program, b: language::ExpressionId, c: impl FnMut(language::ExpressionId)) { language::Program::for_each_child(a, b, c) }
fn program_spine(a: &language::Program, b: language::ExpressionId) -> (language::ExpressionId, Vec<language::ExpressionId>) { language::Program::spine(a, b) }
fn program_for_each_operand(a: &language::Program, b: language::ExpressionId, c: impl FnMut(language::ExpressionId)) { language::Program::for_each_operand(a, b, c) }
fn program_for_each_expression(a: &language::Program, b: impl FnMut(language::ExpressionId)) { language::Program::for_each_expression(a, b) }
fn program_size(a: &language::Program) -> usize { language::Program::size(a) }
fn program_traits(a: language::Program) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn span_fields(value: &language::Span) {
    let language::Span { start, end } = value;
    let _: &u32 = start;
    let _: &u32 = end;
}
fn span_new(a: u32, b: u32) -> language::Span { language::Span::new(a, b) }
fn span_to(a: language::Span, b: language::Span) -> language::Span { language::Span::to(a, b) }
fn span_is_empty(a: language::Span) -> bool { language::Span::is_empty(a) }
fn span_range(a: language::Span) -> std::ops::Range<usize> { language::Span::range(a) }
fn span_traits(a: language::Span) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn deep<R>(a: impl FnOnce() -> R) -> R { language::deep(a) }

fn canonicaliser_add(a: &mut language::Canonicaliser, b: &(impl language::TypeView + ?Sized), c: language::TypeId) -> language::TypeId { language::Canonicaliser::add(a, b, c) }
fn canonicaliser_finish(a: &mut language::Canonicaliser) -> language::Types { language::Canonicaliser::finish(a) }
fn canonicaliser_scheme(a: &mut language::Canonicaliser, b: &(impl language::TypeView + ?Sized), c: language::TypeId) -> language::Scheme { language::Canonicaliser::scheme(a, b, c) }
fn canonicaliser_traits(a: language::Canonicaliser) -> impl Send + Sync + std::fmt::Debug + Default { a }

const _: language::Name = language::Name::ARROW;
const _: language::Name = language::Name::LIST;
const _: language::Name = language::Name::INT;
const _: language::Name = language::Name::BOOL;
const _: language::Name = language::Name::CHAR;
const _: language::Name = language::Name::MAYBE;
const _: language::Name = language::Name::EITHER;
const _: language::Name = language::Name::ORDERING;
const _: usize = language::Name::LARGEST_TUPLE;
fn name_declared(a: &str) -> language::Name { language::Name::declared(a) }
fn name_built_in(a: &str) -> Option<language::Name> { language::Name::built_in(a) }
fn name_tuple(a: usize) -> Option<language::Name> { language::Name::tuple(a) }
fn name_tuple_arity(a: language::Name) -> Option<usize> { language::Name::tuple_arity(a) }
fn name_is_declared(a: language::Name) -> bool { language::Name::is_declared(a) }
fn name_as_str(a: language::Name) -> &'static str { language::Name::as_str(a) }
fn name_traits(a: language::Name) -> impl Send + Sync + Clone + Copy + PartialEq + Eq + std::hash::Hash + std::fmt::Display + std::fmt::Debug { a }

fn node_variants(value: &language::Node) {
    match value {
        language::Node::Variable => {}
        language::Node::Rigid(a) => { let _: &language::Name = a; }
        language::Node::Unknown(a) => { let _: &u32 = a; }
        language::Node::Constant(a) => { let _: &language::Name = a; }
        language::Node::Apply(a, b) => { let _: &language::TypeId = a; let _: &language::TypeId = b; }
        language::Node::Forall(a, b) => { let _: &language::TypeId = a; let _: &language::TypeId = b; }
    }
}
fn node_children(a: language::Node) -> Option<(language::TypeId, language::TypeId)> { language::Node::children(a) }
fn node_map(a: language::Node, b: impl FnMut(language::TypeId) -> language::TypeId) -> language::Node { language::Node::map(a, b) }
fn node_traits(a: language::Node) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { a }

fn printer_new<'a>(a: &'a language::Types) -> language::Printer<'a> { language::Printer::new(a) }
fn printer_name<'a>(a: &mut language::Printer<'a>, b: language::TypeId, c: &str) { language::Printer::name(a, b, c) }
fn printer_reserve<'a>(a: &mut language::Printer<'a>, b: &str) { language::Printer::reserve(a, b) }
fn printer_print<'a>(a: &mut language::Printer<'a>, b: language::TypeId) -> String { language::Printer::print(a, b) }
fn printer_print_argument<'a>(a: &mut language::Printer<'a>, b: language::TypeId) -> String { language::Printer::print_argument(a, b) }
fn printer_traits<'a>(a: language::Printer<'a>) -> impl Send + Sync { a }

fn relation_variants(value: &language::Relation) {
    match value {
        language::Relation::Equal => {}
        language::Relation::MoreGeneral => {}
        language::Relation::LessGeneral => {}
        language::Relation::Incomparable => {}
    }
}
fn relation_from_subsumptions(a: bool, b: bool) -> language::Relation { language::Relation::from_subsumptions(a, b) }
fn relation_and(a: language::Relation, b: language::Relation) -> language::Relation { language::Relation::and(a, b) }
fn relation_as_str(a: language::Relation) -> &'static str { language::Relation::as_str(a) }
fn relation_traits(a: language::Relation) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { a }

fn scheme_new(a: &(impl language::TypeView + ?Sized), b: language::TypeId) -> language::Scheme { language::Scheme::new(a, b) }
fn scheme_anything() -> language::Scheme { language::Scheme::anything() }
fn scheme_types<'s>(a: &'s language::Scheme) -> &'s language::Types { language::Scheme::types(a) }
fn scheme_root(a: &language::Scheme) -> language::TypeId { language::Scheme::root(a) }
fn scheme_variable_count(a: &language::Scheme) -> usize { language::Scheme::variable_count(a) }
fn scheme_is_higher_rank(a: &language::Scheme) -> bool { language::Scheme::is_higher_rank(a) }
fn scheme_rank(a: &language::Scheme) -> usize { language::Scheme::rank(a) }
fn scheme_subsumes(a: &language::Scheme, b: &language::Scheme) -> bool { language::Scheme::subsumes(a, b) }
fn scheme_relation(a: &language::Scheme, b: &language::Scheme) -> language::Relation { language::Scheme::relation(a, b) }
fn scheme_traits(a: language::Scheme) -> impl Send + Sync + Clone + PartialEq + Eq + std::hash::Hash + std::fmt::Display + std::fmt::Debug { a }

const fn type_id_new(a: usize) -> language::TypeId { language::TypeId::new(a) }
const fn type_id_index(a: language::TypeId) -> usize { language::TypeId::index(a) }
fn type_id_traits(a: language::TypeId) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { a }

fn type_view_node<This: language::TypeView>(a: &This, b: language::TypeId) -> language::Node { <This as language::TypeView>::node(a, b) }
fn type_view_resolve<This: language::TypeView>(a: &This, b: language::TypeId) -> language::TypeId { <This as language::TypeView>::resolve(a, b) }
fn type_view_as_arrow<This: language::TypeView>(a: &This, b: language::TypeId) -> Option<(language::TypeId, language::TypeId)> { <This as language::TypeView>::as_arrow(a, b) }
fn type_view_spine<This: language::TypeView>(a: &This, b: language::TypeId) -> (language::TypeId, Vec<language::TypeId>) { <This as language::TypeView>::spine(a, b) }
struct OutsideTypeView;
impl language::TypeView for OutsideTypeView {
    fn node(&self, _: language::TypeId) -> language::Node { unimplemented!() }
}
fn type_view_object(_: &dyn language::TypeView) {}

fn types_new() -> language::Types { language::Types::new() }
fn types_nodes<'s>(a: &'s language::Types) -> &'s [language::Node] { language::Types::nodes(a) }
fn types_add(a: &mut language::Types, b: language::Node) -> language::TypeId { language::Types::add(a, b) }
fn types_variable(a: &mut language::Types) -> language::TypeId { language::Types::variable(a) }
fn types_construct(a: &mut language::Types, b: language::Name, c: &[language::TypeId]) -> language::TypeId { language::Types::construct(a, b, c) }
fn types_arrow(a: &mut language::Types, b: language::TypeId, c: language::TypeId) -> language::TypeId { language::Types::arrow(a, b, c) }
fn types_traits(a: language::Types) -> impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + language::TypeView { a }

fn variable_name(a: usize) -> String { language::variable_name(a) }
