//! The working memory of one top-level group: its type nodes, and the count of work done.

use typebench_language::{
    Annotation, AnnotationId, ExpressionId, Name, Node, Scheme, TypeId, TypeView, variable_name,
};

/// What a solver keeps for each node.
pub trait State: Copy {
    /// The state of the new node `id`, given that of its children.
    fn new(id: TypeId, node: Node, of: impl Fn(TypeId) -> Self) -> Self;
}

impl State for () {
    fn new(_: TypeId, _: Node, _: impl Fn(TypeId)) {}
}

/// What made a node.
#[derive(Clone, Copy, Debug)]
pub enum Origin {
    Expression(ExpressionId),
    Annotation(AnnotationId),
}

#[derive(Clone, Copy)]
struct Slot<S> {
    node: Node,
    /// The last walk that visited it, and what that walk made of it.
    walk: u32,
    image: TypeId,
    state: S,
}

/// Type nodes. The first is the constructor `(->)`; the program's unknowns follow.
pub struct Arena<S> {
    slots: Vec<Slot<S>>,
    /// Each entry holds from its node up to that of the next.
    origins: Vec<(TypeId, Origin)>,
    imported: Vec<TypeId>,
    walk: u32,
    /// Visits of nodes. Making one is counted by the arena's length.
    visits: u64,
}

impl<S> Default for Arena<S> {
    fn default() -> Self {
        let (slots, origins) = (Vec::with_capacity(128), Vec::with_capacity(32));
        Arena { slots, origins, imported: Vec::new(), walk: 0, visits: 0 }
    }
}

impl<S: State> Arena<S> {
    pub const ARROW: TypeId = TypeId::new(0);

    /// The variable that stands for the program's `index`th unknown.
    pub fn unknown(index: usize) -> TypeId {
        TypeId::new(index + 1)
    }

    /// Starts afresh, for a program with so many unknowns.
    pub fn clear(&mut self, unknowns: usize) {
        self.slots.clear();
        self.origins.clear();
        (self.walk, self.visits) = (0, 0);
        self.add(Node::Constant(Name::ARROW));
        for _ in 0..unknowns {
            self.add(Node::Variable);
        }
    }

    /// The id that the next node will get, which is also the number of nodes.
    #[inline]
    pub fn next(&self) -> TypeId {
        TypeId::new(self.slots.len())
    }

    #[inline]
    pub fn steps(&self) -> u64 {
        self.visits + self.slots.len() as u64
    }

    #[inline]
    pub fn count(&mut self, steps: usize) {
        self.visits += steps as u64;
    }

    #[inline(always)]
    pub fn add(&mut self, node: Node) -> TypeId {
        let id = self.next();
        let state = S::new(id, node, |child| self.state(child));
        self.slots.push(Slot { node, walk: 0, image: id, state });
        id
    }

    #[inline]
    pub fn fresh(&mut self) -> TypeId {
        self.add(Node::Variable)
    }

    #[inline]
    pub fn arrow(&mut self, parameter: TypeId, result: TypeId, origin: ExpressionId) -> TypeId {
        self.attribute(Origin::Expression(origin));
        let partial = self.add(Node::Apply(Self::ARROW, parameter));
        self.add(Node::Apply(partial, result))
    }

    /// A copy of `scheme` with new variables.
    #[inline]
    pub fn instance(&mut self, scheme: &Scheme, origin: Origin) -> TypeId {
        self.attribute(origin);
        self.import(scheme, |_| Node::Variable)
    }

    /// A copy of the annotation's type in which the outermost quantified variables are rigid.
    pub fn rigid_instance(&mut self, annotation: &Annotation, origin: Origin) -> TypeId {
        self.attribute(origin);
        let nodes = annotation.scheme.types().nodes();
        let mut is_bound_inside = vec![false; nodes.len()];
        for node in nodes {
            if let Node::Forall(variable, _) = node {
                is_bound_inside[variable.index()] = true;
            }
        }
        let mut seen = 0;
        self.import(&annotation.scheme, |index| {
            seen += 1;
            match annotation.variables.get(seen - 1) {
                _ if is_bound_inside[index] => Node::Variable,
                Some(&name) => Node::Rigid(name),
                None => Node::Rigid(Name::declared(&variable_name(seen - 1))),
            }
        })
    }

    /// A copy of `scheme`, with what `variable` makes of each variable's index.
    #[inline]
    pub fn import(&mut self, scheme: &Scheme, mut variable: impl FnMut(usize) -> Node) -> TypeId {
        self.imported.clear();
        let mut id = Self::ARROW;
        for (index, &node) in scheme.types().nodes().iter().enumerate() {
            id = match node {
                Node::Constant(Name::ARROW) => Self::ARROW,
                Node::Unknown(index) => Self::unknown(index as usize),
                Node::Variable => self.add(variable(index)),
                Node::Rigid(name) => self.scoped(name),
                Node::Apply(f, x) => {
                    self.add(Node::Apply(self.imported[f.index()], self.imported[x.index()]))
                }
                _ => self.add(node.map(|child| self.imported[child.index()])),
            };
            self.imported.push(id);
        }
        id
    }

    /// The variable of an enclosing signature that an annotation names. No other has its name.
    #[cold]
    pub fn scoped(&mut self, name: Name) -> TypeId {
        let found = self.slots.iter().rposition(|slot| slot.node == Node::Rigid(name));
        self.count(found.map_or(0, |index| self.slots.len() - index));
        found.map_or_else(|| self.add(Node::Rigid(name)), TypeId::new)
    }

    /// Says that `origin` makes the next nodes.
    #[inline]
    pub fn attribute(&mut self, origin: Origin) {
        self.origins.push((self.next(), origin));
    }

    /// What made the node. A variable says nothing, so it has no origin.
    pub fn origin(&self, id: TypeId) -> Option<Origin> {
        let earlier = &self.origins[..self.origins.partition_point(|&(first, _)| first <= id)];
        earlier.last().filter(|_| self.node(id) != Node::Variable).map(|&(_, origin)| origin)
    }

    /// Appends the nodes after the unknowns, and their origins, for [`Arena::load`].
    pub fn save(
        &self,
        unknowns: usize,
        nodes: &mut Vec<Node>,
        origins: &mut Vec<(TypeId, Origin)>,
    ) {
        nodes.extend(self.slots[Self::unknown(unknowns).index()..].iter().map(|slot| slot.node));
        origins.extend_from_slice(&self.origins);
    }

    /// Fills a cleared arena with saved nodes, which keep their ids.
    pub fn load(&mut self, nodes: &[Node], origins: &[(TypeId, Origin)]) {
        for &node in nodes {
            self.add(node);
        }
        self.origins.extend_from_slice(origins);
    }

    #[inline]
    pub fn state(&self, id: TypeId) -> S {
        self.slots[id.index()].state
    }

    #[inline]
    pub fn state_mut(&mut self, id: TypeId) -> &mut S {
        &mut self.slots[id.index()].state
    }

    /// Begins a walk, in which no node is visited yet.
    #[inline]
    pub fn begin_walk(&mut self) {
        if self.walk == u32::MAX {
            self.slots.iter_mut().for_each(|slot| slot.walk = 0);
            self.walk = 0;
        }
        self.walk += 1;
    }

    /// Counts a visit, and says whether it is this walk's first of `id`.
    #[inline]
    pub fn first_visit(&mut self, id: TypeId) -> bool {
        self.visits += 1;
        std::mem::replace(&mut self.slots[id.index()].walk, self.walk) != self.walk
    }

    /// Whether this walk has visited `id`.
    #[inline]
    pub fn is_visited(&self, id: TypeId) -> bool {
        self.slots[id.index()].walk == self.walk
    }

    /// Where a walk keeps what it made of a node that it has visited.
    #[inline]
    pub fn image(&mut self, id: TypeId) -> &mut TypeId {
        &mut self.slots[id.index()].image
    }
}

impl<S> TypeView for Arena<S> {
    #[inline]
    fn node(&self, id: TypeId) -> Node {
        self.slots[id.index()].node
    }
}
