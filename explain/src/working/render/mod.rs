//! Writes a document in each format.

mod dot;
mod html;
mod latex;
mod picture;
mod proof;
mod text;

pub use dot::dot;
pub use html::html;
pub use latex::latex;
pub use text::text;
