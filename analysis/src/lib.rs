//! What several runs tell of one program. Nothing here does I/O or lays out text.
//!
//! | module | answers |
//! |---|---|
//! | [`compare`] | how the two type systems treat it |
//! | [`signatures`] | which signatures Milner typing needs for it |
//! | [`diagnose`] | where its mistake most likely is |
//! | [`answer`] | whether a student's type or unifier is the principal one |
//! | [`names`] | which names its text defines and uses |

pub mod answer;
pub mod compare;
pub mod diagnose;
pub mod names;
pub mod signatures;
