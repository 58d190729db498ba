//! The last section: what the run answered.

use typebench_algorithms::Verdict;
use typebench_language::BinderId;

use super::narrator::Narrator;
use crate::working::document::{Block, Section, Text, Tone, counted, quote, shorten, text};

/// The most types and errors that are listed, and a type's columns, for each level of detail.
const TYPES: usize = 40;
const ERRORS: usize = 10;
const TYPE_COLUMNS: usize = 1000;

impl Narrator<'_> {
    /// The verdict is the whole program's, even if one definition is chosen.
    pub fn verdict(&self, chosen: Option<BinderId>) -> Section {
        let outcome = self.run.outcome;
        let (tone, meaning): (_, Text) = match (outcome.verdict, self.run.problem.higher_rank()) {
            (Verdict::Typed, _) => (Tone::Success, "every definition has a type.".into()),
            (Verdict::Untypable, _) => (Tone::Failure, "some definition has no type.".into()),
            (Verdict::Unsupported, Some(span)) => {
                let place = format!("the annotation at {} has a higher rank; ", self.place(span));
                (Tone::Caution, text![place, quote("-a rank-n"), " checks it."])
            }
            _ => (Tone::Caution, "the algorithm did not decide.".into()),
        };
        let mut blocks =
            vec![Block::Paragraph(tone, text![outcome.verdict.as_str(), ": ", meaning])];

        let errors = outcome.errors.iter().map(|it| self.error(it));
        let mistakes = &self.run.diagnosis.mistakes;
        let refutations = mistakes.iter().filter_map(|it| self.refutation(it));
        let limits = outcome.undecided.iter().map(|it| self.limit(it));
        let causes = errors.chain(refutations).chain(limits);
        let causes: Vec<_> = causes.take(ERRORS * self.detail).collect();
        let more = mistakes.len() + outcome.undecided.len() - causes.len();
        blocks.extend(causes.into_iter().map(Block::plain));
        blocks.extend((more > 0).then(|| Block::left_out(counted(more, "more message"))));

        let cut = |ty: String| shorten(&ty, TYPE_COLUMNS * self.detail);
        let typed: Vec<_> = outcome.types().filter(|it| chosen.is_none_or(|x| x == it.0)).collect();
        let signature = |name, ty| format!("{} :: {}", self.name(name).plain(), cut(ty));
        let shown = typed.iter().take(TYPES * self.detail);
        let mut lines: Vec<_> = shown.map(|(name, ty)| signature(*name, ty.to_string())).collect();
        let more = typed.len() - lines.len();
        if let Some(context) = &outcome.context {
            let mut printer = context.printer();
            lines.push("-- in terms of the unknowns:".to_owned());
            for &(unknown, solution) in context.unknowns.iter().take(TYPES * self.detail) {
                let solution = cut(printer.print(solution));
                lines.extend(
                    (solution != unknown.as_str()).then(|| format!("--   {unknown} = {solution}")),
                );
            }
            for &(name, ty) in context.definitions.iter().take(TYPES * self.detail) {
                lines.push(format!("--   {}", signature(name, printer.print(ty))));
            }
        }
        blocks.extend((!lines.is_empty()).then_some(Block::Listing(lines)));
        blocks.extend((more > 0).then(|| Block::left_out(counted(more, "more type"))));
        Section { title: "Verdict".into(), blocks }
    }
}
