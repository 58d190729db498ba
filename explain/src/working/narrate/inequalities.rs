//! Semi-unification: the equations and inequalities, their solution, or the cycle that refutes them.

use typebench_algorithms::{Event, SizeStep};

use super::narrator::Narrator;
use crate::working::document::{Block, Graph, Text, further, math, say, text};
use crate::working::notation::Bindings;
use crate::working::steps::Step;

/// The most inequalities, and steps of a cycle, that are listed, for each level of detail.
const LINES: usize = 40;

impl<'a> Narrator<'a> {
    pub fn inequalities(&mut self, visit: Step<'a>) {
        let (trees, sets) = self.derive_groups(visit);
        self.part(
            say(
                "Collecting equations and inequalities",
                "Sammeln der Gleichungen und Ungleichungen",
            ),
            trees,
        );

        let events = visit.descendants().map(Step::event);
        let uses: Vec<_> = events.filter(|it| matches!(it, Event::Inequality(..))).collect();
        if !uses.is_empty() {
            let rest = say(
                ". Each use has a substitution of its own for that, which must leave the types that \
                 it fixes as they are.",
                " ist. Jedes Vorkommen hat dafür eine eigene Substitution, die seine festen Typen \
                 unverändert lässt.",
            );
            let words = text![
                math("s ≤ t"),
                say(" asks that ", " verlangt, dass "),
                math("t"),
                say(" be an instance of ", " eine Instanz von "),
                math("s"),
                rest
            ];
            let mut blocks = vec![Block::plain(words)];
            blocks.extend(self.uses(&uses, &Bindings::default()));
            self.part(say("The inequalities", "Die Ungleichungen"), blocks);
        }

        let all = if sets.is_empty() { math("∅") } else { Text::join(sets, " ∪ ") };
        let blocks = self.semi_unification(visit, &all, &uses);
        if !blocks.is_empty() {
            self.part(say("Solving them", "Semi-Unifikation"), blocks);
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
                        say("Solving ", "Die Lösung von "),
                        all,
                        say(
                            " makes a type a part of itself.",
                            " macht einen Typ zu einem Teil seiner selbst."
                        )
                    ]));
                }
                Event::Cycle(cycle) => blocks.extend(self.cycle(cycle)),
                Event::Solution(pairs) | Event::Mismatch(.., pairs) if !is_infinite => {
                    phase += 1;
                    solution.extend(pairs.iter().copied());
                    let words = match (phase, step.event()) {
                        (2.., _) if pairs.is_empty() => continue,
                        (2.., _) => say(
                            "Making each right side an instance of its left side binds",
                            "Damit jede rechte Seite Instanz ihrer linken ist, braucht es",
                        ),
                        (_, Event::Solution(_)) => {
                            text![
                                say("Unifying the equations of ", "Die Unifikation von "),
                                all,
                                say(" gives", " ergibt")
                            ]
                        }
                        _ => text![
                            say("Unifying the equations of ", "Die Unifikation von "),
                            all,
                            say(" gets as far as", " kommt bis")
                        ],
                    };
                    let bound = self.notation.substitution(pairs, &Bindings::default());
                    blocks.extend([Block::plain(words), Block::Formulas(vec![bound])]);
                    if !uses.is_empty() && (phase > 1 || matches!(step.event(), Event::Solution(_)))
                    {
                        blocks.push(Block::plain(say(
                            "The inequalities are then",
                            "Die Ungleichungen lauten dann",
                        )));
                        blocks.extend(self.uses(uses, &solution));
                    }
                }
                _ => blocks.extend(self.failure(&steps, index).map(Block::toned)),
            }
        }
        if phase > 1 && !visit.fails() && !uses.is_empty() {
            blocks.push(Block::plain(say(
                "Now each right side is an instance of its left side.",
                "Nun ist jede rechte Seite eine Instanz ihrer linken.",
            )));
        }
        blocks
    }

    fn uses(&mut self, uses: &[&Event], solution: &Bindings) -> Vec<Block> {
        let mut rows =
            vec![vec![Text::default(), say("use", "Vorkommen"), say("inequality", "Ungleichung")]];
        for (number, event) in (1..).zip(uses).take(LINES * self.detail) {
            let Event::Inequality(name, general, instance, fixed) = event else { continue };
            let sides = [general, instance].map(|&it| self.notation.solved(it, solution));
            let mut inequality = Text::join(sides, " ≤ ");
            if !fixed.is_empty() {
                let fixed = self.notation.set(fixed, |notation, &it| notation.solved(it, solution));
                inequality.append(text![say(", fixing ", ", fest: "), fixed]);
            }
            let place = text![say(" at ", " bei "), self.place(self.program.span(*name))];
            rows.push(vec![
                format!("({number})").into(),
                text![self.expression(*name, 28), place],
                inequality,
            ]);
        }
        let more = uses.len() + 1 - rows.len();
        let mut blocks = vec![Block::Table(rows).named("inequalities")];
        blocks.extend((more > 0).then(|| {
            Block::left_out(say(
                format!("{more} more inequalities"),
                format!("noch {more} Ungleichungen"),
            ))
        }));
        blocks
    }

    fn cycle(&mut self, cycle: &[SizeStep]) -> Vec<Block> {
        let (mut graph, mut lines) = (Graph::default(), Vec::new());
        let shown = cycle.len().min(LINES * self.detail);
        for (index, step) in cycle[..shown].iter().enumerate() {
            let next = (index + 1) % cycle.len();
            let (from, to) = (self.notation.ty(step.from), self.notation.ty(cycle[next].from));
            let (relation, label, reason) = match step.inequality {
                None => (
                    " > ",
                    text![math(">"), say(" part", " Teil")],
                    say("which is a part of it", "denn das ist ein Teil davon"),
                ),
                Some(it) => {
                    let by = text![say(" by", " nach"), format!(" ({})", it + 1)];
                    let reason =
                        say("of which it is an instance", "denn es ist eine Instanz davon");
                    (" ≥ ", text![math("≥"), &by], text![reason, by])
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
            graph.vertices.push(further(more, "type", ["Typ", "Typen"]));
            graph.edges.push((shown, 0, math("≥")));
        }
        let words = say(
            "A type is larger than its parts, and an instance is at least as large as what it is an \
             instance of. So this cycle of sizes has no solution:",
            "Ein Typ ist größer als seine Teile, und eine Instanz ist mindestens so groß wie der \
             allgemeinere Typ. Dieser Zyklus von Größen hat also keine Lösung:",
        );
        let mut blocks =
            vec![Block::plain(words), Block::Graph(graph).named("cycle"), Block::Formulas(lines)];
        blocks.extend(
            (more > 0).then(|| Block::left_out(further(more, "step", ["Schritt", "Schritte"]))),
        );
        blocks
    }
}
