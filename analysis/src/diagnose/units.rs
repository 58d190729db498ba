//! Tells which top-level group a place belongs to, so that two runs' errors can be paired.

use rustc_hash::FxHashMap;
use typebench_algorithms::Problem;
use typebench_language::{Expression, Span};

/// The index of a top-level group. `None` for a place in no group, and for all of an open program,
/// whose groups are typed as one.
pub type Unit = Option<usize>;

pub struct Units(FxHashMap<Span, usize>);

impl Units {
    pub fn new(problem: &Problem<'_>) -> Units {
        let (program, mut units) = (problem.program(), FxHashMap::default());
        let groups = if program.unknowns().is_empty() { problem.groups() } else { &[] };
        for (unit, group) in groups.iter().enumerate() {
            let mut note = |span| _ = units.entry(span).or_insert(unit);
            let mut pending = Vec::new();
            for member in problem.members(group) {
                note(program.binder(member.binder).span);
                pending.push(member.body);
            }
            while let Some(id) = pending.pop() {
                note(program.span(id));
                if let Expression::Let(bindings, _) = program.expression(id) {
                    let locals = program.bindings(bindings).iter();
                    locals.for_each(|local| note(program.binder(local.binder).span));
                }
                program.for_each_child(id, |child| pending.push(child));
            }
        }
        Units(units)
    }

    /// The unit of an expression's or a defined name's place.
    pub fn of(&self, span: Span) -> Unit {
        self.0.get(&span).copied()
    }

    /// For each unit, the position of its first item.
    pub fn index<T>(&self, items: &[T], span: impl Fn(&T) -> Span) -> FxHashMap<Unit, usize> {
        items.iter().enumerate().rev().map(|(index, item)| (self.of(span(item)), index)).collect()
    }
}
