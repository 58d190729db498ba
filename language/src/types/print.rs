//! Prints types as Haskell does, or as a lecture does.

use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Name, Node, TypeId, TypeView, Types};
use crate::{Lecture, deep};

/// A type with more leaves than this is printed with its sharing.
const LARGEST_TREE: u32 = 4096;
/// A shared subterm with fewer leaves than this is shorter to repeat than to name.
const SMALLEST_NAMED: u32 = 6;

/// The name of the variable that occurs `index`th: `a` to `z`, then `a1` to `z1`, and so on.
pub fn variable_name(index: usize) -> String {
    let mut name = String::new();
    push_variable(&mut name, index);
    name
}

fn push_variable(out: &mut String, index: usize) {
    out.push(char::from(b'a' + (index % 26) as u8));
    if index >= 26 {
        let _ = write!(out, "{}", index / 26);
    }
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Position {
    Top,
    LeftOfArrow,
    Argument,
}

#[derive(Clone, Copy, Default)]
struct Facts {
    /// The leaves of the type as a tree, saturating.
    leaves: u32,
    /// For a variable that has been printed, its number.
    number: Option<u32>,
}

/// Prints types of one arena. A variable keeps its name from one type to the next.
///
/// A huge type is never expanded: it prints as `(#1, #1) where #1 = (#2, #2); #2 = ...`.
pub struct Printer<'a> {
    types: &'a Types,
    notation: Option<Lecture>,
    /// Whether a constructor in lower case is a function symbol.
    has_terms: bool,
    facts: Vec<Facts>,
    next_number: usize,
    given: FxHashMap<TypeId, String>,
    taken: FxHashSet<String>,
    /// The subterms of the current type that are to be named, with their number once they have one.
    shared: FxHashMap<TypeId, Option<usize>>,
    named: Vec<TypeId>,
}

impl<'a> Printer<'a> {
    /// A printer that names variables by first occurrence. Making it costs one pass over `types`.
    pub fn new(types: &'a Types) -> Printer<'a> {
        let mut facts: Vec<Facts> = Vec::with_capacity(types.nodes.len());
        let mut taken = FxHashSet::default();
        for &node in &types.nodes {
            if let Node::Constant(name) | Node::Rigid(name) = node
                && name.is_declared()
            {
                taken.insert(name.to_string());
            }
            let leaves = node.children().map_or(1, |(left, right)| {
                facts[left.index()].leaves.saturating_add(facts[right.index()].leaves)
            });
            facts.push(Facts { leaves, number: None });
        }
        let (given, shared) = Default::default();
        let (notation, named) = (None, Vec::new());
        Printer {
            types,
            notation,
            has_terms: false,
            facts,
            next_number: 0,
            given,
            taken,
            shared,
            named,
        }
    }

    /// The same printer, spelling types as this lecture does. `None` is Haskell's spelling.
    pub fn in_notation(self, lecture: impl Into<Option<Lecture>>) -> Printer<'a> {
        Printer { notation: lecture.into(), ..self }
    }

    /// The same printer, writing `f(x, y)` where a constructor is in lower case. Haskell would
    /// read `f x y` with `f` as a variable.
    pub fn with_function_symbols(self) -> Printer<'a> {
        Printer { has_terms: true, ..self }
    }

    /// Whether to write `→` and `∀`. Sabel's lecture sets its types as Haskell code.
    fn has_symbols(&self) -> bool {
        self.notation.is_some_and(|lecture| lecture != Lecture::Sabel2020)
    }

    /// Prints `variable` as `name`, unless it was given one before. No other takes that name.
    pub fn name(&mut self, variable: TypeId, name: &str) {
        self.given.entry(variable).or_insert_with(|| name.to_owned());
        self.reserve(name);
    }

    /// Keeps `name` from being chosen for a variable.
    pub fn reserve(&mut self, name: &str) {
        self.taken.insert(name.to_owned());
    }

    /// The type as text.
    pub fn print(&mut self, id: TypeId) -> String {
        self.print_at(id, Position::Top)
    }

    /// The type as text, bracketed if it must be to stand as an argument.
    pub fn print_argument(&mut self, id: TypeId) -> String {
        self.print_at(id, Position::Argument)
    }

    fn print_at(&mut self, id: TypeId, position: Position) -> String {
        if self.facts[id.index()].leaves > LARGEST_TREE {
            self.find_shared(id);
        }
        let mut out = String::with_capacity(48);
        self.write(id, position, &mut out);
        let mut done = 0;
        while let Some(&subterm) = self.named.get(done) {
            done += 1;
            let _ = write!(out, "{} #{done} = ", if done == 1 { " where" } else { ";" });
            self.write_node(subterm, Position::Top, &mut out);
        }
        self.shared.clear();
        self.named.clear();
        out
    }

    fn find_shared(&mut self, root: TypeId) {
        let (mut seen, mut pending) = (FxHashSet::default(), vec![root]);
        while let Some(id) = pending.pop() {
            if self.facts[id.index()].leaves < SMALLEST_NAMED {
                continue;
            }
            if !seen.insert(id) {
                self.shared.insert(id, None);
            } else if let Node::Forall(_, body) = self.types.node(id) {
                pending.push(body);
            } else {
                pending.extend(self.types.spine(id).1);
            }
        }
    }

    fn write(&mut self, id: TypeId, position: Position, out: &mut String) {
        match self.shared.get_mut(&id) {
            None => deep(|| self.write_node(id, position, out)),
            Some(number) => {
                let number = number.get_or_insert_with(|| {
                    self.named.push(id);
                    self.named.len()
                });
                let _ = write!(out, "#{number}");
            }
        }
    }

    fn write_node(&mut self, id: TypeId, position: Position, out: &mut String) {
        if let Some((parameter, result)) = self.types.as_arrow(id) {
            return bracket(position > Position::Top, out, |out| {
                self.write(parameter, Position::LeftOfArrow, out);
                out.push_str(if self.has_symbols() { " → " } else { " -> " });
                self.write(result, Position::Top, out);
            });
        }
        match self.types.node(id) {
            Node::Variable | Node::Unknown(_) => self.write_variable(id, out),
            Node::Constant(name) | Node::Rigid(name) => {
                let spelt = self.notation.map_or(name.as_str(), |lecture| lecture.type_name(name));
                out.push_str(self.given.get(&id).map_or(spelt, String::as_str));
            }
            Node::Apply(function, element)
                if self.types.node(function) == Node::Constant(Name::LIST)
                    && self.notation != Some(Lecture::Inferieren) =>
            {
                out.push('[');
                self.write(element, Position::Top, out);
                out.push(']');
            }
            Node::Apply(..) => self.write_application(id, position, out),
            Node::Forall(..) => bracket(position > Position::Top, out, |out| {
                let (first, further) =
                    if self.has_symbols() { ("∀", ". ∀") } else { ("forall ", " ") };
                let mut body = id;
                while let Node::Forall(variable, rest) = self.types.node(body) {
                    out.push_str(if body == id { first } else { further });
                    self.write_variable(variable, out);
                    body = rest;
                }
                out.push_str(". ");
                self.write(body, Position::Top, out);
            }),
        }
    }

    fn write_application(&mut self, id: TypeId, position: Position, out: &mut String) {
        let (head, arguments) = self.types.spine(id);
        let is_tuple = matches!(self.types.node(head),
            Node::Constant(name) if name.tuple_arity() == Some(arguments.len()));
        let is_term = match self.types.node(head) {
            Node::Constant(name) if name.is_declared() => {
                self.notation == Some(Lecture::Inferieren)
                    || self.has_terms && name.as_str().starts_with(char::is_lowercase)
            }
            _ => false,
        };
        if is_term {
            self.write(head, Position::Argument, out);
        }
        let has_commas = is_tuple || is_term;
        bracket(has_commas || position == Position::Argument, out, |out| {
            if !has_commas {
                self.write(head, Position::Argument, out);
            }
            for (index, &argument) in arguments.iter().enumerate() {
                let (separator, position) = match (has_commas, index) {
                    (true, 0) => ("", Position::Top),
                    (true, _) => (", ", Position::Top),
                    (false, _) => (" ", Position::Argument),
                };
                out.push_str(separator);
                self.write(argument, position, out);
            }
        });
    }

    fn write_variable(&mut self, id: TypeId, out: &mut String) {
        if let Some(name) = self.given.get(&id) {
            return out.push_str(name);
        }
        let notation = self.notation;
        let name = |number| match notation {
            Some(lecture) => lecture.variable_name(number),
            None => variable_name(number),
        };
        let number = self.facts[id.index()].number.get_or_insert_with(|| {
            while !self.taken.is_empty() && self.taken.contains(&name(self.next_number)) {
                self.next_number += 1;
            }
            self.next_number += 1;
            self.next_number as u32 - 1
        });
        match notation {
            Some(_) => out.push_str(&name(*number as usize)),
            None => push_variable(out, *number as usize),
        }
    }
}

fn bracket(needed: bool, out: &mut String, inside: impl FnOnce(&mut String)) {
    if needed {
        out.push('(');
    }
    inside(out);
    if needed {
        out.push(')');
    }
}
