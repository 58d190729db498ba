//! Gives written types their meaning: `check` resolves names and checks kinds, then `expand`
//! replaces synonyms and builds the nodes. `predicates` and `classes` add what Haskell 2010 needs.

mod check;
mod classes;
mod data;
mod expand;
mod kinds;
mod names;
mod predicates;

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::{Fallible, duplicate, fail};
use super::imports::Imports;
use super::modules::Entities;
use super::symbol::{Symbol, split_qualifier};
use super::tree::{Named, Tree, Type, TypeDeclaration, TypeDefinition, Variant};
use super::{Equations, Namespace, SyntaxErrorKind};
use crate::{Annotation, Name, Node, Scheme, Span, TypeId, TypeView, Types};
use check::{Progress, Variables};
pub(super) use classes::InstanceType;
use expand::{Environment, Place};
use kinds::{KindId, Kinds};
pub(super) use names::{Head, is_prelude_type_or_class};

/// The steps that the types of any text may take, and those that each written node adds. Synonyms
/// can double a type with each line, so there has to be a limit.
const STEPS: usize = 1 << 21;
const STEPS_PER_NODE: usize = 256;

/// What a capitalised name means if nothing declares it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum World {
    /// It is an error.
    Closed,
    /// It is a type constructor.
    Open,
}

/// The types in scope in one program.
pub(super) struct TypeScope<'a> {
    pub world: World,
    /// The first class context that was dropped.
    pub first_context: Option<Span>,
    /// The first `Integer` that was read as `Int`.
    pub first_integer: Option<Span>,
    /// The module whose names a text without a place in the source uses.
    pub fixed_unit: Option<usize>,
    /// What the modules declare, if the program has classes.
    entities: Option<&'a Entities<'a>>,
    /// The context of the current annotation so far, unless none may stand at the current place.
    predicates: Option<Vec<(TypeId, Span)>>,
    tree: &'a Tree<'a>,
    imports: &'a Imports<'a>,
    declarations: &'a [TypeDeclaration],
    positions: FxHashMap<Symbol, usize>,
    steps_left: usize,
    kinds: Kinds,
    progress: Progress,
    undeclared_kinds: FxHashMap<Name, KindId>,
    /// Every type built so far, with equal subterms stored once.
    types: Types,
    shared: FxHashMap<Node, TypeId>,
    expansions: FxHashMap<(usize, Vec<TypeId>), TypeId>,
    /// What the text calls the variables of the current annotation.
    variable_names: FxHashMap<TypeId, Symbol>,
    /// The variables of the current annotation that a context constrains.
    constrained: Vec<(TypeId, Named)>,
    /// How many quantifiers and contexts have been expanded.
    polytypes: usize,
}

impl<'a> TypeScope<'a> {
    /// Checks the declarations.
    pub fn new(
        tree: &'a Tree<'a>,
        declarations: &'a [TypeDeclaration],
        imports: &'a Imports<'a>,
        world: World,
    ) -> Fallible<TypeScope<'a>> {
        let mut positions = FxHashMap::default();
        for (position, TypeDeclaration { name, .. }) in declarations.iter().enumerate() {
            unqualified(tree, *name)?;
            if positions.insert(name.symbol, position).is_some() {
                return duplicate(Namespace::Type, tree.text(*name), name.span);
            }
        }
        let mut scope =
            TypeScope { positions, ..TypeScope::unchecked(tree, declarations, imports, world) };
        scope.check_declarations(0..declarations.len())?;
        Ok(scope)
    }

    /// Checks the declarations of the program's own modules. The library's are read on demand.
    pub fn of_modules(tree: &'a Tree<'a>, entities: &'a Entities<'a>) -> Fallible<TypeScope<'a>> {
        let imports = &entities.units[0].module.imports;
        let scope = TypeScope::unchecked(tree, entities.declarations, imports, World::Closed);
        let mut scope = TypeScope { entities: Some(entities), ..scope };
        let own = entities.units.iter().filter(|unit| !unit.is_library());
        scope.check_declarations(own.flat_map(|unit| unit.types.clone()))?;
        Ok(scope)
    }

    fn unchecked(
        tree: &'a Tree<'a>,
        declarations: &'a [TypeDeclaration],
        imports: &'a Imports<'a>,
        world: World,
    ) -> TypeScope<'a> {
        TypeScope {
            world,
            first_context: None,
            first_integer: None,
            fixed_unit: None,
            entities: None,
            predicates: None,
            tree,
            imports,
            declarations,
            positions: FxHashMap::default(),
            steps_left: STEPS + STEPS_PER_NODE * tree.types.len(),
            kinds: Kinds::default(),
            progress: Progress::new(declarations.len()),
            undeclared_kinds: FxHashMap::default(),
            types: Types::new(),
            shared: FxHashMap::default(),
            expansions: FxHashMap::default(),
            variable_names: FxHashMap::default(),
            constrained: Vec::new(),
            polytypes: 0,
        }
    }

    /// The meaning of a signature. `free` gives the node for a variable that no `forall` binds.
    pub fn annotation(
        &mut self,
        written: Type,
        free: impl FnMut(Name) -> Node,
    ) -> Fallible<Annotation> {
        self.scoping_annotation(written, free, &[])
    }

    /// The same, with the names by which the signature's scope knows some of its variables.
    pub fn scoping_annotation(
        &mut self,
        written: Type,
        mut free: impl FnMut(Name) -> Node,
        scoped: &[(Symbol, Name)],
    ) -> Fallible<Annotation> {
        self.variable_names = FxHashMap::default();
        let mut environment = Environment::default();
        for name in self.free_variables(written)? {
            let id = match free(Name::declared(self.tree.text(name))) {
                Node::Variable => self.variable(name.symbol),
                node => self.node(node),
            };
            environment.insert(name.symbol, id);
        }
        let name = |_, symbol| scoped.iter().find(|it| it.0 == symbol).map(|it| it.1);
        self.qualified_annotation(written, &mut environment, Vec::new(), name)
    }

    /// The meaning of a checked signature, whose context also has the `given` predicates.
    fn qualified_annotation(
        &mut self,
        written: Type,
        environment: &mut Environment,
        given: Vec<(TypeId, Span)>,
        scoped_name: impl Fn(TypeId, Symbol) -> Option<Name>,
    ) -> Fallible<Annotation> {
        self.check_rank(written)?;
        self.predicates = Some(given);
        let root = self.expand(written, environment, Place::Polytype);
        let (predicates, root) = (self.predicates.take().unwrap_or_default(), root?);
        self.refuse_ambiguity(&predicates, root)?;
        let predicates: Vec<_> = predicates.into_iter().map(|(predicate, _)| predicate).collect();
        let scheme = self.scheme(&predicates, root, written.span)?;
        let originals = self.originals(&scheme, root);
        let occurring: FxHashSet<_> =
            originals.iter().filter(|_| !self.constrained.is_empty()).collect();
        for (variable, name) in std::mem::take(&mut self.constrained) {
            if !occurring.contains(&variable) {
                let kind = SyntaxErrorKind::AmbiguousContext(self.tree.text(name).to_owned());
                return fail(kind, name.span);
            }
        }
        let variables = originals.iter().map_while(|&original| {
            let symbol = *self.variable_names.get(&original)?;
            scoped_name(original, symbol)
                .or_else(|| Some(Name::declared(self.tree.symbols.text(symbol))))
        });
        Ok(Annotation::new(scheme, variables.collect(), written.span))
    }

    /// Checks a signature, and gives the variables that no `forall` binds.
    pub fn free_variables(&mut self, written: Type) -> Fallible<Vec<Named>> {
        let mut variables = Variables::implicit();
        let star = self.kinds.star();
        self.check(written, star, &mut variables)?;
        Ok(variables.into_free())
    }

    /// The equations over one set of variables. They are terms, so kinds do not apply.
    pub fn equations(mut self, written: &[(Type, Type)]) -> Fallible<Equations> {
        let (mut environment, mut equations) = (Environment::default(), Vec::new());
        for &(left, right) in written {
            let left = self.expand(left, &mut environment, Place::Monotype)?;
            equations.push((left, self.expand(right, &mut environment, Place::Monotype)?));
        }
        let name = |(symbol, id)| (self.tree.symbols.text(symbol).to_owned(), id);
        let mut variables: Vec<_> = environment.into_iter().map(name).collect();
        variables.sort_by_key(|&(_, id)| id);
        Ok(Equations { types: self.types, equations, variables })
    }

    /// The constructors of the type that is declared at `position`.
    pub fn variants(&self, position: usize) -> &'a [Variant] {
        match &self.declarations[position].definition {
            TypeDefinition::Data { variants, .. } => variants,
            TypeDefinition::Synonym(_) | TypeDefinition::Class(_) => &[],
        }
    }

    fn scheme(&mut self, predicates: &[TypeId], root: TypeId, span: Span) -> Fallible<Scheme> {
        let scheme = Scheme::qualified(&self.types, predicates, root);
        self.spend(scheme.types().nodes().len(), span)?;
        Ok(scheme)
    }

    /// For each variable of the scheme, in its order, the variable of `root` that it copies.
    fn originals(&self, scheme: &Scheme, root: TypeId) -> Vec<TypeId> {
        let copies = scheme.types();
        let mut originals = vec![None; copies.nodes().len()];
        let mut pending = vec![(scheme.root(), root)];
        while let Some((copy, original)) = pending.pop() {
            match (copies.node(copy), self.types.node(original)) {
                (Node::Forall(_, body), _) => pending.push((body, original)),
                (_, Node::Forall(_, body)) => pending.push((copy, body)),
                _ if originals[copy.index()].replace(original).is_some() => {}
                (Node::Apply(f, x), Node::Apply(g, y)) => pending.extend([(f, g), (x, y)]),
                _ => {}
            }
        }
        let variables =
            copies.nodes().iter().zip(originals).filter(|(node, _)| **node == Node::Variable);
        variables.filter_map(|(_, original)| original).collect()
    }

    fn spend(&mut self, steps: usize, span: Span) -> Fallible<()> {
        match self.steps_left.checked_sub(steps) {
            Some(left) => self.steps_left = left,
            None => return fail(SyntaxErrorKind::TooLarge, span),
        }
        Ok(())
    }
}

/// Refuses to bind a name such as `Prelude.map`.
#[inline(always)]
pub(super) fn unqualified(tree: &Tree<'_>, name: Named) -> Fallible<()> {
    #[cold]
    fn refuse(text: &str, span: Span) -> Fallible<()> {
        fail(SyntaxErrorKind::QualifiedBinder(text.to_owned()), span)
    }
    let text = tree.text(name);
    split_qualifier(text).0.map_or(Ok(()), |_| refuse(text, name.span))
}
