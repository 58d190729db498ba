//! Words the reason for a type's grade.

use typebench_algorithms::relate;
use typebench_analysis::answer::{Fault, Part, Place};
use typebench_language::{Relation, Scheme, TypeId, TypeView};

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

/// Names the part of the answer that fails, but not what belongs there.
pub fn faulty(printer: &mut Print<'_>, answer: &Scheme, fault: Fault) -> Finding {
    let types = answer.types();
    let arity = std::iter::successors(types.as_arrow(answer.root()), |it| types.as_arrow(it.1));
    let (arity, mut parts) = (arity.count(), Vec::new());
    let mut quoted = |id| {
        let text = short(printer, id);
        parts.push(text.clone());
        format!("`{text}`")
    };
    let mut placed = |Part { id, place, .. }: Part| match place {
        Place::After(0) => quoted(id),
        Place::After(count) if count == arity => quoted(id) + " in the result",
        Place::After(count) => format!("{} after parameter {count}", quoted(id)),
        Place::Parameter(position) => format!("{} in parameter {position}", quoted(id)),
    };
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
        Fault::Context(id) => {
            let constrained = quoted(id);
            ("context", format!("the definition needs more of {constrained}: a class, or equality"))
        }
    };
    Finding::wrong(reason, sentence, parts)
}
