//! Systems of equations and inequalities between types.

use super::Parser;
use crate::syntax::error::Fallible;
use crate::syntax::token::Token;
use crate::syntax::tree::Type;

/// The two sides, and whether the relation is `<=`.
pub(in crate::syntax) type Relation = ((Type, Type), bool);

impl Parser<'_, '_> {
    pub fn relations(mut self) -> Fallible<Vec<Relation>> {
        let mut relations = Vec::new();
        let mut relation = |parser: &mut Self| {
            let left = parser.written_type()?;
            let is_inequality =
                parser.token == Token::Operator && ["<=", "≤"].contains(&parser.spelling());
            let token = if is_inequality { Token::Operator } else { Token::Equals };
            parser.expect(token, "`=` or `<=`")?;
            relations.push(((left, parser.written_type()?), is_inequality));
            Ok(())
        };
        if self.eat(Token::OpenBrace) {
            self.listed(Token::CloseBrace, relation)?;
        } else {
            relation(&mut self)?;
            while self.eat(Token::Comma) {
                relation(&mut self)?;
            }
        }
        self.expect(Token::End, "`,` or the end of the system")?;
        Ok(relations)
    }
}
