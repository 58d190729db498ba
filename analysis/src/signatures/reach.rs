//! Which top-level definitions have to be typed again when a signature is taken away.
//!
//! Definitions are given by their positions. No walk goes on through one that has a signature.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use typebench_algorithms::Problem;
use typebench_language::{BinderId, Expression};

use super::groups::{for_each_part, mentions};

pub(super) type Definitions = BTreeSet<usize>;

pub(super) struct Reach {
    /// The definition that each top-level or `let`-bound name belongs to.
    owners: FxHashMap<BinderId, usize>,
    callers: Vec<Vec<usize>>,
    /// The callers and callees that would be in its group if nothing had a signature.
    peers: Vec<Vec<usize>>,
    /// The callees that lowering invented. No outcome has their types.
    helpers: Vec<Vec<usize>>,
    /// The nodes of each definition.
    sizes: Vec<u64>,
}

impl Reach {
    /// `bare` is the program without its signatures.
    pub fn new(bare: &Problem<'_>) -> Reach {
        let (program, definitions) = (bare.program(), bare.program().definitions());
        let (mut owners, mut sizes) = (FxHashMap::default(), vec![0; definitions.len()]);
        for (position, definition) in definitions.iter().enumerate() {
            owners.insert(definition.binder, position);
            for_each_part(program, definition.body, |part| {
                sizes[position] += 1;
                if let Expression::Let(bindings, _) = part {
                    let locals = program.bindings(bindings).iter();
                    owners.extend(locals.map(|local| (local.binder, position)));
                }
            });
        }
        let mut group_of = vec![0; definitions.len()];
        for (index, group) in bare.groups().iter().enumerate() {
            bare.members(group).iter().for_each(|member| group_of[owners[&member.binder]] = index);
        }
        let [mut callers, mut peers, mut helpers] =
            std::array::from_fn(|_| vec![Vec::new(); definitions.len()]);
        for (caller, callees) in mentions(program, definitions).into_iter().enumerate() {
            for callee in callees {
                callers[callee].push(caller);
                if group_of[caller] == group_of[callee] {
                    peers[caller].push(callee);
                    peers[callee].push(caller);
                }
                if program.binder(definitions[callee].binder).generated {
                    helpers[caller].push(callee);
                }
            }
        }
        Reach { owners, callers, peers, helpers, sizes }
    }

    pub fn owner(&self, binder: BinderId) -> usize {
        self.owners[&binder]
    }

    pub fn size(&self, definitions: &Definitions) -> u64 {
        definitions.iter().map(|&position| self.sizes[position]).sum()
    }

    /// Whether the [groups](Reach::groups) of `start`, or its [users](Reach::users), add more than
    /// `most` nodes to it. A definition counts for `surcharge` more. It stops once it knows.
    pub fn exceeds(
        &self,
        start: Definitions,
        with_users: bool,
        is_unsigned: impl Fn(usize) -> bool,
        surcharge: impl Fn(usize) -> u64,
        most: u64,
    ) -> bool {
        let (mut pending, mut found) = (Vec::from_iter(start.iter().copied()), start);
        let mut total = 0u64;
        while let Some(from) = pending.pop() {
            let callers =
                if with_users && is_unsigned(from) { &self.callers[from][..] } else { &[] };
            for to in callers.iter().copied().chain(self.unsigned_peers(from, &is_unsigned)) {
                if found.insert(to) {
                    total += self.sizes[to] + surcharge(to);
                    pending.push(to);
                }
                if total > most {
                    return true;
                }
            }
        }
        false
    }

    /// These definitions, and all that may be in a group with one of them.
    pub fn groups(&self, start: Definitions, is_unsigned: impl Fn(usize) -> bool) -> Definitions {
        spread(start, |from| self.unsigned_peers(from, &is_unsigned))
    }

    /// These definitions, and all whose typing depends on the type of one of them.
    pub fn users(&self, start: Definitions, is_unsigned: impl Fn(usize) -> bool) -> Definitions {
        spread(start, |from| {
            let callers = if is_unsigned(from) { &self.callers[from][..] } else { &[] };
            callers.iter().copied().chain(self.unsigned_peers(from, &is_unsigned))
        })
    }

    /// These definitions, and the invented ones that they need, with the groups of those.
    pub fn with_helpers(
        &self,
        start: Definitions,
        is_unsigned: impl Fn(usize) -> bool,
    ) -> Definitions {
        spread(start, |from| {
            let helpers = self.helpers[from].iter().copied().filter(|&to| is_unsigned(to));
            helpers.chain(self.unsigned_peers(from, &is_unsigned))
        })
    }

    fn unsigned_peers(
        &self,
        from: usize,
        is_unsigned: &impl Fn(usize) -> bool,
    ) -> impl Iterator<Item = usize> {
        let peers = if is_unsigned(from) { &self.peers[from][..] } else { &[] };
        peers.iter().copied().filter(|&to| is_unsigned(to))
    }
}

/// All that `next` leads to from `found`, in any number of steps.
fn spread<Next: Iterator<Item = usize>>(
    mut found: Definitions,
    next: impl Fn(usize) -> Next,
) -> Definitions {
    let mut pending: Vec<_> = found.iter().copied().collect();
    while let Some(from) = pending.pop() {
        pending.extend(next(from).filter(|&to| found.insert(to)));
    }
    found
}
