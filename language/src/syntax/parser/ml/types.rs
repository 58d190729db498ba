//! What ml adds to Haskell's types: names in lower case, and constructors after their argument.

use super::{Fallible, Parser, Token};
use crate::Name;
use crate::syntax::tree::{Type, TypeForm};

/// The words that go on with an expression or a pattern after a type.
const AFTER_TYPES: [&str; 8] = ["with", "end", "as", "when", "andalso", "orelse", "handle", "o"];

/// The types that ML writes in lower case, but for `string`.
fn built_in(word: &str) -> Option<Name> {
    match word {
        "int" | "nat" => Some(Name::INT),
        "bool" => Some(Name::BOOL),
        "char" => Some(Name::CHAR),
        "unit" => Name::tuple(0),
        "list" => Some(Name::LIST),
        "option" => Some(Name::MAYBE),
        _ => None,
    }
}

/// The part of ML that a type belongs to, if it is not supported.
pub(super) fn unsupported_part(word: &str) -> Option<&'static str> {
    match word {
        "float" | "real" => Some(super::reserved::FLOATS),
        "ref" => Some(super::reserved::REFERENCES),
        "array" | "vector" => Some(super::reserved::ARRAYS),
        "exn" => Some(super::reserved::EXCEPTIONS),
        _ => None,
    }
}

pub(in crate::syntax::parser) fn is_type_name(word: &str) -> bool {
    word == "string" || built_in(word).is_some() || unsupported_part(word).is_some()
}

/// Whether the word names a type constructor, and so is no type on its own.
pub(super) fn takes_argument(word: &str) -> bool {
    matches!(word, "list" | "option" | "ref" | "array" | "vector")
}

impl Parser<'_, '_> {
    /// A type that is a word in lower case.
    pub(in crate::syntax::parser) fn ml_type_name(&mut self) -> TypeForm {
        let form = match built_in(self.spelling()) {
            Some(name) => TypeForm::BuiltIn(name),
            None if self.spelling() == "string" => {
                TypeForm::Constructor(self.tree.symbols.intern("String"))
            }
            None => TypeForm::Variable(self.intern()),
        };
        self.advance();
        form
    }

    /// `Either a b`, `list int` or `int list option`
    pub(in crate::syntax::parser) fn ml_type_application(&mut self) -> Fallible<Type> {
        if self.token == Token::Underscore && takes_argument(self.spell(self.ahead(1))) {
            return self.refuse("wildcards in types", self.lexeme.span);
        }
        let mut head = self.type_atom()?;
        let (start, mut arguments) = (head.span.start, Vec::new());
        loop {
            let goes_on = self.starts_type_atom() && !self.ends_type();
            if goes_on && !matches!(self.spelling(), "list" | "option") {
                arguments.push(self.type_atom()?);
                continue;
            }
            head = self.apply_type(head, &std::mem::take(&mut arguments), start);
            if !goes_on {
                return Ok(head);
            }
            let constructor = self.type_atom()?;
            head = self.apply_type(constructor, &[head], start);
        }
    }

    fn ends_type(&self) -> bool {
        if !self.is_ml_program {
            return self.at_line_of_equation();
        }
        AFTER_TYPES.contains(&self.spelling()) || self.in_first_column(self.lexeme)
    }

    fn apply_type(&mut self, head: Type, arguments: &[Type], start: u32) -> Type {
        if arguments.is_empty() {
            return head;
        }
        let form = TypeForm::Apply(self.tree.types.add(head), self.tree.types.add_run(arguments));
        Type { form, span: self.since(start) }
    }
}
