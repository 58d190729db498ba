//! Small-step call-by-name reduction of the core language.
//!
//! The evaluator does not ask whether a program is typed. It finds the lectures' dynamic type
//! errors as they happen, which is what type safety can then be tested against. Parse with
//! `link_prelude`, or only the prelude's primitives have values.

mod compare;
mod evaluation;
mod layout;
mod matching;
mod outcome;
mod primitive;
mod reduce;
mod shape;
mod show;
mod shows;
mod state;
mod term;
mod translate;

pub use evaluation::{Depth, Evaluation, Limits};
pub use outcome::{Limit, Outcome, Rule, RuntimeError, TypeError};
pub use state::State;

use crate::{ExpressionId, Program};

/// Reduces an expression whose only free variables are the program's top-level names.
///
/// ```
/// use typebench_language::eval::{Depth, Limits, Outcome, evaluate};
/// use typebench_language::syntax::parse_haskell;
///
/// let program = parse_haskell("twice f x = f (f x)\nit = twice (1 :) []").unwrap();
/// let it = program.definition("it").unwrap().body;
/// let outcome = evaluate(&program, it, Depth::Full, Limits::default());
/// assert_eq!(outcome, Outcome::Value("[1,1]".to_owned()));
/// ```
pub fn evaluate(
    program: &Program,
    expression: ExpressionId,
    depth: Depth,
    limits: Limits,
) -> Outcome {
    Evaluation::new(program, expression, depth, limits).run()
}
