//! What makes a result an idempotent most general unifier, on random problems.

use quickcheck::{Arbitrary, Gen, TestResult};
use typebench_algorithms::unify::{
    Composing, Equation, Failure, Options, Rules, RulesFromTheRight, UNIFIERS, Unifier,
};
use typebench_language::{Name, TypeId, Types};

use crate::tree::{Tree, VARIABLES, arena, check};

type Problem = Vec<(Tree, Tree)>;

fn add(problem: &Problem, types: &mut Types) -> Vec<Equation> {
    problem.iter().map(|(left, right)| (left.add_to(types), right.add_to(types))).collect()
}

/// The image of each variable, or the failure's name and its two types.
fn solve(
    unifier: &dyn Unifier,
    problem: &Problem,
    variables: usize,
) -> Result<Vec<Tree>, (&'static str, Tree, Tree)> {
    let mut types = arena(variables);
    let equations = add(problem, &mut types);
    match unifier.unify(&mut types, &equations, Options::default()).result {
        Ok(solution) => {
            let ids: Vec<_> =
                (0..variables).map(|it| solution.apply(&mut types, TypeId::new(it))).collect();
            Ok(ids.into_iter().map(|id| Tree::read(&types, id)).collect())
        }
        Err(failure @ (Failure::Clash(s, t) | Failure::Occurs(s, t))) => {
            Err((failure.as_str(), Tree::read(&types, s), Tree::read(&types, t)))
        }
        Err(other) => panic!("{other}"),
    }
}

fn under(images: &[Tree], tree: &Tree) -> Tree {
    tree.substitute(&|index| images[index].clone())
}

/// A problem that is solvable by construction, with one of its unifiers.
#[derive(Clone, Debug)]
struct Planted {
    problem: Problem,
    unifier: Vec<Tree>,
}

impl Planted {
    /// The tree with some subterms replaced by variables that the unifier maps back to them.
    fn generalise(&mut self, tree: &Tree, source: &mut Gen) -> Tree {
        match tree {
            _ if u8::arbitrary(source) % 4 == 0 => {
                let known = self.unifier.iter().rposition(|image| image == tree);
                Tree::Variable(known.filter(|_| u8::arbitrary(source) % 4 > 0).unwrap_or_else(
                    || {
                        self.unifier.push(tree.clone());
                        self.unifier.len() - 1
                    },
                ))
            }
            Tree::Apply(f, x) => self.generalise(f, source).apply(self.generalise(x, source)),
            _ => tree.clone(),
        }
    }
}

impl Arbitrary for Planted {
    fn arbitrary(source: &mut Gen) -> Planted {
        let unifier = (0..VARIABLES).map(Tree::Variable).collect();
        let mut planted = Planted { problem: Vec::new(), unifier };
        for tree in <[Tree; 3]>::arbitrary(source) {
            let equation = (planted.generalise(&tree, source), planted.generalise(&tree, source));
            planted.problem.push(equation);
        }
        planted
    }
}

fn is_idempotent_unifier(images: &[Tree], problem: &Problem) -> bool {
    problem.iter().all(|(left, right)| under(images, left) == under(images, right))
        && images.iter().all(|image| under(images, image) == *image)
}

/// Also those that only a lecture's notation chooses.
fn unifiers() -> impl Iterator<Item = &'static dyn Unifier> {
    UNIFIERS.iter().copied().chain([&Composing as &dyn Unifier, &RulesFromTheRight])
}

#[test]
fn a_result_unifies_and_is_idempotent() {
    fn property(problem: Problem) -> TestResult {
        let results = unifiers().filter_map(|it| solve(it, &problem, VARIABLES).ok());
        let results: Vec<_> = results.collect();
        if problem.is_empty() || results.is_empty() {
            return TestResult::discard();
        }
        TestResult::from_bool(results.iter().all(|images| is_idempotent_unifier(images, &problem)))
    }
    check(property as fn(Problem) -> TestResult);
}

/// An idempotent `σ` is more general than `θ` exactly if `θ ∘ σ = θ`.
#[test]
fn a_solvable_problem_gets_a_unifier_more_general_than_any_other() {
    fn property(Planted { problem, unifier: theta }: Planted) -> bool {
        unifiers().all(|unifier| {
            solve(unifier, &problem, theta.len()).is_ok_and(|sigma| {
                is_idempotent_unifier(&sigma, &problem)
                    && sigma.iter().map(|image| under(&theta, image)).eq(theta.iter().cloned())
            })
        })
    }
    check(property as fn(Planted) -> bool);
}

#[test]
fn the_triangular_form_unfolds_to_the_unifier() {
    fn property(Planted { problem, unifier }: Planted) -> bool {
        let mut types = arena(unifier.len());
        let equations = add(&problem, &mut types);
        let solution = Rules.unify(&mut types, &equations, Options::default()).result.unwrap();
        let triangular = solution.triangular(&mut types);
        solution.bindings().iter().all(|&(variable, ty)| {
            let unfolded = unifier.iter().fold(variable, |it, _| triangular.apply(&mut types, it));
            Tree::read(&types, unfolded) == Tree::read(&types, ty)
        })
    }
    check(property as fn(Planted) -> bool);
}

#[test]
fn all_agree_up_to_renaming() {
    fn property(problem: Problem) -> bool {
        let all =
            |images: Vec<Tree>| images.into_iter().fold(Tree::Constant(Name::INT), Tree::apply);
        let answer = |it| solve(it, &problem, VARIABLES).ok().map(|images| all(images).scheme());
        unifiers().all(|unifier| answer(unifier) == answer(&Rules))
    }
    check(property as fn(Problem) -> bool);
}

#[test]
fn a_failure_shows_types_that_cannot_be_equal() {
    fn differ_at_the_head(left: &Tree, right: &Tree) -> bool {
        match (left, right) {
            (Tree::Apply(f, _), Tree::Apply(g, _)) => differ_at_the_head(f, g),
            (Tree::Variable(_), _) | (_, Tree::Variable(_)) => false,
            _ => left != right,
        }
    }
    fn contains(tree: &Tree, part: &Tree) -> bool {
        let Tree::Apply(left, right) = tree else { return false };
        [left, right].into_iter().any(|child| **child == *part || contains(child, part))
    }
    fn property(problem: Problem) -> bool {
        unifiers().all(|unifier| match solve(unifier, &problem, VARIABLES) {
            Ok(_) => true,
            Err(("clash", left, right)) => differ_at_the_head(&left, &right),
            Err((_, left, right)) => matches!(left, Tree::Variable(_)) && contains(&right, &left),
        })
    }
    check(property as fn(Problem) -> bool);
}
