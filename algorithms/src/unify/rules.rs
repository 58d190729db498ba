//! The lectures' unifier: rewrite the multiset `E` of equations until it is solved.
//!
//! The rules and their names are those of Sabel's slides. They leave open which equation is
//! next; `Rules` takes the leftmost. SOLVE rewrites all of `E`, so the cost is at least quadratic.

use rustc_hash::FxHashSet;
use typebench_language::{Node, TypeId, TypeView, Types};

use super::terms::{Images, Terms};
use super::{Equation, Failure, Run, Step, Substitution, Unifier};

/// Up to this many nodes, counted as a tree, an equation is small enough for a slide.
const LARGEST_REPEATED: usize = 64;

/// The unifier `rules`: DECOMPOSE, ORIENT, ELIM, SOLVE, OCCURSCHECK and FAIL.
#[derive(Clone, Copy, Debug)]
pub struct Rules;

impl Unifier for Rules {
    fn name(&self) -> &'static str {
        "rules"
    }

    fn summary(&self) -> &'static str {
        "rewrites a multiset of equations by the lectures' named rules"
    }

    fn solve(
        &self,
        types: &mut Types,
        equations: &[Equation],
        run: &mut Run,
    ) -> Result<Substitution, Failure> {
        rewrite(Order::FromTheLeft, types, equations, run)
    }
}

/// The same rules in the order of Sabel's worked examples: ELIM wherever it applies, and else the
/// rule for the rightmost equation that is not yet solved.
#[derive(Clone, Copy, Debug)]
pub struct RulesFromTheRight;

impl Unifier for RulesFromTheRight {
    fn name(&self) -> &'static str {
        Rules.name()
    }

    fn summary(&self) -> &'static str {
        "the same rules, in the order of Sabel's examples"
    }

    fn solve(
        &self,
        types: &mut Types,
        equations: &[Equation],
        run: &mut Run,
    ) -> Result<Substitution, Failure> {
        rewrite(Order::FromTheRight, types, equations, run)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Order {
    FromTheLeft,
    FromTheRight,
}

fn rewrite(
    order: Order,
    types: &mut Types,
    equations: &[Equation],
    run: &mut Run,
) -> Result<Substitution, Failure> {
    let (terms, mut unsolved) = Terms::new(types, equations, run)?;
    if order == Order::FromTheLeft {
        unsolved.reverse();
    }
    let decomposed = FxHashSet::default();
    let mut system = System { terms, order, solved: Vec::new(), unsolved, decomposed };
    while let Some(equation) = system.choose(run)? {
        if let Some(rule) = system.apply_rule(equation, run)? {
            run.step(|| Step::new(rule, Some(equation), system.equations()))?;
        }
    }
    Ok(system.solved.into_iter().collect())
}

/// The multiset `E`.
struct System<'a> {
    terms: Terms<'a>,
    order: Order,
    /// Equations `α = τ` whose `α` occurs nowhere else.
    solved: Vec<Equation>,
    /// The others, the next one last.
    unsolved: Vec<Equation>,
    decomposed: FxHashSet<Equation>,
}

impl System<'_> {
    fn equations(&self) -> Vec<Equation> {
        match self.order {
            Order::FromTheLeft => {
                self.solved.iter().chain(self.unsolved.iter().rev()).copied().collect()
            }
            Order::FromTheRight => {
                self.unsolved.iter().chain(self.solved.iter().rev()).copied().collect()
            }
        }
    }

    /// Takes out the equation to work on.
    fn choose(&mut self, run: &mut Run) -> Result<Option<Equation>, Failure> {
        if self.order == Order::FromTheRight {
            for (index, &(left, right)) in self.unsolved.iter().enumerate() {
                run.visit()?;
                if left == right && self.terms.is_variable(left) {
                    return Ok(Some(self.unsolved.remove(index)));
                }
            }
        }
        Ok(self.unsolved.pop())
    }

    /// Applies the one rule that fits the equation, and names it. None fits a solved equation.
    fn apply_rule(
        &mut self,
        (left, right): Equation,
        run: &mut Run,
    ) -> Result<Option<&'static str>, Failure> {
        match (self.terms.is_variable(left), self.terms.is_variable(right)) {
            (true, _) if left == right => Ok(Some("ELIM")),
            (true, _) if self.terms.occurs(left, right, run)? => {
                Err(run.fail("OCCURSCHECK", Failure::Occurs(left, right)))
            }
            (true, _) => Ok(self.solve(left, right, run)?.then_some("SOLVE")),
            (false, true) => {
                self.unsolved.push((right, left));
                Ok(Some("ORIENT"))
            }
            (false, false) => self.decompose((left, right), run).map(Some),
        }
    }

    /// `E ∪ {α = τ}` becomes `E[τ/α] ∪ {α = τ}`. Tells whether `α` occurred in `E`.
    fn solve(&mut self, variable: TypeId, by: TypeId, run: &mut Run) -> Result<bool, Failure> {
        let (mut images, mut occurred) = (Images::from_iter([(variable, by)]), false);
        for (left, right) in self.solved.iter_mut().chain(&mut self.unsolved) {
            for side in [left, right] {
                let image = self.terms.substitute(*side, &mut images, run)?;
                occurred |= image != std::mem::replace(side, image);
            }
        }
        self.solved.push((variable, by));
        Ok(occurred)
    }

    fn decompose(&mut self, equation: Equation, run: &mut Run) -> Result<&'static str, Failure> {
        let is_arrow = |id| self.terms.types.as_arrow(id).is_some();
        let arrows = (is_arrow(equation.0), is_arrow(equation.1));
        let Some(mut arguments) = self.terms.decompose(equation, run)? else {
            let rule = match arrows {
                (false, false) => "FAIL1",
                (false, true) => "FAIL2",
                (true, _) => "FAIL3",
            };
            return Err(run.fail(rule, Failure::Clash(equation.0, equation.1)));
        };
        // The slides' rules would unfold shared types into trees. The parts of an equation that
        // comes up again have all been solved, so a large one is dropped instead.
        if !self.decomposed.insert(equation) && self.is_large(equation) {
            return Ok("REPEATED");
        }
        if self.order == Order::FromTheRight {
            arguments.reverse();
        }
        self.unsolved.extend(arguments);
        Ok(if arrows == (true, true) { "DECOMPOSE2" } else { "DECOMPOSE1" })
    }

    fn is_large(&self, (left, right): Equation) -> bool {
        let mut pending = vec![left, right];
        for _ in 0..LARGEST_REPEATED {
            let Some(id) = pending.pop() else { break };
            if let Node::Apply(function, argument) = self.terms.types.node(id) {
                pending.extend([function, argument]);
            }
        }
        !pending.is_empty()
    }
}
