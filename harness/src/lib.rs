//! Compares, checks, generates, enumerates and shrinks programs.
//!
//! Everything here reaches the algorithms through [`Algorithm`](typebench_algorithms::Algorithm), so
//! it works as well on one from another crate.

pub mod census;
pub mod compare;
pub mod corpus;
pub mod diagnose;
pub mod edit;
pub mod explain;
pub mod generate;
pub mod hunt;
pub mod sample;
pub mod shrink;
pub mod signatures;
pub mod slides;
pub mod table;
pub mod verify;
pub mod workloads;
