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
//! | the operand `int`, for one that is offered only wrong types | a third walk, with iterated recursion | there is no typing, whatever is chosen |
//!
//! A wrong type is never taken for an operand or a record. So a correct function keeps a type of its
//! own, and an algorithm finds the clash at the wrong call.

mod answers;
mod bounds;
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
    /// For a site that is offered a wrong type, a record that suits the code around it.
    stand_ins: FxHashMap<Span, Name>,
    /// The records that were still being looked for when a walk reached its limit, and that limit.
    unfinished: FxHashMap<Span, usize>,
    operands: FxHashMap<Span, Operand>,
    has_wrong_operand: bool,
    ground: FxHashSet<Span>,
    /// The declaration of a data type that leaves its `let`, but gets into no declared name's type.
    pub tolerated_escape: Option<Span>,
}

pub(super) fn of(lowered: &Lowered) -> Forecast {
    let mut forecast = Forecast::default();
    walk::run(lowered, Recursion::Loose, &mut forecast);
    walk::run(lowered, Recursion::Tight, &mut forecast);
    if forecast.has_wrong_operand {
        walk::run(lowered, Recursion::Iterated, &mut forecast);
    }
    forecast
}

impl Forecast {
    pub fn record(&self, span: Span) -> Fallible<Name> {
        const OPEN: &str = "a flexible record whose other fields are not found; annotate its type";
        let (record, stand_in) = (self.records.get(&span), self.stand_ins.get(&span));
        match (record, self.unfinished.get(&span), stand_in) {
            (Some(&name), ..) | (_, None, Some(&name)) => Ok(name),
            (_, Some(&steps), _) => refuse(SmlError::RecordLimit(steps), span),
            _ => unsupported(OPEN, span),
        }
    }

    pub fn operand(&self, span: Span) -> Option<Operand> {
        self.operands.get(&span).copied()
    }

    pub fn is_ground(&self, span: Span) -> bool {
        self.ground.contains(&span)
    }
}
