//! Tests of advice, classes, expectations, generators, hunting, signatures and tables.

mod advice;
mod classes;
mod drafts;
mod expectations;
mod generators;
mod hunting;
mod sharing;
mod signatures;
mod tables;
