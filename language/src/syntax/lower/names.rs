//! Binds variables, and finds what variables and constructors refer to.

use super::Lowerer;
use super::data::Data;
use super::scope::Mark;
use crate::syntax::error::{Fallible, duplicate, fail, unbound, unsupported};
use crate::syntax::symbol::split_qualifier;
use crate::syntax::tree::Named;
use crate::syntax::typing::unqualified;
use crate::syntax::{Feature, Namespace, SyntaxErrorKind, prelude};
use crate::{BinderId, BinderKind, ConstructorId, Span};

/// The stem of the name for a pattern binding as a whole.
pub(super) const PATTERN_BINDING: &str = "match";

const PRELUDE_CONSTRUCTORS: [&str; 11] =
    ["True", "False", "Nothing", "Just", "Left", "Right", "LT", "EQ", "GT", "Nil", "Cons"];

impl Lowerer<'_> {
    #[inline]
    pub(super) fn new_binder(&mut self, name: Named, kind: BinderKind) -> Fallible<BinderId> {
        unqualified(self.tree, name)?;
        Ok(self.program.add_binder(self.tree.text(name), kind, name.span))
    }

    /// Brings a new variable into scope, which must differ from all those bound since `mark`.
    #[inline]
    pub(super) fn bind(&mut self, name: Named, kind: BinderKind, mark: Mark) -> Fallible<BinderId> {
        let binder = self.new_binder(name, kind)?;
        self.bind_to(name, binder, mark).map(|()| binder)
    }

    #[inline]
    pub(super) fn bind_to(&mut self, name: Named, binder: BinderId, mark: Mark) -> Fallible<()> {
        if self.scope.find_since(mark, name.symbol).is_some() {
            return self.bound_twice(name, binder);
        }
        self.scope.push(name.symbol, binder);
        Ok(())
    }

    #[cold]
    fn bound_twice(&self, name: Named, binder: BinderId) -> Fallible<()> {
        let text = self.tree.text(name);
        match self.program.binder(binder).kind {
            BinderKind::Let | BinderKind::Definition => {
                duplicate(Namespace::Variable, text, name.span)
            }
            _ => fail(SyntaxErrorKind::NonLinearPattern(text.to_owned()), name.span),
        }
    }

    /// A binder that the text does not have, with a name that the text does not use.
    pub(super) fn invent(&mut self, stem: &'static str, kind: BinderKind, span: Span) -> BinderId {
        let count = self.invented.entry(stem).or_default();
        let name = loop {
            *count += 1;
            let name = format!("{stem}{count}");
            if self.tree.symbols.find(&name).is_none() {
                break name;
            }
        };
        let binder = self.program.add_binder(&name, kind, span);
        let entry = self.program.binder_mut(binder);
        (entry.generated, entry.restricted) = (true, kind == BinderKind::Let);
        binder
    }

    /// Numbers local names from 1 again. Those of pattern bindings may be top-level, and go on.
    pub(super) fn restart_inventing(&mut self) {
        self.invented.retain(|&stem, _| stem == PATTERN_BINDING);
    }

    #[inline(always)]
    pub(super) fn variable(&mut self, name: Named) -> Fallible<BinderId> {
        match self.scope.find(name.symbol) {
            Some(binder) => Ok(binder),
            None => self.outer_variable(name),
        }
    }

    /// A name of the prelude, or a top-level name with the module's name before it.
    #[inline(never)]
    fn outer_variable(&mut self, name: Named) -> Fallible<BinderId> {
        if self.modules.is_some() {
            return self.top_level_variable(name);
        }
        let (text, imports) = (self.tree.text(name), &self.module.imports);
        let (qualifier, plain) = split_qualifier(text);
        if qualifier.is_some()
            && let Some(own) = imports.own(&self.tree.symbols, name.symbol)
            && let Some(binder) = self.scope.find_all(own).find(|&binder| self.is_top_level(binder))
        {
            return Ok(binder);
        }
        if imports.admits(text, None) {
            if let Some(entry) = prelude::find(plain) {
                return Ok(self.library.binder(entry, self.program));
            }
            if let Some(feature) = Feature::of_name(plain) {
                return unsupported(feature, name.span);
            }
        }
        let own = self.scope.symbols().map(|symbol| self.tree.symbols.text(symbol));
        let imported = prelude::names().filter(|name| imports.admits(name, None));
        unbound(Namespace::Variable, text, name.span, own.chain(imported))
    }

    fn is_top_level(&self, binder: BinderId) -> bool {
        self.program.binder(binder).kind == BinderKind::Definition
    }

    pub(super) fn constructor(&mut self, name: Named) -> Fallible<ConstructorId> {
        if self.modules.is_some() {
            return self.top_level_constructor(name);
        }
        let Data { constructors, imported, .. } = &self.data;
        if let Some(&constructor) =
            constructors.get(&name.symbol).or_else(|| imported.get(&name.symbol))
        {
            return Ok(constructor);
        }
        let constructor = self.outer_constructor(name)?;
        self.data.imported.insert(name.symbol, constructor);
        Ok(constructor)
    }

    fn outer_constructor(&self, name: Named) -> Fallible<ConstructorId> {
        let (text, imports) = (self.tree.text(name), &self.module.imports);
        let own = imports.own(&self.tree.symbols, name.symbol);
        let own = own.and_then(|symbol| self.data.constructors.get(&symbol).copied());
        let imported = match split_qualifier(text).1 {
            "Nil" => Some(ConstructorId::NIL),
            "Cons" => Some(ConstructorId::CONS),
            plain => ConstructorId::built_in(plain),
        };
        let is_admitted = |&constructor: &ConstructorId| {
            imports.admits(text, Some(self.program.constructor(constructor).data_type.as_str()))
        };
        own.or(imported.filter(is_admitted)).map(Ok).unwrap_or_else(|| {
            let declared =
                (0..self.module.types.len()).flat_map(|position| self.types.variants(position));
            let declared = declared.map(|variant| self.tree.text(variant.name));
            unbound(Namespace::Constructor, text, name.span, declared.chain(PRELUDE_CONSTRUCTORS))
        })
    }
}
