//! Grades the pair of a type and a substitution, with which the lectures answer a term that has
//! type variables of its own. The two share their variables, so they are compared as one type.

use typebench_analysis::answer::resolve;
use typebench_language::syntax::parse_equations;
use typebench_language::{BinderId, Lecture, Relation, Scheme, TypeId, Types};

use super::answer::{Excerpt, Reader};
use super::examiner::Examiner;
use super::unifiers::printer;
use super::{Finding, Grade, Remark, braced, pairs};
use crate::Message;
use crate::messages::typing;

/// Lowers the grade that the type has alone, if the substitution does not go with it.
pub fn grade(
    examiner: &Examiner<'_>,
    binder: BinderId,
    (ty, substitution): (Excerpt<'_>, Excerpt<'_>),
    remark: &mut Remark,
) -> Result<(), Message> {
    let program = examiner.program;
    // Only in equations does inferieren take `a` for a constant.
    let notation = program.notation().filter(|&it| it != Lecture::Inferieren);
    let is_capital = |word: &Excerpt<'_>| Lecture::is_capital_letter(word.text());
    if notation != Some(Lecture::Rekonstruktion)
        && let Some(word) = ty.up_to(substitution).words().into_iter().find(is_capital)
    {
        let cause =
            "beside a substitution, a capital is a variable only with --notation rekonstruktion";
        return Err(word.error(cause));
    }
    let mut problem = parse_equations("{}").map_err(Message::error)?;
    for unknown in program.unknowns() {
        problem.variables.push((unknown.to_string(), problem.types.variable()));
    }
    let unknowns = problem.variables.clone();
    let mut reader = Reader { problem: &mut problem, notation, notes: &mut Vec::new() };
    let (stated, ty) = (reader.substitution(substitution)?, reader.term(ty)?);
    let given = pairs(&mut printer(&problem, program.notation()), stated.bindings());
    remark.given += &format!(", σ = {}", braced(&given, program.notation()));
    let stated = resolve(&mut problem.types, &stated).unwrap_or(stated);

    let Some(context) = &examiner.run.outcome.context else { return Ok(()) };
    let Some(&(_, own)) = context.definitions.iter().find(|it| it.0 == binder) else {
        return Ok(());
    };
    let image = |name: &str| {
        let &(_, variable) = unknowns.iter().find(|it| it.0 == name)?;
        Some(stated.get(variable).unwrap_or(variable))
    };
    let images: Vec<_> = context.unknowns.iter().filter_map(|it| image(it.0.as_str())).collect();
    let solutions: Vec<_> = context.unknowns.iter().map(|it| it.1).collect();
    let principal = as_one(context.types.clone(), &solutions, own);
    match (principal.relation(&as_one(problem.types, &images, ty)), remark.finding.grade) {
        (Relation::Equal, _) | (_, Grade::Wrong | Grade::Unknown) => {}
        (Relation::MoreGeneral, _) => {
            let sentence =
                "correct, but type and substitution are an instance of the principal pair";
            remark.finding = Finding::new(Grade::LessGeneral, sentence);
        }
        _ => {
            let sentence = "under this substitution the term does not have this type";
            remark.finding = Finding::wrong("substitution", sentence, Vec::new());
        }
    }

    let mut printer = context.printer().in_notation(program.notation());
    let ty = typing(program, binder, &printer.print(own));
    let solved = context.unknowns.iter().map(|&(name, id)| (name.to_string(), printer.print(id)));
    let solved: Vec<_> = solved.filter(|(name, ty)| name != ty).collect();
    remark.solution = Some(format!("{ty}, σ = {}", braced(&solved, program.notation())));
    Ok(())
}

/// The scheme of the function from the types of the unknowns to that of the term.
fn as_one(mut types: Types, unknowns: &[TypeId], term: TypeId) -> Scheme {
    let root = unknowns.iter().rfold(term, |result, &parameter| types.arrow(parameter, result));
    Scheme::new(&types, root)
}
