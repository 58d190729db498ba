//! Semi-unification: the equations and inequalities, their solution, or the cycle that refutes them.

use typebench_algorithms::{Event, SizeStep};

use super::narrator::Narrator;
use crate::working::document::{Block, Graph, Text, counted, math, text};
use crate::working::notation::Bindings;
use crate::working::steps::Step;

/// The most inequalities, and steps of a cycle, that are listed, for each level of detail.
const LINES: usize = 40;

impl<'a> Narrator<'a> {
    pub fn inequalities(&mut self, visit: Step<'a>) {
        let (trees, sets) = self.derive_groups(visit);
        self.part("Collecting equations and inequalities", trees);

        let events = visit.descendants().map(Step::event);
        let uses: Vec<_> = events.filter(|it| matches!(it, Event::Inequality(..))).collect();
        if !uses.is_empty() {
            let rest = ". Each use has a substitution of its own for that, which must leave the \
                        types that it fixes as they are.";
            let words = text![
                math("s ≤ t"),
                " asks that ",
                math("t"),
                " be an instance of ",
                math("s"),
                rest
            ];
            let mut blocks = vec![Block::plain(words)];
            blocks.extend(self.uses(&uses, &Bindings::default()));
            self.part("The inequalities", blocks);
        }

        let all = if sets.is_empty() { math("∅") } else { Text::join(sets, " ∪ ") };
        let blocks = self.semi_unification(visit, &all, &uses);
        if !blocks.is_empty() {
            self.part("Solving them", blocks);
        }
    }

    /// The first solution is that of the equations in `all`, and the second that of the `uses`.
    fn semi_unification(&mut self, visit: Step<'a>, all: &Text, uses: &[&Event]) -> Vec<Block> {
        let steps: Vec<_> = visit.inner().collect();
        // A cycle of parts alone is an infinite type, of which no snapshot is faithful.
        let is_infinite = steps.iter().any(|step| {
            matches!(step.event(), Event::Cycle(cycle) if cycle.iter().all(|it| it.inequality.is_none()))
        });
        let (mut blocks, mut solution, mut phase) = (Vec::new(), Bindings::default(), 0);
        for (index, step) in steps.iter().enumerate() {
            match step.event() {
                Event::Cycle(_) if is_infinite => {
                    blocks.push(Block::plain(text![
                        "Solving ",
                        all,
                        " makes a type a part of itself."
                    ]));
                }
                Event::Cycle(cycle) => blocks.extend(self.cycle(cycle)),
                Event::Solution(pairs) | Event::Mismatch(.., pairs) if !is_infinite => {
                    phase += 1;
                    solution.extend(pairs.iter().copied());
                    let words = match (phase, step.event()) {
                        (2.., _) if pairs.is_empty() => continue,
                        (2.., _) => {
                            "Making each right side an instance of its left side binds".into()
                        }
                        (_, Event::Solution(_)) => {
                            text!["Unifying the equations of ", all, " gives"]
                        }
                        _ => text!["Unifying the equations of ", all, " gets as far as"],
                    };
                    let bound = self.notation.substitution(pairs, &Bindings::default());
                    blocks.extend([Block::plain(words), Block::Formulas(vec![bound])]);
                    if !uses.is_empty() && (phase > 1 || matches!(step.event(), Event::Solution(_)))
                    {
                        blocks.push(Block::plain("The inequalities are then"));
                        blocks.extend(self.uses(uses, &solution));
                    }
                }
                _ => blocks.extend(self.failure(&steps, index).map(Block::toned)),
            }
        }
        if phase > 1 && !visit.fails() && !uses.is_empty() {
            blocks.push(Block::plain("Now each right side is an instance of its left side."));
        }
        blocks
    }

    fn uses(&mut self, uses: &[&Event], solution: &Bindings) -> Vec<Block> {
        let mut rows = vec![["", "use", "inequality"].map(Text::from).to_vec()];
        for (number, event) in (1..).zip(uses).take(LINES * self.detail) {
            let Event::Inequality(name, general, instance, fixed) = event else { continue };
            let sides = [general, instance].map(|&it| self.notation.solved(it, solution));
            let mut inequality = Text::join(sides, " ≤ ");
            if !fixed.is_empty() {
                let fixed = self.notation.set(fixed, |notation, &it| notation.solved(it, solution));
                inequality.append(text![", fixing ", fixed]);
            }
            let place = format!(" at {}", self.place(self.program.span(*name)));
            rows.push(vec![
                format!("({number})").into(),
                text![self.expression(*name, 28), place],
                inequality,
            ]);
        }
        let more = uses.len() + 1 - rows.len();
        let mut blocks = vec![Block::Table(rows)];
        blocks.extend((more > 0).then(|| Block::left_out(format!("{more} more inequalities"))));
        blocks
    }

    fn cycle(&mut self, cycle: &[SizeStep]) -> Vec<Block> {
        let (mut graph, mut lines) = (Graph::default(), Vec::new());
        let shown = cycle.len().min(LINES * self.detail);
        for (index, step) in cycle[..shown].iter().enumerate() {
            let next = (index + 1) % cycle.len();
            let (from, to) = (self.notation.ty(step.from), self.notation.ty(cycle[next].from));
            let (relation, label, reason) = match step.inequality {
                None => (" > ", text![math(">"), " part"], "which is a part of it".to_owned()),
                Some(it) => {
                    let label = text![math("≥"), format!(" by ({})", it + 1)];
                    (" ≥ ", label, format!("of which it is an instance by ({})", it + 1))
                }
            };
            lines.push(text![
                math("|"),
                &from,
                math(&format!("|{relation}|")),
                to,
                math("|"),
                ", ",
                reason
            ]);
            graph.vertices.push(from);
            graph.edges.push((index, next, label));
        }
        let more = cycle.len() - shown;
        if more > 0 {
            graph.vertices.push(counted(more, "more type").into());
            graph.edges.push((shown, 0, math("≥")));
        }
        let words = "A type is larger than its parts, and an instance is at least as large as what it \
                     is an instance of. So this cycle of sizes has no solution:";
        let mut blocks = vec![Block::plain(words), Block::Graph(graph), Block::Formulas(lines)];
        blocks.extend((more > 0).then(|| Block::left_out(counted(more, "more step"))));
        blocks
    }
}
