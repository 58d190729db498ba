//! Reads and writes types as one module of a program sees them.

use rustc_hash::FxHashMap;

use super::{Dialect, Entities, Space, assemble, units};
use crate::syntax::error::Fallible;
use crate::syntax::parser::Parser;
use crate::syntax::tree::Tree;
use crate::syntax::typing::TypeScope;
use crate::syntax::{Source, SyntaxError};
use crate::{Name, Node, Scheme, deep};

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
        let unit = units.iter().rposition(|unit| unit.name == module).unwrap_or(units.len() - 1);
        let qualifiers = units[unit].module.imports.explicit.iter().map(|import| import.qualifier);
        let qualifiers: Vec<_> = qualifiers.chain([module]).collect();
        let spelling = |&(id, name): &(_, Name)| {
            let qualified = qualifiers.iter().map(|qualifier| format!("{qualifier}.{name}"));
            let mut candidates = std::iter::once(name.to_string()).chain(qualified);
            Some((
                name,
                candidates
                    .find(|it| entities.meanings(unit, Space::Type, it) == [Some(id), None])?,
            ))
        };
        Fallible::Ok(entities.declared.iter().filter_map(spelling).collect::<Vec<_>>())
    };
    deep(spell).unwrap_or_default().into_iter()
}
