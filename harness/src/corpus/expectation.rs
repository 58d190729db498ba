//! The expectation file that may stand beside a program.

use std::collections::BTreeMap;

use serde::Deserialize;
use typebench_algorithms::{Algorithm, Inductive, Options, System};
use typebench_language::Lecture;
use typebench_language::syntax::ParseOptions;

use crate::compare::Class;

/// What is expected of a program. Everything may be left out.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
#[non_exhaustive]
pub struct Expectation {
    /// The lecture, publication or tool that the program or the answers come from.
    pub source: Option<String>,
    /// What the program shows, in a sentence.
    pub point: Option<String>,
    /// The algorithms and keys for which the source itself gives the answer.
    pub given: Vec<String>,
    /// What is not the source's own about the program or its answers, in a sentence.
    pub ours: Option<String>,
    /// Switches, as on the command line.
    pub options: Vec<String>,
    /// The name of its class.
    pub class: Option<String>,
    /// Whether `iterative` reaches a limit and `semiunify` refutes it.
    pub runaway: Option<bool>,
    /// The rounds that `iterative` takes.
    pub iterations: Option<u32>,
    /// The first definition's assumption after each of the first rounds.
    pub rounds: Vec<String>,
    /// The top-level groups, in order.
    pub groups: Option<Vec<Vec<String>>>,
    /// The number of variables in the last definition's type.
    pub type_variables: Option<usize>,
    /// The outcome of evaluating `it`.
    pub eval: Option<String>,
    /// The value of `it`.
    pub value: Option<String>,
    format: Option<u32>,
    /// By the name of an algorithm, or `both`.
    #[serde(flatten)]
    answers: BTreeMap<String, Answer>,
}

/// What an algorithm should say.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(
    untagged,
    expecting = "an unknown key, or an answer that is neither a verdict nor a table of types"
)]
pub enum Answer {
    /// The name of a verdict.
    Verdict(String),
    /// `typed`, with these types for some of the definitions.
    Types(BTreeMap<String, String>),
}

/// Why an expectation file cannot be used.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExpectationError {
    /// It is not TOML, or a key has the wrong kind of value.
    #[error("{0}")]
    Syntax(#[from] toml::de::Error),
    /// A later release wrote it.
    #[error("it has format {0}, and this release reads format 1")]
    Format(u32),
    /// A key has a value that means nothing there.
    #[error("`{key}` cannot be `{value}`")]
    Value {
        /// The key, or the option.
        key: String,
        /// The value.
        value: String,
    },
}

fn bad_value(key: &str, value: &str) -> ExpectationError {
    ExpectationError::Value { key: key.to_owned(), value: value.to_owned() }
}

impl Expectation {
    /// Reads the text of an expectation file.
    pub fn parse(text: &str) -> Result<Expectation, ExpectationError> {
        let expectation: Expectation = toml::from_str(text)?;
        if let Some(format) = expectation.format.filter(|&format| format != 1) {
            return Err(ExpectationError::Format(format));
        }
        if let Some(class) = expectation.class.as_ref().filter(|it| Class::named(it).is_none()) {
            return Err(bad_value("class", class));
        }
        for (key, answer) in &expectation.answers {
            if let Answer::Verdict(verdict) = answer
                && !["typed", "untypable", "unknown", "unsupported"].contains(&verdict.as_str())
            {
                return Err(bad_value(key, verdict));
            }
        }
        Ok(expectation)
    }

    /// What `algorithm` should say: its own answer, or else that of its system, or else `both`.
    pub fn answer(&self, algorithm: &dyn Algorithm) -> Option<&Answer> {
        let system = match algorithm.system() {
            System::Milner => "milner",
            System::MilnerMycroft => "iterative",
            _ => "both",
        };
        let answer = |key| self.answers.get(key);
        let is = |answer: &&Answer, verdict: &str| **answer == Answer::Verdict(verdict.to_owned());
        match answer(system).or_else(|| answer("both")) {
            // It is there to go beyond the limits of `iterative`, so they say nothing about it.
            Some(shared) if algorithm.name() == Inductive.name() && is(&shared, "unknown") => {
                answer(algorithm.name()).or(answer("semiunify").filter(|it| is(it, "untypable")))
            }
            shared => answer(algorithm.name()).or(shared),
        }
    }

    /// The algorithms that have an answer of their own.
    pub fn algorithms(&self) -> impl Iterator<Item = &str> {
        self.answers.keys().map(String::as_str).filter(|&key| key != "both")
    }
}

/// How a program is read and typed.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// How it is read.
    pub parse: ParseOptions,
    /// How it is typed.
    pub options: Options,
}

impl Settings {
    /// These settings, changed by the `options` of an expectation file.
    pub fn with(&self, words: &[String]) -> Result<Settings, ExpectationError> {
        let Settings { mut parse, mut options } = self.clone();
        let mut words = words.iter().map(String::as_str);
        while let Some(flag) = words.next() {
            let mut value = || words.next().ok_or_else(|| bad_value(flag, ""));
            fn number<N: std::str::FromStr>(flag: &str, text: &str) -> Result<N, ExpectationError> {
                text.parse().map_err(|_| bad_value(flag, text))
            }
            match flag {
                "--rigid" => parse.rigid = true,
                "--assume" => parse.assumptions.push(value()?.to_owned()),
                "--syntax" => {
                    let name = value()?;
                    parse = parse.with_syntax(name).ok_or_else(|| bad_value(flag, name))?;
                }
                "--notation" => {
                    let id = value()?;
                    parse.notation = Some(Lecture::named(id).ok_or_else(|| bad_value(flag, id))?);
                    options = options.in_notation(parse.notation);
                }
                "--ignore-signatures" => options.ignore_signatures = true,
                "--no-dependency-analysis" => options.dependency_analysis = false,
                "--monomorphic-let" => options.monomorphic_let = true,
                "--rounds" => options.rounds = number(flag, value()?)?,
                "--max-iterations" => options.max_iterations = number(flag, value()?)?,
                "--max-nodes" => options.max_nodes = Some(number(flag, value()?)?),
                "--max-steps" => options.max_steps = Some(number(flag, value()?)?),
                _ => return Err(bad_value("options", flag)),
            }
        }
        Ok(Settings { parse, options })
    }
}
