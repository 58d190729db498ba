//! The variables that are free in the context, and matching that leaves them alone.
//!
//! A rigid variable is a variable like any other here. Every walk visits a shared node once.
//! Typing is predicative: matching lets a variable stand for a monotype only.

use std::collections::{BTreeMap, BTreeSet};

use typebench_language::{Name, Node, Scheme, TypeId, TypeView, Types};

use super::Certificate;

/// The context as it was at some point.
#[derive(Clone, Copy)]
pub(super) struct Mark(usize);

/// What each free variable of a type stands for in its instance.
pub(super) type Images = BTreeMap<TypeId, TypeId>;

pub(super) struct Context<'a> {
    pub types: &'a Types,
    /// The variables of the signatures around, by the names that inner annotations have for them.
    pub scoped: Vec<(Name, TypeId)>,
    unknowns: &'a [TypeId],
    /// Each node of the unquantified types in scope, outermost first.
    fixed: Vec<TypeId>,
    /// For each node, its position in `fixed`.
    positions: Vec<Option<usize>>,
    /// For each node, whether it holds neither a quantifier nor a variable that one binds.
    monotypes: Vec<bool>,
}

impl<'a> Context<'a> {
    /// The context of the top level, in which only the program's unknowns are free. `None` if one
    /// of them is not a monotype, or if the certificate's quantifiers could capture a variable.
    pub fn new(certificate: &'a dyn Certificate) -> Option<Context<'a>> {
        let (types, unknowns) = (certificate.types(), certificate.unknowns());
        let (positions, monotypes) = (vec![None; types.nodes().len()], monotypes(types)?);
        let mut context = Context {
            types,
            scoped: Vec::new(),
            unknowns,
            fixed: Vec::new(),
            positions,
            monotypes,
        };
        unknowns.iter().for_each(|&unknown| context.fix(unknown));
        unknowns.iter().all(|&unknown| context.is_monotype(unknown)).then_some(context)
    }

    pub fn is_monotype(&self, ty: TypeId) -> bool {
        self.monotypes[ty.index()]
    }

    pub fn mark(&self) -> Mark {
        Mark(self.fixed.len())
    }

    /// Makes the type's variables free in the context.
    pub fn fix(&mut self, ty: TypeId) {
        let mut pending = vec![ty];
        while let Some(id) = pending.pop() {
            if !self.is_fixed(id) {
                self.positions[id.index()] = Some(self.fixed.len());
                self.fixed.push(id);
                pending.extend(self.types.node(id).children().into_iter().flat_map(<[_; 2]>::from));
            }
        }
    }

    /// Goes back to an earlier context.
    pub fn release(&mut self, Mark(length): Mark) {
        self.fixed.drain(length..).for_each(|id| self.positions[id.index()] = None);
    }

    pub fn is_fixed(&self, id: TypeId) -> bool {
        self.positions[id.index()].is_some()
    }

    /// The monotypes for the variables that were not fixed at the mark, if `ty` is such an instance.
    pub fn instance(&self, general: TypeId, Mark(length): Mark, ty: TypeId) -> Option<Images> {
        let pinned = |id: TypeId| self.positions[id.index()].filter(|&at| at < length).map(|_| id);
        self.predicative(matching(self.types, self.types, pinned, vec![(general, ty)]))
    }

    /// The monotypes that the scheme's variables stand for in `ty`, if that is an instance of it.
    pub fn instantiation(&self, scheme: &Scheme, ty: TypeId) -> Option<Images> {
        self.predicative(self.scheme_matching(scheme, ty))
    }

    /// The monotypes that σ's outermost variables stand for in ρ, if that is an instance of it.
    pub fn opening(&self, sigma: TypeId, rho: TypeId) -> Option<Images> {
        let (bound, body) = self.quantifiers(sigma);
        if bound.is_empty() {
            return (sigma == rho).then(Images::new);
        }
        let is_kept = |id: &TypeId| self.is_variable(*id) && !bound.contains(id);
        self.predicative(matching(
            self.types,
            self.types,
            |id| Some(id).filter(is_kept),
            vec![(body, rho)],
        ))
    }

    /// Whether σ is the scheme with its quantifiers written out.
    pub fn spells_out(&self, scheme: &Scheme, sigma: TypeId) -> bool {
        let (bound, body) = self.quantifiers(sigma);
        let images = self.scheme_matching(scheme, body);
        images.is_some_and(|it| {
            it.len() == bound.len() && BTreeSet::from_iter(it.into_values()) == bound
        })
    }

    /// Whether each type of `others` is the one beside it, under one renaming of the variables.
    pub fn are_renamed(&self, others: &Types, pairs: Vec<(TypeId, TypeId)>) -> bool {
        let images = self.predicative(matching(others, self.types, |_| None, pairs));
        images.is_some_and(|images| self.are_distinct_variables(&images))
    }

    pub fn are_distinct_variables(&self, images: &Images) -> bool {
        let mut seen = BTreeSet::default();
        images.values().all(|&id| self.is_variable(id) && seen.insert(id))
    }

    fn is_variable(&self, id: TypeId) -> bool {
        Flexible(self.types).node(id) == Node::Variable
    }

    /// The variables of σ's outermost quantifiers, and its body.
    fn quantifiers(&self, mut sigma: TypeId) -> (BTreeSet<TypeId>, TypeId) {
        let mut bound = BTreeSet::default();
        while let Node::Forall(variable, body) = self.types.node(sigma) {
            bound.insert(variable);
            sigma = body;
        }
        (bound, sigma)
    }

    fn predicative(&self, images: Option<Images>) -> Option<Images> {
        images.filter(|images| images.values().all(|&image| self.is_monotype(image)))
    }

    /// The type that a leaf of an annotation stands for, if no use of the annotation can choose it.
    pub fn pinned(&self, leaf: Node) -> Option<TypeId> {
        match leaf {
            Node::Unknown(index) => self.unknowns.get(index as usize).copied(),
            Node::Rigid(name) => self.scoped.iter().rfind(|it| it.0 == name).map(|it| it.1),
            _ => None,
        }
    }

    fn scheme_matching(&self, scheme: &Scheme, ty: TypeId) -> Option<Images> {
        let pinned = |id| self.pinned(scheme.types().node(id));
        matching(scheme.types(), self.types, pinned, vec![(scheme.root(), ty)])
    }
}

/// The images of the free variables, if each type of `general` matches the one of `special`
/// beside it. A pinned node's image is given.
pub(super) fn matching(
    general: &Types,
    special: &Types,
    pinned: impl Fn(TypeId) -> Option<TypeId>,
    mut pending: Vec<(TypeId, TypeId)>,
) -> Option<Images> {
    let (mut images, mut variables) = (BTreeMap::default(), Images::new());
    while let Some((from, to)) = pending.pop() {
        let known = pinned(from).or_else(|| images.insert(from, to));
        match (known, Flexible(general).node(from), special.node(to)) {
            (Some(image), ..) if image == to => {}
            (None, Node::Variable, _) => _ = variables.insert(from, to),
            (None, Node::Constant(one), Node::Constant(other)) if one == other => {}
            (None, Node::Apply(f, x), Node::Apply(g, y)) => pending.extend([(f, g), (x, y)]),
            (None, Node::Forall(a, s), Node::Forall(b, t)) => {
                images.entry(a).or_insert(b);
                pending.extend([(a, b), (s, t)]);
            }
            _ => return None,
        }
    }
    Some(variables)
}

/// Which nodes are monotypes. `None` unless each quantifier binds a later variable than those in
/// its body do, so that none hides another.
fn monotypes(types: &Types) -> Option<Vec<bool>> {
    let (mut monotypes, mut latest) = (vec![true; types.nodes().len()], Vec::new());
    for &node in types.nodes() {
        let inside =
            node.children().and_then(|(f, x)| Option::max(latest[f.index()], latest[x.index()]));
        latest.push(match node {
            Node::Forall(a, _) if types.node(a) != Node::Variable || inside >= Some(a) => {
                return None;
            }
            Node::Forall(a, _) => {
                monotypes[a.index()] = false;
                Some(a)
            }
            _ => inside,
        });
    }
    for (index, node) in types.nodes().iter().enumerate() {
        if let Some((f, x)) = node.children() {
            monotypes[index] = monotypes[f.index()] && monotypes[x.index()];
        }
    }
    Some(monotypes)
}

/// Shows rigid variables as ordinary ones.
struct Flexible<'a>(&'a Types);

impl TypeView for Flexible<'_> {
    fn node(&self, id: TypeId) -> Node {
        match self.0.node(id) {
            Node::Rigid(_) => Node::Variable,
            node => node,
        }
    }
}
