//! Grades the statements of answers on one reading of a program, each in all of its own readings.

use std::cell::LazyCell;

use typebench_algorithms::{Algorithm, Inductive, J, Verdict};
use typebench_language::{BinderId, Node, Scheme, TypeView};

use super::answer::{Claim, Definitions, Excerpt, Reading, Typing, ambiguity, claim, readings};
use super::examiner::{Examiner, Run};
use super::scope::{Misread, Scope};
use super::{Grade, Graded, open_terms};
use crate::messages::signature_name;
use crate::{Inference, Message, Question};

const CONTEXT: &str = "a class context";

/// Why a statement has no grade.
pub struct Refusal {
    pub message: Message,
    /// What it has that only Haskell 2010 might read.
    pub needs: Option<&'static str>,
}

impl Refusal {
    pub fn is_for_context(&self) -> bool {
        self.needs == Some(CONTEXT)
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Refusal {
        Refusal { message, needs: None }
    }
}

/// A claim, with the readings of its type if it gives one.
type Read<'a> = (Claim<'a>, Vec<Reading<'a>>);

/// One result for each statement, which does not depend on the others.
pub fn grade_each(
    question: &Question<'_>,
    algorithm: Option<&dyn Algorithm>,
    statements: &[Excerpt<'_>],
) -> Vec<Result<Graded, Refusal>> {
    let (source, problem) = (question.source, question.problem());
    let program = problem.program();
    let scope = Scope::new(source, question.reading, program);
    let definitions = Definitions::new(program);
    let read = |&statement| {
        let claim = claim(&definitions, statement)?;
        let all = if let Claim::Has(typing) = &claim { readings(typing, &scope)? } else { vec![] };
        Ok((claim, all))
    };
    let claims: Vec<Result<Read<'_>, Message>> = statements.iter().map(read).collect();
    scope.read_ahead(claims.iter().flatten().flat_map(|it| &it.1).map(|it| it.text.all().text()));

    let inference = Inference::new(question, algorithm);
    let outcome = inference.outcome();
    let may_run_away = algorithm.is_none() && !outcome.undecided.is_empty();
    let refuter = may_run_away.then(|| Inductive.infer(problem));
    let (run, refuter) = (Run::new(outcome), refuter.as_ref().map(Run::new));
    let examiner = Examiner { source, program, run: &run, refuter: refuter.as_ref() };
    let by_milner = LazyCell::new(|| J.infer(problem));
    let by_milner = LazyCell::new(|| Run::new(&by_milner));
    let other_notation = LazyCell::new(|| inference.other_reading());
    let is_right = |graded: &Graded| graded.grades().iter().all(|&it| it == Grade::Principal);

    let graded = |read: Result<Read<'_>, Message>| {
        let read = read?;
        let mut graded = grade(&examiner, &scope, &read)?;
        if let Claim::Has(Typing { binders, .. }) = &read.0
            && let Some(&binder) = binders.iter().find(|&&it| problem.signature(it).is_some())
        {
            graded.notes.push(Message::line(format!(
                "note: the signature of `{}` counts as its type, unless --ignore-signatures is given",
                signature_name(program, binder)
            )));
        }
        if is_right(&graded) {
            graded.names_other_reading = other_notation.is_some();
            graded.notes.extend((*other_notation).clone());
        } else if algorithm.is_none()
            && let milner = (Examiner { run: &by_milner, refuter: None, ..examiner })
            && grade(&milner, &scope, &read).is_ok_and(|graded| is_right(&graded))
        {
            graded.notes.push(Message::line(format!(
                "note: `{}` is what Milner's rules give (`-a milner`), but it was graded by \
                 Milner-Mycroft typing",
                graded.remarks[0].given
            )));
        }
        Ok(graded)
    };
    claims.into_iter().map(graded).collect()
}

fn grade(examiner: &Examiner<'_>, scope: &Scope<'_>, read: &Read<'_>) -> Result<Graded, Refusal> {
    let (claim, readings) = read;
    let typing = match claim {
        Claim::Has(typing) => typing,
        Claim::Untypable(binders) => return Ok(denial(examiner, binders)?),
    };
    let likeliest = in_reading(examiner, scope, typing, &readings[0]);
    for other in &readings[1..] {
        let Some((word, own, theirs)) = &other.doubt else { continue };
        let Ok(graded) = in_reading(examiner, scope, typing, other) else { continue };
        let other = (theirs.as_str(), other.text.all());
        match &likeliest {
            Ok(first) if first.grades() == graded.grades() => {}
            Err(Refusal { message, needs: None }) => {
                let advice =
                    format!("if `{}` is {theirs}, write `{}`", word.text(), other.1.on_one_line());
                return Err(message.clone().and(&Message::note(&advice)).into());
            }
            _ => return Err(ambiguity(*word, [(own, readings[0].text.all()), other]).into()),
        }
    }
    likeliest
}

fn denial(examiner: &Examiner<'_>, binders: &[BinderId]) -> Result<Graded, Message> {
    refuse_higher_rank(examiner)?;
    let whole = binders.is_empty().then_some(None);
    let subjects = binders.iter().copied().map(Some).chain(whole);
    let remarks = subjects.map(|binder| examiner.remark(binder, None)).collect::<Result<_, _>>()?;
    Ok(Graded { remarks, ..Graded::default() })
}

fn in_reading(
    examiner: &Examiner<'_>,
    scope: &Scope<'_>,
    typing: &Typing<'_>,
    reading: &Reading<'_>,
) -> Result<Graded, Refusal> {
    let text = reading.text.all();
    let stated = scope.read(text.text()).map_err(|misread| {
        let needs = match misread {
            Misread::Context => Some(CONTEXT),
            _ => misread.is_unknown_type().then_some("a type of the library"),
        };
        let stray = reading.prose.filter(|_| misread.has_too_many_arguments()).map(stray);
        Refusal { message: stray.unwrap_or_else(|| misread.message(text)), needs }
    })?;
    refuse_higher_rank(examiner)?;

    let notes = reading.notes.iter().map(|note| Message::line(format!("note: {note}")));
    let mut graded = Graded { notes: notes.collect(), ..Graded::default() };
    graded.merges_integer = text.words().iter().any(|word| scope.reads_as_int(word.text()));
    if graded.merges_integer {
        let note = "note: without classes, `Integer` in an answer is read as `Int`";
        graded.notes.push(Message::line(note));
    }
    if typing.has_reply {
        graded.notes.push(Message::line("note: only the type is graded, not the yes or no"));
    }
    let is_open = !examiner.program.unknowns().is_empty();
    if typing.substitution.is_some() && !is_open {
        let note = "note: the program has no type variables of its own, so `σ` is not graded";
        graded.notes.push(Message::line(note));
    }
    for &binder in &typing.binders {
        let mut remark = examiner.remark(Some(binder), Some((&stated, typing.ty)))?;
        if let Some(substitution) = typing.substitution.filter(|_| is_open) {
            open_terms::grade(examiner, binder, (typing.ty, substitution), &mut remark)?;
        }
        graded.remarks.push(remark);
    }
    // Haskell takes any row of words for a variable with its arguments.
    if let Some(word) = reading.prose
        && applies_variable(&stated.scheme)
        && graded.grades().contains(&Grade::Wrong)
    {
        return Err(stray(word).into());
    }
    Ok(graded)
}

fn stray(word: Excerpt<'_>) -> Message {
    word.error(&format!(
        "`{}` does not look like a part of a type; give only the type, with single letters for its \
         variables and `(a, b)` for a pair",
        word.text()
    ))
}

fn refuse_higher_rank(examiner: &Examiner<'_>) -> Result<(), Message> {
    match examiner.run.outcome.verdict {
        Verdict::Unsupported => {
            Err(Message::error("the program has a type of higher rank, which takes `-a rank-n`"))
        }
        _ => Ok(()),
    }
}

fn applies_variable(scheme: &Scheme) -> bool {
    let types = scheme.types();
    let is_applied =
        |node: &Node| matches!(*node, Node::Apply(it, _) if types.node(it) == Node::Variable);
    types.nodes().iter().any(is_applied)
}
