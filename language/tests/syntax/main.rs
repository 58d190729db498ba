//! The syntaxes, from bytes to the core.

mod bare;
mod cases;
mod errors;
mod files;
mod limits;
mod lowering;
mod ml;
mod mutations;
mod pasted;
mod readings;
mod types;
mod values;
