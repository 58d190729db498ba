//! Checks answers on a set of equations.

use typebench_algorithms::unify::{Failure, Graph, Options, Substitution, Unifier};
use typebench_analysis::answer::{UnifierFinding, judge_unifier, resolve};
use typebench_language::syntax::{Equations, Source, parse_equations_in};
use typebench_language::{Lecture, Printer, TypeId};

use super::answer::{Excerpt, Reader, ambiguity, as_part, denies_unifier, plain, renamings};
use super::{Check, Finding, Grade, Graded, Print, Remark, braced, pairs, short};
use crate::messages::syntax_error;
use crate::{Message, Solution, Unifying, readings};

const NO_UNIFIER: &str = "no unifier";

/// Without a notation, a note names the lecture that the spelling of the equations points to.
pub fn check(
    source: &Source,
    notation: Option<Lecture>,
    answers: &[&str],
) -> Result<Check, Message> {
    let checked = check_in(source, notation, answers);
    if notation.is_some() {
        return checked;
    }
    let other_reading = Solution::new(source, Unifying::default())?.other_reading();
    let reads =
        |lecture| other_reading.is_some() && check_in(source, Some(lecture), answers).is_ok();
    let mut check = checked.map_err(|error| readings::refusal(error, source.text(), reads))?;
    check.notes.extend(other_reading);
    Ok(check)
}

fn check_in(
    source: &Source,
    notation: Option<Lecture>,
    answers: &[&str],
) -> Result<Check, Message> {
    let mut problem = parse_equations_in(source.text(), notation)
        .map_err(|error| syntax_error(source, &[], &error))?;
    let best = Graph.unify(&mut problem.types, &problem.equations, Options::default()).result;
    let task = Task { problem, best, notation };
    let answers: Vec<_> = answers.iter().map(|answer| plain(answer)).collect();
    let mut answers: Vec<_> = answers.iter().map(|answer| answer.all()).collect();
    answers.retain(|answer| !answer.text().is_empty());
    if answers.is_empty() {
        let cause = "the answer is empty; write `a = TYPE, ...`, `{}` or `no unifier`";
        return Err(Message::error(cause));
    }

    let each: Vec<_> = answers.iter().map(|&it| (it.on_one_line(), task.answer(it))).collect();
    let part = |(&answer, (_, graded)): (&Excerpt<'_>, &(_, Result<Graded, _>))| {
        let is_wrong = graded.as_ref().is_ok_and(|it| it.grades() == [Grade::Wrong]);
        as_part(answer).filter(|_| is_wrong && matches!(denies_unifier(answer), Ok(false)))
    };
    let parts: Option<Vec<_>> = answers.iter().zip(&each).map(part).collect();
    if let Some(parts) = parts.filter(|parts| parts.len() > 1) {
        let joined = parts.join(", ");
        if let Ok(graded) = task.answer(plain(&joined).all()) {
            let note = "note: the answers are read as the parts of one substitution, since they \
                        bind different variables and none is a unifier alone";
            return Check::of_all(vec![Message::line(note)], vec![(joined.clone(), Ok(graded))]);
        }
    }
    Check::of_all(Vec::new(), each)
}

/// Equations, and their most general unifier.
struct Task {
    problem: Equations,
    best: Result<Substitution, Failure>,
    notation: Option<Lecture>,
}

impl Task {
    fn answer(&self, answer: Excerpt<'_>) -> Result<Graded, Message> {
        if denies_unifier(answer)? {
            return Ok(self.denial());
        }
        let (respelt, doubt) = renamings(answer, &self.problem, self.notation);
        let literal = self.substitution(respelt.all());
        let Some(doubt) = doubt else { return literal.map(|it| it.0) };
        let [one, other] = doubt.readings.each_ref().map(|(it, text)| (it.as_str(), text.all()));
        match (literal, self.substitution(one.1)) {
            (Ok((literal, _)), Ok((renamed, _))) if literal.grades() == renamed.grades() => {
                Ok(literal)
            }
            // Nobody means to bind a variable that the equations do not have.
            (Ok((_, true)) | Err(_), Ok((mut renamed, false))) => {
                let note = format!("note: `{}` is read as {}", doubt.word.text(), one.0);
                renamed.notes.push(Message::line(note));
                Ok(renamed)
            }
            (Ok(_), Ok(_)) => Err(ambiguity(doubt.word, [one, other])),
            (literal, _) => literal.map(|it| it.0),
        }
    }

    fn denial(&self) -> Graded {
        let finding = match self.best {
            Ok(_) => Finding::wrong("unifiable", "the equations have a unifier", Vec::new()),
            Err(Failure::Limit) => at_limit(),
            Err(_) => Finding::new(Grade::Principal, "there is indeed no unifier"),
        };
        let solution = self.solution(&mut printer(&self.problem, self.notation));
        let remark = Remark { name: None, given: NO_UNIFIER.to_owned(), finding, solution };
        Graded { remarks: vec![remark], ..Graded::default() }
    }

    fn solution(&self, printer: &mut Print<'_>) -> Option<String> {
        match &self.best {
            Ok(best) => Some(braced(&pairs(printer, best.bindings()), self.notation)),
            Err(Failure::Limit) => None,
            Err(_) => Some(NO_UNIFIER.to_owned()),
        }
    }

    /// The grade of one reading, and whether it binds a variable that the equations do not have.
    fn substitution(&self, answer: Excerpt<'_>) -> Result<(Graded, bool), Message> {
        let (mut problem, notation, mut notes) = (self.problem.clone(), self.notation, Vec::new());
        let own: Vec<_> = problem.variables.iter().map(|&(_, variable)| variable).collect();
        let stated =
            Reader { problem: &mut problem, notation, notes: &mut notes }.substitution(answer)?;
        let resolved = resolve(&mut problem.types, &stated);
        let mut judge = |answer: &Substitution| {
            let (types, best) = (&mut problem.types, self.best.as_ref().ok());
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

        let printer = &mut printer(&problem, notation);
        let solution = match &finding {
            UnifierFinding::LessGeneral { principal, .. } => {
                Some(braced(&pairs(printer, principal.bindings()), notation))
            }
            _ => self.solution(printer),
        };
        let given = pairs(printer, stated.bindings());
        let stranger = stated.bindings().iter().zip(&given).find(|(it, _)| !own.contains(&it.0));
        notes.extend(stranger.map(|(_, (name, _))| {
            Message::line(format!("note: the equations have no variable `{name}`"))
        }));
        let finding = worded(printer, finding, notation);
        let remark = Remark { name: None, given: braced(&given, notation), finding, solution };
        Ok((Graded { remarks: vec![remark], notes, ..Graded::default() }, stranger.is_some()))
    }
}

/// Prints the types of equations, with their names for the variables.
pub fn printer(problem: &Equations, notation: Option<Lecture>) -> impl FnMut(TypeId) -> String {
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
