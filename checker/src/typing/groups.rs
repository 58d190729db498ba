//! The rules for bindings. Any division into groups gives a derivation, so none is trusted.

use typebench_language::{Binding, BindingsId, ExpressionId};

use super::rules::Direction;
use super::{Checker, Group};
use crate::{Flaw, FlawKind};

impl Checker<'_> {
    /// The bindings of the `let` at `e`, or with `None` those of the top level.
    pub(super) fn bindings(&mut self, id: Option<BindingsId>, e: ExpressionId) -> Result<(), Flaw> {
        let (program, groups) = (self.program, self.certificate.groups(id));
        let mut bindings = id.map_or(program.definitions(), |id| program.bindings(id)).to_vec();
        let mut members: Vec<_> = groups.iter().flat_map(|group| group.members).copied().collect();
        bindings.sort_by_key(|binding| binding.binder);
        members.sort_by_key(|member| member.binder);
        self.require(members == bindings, FlawKind::Groups, e)?;
        let generalises = id.is_none() || self.rules.is_let_polymorphic;
        groups.into_iter().try_for_each(|group| self.group(group, generalises))
    }

    /// The two systems differ only here, in what a recursive group assumes of its own members.
    fn group(&mut self, group: Group<'_>, generalises: bool) -> Result<(), Flaw> {
        let (Group { members, is_recursive }, outside) = (group, self.context.mark());
        let shared = self.shared_context(members);
        if is_recursive {
            self.assume_all(members, generalises && self.rules.is_recursion_polymorphic)?;
        }
        for &Binding { binder, body } in members {
            if let Some(signature) = self.certificate.signature(binder) {
                self.require(members.len() == 1 && !is_recursive, FlawKind::Groups, body)?;
                let ty = self.signed(signature, body)?;
                return self.require(ty == self.binder(binder, body)?, FlawKind::Binding, body);
            }
            let direction = if is_recursive { Direction::Pushed } else { Direction::Inferred };
            // The monomorphism restriction allows no member of the group a context.
            let own = self.certificate.predicates(binder);
            let is_free = || members.iter().all(|it| !self.program.binder(it.binder).restricted);
            self.require(own.is_empty() || is_free(), FlawKind::Predicate, body)?;
            let ty = self.assuming(&[own, &shared].concat(), body, direction)?;
            self.require(ty == self.binder(binder, body)?, FlawKind::Binding, body)?;
            self.require(!is_recursive || self.context.is_monotype(ty), FlawKind::Guessed, body)?;
        }
        self.context.release(outside);
        self.assume_all(members, generalises)
    }

    fn assume_all(&mut self, members: &[Binding], generalise: bool) -> Result<(), Flaw> {
        for &Binding { binder, body } in members {
            if generalise {
                let scheme = (self.binder(binder, body)?, self.context.mark());
                self.schemes[binder.index()] = Some(scheme);
            } else {
                self.assume_monomorphic(binder, body)?;
            }
        }
        Ok(())
    }
}
