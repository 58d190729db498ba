//! `infer`, `compare`, `random` and `hunt`, run as a user runs them.

mod answers;
mod compare;
mod infer;
mod readings;
mod search;
mod usage;

#[path = "../process/mod.rs"]
mod process;
