//! First-order unification within a budget: all the solving that the checker does.

use std::cell::Cell;
use std::collections::HashMap;

use typebench_language::{Node, TypeId, Types, deep};

use super::Clause;

/// Why unification ended without a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    /// Two different type constructors would have to be equal.
    Clash,
    /// A type would have to contain itself.
    Occurs,
    /// The budget is spent, which says nothing about the types.
    Exhausted,
}

/// How much work may be done, and how much has been. A step makes or visits one type node.
#[derive(Debug)]
pub struct Budget {
    steps: u64,
    nodes: u64,
    spent: Cell<u64>,
}

impl Budget {
    /// Allows this many steps in all, and this many nodes at one time.
    pub fn new(steps: u64, nodes: u64) -> Budget {
        Budget { steps, nodes: nodes.min(1 << 30), spent: Cell::new(0) }
    }

    /// The steps taken. They are never more than those allowed.
    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// The steps that may still be taken.
    pub fn left(&self) -> u64 {
        self.steps - self.spent()
    }

    /// Takes some steps, if that many are left.
    pub fn spend(&self, steps: usize) -> Result<(), Halt> {
        let wanted = self.spent().saturating_add(steps as u64);
        self.spent.set(wanted.min(self.steps));
        if wanted > self.steps { Err(Halt::Exhausted) } else { Ok(()) }
    }

    /// Runs `work` on at most `steps` of the steps that are left.
    pub fn share<R>(&self, steps: u64, work: impl FnOnce(&Budget) -> R) -> R {
        let share = Budget::new(steps.min(self.left()), self.nodes);
        let result = work(&share);
        self.spent.set(self.spent() + share.spent());
        result
    }
}

/// Types on union-find. They may become cyclic, which [`Unifier::export`] finds.
pub(crate) struct Unifier<'b> {
    nodes: Vec<Node>,
    parents: Vec<TypeId>,
    /// For each node, the last export that met it, and its copy there unless that is being made.
    copies: Vec<(u64, Option<TypeId>)>,
    exports: u64,
    budget: &'b Budget,
}

/// The types that an export has made so far.
#[derive(Default)]
struct Export {
    types: Types,
    shared: HashMap<Node, TypeId>,
}

impl<'b> Unifier<'b> {
    pub fn new(budget: &'b Budget) -> Unifier<'b> {
        Unifier { nodes: Vec::new(), parents: Vec::new(), copies: Vec::new(), exports: 0, budget }
    }

    pub fn add(&mut self, node: Node) -> Result<TypeId, Halt> {
        self.budget.spend(1)?;
        if self.nodes.len() as u64 >= self.budget.nodes {
            return Err(Halt::Exhausted);
        }
        let id = TypeId::new(self.nodes.len());
        self.nodes.push(node);
        self.parents.push(id);
        Ok(id)
    }

    /// Copies an arena with new variables, and gives the copies of `roots`. A node that is neither
    /// a constant nor an application counts as a variable.
    pub fn import(&mut self, types: &Types, roots: &[TypeId]) -> Result<Vec<TypeId>, Halt> {
        let offset = self.nodes.len();
        let shift = |id: TypeId| TypeId::new(offset + id.index());
        for &node in types.nodes() {
            let is_kept = matches!(node, Node::Constant(_) | Node::Apply(..));
            self.add(if is_kept { node.map(shift) } else { Node::Variable })?;
        }
        Ok(roots.iter().copied().map(shift).collect())
    }

    /// Makes two types equal. Joining before the descent makes it end on cyclic types.
    pub fn unify(&mut self, left: TypeId, right: TypeId) -> Result<(), Halt> {
        let mut pending = vec![(left, right)];
        while let Some((left, right)) = pending.pop() {
            self.budget.spend(1)?;
            let (left, right) = (self.find(left), self.find(right));
            match (self.nodes[left.index()], self.nodes[right.index()]) {
                _ if left == right => {}
                (_, Node::Variable) => self.parents[right.index()] = left,
                (Node::Variable, _) => self.parents[left.index()] = right,
                (Node::Constant(one), Node::Constant(other)) if one == other => {}
                (Node::Apply(f, x), Node::Apply(g, y)) => {
                    self.parents[right.index()] = left;
                    pending.extend([(x, y), (f, g)]);
                }
                _ => return Err(Halt::Clash),
            }
        }
        Ok(())
    }

    /// The clause whose head and body are `roots`, as they stand now. This is the occurs check.
    pub fn export(&mut self, roots: &[TypeId]) -> Result<Clause, Halt> {
        self.exports += 1;
        self.copies.resize(self.nodes.len(), (0, None));
        let mut export = Export::default();
        let roots = roots.iter().map(|&root| self.copy(root, &mut export));
        let roots = roots.collect::<Result<_, _>>()?;
        Ok(Clause { types: export.types, roots })
    }

    fn copy(&mut self, id: TypeId, export: &mut Export) -> Result<TypeId, Halt> {
        let id = self.find(id);
        let (last, copy) = self.copies[id.index()];
        if last == self.exports {
            return copy.ok_or(Halt::Occurs);
        }
        self.budget.spend(1)?;
        let mut node = self.nodes[id.index()];
        if let Node::Apply(f, x) = node {
            self.copies[id.index()] = (self.exports, None);
            node = deep(|| Ok(Node::Apply(self.copy(f, export)?, self.copy(x, export)?)))?;
        }
        let Export { types, shared } = export;
        let copy = match node {
            Node::Variable => types.variable(),
            _ => *shared.entry(node).or_insert_with(|| types.add(node)),
        };
        self.copies[id.index()] = (self.exports, Some(copy));
        Ok(copy)
    }

    fn find(&mut self, mut id: TypeId) -> TypeId {
        while self.parents[id.index()] != id {
            let grandparent = self.parents[self.parents[id.index()].index()];
            self.parents[id.index()] = grandparent;
            id = grandparent;
        }
        id
    }
}
