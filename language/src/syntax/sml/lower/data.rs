//! The declarations `type`, `datatype` and `exception`.

use super::types::Variables;
use super::{Lowerer, classes, equality};
use crate::syntax::Namespace;
use crate::syntax::error::Fallible;
use crate::syntax::sml::basis;
use crate::syntax::sml::error::{SmlError, refuse, unsupported};
use crate::syntax::sml::scope::{Meaning, Members, Space, distinct};
use crate::syntax::sml::tree::{Exception, Type, TypeBinding, Variant, Word};
use crate::{Constructor, ConstructorId, Name, TypeId};

/// The names that nothing may declare, and with the last those that no constructor may have.
const RESERVED: [&str; 6] = ["true", "false", "nil", "::", "ref", "it"];

pub(super) fn check_name(name: Word<'_>, is_constructor: bool) -> Fallible<()> {
    let reserved = &RESERVED[..RESERVED.len() - usize::from(!is_constructor)];
    match reserved.contains(&name.text) || name.text.contains('.') {
        true => refuse(SmlError::Reserved(name.text.to_owned()), name.span),
        false => Ok(()),
    }
}

impl<'a> Lowerer<'a> {
    pub(super) fn ty(&mut self, written: Type, variables: &mut Variables<'a>) -> Fallible<TypeId> {
        self.state.types.lower((self.tree, &self.state.scope), written, variables)
    }

    /// None of the synonyms sees another.
    pub(super) fn synonyms(&mut self, synonyms: &[TypeBinding<'a, Type>]) -> Fallible<()> {
        distinct(Namespace::Type, synonyms.iter().map(|it| it.name))?;
        let mut members = Members::default();
        for TypeBinding { parameters, name, body } in synonyms {
            let mut variables = self.state.types.parameters(parameters)?;
            let body = self.ty(*body, &mut variables)?;
            let parameters = variables.known.iter().map(|known| known.1).collect();
            members.insert((Space::Type, name.text), Meaning::Synonym(parameters, body));
        }
        self.state.scope.declare_all(&members);
        Ok(())
    }

    pub(super) fn data_types(
        &mut self,
        data_types: &[TypeBinding<'a, Vec<Variant<'a>>>],
        synonyms: &[TypeBinding<'a, Type>],
    ) -> Fallible<()> {
        let written = data_types.iter().map(|it| it.name).chain(synonyms.iter().map(|it| it.name));
        distinct(Namespace::Type, written)?;
        let variants = data_types.iter().flat_map(|it| &it.body);
        distinct(Namespace::Constructor, variants.map(|variant| variant.name))?;
        let mut names = Vec::new();
        for data in data_types {
            let (state, arity) = (&mut self.state, data.parameters.len());
            let name = state.types.declare(&state.qualifier, data.name.text, arity);
            state.scope.declare((Space::Type, data.name.text), Meaning::DataType(name, arity));
            state.block.iter_mut().for_each(|block| block.has_data_types = true);
            self.program.order.data_types.insert(name, data.name.span);
            names.push(name);
        }
        self.synonyms(synonyms)?;

        let mut fields = Vec::new();
        for (&name, data) in names.iter().zip(data_types) {
            fields.extend(self.data_type(name, data)?.into_iter().map(|field| (name, field)));
        }
        equality::settle(&mut self.state.types, &fields);
        Ok(())
    }

    /// Declares the constructors, and gives the types of their arguments.
    fn data_type(
        &mut self,
        name: Name,
        data: &TypeBinding<'a, Vec<Variant<'a>>>,
    ) -> Fallible<Vec<TypeId>> {
        let mut variables = self.state.types.parameters(&data.parameters)?;
        let (mut constructors, mut fields) = (Vec::new(), Vec::new());
        for variant in &data.body {
            let argument = variant.argument.map(|it| self.ty(it, &mut variables)).transpose()?;
            constructors.push(self.new_constructor(
                variant.name,
                argument,
                name,
                &variables.known,
            )?);
            fields.extend(argument);
        }
        let ids = self.program.add_data_type(name, data.parameters.len(), constructors);
        for (variant, id) in data.body.iter().zip(ids) {
            self.declare_constructor(variant.name, id);
        }
        Ok(fields)
    }

    fn declare_constructor(&mut self, name: Word<'a>, id: ConstructorId) {
        self.list(name.text, &Meaning::Constructor(id), name.span);
        self.state.scope.declare((Space::Value, name.text), Meaning::Constructor(id));
    }

    /// A parameter such as `''a` binds only the constructors: `real t` is a type without values.
    fn new_constructor(
        &mut self,
        name: Word<'a>,
        argument: Option<TypeId>,
        data_type: Name,
        parameters: &[(Word<'a>, TypeId)],
    ) -> Fallible<Constructor> {
        check_name(name, true)?;
        let arena = &mut self.state.types.arena;
        let variables: Vec<_> = parameters.iter().map(|parameter| parameter.1).collect();
        let result = arena.construct(data_type, &variables);
        let whole = argument.map_or(result, |argument| arena.arrow(argument, result));
        let predicates = classes::equalities(arena, parameters);
        let scheme = self.state.types.scheme(&predicates, whole, name.span)?;
        Ok(Constructor::new(name.text, data_type, scheme, argument.iter().len()))
    }

    pub(super) fn exceptions(&mut self, exceptions: &[Exception<'a>]) -> Fallible<()> {
        let name = |exception: &Exception<'a>| match *exception {
            Exception::New(Variant { name, .. }) | Exception::Alias(name, _) => name,
        };
        distinct(Namespace::Constructor, exceptions.iter().map(name))?;
        let (exn, mut declared) = (basis::type_name("exn"), Vec::new());
        for exception in exceptions {
            let id = match *exception {
                Exception::New(Variant { name, argument }) => {
                    let is_closed = self.state.block.is_none();
                    let mut variables = Variables { is_closed, ..Variables::default() };
                    let argument = argument.map(|it| self.ty(it, &mut variables)).transpose()?;
                    if let Some((variable, _)) = variables.known.first() {
                        return unsupported("type variables in exceptions", variable.span);
                    }
                    let constructor = self.new_constructor(name, argument, exn, &[])?;
                    self.program.add_constructor(0, constructor)
                }
                Exception::Alias(name, old) => match self.constructor(old)? {
                    Some(id) if self.program.constructor(id).data_type == exn => {
                        check_name(name, true).map(|()| id)?
                    }
                    _ => return refuse(SmlError::NotAnException(old.text.to_owned()), old.span),
                },
            };
            declared.push((name(exception), id));
        }
        declared.into_iter().for_each(|(name, id)| self.declare_constructor(name, id));
        Ok(())
    }
}
