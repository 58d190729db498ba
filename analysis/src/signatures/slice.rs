//! The code around some names: their bindings, their uses, and more and more of what those touch.
//!
//! A slice is a subset of the program's constraints. It has single expressions without their parts,
//! and whole bindings. A name without a signature has its type only from its binding, so a slice
//! that mentions one has that too, unless it is a top-level name that the trial cannot affect.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_language::{
    AnnotationId, BinderId, BinderKind, Expression, ExpressionId, Node, Scheme,
};

use super::sites::{Parent, Sites};

/// The most nodes that a piece may bring with it, beside its own.
const MOST_NEEDED: u64 = 500;

/// What is known of the top-level names that have no signature.
#[derive(Default)]
pub(super) struct TopLevel {
    /// The types that Milner gives them.
    pub types: FxHashMap<BinderId, Scheme>,
    /// Those for which that type cannot stand, as the monomorphism restriction ties it to others.
    pub open: FxHashSet<BinderId>,
    /// Those whose bindings cannot stand for that type, as the trial would find another.
    pub unsettled: FxHashSet<BinderId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Piece {
    Node(ExpressionId),
    Binding(BinderId, ExpressionId),
}

/// Where a slice can grow.
enum Lead {
    To(Piece),
    /// The occurrences of a name from this one on. They take turns with all other leads.
    Occurrences(BinderId, usize),
}

/// What some pieces hold.
#[derive(Default)]
struct Contents {
    pieces: Vec<Piece>,
    nodes: Vec<ExpressionId>,
    /// The names that are bound inside their bindings.
    inner: FxHashSet<BinderId>,
    mentioned: Vec<BinderId>,
}

/// What a slice is about.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    /// The names whose types are asked for.
    pub members: &'a [BinderId],
    /// Those of them that lose their signatures.
    pub removed: &'a [BinderId],
    /// Whether the users of their top-level definition count.
    pub has_users: bool,
}

pub(super) struct Slice<'a> {
    pub sites: &'a Sites<'a>,
    pub top_level: &'a TopLevel,
    pub subject: Subject<'a>,
    /// The top-level definition that holds the first member.
    home: BinderId,
    /// No top-level name from before this position in the order of typing depends on a member.
    horizon: usize,
    pieces: Vec<Piece>,
    kept: FxHashSet<Piece>,
    /// The expressions in its whole bindings, and the names that are bound there.
    in_bindings: FxHashSet<ExpressionId>,
    inner: FxHashSet<BinderId>,
    /// The names that it mentions or binds, in order and as a set.
    names: Vec<BinderId>,
    named: FxHashSet<BinderId>,
    leads: VecDeque<Lead>,
}

impl<'a> Slice<'a> {
    /// The bindings of `members` and all uses of `removed`. `None` if they need too much else.
    pub fn new(
        sites: &'a Sites<'a>,
        top_level: &'a TopLevel,
        subject: Subject<'a>,
    ) -> Option<Slice<'a>> {
        let Subject { members, removed, .. } = subject;
        let bodies: Vec<_> = members.iter().map(|&it| sites.body(it)).collect::<Option<_>>()?;
        let uses = removed.iter().flat_map(|&name| sites.occurrences(name)).copied();
        let holders =
            bodies.iter().copied().chain(uses.clone()).map(|it| sites.site(it).definition);
        let unsigned = holders.filter(|&it| sites.program.binder(it).annotation.is_none());
        let horizon = unsigned.filter_map(|it| sites.order(it)).min().unwrap_or(usize::MAX);
        let (pieces, kept, in_bindings, inner, names, named, leads) = Default::default();
        let mut slice = Slice {
            sites,
            top_level,
            subject,
            home: sites.site(*bodies.first()?).definition,
            horizon,
            pieces,
            kept,
            in_bindings,
            inner,
            names,
            named,
            leads,
        };
        let bindings = members.iter().filter_map(|&it| slice.piece_of_name(it));
        let first: Vec<_> = bindings.chain(uses.map(|it| slice.piece_of(it))).collect();
        let is_copied = removed.iter().any(|it| sites.copied.contains(it));
        (!is_copied && slice.keep(first, &mut 0)).then_some(slice)
    }

    /// Takes in what is nearest, for about `effort` nodes. Says whether there was anything.
    pub fn grow(&mut self, effort: u64) -> bool {
        let (before, mut spent) = (self.pieces.len(), 0);
        while spent < effort
            && let Some(lead) = self.leads.pop_front()
        {
            let piece = match lead {
                Lead::To(piece) => piece,
                Lead::Occurrences(name, index) => {
                    let Some(&id) = self.sites.occurrences(name).get(index) else { continue };
                    self.leads.push_back(Lead::Occurrences(name, index + 1));
                    self.piece_of(id)
                }
            };
            spent += u64::from(!self.has(piece));
            if self.size(piece) <= effort.max(MOST_NEEDED) {
                self.keep(vec![piece], &mut spent);
            }
        }
        self.pieces.len() > before
    }

    /// Its whole bindings that are in no other.
    pub fn bindings(&self) -> impl Iterator<Item = (BinderId, ExpressionId)> {
        self.pieces.iter().filter_map(|&piece| match piece {
            Piece::Binding(name, body) if !self.inner.contains(&name) => Some((name, body)),
            _ => None,
        })
    }

    /// Its single expressions that are not part of another.
    pub fn roots(&self) -> impl Iterator<Item = ExpressionId> {
        self.singles().filter(|&id| match self.sites.site(id).parent {
            Parent::Expression(parent) => !self.has_single(parent),
            Parent::Binding(_) => true,
        })
    }

    /// Whether it has this expression, and not as a part of a whole binding.
    pub fn has_single(&self, id: ExpressionId) -> bool {
        self.kept.contains(&Piece::Node(id)) && !self.in_bindings.contains(&id)
    }

    /// Whether it has the whole binding of this name.
    pub fn binds(&self, name: BinderId) -> bool {
        self.sites.body(name).is_some_and(|body| self.in_bindings.contains(&body))
    }

    /// The names that it mentions or binds, but for those that are bound inside its bindings.
    pub fn names(&self) -> impl Iterator<Item = BinderId> {
        self.names.iter().copied().filter(|it| !self.inner.contains(it))
    }

    /// Whether it has all occurrences of the name.
    pub fn has_all_of(&self, name: BinderId) -> bool {
        self.sites.occurrences(name).iter().all(|&id| self.has(Piece::Node(id)))
    }

    /// The greatest depth at which one of its pieces stands.
    pub fn depth(&self) -> u32 {
        let bindings = self.bindings().map(|(name, _)| self.sites.depth(name));
        self.singles().map(|id| self.sites.site(id).depth).chain(bindings).max().unwrap_or(0)
    }

    fn singles(&self) -> impl Iterator<Item = ExpressionId> {
        self.pieces.iter().filter_map(|&piece| match piece {
            Piece::Node(id) if !self.in_bindings.contains(&id) => Some(id),
            _ => None,
        })
    }

    fn has(&self, piece: Piece) -> bool {
        let (Piece::Node(id) | Piece::Binding(_, id)) = piece;
        self.in_bindings.contains(&id) || self.kept.contains(&piece)
    }

    /// A small binding is never taken apart.
    fn piece_of(&self, id: ExpressionId) -> Piece {
        let small = self.sites.site(id).small_binding;
        small.and_then(|it| self.piece_of_name(it)).unwrap_or(Piece::Node(id))
    }

    fn piece_of_name(&self, name: BinderId) -> Option<Piece> {
        let outermost = self.sites.site(self.sites.body(name)?).small_binding.unwrap_or(name);
        Some(Piece::Binding(outermost, self.sites.body(outermost)?))
    }

    fn size(&self, piece: Piece) -> u64 {
        match piece {
            Piece::Binding(_, body) => self.sites.size(body),
            Piece::Node(id) => match self.sites.program.expression(id) {
                Expression::Case(_, it) => 1 + self.sites.program.alternatives(it).len() as u64,
                _ => 1,
            },
        }
    }

    /// Takes in these pieces and the bindings that they need, or nothing.
    fn keep(&mut self, pieces: Vec<Piece>, spent: &mut u64) -> bool {
        let mut contents = Contents::default();
        let is_possible = self.gather(pieces, &mut contents).is_some();
        *spent += contents.nodes.len() as u64;
        if is_possible {
            contents.pieces.iter().for_each(|&piece| self.add(piece));
            self.inner.extend(contents.inner);
            contents.mentioned.into_iter().for_each(|name| self.add_name(name));
        }
        is_possible
    }

    fn gather(&self, mut pending: Vec<Piece>, found: &mut Contents) -> Option<()> {
        let mut seen = FxHashSet::default();
        pending.retain(|&piece| !self.has(piece) && seen.insert(piece));
        let mut allowance = MOST_NEEDED + pending.iter().map(|&it| self.size(it)).sum::<u64>();
        while let Some(piece) = pending.pop() {
            let first = found.mentioned.len();
            self.list(piece, found)?;
            for &name in &found.mentioned[first..] {
                let is_needed = self.sites.program.binder(name).annotation.is_none()
                    && !found.inner.contains(&name)
                    && !self.type_stands_for(name);
                if let Some(binding) = self.piece_of_name(name).filter(|_| is_needed)
                    && !self.has(binding)
                    && seen.insert(binding)
                {
                    allowance = allowance.checked_sub(self.size(binding))?;
                    pending.push(binding);
                }
            }
        }
        Some(())
    }

    /// Notes what the piece holds. `None` if it would be typed differently out of its place.
    fn list(&self, piece: Piece, found: &mut Contents) -> Option<()> {
        let (sites, program) = (self.sites, self.sites.program);
        let (Piece::Node(root) | Piece::Binding(_, root)) = piece;
        let Subject { members, has_users, .. } = self.subject;
        let is_closed = |id: AnnotationId| {
            let nodes = program.annotation(id).scheme.types().nodes();
            !nodes.iter().any(|node| matches!(node, Node::Rigid(_)))
        };
        let is_portable = |name: BinderId| program.binder(name).annotation.is_none_or(is_closed);
        let is_movable = match (piece, program.expression(root)) {
            (Piece::Binding(name, _), _) => {
                found.mentioned.push(name);
                // The users of a definition are reached only through its whole binding.
                is_portable(name)
                    && (has_users || name != self.home)
                    && (!self.top_level.unsettled.contains(&name) || members.contains(&name))
            }
            (_, Expression::Annotated(_, it)) => {
                program.annotation(it).scheme.variable_count() == 0
            }
            _ => true,
        };
        (is_movable && sites.module(sites.site(root).definition) == sites.module(self.home))
            .then_some(())?;
        found.pieces.push(piece);
        let (is_whole, mut pending) = (matches!(piece, Piece::Binding(..)), vec![root]);
        while let Some(id) = pending.pop() {
            found.nodes.push(id);
            let mut bound = Vec::new();
            match program.expression(id) {
                Expression::Variable(name) => found.mentioned.push(name),
                Expression::Annotated(_, it) => is_closed(it).then_some(())?,
                Expression::Lambda(name, _) if !is_whole => found.mentioned.push(name),
                _ if !is_whole => {}
                Expression::Lambda(name, _) => bound.push(name),
                Expression::Let(it, _) => {
                    bound.extend(program.bindings(it).iter().map(|it| it.binder))
                }
                Expression::Case(_, alternatives) => {
                    let alternatives = program.alternatives(alternatives).iter();
                    bound.extend(alternatives.flat_map(|it| program.pattern_binders(it)));
                }
                _ => {}
            }
            if let Expression::Variable(name) | Expression::Lambda(name, _) = program.expression(id)
            {
                is_portable(name).then_some(())?;
            }
            bound.iter().all(|&name| is_portable(name)).then_some(())?;
            found.inner.extend(bound);
            if is_whole {
                program.for_each_child(id, |child| pending.push(child));
            }
        }
        Some(())
    }

    /// Whether this is a top-level name that has its Milner type in the trial.
    fn type_stands_for(&self, name: BinderId) -> bool {
        let TopLevel { types, open, unsettled } = self.top_level;
        let is_imported = self.sites.module(name) != self.sites.module(self.home);
        let is_earlier = self.sites.order(name).is_some_and(|it| it < self.horizon);
        types.contains_key(&name)
            && match open.contains(&name) {
                true => is_imported && !unsettled.contains(&name),
                false => is_imported || is_earlier,
            }
    }

    fn add(&mut self, piece: Piece) {
        let (sites, program) = (self.sites, self.sites.program);
        self.pieces.push(piece);
        self.kept.insert(piece);
        match piece {
            Piece::Binding(_, body) => {
                let mut pending = vec![body];
                while let Some(id) = pending.pop() {
                    self.in_bindings.insert(id);
                    program.for_each_child(id, |child| pending.push(child));
                }
            }
            Piece::Node(id) => {
                let above = match sites.site(id).parent {
                    Parent::Expression(parent) => Some(Piece::Node(parent)),
                    Parent::Binding(name) => self.piece_of_name(name),
                };
                self.leads.extend(above.map(Lead::To));
                let mut follow = |child| self.leads.push_back(Lead::To(Piece::Node(child)));
                match program.expression(id) {
                    Expression::Let(_, body) => follow(body),
                    _ => program.for_each_child(id, follow),
                }
            }
        }
    }

    fn add_name(&mut self, name: BinderId) {
        if !self.inner.contains(&name) && self.named.insert(name) {
            self.names.push(name);
            let entry = self.sites.program.binder(name);
            let is_variable = matches!(entry.kind, BinderKind::Lambda | BinderKind::Pattern);
            if is_variable || (entry.annotation.is_none() && self.binds(name)) {
                self.leads.push_back(Lead::Occurrences(name, 0));
            }
        }
    }
}
