//! Groups of declarations, at the top level and in `let` and `where`.

use super::Lowerer;
use super::scope::Mark;
use crate::syntax::SyntaxErrorKind;
use crate::syntax::error::{Fallible, fail};
use crate::syntax::modules::Extension;
use crate::syntax::table::Run;
use crate::syntax::tree::{Clause, Declaration, Fixity, Group, Named, Type};
use crate::{BinderId, BinderKind, Binding, Span};

impl Lowerer<'_> {
    /// Whether the monomorphism restriction applies to a binding here. At GHCi's prompt it is off.
    pub(super) fn is_restricted_at(&self, span: Span) -> bool {
        self.has(Extension::MonomorphismRestriction)
            && self.prompt_start.is_none_or(|start| span.start < start)
    }

    /// Pushes the group's bindings and leaves its names in scope. All bound since `mark` belong to it.
    pub(super) fn group_since(
        &mut self,
        mark: Mark,
        group: Group,
        kind: BinderKind,
    ) -> Fallible<()> {
        let (tree, declarations) = (self.tree, &self.tree.declarations[group.declarations]);
        let (own, first) = (self.scope.mark(), self.bindings.len());
        for declaration in declarations {
            match *declaration {
                Declaration::Function(name, _) => drop(self.bind(name, kind, mark)?),
                Declaration::Pattern(pattern, _) => {
                    self.bind_pattern_variables(tree.terms[pattern], kind, mark)?
                }
                Declaration::Signature(..) | Declaration::Fixity(..) => {}
            }
        }
        for declaration in declarations {
            match *declaration {
                Declaration::Signature(names, written) => {
                    self.sign(&tree.names[names], tree.types[written], own)?
                }
                Declaration::Fixity(names, fixity) => {
                    tree.names[names]
                        .iter()
                        .try_for_each(|&name| self.declare_fixity(name, fixity, kind, mark))?;
                }
                Declaration::Function(..) | Declaration::Pattern(..) => {}
            }
        }
        // The names were bound in the order in which their declarations now take them.
        let hidden = if group.is_recursive { Vec::new() } else { self.scope.since(own).to_vec() };
        if !group.is_recursive {
            self.scope.leave(own);
        }
        let mut taken = 0;
        let mut take = |this: &Self| {
            taken += 1;
            hidden.get(taken - 1).unwrap_or_else(|| &this.scope.since(own)[taken - 1]).binder
        };
        for declaration in declarations {
            match *declaration {
                Declaration::Function(name, clauses) => {
                    let binder = take(self);
                    if kind == BinderKind::Definition {
                        self.restart_inventing();
                    }
                    self.define(name, binder, clauses)?;
                }
                Declaration::Pattern(pattern, body) => {
                    let names = tree.pattern_variables(tree.terms[pattern]).into_iter();
                    let variables: Vec<_> = names.map(|name| (name, take(self))).collect();
                    self.pattern_binding(tree.terms[pattern], &variables, tree.terms[body], kind)?;
                }
                Declaration::Signature(..) | Declaration::Fixity(..) => {}
            }
        }
        if group.is_tied {
            let binders: Vec<_> = self.bindings[first..].iter().map(|each| each.binder).collect();
            self.program.tie(&binders);
        }
        hidden.iter().for_each(|entry| self.scope.push(entry.symbol, entry.binder));
        Ok(())
    }

    /// Pushes the binding of a function or a variable.
    #[inline]
    pub(super) fn define(
        &mut self,
        name: Named,
        binder: BinderId,
        clauses: Run<Clause>,
    ) -> Fallible<()> {
        let (outer, written) = (self.enter_signature(binder), &self.tree.clauses[clauses]);
        let body =
            self.definition(name, clauses).map_err(|error| self.blame_brackets(written, error))?;
        self.scoped_type_variables.truncate(outer);
        if self.is_restricted_at(name.span) {
            self.program.binder_mut(binder).restricted = written[0].patterns.is_empty();
        }
        self.bindings.push(Binding { binder, body });
        Ok(())
    }

    fn sign(&mut self, names: &[Named], written: Type, mark: Mark) -> Fallible<()> {
        self.sign_with(names, written, |this, name| Ok(this.scope.find_since(mark, name.symbol)))
    }

    /// Gives the signature to the binder that `find` has for each name.
    pub(super) fn sign_with(
        &mut self,
        names: &[Named],
        written: Type,
        find: impl Fn(&mut Self, Named) -> Fallible<Option<BinderId>>,
    ) -> Fallible<()> {
        let shared = self.signature(written)?;
        for &name in names {
            let text = self.tree.text(name);
            let Some(binder) = find(self, name)? else {
                return fail(SyntaxErrorKind::SignatureWithoutBinding(text.to_owned()), name.span);
            };
            if self.program.binder(binder).annotation.is_some() {
                return fail(SyntaxErrorKind::DuplicateSignature(text.to_owned()), name.span);
            }
            let annotation = self.note_quantified(binder, written, name.span)?;
            self.program.binder_mut(binder).annotation = annotation.or(Some(shared));
        }
        Ok(())
    }

    fn declare_fixity(
        &mut self,
        name: Named,
        fixity: Fixity,
        kind: BinderKind,
        mark: Mark,
    ) -> Fallible<()> {
        let text = || self.tree.text(name).to_owned();
        let is_top_level = kind == BinderKind::Definition;
        let constructor = self.data.constructors.get(&name.symbol).filter(|_| is_top_level);
        let earlier = match (self.scope.find_since(mark, name.symbol), constructor) {
            (Some(binder), _) => self.fixities.insert(binder, fixity),
            (None, Some(&constructor)) => self.data.fixities.insert(constructor, fixity),
            (None, None) => return fail(SyntaxErrorKind::FixityWithoutBinding(text()), name.span),
        };
        earlier.map_or(Ok(()), |_| fail(SyntaxErrorKind::DuplicateFixity(text()), name.span))
    }
}
