//! Finds the types that lowering needs: the record of each `#label`, and the operand of each `+`.
//!
//! It gives no verdict, and goes on after a clash, which an algorithm then finds. The program is
//! typed twice, with recursion that is looser than in any system and then as tight as Milner's.
//!
//! | found | with | why every system agrees |
//! |---|---|---|
//! | a record, an operand, a type without variables | loose recursion | every typing is an instance of this one |
//! | the operand `int`, or none | tight recursion, and no clash so far | a more general typing has `int` too, or defaults to it |
//! | any other record | tight recursion | no other shape is offered to a more general typing |

mod graph;
mod walk;

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::{SmlError, refuse, unsupported};
use super::lower::Lowered;
use crate::syntax::error::Fallible;
use crate::{Name, Span};
use walk::Recursion;

/// The type constructor that the operand of an overloaded operator starts with, and its arity.
pub(super) type Operand = (Name, usize);

/// The answers, by the places of their sites.
#[derive(Default)]
pub(super) struct Forecast {
    records: FxHashMap<Span, Name>,
    operands: FxHashMap<Span, Operand>,
    ground: FxHashSet<Span>,
    /// The first data type that leaves its `let`.
    escape: Option<(Span, Name)>,
}

pub(super) fn of(lowered: &Lowered) -> Fallible<Forecast> {
    let mut forecast = Forecast::default();
    walk::run(lowered, Recursion::Loose, &mut forecast);
    walk::run(lowered, Recursion::Tight, &mut forecast);
    match forecast.escape {
        Some((span, name)) => refuse(SmlError::EscapingType(name.to_string()), span),
        None => Ok(forecast),
    }
}

impl Forecast {
    pub fn record(&self, span: Span) -> Fallible<Name> {
        const OPEN: &str = "a flexible record whose other fields are not found; annotate its type";
        self.records.get(&span).map_or_else(|| unsupported(OPEN, span), |&name| Ok(name))
    }

    pub fn operand(&self, span: Span) -> Option<Operand> {
        self.operands.get(&span).copied()
    }

    pub fn is_ground(&self, span: Span) -> bool {
        self.ground.contains(&span)
    }
}
