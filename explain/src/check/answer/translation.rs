//! Carries a type from ML's spelling into Haskell's, or back: `'a list * int` and `([a], Int)`.
//!
//! The parser of equations reads both, so the type is read by that and printed in the other.

use typebench_language::syntax::{SmlPrinter, parse_equations};
use typebench_language::{Name, Node, Printer, TypeId, TypeView, Types};

use super::{Excerpt, Respelt};
use crate::Message;

/// The words for each built-in type, its names in Haskell and in SML, and its number of arguments.
const BUILT_IN: &[(&[&str], &str, &str, usize)] = &[
    (&["int", "nat", "num", "number", "zahl"], "Int", "int", 0),
    (&["integer"], "Integer", "int", 0),
    (&["double", "real"], "Double", "real", 0),
    (&["float"], "Float", "real", 0),
    (&["bool", "boolean"], "Bool", "bool", 0),
    (&["char", "character"], "Char", "char", 0),
    (&["string", "str"], "String", "string", 0),
    (&["unit"], "()", "unit", 0),
    (&["ordering", "order"], "Ordering", "order", 0),
    (&["list", "liste"], "[]", "list", 1),
    (&["maybe", "option"], "Maybe", "option", 1),
    (&["either"], "Either", "either", 2),
];

/// What a word of a type is called in the program's syntax.
#[derive(Clone)]
pub struct Spelt {
    pub name: String,
    /// The number of its arguments, if it is known to be a type constructor, and else 0.
    pub arity: usize,
}

/// The built-in type that a word names, in any case.
pub fn built_in(word: &str, is_sml: bool) -> Option<Spelt> {
    let word = word.to_lowercase();
    let &(_, haskell, sml, arity) = BUILT_IN.iter().find(|it| it.0.contains(&word.as_str()))?;
    Some(Spelt { name: if is_sml { sml } else { haskell }.to_owned(), arity })
}

/// Whether a word of `ty` comes right after a type, as `list` does in `'a list`.
pub fn follows_type(ty: Excerpt<'_>, word: Excerpt<'_>) -> bool {
    ty.before(word).text().ends_with(|it: char| it.is_alphanumeric() || ")]}'".contains(it))
}

/// Whether `ty` has a list or a tuple as only Haskell writes them. In SML, `(a, b)` needs a type
/// constructor after it.
pub fn has_haskell_brackets(ty: Excerpt<'_>) -> bool {
    let (text, mut has_commas) = (ty.text(), Vec::new());
    text.char_indices().any(|(offset, sign)| {
        match (sign, has_commas.last_mut()) {
            ('(', _) => has_commas.push(false),
            (',', Some(innermost)) => *innermost = true,
            _ => {}
        }
        let is_applied = || text[offset + 1..].trim_start().starts_with(char::is_alphabetic);
        sign == '[' || sign == ')' && has_commas.pop() == Some(true) && !is_applied()
    })
}

/// `ty` in the spelling of SML or else of Haskell, with each of its `words` as it is spelt there.
pub fn translated<'a>(
    ty: Excerpt<'a>,
    words: &[(Excerpt<'a>, Spelt)],
    is_sml: bool,
) -> Result<Respelt<'a>, Message> {
    const PREFIX: &str = "() = ";
    // As variables, the words mean nothing to the parser, and it only finds the structure.
    let blanked = ty.with((0..).zip(words).map(|(index, it)| (it.0, format!(" v{index} "))));
    let read = parse_equations(&format!("{PREFIX}{}", blanked.all().text()));
    let Ok((read, &[(_, root)])) = read.as_ref().map(|it| (it, &it.equations[..])) else {
        return Err(ty.error("this is no type, in the spelling of Haskell or of ML"));
    };
    let mut meanings = vec![None; read.types.nodes().len()];
    for (name, id) in &read.variables {
        let index = name.strip_prefix('v').and_then(|index| index.parse::<usize>().ok());
        meanings[id.index()] = index.and_then(|index| words.get(index));
    }

    let (mut types, mut copies) = (Types::new(), Vec::<TypeId>::new());
    for (&node, meaning) in read.types.nodes().iter().zip(&meanings) {
        let suffix = node.children().and_then(|(_, last)| meanings[last.index()]);
        let suffix = suffix.filter(|&&(word, _)| follows_type(ty, word)).map(|it| &it.1);
        let copy = match (node.map(|child| copies[child.index()]), meaning, suffix) {
            (_, Some((_, word)), _) if word.name == if is_sml { "list" } else { "[]" } => {
                types.add(Node::Constant(Name::LIST))
            }
            (_, Some((_, word)), _) => types.add(Node::Constant(Name::declared(&word.name))),
            (Node::Apply(argument, constructor), _, Some(&Spelt { arity: arity @ 1.., .. })) => {
                let arguments = components(&types, argument, arity);
                arguments.into_iter().fold(constructor, |head, it| types.add(Node::Apply(head, it)))
            }
            (node, ..) => types.add(node),
        };
        copies.push(copy);
    }
    let text = match is_sml {
        true => SmlPrinter::new(&types).print(copies[root.index()]),
        false => Printer::new(&types).print(copies[root.index()]),
    };
    Ok(ty.with([(ty, text)]))
}

/// The arguments in `(a, b) either`, or the only one in `(a * b) list`.
fn components(types: &Types, argument: TypeId, arity: usize) -> Vec<TypeId> {
    let (head, components) = types.spine(argument);
    match types.node(head) {
        Node::Constant(name) if name.tuple_arity() == Some(arity) => components,
        _ => vec![argument],
    }
}
