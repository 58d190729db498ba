//! The prelude names that a program uses, and on request their definitions.

use rustc_hash::FxHashMap;

use super::Lowerer;
use crate::syntax::Syntax;
use crate::syntax::error::Fallible;
use crate::syntax::parser::Parser;
use crate::syntax::prelude::{self, Entry};
use crate::syntax::tree::{Declaration, Fixity, Tree};
use crate::{BinderId, BinderKind, Binding, ExpressionId, Program, Span};

#[derive(Default)]
pub(super) struct Library {
    links: bool,
    binders: FxHashMap<&'static str, BinderId>,
    fixities: FxHashMap<BinderId, Fixity>,
    seq: Option<BinderId>,
    /// The names that are to be linked, and whose definitions have not been lowered yet.
    unlinked: Vec<(BinderId, &'static Entry)>,
}

impl Library {
    pub fn new(links: bool) -> Library {
        Library { links, ..Library::default() }
    }

    /// The program's one binder for a name of the prelude.
    pub fn binder(&mut self, entry: &'static Entry, program: &mut Program) -> BinderId {
        *self.binders.entry(entry.name).or_insert_with(|| {
            let is_linked = self.links && !entry.definition.is_empty();
            let kind = if is_linked { BinderKind::Definition } else { BinderKind::Prelude };
            let binder = program.add_binder(entry.name, kind, Span::default());
            let annotation = program.add_annotation(entry.annotation().clone());
            program.binder_mut(binder).annotation = Some(annotation);
            program.binder_mut(binder).generated = is_linked;
            self.unlinked.extend(is_linked.then_some((binder, entry)));
            self.fixities.extend(entry.fixity.map(|fixity| (binder, fixity)));
            self.seq = self.seq.or((entry.name == "seq").then_some(binder));
            binder
        })
    }

    pub fn fixity(&self, binder: BinderId) -> Option<Fixity> {
        self.fixities.get(&binder).copied()
    }

    /// Whether `binder` is the prelude's `name`.
    pub fn is(&self, binder: BinderId, name: &str) -> bool {
        self.binders.get(name) == Some(&binder)
    }

    /// The prelude's `seq`, if the program has named it.
    #[inline]
    pub fn seq(&self) -> Option<BinderId> {
        self.seq
    }

    /// Adds the definitions of the names that were used, and of those that they use.
    pub fn link(&mut self, program: &mut Program, definitions: &mut Vec<Binding>) -> Fallible<()> {
        while let Some((binder, entry)) = self.unlinked.pop() {
            let mut tree = Tree::for_text(entry.definition);
            let module = Parser::new(entry.definition, Syntax::Haskell, &mut tree)?.module()?;
            tree.forget_places();
            let mut lowerer = Lowerer::new(&tree, &module, Syntax::Haskell, program, self)?;
            for declaration in
                module.groups.iter().flat_map(|group| &tree.declarations[group.declarations])
            {
                if let Declaration::Function(name, clauses) = *declaration {
                    definitions.push(Binding { binder, body: lowerer.definition(name, clauses)? });
                }
            }
        }
        Ok(())
    }
}

impl Lowerer<'_> {
    /// A name of the prelude that syntax stands for, whatever the program hides or shadows.
    pub(super) fn prelude(&mut self, name: &'static str, span: Span) -> ExpressionId {
        if self.modules.is_some() {
            return self.standard(name, span);
        }
        let entry = prelude::find(name).expect("lowering uses only names that the prelude has");
        let binder = self.library.binder(entry, self.program);
        self.reference(binder, span)
    }
}
