//! The replies on equations and inequalities: those of `unify` and `check --equations`.

use typebench_algorithms::unify::unifier;
use typebench_explain::{Check, Colour, Message, SemiSolution, Solution, Unifying, page};

use crate::protocol::{Ask, Reply};
use crate::state::State;
use crate::switches::TRACED_STEPS;

pub fn answer(ask: Ask, state: &State, reply: &mut Reply) -> Result<(), Message> {
    let (source, notation) = (reply.source("<equations>", "", state.text()), state.notation());
    if let (Ask::Check, Some(answer)) = (ask, state.answer()) {
        let check = Check::of_unifier(&source, notation, &[answer])?;
        reply.tell(check.notes().iter().cloned());
        reply.content = page::terminal(&check.text(Colour::Ansi, state.reveal()));
        return Ok(());
    }

    let mut unifying = Unifying::default();
    let is_traced = !matches!(ask, Ask::Answer | Ask::Check);
    let steps = state.number("trace-steps").unwrap_or(TRACED_STEPS as usize);
    (unifying.notation, unifying.traced_steps) = (notation, is_traced.then_some(steps));
    unifying.unifier = state.get("unifier").and_then(unifier);
    unifying.max_work = state.number("max-work").unwrap_or(unifying.max_work);

    if let Some(solver) =
        SemiSolution::solver_for(&source, state.get("unifier"), notation, is_traced)?
    {
        let solution = SemiSolution::new(&source, solver, unifying.max_work)?;
        if matches!(ask, Ask::Answer | Ask::Working) {
            reply.content = page::terminal(&solution.text(unifying.traced_steps));
        }
        return Ok(());
    }
    let solution = Solution::new(&source, unifying)?;
    reply.downloads = &["latex", "beamer"];
    reply.content = match ask {
        Ask::Answer => {
            reply.tell(solution.note().into_iter().chain(solution.other_reading()));
            page::terminal(&solution.text(Colour::Ansi))
        }
        Ask::Working => page::unification(&solution, state.language()),
        Ask::Latex => solution.latex(state.language()),
        Ask::Beamer => solution.beamer(state.language()),
        Ask::Check | Ask::TypesAt(_) => String::new(),
    };
    Ok(())
}
