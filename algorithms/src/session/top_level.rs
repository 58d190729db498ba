//! Takes an algorithm through a program's top-level groups, and collects the outcome.

use typebench_language::{BinderId, Canonicaliser, Scheme, TypeId, deep};

use super::{Assumption, Session, Stop};
use crate::contexts;
use crate::solver::{Arena, Polytype, Store};
use crate::{
    Context, Definition, Event, Group, Limit, Observer, Outcome, Problem, Status, Verdict,
};

impl<'a> Session<'a> {
    /// Runs a rank-1 algorithm, which is given as `type_groups`.
    ///
    /// That function must type some top-level groups as it would those of a `let`, and
    /// [`conclude`](Session::conclude) a scheme for each member without a signature. It is called
    /// for one group at a time, each with an empty solver, so memory does not grow with the file.
    pub fn run<S: Store>(
        problem: &'a Problem<'a>,
        observer: &'a mut Observer,
        solver: S,
        type_groups: impl FnMut(&mut Session<'a>, &mut S, &[Group]) -> Result<(), Stop>,
    ) -> Outcome {
        if problem.higher_rank().is_some() {
            return Outcome::new(Verdict::Unsupported);
        }
        Session::new(problem, observer).type_program(solver, type_groups)
    }

    pub(crate) fn new(problem: &'a Problem<'a>, observer: &'a mut Observer) -> Session<'a> {
        let program = problem.program();
        if program.classes().is_some() {
            observer.insist_on_certificate();
        }
        let unset = Assumption::Local(Polytype::monomorphic(TypeId::default()));
        let declared = |binder| problem.signature(binder).map_or(unset, Assumption::Declared);
        let mut assumptions: Vec<_> = program.binders().map(declared).collect();
        let mut definitions = Vec::with_capacity(program.definitions().len());
        for binding in program.definitions() {
            if problem.signature(binding.binder).is_none() {
                assumptions[binding.binder.index()] =
                    Assumption::Finished(definitions.len() as u32);
            }
            definitions.push(Definition::new(binding.binder, Status::Unknown));
        }
        Session {
            problem,
            program,
            observer,
            canonicaliser: Canonicaliser::default(),
            assumptions,
            definitions,
            outcome: Outcome::new(Verdict::Typed),
            visits: 0,
            first_member: None,
            max_nodes: u64::MAX,
            max_steps: u64::MAX,
            iterations: 1,
            uses_untyped_name: false,
            postponed: Default::default(),
        }
    }

    pub(crate) fn type_program<S: Store>(
        mut self,
        mut solver: S,
        mut type_groups: impl FnMut(&mut Session<'a>, &mut S, &[Group]) -> Result<(), Stop>,
    ) -> Outcome {
        let problem = self.problem;
        for (index, groups) in problem.units().enumerate() {
            self.begin(&mut solver, index);
            let size = groups.iter().map(|group| group.size as usize).sum();
            self.max_nodes = problem.options().bound(Limit::Nodes, size);
            self.max_steps = problem.options().bound(Limit::Steps, size);
            self.first_member = problem.all_members(groups).next().map(|it| it.binder);
            (self.iterations, self.uses_untyped_name) = (1, false);

            let (errors, undecided) = (self.outcome.errors.len(), self.outcome.undecided.len());
            let result = deep(|| type_groups(&mut self, &mut solver, groups));
            // `forall a. a` stands for any type of rank 1, but not for one of higher rank.
            if self.uses_untyped_name && problem.higher_rank().is_some() {
                self.outcome.errors.truncate(errors);
            }
            let failure = if self.outcome.errors.len() > errors {
                Some((Status::Untypable, errors))
            } else if self.outcome.undecided.len() > undecided {
                Some((Status::Unknown, undecided))
            } else {
                (result.is_err() || self.uses_untyped_name).then_some((Status::Blocked, 0))
            };
            self.end(&mut solver, groups, failure);
        }
        self.into_outcome()
    }

    /// Empties the solver for the top-level group with this index.
    pub(crate) fn begin(&mut self, solver: &mut impl Store, index: usize) {
        solver.arena_mut().clear(self.program.unknowns().len());
        solver.restart();
        self.postponed.clear();
        self.observer.event(|_| Event::TopLevel(index));
        if !self.program.unknowns().is_empty() {
            let unknowns = self.unknowns();
            self.observer
                .event(|it| Event::Unknowns(unknowns.map(|id| it.show(solver, id)).collect()));
        }
    }

    /// The variables that stand for the program's unknowns.
    pub fn unknowns(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.program.unknowns().len()).map(Arena::<()>::unknown)
    }

    /// Notes the groups' results. A failure comes with the index of its cause.
    fn end(&mut self, solver: &mut impl Store, groups: &[Group], failure: Option<(Status, usize)>) {
        let (problem, program, unknowns) = (self.problem, self.program, self.unknowns());
        self.outcome.work.steps += solver.arena().steps();
        self.outcome.work.nodes += solver.arena().next().index() as u64;
        self.outcome.iterations = self.outcome.iterations.max(self.iterations);
        if failure.is_none() {
            self.observer.keep(|records| {
                records.certificate_builder.seal(
                    program,
                    problem.all_members(groups),
                    unknowns,
                    solver,
                );
            });
            if !program.unknowns().is_empty() {
                self.outcome.context = Some(self.context(solver));
            }
        }
        for group in groups {
            for (binding, &position) in problem.members(group).iter().zip(problem.positions(group))
            {
                let typed = || (Status::Typed(self.scheme(solver, binding.binder)), 0);
                let (status, cause) = failure.clone().unwrap_or_else(typed);
                self.definitions[position as usize] = Definition {
                    binder: binding.binder,
                    status,
                    iterations: self.iterations,
                    cause: cause as u32,
                };
                if let assumption @ Assumption::Local(_) =
                    &mut self.assumptions[binding.binder.index()]
                {
                    *assumption = Assumption::Finished(position);
                }
            }
        }
    }

    /// The type of a top-level name that has just been typed.
    fn type_of(&mut self, solver: &mut impl Store, binder: BinderId) -> TypeId {
        match self.assumptions[binder.index()] {
            Assumption::Local(scheme) => scheme.body,
            Assumption::Declared(annotation) => self.instance_of(solver, annotation),
            Assumption::Finished(_) => {
                panic!("the algorithm concluded no type for `{}`", self.program.name(binder))
            }
        }
    }

    fn scheme(&mut self, solver: &mut impl Store, binder: BinderId) -> Scheme {
        let ty = self.type_of(solver, binder);
        self.canonicaliser.scheme(solver, ty)
    }

    fn context(&mut self, solver: &mut impl Store) -> Context {
        let (program, mut canonicaliser) = (self.program, Canonicaliser::default());
        let unknowns = program.unknowns().iter().zip(self.unknowns());
        let unknowns = unknowns.map(|(&name, id)| (name, canonicaliser.add(solver, id))).collect();
        let mut definitions = Vec::new();
        for binder in program.definitions().iter().map(|binding| binding.binder) {
            if !program.binder(binder).generated {
                let ty = self.type_of(solver, binder);
                definitions.push((binder, canonicaliser.add(solver, ty)));
            }
        }
        Context { types: canonicaliser.finish(), unknowns, definitions }
    }

    fn into_outcome(self) -> Outcome {
        let Session { mut outcome, mut definitions, problem, program, observer, visits, .. } = self;
        if !outcome.errors.is_empty() {
            outcome.verdict = Verdict::Untypable;
        } else {
            outcome.work.visits = visits;
            if definitions.iter().any(|definition| definition.status.scheme().is_none()) {
                outcome.verdict = Verdict::Unknown;
            }
        }
        definitions.retain(|definition| !program.binder(definition.binder).generated);
        outcome.definitions = definitions;
        if let Some(classes) = program.classes() {
            observer.refine(|certificate, is_kept| {
                contexts::solve(problem, classes, certificate, &mut outcome, is_kept)
            });
        }
        outcome
    }
}
