//! Kind inference as in section 4.6 of the Haskell 2010 report, with the checks of names on its way.

use rustc_hash::{FxHashMap, FxHashSet};

use super::kinds::KindId;
use super::names::Class;
use super::{Head, TypeScope};
use crate::syntax::error::{Fallible, duplicate, fail, unbound};
use crate::syntax::symbol::Symbol;
use crate::syntax::table::Run;
use crate::syntax::tree::{Named, Type, TypeDefinition, TypeForm};
use crate::syntax::{Namespace, SyntaxErrorKind};
use crate::{Name, deep};

/// The type variables in scope.
#[derive(Default)]
pub(super) struct Variables {
    kinds: FxHashMap<Symbol, KindId>,
    /// Those that nothing binds, where that is allowed.
    free: Option<Vec<Named>>,
}

impl Variables {
    pub fn implicit() -> Variables {
        Variables { free: Some(Vec::new()), ..Variables::default() }
    }

    /// These, and any others that are met.
    pub fn with_implicit(&self) -> Variables {
        Variables { kinds: self.kinds.clone(), free: Some(Vec::new()) }
    }

    pub fn into_free(self) -> Vec<Named> {
        self.free.unwrap_or_default()
    }
}

/// A declaration is checked when it is first named. That is a depth-first search, so Tarjan's
/// bookkeeping finds the recursive groups, at whose ends unknown kinds become `*`.
pub(super) struct Progress {
    kinds: Vec<Option<KindId>>,
    /// The declarations whose group is not complete, and for each declaration its height there.
    unsettled: Vec<usize>,
    heights: Vec<Option<usize>>,
    /// The lowest height that the current declaration reaches.
    lowest: usize,
}

impl Progress {
    pub fn new(declarations: usize) -> Progress {
        let (kinds, heights) = (vec![None; declarations], vec![None; declarations]);
        Progress { kinds, unsettled: Vec::new(), heights, lowest: 0 }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Pending,
    Begun,
    Done,
}

impl TypeScope<'_> {
    pub(super) fn check_declarations(
        &mut self,
        mut positions: impl Iterator<Item = usize> + Clone,
    ) -> Fallible<()> {
        let mut visits = vec![Visit::Pending; self.declarations.len()];
        positions.clone().try_for_each(|position| self.refuse_cycle(position, &mut visits))?;
        positions.try_for_each(|position| self.declared_kind(position).map(drop))
    }

    fn refuse_cycle(&self, position: usize, visits: &mut [Visit]) -> Fallible<()> {
        let declaration = &self.declarations[position];
        let TypeDefinition::Synonym(body) = declaration.definition else { return Ok(()) };
        match visits[position] {
            Visit::Pending => visits[position] = Visit::Begun,
            Visit::Done => return Ok(()),
            Visit::Begun => {
                let name = self.tree.text(declaration.name).to_owned();
                return fail(SyntaxErrorKind::SynonymCycle(name), declaration.name.span);
            }
        }
        let (types, mut pending) = (&self.tree.types, vec![body]);
        while let Some(Type { form, span }) = pending.pop() {
            match form {
                TypeForm::Constructor(symbol) => {
                    if let Head::Declared(next) = self.head(Named { symbol, span })? {
                        deep(|| self.refuse_cycle(next, visits))?;
                    }
                }
                TypeForm::Apply(head, arguments) => {
                    pending.extend(types[arguments].iter().chain([&types[head]]));
                }
                TypeForm::Arrow(left, right) => pending.extend([types[left], types[right]]),
                TypeForm::Forall(_, body) | TypeForm::Context(_, body) => pending.push(types[body]),
                TypeForm::Variable(_) | TypeForm::BuiltIn(_) => {}
            }
        }
        visits[position] = Visit::Done;
        Ok(())
    }

    pub(super) fn declared_kind(&mut self, position: usize) -> Fallible<KindId> {
        let progress = &mut self.progress;
        if let Some(kind) = progress.kinds[position] {
            progress.lowest = progress.lowest.min(progress.heights[position].unwrap_or(usize::MAX));
            return Ok(kind);
        }
        let height = progress.unsettled.len();
        let outer = std::mem::replace(&mut progress.lowest, height);
        progress.unsettled.push(position);
        progress.heights[position] = Some(height);
        let asking = self.fixed_unit.take();
        let kind = deep(|| self.check_declaration(position));
        self.fixed_unit = asking;
        let kind = kind?;
        if self.progress.lowest == height {
            for member in self.progress.unsettled.split_off(height) {
                self.progress.heights[member] = None;
                self.kinds.settle(self.progress.kinds[member].unwrap_or(kind));
            }
        }
        self.progress.lowest = self.progress.lowest.min(outer);
        self.spend_on_kinds(self.declarations[position].name.span)?;
        Ok(kind)
    }

    fn check_declaration(&mut self, position: usize) -> Fallible<KindId> {
        let declaration = &self.declarations[position];
        let mut variables = Variables::default();
        self.bind(&declaration.parameters, &mut variables)?;
        let result = match declaration.definition {
            TypeDefinition::Synonym(_) => self.kinds.unknown(),
            TypeDefinition::Data { .. } | TypeDefinition::Class(_) => self.kinds.star(),
        };
        let parameters = declaration.parameters.iter().map(|name| variables.kinds[&name.symbol]);
        let kind =
            parameters.rfold(result, |result, parameter| self.kinds.arrow(parameter, result));
        self.progress.kinds[position] = Some(kind);
        if let Some(context) = declaration.context {
            self.check_context(context, &mut variables)?;
        }
        match declaration.definition {
            TypeDefinition::Synonym(body) => {
                self.check_monotype(body)?;
                self.check(body, result, &mut variables)?;
            }
            TypeDefinition::Class(body) => self.check_methods(body, &variables)?,
            TypeDefinition::Data { .. } => {}
        }
        for field in self.variants(position).iter().flat_map(|variant| &variant.fields) {
            self.check(field.written, result, &mut variables)?;
        }
        Ok(kind)
    }

    /// Brings distinct variables into scope, and gives the kinds that they hide.
    fn bind(
        &mut self,
        names: &[Named],
        variables: &mut Variables,
    ) -> Fallible<Vec<Option<KindId>>> {
        let mut seen = FxHashSet::default();
        if let Some(&again) = names.iter().find(|name| !seen.insert(name.symbol)) {
            return duplicate(Namespace::TypeVariable, self.tree.text(again), again.span);
        }
        Ok(names
            .iter()
            .map(|name| variables.kinds.insert(name.symbol, self.kinds.unknown()))
            .collect())
    }

    pub(super) fn check(
        &mut self,
        written: Type,
        expected: KindId,
        variables: &mut Variables,
    ) -> Fallible<()> {
        let found = deep(|| self.kind(written, variables))?;
        if !self.kinds.unify(expected, found) {
            let (expected, found) = (self.kinds.show(expected), self.kinds.show(found));
            return fail(SyntaxErrorKind::KindMismatch { expected, found }, written.span);
        }
        self.spend_on_kinds(written.span)
    }

    fn spend_on_kinds(&mut self, span: crate::Span) -> Fallible<()> {
        let steps = std::mem::take(&mut self.kinds.steps);
        self.spend(steps, span)
    }

    fn kind(&mut self, written: Type, variables: &mut Variables) -> Fallible<KindId> {
        let (tree, star) = (self.tree, self.kinds.star());
        let (head, arguments) = tree.spine(written);
        let named = |symbol| Named { symbol, span: head.span };
        let mut kind = star;
        match head.form {
            TypeForm::Variable(symbol) => kind = self.variable_kind(named(symbol), variables)?,
            TypeForm::BuiltIn(name) => kind = self.constant_kind(name),
            TypeForm::Constructor(symbol) => {
                kind = self.named_kind(named(symbol), arguments.len())?
            }
            TypeForm::Apply(..) => kind = self.kind(head, variables)?,
            TypeForm::Arrow(parameter, result) => {
                self.check(tree.types[parameter], star, variables)?;
                self.check(tree.types[result], star, variables)?;
            }
            TypeForm::Forall(names, body) => {
                let hidden = self.bind(&tree.names[names], variables)?;
                self.check(tree.types[body], star, variables)?;
                for (name, hidden) in tree.names[names].iter().zip(hidden) {
                    variables.kinds.remove(&name.symbol);
                    variables.kinds.extend(hidden.map(|kind| (name.symbol, kind)));
                }
            }
            TypeForm::Context(constraints, body) => {
                self.check_context(constraints, variables)?;
                self.check(tree.types[body], star, variables)?;
            }
        }
        for &argument in arguments.iter() {
            let Some((parameter, result)) = self.kinds.split(kind) else {
                return fail(SyntaxErrorKind::TooManyTypeArguments, written.span);
            };
            self.check(argument, parameter, variables)?;
            kind = result;
        }
        Ok(kind)
    }

    fn variable_kind(&mut self, name: Named, variables: &mut Variables) -> Fallible<KindId> {
        if let Some(&kind) = variables.kinds.get(&name.symbol) {
            return Ok(kind);
        }
        let Some(free) = &mut variables.free else {
            let known = variables.kinds.keys().map(|&symbol| self.tree.symbols.text(symbol));
            return unbound(Namespace::TypeVariable, self.tree.text(name), name.span, known);
        };
        free.push(name);
        Ok(*variables.kinds.entry(name.symbol).or_insert(self.kinds.unknown()))
    }

    fn named_kind(&mut self, name: Named, found: usize) -> Fallible<KindId> {
        let position = match self.head(name)? {
            Head::Declared(position) => position,
            Head::Constant(constant) => {
                if constant == Name::INT && self.tree.text(name).ends_with("Integer") {
                    let first = self.first_integer.get_or_insert(name.span);
                    *first = name.span.min(*first);
                }
                return Ok(self.constant_kind(constant));
            }
            Head::String | Head::ShowS => return Ok(self.kinds.star()),
        };
        let declaration = &self.declarations[position];
        let expected = declaration.parameters.len();
        if matches!(declaration.definition, TypeDefinition::Synonym(_)) && found < expected {
            let (name, span) = (self.tree.text(name).to_owned(), name.span);
            return fail(SyntaxErrorKind::SynonymArity { name, expected, found }, span);
        }
        self.declared_kind(position)
    }

    fn constant_kind(&mut self, name: Name) -> KindId {
        let arity = match name {
            Name::LIST | Name::MAYBE => 1,
            Name::ARROW | Name::EITHER => 2,
            _ if name.is_declared() => {
                return *self.undeclared_kinds.entry(name).or_insert_with(|| self.kinds.unknown());
            }
            _ => name.tuple_arity().unwrap_or(0),
        };
        self.kinds.of_arity(arity)
    }

    pub(super) fn check_context(
        &mut self,
        constraints: Run<Type>,
        variables: &mut Variables,
    ) -> Fallible<()> {
        for &constraint in &self.tree.types[constraints] {
            if self.entities.is_some() {
                self.check_predicate(constraint, variables)?;
                continue;
            }
            let (class, argument) = self.constraint(constraint)?;
            let kind = self.kinds.of_arity(if let Class::Plain(arity) = class { arity } else { 0 });
            self.check(argument, kind, variables)?;
            let first = self.first_context.get_or_insert(constraint.span);
            *first = constraint.span.min(*first);
        }
        Ok(())
    }

    /// The class and the argument of `C a` or `C (f t)`.
    pub(super) fn constraint(&self, constraint: Type) -> Fallible<(Class, Type)> {
        let (class, arguments) = self.tree.spine(constraint);
        match (class, &*arguments) {
            (Type { form: TypeForm::Constructor(symbol), span }, &[argument])
                if matches!(self.tree.spine(argument).0.form, TypeForm::Variable(_)) =>
            {
                Ok((self.class(Named { symbol, span })?, argument))
            }
            _ => fail(SyntaxErrorKind::MalformedConstraint, constraint.span),
        }
    }
}
