//! Gives written types their meaning, with synonyms expanded.

use rustc_hash::FxHashMap;

use crate::syntax::error::{Fallible, fail, unbound};
use crate::syntax::sml::basis::{self, Equality};
use crate::syntax::sml::error::{SmlError, refuse};
use crate::syntax::sml::records;
use crate::syntax::sml::scope::{Meaning, Scope, Space, distinct};
use crate::syntax::sml::tree::{Tree, Type, TypeForm, Word};
use crate::syntax::{Namespace, SyntaxErrorKind};
use crate::{Name, Scheme, Span, TypeId, TypeView, Types, deep};

/// Synonyms of synonyms can double a type with each line.
const MOST_EXPANDED: usize = 1 << 21;
/// Each constructor and each annotation has its own copy of what its synonyms stand for.
const MOST_COPIED: usize = 1 << 25;

/// The types of one program.
#[derive(Default)]
pub(super) struct TypeTable {
    pub arena: Types,
    /// The arity of each record, tuple and data type that it has, and whether that has equality.
    pub constructors: FxHashMap<Name, (usize, Equality)>,
    /// How many data types have had each qualified name.
    homonyms: FxHashMap<String, usize>,
    /// The nodes that synonyms have been expanded to.
    expanded: usize,
    /// The nodes that have been copied into schemes.
    copied: usize,
    /// For the types in constructors, whether they have equality if all their variables have.
    pub admit_equality: FxHashMap<TypeId, bool>,
}

/// The type variables of one written type.
#[derive(Default)]
pub(super) struct Variables<'a> {
    pub known: Vec<(Word<'a>, TypeId)>,
    /// Whether another one is an error.
    pub is_closed: bool,
}

impl TypeTable {
    /// A new type constructor, which differs from all others of its spelling.
    pub fn declare(&mut self, qualifier: &str, text: &str, arity: usize) -> Name {
        let count = self.homonyms.entry([qualifier, text].concat()).or_default();
        *count += 1;
        let scope = qualifier.strip_suffix('.').unwrap_or("top");
        let name = match *count {
            1 => Name::declared_in(scope, text),
            count => Name::declared_in(&format!("{scope}#{count}"), text),
        };
        self.constructors.insert(name, (arity, Equality::Structural));
        name
    }

    fn tuple(&mut self, arity: usize) -> Name {
        let name = records::tuple(arity);
        self.constructors.insert(name, (arity, Equality::Structural));
        name
    }

    /// The constructor of the record with these fields, and the fields in its order.
    pub fn record<T: Copy>(&mut self, fields: &[(Word<'_>, T)]) -> Fallible<(Name, Vec<T>)> {
        distinct(Namespace::Field, fields.iter().map(|field| field.0))?;
        let fields: Vec<_> = fields.iter().map(|&(label, field)| (label.text, field)).collect();
        let name = records::name(fields.iter().map(|field| field.0));
        self.constructors.insert(name, (fields.len(), Equality::Structural));
        Ok((name, records::arranged(name, &fields).into_iter().flatten().collect()))
    }

    /// The parameters of a declared type, beside which it may have no variables.
    pub fn parameters<'a>(&mut self, names: &[Word<'a>]) -> Fallible<Variables<'a>> {
        distinct(Namespace::TypeVariable, names.iter().copied())?;
        let known = names.iter().map(|&name| (name, self.arena.variable())).collect();
        Ok(Variables { known, is_closed: true })
    }

    pub fn lower<'a>(
        &mut self,
        (tree, scope): (&Tree<'a>, &Scope<'a>),
        written: Type,
        variables: &mut Variables<'a>,
    ) -> Fallible<TypeId> {
        let mut all = |table: &mut Self, parts: &[Type]| -> Fallible<Vec<TypeId>> {
            deep(|| parts.iter().map(|&part| table.lower((tree, scope), part, variables)).collect())
        };
        let (name, arguments) = match tree.ty(written) {
            &TypeForm::Variable(name) => return self.variable(name, variables),
            &TypeForm::Arrow(parameter, result) => (Name::ARROW, all(self, &[parameter, result])?),
            TypeForm::Tuple(parts) => (self.tuple(parts.len()), all(self, parts)?),
            TypeForm::Record(fields) => {
                let (name, parts) = self.record(fields)?;
                (name, all(self, &parts)?)
            }
            TypeForm::Apply(path, arguments) => {
                let arguments = all(self, arguments)?;
                return self.apply(scope.find(Space::Type, *path)?, *path, &arguments);
            }
        };
        Ok(self.arena.construct(name, &arguments))
    }

    fn variable<'a>(&mut self, name: Word<'a>, variables: &mut Variables<'a>) -> Fallible<TypeId> {
        match variables.known.iter().find(|known| known.0.text == name.text) {
            Some(&(_, ty)) => Ok(ty),
            None if variables.is_closed => {
                unbound(Namespace::TypeVariable, name.text, name.span, [])
            }
            None => {
                let ty = self.arena.variable();
                variables.known.push((name, ty));
                Ok(ty)
            }
        }
    }

    fn apply(&mut self, head: Meaning<'_>, path: Word<'_>, to: &[TypeId]) -> Fallible<TypeId> {
        let expected = match head {
            Meaning::DataType(name, arity) if arity == to.len() => {
                return Ok(self.arena.construct(name, to));
            }
            Meaning::Synonym(parameters, body) if parameters.len() == to.len() => {
                let mut images = parameters.iter().copied().zip(to.iter().copied()).collect();
                let ty = if to.is_empty() { body } else { self.substitute(body, &mut images) };
                self.expanded += images.len();
                let fits = self.expanded <= MOST_EXPANDED;
                return if fits { Ok(ty) } else { fail(SyntaxErrorKind::TooLarge, path.span) };
            }
            Meaning::DataType(_, arity) => arity,
            Meaning::Synonym(parameters, _) => parameters.len(),
            _ => unreachable!("only types are declared as types"),
        };
        let (name, found) = (path.text.to_owned(), to.len());
        refuse(SmlError::TypeArity { name, expected, found }, path.span)
    }

    /// The scheme for a type that is written at `span`.
    pub fn scheme(&mut self, predicates: &[TypeId], ty: TypeId, span: Span) -> Fallible<Scheme> {
        let scheme = Scheme::qualified(&self.arena, predicates, ty);
        self.copied += scheme.types().nodes().len();
        if self.copied <= MOST_COPIED { Ok(scheme) } else { fail(SyntaxErrorKind::TooLarge, span) }
    }

    pub fn substitute(&mut self, ty: TypeId, images: &mut FxHashMap<TypeId, TypeId>) -> TypeId {
        if let Some(&image) = images.get(&ty) {
            return image;
        }
        let node = self.arena.node(ty);
        let copy = deep(|| node.map(|child| self.substitute(child, images)));
        let image = if copy == node { ty } else { self.arena.add(copy) };
        images.insert(ty, image);
        image
    }

    /// Every type constructor, with its arity and its equality.
    pub fn all(&self) -> impl Iterator<Item = (Name, (usize, Equality))> {
        let basis = basis::TYPES.iter();
        let basis = basis.map(|it| (it.name, (it.arity, it.equality)));
        let basis = basis.filter(|it| !self.constructors.contains_key(&it.0));
        let own = self.constructors.iter().map(|(&name, &facts)| (name, facts));
        basis.chain([(Name::ARROW, (2, Equality::Never))]).chain(own)
    }
}
