//! Checks verdicts against the declarative rules. This is what a sceptic has to read.
//!
//! It depends on `typebench-language` and on nothing else, so it cannot call an algorithm. There is
//! one module for each kind of certificate. Each says in its own types what it must be shown, and
//! has one function `check`.
//!
//! | module | shows |
//! |---|---|
//! | [`typing`] | that a program has the reported types |
//! | [`refutation`] | that it has no Milner-Mycroft type |

mod flaw;
pub mod refutation;
pub mod typing;

pub use flaw::{Flaw, FlawKind};
