//! A type's normal form and rank, and how it relates to another.

use serde_json::{Value, json};
use typebench_algorithms::relate;
use typebench_language::syntax::{Source, parse_type};
use typebench_language::{Relation, Scheme};

use crate::Message;
use crate::messages::syntax_error;

/// What `typebench type` prints.
///
/// ```
/// use typebench_explain::TypeFacts;
/// use typebench_language::syntax::Source;
///
/// let (first, other) = (Source::new("<type>", "b -> b"), Source::new("<other>", "Int -> Int"));
/// assert_eq!(TypeFacts::new(&first, Some(&other), false)?.json()["relation"], "more-general");
/// # Ok::<(), typebench_explain::Message>(())
/// ```
#[derive(Clone, Debug)]
pub struct TypeFacts {
    first: Scheme,
    /// The second type, and the first one's relation to it unless that reached its limit.
    other: Option<(Scheme, Option<Relation>)>,
}

impl TypeFacts {
    /// Reads one type or two. With `rigid`, variables that no `forall` binds are constants.
    pub fn new(first: &Source, other: Option<&Source>, rigid: bool) -> Result<TypeFacts, Message> {
        let read = |source: &Source| {
            parse_type(source.text(), rigid).map_err(|error| syntax_error(source, &[], &error))
        };
        let (first, other) = (read(first)?, other.map(read).transpose()?);
        let other = other.map(|other| {
            let relation = relate(&first, &other);
            (other, relation)
        });
        Ok(TypeFacts { first, other })
    }

    /// Whether two types were compared, and that reached its limit.
    pub fn is_undecided(&self) -> bool {
        matches!(self.other, Some((_, None)))
    }

    /// A line for each type, and one for their relation.
    pub fn text(&self) -> String {
        let line = |scheme: &Scheme| format!("{scheme}  -- rank {}\n", scheme.rank());
        let Some((other, relation)) = &self.other else { return line(&self.first) };
        let (name, sentence) = in_words(*relation);
        format!("{}{}{name}: {sentence}\n", line(&self.first), line(other))
    }

    /// The same as one object.
    pub fn json(&self) -> Value {
        let describe = |it: &Scheme| json!({"type": it.to_string(), "rank": it.rank()});
        let mut object = describe(&self.first);
        if let Some((other, relation)) = &self.other {
            (object["relation"], object["other"]) = (in_words(*relation).0.into(), describe(other));
        }
        object
    }
}

/// The relation's name, and what it means.
fn in_words(relation: Option<Relation>) -> (&'static str, &'static str) {
    let Some(relation) = relation else { return ("unknown", "the comparison reached its limit") };
    let sentence = match relation {
        Relation::Equal => "each is an instance of the other",
        Relation::MoreGeneral => "the second is an instance of the first",
        Relation::LessGeneral => "the first is an instance of the second",
        Relation::Incomparable => "neither is an instance of the other",
    };
    (relation.as_str(), sentence)
}
