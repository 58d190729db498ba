//! Unification in which a variable may have [`Bounds`].

use rustc_hash::{FxHashMap, FxHashSet};

use super::bounds::Bounds;
use crate::classes::{head_name, standard};
use crate::syntax::sml::basis::{self, Equality};
use crate::syntax::sml::lower::operands;
use crate::{Name, Node, Scheme, Span, TypeId, TypeView, deep};

/// The level of a variable that a scheme quantifies.
const QUANTIFIED: u32 = u32::MAX;

struct Slot<'a> {
    node: Node,
    /// What it has been unified with.
    link: Option<TypeId>,
    /// For a variable, the number of `let`s around the outermost type that has it.
    level: u32,
    /// Whether it is known to have no variables, so that no walk need enter it.
    is_ground: bool,
    needs_equality: bool,
    bounds: Option<Box<Bounds<'a>>>,
}

#[derive(Default)]
pub(super) struct Graph<'a> {
    slots: Vec<Slot<'a>>,
    /// The level of new variables.
    pub level: u32,
    /// The steps that are left. Without any, nothing more is learnt.
    pub fuel: usize,
    pub has_clash: bool,
    /// The types whose constructors have clashed with others.
    pub clashes: Vec<TypeId>,
    /// The records that each site has met.
    pub met: Vec<(Span, Name)>,
    /// The variables that were offered a type outside their bounds, and have not taken it.
    pub refusals: Vec<TypeId>,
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
        let is_ground = match node.children() {
            Some(parts) => self.is_ground(parts.0) && self.is_ground(parts.1),
            None => node != Node::Variable,
        };
        let (link, level, needs_equality, bounds) = (None, self.level, false, None);
        self.slots.push(Slot { node, link, level, is_ground, needs_equality, bounds });
        TypeId::new(self.slots.len() - 1)
    }

    fn is_ground(&mut self, ty: TypeId) -> bool {
        let ty = self.find(ty);
        self.slots[ty.index()].is_ground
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
    pub fn find(&mut self, mut id: TypeId) -> TypeId {
        let root = self.resolve(id);
        while let Some(next) = self.slots[id.index()].link.as_mut() {
            id = std::mem::replace(next, root);
        }
        root
    }

    /// The constructor that the type starts with.
    pub fn head(&self, ty: TypeId) -> Option<Name> {
        head_name(self, ty)
    }

    /// The bounds of the type, if it is still a variable.
    pub fn bounds(&self, ty: TypeId) -> Option<&Bounds<'a>> {
        self.slots[self.resolve(ty).index()].bounds.as_deref()
    }

    /// The bounds of a new variable.
    pub fn bounds_mut(&mut self, variable: TypeId) -> &mut Bounds<'a> {
        self.slots[variable.index()].bounds.get_or_insert_default()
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
        if let Some(context) = scheme.context() {
            for &predicate in context.predicates() {
                if let Node::Apply(_, variable) = context.types().node(predicate)
                    && let Some(class) = head_name(context.types(), predicate)
                {
                    self.constrain(copies[variable.index()], class);
                }
            }
        }
        (copies[scheme.root().index()], variables)
    }

    fn constrain(&mut self, variable: TypeId, class: Name) {
        if class == standard("Eq") {
            self.require_equality(variable);
        } else if class != standard("Fixed") {
            self.bounds_mut(variable).operands = Some(operands(class));
        }
    }

    fn require_equality(&mut self, ty: TypeId) {
        let mut pending = vec![ty];
        while let Some(id) = pending.pop().map(|id| self.find(id)).filter(|_| self.step()) {
            let slot = &mut self.slots[id.index()];
            if !std::mem::replace(&mut slot.needs_equality, true)
                && !slot.is_ground
                && self.head(id).and_then(basis::equality) != Some(Equality::Always)
            {
                pending.extend(self.spine(id).1);
            }
        }
    }

    /// The variables of the type, and of the fields that their bounds have.
    pub fn variables(&mut self, ty: TypeId) -> Vec<TypeId> {
        let (mut variables, mut pending, mut seen) = (Vec::new(), vec![ty], FxHashSet::default());
        while let Some(id) = pending.pop().map(|id| self.find(id)).filter(|_| self.step()) {
            let slot = &self.slots[id.index()];
            match slot.node.children() {
                _ if slot.is_ground || !seen.insert(id) => {}
                Some((left, right)) => pending.extend([left, right]),
                None => {
                    pending.extend(slot.bounds.iter().flat_map(|it| it.fields.values()));
                    variables.push(id);
                }
            }
        }
        if variables.is_empty() && self.fuel > 0 {
            let ty = self.find(ty);
            self.slots[ty.index()].is_ground = true;
        }
        variables
    }

    /// Keeps every `let` from generalising the type's variables.
    pub fn fix(&mut self, ty: TypeId) {
        let variables = self.variables(ty);
        self.lower(&variables, 0);
    }

    fn lower(&mut self, variables: &[TypeId], most: u32) {
        for variable in variables {
            let level = &mut self.slots[variable.index()].level;
            *level = most.min(*level);
        }
    }

    /// Ends a declaration. If it compares an operand with `=`, a later `real` is the caller's fault.
    pub fn generalise(&mut self, ty: TypeId) {
        for variable in self.variables(ty) {
            let slot = &mut self.slots[variable.index()];
            slot.level = if slot.level > self.level { QUANTIFIED } else { slot.level };
            if let Some(operands) = slot.bounds.as_mut().and_then(|it| it.operands.as_mut())
                && slot.needs_equality
            {
                operands.retain(|&name| basis::equality(name) != Some(Equality::Never));
            }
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
        let Slot { node, level, is_ground, needs_equality, .. } = self.slots[ty.index()];
        deep(|| match node {
            Node::Variable if level == QUANTIFIED => {
                let (copy, mut bounds) = (self.add(node), self.slots[ty.index()].bounds.clone());
                copies.insert(ty, copy);
                if let Some(bounds) = &mut bounds {
                    self.fuel = self.fuel.saturating_sub(bounds.size());
                    bounds.fields.values_mut().for_each(|it| *it = self.instantiate(*it, copies));
                }
                let slot = &mut self.slots[copy.index()];
                (slot.needs_equality, slot.bounds) = (needs_equality, bounds);
                copy
            }
            Node::Apply(..) if !is_ground => {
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
            _ if self.head(left) == self.head(right) => {
                let had_clash = std::mem::take(&mut self.has_clash);
                let (own, others) = (self.spine(left).1, self.spine(right).1);
                own.into_iter().zip(others).for_each(|(one, other)| self.unify(one, other));
                // Types that differ stay apart, for one may contain the other.
                let (left, right) = (self.find(left), self.find(right));
                if !self.has_clash && self.fuel > 0 && left != right {
                    self.slots[left.index()].link = Some(right);
                }
                self.has_clash |= had_clash;
            }
            _ => {
                self.has_clash = true;
                self.clashes.extend([left, right]);
            }
        });
    }

    fn bind(&mut self, variable: TypeId, ty: TypeId) {
        let (head, mut equations) = (self.head(ty), Vec::new());
        if let (Some(name), Some(bounds)) = (head, &self.slots[variable.index()].bounds) {
            let Some(fields) = bounds.fit(self, name, ty) else {
                self.has_clash = true;
                return self.refusals.push(variable);
            };
            self.met.extend(bounds.sites.iter().map(|&site| (site, name)));
            equations = fields;
        }
        let variables = self.variables(ty);
        if variables.contains(&variable) || self.fuel == 0 {
            self.has_clash = true;
            return;
        }
        let slot = &mut self.slots[variable.index()];
        let (level, needs_equality, bounds) = (slot.level, slot.needs_equality, slot.bounds.take());
        slot.link = Some(ty);
        self.lower(&variables, level);
        if let Some(bounds) = bounds.filter(|_| head.is_none()) {
            // The fields are no younger than `variable`, so they need lowering only if `ty` is older.
            let own_level = self.slots[ty.index()].level;
            for &field in bounds.fields.values().filter(|_| own_level < level) {
                let variables = self.variables(field);
                self.lower(&variables, own_level);
            }
            equations = self.bounds_mut(ty).merge(*bounds);
        }
        if needs_equality {
            self.require_equality(ty);
        }
        equations.into_iter().for_each(|(one, other)| self.unify(one, other));
    }
}
