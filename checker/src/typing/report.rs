//! Holds what was reported to what the certificate derives.

use typebench_language::ExpressionId;

use super::{Checker, Reported};
use crate::{Flaw, FlawKind};

impl Checker<'_> {
    /// Each definition's type, and in an open program the solution of the unknowns and each type in
    /// their terms. What is wrong with the report as a whole is a flaw at `start`.
    pub(super) fn report(&self, reported: &Reported<'_>, start: ExpressionId) -> Result<(), Flaw> {
        let (program, solved) = (self.program, reported.solution);
        let (names, solutions): (Vec<_>, Vec<_>) =
            solved.iter().flat_map(|it| it.unknowns.iter().copied()).unzip();
        let certified = self.certificate.unknowns();
        let is_complete = names == program.unknowns() && solutions.len() == certified.len();
        let unknowns: Vec<_> = solutions.into_iter().zip(certified.iter().copied()).collect();
        let is_solved =
            solved.is_none_or(|it| self.context.are_renamed(it.types, unknowns.clone()));
        self.require(is_complete && is_solved, FlawKind::Reported, start)?;

        let (mut closed, mut open) =
            (reported.schemes.iter().copied(), solved.iter().flat_map(|it| it.definitions));
        for definition in
            program.definitions().iter().filter(|it| !program.binder(it.binder).generated)
        {
            let ty = self.binder(definition.binder, definition.body)?;
            let is_reported = closed.next().is_some_and(|(x, scheme)| {
                x == definition.binder
                    && self.context.are_renamed(scheme.types(), vec![(scheme.root(), ty)])
                    && self.has_context(x, ty, scheme)
            });
            let is_in_context = solved.is_none_or(|solved| {
                open.next().is_some_and(|&(x, in_context)| {
                    let pairs = [&unknowns[..], &[(in_context, ty)]].concat();
                    x == definition.binder && self.context.are_renamed(solved.types, pairs)
                })
            });
            self.require(is_reported && is_in_context, FlawKind::Reported, definition.body)?;
        }
        self.require(closed.next().is_none() && open.next().is_none(), FlawKind::Reported, start)
    }
}
