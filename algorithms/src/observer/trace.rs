//! The steps of a run, in the order in which they happened.

use rustc_hash::FxHashMap;
use typebench_language::{BinderId, ExpressionId, Node, TypeId, TypeView, Types, deep};

use crate::{GroupKind, Method, TypeError, Undecided};

/// A trace ends when its events and type nodes come to this many.
const CAPACITY: usize = 1_000_000;

/// What an algorithm did.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Trace {
    /// The steps.
    pub events: Vec<Event>,
    /// The arena of the steps' types. Each is a snapshot, with what was known then applied to it,
    /// and one variable of the run is one node throughout.
    pub types: Types,
    /// Whether the run went on after the trace was full.
    pub truncated: bool,
    /// The method of the built-in algorithm that took the steps, unless that is [`Method::Calls`].
    pub method: Option<Method>,
}

/// One step.
///
/// `Enter` and `Leave` nest, as do `Group` and `GroupEnd`. A failure or a limit may leave them
/// open; the next `TopLevel` then starts afresh.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Event {
    /// Work begins on the top-level group with this index, or on all of an open program. An
    /// algorithm with two phases visits each twice.
    TopLevel(usize),
    /// The variables that stand for the program's unknowns, if it has any.
    Unknowns(Vec<TypeId>),
    /// A phase begins: `generate` or `solve`.
    Phase(&'static str),
    /// The typing of a binding group begins.
    Group(GroupKind, Vec<BinderId>),
    /// It ends.
    GroupEnd,
    /// The round with this number begins, under the assumptions that follow.
    Round(u32),
    /// The round ends. It says whether the derived schemes equal the assumed ones.
    Consistent(bool),
    /// The iteration is cut short by a Milner step, under the assumptions that follow.
    MilnerStep,
    /// A name is assumed to have a type, with these variables quantified. For a signature, this is
    /// the rigid type that the body must have.
    Assume(BinderId, Vec<TypeId>, TypeId),
    /// The named rule derives a binding's type, with these variables quantified.
    Conclude(&'static str, BinderId, Vec<TypeId>, TypeId),
    /// The typing of an expression begins, with the type that is pushed down to it, if any.
    Enter(ExpressionId, Option<TypeId>),
    /// The named rule gives the innermost open expression a type.
    Leave(&'static str, TypeId),
    /// An equation is collected, to be solved later.
    Equation(TypeId, TypeId),
    /// The constraint that a type is an instance of this variable's or constructor's scheme.
    Instance(ExpressionId, TypeId),
    /// The inequality of a use: the general type, its instance, and the types that it must fix.
    /// Inequalities are numbered from 0 after each `TopLevel`.
    Inequality(ExpressionId, TypeId, TypeId, Vec<TypeId>),
    /// An equation is solved here and now.
    Unify(TypeId, TypeId),
    /// Solving bound these variables, each to a type.
    Solution(Vec<(TypeId, TypeId)>),
    /// The cycle of sizes that refutes the inequalities. The last step leads back to the first.
    Cycle(Vec<SizeStep>),
    /// Solving failed at these two parts, after it had bound these variables. `Failed` follows.
    Mismatch(TypeId, TypeId, Vec<(TypeId, TypeId)>),
    /// A type error. Only `w` goes on within the group.
    Failed(TypeError),
    /// A limit is reached.
    Stopped(Undecided),
}

/// A type that is at least as large as the next one of its cycle.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SizeStep {
    /// The type.
    pub from: TypeId,
    /// The inequality by which it is an instance of the next. `None` if the next is a proper part.
    pub inequality: Option<usize>,
}

/// The variables of one top-level group that the trace has shown.
#[derive(Debug, Default)]
struct Variables {
    copies: FxHashMap<TypeId, TypeId>,
    /// Those that no `Solution` has bound yet.
    open: Vec<TypeId>,
}

#[derive(Debug, Default)]
pub(crate) struct Recorder {
    pub trace: Trace,
    groups: Vec<Variables>,
    group: usize,
    /// Work that left nothing in the trace, which counts against its capacity too.
    overhead: usize,
}

impl Recorder {
    pub fn push(&mut self, event: Event) {
        if let Event::TopLevel(group) = event {
            self.groups.resize_with(self.groups.len().max(group + 1), Variables::default);
            self.group = group;
        }
        self.trace.events.push(event);
        self.trace.truncated = self.is_full();
    }

    fn is_full(&self) -> bool {
        self.trace.events.len() + self.trace.types.nodes().len() + self.overhead / 64 > CAPACITY
    }

    /// A snapshot of a type.
    pub fn show(&mut self, view: &impl TypeView, id: TypeId) -> TypeId {
        self.copy(view, id, &mut FxHashMap::default())
    }

    /// The variables of a type that pass `is_quantified`, and a snapshot of it.
    pub fn show_scheme(
        &mut self,
        view: &impl TypeView,
        id: TypeId,
        is_quantified: impl Fn(TypeId) -> bool,
    ) -> (Vec<TypeId>, TypeId) {
        let mut copies = FxHashMap::default();
        let body = self.copy(view, id, &mut copies);
        let variables = copies.into_iter().filter(|&(id, _)| view.node(id) == Node::Variable);
        let mut quantified: Vec<_> =
            variables.filter_map(|(id, copy)| copy.filter(|_| is_quantified(id))).collect();
        quantified.sort_unstable();
        (quantified, body)
    }

    pub fn newly_bound(&mut self, view: &impl TypeView) -> Vec<(TypeId, TypeId)> {
        let open = &mut self.groups[self.group].open;
        self.overhead += open.len();
        let bound: Vec<_> = open.extract_if(.., |&mut id| view.resolve(id) != id).collect();
        let mut copies = FxHashMap::default();
        let pair = |id| (self.groups[self.group].copies[&id], self.copy(view, id, &mut copies));
        bound.into_iter().map(pair).collect()
    }

    /// An entry of `copies` is `None` while its node is being copied.
    fn copy(
        &mut self,
        view: &impl TypeView,
        id: TypeId,
        copies: &mut FxHashMap<TypeId, Option<TypeId>>,
    ) -> TypeId {
        let id = view.resolve(id);
        let node = view.node(id);
        let copy = match (copies.insert(id, None), node) {
            (Some(Some(copy)), _) => copy,
            // A cycle is cut with a variable of its own.
            (Some(None), _) | (_, Node::Variable | Node::Rigid(_)) => {
                let Variables { copies, open } = &mut self.groups[self.group];
                *copies.entry(id).or_insert_with(|| {
                    open.extend((node == Node::Variable).then_some(id));
                    self.trace.types.add(node.children().map_or(node, |_| Node::Variable))
                })
            }
            (None, _) => {
                let node = deep(|| node.map(|child| self.copy(view, child, copies)));
                self.trace.types.add(node)
            }
        };
        copies.insert(id, Some(copy));
        copy
    }
}
