//! Declarations: `let`, `letrec`, `val` and `fun`, with their bindings.

use rustc_hash::FxHashSet;

use super::build::variable;
use super::clause::Row;
use super::colon::Place;
use super::{Dialects, Fallible, Reader, Shape, Surroundings, Token, fail, reserved, types};
use crate::syntax::SyntaxErrorKind;
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Declaration, Form, Group, Named, Term, Type, TypeForm};

/// The bindings of one group, while they are being read.
#[derive(Default)]
struct Bindings {
    is_recursive: bool,
    /// Whether `fun` or `val` starts it.
    is_sml: bool,
    /// Whether each binding has type variables of its own.
    owns_type_variables: bool,
    declarations: Vec<Declaration>,
    /// The names that come into scope after it.
    names: Vec<(Named, Shape)>,
    type_variables: FxHashSet<Symbol>,
}

impl Reader<'_, '_> {
    /// A keyword and its bindings, as groups with where each starts. Their names stay in scope.
    ///
    /// `and` joins bindings into one group. So does `;` if they are recursive; otherwise it puts one
    /// group inside the other. At the top level `fun` may be left out.
    pub(super) fn declarations(
        &mut self,
        groups: &mut Vec<(u32, Group)>,
        is_top_level: bool,
    ) -> Fallible<()> {
        let (mut start, mut keyword) = (self.start(), self.token);
        if keyword != Token::Variable {
            self.advance();
        }
        if keyword == Token::Let && matches!(self.token, Token::Fun | Token::Val) {
            keyword = self.token;
            self.advance();
        } else if keyword == Token::Let && self.token == Token::Operator && self.touches_last() {
            return self.refuse("binding operators", self.lexeme.span);
        } else if keyword == Token::Let {
            self.refuse_declaration()?;
        }
        let says_rec =
            self.at_word("rec") && self.second() != Token::Equals && self.eat_word("rec");
        let is_recursive = says_rec || !matches!(keyword, Token::Let | Token::Val);
        let is_sml = matches!(keyword, Token::Fun | Token::Val);
        let owns_type_variables = is_sml || is_top_level;
        let open = || Bindings { is_recursive, is_sml, owns_type_variables, ..Bindings::default() };
        let (mut bindings, mut has_and) = (open(), false);
        self.scope.open_groups += usize::from(is_recursive);
        loop {
            self.binding(&mut bindings)?;
            let is_and = self.token == Token::And;
            let goes_on = is_and || self.at_further_binding();
            has_and |= is_and;
            if !goes_on || !(is_and || is_recursive) {
                let Bindings { declarations, names, .. } = std::mem::replace(&mut bindings, open());
                names.into_iter().for_each(|(name, shape)| self.bind(name, shape));
                let declarations = self.tree.declarations.add_run(&declarations);
                let is_tied = is_recursive && has_and;
                groups.push((start, Group { declarations, is_recursive, is_tied }));
                start = self.ahead(1).span.start;
            }
            if !goes_on {
                self.scope.open_groups -= usize::from(is_recursive);
                return Ok(());
            }
            self.advance();
        }
    }

    /// Whether a `;` is next, and after it the lectures' next binding.
    fn at_further_binding(&self) -> bool {
        self.token == Token::Semicolon
            && self.dialects.may_be(Dialects::LECTURES)
            && reserved::part_of(self.spell(self.ahead(1))) != Some(reserved::TYPES)
            && self.binding_follows()
    }

    fn binding(&mut self, bindings: &mut Bindings) -> Fallible<()> {
        if !self.token.starts_pattern() {
            return self.unexpected("a name to define");
        }
        if bindings.owns_type_variables {
            self.type_variables.open(bindings.is_sml);
        }
        match self.defined_name()? {
            Some(name) => self.function_binding(name, bindings),
            None => self.pattern_binding(bindings),
        }
    }

    /// Takes the name of a function or a variable, unless a pattern is next.
    fn defined_name(&mut self) -> Fallible<Option<Named>> {
        let (bookmark, second) = (self.bookmark(), self.ahead(1));
        if self.at_word("op") && (second.token.starts_operator() && second.token != Token::Colon) {
            return self.refuse("definitions of infix operators with `op`", self.lexeme.span);
        }
        if self.token == Token::Variable && !self.spelling().starts_with('\'') {
            let is_layered = self.spell(second) == "as"
                && self.ahead(2).token != Token::Equals
                && self.text[..self.start() as usize].trim_end().ends_with("val");
            let is_pattern = matches!(second.token, Token::Comma | Token::DoubleColon | Token::At);
            return Ok((!is_pattern && !is_layered).then(|| self.name()));
        }
        let name = if self.eat(Token::OpenRound) { self.operator_name() } else { None };
        if name.is_none() {
            self.go_back(bookmark);
        }
        Ok(name)
    }

    fn function_binding(&mut self, name: Named, bindings: &mut Bindings) -> Fallible<()> {
        let mut rows: Vec<(Row, Term)> = Vec::new();
        loop {
            let mut row = self.parameters()?;
            if bindings.is_recursive && rows.is_empty() {
                self.bind(name, self.shape_of_clause(&row.patterns, None));
            }
            let written = match self.signature(&row)? {
                Some(signature) => {
                    let names = self.tree.names.add_run(&[name]);
                    let signature = self.tree.types.add(signature);
                    bindings.declarations.push(Declaration::Signature(names, signature));
                    None
                }
                None => self.result_type(&row)?,
            };
            let body = self.under(&mut row, |reader, _| reader.right_hand_side(written))?;
            let has_parameters = !row.patterns.is_empty();
            rows.push((row, body));
            if !has_parameters || !self.eat_clause_start(name, bindings.is_recursive)? {
                break;
            }
        }
        let span = name.span.to(rows[rows.len() - 1].1.span);
        bindings.names.push((name, self.shape_of_clause(&rows[0].0.patterns, Some(rows[0].1))));
        let mut clauses = self.clauses(rows);
        let witnesses = self.close_binding(bindings)?;
        // Clauses of different lengths are left as they are, for lowering to report.
        let arity = clauses[0].patterns.len();
        if !witnesses.is_empty() && clauses.iter().all(|clause| clause.patterns.len() == arity) {
            let value = if arity == 0 { clauses[0].body } else { self.function(&clauses, span) };
            let body = self.under_witnesses(&witnesses, value);
            clauses = vec![self.clause(&[], body)];
        }
        let clauses = self.tree.clauses.add_run(&clauses);
        bindings.declarations.push(Declaration::Function(name, clauses));
        Ok(())
    }

    /// Takes `| f`, or in a recursive group `; f`, before a further clause of `f`.
    fn eat_clause_start(&mut self, name: Named, is_recursive: bool) -> Fallible<bool> {
        let is_same = self.spell(self.ahead(1)) == self.tree.text(name)
            || self.spell(self.ahead(2)) == self.tree.text(name)
                && self.second() == Token::OpenRound;
        let after_semicolon = is_recursive && is_same && self.at_further_binding();
        if self.token != Token::Bar && !after_semicolon {
            return Ok(false);
        }
        self.advance();
        if !is_same || self.defined_name()?.is_none() {
            return self.unexpected("a further clause of the same function");
        }
        Ok(true)
    }

    /// Takes OCaml's `: 'a 'b. type`, which recursion may use polymorphically.
    fn signature(&mut self, row: &Row) -> Fallible<Option<Type>> {
        if self.token != Token::Colon || !row.patterns.is_empty() {
            return Ok(None);
        }
        let bookmark = self.bookmark();
        self.advance();
        if self.at_word("type") && self.second() == Token::Variable {
            return self.refuse("locally abstract types", self.lexeme.span);
        }
        let (start, mut names) = (self.start(), Vec::new());
        while self.token == Token::Variable && self.spelling().starts_with('\'') {
            names.push(self.name());
        }
        if names.is_empty() || !self.eat_dot() {
            self.go_back(bookmark);
            return Ok(None);
        }
        let body = self.written_type()?;
        let form = TypeForm::Forall(self.tree.names.add_run(&names), self.tree.types.add(body));
        let written = self.accept_type(Type { form, span: self.since(start) })?;
        if self.has_witnesses(written) {
            return self.refuse("partly quantified annotations", written.span);
        }
        Ok(Some(written))
    }

    /// Takes the `: type` before an `=`. In `f x :: xs = e`, it is a cons that lacks its brackets.
    fn result_type(&mut self, row: &Row) -> Fallible<Option<Type>> {
        let (bookmark, is_single) = (self.bookmark(), self.token == Token::Colon);
        let last = row.patterns.last().map(|pattern| pattern.span);
        if self.token == Token::Minus && self.second() == Token::Integer {
            return fail(SyntaxErrorKind::MissingBrackets, self.lexeme.span.to(self.ahead(1).span));
        }
        if !self.at_colon() {
            return Ok(None);
        }
        let (tail, after) = (self.ahead(1), self.ahead(2).token);
        if let Some(last) = last {
            let word = self.spell(tail);
            let is_name = tail.token == Token::Variable
                && !word.starts_with('\'')
                && !types::is_type_name(word)
                && !self.is_type_variable(word)
                && after != Token::Arrow;
            self.advance();
            self.advance();
            let is_used = !self.is_bound(word) && self.is_used_later(|other| other == word);
            let is_cons = is_name && (is_used || !is_single && word.len() > 1);
            self.go_back(bookmark);
            if is_cons || (tail.token == Token::Underscore && after != Token::Variable) {
                return fail(SyntaxErrorKind::MissingBrackets, last.to(tail.span));
            }
        }
        self.advance();
        let written = self.written_type()?;
        self.accept_type(written).map(Some)
    }

    fn right_hand_side(&mut self, written: Option<Type>) -> Fallible<Term> {
        self.expect(Token::Equals, "`=`")?;
        let inside =
            Surroundings { awaits_end: self.surroundings.awaits_end, ..Surroundings::default() };
        let outer = std::mem::replace(&mut self.surroundings, inside);
        let body = self.tuple()?;
        self.surroundings = outer;
        Ok(written.map_or(body, |written| self.annotate(body, written)))
    }

    fn pattern_binding(&mut self, bindings: &mut Bindings) -> Fallible<()> {
        let mut row = Row::default();
        let (mut pattern, mut written) = (self.pattern(&mut row, Place::Parameter)?, None);
        if let Form::Annotated(inner, annotation) = self.tree.unbracketed(pattern).form {
            (pattern, written) = (self.tree.terms[inner], Some(self.tree.types[annotation]));
        }
        if bindings.is_recursive {
            row.variables.iter().for_each(|&name| self.bind(name, Shape::Unknown));
        }
        bindings.names.extend(row.variables.iter().map(|&name| (name, Shape::Unknown)));
        let mut body = self.right_hand_side(written)?;
        if !row.conditions.is_empty() {
            // `(x : t, _) = e` is `x = case e of (x : t, _) -> x`.
            let values: Vec<_> = row.variables.iter().copied().map(variable).collect();
            row.patterns.push(pattern);
            pattern = self.bundle(&values, pattern.span)?;
            let alternative = self.alternative_of(row, pattern);
            body = self.case_of(body, &[alternative], body.span);
        }
        let witnesses = self.close_binding(bindings)?;
        let body = self.under_witnesses(&witnesses, body);
        bindings.declarations.push(match self.tree.unbracketed(pattern).form {
            Form::Variable(symbol) => {
                let clause = self.clause(&[], body);
                Declaration::Function(pattern.named(symbol), self.tree.clauses.add_run(&[clause]))
            }
            _ => Declaration::Pattern(self.tree.terms.add(pattern), self.tree.terms.add(body)),
        });
        Ok(())
    }

    /// Ends a binding, and gives its type variables with their witnesses.
    fn close_binding(&mut self, bindings: &mut Bindings) -> Fallible<Vec<(Named, Named)>> {
        if !bindings.owns_type_variables {
            return Ok(Vec::new());
        }
        let witnesses = self.type_variables.close();
        match witnesses.iter().find(|(name, _)| !bindings.type_variables.insert(name.symbol)) {
            Some((name, _)) => {
                self.refuse("type variables that several bindings of a group share", name.span)
            }
            None => Ok(witnesses),
        }
    }
}
