//! The working of a group that is refuted by size or by induction: the argument, without the rounds.

use typebench_algorithms::Disproof;

use super::Unit;
use super::narrator::Narrator;
use crate::argument::{Cast, sentences};
use crate::working::document::{Block, Text, Tone, quote};

impl Narrator<'_> {
    /// Whether the last group is shown as an argument, so that the end of the trace is not missed.
    pub fn ends_in_argument(&self) -> bool {
        let (problem, last) = (self.run.problem, self.run.disproofs.last());
        let member = problem.groups().last().and_then(|group| problem.members(group).first());
        let is_only = self.run.disproofs.len() == 1;
        is_only
            && last.zip(member).is_some_and(|(it, member)| {
                it.group == member.binder && !it.refutation.inequalities.is_empty()
            })
    }

    /// The argument that refutes the unit, if there is one.
    pub fn disproof(&self, unit: &Unit<'_>) -> Option<Vec<Block>> {
        let first = self.run.problem.members(unit.groups.first()?).first()?.binder;
        let Disproof { system, refutation, .. } =
            self.run.disproofs.iter().find(|it| it.group == first)?;
        let subjects = system.subjects_of(&refutation.inequalities);
        let subjects: Vec<_> = subjects.into_iter().map(|it| system.subjects[it]).collect();
        let binders: Vec<_> = subjects.iter().filter_map(|subject| subject.binder).collect();
        let names = format!("`{}`", self.names(&binders).plain());
        let mut head = match binders.len() {
            1 => format!("the type of {names}"),
            _ => format!("the types of {names} side by side"),
        };
        if subjects.iter().any(|subject| subject.fixed.is_some()) {
            head += " and the types in scope that no use can change";
        }
        let member = |index: usize| {
            let span = system.inequalities[index].origin.map(|(at, _)| self.program.span(at));
            format!("the use at {}", self.place(span.unwrap_or_default()))
        };
        let taken = binders.iter().map(|&binder| self.program.name(binder)).collect();
        let body = match refutation.inequalities.len() {
            1 => "the recursive use has the type",
            _ => "the recursive uses have the types",
        };
        let at_first = "If the code is typed once";
        let cast = Cast {
            head,
            body,
            at_first,
            variables: &[],
            member: &member,
            taken,
            detail: self.detail,
        };
        let mut sentences = sentences(system, refutation, &cast);
        let last = sentences.pop()? + " There is no such type.";
        let blocks = sentences.iter().map(|sentence| Block::plain(styled(sentence)));
        Some(blocks.chain([Block::Paragraph(Tone::Failure, styled(&last))]).collect())
    }
}

/// What stands between backquotes is program text.
fn styled(sentence: &str) -> Text {
    let pieces = sentence.split('`').enumerate();
    Text::join(pieces.map(|(index, it)| if index % 2 == 0 { it.into() } else { quote(it) }), "")
}
