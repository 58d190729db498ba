//! Shows the working of one run of an algorithm, in the lectures' notation.
//!
//! `steps` nests the events of the run's [`Trace`](typebench_algorithms::Trace), `narrate` turns
//! them into a `document`, and `render` writes that in each format. The algorithm's
//! [`Method`](typebench_algorithms::Method) says how it is shown. Only under the notation of an ML
//! lecture are that lecture's rules applied here, and their result is checked against the run's.
//!
//! ```
//! use typebench_algorithms::{Iterative, Options, Problem};
//! use typebench_language::syntax::{ParseOptions, Source, parse};
//!
//! let source = Source::new("g.hs", "g x = x : g (g 'c')");
//! let program = parse(&source, &ParseOptions::default())?.program;
//! let problem = Problem::new(&program, &Options::default());
//! let text = typebench_explain::working::text(&source, &problem, &Iterative);
//! assert!(text.contains("g :: [Char] -> [[Char]]"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod document;
mod narrate;
mod notation;
pub(crate) mod partition;
pub(crate) mod render;
mod steps;
pub(crate) mod written;

use typebench_algorithms::{
    Algorithm, Constraints, Iterative, Observer, Outcome, Problem, Verdict, W,
};
use typebench_analysis::diagnose::{Diagnosis, Place};
use typebench_analysis::names::written;
use typebench_language::syntax::Source;
use typebench_language::{BinderId, Lecture, Program};

use crate::table::cut_short;
use crate::{Message, Question};
use document::Document;
pub use document::{Language, Part};
pub use render::deck;

/// How much of a run is shown. Whatever is left out, the explanation says so.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Focus {
    /// The top-level definition whose group alone is shown.
    pub definition: Option<BinderId>,
    /// The factor on each bound: on the groups, rounds, steps and sizes of types that are shown.
    pub detail: u16,
    /// Whether each system of equations is also solved rule by rule.
    pub unification: bool,
    /// The language of the headings and sentences.
    pub language: Language,
}

impl Default for Focus {
    fn default() -> Focus {
        Focus { definition: None, detail: 1, unification: false, language: Language::English }
    }
}

impl Focus {
    /// Shows only the group of the definition called `name`, an operator with or without brackets.
    pub fn only(self, program: &Program, name: &str) -> Result<Focus, Message> {
        let bare = name.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(name);
        if let Some(definition) = program.definition(bare) {
            return Ok(Focus { definition: Some(definition.binder), ..self });
        }
        let mut names: Vec<_> = written(program).map(|it| program.name(it.binder)).collect();
        names.sort_by_cached_key(|it| strsim::damerau_levenshtein(it, bare));
        let nearest = names[..names.len().min(5)].join(", ");
        let nearest = cut_short(&nearest, 200);
        Err(Message::error(format!(
            "no top-level definition is called `{name}`; the nearest: {nearest}"
        )))
    }
}

/// The algorithm that a lecture teaches, and `iterative` for none.
pub fn taught_in(lecture: Option<Lecture>) -> &'static dyn Algorithm {
    match lecture {
        Some(Lecture::Rekonstruktion | Lecture::Polymorphie) => &Constraints,
        Some(Lecture::Inferieren) => &W,
        _ => &Iterative,
    }
}

/// The working and the outcome of one run.
#[derive(Debug)]
pub struct Explanation {
    outcome: Outcome,
    pub(crate) document: Document,
}

impl Explanation {
    /// Runs `algorithm` once, on the problem whose program was read from `source`. If it reaches
    /// a limit, the other algorithms of its system are asked whether the program has a type.
    pub fn new(
        source: &Source,
        problem: &Problem<'_>,
        algorithm: &dyn Algorithm,
        focus: Focus,
    ) -> Explanation {
        let mut observer = Observer::tracing();
        let outcome = algorithm.observe(problem, &mut observer);
        let nothing = Default::default();
        let trace = observer.trace().unwrap_or(&nothing);
        let diagnosis = &Diagnosis::new(problem, algorithm, &outcome, Place::Own);
        let disproofs = observer.disproofs();
        let run = narrate::Run {
            source,
            problem,
            algorithm,
            outcome: &outcome,
            trace,
            certificate: observer.certificate(),
            context_rounds: observer.context_rounds(),
            diagnosis,
            disproofs,
        };
        let document = narrate::document(run, focus);
        Explanation { outcome, document }
    }

    /// What the run answered.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// What kept `algorithm` from typing the program, at its own places, and how else the text can
    /// be read. The question and the algorithm are those of the run.
    pub fn messages(&self, question: &Question<'_>, algorithm: &dyn Algorithm) -> Vec<Message> {
        match self.outcome.verdict {
            Verdict::Typed => {
                Vec::from_iter(crate::readings::of_program(question, algorithm, &self.outcome))
            }
            _ => crate::messages::on_outcome(question, algorithm, &self.outcome, Place::Own),
        }
    }

    /// Plain text, at most 100 columns wide.
    pub fn text(&self) -> String {
        render::text(&self.document)
    }

    /// A whole document for pdflatex.
    pub fn latex(&self) -> String {
        render::latex(&self.document)
    }

    /// A whole presentation for pdflatex.
    pub fn beamer(&self) -> String {
        deck(&self.frames())
    }

    /// Its frames alone. [`deck`] makes one presentation of the frames of several explanations.
    pub fn frames(&self) -> String {
        render::frames(&self.document)
    }

    /// The trees, graphs, traces and tables that can be had alone, in order.
    pub fn parts(&self) -> Vec<Part<'_>> {
        self.document.parts()
    }

    /// A line for each part, with its name and its headings.
    pub fn list_of_parts(&self) -> String {
        let line = |part: &Part<'_>| format!("{:18}{}\n", part.name() + " ", part.title());
        self.parts().iter().map(line).collect()
    }

    /// The part called `name`.
    pub fn part(&self, name: &str) -> Result<Part<'_>, Message> {
        let mut parts = self.parts();
        let position = parts.iter().position(|part| part.answers_to(name));
        position.map(|position| parts.swap_remove(position)).ok_or_else(|| {
            let names = parts.iter().map(Part::name).collect::<Vec<_>>().join(", ");
            let (name, names) = (cut_short(name, 60), cut_short(&names, 400));
            Message::error(format!("no part is called `{name}`; there are: {names}"))
        })
    }

    /// One page that loads nothing and runs no script.
    pub fn html(&self) -> String {
        render::html(&self.document)
    }

    /// One Graphviz graph, with a cluster for the call graph, each tree and each cycle.
    pub fn dot(&self) -> String {
        render::dot(&self.document)
    }
}

/// The text of an [`Explanation`] with the default [`Focus`].
pub fn text(source: &Source, problem: &Problem<'_>, algorithm: &dyn Algorithm) -> String {
    Explanation::new(source, problem, algorithm, Focus::default()).text()
}
