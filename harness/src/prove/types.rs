//! Types as Coq terms. A large one gets a name, so that what is shared stays shared.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use typebench_language::{Name, Node, Scheme, TypeId, TypeView, Types, deep};

/// A type with more leaves than this is given a name.
const LARGEST_INLINE: u64 = 60;

/// The address of a type in a [`TypeTable`]. Equal types have equal addresses.
pub(super) type Type = usize;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Shape {
    /// Numbered from 1.
    Variable(usize),
    Constant(Name),
    Apply(Type, Type),
}

/// What has become of the nodes of one arena. Its variables are numbered as they are met.
#[derive(Default)]
pub(super) struct Numbering {
    entered: FxHashMap<TypeId, Type>,
    variables: usize,
}

#[derive(Default)]
pub(super) struct TypeTable {
    /// Each type, the leaves of its tree, and whether its name has been defined.
    entries: Vec<(Shape, u64, bool)>,
    addresses: FxHashMap<Shape, Type>,
    /// The definitions of the names that were used since they were last taken.
    definitions: String,
}

impl TypeTable {
    pub fn enter(&mut self, types: &Types, id: TypeId, numbering: &mut Numbering) -> Type {
        if let Some(&ty) = numbering.entered.get(&id) {
            return ty;
        }
        let (shape, leaves) = match types.node(id) {
            Node::Constant(name) => (Shape::Constant(name), 1),
            Node::Apply(f, x) => {
                let [f, x] = deep(|| [f, x].map(|part| self.enter(types, part, numbering)));
                (Shape::Apply(f, x), self.leaves(f).saturating_add(self.leaves(x)))
            }
            _ => {
                numbering.variables += 1;
                (Shape::Variable(numbering.variables), 1)
            }
        };
        let ty = *self.addresses.entry(shape).or_insert_with(|| {
            self.entries.push((shape, leaves, false));
            self.entries.len() - 1
        });
        numbering.entered.insert(id, ty);
        ty
    }

    pub fn scheme(&mut self, scheme: &Scheme) -> Type {
        self.enter(scheme.types(), scheme.root(), &mut Numbering::default())
    }

    pub fn shape(&self, ty: Type) -> Shape {
        self.entries[ty].0
    }

    pub fn leaves(&self, ty: Type) -> u64 {
        self.entries[ty].1
    }

    /// The definitions that the text written since the last call needs before it.
    pub fn take_definitions(&mut self) -> String {
        std::mem::take(&mut self.definitions)
    }

    /// The type as an argument.
    pub fn argument(&mut self, ty: Type) -> String {
        let text = self.text(ty);
        if self.leaves(ty) > LARGEST_INLINE { text } else { format!("({text})") }
    }

    /// The type as a term that needs no brackets in a list or a pair.
    pub fn text(&mut self, ty: Type) -> String {
        if self.leaves(ty) <= LARGEST_INLINE {
            return self.spell(ty);
        }
        if !std::mem::replace(&mut self.entries[ty].2, true) {
            let text = deep(|| self.spell(ty));
            _ = writeln!(self.definitions, "Definition type{ty} := {text}.");
        }
        format!("type{ty}")
    }

    fn spell(&mut self, ty: Type) -> String {
        match (self.as_arrow(ty), self.shape(ty)) {
            (Some((parameter, result)), _) if self.as_arrow(parameter).is_some() => {
                format!("{} --> {}", self.argument(parameter), self.text(result))
            }
            (Some((parameter, result)), _) => {
                format!("{} --> {}", self.text(parameter), self.text(result))
            }
            (None, Shape::Variable(number)) => format!("Var {number}"),
            (None, Shape::Constant(Name::ARROW)) => "Con \"->\"".to_owned(),
            // A file's own `Bool` is not the `Bool` of `if`.
            (None, Shape::Constant(name))
                if name.is_declared() && Name::built_in(name.as_str()).is_some() =>
            {
                format!("Con {}", string(&format!("declared {name}")))
            }
            (None, Shape::Constant(name)) => format!("Con {}", string(name.as_str())),
            (None, Shape::Apply(f, x)) => format!("App {} {}", self.argument(f), self.argument(x)),
        }
    }

    fn as_arrow(&self, ty: Type) -> Option<(Type, Type)> {
        let Shape::Apply(partial, result) = self.shape(ty) else { return None };
        let Shape::Apply(head, parameter) = self.shape(partial) else { return None };
        (self.shape(head) == Shape::Constant(Name::ARROW)).then_some((parameter, result))
    }
}

/// Any text as a Coq string.
pub(super) fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// Any text as a Coq comment, inside which Coq still reads strings and comments.
pub(super) fn comment(text: &str) -> String {
    let text = text.replace('"', "''").replace("(*", "( *").replace("*)", "* )");
    format!("(* {} *)", text.trim_end().replace('\n', "\n   "))
}

/// A Coq list.
pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join("; "))
}
