//! Types as graphs of shared nodes, and schemes as their canonical form.

mod arena;
mod canonical;
mod context;
mod name;
mod prenex;
mod print;
mod scheme;

pub use arena::{Node, TypeId, TypeView, Types};
pub use canonical::Canonicaliser;
pub use context::ClassContext;
pub use name::Name;
pub use print::{Printer, variable_name};
pub use scheme::{Relation, Scheme};
