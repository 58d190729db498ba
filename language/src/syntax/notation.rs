//! The ways into the parser that depend on a lecture's notation.

use super::error::Fallible;
use super::imports::Imports;
use super::parser::Parser;
use super::tree::{Named, Tree, Type};
use super::typing::{TypeScope, World};
use super::{Equations, ParseOptions, Parsed, Source, Syntax, SyntaxError, read_without_classes};
use crate::{Annotation, Lecture, Name, Node, Scheme};

/// Reads a type as [`parse_type`](super::parse_type) does, or as a lecture spells it.
///
/// ```
/// use typebench_language::{Lecture, syntax::parse_type_in};
///
/// let scheme = parse_type_in("X → Nat", false, Some(Lecture::Rekonstruktion)).unwrap();
/// assert_eq!(scheme.to_string(), "a -> Int");
/// ```
pub fn parse_type_in(
    text: &str,
    rigid: bool,
    notation: Option<Lecture>,
) -> Result<Scheme, SyntaxError> {
    let free = |name| if rigid { Node::Constant(name) } else { Node::Variable };
    read_type(text, notation, free).map(|annotation| annotation.scheme).map_err(|error| *error)
}

pub(super) fn read_type(
    text: &str,
    notation: Option<Lecture>,
    free: impl FnMut(Name) -> Node,
) -> Fallible<Annotation> {
    let (mut tree, imports) = (Tree::for_text(text), Imports::default());
    let written = Parser::new(text, Syntax::Ml, &mut tree)?.in_notation(notation).lone_type()?;
    TypeScope::new(&tree, &[], &imports, World::Open)?.annotation(written, free)
}

/// Reads equations as [`parse_equations`](super::parse_equations) does, or as a lecture spells
/// them, such as inferieren's `g(z, f(x)) = g(f(x), f(a))`.
pub fn parse_equations_in(text: &str, notation: Option<Lecture>) -> Result<Equations, SyntaxError> {
    let read = || {
        let (mut tree, imports) = (Tree::for_text(text), Imports::default());
        let parser = Parser::new(text, Syntax::Ml, &mut tree)?;
        let written = parser.in_notation(notation).equations()?;
        TypeScope::new(&tree, &[], &imports, World::Open)?.equations(&written)
    };
    read().map_err(|error| *error)
}

/// The assumptions of all the options' texts, each of which may hold a whole context.
#[derive(Default)]
pub(super) struct Context {
    pub assumptions: Vec<(Named, Type)>,
    /// For each assumption, the index of its text.
    origins: Vec<usize>,
}

impl Context {
    pub fn read<'a>(
        options: &'a ParseOptions,
        syntax: Syntax,
        tree: &mut Tree<'a>,
    ) -> Fallible<Context> {
        let mut context = Context::default();
        for (index, text) in options.assumptions.iter().enumerate() {
            let parser = Parser::new(text, syntax, tree);
            let read = parser.and_then(|parser| parser.in_notation(options.notation).context());
            context.assumptions.extend(read.map_err(|error| error.in_assumption(index))?);
            context.origins.resize(context.assumptions.len(), index);
        }
        Ok(context)
    }

    /// Makes an error in one of the assumptions point at the text that holds it.
    pub fn locate(&self, error: Box<SyntaxError>) -> Box<SyntaxError> {
        match error.assumption().and_then(|index| self.origins.get(index)) {
            Some(&origin) => error.in_assumption(origin),
            None => error,
        }
    }
}

/// polymorphie writes its terms in the lambda calculus, but a function of several clauses, or
/// with a signature, in Haskell. Ml would take each clause for a definition that hides the last.
pub(super) fn read_polymorphie(source: &Source, options: &ParseOptions) -> Fallible<Parsed> {
    let as_ml = read_without_classes(source, Syntax::Ml, options);
    let has_clauses = |Parsed { program, .. }: &Parsed| {
        let mut neighbours = program.definitions().array_windows();
        neighbours.any(|[one, next]| program.name(one.binder) == program.name(next.binder))
    };
    if as_ml.as_ref().is_ok_and(|parsed| !has_clauses(parsed)) {
        return as_ml;
    }
    read_without_classes(source, Syntax::Haskell, options).or(as_ml)
}
