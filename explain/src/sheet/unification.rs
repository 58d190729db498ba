//! The exercise on equations.

use serde_json::json;
use typebench_language::Lecture;
use typebench_language::syntax::{Source, parse_equations_in};

use super::{Exercise, HEADING, Kind, confirm, sections};
use crate::formula::formula;
use crate::working::Language;
use crate::working::document::{Block, say, text};
use crate::{Check, Colour, Message, Solution, Unifying};

/// More steps than anybody does by hand.
const MOST_STEPS: usize = 200;

pub fn exercise(
    equations: &str,
    notation: Option<Lecture>,
    language: Language,
) -> Result<Exercise, Message> {
    let source = Source::new("<equations>", equations);
    let unifying = Unifying { traced_steps: Some(MOST_STEPS), notation, ..Unifying::default() };
    let solution = Solution::new(&source, unifying)?;
    let text = solution.text(Colour::Plain);
    let result = text.rsplit("\n\n").next().unwrap_or_default();
    let answer = match solution.unification().result {
        Ok(_) => result.lines().collect::<Vec<_>>().join(", "),
        Err(_) => "no unifier".to_owned(),
    };
    confirm(&Check::of_unifier(&source, notation, &[&answer])?)?;

    let request = say(
        "Compute a most general unifier of these equations step by step, or show that there is none.",
        "Berechnen Sie schrittweise einen allgemeinsten Unifikator dieser Gleichungen, oder zeigen \
         Sie, dass es keinen gibt.",
    );
    let is_dotted = matches!(notation, Some(Lecture::Sabel2020 | Lecture::SchmidtSchauss2007));
    let line = |line: &str| {
        formula(&line.trim_end_matches(',').replace('=', if is_dotted { "≐" } else { "=" }))
    };
    let mut task =
        vec![Block::plain(request), Block::Formulas(equations.lines().map(line).collect())];
    // Only there do letters of one kind stand for both variables and constants.
    if notation == Some(Lecture::Inferieren) {
        let problem = parse_equations_in(equations, notation).map_err(Message::error)?;
        let names: Vec<_> = problem.variables.iter().map(|(name, _)| name.as_str()).collect();
        let variables = text![say("Variables: ", "Variablen: "), formula(&names.join(", ")), "."];
        task.extend((!names.is_empty()).then(|| Block::plain(variables)));
    }
    Ok(Exercise {
        kind: Kind::Unification,
        record: json!({"equations": equations, "answers": [answer]}),
        task,
        solution: sections(&solution.latex(language)).replace(HEADING, "\\subheading{"),
    })
}
