//! The `case` rule: patterns are tried from top to bottom and from left to right, and evaluate
//! only as much of the scrutinee as they must.

use super::outcome::{RuntimeError, TypeError};
use super::reduce::{Blocked, Reducer, demand};
use super::term::{Form, Patterns, Term, Value};
use crate::{ConstructorId, Expression, ExpressionId, Literal, Name, Pattern, Program, deep};

impl<'p> Reducer<'p> {
    /// The body of the first alternative that matches, with its variables replaced.
    pub fn case(
        &mut self,
        term: &Term<'p>,
        patterns: Patterns,
        first: u32,
    ) -> Result<Term<'p>, Blocked> {
        let scrutinee = &term.children[0];
        for (index, body) in term.children[1..].iter().enumerate() {
            let mut values = Vec::new();
            let matches = match patterns {
                Patterns::Written(id) => self.matches(
                    self.program.alternatives(id)[index].pattern,
                    scrutinee,
                    &mut values,
                ),
                Patterns::Selector(pattern) => self.matches_now(pattern, scrutinee, &mut values),
            };
            if matches.map_err(|blocked| blocked.in_child(0))? {
                return Ok(self.instantiate(body, first, &values));
            }
        }
        demand(scrutinee).map_err(|blocked| blocked.in_child(0))?;
        Err(RuntimeError::FailedMatch.into())
    }

    /// Whether the term matches. `values` gains what the variables stand for, from left to right.
    fn matches(
        &mut self,
        pattern: ExpressionId,
        term: &Term<'p>,
        values: &mut Vec<Term<'p>>,
    ) -> Result<bool, Blocked> {
        if !term.is_evaluated() && is_lazy_newtype(self.program, pattern) {
            self.defer(pattern, term, values);
            return Ok(true);
        }
        deep(|| self.matches_now(pattern, term, values))
    }

    /// The same, but a `newtype` constructor at the root evaluates the term too.
    fn matches_now(
        &mut self,
        pattern: ExpressionId,
        term: &Term<'p>,
        values: &mut Vec<Term<'p>>,
    ) -> Result<bool, Blocked> {
        self.work += 1;
        match self.program.pattern(pattern) {
            None => return Ok(false),
            Some(Pattern::Variable(_)) => values.push(term.clone()),
            Some(Pattern::Lazy(inner)) => self.defer(inner, term, values),
            Some(Pattern::As(_, inner)) => {
                values.push(term.clone());
                return self.matches(inner, term, values);
            }
            Some(Pattern::Literal(literal)) => {
                return match self.program.literal(literal) {
                    Literal::Int(expected) => {
                        let value = self.scrutinise(term, Name::INT)?;
                        Ok(matches!(value, Value::Int(found) if found == *expected))
                    }
                    Literal::Char(expected) => self.is_character(term, *expected),
                    Literal::String(expected) => self.is_text(term, expected),
                    Literal::Number(_) => unreachable!("a program with classes takes no step"),
                };
            }
            Some(Pattern::Constructor(constructor, patterns)) => {
                let Some(fields) = self.fields(term, constructor)? else { return Ok(false) };
                for (index, (&pattern, field)) in patterns.iter().zip(&fields).enumerate() {
                    let within = |blocked: Blocked| blocked.in_argument(index, fields.len());
                    if !self.matches(pattern, field, values).map_err(within)? {
                        return Ok(false);
                    }
                }
            }
        }
        Ok(true)
    }

    /// The term's value, which must have the pattern's type.
    fn scrutinise(&self, term: &Term<'p>, expected: Name) -> Result<Value<'p>, Blocked> {
        let value = demand(term)?;
        let found = value.type_name(self.program);
        if found == expected { Ok(value) } else { Err(TypeError::Case { expected, found }.into()) }
    }

    /// The term's fields, if it has this constructor.
    fn fields(&self, term: &Term<'p>, id: ConstructorId) -> Result<Option<Vec<Term<'p>>>, Blocked> {
        match self.scrutinise(term, self.program.constructor(id).data_type)? {
            Value::Constructed(found, fields) if found == id => Ok(Some(fields)),
            _ => Ok(None),
        }
    }

    fn is_character(&self, term: &Term<'p>, expected: char) -> Result<bool, Blocked> {
        Ok(matches!(self.scrutinise(term, Name::CHAR)?, Value::Char(found) if found == expected))
    }

    fn is_text(&mut self, term: &Term<'p>, expected: &str) -> Result<bool, Blocked> {
        self.work += 1;
        let mut rest = expected.chars();
        let Some(first) = rest.next() else {
            return Ok(self.fields(term, ConstructorId::NIL)?.is_some());
        };
        let Some(fields) = self.fields(term, ConstructorId::CONS)? else { return Ok(false) };
        Ok(self.is_character(&fields[0], first).map_err(|it| it.in_argument(0, 2))?
            && deep(|| self.is_text(&fields[1], rest.as_str()))
                .map_err(|it| it.in_argument(1, 2))?)
    }

    /// Matches lazily: each variable `x` stands for `case term of pattern -> x`.
    fn defer(&mut self, pattern: ExpressionId, term: &Term<'p>, values: &mut Vec<Term<'p>>) {
        let (mut pending, mut level) = (vec![pattern], 0);
        let selector = Form::Case(Patterns::Selector(pattern), level);
        while let Some(id) = pending.pop() {
            self.work += 1;
            match self.program.expression(id) {
                Expression::Apply(function, argument) => pending.extend([argument, function]),
                Expression::Variable(binder) => {
                    let children = [term.clone(), Term::leaf(Form::Local(binder, level))];
                    values.push(Term::new(selector, children, self.program.span(pattern)));
                    level += 1;
                }
                _ => {}
            }
        }
    }
}

/// Whether the pattern is a `newtype`'s constructor around a pattern that evaluates nothing.
fn is_lazy_newtype(program: &Program, pattern: ExpressionId) -> bool {
    let unwrap = |pattern| {
        let Expression::Apply(head, inner) = program.expression(pattern) else { return None };
        let Expression::Constructor(id) = program.expression(head) else { return None };
        program.constructor(id).is_newtype.then_some(inner)
    };
    let mut next = unwrap(pattern);
    while let Some(inner) = next {
        next = match program.pattern(inner) {
            Some(Pattern::Variable(_) | Pattern::Lazy(_)) => return true,
            Some(Pattern::As(_, named)) => Some(named),
            _ => unwrap(inner),
        };
    }
    false
}
