//! The lines of a comparison that are about signatures.

use typebench_analysis::signatures::{Finding, Need, advise_for_source};
use typebench_language::BinderKind;

use super::Entry;
use crate::Question;
use crate::messages::signature_name;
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
            Need::None => "infers it",
            _ => "reaches a limit",
        };
        let mycroft = match finding.is_inferred {
            Some(true) => "infers it",
            Some(false) => "needs it",
            None => "reaches a limit",
        };
        let line = source.position(program.binder(finding.binder).span.start).0.to_string();
        table.push([&signature_name(program, finding.binder), &*line, milner, mycroft]);
    }
    let is_needed = |finding: &&Finding| matches!(finding.need, Need::Needed | Need::OneOfGroup);
    let needed = findings.iter().filter(is_needed);
    let inferred = needed.clone().filter(|finding| finding.is_inferred == Some(true)).count();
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

/// The signatures that close the gap between the systems. They are to be pasted, so none is cut.
pub fn advice(Question { source, reading, problem }: &Question<'_>) -> Vec<String> {
    let program = problem.program();
    let advice = advise_for_source(source, reading, program, problem.options());
    let Some(advice) = advice else { return Vec::new() };
    let lines = advice.signatures.iter().zip(&advice.lines).map(|(&(binder, _), line)| {
        let (entry, line) = (program.binder(binder), format!("for Milner, add: {line}"));
        let (row, column) = source.position(entry.span.start);
        match entry.kind {
            BinderKind::Let => format!("{line}  -- local, at {row}:{column}"),
            _ => line,
        }
    });
    lines.chain(advice.obstacle.map(|obstacle| format!("for Milner, {obstacle}"))).collect()
}
