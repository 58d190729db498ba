//! The text that Haskell's derived `show` puts around a constructor's fields.

use crate::Constructor;
use crate::print::lexemes::is_operator;

/// The precedence of a constructor's argument.
const ARGUMENT: u8 = 11;

pub(super) struct Layout {
    /// For each field, the text before it and the precedence at which it is shown.
    pub before: Vec<(String, u8)>,
    pub end: String,
}

impl Layout {
    /// The layout of a value that stands at `precedence`. It follows the declaration.
    pub fn of(constructor: &Constructor, precedence: u8) -> Layout {
        let Constructor { name, arity, labels, .. } = constructor;
        if *arity == 0 {
            return Layout { before: Vec::new(), end: prefix(name) };
        }
        let (start, separator, end, inner, is_bracketed) = match constructor.precedence {
            _ if constructor.data_type.tuple_arity().is_some() => {
                (String::new(), ",".to_owned(), "", 0, true)
            }
            Some(own) => (String::new(), infix(name), "", own + 1, precedence > own),
            None if labels.is_empty() => {
                (prefix(name) + " ", " ".to_owned(), "", ARGUMENT, precedence >= ARGUMENT)
            }
            None => (prefix(name) + " {", ", ".to_owned(), "}", 0, precedence >= ARGUMENT),
        };
        let (open, close) = if is_bracketed { ("(", ")") } else { ("", "") };
        let before = (0..*arity).map(|index| {
            let lead = if index == 0 { format!("{open}{start}") } else { separator.clone() };
            let label = labels.get(index).map(|label| prefix(label) + " = ");
            (lead + &label.unwrap_or_default(), inner)
        });
        Layout { before: before.collect(), end: format!("{end}{close}") }
    }
}

fn prefix(name: &str) -> String {
    if is_operator(name) { format!("({name})") } else { name.to_owned() }
}

fn infix(name: &str) -> String {
    if is_operator(name) { format!(" {name} ") } else { format!(" `{name}` ") }
}
