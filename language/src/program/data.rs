//! Data types and their constructors, built in or declared.

use std::sync::OnceLock;

use crate::{Name, Scheme, TypeId, Types};

/// The address of a [`Constructor`]. The built-in ones have the same in every program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ConstructorId(u32);

const NAMES: [&str; 13] =
    ["False", "True", "[]", ":", "Nothing", "Just", "Left", "Right", "LT", "EQ", "GT", "@", "~"];
const FIRST_TUPLE: usize = NAMES.len();
const FIRST_DECLARED: usize = FIRST_TUPLE + Name::LARGEST_TUPLE + 1;

impl ConstructorId {
    /// `False`
    pub const FALSE: ConstructorId = ConstructorId(0);
    /// `True`
    pub const TRUE: ConstructorId = ConstructorId(1);
    /// `[]`
    pub const NIL: ConstructorId = ConstructorId(2);
    /// `(:)`
    pub const CONS: ConstructorId = ConstructorId(3);
    /// `(@) :: a -> a -> a`, which only patterns use: `x@p` is `(@) x p`.
    pub const AS: ConstructorId = ConstructorId(11);
    /// `(~) :: a -> a`, which only patterns use.
    pub const LAZY: ConstructorId = ConstructorId(12);

    /// The constructor of `Bool`, lists, `Maybe`, `Either` or `Ordering` that is spelt `text`.
    pub fn built_in(text: &str) -> Option<ConstructorId> {
        let public = &NAMES[..ConstructorId::AS.0 as usize];
        public.iter().position(|&name| name == text).map(|index| ConstructorId(index as u32))
    }

    /// The constructor of tuples with `arity` components; 0 gives `()`.
    pub fn tuple(arity: usize) -> Option<ConstructorId> {
        Name::tuple(arity).map(|_| ConstructorId((FIRST_TUPLE + arity) as u32))
    }

    /// Whether the program declares it.
    pub fn is_declared(self) -> bool {
        self.declared_index().is_some()
    }

    pub(super) fn declared(index: usize) -> ConstructorId {
        ConstructorId((FIRST_DECLARED + index) as u32)
    }

    #[inline]
    pub(super) fn declared_index(self) -> Option<usize> {
        (self.0 as usize).checked_sub(FIRST_DECLARED)
    }
}

/// A data constructor.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Constructor {
    /// Its name, an operator's without brackets.
    pub name: String,
    /// The type whose values it makes.
    pub data_type: Name,
    /// Its type, as a function of its fields.
    pub scheme: Scheme,
    /// The number of its fields.
    pub arity: usize,
    /// The positions of the fields that are marked strict.
    pub strict_fields: Vec<usize>,
    /// Whether it belongs to a `newtype`, so that matching it evaluates nothing.
    pub is_newtype: bool,
    /// Its precedence, if it was declared between its two fields.
    pub(crate) precedence: Option<u8>,
    /// The names of its fields, if it was declared as a record.
    pub(crate) labels: Vec<String>,
}

impl Constructor {
    /// A constructor of a `data` type with lazy fields.
    pub fn new(name: &str, data_type: Name, scheme: Scheme, arity: usize) -> Constructor {
        let (strict_fields, is_newtype, precedence, labels) = Default::default();
        let name = name.to_owned();
        Constructor {
            name,
            data_type,
            scheme,
            arity,
            strict_fields,
            is_newtype,
            precedence,
            labels,
        }
    }
}

/// A declared data type.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DataType {
    /// Its name.
    pub name: Name,
    /// The number of its parameters.
    pub arity: usize,
    /// Its constructors, in source order.
    pub constructors: Vec<ConstructorId>,
}

#[inline]
pub(super) fn built_in(id: ConstructorId) -> &'static Constructor {
    static TABLE: [OnceLock<Constructor>; FIRST_DECLARED] =
        [const { OnceLock::new() }; FIRST_DECLARED];
    TABLE[id.0 as usize].get_or_init(|| describe(id.0 as usize))
}

fn describe(index: usize) -> Constructor {
    let mut types = Types::new();
    let (a, b) = (types.variable(), types.variable());
    let tuple = index.checked_sub(FIRST_TUPLE).and_then(Name::tuple);
    let name = tuple.map_or_else(|| NAMES[index], Name::as_str);
    let (data_type, parameters, fields): (Name, Vec<TypeId>, Vec<TypeId>) = match (tuple, name) {
        (Some(tuple), _) => {
            let components: Vec<_> = (FIRST_TUPLE..index).map(|_| types.variable()).collect();
            (tuple, components.clone(), components)
        }
        (_, "False" | "True") => (Name::BOOL, vec![], vec![]),
        (_, "[]") => (Name::LIST, vec![a], vec![]),
        (_, ":") => (Name::LIST, vec![a], vec![a, types.construct(Name::LIST, &[a])]),
        (_, "Nothing") => (Name::MAYBE, vec![a], vec![]),
        (_, "Just") => (Name::MAYBE, vec![a], vec![a]),
        (_, "Left") => (Name::EITHER, vec![a, b], vec![a]),
        (_, "Right") => (Name::EITHER, vec![a, b], vec![b]),
        (_, "@") => (Name::declared(name), vec![], vec![a, a]),
        (_, "~") => (Name::declared(name), vec![], vec![a]),
        _ => (Name::ORDERING, vec![], vec![]),
    };
    let result = if data_type.is_declared() { a } else { types.construct(data_type, &parameters) };
    let root = fields.iter().rfold(result, |result, &field| types.arrow(field, result));
    Constructor::new(name, data_type, Scheme::new(&types, root), fields.len())
}
