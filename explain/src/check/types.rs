//! Checks answers on a program's types: chooses how the program is read for each of them.

use typebench_algorithms::{Algorithm, Options};
use typebench_language::Program;
use typebench_language::syntax::{ClassReading, ParseOptions, Source};

use super::answer::{Definitions, Excerpt, Statement, plain, statements};
use super::claims::{Refusal, grade_each};
use super::{Check, Graded};
use crate::{Message, Question, read};

pub fn check(
    source: &Source,
    reading: &ParseOptions,
    options: &Options,
    algorithm: Option<&dyn Algorithm>,
    answers: &[&str],
) -> Result<Check, Message> {
    let own = Read::new(source, reading.clone())?;
    let standard = own.with_classes(source);
    let task = Task { source, options, algorithm, own, standard };
    let answers: Vec<_> = answers.iter().map(|answer| plain(answer)).collect();
    let definitions = Definitions::new(&task.own.program);
    let statements: Vec<_> =
        answers.iter().flat_map(|answer| statements(&definitions, answer.all())).collect();
    if statements.is_empty() {
        return Err(Message::error("the answer is empty; write `NAME :: TYPE`, or `untypable`"));
    }

    let texts: Vec<_> = statements.iter().map(|statement| statement.text).collect();
    let mut results: Vec<(Excerpt<'_>, Result<Graded, Message>)> = Vec::new();
    for (&Statement { text, may_continue }, graded) in statements.iter().zip(task.grade(&texts)) {
        // Two lines are one statement if only together they can be read.
        if let Some(last) = results.last_mut()
            && may_continue
            && (last.1.is_err() || graded.is_err())
            && let Some(joined @ Ok(_)) = task.grade(&[last.0.up_to(text)]).pop()
        {
            *last = (last.0.up_to(text), joined);
        } else {
            results.push((text, graded));
        }
    }
    let results = results.into_iter().map(|(text, graded)| (text.on_one_line(), graded));
    Check::of_all(Vec::new(), results.collect())
}

/// The program in one reading.
struct Read {
    reading: ParseOptions,
    program: Program,
    notes: Vec<Message>,
}

impl Read {
    fn new(source: &Source, reading: ParseOptions) -> Result<Read, Message> {
        let (program, notes) = read(source, &reading)?;
        Ok(Read { reading, program, notes })
    }

    /// The program as Haskell 2010, if it was left open whether it has classes.
    fn with_classes(&self, source: &Source) -> Option<Result<Read, Message>> {
        if self.reading.classes != ClassReading::WhereNeeded || self.program.classes().is_some() {
            return None;
        }
        let mut reading = self.reading.clone();
        reading.classes = ClassReading::Always;
        Some(Read::new(source, reading))
            .filter(|it| it.as_ref().map_or(true, |it| it.program.classes().is_some()))
    }
}

struct Task<'a> {
    source: &'a Source,
    options: &'a Options,
    algorithm: Option<&'a dyn Algorithm>,
    own: Read,
    standard: Option<Result<Read, Message>>,
}

impl Task<'_> {
    /// Each statement is graded with classes only if it cannot be read without them, or if it has
    /// `Integer` and no reading was chosen.
    fn grade(&self, statements: &[Excerpt<'_>]) -> Vec<Result<Graded, Message>> {
        let own = self.grade_in(&self.own, statements);
        let standard = match &self.standard {
            None => return own.into_iter().map(|it| it.map_err(|it| it.message)).collect(),
            Some(Ok(standard)) => self.grade_in(standard, statements),
            Some(Err(error)) => statements.iter().map(|_| Err(error.clone().into())).collect(),
        };
        let chosen = |both| match both {
            (Ok(Graded { merges_integer: true, .. }), Ok(standard))
                if self.own.reading.is_left_open() =>
            {
                Ok(switched(standard, "`Integer`"))
            }
            (Ok(own), Ok(standard)) => Ok(self.beside(own, &standard)),
            (Ok(own), _) => Ok(own),
            (Err(Refusal { needs: Some(what), .. }), Ok::<Graded, Refusal>(standard)) => {
                Ok(switched(standard, what))
            }
            (Err(own), Err(standard)) if Refusal::is_for_context(&own) => Err(standard.message),
            (Err(own), _) => Err(own.message),
        };
        own.into_iter().zip(standard).map(chosen).collect()
    }

    fn grade_in(&self, read: &Read, statements: &[Excerpt<'_>]) -> Vec<Result<Graded, Refusal>> {
        let question = Question::new(self.source, &read.reading, &read.program, self.options);
        let mut all = grade_each(&question, self.algorithm, statements);
        for graded in all.iter_mut().flatten() {
            graded.notes.splice(0..0, read.notes.iter().cloned());
        }
        all
    }

    /// The class-free grade, with a note if Haskell's is another.
    fn beside(&self, mut own: Graded, standard: &Graded) -> Graded {
        let mut pairs = own.remarks.iter().zip(&standard.remarks);
        let differing = pairs.find(|(own, other)| own.finding.grade != other.finding.grade);
        let ParseOptions { notation, rigid, .. } = self.own.reading;
        if let Some((remark, other)) = differing.filter(|_| notation.is_none() && !rigid)
            && !(own.names_other_reading && other.finding.is_on_verdict())
        {
            own.notes.push(Message::line(format!(
                "note: `{}` was graded without classes; with --syntax haskell2010 its grade is `{}`",
                remark.given,
                other.finding.grade.as_str()
            )));
        }
        own
    }
}

/// The grade with classes, and a note on `what` the answer has that asks for them.
fn switched(mut standard: Graded, what: &str) -> Graded {
    let note = format!("note: for an answer with {what}, the program is read as `haskell2010`");
    standard.notes.push(Message::line(note));
    standard
}
