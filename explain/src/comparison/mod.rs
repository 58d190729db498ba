//! Algorithms side by side, as `typebench compare` prints them.
//!
//! ```
//! use typebench_algorithms::{ALGORITHMS, Options};
//! use typebench_explain::comparison::{Entry, Report};
//! use typebench_explain::{Colour, Question, read};
//! use typebench_language::syntax::{ParseOptions, Source};
//!
//! let (source, reading) = (Source::new("g.hs", "g x = 1 : g (g 'c')"), ParseOptions::default());
//! let (program, _notes) = read(&source, &reading)?;
//! let question = Question::new(&source, &reading, &program, &Options::default());
//! let entry = Entry::new("g.hs", &question, ALGORITHMS);
//! assert_eq!(entry.json()["class"], "iterative-only");
//!
//! let mut report = Report::new(ALGORITHMS);
//! report.add(&entry);
//! assert!(report.text(Colour::Plain).contains("for Milner, add: g :: a -> [Int]"));
//! # Ok::<(), typebench_explain::Message>(())
//! ```

mod answers;
mod columns;
mod html;
mod records;
mod signatures;
mod summary;
mod systems;
mod text;

use std::borrow::Cow;

use typebench_algorithms::Algorithm;
use typebench_analysis::compare::Comparison;
use typebench_analysis::signatures::{Finding, survey};

use crate::inference::default_for;
use crate::{Message, Question, readings};
pub use records::Records;
pub use text::Report;

/// All that is shown of one program.
pub struct Entry<'a> {
    title: &'a str,
    question: &'a Question<'a>,
    comparison: Comparison<'a>,
    /// What became of its signatures, if they were ignored.
    findings: Option<Vec<Finding>>,
    point: Option<&'a str>,
    switches: &'a [String],
}

impl<'a> Entry<'a> {
    /// Runs the algorithms. If the question ignores signatures, each of those is tried as well.
    pub fn new(
        title: &'a str,
        question: &'a Question<'a>,
        algorithms: &[&'a dyn Algorithm],
    ) -> Entry<'a> {
        let (problem, options) = (&question.problem, question.problem.options());
        let findings =
            options.ignore_signatures.then(|| survey(problem.program(), options)).flatten();
        let comparison = Comparison::new(problem, algorithms);
        Entry { title, question, comparison, findings, point: None, switches: &[] }
    }

    /// Adds what an expectation file says: why the systems differ, and the program's own switches.
    pub fn with_remarks(self, point: Option<&'a str>, switches: &'a [String]) -> Entry<'a> {
        Entry { point, switches, ..self }
    }

    /// The note that Haskell 2010 or a lecture's notation would change the answer.
    pub fn other_reading(&self) -> Option<Message> {
        let problem = &self.question.problem;
        let algorithm = default_for(problem);
        let known = self.comparison.outcome(algorithm.name()).map(Cow::Borrowed);
        let outcome = known.unwrap_or_else(|| Cow::Owned(algorithm.infer(problem)));
        readings::of_program(self.question, algorithm, &outcome)
    }

    /// The outcomes and the class.
    pub fn comparison(&self) -> &Comparison<'a> {
        &self.comparison
    }
}
