//! Makes terms of a program's expressions.

use rustc_hash::FxHashMap;

use super::primitive::Primitive;
use super::term::{Callee, Form, Patterns, Term};
use crate::{BinderId, BinderKind, Expression, ExpressionId, Literal, Program, deep};

/// Translates each definition when it is first needed.
pub(super) struct Translator<'p> {
    program: &'p Program,
    /// What each binder is, by its index.
    variables: Vec<Option<Form<'p>>>,
    translated: FxHashMap<ExpressionId, Term<'p>>,
}

impl<'p> Translator<'p> {
    pub fn new(program: &'p Program) -> Translator<'p> {
        let mut variables = vec![None; program.binders().len()];
        for definition in program.definitions() {
            let lambdas = std::iter::successors(Some(definition.body), |&id| {
                let Expression::Lambda(_, body) = program.expression(id) else { return None };
                Some(body)
            });
            let arity = lambdas.count() as u32 - 1;
            let callee = Callee::Definition { body: definition.body, arity };
            variables[definition.binder.index()] = Some(Form::Global(definition.binder, callee));
        }
        Translator { program, variables, translated: FxHashMap::default() }
    }

    /// The term of an expression that stands at the top level.
    pub fn closed(&mut self, id: ExpressionId) -> Term<'p> {
        if let Some(known) = self.translated.get(&id) {
            return known.clone();
        }
        let term = self.term(id, 0);
        self.translated.insert(id, term.clone());
        term
    }

    fn term(&mut self, id: ExpressionId, level: u32) -> Term<'p> {
        let (form, children) = deep(|| self.parts(id, level));
        Term::new(form, children, self.program.span(id))
    }

    fn parts(&mut self, id: ExpressionId, level: u32) -> (Form<'p>, Vec<Term<'p>>) {
        let program = self.program;
        match program.expression(id) {
            Expression::Variable(binder) => (self.variable(binder), Vec::new()),
            Expression::Constructor(id) => (Form::Constructor(id, program.constructor(id)), vec![]),
            Expression::Literal(literal) => match program.literal(literal) {
                Literal::Int(number) => (Form::Int(*number), Vec::new()),
                Literal::Char(character) => (Form::Char(*character), Vec::new()),
                Literal::String(text) => (Form::Text(text), Vec::new()),
                // A program with classes takes no step, so this is only ever printed.
                Literal::Number(number) => {
                    (Form::Int(number.text.parse().unwrap_or_default()), Vec::new())
                }
            },
            Expression::Apply(s, t) => {
                (Form::Apply, vec![self.term(s, level), self.term(t, level)])
            }
            Expression::Seq(s, t) => (Form::Seq, vec![self.term(s, level), self.term(t, level)]),
            Expression::Annotated(s, it) => (Form::Annotated(it), vec![self.term(s, level)]),
            Expression::Lambda(binder, body) => {
                let inner = self.bind([binder], level);
                (Form::Lambda(binder, level), vec![self.term(body, inner)])
            }
            Expression::Case(scrutinee, alternatives) => {
                let mut children = vec![self.term(scrutinee, level)];
                for alternative in program.alternatives(alternatives) {
                    let inner = self.bind(program.pattern_binders(alternative).to_vec(), level);
                    children.push(self.term(alternative.body, inner));
                }
                (Form::Case(Patterns::Written(alternatives), level), children)
            }
            Expression::Let(group, body) => {
                let bindings = program.bindings(group);
                let inner = self.bind(bindings.iter().map(|binding| binding.binder), level);
                let bodies: Vec<_> = bindings.iter().map(|it| self.term(it.body, inner)).collect();
                let bodies = Term::new(Form::Bindings, bodies, program.span(id));
                (Form::Let(group, level), vec![bodies, self.term(body, inner)])
            }
        }
    }

    /// Gives the binders the levels from `first` on, and returns the next.
    fn bind(&mut self, binders: impl IntoIterator<Item = BinderId>, first: u32) -> u32 {
        binders.into_iter().fold(first, |level, binder| {
            self.variables[binder.index()] = Some(Form::Local(binder, level));
            level + 1
        })
    }

    fn variable(&mut self, binder: BinderId) -> Form<'p> {
        *self.variables[binder.index()].get_or_insert_with(|| {
            let primitive = Primitive::named(self.program.name(binder))
                .filter(|_| self.program.binder(binder).kind == BinderKind::Prelude);
            Form::Global(binder, primitive.map_or(Callee::Undefined, Callee::Primitive))
        })
    }
}
