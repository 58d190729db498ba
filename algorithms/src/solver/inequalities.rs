//! Semi-unification: finds the most general substitution under which each inequality's right side
//! is an instance of its left side.
//!
//! Types are classes of a union-find. An arrow from `s` to `t` with matcher `m` records
//! `m(s) = t`. Three rules close the graph: a matcher has one image for each class; an arrow
//! between two applications gives arrows between their parts; and an arrow from an application to a
//! variable expands that variable. Only the last adds nodes, so only it can go on for ever. It is
//! applied last, in the order of an [agenda], and between its steps the
//! [size check](super::size_cycle) looks for a refutation. A closed graph without a cyclic type is
//! a solution.

mod agenda;
mod classes;
mod expansion;

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use typebench_language::{ExpressionId, Node, TypeId, TypeView, deep};

use self::agenda::Agenda;
use self::classes::Class;
use super::size_cycle::{self, Link};
use super::{Arena, Fault, Mismatch, Polytype, Quantified, Solver, Store};

/// A system this small is size-checked before its first expansion, so that a refutation speaks of
/// the program's own types. Larger ones are checked each time that they have doubled.
const SMALL_SYSTEM: usize = 96;
/// Up to this size, needless copies cost less than ranking the matchers would.
const LARGE_SYSTEM: usize = 1024;

/// The unquantified types in scope, as the parts of one type, so that fixing it fixes them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scope(pub(crate) TypeId);

impl Scope {
    /// The scope without variables.
    // Any constant would do.
    pub const EMPTY: Scope = Scope(Arena::<()>::ARROW);

    /// The scheme of a name that is bound here: each use may change what this scope lacks.
    #[inline]
    pub fn generalise(self, body: TypeId) -> Polytype {
        Polytype { body, quantified: Quantified::Outside(self) }
    }
}

/// `general ≤ instance`, by a matcher of its own that leaves `fixed` as it is.
#[derive(Clone, Copy)]
pub(crate) struct Inequality {
    pub general: TypeId,
    pub instance: TypeId,
    pub fixed: TypeId,
    /// The use that it stands for, if it is a program's.
    pub origin: Option<ExpressionId>,
}

/// Why solving ended without a solution.
pub(crate) enum Refutation {
    /// Two types differ that the inequality with this index makes equal.
    Clash(Mismatch, usize),
    /// Each type is at least as large as the next, the last as the first, and the first strictly.
    Cycle(Vec<Link>),
    /// Not a refutation: the caller's limit was reached.
    Exhausted,
}

#[derive(Clone, Copy)]
struct Arrow {
    source: TypeId,
    matcher: u32,
    target: TypeId,
}

#[derive(Clone, Copy)]
enum Task {
    Add(Arrow),
    /// The arrow is there, and its source has become more than a variable.
    Propagate(Arrow),
}

/// Types under equations and inequalities. A [`Session`](crate::toolkit::Session) collects and
/// solves those.
#[derive(Default)]
pub struct Inequalities {
    arena: Arena<Class>,
    pub(crate) inequalities: Vec<Inequality>,
    /// Each arrow, and the next one of its class.
    arrows: Vec<(Arrow, u32)>,
    images: FxHashMap<(TypeId, u32), TypeId>,
    tasks: Vec<Task>,
    expansions: Agenda,
    /// For the nodes of a large system, whether they were found to have no variable.
    ground: Vec<bool>,
}

impl Inequalities {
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

    /// The scope with one more unquantified type.
    #[inline]
    pub fn extend(&mut self, scope: Scope, ty: TypeId) -> Scope {
        Scope(self.arena.add(Node::Apply(scope.0, ty)))
    }

    /// Solves the inequalities. The equations have been unified before.
    pub(crate) fn solve(&mut self, is_exhausted: impl Fn(&Self) -> bool) -> Result<(), Refutation> {
        for (matcher, inequality) in self.inequalities.iter().enumerate().rev() {
            let Inequality { general, instance, fixed, .. } = *inequality;
            let arrow =
                |source, target| Task::Add(Arrow { source, matcher: matcher as u32, target });
            self.tasks.extend([arrow(general, instance), arrow(fixed, fixed)]);
        }
        let size = self.arena.next().index();
        let mut next_check = if size <= SMALL_SYSTEM { 0 } else { 2 * size };
        loop {
            if is_exhausted(self) {
                return self.check_sizes().and(Err(Refutation::Exhausted));
            }
            let (arrow, result) = match self.tasks.pop() {
                Some(Task::Add(arrow)) => (arrow, self.add(arrow)),
                Some(Task::Propagate(arrow)) => (arrow, self.propagate(arrow)),
                None => {
                    let Some(arrow) = self.expansions.pop() else { break };
                    if self.arena.next().index() >= next_check {
                        self.check_sizes()?;
                        next_check = 2 * self.arena.next().index();
                        if self.arena.next().index() >= LARGE_SYSTEM {
                            self.change_order();
                        }
                    }
                    (arrow, self.expand(arrow))
                }
            };
            result.map_err(|mismatch| Refutation::Clash(mismatch, arrow.matcher as usize))?;
        }
        if self.has_cyclic_type() { self.check_sizes() } else { Ok(()) }
    }

    /// A rigid variable from the ids `rigid` that `scope` contains.
    pub(crate) fn escaped(
        &mut self,
        rigid: std::ops::Range<TypeId>,
        scope: TypeId,
    ) -> Option<TypeId> {
        self.arena.begin_walk();
        let mut pending = vec![scope];
        while let Some(id) = pending.pop() {
            let id = self.shape(id);
            match self.node(id) {
                Node::Rigid(_) if rigid.contains(&id) => return Some(id),
                Node::Apply(f, x) if self.arena.first_visit(id) => pending.extend([f, x]),
                _ => {}
            }
        }
        None
    }

    fn add(&mut self, arrow: Arrow) -> Result<(), Mismatch> {
        self.arena.count(1);
        let root = self.find(arrow.source);
        if self.is_ground(self.arena.state(root).shape) {
            return self.unify(arrow.target, root);
        }
        match self.images.entry((root, arrow.matcher)) {
            Entry::Occupied(image) => {
                let image = *image.get();
                self.unify(arrow.target, image)
            }
            Entry::Vacant(place) => {
                place.insert(arrow.target);
                let class = self.arena.state_mut(root);
                class.weight += 1;
                let next = std::mem::replace(&mut class.arrows, self.arrows.len() as u32);
                self.arrows.push((arrow, next));
                self.propagate(arrow)
            }
        }
    }

    fn propagate(&mut self, arrow: Arrow) -> Result<(), Mismatch> {
        let (source, target) = (self.shape(arrow.source), self.shape(arrow.target));
        match (self.node(source), self.node(target)) {
            (Node::Variable, _) => {}
            (Node::Apply(..), Node::Variable) => self.expansions.push(arrow),
            (Node::Apply(f, x), Node::Apply(g, y)) => {
                let (f, g) = (self.shape(f), self.shape(g));
                if self.heads_differ(f, g) {
                    return Err(Mismatch { fault: Fault::Clash, parts: (target, source) });
                }
                self.tasks.push(Task::Add(Arrow { source: x, target: y, ..arrow }));
                if f != Arena::<Class>::ARROW || f != g {
                    self.tasks.push(Task::Add(Arrow { source: f, target: g, ..arrow }));
                }
            }
            _ => return self.unify(target, source),
        }
        Ok(())
    }

    /// Whether two functions clash at once, so that their whole applications are to blame.
    fn heads_differ(&self, f: TypeId, g: TypeId) -> bool {
        match (self.node(f), self.node(g)) {
            (Node::Variable, _) | (_, Node::Variable) | (Node::Apply(..), Node::Apply(..)) => false,
            (one, other) => one != other,
        }
    }

    /// Changes between taking expansions in turn and by rank. By rank, the instances inside a type
    /// are finished before that type is copied, as they are when a `let` generalises.
    fn change_order(&mut self) {
        if self.expansions.is_ranked() {
            return self.expansions.take_in_turn();
        }
        let nodes = self.arena.next().index();
        self.arena.count(nodes + self.arrows.len());
        let generals = self.inequalities.iter().map(|inequality| inequality.general);
        let ranks = size_cycle::smallest_first(self, nodes, self.matches(), generals);
        self.expansions.take_by_rank(ranks);
    }

    /// Each arrow's source, matcher and target.
    fn matches(&self) -> impl Iterator<Item = (TypeId, usize, TypeId)> {
        self.arrows.iter().map(|(arrow, _)| (arrow.source, arrow.matcher as usize, arrow.target))
    }

    fn check_sizes(&mut self) -> Result<(), Refutation> {
        let nodes = self.arena.next().index();
        self.arena.count(nodes + self.arrows.len());
        size_cycle::find(self, nodes, self.matches())
            .map_or(Ok(()), |cycle| Err(Refutation::Cycle(cycle)))
    }

    /// The ordinary occurs check, once for all types. A node's image says whether it is finished.
    fn has_cyclic_type(&mut self) -> bool {
        const OPEN: TypeId = TypeId::new(0);
        const FINISHED: TypeId = TypeId::new(1);
        fn reaches_cycle(system: &mut Inequalities, id: TypeId) -> bool {
            let id = system.shape(id);
            let Node::Apply(f, x) = system.node(id) else { return false };
            if system.arena.first_visit(id) {
                *system.arena.image(id) = OPEN;
                if !deep(|| reaches_cycle(system, f) || reaches_cycle(system, x)) {
                    *system.arena.image(id) = FINISHED;
                }
            }
            *system.arena.image(id) == OPEN
        }
        self.arena.begin_walk();
        (0..self.arena.next().index()).map(TypeId::new).any(|id| {
            matches!(self.node(id), Node::Apply(..))
                && !self.arena.is_visited(id)
                && reaches_cycle(self, id)
        })
    }
}

impl Store for Inequalities {
    type State = Class;

    #[inline]
    fn arena(&self) -> &Arena<Class> {
        &self.arena
    }

    #[inline]
    fn arena_mut(&mut self) -> &mut Arena<Class> {
        &mut self.arena
    }

    /// An arrow takes as much memory as a node, and a system can have far more of them.
    #[inline]
    fn size(&self) -> u64 {
        (self.arena.next().index() + self.arrows.len()) as u64
    }

    fn restart(&mut self) {
        self.inequalities.clear();
        self.arrows.clear();
        self.tasks.clear();
        self.expansions.clear();
        self.ground.clear();
        self.images.clear();
        self.images.shrink_to(1024);
    }
}
