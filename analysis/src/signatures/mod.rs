//! Which signatures Milner typing needs.
//!
//! Every answer here is tried, not guessed: the program is typed with and without the signature.
//! [`survey`] judges the signatures that a program has, and [`advise`] finds those that it lacks.
//! [`recursion`] tells what the two systems make of each recursive group.

mod advice;
mod contexts;
mod excerpt;
mod generality;
mod groups;
mod idle;
mod probe;
mod reach;
mod recursion;
mod run;
mod shortcuts;
mod sites;
mod slice;
mod spelling;
mod survey;
mod synonyms;
mod trial;

pub use advice::{Advice, Obstacle, advise, advise_for_source};
pub use recursion::{Recursion, RecursiveGroup, recursion, recursion_with};
pub use shortcuts::Tuning;
pub use survey::{Finding, Need, survey, survey_with};
