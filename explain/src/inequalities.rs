//! The solution of equations and inequalities, or why they have none.

use std::fmt::Write;

use serde_json::{Value, json};
use typebench_algorithms::Reason;
use typebench_algorithms::unify::{Answer, SemiUnification, SemiUnifier};
use typebench_checker::refutation::{Budget, Consequences, InequalitySystem};
use typebench_language::syntax::{Source, parse_inequalities};
use typebench_language::{Lecture, Node, Printer, TypeId, TypeView, Types};

use crate::Message;
use crate::argument::{Cast, sentences};
use crate::messages::{LONGEST_TYPE, syntax_error};
use crate::table::cut_short;

/// What `typebench unify` prints for a system with inequalities.
///
/// ```
/// use typebench_algorithms::unify::SemiUnifier;
/// use typebench_explain::SemiSolution;
/// use typebench_language::syntax::Source;
///
/// let source = Source::new("<equations>", "a -> a <= Int -> b");
/// assert_eq!(SemiSolution::new(&source, SemiUnifier::Inductive, 10_000)?.text(None), "b = Int\n");
/// # Ok::<(), typebench_explain::Message>(())
/// ```
pub struct SemiSolution {
    max_work: u64,
    system: InequalitySystem,
    variables: Vec<(String, TypeId)>,
    run: SemiUnification,
}

impl SemiSolution {
    /// Whether the text is meant to have an inequality.
    pub fn is_asked_for(source: &Source) -> bool {
        let mut code =
            source.text().lines().map(|line| line.split("--").next().unwrap_or_default());
        code.any(|line| line.contains("<=") || line.contains('≤'))
    }

    /// The solver for `source`, or `None` if it is for a [`Solution`](crate::Solution). `name` is
    /// the unifier that was chosen. It is an error if a choice does not go with inequalities.
    pub fn solver_for(
        source: &Source,
        name: Option<&str>,
        notation: Option<Lecture>,
        is_traced: bool,
    ) -> Result<Option<SemiUnifier>, Message> {
        let chosen = SemiUnifier::ALL.iter().copied().find(|it| name == Some(it.name()));
        if chosen.is_none() && !SemiSolution::is_asked_for(source) {
            return Ok(None);
        }
        let refusal = match (chosen, name) {
            _ if notation.is_some() => {
                "no lecture has a notation for inequalities; leave out --notation".to_owned()
            }
            (None, Some(name)) => {
                format!("`{name}` solves no inequalities; `inductive` and `semiunify` do")
            }
            (Some(SemiUnifier::SemiUnify), _) if is_traced => {
                "`semiunify` has no trace here; `inductive` shows its rounds".to_owned()
            }
            _ => return Ok(chosen.or(Some(SemiUnifier::Both))),
        };
        Err(Message::error(refusal))
    }

    /// Reads the system in `source`, and solves it.
    pub fn new(
        source: &Source,
        unifier: SemiUnifier,
        max_work: u64,
    ) -> Result<SemiSolution, Message> {
        let (read, inequalities) =
            parse_inequalities(source.text()).map_err(|error| syntax_error(source, &[], &error))?;
        let system = InequalitySystem::new(read.types, read.equations, &inequalities);
        let wanted: Vec<_> = read.variables.iter().map(|&(_, variable)| variable).collect();
        let run = unifier.solve(&system, &wanted, max_work);
        Ok(SemiSolution { max_work, system, variables: read.variables, run })
    }

    /// What the solver answered.
    pub fn answer(&self) -> &Answer {
        &self.run.answer
    }

    /// The inequalities after each of up to `traced_rounds` rounds, and then the answer.
    pub fn text(&self, traced_rounds: Option<usize>) -> String {
        let mut out = String::new();
        if let Some(most) = traced_rounds {
            for (round, inequalities) in self.trace(most).iter().enumerate() {
                _ = writeln!(
                    out,
                    "{:12} {{{}}}",
                    format!("round {round}"),
                    inequalities.join(", ")
                );
            }
            if self.run.solver == SemiUnifier::SemiUnify {
                out += "The answer is that of `semiunify`, which has no rounds to show.\n";
            }
            out += "\n";
        }
        let lines = match &self.run.answer {
            Answer::Solved(types, values) => match self.bindings(types, values) {
                none if none.is_empty() => vec!["solved: it holds as it is".to_owned()],
                bindings => bindings.iter().map(|(name, ty)| format!("{name} = {ty}")).collect(),
            },
            Answer::Refuted(reason, _) => {
                let cause = match reason {
                    Reason::Clash => "two different constructors would have to be equal",
                    Reason::Occurs => "a type would have to contain itself",
                    Reason::Cycle => "a type would be larger than itself",
                    _ => "a type would be deeper than any number",
                };
                [vec![format!("no solution ({}): {cause}", reason.as_str())], self.argument()]
                    .concat()
            }
            _ => vec![format!(
                "unknown: the limit of {} units of work (--max-work) was reached",
                self.max_work
            )],
        };
        out + &lines.join("\n") + "\n"
    }

    /// The same as one object.
    pub fn json(&self, traced_rounds: Option<usize>) -> Value {
        let mut object = match &self.run.answer {
            Answer::Solved(types, values) => {
                let all: Value = self.bindings(types, values).into_iter().collect();
                json!({"verdict": "unified", "substitution": all})
            }
            Answer::Refuted(reason, _) => {
                json!({"verdict": "failed", "reason": reason.as_str(), "argument": self.argument()})
            }
            _ => json!({"verdict": "unknown", "limit": "work", "flag": "--max-work"}),
        };
        (object["unifier"], object["work"]) = (self.run.solver.name().into(), self.run.work.into());
        if let Some(most) = traced_rounds {
            object["trace"] = self.trace(most).into();
        }
        object
    }

    /// A printer in which a variable that stayed one keeps its name. `values` begin with theirs.
    fn printer<'t>(&self, types: &'t Types, values: &[TypeId]) -> Printer<'t> {
        let mut printer = Printer::new(types);
        for ((name, _), &value) in self.variables.iter().zip(values) {
            match types.node(value) {
                Node::Variable => printer.name(value, name),
                _ => printer.reserve(name),
            }
        }
        printer
    }

    fn bindings(&self, types: &Types, values: &[TypeId]) -> Vec<(String, String)> {
        let mut printer = self.printer(types, values);
        let all = self
            .variables
            .iter()
            .zip(values)
            .map(|((name, _), &it)| (name.clone(), printer.print(it)));
        all.filter(|(name, ty)| name != ty).collect()
    }

    fn argument(&self) -> Vec<String> {
        let Answer::Refuted(_, Some(refutation)) = &self.run.answer else { return Vec::new() };
        let head = if self.system.subjects.len() == 1 {
            "the left side"
        } else {
            "the left sides side by side"
        };
        let member = |index: usize| format!("inequality {}", index + 1);
        let taken = self.variables.iter().map(|(name, _)| name.as_str()).collect();
        let body = if self.system.inequalities.len() == 1 {
            "the right side is"
        } else {
            "the right sides are"
        };
        let at_first =
            if self.system.equations.is_empty() { "As it stands" } else { "By the equations" };
        let (head, variables) = (head.to_owned(), &self.variables);
        let cast = Cast { head, body, at_first, variables, member: &member, taken, detail: 1 };
        sentences(&self.system, refutation, &cast)
    }

    /// The inequalities under the solution of the equations, and then after each round.
    fn trace(&self, most: usize) -> Vec<Vec<String>> {
        let (system, budget) = (&self.system, Budget::new(self.max_work, self.max_work));
        let sides =
            system.inequalities.iter().flat_map(|it| [system.subjects[it.subject].ty, it.instance]);
        let all: Vec<_> =
            self.variables.iter().map(|&(_, variable)| variable).chain(sides).collect();
        let (Ok(mut known), Some(&first)) = (Consequences::new(system, &budget), all.first())
        else {
            return Vec::new();
        };
        let rounds =
            std::iter::once(&[][..]).chain(self.run.rounds.iter().map(Vec::as_slice).take(most));
        let show = |round| {
            let state = known.round(round).and_then(|()| known.values(first, &all)).ok()?;
            let mut printer = self.printer(state.types(), state.body());
            let mut short = |id| cut_short(&printer.print(id), LONGEST_TYPE).into_owned();
            let pairs = state.body()[self.variables.len()..].chunks(2);
            Some(pairs.map(|pair| format!("{} <= {}", short(pair[0]), short(pair[1]))).collect())
        };
        rounds.map_while(show).collect()
    }
}
