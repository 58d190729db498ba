//! Writes one type, with as few brackets as it needs, until its fuel runs out.

use typebench_language::{Lecture, Name, Node, TypeId, TypeView, Types, deep};

use super::{Bindings, Notation, name};
use crate::working::document::{Style, Text, math, text};

/// The most nodes of one type that are written, for each level of detail.
const TYPE_NODES: usize = 80;
/// From this depth on, nested lists are written `[a]ⁿ`.
const DEEP_LIST: usize = 6;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Position {
    Top,
    LeftOfArrow,
    Argument,
}

/// The writing of one type.
struct Writer<'w, 'a> {
    notation: &'w mut Notation<'a>,
    types: &'w Types,
    bindings: &'w Bindings,
    /// Whether a variable is quantified, and so gets a Latin letter.
    is_quantified: &'w dyn Fn(TypeId) -> bool,
    quantified: Vec<(TypeId, Text)>,
    /// Those that a quantifier within the type binds.
    bound: Vec<TypeId>,
    letters: usize,
    fuel: usize,
    out: Text,
}

impl Notation<'_> {
    /// The type, after a quantifier for the variables that pass `is_quantified`.
    pub(super) fn write(
        &mut self,
        types: &Types,
        id: TypeId,
        bindings: &Bindings,
        is_quantified: &dyn Fn(TypeId) -> bool,
    ) -> Text {
        let (fuel, (quantified, bound, letters, out)) =
            (TYPE_NODES * self.detail, Default::default());
        let mut writer = Writer {
            notation: self,
            types,
            bindings,
            is_quantified,
            quantified,
            bound,
            letters,
            fuel,
            out,
        };
        writer.write(id, Position::Top);
        let Writer { mut quantified, bound, out, .. } = writer;
        quantified.retain(|(variable, _)| !bound.contains(variable));
        if quantified.is_empty() {
            return out;
        }
        text![math("∀"), Text::join(quantified.into_iter().map(|it| it.1), " "), math(". "), out]
    }
}

impl TypeView for Writer<'_, '_> {
    fn node(&self, id: TypeId) -> Node {
        self.types.node(id)
    }

    /// A snapshot holds no variable that is bound by then, so this ends.
    fn resolve(&self, mut id: TypeId) -> TypeId {
        while let Some(&bound) = self.bindings.get(&id) {
            id = bound;
        }
        id
    }
}

impl Writer<'_, '_> {
    fn symbols(&mut self, symbols: &str) {
        self.out.append(math(symbols));
    }

    fn write(&mut self, id: TypeId, position: Position) {
        let id = self.resolve(id);
        if self.fuel == 0 && self.node(id).children().is_some() {
            self.notation.has_cut = true;
            return self.symbols("…");
        }
        self.fuel = self.fuel.saturating_sub(1);
        let has_brackets = self.notation.lecture != Some(Lecture::Inferieren);
        deep(|| match (self.as_arrow(id), self.node(id)) {
            (Some((parameter, result)), _) => self.bracket(position > Position::Top, |writer| {
                writer.write(parameter, Position::LeftOfArrow);
                writer.out.append(writer.notation.arrow());
                writer.write(result, Position::Top);
            }),
            (_, Node::Variable) => self.variable(id),
            (_, Node::Constant(it)) => self.out.append(self.notation.constant(it)),
            (_, Node::Rigid(it)) => self.out.append(self.notation.rigid(id, it)),
            (_, Node::Unknown(index)) => {
                let unknown = self.notation.unknowns.get(index as usize);
                self.out.append(unknown.map_or(math("?"), |&it| name(it)));
            }
            (_, Node::Forall(variable, body)) => self.bracket(position > Position::Top, |writer| {
                writer.bound.push(variable);
                writer.symbols("∀");
                writer.variable(variable);
                writer.symbols(". ");
                writer.write(body, Position::Top);
            }),
            (_, Node::Apply(..)) if has_brackets && self.element(id).is_some() => self.list(id),
            (_, Node::Apply(..)) => self.application(id, position),
        });
    }

    fn element(&self, id: TypeId) -> Option<TypeId> {
        let Node::Apply(head, element) = self.node(self.resolve(id)) else { return None };
        (self.node(self.resolve(head)) == Node::Constant(Name::LIST)).then_some(element)
    }

    fn list(&mut self, id: TypeId) {
        let elements = std::iter::successors(Some(id), |&list| self.element(list));
        let (depth, innermost) = elements.enumerate().last().unwrap_or((0, id));
        let brackets = if depth < DEEP_LIST { depth } else { 1 };
        self.symbols(&"[".repeat(brackets));
        self.write(innermost, Position::Top);
        self.symbols(&"]".repeat(brackets));
        if depth >= DEEP_LIST {
            self.out.append(Text::new(Style::Superscript, &depth.to_string()));
            self.notation.has_power = true;
        }
    }

    fn application(&mut self, id: TypeId, position: Position) {
        let (head, arguments) = self.spine(id);
        let is_tuple = matches!(self.node(head),
            Node::Constant(name) if name.tuple_arity() == Some(arguments.len()));
        let parts = (!is_tuple).then_some(head).into_iter().chain(arguments);
        let (separator, inside) =
            if is_tuple { (", ", Position::Top) } else { (" ", Position::Argument) };
        self.bracket(is_tuple || position == Position::Argument, |writer| {
            for (index, part) in parts.enumerate() {
                writer.symbols(if index == 0 { "" } else { separator });
                if writer.fuel == 0 && index > 1 {
                    writer.notation.has_cut = true;
                    return writer.symbols("…");
                }
                writer.write(part, inside);
            }
        });
    }

    fn variable(&mut self, id: TypeId) {
        if !(self.is_quantified)(id) {
            self.notation.prefer("α", id);
            let name = self.notation.names.get(&id).map(|it| it.1.clone());
            return self.out.append(name.unwrap_or_default());
        }
        if let Some((_, letter)) = self.quantified.iter().find(|it| it.0 == id) {
            return self.out.append(letter.clone());
        }
        let letter = loop {
            self.letters += 1;
            if let Some(letter) = self.notation.letter(self.letters - 1) {
                break letter;
            }
        };
        self.out.append(letter.clone());
        self.quantified.push((id, letter));
    }

    fn bracket(&mut self, needed: bool, inside: impl FnOnce(&mut Self)) {
        self.symbols(if needed { "(" } else { "" });
        inside(self);
        self.symbols(if needed { ")" } else { "" });
    }
}
