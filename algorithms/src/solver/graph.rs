//! Unification in place, on union-find with levels.
//!
//! A variable's level starts as its own id, so older means lower. Binding a variable lowers all
//! that it is bound to. Hence, after typing a `let`'s right-hand side, a variable is free in the
//! context exactly if its level is below the id that was next when the `let` began, and
//! generalising needs no walk. Any other node's level is an upper bound for those inside it, which
//! lets the occurs check and instantiation skip what is older than their variable.

use rustc_hash::FxHashSet;
use typebench_language::{
    Canonicaliser, ExpressionId, Name, Node, Scheme, TypeId, TypeView, deep, variable_name,
};

use super::{Arena, Fault, Mismatch, Origin, Polytype, Quantified, Solver, State, Store};

/// The level of a type with a quantifier inside. Every walk enters it.
const QUANTIFIED: TypeId = TypeId::new(u32::MAX as usize);
const GROUND: TypeId = TypeId::new(0);

#[derive(Clone, Copy)]
pub struct Class {
    parent: TypeId,
    level: TypeId,
    /// For a root, the longest chain of joins below it.
    height: u32,
}

impl State for Class {
    #[inline(always)]
    fn new(id: TypeId, node: Node, of: impl Fn(TypeId) -> Class) -> Class {
        let level = match node {
            Node::Apply(function, argument) => of(function).level.max(of(argument).level),
            Node::Constant(_) => GROUND,
            Node::Forall(..) => QUANTIFIED,
            _ => id,
        };
        Class { parent: id, level, height: 0 }
    }
}

/// Types that are unified in place. They never form a cycle.
#[derive(Default)]
pub struct Graph {
    arena: Arena<Class>,
}

impl Graph {
    /// A new variable.
    #[inline]
    pub fn fresh(&mut self) -> TypeId {
        self.arena.fresh()
    }

    /// The type `parameter -> result`, which messages trace back to `origin`.
    #[inline]
    pub fn arrow(&mut self, parameter: TypeId, result: TypeId, origin: ExpressionId) -> TypeId {
        self.arena.arrow(parameter, result, origin)
    }

    /// The present level. Take it before typing what is to be generalised.
    #[inline]
    pub fn level(&self) -> TypeId {
        self.arena.next()
    }

    /// Quantifies the variables of `body` that nothing from before `level` reaches.
    #[inline]
    pub fn generalise(&self, body: TypeId, level: TypeId) -> Polytype {
        Polytype { body, quantified: Quantified::FromLevel(level) }
    }

    /// The scheme's type with new variables for the quantified ones.
    #[inline]
    pub fn instantiate(&mut self, scheme: Polytype, origin: ExpressionId) -> TypeId {
        let Quantified::FromLevel(level) = scheme.quantified else { return scheme.body };
        self.arena.attribute(Origin::Expression(origin));
        self.arena.begin_walk();
        self.copy::<true>(scheme.body, level)
    }

    /// The scheme as it stands now, with each free variable as a [`Node::Unknown`] of its own.
    /// Two are `==` exactly if they differ in the names of their quantified variables alone.
    pub fn freeze(&mut self, scheme: Polytype, canonicaliser: &mut Canonicaliser) -> Scheme {
        let frozen = canonicaliser.scheme(&Frozen(self, scheme), scheme.body);
        self.arena.count(frozen.types().nodes().len());
        frozen
    }

    /// Whether there is no quantifier inside the type.
    pub(crate) fn is_monotype(&self, id: TypeId) -> bool {
        self.arena.state(self.resolve(id)).level != QUANTIFIED
    }

    /// A copy of `scheme` whose outermost quantifiers are explicit.
    pub(crate) fn quantified(&mut self, scheme: &Scheme) -> TypeId {
        let first = self.arena.next().index();
        let body = self.arena.import(scheme, |_| Node::Variable);
        let (mut variables, mut bound) = (Vec::new(), FxHashSet::default());
        for id in (first..self.arena.next().index()).map(TypeId::new) {
            match self.node(id) {
                Node::Variable => variables.push(id),
                Node::Forall(variable, _) => _ = bound.insert(variable),
                _ => {}
            }
        }
        variables.retain(|variable| !bound.contains(variable));
        variables
            .into_iter()
            .rfold(body, |body, variable| self.arena.add(Node::Forall(variable, body)))
    }

    /// Removes the type's outermost quantifiers. New variables, rigid or not, replace theirs.
    pub(crate) fn open(&mut self, mut body: TypeId, rigid: bool) -> TypeId {
        self.arena.begin_walk();
        let (mut lowest, mut count) = (QUANTIFIED, 0);
        while let Node::Forall(variable, rest) = self.node(body) {
            let name = || Node::Rigid(Name::declared(&variable_name(count)));
            let replacement = self.arena.add(if rigid { name() } else { Node::Variable });
            self.arena.first_visit(variable);
            *self.arena.image(variable) = replacement;
            (body, lowest, count) = (rest, lowest.min(variable), count + 1);
        }
        if count == 0 { body } else { self.copy::<false>(body, lowest) }
    }

    /// Copies what is at `level` or above, and shares the rest. A variable without an image in
    /// this walk is replaced by a new one if `RENAME`, and else kept.
    fn copy<const RENAME: bool>(&mut self, id: TypeId, level: TypeId) -> TypeId {
        let id = self.find(id);
        if self.arena.state(id).level < level {
            return id;
        }
        if self.arena.first_visit(id) {
            let copy = match self.node(id) {
                Node::Variable if RENAME => self.fresh(),
                Node::Apply(..) | Node::Forall(..) => {
                    let node = self.node(id).map(|child| self.find(child));
                    let copied = deep(|| node.map(|child| self.copy::<RENAME>(child, level)));
                    if copied == node { self.tighten(id, node) } else { self.arena.add(copied) }
                }
                _ => id,
            };
            *self.arena.image(id) = copy;
        }
        *self.arena.image(id)
    }

    /// Takes the level of `id` anew from its children, so that later walks can skip it.
    fn tighten(&mut self, id: TypeId, node: Node) -> TypeId {
        self.arena.state_mut(id).level =
            Class::new(id, node, |child| self.arena.state(child)).level;
        id
    }

    #[inline]
    fn find(&mut self, id: TypeId) -> TypeId {
        let parent = self.arena.state(id).parent;
        if parent == id || self.arena.state(parent).parent == parent {
            return parent;
        }
        self.compress(id)
    }

    fn compress(&mut self, mut id: TypeId) -> TypeId {
        let root = self.resolve(id);
        while id != root {
            id = std::mem::replace(&mut self.arena.state_mut(id).parent, root);
        }
        root
    }

    fn unify_classes(&mut self, left: TypeId, right: TypeId) -> Result<(), Mismatch> {
        self.arena.count(1);
        let at_fault = |fault| Mismatch { fault, parts: (left, right) };
        match (self.node(left), self.node(right)) {
            (Node::Variable, Node::Variable) => self.join(left, right),
            (Node::Variable, _) => self.bind(left, right).map_err(at_fault)?,
            (_, Node::Variable) => self.bind(right, left).map_err(at_fault)?,
            (Node::Constant(one), Node::Constant(other)) if one == other => {}
            (Node::Apply(f, x), Node::Apply(g, y)) => deep(|| {
                self.unify(f, g).map_err(|inner| inner.widen(self, (f, g), (left, right)))?;
                self.unify(x, y)?;
                // Joining them makes a shared pair cost one visit.
                self.join(left, right);
                Ok(())
            })?,
            _ => return Err(at_fault(Fault::Clash)),
        }
        Ok(())
    }

    /// Joins two classes of the same shape under the taller one, or else the older one. Paths so
    /// stay short for readers too, which cannot compress them.
    #[inline]
    fn join(&mut self, left: TypeId, right: TypeId) {
        let (one, other) = (self.arena.state(left), self.arena.state(right));
        let left_stays = (one.height, other.level) >= (other.height, one.level);
        let (root, child) = if left_stays { (left, right) } else { (right, left) };
        let height = one.height.max(other.height) + u32::from(one.height == other.height);
        self.arena.state_mut(child).parent = root;
        *self.arena.state_mut(root) =
            Class { parent: root, level: one.level.min(other.level), height };
    }

    #[inline(always)]
    fn bind(&mut self, variable: TypeId, target: TypeId) -> Result<(), Fault> {
        self.arena.begin_walk();
        self.lower(target, variable, self.arena.state(variable).level)?;
        self.arena.state_mut(variable).parent = target;
        Ok(())
    }

    /// The occurs check. It lowers all that it passes to `level`, and gives the type's new level.
    #[inline(always)]
    fn lower(&mut self, id: TypeId, variable: TypeId, level: TypeId) -> Result<TypeId, Fault> {
        let id = self.find(id);
        let present = self.arena.state(id).level;
        if present < level || !self.arena.first_visit(id) {
            return Ok(present);
        }
        self.lower_class(id, variable, level)
    }

    fn lower_class(
        &mut self,
        id: TypeId,
        variable: TypeId,
        level: TypeId,
    ) -> Result<TypeId, Fault> {
        let lowered = match self.node(id) {
            Node::Apply(function, argument) => deep(|| {
                let left = self.lower(function, variable, level)?;
                Ok(left.max(self.lower(argument, variable, level)?))
            })?,
            Node::Rigid(_) => return Err(Fault::Escape),
            Node::Forall(..) => return Err(Fault::Impredicative),
            _ if id == variable => return Err(Fault::Occurs),
            _ => level,
        };
        self.arena.state_mut(id).level = lowered;
        Ok(lowered)
    }
}

impl TypeView for Graph {
    #[inline]
    fn node(&self, id: TypeId) -> Node {
        self.arena.node(id)
    }

    #[inline]
    fn resolve(&self, mut id: TypeId) -> TypeId {
        while self.arena.state(id).parent != id {
            id = self.arena.state(id).parent;
        }
        id
    }
}

impl Store for Graph {
    type State = Class;

    #[inline]
    fn arena(&self) -> &Arena<Class> {
        &self.arena
    }

    #[inline]
    fn arena_mut(&mut self) -> &mut Arena<Class> {
        &mut self.arena
    }

    fn quantifies(&self, scheme: Polytype, variable: TypeId) -> bool {
        let own = self.arena.state(variable).level;
        matches!(scheme.quantified, Quantified::FromLevel(level) if own >= level)
    }
}

impl Solver for Graph {
    #[inline(always)]
    fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Mismatch> {
        let (left, right) = (self.find(left), self.find(right));
        if left == right { Ok(()) } else { self.unify_classes(left, right) }
    }
}

struct Frozen<'a>(&'a Graph, Polytype);

impl TypeView for Frozen<'_> {
    #[inline]
    fn node(&self, id: TypeId) -> Node {
        match self.0.node(id) {
            Node::Variable if !self.0.quantifies(self.1, id) => Node::Unknown(id.index() as u32),
            Node::Rigid(_) => Node::Unknown(id.index() as u32),
            node => node,
        }
    }

    #[inline]
    fn resolve(&self, id: TypeId) -> TypeId {
        self.0.resolve(id)
    }
}
