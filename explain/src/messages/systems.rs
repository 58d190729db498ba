//! The messages about what one type system accepts and another does not.

use typebench_algorithms::{Algorithm, Verdict};
use typebench_analysis::signatures::Advice;
use typebench_language::syntax::Source;
use typebench_language::{Binder, BinderKind, Program, Span};

use super::place;
use super::snippet::{Draft, Level, Message};

/// Why a rank-1 algorithm has no answer.
pub fn higher_rank(source: &Source, span: Span, by: &dyn Algorithm) -> Message {
    let title = format!("unsupported: `{}` does not take higher-rank annotations", by.name());
    let message =
        Draft::new(Level::ERROR, &title).at(source, span, "this makes a parameter polymorphic");
    message.footer(Level::HELP, "use `-a rank-n`").render()
}

/// That the two systems differ on the program, and the signatures that close the gap. The
/// compilers of `language` agree with Milner typing on it.
pub fn advice(
    source: &Source,
    program: &Program,
    milner: Verdict,
    advice: &Advice,
    language: Option<&str>,
) -> Message {
    let as_in = language.map(|it| format!(" (as in {it})")).unwrap_or_default();
    let fate = match milner {
        Verdict::Typed => "finds a less general type than iteration",
        _ => "rejects this program, but iteration types it",
    };
    let title = &format!("Milner typing{as_in} {fate}");
    let mut help = match (advice.obstacle, advice.signatures.len()) {
        (Some(obstacle), _) => format!("the recursion is polymorphic, but\n{obstacle}"),
        (None, 1) => "the recursion is polymorphic; add this signature:".to_owned(),
        (None, _) => "the recursion is polymorphic; add these signatures:".to_owned(),
    };
    for ((binder, _), line) in advice.signatures.iter().zip(&advice.lines) {
        help += &format!("\n  {line}");
        let Binder { kind, span, .. } = *program.binder(*binder);
        if kind == BinderKind::Let {
            help += &format!("  -- local, at {}", place(source, span));
        } else if !program.is_in_root(span) {
            help += &format!("  -- at {}", place(source, span));
        }
    }
    Draft::new(Level::NOTE, title).footer(Level::HELP, help).render()
}
