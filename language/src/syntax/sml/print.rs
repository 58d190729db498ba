//! Prints types as Standard ML does.

use rustc_hash::{FxHashMap, FxHashSet};

use super::lower::is_dummy;
use super::{basis, records};
use crate::{Name, Node, Scheme, TypeId, TypeView, Types, deep};

/// A type can be exponentially longer than its graph, so the text ends in `...` after this.
const LONGEST: usize = 20_000;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Position {
    Top,
    LeftOfArrow,
    Operand,
}

/// Prints types of one arena in SML's notation. A variable keeps its name from one to the next.
pub struct SmlPrinter<'a> {
    types: &'a Types,
    /// The name of each variable that has been printed.
    variables: FxHashMap<TypeId, String>,
    equality_variables: FxHashSet<TypeId>,
    /// The explicit type variables and the names that were given, without their primes.
    taken: FxHashSet<String>,
    next_number: usize,
    /// For each spelling, the constructors that have it.
    homonyms: FxHashMap<&'static str, FxHashSet<Name>>,
}

impl<'a> SmlPrinter<'a> {
    /// A printer that names variables by first occurrence.
    pub fn new(types: &'a Types) -> SmlPrinter<'a> {
        let (variables, equality_variables, taken, homonyms) = Default::default();
        let mut printer =
            SmlPrinter { types, variables, equality_variables, taken, next_number: 0, homonyms };
        for &node in types.nodes() {
            match node {
                Node::Rigid(name) => _ = printer.taken.insert(name.as_str().replace('\'', "")),
                Node::Constant(name) => {
                    printer.homonyms.entry(spelling(name)).or_default().insert(name);
                }
                _ => {}
            }
        }
        printer
    }

    /// Gives two primes to the variables of which `predicates` ask equality.
    #[must_use]
    pub fn with_equality(mut self, predicates: &[TypeId]) -> SmlPrinter<'a> {
        let types = self.types;
        self.equality_variables.extend(predicates.iter().flat_map(|&it| types.spine(it).1));
        self
    }

    /// The scheme of a program in SML, whose context can only ask for equality: `''a -> bool`.
    pub fn scheme(scheme: &Scheme) -> String {
        let Some(context) = scheme.context() else {
            return SmlPrinter::new(scheme.types()).print(scheme.root());
        };
        SmlPrinter::new(context.types()).with_equality(context.predicates()).print(scheme.root())
    }

    /// Whether the scheme has a type that was made up for a variable under the value restriction.
    pub fn has_dummy(scheme: &Scheme) -> bool {
        scheme
            .types()
            .nodes()
            .iter()
            .any(|it| matches!(*it, Node::Constant(name) if is_dummy(name)))
    }

    /// The type as text.
    pub fn print(&mut self, id: TypeId) -> String {
        let mut out = String::new();
        self.write(id, Position::Top, &mut out);
        if out.len() > LONGEST {
            out.truncate(LONGEST);
            out.push_str("...");
        }
        out
    }

    fn write(&mut self, id: TypeId, position: Position, out: &mut String) {
        if out.len() > LONGEST {
            return;
        }
        let (head, arguments) = self.types.spine(id);
        let name = match self.types.node(head) {
            Node::Constant(name) => name,
            Node::Rigid(name) => return out.push_str(name.as_str()),
            _ => return out.push_str(self.variable(head)),
        };
        let labels = records::labels(name);
        let is_tuple = arguments.len() > 1 && labels.as_deref().is_some_and(records::are_positions);
        let has_brackets = (name == Name::ARROW && position > Position::Top)
            || (is_tuple && position == Position::Operand);
        out.extend(has_brackets.then_some('('));
        deep(|| match (&arguments[..], labels) {
            (&[parameter, result], _) if name == Name::ARROW => {
                self.write(parameter, Position::LeftOfArrow, out);
                out.push_str(" -> ");
                self.write(result, Position::Top, out);
            }
            _ if is_tuple => self.write_all(&arguments, " * ", Position::Operand, out),
            ([_, ..], Some(labels)) => {
                for (index, (label, &field)) in labels.iter().zip(&arguments).enumerate() {
                    out.extend([if index == 0 { "{" } else { ", " }, label, ": "]);
                    self.write(field, Position::Top, out);
                }
                out.push('}');
            }
            _ => self.write_application(name, &arguments, out),
        });
        out.extend(has_brackets.then_some(')'));
    }

    fn write_all(&mut self, ids: &[TypeId], separator: &str, at: Position, out: &mut String) {
        for (index, &id) in ids.iter().enumerate() {
            out.extend((index > 0).then_some(separator));
            self.write(id, at, out);
        }
    }

    fn write_application(&mut self, name: Name, arguments: &[TypeId], out: &mut String) {
        match *arguments {
            [] => {}
            [only] => {
                self.write(only, Position::Operand, out);
                out.push(' ');
            }
            _ => {
                out.push('(');
                self.write_all(arguments, ", ", Position::Top, out);
                out.push_str(") ");
            }
        }
        if self.homonyms[spelling(name)].len() > 1 && !is_dummy(name) {
            out.extend([name.scope().unwrap_or("Basis"), "."]);
        }
        out.push_str(spelling(name));
    }

    fn variable(&mut self, id: TypeId) -> &str {
        self.variables.entry(id).or_insert_with(|| {
            let primes = if self.equality_variables.contains(&id) { "''" } else { "'" };
            loop {
                let name = letters(self.next_number);
                self.next_number += 1;
                if self.taken.insert(name.clone()) {
                    return format!("{primes}{name}");
                }
            }
        })
    }
}

/// `a` to `z`, then `aa`, `ab` and so on.
fn letters(number: usize) -> String {
    let before = if number < 26 { String::new() } else { letters(number / 26 - 1) };
    format!("{before}{}", char::from(b'a' + (number % 26) as u8))
}

fn spelling(name: Name) -> &'static str {
    basis::TYPES.iter().find(|it| it.name == name).map_or_else(|| name.as_str(), |it| it.spelling)
}
