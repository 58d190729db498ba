//! What one algorithm made of an excerpt, in the names of the whole program.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{Algorithm, Certificate, Observer, Options, Outcome, Problem, Verdict};
use typebench_language::{BinderId, Expression, ExpressionId, Scheme, TypeId};

use super::excerpt::Excerpt;
use super::generality::covers;
use crate::compare::matching::{Images, Matching};

pub(super) struct Run {
    /// Its definitions have the names of the whole program.
    pub outcome: Outcome,
    excerpt: Rc<Excerpt>,
    pub observer: Observer,
    options: Options,
    /// The most rounds of each name of the excerpt, for its type or its context.
    rounds: OnceCell<FxHashMap<BinderId, u32>>,
    /// The right-hand side of each `let`-bound or top-level name of the excerpt.
    bodies: OnceCell<FxHashMap<BinderId, ExpressionId>>,
}

impl Run {
    /// All but the outcome needs an `observer` that certifies.
    pub fn new(
        excerpt: Rc<Excerpt>,
        options: &Options,
        algorithm: &dyn Algorithm,
        mut observer: Observer,
    ) -> Run {
        let mut outcome =
            algorithm.observe(&Problem::new(&excerpt.program, options), &mut observer);
        for definition in &mut outcome.definitions {
            definition.binder = excerpt.original_of(definition.binder).unwrap_or(definition.binder);
        }
        let (rounds, bodies) = Default::default();
        Run { outcome, excerpt, observer, options: *options, rounds, bodies }
    }

    /// `None` if it reached a limit and found no error.
    pub fn is_typed(&self) -> Option<bool> {
        let verdict = self.outcome.verdict;
        verdict.is_decided().then_some(verdict == Verdict::Typed)
    }

    /// The most rounds that one of these names took. `None` if a limit cut the run short.
    pub fn rounds(&self, names: &[BinderId]) -> Option<u32> {
        let most = self.rounds.get_or_init(|| {
            let of_types = self.observer.rounds().iter().map(|it| (it.binder, it.number));
            let of_contexts =
                self.observer.context_rounds().iter().map(|it| (it.binder, it.number));
            let mut all: Vec<_> = of_types.chain(of_contexts).collect();
            all.sort_unstable_by_key(|&(_, number)| number);
            all.into_iter().collect()
        });
        let rounds = self.copies(names).filter_map(|it| most.get(&it).copied());
        self.outcome.undecided.is_empty().then(|| rounds.max().unwrap_or(1))
    }

    /// Whether these names use one of them at another type than its own.
    pub fn is_polymorphic(&self, group: &[BinderId]) -> bool {
        let (program, members) = (&self.excerpt.program, FxHashSet::from_iter(self.copies(group)));
        let Some(certificate) = self.observer.certificate() else { return false };
        let bodies = self.bodies.get_or_init(|| {
            let problem = Problem::new(program, &self.options);
            let groups = problem.all_groups();
            groups
                .iter()
                .flat_map(|it| problem.members(it))
                .map(|it| (it.binder, it.body))
                .collect()
        });
        let mut pending: Vec<_> = members.iter().filter_map(|it| bodies.get(it).copied()).collect();
        while let Some(id) = pending.pop() {
            if let Expression::Variable(name) = program.expression(id)
                && members.contains(&name)
                && certificate.expression(id) != certificate.binder(name)
            {
                return true;
            }
            program.for_each_operand(id, |child| pending.push(child));
        }
        false
    }

    /// The final type of a name, and the certificate that holds it.
    pub fn type_of(&self, name: BinderId) -> Option<(&Certificate, TypeId)> {
        let certificate = self.observer.certificate()?;
        Some((certificate, certificate.binder(self.excerpt.copy_of(name)?)?))
    }

    /// That type with its context, and with all its variables quantified.
    pub fn scheme_of(&self, name: BinderId) -> Option<Scheme> {
        let (certificate, ty) = self.type_of(name)?;
        let context = certificate.context(self.excerpt.copy_of(name)?);
        Some(Scheme::qualified(certificate.types(), context, ty))
    }

    /// The name's types here and in `strong`, if the first is not as general as the second.
    pub fn difference(&self, strong: &Run, name: BinderId) -> Option<(BinderId, [Scheme; 2])> {
        let ((here, special), (there, general)) = (self.type_of(name)?, strong.type_of(name)?);
        let matching = Matching { general: here.types(), special: there.types() };
        if matching.extend(&Images::default(), vec![(special, general)]).is_some() {
            return None;
        }
        Some((name, [self.scheme_of(name)?, strong.scheme_of(name)?]))
    }

    /// Whether the signature that each name has in `stated`, a certificate of the whole program,
    /// is an instance of its scheme here. Contexts do not count.
    pub fn covers(&self, names: &[BinderId], stated: &Certificate) -> bool {
        let signature =
            |&name: &BinderId| Some((self.excerpt.copy_of(name)?, stated.binder(name)?));
        let signatures: Option<FxHashMap<_, _>> = names.iter().map(signature).collect();
        signatures.zip(self.observer.certificate()).is_some_and(|(signatures, found)| {
            let problem = Problem::new(&self.excerpt.program, &self.options);
            covers(&problem, found, &signatures, stated.types())
        })
    }

    fn copies(&self, names: &[BinderId]) -> impl Iterator<Item = BinderId> {
        names.iter().filter_map(|&name| self.excerpt.copy_of(name))
    }
}
