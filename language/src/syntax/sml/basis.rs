//! The index of `basis.txt`, and the types that are built in. A signature is read when it is used.

use std::sync::{Arc, LazyLock};

use super::scope::{Meaning, Members, Space};
use crate::Name;

const TEXT: &str = include_str!("basis.txt");
const SCOPE: &str = "Basis";

/// A value or a constructor.
pub(super) struct Entry {
    /// Its name, after that of its structure.
    pub name: String,
    pub signature: &'static str,
    pub is_constructor: bool,
}

/// When a type constructor's values can be compared with `=`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Equality {
    Never,
    /// If those of all its arguments can.
    Structural,
    Always,
}

/// A type constructor of the Basis.
pub(super) struct BasisType {
    /// How SML writes it.
    pub spelling: &'static str,
    pub name: Name,
    pub arity: usize,
    pub equality: Equality,
}

pub(super) static TYPES: LazyLock<Vec<BasisType>> = LazyLock::new(|| {
    use Equality::{Always, Never, Structural};
    let own = |text| Name::declared_in(SCOPE, text);
    let rows = [
        ("int", Name::INT, 0, Structural),
        ("bool", Name::BOOL, 0, Structural),
        ("char", Name::CHAR, 0, Structural),
        ("unit", Name::tuple(0).expect("there is an empty tuple"), 0, Structural),
        ("order", Name::ORDERING, 0, Structural),
        ("list", Name::LIST, 1, Structural),
        ("option", Name::MAYBE, 1, Structural),
        ("string", own("String"), 0, Structural),
        ("real", own("Real"), 0, Never),
        ("exn", own("Exn"), 0, Never),
        ("ref", own("Ref"), 1, Always),
        ("array", own("Array"), 1, Always),
        ("vector", own("Vector"), 1, Structural),
        ("radix", own("Radix"), 0, Structural),
        ("realfmt", own("Realfmt"), 0, Structural),
        ("instream", own("Instream"), 0, Never),
        ("outstream", own("Outstream"), 0, Never),
    ];
    let row = |(spelling, name, arity, equality)| BasisType { spelling, name, arity, equality };
    rows.into_iter().map(row).collect()
});

fn basis_type(spelling: &str) -> &'static BasisType {
    TYPES.iter().find(|it| it.spelling == spelling).expect("the Basis names only its own types")
}

/// The type constructor that SML writes so.
pub(super) fn type_name(spelling: &str) -> Name {
    basis_type(spelling).name
}

/// When the constructor has equality, if it is one of the Basis.
pub(super) fn equality(name: Name) -> Option<Equality> {
    TYPES.iter().find(|it| it.name == name).map(|it| it.equality)
}

/// A paragraph of the text is the top level, or else a structure.
pub(super) fn top_level() -> &'static Members<'static> {
    static TOP_LEVEL: LazyLock<Members<'static>> = LazyLock::new(|| {
        let mut top_level = Members::default();
        for paragraph in TEXT.split("\n\n") {
            match paragraph.lines().next().and_then(|line| line.strip_prefix("structure ")) {
                Some(name) => {
                    let members = Arc::new(members(&format!("{name}."), paragraph));
                    top_level.insert((Space::Structure, name), Meaning::Structure(members));
                }
                None => top_level.extend(members("", paragraph)),
            }
        }
        top_level
    });
    &TOP_LEVEL
}

fn members(qualifier: &str, paragraph: &'static str) -> Members<'static> {
    let mut members = Members::default();
    for (keyword, rest) in paragraph.lines().filter_map(|line| line.split_once(' ')) {
        let left_out = |space| rest.split(' ').map(move |name| ((space, name), Meaning::LeftOut));
        match (keyword, rest.split_once(" : ")) {
            ("val" | "con", Some((names, signature))) => {
                members.extend(names.split(' ').map(|it| {
                    let (name, is_constructor) = ([qualifier, it].concat(), keyword == "con");
                    let entry = Box::leak(Box::new(Entry { name, signature, is_constructor }));
                    ((Space::Value, it), Meaning::Basis(entry))
                }))
            }
            ("type", _) => members.extend(
                rest.split(' ')
                    .map(basis_type)
                    .map(|it| ((Space::Type, it.spelling), Meaning::DataType(it.name, it.arity))),
            ),
            ("no-val", _) => members.extend(left_out(Space::Value)),
            ("no-type", _) => members.extend(left_out(Space::Type)),
            ("no-structure", _) => members.extend(left_out(Space::Structure)),
            _ => {}
        }
    }
    members
}
