//! A trie of the heads of instances, each spelt out in prefix order.
//!
//! It ignores that a variable may stand in two places, so it finds candidates, which are then tried.

use rustc_hash::FxHashMap;

use crate::{Name, Node, TypeId, TypeView};

/// A head is cut off after this many symbols, since synonyms can make it exponentially long.
const LONGEST_KEY: usize = 512;
const ROOT: usize = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Symbol {
    Apply,
    Constant(Name),
    Variable,
}

/// From heads to the positions of their instances.
#[derive(Clone, Debug)]
pub(super) struct Index {
    states: Vec<State>,
    edges: FxHashMap<(usize, Symbol), usize>,
}

#[derive(Clone, Debug, Default)]
struct State {
    /// The symbols of the edges that start here.
    symbols: Vec<Symbol>,
    /// The instances whose keys end here.
    instances: Vec<usize>,
}

impl Default for Index {
    fn default() -> Index {
        Index { states: vec![State::default()], edges: FxHashMap::default() }
    }
}

impl Index {
    pub fn insert(&mut self, view: &impl TypeView, head: TypeId, instance: usize) {
        let (mut state, mut pending) = (ROOT, vec![head]);
        for _ in 0..LONGEST_KEY {
            let Some(id) = pending.pop() else { break };
            let symbol = match view.node(id) {
                Node::Apply(function, argument) => {
                    pending.extend([argument, function]);
                    Symbol::Apply
                }
                Node::Constant(name) => Symbol::Constant(name),
                _ => Symbol::Variable,
            };
            state = *self.edges.entry((state, symbol)).or_insert_with(|| {
                self.states[state].symbols.push(symbol);
                self.states.push(State::default());
                self.states.len() - 1
            });
        }
        self.states[state].instances.push(instance);
    }

    /// Offers `accept` the instances that may fit `predicate`, and gives the first that it accepts.
    /// A leaf of the predicate for which `is_open` holds may become any type.
    pub fn find(
        &self,
        view: &impl TypeView,
        predicate: TypeId,
        is_open: impl Fn(Node) -> bool,
        accept: impl FnMut(usize) -> bool,
    ) -> Option<usize> {
        let mut rest = Vec::with_capacity(8);
        rest.push(Some(predicate));
        Search { index: self, view, is_open, accept, rest }.visit(ROOT)
    }
}

struct Search<'a, V, O, A> {
    index: &'a Index,
    view: &'a V,
    is_open: O,
    accept: A,
    /// The parts of the predicate that are still to be read, the next last. `None` is any type.
    rest: Vec<Option<TypeId>>,
}

impl<V: TypeView, O: Fn(Node) -> bool, A: FnMut(usize) -> bool> Search<'_, V, O, A> {
    /// It leaves `rest` as it was.
    fn visit(&mut self, state: usize) -> Option<usize> {
        let State { symbols, instances } = &self.index.states[state];
        if let Some(&found) = instances.iter().find(|&&it| (self.accept)(it)) {
            return Some(found);
        }
        let part = self.rest.pop()?;
        let node = part.map(|id| self.view.node(self.view.resolve(id)));
        let found = match node.filter(|&node| !(self.is_open)(node)) {
            None => symbols.iter().find_map(|&symbol| self.follow(state, symbol, None)),
            Some(node) => {
                let exact = match node {
                    Node::Apply(..) => self.follow(state, Symbol::Apply, node.children()),
                    Node::Constant(name) => self.follow(state, Symbol::Constant(name), None),
                    _ => None,
                };
                exact.or_else(|| self.follow(state, Symbol::Variable, None))
            }
        };
        self.rest.push(part);
        found
    }

    fn follow(
        &mut self,
        state: usize,
        symbol: Symbol,
        children: Option<(TypeId, TypeId)>,
    ) -> Option<usize> {
        let (&next, before) = (self.index.edges.get(&(state, symbol))?, self.rest.len());
        if symbol == Symbol::Apply {
            let (function, argument) = children.unzip();
            self.rest.extend([argument, function]);
        }
        let found = crate::deep(|| self.visit(next));
        self.rest.truncate(before);
        found
    }
}
