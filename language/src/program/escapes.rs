//! Data types that escape their scope.
//!
//! In ML a data type exists only from its declaration on. Unification does not know that, and may
//! put it into the type of an older name: a parameter's function, or a reference.

use rustc_hash::FxHashMap;

use super::{BinderId, Program};
use crate::{Name, Node, Span, TypeId, TypeView, deep};

/// Where data types and names are declared. It is empty for a language in which order is free.
#[derive(Clone, Debug, Default)]
pub(crate) struct DeclarationOrder {
    /// The place of each data type's name.
    pub data_types: FxHashMap<Name, Span>,
    /// Each declared name, and the offset at which its declaration starts.
    pub names: Vec<(BinderId, u32)>,
}

/// A name whose type mentions a data type that does not exist yet where the name is declared.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Escape {
    /// The name.
    pub binder: BinderId,
    /// Its type.
    pub whole: TypeId,
    /// The data type's constructor in that.
    pub part: TypeId,
    /// Where the data type is declared.
    pub declaration: Span,
}

impl Program {
    /// Gives a copy of `original`, whose binders have kept their ids, the same escapes.
    pub fn keep_declaration_order(&mut self, original: &Program) {
        self.order.clone_from(&original.order);
    }

    /// The escapes in a typing of the program, in the order of the text. Only Standard ML has any.
    pub fn escapes<V: TypeView>(
        &self,
        view: &mut V,
        mut type_of: impl FnMut(&mut V, BinderId) -> Option<TypeId>,
    ) -> Vec<Escape> {
        let last = self.order.data_types.values().map(|span| span.start).max().unwrap_or(0);
        let (mut search, mut escapes) = (LatestDataType::new(self), Vec::new());
        for &(binder, start) in self.order.names.iter().filter(|name| name.1 < last) {
            if let Some(whole) = type_of(view, binder)
                && let Some((declaration, part)) = search.after(start, view, whole)
            {
                escapes.push(Escape { binder, whole, part, declaration });
            }
        }
        escapes.sort_by_key(|escape| self.binder(escape.binder).span);
        escapes
    }
}

/// Finds the data type that is declared last of those in a type. It visits each node once.
pub(crate) struct LatestDataType<'a> {
    data_types: &'a FxHashMap<Name, Span>,
    known: FxHashMap<TypeId, Option<(Span, TypeId)>>,
}

impl<'a> LatestDataType<'a> {
    pub fn new(program: &'a Program) -> LatestDataType<'a> {
        LatestDataType { data_types: &program.order.data_types, known: FxHashMap::default() }
    }

    /// Its declaration and its node, if it is declared after the offset `start`.
    pub fn after(
        &mut self,
        start: u32,
        view: &impl TypeView,
        ty: TypeId,
    ) -> Option<(Span, TypeId)> {
        self.of(view, ty).filter(|(declaration, _)| declaration.start > start)
    }

    fn of(&mut self, view: &impl TypeView, ty: TypeId) -> Option<(Span, TypeId)> {
        let ty = view.resolve(ty);
        if let Some(&known) = self.known.get(&ty) {
            return known;
        }
        let latest = match view.node(ty) {
            Node::Constant(name) => self.data_types.get(&name).map(|&span| (span, ty)),
            Node::Apply(function, argument) => {
                let parts = deep(|| [self.of(view, function), self.of(view, argument)]);
                parts.into_iter().flatten().max_by_key(|latest| latest.0)
            }
            _ => None,
        };
        self.known.insert(ty, latest);
        latest
    }
}
