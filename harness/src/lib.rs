//! Holds algorithms to account on many programs: curated, generated, enumerated and hunted for.
//!
//! Everything here reaches the algorithms through [`Algorithm`](typebench_algorithms::Algorithm), so
//! it works as well on one from another crate.
//!
//! | to | use |
//! |---|---|
//! | run algorithms side by side | [`Comparison`] |
//! | check one against the laws | [`verify`] |
//! | have Coq confirm a verdict | [`prove`] |
//! | get programs | [`corpus`], [`slides`], [`Generator`], [`Workload`] |
//! | sum up random programs | [`sample`] |
//! | measure real code | [`survey`] |
//! | classify all small programs | [`census`] |
//! | find a small example | [`Hunt`], [`shrink()`] |
//! | make an exercise sheet | [`exercises`] |
//! | print what these give | [`report`] |

pub mod census;
pub mod corpus;
pub mod exercises;
pub mod prove;
pub mod report;
pub mod sample;
pub mod slides;
pub mod survey;
pub mod verify;

#[doc(inline)]
pub use compare::{Class, Comparison};
#[doc(inline)]
pub use edit::shuffle;
#[doc(inline)]
pub use generate::{Generator, LARGEST_SIZE};
#[doc(inline)]
pub use hunt::{Call, Hunt, Want, useful_call};
#[doc(inline)]
pub use shrink::shrink;
#[doc(inline)]
pub use workloads::Workload;

// Released paths. What they hold is documented above, or in the crate that it comes from.
#[doc(hidden)]
pub mod edit;
#[doc(hidden)]
pub mod generate;
#[doc(hidden)]
pub mod hunt;
#[doc(hidden)]
pub mod shrink;
#[doc(hidden)]
pub mod workloads;

#[doc(hidden)]
pub use typebench_analysis::{compare, signatures};
#[doc(hidden)]
pub use typebench_explain::{table, working as explain};
