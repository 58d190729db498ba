//! Words the reason for a type's grade.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use typebench_algorithms::relate;
use typebench_analysis::answer::{Fault, Part, Place};
use typebench_language::{Node, Relation, Scheme, TypeId, TypeView, Types};

use super::answer::Excerpt;
use super::{Finding, Grade, Print, short};
use crate::Message;

pub const NOT_INFERRED: &str =
    "a higher rank is not inferred; make this the signature, and run `infer -a rank-n`";

pub fn is_principal() -> Finding {
    Finding::new(Grade::Principal, "every other type of the definition is an instance of it")
}

/// No algorithm infers a higher rank, so such a type can only be compared with a signature.
pub fn of_higher_rank(
    principal: &Scheme,
    answer: &Scheme,
    text: Excerpt<'_>,
) -> Result<Finding, Message> {
    let has_context = principal.context().or(answer.context()).is_some();
    let relation = match principal.types() == answer.types() {
        true => Some(principal.relation(answer)),
        false if principal.is_higher_rank() && !has_context => relate(principal, answer),
        false => return Err(text.error(NOT_INFERRED)),
    };
    Ok(match relation {
        Some(Relation::Equal) => is_principal(),
        Some(Relation::MoreGeneral) => {
            Finding::new(Grade::LessGeneral, "correct, but the definition is more polymorphic")
        }
        Some(_) => {
            Finding::wrong("rank", "the definition is not at least as polymorphic", Vec::new())
        }
        None => Finding::new(Grade::Unknown, "the comparison reached its limit"),
    })
}

pub fn qualified(printer: &mut Print<'_>, predicates: &[TypeId], root: TypeId) -> String {
    let body = short(printer, root);
    match &predicates.iter().map(|&it| short(printer, it)).collect::<Vec<_>>()[..] {
        [] => body,
        [only] => format!("{only} => {body}"),
        all => format!("({}) => {body}", all.join(", ")),
    }
}

/// Names the leftmost part of the answer that `substitution` puts for a variable of `principal`.
pub fn too_specific(
    printer: &mut Print<'_>,
    types: &Types,
    (principal, answer): (TypeId, &Scheme),
    substitution: &[(TypeId, TypeId)],
) -> Option<String> {
    let (mut pending, mut rest) = (Vec::new(), principal);
    while let Some((parameter, result)) = types.as_arrow(rest) {
        pending.push((parameter, Place::Parameter(pending.len() + 1)));
        rest = result;
    }
    pending.push((rest, Place::After(pending.len())));
    pending.reverse();
    let mut places = FxHashMap::default();
    while let Some((id, place)) = pending.pop() {
        if let Entry::Vacant(first) = places.entry(id) {
            first.insert(place);
            pending.extend(
                types.node(id).children().iter().flat_map(|it| [(it.1, place), (it.0, place)]),
            );
        }
    }
    let &(variable, image) = substitution.first()?;
    let place = places.get(&variable).map(|&it| located(it, answer)).unwrap_or_default();
    let freedom = match types.node(image) {
        Node::Variable => "could be a variable of its own",
        _ => "could be a type variable",
    };
    Some(format!("`{}`{place} {freedom}", short(printer, image)))
}

/// The words that follow a part of the answer and say where it stands.
fn located(place: Place, answer: &Scheme) -> String {
    let types = answer.types();
    let arrows = std::iter::successors(types.as_arrow(answer.root()), |it| types.as_arrow(it.1));
    match place {
        Place::After(0) => String::new(),
        Place::After(count) if count == arrows.count() => " in the result".to_owned(),
        Place::After(count) => format!(" after parameter {count}"),
        Place::Parameter(position) => format!(" in parameter {position}"),
    }
}

/// Names the part of the answer that fails, but not what belongs there.
pub fn faulty(printer: &mut Print<'_>, answer: &Scheme, fault: Fault, is_sml: bool) -> Finding {
    let mut parts = Vec::new();
    let mut quoted = |id| {
        let text = short(printer, id);
        parts.push(text.clone());
        format!("`{text}`")
    };
    let mut placed = |Part { id, place, .. }: Part| quoted(id) + &located(place, answer);
    let (reason, sentence) = match fault {
        Fault::Clash(part) => ("clash", format!("{} does not fit the definition", placed(part))),
        Fault::TooGeneral(part) => {
            let part = placed(part);
            ("too-general", format!("{part} is too general: not every type can stand there"))
        }
        Fault::Unequal(one, other) => {
            let (one, other) = (placed(one), placed(other));
            ("unequal", format!("the definition does not allow {one} and {other} to differ"))
        }
        Fault::Context(id) if is_sml => {
            ("context", format!("the definition needs {} to be an equality type", quoted(id)))
        }
        Fault::Context(id) => {
            ("context", format!("the definition needs {} to be in a further class", quoted(id)))
        }
    };
    Finding::wrong(reason, sentence, parts)
}
