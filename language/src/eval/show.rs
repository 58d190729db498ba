//! Writes values as Haskell's derived `show` does.

use std::fmt::Write;

use super::layout::Layout;
use super::shape::Shapes;
use super::term::{Form, Term, Value};
use crate::print::lexemes::write_quoted;
use crate::{ConstructorId, Program, Scheme, TypeId, deep};

/// The value's text, and whether there is a function in it.
pub(super) fn text(program: &Program, term: &Term, scheme: Option<&Scheme>) -> (String, bool) {
    let mut shapes = Shapes::default();
    let shape = scheme.map(|scheme| shapes.add(scheme));
    let mut shower = Shower { program, shapes, out: String::new(), has_function: false };
    shower.show((term.clone(), shape), 0);
    (shower.out, shower.has_function)
}

/// The elements of a list as far as it is evaluated, and what follows them.
pub(super) fn elements<'p>(list: &Term<'p>) -> (Vec<Term<'p>>, Term<'p>) {
    let (mut elements, mut rest) = (Vec::new(), list.clone());
    while let Some(Value::Constructed(ConstructorId::CONS, fields)) = rest.value() {
        elements.push(fields[0].clone());
        rest = fields[1].clone();
    }
    (elements, rest)
}

/// A part of the value, with its type if that is known.
type Part<'p> = (Term<'p>, Option<TypeId>);

struct Shower<'p> {
    program: &'p Program,
    shapes: Shapes,
    out: String,
    has_function: bool,
}

impl Shower<'_> {
    fn show(&mut self, (term, shape): Part, precedence: u8) {
        deep(|| match term.value() {
            None => self.out.push('_'),
            Some(Value::Function) => {
                self.has_function = true;
                self.out.push_str("<function>");
            }
            Some(Value::Int(number)) => self.bracket(number < 0 && precedence > 6, |shower| {
                let _ = write!(shower.out, "{number}");
            }),
            Some(Value::Char(character)) => write_quoted(&mut self.out, '\'', [character]),
            Some(Value::Constructed(ConstructorId::CONS | ConstructorId::NIL, _)) => {
                self.list(&term, shape, precedence);
            }
            Some(Value::Constructed(id, fields)) => {
                let shapes = self.shapes.fields(self.program.constructor(id), shape);
                let fields = fields.into_iter().zip(shapes.into_iter().map(Some)).collect();
                self.constructed(id, fields, precedence);
            }
        });
    }

    fn constructed(&mut self, id: ConstructorId, fields: Vec<Part>, precedence: u8) {
        let Layout { before, end } = Layout::of(self.program.constructor(id), precedence);
        for ((text, precedence), field) in before.into_iter().zip(fields) {
            self.out.push_str(&text);
            self.show(field, precedence);
        }
        self.out.push_str(&end);
    }

    fn list(&mut self, list: &Term, shape: Option<TypeId>, precedence: u8) {
        let (elements, rest) = elements(list);
        let element = shape.and_then(|shape| self.shapes.element(shape));
        let parts = elements.iter().map(|term| (term.clone(), element));
        if !matches!(rest.value(), Some(Value::Constructed(ConstructorId::NIL, _))) {
            let parts = parts.chain([(rest, shape)]);
            return self.bracket(precedence > 5, |shower| shower.sequence(parts, " : ", 6));
        }
        let character = |term: &Term| if let Form::Char(it) = term.form { Some(it) } else { None };
        let is_text = !elements.is_empty()
            || matches!(rest.form, Form::Text(_))
            || element.is_some_and(|element| self.shapes.is_character(element));
        match elements.iter().map(character).collect::<Option<String>>() {
            Some(text) if is_text => {
                write_quoted(&mut self.out, '"', text.chars());
            }
            _ => {
                self.out.push('[');
                self.sequence(parts, ",", 0);
                self.out.push(']');
            }
        }
    }

    fn sequence<'t>(
        &mut self,
        parts: impl IntoIterator<Item = Part<'t>>,
        separator: &str,
        precedence: u8,
    ) {
        for (index, part) in parts.into_iter().enumerate() {
            self.out.push_str(if index == 0 { "" } else { separator });
            self.show(part, precedence);
        }
    }

    fn bracket(&mut self, needed: bool, inside: impl FnOnce(&mut Self)) {
        self.out.push_str(if needed { "(" } else { "" });
        inside(self);
        self.out.push_str(if needed { ")" } else { "" });
    }
}
