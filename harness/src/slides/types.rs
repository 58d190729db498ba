//! A question about types, with its answer.

use serde::Deserialize;
use typebench_algorithms::relate;
use typebench_language::Relation;
use typebench_language::syntax::{SyntaxError, parse_type_in};

use crate::corpus::Check;

/// A type and its rank, or two types and their relation.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct TypeCase {
    /// The lecture and the example's name.
    pub id: String,
    /// What it shows, in a sentence.
    pub point: String,
    /// The type.
    #[serde(rename = "type")]
    pub first: String,
    /// The type that it is compared with.
    pub other: Option<String>,
    /// Whether the variables that no `forall` binds are constants.
    #[serde(default)]
    pub rigid: bool,
    /// The first type's rank.
    pub rank: Option<usize>,
    /// The name of the relation.
    pub relation: Option<String>,
}

impl TypeCase {
    pub(super) fn check(&self) -> Result<Vec<Check>, SyntaxError> {
        let read = |text: &String| parse_type_in(text, self.rigid, super::lecture_of(&self.id));
        let (first, other) = (read(&self.first)?, self.other.as_ref().map(read).transpose()?);
        let relation = other.and_then(|it| relate(&first, &it)).map_or("unknown", Relation::as_str);
        let rank = self.rank.map(|rank| Check::new("rank", rank, first.rank()));
        let relation = self.relation.as_ref().map(|it| Check::new("relation", it, relation));
        Ok(rank.into_iter().chain(relation).collect())
    }
}
