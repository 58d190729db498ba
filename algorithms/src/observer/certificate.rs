//! The evidence for a `typed` verdict.

use rustc_hash::FxHashMap;
use typebench_language::{
    BinderId, Binding, Canonicaliser, Expression, ExpressionId, Node, Program, TypeId, TypeView,
    Types,
};

/// The final type of each expression and binder, for an independent checker.
///
/// A `let`-bound name has its right-hand side's type, without quantifiers; with a signature, that
/// is the signature with rigid variables. Groups that were not typed have no entries.
///
/// Within a top-level group, equal types have one id. That holds of higher-rank types too, for a
/// quantifier's variable depends only on how deeply quantifiers nest in its body.
#[derive(Clone, Debug, Default)]
pub struct Certificate {
    types: Types,
    expressions: Vec<Option<TypeId>>,
    binders: Vec<Option<TypeId>>,
    unknowns: Vec<TypeId>,
    witnesses: FxHashMap<ExpressionId, Vec<TypeId>>,
    contexts: FxHashMap<BinderId, Vec<TypeId>>,
}

impl Certificate {
    /// The arena of all its types.
    pub fn types(&self) -> &Types {
        &self.types
    }

    /// The type of an expression or a pattern.
    pub fn expression(&self, id: ExpressionId) -> Option<TypeId> {
        *self.expressions.get(id.index())?
    }

    /// The type of a binder that the program binds.
    pub fn binder(&self, id: BinderId) -> Option<TypeId> {
        *self.binders.get(id.index())?
    }

    /// The solution for each of the program's unknowns.
    pub fn unknowns(&self) -> &[TypeId] {
        &self.unknowns
    }

    /// The types that the expression's rule passes through, in a program of higher rank.
    ///
    /// For a leaf or an annotated expression, the first is the instance of its scheme. Then, each
    /// time that subsumption meets a quantifier, comes the type without it: the expected one with
    /// rigid variables before the instance of the other, and parameters before results.
    pub fn witnesses(&self, id: ExpressionId) -> &[TypeId] {
        self.witnesses.get(&id).map_or(&[], Vec::as_slice)
    }

    /// The predicates that a `let`-bound name without a signature is generalised over.
    pub fn context(&self, id: BinderId) -> &[TypeId] {
        self.contexts.get(&id).map_or(&[], Vec::as_slice)
    }

    /// The same entries in the arena `types`, in which each old type has one of the `places`.
    pub(crate) fn refined(
        &self,
        types: Types,
        places: &[TypeId],
        contexts: FxHashMap<BinderId, Vec<TypeId>>,
    ) -> Certificate {
        let mut arena = Types::new();
        let appended = append(&mut arena, types.nodes());
        let place = |id: &TypeId| appended[places[id.index()].index()];
        let moved =
            |table: &[Option<TypeId>]| table.iter().map(|id| id.as_ref().map(place)).collect();
        let in_arena = |(binder, context): (BinderId, Vec<TypeId>)| {
            (binder, context.iter().map(|id| appended[id.index()]).collect())
        };
        Certificate {
            types: arena,
            expressions: moved(&self.expressions),
            binders: moved(&self.binders),
            unknowns: self.unknowns.iter().map(place).collect(),
            witnesses: self
                .witnesses
                .iter()
                .map(|(&e, ids)| (e, ids.iter().map(place).collect()))
                .collect(),
            contexts: contexts.into_iter().map(in_arena).collect(),
        }
    }
}

/// Collects types as the solver knows them, and copies them out once their group is solved.
#[derive(Debug, Default)]
pub(crate) struct CertificateBuilder {
    certificate: Option<Certificate>,
    expressions: Vec<Option<TypeId>>,
    binders: Vec<Option<TypeId>>,
    witnesses: FxHashMap<ExpressionId, Vec<TypeId>>,
}

fn set(table: &mut Vec<Option<TypeId>>, index: usize, id: TypeId) {
    table.resize(table.len().max(index + 1), None);
    table[index] = Some(id);
}

impl CertificateBuilder {
    pub fn certificate(&self) -> Option<&Certificate> {
        self.certificate.as_ref()
    }

    pub fn take_certificate(&mut self) -> Certificate {
        self.certificate.take().unwrap_or_default()
    }

    pub fn set_certificate(&mut self, certificate: Certificate) {
        self.certificate = Some(certificate);
    }

    /// A later round's entry replaces an earlier one's.
    pub fn expression(&mut self, expression: ExpressionId, id: TypeId) {
        set(&mut self.expressions, expression.index(), id);
    }

    pub fn binder(&mut self, binder: BinderId, id: TypeId) {
        set(&mut self.binders, binder.index(), id);
    }

    pub fn witnesses(&mut self, expression: ExpressionId, types: &[TypeId]) {
        self.witnesses.entry(expression).or_default().extend(types);
    }

    /// Copies out the types of everything in these top-level bindings.
    pub fn seal(
        &mut self,
        program: &Program,
        bindings: impl Iterator<Item = Binding>,
        unknowns: impl Iterator<Item = TypeId>,
        view: &impl TypeView,
    ) {
        let mut canonicaliser = Canonicaliser::default();
        let mut copy = |id: TypeId| canonicaliser.add(view, id);
        let (mut typed, mut witnessed) = (Vec::new(), Vec::new());

        let (mut binders, mut pending): (Vec<_>, Vec<_>) =
            bindings.map(|binding| (binding.binder, binding.body)).unzip();
        while let Some(expression) = pending.pop() {
            if let Some(&Some(id)) = self.expressions.get(expression.index()) {
                typed.push((expression, copy(id)));
            }
            let witnesses = self.witnesses.remove(&expression).into_iter().flatten();
            witnessed.extend(witnesses.map(|id| (expression, copy(id))));
            match program.expression(expression) {
                Expression::Lambda(binder, _) => binders.push(binder),
                Expression::Let(bindings, _) => {
                    binders.extend(program.bindings(bindings).iter().map(|it| it.binder));
                }
                Expression::Case(_, alternatives) => {
                    let alternatives = program.alternatives(alternatives).iter();
                    binders.extend(alternatives.flat_map(|it| program.pattern_binders(it)));
                }
                _ => {}
            }
            program.for_each_child(expression, |child| pending.push(child));
        }
        let with_type = |x: BinderId| Some((x, copy((*self.binders.get(x.index())?)?)));
        let binders: Vec<_> = binders.into_iter().filter_map(with_type).collect();
        let unknowns: Vec<_> = unknowns.map(copy).collect();

        let certificate = self.certificate.get_or_insert_default();
        let places = append(&mut certificate.types, canonicaliser.finish().nodes());
        for (expression, id) in typed {
            set(&mut certificate.expressions, expression.index(), places[id.index()]);
        }
        for (expression, id) in witnessed {
            certificate.witnesses.entry(expression).or_default().push(places[id.index()]);
        }
        for (binder, id) in binders {
            set(&mut certificate.binders, binder.index(), places[id.index()]);
        }
        certificate.unknowns = unknowns.into_iter().map(|id| places[id.index()]).collect();
    }
}

/// Appends canonical nodes, and gives the place of each. Quantifiers of one depth get one variable.
fn append(types: &mut Types, nodes: &[Node]) -> Vec<TypeId> {
    let (mut depths, mut bound) = (Vec::<usize>::new(), FxHashMap::default());
    for &node in nodes {
        depths.push(match node {
            Node::Forall(variable, body) => {
                bound.insert(variable.index(), depths[body.index()]);
                depths[body.index()] + 1
            }
            Node::Apply(function, argument) => {
                depths[function.index()].max(depths[argument.index()])
            }
            _ => 0,
        });
    }
    let deepest = depths.into_iter().max().unwrap_or(0);
    let variables: Vec<_> = (0..deepest).map(|_| types.variable()).collect();
    let (mut places, mut shared) = (Vec::<TypeId>::new(), FxHashMap::default());
    for (index, node) in nodes.iter().enumerate() {
        let node = node.map(|child| places[child.index()]);
        places.push(match bound.get(&index) {
            Some(&depth) => variables[depth],
            None if deepest == 0 || node.children().is_none() => types.add(node),
            None => *shared.entry(node).or_insert_with(|| types.add(node)),
        });
    }
    places
}
