//! Lowers the tree to the core, one declaration after the other.
//!
//! A top-level value becomes a definition, named after its structures. An explicit type variable
//! becomes a parameter, its *witness*, whose type is that variable: see `explicit.rs`.

mod build;
mod classes;
mod data;
mod equality;
mod explicit;
mod expression;
mod library;
mod listing;
mod pattern;
mod sites;
mod types;
mod values;

use std::sync::Arc;

use rustc_hash::FxHashMap;

pub(super) use classes::{is_dummy, operands};
pub(super) use sites::{Question, Site};

use super::forecast::{Forecast, Operand};
use super::parser::Unit;
use super::scope::{Meaning, Members, Scope, Space, distinct};
use super::tree::{Declaration, DeclarationForm, Structure, Tree, Word};
use crate::syntax::error::{Fallible, fail};
use crate::syntax::{Namespace, SyntaxErrorKind};
use crate::{BinderId, Binding, ConstructorId, ExpressionId, Program, Span, deep};
use listing::Listed;
use pattern::Matched;
use types::TypeTable;

/// Each definition's name repeats those of its structures.
const LONGEST_QUALIFIER: usize = 4096;
/// Each `open` declares all of a structure again, so a short text could fill the memory.
const MOST_NAMES: usize = 1 << 22;

pub(super) struct Lowered {
    pub program: Program,
    /// The places that need a forecast, if there was none.
    pub sites: Vec<Site>,
    /// For each unit, the number of definitions up to its end.
    pub unit_ends: Vec<usize>,
    /// The most arguments that a record, a tuple or a data type has.
    pub most_fields: usize,
}

pub(super) fn program<'a>(
    tree: &'a Tree<'a>,
    units: &[Unit],
    forecast: Option<&'a Forecast>,
) -> Fallible<Lowered> {
    let mut lowerer = Lowerer { tree, forecast, state: State::default(), program: Program::new() };
    let mut unit_ends = Vec::new();
    for unit in units {
        lowerer.declarations(unit)?;
        unit_ends.push(lowerer.program.definitions().len());
    }
    let Lowerer { mut program, state, .. } = lowerer;
    let classes = classes::of(&program, &state.types, &state.starts, &unit_ends);
    program.set_classes(Some(Arc::new(classes)));
    let most_fields = state.types.constructors.values().map(|it| it.0).max().unwrap_or(0);
    Ok(Lowered { program, sites: state.sites, unit_ends, most_fields })
}

struct Lowerer<'a> {
    tree: &'a Tree<'a>,
    forecast: Option<&'a Forecast>,
    program: Program,
    state: State<'a>,
}

#[derive(Default)]
struct State<'a> {
    scope: Scope<'a>,
    types: TypeTable,
    /// The explicit type variables in scope.
    witnesses: Vec<(&'a str, BinderId)>,
    /// The structures around the present declaration, each followed by a dot.
    qualifier: String,
    /// Whether it stands between `local` and `in`.
    is_hidden: bool,
    listed: Listed<'a>,
    /// The `let` around it, unless it is at the top level.
    block: Option<Block<'a>>,
    /// For each top-level declaration that defines something, its offset and the index of its first definition.
    starts: Vec<(u32, usize)>,
    sites: Vec<Site>,
    /// The names from outside the program that it has used.
    library: FxHashMap<(String, Option<Operand>), BinderId>,
    constructors: FxHashMap<String, ConstructorId>,
}

/// The declarations of a `let` so far.
#[derive(Default)]
struct Block<'a> {
    steps: Vec<Step<'a>>,
    has_data_types: bool,
}

enum Step<'a> {
    /// Bindings that are generalised.
    Let(Vec<Binding>, Span),
    /// An expression that is not a value. As the scrutinee of a `case`, it is not generalised.
    Match(ExpressionId, Matched<'a>, Span),
}

impl<'a> Lowerer<'a> {
    fn declarations(&mut self, declarations: &[Declaration]) -> Fallible<()> {
        deep(|| declarations.iter().try_for_each(|&declaration| self.declaration(declaration)))
    }

    fn declaration(&mut self, declaration: Declaration) -> Fallible<()> {
        match self.tree.declaration(declaration) {
            DeclarationForm::Values(values) => self.values(values, declaration.span),
            DeclarationForm::Synonyms(synonyms) => self.synonyms(synonyms),
            DeclarationForm::DataTypes(data, synonyms) => self.data_types(data, synonyms),
            DeclarationForm::Exceptions(exceptions) => self.exceptions(exceptions),
            DeclarationForm::Local(hidden, shown) => {
                let outside = self.state.scope.mark();
                let was_hidden = std::mem::replace(&mut self.state.is_hidden, true);
                self.declarations(hidden)?;
                self.state.is_hidden = was_hidden;
                let between = self.state.scope.mark();
                self.declarations(shown)?;
                self.state.scope.undo(outside..between);
                Ok(())
            }
            DeclarationForm::Open(paths) => {
                let find = |&path| self.state.scope.find(Space::Structure, path);
                let meanings = paths.iter().map(find).collect::<Fallible<Vec<_>>>()?;
                for (path, meaning) in paths.iter().zip(meanings) {
                    if let Meaning::Structure(members) = meaning {
                        self.list_all(&members, path.span);
                        self.state.scope.declare_all(&members);
                    }
                    if self.state.scope.mark() > MOST_NAMES {
                        return fail(SyntaxErrorKind::TooLarge, declaration.span);
                    }
                }
                Ok(())
            }
            DeclarationForm::Structures(structures) => {
                distinct(Namespace::Module, structures.iter().map(|it| it.0))?;
                let meanings = structures.iter().map(|(name, body)| {
                    Ok(((Space::Structure, name.text), self.structure(*name, body)?))
                });
                let members = meanings.collect::<Fallible<_>>()?;
                self.state.scope.declare_all(&members);
                Ok(())
            }
        }
    }

    /// What these declarations declare. It does not come into scope.
    fn members(&mut self, declarations: &[Declaration]) -> Fallible<Members<'a>> {
        let outside = self.state.scope.mark();
        self.declarations(declarations)?;
        let members = self.state.scope.since(outside);
        self.state.scope.leave(outside);
        Ok(members)
    }

    fn structure(&mut self, name: Word<'a>, body: &Structure<'a>) -> Fallible<Meaning<'a>> {
        match body {
            &Structure::Alias(path) => {
                let meaning = self.state.scope.find(Space::Structure, path)?;
                self.list(name.text, &meaning, path.span);
                Ok(meaning)
            }
            Structure::Body(declarations) => {
                let outside = self.state.qualifier.len();
                self.state.qualifier.extend([name.text, "."]);
                if self.state.qualifier.len() > LONGEST_QUALIFIER {
                    return fail(SyntaxErrorKind::TooLarge, name.span);
                }
                if self.is_listing() {
                    self.state.listed.add_structure(&self.state.qualifier);
                }
                let members = self.members(declarations)?;
                self.state.qualifier.truncate(outside);
                Ok(Meaning::Structure(Arc::new(members)))
            }
        }
    }
}
