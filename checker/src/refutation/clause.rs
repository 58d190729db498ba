//! Clauses, and the three things that an argument does with them: resolve, peel and compare.

use typebench_language::{Name, Node, TypeId, TypeView, Types};

use super::unifier::Unifier;
use super::{Budget, Halt};

/// A step from an application to one of its two parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    /// From `f x` to `f`.
    Function,
    /// From `f x` to `x`.
    Argument,
}

/// A *head* and a *body* of further types, which share their variables.
///
/// For a property `P` of types, a type *fits the clause over `P`* if some substitution makes the
/// head that type and gives `P` to all of the body. Equal subterms are stored once, so two clauses
/// are `==` exactly if they differ in the names of their variables alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clause {
    pub(super) types: Types,
    /// The head, and then the body.
    pub(super) roots: Vec<TypeId>,
}

impl Clause {
    /// The clause with this head and this body in `types`.
    pub fn new(
        types: &Types,
        head: TypeId,
        body: &[TypeId],
        budget: &Budget,
    ) -> Result<Clause, Halt> {
        let mut unifier = Unifier::new(budget);
        let roots = unifier.import(types, &[&[head], body].concat())?;
        unifier.export(&roots)
    }

    /// Any type fits this one, with the head again as its body if `is_kept`, and else with none.
    pub(super) fn trivial(is_kept: bool) -> Clause {
        let mut types = Types::new();
        let roots = vec![types.variable(); 1 + usize::from(is_kept)];
        Clause { types, roots }
    }

    /// The arena of its types: variables, constants and applications.
    pub fn types(&self) -> &Types {
        &self.types
    }

    /// Its head.
    pub fn head(&self) -> TypeId {
        self.roots[0]
    }

    /// Its body.
    pub fn body(&self) -> &[TypeId] {
        &self.roots[1..]
    }

    /// Unifies each type of the body with the head of a copy of its rule, whose body takes its
    /// place. What fits this clause over "fits its rule over `P`" fits the result over `P`.
    pub fn resolve<'r>(
        &self,
        rules: impl IntoIterator<Item = &'r Clause>,
        budget: &Budget,
    ) -> Result<Clause, Halt> {
        let mut unifier = Unifier::new(budget);
        let own = unifier.import(&self.types, &self.roots)?;
        let mut roots = vec![own[0]];
        for (&ty, rule) in own[1..].iter().zip(rules) {
            let copy = unifier.import(&rule.types, &rule.roots)?;
            unifier.unify(ty, copy[0])?;
            roots.extend(&copy[1..]);
        }
        unifier.export(&roots)
    }

    /// Replaces the head by what stands in the hole of `context`, which is that clause's body.
    /// `None` unless the head is an instance of the context's head, and there is one hole.
    pub fn peel(&self, context: &Clause, budget: &Budget) -> Result<Option<Clause>, Halt> {
        if context.body().len() != 1 || !context.matches(self, 1, budget)? {
            return Ok(None);
        }
        let mut unifier = Unifier::new(budget);
        let mut roots = unifier.import(&self.types, &self.roots)?;
        let copy = unifier.import(&context.types, &context.roots)?;
        // It matches, so this instantiates nothing of `self`.
        unifier.unify(roots[0], copy[0])?;
        roots[0] = copy[1];
        unifier.export(&roots).map(Some)
    }

    /// Whether one substitution turns this clause into `other`.
    pub fn subsumes(&self, other: &Clause, budget: &Budget) -> Result<bool, Halt> {
        Ok(self.roots.len() == other.roots.len()
            && self.matches(other, self.roots.len(), budget)?)
    }

    /// The part of the type `root` at the end of `path`, if it has one there.
    pub fn at(&self, root: TypeId, path: &[Turn]) -> Option<TypeId> {
        path.iter().try_fold(root, |id, turn| {
            let (function, argument) = self.types.node(id).children()?;
            Some(if *turn == Turn::Function { function } else { argument })
        })
    }

    /// Whether `part` is `whole` or occurs in it.
    pub(super) fn contains(&self, whole: TypeId, part: TypeId) -> bool {
        // Children come before their parents.
        let mut is_inside = vec![false; self.types.nodes().len()];
        is_inside[whole.index()] = true;
        for (index, node) in self.types.nodes().iter().enumerate().rev() {
            if let (true, Some((f, x))) = (is_inside[index], node.children()) {
                (is_inside[f.index()], is_inside[x.index()]) = (true, true);
            }
        }
        is_inside[part.index()]
    }

    /// Whether one substitution turns the first `count` roots into those of `other`.
    fn matches(&self, other: &Clause, count: usize, budget: &Budget) -> Result<bool, Halt> {
        budget.spend(self.types.nodes().len())?;
        let mut images = vec![None; self.types.nodes().len()];
        let roots = self.roots.iter().copied().zip(other.roots.iter().copied());
        let mut pending: Vec<_> = roots.take(count).collect();
        while let Some((from, to)) = pending.pop() {
            match (images[from.index()].replace(to), self.types.node(from), other.types.node(to)) {
                (Some(image), ..) if image == to => {}
                (None, Node::Variable, _) => {}
                (None, Node::Constant(one), Node::Constant(other)) if one == other => {}
                (None, Node::Apply(f, x), Node::Apply(g, y)) => pending.extend([(f, g), (x, y)]),
                _ => return Ok(false),
            }
        }
        Ok(true)
    }
}

/// Several types as one, `a (b (c (->)))`, made of nodes by `add`. Any constant could end it.
pub fn tuple<E>(
    components: &[TypeId],
    mut add: impl FnMut(Node) -> Result<TypeId, E>,
) -> Result<TypeId, E> {
    let end = add(Node::Constant(Name::ARROW))?;
    components.iter().try_rfold(end, |rest, &component| add(Node::Apply(component, rest)))
}

/// The inverse of [`tuple()`].
pub fn components(types: &Types, tuple: TypeId) -> Vec<TypeId> {
    let split = |id| types.node(id).children();
    std::iter::successors(split(tuple), |&(_, rest)| split(rest)).map(|(first, _)| first).collect()
}
