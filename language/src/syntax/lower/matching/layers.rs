//! The outer layers of a pattern, which look at no value and so instantiate no type.

use crate::syntax::tree::{Form, Named, Term, Tree};

/// A pattern such as `x@(~(y@core))`.
pub(in crate::syntax::lower) struct Layers {
    /// The names that it gives to the whole value.
    pub names: Vec<Named>,
    /// How many of them stand before its last `~`, if it has one.
    pub lazy_from: Option<usize>,
    /// What it asks of the value, unless that is nothing.
    pub core: Option<Term>,
}

impl Layers {
    pub fn of(tree: &Tree<'_>, mut term: Term) -> Layers {
        let (mut names, mut lazy_from) = (Vec::new(), None);
        let core = loop {
            match term.form {
                Form::Bracketed(inner) | Form::Strict(inner) => term = tree.terms[inner],
                Form::Lazy(inner) => (term, lazy_from) = (tree.terms[inner], Some(names.len())),
                Form::As(name, inner) => {
                    names.push(tree.names[name]);
                    term = tree.terms[inner];
                }
                Form::Variable(symbol) => {
                    names.push(term.named(symbol));
                    break None;
                }
                Form::Wildcard => break None,
                _ => break Some(term),
            }
        };
        Layers { names, lazy_from, core }
    }
}
