//! Checks that a program has no Milner-Mycroft type. It searches for nothing.
//!
//! The program is [reduced](InequalitySystem::of_program) to equations and inequalities, and a
//! [`Refutation`] says why those have no solution. Checking one takes unification and matching.
//!
//! ```
//! use typebench_checker::refutation::{Argument, Budget, Link, Reading, Refutation, Turn, check};
//! use typebench_language::syntax::parse_haskell;
//!
//! // The use of `f` is an instance of the type of `f`, which contains it.
//! let argument = Argument::Cycle(vec![Link { instance: 0, path: vec![Turn::Function] }]);
//! let refutation = Refutation { rounds: vec![], inequalities: vec![0], argument };
//! let is_refuted = |text| {
//!     let (program, budget) = (parse_haskell(text).unwrap(), Budget::new(1000, 1000));
//!     check(&program, Reading::default(), &[0], &refutation, &budget).is_ok()
//! };
//! assert!(is_refuted("f x = f"));
//! assert!(!is_refuted("f x = f x"));
//! ```

mod argument;
mod clause;
mod induction;
mod reduction;
mod system;
mod unifier;

use typebench_language::Program;

pub use argument::{Argument, Link, Objection, Refutation};
pub use clause::{Clause, Turn, components, tuple};
pub use induction::{Induction, Pass, Treatment};
pub use reduction::Reading;
pub use system::{Consequences, Inequality, InequalitySystem, Subject};
pub(crate) use unifier::Unifier;
pub use unifier::{Budget, Halt};

/// Checks that the top-level definitions at these positions have no Milner-Mycroft types, whatever
/// those of the others are.
pub fn check(
    program: &Program,
    reading: Reading,
    definitions: &[usize],
    refutation: &Refutation,
    budget: &Budget,
) -> Result<(), Objection> {
    refutation.check(&InequalitySystem::of_program(program, reading, definitions, budget)?, budget)
}
