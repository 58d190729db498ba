//! The steps of a unifier and its result, line by line, as each lecture writes them.

use typebench_algorithms::unify::{Composing, Equation, Graph, Step, Unification, Unifier};
use typebench_language::{Lecture, Node, Printer, TypeId, TypeView, Types};

use crate::messages::LONGEST_TYPE;
use crate::table::cut_short;

/// A step shows this many equations at most.
const MOST_EQUATIONS: usize = 40;

/// Whose way of writing the steps is followed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Manner {
    /// A rule's name, and the equations that it leaves.
    Rules,
    /// rekonstruktion's calls of `unify(C)`.
    Calls,
    /// inferieren's list `W` of pairs of nodes.
    Worklist,
}

/// One step.
pub struct Stage {
    /// Its rule, unless the lecture names none.
    pub rule: Option<&'static str>,
    /// The equation that the rule works on.
    pub subject: Option<String>,
    /// What it leaves.
    pub lines: Vec<String>,
}

/// Writes the types of one problem.
pub struct Writer<'a> {
    pub printer: Printer<'a>,
    pub types: &'a Types,
    pub notation: Option<Lecture>,
    pub manner: Manner,
}

impl Manner {
    pub fn of(unifier: &dyn Unifier, notation: Option<Lecture>) -> Manner {
        match unifier.name() {
            name if name == Composing.name() => Manner::Calls,
            name if name == Graph.name() && notation == Some(Lecture::Inferieren) => {
                Manner::Worklist
            }
            _ => Manner::Rules,
        }
    }
}

impl Writer<'_> {
    pub fn short(&mut self, id: TypeId) -> String {
        cut_short(&self.printer.print(id), LONGEST_TYPE).into_owned()
    }

    pub fn pair(&mut self, (left, right): Equation, sign: &str) -> String {
        format!("{} {sign} {}", self.short(left), self.short(right))
    }

    pub fn equation(&mut self, equation: Equation) -> String {
        match self.notation {
            Some(Lecture::Sabel2020 | Lecture::SchmidtSchauss2007) => self.pair(equation, "≐"),
            _ => self.pair(equation, "="),
        }
    }

    /// Each of the first few as `write` has it, and how many more there are.
    pub fn some(
        &mut self,
        all: &[Equation],
        mut write: impl FnMut(&mut Self, Equation) -> String,
    ) -> Vec<String> {
        let left_out = all.len().saturating_sub(MOST_EQUATIONS);
        let shown = all.iter().take(MOST_EQUATIONS).map(|&pair| write(self, pair));
        shown.chain((left_out > 0).then(|| format!("... {left_out} more"))).collect()
    }

    pub fn set(&mut self, all: &[Equation]) -> String {
        format!("{{{}}}", self.some(all, Self::equation).join(", "))
    }

    /// `{a ↦ Bool}` or `[X ↦ Nat]`, of bindings that are written out.
    pub fn bracketed(&self, bindings: &[String]) -> String {
        self.notation.unwrap_or(Lecture::Sabel2020).substitution(bindings)
    }

    pub fn substitution(&mut self, bindings: &[Equation]) -> String {
        let bindings = self.some(bindings, |writer, binding| writer.pair(binding, "↦"));
        self.bracketed(&bindings)
    }

    /// The equations that are still to be solved.
    pub fn state(&mut self, all: &[Equation]) -> String {
        match self.manner {
            Manner::Rules => self.set(all),
            Manner::Calls => format!("C = {}", self.set(all)),
            Manner::Worklist => {
                let pair = |writer: &mut Self, (u, v)| {
                    format!("({}, {})", writer.short(u), writer.short(v))
                };
                format!("W = [{}]", self.some(all, pair).join(", "))
            }
        }
    }

    /// The steps of the trace, which starts from `problem`.
    pub fn stages(&mut self, problem: &[Equation], run: &Unification) -> Vec<Stage> {
        if self.manner != Manner::Calls {
            return run.trace.iter().map(|step| self.application(step)).collect();
        }
        let (mut stages, mut constraints) = (Vec::new(), problem);
        for step in &run.trace {
            stages.push(self.call(constraints, step));
            constraints = step.equations.as_deref().unwrap_or_default();
        }
        if is_whole(run) {
            let lines = vec![self.state(&[]), "▸ []".to_owned()];
            stages.push(Stage { rule: None, subject: None, lines });
        }
        stages
    }

    fn application(&mut self, step: &Step) -> Stage {
        let subject = step.equation.map(|equation| match (self.manner, step.rule) {
            (Manner::Worklist, "UNION" | "SAME") => self.pair(equation, "≡"),
            _ => self.equation(equation),
        });
        let mut after = step.equations.as_ref().map_or("Fail".into(), |all| self.state(all));
        if let Some(theta) = &step.substitution {
            after += &format!("  θ = {}", self.substitution(theta.bindings()));
        }
        let is_idle = step.equation.is_none()
            && step.substitution.is_none()
            && step.equations.as_ref().is_some_and(Vec::is_empty);
        Stage { rule: Some(step.rule), subject, lines: if is_idle { vec![] } else { vec![after] } }
    }

    /// One call of `unify` on `constraints`: their parts, and the call that it ends in.
    fn call(&mut self, constraints: &[Equation], step: &Step) -> Stage {
        let mut lines = vec![self.state(constraints)];
        if let [(s, t), rest @ ..] = constraints {
            lines.push(format!(
                "C' = {}, S = {}, T = {}",
                self.set(rest),
                self.short(*s),
                self.short(*t)
            ));
            lines.push(match (step.rule, self.binding(step)) {
                (_, Some(binding)) => format!("▸ unify({binding}C') ∘ {binding}"),
                ("EQUAL", _) => "▸ unify(C')".to_owned(),
                ("DECOMPOSE", _) => format!("▸ unify(C' ∪ {})", self.set(&self.parts(*s, *t))),
                _ => "▸ fail".to_owned(),
            });
        }
        Stage { rule: None, subject: None, lines }
    }

    /// `[X ↦ T]`, if the step binds a variable.
    fn binding(&mut self, step: &Step) -> Option<String> {
        let (s, t) = step.equation.filter(|_| step.rule == "BIND")?;
        let binding = if self.types.node(s) == Node::Variable { (s, t) } else { (t, s) };
        Some(self.substitution(&[binding]))
    }

    /// The equations between the arguments of two types, and between their heads if those differ.
    fn parts(&self, mut s: TypeId, mut t: TypeId) -> Vec<Equation> {
        let mut parts = Vec::new();
        while let (Node::Apply(f, x), Node::Apply(g, y)) = (self.types.node(s), self.types.node(t))
        {
            parts.push((x, y));
            (s, t) = (f, g);
        }
        parts.extend((s != t).then_some((s, t)));
        parts.reverse();
        parts
    }

    /// What the unifier is called, and for rekonstruktion the bindings that it is composed of.
    pub fn name_of_result(&mut self, run: &Unification) -> String {
        if self.notation != Some(Lecture::Rekonstruktion) {
            return "σ".to_owned();
        }
        let bindings: Vec<_> = run.trace.iter().rev().filter_map(|it| self.binding(it)).collect();
        match self.manner == Manner::Calls && is_whole(run) && bindings.len() > 1 {
            true => format!("unify(C) = {}", bindings.join(" ∘ ")),
            false => "unify(C)".to_owned(),
        }
    }
}

/// Whether the trace goes all the way to a unifier.
fn is_whole(run: &Unification) -> bool {
    run.result.is_ok() && run.steps == run.trace.len() as u64
}
