//! The unifier of some equations, or why they have none, and the steps that led there.

use std::fmt::{self, Write};

use serde_json::{Value, json};
use typebench_algorithms::unify::{
    self, Equation, Graph, Options, Rules, Step, Unification, Unifier,
};
use typebench_language::syntax::{Equations, Source, parse_equations};
use typebench_language::{Name, Node, Printer, TypeId, Types};

use crate::Emphasis::{Faint, Heading};
use crate::messages::{LONGEST_TYPE, syntax_error};
use crate::table::cut_short;
use crate::{Colour, Message, written};

/// A unifier with more leaves than this is printed in triangular form.
const LARGEST_EXPANDED: u64 = 10_000;
/// A step shows this many equations at most.
const MOST_EQUATIONS: usize = 40;

/// How equations are solved.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Unifying<'a> {
    /// The unifier. `None` is `rules` with a trace, and else `graph`.
    pub unifier: Option<&'a dyn Unifier>,
    /// The most steps that the trace shows, if there is to be one.
    pub traced_steps: Option<usize>,
    /// The most work: steps and visits of type nodes.
    pub max_work: u64,
}

impl Default for Unifying<'_> {
    fn default() -> Self {
        Unifying { unifier: None, traced_steps: None, max_work: Options::default().max_work }
    }
}

/// What `typebench unify` prints.
///
/// ```
/// use typebench_explain::{Colour, Solution, Unifying};
/// use typebench_language::syntax::Source;
///
/// let source = Source::new("<equations>", "[a] = [Bool]");
/// assert_eq!(Solution::new(&source, Unifying::default())?.text(Colour::Plain), "a = Bool\n");
/// # Ok::<(), typebench_explain::Message>(())
/// ```
pub struct Solution<'a> {
    source: &'a Source,
    unifier: &'a dyn Unifier,
    unifying: Unifying<'a>,
    problem: Equations,
    run: Unification,
    is_triangular: bool,
}

impl<'a> Solution<'a> {
    /// Reads the equations in `source`, and solves them.
    pub fn new(source: &'a Source, unifying: Unifying<'a>) -> Result<Solution<'a>, Message> {
        let mut problem =
            parse_equations(source.text()).map_err(|error| syntax_error(source, &[], &error))?;
        let Unifying { unifier, traced_steps, max_work } = unifying;
        let default: &dyn Unifier = if traced_steps.is_some() { &Rules } else { &Graph };
        let unifier = unifier.unwrap_or(default);
        let options =
            Options::default().with_max_work(max_work).with_trace(traced_steps.unwrap_or(0));

        let mut run = unifier.unify(&mut problem.types, &problem.equations, options);
        let mut is_triangular = false;
        if let Ok(solution) = &mut run.result
            && leaves(&problem.types, solution.bindings()) > LARGEST_EXPANDED
        {
            (*solution, is_triangular) = (solution.triangular(&mut problem.types), true);
        }
        Ok(Solution { source, unifier, unifying, problem, run, is_triangular })
    }

    /// What the unifier answered.
    pub fn unification(&self) -> &Unification {
        &self.run
    }

    /// The trace if one was asked for, and then the unifier or the failure.
    pub fn text(&self, colour: Colour) -> String {
        written(|out| self.report().write(out, &self.problem.equations, colour))
    }

    /// What a reader of the text has to know of its form.
    pub fn note(&self) -> Option<Message> {
        let note = "note: the unifier is large, so a variable on the right stands for its own type";
        self.is_triangular.then(|| Message::line(note))
    }

    /// The same as one object.
    pub fn json(&self) -> Value {
        self.report().json(self.unifier)
    }

    fn report(&self) -> Report<'_> {
        let Equations { types, variables, .. } = &self.problem;
        let mut printer = Printer::new(types);
        variables.iter().for_each(|(name, variable)| printer.name(*variable, name));
        keep_spelling_of_nat(self.source, types, &mut printer);
        Report {
            unifying: self.unifying,
            run: &self.run,
            printer,
            is_triangular: self.is_triangular,
        }
    }
}

/// `Nat` is read as `Int`. A problem that says only `Nat` gets its answer in those words.
fn keep_spelling_of_nat(source: &Source, types: &Types, printer: &mut Printer<'_>) {
    let says = |word| source.text().split(|it: char| !it.is_alphanumeric()).any(|it| it == word);
    if says("Nat") && !says("Int") {
        let ints = (0..).zip(types.nodes()).filter(|it| *it.1 == Node::Constant(Name::INT));
        ints.for_each(|(index, _)| printer.name(TypeId::new(index), "Nat"));
    }
}

/// How many leaves the bindings' types have as trees.
fn leaves(types: &Types, bindings: &[(TypeId, TypeId)]) -> u64 {
    let mut counts: Vec<u64> = Vec::with_capacity(types.nodes().len());
    for node in types.nodes() {
        let of = |id: TypeId| counts[id.index()];
        counts.push(node.children().map_or(1, |(left, right)| of(left).saturating_add(of(right))));
    }
    bindings.iter().fold(0, |sum, binding| counts[binding.1.index()].saturating_add(sum))
}

struct Report<'a> {
    unifying: Unifying<'a>,
    run: &'a Unification,
    printer: Printer<'a>,
    is_triangular: bool,
}

impl Report<'_> {
    fn short(&mut self, id: TypeId) -> String {
        cut_short(&self.printer.print(id), LONGEST_TYPE).into_owned()
    }

    fn pair(&mut self, (left, right): Equation, sign: &str) -> String {
        format!("{} {sign} {}", self.short(left), self.short(right))
    }

    fn pairs(&mut self, all: &[Equation], sign: &str) -> Vec<String> {
        let left_out = all.len().saturating_sub(MOST_EQUATIONS);
        let shown = all.iter().take(MOST_EQUATIONS).map(|&pair| self.pair(pair, sign));
        shown.chain((left_out > 0).then(|| format!("... {left_out} more"))).collect()
    }

    fn set(&mut self, all: &[Equation], sign: &str) -> String {
        format!("{{{}}}", self.pairs(all, sign).join(", "))
    }

    fn write(&mut self, out: &mut String, problem: &[Equation], colour: Colour) -> fmt::Result {
        if self.unifying.traced_steps.is_some() {
            self.write_trace(out, problem, colour)?;
        }
        match &self.run.result {
            Ok(solution) if solution.bindings().is_empty() => {
                writeln!(out, "unified: the sides are equal as they are")
            }
            Ok(solution) => solution.bindings().iter().try_for_each(|&(variable, ty)| {
                writeln!(out, "{} = {}", self.printer.print(variable), self.printer.print(ty))
            }),
            &Err(unify::Failure::Clash(left, right)) => {
                let (left, right) = (self.short(left), self.short(right));
                writeln!(
                    out,
                    "no unifier (clash): `{left}` and `{right}` have different constructors"
                )
            }
            &Err(unify::Failure::Occurs(variable, ty)) => {
                let equation = self.pair((variable, ty), "=");
                writeln!(out, "no unifier (occurs): `{equation}` would be an infinite type")
            }
            Err(_) => {
                let limit = self.unifying.max_work;
                writeln!(
                    out,
                    "unknown: the limit of {limit} units of work (--max-work) was reached"
                )
            }
        }
    }

    /// For each step its rule and the equation that it works on, and below them what it leaves.
    fn write_trace(
        &mut self,
        out: &mut String,
        problem: &[Equation],
        colour: Colour,
    ) -> fmt::Result {
        writeln!(out, "{:12} {}", "", self.set(problem, "="))?;
        for step in &self.run.trace {
            let subject = step.equation.map(|it| format!("on {}", self.pair(it, "=")));
            let rule = colour.paint(Heading, format!("{:12}", step.rule));
            match subject {
                Some(subject) => writeln!(out, "{rule} {}", colour.paint(Faint, subject))?,
                None => writeln!(out, "{}", colour.paint(Heading, step.rule))?,
            }
            let mut after = step.equations.as_ref().map_or("Fail".into(), |it| self.set(it, "="));
            if let Some(theta) = &step.substitution {
                after += &format!("  θ = {}", self.set(theta.bindings(), "↦"));
            }
            if step.equation.is_some() || after != "{}" {
                writeln!(out, "{:12} {after}", "")?;
            }
        }
        match self.run.steps - self.run.trace.len() as u64 {
            0 => writeln!(out),
            more => writeln!(out, "... and {more} more steps (--trace-steps)\n"),
        }
    }

    fn json(&mut self, unifier: &dyn Unifier) -> Value {
        let mut object = match &self.run.result {
            Ok(solution) => {
                let mut print = |id| self.printer.print(id);
                let all: Value =
                    solution.bindings().iter().map(|&(x, ty)| (print(x), print(ty))).collect();
                json!({"verdict": "unified", "substitution": all})
            }
            &Err(failure @ (unify::Failure::Clash(s, t) | unify::Failure::Occurs(s, t))) => {
                let equation = self.pair((s, t), "=");
                json!({"verdict": "failed", "reason": failure.as_str(), "equation": equation})
            }
            Err(_) => json!({"verdict": "unknown", "limit": "work", "flag": "--max-work"}),
        };
        if self.is_triangular {
            object["triangular"] = true.into();
        }
        object["unifier"] = unifier.name().into();
        (object["steps"], object["work"]) = (self.run.steps.into(), self.run.work.into());
        if self.unifying.traced_steps.is_some() {
            object["trace"] = self.run.trace.iter().map(|step| self.step_json(step)).collect();
        }
        object
    }

    fn step_json(&mut self, step: &Step) -> Value {
        let mut object = json!({
            "rule": step.rule,
            "equation": step.equation.map(|equation| self.pair(equation, "=")),
            "equations": step.equations.as_ref().map(|all| self.pairs(all, "=")),
        });
        if let Some(theta) = &step.substitution {
            object["substitution"] = self.pairs(theta.bindings(), "=").into();
        }
        object
    }
}
