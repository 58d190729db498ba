//! The types that the generator aims at.

use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Char,
    Variable(u32),
    List(Box<Type>),
    Option(Box<Type>),
    Pair(Box<Type>, Box<Type>),
    Arrow(Box<Type>, Box<Type>),
}

pub type Substitution = BTreeMap<u32, Type>;

impl Type {
    pub fn list(&self) -> Type {
        Type::List(Box::new(self.clone()))
    }

    pub fn to(&self, result: &Type) -> Type {
        Type::Arrow(Box::new(self.clone()), Box::new(result.clone()))
    }

    pub fn and(&self, second: &Type) -> Type {
        Type::Pair(Box::new(self.clone()), Box::new(second.clone()))
    }

    /// Extends the substitution so that this type becomes `target`, if that can be done.
    pub fn matches(&self, target: &Type, substitution: &mut Substitution) -> bool {
        match (self, target) {
            (Type::Variable(name), _) => {
                substitution.entry(*name).or_insert_with(|| target.clone()) == target
            }
            (Type::List(a), Type::List(b)) | (Type::Option(a), Type::Option(b)) => {
                a.matches(b, substitution)
            }
            (Type::Pair(a, b), Type::Pair(c, d)) | (Type::Arrow(a, b), Type::Arrow(c, d)) => {
                a.matches(c, substitution) && b.matches(d, substitution)
            }
            _ => self == target,
        }
    }

    /// The type under the substitution. Any other variable becomes `int`.
    pub fn under(&self, substitution: &Substitution) -> Type {
        match self {
            Type::Variable(name) => substitution.get(name).cloned().unwrap_or(Type::Int),
            Type::List(element) => element.under(substitution).list(),
            Type::Option(element) => Type::Option(Box::new(element.under(substitution))),
            Type::Pair(a, b) => a.under(substitution).and(&b.under(substitution)),
            Type::Arrow(a, b) => a.under(substitution).to(&b.under(substitution)),
            _ => self.clone(),
        }
    }

    /// The type as OCaml writes it, in brackets if it binds less than `tightness`.
    fn written(&self, tightness: u8) -> String {
        let (own, text) = match self {
            Type::Int => (2, "int".to_owned()),
            Type::Bool => (2, "bool".to_owned()),
            Type::Char => (2, "char".to_owned()),
            Type::Variable(name) => (2, format!("'{}", char::from(b'a' + *name as u8))),
            Type::List(element) => (2, format!("{} list", element.written(2))),
            Type::Option(element) => (2, format!("{} option", element.written(2))),
            Type::Pair(a, b) => (1, format!("{} * {}", a.written(2), b.written(2))),
            Type::Arrow(a, b) => (0, format!("{} -> {}", a.written(1), b.written(0))),
        };
        if own < tightness { format!("({text})") } else { text }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.written(0))
    }
}
