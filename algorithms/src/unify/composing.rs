//! The function `unify(C)` of the rekonstruktion lecture.
//!
//! A binding is applied to the rest of the set `C` at once, and composed with the unifier of that
//! rest on the way back. Every step rewrites `C`, so the cost is at least quadratic.

use rustc_hash::FxHashSet;
use typebench_language::{TypeId, Types};

use super::terms::{Images, Terms};
use super::{Equation, Failure, Run, Step, Substitution, Unifier};

/// The unifier `composing`, which shows the steps of `--notation rekonstruktion`.
#[derive(Clone, Copy, Debug)]
pub struct Composing;

impl Unifier for Composing {
    fn name(&self) -> &'static str {
        "composing"
    }

    fn summary(&self) -> &'static str {
        "applies each binding to the other equations, and composes the bindings at the end"
    }

    fn solve(
        &self,
        types: &mut Types,
        equations: &[Equation],
        run: &mut Run,
    ) -> Result<Substitution, Failure> {
        let (mut terms, mut constraints) = Terms::new(types, equations, run)?;
        let mut bindings = Vec::new();
        while !constraints.is_empty() {
            let (s, t) = constraints.remove(0);
            let rule = if s == t {
                "EQUAL"
            } else if terms.is_variable(s) || terms.is_variable(t) {
                let (variable, by) = if terms.is_variable(s) { (s, t) } else { (t, s) };
                if terms.occurs(variable, by, run)? {
                    return Err(run.fail("OCCURS", Failure::Occurs(variable, by)));
                }
                let mut images = Images::from_iter([(variable, by)]);
                for side in constraints.iter_mut().flat_map(|(left, right)| [left, right]) {
                    *side = terms.substitute(*side, &mut images, run)?;
                }
                bindings.push((variable, by));
                "BIND"
            } else {
                let parts = terms.decompose((s, t), run)?;
                let parts = parts.ok_or_else(|| run.fail("CLASH", Failure::Clash(s, t)))?;
                constraints.extend(parts.into_iter().rev());
                "DECOMPOSE"
            };
            // `C` is a set.
            let mut seen = FxHashSet::default();
            constraints.iter().try_for_each(|_| run.visit())?;
            constraints.retain(|&equation| seen.insert(equation));
            run.step(|| Step::new(rule, Some((s, t)), constraints.clone()))?;
        }
        compose(&bindings, &mut terms, run)
    }
}

/// `[Xn ↦ Tn] ∘ ... ∘ [X1 ↦ T1]`. No `T` holds the variable of an earlier binding.
fn compose(
    bindings: &[(TypeId, TypeId)],
    terms: &mut Terms,
    run: &mut Run,
) -> Result<Substitution, Failure> {
    let (mut images, mut composed) = (Images::default(), Vec::new());
    for &(variable, by) in bindings.iter().rev() {
        let image = terms.substitute(by, &mut images, run)?;
        images.insert(variable, image);
        composed.push((variable, image));
    }
    Ok(composed.into_iter().collect())
}
