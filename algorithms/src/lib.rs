//! Type-inference algorithms behind one trait.
//!
//! ```
//! use typebench_algorithms::{Iterative, Algorithm, Milner, Options, Problem, Verdict};
//! use typebench_language::syntax::parse_haskell;
//!
//! let program = parse_haskell("g x = 1 : g (g 'c')")?;
//! let problem = Problem::new(&program, &Options::default());
//! assert_eq!(Milner.infer(&problem).verdict, Verdict::Untypable);
//!
//! let outcome = Iterative.infer(&problem);
//! assert_eq!(outcome.types().next().unwrap().1.to_string(), "a -> [Int]");
//! assert_eq!(outcome.iterations, 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algorithm;
mod contexts;
mod dependencies;
mod error;
mod inference;
mod observer;
mod options;
mod outcome;
mod problem;
mod session;
mod solver;
pub mod unify;

pub use algorithm::{Algorithm, Method, System};
pub use contexts::Unsolved;
pub use dependencies::{Group, GroupKind};
pub use error::{Conflict, Reason, Role, Side, TypeError};
pub use inference::{
    ALGORITHMS, Constraints, Inductive, Iterative, J, M, Milner, MilnerStep, RankN, SemiUnify, W,
    algorithm, relate,
};
pub use observer::{Certificate, ContextRound, Event, Observer, Round, SizeStep, Trace};
pub use options::{Limit, Options};
pub use outcome::{Context, Definition, Outcome, Status, Undecided, Verdict, Work};
pub use problem::Problem;
pub use session::Disproof;

/// The parts from which the built-in algorithms are made, for writing another.
pub mod toolkit {
    pub use crate::session::{Session, Site, Stop};
    pub use crate::solver::{Graph, Inequalities, Polytype, Scope, Substitution};
}
