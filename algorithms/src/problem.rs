//! A program, made ready for inference.

use typebench_language::{AnnotationId, BinderId, Binding, BindingsId, Expression, Program, Span};

use crate::dependencies::{Analysis, analyse};
use crate::{Group, Options};

/// A program with its options and its dependency analysis, which all algorithms share.
#[derive(Debug)]
pub struct Problem<'a> {
    program: &'a Program,
    options: Options,
    analysis: Analysis,
}

impl<'a> Problem<'a> {
    /// Analyses `program`, in time linear in its size.
    pub fn new(program: &'a Program, options: &Options) -> Problem<'a> {
        Problem { program, options: *options, analysis: analyse(program, options) }
    }

    /// The program.
    #[inline]
    pub fn program(&self) -> &'a Program {
        self.program
    }

    /// The options.
    #[inline]
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The top-level groups, each after those that it uses, and otherwise in source order.
    pub fn groups(&self) -> &[Group] {
        &self.analysis.groups[self.analysis.top_level.clone()]
    }

    /// The names in each top-level group, without those that lowering made up.
    pub fn named_groups(&self) -> Vec<Vec<&'a str>> {
        let names = |group| {
            let binders = self.members(group).iter().map(|binding| binding.binder);
            let written = binders.filter(|&binder| !self.program.binder(binder).generated);
            written.map(|binder| self.program.name(binder)).collect::<Vec<_>>()
        };
        self.groups().iter().map(names).filter(|names| !names.is_empty()).collect()
    }

    /// The groups of a local `let`, in the same order.
    #[inline]
    pub fn local_groups(&self, bindings: BindingsId) -> &[Group] {
        let (start, end) = self.analysis.lets[bindings.index()];
        &self.analysis.groups[start as usize..end as usize]
    }

    /// The groups of the top level and of every `let`.
    pub fn all_groups(&self) -> Vec<Group> {
        let mut groups = self.groups().to_vec();
        self.program.for_each_expression(|id| {
            if let Expression::Let(bindings, _) = self.program.expression(id) {
                groups.extend(self.local_groups(bindings));
            }
        });
        groups
    }

    /// A group's bindings, in source order.
    #[inline]
    pub fn members(&self, group: &Group) -> &[Binding] {
        &self.analysis.members[group.start as usize..group.end as usize]
    }

    /// The top-level call graph: each pair of a definition and one that it mentions, once.
    pub fn calls(&self) -> Vec<(BinderId, BinderId)> {
        let mut calls = self.analysis.calls.clone();
        calls.sort_unstable();
        calls.dedup();
        let binder = |index: u32| self.program.definitions()[index as usize].binder;
        calls.into_iter().map(|(caller, callee)| (binder(caller), binder(callee))).collect()
    }

    /// The type that the program states for `binder`, unless the options ignore it.
    #[inline]
    pub fn signature(&self, binder: BinderId) -> Option<AnnotationId> {
        self.options.signature(self.program, binder)
    }

    /// The place of the first higher-rank annotation that counts.
    pub fn higher_rank(&self) -> Option<Span> {
        self.analysis.higher_rank
    }

    /// The runs of top-level groups that are typed together. Each group stands alone, unless the
    /// program has unknowns, which tie all of them.
    pub(crate) fn units(&self) -> impl Iterator<Item = &[Group]> {
        let groups = self.groups();
        groups.chunks(if self.program.unknowns().is_empty() { 1 } else { groups.len().max(1) })
    }

    /// The position of each member in its `let`, or among the definitions.
    pub(crate) fn positions(&self, group: &Group) -> &[u32] {
        &self.analysis.positions[group.start as usize..group.end as usize]
    }

    /// The bindings of all these groups.
    pub(crate) fn all_members(&self, groups: &[Group]) -> impl Iterator<Item = Binding> {
        groups.iter().flat_map(|group| self.members(group)).copied()
    }
}
