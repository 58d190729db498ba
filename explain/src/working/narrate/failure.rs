//! The words for a type error and for a limit.

use typebench_algorithms::{Event, Limit, Reason, TypeError, Undecided};
use typebench_analysis::diagnose::Mistake;
use typebench_language::Span;

use super::narrator::Narrator;
use crate::Contrast;
use crate::messages::unsolved_cause;
use crate::working::document::{Text, Tone, quote, say, text};
use crate::working::steps::Step;

const LONGEST_TYPE: usize = 200;

/// Whether the step with this index fails, or the unification that follows it at once.
pub fn is_near_failure(steps: &[Step<'_>], index: usize) -> bool {
    steps[index..].iter().take(3).any(|step| step.fails())
}

fn cause(error: &TypeError) -> Text {
    match error.reason {
        _ if error.conflict.as_ref().is_some_and(|it| it.escapes) => say(
            "a variable of the signature would escape its scope",
            "eine Typvariable der Signatur würde ihren Skopus verlassen",
        ),
        _ if error.conflict.as_ref().is_some_and(|it| it.impredicative) => say(
            "a type variable would stand for a polymorphic type, which predicativity forbids",
            "eine Typvariable stünde für einen polymorphen Typ; das wäre imprädikativ",
        ),
        reason => in_words(reason),
    }
}

pub fn in_words(reason: Reason) -> Text {
    match reason {
        Reason::Clash => {
            say("the type constructors clash", "die Typkonstruktoren sind verschieden")
        }
        Reason::Occurs => say(
            "the occurs check finds a type that would contain itself",
            "der Occurs-Check findet einen Typ, der sich selbst enthielte",
        ),
        Reason::Cycle => {
            say("a type would be larger than itself", "ein Typ wäre größer als er selbst")
        }
        Reason::Induction => say(
            "a type would be nested in itself to any depth",
            "ein Typ wäre beliebig tief in sich selbst verschachtelt",
        ),
        Reason::Instance => say(
            "no instance and no context gives a constraint that is needed",
            "keine Instanz und kein Kontext liefert eine benötigte Klassenbeschränkung",
        ),
        Reason::Ambiguous => say(
            "nothing determines the type in a constraint",
            "nichts bestimmt den Typ in einer Klassenbeschränkung",
        ),
        Reason::Escape => {
            say("a data type would escape its scope", "ein Datentyp würde seinen Skopus verlassen")
        }
        _ => say(
            "the code does not have the type that is stated for it",
            "der Ausdruck hat nicht den angegebenen Typ",
        ),
    }
}

/// Prose in which backticks mark code.
fn with_quotes(prose: &str) -> Text {
    let part =
        |(index, part): (usize, &str)| if index % 2 == 1 { quote(part) } else { part.into() };
    Text::join(prose.split('`').enumerate().map(part), "")
}

impl Narrator<'_> {
    /// What went wrong at the step with this index, if anything did.
    pub fn failure(&mut self, steps: &[Step<'_>], index: usize) -> Option<(Tone, Text)> {
        let error = match steps[index].event() {
            Event::Failed(error) => error,
            Event::Stopped(undecided) => return Some((Tone::Caution, self.limit(undecided))),
            _ => return None,
        };
        let parts = match index.checked_sub(1).map(|it| steps[it].event()) {
            Some(&Event::Mismatch(left, right, _)) if left != right => {
                text![say(" at ", " bei "), self.notation.equation(left, right)]
            }
            _ => Text::default(),
        };
        let words = text!["Fail", parts, ": ", cause(error), " (", self.site(error.span), ")."];
        Some((Tone::Failure, words))
    }

    fn site(&self, span: Span) -> Text {
        text![quote(&self.excerpt(span, 40)), say(" at ", " bei "), self.place(span)]
    }

    /// An error for the verdict, with the types as the other commands print them.
    pub fn error(&self, error: &TypeError) -> Text {
        let cause = match &error.conflict {
            Some(conflict)
                if !matches!(error.reason, Reason::Cycle | Reason::Induction | Reason::Escape)
                    && !conflict.escapes =>
            {
                let types =
                    Contrast::in_program(self.program, conflict, LONGEST_TYPE * self.detail, &[]);
                let (expected, found) = (quote(&types.expected), quote(&types.found));
                text![
                    say("expected ", "erwartet "),
                    expected,
                    say(", found ", ", gefunden "),
                    found
                ]
            }
            _ => unsolved_cause(error).map_or_else(|| cause(error), |it| with_quotes(&it)),
        };
        let reason =
            text![say("Type error", "Typfehler"), format!(" ({}) in ", error.reason.as_str())];
        text![reason, self.site(error.span), ": ", cause, "."]
    }

    pub fn limit(&self, undecided: &Undecided) -> Text {
        let unit = match undecided.limit {
            Limit::Iterations => say("rounds", "Iterationen"),
            Limit::Nodes => say("type nodes", "Typknoten"),
            _ => say("steps", "Schritten"),
        };
        let bound = text![
            say("The limit of", "Die Grenze von"),
            format!(" {} ", undecided.bound),
            unit,
            " ("
        ];
        let flag = quote(&format!("--max-{}", undecided.limit.as_str()));
        let site = self.site(undecided.span);
        text![
            bound,
            flag,
            say(") is reached for ", ") ist für "),
            site,
            say(". ", " erreicht. "),
            self.prospect(undecided)
        ]
    }

    /// What is known of a group at which the run gave up.
    fn prospect(&self, undecided: &Undecided) -> Text {
        let diagnosis = self.run.diagnosis;
        let is_open = diagnosis.undecided.iter().any(|open| open.span == undecided.span);
        match (is_open, diagnosis.typed_by) {
            (false, _) => say(
                "More work would not help: the program has no type.",
                "Weiterrechnen hilft nicht: Das Programm hat keinen Typ.",
            ),
            (true, Some(other)) => text![
                say("It has a type, which ", "Es gibt einen Typ, den "),
                quote(other),
                say(" finds.", " findet.")
            ],
            (true, None) if undecided.is_context => say(
                "Its type is stable, but its context grows with every round.",
                "Der Typ ist stabil, aber sein Kontext wächst mit jeder Iteration.",
            ),
            (true, None) => {
                say("It may or may not have a type.", "Ob es einen Typ gibt, bleibt offen.")
            }
        }
    }

    /// An error that another algorithm finds where this one reached a limit.
    pub fn refutation(&self, mistake: &Mistake) -> Option<Text> {
        let by = quote(mistake.refutation.as_ref()?.by);
        Some(text![
            by,
            say(
                " proves that the program has no type. ",
                " beweist, dass das Programm keinen Typ hat. "
            ),
            self.error(&mistake.error)
        ])
    }
}
