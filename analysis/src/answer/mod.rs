//! Judges a student's answer: a type against the principal one, or a substitution against equations.
//!
//! Each judgement says why in terms of the answer's own parts, so it can be told without the
//! solution.

mod types;
mod unifiers;

pub use types::{Fault, Part, Place, TypeFinding, judge_type};
pub use unifiers::{UnifierFinding, judge_unifier, resolve};

/// How good an answer is. The worst of several is their maximum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Grade {
    /// It is the principal type or a most general unifier, or rightly says that there is none.
    Principal,
    /// It is a proper instance of that.
    LessGeneral,
    /// A limit was reached before the solution was found.
    Unknown,
    /// It is no type of the definition, or no unifier of the equations.
    Wrong,
    /// It cannot be read, or has two readings that differ in their grade.
    Unreadable,
}

impl Grade {
    /// Its name in output.
    pub fn as_str(self) -> &'static str {
        match self {
            Grade::Principal => "principal",
            Grade::LessGeneral => "less-general",
            Grade::Unknown => "unknown",
            Grade::Wrong => "wrong",
            Grade::Unreadable => "unreadable",
        }
    }
}
