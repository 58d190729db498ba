//! The unification of a system, rule by rule, by the unifier that the KFPTS lectures give.

use typebench_algorithms::unify::{
    Equation, Options, Rules, RulesFromTheRight, Unification, Unifier,
};
use typebench_language::{Canonicaliser, Lecture, Node, TypeId, TypeView, Types};

use super::narrator::Narrator;
use crate::working::document::{Block, Style, Text, Tone, UNIFICATION, further, math, say, text};
use crate::working::notation::Bindings;

/// The most steps of one unification that are shown, for each level of detail.
pub const STEPS: usize = 60;

/// The variables of these types, each once.
pub fn variables(types: &Types, roots: impl IntoIterator<Item = TypeId>) -> Vec<TypeId> {
    let (mut found, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
    let mut pending = Vec::from_iter(roots);
    pending.reverse();
    while let Some(id) = pending.pop() {
        match types.node(id) {
            _ if !seen.insert(id) => {}
            Node::Variable => found.push(id),
            node => pending.extend(node.children().into_iter().flat_map(|(f, x)| [x, f])),
        }
    }
    found
}

/// Types as they are under some bindings.
pub struct Solved<'a>(pub &'a Types, pub &'a Bindings);

impl TypeView for Solved<'_> {
    fn node(&self, id: TypeId) -> Node {
        self.0.node(id)
    }

    fn resolve(&self, mut id: TypeId) -> TypeId {
        while let Some(&bound) = self.1.get(&id) {
            id = bound;
        }
        id
    }
}

/// A value that two lists of types share exactly if one is the other with its variables renamed.
pub fn up_to_renaming(view: &impl TypeView, roots: &[TypeId]) -> (Vec<TypeId>, Types) {
    let mut canonicaliser = Canonicaliser::default();
    let roots = roots.iter().map(|&root| canonicaliser.add(view, root)).collect();
    (roots, canonicaliser.finish())
}

impl Narrator<'_> {
    /// The steps that solve `equations`, if they end as the run did: in `solution`, or without one.
    pub fn rewriting(&mut self, equations: &[Equation], solution: Option<&Bindings>) -> Vec<Block> {
        let options = Options::default().with_trace(STEPS * self.detail);
        let is_sabels = self.program.notation() == Some(Lecture::Sabel2020);
        let unifier: &dyn Unifier = if is_sabels { &RulesFromTheRight } else { &Rules };
        let run = unifier.unify(self.notation.types_mut(), equations, options);
        let types = self.notation.types();
        let unknowns = variables(types, equations.iter().flat_map(|&(left, right)| [left, right]));
        let under = |bindings: &Bindings| up_to_renaming(&Solved(types, bindings), &unknowns);
        let agrees = match (&run.result, solution) {
            (Ok(own), Some(solution)) => {
                under(&own.bindings().iter().copied().collect()) == under(solution)
            }
            (result, solution) => result.is_err() && solution.is_none(),
        };
        if !agrees {
            let words = say(
                "The rules of unification alone do not give this result, so their steps are not shown.",
                "Die Unifikationsregeln allein ergeben dieses Resultat nicht; ihre Schritte entfallen.",
            );
            return vec![Block::Paragraph(Tone::Caution, words)];
        }
        self.steps_of(equations, &run)
    }

    /// A table with each rule, the equation that it works on, and the equations that it leaves.
    pub fn steps_of(&mut self, equations: &[Equation], run: &Unification) -> Vec<Block> {
        let mut rows = vec![vec![say("rule", "Regel"), say("equations", "Gleichungen")]];
        rows.push(vec![say("start", "Start"), self.notation.equations(equations)]);
        for step in &run.trace {
            let subject = step.equation.map(|(left, right)| self.notation.equation(left, right));
            let subject = text![say("on ", "auf "), subject.unwrap_or_default(), ":"];
            rows.push(vec![Text::new(Style::Rule, step.rule), subject]);
            let after = step.equations.as_ref().map(|all| self.notation.equations(all));
            rows.push(vec![Text::default(), after.unwrap_or("Fail".into())]);
        }
        let more = run.steps as usize - run.trace.len();
        if more == 0 && run.result.is_ok() {
            let words = text![
                say("This is ", "Das ist "),
                math("σ"),
                say(", up to renaming.", " bis auf Umbenennung.")
            ];
            rows.push(vec![say("solved", "gelöst"), words]);
        }
        let mut blocks = vec![Block::Table(rows).named(UNIFICATION)];
        blocks.extend(
            (more > 0).then(|| Block::left_out(further(more, "step", ["Schritt", "Schritte"]))),
        );
        blocks
    }
}
