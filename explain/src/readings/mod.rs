//! The notes that name another way to read a text, where that would change the answer.
//!
//! `haskell2010` keeps the class-free reading from passing for Haskell, `syntaxes` notices text of
//! another language, and `notations` that of a lecture.

pub mod haskell2010;
mod notations;
pub mod syntaxes;

use typebench_algorithms::{Algorithm, Outcome};

pub use notations::{capital_letter, capital_note, note, of_equations, refusal, refused_program};

use crate::{Message, Question};

/// The notes on a program for which `algorithm` had this `outcome`, as one message.
pub fn of_program(
    question: &Question<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
) -> Option<Message> {
    let notes = [haskell2010::note, notations::of_program];
    let notes = notes.into_iter().filter_map(|note| note(question, algorithm, outcome));
    notes.reduce(|first, second| first.and(&second))
}
