//! Class contexts, for every algorithm at once.
//!
//! An algorithm types a program as if it had no classes. A [`Pass`] then goes over the types of its
//! certificate: each use of an overloaded name wants predicates ([`uses`]), each group keeps those
//! on its own variables as its context ([`groups`]), and what is left at the end of a module is
//! defaulted ([`defaulting`]) or is an error ([`unsolved`]).
//!
//! Classes bear on types only through the monomorphism restriction and defaulting. Both make types
//! more special, never more general, so the pass can start from the algorithm's solution. Where a
//! recursive name is used at a proper instance of its type, its context is a second fixpoint.

mod attempts;
mod defaulting;
mod escapes;
mod groups;
mod lookahead;
mod store;
mod unsolved;
mod uses;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_language::classes::Classes;
use typebench_language::{
    AnnotationId, BinderId, Canonicaliser, ExpressionId, Program, Scheme, TypeId,
};

pub(crate) use attempts::solve;
pub use unsolved::Unsolved;

use crate::observer::ContextRound;
use crate::{
    Certificate, Context, Group, GroupKind, Limit, Outcome, Problem, Reason, Status, TypeError,
    Undecided, Verdict,
};
use groups::Assumed;
use store::Store;

/// What the pass adds to the records of a run.
pub(crate) struct Evidence {
    pub certificate: Certificate,
    pub rounds: Vec<ContextRound>,
}

/// For each top-level name, the position of its group.
fn group_positions(problem: &Problem<'_>) -> FxHashMap<BinderId, usize> {
    let groups = problem.groups().iter().enumerate();
    groups
        .flat_map(|(at, group)| problem.members(group).iter().map(move |it| (it.binder, at)))
        .collect()
}

/// A predicate that must hold.
#[derive(Clone, Copy)]
struct Wanted {
    predicate: TypeId,
    /// The predicate that the use asked for, of which this one is left.
    original: TypeId,
    /// The use.
    origin: ExpressionId,
    /// The position of the top-level group that holds the use.
    group: usize,
}

/// Why a top-level group that the algorithm typed has no type with classes.
enum Failure {
    Error(TypeError),
    Limit(Undecided),
    Blocked,
}

impl Failure {
    /// Whether a less general typing might avoid it.
    fn is_doubtful(&self) -> bool {
        match self {
            Failure::Error(error) => {
                error.reason == Reason::Ambiguous
                    || error.unsolved.as_ref().is_some_and(|it| it.is_undetermined())
            }
            Failure::Limit(undecided) => undecided.is_context,
            Failure::Blocked => false,
        }
    }
}

/// The end of work on a top-level group, whose [`Failure`] has been noted.
struct Stop;

/// One walk over a program's types.
struct Pass<'a> {
    problem: &'a Problem<'a>,
    program: &'a Program,
    classes: &'a Arc<Classes>,
    certificate: &'a Certificate,
    store: Store<'a>,
    /// For each `let`-bound or top-level name without a signature.
    assumptions: Vec<Option<Assumed>>,
    /// The names that have got an assumption, for a walk that is to be taken back.
    assumed: Vec<BinderId>,
    wanted: Vec<Wanted>,
    /// The contexts of the signatures around the present expression.
    givens: Vec<TypeId>,
    /// The signature that each rigid variable belongs to.
    signatures: FxHashMap<TypeId, AnnotationId>,
    /// The top-level groups whose recursion is to be monomorphic, and those where it cannot be.
    tied: FxHashSet<usize>,
    untieable: FxHashSet<usize>,
    /// The tied groups that had a recursive use at another type.
    narrowed: FxHashSet<usize>,
    has_polymorphic_recursion: bool,
    /// The groups of the present module whose types its later groups may change, and their members.
    open_groups: Vec<usize>,
    open_names: FxHashSet<BinderId>,
    uses_open_name: bool,
    failures: FxHashMap<usize, Failure>,
    /// The most rounds that a context of each top-level group took.
    iterations: Vec<u32>,
    rounds: Option<Vec<ContextRound>>,
    /// Whether a variable under the monomorphism restriction was defaulted.
    has_defaulted_definitions: bool,
    /// The positions of the present top-level group and of its module.
    group: usize,
    module: usize,
    /// The sizes of the store at which the present top-level group reaches a limit.
    most: [(Limit, u64); 2],
}

impl<'a> Pass<'a> {
    fn new(
        problem: &'a Problem<'a>,
        classes: &'a Arc<Classes>,
        certificate: &'a Certificate,
        tied: FxHashSet<usize>,
    ) -> Pass<'a> {
        let program = problem.program();
        Pass {
            problem,
            program,
            classes,
            certificate,
            store: Store::new(certificate),
            assumptions: program.binders().map(|_| None).collect(),
            assumed: Vec::new(),
            wanted: Vec::new(),
            givens: Vec::new(),
            signatures: FxHashMap::default(),
            tied,
            untieable: FxHashSet::default(),
            narrowed: FxHashSet::default(),
            has_polymorphic_recursion: false,
            open_groups: Vec::new(),
            open_names: FxHashSet::default(),
            uses_open_name: false,
            failures: FxHashMap::default(),
            iterations: vec![1; problem.groups().len()],
            rounds: None,
            has_defaulted_definitions: false,
            group: 0,
            module: 0,
            most: [(Limit::Nodes, 0), (Limit::Steps, 0)],
        }
    }

    /// Goes over the top-level groups with `walk`, which is [`Pass::top_level_group`] or builds on it.
    fn program(&mut self, mut walk: impl FnMut(&mut Self, usize) -> Result<Vec<Wanted>, Stop>) {
        let problem = self.problem;
        // What the restriction keeps from being defaulted before the module ends.
        let mut postponed = Vec::new();
        let mut is_module_whole = true;
        for (position, group) in problem.groups().iter().enumerate() {
            let module = self.module_of(problem.members(group)[0].binder);
            if module > self.module {
                self.end_module(std::mem::take(&mut postponed), is_module_whole);
                (self.module, is_module_whole) = (module, true);
            }
            match walk(self, position) {
                Ok(pending) => postponed.extend(pending),
                Err(Stop) => is_module_whole = false,
            }
        }
        self.end_module(postponed, is_module_whole);
        self.reject_escapes();
    }

    fn module_of(&self, binder: BinderId) -> usize {
        self.classes.module_at(self.program.binder(binder).span)
    }

    /// Gives the predicates on the variables that the restriction keeps open for later groups.
    fn top_level_group(&mut self, position: usize) -> Result<Vec<Wanted>, Stop> {
        let group = &self.problem.groups()[position];
        let members = self.problem.members(group);
        self.group = position;
        let typed = self.certificate.binder(members[0].binder).ok_or(Stop);
        let pending = typed.and_then(|_| self.typed_group(group));
        pending.inspect_err(|_| members.iter().for_each(|it| self.forget(it.binder)))
    }

    fn typed_group(&mut self, group: &Group) -> Result<Vec<Wanted>, Stop> {
        let options = self.problem.options();
        self.most = self.most.map(|(limit, _)| {
            (
                limit,
                self.store.work(limit).saturating_add(options.bound(limit, group.size as usize)),
            )
        });
        self.wanted.clear();
        self.givens.clear();
        self.uses_open_name = false;
        let level = self.group(group)?;
        let members = self.problem.members(group).iter().map(|member| member.binder);
        let is_open = |binder| {
            let ty = self.type_of(binder);
            self.uses_open_name
                || (self.program.binder(binder).restricted
                    && self.store.has_older_variable(ty, level))
        };
        if !matches!(group.kind, GroupKind::Signed(_)) && members.clone().any(is_open) {
            self.open_groups.push(self.group);
            self.open_names.extend(members);
        }
        let left = std::mem::take(&mut self.wanted).into_iter();
        let (pending, own) =
            left.partition(|it| self.store.has_older_variable(it.predicate, level));
        match self.default(own).first() {
            Some(&unsolved) => Err(self.reject(unsolved)),
            None => Ok(pending),
        }
    }

    fn fail(&mut self, group: usize, failure: Failure) -> Stop {
        self.failures.entry(group).or_insert(failure);
        Stop
    }

    /// The groups whose failure a less general typing might avoid.
    fn doubtful(&self) -> Vec<usize> {
        self.failures.iter().filter(|it| it.1.is_doubtful()).map(|(&group, _)| group).collect()
    }

    /// Writes the types and the failures into the outcome.
    fn finish(mut self, outcome: &mut Outcome) -> Option<Evidence> {
        let mut failures: Vec<_> = std::mem::take(&mut self.failures).into_iter().collect();
        failures.sort_by_key(|&(group, _)| group);
        let mut statuses = FxHashMap::default();
        for (group, failure) in failures {
            let (errors, undecided) = (&mut outcome.errors, &mut outcome.undecided);
            let status = match &failure {
                Failure::Error(_) => (Status::Untypable, errors.len()),
                Failure::Limit(_) => (Status::Unknown, undecided.len()),
                Failure::Blocked => (Status::Blocked, 0),
            };
            statuses.insert(group, status);
            match failure {
                Failure::Error(error) => errors.push(error),
                Failure::Limit(limit) => undecided.push(limit),
                Failure::Blocked => {}
            }
        }
        let positions = group_positions(self.problem);
        for definition in outcome.definitions.iter_mut().filter(|it| it.status.scheme().is_some()) {
            let group = positions[&definition.binder];
            (definition.status, definition.cause) = match statuses.get(&group) {
                Some((status, cause)) => (status.clone(), *cause as u32),
                None => (self.scheme(definition.binder).map_or(Status::Blocked, Status::Typed), 0),
            };
            // An algorithm that does not iterate has no rounds to add to.
            if definition.iterations > 1 {
                definition.iterations = definition.iterations.max(self.iterations[group]);
                outcome.iterations = outcome.iterations.max(definition.iterations);
            }
        }
        if !outcome.errors.is_empty() {
            outcome.verdict = Verdict::Untypable;
        } else if !outcome.undecided.is_empty() {
            outcome.verdict = Verdict::Unknown;
        }
        outcome.has_defaulted_definitions = self.has_defaulted_definitions;
        outcome.work.steps += self.store.work(Limit::Steps);
        outcome.work.nodes += self.store.work(Limit::Nodes);
        let is_typed = outcome.verdict == Verdict::Typed;
        outcome.context = outcome.context.take().filter(|_| is_typed).map(|it| self.solution(it));
        let rounds = self.rounds.take()?;
        Some(Evidence { certificate: self.refined_certificate(), rounds })
    }

    /// The type of a top-level name, with its context.
    fn scheme(&self, binder: BinderId) -> Option<Scheme> {
        let scheme = match self.problem.signature(binder) {
            Some(signature) => self.program.annotation(signature).scheme.clone(),
            None => {
                let assumed = self.assumptions[binder.index()].as_ref()?;
                Scheme::qualified(&self.store, &assumed.context, assumed.body)
            }
        };
        Some(scheme.under_module(self.classes, self.module_of(binder)))
    }

    /// The solution of an open program, under what this pass has learnt.
    fn solution(&mut self, context: Context) -> Context {
        let (certificate, mut canonicaliser) = (self.certificate, Canonicaliser::default());
        let mut copy = |id: TypeId| {
            let id = self.store.import(id);
            canonicaliser.add(&self.store, id)
        };
        let unknowns = context.unknowns.iter().zip(certificate.unknowns());
        let unknowns = unknowns.map(|(&(name, _), &id)| (name, copy(id))).collect();
        let with_type =
            |&(binder, _): &(BinderId, _)| Some((binder, copy(certificate.binder(binder)?)));
        let definitions = context.definitions.iter().filter_map(with_type).collect();
        Context { types: canonicaliser.finish(), unknowns, definitions }
    }

    fn refined_certificate(&mut self) -> Certificate {
        let count = self.certificate.types().nodes().len();
        let images: Vec<_> = (0..count).map(|id| self.store.import(TypeId::new(id))).collect();
        let (store, mut canonicaliser) = (&self.store, Canonicaliser::default());
        let places: Vec<_> = images.iter().map(|&id| canonicaliser.add(store, id)).collect();
        let mut contexts = FxHashMap::default();
        for (binder, assumed) in self.program.binders().zip(&self.assumptions) {
            if let Some(Assumed { context, .. }) =
                assumed.as_ref().filter(|it| !it.context.is_empty())
            {
                contexts.insert(
                    binder,
                    context.iter().map(|&id| canonicaliser.add(store, id)).collect(),
                );
            }
        }
        self.certificate.refined(canonicaliser.finish(), &places, contexts)
    }
}
