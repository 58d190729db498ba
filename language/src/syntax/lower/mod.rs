//! Lowers the tree to the core, and resolves names and operators on the way.
//!
//! Lowering keeps the typability and the dependencies that Haskell 2010 gives a program, and its
//! result is in proportion to the text.

mod annotation;
mod bindings;
mod brackets;
mod build;
mod data;
mod expression;
mod guards;
mod interface;
mod library;
mod lists;
mod matching;
mod names;
mod operators;
mod pattern;
mod pattern_binding;
mod records;
mod scope;
mod standard;

use rustc_hash::FxHashMap;

use super::error::{Fallible, duplicate};
use super::symbol::Symbol;
use super::tree::{Fixity, Module, Named, Tree, Type};
use super::typing::{TypeScope, World};
use super::{Namespace, Note, NoteKind, ParseOptions, Parsed, Syntax};
use crate::{
    AnnotationId, BinderId, BinderKind, Binding, ConstructorId, ExpressionId, Name, Program, Span,
};
use data::Data;
use library::Library;
use matching::Column;
use operators::{Operand, Operator};
use scope::Scope;
use standard::Modules;
pub(super) use standard::modules;

/// Lowers the definitions of one text into a program.
struct Lowerer<'a> {
    tree: &'a Tree<'a>,
    module: &'a Module<'a>,
    syntax: Syntax,
    is_rigid: bool,
    /// Where the text starts that was typed at a prompt.
    prompt_start: Option<u32>,
    program: &'a mut Program,
    library: &'a mut Library,
    types: TypeScope<'a>,
    data: Data<'a>,
    scope: Scope,
    /// The modules, if the program has classes.
    modules: Option<Box<Modules<'a>>>,
    /// Whether clauses must be lowered so that they keep higher-rank types.
    has_higher_rank: bool,
    fixities: FxHashMap<BinderId, Fixity>,
    /// With `ScopedTypeVariables`, the variables that each signature quantifies.
    quantified: FxHashMap<BinderId, Vec<(Symbol, Name)>>,
    /// Those of the enclosing definitions, each with its signature.
    scoped_type_variables: Vec<(Symbol, Name, AnnotationId)>,
    /// How many names of each stem have been made up.
    invented: FxHashMap<&'static str, usize>,

    // Stacks for the parts of unfinished expressions, so that no node needs an allocation.
    alternatives: Vec<(ExpressionId, ExpressionId)>,
    bindings: Vec<Binding>,
    columns: Vec<Column>,
    operands: Vec<Operand>,
    operators: Vec<Operator>,
}

pub(super) fn program(
    tree: &Tree<'_>,
    module: &Module<'_>,
    assumptions: &[(Named, Type)],
    syntax: Syntax,
    options: &ParseOptions,
) -> Fallible<Parsed> {
    let (mut program, mut library) = (Program::new(), Library::new(options.link_prelude));
    program.reserve(2 * (tree.terms.len() + tree.clauses.len()));
    let mut lowerer = Lowerer::new(tree, module, syntax, &mut program, &mut library)?;
    lowerer.is_rigid = options.rigid;
    lowerer.assume_all(assumptions)?;
    let mut definitions = lowerer.top_level()?;
    let (context, integer) = (lowerer.types.first_context, lowerer.types.first_integer);
    let mut notes = module.notes.clone();
    notes.extend(context.map(|span| Note { kind: NoteKind::DroppedContexts, span }));
    let integer = integer.filter(|_| options.is_left_open() && syntax == Syntax::Haskell);
    notes.extend(integer.map(|span| Note { kind: NoteKind::IntegerIsInt, span }));
    program.is_ml = syntax == Syntax::Ml;
    library.link(&mut program, &mut definitions)?;
    program.set_definitions(definitions);
    Ok(Parsed { program, notes })
}

impl<'a> Lowerer<'a> {
    fn new(
        tree: &'a Tree<'a>,
        module: &'a Module<'a>,
        syntax: Syntax,
        program: &'a mut Program,
        library: &'a mut Library,
    ) -> Fallible<Lowerer<'a>> {
        let world = if syntax == Syntax::Ml { World::Open } else { World::Closed };
        let types = TypeScope::new(tree, &module.types, &module.imports, world)?;
        Ok(Lowerer::with_types(tree, module, syntax, types, program, library))
    }

    fn with_types(
        tree: &'a Tree<'a>,
        module: &'a Module<'a>,
        syntax: Syntax,
        types: TypeScope<'a>,
        program: &'a mut Program,
        library: &'a mut Library,
    ) -> Lowerer<'a> {
        Lowerer {
            tree,
            module,
            syntax,
            is_rigid: false,
            prompt_start: None,
            program,
            library,
            types,
            modules: None,
            has_higher_rank: matching::has_inner_quantifier(tree, &module.types),
            data: Data::default(),
            scope: Scope::new(tree.symbols.count()),
            fixities: FxHashMap::default(),
            quantified: FxHashMap::default(),
            scoped_type_variables: Vec::new(),
            invented: FxHashMap::default(),
            alternatives: Vec::new(),
            bindings: Vec::new(),
            columns: Vec::new(),
            operands: Vec::new(),
            operators: Vec::new(),
        }
    }

    fn assume_all(&mut self, assumptions: &[(Named, Type)]) -> Fallible<()> {
        assumptions.iter().enumerate().try_for_each(|(index, &(name, written))| {
            self.assume(name, written).map_err(|error| error.in_assumption(index))
        })
    }

    /// Adds a name to the context. Its text is not the source's, so it has no place.
    fn assume(&mut self, name: Named, written: Type) -> Fallible<()> {
        if self.scope.find(name.symbol).is_some() || self.is_defined_by_module(name) {
            return duplicate(Namespace::Variable, self.tree.text(name), name.span);
        }
        let (world, context) = (self.types.world, self.types.first_context);
        self.types.world = World::Open;
        let mut annotation = self.open_annotation(written)?;
        (self.types.world, self.types.first_context) = (world, context);
        annotation.span = Span::default();
        let annotation = Some(self.program.add_annotation(annotation));
        let binder = self.new_binder(name, BinderKind::Assumed)?;
        let entry = self.program.binder_mut(binder);
        (entry.annotation, entry.span) = (annotation, Span::default());
        self.scope.push(name.symbol, binder);
        Ok(())
    }

    fn top_level(&mut self) -> Fallible<Vec<Binding>> {
        let mut mark = self.scope.mark();
        self.check_imports()?;
        self.declare_data_types()?;
        for &group in &self.module.groups {
            self.group_since(mark, group, BinderKind::Definition)?;
            mark = self.scope.mark();
        }
        self.check_exports()?;
        Ok(std::mem::take(&mut self.bindings))
    }

    fn constructor_name(&self, constructor: ConstructorId) -> String {
        self.program.constructor(constructor).name.clone()
    }
}
