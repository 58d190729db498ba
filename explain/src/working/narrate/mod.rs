//! Turns a run into a document: the program, its call graph, each group's working, the verdict.

mod calls;
mod constraints;
mod contexts;
mod derivation;
mod disproof;
mod failure;
mod inequalities;
mod lectures;
mod narrator;
mod overview;
mod rewriting;
mod rounds;
mod rules;
mod system;
mod verdict;

use std::collections::BTreeMap;

use typebench_algorithms::{
    Algorithm, Certificate, ContextRound, Disproof, Event, Group, Method, Outcome, Problem, Trace,
};
use typebench_analysis::diagnose::Diagnosis;
use typebench_language::syntax::{Source, Syntax};

use super::Focus;
use super::document::{
    Block, Document, Section, Style, Text, Tone, amount, code, math, quote, say, shorten, text,
};
use super::steps::{Nesting, Step};
use super::written::{ELSE, HOLE};
use narrator::Narrator;

/// The most top-level groups whose working is shown, for each level of detail.
const GROUPS: usize = 12;
/// The most expressions whose typing is shown in one group, and in all, for each level of detail.
const GROUP_STEPS: usize = 250;
const ALL_STEPS: usize = 750;

/// One run, and what it was about.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub source: &'a Source,
    pub problem: &'a Problem<'a>,
    pub algorithm: &'a dyn Algorithm,
    pub outcome: &'a Outcome,
    pub trace: &'a Trace,
    pub certificate: Option<&'a Certificate>,
    pub context_rounds: &'a [ContextRound],
    pub diagnosis: &'a Diagnosis,
    pub disproofs: &'a [Disproof],
}

/// The top-level groups that are typed together, and the algorithm's visits to them.
struct Unit<'a> {
    /// The position of its first group among all.
    index: usize,
    groups: &'a [Group],
    visits: Vec<Step<'a>>,
}

impl Unit<'_> {
    fn fails(&self) -> bool {
        self.visits.iter().any(|visit| visit.fails())
    }
}

pub fn document(run: Run<'_>, focus: Focus) -> Document {
    let nesting = Nesting::new(&run.trace.events);
    let mut narrator = Narrator::new(run, focus);
    let mut sections = vec![narrator.program(focus.definition)];
    // The ML lectures type one term, and have no call graph.
    let is_ml = narrator.program.notation().is_some_and(|it| it.syntax() == Syntax::Ml);
    if !is_ml || narrator.program.definitions().len() > 1 {
        sections.extend(narrator.call_graph(focus.definition));
    }

    let mut units = units(run.problem, &nesting);
    if let Some(wanted) = focus.definition {
        let has_it = |group| run.problem.members(group).iter().any(|it| it.binder == wanted);
        units.retain(|unit| unit.groups.iter().any(has_it));
    }
    let (mut working, total) = (BTreeMap::new(), units.len());
    // The bounds go to failures first, for those are what the reader came for.
    let is_imported = |unit: &Unit<'_>| {
        let first = unit.groups.iter().flat_map(|group| run.problem.members(group)).next();
        first
            .is_some_and(|it| !narrator.program.is_in_root(narrator.program.binder(it.binder).span))
    };
    units.sort_by_key(|unit| (!unit.fails(), is_imported(unit)));
    let mut budget = ALL_STEPS * narrator.detail;
    for unit in units.iter().take(GROUPS * narrator.detail) {
        if budget > 0 {
            narrator.budget = GROUP_STEPS * narrator.detail;
            working.insert(unit.index, narrator.unit(unit));
            budget = budget.saturating_sub(GROUP_STEPS * narrator.detail - narrator.budget);
        }
    }
    let notes = narrator.notes(total, total - working.len());
    sections.extend(working.into_values());
    sections.extend(narrator.contexts(focus.definition));
    sections.extend(
        (!notes.is_empty()).then(|| Section { title: say("Notes", "Anmerkungen"), blocks: notes }),
    );
    sections.push(narrator.verdict(focus.definition));

    let file = run.source.name().rsplit(std::path::is_separator).next().unwrap_or_default();
    let (name, file) = (shorten(run.algorithm.name(), 30), shorten(file, 60));
    let title = match file.starts_with('<') {
        true => text![say("Typing by ", "Typisierung mit "), code(&name)],
        false => text![
            say("Typing of ", "Typisierung von "),
            code(&file),
            say(" by ", " mit "),
            code(&name)
        ],
    };
    Document::new(title, description(run.algorithm), sections, focus.language)
}

/// An algorithm of another crate describes itself in English only.
fn description(algorithm: &dyn Algorithm) -> Text {
    let german = match algorithm.name() {
        "iterative" => {
            "iteratives Verfahren: mit forall a. a beginnen und typisieren, bis die Annahme konsistent ist"
        }
        "semiunify" => "iterative Typisierung als beschränkte Semi-Unifikation",
        "inductive" => "iterative Typisierung, mit Widerlegung durch Induktion",
        "milner-step" => {
            "--rounds K Iterationen, dann ein Milner-Schritt, falls noch nicht konsistent"
        }
        "milner" => {
            "Milner-Typisierungsverfahren: die Gleichungen einer Gruppe sammeln, dann unifizieren"
        }
        "w" => "Algorithmus W: syntax-gerichtet, mit einer expliziten Substitution",
        "constraints" => "erst alle Constraints des Programms aufstellen, dann lösen",
        "j" => "Union-Find mit Ebenen, wie in Compilern",
        "m" => "Algorithmus M von Lee und Yi: reicht den erwarteten Typ nach innen",
        "rank-n" => "bidirektionale Prüfung von Rank-N-Typen",
        _ => algorithm.description(),
    };
    say(algorithm.description(), german)
}

fn units<'a>(problem: &'a Problem<'a>, nesting: &'a Nesting<'a>) -> Vec<Unit<'a>> {
    let (all, mut units) = (problem.groups(), BTreeMap::new());
    for visit in nesting.steps() {
        let &Event::TopLevel(index) = visit.event() else { continue };
        let groups = match problem.program().unknowns().is_empty() {
            true => all.get(index..=index).unwrap_or_default(),
            false => all,
        };
        let unit = units.entry(index).or_insert(Unit { index, groups, visits: Vec::new() });
        unit.visits.push(visit);
    }
    units.into_values().collect()
}

impl<'a> Narrator<'a> {
    fn unit(&mut self, unit: &Unit<'a>) -> Section {
        self.restart();
        let members = unit.groups.iter().flat_map(|group| self.run.problem.members(group));
        let names = self.names(&members.map(|it| it.binder).collect::<Vec<_>>());
        let title = match unit.groups.len() {
            1 => text![say("Group", "Gruppe"), format!(" {}: ", unit.index + 1), names],
            _ => text![say("All groups: ", "Alle Gruppen: "), names],
        };
        if let Some(blocks) = self.disproof(unit) {
            return Section { title, blocks };
        }
        if !self.lecture(unit) {
            self.own_steps(unit);
        }
        Section { title, blocks: std::mem::take(&mut self.blocks) }
    }

    /// The working as the algorithm has reported it.
    fn own_steps(&mut self, unit: &Unit<'a>) {
        for step in unit.visits[0].inner() {
            if let Event::Unknowns(variables) = step.event() {
                self.notation.name_unknowns(variables);
            }
        }
        let context = self.initial_context(unit);
        self.blocks.push(context);
        match self.method {
            Method::Rules => self.rules(unit.visits[0]),
            Method::Constraints => self.constraints(&unit.visits),
            Method::Inequalities => self.inequalities(unit.visits[0]),
            _ => self.calls(&unit.visits),
        }
    }

    /// What the working has left out or abbreviated.
    fn notes(&self, units: usize, hidden: usize) -> Vec<Block> {
        let mut notes = Vec::new();
        let caution = |text: Text| Block::Paragraph(Tone::Caution, text);
        if self.notation.has_power {
            let power = Text::new(Style::Superscript, "n");
            notes.push(Block::plain(text![
                math("[a]"),
                power,
                say(" is a list type, nested n deep.", " ist eine n-fach geschachtelte Liste.")
            ]));
        }
        if self.written.has_shown(HOLE) {
            let words = say(
                " is a value that the program does not name, such as the missing operand of a section.",
                " ist ein Wert, den das Programm nicht benennt, etwa der fehlende Operand einer Section.",
            );
            notes.push(Block::plain(text![code(HOLE), words]));
        }
        if self.written.has_shown(ELSE) {
            let words = say(
                " is what is tried if a guard fails: the guards or clauses after it.",
                " steht für die Guards oder Gleichungen, die nach einem fehlgeschlagenen Guard folgen.",
            );
            notes.push(Block::plain(text![code(&format!("⟨{ELSE}⟩")), words]));
        }
        if self.hidden_steps > 0 {
            notes.push(Block::left_out(text![
                say("", "insgesamt "),
                amount(self.hidden_steps, "step", ["Schritt", "Schritte"]),
                say(" in all", "")
            ]));
        }
        if self.notation.has_cut {
            notes.push(Block::left_out(text![
                say("what ", "wofür "),
                math("…"),
                say(" stands for in types and sets", " in Typen und Mengen steht")
            ]));
        }
        if hidden > 0 {
            let what = say(
                format!("the working of {hidden} of {units} groups; "),
                format!("die Rechnung für {hidden} von {units} Gruppen; "),
            );
            notes.push(Block::left_out(text![
                what,
                quote("--only NAME"),
                say(" chooses one", " wählt eine aus")
            ]));
        }
        if self.run.trace.truncated && !(units > 0 && self.ends_in_argument()) {
            let steps = self.run.trace.events.len();
            notes.push(caution(say(
                format!(
                    "The trace was full after {steps} events, and the working ends there. The verdict \
                     is that of the whole run."
                ),
                format!(
                    "Das Protokoll war nach {steps} Ereignissen voll; dort endet die Rechnung. Das \
                     Ergebnis ist das des ganzen Laufs."
                ),
            )));
        } else if units == 0 {
            notes.push(caution(say(
                "The algorithm reported no steps.",
                "Der Algorithmus hat keine Schritte gemeldet.",
            )));
        }
        notes
    }
}
