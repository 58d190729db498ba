//! Which signatures Milner typing needs.
//!
//! Every answer here is tried, not guessed: the program is typed with and without the signature.
//! [`survey`] judges the signatures that a program has, and [`advise`] finds those that it lacks.

mod advice;
mod generality;
mod groups;
mod reach;
mod spelling;
mod survey;
mod trial;

pub use advice::{Advice, Obstacle, advise, advise_for_source};
pub use survey::{Finding, Need, survey};
