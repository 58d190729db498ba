//! Type schemes, and how two of them relate.

use std::fmt;

use super::{Canonicaliser, ClassContext, Node, Printer, TypeId, TypeView, Types, prenex};
use crate::Lecture;

/// A type with all its free variables quantified, in canonical form.
///
/// `==` is equality up to renaming. A scheme owns its nodes, each distinct subterm once.
///
/// ```
/// use typebench_language::{Name, Scheme, Types};
///
/// let mut types = Types::new();
/// let (a, int) = (types.variable(), types.construct(Name::INT, &[]));
/// let (identity, successor) = (types.arrow(a, a), types.arrow(int, int));
/// let identity = Scheme::new(&types, identity);
/// assert_eq!(identity.to_string(), "a -> a");
/// assert!(identity.subsumes(&Scheme::new(&types, successor)));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Scheme {
    pub(super) types: Types,
    pub(super) context: Option<Box<ClassContext>>,
}

/// How one type relates to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// Each is an instance of the other.
    Equal,
    /// The other is a proper instance of this one.
    MoreGeneral,
    /// This one is a proper instance of the other.
    LessGeneral,
    /// Neither is an instance of the other.
    Incomparable,
}

impl Relation {
    /// The relation, given whether the first subsumes the second and the second the first.
    pub fn from_subsumptions(forwards: bool, backwards: bool) -> Relation {
        match (forwards, backwards) {
            (true, true) => Relation::Equal,
            (true, false) => Relation::MoreGeneral,
            (false, true) => Relation::LessGeneral,
            (false, false) => Relation::Incomparable,
        }
    }

    /// The relation of two lists of types, given that of two of their parts.
    pub fn and(self, other: Relation) -> Relation {
        match (self, other) {
            (Relation::Equal, relation) | (relation, Relation::Equal) => relation,
            _ if self == other => self,
            _ => Relation::Incomparable,
        }
    }

    /// Its name in output, such as `more-general`.
    pub fn as_str(self) -> &'static str {
        match self {
            Relation::Equal => "equal",
            Relation::MoreGeneral => "more-general",
            Relation::LessGeneral => "less-general",
            Relation::Incomparable => "incomparable",
        }
    }
}

impl Scheme {
    /// The scheme of the type `root`. Quantifiers to the right of an arrow move outwards, unused
    /// ones are dropped, and the outermost ones become implicit.
    pub fn new(view: &(impl TypeView + ?Sized), root: TypeId) -> Scheme {
        let scheme = Canonicaliser::default().scheme(view, root);
        if scheme.is_higher_rank() { prenex::normal_form(scheme) } else { scheme }
    }

    /// `forall a. a`, which subsumes every type.
    pub fn anything() -> Scheme {
        Scheme { types: Types { nodes: vec![Node::Variable] }, context: None }
    }

    /// Its nodes. Variables stand in the order of their first occurrence.
    #[inline]
    pub fn types(&self) -> &Types {
        &self.types
    }

    /// The id of the whole type: the last node.
    #[inline]
    pub fn root(&self) -> TypeId {
        TypeId::new(self.types.nodes.len() - 1)
    }

    /// The number of its variables.
    pub fn variable_count(&self) -> usize {
        self.types.nodes.iter().filter(|&&node| node == Node::Variable).count()
    }

    /// Whether a quantifier stands to the left of an arrow.
    pub fn is_higher_rank(&self) -> bool {
        self.types.nodes.iter().any(|node| matches!(node, Node::Forall(..)))
    }

    /// 0 without variables, 1 with outermost quantifiers only, and one more for each arrow that a
    /// quantifier stands to the left of.
    pub fn rank(&self) -> usize {
        let mut ranks: Vec<usize> = Vec::with_capacity(self.types.nodes.len());
        for (index, &node) in self.types.nodes.iter().enumerate() {
            let of = |id: TypeId| ranks[id.index()];
            ranks.push(match (self.types.as_arrow(TypeId::new(index)), node) {
                (Some((parameter, result)), _) if of(parameter) > 0 => {
                    (of(parameter) + 1).max(of(result))
                }
                (_, Node::Apply(function, argument)) => of(function).max(of(argument)),
                (_, Node::Forall(_, body)) => of(body).max(1),
                _ => 0,
            });
        }
        ranks[self.root().index()].max(usize::from(self.variable_count() > 0))
    }

    /// Whether `other` is an instance of this scheme. The cost is this scheme's number of nodes.
    ///
    /// This is matching, which decides rank 1. A higher-rank scheme only subsumes itself here.
    /// A [class context](Scheme::context) must follow from that of `other`.
    pub fn subsumes(&self, other: &Scheme) -> bool {
        let matches = match self.is_higher_rank() || other.is_higher_rank() {
            true => self.types == other.types,
            false => self.matches(other),
        };
        matches && self.context_follows_from(other)
    }

    fn matches(&self, other: &Scheme) -> bool {
        // Equal subterms of `other` have equal ids, and each node is met after all its parents.
        let mut images = vec![None; self.types.nodes.len()];
        images[self.root().index()] = Some(other.root());
        self.types.nodes.iter().enumerate().rev().all(|(index, &node)| {
            let image = images[index].map(|image| other.types.node(image));
            let mut maps = |from: TypeId, to| *images[from.index()].get_or_insert(to) == to;
            match (node, image) {
                (Node::Variable, _) => true,
                (Node::Apply(f, x), Some(Node::Apply(g, y))) => maps(f, g) && maps(x, y),
                (Node::Apply(..), _) => false,
                (leaf, image) => image == Some(leaf),
            }
        })
    }

    /// How this scheme relates to `other`, by [`Scheme::subsumes`].
    pub fn relation(&self, other: &Scheme) -> Relation {
        if self == other {
            return Relation::Equal;
        }
        Relation::from_subsumptions(self.subsumes(other), other.subsumes(self))
    }

    /// The type as a lecture spells it. `None` gives Haskell's spelling, as `to_string` does.
    pub fn display_in(&self, notation: Option<Lecture>) -> String {
        let Some(context) = self.context() else {
            return Printer::new(&self.types).in_notation(notation).print(self.root());
        };
        // Variables are named by their first occurrence after the `=>`.
        let mut printer = Printer::new(context.types()).in_notation(notation);
        let body = printer.print(self.root());
        context.print(&mut printer) + &body
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.display_in(None))
    }
}

impl fmt::Debug for Scheme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
