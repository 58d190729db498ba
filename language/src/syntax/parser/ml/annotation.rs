//! Annotations, and the scope of their type variables.
//!
//! A variable without a tick is an unknown of the whole program, as in the lectures. In ML, `'a`
//! belongs to one declaration, which may generalise it. The core has no such variables, so a value
//! that is never used stands witness for each:
//!
//! ```text
//! let f x = (x : 'a list)
//! f = case undefined of witness -> \x -> ((\_ y -> y) :: forall a. a -> [a] -> [a]) witness x
//! ```

use rustc_hash::FxHashSet;

use super::build::variable;
use super::{Dialects, Fallible, Reader, reserved, types};
use crate::syntax::NoteKind;
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Form, Named, Term, Type, TypeForm};

/// A binding to which type variables can belong.
pub(super) struct Owner {
    /// Whether it is declared by `fun` or `val`.
    is_sml: bool,
    /// Its type variables, each with its witness.
    witnesses: Vec<(Named, Named)>,
}

#[derive(Default)]
pub(super) struct TypeVariables {
    /// Whether they are all constants.
    is_rigid: bool,
    /// Those of the assumptions, which the whole program shares.
    assumed: FxHashSet<Symbol>,
    /// Those that annotations have had so far.
    known: FxHashSet<Symbol>,
    /// The open bindings, the innermost last.
    owners: Vec<Owner>,
}

impl TypeVariables {
    pub fn new(is_rigid: bool) -> TypeVariables {
        TypeVariables { is_rigid, ..TypeVariables::default() }
    }

    pub fn open(&mut self, is_sml: bool) {
        self.owners.push(Owner { is_sml, witnesses: Vec::new() });
    }

    /// Ends the innermost binding, and gives its type variables with their witnesses.
    pub fn close(&mut self) -> Vec<(Named, Named)> {
        self.owners.pop().map(|owner| owner.witnesses).unwrap_or_default()
    }

    fn witness(&self, symbol: Symbol) -> Option<Named> {
        let mut all = self.owners.iter().flat_map(|owner| &owner.witnesses);
        all.find(|(name, _)| name.symbol == symbol).map(|&(_, witness)| witness)
    }
}

impl Reader<'_, '_> {
    pub(super) fn assume_type_variables(&mut self, written: Type) {
        for name in self.free_variables(written) {
            self.type_variables.assumed.insert(name.symbol);
            self.type_variables.known.insert(name.symbol);
        }
    }

    pub(super) fn is_type_variable(&self, word: &str) -> bool {
        self.tree.symbols.find(word).is_some_and(|it| self.type_variables.known.contains(&it))
    }

    /// The variables of a type that no quantifier in it names, each once.
    fn free_variables(&self, written: Type) -> Vec<Named> {
        let (mut seen, mut free, mut pending) = (FxHashSet::default(), Vec::new(), vec![written]);
        let types = &self.tree.types;
        while let Some(Type { form, span }) = pending.pop() {
            match form {
                TypeForm::Variable(symbol) if seen.insert(symbol) => {
                    free.push(Named { symbol, span });
                }
                TypeForm::Apply(head, arguments) => {
                    pending.extend(types[arguments].iter().rev().chain([&types[head]]));
                }
                TypeForm::Arrow(left, right) => pending.extend([types[right], types[left]]),
                TypeForm::Forall(names, body) => {
                    seen.extend(self.tree.names[names].iter().map(|name| name.symbol));
                    pending.push(types[body]);
                }
                TypeForm::Context(_, body) => pending.push(types[body]),
                _ => {}
            }
        }
        free
    }

    /// Takes a type that was just read for an annotation, and gives its variables their scope.
    pub(super) fn accept_type(&mut self, written: Type) -> Fallible<Type> {
        for name in self.free_variables(written) {
            let text = self.tree.text(name);
            if let Some(part) = types::unsupported_part(text) {
                return self.refuse(part, name.span);
            }
            if !text.starts_with('\'') && self.is_declared_type(name, written) {
                return self.refuse(reserved::TYPES, name.span);
            }
            let variables = &mut self.type_variables;
            variables.known.insert(name.symbol);
            let is_shared = variables.is_rigid || variables.assumed.contains(&name.symbol);
            if is_shared || !text.starts_with('\'') || variables.witness(name.symbol).is_some() {
                continue;
            }
            let witness = self.invent("witness", name.span);
            if let Some(owner) = self.type_variables.owners.last_mut() {
                owner.witnesses.push((name, witness));
                if owner.is_sml {
                    self.note(NoteKind::FlexibleTypeVariable, name.span);
                }
            }
        }
        Ok(written)
    }

    /// Whether a word without a tick can only be a type that ML would have declared: `'a tree`.
    fn is_declared_type(&self, name: Named, written: Type) -> bool {
        let before = self.text[written.span.start as usize..name.span.start as usize].trim_end();
        let mut words = before.rsplit(|sign: char| !(sign.is_alphanumeric() || sign == '\''));
        let last = if before.ends_with(')') { words.nth(1) } else { words.next() }.unwrap_or("");
        let is_postfix = last.starts_with('\'')
            || (!before.ends_with(')')
                && types::is_type_name(last)
                && !types::takes_argument(last));
        !self.dialects.may_be(Dialects::LECTURES)
            || (is_postfix && !self.text[written.span.range()].contains(char::is_uppercase))
    }

    /// Whether a type has variables that belong to a binding.
    pub(super) fn has_witnesses(&self, written: Type) -> bool {
        let mut names = self.free_variables(written).into_iter();
        names.any(|name| self.type_variables.witness(name.symbol).is_some())
    }

    /// `term : written`, at the place of `term`.
    pub(super) fn annotate(&mut self, term: Term, written: Type) -> Term {
        let witnessed = |name: Named| Some((name, self.type_variables.witness(name.symbol)?));
        let (names, witnesses): (Vec<_>, Vec<_>) =
            self.free_variables(written).into_iter().filter_map(witnessed).unzip();
        if names.is_empty() {
            return self.annotated_plainly(term, written);
        }
        let (span, types) = (written.span, &mut self.parser.tree.types);
        let parameters =
            names.iter().map(|name| Type { form: TypeForm::Variable(name.symbol), span });
        let arrows = parameters.chain([written]).rfold(written, |result, parameter| Type {
            form: TypeForm::Arrow(types.add(parameter), types.add(result)),
            span,
        });
        let form = TypeForm::Forall(self.tree.names.add_run(&names), self.tree.types.add(arrows));
        let value = variable(self.invent("value", span));
        let mut patterns = vec![Term { form: Form::Wildcard, span }; names.len()];
        patterns.push(value);
        let clause = self.clause(&patterns, value);
        let identity = self.function(&[clause], span);
        let mut parts = vec![self.annotated_plainly(identity, Type { form, span })];
        parts.extend(witnesses.into_iter().map(|name| variable(Named { span: term.span, ..name })));
        parts.push(term);
        self.apply(&parts, term.span)
    }

    pub(super) fn annotated_plainly(&mut self, term: Term, written: Type) -> Term {
        let form = Form::Annotated(self.tree.terms.add(term), self.tree.types.add(written));
        Term { form, span: term.span }
    }

    /// The right-hand side of a binding, in the scope of the witnesses of its type variables.
    pub(super) fn under_witnesses(&mut self, witnesses: &[(Named, Named)], body: Term) -> Term {
        witnesses.iter().rfold(body, |body, &(_, witness)| {
            let anything = self.prelude_name("undefined", witness.span);
            let alternative = self.clause(&[variable(witness)], body);
            self.case_of(anything, &[alternative], body.span)
        })
    }
}
