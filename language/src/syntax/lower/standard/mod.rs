//! Lowers Haskell 2010 modules into one program.
//!
//! Expressions and local declarations are lowered as in the class-free reading. What differs is
//! here: `entities` resolves names beyond the local ones, `classes` and `deriving` turn instances
//! into rules and definitions, `obligations` checks what they must give, and `sugar` has `do` and the
//! light extensions.

mod classes;
mod deriving;
mod entities;
mod obligations;
mod sugar;

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Lowerer;
use super::library::Library;
use super::matching::has_inner_quantifier;
use crate::classes::{Classes, Module, Prover, standard};
use crate::syntax::error::Fallible;
use crate::syntax::modules::{
    Entities, EntityId, Extension, Sort, Space, StaticError, Unit, refuse,
};
use crate::syntax::tree::{Declaration, Named, Tree, Type};
use crate::syntax::typing::TypeScope;
use crate::syntax::{Note, NoteKind, ParseOptions, Parsed, Syntax};
use crate::{
    Annotation, BinderId, BinderKind, Binding, ConstructorId, Expression, ExpressionId, Name,
    Program, Scheme, Span, Types,
};

/// What lowering has made of a program's modules so far.
pub(super) struct Modules<'a> {
    entities: &'a Entities<'a>,
    /// The position of the module that is being lowered.
    unit: usize,
    /// The binder of each variable, once it is defined or used.
    binders: Vec<Option<BinderId>>,
    /// The constructors of each data type, once it is declared or used.
    constructors: Vec<Option<Vec<ConstructorId>>>,
    /// The constructors whose types have no other.
    only_constructors: FxHashSet<ConstructorId>,
    classes: Classes,
}

impl Modules<'_> {
    /// A prover with the instances that the present module sees.
    fn prover(&self) -> Prover<'_> {
        Prover::in_module(&self.classes, self.classes.modules.len() - 1)
    }
}

pub(in crate::syntax) fn modules<'a>(
    tree: &'a Tree<'a>,
    entities: &'a Entities<'a>,
    assumptions: &[(Named, Type)],
    options: &ParseOptions,
) -> Fallible<Parsed> {
    let (mut program, mut library) = (Program::new(), Library::new(false));
    let (units, root) = (entities.units, entities.units.len() - 1);
    let mut lowerer = Lowerer::with_types(
        tree,
        &units[root].module,
        Syntax::Haskell,
        TypeScope::of_modules(tree, entities)?,
        &mut program,
        &mut library,
    );
    let has_inner_quantifier = has_inner_quantifier(tree, entities.declarations);
    (lowerer.is_rigid, lowerer.prompt_start) = (options.rigid, options.prompt_start);
    lowerer.modules = Some(Box::new(Modules {
        entities,
        unit: root,
        binders: vec![None; entities.count()],
        constructors: vec![None; entities.declarations.len()],
        only_constructors: FxHashSet::default(),
        classes: Classes::default(),
    }));
    for (position, unit) in units.iter().enumerate() {
        lowerer.modules().unit = position;
        if position == root {
            lowerer.types.fixed_unit = Some(root);
            lowerer.assume_all(assumptions)?;
            lowerer.types.fixed_unit = None;
        }
        lowerer.has_higher_rank = has_inner_quantifier && unit.dialect.has(Extension::RankNTypes);
        lowerer.unit(unit)?;
    }
    let (mut classes, definitions) =
        (std::mem::take(&mut lowerer.modules().classes), lowerer.bindings);
    classes.starts.sort_unstable();
    program.set_definitions(definitions);
    program.set_classes(Some(Arc::new(classes)));
    let is_unboxed = |&id: &ExpressionId| match program.expression(id) {
        Expression::Variable(binder) => {
            program.name(binder).ends_with('#')
                && program.binder(binder).kind == BinderKind::Declared
        }
        Expression::Constructor(constructor) => {
            program.constructor(constructor).name.ends_with('#')
        }
        _ => false,
    };
    let has_primitives =
        units.iter().any(|it| !it.is_library() && it.dialect.has(Extension::MagicHash));
    let unboxed = program.expressions().take_while(|_| has_primitives).find(is_unboxed);
    let notes = unboxed.map(|id| Note { kind: NoteKind::Unboxed, span: program.span(id) });
    let of_parser = units.iter().flat_map(|unit| unit.module.notes.iter().cloned());
    Ok(Parsed { program, notes: of_parser.chain(notes).collect() })
}

impl<'a> Lowerer<'a> {
    fn modules(&mut self) -> &mut Modules<'a> {
        self.modules.as_mut().expect("only the lowering of modules comes here")
    }

    /// The entities, and the position of the present module.
    fn place(&mut self) -> (&'a Entities<'a>, usize) {
        (self.modules().entities, self.modules().unit)
    }

    /// Whether the module that is being lowered has the extension. A class-free one has none.
    #[inline]
    pub(super) fn has(&self, extension: Extension) -> bool {
        self.modules.as_ref().is_some_and(|it| it.entities.units[it.unit].dialect.has(extension))
    }

    fn unit(&mut self, unit: &'a Unit<'a>) -> Fallible<()> {
        if !unit.is_library() {
            let (name, has_flexible_contexts) =
                (unit.name.to_owned(), unit.dialect.has(Extension::FlexibleContexts));
            let Modules { classes, unit: position, .. } = self.modules();
            // The library's units come first.
            let library = *position - classes.modules.len();
            let imports = unit.imported.iter().filter_map(|it| it.checked_sub(library)).collect();
            let module = Module { name, imports, defaults: Vec::new(), has_flexible_contexts };
            let position = classes.add_module(module);
            classes.starts.push((unit.range.start as u32, position));
        }
        self.declare_classes(unit)?;
        let instances = self.declare_instances(unit)?;
        if unit.is_library() {
            return Ok(());
        }
        unit.types.clone().try_for_each(|position| self.data_type(position).map(drop))?;
        self.derive(unit)?;
        self.declare_defaults(unit)?;
        self.top_level_values(unit)?;
        self.define_methods(unit, &instances)?;
        self.check_main(unit)
    }

    /// The module's variables are found as entities, so none of them enters the local scope.
    fn top_level_values(&mut self, unit: &'a Unit<'a>) -> Fallible<()> {
        let tree = self.tree;
        let declarations =
            unit.module.groups.iter().flat_map(|it| &tree.declarations[it.declarations]);
        for declaration in declarations.clone() {
            let Declaration::Signature(names, written) = *declaration else { continue };
            self.sign_with(&tree.names[names], tree.types[written], Self::own_definition)?;
        }
        for declaration in declarations {
            self.restart_inventing();
            match *declaration {
                Declaration::Function(name, clauses) => {
                    if let Some(binder) = self.own_definition(name)? {
                        self.define(name, binder, clauses)?;
                        // As at GHCi's prompt, a bare expression keeps its most general type.
                        let is_bare = name.span == tree.clauses[clauses][0].body.span;
                        self.program.binder_mut(binder).restricted &= !is_bare;
                    }
                }
                Declaration::Pattern(pattern, body) => {
                    let mut variables = Vec::new();
                    for name in tree.pattern_variables(tree.terms[pattern]) {
                        variables.extend(self.own_definition(name)?.map(|binder| (name, binder)));
                    }
                    self.pattern_binding(
                        tree.terms[pattern],
                        &variables,
                        tree.terms[body],
                        BinderKind::Definition,
                    )?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Whether the module that is being lowered declares a value of this name.
    pub(super) fn is_defined_by_module(&self, name: Named) -> bool {
        let text = self.tree.text(name);
        self.modules
            .as_ref()
            .is_some_and(|it| it.entities.own(it.unit, Space::Value, text).is_some())
    }

    fn own_definition(&mut self, name: Named) -> Fallible<Option<BinderId>> {
        let (entities, unit) = self.place();
        let is_defined = |&id: &EntityId| matches!(entities.get(id).sort, Sort::Definition);
        let id = entities.own(unit, Space::Value, self.tree.text(name)).filter(is_defined);
        id.map(|id| self.entity_binder(id, name.span)).transpose()
    }

    fn declare_defaults(&mut self, unit: &Unit<'_>) -> Fallible<()> {
        let mut defaults = Vec::new();
        match unit.module.defaults[..] {
            [] => defaults.extend(
                ["Integer", "Double"].map(|name| scheme_of(|it| it.construct(standard(name), &[]))),
            ),
            [(_, written)] => {
                for &written in &self.tree.types[written] {
                    let scheme = self.types.closed_type(written)?;
                    let mut types = scheme.types().clone();
                    let numeric = types.construct(standard("Num"), &[scheme.root()]);
                    if !self.modules().prover().proves(&mut types, numeric) {
                        return refuse(StaticError::DefaultNotNumeric, written.span);
                    }
                    defaults.push(scheme);
                }
            }
            [_, (second, _), ..] => return refuse(StaticError::SecondDefault, second),
        }
        self.modules()
            .classes
            .modules
            .last_mut()
            .into_iter()
            .for_each(|it| it.defaults.append(&mut defaults));
        Ok(())
    }

    /// The `main` of the module `Main` must be an action, which may be all that tells its monad.
    fn check_main(&mut self, unit: &Unit<'_>) -> Fallible<()> {
        let (entities, position) = self.place();
        let Some(id) = entities.own(position, Space::Value, "main").filter(|_| unit.name == "Main")
        else {
            return Ok(());
        };
        let span = entities.get(id).name.span;
        let runner = scheme_of(|types| {
            let (result, unit) =
                (types.variable(), Name::tuple(0).map(|it| types.construct(it, &[])));
            let action = types.construct(standard("IO"), &[result]);
            types.arrow(action, unit.unwrap_or(result))
        });
        let runner =
            self.declared("the program", Annotation::new(runner, Vec::new(), Span::default()));
        self.program.binder_mut(runner).generated = true;
        let main = self.entity_binder(id, span)?;
        let (runner, main) = (self.reference(runner, span), self.reference(main, span));
        let body = self.program.add(Expression::Apply(runner, main), span);
        let binder = self.invent("run", BinderKind::Definition, span);
        self.bindings.push(Binding { binder, body });
        Ok(())
    }

    /// A name that has a type and no definition.
    fn declared(&mut self, name: &str, annotation: Annotation) -> BinderId {
        let binder = self.program.add_binder(name, BinderKind::Declared, Span::default());
        self.program.binder_mut(binder).annotation = Some(self.program.add_annotation(annotation));
        binder
    }
}

fn scheme_of(build: impl FnOnce(&mut Types) -> crate::TypeId) -> Scheme {
    let mut types = Types::new();
    let root = build(&mut types);
    Scheme::new(&types, root)
}
