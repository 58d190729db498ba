//! Recursive descent from tokens to the tree. This file holds the cursor.

mod atom;
mod data;
mod declaration;
mod equations;
mod expression;
mod layout;
mod lectures;
mod ml;
mod module;
mod spaced;
mod standard;
mod types;

use super::error::{Fallible, fail, unsupported};
use super::lexer::Lexer;
use super::modules::Dialect;
use super::symbol::Symbol;
use super::token::{Lexeme, Token};
use super::tree::{Form, Module, Named, Term, Tree, Type};
use super::{DEEPEST_NESTING, Feature, Note, Syntax, SyntaxErrorKind, check_length};
use crate::{Lecture, Span, deep};

pub(super) struct Parser<'a, 't> {
    text: &'a str,
    syntax: Syntax,
    tree: &'t mut Tree<'a>,
    lexer: Lexer<'a>,
    /// The next lexeme of the text.
    lexeme: Lexeme,
    /// The next token after layout: the lexeme's own, or one that the layout rule puts before it.
    token: Token,
    /// Where the last lexeme ended.
    end: u32,
    /// The column of the innermost block, or 0 if that has braces.
    indentation: u32,
    /// Whether this may be a bare expression, whose `in` or `)` may start a line.
    may_be_bare: bool,
    /// Whether this is a program in ml, where a keyword or a line in the first column ends a type.
    is_ml_program: bool,
    /// The extensions, if this is Haskell 2010 with classes.
    dialect: Option<Dialect>,
    /// The lecture whose own spellings are read as well.
    notation: Option<Lecture>,
    /// Whether `a` is a constant, as it is in inferieren's equations.
    has_constants: bool,
    /// Whether this is the right side of an equation, which a line with the next one ends.
    is_right_side: bool,
    /// Whether a field without `~` is strict, as under `StrictData`.
    pub has_strict_data: bool,
    /// The remarks on each spaced `@` and `~` so far.
    notes: Vec<Note>,
    depth: u32,
}

impl<'a, 't> Parser<'a, 't> {
    pub fn new(text: &'a str, syntax: Syntax, tree: &'t mut Tree<'a>) -> Fallible<Self> {
        check_length(text)?;
        Ok(Parser::with_lexer(text, syntax, Lexer::new(text, syntax), tree))
    }

    fn with_lexer(
        text: &'a str,
        syntax: Syntax,
        mut lexer: Lexer<'a>,
        tree: &'t mut Tree<'a>,
    ) -> Self {
        let lexeme = lexer.next();
        let (token, end, indentation, may_be_bare, depth) = (lexeme.token, 0, 0, false, 0);
        Parser {
            text,
            syntax,
            tree,
            lexer,
            lexeme,
            token,
            end,
            indentation,
            may_be_bare,
            is_ml_program: false,
            dialect: None,
            notation: None,
            has_constants: false,
            is_right_side: false,
            has_strict_data: false,
            notes: Vec::new(),
            depth,
        }
    }

    /// A whole text. How ml is read depends on the `assumptions`, and on whether it `is_rigid`.
    pub fn program(
        mut self,
        assumptions: &[(Named, Type)],
        is_rigid: bool,
    ) -> Fallible<Module<'a>> {
        if self.token == Token::End {
            return fail(SyntaxErrorKind::Empty, self.since(self.end));
        }
        match self.syntax {
            Syntax::Haskell => {
                self.allow_capital_supercombinators();
                self.module()
            }
            Syntax::Ml => ml::program(self, assumptions, is_rigid),
        }
    }

    /// Takes the next lexeme, and gives its place.
    #[inline(always)]
    fn advance(&mut self) -> Span {
        let span = self.lexeme.span;
        self.step();
        span
    }

    #[inline(never)]
    fn step(&mut self) {
        self.end = self.lexeme.span.end;
        match self.lexer.next_if_short() {
            Some(lexeme) => (self.lexeme, self.token) = (lexeme, lexeme.token),
            None => self.scan(),
        }
    }

    #[inline(never)]
    fn scan(&mut self) {
        self.lexeme = self.lexer.next();
        self.apply_layout();
    }

    #[inline]
    fn eat(&mut self, token: Token) -> bool {
        let is_next = self.token == token;
        if is_next {
            self.advance();
        }
        is_next
    }

    #[inline(always)]
    fn expect(&mut self, token: Token, expected: &'static str) -> Fallible<Span> {
        if self.token == token || (self.may_be_bare && self.lexeme.token == token) {
            return Ok(self.advance());
        }
        self.unexpected(expected)
    }

    /// The text of the next lexeme.
    #[inline]
    fn spelling(&self) -> &'a str {
        &self.text[self.lexeme.span.range()]
    }

    /// Whether the next token is a word or an operator that is special only in some places.
    fn at_word(&self, word: &str) -> bool {
        matches!(self.token, Token::Variable | Token::Operator) && self.spelling() == word
    }

    fn eat_word(&mut self, word: &str) -> bool {
        self.at_word(word) && self.eat(self.token)
    }

    /// Takes a `.`, also from the front of a longer operator, as in `\x.\y.x`.
    fn eat_dot(&mut self) -> bool {
        let is_next = self.token == Token::Operator && self.spelling().starts_with('.');
        if is_next {
            self.cut_lexeme(1);
            self.advance();
        }
        is_next
    }

    /// The next lexeme and all after it.
    fn lexemes(&self) -> impl Iterator<Item = Lexeme> + use<'a> {
        let mut lexer = self.lexer;
        std::iter::successors(Some(self.lexeme), move |_| Some(lexer.next()))
            .take_while(|lexeme| lexeme.token != Token::End)
    }

    /// The lexeme that is `count` after the next one.
    fn ahead(&self, count: usize) -> Lexeme {
        let mut lexer = self.lexer;
        (0..count).fold(self.lexeme, |_, _| lexer.next())
    }

    fn spell(&self, lexeme: Lexeme) -> &'a str {
        &self.text[lexeme.span.range()]
    }

    /// Whether no space separates the next lexeme from the last.
    fn touches_last(&self) -> bool {
        self.start() == self.end
    }

    /// Makes the next lexeme end after `length` bytes. Its rest is read anew.
    fn cut_lexeme(&mut self, length: usize) {
        self.lexeme.span.end = self.start() + length as u32;
        self.lexer.resume_at(self.lexeme.span.end);
    }

    /// The token after the next one, before layout.
    fn second(&self) -> Token {
        let mut lexer = self.lexer;
        lexer.next().token
    }

    /// Takes the next lexeme as a name.
    #[inline(always)]
    fn name(&mut self) -> Named {
        let Span { start, end } = self.lexeme.span;
        let symbol = if end - start == 1 {
            Symbol::short(self.text.as_bytes()[start as usize])
        } else {
            self.intern()
        };
        Named { symbol, span: self.advance() }
    }

    #[inline(never)]
    fn intern(&mut self) -> Symbol {
        self.tree.symbols.intern(self.spelling())
    }

    fn expect_name(&mut self, token: Token, expected: &'static str) -> Fallible<Named> {
        if self.token == token { Ok(self.name()) } else { self.unexpected(expected) }
    }

    /// A name of the sort `word`, or an operator of the same sort in brackets.
    fn prefix_name(&mut self, word: Token, expected: &'static str) -> Fallible<Named> {
        if !self.eat(Token::OpenRound) {
            return self.expect_name(word, expected);
        }
        let name = match (word, self.token) {
            (Token::Variable, Token::Operator | Token::Minus)
            | (Token::Constructor, Token::ConstructorOperator) => self.name(),
            _ => return self.unexpected("an operator"),
        };
        self.expect(Token::CloseRound, "`)`")?;
        Ok(name)
    }

    /// Where the next lexeme starts.
    #[inline]
    fn start(&self) -> u32 {
        self.lexeme.span.start
    }

    /// The text from `start` to the last lexeme taken.
    #[inline]
    fn since(&self, start: u32) -> Span {
        Span::new(start, self.end)
    }

    #[inline]
    fn term(&self, form: Form, start: u32) -> Term {
        Term { form, span: self.since(start) }
    }

    /// Runs a rule that may lead back to itself.
    #[inline(always)]
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Fallible<T>) -> Fallible<T> {
        if self.depth >= DEEPEST_NESTING {
            return fail(SyntaxErrorKind::TooDeep, self.lexeme.span);
        }
        self.depth += 1;
        let result = deep(|| rule(self));
        self.depth -= 1;
        result
    }

    /// Items separated by commas, up to and including `close`. There may be none.
    fn listed(
        &mut self,
        close: Token,
        mut item: impl FnMut(&mut Self) -> Fallible<()>,
    ) -> Fallible<()> {
        let mut goes_on = self.token != close;
        while goes_on {
            item(self)?;
            goes_on = self.eat(Token::Comma);
        }
        let expected = if close == Token::CloseRound { "`,` or `)`" } else { "`,` or `}`" };
        self.expect(close, expected).map(drop)
    }

    fn extension<T>(&self, name: &str) -> Fallible<T> {
        unsupported(Feature::extension(name), self.lexeme.span)
    }

    /// The error for the next token, which no rule can take.
    #[cold]
    fn unexpected<T>(&self, expected: &'static str) -> Fallible<T> {
        use SyntaxErrorKind as Kind;
        const LONGEST_QUOTED: usize = 40;
        let (spelling, after_last) = (self.spelling(), Span::new(self.end, self.end));
        let kind = match self.token {
            Token::NextItem | Token::Dedent => {
                return fail(Kind::UnexpectedLineEnd { expected }, after_last);
            }
            Token::End => return fail(Kind::UnexpectedEnd { expected }, after_last),
            Token::Stray => Kind::StrayCharacter(spelling.chars().next().unwrap_or_default()),
            Token::UnclosedComment => Kind::UnclosedComment,
            Token::UnclosedString => Kind::UnclosedString,
            Token::UnclosedCharacter => Kind::MalformedCharacter,
            Token::Class | Token::Instance | Token::Do | Token::Float if self.dialect.is_some() => {
                Kind::Unexpected { expected, found: spelling.to_owned() }
            }
            Token::Class => Kind::Unsupported(Feature::Class),
            Token::Instance => Kind::Unsupported(Feature::Instance),
            Token::Do => Kind::Unsupported(Feature::Do),
            Token::Foreign => Kind::Unsupported(Feature::Foreign),
            Token::Float => Kind::Unsupported(Feature::FloatingPoint(spelling.to_owned())),
            _ => {
                let first_line = spelling.chars().take_while(|character| !character.is_control());
                Kind::Unexpected { expected, found: first_line.take(LONGEST_QUOTED).collect() }
            }
        };
        fail(kind, self.lexeme.span)
    }
}
