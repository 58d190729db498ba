//! Record types. Each set of labels is a type constructor of its own, such as `{a,b}`, which takes
//! the types of the fields. That of the labels 1 to n is the tuple's.

use std::borrow::Borrow;

use crate::Name;

const SCOPE: &str = "sml record";

/// The constructor for these labels, which must differ from each other.
pub(super) fn name<'a>(labels: impl IntoIterator<Item = &'a str>) -> Name {
    let mut labels: Vec<_> = labels.into_iter().collect();
    if are_positions(&labels) {
        return tuple(labels.len());
    }
    labels.sort_unstable();
    with_labels(&labels)
}

/// The constructor for the labels 1 to `arity`. Beyond the core's tuples it is a record's.
pub(super) fn tuple(arity: usize) -> Name {
    Name::tuple(arity).unwrap_or_else(|| with_labels(&positions(arity)))
}

/// Whether these labels, which differ from each other, are 1 to n in some order.
pub(super) fn are_positions(labels: &[impl Borrow<str>]) -> bool {
    labels.iter().all(|label| label.borrow().parse().is_ok_and(|it: usize| it <= labels.len()))
}

fn positions(arity: usize) -> Vec<String> {
    (1..=arity).map(|position| position.to_string()).collect()
}

fn with_labels(labels: &[impl Borrow<str>]) -> Name {
    Name::declared_in(SCOPE, &format!("{{{}}}", labels.join(",")))
}

/// The labels of a record's or a tuple's constructor, in the order of its arguments.
pub(super) fn labels(name: Name) -> Option<Vec<String>> {
    if let Some(arity) = name.tuple_arity() {
        return Some(positions(arity));
    }
    let labels = (name.scope() == Some(SCOPE)).then(|| name.as_str().trim_matches(['{', '}']))?;
    Some(labels.split(',').map(str::to_owned).collect())
}

/// For each argument of the constructor `name`, the field with its label, if there is one.
pub(super) fn arranged<T: Copy>(name: Name, fields: &[(&str, T)]) -> Vec<Option<T>> {
    let fields: rustc_hash::FxHashMap<_, _> = fields.iter().copied().collect();
    labels(name).iter().flatten().map(|label| fields.get(label.as_str()).copied()).collect()
}
