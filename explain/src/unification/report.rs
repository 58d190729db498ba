//! A solution as text and as JSON.

use std::fmt::{self, Write};

use serde_json::{Value, json};
use typebench_algorithms::unify::{Failure, Step};

use super::Solution;
use super::steps::{Manner, Stage, Writer};
use crate::Colour;
use crate::Emphasis::{Faint, Heading};

impl Solution<'_> {
    pub(super) fn write(&self, out: &mut String, colour: Colour) -> fmt::Result {
        let mut writer = self.writer(self.unifying.notation);
        if self.unifying.traced_steps.is_some() {
            self.write_trace(out, &mut writer, colour)?;
        }
        match &self.run.result {
            Ok(solution) if writer.notation.is_some() => {
                let mut print = |id| writer.printer.print(id);
                let all = solution.bindings().iter();
                let all: Vec<_> =
                    all.map(|&(x, ty)| format!("{} ↦ {}", print(x), print(ty))).collect();
                writeln!(out, "{} = {}", writer.name_of_result(&self.run), writer.bracketed(&all))
            }
            Ok(solution) if solution.bindings().is_empty() => {
                writeln!(out, "unified: the sides are equal as they are")
            }
            Ok(solution) => solution.bindings().iter().try_for_each(|&(variable, ty)| {
                writeln!(out, "{} = {}", writer.printer.print(variable), writer.printer.print(ty))
            }),
            &Err(Failure::Clash(left, right)) => {
                let (left, right) = (writer.short(left), writer.short(right));
                writeln!(
                    out,
                    "no unifier (clash): `{left}` and `{right}` have different constructors"
                )
            }
            &Err(Failure::Occurs(variable, ty)) => {
                let equation = writer.equation((variable, ty));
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
        &self,
        out: &mut String,
        writer: &mut Writer<'_>,
        colour: Colour,
    ) -> fmt::Result {
        let problem = &self.problem.equations;
        if writer.manner != Manner::Calls {
            writeln!(out, "{:12} {}", "", writer.state(problem))?;
        }
        for Stage { rule, subject, lines } in writer.stages(problem, &self.run) {
            match (rule, subject) {
                (Some(rule), Some(subject)) => {
                    let rule = colour.paint(Heading, format!("{rule:12}"));
                    writeln!(out, "{rule} {}", colour.paint(Faint, format!("on {subject}")))?;
                }
                (Some(rule), None) => writeln!(out, "{}", colour.paint(Heading, rule))?,
                (None, _) => {}
            }
            for (index, line) in lines.iter().enumerate() {
                let indent = if rule.is_some() { 13 } else { 2 * index.min(1) };
                writeln!(out, "{:indent$}{line}", "")?;
            }
        }
        match self.run.steps - self.run.trace.len() as u64 {
            0 => writeln!(out),
            more => writeln!(out, "... and {more} more steps (--trace-steps)\n"),
        }
    }

    pub(super) fn object(&self) -> Value {
        let mut writer = self.writer(None);
        let mut object = match &self.run.result {
            Ok(solution) => {
                let mut print = |id| writer.printer.print(id);
                let all: Value =
                    solution.bindings().iter().map(|&(x, ty)| (print(x), print(ty))).collect();
                json!({"verdict": "unified", "substitution": all})
            }
            &Err(failure @ (Failure::Clash(s, t) | Failure::Occurs(s, t))) => {
                let equation = writer.equation((s, t));
                json!({"verdict": "failed", "reason": failure.as_str(), "equation": equation})
            }
            Err(_) => json!({"verdict": "unknown", "limit": "work", "flag": "--max-work"}),
        };
        if self.is_triangular {
            object["triangular"] = true.into();
        }
        object["unifier"] = self.unifier.name().into();
        (object["steps"], object["work"]) = (self.run.steps.into(), self.run.work.into());
        if self.unifying.traced_steps.is_some() {
            object["trace"] = self.run.trace.iter().map(|it| step(&mut writer, it)).collect();
        }
        object
    }
}

fn step(writer: &mut Writer<'_>, step: &Step) -> Value {
    let mut object = json!({
        "rule": step.rule,
        "equation": step.equation.map(|equation| writer.equation(equation)),
        "equations": step.equations.as_ref().map(|all| writer.some(all, Writer::equation)),
    });
    if let Some(theta) = &step.substitution {
        object["substitution"] = writer.some(theta.bindings(), Writer::equation).into();
    }
    object
}
