//! Exercises with their worked solutions, and the two documents that they make.
//!
//! An exercise is given as the text of its equations or its program. Its solution is the working of
//! a run on that text, and counts only if [`Check`] calls its answer principal.

mod programs;
mod tasks;
mod unification;

use serde_json::{Value, json};
use typebench_language::Lecture;

use crate::working::document::{Block, Document, Section, Text, code, say, text};
use crate::working::{Language, render};
use crate::{Check, Colour, Grade, Message, Reveal};

const HEADING: &str = "\\heading{";
const END: &str = "\\end{document}\n";

/// What an exercise asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A most general unifier.
    Unification,
    /// The principal type by Milner's rules.
    Typing,
    /// The principal type by iteration, round by round.
    Iteration,
    /// Whether Haskell needs a signature for a function.
    Signature,
}

impl Kind {
    /// Every kind, in the order of a sheet.
    pub const ALL: &[Kind] = &[Kind::Unification, Kind::Typing, Kind::Iteration, Kind::Signature];

    /// Its name in arguments and output.
    pub fn as_str(self) -> &'static str {
        match self {
            Kind::Unification => "unification",
            Kind::Typing => "typing",
            Kind::Iteration => "iteration",
            Kind::Signature => "signature",
        }
    }

    fn title(self) -> Text {
        match self {
            Kind::Unification => say("Unification", "Unifikation"),
            Kind::Typing => say("Milner typing", "Milner-Typisierung"),
            Kind::Iteration => say("Iterative typing", "Iterative Typisierung"),
            Kind::Signature => {
                say("Does Haskell need a signature here?", "Braucht Haskell hier eine Signatur?")
            }
        }
    }
}

/// A task and its worked solution.
#[derive(Clone, Debug)]
pub struct Exercise {
    kind: Kind,
    /// What `typebench check` needs to judge the solution, which is among its fields.
    record: Value,
    task: Vec<Block>,
    /// LaTeX, to follow the task.
    solution: String,
}

impl Exercise {
    /// Solves the equations or types the program in `text`, which is spelt in `notation`.
    pub fn new(
        kind: Kind,
        text: &str,
        notation: Option<Lecture>,
        language: Language,
    ) -> Result<Exercise, Message> {
        let mut exercise = match kind {
            Kind::Unification => unification::exercise(text, notation, language)?,
            _ => programs::exercise(kind, text, notation, language)?,
        };
        exercise.record["kind"] = kind.as_str().into();
        exercise.record["notation"] = notation.map(Lecture::as_str).into();
        Ok(exercise)
    }
}

/// Refuses a solution whose answer a student would not get full marks for.
fn confirm(check: &Check) -> Result<(), Message> {
    match check.grade() {
        Grade::Principal => Ok(()),
        _ => Err(Message::error(format!(
            "an exercise has no principal solution:\n{}",
            check.text(Colour::Plain, Reveal::Nothing)
        ))),
    }
}

/// What `typebench exercises` writes.
///
/// ```
/// use typebench_explain::sheet::{Exercise, Kind, Sheet};
/// use typebench_explain::working::Language;
///
/// let exercise = Exercise::new(Kind::Iteration, "g x = 1 : g (g 'c')", None, Language::German)?;
/// let sheet = Sheet::new(vec![exercise], "Blatt 7", Language::German);
/// assert_eq!(sheet.json()["exercises"][0]["answers"][0], "g :: a -> [Int]");
/// assert!(sheet.questions().contains("Aufgabe 1"));
/// # Ok::<(), typebench_explain::Message>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sheet {
    exercises: Vec<Exercise>,
    subtitle: String,
    language: Language,
}

impl Sheet {
    /// The exercises in this order, under a line of plain text.
    pub fn new(exercises: Vec<Exercise>, subtitle: &str, language: Language) -> Sheet {
        Sheet { exercises, subtitle: subtitle.to_owned(), language }
    }

    /// The tasks, as a document for pdflatex.
    pub fn questions(&self) -> String {
        self.latex(say("Exercises on type inference", "Übungen zur Typinferenz"), |_| "")
    }

    /// Each task with its answer and the working, as a document for pdflatex.
    pub fn solutions(&self) -> String {
        let title = say("Type inference: worked solutions", "Typinferenz: Musterlösungen");
        self.latex(title, |exercise| &exercise.solution)
    }

    /// One document, in which the solutions begin on a page of their own.
    pub fn both(&self) -> String {
        let (questions, solutions) = (self.questions(), self.solutions());
        let body = solutions.split_once("\\begin{document}").map_or(END, |(_, body)| body);
        format!("{}\\clearpage{body}", questions.trim_end_matches(END))
    }

    /// One object, with each exercise's text and answers.
    pub fn json(&self) -> Value {
        json!({"exercises": self.exercises.iter().map(|it| it.record.clone()).collect::<Value>()})
    }

    fn latex(&self, title: Text, after_task: impl Fn(&Exercise) -> &str) -> String {
        let head = Document::new(title, self.subtitle.as_str().into(), Vec::new(), self.language);
        let mut out = render::latex(&head).trim_end_matches(END).to_owned();
        for (number, exercise @ Exercise { kind, task, .. }) in (1..).zip(&self.exercises) {
            let title = text![say("Exercise", "Aufgabe"), format!(" {number}: "), kind.title()];
            out += &typeset(Section { title, blocks: task.clone() }, self.language);
            out += after_task(exercise);
            // If the next exercise does not fit on the rest of the page, it begins a new one.
            out += "\n\\filbreak\n";
        }
        out + END
    }
}

fn listing(texts: &[String]) -> Block {
    Block::Listing(texts.iter().flat_map(|text| text.lines()).map(code).collect())
}

/// The LaTeX of one section, which begins with the line of its heading.
fn typeset(section: Section, language: Language) -> String {
    let document = Document::new(Text::default(), Text::default(), vec![section], language);
    sections(&render::latex(&document)).to_owned()
}

/// What a whole document has after its title.
fn sections(document: &str) -> &str {
    document.find(HEADING).map_or("", |start| document[start..].trim_end_matches(END))
}
