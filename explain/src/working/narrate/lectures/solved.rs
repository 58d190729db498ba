//! The solved tree `Γ ⊢ t : τ` of "Polymorphie" and "Inferieren von Typen", read off the certificate.

use typebench_algorithms::{Certificate, Group, GroupKind};
use typebench_language::{BinderId, ExpressionId, TypeId, deep};

use super::Lesson;
use super::forms::Form;
use super::scope::{Known, Scope};
use crate::working::document::{Block, Derivation, math, say, text};

/// The certificate, and where its types have been copied to.
#[derive(Clone, Copy)]
struct Evidence<'a> {
    certificate: &'a Certificate,
    offset: usize,
}

impl Evidence<'_> {
    fn moved(self, ty: TypeId) -> TypeId {
        TypeId::new(self.offset + ty.index())
    }

    fn known(self, name: BinderId) -> Option<Known> {
        Some(Known::monomorphic(name, self.moved(self.certificate.binder(name)?)))
    }

    fn all(self, names: impl IntoIterator<Item = BinderId>) -> Option<Vec<Known>> {
        names.into_iter().map(|name| self.known(name)).collect()
    }
}

impl Lesson<'_, '_> {
    /// Adds a part with the tree of each member.
    pub(super) fn solved_trees(&mut self) -> Option<()> {
        let certificate = self.narrator.run.certificate?;
        let evidence = Evidence { certificate, offset: self.types().nodes().len() };
        for &node in certificate.types().nodes() {
            self.types().add(node.map(|child| evidence.moved(child)));
        }
        self.unknowns = certificate.unknowns().iter().map(|&it| evidence.moved(it)).collect();
        self.narrator.notation.name_unknowns(&self.unknowns);
        self.narrator.notation.uses_letters = true;
        let blocks = self.trees(evidence);
        self.narrator.notation.uses_letters = false;
        self.narrator.part(say("Derivation", "Herleitung"), blocks?);
        Some(())
    }

    fn trees(&mut self, evidence: Evidence<'_>) -> Option<Vec<Block>> {
        let own = evidence.all(self.members.iter().map(|member| member.binder))?;
        // The variables of the result get the first letters.
        self.typings(&own);
        let mut scope = self.outermost();
        if self.group.kind == GroupKind::Recursive {
            scope = self.extend(&scope, own);
        }
        let mut blocks = Vec::new();
        for member in self.members {
            let tree = self.solved(member.body, &scope, evidence)?;
            blocks.push(Block::Derivation(tree, std::mem::take(&mut self.narrator.legend)));
        }
        Some(blocks)
    }

    fn solved(
        &mut self,
        id: ExpressionId,
        scope: &Scope,
        evidence: Evidence<'_>,
    ) -> Option<Derivation> {
        let (ty, form) = (evidence.moved(evidence.certificate.expression(id)?), self.form(id));
        let conclusion = self.judgement(scope, id, ty);
        let (mut premises, mut parts) = (Vec::new(), self.parts(&form));
        // The last part may stand in a larger context than those before it.
        let last = parts.pop();
        let mut inner = scope.clone();
        if let Form::Let(bindings, _) = form {
            for group in self.narrator.run.problem.local_groups(bindings) {
                inner = self.solved_group(group, &inner, evidence, &mut premises)?;
            }
        } else {
            for part in parts {
                premises.push(deep(|| self.solved(part, scope, evidence))?);
            }
        }
        match &form {
            Form::Constant | Form::Variable(_) => premises = self.side_conditions(id, scope, ty),
            Form::Function(names, _) => inner = self.extend(scope, evidence.all(names.clone())?),
            Form::Case(_, names) => inner = self.extend(scope, evidence.all(*names)?),
            _ => {}
        }
        if let Some(last) = last {
            premises.push(deep(|| self.solved(last, &inner, evidence))?);
        }
        Some(Derivation { rule: Some(self.rule(&form)), conclusion, premises })
    }

    /// Adds the premises of a `let` or a `letrec`, and gives the context after it.
    fn solved_group(
        &mut self,
        group: &Group,
        scope: &Scope,
        evidence: Evidence<'_>,
        premises: &mut Vec<Derivation>,
    ) -> Option<Scope> {
        let members = self.narrator.run.problem.members(group);
        let mut own = evidence.all(members.iter().map(|member| member.binder))?;
        let recursive =
            (group.kind == GroupKind::Recursive).then(|| self.extend(scope, own.clone()));
        for member in members {
            premises.push(deep(|| {
                self.solved(member.body, recursive.as_ref().unwrap_or(scope), evidence)
            })?);
        }
        if group.generalised {
            let free = self.free_variables(scope);
            for known in &mut own {
                *known = self.abstraction(known.name, known.ty, &free);
                let arguments = text![self.ty(known.ty), math(", "), scope.whole()];
                let line = text![math("ta("), arguments, math(") = "), self.quantified(known)];
                self.narrator.legend.push(line);
            }
        }
        Some(recursive.unwrap_or_else(|| self.extend(scope, own)))
    }
}
