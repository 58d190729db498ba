//! A program that a hunt has found, with both systems' answers.

use std::fmt::Write;

use serde_json::{Value, json};
use typebench_algorithms::{Iterative, Milner, Outcome, SemiUnify, Verdict};
use typebench_explain::comparison::Entry;
use typebench_explain::messages::{LONGEST_TYPE, limit_reached, signature_name};
use typebench_explain::table::cut_short;
use typebench_explain::{Message, Question, read};
use typebench_language::syntax::{ParseOptions, Source};
use typebench_language::{Program, print};

use crate::hunt::{Hunt, Want, useful_call};
use crate::sample::one_line;

/// What `typebench hunt` prints of one program, in each form.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Find {
    /// The program as Haskell.
    pub text: String,
    /// The lines of comment that go above it.
    pub comments: String,
    /// Its row under [`Find::COLUMNS`].
    pub cells: Vec<String>,
    /// All of it as one object.
    pub json: Value,
}

impl Find {
    /// The header of a table of finds.
    pub const COLUMNS: [&str; 7] =
        ["text", "size", "class", "iterations", "milner", "iterative", "semiunify"];

    /// The last line of a hunt that found `count` programs, and tried that many candidates.
    pub fn summary(hunt: &Hunt, count: usize, tried: u64) -> String {
        match (hunt.want, count) {
            (Want::Open, 0) => format!(
                "open: there are none in the recorded census up to size {}, nor among {tried} candidates",
                hunt.size
            ),
            (Want::Open, _) => {
                format!("open: found {count} in the recorded census and among {tried} candidates")
            }
            (want, _) => format!("{}: found {count} among {tried} candidates", want.as_str()),
        }
    }

    /// The answers are those for the printed text, which is what the user gets.
    pub fn new(found: &Program, hunt: &Hunt) -> Result<Find, Message> {
        let (source, reading) =
            (Source::new("<found>", print::program(found)), ParseOptions::default());
        let (program, _) = read(&source, &reading)?;
        let question = Question::new(&source, &reading, &program, &hunt.options);
        let entry = Entry::new(source.name(), &question, &[&Milner, &Iterative, &SemiUnify]);
        let comparison = entry.comparison();
        let (class, size) = (comparison.class.map_or("", |it| it.as_str()), program.size());
        let call = hunt.useful.then(|| useful_call(&program)).flatten();

        let rounds = comparison.iterations;
        let mut comments = format!(
            "-- {class}, size {size}, {rounds} round{}\n",
            if rounds == 1 { "" } else { "s" }
        );
        let mut cells =
            vec![one_line(&program), size.to_string(), class.to_owned(), rounds.to_string()];
        for (index, (algorithm, outcome)) in comparison.results.iter().enumerate() {
            cells.push(answer(&program, outcome));
            if index < 2 || !comparison.results[1].1.verdict.is_decided() {
                let _ = writeln!(
                    comments,
                    "-- {:10} {}",
                    format!("{}:", algorithm.name()),
                    answer(&program, outcome)
                );
            }
        }
        let results = entry.results_json();
        let mut json =
            json!({"program": source.text(), "class": class, "size": size, "results": results});
        if let Some(call) = call {
            let _ = writeln!(comments, "-- {} gives {}", call.text, call.value);
            json["call"] = json!({"text": call.text, "value": call.value});
        }
        Ok(Find { text: source.text().to_owned(), comments, cells, json })
    }
}

fn answer(program: &Program, outcome: &Outcome) -> String {
    match (outcome.verdict, outcome.errors.first(), outcome.undecided.first()) {
        (Verdict::Untypable, Some(error), _) => format!("untypable ({})", error.reason.as_str()),
        (Verdict::Unknown, _, Some(undecided)) => {
            format!("unknown, at {}", limit_reached(undecided))
        }
        _ => {
            let signature =
                |(binder, scheme)| format!("{} :: {scheme}", signature_name(program, binder));
            cut_short(&outcome.types().map(signature).collect::<Vec<_>>().join("; "), LONGEST_TYPE)
                .into_owned()
        }
    }
}
