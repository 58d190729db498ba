//! An outcome as JSON.

use serde_json::{Map, Value, json};
use typebench_algorithms::{Outcome, Problem, TypeError, Verdict};
use typebench_language::syntax::Source;
use typebench_language::{Printer, Span};

use crate::Contrast;
use crate::messages::{LONGEST_TYPE, other_file};
use crate::table::cut_short;

/// The object that `infer` prints, and that `compare` prints for each algorithm.
pub fn outcome(source: &Source, problem: &Problem<'_>, outcome: &Outcome) -> Map<String, Value> {
    let mut object = evidence(source, problem, outcome);
    object.insert("reading".into(), problem.program().reading().as_str().into());
    object
}

/// The verdict, and the types, errors or limits that go with it.
fn evidence(source: &Source, problem: &Problem<'_>, outcome: &Outcome) -> Map<String, Value> {
    let program = problem.program();
    let name = |binder| program.name(binder).to_owned();
    let mut object = Map::new();
    object.insert("verdict".into(), outcome.verdict.as_str().into());
    match (outcome.verdict, outcome.errors.first(), outcome.undecided.first()) {
        (Verdict::Typed, ..) => {
            let types = outcome.types().map(|(binder, scheme)| (name(binder), scheme.to_string()));
            object.insert("types".into(), types.collect());
        }
        (Verdict::Untypable, Some(first), _) => {
            object.extend(error(source, first));
            let errors = outcome.errors.iter().map(|it| Value::Object(error(source, it)));
            object.insert("errors".into(), errors.collect());
        }
        (Verdict::Unknown, _, Some(first)) => {
            object.insert("limit".into(), first.limit.as_str().into());
            object.insert("flag".into(), format!("--max-{}", first.limit.as_str()).into());
            object.insert("bound".into(), first.bound.into());
            object.extend(place(source, first.span));
            let assumptions = first.assumptions.iter().map(|(binder, scheme)| {
                (name(*binder), cut_short(&scheme.to_string(), LONGEST_TYPE).into_owned())
            });
            object.insert("assumptions".into(), assumptions.collect());
            object.extend(first.is_context.then(|| ("cause".into(), "context".into())));
        }
        _ => object.extend(problem.higher_rank().into_iter().flat_map(|span| place(source, span))),
    }
    if outcome.verdict == Verdict::Unsupported {
        return object;
    }
    object.insert("iterations".into(), outcome.iterations.into());
    object.insert("groups".into(), problem.named_groups().into());
    if outcome.verdict != Verdict::Typed {
        let definitions = outcome.definitions.iter().map(|definition| {
            let mut status = json!({"status": definition.status.as_str()});
            if let Some(scheme) = definition.status.scheme() {
                status["type"] = scheme.to_string().into();
            }
            (name(definition.binder), status)
        });
        object.insert("definitions".into(), definitions.collect());
    }
    if let Some(context) = &outcome.context {
        let mut printer = context.printer();
        let solution: Value =
            context.unknowns.iter().map(|&(x, id)| (x.as_str(), printer.print(id))).collect();
        let types: Value =
            context.definitions.iter().map(|&(x, id)| (name(x), printer.print(id))).collect();
        object.insert("context".into(), json!({"solution": solution, "types": types}));
    }
    object.insert("steps".into(), outcome.work.steps.into());
    object
}

fn place(source: &Source, span: Span) -> impl Iterator<Item = (String, Value)> {
    let (line, column) = source.position(span.start);
    let file = other_file(source, span).map(|file| ("file".into(), file.into()));
    file.into_iter().chain([("line".into(), line.into()), ("column".into(), column.into())])
}

fn error(source: &Source, error: &TypeError) -> Map<String, Value> {
    let mut object = Map::new();
    object.insert("reason".into(), error.reason.as_str().into());
    object.extend(place(source, error.span));
    if let Some(conflict) = &error.conflict {
        let Contrast { expected, found, .. } = Contrast::new(conflict, LONGEST_TYPE);
        object.extend([("expected".into(), expected.into()), ("found".into(), found.into())]);
    }
    if let Some(unsolved) = &error.unsolved {
        let predicate = Printer::new(&unsolved.types).print(unsolved.predicate);
        object.insert("predicate".into(), cut_short(&predicate, LONGEST_TYPE).into());
    }
    object
}
