//! The replies on a program: those of `compare`, `infer`, `explain` and `check`.

use typebench_algorithms::{ALGORITHMS, Algorithm, Verdict, algorithm};
use typebench_explain::comparison::Entry;
use typebench_explain::working::{Explanation, Focus};
use typebench_explain::{Check, Colour, Inference, Message, Question, page, read};
use typebench_language::syntax::Source;

use crate::protocol::{Ask, Reply, Typed};
use crate::state::State;

/// What the command line calls a program that is given with `-e`.
const NAME: &str = "<expression>";

pub fn answer(ask: Ask, state: &State, reply: &mut Reply) -> Result<(), Message> {
    let (source, settings) = (reply.source(NAME, "", state.text()), state.settings()?);
    let chosen = state.get("algorithm").and_then(algorithm);
    if let (Ask::Check, Some(answer)) = (ask, state.answer()) {
        let check =
            Check::of_types(&source, &settings.parse, &settings.options, chosen, &[answer])?;
        reply.tell(check.notes().iter().cloned());
        reply.content = page::terminal(&check.text(Colour::Ansi, state.reveal()));
        return Ok(());
    }

    let (program, notes) = read(&source, &settings.parse)?;
    let question = &Question::new(&source, &settings.parse, &program, &settings.options);
    let shown = chosen.unwrap_or(question.algorithm_to_explain());
    reply.algorithm = Some(shown.name());
    match ask {
        Ask::Check => reply.tell(notes),
        Ask::Answer => {
            reply.tell(notes);
            compare(question, chosen, state, reply);
        }
        Ask::TypesAt(offset) => {
            let all = reply.byte(offset).map(|byte| page::subexpressions_at(question, shown, byte));
            for it in all.into_iter().flatten() {
                let Some(range) = reply.range(NAME, it.span) else { continue };
                reply.types.push(Typed { range, text: it.text, colon: it.colon, ty: it.ty });
            }
        }
        Ask::Working | Ask::Latex | Ask::Beamer => {
            reply.content = explain(ask, &source, question, shown, state)?;
            reply.downloads = &["latex", "beamer"];
        }
    }
    Ok(())
}

fn compare<'a>(
    question: &'a Question<'a>,
    chosen: Option<&'a dyn Algorithm>,
    state: &State,
    reply: &mut Reply,
) {
    let (entry, inference) =
        (Entry::new(NAME, question, ALGORITHMS), Inference::new(question, chosen));
    reply.content = entry.html(state.language());
    reply.tell(inference.messages_without_advice());
    if inference.outcome().verdict == Verdict::Typed {
        reply.underline(&entry.objections());
    }
}

fn explain(
    ask: Ask,
    source: &Source,
    question: &Question<'_>,
    algorithm: &dyn Algorithm,
    state: &State,
) -> Result<String, Message> {
    let mut focus = Focus::default();
    (focus.detail, focus.language) =
        (state.number("detail").unwrap_or(focus.detail), state.language());
    focus.unification = state.get("unification").is_some()
        || (ask == Ask::Beamer && state.get("no-unification").is_none());
    if let Some(name) = state.get("only") {
        focus = focus.only(question.problem().program(), name.trim())?;
    }
    let explanation = Explanation::new(source, question.problem(), algorithm, focus);
    Ok(match ask {
        Ask::Latex => explanation.latex(),
        Ask::Beamer => explanation.beamer(),
        _ => page::working(&explanation),
    })
}
