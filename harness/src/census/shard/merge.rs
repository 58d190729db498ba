//! Adds up shards, if they are exactly those of one census.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::{Part, Shard};
use crate::census::tally::Tally;
use crate::census::{Row, plain};

/// One reason why some shards are not a whole census. The names are those given to [`merge`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MergeError {
    /// No shard was given.
    #[error("there are no shards to merge")]
    Empty,
    /// A shard belongs to another census than most do.
    #[error("{name}: mismatched shard: it is of ({found}), but {other} is of ({expected})")]
    Mismatched {
        /// The odd shard.
        name: String,
        /// Its [origin](Shard::origin).
        found: String,
        /// One of the majority.
        other: String,
        /// The majority's origin.
        expected: String,
    },
    /// A part was given twice.
    #[error("{name}: shard {part} is repeated: {other} holds it too")]
    Repeated {
        /// The later shard.
        name: String,
        /// The part.
        part: Part,
        /// The earlier shard.
        other: String,
    },
    /// A part was not given.
    #[error("{name}: shard {part} is missing")]
    Missing {
        /// The [usual name](crate::census::Census::file_name) of its file.
        name: String,
        /// The part.
        part: Part,
    },
}

/// The rows of the census that these named shards make up, in any order, or all that is wrong.
///
/// Programs that a shard leaves `open` go to `inductive`, which an earlier release did not have.
pub fn merge(shards: &[(String, Shard)]) -> Result<Vec<Row>, Vec<MergeError>> {
    let mut by_origin = BTreeMap::<_, Vec<_>>::new();
    shards.iter().for_each(|named| by_origin.entry(named.1.origin()).or_default().push(named));
    let largest = by_origin.iter().rev().max_by_key(|(_, members)| members.len());
    let (expected, members) = largest.ok_or_else(|| vec![MergeError::Empty])?;
    let (model_name, Shard { census, method, part: Part { count, .. }, .. }) = members[0];

    let mut errors = Vec::new();
    for (name, shard) in shards.iter().filter(|(_, shard)| shard.origin() != *expected) {
        let (name, other, expected) = (name.clone(), model_name.clone(), expected.clone());
        errors.push(MergeError::Mismatched { name, found: shard.origin(), other, expected });
    }
    let mut holders = BTreeMap::new();
    for (name, Shard { part, .. }) in members {
        if let Some(other) = holders.insert(part.index, name) {
            let (name, other) = (name.clone(), other.clone());
            errors.push(MergeError::Repeated { name, part: *part, other });
        }
    }
    for index in (1..=*count).filter(|index| !holders.contains_key(index)) {
        let part = Part { index, count: *count };
        errors.push(MergeError::Missing { name: census.file_name(part), part });
    }
    if !errors.is_empty() {
        return Err(errors);
    }
    let row = |(position, size)| {
        let judge = |rank| plain::last_resort(&census.family.grammar().program(size, rank));
        let tallies = members.par_iter().map(|(_, shard)| {
            let tally: &Tally = &shard.tallies[position];
            // Under any other method, `open` is one algorithm's own answer.
            if ["fast", "plain"].contains(&method.as_str()) {
                tally.reconsidered(judge)
            } else {
                tally.clone()
            }
        });
        census.row(size, tallies.reduce(Tally::default, |sum, tally| sum.and(&tally)))
    };
    Ok(census.sizes.clone().enumerate().map(row).collect())
}
