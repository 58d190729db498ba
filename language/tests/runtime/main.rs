//! The program printer and the evaluator.

mod evaluating;
mod laziness;
mod printing;
mod random;
mod stepping;
