//! The prelude's names that have no definition in the language.

use std::cmp::Ordering;

use super::compare::Comparison;
use super::evaluation::Depth;
use super::outcome::{Rule, RuntimeError, TypeError};
use super::reduce::{Blocked, Reducer, demand};
use super::show;
use super::term::{Form, Term, Value};
use crate::{ConstructorId, Name};

/// A primitive's name, and what it does.
#[derive(Clone, Copy)]
pub(super) struct Primitive(&'static (&'static str, Operation));

enum Operation {
    /// `Int -> Int -> Int`, wrapping around as in GHC. `None` is a division by zero.
    Binary(fn(i64, i64) -> Option<i64>),
    /// `a -> a -> Bool`
    Test(fn(Ordering) -> bool),
    Ord,
    Chr,
    Seq,
    /// `show` of a program without the prelude's definitions. It needs the whole value.
    Show,
    ShowsAt,
    Error,
    Bottom,
}

static PRIMITIVES: &[(&str, Operation)] = &[
    ("+", Operation::Binary(|a, b| Some(a.wrapping_add(b)))),
    ("-", Operation::Binary(|a, b| Some(a.wrapping_sub(b)))),
    ("*", Operation::Binary(|a, b| Some(a.wrapping_mul(b)))),
    ("quot", Operation::Binary(|a, b| (b != 0).then(|| a.wrapping_div(b)))),
    ("rem", Operation::Binary(|a, b| (b != 0).then(|| a.wrapping_rem(b)))),
    ("div", Operation::Binary(|a, b| Some(floored(a, b)?.0))),
    ("mod", Operation::Binary(|a, b| Some(floored(a, b)?.1))),
    ("==", Operation::Test(Ordering::is_eq)),
    ("/=", Operation::Test(Ordering::is_ne)),
    ("<", Operation::Test(Ordering::is_lt)),
    ("<=", Operation::Test(Ordering::is_le)),
    (">", Operation::Test(Ordering::is_gt)),
    (">=", Operation::Test(Ordering::is_ge)),
    ("ord", Operation::Ord),
    ("chr", Operation::Chr),
    ("seq", Operation::Seq),
    ("show", Operation::Show),
    ("showsAt", Operation::ShowsAt),
    ("error", Operation::Error),
    ("undefined", Operation::Bottom),
    ("bot", Operation::Bottom),
];

/// The quotient rounded down, and the remainder that goes with it.
fn floored(a: i64, b: i64) -> Option<(i64, i64)> {
    let (quotient, remainder) = (b != 0).then(|| (a.wrapping_div(b), a.wrapping_rem(b)))?;
    let was_rounded_up = remainder != 0 && (remainder < 0) != (b < 0);
    Some(if was_rounded_up { (quotient - 1, remainder + b) } else { (quotient, remainder) })
}

impl Primitive {
    pub fn named(name: &str) -> Option<Primitive> {
        PRIMITIVES.iter().find(|primitive| primitive.0 == name).map(Primitive)
    }

    pub fn arity(self) -> u32 {
        match self.0.1 {
            Operation::Bottom => 0,
            Operation::Binary(_) | Operation::Test(_) | Operation::Seq => 2,
            Operation::ShowsAt => 3,
            _ => 1,
        }
    }

    pub fn rule(self) -> Rule {
        if let Operation::Seq = self.0.1 { Rule::Seq } else { Rule::Primitive }
    }
}

impl<'p> Reducer<'p> {
    /// The result of `call`, which is the primitive applied to all its `operands`.
    pub fn primitive(
        &mut self,
        Primitive(&(name, ref operation)): Primitive,
        call: &Term<'p>,
        operands: &[Term<'p>],
    ) -> Result<Term<'p>, Blocked> {
        let program = self.program;
        let wrong = |expected, value: Value| -> Blocked {
            TypeError::Operand { primitive: name, expected, found: value.type_name(program) }.into()
        };
        let operand =
            |at: usize| demand(&operands[at]).map_err(|it| it.in_argument(at, operands.len()));
        let int = |at| match operand(at)? {
            Value::Int(number) => Ok(number),
            other => Err(wrong(Name::INT, other)),
        };
        let character = |value| match value {
            Value::Char(character) => Ok(character),
            other => Err(wrong(Name::CHAR, other)),
        };
        let form = match *operation {
            Operation::Binary(compute) => {
                Form::Int(compute(int(0)?, int(1)?).ok_or(RuntimeError::DivisionByZero)?)
            }
            Operation::Ord => Form::Int(u32::from(character(operand(0)?)?).into()),
            Operation::Chr => {
                let code = int(0)?;
                let character = u32::try_from(code).ok().and_then(char::from_u32);
                Form::Char(character.ok_or(RuntimeError::OutOfRange(name, code))?)
            }
            Operation::Test(holds) => {
                return Ok(match self.compare(name, [&operands[0], &operands[1]])? {
                    Comparison::Decided(order) if holds(order) => {
                        Term::constructor(program, ConstructorId::TRUE)
                    }
                    Comparison::Decided(_) => Term::constructor(program, ConstructorId::FALSE),
                    Comparison::Remains(rest) => call.spine().0.clone().applied_to(rest, call.span),
                });
            }
            Operation::Seq => return operand(0).map(|_| operands[1].clone()),
            Operation::Bottom => return Err(RuntimeError::Bottom(name).into()),
            Operation::Show | Operation::Error if !operands[0].is_normal() => {
                return Err(Blocked::needs(Depth::Full).in_argument(0, 1));
            }
            Operation::Show => return self.show(&operands[0]),
            Operation::ShowsAt => {
                return self.shows_at(call, int(0)?, [&operands[1], &operands[2]]);
            }
            Operation::Error => {
                let (elements, end) = show::elements(&operands[0]);
                let characters = elements.iter().map(|element| character(demand(element)?));
                let message = characters.collect::<Result<_, _>>()?;
                return Err(match demand(&end)? {
                    Value::Constructed(ConstructorId::NIL, _) => {
                        RuntimeError::Error(message).into()
                    }
                    other => wrong(Name::LIST, other),
                });
            }
        };
        Ok(Term::leaf(form))
    }

    fn show(&mut self, value: &Term<'p>) -> Result<Term<'p>, Blocked> {
        let (text, has_function) = show::text(self.program, value, None);
        if has_function {
            return Err(RuntimeError::ShownFunction.into());
        }
        self.work += text.len() as u64;
        let cons = Term::constructor(self.program, ConstructorId::CONS);
        Ok(text.chars().rfold(Term::leaf(Form::Text("")), |rest, first| {
            cons.clone().applied_to([Term::leaf(Form::Char(first)), rest], value.span)
        }))
    }
}
