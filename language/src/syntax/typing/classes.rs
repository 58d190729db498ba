//! The types that `class`, `instance` and `deriving` give rise to.

use rustc_hash::FxHashSet;

use super::check::Variables;
use super::expand::{Environment, Place};
use super::{Head, TypeScope};
use crate::classes::Rule;
use crate::syntax::Feature;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::modules::{Extension, StaticError, refuse};
use crate::syntax::symbol::Symbol;
use crate::syntax::table::Run;
use crate::syntax::tree::{Declaration, Group, Named, Type, TypeDefinition, TypeForm};
use crate::{Annotation, Name, Node, Scheme, TypeId, TypeView};

/// The head and the context of an instance. A class is an instance of itself for its own methods.
pub(in crate::syntax) struct InstanceType {
    /// The position of the class.
    pub class: usize,
    pub head: TypeId,
    pub context: Vec<TypeId>,
    /// The variables of the head, as they are written.
    pub variables: Vec<(Symbol, TypeId)>,
}

impl TypeScope<'_> {
    /// Checks the kinds of a class's methods, whose other variables are implicit.
    pub(super) fn check_methods(&mut self, body: Group, variables: &Variables) -> Fallible<()> {
        for declaration in &self.tree.declarations[body.declarations] {
            if let Declaration::Signature(_, written) = *declaration {
                let (star, written) = (self.kinds.star(), self.tree.types[written]);
                self.check(written, star, &mut variables.with_implicit())?;
            }
        }
        Ok(())
    }

    /// The class at its own variables, and as its context the superclasses.
    pub fn class_type(&mut self, class: usize) -> Fallible<InstanceType> {
        let (head, variables) = self.applied_to_parameters(class);
        let mut environment = variables.iter().copied().collect();
        let written = self.declarations[class].context;
        let context = written.map(|it| self.context(it, &mut environment)).transpose()?;
        Ok(InstanceType { class, head, context: context.unwrap_or_default(), variables })
    }

    /// What is declared at `position`, applied to a new variable for each of its parameters.
    pub(super) fn applied_to_parameters(
        &mut self,
        position: usize,
    ) -> (TypeId, Vec<(Symbol, TypeId)>) {
        let mut applied = self.node(Node::Constant(self.declared_name(position)));
        let mut variables = Vec::new();
        for parameter in &self.declarations[position].parameters {
            let variable = self.variable(parameter.symbol);
            variables.push((parameter.symbol, variable));
            applied = self.node(Node::Apply(applied, variable));
        }
        (applied, variables)
    }

    /// The meaning of `context => C t` after `instance`. Those of the library are not checked.
    pub fn instance_type(&mut self, mut written: Type, is_trusted: bool) -> Fallible<InstanceType> {
        if let TypeForm::Forall(_, body) = written.form {
            self.require(Extension::ExplicitForAll, written.span)?;
            written = self.tree.types[body];
        }
        let (premises, written) = match written.form {
            TypeForm::Context(premises, head) => (Some(premises), self.tree.types[head]),
            _ => (None, written),
        };
        if !matches!(self.tree.spine(written).0.form, TypeForm::Constructor(_)) {
            return refuse(StaticError::MalformedInstance, written.span);
        }
        let (class, arguments) = self.split_predicate(written)?;
        if !is_trusted {
            let mut variables = Variables::implicit();
            self.check_predicate(written, &mut variables)?;
            premises.map(|it| self.check_context(it, &mut variables)).transpose()?;
        }
        let mut environment = Environment::default();
        let head = self.predicate(written, &mut environment)?;
        let mut variables: Vec<_> = environment.iter().map(|(&symbol, &id)| (symbol, id)).collect();
        variables.sort_unstable_by_key(|&(_, id)| id);
        let context = premises.map(|it| self.context(it, &mut environment)).transpose()?;
        let instance =
            InstanceType { class, head, context: context.unwrap_or_default(), variables };
        if !is_trusted {
            arguments.into_iter().try_for_each(|it| self.check_instance_head(it, head))?;
            premises.map(|it| self.check_termination(it, &instance)).transpose()?;
        }
        Ok(instance)
    }

    /// Haskell 2010 wants a data type, applied to distinct variables.
    fn check_instance_head(&self, written: Type, head: TypeId) -> Fallible<()> {
        let first = self.tree.spine(written).0;
        if let TypeForm::Constructor(symbol) = first.form
            && let Head::Declared(position) = self.head(Named { symbol, span: first.span })?
            && let TypeDefinition::Synonym(_) = self.declarations[position].definition
        {
            self.require(Extension::TypeSynonymInstances, written.span)?;
        }
        let Node::Apply(_, ty) = self.types.node(head) else { return Ok(()) };
        let ((constructor, parameters), mut seen) = (self.types.spine(ty), FxHashSet::default());
        let is_plain = matches!(self.types.node(constructor), Node::Constant(_))
            && parameters
                .iter()
                .all(|&it| self.types.node(it) == Node::Variable && seen.insert(it));
        if is_plain { Ok(()) } else { self.require(Extension::FlexibleInstances, written.span) }
    }

    /// Each premise must be smaller than the head, so that reduction ends: Paterson's conditions.
    fn check_termination(&self, written: Run<Type>, instance: &InstanceType) -> Fallible<()> {
        let leaves = |root: TypeId| {
            const MOST: usize = 4096;
            let (mut leaves, mut pending) = (Vec::new(), vec![root]);
            while let Some(id) = pending.pop().filter(|_| leaves.len() < MOST) {
                match self.types.node(id).children() {
                    Some((left, right)) => pending.extend([left, right]),
                    None => leaves.push(id),
                }
            }
            leaves
        };
        let count =
            |leaves: &[TypeId], leaf: TypeId| leaves.iter().filter(|&&it| it == leaf).count();
        let allowed = leaves(instance.head);
        for (&premise, written) in instance.context.iter().zip(&self.tree.types[written]) {
            let own = leaves(premise);
            let mut variables = own.iter().filter(|&&leaf| self.types.node(leaf) == Node::Variable);
            if own.len() >= allowed.len()
                || variables.any(|&it| count(&own, it) > count(&allowed, it))
            {
                return unsupported(Feature::extension("UndecidableInstances"), written.span);
            }
        }
        Ok(())
    }

    /// The instance of `class` for the data type at `position`, with the class at each field as its
    /// context.
    pub fn derived_type(&mut self, class: usize, position: usize) -> Fallible<InstanceType> {
        let (ty, variables) = self.applied_to_parameters(position);
        let (mut environment, name) =
            (variables.iter().copied().collect(), self.declared_name(class));
        let constant = self.node(Node::Constant(name));
        let written = self.declarations[position].context;
        let mut context =
            written.map(|it| self.context(it, &mut environment)).transpose()?.unwrap_or_default();
        for field in self.variants(position).iter().flat_map(|variant| &variant.fields) {
            let field = self.expand(field.written, &mut environment, Place::Monotype)?;
            context.push(self.node(Node::Apply(constant, field)));
        }
        Ok(InstanceType { class, head: self.node(Node::Apply(constant, ty)), context, variables })
    }

    /// The instance as the rule that entailment uses.
    pub fn rule(&self, instance: &InstanceType) -> Rule {
        Rule::new(&self.types, instance.head, &instance.context)
    }

    /// The type of the method with the signature `written` in an instance, under `context`.
    /// `scoped` gives the names by which the method's body knows the variables of the instance.
    pub fn method_type(
        &mut self,
        instance: &InstanceType,
        context: &[TypeId],
        written: Type,
        scoped: &[(Symbol, Name)],
    ) -> Fallible<Annotation> {
        let parameters = self.declarations[instance.class].parameters.iter().map(|it| it.symbol);
        let mut environment: Environment =
            parameters.zip(self.types.spine(instance.head).1).collect();
        self.variable_names = instance.variables.iter().map(|&(symbol, id)| (id, symbol)).collect();
        for name in self.free_variables(written)? {
            environment.entry(name.symbol).or_insert_with(|| self.variable(name.symbol));
        }
        let given = context.iter().map(|&predicate| (predicate, written.span)).collect();
        let name = |variable: TypeId, symbol: Symbol| {
            let is_own = instance.variables.contains(&(symbol, variable));
            scoped.iter().find(|it| is_own && it.0 == symbol).map(|it| it.1)
        };
        self.qualified_annotation(written, &mut environment, given, name)
    }

    /// Haskell 2010 lets no method have a constraint whose only variable is that of its class.
    pub fn check_method_context(&self, class: usize, written: Type) -> Fallible<()> {
        let parameters = &self.declarations[class].parameters;
        for premise in self.leading_constraints(written) {
            let variables = self.tree.type_variables(premise);
            let is_parameter = |&symbol: &Symbol| parameters.iter().any(|it| it.symbol == symbol);
            if !variables.is_empty() && variables.iter().all(is_parameter) {
                self.require(Extension::ConstrainedClassMethods, premise.span)?;
            }
        }
        Ok(())
    }

    /// A type without variables, as in a `default` declaration.
    pub fn closed_type(&mut self, written: Type) -> Fallible<Scheme> {
        let star = self.kinds.star();
        self.check(written, star, &mut Variables::default())?;
        let root = self.expand(written, &mut Environment::default(), Place::Monotype)?;
        self.scheme(&[], root, written.span)
    }
}
