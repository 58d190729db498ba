//! Record types. Each set of labels is a type constructor of its own, such as `{a,b}`, which takes
//! the types of the fields. That of the labels 1 to n is the tuple's.

use crate::Name;

const SCOPE: &str = "sml record";

/// The constructor for these labels, which must differ from each other.
pub(super) fn name<'a>(labels: impl IntoIterator<Item = &'a str>) -> Name {
    let mut labels: Vec<_> = labels.into_iter().collect();
    let is_position = |label: &&str| label.parse().is_ok_and(|it: usize| it <= labels.len());
    Name::tuple(labels.len()).filter(|_| labels.iter().all(is_position)).unwrap_or_else(|| {
        labels.sort_unstable();
        Name::declared_in(SCOPE, &format!("{{{}}}", labels.join(",")))
    })
}

/// The labels of a record's or a tuple's constructor, in the order of its arguments.
pub(super) fn labels(name: Name) -> Option<Vec<String>> {
    if let Some(arity) = name.tuple_arity() {
        return Some((1..=arity).map(|position| position.to_string()).collect());
    }
    let labels = (name.scope() == Some(SCOPE)).then(|| name.as_str().trim_matches(['{', '}']))?;
    Some(labels.split(',').map(str::to_owned).collect())
}

/// For each argument of the constructor `name`, the field with its label, if there is one.
pub(super) fn arranged<T: Copy>(name: Name, fields: &[(&str, T)]) -> Vec<Option<T>> {
    let fields: rustc_hash::FxHashMap<_, _> = fields.iter().copied().collect();
    labels(name).iter().flatten().map(|label| fields.get(label.as_str()).copied()).collect()
}
