//! Types a program without some of its signatures, and visits only the code that this can affect.
//!
//! A trial leaves the other definitions out, and states the types that they were found to have. It
//! first types the groups that lose a signature. If their types stay the same, so does all else.
//! Only the monomorphism restriction lets a type depend on its users, so a trial that comes near
//! a restricted definition takes in all of those.

mod extent;

use std::rc::Rc;

use rustc_hash::FxHashSet;
use typebench_algorithms::{
    Algorithm, Certificate, J, Observer, Options, Outcome, Problem, Verdict,
};
use typebench_language::{
    Annotation, AnnotationId, BinderId, BinderKind, Binding, Program, Relation, Scheme, Span,
};

use super::excerpt::Excerpt;
use super::reach::{Definitions, Reach};
use super::run::Run;
use crate::compare::relation;

pub(super) struct Trials {
    /// Between trials, each definition that the text names has its type for a signature.
    program: Program,
    options: Options,
    definitions: Vec<Binding>,
    /// The signature that each definition really has.
    signatures: Vec<Option<AnnotationId>>,
    reach: Reach,
    /// What Milner typing makes of the program with all its signatures.
    signed: Outcome,
    observer: Observer,
    /// The definitions whose types the restriction leaves open, with their users.
    entangled: Definitions,
    /// Their nodes, or all if there are unknowns.
    entangled_size: u64,
    typed_nodes: u64,
}

impl Trials {
    /// Trials on `program`, which is `bare` with more signatures. `None` if Milner does not type it.
    pub fn new(mut program: Program, bare: &Problem<'_>) -> Option<Trials> {
        let (mut options, mut observer) = (*bare.options(), Observer::certifying());
        options.ignore_signatures = false;
        let signed = J.observe(&Problem::new(&program, &options), &mut observer);
        if signed.verdict != Verdict::Typed {
            return None;
        }
        let definitions = program.definitions().to_vec();
        let signature = |definition: &Binding| program.binder(definition.binder).annotation;
        let signatures: Vec<_> = definitions.iter().map(signature).collect();
        let reach = Reach::new(bare);
        let entangled =
            reach.users(open_definitions(&mut program, &options), |it| signatures[it].is_none());
        for (binder, scheme) in signed.types() {
            if program.binder(binder).annotation.is_none() {
                sign(&mut program, binder, scheme);
            }
        }
        let entangled_size = match program.unknowns() {
            [] => reach.size(&entangled),
            _ => program.size() as u64,
        };
        Some(Trials {
            program,
            options,
            definitions,
            signatures,
            reach,
            signed,
            observer,
            entangled,
            entangled_size,
            typed_nodes: 0,
        })
    }

    /// What `work` finds if contexts do not count.
    pub fn without_classes<T>(&mut self, work: impl FnOnce(&mut Trials) -> T) -> T {
        let classes = self.program.classes().cloned();
        self.program.set_classes(None);
        let result = work(self);
        self.program.set_classes(classes);
        result
    }

    /// The definitions that hold `members`, without the signatures of `signed`.
    pub fn around(&mut self, members: &[BinderId], signed: &[BinderId]) -> Rc<Excerpt> {
        let (removed, groups) = (self.remove(signed), self.groups_of(members));
        let excerpt = self.excerpt(&groups);
        self.restore(signed, removed);
        excerpt
    }

    /// The definitions of the first file.
    pub fn root(&mut self) -> Rc<Excerpt> {
        let is_in_root = |&it: &usize| {
            self.program.is_in_root(self.program.binder(self.definitions[it].binder).span)
        };
        self.excerpt(&(0..self.definitions.len()).filter(is_in_root).collect())
    }

    /// The nodes of all definitions that trials have been made on.
    pub fn typed_nodes(&self) -> u64 {
        self.typed_nodes
    }

    /// The certificate of the program with all its signatures.
    pub fn stated(&self) -> Option<&Certificate> {
        self.observer.certificate()
    }

    /// What Milner typing makes of the program with all its signatures.
    pub fn signed(&self) -> &Outcome {
        &self.signed
    }

    /// Whether `algorithm` types the program without these signatures, and finds for each name a
    /// scheme at least as general as the stated one. `None` if it reaches a limit.
    pub fn infers(&mut self, binders: &[BinderId], algorithm: &dyn Algorithm) -> Option<bool> {
        let removed = self.remove(binders);
        let answer = self.infers_removed(binders, algorithm);
        self.restore(binders, removed);
        answer
    }

    fn infers_removed(&mut self, binders: &[BinderId], algorithm: &dyn Algorithm) -> Option<bool> {
        let is_closed = self.program.unknowns().is_empty()
            && binders.iter().all(|&binder| self.is_top_level(binder));
        let observer = if is_closed { Observer::off() } else { Observer::certifying() };
        let groups = self.groups_of(binders);
        let run = Run::new(self.excerpt(&groups), &self.options, algorithm, observer);
        let is_general = |(binder, found): (BinderId, &Scheme)| {
            !binders.contains(&binder) || self.type_of(binder).is_some_and(|it| found.subsumes(it))
        };
        let is_covered = || match self.stated().filter(|_| !is_closed) {
            Some(stated) => run.covers(binders, stated),
            None => run.outcome.types().all(is_general),
        };
        if !run.is_typed()? || !is_covered() {
            return Some(false);
        }
        match self.users(&groups, &run.outcome) {
            Some(users) => self.run(&users, algorithm).is_typed(),
            None => Some(true),
        }
    }

    /// Takes these signatures away for good if Milner finds the same top-level types without them.
    pub fn drop_if_redundant(&mut self, binders: &[BinderId]) -> bool {
        let (removed, groups) = (self.remove(binders), self.groups_of(binders));
        let outcome = self.run(&groups, &J).outcome;
        let is_redundant = self.is_unchanged(&outcome)
            && self.users(&groups, &outcome).is_none_or(|users| {
                let outcome = self.run(&users, &J).outcome;
                self.is_unchanged(&outcome)
            });
        if !is_redundant {
            self.restore(binders, removed);
        }
        is_redundant
    }

    fn remove(&mut self, binders: &[BinderId]) -> Vec<Option<AnnotationId>> {
        binders.iter().map(|&binder| self.signature_mut(binder).take()).collect()
    }

    fn restore(&mut self, binders: &[BinderId], removed: Vec<Option<AnnotationId>>) {
        binders.iter().zip(removed).for_each(|(&binder, kept)| *self.signature_mut(binder) = kept);
    }

    fn signature_mut(&mut self, binder: BinderId) -> &mut Option<AnnotationId> {
        match self.is_top_level(binder) {
            true => &mut self.signatures[self.reach.owner(binder)],
            false => &mut self.program.binder_mut(binder).annotation,
        }
    }

    fn is_top_level(&self, binder: BinderId) -> bool {
        self.program.binder(binder).kind == BinderKind::Definition
    }

    /// The type that a top-level name has with all signatures in place.
    fn type_of(&self, binder: BinderId) -> Option<&Scheme> {
        Some(&self.program.annotation(self.program.binder(binder).annotation?).scheme)
    }

    fn is_unchanged(&self, outcome: &Outcome) -> bool {
        if !self.program.unknowns().is_empty() {
            return relation(outcome, &self.signed) == Some(Relation::Equal);
        }
        outcome.verdict == Verdict::Typed
            && outcome.types().all(|(binder, found)| self.type_of(binder) == Some(found))
    }

    /// The top-level groups that hold these names. Unknowns tie all definitions together.
    fn groups_of(&self, binders: &[BinderId]) -> Definitions {
        if !self.program.unknowns().is_empty() {
            return (0..self.definitions.len()).collect();
        }
        let owners = binders.iter().map(|&binder| self.reach.owner(binder)).collect();
        self.untangled(self.reach.groups(owners, |position| self.signatures[position].is_none()))
    }

    /// The part, and all that the monomorphism restriction may tie to it.
    fn untangled(&self, mut part: Definitions) -> Definitions {
        let is_unsigned = |position: usize| self.signatures[position].is_none();
        let is_restricted = |&it: &usize| {
            is_unsigned(it) && self.program.binder(self.definitions[it].binder).restricted
        };
        if self.program.classes().is_none() {
            return part;
        }
        if part.iter().any(is_restricted) {
            part = self.reach.users(part, is_unsigned);
        }
        if !part.is_disjoint(&self.entangled) {
            part.extend(&self.entangled);
            part = self.reach.users(part, is_unsigned);
        }
        part
    }

    /// The groups with their users, if there are any and a type may have changed.
    fn users(&self, groups: &Definitions, outcome: &Outcome) -> Option<Definitions> {
        let is_unlisted =
            |&position: &usize| self.program.binder(self.definitions[position].binder).generated;
        (groups.iter().any(is_unlisted) || !self.is_unchanged(outcome))
            .then(|| {
                self.untangled(self.reach.users(groups.clone(), |it| self.signatures[it].is_none()))
            })
            .filter(|users| users.len() > groups.len())
    }

    fn run(&mut self, part: &Definitions, algorithm: &dyn Algorithm) -> Run {
        Run::new(self.excerpt(part), &self.options, algorithm, Observer::off())
    }

    /// The program of these definitions.
    fn excerpt(&mut self, part: &Definitions) -> Rc<Excerpt> {
        let part = self.reach.with_helpers(part.clone(), |it| self.signatures[it].is_none());
        let definitions: Vec<_> = part.iter().map(|&it| self.definitions[it]).collect();
        self.typed_nodes += self.reach.size(&part);
        self.exchange_signatures(&part);
        let excerpt = Excerpt::of(&self.program, &definitions);
        self.exchange_signatures(&part);
        Rc::new(excerpt)
    }

    /// Gives these definitions their real signatures, or takes that back.
    fn exchange_signatures(&mut self, part: &Definitions) {
        for &position in part {
            let binder = self.program.binder_mut(self.definitions[position].binder);
            std::mem::swap(&mut binder.annotation, &mut self.signatures[position]);
        }
    }
}

/// The restricted top-level definitions without a signature whose types, before classes are looked
/// at, have a variable. An outcome leaves out those of pattern bindings, so all of these count.
fn open_definitions(program: &mut Program, options: &Options) -> Definitions {
    let Some(classes) = program.classes().cloned() else { return Definitions::new() };
    program.set_classes(None);
    let outcome = J.infer(&Problem::new(program, options));
    program.set_classes(Some(classes));
    let closed: FxHashSet<_> =
        outcome.types().filter(|it| it.1.variable_count() == 0).map(|it| it.0).collect();
    let is_open = |binder: BinderId| {
        let entry = program.binder(binder);
        entry.restricted && entry.annotation.is_none() && !closed.contains(&binder)
    };
    (0..).zip(program.definitions()).filter(|it| is_open(it.1.binder)).map(|it| it.0).collect()
}

/// Gives `binder` a signature that stands nowhere in the text.
pub(super) fn sign(program: &mut Program, binder: BinderId, scheme: &Scheme) {
    let scheme = program.classes().iter().fold(scheme.clone(), |scheme, it| scheme.under(it));
    let annotation = Annotation::new(scheme, Vec::new(), Span::default());
    program.binder_mut(binder).annotation = Some(program.add_annotation(annotation));
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use typebench_algorithms::System;
    use typebench_language::syntax::parse_haskell;

    use super::*;

    /// `j`, which counts the definitions that it is given.
    struct Counting(AtomicUsize);

    impl Algorithm for Counting {
        fn name(&self) -> &str {
            "counting"
        }

        fn description(&self) -> &str {
            ""
        }

        fn system(&self) -> System {
            System::Milner
        }

        fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
            self.0.fetch_add(problem.program().definitions().len(), Ordering::Relaxed);
            J.observe(problem, observer)
        }
    }

    #[test]
    fn a_trial_types_the_users_of_a_name_only_if_its_type_changes() {
        let chain: String = (0..100).map(|n| format!("c{} x = c{n} x\n", n + 1)).collect();
        let text = format!(
            "c0 x = x\n{chain}exact, narrow, signed, far :: Int -> Int
exact x = c100 x + 1\nnarrow x = c100 x\nuser x = exact (narrow x)\nsigned = user\nfar = signed"
        );
        let (program, mut options) = (parse_haskell(&text).unwrap(), Options::default());
        options.ignore_signatures = true;
        let mut trials = Trials::new(program.clone(), &Problem::new(&program, &options)).unwrap();
        // `narrow` is typed alone, and then with `user` and `signed`.
        for (name, expected) in [("exact", 1), ("narrow", 1 + 3)] {
            let (binder, counting) = (program.definition(name).unwrap().binder, Counting(0.into()));
            assert_eq!(trials.infers(&[binder], &counting), Some(true));
            assert_eq!(counting.0.into_inner(), expected, "{name}");
        }
    }
}
