//! Unification in which a variable may be known to be a record with certain fields.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::sml::records;
use crate::{Name, Node, Scheme, Span, TypeId, TypeView, deep};

/// The level of a variable that a scheme quantifies.
const QUANTIFIED: u32 = u32::MAX;

/// That a variable is a record with at least these fields, since the site at `span` says so.
#[derive(Clone)]
pub(super) struct Demand<'a> {
    pub span: Span,
    pub fields: Vec<(&'a str, TypeId)>,
}

struct Slot<'a> {
    node: Node,
    /// What it has been unified with.
    link: Option<TypeId>,
    /// For a variable, the number of `let`s around the outermost type that has it.
    level: u32,
    demands: Vec<Demand<'a>>,
}

#[derive(Default)]
pub(super) struct Graph<'a> {
    slots: Vec<Slot<'a>>,
    /// The level of new variables.
    pub level: u32,
    /// The steps that are left. Without any, nothing more is learnt.
    pub fuel: usize,
    pub has_clash: bool,
    /// The record that each demand has met.
    pub met: Vec<(Span, Name)>,
}

impl TypeView for Graph<'_> {
    fn node(&self, id: TypeId) -> Node {
        self.slots[id.index()].node
    }

    fn resolve(&self, mut id: TypeId) -> TypeId {
        while let Some(next) = self.slots[id.index()].link {
            id = next;
        }
        id
    }
}

impl<'a> Graph<'a> {
    pub fn add(&mut self, node: Node) -> TypeId {
        self.slots.push(Slot { node, link: None, level: self.level, demands: Vec::new() });
        TypeId::new(self.slots.len() - 1)
    }

    pub fn arrow(&mut self, parameter: TypeId, result: TypeId) -> TypeId {
        let head = self.add(Node::Constant(Name::ARROW));
        let partial = self.add(Node::Apply(head, parameter));
        self.add(Node::Apply(partial, result))
    }

    /// Takes a step, if there is fuel for it.
    fn step(&mut self) -> bool {
        self.fuel = self.fuel.saturating_sub(1);
        self.fuel > 0
    }

    /// Like `resolve`, and shortens the path.
    fn find(&mut self, mut id: TypeId) -> TypeId {
        let root = self.resolve(id);
        while let Some(next) = self.slots[id.index()].link.as_mut() {
            id = std::mem::replace(next, root);
        }
        root
    }

    /// A copy of the scheme's type, and its variables.
    pub fn import(&mut self, scheme: &Scheme) -> (TypeId, Vec<TypeId>) {
        let (mut copies, mut variables) = (Vec::<TypeId>::new(), Vec::new());
        for &node in scheme.types().nodes() {
            if !self.step() {
                let unknown = self.add(Node::Variable);
                return (unknown, Vec::new());
            }
            let copy = self.add(node.map(|child| copies[child.index()]));
            variables.extend((node == Node::Variable).then_some(copy));
            copies.push(copy);
        }
        (copies[scheme.root().index()], variables)
    }

    /// The variables and constants of the type, and of the fields that are demanded of it.
    pub fn leaves(&mut self, ty: TypeId) -> Vec<TypeId> {
        let (mut leaves, mut pending, mut seen) = (Vec::new(), vec![ty], FxHashSet::default());
        while let Some(id) = pending.pop().map(|id| self.find(id)).filter(|_| self.step()) {
            match self.node(id).children() {
                _ if !seen.insert(id) => {}
                Some((left, right)) => pending.extend([left, right]),
                None => {
                    let demands = self.slots[id.index()].demands.iter();
                    pending.extend(demands.flat_map(|it| &it.fields).map(|field| field.1));
                    leaves.push(id);
                }
            }
        }
        leaves
    }

    /// Keeps every `let` from generalising the type's variables.
    pub fn fix(&mut self, ty: TypeId) {
        self.leaves(ty).into_iter().for_each(|leaf| self.slots[leaf.index()].level = 0);
    }

    pub fn generalise(&mut self, ty: TypeId) {
        for leaf in self.leaves(ty) {
            let level = &mut self.slots[leaf.index()].level;
            *level = if *level > self.level { QUANTIFIED } else { *level };
        }
    }

    pub fn instantiate(&mut self, ty: TypeId, copies: &mut FxHashMap<TypeId, TypeId>) -> TypeId {
        let ty = self.find(ty);
        if !self.step() {
            return self.add(Node::Variable);
        }
        if let Some(&copy) = copies.get(&ty) {
            return copy;
        }
        deep(|| match self.node(ty) {
            Node::Variable if self.slots[ty.index()].level == QUANTIFIED => {
                let (copy, mut demands) =
                    (self.add(Node::Variable), self.slots[ty.index()].demands.clone());
                copies.insert(ty, copy);
                for field in demands.iter_mut().flat_map(|demand| &mut demand.fields) {
                    field.1 = self.instantiate(field.1, copies);
                }
                self.slots[copy.index()].demands = demands;
                copy
            }
            node @ Node::Apply(..) => {
                let node = node.map(|child| self.instantiate(child, copies));
                *copies.entry(ty).or_insert(self.add(node))
            }
            _ => ty,
        })
    }

    pub fn unify(&mut self, left: TypeId, right: TypeId) {
        let (left, right) = (self.find(left), self.find(right));
        if left == right || !self.step() {
            return;
        }
        deep(|| match (self.node(left), self.node(right)) {
            (Node::Variable, _) => self.bind(left, right),
            (_, Node::Variable) => self.bind(right, left),
            (Node::Apply(f, x), Node::Apply(g, y)) if self.head(left) == self.head(right) => {
                let had_clash = std::mem::take(&mut self.has_clash);
                self.unify(f, g);
                self.unify(x, y);
                // Types that differ stay apart, for one may contain the other.
                let (left, right) = (self.find(left), self.find(right));
                if !self.has_clash && self.fuel > 0 && left != right {
                    self.slots[left.index()].link = Some(right);
                }
                self.has_clash |= had_clash;
            }
            (one, other) => self.has_clash |= one != other,
        });
    }

    /// The constructor that the type starts with.
    pub fn head(&self, ty: TypeId) -> Option<Name> {
        crate::classes::head_name(self, ty)
    }

    fn bind(&mut self, variable: TypeId, ty: TypeId) {
        let (leaves, level) = (self.leaves(ty), self.slots[variable.index()].level);
        if leaves.contains(&variable) || self.fuel == 0 {
            self.has_clash = true;
            return;
        }
        self.lower(&leaves, level);
        self.slots[variable.index()].link = Some(ty);
        for demand in std::mem::take(&mut self.slots[variable.index()].demands) {
            self.demand(ty, demand);
        }
    }

    fn lower(&mut self, leaves: &[TypeId], most: u32) {
        for leaf in leaves {
            let level = &mut self.slots[leaf.index()].level;
            *level = most.min(*level);
        }
    }

    pub fn demand(&mut self, ty: TypeId, demand: Demand<'a>) {
        let (ty, fields) = (self.find(ty), demand.fields.clone());
        let Some(name) = self.head(ty) else {
            let slot = &mut self.slots[ty.index()];
            let (level, mut pairs) = (slot.level, Vec::new());
            for &(label, field) in &fields {
                let mut known = slot.demands.iter().flat_map(|it| &it.fields);
                pairs.extend(known.find(|it| it.0 == label).map(|it| (it.1, field)));
            }
            if slot.demands.iter().all(|other| other.span != demand.span) {
                slot.demands.push(demand);
            }
            let leaves = self.leaves(ty);
            self.lower(&leaves, level);
            return pairs.into_iter().for_each(|(known, field)| self.unify(known, field));
        };
        let (wanted, arguments) = (records::arranged(name, &fields), self.spine(ty).1);
        if records::labels(name).is_none() || wanted.iter().flatten().count() < fields.len() {
            // With just the demanded fields, an algorithm finds the clash too.
            self.has_clash = true;
            return self.met.push((demand.span, records::name(fields.iter().map(|it| it.0))));
        }
        self.met.push((demand.span, name));
        for (field, argument) in wanted.into_iter().zip(arguments) {
            field.into_iter().for_each(|field| self.unify(field, argument));
        }
    }
}
