//! Finds which data types of one declaration admit equality.
//!
//! All are assumed to. The lack of it then spreads from `real`, `exn` and functions to whatever
//! holds them, so each type is visited once.

use rustc_hash::FxHashMap;

use super::types::TypeTable;
use crate::classes::head_name;
use crate::syntax::sml::basis::{self, Equality};
use crate::{Name, TypeId, TypeView};

/// Something that has equality or lacks it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    DataType(Name),
    Type(TypeId),
}

/// `fields` has each new data type with the argument of each of its constructors.
pub(super) fn settle(types: &mut TypeTable, fields: &[(Name, TypeId)]) {
    let (mut holders, mut lacking) = (FxHashMap::<Holder, Vec<Holder>>::default(), Vec::new());
    let mut pending: Vec<_> =
        fields.iter().map(|&(name, ty)| (Holder::DataType(name), ty)).collect();
    while let Some((holder, ty)) = pending.pop() {
        let (Some(name), own) = (head_name(&types.arena, ty), Holder::Type(ty)) else { continue };
        holders.entry(own).or_default().push(holder);
        if let Some(&admits) = types.admit_equality.get(&ty) {
            lacking.extend((!admits).then_some(own));
            continue;
        }
        types.admit_equality.insert(ty, true);
        let declared = types.constructors.get(&name).map(|facts| facts.1);
        match declared.or_else(|| basis::equality(name)) {
            Some(Equality::Always) => {}
            Some(Equality::Structural) => {
                holders.entry(Holder::DataType(name)).or_default().push(own);
                pending.extend(types.arena.spine(ty).1.into_iter().map(|it| (own, it)));
            }
            Some(Equality::Never) | None => lacking.push(own),
        }
    }
    while let Some(holder) = lacking.pop() {
        match holder {
            Holder::DataType(name) => {
                types.constructors.entry(name).and_modify(|facts| facts.1 = Equality::Never);
            }
            Holder::Type(ty) => _ = types.admit_equality.insert(ty, false),
        }
        lacking.extend(holders.remove(&holder).unwrap_or_default());
    }
}
