//! What `typebench_language::syntax` has released.

use typebench_language as language;

fn namespace_variants(value: &language::syntax::Namespace) {
    match value {
        language::syntax::Namespace::Variable => {}
        language::syntax::Namespace::Constructor => {}
        language::syntax::Namespace::Field => {}
        language::syntax::Namespace::Type => {}
        language::syntax::Namespace::DataType => {}
        language::syntax::Namespace::TypeVariable => {}
        language::syntax::Namespace::Class => {}
        language::syntax::Namespace::Module => {}
        _ => {}
    }
}
fn namespace_traits(a: language::syntax::Namespace) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display { a }

fn note_fields(value: &language::syntax::Note) {
    let language::syntax::Note { kind, span, .. } = value;
    let _: &language::syntax::NoteKind = kind;
    let _: &language::Span = span;
}
fn note_traits(a: language::syntax::Note) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display { a }

fn note_kind_variants(value: &language::syntax::NoteKind) {
    match value {
        language::syntax::NoteKind::DroppedContexts => {}
        _ => {}
    }
}
fn note_kind_traits(a: language::syntax::NoteKind) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq { a }

fn syntax_error_fields(value: &language::syntax::SyntaxError) {
    let language::syntax::SyntaxError { kind, span, .. } = value;
    let _: &language::syntax::SyntaxErrorKind = kind;
    let _: &language::Span = span;
}
fn syntax_error_is_unsupported(a: &language::syntax::SyntaxError) -> bool { language::syntax::SyntaxError::is_unsupported(a) }
fn syntax_error_assumption(a: &language::syntax::SyntaxError) -> Option<usize> { language::syntax::SyntaxError::assumption(a) }
fn syntax_error_help(a: &language::syntax::SyntaxError) -> Option<String> { language::syntax::SyntaxError::help(a) }
fn syntax_error_traits(a: language::syntax::SyntaxError) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn syntax_error_kind_variants(value: &language::syntax::SyntaxErrorKind) {
    match value {
        language::syntax::SyntaxErrorKind::Empty => {}
        language::syntax::SyntaxErrorKind::StrayCharacter(a) => { let _: &char = a; }
        language::syntax::SyntaxErrorKind::UnclosedComment => {}
        language::syntax::SyntaxErrorKind::UnclosedString => {}
        language::syntax::SyntaxErrorKind::MalformedCharacter => {}
        language::syntax::SyntaxErrorKind::MalformedEscape => {}
        language::syntax::SyntaxErrorKind::Unexpected { expected, found } => { let _: &&'static str = expected; let _: &String = found; }
        language::syntax::SyntaxErrorKind::UnexpectedEnd { expected } => { let _: &&'static str = expected; }
        language::syntax::SyntaxErrorKind::UnexpectedLineEnd { expected } => { let _: &&'static str = expected; }
        language::syntax::SyntaxErrorKind::TooDeep => {}
        language::syntax::SyntaxErrorKind::TooLarge => {}
        language::syntax::SyntaxErrorKind::TupleTooLarge => {}
        language::syntax::SyntaxErrorKind::Unsupported(a) => { let _: &language::syntax::Feature = a; }
        language::syntax::SyntaxErrorKind::UnderExtension { name, cause } => { let _: &String = name; let _: &Box<language::syntax::SyntaxErrorKind> = cause; }
        language::syntax::SyntaxErrorKind::Unbound { namespace, name, near } => { let _: &language::syntax::Namespace = namespace; let _: &String = name; let _: &Option<String> = near; }
        language::syntax::SyntaxErrorKind::NotExported(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::Duplicate { namespace, name } => { let _: &language::syntax::Namespace = namespace; let _: &String = name; }
        language::syntax::SyntaxErrorKind::NonLinearPattern(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::DuplicateSignature(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::DuplicateFixity(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::SignatureWithoutBinding(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::FixityWithoutBinding(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::QualifiedBinder(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::SecondExpression => {}
        language::syntax::SyntaxErrorKind::ClauseArity(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::ConstructorArity { name, expected, found } => { let _: &String = name; let _: &usize = expected; let _: &usize = found; }
        language::syntax::SyntaxErrorKind::NotAPattern => {}
        language::syntax::SyntaxErrorKind::NotAnExpression => {}
        language::syntax::SyntaxErrorKind::AmbiguousOperators(a, b) => { let _: &String = a; let _: &String = b; }
        language::syntax::SyntaxErrorKind::LooseOperand(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::MalformedNewtype => {}
        language::syntax::SyntaxErrorKind::NoSuchField { constructor, field } => { let _: &String = constructor; let _: &String = field; }
        language::syntax::SyntaxErrorKind::NoConstructorForFields => {}
        language::syntax::SyntaxErrorKind::MissingStrictField(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::FieldTypes(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::SynonymCycle(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::SynonymArity { name, expected, found } => { let _: &String = name; let _: &usize = expected; let _: &usize = found; }
        language::syntax::SyntaxErrorKind::KindMismatch { expected, found } => { let _: &String = expected; let _: &String = found; }
        language::syntax::SyntaxErrorKind::TooManyTypeArguments => {}
        language::syntax::SyntaxErrorKind::AmbiguousContext(a) => { let _: &String = a; }
        language::syntax::SyntaxErrorKind::MalformedConstraint => {}
        _ => {}
    }
}
fn syntax_error_kind_traits(a: language::syntax::SyntaxErrorKind) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn feature_variants(value: &language::syntax::Feature) {
    match value {
        language::syntax::Feature::Class => {}
        language::syntax::Feature::Instance => {}
        language::syntax::Feature::Do => {}
        language::syntax::Feature::FloatingPoint(a) => { let _: &String = a; }
        language::syntax::Feature::Module(a) => { let _: &String = a; }
        language::syntax::Feature::InputOutput(a) => { let _: &String = a; }
        language::syntax::Feature::Overloaded(a) => { let _: &String = a; }
        language::syntax::Feature::EnumeratedRange => {}
        language::syntax::Feature::Foreign => {}
        language::syntax::Feature::NestedPolymorphism => {}
        language::syntax::Feature::PatternSignature => {}
        language::syntax::Feature::Extension(a) => { let _: &String = a; }
        _ => {}
    }
}
fn feature_traits(a: language::syntax::Feature) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn prelude_text() -> &'static str { language::syntax::prelude_text() }

fn decode_error_variants(value: &language::syntax::DecodeError) {
    match value {
        language::syntax::DecodeError::Binary => {}
        language::syntax::DecodeError::TooLarge => {}
        _ => {}
    }
}
fn decode_error_traits(a: language::syntax::DecodeError) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn source_new(a: &str, b: impl Into<String>) -> language::syntax::Source { language::syntax::Source::new(a, b) }
fn source_decode(a: &str, b: Vec<u8>) -> Result<language::syntax::Source, language::syntax::DecodeError> { language::syntax::Source::decode(a, b) }
fn source_name<'s>(a: &'s language::syntax::Source) -> &'s str { language::syntax::Source::name(a) }
fn source_text<'s>(a: &'s language::syntax::Source) -> &'s str { language::syntax::Source::text(a) }
fn source_position(a: &language::syntax::Source, b: u32) -> (usize, usize) { language::syntax::Source::position(a, b) }
fn source_traits(a: language::syntax::Source) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn deepest_nesting_value() -> &'static u32 { &language::syntax::DEEPEST_NESTING }

fn syntax_variants(value: &language::syntax::Syntax) {
    match value {
        language::syntax::Syntax::Haskell => {}
        language::syntax::Syntax::Ml => {}
    }
}
fn syntax_of_path(a: &str) -> Option<language::syntax::Syntax> { language::syntax::Syntax::of_path(a) }
fn syntax_traits(a: language::syntax::Syntax) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { a }

fn parse_options_fields(value: &language::syntax::ParseOptions) {
    let language::syntax::ParseOptions { syntax, assumptions, rigid, link_prelude, .. } = value;
    let _: &Option<language::syntax::Syntax> = syntax;
    let _: &Vec<String> = assumptions;
    let _: &bool = rigid;
    let _: &bool = link_prelude;
}
fn parse_options_traits(a: language::syntax::ParseOptions) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn parsed_fields(value: &language::syntax::Parsed) {
    let language::syntax::Parsed { program, notes, .. } = value;
    let _: &language::Program = program;
    let _: &Vec<language::syntax::Note> = notes;
}
fn parsed_traits(a: language::syntax::Parsed) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn equations_fields(value: &language::syntax::Equations) {
    let language::syntax::Equations { types, equations, variables, .. } = value;
    let _: &language::Types = types;
    let _: &Vec<(language::TypeId, language::TypeId)> = equations;
    let _: &Vec<(String, language::TypeId)> = variables;
}
fn equations_traits(a: language::syntax::Equations) -> impl Send + Sync + Clone + std::fmt::Debug { a }

fn parse(a: &language::syntax::Source, b: &language::syntax::ParseOptions) -> Result<language::syntax::Parsed, language::syntax::SyntaxError> { language::syntax::parse(a, b) }

fn parse_haskell(a: &str) -> Result<language::Program, language::syntax::SyntaxError> { language::syntax::parse_haskell(a) }

fn parse_type(a: &str, b: bool) -> Result<language::Scheme, language::syntax::SyntaxError> { language::syntax::parse_type(a, b) }

fn parse_equations(a: &str) -> Result<language::syntax::Equations, language::syntax::SyntaxError> { language::syntax::parse_equations(a) }
