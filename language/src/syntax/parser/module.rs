//! A Haskell module: pragmas, header, imports and top-level declarations.

use rustc_hash::FxHashSet;

use super::declaration::OpenGroup;
use super::{Fallible, Parser, Token, fail, unsupported};
use crate::syntax::imports::{Entity, Import, methods};
use crate::syntax::tree::{Clause, Declaration, Form, Module, Named, Term};
use crate::syntax::{Feature, SyntaxErrorKind};

/// The top level while it is being read.
struct TopLevel<'a> {
    module: Module<'a>,
    group: OpenGroup,
    has_declarations: bool,
    has_expression: bool,
}

impl<'a> Parser<'a, '_> {
    pub fn module(&mut self) -> Fallible<Module<'a>> {
        let mut module = Module::default();
        if self.eat(Token::Module) {
            self.header(&mut module)?;
        }
        let group = self.open_group();
        let mut top = TopLevel { module, group, has_declarations: false, has_expression: false };
        self.block(|parser| parser.top_level_item(&mut top))?;
        if self.token != Token::End {
            let expected = match self.lexeme.starts_line {
                true => "a declaration in the column of the first one",
                false => "the end of the declaration",
            };
            return self.unexpected(expected);
        }
        let (mut module, mut group) = (top.module, self.close_group(top.group, true));
        // On its own, `reverse :: String -> String` is an expression rather than a signature.
        if let [Declaration::Signature(names, written)] = self.tree.declarations[group.declarations]
            && let ([name], None) = (&self.tree.names[names], module.imports.module)
            && (self.dialect.is_none() || module.types.is_empty())
        {
            let variable = Term { form: Form::Variable(name.symbol), span: name.span };
            let form = Form::Annotated(self.tree.terms.add(variable), written);
            let span = variable.span.to(self.tree.types[written].span);
            let mut only = self.open_group();
            self.define_it(&mut only, Term { form, span });
            group = self.close_group(only, true);
        }
        module.groups.push(group);
        module.notes = self.first_notes();
        Ok(module)
    }

    fn header(&mut self, module: &mut Module<'a>) -> Fallible<()> {
        let name = self.expect_name(Token::Constructor, "a module's name")?;
        module.imports.module = Some(self.tree.text(name));
        if self.token == Token::OpenRound {
            (module.exports, module.has_export_list) = (self.entities()?, true);
        }
        self.expect(Token::Where, "`where`").map(drop)
    }

    fn top_level_item(&mut self, top: &mut TopLevel<'a>) -> Fallible<bool> {
        match self.token {
            Token::Import if !top.has_declarations => {
                top.module.imports.explicit.push(self.import()?);
                return Ok(true);
            }
            Token::Data | Token::Newtype | Token::Type => {
                self.end_function(&mut top.group);
                top.module.types.push(self.type_declaration()?);
            }
            Token::Class if self.dialect.is_some() => {
                self.end_function(&mut top.group);
                top.module.types.push(self.class_declaration()?);
            }
            Token::Instance if self.dialect.is_some() => {
                self.end_function(&mut top.group);
                top.module.instances.push(self.instance_declaration()?);
            }
            Token::Let if !top.has_declarations && self.at_prompted_let() => {
                self.advance();
                self.value_item(top)?;
            }
            Token::Infix => self.fixity(&mut top.group)?,
            Token::Default => {
                let (start, mark) = (self.advance().start, self.tree.types.open());
                self.expect(Token::OpenRound, "`(`")?;
                self.listed(Token::CloseRound, |parser| {
                    parser.written_type().map(|it| parser.tree.types.push(it))
                })?;
                top.module.defaults.push((self.since(start), self.tree.types.close(mark)));
            }
            Token::Deriving if self.dialect.is_some() => {
                return self.extension("StandaloneDeriving");
            }
            Token::Deriving => return unsupported(Feature::Instance, self.lexeme.span),
            Token::End | Token::Dedent | Token::CloseBrace => return Ok(false),
            token if token.starts_statement() => self.value_item(top)?,
            _ => return self.unexpected("a declaration"),
        }
        top.has_declarations = true;
        Ok(true)
    }

    /// A signature, a binding, or in a file without a header a bare expression.
    fn value_item(&mut self, top: &mut TopLevel<'a>) -> Fallible<()> {
        // To GHC, `ghci> x = 1` defines `>`, but nobody who means that names a parameter so.
        if self.text.as_bytes()[self.start() as usize..].starts_with(b"ghci> ") {
            return self.unexpected("a declaration");
        }
        self.may_be_bare = top.module.imports.module.is_none();
        let left = self.operators(false)?;
        let declares = match self.token {
            Token::Equals | Token::Bar | Token::Comma => true,
            Token::DoubleColon => matches!(left.form, Form::Variable(_)),
            _ => false,
        };
        if !std::mem::take(&mut self.may_be_bare) || declares {
            return self.declaration(left, &mut top.group);
        }
        let body = self.annotated(left)?;
        let body = self.with_where(body)?;
        let ends = matches!(self.token, Token::NextItem | Token::Semicolon | Token::End);
        if std::mem::replace(&mut top.has_expression, true) && ends {
            return fail(SyntaxErrorKind::SecondExpression, body.span);
        }
        self.define_it(&mut top.group, body);
        Ok(())
    }

    /// A bare expression is the definition `it`.
    pub(super) fn define_it(&mut self, group: &mut OpenGroup, body: Term) {
        let name = Named { symbol: self.tree.symbols.intern("it"), span: body.span };
        let patterns = self.tree.terms.add_run(&[]);
        self.end_function(group);
        self.add_clause(group, name, Clause { patterns, body });
    }

    fn import(&mut self) -> Fallible<Import<'a>> {
        let start = self.advance().start;
        let is_qualified = self.eat_word("qualified");
        let mut qualifier = self.expect_name(Token::Constructor, "a module's name")?;
        let module = self.tree.text(qualifier);
        if module != "Prelude" && self.dialect.is_none() {
            return unsupported(Feature::Module(module.to_owned()), self.since(start));
        }
        let span = self.since(start);
        if self.at_word("qualified") {
            return self.extension("ImportQualifiedPost");
        }
        if self.eat_word("as") {
            qualifier = self.expect_name(Token::Constructor, "a module's name")?;
        }
        let says_hiding = self.eat_word("hiding");
        let has_list = says_hiding || self.token == Token::OpenRound;
        let (mut names, mut whole_types) = (FxHashSet::default(), FxHashSet::default());
        let entities = if has_list { self.entities()? } else { Vec::new() };
        for entity in &entities {
            let (Entity::Value(name) | Entity::Module(name) | Entity::Type { name, .. }) = *entity;
            names.insert(self.tree.text(name));
            if let Entity::Type { members, with_all, .. } = entity {
                names.extend(members.iter().map(|&member| self.tree.text(member)));
                if *with_all {
                    whole_types.insert(self.tree.text(name));
                    for method in methods(self.tree.text(name)).into_iter().flatten() {
                        names.insert(method);
                    }
                }
            }
        }
        let (qualifier, is_hiding) = (self.tree.text(qualifier), says_hiding || !has_list);
        Ok(Import {
            module,
            span,
            qualifier,
            is_qualified,
            is_hiding,
            names,
            whole_types,
            entities,
        })
    }

    /// An export or import list, which may end in a comma.
    fn entities(&mut self) -> Fallible<Vec<Entity>> {
        let mut entities = Vec::new();
        self.expect(Token::OpenRound, "`(`")?;
        self.listed(Token::CloseRound, |parser| {
            entities.push(match parser.token {
                Token::CloseRound => return Ok(()),
                Token::Comma if entities.is_empty() => return Ok(()),
                Token::Module => {
                    parser.advance();
                    Entity::Module(parser.expect_name(Token::Constructor, "a module's name")?)
                }
                Token::Constructor => parser.type_entity()?,
                _ => Entity::Value(parser.prefix_name(Token::Variable, "a name")?),
            });
            Ok(())
        })?;
        Ok(entities)
    }

    fn type_entity(&mut self) -> Fallible<Entity> {
        let (name, mut members, mut with_all) = (self.name(), Vec::new(), false);
        if self.eat(Token::OpenRound) {
            self.listed(Token::CloseRound, |parser| {
                let is_constructor = parser.token == Token::Constructor
                    || parser.second() == Token::ConstructorOperator;
                let sort = if is_constructor { Token::Constructor } else { Token::Variable };
                match parser.eat(Token::DotDot) {
                    true => with_all = true,
                    false => members.push(parser.prefix_name(sort, "a constructor or a field")?),
                }
                Ok(())
            })?;
        }
        Ok(Entity::Type { name, members, with_all })
    }
}
