//! Binding groups: which of the wanted predicates become a context.
//!
//! A member takes those whose quantifiable variables all stand in its type, and the others go on
//! to the group around it. Under the monomorphism restriction it takes none, and their variables
//! are not quantified. A recursive use at a proper instance wants the context found so far, so
//! such a group is walked again until its contexts stay as they are.

use rustc_hash::FxHashSet;
use typebench_language::classes::{Prover, head_name};
use typebench_language::{BinderId, Binding, Canonicaliser, Node, Scheme, TypeId, TypeView};

use super::{Pass, Stop, Wanted};
use crate::observer::ContextRound;
use crate::solver::Polytype;
use crate::{Group, GroupKind, Limit};

/// A message shows this many predicates of a context that keeps growing.
const MOST_SHOWN: usize = 12;

/// What is known of a name without a signature.
pub(super) struct Assumed {
    pub body: TypeId,
    pub context: Vec<TypeId>,
    /// The body and the context, packed.
    pub scheme: Polytype,
    pub progress: Progress,
    /// The round of its group.
    round: u32,
    /// Where its group began. It stays so when a group around it is walked again.
    level: TypeId,
    /// A variable from just before that.
    anchor: TypeId,
}

/// Whether a name's own group is being walked, and how that has used it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Progress {
    Open { is_used_as_it_is: bool, is_instantiated: bool },
    Finished,
}

impl Progress {
    const UNUSED: Progress = Progress::Open { is_used_as_it_is: false, is_instantiated: false };
}

impl Assumed {
    pub fn note_use(&mut self, as_it_is: bool) {
        if let Progress::Open { is_used_as_it_is, is_instantiated } = &mut self.progress {
            *is_used_as_it_is |= as_it_is;
            *is_instantiated |= !as_it_is;
        }
    }
}

impl Pass<'_> {
    /// Leaves in `wanted` what the group does not take, and gives the level at which it began.
    pub(super) fn group(&mut self, group: &Group) -> Result<TypeId, Stop> {
        let members = self.problem.members(group);
        if let GroupKind::Signed(signature) = group.kind {
            let level = self.store.graph.level();
            return self.signed(members[0].body, signature).map(|()| level);
        }
        let level = self.begin(group, members);
        let (first, is_recursive) = (self.wanted.len(), group.kind == GroupKind::Recursive);
        for round in 1..=self.problem.options().max_iterations {
            self.wanted.truncate(first);
            for member in members {
                self.update(member.binder, |it| {
                    (it.progress, it.round) = (Progress::UNUSED, round)
                });
            }
            let before = if is_recursive { self.frozen(members) } else { Vec::new() };
            members.iter().try_for_each(|member| self.expression(member.body))?;
            let wanted = self.take_simplified(first);
            self.generalise(group, members, level, wanted);
            self.check_limits()?;
            self.record(members, round);

            let is_instantiated = |member: &Binding| {
                let progress =
                    self.assumptions[member.binder.index()].as_ref().map(|it| it.progress);
                matches!(progress, Some(Progress::Open { is_instantiated: true, .. }))
            };
            if !members.iter().any(is_instantiated) || self.frozen(members) == before {
                members
                    .iter()
                    .for_each(|it| self.update(it.binder, |it| it.progress = Progress::Finished));
                self.iterations[self.group] = self.iterations[self.group].max(round);
                return Ok(level);
            }
        }
        Err(self.give_up(Limit::Iterations))
    }

    /// Assumes empty contexts, unless an earlier round of an outer group has found some.
    fn begin(&mut self, group: &Group, members: &[Binding]) -> TypeId {
        if let Some(earlier) = &self.assumptions[members[0].binder.index()] {
            return earlier.level;
        }
        if !group.generalised {
            members.iter().for_each(|member| _ = self.type_of(member.binder));
        }
        let (anchor, level) = (self.store.graph.fresh(), self.store.graph.level());
        for member in members {
            let body = self.type_of(member.binder);
            let (context, scheme) = (Vec::new(), self.store.graph.generalise(body, level));
            let progress = Progress::UNUSED;
            self.assumed.push(member.binder);
            self.assumptions[member.binder.index()] =
                Some(Assumed { body, context, scheme, progress, round: 0, level, anchor });
        }
        level
    }

    fn generalise(
        &mut self,
        group: &Group,
        members: &[Binding],
        level: TypeId,
        wanted: Vec<Wanted>,
    ) {
        if wanted.is_empty() || !group.generalised {
            members.iter().for_each(|member| self.set_context(member.binder, Vec::new()));
            return self.wanted.extend(wanted);
        }
        let variables: Vec<_> =
            wanted.iter().map(|it| self.store.quantifiable(it.predicate, level)).collect();
        let bodies: Vec<_> = members.iter().map(|member| self.type_of(member.binder)).collect();
        let own: Vec<_> = bodies.iter().map(|&it| self.store.quantifiable_set(it, level)).collect();

        if members.iter().any(|member| self.program.binder(member.binder).restricted) {
            let is_in_a_type = |variable: &TypeId| own.iter().any(|own| own.contains(variable));
            let pinned: Vec<_> = variables.into_iter().flatten().filter(is_in_a_type).collect();
            if let Some(first) = &mut self.assumptions[members[0].binder.index()] {
                first.anchor = self.store.pin(first.anchor, &pinned);
            }
            return self.wanted.extend(wanted);
        }

        let may_be_context: Vec<_> =
            wanted.iter().map(|it| self.may_be_context(it.predicate)).collect();
        let takes = |own: &FxHashSet<TypeId>, index: usize| {
            let variables = &variables[index];
            may_be_context[index]
                && !variables.is_empty()
                && variables.iter().all(|it| own.contains(it))
        };
        let mut is_taken = vec![false; wanted.len()];
        for (member, own) in members.iter().zip(&own) {
            let taken: Vec<_> = (0..wanted.len()).filter(|&index| takes(own, index)).collect();
            taken.iter().for_each(|&index| is_taken[index] = true);
            let context =
                self.without_superclasses(taken.iter().map(|&it| wanted[it].predicate).collect());
            self.set_context(member.binder, context);
        }
        // With monomorphic recursion each member runs the others, so it needs their contexts too,
        // at types that nothing determines.
        let is_shared = |(member, own): (&Binding, &FxHashSet<TypeId>)| {
            let progress = self.assumptions[member.binder.index()].as_ref().map(|it| it.progress);
            !own.is_empty()
                && matches!(progress, Some(Progress::Open { is_used_as_it_is: true, .. }))
        };
        if members.len() > 1 && members.iter().zip(&own).any(is_shared) {
            for own in &own {
                let others =
                    (0..wanted.len()).filter(|&index| is_taken[index] && !takes(own, index));
                self.want_copies(others.map(|index| wanted[index]).collect(), level);
            }
        }
        self.wanted.extend(wanted.into_iter().zip(is_taken).filter(|it| !it.1).map(|it| it.0));
    }

    /// Wants these predicates again, with new variables for the quantifiable ones.
    fn want_copies(&mut self, wanted: Vec<Wanted>, level: TypeId) {
        let Some(first) = wanted.first() else { return };
        let predicates: Vec<_> = wanted.iter().map(|it| it.predicate).collect();
        let pack = self.store.pack(first.predicate, &predicates);
        let copy =
            self.store.graph.instantiate(self.store.graph.generalise(pack, level), first.origin);
        let copies = self.store.unpack(copy, predicates.len()).1.into_iter().zip(wanted);
        self.wanted.extend(copies.map(|(predicate, it)| Wanted {
            predicate,
            original: predicate,
            ..it
        }));
    }

    /// Haskell 2010 allows only `C a` and `C (f t)`.
    fn may_be_context(&self, predicate: TypeId) -> bool {
        let is_flexible =
            self.classes.modules().get(self.module).is_some_and(|it| it.has_flexible_contexts);
        let arguments = self.store.spine(predicate).1;
        is_flexible || arguments.iter().all(|&argument| head_name(&self.store, argument).is_none())
    }

    /// Leaves out `Eq a` beside `Ord a`.
    fn without_superclasses(&mut self, mut predicates: Vec<TypeId>) -> Vec<TypeId> {
        if predicates.len() > 1 {
            let mut prover = Prover::in_module(self.classes, self.module);
            predicates.iter().for_each(|&it| prover.assume_superclasses(&mut self.store, it));
            predicates.retain(|&predicate| !prover.proves(&mut self.store, predicate));
        }
        predicates
    }

    fn set_context(&mut self, binder: BinderId, context: Vec<TypeId>) {
        if let Some(assumed) = &mut self.assumptions[binder.index()] {
            let pack = self.store.pack(assumed.body, &context);
            assumed.scheme = self.store.graph.generalise(pack, assumed.level);
            assumed.context = context;
        }
    }

    fn update(&mut self, binder: BinderId, change: impl FnOnce(&mut Assumed)) {
        if let Some(assumed) = &mut self.assumptions[binder.index()] {
            change(assumed);
        }
    }

    /// Later uses of the name are blocked.
    pub(super) fn forget(&mut self, binder: BinderId) {
        self.assumptions[binder.index()] = None;
    }

    /// Each member's type and the set of its predicates, as they stand now.
    fn frozen(&mut self, members: &[Binding]) -> Vec<(Scheme, usize)> {
        let mut canonicaliser = Canonicaliser::default();
        let assumed = members.iter().filter_map(|it| self.assumptions[it.binder.index()].as_ref());
        // A context only gets stronger from round to round, so its order cannot go round in circles.
        let freeze = |it: &Assumed| {
            (self.store.graph.freeze(it.scheme, &mut canonicaliser), it.context.len())
        };
        assumed.map(freeze).collect()
    }

    fn record(&mut self, members: &[Binding], number: u32) {
        let Some(rounds) = &mut self.rounds else { return };
        for &Binding { binder, .. } in members {
            if let Some(assumed) = &self.assumptions[binder.index()] {
                let after = Scheme::qualified(&self.store, &assumed.context, assumed.body);
                rounds.push(ContextRound { binder, number, after });
            }
        }
    }

    /// The names whose groups are in a late round, with the first predicates of their contexts.
    pub(super) fn growing(&self) -> Vec<(BinderId, Scheme)> {
        let growing = self.program.binders().zip(&self.assumptions).filter_map(|(binder, it)| {
            let assumed =
                it.as_ref().filter(|it| it.progress != Progress::Finished && it.round > 2)?;
            let mut context = assumed.context.clone();
            context.sort_by_cached_key(|&predicate| depth(&self.store, predicate));
            context.truncate(MOST_SHOWN);
            Some((binder, Scheme::qualified(&self.store, &context, assumed.body)))
        });
        growing.collect()
    }
}

/// How deeply the last arguments of a predicate nest.
fn depth(view: &impl TypeView, predicate: TypeId) -> usize {
    let argument = |&id: &TypeId| match view.node(view.resolve(id)) {
        Node::Apply(_, argument) => Some(argument),
        _ => None,
    };
    std::iter::successors(Some(predicate), argument).count()
}
