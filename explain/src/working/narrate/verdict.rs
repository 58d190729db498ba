//! The last section: what the run answered.

use typebench_algorithms::Verdict;
use typebench_language::BinderId;

use super::narrator::Narrator;
use crate::messages::{spelt, typing};
use crate::working::document::{
    Block, Section, Text, Tone, code, further, quote, say, shorten, text,
};

/// The most types and errors that are listed, and a type's columns, for each level of detail.
const TYPES: usize = 40;
const ERRORS: usize = 10;
const TYPE_COLUMNS: usize = 1000;

impl Narrator<'_> {
    /// The verdict is the whole program's, even if one definition is chosen.
    pub fn verdict(&self, chosen: Option<BinderId>) -> Section {
        let outcome = self.run.outcome;
        let (tone, meaning): (_, Text) = match (outcome.verdict, self.run.problem.higher_rank()) {
            (Verdict::Typed, _) => (
                Tone::Success,
                say("every definition has a type.", "Jede Definition hat einen Typ."),
            ),
            (Verdict::Untypable, _) => (
                Tone::Failure,
                say("some definition has no type.", "Mindestens eine Definition hat keinen Typ."),
            ),
            (Verdict::Unsupported, Some(span)) => {
                let place = self.place(span);
                let place = say(
                    format!("the annotation at {place} has a higher rank; "),
                    format!("Die Annotation bei {place} ist ein Rank-N-Typ; "),
                );
                (Tone::Caution, text![place, quote("-a rank-n"), say(" checks it.", " prüft sie.")])
            }
            _ => (
                Tone::Caution,
                say("the algorithm did not decide.", "Das Verfahren kam zu keinem Ergebnis."),
            ),
        };
        let german = match outcome.verdict {
            Verdict::Typed => "typisierbar",
            Verdict::Untypable => "nicht typisierbar",
            Verdict::Unsupported => "nicht unterstützt",
            _ => "unbekannt",
        };
        let verdict = say(outcome.verdict.as_str(), german);
        let mut blocks = vec![Block::Paragraph(tone, text![verdict, ": ", meaning])];

        let errors = outcome.errors.iter().map(|it| self.error(it));
        let mistakes = &self.run.diagnosis.mistakes;
        let refutations = mistakes.iter().filter_map(|it| self.refutation(it));
        let limits = outcome.undecided.iter().map(|it| self.limit(it));
        let causes = errors.chain(refutations).chain(limits);
        let causes: Vec<_> = causes.take(ERRORS * self.detail).collect();
        let more = mistakes.len() + outcome.undecided.len() - causes.len();
        blocks.extend(causes.into_iter().map(Block::plain));
        blocks.extend(
            (more > 0).then(|| Block::left_out(further(more, "message", ["Meldung", "Meldungen"]))),
        );

        let cut = |ty: String| shorten(&ty, TYPE_COLUMNS * self.detail);
        let typed: Vec<_> = outcome.types().filter(|it| chosen.is_none_or(|x| x == it.0)).collect();
        let (lecture, colon) = (self.program.notation(), self.notation.colon().plain());
        let signature = |name, ty| match self.program.is_sml() {
            true => code(&typing(self.program, name, &cut(ty))),
            false => code(&format!("{}{colon}{}", self.name(name).plain(), cut(ty))),
        };
        let shown = typed.iter().take(TYPES * self.detail);
        let mut lines: Vec<_> =
            shown.map(|(name, ty)| signature(*name, spelt(self.program, ty))).collect();
        let more = typed.len() - lines.len();
        if let (Some(lecture), Some(context)) = (lecture, &outcome.context) {
            // The lectures answer an open term with its type and a substitution.
            let mut printer = context.printer().in_notation(lecture);
            let own = context.definitions.iter().filter(|it| chosen.is_none_or(|x| x == it.0));
            let own = own.take(TYPES * self.detail);
            lines = own.map(|&(name, ty)| signature(name, printer.print(ty))).collect();
            let solved =
                context.unknowns.iter().map(|&(name, ty)| (name.as_str(), printer.print(ty)));
            let solved = solved.filter(|(name, ty)| name != ty).take(TYPES * self.detail);
            let bindings: Vec<_> =
                solved.map(|(name, ty)| format!("{name} ↦ {}", cut(ty))).collect();
            lines.extend(
                (!bindings.is_empty())
                    .then(|| code(&format!("σ = {}", lecture.substitution(&bindings)))),
            );
        } else if let Some(context) = &outcome.context {
            let mut printer = context.printer();
            lines.push(say("-- in terms of the unknowns:", "-- mit den freien Typvariablen:"));
            for &(unknown, solution) in context.unknowns.iter().take(TYPES * self.detail) {
                let solution = cut(printer.print(solution));
                lines.extend(
                    (solution != unknown.as_str())
                        .then(|| code(&format!("--   {unknown} = {solution}"))),
                );
            }
            for &(name, ty) in context.definitions.iter().take(TYPES * self.detail) {
                lines.push(text![code("--   "), signature(name, printer.print(ty))]);
            }
        }
        blocks.extend((!lines.is_empty()).then(|| Block::Listing(lines).named("types")));
        blocks.extend((more > 0).then(|| Block::left_out(further(more, "type", ["Typ", "Typen"]))));
        Section { title: say("Verdict", "Ergebnis"), blocks }
    }
}
