//! How tightly operators bind in each dialect, and the order in which a chain of them is applied.

use super::{Dialects, Fallible, Reader, fail};
use crate::Span;
use crate::syntax::tree::Associativity::{self, Left, Right};
use crate::syntax::tree::Term;
use crate::syntax::{SyntaxErrorKind, prelude};

/// An associativity, and ten times a precedence of Haskell, so that ML's fit between those.
type Fixity = (Associativity, u8);

pub(super) const NEGATION: Fixity = (Left, 60);
const TIGHTEST: Fixity = (Left, 90);

#[derive(Clone, Copy)]
pub(super) struct Operator<'a> {
    pub spelling: &'a str,
    pub span: Span,
    /// Whether it stands in backticks.
    pub is_quoted: bool,
}

/// Operands and operators in turn. A negation may stand before any operand.
#[derive(Clone, Copy)]
pub(super) enum Link<'a> {
    Operand(Term),
    Operator(Operator<'a>),
    Negation(Span),
}

/// The fixity that OCaml gives an operator by its first sign.
fn ocaml_fixity(spelling: &str) -> Fixity {
    match spelling.as_bytes() {
        [b'*', b'*', ..] => (Right, 80),
        [b'*' | b'/' | b'%', ..] => (Left, 70),
        [b'+' | b'-', ..] => (Left, 60),
        [b'@' | b'^', ..] => (Right, 45),
        [b'=' | b'<' | b'>' | b'|' | b'&' | b'$', ..] => (Left, 40),
        _ => TIGHTEST,
    }
}

impl Reader<'_, '_> {
    /// `joins` tells whether `^` joins strings.
    pub(super) fn fixity(
        &self,
        operator: Operator<'_>,
        dialect: Dialects,
        joins: Option<bool>,
    ) -> Fixity {
        let (spelling, is_bound) = (operator.spelling, self.is_bound(operator.spelling));
        let of_prelude = prelude::find(spelling).and_then(|entry| entry.fixity).map(|fixity| {
            (if fixity.associativity == Right { Right } else { Left }, 10 * fixity.precedence)
        });
        match spelling {
            "Cons" => (Right, 50),
            _ if operator.is_quoted => of_prelude.filter(|_| !is_bound).unwrap_or(TIGHTEST),
            "orelse" | "||" => (Right, 20),
            "andalso" | "&&" => (Right, 30),
            "o" => (Left, 35),
            "=" | "≐" | "<>" | "!=" | "|>" => (Left, 40),
            "@" | "@@" => (Right, 45),
            ":" | "::" | "∷" => (Right, 50),
            "^" if joins == Some(true) && !is_bound => match dialect {
                Dialects::SML => (Right, 59),
                Dialects::LECTURES if !self.dialects.may_be(Dialects::OCAML) => (Right, 59),
                _ => (Right, 45),
            },
            "+" | "-" | "*" | "/" | "<" | "<=" | ">" | ">=" | "==" => ocaml_fixity(spelling),
            _ if !is_bound => of_prelude.unwrap_or(TIGHTEST),
            _ if dialect == Dialects::OCAML => ocaml_fixity(spelling),
            _ => TIGHTEST,
        }
    }

    /// The positions of a chain in postfix order.
    pub(super) fn order(
        &self,
        chain: &[Link<'_>],
        dialect: Dialects,
        joins: Option<bool>,
    ) -> Fallible<Vec<usize>> {
        let (mut order, mut waiting) = (Vec::new(), Vec::<(usize, Fixity)>::new());
        for (position, link) in chain.iter().enumerate() {
            let operator = match *link {
                Link::Operand(_) => {
                    order.push(position);
                    continue;
                }
                Link::Negation(_) => {
                    // After an operator, as in `2 * -x`, it binds as tightly as it must.
                    let outer = waiting.last().map_or(0, |(_, (_, precedence))| *precedence);
                    let fixity =
                        if outer >= NEGATION.1 { (Left, 75.max(outer + 1)) } else { NEGATION };
                    waiting.push((position, fixity));
                    continue;
                }
                Link::Operator(operator) => operator,
            };
            let (side, precedence) = self.fixity(operator, dialect, joins);
            while let Some(&(earlier, (earlier_side, earlier_precedence))) = waiting.last() {
                match chain[earlier] {
                    // OCaml's `- 7 mod 2` starts with a negative number.
                    Link::Negation(_)
                        if !operator.is_quoted && matches!(operator.spelling, "mod" | "div") => {}
                    _ if earlier_precedence < precedence => break,
                    _ if earlier_precedence > precedence => {}
                    Link::Operator(first) if earlier_side != side => {
                        let [first_name, name] = [first, operator].map(|it| it.spelling.to_owned());
                        let kind = SyntaxErrorKind::AmbiguousOperators(first_name, name);
                        return fail(kind, first.span.to(operator.span));
                    }
                    _ if side == Right => break,
                    _ => {}
                }
                order.push(earlier);
                waiting.pop();
            }
            waiting.push((position, (side, precedence)));
        }
        order.extend(waiting.into_iter().rev().map(|(position, _)| position));
        Ok(order)
    }
}
