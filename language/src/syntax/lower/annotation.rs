//! What the variables of a written type mean in each place where a type can stand.
//!
//! With `ScopedTypeVariables`, a variable that an inner annotation shares with the signature around
//! it is a [`Node::Rigid`] there, by a name that only this signature has.

use super::Lowerer;
use crate::syntax::error::{Fallible, unbound, unsupported};
use crate::syntax::modules::Extension;
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Named, Type, TypeForm};
use crate::syntax::{Feature, Namespace, Syntax};
use crate::{Annotation, AnnotationId, BinderId, Name, Node, Span};

impl Lowerer<'_> {
    /// A signature or the type in `e :: t`. Haskell quantifies its variables.
    pub(super) fn signature(&mut self, written: Type) -> Fallible<AnnotationId> {
        if self.syntax == Syntax::Ml {
            return self.parameter_annotation(written);
        }
        self.haskell_signature(written, &[])
    }

    /// The same for a signature of what stands at `span`, whose variables come into scope.
    pub(super) fn scoping_signature(
        &mut self,
        written: Type,
        span: Span,
    ) -> Fallible<AnnotationId> {
        let names = self.quantified_names(written, span);
        let annotation = self.haskell_signature(written, &names)?;
        self.bring_into_scope(&names, annotation);
        Ok(annotation)
    }

    fn haskell_signature(
        &mut self,
        written: Type,
        own: &[(Symbol, Name)],
    ) -> Fallible<AnnotationId> {
        let (is_explicit, mut outer) = (matches!(written.form, TypeForm::Forall(..)), Vec::new());
        if is_explicit || !self.scoped_type_variables.is_empty() {
            for name in self.types.free_variables(written)? {
                match self.scoped_variable(name)? {
                    Some(scoped) => outer.push(scoped),
                    // A signature that starts with `forall` must bind all of its variables.
                    None if is_explicit => {
                        return unbound(
                            Namespace::TypeVariable,
                            self.tree.text(name),
                            name.span,
                            [],
                        );
                    }
                    None => {}
                }
            }
        }
        let meaning = |name: Name| {
            let scoped = outer.iter().find(|scoped| scoped.as_str() == name.as_str());
            scoped.map_or(Node::Variable, |&scoped| Node::Rigid(scoped))
        };
        let annotation = self.types.scoping_annotation(written, meaning, own)?;
        Ok(self.program.add_annotation(annotation))
    }

    /// The variable of an enclosing signature that has this name, if there is one.
    fn scoped_variable(&mut self, name: Named) -> Fallible<Option<Name>> {
        let scoped = self.scoped_type_variables.iter().rfind(|it| it.0 == name.symbol);
        let Some(&(_, scoped, signature)) = scoped else { return Ok(None) };
        if self.modules.is_none() {
            return unsupported(Feature::extension("ScopedTypeVariables"), name.span);
        }
        self.program.annotation_mut(signature).is_scoping = true;
        Ok(Some(scoped))
    }

    /// The type in `λx : t. e` or `\(x :: t) -> e`.
    pub(super) fn parameter_annotation(&mut self, written: Type) -> Fallible<AnnotationId> {
        if self.modules.is_some() {
            return self.pattern_signature(written);
        }
        if self.module.scopes_type_variables
            && let Some(name) = self.types.free_variables(written)?.first()
        {
            return unsupported(Feature::extension("ScopedTypeVariables"), name.span);
        }
        let annotation = self.open_annotation(written)?;
        Ok(self.program.add_annotation(annotation))
    }

    fn pattern_signature(&mut self, written: Type) -> Fallible<AnnotationId> {
        self.require_extension(Extension::ScopedTypeVariables, written.span)?;
        for name in self.types.free_variables(written)? {
            if self.scoped_variable(name)?.is_none() {
                return unsupported(
                    Feature::BindingSignature(self.tree.text(name).to_owned()),
                    name.span,
                );
            }
        }
        let annotation = self.haskell_signature(written, &[])?;
        let scheme = &self.program.annotation(annotation).scheme;
        if scheme.context().is_some() {
            return unsupported(Feature::NestedContext, written.span);
        }
        if scheme.variable_count() > 0 {
            self.require_extension(Extension::RankNTypes, written.span)?;
        }
        Ok(annotation)
    }

    /// A type whose unquantified variables belong to the whole program.
    pub(super) fn open_annotation(&mut self, written: Type) -> Fallible<Annotation> {
        self.types.annotation(written, |name| match self.is_rigid {
            true => Node::Constant(name),
            false => Node::Unknown(self.program.add_unknown(name)),
        })
    }

    /// The variables that `ScopedTypeVariables` brings into scope in what stands at `span`.
    fn quantified_names(&self, written: Type, span: Span) -> Vec<(Symbol, Name)> {
        match written.form {
            TypeForm::Forall(names, _)
                if self.module.scopes_type_variables
                    || self.has(Extension::ScopedTypeVariables) =>
            {
                self.scoped_names(self.tree.names[names].iter().map(|name| name.symbol), span)
            }
            _ => Vec::new(),
        }
    }

    /// A name for each of these type variables that only what stands at `span` has.
    pub(super) fn scoped_names(
        &self,
        symbols: impl Iterator<Item = Symbol>,
        span: Span,
    ) -> Vec<(Symbol, Name)> {
        let scope = span.start.to_string();
        symbols
            .map(|symbol| (symbol, Name::declared_in(&scope, self.tree.symbols.text(symbol))))
            .collect()
    }

    /// Remembers the variables that a signature brings into scope in the definition of `binder`.
    /// If there are any that can be used, that definition needs an annotation of its own.
    pub(super) fn note_quantified(
        &mut self,
        binder: BinderId,
        written: Type,
        span: Span,
    ) -> Fallible<Option<AnnotationId>> {
        let names = self.quantified_names(written, span);
        if names.is_empty() {
            return Ok(None);
        }
        let own = self.modules.is_some().then(|| self.haskell_signature(written, &names));
        self.quantified.insert(binder, names);
        own.transpose()
    }

    /// Brings those variables into scope, and gives the number that there were before.
    #[inline]
    pub(super) fn enter_signature(&mut self, binder: BinderId) -> usize {
        let outer = self.scoped_type_variables.len();
        if let Some((names, signature)) =
            self.quantified.get(&binder).cloned().zip(self.program.binder(binder).annotation)
        {
            self.bring_into_scope(&names, signature);
        }
        outer
    }

    /// Lets the annotations that follow name these variables of the signature `owner`.
    pub(super) fn bring_into_scope(&mut self, names: &[(Symbol, Name)], owner: AnnotationId) {
        self.scoped_type_variables
            .extend(names.iter().map(|&(symbol, name)| (symbol, name, owner)));
    }
}
