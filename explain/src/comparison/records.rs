//! A comparison for programs to read, and for papers.

use serde_json::{Value, json};
use typebench_algorithms::{Algorithm, Verdict};
use typebench_language::Relation;

use super::Entry;
use crate::Question;
use crate::messages::signature_name;
use crate::table::{Table, cut_short};

/// Spreadsheets hold 32,767 characters in a cell.
const LONGEST_CELL: usize = 32_000;

impl Entry<'_> {
    /// One object with the class and each algorithm's outcome.
    pub fn json(&self) -> Value {
        let Entry {
            title, question: Question { source, problem, .. }, comparison, findings, ..
        } = self;
        let mut results = self.results_json();
        for (algorithm, outcome) in &comparison.results {
            if let Some(relation) = comparison.relation_to_best(outcome) {
                results[algorithm.name()]["relation"] = relation.as_str().into();
            }
        }
        let mut object = json!({
            "program": title,
            "reading": problem.program().reading().as_str(),
            "class": comparison.class.map(|class| class.as_str()),
            "runaway": comparison.is_runaway,
            "results": results,
        });
        if let Some(findings) = findings {
            let program = problem.program();
            let findings = findings.iter().map(|finding| {
                let span = program.binder(finding.binder).span;
                let mut object = json!({
                    "name": program.name(finding.binder),
                    "line": source.position(span.start).0,
                    "milner": finding.need.as_str(),
                    "inferred": finding.is_inferred,
                });
                if let Some(file) = crate::messages::other_file(source, span) {
                    object["file"] = file.into();
                }
                object
            });
            object["signatures"] = findings.collect();
        }
        object
    }

    /// For each algorithm, the object that `infer` prints.
    pub fn results_json(&self) -> Value {
        let Question { source, problem, .. } = self.question;
        let results = self.comparison.results.iter();
        results
            .map(|(by, outcome)| (by.name(), crate::json::outcome(source, problem, outcome)))
            .collect()
    }
}

/// Collects programs into a table.
#[derive(Debug)]
pub struct Records {
    table: Table,
    push: fn(&mut Table, &Entry<'_>),
}

impl Records {
    /// For CSV: a row for each program and algorithm.
    pub fn details() -> Records {
        let columns = "program,size,class,runaway,algorithm,verdict,relation,iterations,steps,\
                       reason,line,column,limit,types";
        Records { table: Table::new(columns.split(',')), push: push_details }
    }

    /// For a paper: a row for each program, and a column for each of the algorithms that ran.
    pub fn summary(algorithms: &[&dyn Algorithm]) -> Records {
        let names = algorithms.iter().map(|algorithm| algorithm.name());
        let table = Table::new(["program", "class", "rounds"].into_iter().chain(names));
        Records { table, push: push_summary }
    }

    /// Adds a program.
    pub fn add(&mut self, entry: &Entry<'_>) {
        (self.push)(&mut self.table, entry);
    }

    /// The programs so far.
    pub fn table(&self) -> &Table {
        &self.table
    }
}

fn push_details(table: &mut Table, entry: &Entry<'_>) {
    let Entry { title, question: Question { source, problem, .. }, comparison, .. } = entry;
    let (program, size) = (problem.program(), problem.program().size());
    for (algorithm, outcome) in &comparison.results {
        let error = outcome.errors.first();
        let undecided = outcome.undecided.first().filter(|_| error.is_none());
        let span = error.map(|it| it.span).or(undecided.map(|it| it.span));
        let position = span.map(|span| source.position(span.start));
        let signature =
            |(binder, scheme)| format!("{} :: {scheme}", signature_name(program, binder));
        let types = outcome.types().map(signature).collect::<Vec<_>>().join("; ");
        table.push([
            *title,
            &size.to_string(),
            comparison.class.map_or("", |class| class.as_str()),
            &comparison.is_runaway.to_string(),
            algorithm.name(),
            outcome.verdict.as_str(),
            comparison.relation_to_best(outcome).map_or("", Relation::as_str),
            &outcome.iterations.to_string(),
            &outcome.work.steps.to_string(),
            error.map_or("", |it| it.reason.as_str()),
            &position.map(|(line, _)| line.to_string()).unwrap_or_default(),
            &position.map(|(_, column)| column.to_string()).unwrap_or_default(),
            undecided.map_or("", |it| it.limit.as_str()),
            &cut_short(&types, LONGEST_CELL),
        ]);
    }
}

fn push_summary(table: &mut Table, Entry { title, comparison, .. }: &Entry<'_>) {
    let cells =
        comparison.results.iter().map(|(_, outcome)| match comparison.relation_to_best(outcome) {
            Some(Relation::LessGeneral) => "less general",
            _ if outcome.verdict == Verdict::Untypable => "no",
            _ => outcome.verdict.as_str(),
        });
    let (class, rounds) =
        (comparison.class.map_or("", |it| it.as_str()), comparison.iterations.to_string());
    table.push([*title, class, &rounds].into_iter().chain(cells));
}
