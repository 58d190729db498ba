//! The equations over `τ[e]` and `α[x]` of "Inferieren von Typen", solved by union-find.

use rustc_hash::FxHashMap;
use typebench_algorithms::GroupKind;
use typebench_algorithms::unify::{Equation, Graph, Options, Unification, Unifier};
use typebench_language::{BinderId, Binding, ExpressionId, Name, TypeId, deep};

use super::forms::Form;
use super::scope::Scope;
use super::{Answer, Lesson};
use crate::working::document::{
    Block, Style, Text, Tone, UNIFICATION, further, indexed, math, say, text,
};
use crate::working::narrate::narrator::rule;
use crate::working::narrate::rewriting::{STEPS, variables};
use crate::working::notation::Bindings;
use crate::working::partition::partition_with_terms;

/// A longer expression stands in `τ[…]` by a name. Its row shows this much of it.
const INLINE_COLUMNS: usize = 12;
const ROW_COLUMNS: usize = 30;

#[derive(Default)]
struct System {
    rows: Vec<Vec<Text>>,
    equations: Vec<Equation>,
    /// `α[x]` for each variable, in the order in which they came up.
    alphas: Vec<(BinderId, TypeId)>,
    /// What stands in the brackets of each `τ[…]`.
    labels: FxHashMap<TypeId, Text>,
    /// How often each name of a variable has been given.
    counts: FxHashMap<String, usize>,
}

impl Lesson<'_, '_> {
    pub(super) fn type_equations(&mut self) -> Answer {
        let (scope, mut system) = (self.begin(), System::default());
        system.rows.push(vec![
            say("rule", "Regel"),
            say("expression", "Ausdruck"),
            say("equations", "Gleichungen"),
        ]);
        let mut types = Vec::new();
        for member in self.members {
            let is_term =
                self.members.len() == 1 && self.narrator.program.name(member.binder) == "it";
            let tau = self.tau(member.body, &mut system, self.members.len() == 1);
            if !is_term || self.group.kind == GroupKind::Recursive {
                let chain = vec![self.alpha(member.binder, &mut system), tau];
                let name =
                    rule(if self.group.kind == GroupKind::Recursive { "Letrec" } else { "Let" });
                self.add_row(name, self.narrator.name(member.binder), vec![chain], &mut system);
            }
            self.collect(member.body, tau, &scope, &mut system);
            types.push(tau);
        }
        let mut blocks = vec![Block::Table(std::mem::take(&mut system.rows)).named("equations")];
        let context = std::mem::take(&mut self.narrator.legend);
        blocks.extend((!scope.entries.is_empty()).then_some(Block::Formulas(context)));
        self.narrator.part(say("Type equations", "Typ-Gleichungen"), blocks);

        // The picture needs every step.
        let options = Options::default().with_trace(usize::MAX);
        let run = Graph.unify(self.types(), &system.equations, options);
        self.classes(&system.equations, &run);
        let solution: Bindings = run.result.ok()?.bindings().iter().copied().collect();
        let shown: Vec<_> =
            system.alphas.iter().map(|it| it.1).chain(types.iter().copied()).collect();
        let blocks = self.most_general(&shown, solution.clone());
        self.narrator.part(say("The most general solution", "Die allgemeinste Lösung"), blocks);
        Some((types, solution))
    }

    /// `letter[label]`. A second occurrence of the same text is another variable, and has a number.
    fn bracketed(&mut self, letter: &str, label: &Text, system: &mut System) -> TypeId {
        let count = system.counts.entry(format!("{letter}{}", label.plain())).or_default();
        *count += 1;
        let letter = if *count == 1 { math(letter) } else { indexed(letter, *count) };
        let variable = self.types().variable();
        self.narrator.notation.assign(variable, text![letter, math("["), label, math("]")]);
        variable
    }

    fn tau(&mut self, id: ExpressionId, system: &mut System, is_root: bool) -> TypeId {
        let term = self.narrator.expression(id, ROW_COLUMNS);
        let label = match term.width() {
            _ if is_root => math("e"),
            ..=INLINE_COLUMNS => return self.bracketed("τ", &term, system),
            _ => self.narrator.notation.fresh("e"),
        };
        let variable = self.bracketed("τ", &label, system);
        system.labels.insert(variable, label);
        variable
    }

    fn alpha(&mut self, name: BinderId, system: &mut System) -> TypeId {
        if let Some(known) = system.alphas.iter().find(|it| it.0 == name) {
            return known.1;
        }
        let variable = self.bracketed("α", &self.narrator.name(name), system);
        system.alphas.push((name, variable));
        variable
    }

    /// Adds the equations of `e`, whose variable is `tau`, and then those of its parts.
    fn collect(&mut self, id: ExpressionId, tau: TypeId, scope: &Scope, system: &mut System) {
        let form = self.form(id);
        let parts = self.parts(&form);
        let taus: Vec<_> = parts.iter().map(|&part| self.tau(part, system, false)).collect();
        let chains = match (&form, &taus[..]) {
            (&Form::Variable(x), _) if !self.is_outer(x) => vec![vec![tau, self.alpha(x, system)]],
            (&Form::Operator(operator, _), &[t1, t2]) => {
                let [left, right, result] = self.operator(operator, scope);
                let [first, second, third] = [left, right, result].map(|it| self.ty(it));
                match (first == second, second == third) {
                    (true, true) => vec![vec![tau, t1, t2, result]],
                    (true, false) => vec![vec![tau, result], vec![t1, t2, left]],
                    _ => vec![vec![tau, result], vec![t1, left], vec![t2, right]],
                }
            }
            (Form::Tuple(_), _) => vec![vec![tau, self.tuple_of(&taus)]],
            (Form::Cons(_), &[t1, t2]) => vec![vec![tau, t2, self.list_of(t1)]],
            (Form::If(_), &[t0, t1, t2]) => {
                vec![vec![t0, self.types().construct(Name::BOOL, &[])], vec![tau, t1, t2]]
            }
            (&Form::Case(_, names), &[t0, t1, t2]) => {
                let [x, y] = names.map(|name| self.alpha(name, system));
                vec![vec![t0, y, self.list_of(x)], vec![tau, t1, t2]]
            }
            (Form::Function(names, _), &[t1]) => {
                let alphas: Vec<_> = names.iter().map(|&name| self.alpha(name, system)).collect();
                let parameter = self.tuple_of(&alphas);
                let mut chains = vec![vec![tau, self.types().arrow(parameter, t1)]];
                let stated = |(&name, alpha)| Some(vec![alpha, self.annotation(name)?]);
                chains.extend(names.iter().zip(alphas).filter_map(stated));
                chains
            }
            (Form::Apply(..), &[t1, t2]) => vec![vec![t1, self.types().arrow(t2, tau)]],
            (&Form::Let(bindings, _), [bound @ .., t0]) => {
                let bindings = self.narrator.program.bindings(bindings).iter().zip(bound);
                let equate = |(it, &ty): (&Binding, _)| vec![self.alpha(it.binder, system), ty];
                bindings.map(equate).chain([vec![tau, *t0]]).collect()
            }
            _ => vec![vec![tau, self.instance(id, scope)]],
        };
        let label = system.labels.get(&tau).map(|label| text![label, math(" ≡ ")]);
        let term = text![label.unwrap_or_default(), self.narrator.expression(id, ROW_COLUMNS)];
        self.add_row(self.rule(&form), term, chains, system);
        for (part, tau) in parts.into_iter().zip(taus) {
            deep(|| self.collect(part, tau, scope, system));
        }
    }

    /// A row with a line for each chain `s = t = u`.
    fn add_row(&mut self, rule: Text, term: Text, chains: Vec<Vec<TypeId>>, system: &mut System) {
        let mut start = vec![rule, term];
        for chain in chains {
            system.equations.extend(chain.windows(2).map(|pair| (pair[0], pair[1])));
            start.push(Text::join(
                chain.into_iter().map(|ty| self.ty(ty)).collect::<Vec<_>>(),
                " = ",
            ));
            system.rows.push(std::mem::replace(&mut start, vec![Text::default(); 2]));
        }
    }

    /// The graph with its classes, as a picture and in words, and on request each `union`.
    fn classes(&mut self, equations: &[Equation], run: &Unification) {
        let types = self.types().clone();
        let (graph, terms) = partition_with_terms(&types, equations, &run.trace, |id| self.ty(id));
        let class = |(_, members): &(Text, std::ops::Range<usize>)| {
            self.narrator.notation.set(&terms[members.clone()], |notation, &term| notation.ty(term))
        };
        let classes = Block::Formulas(graph.clusters.iter().map(class).collect());
        let words = match run.result {
            Ok(_) => {
                say("The equivalence classes of the nodes:", "Die Äquivalenzklassen der Knoten:")
            }
            Err(_) => say(
                "The equivalence classes, up to the failure:",
                "Die Äquivalenzklassen bis zum Fehlschlag:",
            ),
        };
        let mut blocks =
            vec![Block::Graph(graph).named("union-find"), Block::plain(words), classes];
        if self.narrator.shows_unification {
            let mut rows =
                vec![vec![say("step", "Schritt"), say("representatives", "Repräsentanten")]];
            for step in run.trace.iter().take(STEPS * self.narrator.detail) {
                let pair = step.equation.map(|(u, v)| text![self.ty(u), math(" ≡ "), self.ty(v)]);
                rows.push(vec![Text::new(Style::Rule, step.rule), pair.unwrap_or_default()]);
            }
            let more = run.trace.len() + 1 - rows.len();
            blocks.push(Block::Table(rows).named(UNIFICATION));
            blocks.extend(
                (more > 0).then(|| Block::left_out(further(more, "step", ["Schritt", "Schritte"]))),
            );
        }
        if let Err(failure) = run.result {
            blocks.push(Block::Paragraph(Tone::Failure, self.failure(failure)));
        }
        self.narrator.part(say("Unification by union-find", "Unifikation mit Union-Find"), blocks);
    }

    /// The types of the variables `shown`, with a letter for each variable that stays open.
    fn most_general(&mut self, shown: &[TypeId], mut solution: Bindings) -> Vec<Block> {
        let solved = shown.iter().rev().map(|it| *solution.get(it).unwrap_or(it));
        let mut open = variables(self.narrator.notation.types(), solved);
        open.retain(|variable| !self.unknowns.contains(variable));
        let mut letters = Vec::new();
        self.narrator.notation.forget_letters();
        for variable in open {
            let (twin, letter) = (self.types().variable(), self.narrator.notation.next_letter());
            letters.push(text![&letter, math(" ≡ "), self.ty(variable)]);
            self.narrator.notation.assign(twin, letter);
            solution.insert(variable, twin);
        }
        let notation = &mut self.narrator.notation;
        let words = match letters.is_empty() {
            true => say("We conclude:", "Wir schließen:"),
            false => {
                text![say("With ", "Mit "), notation.list(&letters, ", ", |_, it| it.clone()), ":"]
            }
        };
        let line =
            |&it: &TypeId| text![notation.ty(it), math(" = "), notation.solved(it, &solution)];
        vec![
            Block::plain(words),
            Block::Formulas(shown.iter().map(line).collect()).named("solution"),
        ]
    }
}
