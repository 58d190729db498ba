//! Reads and writes types as one module of a program sees them.

use rustc_hash::FxHashMap;

use super::{Dialect, Entities, Space, Unit, assemble, units};
use crate::syntax::error::Fallible;
use crate::syntax::parser::Parser;
use crate::syntax::tree::Tree;
use crate::syntax::typing::{TypeScope, World};
use crate::syntax::{ParseOptions, Source, Syntax, SyntaxError};
use crate::{Lecture, Name, Node, Scheme, deep};

/// Reads types with contexts, each as if it stood in the module of `source` that is named beside it.
///
/// No type needs an extension. A name that its module does not see may be any that the program
/// reaches, for that is how GHC prints an inferred type. The error is the source's own.
///
/// ```
/// use typebench_language::syntax::{Source, parse_types_in};
///
/// let source = Source::new("Main.hs", "type Pair a = (a, a)");
/// let types = parse_types_in(&source, &[("Main", "Show x => Pair x -> String")]).unwrap();
/// assert_eq!(types[0].as_ref().unwrap().to_string(), "Show a => (a, a) -> [Char]");
/// ```
pub fn parse_types_in<'a>(
    source: &Source,
    types: &[(&str, &'a str)],
) -> Result<Vec<Result<Scheme, SyntaxError>>, SyntaxError> {
    let read = || {
        let (text, files) = assemble(source)?;
        let (mut tree, mut declarations) = (Tree::for_text(&text), Vec::new());
        let units = units(&text, &files, &mut tree, &mut declarations)?;
        let parse = |&(_, text): &(_, &'a str)| {
            Parser::standard(text, 0..text.len(), Dialect::LIBRARY, &mut tree).lone_type()
        };
        let written: Vec<_> = types.iter().map(parse).collect();
        let entities = Entities::new(&text, &tree, &units, &declarations)?;
        let mut scope = TypeScope::of_modules(&tree, &entities)?;
        let positions: FxHashMap<_, _> = units.iter().map(|unit| unit.name).zip(0..).collect();
        let meaning = |(&(module, _), written): (&(&str, _), Fallible<_>)| {
            scope.fixed_unit = Some(positions.get(module).copied().unwrap_or(units.len() - 1));
            let annotation = written.and_then(|it| scope.annotation(it, |_| Node::Variable));
            annotation.map(|it| it.scheme).map_err(|error| *error)
        };
        Fallible::Ok(types.iter().zip(written).map(meaning).collect())
    };
    deep(read).map_err(|error| *error)
}

/// Reads a type on its own as [`parse_type_in`](crate::syntax::parse_type_in) does, but with its
/// context, and with the Prelude's `Integer`. It is compared under the classes and instances of
/// the Prelude, `Control.Monad`, `Control.Applicative`, `Data.Ix` and `Data.String`.
///
/// ```
/// use typebench_language::syntax::parse_qualified_type;
///
/// let read = |text| parse_qualified_type(text, false, None).unwrap();
/// assert!(read("Eq a => a -> a").subsumes(&read("Ord b => [b] -> [b]")));
/// assert!(!read("Eq a => a -> a").subsumes(&read("b -> b")));
/// ```
pub fn parse_qualified_type(
    text: &str,
    rigid: bool,
    notation: Option<Lecture>,
) -> Result<Scheme, SyntaxError> {
    let imports = ["Control.Monad", "Control.Applicative", "Data.Ix", "Data.String"];
    let source = Source::new(
        "Types.hs",
        imports.map(|it| format!("import {it}\n")).concat() + "type Nat = Int",
    );
    let read = || {
        let (library, files) = assemble(&source)?;
        let (mut tree, mut declarations) = (Tree::for_text(&library), Vec::new());
        let units = units(&library, &files, &mut tree, &mut declarations)?;
        let written =
            Parser::new(text, Syntax::Ml, &mut tree)?.in_notation(notation).lone_type()?;
        let entities = Entities::new(&library, &tree, &units, &declarations)?;
        let mut scope = TypeScope::of_modules(&tree, &entities)?;
        (scope.world, scope.fixed_unit) = (World::Open, Some(units.len() - 1));
        let free = |name| if rigid { Node::Constant(name) } else { Node::Variable };
        let scheme = scope.annotation(written, free)?.scheme;
        let program = super::read(&source, &ParseOptions::default())?.program;
        Fallible::Ok(program.classes().into_iter().fold(scheme, Scheme::under))
    };
    deep(read).map_err(|error| *error)
}

/// How a module of `source` can write each type and class that it has in scope, such as `T` or
/// `M.T`. It is empty if the source cannot be read.
pub fn spell_names_in(
    source: &Source,
    module: &str,
) -> impl Iterator<Item = (Name, String)> + use<> {
    let spell = || {
        let (text, files) = assemble(source)?;
        let (mut tree, mut declarations) = (Tree::for_text(&text), Vec::new());
        let units = units(&text, &files, &mut tree, &mut declarations)?;
        let entities = Entities::new(&text, &tree, &units, &declarations)?;
        let named = spellings(&entities, position_of(&units, module));
        Fallible::Ok(named.map(|(at, text)| (entities.declared[at].1, text)).collect::<Vec<_>>())
    };
    deep(spell).unwrap_or_default().into_iter()
}

/// A type synonym.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Synonym {
    /// Its own name.
    pub name: Name,
    /// The constants that stand for its parameters in `expansion`.
    pub parameters: Vec<Name>,
    /// The type that it stands for.
    pub expansion: Scheme,
}

/// The synonyms that a module of `source` has in scope. There are none if that cannot be read.
pub fn synonyms_in(source: &Source, module: &str) -> Vec<Synonym> {
    let expand = || {
        let (text, files) = assemble(source)?;
        let (mut tree, mut declarations) = (Tree::for_text(&text), Vec::new());
        let units = units(&text, &files, &mut tree, &mut declarations)?;
        let entities = Entities::new(&text, &tree, &units, &declarations)?;
        let mut scope = TypeScope::of_modules(&tree, &entities)?;
        let named = spellings(&entities, position_of(&units, module));
        let synonym = |(position, _)| {
            let (parameters, expansion) = scope.expansion(position)?;
            Some(Synonym { name: entities.declared[position].1, parameters, expansion })
        };
        Fallible::Ok(named.filter_map(synonym).collect())
    };
    deep(expand).unwrap_or_default()
}

/// The root stands in for a module that is not there.
fn position_of(units: &[Unit<'_>], module: &str) -> usize {
    units.iter().rposition(|unit| unit.name == module).unwrap_or(units.len() - 1)
}

/// The position of each declaration that the module at `unit` can name, and how it does.
fn spellings<'a>(
    entities: &'a Entities<'_>,
    unit: usize,
) -> impl Iterator<Item = (usize, String)> + 'a {
    let imports = &entities.units[unit].module.imports.explicit;
    let qualifiers =
        imports.iter().map(|import| import.qualifier).chain([entities.units[unit].name]);
    entities.declared.iter().enumerate().filter_map(move |(position, &(id, name))| {
        let qualified = qualifiers.clone().map(|qualifier| format!("{qualifier}.{name}"));
        let mut candidates = std::iter::once(name.to_string()).chain(qualified);
        let is_unique = |it: &String| entities.meanings(unit, Space::Type, it) == [Some(id), None];
        Some((position, candidates.find(is_unique)?))
    })
}
