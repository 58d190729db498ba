//! The names in scope while ml is read. A word is a keyword only where the text has not bound it.

use rustc_hash::FxHashMap;

use super::{Reader, Token};
use crate::syntax::prelude;
use crate::syntax::table::Id;
use crate::syntax::tree::{Form, Named, Term};

/// What a definition shows of the value of a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Unknown,
    /// A function of one parameter, which is no pair.
    Function,
    /// A function of a pair, as SML's folds take.
    OfPair,
    /// A function of several parameters, one after the other.
    Curried,
}

struct Entry<'a> {
    name: &'a str,
    shape: Shape,
    /// The height of the entry that this one hides.
    hidden: Option<usize>,
}

#[derive(Default)]
pub(super) struct Scope<'a> {
    heights: FxHashMap<&'a str, usize>,
    trail: Vec<Entry<'a>>,
    /// How many recursive groups are open.
    pub open_groups: usize,
    /// The uses of a bound `nil`, each with the height of its entry.
    pub uses_of_nil: Vec<(usize, Id<Term>)>,
}

impl<'a> Scope<'a> {
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn push(&mut self, name: &'a str, shape: Shape) {
        let hidden = self.heights.insert(name, self.trail.len());
        self.trail.push(Entry { name, shape, hidden });
    }

    /// Forgets what was bound since `mark`.
    pub fn leave(&mut self, mark: usize) {
        for Entry { name, hidden, .. } in self.trail.drain(mark..).rev() {
            match hidden {
                Some(height) => self.heights.insert(name, height),
                None => self.heights.remove(name),
            };
        }
    }

    pub fn height(&self, name: &str) -> Option<usize> {
        self.heights.get(name).copied()
    }
}

impl Reader<'_, '_> {
    pub(super) fn bind(&mut self, name: Named, shape: Shape) {
        self.scope.push(self.parser.tree.text(name), shape);
    }

    /// Whether the text binds `name` here, or may do so later in an open recursive group.
    pub(super) fn is_bound(&self, name: &str) -> bool {
        self.scope.height(name).is_some()
            || (self.scope.open_groups > 0 && self.outline.is_defined_after(name, self.start()))
    }

    pub(super) fn at_keyword(&self, word: &str) -> bool {
        self.token == Token::Variable && self.spelling() == word && !self.is_bound(word)
    }

    pub(super) fn eat_keyword(&mut self, word: &str) -> bool {
        self.at_keyword(word) && self.eat(Token::Variable)
    }

    pub(super) fn shape_of(&self, term: Term) -> Shape {
        let tree = &*self.tree;
        match tree.unbracketed(term).form {
            Form::Variable(symbol) => {
                let name = tree.symbols.text(symbol);
                match self.scope.height(name) {
                    Some(height) => self.scope.trail[height].shape,
                    None if matches!(name, "undefined" | "bot") => Shape::Unknown,
                    None => prelude::find(name).map_or(Shape::Unknown, |_| Shape::Curried),
                }
            }
            Form::BuiltIn(_) | Form::Constructor(_) => Shape::Curried,
            Form::Apply(parts) => match tree.terms[parts] {
                [Term { form: Form::Variable(head), .. }, _] => match tree.symbols.text(head) {
                    "uncurry" => Shape::OfPair,
                    "flip" | "curry" => Shape::Curried,
                    _ => Shape::Unknown,
                },
                _ => Shape::Unknown,
            },
            Form::Function(clauses) => {
                let clause = tree.clauses[clauses][0];
                self.shape_of_clause(&tree.terms[clause.patterns], Some(clause.body))
            }
            _ => Shape::Unknown,
        }
    }

    pub(super) fn shape_of_clause(&self, patterns: &[Term], body: Option<Term>) -> Shape {
        let form = |term| self.tree.unbracketed(term).form;
        match (patterns, body) {
            ([], _) => body.map_or(Shape::Unknown, |body| match form(body) {
                Form::Function(_) => self.shape_of(body),
                _ => Shape::Unknown,
            }),
            ([_], Some(body)) if matches!(form(body), Form::Function(_)) => Shape::Curried,
            (&[only], _) => match form(only) {
                Form::Tuple(components) if components.len() == 2 => Shape::OfPair,
                _ => Shape::Function,
            },
            _ => Shape::Curried,
        }
    }
}
