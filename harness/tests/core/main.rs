//! Tests of advice, classes, expectations, generators, hunting, signatures and the lectures' examples.

mod advice;
mod classes;
mod drafts;
mod expectations;
mod generators;
mod hunting;
mod sharing;
mod signatures;
mod slides;
