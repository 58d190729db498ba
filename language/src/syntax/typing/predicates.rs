//! Contexts in Haskell 2010, where they count: their checks, and the predicates that they give.

use super::check::Variables;
use super::expand::{Environment, Place};
use super::{Head, TypeScope};
use crate::classes::head_name;
use crate::syntax::error::{Fallible, fail, unsupported};
use crate::syntax::modules::{Dialect, Entities, Extension, Sort, Space, StaticError, refuse};
use crate::syntax::table::Run;
use crate::syntax::tree::{Named, Type, TypeDefinition, TypeForm};
use crate::syntax::{Feature, Namespace, SyntaxErrorKind};
use crate::{Name, Node, Span, TypeId, TypeView};

impl TypeScope<'_> {
    /// The extensions of the module where something stands, if the program has modules.
    pub fn dialect(&self, span: Span) -> Option<Dialect> {
        let own = |entities: &Entities<'_>| entities.units[entities.unit_at(span)].dialect;
        self.entities.map(|it| if self.fixed_unit.is_some() { Dialect::LIBRARY } else { own(it) })
    }

    pub(super) fn require(&self, extension: Extension, span: Span) -> Fallible<()> {
        self.dialect(span).map_or(Ok(()), |dialect| dialect.require(extension, span))
    }

    /// The position of the declaration of a type or a class.
    fn position(&self, entities: &Entities<'_>, name: Named, called: Namespace) -> Fallible<usize> {
        let id = match self.fixed_unit {
            Some(unit) => entities.resolve_loosely(unit, name, called)?,
            None => entities.resolve_in(entities.unit_at(name.span), Space::Type, name, called)?,
        };
        let Sort::Type(position) = entities.get(id).sort else {
            unreachable!("only types and classes have names of that space")
        };
        Ok(position)
    }

    pub(super) fn declared_head(&self, entities: &Entities<'_>, name: Named) -> Fallible<Head> {
        let position = self.position(entities, name, Namespace::Type)?;
        match self.declarations[position].definition {
            TypeDefinition::Class(_) => {
                refuse(StaticError::NotAType(self.tree.text(name).to_owned()), name.span)
            }
            _ => Ok(Head::Declared(position)),
        }
    }

    /// The name in types of what is declared at `position`.
    pub fn declared_name(&self, position: usize) -> Name {
        match self.entities {
            Some(entities) => entities.declared[position].1,
            None => Name::declared(self.tree.text(self.declarations[position].name)),
        }
    }

    /// The position of the declaration of a class.
    pub fn class_position(&self, name: Named) -> Fallible<usize> {
        let position =
            self.entities.map(|it| self.position(it, name, Namespace::Class)).transpose()?;
        let is_class =
            |&at: &usize| matches!(self.declarations[at].definition, TypeDefinition::Class(_));
        position.filter(is_class).map(Ok).unwrap_or_else(|| {
            refuse(StaticError::NotAClass(self.tree.text(name).to_owned()), name.span)
        })
    }

    /// The class of `C t`, and its arguments.
    pub fn split_predicate(&self, predicate: Type) -> Fallible<(usize, Vec<Type>)> {
        let (head, arguments) = self.tree.spine(predicate);
        let TypeForm::Constructor(symbol) = head.form else {
            return fail(SyntaxErrorKind::MalformedConstraint, predicate.span);
        };
        let name = Named { symbol, span: head.span };
        let position = self.class_position(name)?;
        let (expected, found) = (self.declarations[position].parameters.len(), arguments.len());
        if expected != found {
            let name = self.tree.text(name).to_owned();
            return refuse(StaticError::ClassArity { name, expected, found }, predicate.span);
        }
        Ok((position, arguments.into_owned()))
    }

    pub(super) fn check_predicate(
        &mut self,
        predicate: Type,
        variables: &mut Variables,
    ) -> Fallible<()> {
        let (class, arguments) = self.split_predicate(predicate)?;
        let mut kind = self.declared_kind(class)?;
        for argument in arguments {
            if let Some((parameter, rest)) = self.kinds.split(kind) {
                self.check(argument, parameter, variables)?;
                kind = rest;
            }
        }
        Ok(())
    }

    pub(super) fn predicate(
        &mut self,
        written: Type,
        environment: &mut Environment,
    ) -> Fallible<TypeId> {
        let (class, arguments) = self.split_predicate(written)?;
        let mut predicate = self.node(Node::Constant(self.declared_name(class)));
        for argument in arguments {
            let argument = self.expand(argument, environment, Place::Monotype)?;
            predicate = self.node(Node::Apply(predicate, argument));
        }
        Ok(predicate)
    }

    /// The predicates of a context, each of the form `C a` or `C (f t)` unless an extension is on.
    pub(super) fn context(
        &mut self,
        written: Run<Type>,
        environment: &mut Environment,
    ) -> Fallible<Vec<TypeId>> {
        let mut predicates = Vec::with_capacity(written.len());
        for &one in &self.tree.types[written] {
            let predicate = self.predicate(one, environment)?;
            if let Node::Apply(_, argument) = self.types.node(predicate)
                && head_name(&self.types, argument).is_some()
                && !self.constrains_variable(one)
            {
                self.require(Extension::FlexibleContexts, one.span)?;
            }
            predicates.push(predicate);
        }
        Ok(predicates)
    }

    /// Whether it is written `C a` or `C (f t)`. In a method, an instance's type may stand for `a`.
    fn constrains_variable(&self, predicate: Type) -> bool {
        let is_variable = |&it: &Type| matches!(self.tree.spine(it).0.form, TypeForm::Variable(_));
        self.tree.spine(predicate).1.last().is_some_and(is_variable)
    }

    /// The constraints of all the contexts that stand in front of a type.
    pub(super) fn leading_constraints(&self, mut written: Type) -> Vec<Type> {
        let (types, mut constraints) = (&self.tree.types, Vec::new());
        while let TypeForm::Forall(_, body) | TypeForm::Context(_, body) = written.form {
            if let TypeForm::Context(context, _) = written.form {
                constraints.extend(&types[context]);
            }
            written = types[body];
        }
        constraints
    }

    /// Adds a context to that of the present signature, if it stands where it can move to the front.
    pub(super) fn gather_context(
        &mut self,
        written: Run<Type>,
        span: Span,
        environment: &mut Environment,
    ) -> Fallible<()> {
        let predicates = self.context(written, environment)?;
        let Some(gathered) = &mut self.predicates else {
            return unsupported(Feature::NestedContext, span);
        };
        gathered
            .extend(predicates.into_iter().zip(self.tree.types[written].iter().map(|it| it.span)));
        Ok(())
    }

    /// A quantifier or a context needs `RankNTypes` anywhere but in front, where there may be many.
    pub(super) fn check_rank(&self, mut written: Type) -> Fallible<()> {
        if self.dialect(written.span).is_none_or(|it| it.has(Extension::RankNTypes)) {
            return Ok(());
        }
        while let TypeForm::Forall(_, body) | TypeForm::Context(_, body) = written.form {
            if let TypeForm::Forall(..) = written.form {
                self.require(Extension::ExplicitForAll, written.span)?;
            }
            written = self.tree.types[body];
        }
        self.check_monotype(written)
    }

    pub(super) fn check_monotype(&self, written: Type) -> Fallible<()> {
        let (types, mut next, mut pending) = (&self.tree.types, Some(written), Vec::new());
        while let Some(Type { form, span }) = next.take().or_else(|| pending.pop()) {
            match form {
                TypeForm::Forall(..) | TypeForm::Context(..) => {
                    return self.require(Extension::RankNTypes, span);
                }
                TypeForm::Arrow(parameter, result) => {
                    pending.push(types[parameter]);
                    next = Some(types[result]);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Refuses a predicate with a variable that the type lacks, since no use could determine it.
    pub(super) fn refuse_ambiguity(
        &self,
        predicates: &[(TypeId, Span)],
        root: TypeId,
    ) -> Fallible<()> {
        if predicates.is_empty() {
            return Ok(());
        }
        let determined = self.variable_occurrences(root);
        for &(predicate, span) in predicates {
            let mut variables = self.variable_occurrences(predicate).into_iter();
            if let Some(variable) = variables.find(|it| !determined.contains(it)) {
                let name = self.variable_names.get(&variable).map(|&it| self.tree.symbols.text(it));
                return fail(
                    SyntaxErrorKind::AmbiguousContext(name.unwrap_or("_").to_owned()),
                    span,
                );
            }
        }
        Ok(())
    }

    /// The variables of a type, in order. One that stands in two places is there twice, unless both
    /// lie in one shared part.
    pub(super) fn variable_occurrences(&self, root: TypeId) -> Vec<TypeId> {
        let (mut variables, mut pending, mut seen) =
            (Vec::new(), vec![root], rustc_hash::FxHashSet::default());
        while let Some(id) = pending.pop() {
            match self.types.node(id) {
                Node::Variable => variables.push(id),
                Node::Apply(left, right) if seen.insert(id) => pending.extend([right, left]),
                Node::Forall(_, body) => pending.push(body),
                _ => {}
            }
        }
        variables
    }
}
