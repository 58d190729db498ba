//! Checks an answer on a set of equations.

use typebench_algorithms::unify::{Failure, Graph, Options, Substitution, Unifier};
use typebench_analysis::answer::{UnifierFinding, judge_unifier, resolve};
use typebench_language::syntax::{Equations, Source, parse_equations_in};
use typebench_language::{Lecture, Printer, TypeId};

use super::bindings::Reader;
use super::excerpt::Excerpt;
use super::{Check, Finding, Grade, Print, Remark, braced, pairs, short};
use crate::messages::syntax_error;
use crate::{Colour, Message, Solution, Unifying, readings};

const NO_UNIFIER: &[&str] = &[
    "no unifier",
    "no mgu",
    "no solution",
    "none",
    "fail",
    "failure",
    "not unifiable",
    "unsolvable",
    "⊥",
    "kein unifikator",
    "keine lösung",
    "nicht unifizierbar",
    "unlösbar",
];

/// Without a notation, a note names the lecture whose reading would change the verdict.
pub fn check(
    source: &Source,
    notation: Option<Lecture>,
    answers: &[&str],
) -> Result<Check, Message> {
    let checked = check_in(source, notation, answers);
    if notation.is_some() {
        return checked;
    }
    let is_right = |checked: &Result<Check, _>| {
        checked.as_ref().is_ok_and(|it| it.grade() == Grade::Principal)
    };
    let note = match is_right(&checked) {
        true => Solution::new(source, Unifying::default())?.other_reading(),
        false => [Lecture::Rekonstruktion, Lecture::Inferieren]
            .into_iter()
            .find(|&lecture| is_right(&check_in(source, Some(lecture), answers)))
            .map(|lecture| readings::note("names were read as in Haskell", lecture, "it is right")),
    };
    match (checked, note) {
        (Ok(mut check), note) => {
            check.notes.extend(note);
            Ok(check)
        }
        (Err(error), Some(note)) => {
            Err(Message::line([error, note].map(|it| it.text(Colour::Ansi)).join("\n")))
        }
        (error, None) => error,
    }
}

fn check_in(
    source: &Source,
    notation: Option<Lecture>,
    answers: &[&str],
) -> Result<Check, Message> {
    let mut problem = parse_equations_in(source.text(), notation)
        .map_err(|error| syntax_error(source, &[], &error))?;
    let own: Vec<_> = problem.variables.iter().map(|&(_, variable)| variable).collect();
    let best = Graph.unify(&mut problem.types, &problem.equations, Options::default()).result;
    let (answers, mut notes): (Vec<_>, _) =
        (answers.iter().map(|answer| Excerpt::of(answer)).collect(), Vec::new());
    if answers.iter().all(|answer| answer.text().is_empty()) {
        let cause = "the answer is empty; write `a = TYPE, ...`, `{}` or `no unifier`";
        return Err(Message::error(cause));
    }
    let mut judged = None;
    // `unify` gives the cause in brackets.
    if !matches!(answers[..], [only] if only.split(&[" (", ":"])[0].says(NO_UNIFIER)) {
        let stated =
            Reader { problem: &mut problem, notation, notes: &mut notes }.substitution(&answers)?;
        let resolved = resolve(&mut problem.types, &stated);
        let mut judge = |answer: &Substitution| {
            let (types, best) = (&mut problem.types, best.as_ref().ok());
            judge_unifier(types, (&problem.equations, &own), best, answer)
        };
        let at_once = judge(&stated);
        let finding = resolved.as_ref().map_or_else(|| at_once.clone(), judge);
        if resolved.is_none() {
            notes.push(Message::line(
                "note: the bindings lead in a circle, so they are read as replacing all at once",
            ));
        } else if std::mem::discriminant(&finding) != std::mem::discriminant(&at_once) {
            notes.push(Message::line(
                "note: read in triangular form: a variable on the right stands for its own type",
            ));
        }
        judged = Some((stated, finding));
    }

    let printer = &mut printer(&problem, notation);
    let mut solution = match &best {
        Ok(best) => Some(braced(&pairs(printer, best.bindings()), notation)),
        Err(Failure::Limit) => None,
        Err(_) => Some(NO_UNIFIER[0].to_owned()),
    };
    let Some((stated, finding)) = judged else {
        let finding = match best {
            Ok(_) => Finding::wrong("unifiable", "the equations have a unifier", Vec::new()),
            Err(Failure::Limit) => at_limit(),
            Err(_) => Finding::new(Grade::Principal, "there is indeed no unifier"),
        };
        let remark = Remark { name: None, given: NO_UNIFIER[0].to_owned(), finding, solution };
        return Ok(Check { remarks: vec![remark], notes });
    };
    if let UnifierFinding::LessGeneral { principal, .. } = &finding {
        solution = Some(braced(&pairs(printer, principal.bindings()), notation));
    }
    let given = pairs(printer, stated.bindings());
    let strangers = stated.bindings().iter().zip(&given).filter(|(it, _)| !own.contains(&it.0));
    notes.extend(strangers.take(1).map(|(_, (name, _))| {
        Message::line(format!("note: the equations have no variable `{name}`"))
    }));
    let finding = worded(printer, finding, notation);
    Ok(Check {
        remarks: vec![Remark { name: None, given: braced(&given, notation), finding, solution }],
        notes,
    })
}

fn printer(problem: &Equations, notation: Option<Lecture>) -> impl FnMut(TypeId) -> String {
    let mut printer = Printer::new(&problem.types).in_notation(notation).with_function_symbols();
    problem.variables.iter().for_each(|(name, variable)| printer.name(*variable, name));
    move |id| printer.print(id)
}

fn at_limit() -> Finding {
    Finding::new(Grade::Unknown, "the search for the most general unifier reached its limit")
}

fn worded(printer: &mut Print<'_>, finding: UnifierFinding, notation: Option<Lecture>) -> Finding {
    match finding {
        UnifierFinding::Principal => {
            Finding::new(Grade::Principal, "it is a unifier, and every other is an instance of it")
        }
        UnifierFinding::LessGeneral { substitution, .. } => {
            let substitution = pairs(printer, &substitution);
            let after = braced(&substitution, notation);
            let sentence = format!("a unifier, but it is the most general one followed by {after}");
            Finding { substitution, ..Finding::new(Grade::LessGeneral, sentence) }
        }
        UnifierFinding::Unknown => at_limit(),
        UnifierFinding::Wrong { equation, sides, parts } => {
            let [left, right, one, other] =
                [sides.0, sides.1, parts.0, parts.1].map(|id| short(printer, id));
            let mut sentence =
                format!("it turns equation {} into `{left} = {right}`", equation + 1);
            if parts != sides {
                sentence += &format!(", where `{one}` is not `{other}`");
            }
            Finding::wrong("equation", sentence, vec![one, other])
        }
    }
}
