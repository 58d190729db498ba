//! The names that a program does not define: those of the Basis, and those that lowering needs.

use rustc_hash::FxHashMap;

use super::types::Variables;
use super::{Lowerer, classes};
use crate::syntax::error::Fallible;
use crate::syntax::sml::basis::Entry;
use crate::syntax::sml::forecast::Operand;
use crate::syntax::sml::parser::lone_type;
use crate::syntax::sml::scope::{Meaning, Scope, Space};
use crate::syntax::sml::tree::Word;
use crate::{BinderId, ConstructorId, Node, Scheme, TypeView};

/// What lowering needs. The first five are keywords, whose typing rules these signatures state.
const PRIMITIVES: [(&str, &str); 10] = [
    ("andalso", "bool -> bool -> bool"),
    ("orelse", "bool -> bool -> bool"),
    ("raise", "exn -> 'a"),
    ("handle", "'a -> (exn -> 'a) -> 'a"),
    ("while", "bool -> 'a -> unit"),
    ("undefined", "'a"),
    ("same", "'a -> 'a -> unit"),
    ("equality", "''a -> unit"),
    ("identity", "'a -> 'a"),
    ("fixed", "'fixed -> 'fixed"),
];

impl<'a> Lowerer<'a> {
    pub(super) fn primitive(&mut self, name: &str) -> BinderId {
        let primitive = PRIMITIVES.iter().find(|it| it.0 == name);
        self.library(name, primitive.expect("lowering asks for what is listed").1, None)
    }

    /// The name with this signature. If it is overloaded, `operand` may choose the type. One
    /// that it does not have stays as a predicate, which an algorithm then finds to be false.
    pub(super) fn library(
        &mut self,
        name: &str,
        signature: &str,
        operand: Option<Operand>,
    ) -> BinderId {
        let key = (name.to_owned(), operand);
        if let Some(&binder) = self.state.library.get(&key) {
            return binder;
        }
        let scheme = self.signature(signature, operand);
        let binder = self.declare(name, scheme);
        *self.state.library.entry(key).or_insert(binder)
    }

    fn signature(&mut self, text: &str, operand: Option<Operand>) -> Scheme {
        let (types, mut variables) = (&mut self.state.types, Variables::default());
        let mut ty = lone_type(text)
            .and_then(|(tree, ty)| types.lower((&tree, &Scope::default()), ty, &mut variables))
            .expect("the signatures of the Basis are tested");
        let mut predicates = Vec::new();
        for (name, variable) in variables.known {
            match (classes::of_signature_variable(name.text), operand) {
                (Some(class), Some((name, arity))) => {
                    let arguments: Vec<_> = (0..arity).map(|_| types.arena.variable()).collect();
                    let image = types.arena.construct(name, &arguments);
                    if !classes::operands(class).contains(&name) {
                        predicates.push(types.arena.construct(class, &[image]));
                    }
                    ty = types.substitute(ty, &mut FxHashMap::from_iter([(variable, image)]));
                }
                (Some(class), None) => predicates.push(types.arena.construct(class, &[variable])),
                (None, _) => {}
            }
        }
        Scheme::qualified(&types.arena, &predicates, ty)
    }

    /// The constructor that a name stands for. A name without structures need not be in scope.
    pub(super) fn constructor(&mut self, path: Word<'a>) -> Fallible<Option<ConstructorId>> {
        let meaning = match path.text.contains('.') {
            true => Some(self.state.scope.find(Space::Value, path)?),
            false => self.state.scope.get((Space::Value, path.text)).cloned(),
        };
        Ok(meaning.and_then(|meaning| self.as_constructor(&meaning)))
    }

    pub(super) fn as_constructor(&mut self, meaning: &Meaning<'a>) -> Option<ConstructorId> {
        match *meaning {
            Meaning::Constructor(id) => Some(id),
            Meaning::Basis(entry) if entry.is_constructor => Some(self.basis_constructor(entry)),
            _ => None,
        }
    }

    fn basis_constructor(&mut self, entry: &Entry) -> ConstructorId {
        match (entry.name.rsplit('.').next(), self.state.constructors.get(&entry.name)) {
            (Some("true"), _) => ConstructorId::TRUE,
            (Some("false"), _) => ConstructorId::FALSE,
            (Some("nil"), _) => ConstructorId::NIL,
            (_, Some(&id)) => id,
            _ => {
                let scheme = self.signature(entry.signature, None);
                let arrow = scheme.types().as_arrow(scheme.root());
                let (head, parameters) =
                    scheme.types().spine(arrow.map_or(scheme.root(), |it| it.1));
                let Node::Constant(data_type) = scheme.types().node(head) else {
                    unreachable!("a constructor of the Basis makes a data type")
                };
                self.constant(&entry.name, data_type, parameters.len(), arrow.iter().len(), || {
                    scheme
                })
            }
        }
    }
}
