//! The primitive `showsAt`, which writes one layer of a value, so that `show` is lazy.
//!
//! `showsAt place value rest` is the value's text before `rest`. A `place` from 0 on is a
//! precedence. The others say that the value is what is left of a list or of a string.

use super::layout::Layout;
use super::outcome::{RuntimeError, TypeError};
use super::reduce::{Blocked, Reducer, demand};
use super::term::{Form, Term, Value};
use crate::print::lexemes::write_quoted;
use crate::{ConstructorId, Name};

const IN_LIST: i64 = -1;
/// Less the code of the character before, which decides whether `\&` must follow it.
const IN_STRING: i64 = -2;

/// Parts with the text before each and its place, and the text after the last.
type Layer<'p> = (Vec<(String, i64, Term<'p>)>, String);

impl<'p> Reducer<'p> {
    /// The result of `call`, which is `showsAt place value rest`.
    pub fn shows_at(
        &mut self,
        call: &Term<'p>,
        place: i64,
        [value, rest]: [&Term<'p>; 2],
    ) -> Result<Term<'p>, Blocked> {
        let (parts, end) = self.layer(place, value).map_err(|it| it.in_argument(1, 3))?;
        let (cons, span) = (Term::constructor(self.program, ConstructorId::CONS), value.span);
        let mut prepend = |text: String, rest| {
            self.work += text.len() as u64;
            let characters = text.chars().map(|character| Term::leaf(Form::Char(character)));
            characters.rfold(rest, |rest, first| cons.clone().applied_to([first, rest], span))
        };
        let (primitive, end) = (call.spine().0, prepend(end, rest.clone()));
        Ok(parts.into_iter().rfold(end, |rest, (text, place, part)| {
            let at =
                Term::new(Form::Apply, [primitive.clone(), Term::leaf(Form::Int(place))], span);
            prepend(text, at.applied_to([part, rest], span))
        }))
    }

    fn layer(&self, place: i64, term: &Term<'p>) -> Result<Layer<'p>, Blocked> {
        let whole = |text: &str| Ok((Vec::new(), text.to_owned()));
        match demand(term)? {
            Value::Constructed(ConstructorId::NIL, _) => whole(match (place, term.form) {
                (..=IN_STRING, _) => "\"",
                (IN_LIST, _) => "]",
                (_, Form::Text(_)) => "\"\"",
                _ => "[]",
            }),
            Value::Constructed(ConstructorId::CONS, fields) => self.cons(place, &fields),
            other if place < 0 => Err(self.expected(Name::LIST, &other)),
            Value::Function => Err(RuntimeError::ShownFunction.into()),
            Value::Int(number) if number < 0 && place > 6 => whole(&format!("({number})")),
            Value::Int(number) => whole(&number.to_string()),
            Value::Char(character) => whole(&quoted('\'', [character])),
            Value::Constructed(id, fields) => {
                let precedence = u8::try_from(place).unwrap_or(u8::MAX);
                let Layout { before, end } = Layout::of(self.program.constructor(id), precedence);
                let parts = before.into_iter().zip(fields);
                Ok((parts.map(|((text, at), field)| (text, at.into(), field)).collect(), end))
            }
        }
    }

    /// Without types, only its first element tells whether a list is a string.
    fn cons(&self, place: i64, fields: &[Term<'p>]) -> Result<Layer<'p>, Blocked> {
        let (head, tail) = (&fields[0], fields[1].clone());
        let first = (place != IN_LIST).then(|| demand(head)).transpose();
        let parts = match first.map_err(|blocked| blocked.in_argument(0, 2))? {
            Some(Value::Char(character)) => {
                let before = u32::try_from(IN_STRING.saturating_sub(place)).ok();
                let before = before.and_then(char::from_u32);
                let written = before.map_or(0, |before| quoted('"', [before]).len() - 1);
                let text = quoted('"', before.into_iter().chain([character]));
                let place = IN_STRING - i64::from(u32::from(character));
                vec![(text[written..text.len() - 1].to_owned(), place, tail)]
            }
            Some(other) if place < 0 => return Err(self.expected(Name::CHAR, &other)),
            _ => {
                let opening = if place == IN_LIST { "," } else { "[" };
                vec![(opening.to_owned(), 0, head.clone()), (String::new(), IN_LIST, tail)]
            }
        };
        Ok((parts, String::new()))
    }

    fn expected(&self, expected: Name, found: &Value<'_>) -> Blocked {
        let found = found.type_name(self.program);
        TypeError::Operand { primitive: "show", expected, found }.into()
    }
}

fn quoted(quote: char, characters: impl IntoIterator<Item = char>) -> String {
    let mut text = String::new();
    write_quoted(&mut text, quote, characters);
    text
}
