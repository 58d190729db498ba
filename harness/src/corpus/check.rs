//! Holds a case's results against its expectation.

use typebench_algorithms::{Algorithm, Iterative, Observer, Outcome, Problem, Verdict};
use typebench_language::eval::{Depth, Limits, evaluate};
use typebench_language::syntax::{Source, SyntaxError, parse, parse_type, parse_types_in};
use typebench_language::{Program, Scheme};

use super::{Answer, Case};
use crate::compare::Comparison;

/// One expected result beside the computed one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    /// An algorithm's name, or the expectation's key.
    pub subject: String,
    /// What is expected. Types are in canonical form.
    pub expected: String,
    /// What was computed.
    pub computed: String,
}

impl Check {
    /// A check of `subject`.
    pub fn new(subject: &str, expected: impl ToString, computed: impl ToString) -> Check {
        let (expected, computed) = (expected.to_string(), computed.to_string());
        Check { subject: subject.to_owned(), expected, computed }
    }

    /// Whether the two agree.
    pub fn holds(&self) -> bool {
        self.expected == self.computed
    }
}

impl Case {
    /// Everything that the expectation says about these algorithms and about the program itself.
    pub fn check(&self, algorithms: &[&dyn Algorithm]) -> Result<Vec<Check>, SyntaxError> {
        let (program, expected) = (self.program()?, &self.expectation);
        let problem = Problem::new(&program, &self.settings.options);
        let comparison = Comparison::new(&problem, algorithms);
        let mut checks = Vec::new();
        for (algorithm, outcome) in &comparison.results {
            let Some(answer) = expected.answer(*algorithm) else { continue };
            checks.push(check_answer(algorithm.name(), answer, outcome, &program, &self.source));
            if let Some(count) = expected.type_variables {
                let last = outcome.types().last().map_or(0, |(_, scheme)| scheme.variable_count());
                checks.push(Check::new("type-variables", count, last));
            }
        }
        for name in expected.algorithms() {
            if comparison.outcome(name).is_none() && typebench_algorithms::algorithm(name).is_none()
            {
                checks.push(Check::new(name, "an algorithm", "no algorithm or key of this name"));
            }
        }
        let class = comparison.class.map_or("none", |class| class.as_str());
        checks.extend(expected.class.as_ref().map(|it| Check::new("class", it, class)));
        checks.extend(expected.runaway.map(|it| Check::new("runaway", it, comparison.is_runaway)));
        checks.extend(
            expected.iterations.map(|it| Check::new("iterations", it, comparison.iterations)),
        );
        checks.extend(expected.groups.as_ref().map(|it| check_groups(it, &problem)));
        if !expected.rounds.is_empty() {
            checks.push(check_rounds(&expected.rounds, &problem));
        }
        if expected.eval.is_some() || expected.value.is_some() {
            let (outcome, value) = self.evaluate()?;
            checks.extend(expected.eval.as_ref().map(|it| Check::new("eval", it, outcome)));
            checks.extend(expected.value.as_ref().map(|it| Check::new("value", it, value)));
        }
        Ok(checks)
    }

    /// The outcome's name and the value of `it`.
    fn evaluate(&self) -> Result<(&'static str, String), SyntaxError> {
        let mut options = self.settings.parse.clone();
        options.link_prelude = true;
        let program = parse(&self.source, &options)?.program;
        let Some(it) = program.definition("it") else { return Ok(("no `it`", String::new())) };
        let outcome = evaluate(&program, it.body, Depth::Full, Limits::default());
        let value = match &outcome {
            typebench_language::eval::Outcome::Value(value) => value.clone(),
            _ => String::new(),
        };
        Ok((outcome.as_str(), value))
    }
}

/// A type may be written with any names for its variables.
fn canonical(text: &str) -> String {
    parse_type(text, false).map_or_else(|_| text.to_owned(), |scheme| scheme.to_string())
}

/// The same for a type with a context, which may use the synonyms of the source.
fn qualified(text: &str, source: &Source) -> String {
    let scheme = parse_types_in(source, &[("", text)]).ok().and_then(|mut all| all.pop()?.ok());
    scheme.map_or_else(|| text.to_owned(), |scheme| scheme.to_string())
}

fn check_answer(
    name: &str,
    answer: &Answer,
    outcome: &Outcome,
    program: &Program,
    source: &Source,
) -> Check {
    let types = match answer {
        Answer::Verdict(verdict) => return Check::new(name, verdict, outcome.verdict.as_str()),
        Answer::Types(types) => types,
    };
    let list = |text: &dyn Fn(&str, &str) -> String| {
        let signature = |(name, ty): (&String, &String)| format!("{name} :: {}", text(name, ty));
        types.iter().map(signature).collect::<Vec<_>>().join("; ")
    };
    let expected = list(&|_, ty| match program.classes() {
        Some(_) => qualified(ty, source),
        None => canonical(ty),
    });
    if outcome.verdict != Verdict::Typed {
        return Check::new(name, expected, outcome.verdict.as_str());
    }
    let computed = list(&|wanted, _| {
        let found = outcome.types().filter(|&(binder, _)| program.name(binder) == wanted).last();
        found.map_or_else(|| "(not defined)".to_owned(), |(_, scheme)| scheme.to_string())
    });
    Check::new(name, expected, computed)
}

fn check_groups(expected: &[Vec<String>], problem: &Problem<'_>) -> Check {
    let expected = expected.iter().map(|group| group.join(", "));
    let computed = problem.named_groups().into_iter().map(|group| group.join(", "));
    let list = |groups: Vec<String>| format!("{{{}}}", groups.join("} {"));
    Check::new("groups", list(expected.collect()), list(computed.collect()))
}

fn check_rounds(expected: &[String], problem: &Problem<'_>) -> Check {
    let mut observer = Observer::certifying();
    Iterative.observe(problem, &mut observer);
    let first = problem.program().definitions().first().map(|binding| binding.binder);
    let rounds = observer.rounds().iter().filter(|round| Some(round.binder) == first);
    let computed: Vec<_> =
        rounds.take(expected.len()).map(|it| Scheme::to_string(&it.after)).collect();
    let expected: Vec<_> = expected.iter().map(|text| canonical(text)).collect();
    Check::new("rounds", expected.join("; "), computed.join("; "))
}
