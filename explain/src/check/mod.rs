//! Tells a student whether an answer is principal, less general or wrong, and why.
//!
//! `answer` reads answers as people type them, and `scope` gives a type its meaning in the program.
//! `types` and `unifiers` have each answer judged on its own by [`typebench_analysis::answer`].

mod answer;
mod claims;
mod examiner;
mod open_terms;
mod reasons;
mod scope;
mod types;
mod unifiers;

use rustc_hash::FxHashSet;
use serde_json::{Value, json};
use typebench_algorithms::{Algorithm, Options};
pub use typebench_analysis::answer::Grade;
use typebench_language::syntax::{ParseOptions, Source};
use typebench_language::{Lecture, TypeId};

use crate::messages::LONGEST_TYPE;
use crate::table::cut_short;
use crate::{Colour, Emphasis, Message};

/// Whether the solution is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reveal {
    /// Only what is wrong with the answer is said.
    Nothing,
    /// The principal type or the most general unifier follows.
    Solution,
}

/// What `typebench check` prints.
///
/// ```
/// use typebench_algorithms::Options;
/// use typebench_explain::{Check, Grade, Reveal};
/// use typebench_language::syntax::{ParseOptions, Source};
///
/// let (source, reading) = (Source::new("k.hs", "k x y = x"), ParseOptions::default());
/// let answers = ["k :: t -> Int -> t"];
/// let check = Check::of_types(&source, &reading, &Options::default(), None, &answers)?;
/// assert_eq!(check.grade(), Grade::LessGeneral);
/// assert_eq!(check.json(Reveal::Nothing)["results"][0]["substitution"]["a"], "Int");
///
/// let equations = Source::new("<equations>", "a -> b = b -> a");
/// assert_eq!(Check::of_unifier(&equations, None, &["{b ↦ a}"])?.grade(), Grade::Principal);
/// # Ok::<(), typebench_explain::Message>(())
/// ```
#[derive(Clone, Debug)]
pub struct Check {
    remarks: Vec<Remark>,
    notes: Vec<Message>,
}

/// What is said of one answer.
#[derive(Clone, Debug)]
struct Remark {
    /// The definition that it is about.
    name: Option<String>,
    /// The answer as it was read.
    given: String,
    finding: Finding,
    /// The right answer, unless a limit was reached.
    solution: Option<String>,
}

/// What is said of a part of an answer that is graded on its own.
#[derive(Default)]
struct Graded {
    remarks: Vec<Remark>,
    notes: Vec<Message>,
    /// Whether the answer has `Integer`, and that was read as `Int`.
    merges_integer: bool,
    /// Whether a note says that the program has another verdict in another reading.
    names_other_reading: bool,
}

impl Graded {
    fn grades(&self) -> Vec<Grade> {
        self.remarks.iter().map(|remark| remark.finding.grade).collect()
    }
}

/// A grade and its reason.
#[derive(Clone, Debug)]
struct Finding {
    grade: Grade,
    sentence: String,
    /// For a wrong answer, the name of its fault and the parts that have it.
    fault: Option<(&'static str, Vec<String>)>,
    /// For a less general one, what takes the solution to it.
    substitution: Vec<(String, String)>,
}

impl Finding {
    fn new(grade: Grade, sentence: impl Into<String>) -> Finding {
        Finding { grade, sentence: sentence.into(), fault: None, substitution: Vec::new() }
    }

    fn wrong(reason: &'static str, sentence: impl Into<String>, parts: Vec<String>) -> Finding {
        Finding { fault: Some((reason, parts)), ..Finding::new(Grade::Wrong, sentence) }
    }

    /// Whether the answer is wrong about there being a type at all.
    fn is_on_verdict(&self) -> bool {
        matches!(self.fault, Some(("definition" | "typable", _)))
    }
}

impl Check {
    /// What is said of each answer, beside its text. It is an error if none has a grade.
    fn of_all(
        mut notes: Vec<Message>,
        answers: Vec<(String, Result<Graded, Message>)>,
    ) -> Result<Check, Message> {
        let (mut remarks, mut seen) = (Vec::new(), FxHashSet::default());
        let mut errors: Vec<_> = answers.iter().filter_map(|it| it.1.as_ref().err()).collect();
        if errors.len() == answers.len() {
            errors.retain(|error| seen.insert(error.to_string()));
            let all = errors.into_iter().cloned().reduce(|before, next| before.and(&next));
            return Err(all.unwrap_or_else(|| Message::error("there is no answer")));
        }
        for (text, graded) in answers {
            let graded = graded.unwrap_or_else(|error| {
                let message = error.to_string();
                let cause = message.lines().next().unwrap_or_default();
                let finding = Finding::new(Grade::Unreadable, cause.trim_start_matches("error: "));
                let given = cut_short(&text, LONGEST_TYPE).into_owned();
                let remark = Remark { name: None, given, finding, solution: None };
                Graded { remarks: vec![remark], notes: vec![error], ..Graded::default() }
            });
            remarks.extend(graded.remarks);
            notes.extend(graded.notes);
        }
        notes.retain(|note| seen.insert(note.to_string()));
        Ok(Check { remarks, notes })
    }

    /// Judges answers such as `f :: a -> a` or `untypable` on the program in `source`.
    ///
    /// With no algorithm the types are those of [`Inference`](crate::Inference), and `inductive`
    /// may refute a program on which that reaches a limit.
    ///
    /// No answer bears on another's grade. One that cannot be read, or whose readings differ in
    /// their grade, is [`Grade::Unreadable`]; if all are, that is the error.
    pub fn of_types(
        source: &Source,
        reading: &ParseOptions,
        options: &Options,
        algorithm: Option<&dyn Algorithm>,
        answers: &[&str],
    ) -> Result<Check, Message> {
        types::check(source, reading, options, algorithm, answers)
    }

    /// Judges an answer such as `{a ↦ Int}` or `no unifier` on the equations in `source`. Several
    /// answers are graded each on its own, unless they are bindings of different variables and
    /// none is a unifier: then they are the parts of one substitution.
    pub fn of_unifier(
        source: &Source,
        notation: Option<Lecture>,
        answers: &[&str],
    ) -> Result<Check, Message> {
        unifiers::check(source, notation, answers)
    }

    /// The worst grade among the answers.
    pub fn grade(&self) -> Grade {
        self.remarks.iter().map(|remark| remark.finding.grade).max().unwrap_or(Grade::Unknown)
    }

    /// What its author should know about how the question and the answers were read, and the error
    /// of each answer that was not.
    pub fn notes(&self) -> &[Message] {
        &self.notes
    }

    /// For each answer a line with its grade, and one with the reason.
    pub fn text(&self, colour: Colour, reveal: Reveal) -> String {
        let lines = |Remark { given, finding, solution, .. }: &Remark| {
            let grade = match finding.grade {
                Grade::Principal => colour.paint(Emphasis::Good, "principal"),
                Grade::LessGeneral => colour.paint(Emphasis::Doubtful, "less general"),
                Grade::Wrong => colour.paint(Emphasis::Bad, "wrong"),
                grade => colour.paint(Emphasis::Doubtful, grade.as_str()),
            };
            let solution = solution.as_ref().filter(|_| reveal == Reveal::Solution);
            let solution = solution.map(|it| format!("  solution: {it}\n")).unwrap_or_default();
            format!("{grade}: {given}\n  {}\n{solution}", finding.sentence)
        };
        self.remarks.iter().map(lines).collect()
    }

    /// The same as one object.
    pub fn json(&self, reveal: Reveal) -> Value {
        let result = |Remark { name, given, finding, solution }: &Remark| {
            let Finding { grade, sentence, fault, substitution } = finding;
            let mut object = json!({"answer": grade.as_str(), "given": given, "message": sentence});
            if let Some(name) = name {
                object["name"] = name.as_str().into();
            }
            if let Some((reason, parts)) = fault {
                (object["reason"], object["parts"]) = ((*reason).into(), parts.clone().into());
            }
            if *grade == Grade::LessGeneral {
                object["substitution"] = substitution.iter().cloned().collect();
            }
            if let (Some(solution), Reveal::Solution) = (solution, reveal) {
                object["solution"] = solution.as_str().into();
            }
            object
        };
        let results: Value = self.remarks.iter().map(result).collect();
        json!({"answer": self.grade().as_str(), "results": results})
    }
}

/// Prints the types of one arena.
type Print<'a> = dyn FnMut(TypeId) -> String + 'a;

fn short(print: &mut Print<'_>, id: TypeId) -> String {
    cut_short(&print(id), LONGEST_TYPE).into_owned()
}

fn pairs(print: &mut Print<'_>, bindings: &[(TypeId, TypeId)]) -> Vec<(String, String)> {
    bindings.iter().map(|&(from, to)| (short(print, from), short(print, to))).collect()
}

/// `{a ↦ Int, b ↦ [c]}`, or in the lecture's own brackets.
fn braced(pairs: &[(String, String)], notation: Option<Lecture>) -> String {
    let bindings: Vec<_> = pairs.iter().map(|(from, to)| format!("{from} ↦ {to}")).collect();
    notation.unwrap_or(Lecture::Sabel2020).substitution(&bindings)
}
