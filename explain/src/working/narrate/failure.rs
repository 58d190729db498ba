//! The words for a type error and for a limit.

use typebench_algorithms::{Event, Limit, Reason, TypeError, Undecided};
use typebench_analysis::diagnose::Mistake;
use typebench_language::Span;

use super::narrator::Narrator;
use crate::Contrast;
use crate::messages::unsolved_cause;
use crate::working::document::{Text, Tone, quote, text};
use crate::working::steps::Step;

const LONGEST_TYPE: usize = 200;

/// Whether the step with this index fails, or the unification that follows it at once.
pub fn is_near_failure(steps: &[Step<'_>], index: usize) -> bool {
    steps[index..].iter().take(3).any(|step| step.fails())
}

fn cause(error: &TypeError) -> &'static str {
    match error.reason {
        _ if error.conflict.as_ref().is_some_and(|it| it.escapes) => {
            "a variable of the signature would escape its scope"
        }
        _ if error.conflict.as_ref().is_some_and(|it| it.impredicative) => {
            "a type variable would stand for a polymorphic type, which predicativity forbids"
        }
        Reason::Clash => "the type constructors clash",
        Reason::Occurs => "the occurs check finds a type that would contain itself",
        Reason::Cycle => "a type would be larger than itself",
        Reason::Induction => "a type would be deeper than any number",
        _ => "the code does not have the type that is stated for it",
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
                text![" at ", self.notation.equation(left, right)]
            }
            _ => Text::default(),
        };
        let words = text!["Fail", parts, ": ", cause(error), " (", self.site(error.span), ")."];
        Some((Tone::Failure, words))
    }

    fn site(&self, span: Span) -> Text {
        text![quote(&self.excerpt(span, 40)), format!(" at {}", self.place(span))]
    }

    /// An error for the verdict, with the types as the other commands print them.
    pub fn error(&self, error: &TypeError) -> Text {
        let cause = match &error.conflict {
            Some(conflict)
                if !matches!(error.reason, Reason::Cycle | Reason::Induction)
                    && !conflict.escapes =>
            {
                let types = Contrast::new(conflict, LONGEST_TYPE * self.detail);
                let (expected, found) = (quote(&types.expected), quote(&types.found));
                text!["expected ", expected, ", found ", found]
            }
            _ => unsolved_cause(error).map_or_else(|| cause(error).into(), |it| with_quotes(&it)),
        };
        let reason = format!("Type error ({}) in ", error.reason.as_str());
        text![reason, self.site(error.span), ": ", cause, "."]
    }

    pub fn limit(&self, undecided: &Undecided) -> Text {
        let unit = match undecided.limit {
            Limit::Iterations => "rounds",
            Limit::Nodes => "type nodes",
            _ => "steps",
        };
        let bound = format!("The limit of {} {unit} (", undecided.bound);
        let flag = quote(&format!("--max-{}", undecided.limit.as_str()));
        let site = self.site(undecided.span);
        text![bound, flag, ") is reached for ", site, ". ", self.prospect(undecided)]
    }

    /// What is known of a group at which the run gave up.
    fn prospect(&self, undecided: &Undecided) -> Text {
        let diagnosis = self.run.diagnosis;
        let is_open = diagnosis.undecided.iter().any(|open| open.span == undecided.span);
        match (is_open, diagnosis.typed_by) {
            (false, _) => "More work would not help: the program has no type.".into(),
            (true, Some(other)) => text!["It has a type, which ", quote(other), " finds."],
            (true, None) if undecided.is_context => {
                "Its type is stable, but its context grows with every round.".into()
            }
            (true, None) => "It may or may not have a type.".into(),
        }
    }

    /// An error that another algorithm finds where this one reached a limit.
    pub fn refutation(&self, mistake: &Mistake) -> Option<Text> {
        let by = quote(mistake.refutation.as_ref()?.by);
        Some(text![by, " proves that the program has no type. ", self.error(&mistake.error)])
    }
}
