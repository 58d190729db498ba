//! Tests that need no algorithm. Those that forge an algorithm's certificate are in `harness`.

mod groups;
mod refutations;
mod trusted;
