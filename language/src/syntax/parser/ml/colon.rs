//! Tells an annotation from a cons. ML writes `e : t` and `x :: xs`; Haskell and the lectures write
//! `e :: t` and `x : xs`. So the sign tells nothing, and what follows it must.

use super::{Dialects, Fallible, Reader, Token, library, types};
use crate::syntax::token::Lexeme;
use crate::syntax::tree::{Type, TypeForm};
use crate::syntax::{Feature, NoteKind, SyntaxErrorKind};
use crate::{ConstructorId, Span};

const ANNOTATION: &str = "an annotation (write a type variable as `'a`, and a type as `Int`)";

/// Where a colon stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Expression,
    /// In a parameter, or left of the `=` of a binding.
    Parameter,
    /// In the pattern of an alternative, inside brackets.
    Bracketed,
    /// In the pattern of an alternative, where `->` ends a type.
    Alternative,
}

enum Reading {
    Cons,
    Annotation,
    Either,
    /// Neither is likely, for the names after the colon mean nothing here.
    Neither,
}

/// What could be a type, after a colon.
struct Candidate<'a> {
    written: Type,
    sign: Lexeme,
    /// Its words in lower case.
    words: Vec<&'a str>,
    /// Whether some part of it can only be a type: `'a`, `->`, `Int`.
    is_type: bool,
    /// Whether some part of it can only be a value: `[]`, `Nil`.
    is_value: bool,
}

/// Whether a word is one of those that people take for a type variable.
fn is_usual_type_variable(word: &str) -> bool {
    is_letter(word) && word.starts_with(|first| matches!(first, 'a'..='c' | 'α'..='ω'))
}

/// Whether a word is one letter, perhaps with an index.
fn is_letter(word: &str) -> bool {
    word.chars().skip(1).all(|character| character.is_numeric() || character == '\'')
}

impl<'a> Reader<'a, '_> {
    pub(super) fn at_colon(&self) -> bool {
        matches!(self.token, Token::Colon | Token::DoubleColon)
    }

    /// Whether a colon is next, also at the front of a longer sign, as in OCaml's `x::-1::l`.
    pub(super) fn reach_colon(&mut self) -> bool {
        if self.spelling() == "::-" {
            let end = self.start() + 2;
            (self.lexeme.span.end, self.token) = (end, Token::DoubleColon);
            self.lexeme.token = Token::DoubleColon;
            self.lexer.resume_at(end);
        }
        self.at_colon()
    }

    /// Takes the colon that is next and its type, unless it is a cons. `left` is what it follows.
    pub(super) fn type_after_colon(&mut self, place: Place, left: Span) -> Fallible<Option<Type>> {
        let bookmark = self.bookmark();
        if let Some(candidate) = self.candidate(place)? {
            let reading = match place {
                _ if candidate.is_value => Reading::Cons,
                _ if candidate.is_type => Reading::Annotation,
                _ if candidate.sign.token == Token::DoubleColon && !self.may_be_lectures() => {
                    Reading::Cons
                }
                Place::Expression => self.in_expression(&candidate),
                _ => self.in_pattern(&candidate, place, left),
            };
            let span = candidate.sign.span.to(candidate.written.span);
            match reading {
                Reading::Annotation => return self.accept_type(candidate.written).map(Some),
                Reading::Cons => {}
                Reading::Either => self.doubt(span, "a cons (write `Cons x xs`)", ANNOTATION),
                Reading::Neither => {
                    self.doubt(span, "a cons whose tail is not in scope", ANNOTATION)
                }
            }
        }
        self.go_back(bookmark);
        Ok(None)
    }

    fn may_be_lectures(&self) -> bool {
        self.dialects.may_be(Dialects::LECTURES)
    }

    /// Takes the colon and as much as is a type.
    fn candidate(&mut self, place: Place) -> Fallible<Option<Candidate<'a>>> {
        let (sign, lexemes) = (self.lexeme, self.lexemes().skip(1));
        self.advance();
        let written = match place {
            Place::Alternative => self.product(),
            Place::Expression if self.surroundings.in_guard => self.product(),
            _ => self.type_within(place == Place::Expression),
        };
        let written = match written {
            Ok(written) => written,
            Err(error) => {
                let is_named =
                    matches!(error.kind, SyntaxErrorKind::Unsupported(Feature::Ml { .. }));
                return if is_named { Err(error) } else { Ok(None) };
            }
        };
        let is_qualifier = self.touches_last() && self.spelling() == ".";
        let mut candidate =
            Candidate { written, sign, words: Vec::new(), is_type: false, is_value: is_qualifier };
        let mut previous = sign.token;
        for lexeme in lexemes.take_while(|lexeme| lexeme.span.end <= self.end) {
            let spelling = self.spell(lexeme);
            match lexeme.token {
                Token::Variable if !spelling.starts_with('\'') => candidate.words.push(spelling),
                Token::Constructor if is_constructor(spelling) => candidate.is_value = true,
                Token::Constructor => {
                    candidate.is_type |= self.may_be_lectures()
                        || sign.token == Token::Colon
                        || matches!(spelling, "Int" | "Bool" | "Char");
                }
                Token::Variable | Token::Arrow | Token::DoubleArrow | Token::Forall => {
                    candidate.is_type = true;
                }
                Token::CloseSquare if previous == Token::OpenSquare => candidate.is_value = true,
                _ => {}
            }
            previous = lexeme.token;
        }
        candidate.is_type |= matches!(written.form, TypeForm::Forall(..));
        Ok(Some(candidate))
    }

    fn in_expression(&mut self, candidate: &Candidate<'_>) -> Reading {
        let (words, is_single) = (&candidate.words, candidate.sign.token == Token::Colon);
        let is_value = |word: &&str| self.is_bound(word) || library::has(word);
        let names_type = names_type(words);
        if names_type && words.iter().any(|word| types::is_type_name(word) && !is_value(word)) {
            return Reading::Annotation;
        }
        let goes_on = self.token.starts_operator() || self.at_colon() || self.at_argument();
        if goes_on || matches!(self.token, Token::At | Token::Equals) {
            return Reading::Cons;
        }
        let is_known = |word: &&str| types::is_type_name(word) || self.is_type_variable(word);
        let is_type = words.iter().all(is_known)
            && (names_type || !words.iter().any(|word| types::takes_argument(word)));
        if words.is_empty() {
            return self.without_words(candidate);
        }
        if words.iter().any(is_value) {
            return match (is_type, is_single) {
                (true, true) if !self.may_be_lectures() => Reading::Annotation,
                (true, true) if names_type && self.dialects != Dialects::LECTURES => {
                    Reading::Either
                }
                (true, false) if words.iter().all(is_value) => Reading::Either,
                (true, false) => Reading::Annotation,
                _ => Reading::Cons,
            };
        }
        if is_type || (is_single && !self.may_be_lectures()) {
            return Reading::Annotation;
        }
        if is_single {
            return Reading::Cons;
        }
        // No name is in scope. A letter may be a type variable, but a longer word may be a slip.
        if self.dialects != Dialects::LECTURES && !words.iter().all(|word| is_letter(word)) {
            return Reading::Neither;
        }
        self.note(NoteKind::AnnotationNotCons, candidate.sign.span.to(candidate.written.span));
        Reading::Annotation
    }

    fn in_pattern(&self, candidate: &Candidate<'_>, place: Place, left: Span) -> Reading {
        let words = &candidate.words;
        let is_list = self.text[candidate.written.span.range()].starts_with('[');
        let is_compound = matches!(candidate.written.form, TypeForm::Apply(..)) && !is_list;
        if self.at_colon() || self.token == Token::At {
            return if names_type(words) && is_compound {
                Reading::Annotation
            } else {
                Reading::Cons
            };
        }
        // The lectures' `h : unit -> e` may call its tail anything but `int` or `bool`.
        let is_tail = place == Place::Alternative
            && self.token == Token::Arrow
            && self.may_be_lectures()
            && matches!(words[..], [word] if word != "int" && word != "bool");
        if (names_type(words) && !is_tail) || (is_compound && place != Place::Alternative) {
            return Reading::Annotation;
        }
        if words.is_empty() {
            return self.without_words(candidate);
        }
        let is_likely = |word: &str| is_usual_type_variable(word) || self.is_type_variable(word);
        let is_likely = words.iter().all(|word| is_likely(word));
        let is_double = candidate.sign.token == Token::DoubleColon;
        let is_haskell = is_double && (is_list || self.dialects == Dialects::LECTURES);
        let if_unused = match place {
            Place::Alternative => return Reading::Cons,
            _ if !self.may_be_lectures() => Reading::Either,
            Place::Parameter if is_likely && is_haskell => Reading::Annotation,
            Place::Parameter if is_likely && !is_usual_type_variable(&self.text[left.range()]) => {
                Reading::Either
            }
            Place::Parameter if is_haskell && !is_list && is_letter(words[0]) => Reading::Either,
            _ => return Reading::Cons,
        };
        if self.is_used_later(|word| words.contains(&word)) { Reading::Cons } else { if_unused }
    }

    /// `()` is no tail, but `[()]` may be.
    fn without_words(&self, candidate: &Candidate<'_>) -> Reading {
        match (self.text[candidate.written.span.range()].starts_with('['), candidate.sign.token) {
            (false, _) => Reading::Annotation,
            (true, Token::Colon) => Reading::Cons,
            (true, _) => Reading::Either,
        }
    }
}

/// Whether one of the words is the name of a type. On its own, `list` is not.
fn names_type(words: &[&str]) -> bool {
    let is_whole = |word| words.len() > 1 || !types::takes_argument(word);
    words.iter().any(|word| types::is_type_name(word) && is_whole(word))
}

/// Whether a capitalised word is a value.
pub(super) fn is_constructor(word: &str) -> bool {
    matches!(word, "Nil" | "Cons") || ConstructorId::built_in(word).is_some() || library::has(word)
}
