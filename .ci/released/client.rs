//! A client of the whole API of commit 222c78c. It is compiled by `.ci/api`, and never run.
//!
//! It was listed mechanically from rustdoc's index of that commit. It calls each function with its
//! exact types, names each field and variant, matches exhaustively where that was allowed, asks for
//! each type's traits (not those of serde), and implements each trait from outside. If it does not
//! compile, mend the library and not the client.

#![allow(dead_code)]

mod algorithms_root;
mod algorithms_toolkit;
mod algorithms_unify;
mod data_root;
mod experiments_root;
mod harness_census;
mod harness_compare;
mod harness_corpus;
mod harness_edit;
mod harness_explain;
mod harness_generate;
mod harness_hunt;
mod harness_sample;
mod harness_shrink;
mod harness_signatures;
mod harness_slides;
mod harness_table;
mod harness_verify;
mod harness_workloads;
mod language_eval;
mod language_print;
mod language_root;
mod language_syntax;
