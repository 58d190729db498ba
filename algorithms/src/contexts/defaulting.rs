//! Defaulting, as in section 4.3.4 of the Haskell 2010 report.

use rustc_hash::FxHashMap;
use typebench_language::classes::{Class, Prover, TypeStore};
use typebench_language::{Node, TypeId, TypeView};

use super::{Failure, Pass, Wanted};
use crate::solver::Origin;

impl<'a> Pass<'a> {
    /// The monomorphism restriction leaves variables open until their module ends. If a definition
    /// of the module has no type, that one might have determined them otherwise, so nothing is
    /// concluded of the definitions that depend on them.
    pub(super) fn end_module(&mut self, postponed: Vec<Wanted>, is_whole: bool) {
        self.givens.clear();
        self.open_names.clear();
        let mut left = self.simplified(postponed);
        if is_whole {
            self.has_defaulted_definitions |= !left.is_empty();
            left = self.default(left);
        }
        for wanted in left {
            if is_whole || self.store.variables(wanted.predicate).is_empty() {
                self.reject(wanted);
            } else {
                self.fail(wanted.group, Failure::Blocked);
            }
        }
        for group in std::mem::take(&mut self.open_groups).into_iter().filter(|_| !is_whole) {
            self.fail(group, Failure::Blocked);
            let problem = self.problem;
            problem.members(&problem.groups()[group]).iter().for_each(|it| self.forget(it.binder));
        }
    }

    /// Binds each variable that can be defaulted, and gives what is still unsolved.
    pub(super) fn default(&mut self, wanted: Vec<Wanted>) -> Vec<Wanted> {
        let mut predicates: FxHashMap<TypeId, Vec<Wanted>> = FxHashMap::default();
        let mut variables = Vec::new();
        for &one in &wanted {
            for variable in self.store.variables(one.predicate) {
                let on_it = predicates.entry(variable).or_default();
                variables.extend(on_it.is_empty().then_some(variable));
                on_it.push(one);
            }
        }
        let mut has_defaulted = false;
        for variable in variables {
            has_defaulted |= self.default_variable(variable, &predicates[&variable]).is_some();
        }
        if has_defaulted { self.simplified(wanted) } else { wanted }
    }

    /// A variable is defaulted if it stands only in predicates `C v`, all of standard classes and
    /// one of a numeric class. It becomes the module's first default type that satisfies them all.
    fn default_variable(&mut self, variable: TypeId, wanted: &[Wanted]) -> Option<()> {
        let classes: Vec<_> =
            wanted.iter().map(|it| self.class_on(variable, it.predicate)).collect::<Option<_>>()?;
        let may_default = classes.iter().all(|(_, class)| class.is_standard)
            && classes.iter().any(|(_, class)| class.is_numeric);
        let module = self.classes.modules().get(self.module).filter(|_| may_default)?;
        for candidate in &module.defaults {
            let ty = self.store.ground(candidate, Origin::Expression(wanted[0].origin));
            let mut prover = Prover::in_module(self.classes, self.module);
            let mut holds = |class: TypeId| {
                let predicate = self.store.add_node(Node::Apply(class, ty));
                prover.proves(&mut self.store, predicate)
            };
            if classes.iter().all(|&(class, _)| holds(class)) {
                return self.store.unify(variable, ty).ok();
            }
        }
        None
    }

    /// The node and the declaration of `C`, if the predicate is `C variable`.
    fn class_on(&self, variable: TypeId, predicate: TypeId) -> Option<(TypeId, &'a Class)> {
        let store = &self.store;
        let Node::Apply(class, argument) = store.node(store.resolve(predicate)) else {
            return None;
        };
        let Node::Constant(name) = store.node(store.resolve(class)) else { return None };
        let declaration =
            self.classes.class(name).filter(|_| store.resolve(argument) == variable)?;
        Some((class, declaration))
    }
}
