//! One suite for every unifier, and the properties of type schemes.

mod examples;
mod inequalities;
mod properties;
mod schemes;
mod traces;
mod tree;
