//! Carries the advice on a class-free program over to the same text in Haskell 2010.

use rustc_hash::FxHashMap;
use typebench_algorithms::{Algorithm, J, Problem, Verdict};
use typebench_language::classes::{Prover, head_name};
use typebench_language::syntax::{ParseOptions, Source};
use typebench_language::{BinderId, Node, Program, Scheme, TypeView};

use super::advice::{closed_schemes, recursive_groups};
use super::spelling::Spelling;
use super::trial::sign;
use super::{Advice, advise_for_source};

impl Advice {
    /// This advice on the class-free `problem`, changed so that Haskell accepts it. `haskell` is
    /// what Haskell 2010 reads in the same `source`. `None` if it has no such signatures.
    ///
    /// The types stay as they are and gain their contexts, so that both readings take them. Only if
    /// that fails are they Haskell's own. The binders are those of `problem` either way.
    pub fn in_haskell2010(
        &self,
        source: &Source,
        problem: &Problem<'_>,
        haskell: &Program,
    ) -> Option<Advice> {
        let (own, reading) = (problem.program(), ParseOptions::default());
        let other = Problem::new(haskell, problem.options());
        let advice =
            self.with_contexts(own, &other, Spelling::new(haskell, Some((source, &reading))));
        advice.or_else(|| {
            let mut advice = advise_for_source(source, &reading, haskell, problem.options())?;
            let twins = twins(haskell, own);
            for (binder, _) in &mut advice.signatures {
                *binder = *twins.get(binder)?;
            }
            advice.is_complete.then_some(advice)
        })
    }

    fn with_contexts(
        &self,
        own: &Program,
        other: &Problem<'_>,
        mut spelling: Spelling<'_>,
    ) -> Option<Advice> {
        let (haskell, twins) = (other.program(), twins(own, other.program()));
        let (mut advice, mut signed) = (self.clone(), haskell.clone());
        // With its signature, a binding will not be under the monomorphism restriction.
        for (binder, _) in &self.signatures {
            signed.binder_mut(*twins.get(binder)?).restricted = false;
        }
        let unsigned = Problem::new(&signed, other.options());
        let inferred: FxHashMap<_, _> =
            closed_schemes(&unsigned, &recursive_groups(&unsigned)).into_iter().collect();
        haskell.binders().for_each(|it| signed.binder_mut(it).annotation = other.signature(it));
        for ((binder, scheme), line) in advice.signatures.iter_mut().zip(&mut advice.lines) {
            let twin = *twins.get(binder)?;
            if let Some(Some(general)) = inferred.get(&twin) {
                *scheme = instance_of(haskell, general, scheme)?;
            }
            *line = spelling.signature(twin, scheme).ok()?;
            sign(&mut signed, twin, scheme);
        }
        let mut options = *other.options();
        options.ignore_signatures = false;
        (J.infer(&Problem::new(&signed, &options)).verdict == Verdict::Typed).then_some(advice)
    }
}

/// For each name that the text binds, its binder in another reading of that text.
fn twins(one: &Program, other: &Program) -> FxHashMap<BinderId, BinderId> {
    let written = |program: &Program| -> FxHashMap<_, _> {
        let binders = program.binders().filter(|&it| !program.binder(it).generated);
        binders.map(|it| ((program.binder(it).span, program.name(it).to_owned()), it)).collect()
    };
    let others = written(other);
    written(one).into_iter().filter_map(|(key, it)| Some((it, *others.get(&key)?))).collect()
}

/// The type `special` with what the context of `general` asks of it, if instances reduce that to
/// predicates on variables.
fn instance_of(program: &Program, general: &Scheme, special: &Scheme) -> Option<Scheme> {
    let Some(context) = general.context() else { return Some(special.clone()) };
    let (mut types, root, classes) = (special.types().clone(), special.root(), program.classes()?);
    if !context.rule().matches(&types, root) {
        return None;
    }
    let (mut prover, mut predicates) = (Prover::new(classes), Vec::new());
    for wanted in context.rule().premises_at(&mut types, root) {
        predicates.extend(prover.residue(&mut types, wanted));
    }
    // `Ord a` makes `Eq a` redundant.
    let mut superclasses = Prover::new(classes);
    predicates.iter().for_each(|&it| superclasses.assume_superclasses(&mut types, it));
    predicates.retain(|&it| !superclasses.proves(&mut types, it));
    let is_on_variable = |&predicate: &_| matches!(types.node(predicate), Node::Apply(_, ty) if head_name(&types, ty).is_none());
    predicates.iter().all(is_on_variable).then(|| Scheme::qualified(&types, &predicates, root))
}
