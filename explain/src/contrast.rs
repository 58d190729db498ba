//! Prints the two types of an error so that they never look alike.

use rustc_hash::FxHashSet;
use typebench_algorithms::Conflict;
use typebench_language::{Lecture, Name, Node, Printer, Program, TypeId, TypeView, Types};

use crate::table::cut_short;

/// The types of a [`Conflict`] as text, with one naming of their variables.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Contrast {
    /// What the surroundings ask for.
    pub expected: String,
    /// What the expression has.
    pub found: String,
    /// The part of `expected` that is at odds with the other.
    pub expected_part: String,
    /// The same for `found`.
    pub found_part: String,
    /// Each name that two things share, and how the second of them is written instead.
    pub homonyms: Vec<(Name, String)>,
}

impl Contrast {
    /// Prints each type in at most `longest` characters, among which is the first difference.
    ///
    /// A built-in type beside a declared one of its name is `Prelude.Maybe`, and the second of two
    /// variables of one name is `a'`.
    pub fn new(conflict: &Conflict, longest: usize) -> Contrast {
        Contrast::avoiding(conflict, longest, &[])
    }

    /// The same, but no variable that is still open gets one of the names in `taken`.
    pub fn avoiding(conflict: &Conflict, longest: usize, taken: &[Name]) -> Contrast {
        Contrast::spelt(conflict, longest, taken, None)
    }

    /// The same, in the notation in which `program` was read.
    pub fn in_program(
        program: &Program,
        conflict: &Conflict,
        longest: usize,
        taken: &[Name],
    ) -> Contrast {
        if program.is_sml() {
            return crate::messages::sml_contrast(conflict, longest);
        }
        let unknowns = program.notation().map_or(&[][..], |_| program.unknowns());
        Contrast::spelt(conflict, longest, &[taken, unknowns].concat(), program.notation())
    }

    fn spelt(
        conflict: &Conflict,
        longest: usize,
        taken: &[Name],
        notation: Option<Lecture>,
    ) -> Contrast {
        let (mut types, expected, mut found) = (&conflict.types, conflict.expected, conflict.found);
        let separated;
        if expected.whole == found.whole {
            // Some algorithms see an escape only after they have made both sides equal.
            (separated, [found.whole, found.part]) = with_twin(types, found.whole, found.part);
            types = &separated;
        }
        let (printer, homonyms) = printer(types);
        let mut printer = printer.in_notation(notation);
        taken.iter().for_each(|name| printer.reserve(name.as_str()));
        let mut pair =
            |left, right| cut_apart(&printer.print(left), &printer.print(right), longest);
        let (wholes, parts) = (pair(expected.whole, found.whole), pair(expected.part, found.part));
        let ((expected, found), (expected_part, found_part)) = (wholes, parts);
        Contrast { expected, found, expected_part, found_part, homonyms }
    }
}

fn printer(types: &Types) -> (Printer<'_>, Vec<(Name, String)>) {
    let (mut taken, mut constants) = (FxHashSet::default(), FxHashSet::default());
    for &node in types.nodes() {
        if let Node::Constant(name) | Node::Rigid(name) = node {
            taken.insert(name.to_string());
            constants.extend((node == Node::Constant(name)).then_some(name));
        }
    }
    let mut claimed = FxHashSet::default();
    let shared: FxHashSet<_> =
        constants.iter().map(|it| it.as_str()).filter(|&it| !claimed.insert(it)).collect();
    let (mut printer, mut homonyms) = (Printer::new(types), Vec::new());
    for (index, &node) in types.nodes().iter().enumerate() {
        let (name, spelling) = match node {
            Node::Constant(name) if shared.contains(name.as_str()) => {
                let Some(module) = name.scope().or((!name.is_declared()).then_some("Prelude"))
                else {
                    continue;
                };
                (name, format!("{module}.{name}"))
            }
            Node::Rigid(name) if !claimed.insert(name.as_str()) => {
                let mut spelling = format!("{name}'");
                while !taken.insert(spelling.clone()) {
                    spelling.push('\'');
                }
                (name, spelling)
            }
            _ => continue,
        };
        printer.name(TypeId::new(index), &spelling);
        homonyms.push((name, spelling));
    }
    (printer, homonyms)
}

/// Adds a copy of `whole` in which `part` is another type of the same spelling, and gives both.
fn with_twin(types: &Types, whole: TypeId, part: TypeId) -> (Types, [TypeId; 2]) {
    let (mut all, mut copies) = (types.clone(), Vec::<TypeId>::new());
    for (index, &node) in types.nodes().iter().enumerate() {
        let (id, copy) = (TypeId::new(index), node.map(|child| copies[child.index()]));
        copies.push(match types.node(id) {
            Node::Rigid(_) if id == part => all.add(node),
            _ if id == part => all.variable(),
            _ if copy == node => id,
            _ => all.add(copy),
        });
    }
    (all, [copies[whole.index()], copies[part.index()]])
}

/// Both texts cut short. If that would hide their first difference, their start is left out too.
fn cut_apart(left: &str, right: &str, longest: usize) -> (String, String) {
    let common = left.chars().zip(right.chars()).take_while(|(one, other)| one == other).count();
    let is_long = |text: &str| text.chars().nth(longest).is_some();
    let is_hidden = (is_long(left) || is_long(right)) && common + longest / 4 > longest;
    let cut = |text: &str| match is_hidden {
        true => {
            let rest: String = text.chars().skip(common - longest / 3).take(longest).collect();
            cut_short(&format!("...{rest}"), longest).into_owned()
        }
        false => cut_short(text, longest).into_owned(),
    };
    (cut(left), cut(right))
}
