//! The lines of a comparison that are about signatures.

use typebench_analysis::signatures::{Finding, Need};
use typebench_language::BinderKind;

use super::Entry;
use crate::Question;
use crate::messages::{other_file, short_place, signature_name};
use crate::readings::haskell2010;
use crate::table::Table;

/// Which signatures Milner needs, and whether iteration does without them.
pub fn survey(entry: &Entry<'_>, findings: &[Finding]) -> Vec<String> {
    let (program, source) = (entry.question.problem.program(), entry.question.source);
    if findings.is_empty() {
        return Vec::new();
    }
    let mut table = Table::new(["signature", "line", "Milner (Haskell)", "Milner-Mycroft"]);
    for finding in findings {
        let milner = match finding.need {
            Need::Needed => "needs it",
            Need::OneOfGroup => "needs one in its group",
            Need::ForClasses => "needs it for its classes",
            Need::None => "infers it",
            _ => "reaches a limit",
        };
        let mycroft = match finding.is_inferred {
            Some(true) => "infers it",
            Some(false) => "needs it",
            None => "reaches a limit",
        };
        let span = program.binder(finding.binder).span;
        let line = source.position(span.start).0;
        let file =
            other_file(source, span).and_then(|it| it.rsplit(std::path::is_separator).next());
        let line = file.map_or_else(|| line.to_string(), |file| format!("{file}:{line}"));
        table.push([&signature_name(program, finding.binder), &*line, milner, mycroft]);
    }
    let needed = findings.iter().filter(|finding| finding.need.is_for_recursion());
    let iterated = |it| needed.clone().filter(|of| of.is_inferred_by_iteration == it).count();
    let inferred = match iterated(None) {
        0 => iterated(Some(true)).to_string(),
        unknown => format!("{} (unknown for {unknown})", iterated(Some(true))),
    };
    let options = entry.question.problem.options();
    let purpose = match options.dependency_analysis && !options.monomorphic_let {
        true => "for polymorphic recursion",
        false => "under these switches",
    };
    let (needed, all) = (needed.count(), findings.len());
    let total =
        format!("Needed {purpose}: {needed} of {all}. Of those, iteration infers {inferred}.");
    format!("\n{}{total}", table.text()).lines().map(str::to_owned).collect()
}

/// The signatures that close the gap between the systems, a line for each.
pub fn advice(question: &Question<'_>) -> Vec<String> {
    let (signatures, obstacle) = missing(question);
    signatures.iter().map(|line| format!("for Milner, add: {line}")).chain(obstacle).collect()
}

/// Those signatures, and what keeps them from helping. They are to be pasted, so none is cut.
pub fn missing(question: &Question<'_>) -> (Vec<String>, Option<String>) {
    let (source, program) = (question.source, question.problem.program());
    let Some((advice, _)) = haskell2010::advice(question) else { return (Vec::new(), None) };
    let lines = advice.signatures.iter().zip(&advice.lines).map(|(&(binder, _), line)| {
        let entry = program.binder(binder);
        let place = short_place(source, entry.span);
        match entry.kind {
            BinderKind::Let => format!("{line}  -- local, at {place}"),
            _ if !program.is_in_root(entry.span) => format!("{line}  -- at {place}"),
            _ => line.clone(),
        }
    });
    (lines.collect(), advice.obstacle.map(|obstacle| format!("for Milner, {obstacle}")))
}
