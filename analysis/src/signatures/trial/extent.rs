//! How much a trial would type, found without making it.

use typebench_language::BinderId;

use super::{Definitions, Trials};

impl Trials {
    /// Whether a trial on `members` without the signatures of `signed` may type more than `most`
    /// nodes of other code. To find out costs no more than that.
    pub fn is_large(
        &mut self,
        members: &[BinderId],
        signed: &[BinderId],
        with_users: bool,
        most: u64,
    ) -> bool {
        let with_users =
            with_users || members.iter().any(|&it| self.is_typed_with_users(it, signed));
        let owners: Definitions = members.iter().map(|&it| self.reach.owner(it)).collect();
        let removed = self.remove(signed);
        let is_unsigned = |position: usize| self.signatures[position].is_none();
        let surcharge = |it| if self.is_entangled(it) { self.entangled_size } else { 0 };
        let around = if self.is_top_level(members[0]) { 0 } else { self.reach.size(&owners) };
        let size = around + owners.iter().map(|&it| surcharge(it)).max().unwrap_or(0);
        let is_large = most.checked_sub(size).is_none_or(|left| {
            self.reach.exceeds(owners, with_users, is_unsigned, surcharge, left)
        });
        self.restore(signed, removed);
        is_large
    }

    /// Whether the definition that holds `name` is sure to be typed together with its users, if
    /// `signed` have no signatures.
    pub fn is_typed_with_users(&self, name: BinderId, signed: &[BinderId]) -> bool {
        let position = self.reach.owner(name);
        let binder = self.definitions[position].binder;
        let is_restricted =
            self.program.classes().is_some() && self.program.binder(binder).restricted;
        self.is_entangled(position)
            || (is_restricted && (self.signatures[position].is_none() || signed.contains(&binder)))
    }

    /// The definition that holds `members`, if with all signatures in place, what is
    /// [around](Trials::around) them is also around every group of its [sharers](Trials::sharers).
    pub fn shared_owner(&self, members: &[BinderId]) -> Option<usize> {
        let is_shared =
            |&it: &BinderId| !self.is_top_level(it) || self.is_entangled(self.reach.owner(it));
        members.iter().all(is_shared).then(|| self.reach.owner(members[0]))
    }

    /// The definitions that are always typed together with this one.
    pub fn sharers(&self, position: usize) -> Definitions {
        if self.is_entangled(position) {
            return (0..self.definitions.len()).filter(|&it| self.is_entangled(it)).collect();
        }
        self.reach.groups([position].into(), |it| self.signatures[it].is_none())
    }

    /// The top-level names whose types the restriction leaves open, with their users.
    pub fn entangled(&self) -> impl Iterator<Item = BinderId> {
        self.entangled.iter().map(|&position| self.definitions[position].binder)
    }

    /// Unknowns tie all definitions together.
    fn is_entangled(&self, position: usize) -> bool {
        self.entangled.contains(&position) || !self.program.unknowns().is_empty()
    }
}
