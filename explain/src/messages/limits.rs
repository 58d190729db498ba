//! The messages about a limit that an algorithm, or the reader of Standard ML, has reached.

use typebench_algorithms::{Algorithm, Limit, Undecided, Verdict};
use typebench_analysis::diagnose::Refutation;
use typebench_language::syntax::{Source, SyntaxError};

use super::snippet::{Draft, Level, Message};
use super::{Subject, classes, signature_name};

/// A longer assumption is one that has run away, and its text would say nothing.
const LONGEST_ASSUMPTION: usize = 72;
const MOST_ASSUMPTIONS: usize = 5;

/// Which limit was reached, and the flag that raises it.
pub fn limit_reached(undecided: &Undecided) -> String {
    let unit = match undecided.limit {
        Limit::Iterations => "rounds",
        Limit::Nodes => "type nodes",
        _ => "steps",
    };
    format!("the limit of {} {unit} (--max-{})", undecided.bound, undecided.limit.as_str())
}

/// How an error comes to be known that `algorithm`, whose verdict is given, did not find.
pub fn refuted(algorithm: &dyn Algorithm, verdict: Verdict, refutation: &Refutation) -> String {
    let (name, by) = (algorithm.name(), refutation.by);
    let fate = match &refutation.limit {
        Some(limit) => format!("stops at {}", limit_reached(limit)),
        None => "stops at a limit before it gets here".to_owned(),
    };
    match verdict {
        Verdict::Unknown => {
            format!("`{by}` proves this; `{name}` {fate},\nso its verdict is `unknown`")
        }
        _ => format!("`{by}` proves this; `{name}` {fate}"),
    }
}

/// The message, if what kept a text in Standard ML from being read is a limit and not a mistake.
pub(crate) fn reading_limit(source: &Source, error: &SyntaxError) -> Option<Message> {
    error.is_limit().then(|| {
        Draft::new(Level::WARNING.with_name("unknown"), &error.to_string())
            .at(source, error.span, "no verdict: the program may or may not have a type")
            .footer(Level::NOTE, "this is a limit of typebench, and not of Standard ML")
            .render()
            .at_limit()
    })
}

/// Why there is no verdict for a group that nothing refutes. It must never read as a type error.
pub(super) fn undecided(
    Subject { source, program }: Subject<'_>,
    by: &dyn Algorithm,
    undecided: &Undecided,
    typed_by: Option<&str>,
) -> Message {
    let title = format!("`{}` reached {}", by.name(), limit_reached(undecided));
    let (label, help) = match typed_by {
        Some(other) => (
            format!("no verdict for this group, but `{other}` finds a type"),
            format!("raise the limit, or use `-a {other}`"),
        ),
        None if undecided.is_context => (
            "its type is stable, but its class context grows with every round".to_owned(),
            "each recursive call wants the class at a larger type, and no instance reduces that;\n\
            a context that grows for ever cannot be written in a signature either"
                .to_owned(),
        ),
        None => (
            "no verdict for this group: it may or may not have a type".to_owned(),
            "raise the limit".to_owned(),
        ),
    };
    let mut message =
        Draft::new(Level::WARNING.with_name("unknown"), &title).at(source, undecided.span, &label);
    for (binder, scheme) in undecided.assumptions.iter().take(MOST_ASSUMPTIONS) {
        let (name, ty) = (signature_name(program, *binder), super::spelt(program, scheme));
        let note = match ty.chars().count() <= LONGEST_ASSUMPTION {
            _ if undecided.is_context => format!("{name} :: {}", classes::growing(scheme)),
            true => format!("last assumption: {}", super::typing(program, *binder, &ty)),
            false => {
                let nodes = scheme.types().nodes().len();
                format!("the last assumption for `{name}` has grown to {nodes} type nodes")
            }
        };
        message = message.footer(Level::NOTE, note);
    }
    message.footer(Level::HELP, help).render()
}
