//! The errors for data types that escape their scope. Only now are the restricted types final.

use rustc_hash::FxHashMap;
use typebench_language::{BinderId, BinderKind, Binding, Canonicaliser, Escape, Expression};

use super::{Failure, Pass, group_positions};
use crate::{Conflict, Reason, Side, TypeError};

impl Pass<'_> {
    /// Notes the first escape of each top-level group that has no other failure.
    pub(super) fn reject_escapes(&mut self) {
        let certificate = self.certificate;
        let escapes = self.program.escapes(&mut self.store, |store, binder| {
            certificate.binder(binder).map(|ty| store.import(ty))
        });
        if escapes.is_empty() {
            return;
        }
        let groups = self.enclosing_groups();
        for escape in escapes {
            if let Some(&group) = groups.get(&escape.binder)
                && !self.failures.contains_key(&group)
            {
                let error = self.escape_error(escape);
                self.fail(group, Failure::Error(error));
            }
        }
    }

    fn escape_error(&self, Escape { binder, whole, part, declaration, .. }: Escape) -> TypeError {
        let mut canonicaliser = Canonicaliser::default();
        let [whole, part] = [whole, part].map(|ty| canonicaliser.add(&self.store, ty));
        let conflict = Conflict {
            types: canonicaliser.finish(),
            expected: Side { whole: part, part, origin: None },
            found: Side { whole, part, origin: Some(declaration) },
            escapes: false,
            impredicative: false,
        };
        let error = TypeError::new(Reason::Escape, self.program.binder(binder).span);
        TypeError { conflict: Some(Box::new(conflict)), ..error }
    }

    /// For each name that a definition, a `let` or a pattern binds, its top-level group.
    fn enclosing_groups(&self) -> FxHashMap<BinderId, usize> {
        let (program, mut groups) = (self.program, group_positions(self.problem));
        let body = |it: &Binding| (it.body, groups[&it.binder]);
        let mut pending: Vec<_> = program.definitions().iter().map(body).collect();
        while let Some((id, group)) = pending.pop() {
            match program.expression(id) {
                Expression::Variable(x) if program.binder(x).kind == BinderKind::Pattern => {
                    groups.insert(x, group);
                }
                Expression::Let(bindings, _) => {
                    groups.extend(program.bindings(bindings).iter().map(|it| (it.binder, group)));
                }
                _ => {}
            }
            program.for_each_child(id, |child| pending.push((child, group)));
        }
        groups
    }
}
