//! Builds the nodes of a checked type. A synonym is expanded once for each list of arguments.

use rustc_hash::FxHashMap;

use super::names::Class;
use super::{Head, TypeScope};
use crate::syntax::Feature;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Named, Type, TypeDefinition, TypeForm};
use crate::{Name, Node, Scheme, Span, TypeId, TypeView, deep};

/// What the type variables stand for. One that is missing is added as a new variable.
pub(super) type Environment = FxHashMap<Symbol, TypeId>;

/// Whether a quantifier or a context may stand here.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Polytype,
    Monotype,
}

impl TypeScope<'_> {
    pub(super) fn node(&mut self, node: Node) -> TypeId {
        *self.shared.entry(node).or_insert_with(|| self.types.add(node))
    }

    pub(super) fn variable(&mut self, name: Symbol) -> TypeId {
        let variable = self.types.variable();
        self.variable_names.insert(variable, name);
        variable
    }

    pub(super) fn arrow(&mut self, parameter: TypeId, result: TypeId) -> TypeId {
        let arrow = self.node(Node::Constant(Name::ARROW));
        self.apply(arrow, &[parameter, result])
    }

    fn apply(&mut self, head: TypeId, arguments: &[TypeId]) -> TypeId {
        arguments
            .iter()
            .fold(head, |function, &argument| self.node(Node::Apply(function, argument)))
    }

    fn string(&mut self) -> TypeId {
        let [list, character] =
            [Name::LIST, Name::CHAR].map(|name| self.node(Node::Constant(name)));
        self.apply(list, &[character])
    }

    pub(super) fn expand(
        &mut self,
        written: Type,
        environment: &mut Environment,
        place: Place,
    ) -> Fallible<TypeId> {
        let tree = self.tree;
        self.spend(1, written.span)?;
        deep(|| match written.form {
            TypeForm::Variable(symbol) => {
                Ok(*environment.entry(symbol).or_insert_with(|| self.types.variable()))
            }
            TypeForm::BuiltIn(name) => Ok(self.node(Node::Constant(name))),
            TypeForm::Constructor(_) | TypeForm::Apply(..) => {
                self.application(written, environment, place)
            }
            TypeForm::Arrow(parameter, result) => {
                let context = self.predicates.take();
                let parameter = self.expand(tree.types[parameter], environment, place)?;
                self.predicates = context;
                let result = self.expand(tree.types[result], environment, place)?;
                Ok(self.arrow(parameter, result))
            }
            TypeForm::Forall(..) | TypeForm::Context(..) if place == Place::Monotype => {
                unsupported(Feature::NestedPolymorphism, written.span)
            }
            TypeForm::Forall(names, body) => {
                let names = tree.names[names].iter();
                let bound: Vec<_> =
                    names.map(|name| (name.symbol, self.variable(name.symbol))).collect();
                let body = self.expand_under(&bound, tree.types[body], environment)?;
                Ok(bound
                    .iter()
                    .rfold(body, |body, &(_, variable)| self.node(Node::Forall(variable, body))))
            }
            TypeForm::Context(constraints, body) if self.entities.is_some() => {
                self.gather_context(constraints, written.span, environment)?;
                self.expand_under(&[], tree.types[body], environment)
            }
            TypeForm::Context(constraints, body) => {
                let numeric = self.numeric_variables(&tree.types[constraints], environment)?;
                self.expand_under(&numeric, tree.types[body], environment)
            }
        })
    }

    /// Expands the body of a quantifier or a context, with some variables bound anew.
    fn expand_under(
        &mut self,
        bound: &[(Symbol, TypeId)],
        body: Type,
        environment: &mut Environment,
    ) -> Fallible<TypeId> {
        self.polytypes += 1;
        self.spend(bound.len(), body.span)?;
        let hide = |&(symbol, id)| Some((symbol, environment.insert(symbol, id)?));
        let hidden: Vec<_> = bound.iter().filter_map(hide).collect();
        let body = self.expand(body, environment, Place::Polytype)?;
        environment.extend(hidden.into_iter().rev());
        Ok(body)
    }

    /// Drops a context. Gives the variables that become `Int`, and notes the others.
    fn numeric_variables(
        &mut self,
        constraints: &[Type],
        environment: &Environment,
    ) -> Fallible<Vec<(Symbol, TypeId)>> {
        let (mut numeric, mut plain) = (Environment::default(), Vec::new());
        for &constraint in constraints {
            self.spend(1, constraint.span)?;
            match self.constraint(constraint)? {
                (Class::Numeric, Type { form: TypeForm::Variable(symbol), .. }) => {
                    numeric.insert(symbol, self.node(Node::Constant(Name::INT)));
                }
                (_, Type { form: TypeForm::Variable(symbol), span }) => {
                    plain.push(Named { symbol, span })
                }
                _ => {}
            }
        }
        for name in plain.into_iter().filter(|name| !numeric.contains_key(&name.symbol)) {
            let variable =
                environment.get(&name.symbol).filter(|&&id| self.types.node(id) == Node::Variable);
            self.constrained.extend(variable.map(|&id| (id, name)));
        }
        Ok(numeric.into_iter().collect())
    }

    fn application(
        &mut self,
        written: Type,
        environment: &mut Environment,
        place: Place,
    ) -> Fallible<TypeId> {
        let (head, arguments) = self.tree.spine(written);
        let mut expand = |&part: &Type| self.expand(part, environment, Place::Monotype);
        if let TypeForm::Constructor(symbol) = head.form {
            let arguments = arguments.iter().map(expand).collect::<Fallible<Vec<_>>>()?;
            let head = self.head(Named { symbol, span: head.span })?;
            return self.named_application(head, &arguments, place, written.span);
        }
        let function = expand(&head)?;
        let arguments = arguments.iter().map(expand).collect::<Fallible<Vec<_>>>()?;
        Ok(self.apply(function, &arguments))
    }

    fn named_application(
        &mut self,
        head: Head,
        mut arguments: &[TypeId],
        place: Place,
        span: Span,
    ) -> Fallible<TypeId> {
        let function = match head {
            Head::Constant(name) => self.node(Node::Constant(name)),
            Head::String => self.string(),
            Head::ShowS => {
                let string = self.string();
                self.arrow(string, string)
            }
            Head::Declared(position) => {
                let declaration = &self.declarations[position];
                if let TypeDefinition::Synonym(body) = declaration.definition {
                    let (own, further) = arguments.split_at(declaration.parameters.len());
                    arguments = further;
                    // A fault inside a synonym is reported where the synonym is used.
                    self.synonym(position, body, own, place).map_err(|mut error| {
                        error.span = span;
                        error
                    })?
                } else {
                    self.node(Node::Constant(self.declared_name(position)))
                }
            }
        };
        Ok(self.apply(function, arguments))
    }

    /// What the declaration at `position` stands for if it is a synonym of a type without
    /// quantifiers, with a constant for each of its parameters.
    pub fn expansion(&mut self, position: usize) -> Option<(Vec<Name>, Scheme)> {
        let declaration = &self.declarations[position];
        let TypeDefinition::Synonym(body) = declaration.definition else { return None };
        let names: Vec<_> =
            declaration.parameters.iter().map(|&it| Name::declared(self.tree.text(it))).collect();
        let arguments: Vec<_> = names.iter().map(|&name| self.node(Node::Constant(name))).collect();
        let root = self.synonym(position, body, &arguments, Place::Monotype).ok()?;
        Some((names, Scheme::new(&self.types, root)))
    }

    fn synonym(
        &mut self,
        position: usize,
        body: Type,
        arguments: &[TypeId],
        place: Place,
    ) -> Fallible<TypeId> {
        const STEPS_PER_EXPANSION: usize = 8;
        let key = (position, arguments.to_vec());
        if let Some(&known) = self.expansions.get(&key) {
            return Ok(known);
        }
        self.spend(STEPS_PER_EXPANSION, body.span)?;
        let parameters = self.declarations[position].parameters.iter().map(|name| name.symbol);
        let mut environment = parameters.zip(arguments.iter().copied()).collect();
        let polytypes = self.polytypes;
        let asking = self.fixed_unit.take();
        let expansion = self.expand(body, &mut environment, place);
        self.fixed_unit = asking;
        let expansion = expansion?;
        // Each use of a quantifier needs variables of its own, so it cannot be shared.
        if self.polytypes == polytypes {
            self.expansions.insert(key, expansion);
        }
        Ok(expansion)
    }
}
