//! Four ways to solve equations between types, behind one trait.
//!
//! All four find the same most general unifier up to renaming, or all fail. Where a problem has
//! both a clash and a cycle they may report different ones. Only [`Node::Variable`]s are solved
//! for; a rigid variable or a quantified type equals only itself. A [`SemiUnifier`] solves
//! inequalities as well.
//!
//! [`Node::Variable`]: typebench_language::Node::Variable

mod composing;
mod egraph;
mod graph;
mod inequalities;
mod quotient;
mod robinson;
mod rules;
mod run;
mod substitution;
mod terms;

use typebench_language::{TypeId, Types};

pub use composing::Composing;
pub use egraph::EGraph;
pub use graph::Graph;
pub use inequalities::{Answer, SemiUnification, SemiUnifier};
pub use robinson::Robinson;
pub use rules::{Rules, RulesFromTheRight};
pub use run::{Failure, Options, Run, Step, Unification};
pub use substitution::Substitution;

/// Two types that are to be made equal.
pub type Equation = (TypeId, TypeId);

/// Every built-in unifier.
pub const UNIFIERS: &[&dyn Unifier] = &[&Rules, &Robinson, &Graph, &EGraph];

/// The built-in unifier called `name`.
pub fn unifier(name: &str) -> Option<&'static dyn Unifier> {
    UNIFIERS.iter().copied().find(|unifier| unifier.name() == name)
}

/// An algorithm that finds most general unifiers.
///
/// ```
/// use typebench_algorithms::unify::{Graph, Options, Unifier};
/// use typebench_language::{Name, Printer, Types};
///
/// let mut types = Types::new();
/// let (a, int) = (types.variable(), types.construct(Name::INT, &[]));
/// let equation = (types.arrow(a, int), types.arrow(int, a));
/// let solution = Graph.unify(&mut types, &[equation], Options::default()).result.unwrap();
/// assert_eq!(Printer::new(&types).print(solution.get(a).unwrap()), "Int");
/// ```
pub trait Unifier: Sync {
    /// Its name on the command line.
    fn name(&self) -> &'static str;

    /// What it does, in one line.
    fn summary(&self) -> &'static str;

    /// Finds an idempotent most general unifier, and tells `run` of its work and its steps. The
    /// types of the result and of the steps are added to `types`.
    fn solve(
        &self,
        types: &mut Types,
        equations: &[Equation],
        run: &mut Run,
    ) -> Result<Substitution, Failure>;

    /// Runs [`Unifier::solve`], and gives its result with its cost and its trace.
    fn unify(&self, types: &mut Types, equations: &[Equation], options: Options) -> Unification {
        let mut run = Run::new(options);
        let result = self.solve(types, equations, &mut run);
        run.finish(result)
    }
}
