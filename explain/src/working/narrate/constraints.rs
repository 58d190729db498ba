//! An algorithm in two phases: the constraint, its solving, and the type of each subexpression.

use typebench_algorithms::Event;
use typebench_language::deep;

use super::calls::bound;
use super::derivation::results;
use super::failure::is_near_failure;
use super::narrator::Narrator;
use crate::working::document::{Block, Entry, Text, Tone, further, math, say, text};
use crate::working::notation::Bindings;
use crate::working::steps::Step;

/// The most conjuncts, and subexpressions, that are listed, for each level of detail.
const LINES: usize = 120;
const DEEPEST_LET: usize = 50;
const EXPRESSION_COLUMNS: usize = 44;

fn is_conjunct(step: &Step<'_>) -> bool {
    matches!(step.event(), Event::Equation(..) | Event::Instance(..))
}

impl<'a> Narrator<'a> {
    /// The first visit generates, and any other solves.
    pub fn constraints(&mut self, visits: &[Step<'a>]) {
        let (trees, _) = self.derive_groups(visits[0]);
        self.part(say("Generating the constraint", "Aufstellen der Constraints"), trees);

        let [x, ty] = ["x", "T"].map(math);
        let words = text![
            math("x ⪰ T"),
            say(" asks that ", " verlangt, dass "),
            ty,
            say(" be an instance of the scheme of ", " eine Instanziierung des Typschemas von "),
            x,
            say(
                ". A let generalises its type once the conjuncts under it are solved.",
                " ist. Ein let abstrahiert seinen Typ, sobald die Constraints unter ihm gelöst sind."
            )
        ];
        let (mut entries, mut count) = (Vec::new(), 0);
        self.conjuncts(visits[0], &mut entries, &mut count);
        let mut blocks = vec![Block::plain(words), Block::Outline(entries).named("constraints")];
        let more = count.saturating_sub(LINES * self.detail);
        blocks
            .extend((more > 0).then(|| {
                Block::left_out(further(more, "conjunct", ["Constraint", "Constraints"]))
            }));
        self.part(say("The constraint", "Die Constraints"), blocks);

        if let Some(&visit) = visits.get(1) {
            let blocks = self.solving(visit);
            self.part(say("Solving it", "Unifikation"), blocks);
            if !visit.fails() && !self.is_cut_off(visit) {
                let blocks = self.subexpressions(visits[0], &bound(visits).into_iter().collect());
                self.part(
                    say("The type of each subexpression", "Der Typ jedes Teilausdrucks"),
                    blocks,
                );
            }
        }
    }

    /// Adds the numbered conjuncts inside a step, those of a definition under its `let`.
    fn conjuncts(&mut self, step: Step<'a>, entries: &mut Vec<Entry>, count: &mut usize) {
        for inner in step.inner() {
            if *count >= LINES * self.detail || entries.len() >= LINES * self.detail {
                *count += inner.descendants().chain([inner]).filter(is_conjunct).count();
            } else if is_conjunct(&inner) {
                *count += 1;
                let line = text![format!("{count}. "), self.constraint(inner.event())];
                entries.push(Entry::new(line, Vec::new()));
            } else if matches!(inner.event(), Event::Group(..)) && self.depth < DEEPEST_LET {
                let mut own = Vec::new();
                self.depth += 1;
                self.conjuncts(inner, &mut own, count);
                self.depth -= 1;
                let typings: Vec<_> =
                    results(inner).into_iter().map(|it| self.typing(it)).collect();
                let typings = self.notation.list(&typings, "; ", |_, it| it.clone());
                let line = text![
                    "let ",
                    typings,
                    if own.is_empty() { Text::default() } else { say(" under", " unter") }
                ];
                entries.push(Entry::new(line, own));
            } else {
                deep(|| self.conjuncts(inner, entries, count));
            }
        }
    }

    fn solving(&mut self, visit: Step<'a>) -> Vec<Block> {
        let steps: Vec<_> = visit.inner().collect();
        let (mut entries, mut number, mut hidden) = (Vec::new(), 0, 0);
        for index in 0..steps.len() {
            let is_conjunct = matches!(steps[index].event(), Event::Unify(..));
            number += usize::from(is_conjunct);
            let fails = is_near_failure(&steps, index);
            if entries.len() >= LINES * self.detail && !fails {
                hidden += usize::from(is_conjunct);
            } else if let Some(mut entry) = self.action(&steps, index) {
                if is_conjunct {
                    entry.line = text![format!("{number}. "), entry.line];
                }
                if hidden > 0 {
                    entries
                        .push(Entry::toned(Tone::Caution, self.hide(std::mem::take(&mut hidden))));
                }
                entries.push(entry);
            }
        }
        entries.extend((hidden > 0).then(|| Entry::toned(Tone::Caution, self.hide(hidden))));
        let words = say(
            "The conjuncts are solved in order, each with the substitutions before it applied.",
            "Die Constraints werden der Reihe nach gelöst, jeweils unter den bisherigen Substitutionen.",
        );
        vec![Block::plain(words), Block::Outline(entries)]
    }

    fn subexpressions(&mut self, visit: Step<'a>, solution: &Bindings) -> Vec<Block> {
        let typed = visit.descendants().filter_map(|step| match (step.event(), step.closing()) {
            (&Event::Enter(id, _), Some(&Event::Leave(_, ty))) => Some((id, ty)),
            _ => None,
        });
        let typed: Vec<_> = typed.filter(|it| !self.written.is_within_argument(it.0)).collect();
        let mut rows = vec![vec![
            say("at", "Stelle"),
            say("subexpression", "Teilausdruck"),
            say("type, as generated and as solved", "Typ, vor und nach dem Lösen"),
        ]];
        for &(id, ty) in typed.iter().take(LINES * self.detail) {
            let (generated, solved) = (self.notation.ty(ty), self.notation.solved(ty, solution));
            let ty =
                if generated == solved { solved } else { text![generated, math(" = "), solved] };
            let place = self.place(self.program.span(id)).into();
            rows.push(vec![place, self.expression(id, EXPRESSION_COLUMNS), ty]);
        }
        let more = typed.len() + 1 - rows.len();
        let mut blocks = vec![Block::Table(rows).named("subexpressions")];
        blocks.extend((more > 0).then(|| {
            Block::left_out(further(more, "subexpression", ["Teilausdruck", "Teilausdrücke"]))
        }));
        blocks
    }
}
