//! Types the core for a forecast.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Forecast;
use super::graph::Graph;
use crate::syntax::sml::lower::{Lowered, Question, Site};
use crate::{
    BinderId, Binding, Expression, ExpressionId, Node, Program, Scheme, Span, TypeId, TypeView,
    deep,
};

/// The steps that a walk may take, and those for each node of the program on top.
const FUEL: (usize, usize) = (2_000_000, 128);
/// The further steps for each node and each field of the widest record, and the most of those.
const FUEL_FOR_FIELDS: (usize, usize) = (4, 30_000_000);
/// Iterated recursion takes two rounds more than its group has members, up to this many.
const MOST_ROUNDS: usize = 8;

/// What a recursive name is assumed to be inside its own group.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Recursion {
    /// `∀a. a`
    Loose,
    /// `∀a. a`, and in each further round the scheme that the last one found.
    Iterated,
    /// One type.
    Tight,
}

#[derive(Clone, Copy)]
pub(super) enum Assumption {
    Anything,
    Monotype(TypeId),
    Scheme(TypeId),
}

pub(super) struct Walk<'a> {
    pub program: &'a Program,
    pub recursion: Recursion,
    pub graph: Graph<'a>,
    /// The fuel that it began with.
    pub limit: usize,
    pub assumptions: Vec<Assumption>,
    /// The names that were used while nothing was assumed of them.
    recursive: FxHashSet<BinderId>,
    sites: FxHashMap<ExpressionId, &'a Site>,
    /// The sites of the present unit, each with the type that it asks about.
    pub asked: Vec<(&'a Site, TypeId)>,
    /// The one operand of each operator, for all rounds.
    operands: FxHashMap<ExpressionId, TypeId>,
    /// The restricted expressions whose types had no variables.
    pub ground: FxHashSet<Span>,
    /// The start and the type of each `let` that declares a data type.
    pub blocks: Vec<(u32, TypeId)>,
}

/// Adds to `forecast` what it does not have yet.
pub(super) fn run(lowered: &Lowered, recursion: Recursion, forecast: &mut Forecast) {
    let (program, mut graph) = (&lowered.program, Graph::default());
    let size = program.expression_count();
    let for_fields = size.saturating_mul(FUEL_FOR_FIELDS.0 * lowered.most_fields);
    let limit =
        size.saturating_mul(FUEL.1).saturating_add(FUEL.0 + for_fields.min(FUEL_FOR_FIELDS.1));
    graph.fuel = limit;
    let mut walk = Walk {
        program,
        recursion,
        graph,
        limit,
        assumptions: vec![Assumption::Anything; program.binders().len()],
        recursive: FxHashSet::default(),
        sites: lowered.sites.iter().map(|site| (site.leaf, site)).collect(),
        asked: Vec::new(),
        operands: FxHashMap::default(),
        ground: FxHashSet::default(),
        blocks: Vec::new(),
    };
    let mut start = 0;
    for &end in &lowered.unit_ends {
        walk.bindings(&program.definitions()[start..end]);
        walk.answer(forecast);
        start = end;
    }
    forecast.tolerated_escape = forecast.tolerated_escape.or_else(|| walk.tolerated_escape());
}

impl Walk<'_> {
    /// Lowering puts the members of a group side by side, and ties them.
    fn bindings(&mut self, bindings: &[Binding]) {
        let program = self.program;
        let tie = |binding: &Binding| program.tie_of(binding.binder);
        for group in bindings.chunk_by(|one, next| tie(one).is_some() && tie(one) == tie(next)) {
            group.iter().for_each(|it| self.assumptions[it.binder.index()] = Assumption::Anything);
            self.round(group);
            if self.recursion == Recursion::Iterated
                && group.iter().any(|member| self.recursive.contains(&member.binder))
            {
                for _ in 1..MOST_ROUNDS.min(group.len() + 2) {
                    if self.graph.fuel > 0 {
                        self.round(group);
                    }
                }
            }
        }
    }

    fn round(&mut self, group: &[Binding]) {
        self.graph.level += 1;
        let assume = |member: &Binding| match self.recursion {
            Recursion::Tight => self.introduce(member.binder),
            _ => self.graph.add(Node::Variable),
        };
        let types: Vec<_> = group.iter().map(assume).collect();
        for (member, &assumed) in group.iter().zip(&types) {
            self.check(member.body, assumed);
        }
        self.graph.level -= 1;
        for (member, ty) in group.iter().zip(types) {
            self.graph.generalise(ty);
            self.assumptions[member.binder.index()] = Assumption::Scheme(ty);
        }
    }

    fn introduce(&mut self, binder: BinderId) -> TypeId {
        let ty = self.graph.add(Node::Variable);
        self.assumptions[binder.index()] = Assumption::Monotype(ty);
        ty
    }

    fn check(&mut self, id: ExpressionId, expected: TypeId) {
        let found = self.infer(id);
        self.graph.unify(expected, found);
    }

    fn infer(&mut self, id: ExpressionId) -> TypeId {
        let program = self.program;
        deep(|| match program.expression(id) {
            Expression::Variable(x) => {
                match (program.binder(x).annotation, self.assumptions[x.index()]) {
                    (Some(annotation), _) => self.leaf(id, &program.annotation(annotation).scheme),
                    (_, Assumption::Anything) => {
                        self.recursive.insert(x);
                        self.graph.add(Node::Variable)
                    }
                    (_, Assumption::Monotype(ty)) => ty,
                    (_, Assumption::Scheme(ty)) => {
                        self.graph.instantiate(ty, &mut FxHashMap::default())
                    }
                }
            }
            Expression::Literal(it) => self.leaf(id, program.literal(it).scheme()),
            Expression::Constructor(it) => self.leaf(id, &program.constructor(it).scheme),
            Expression::Apply(function, argument) => {
                let ty = self.infer(function);
                let (parameter, result) = self.graph.as_arrow(ty).unwrap_or_else(|| {
                    let parts = (self.graph.add(Node::Variable), self.graph.add(Node::Variable));
                    let arrow = self.graph.arrow(parts.0, parts.1);
                    self.graph.unify(ty, arrow);
                    parts
                });
                let found = self.infer(argument);
                self.blame_operator(function, parameter, found);
                self.graph.unify(parameter, found);
                self.note_ground(function, result);
                result
            }
            Expression::Lambda(x, body) => {
                let (parameter, result) = (self.introduce(x), self.infer(body));
                self.graph.arrow(parameter, result)
            }
            Expression::Seq(first, second) => {
                self.infer(first);
                self.infer(second)
            }
            Expression::Case(scrutinee, alternatives) => {
                let (matched, result) = (self.infer(scrutinee), self.graph.add(Node::Variable));
                for alternative in program.alternatives(alternatives) {
                    program
                        .pattern_binders(alternative)
                        .iter()
                        .for_each(|&x| _ = self.introduce(x));
                    self.check(alternative.pattern, matched);
                    self.check(alternative.body, result);
                }
                result
            }
            Expression::Let(bindings, body) => {
                self.bindings(program.bindings(bindings));
                self.infer(body)
            }
            Expression::Annotated(inner, annotation) => {
                let (ty, _) = self.graph.import(&program.annotation(annotation).scheme);
                self.check(inner, ty);
                ty
            }
        })
    }

    /// An operator whose own operands agree on a wrong type takes it, as in `"a" + "b"`.
    fn blame_operator(&mut self, function: ExpressionId, parameter: TypeId, found: TypeId) {
        let (graph, Some(&operand)) = (&mut self.graph, self.operands.get(&function)) else {
            return;
        };
        let is_binary = graph.head(parameter).is_some();
        let agree = match graph.spine(found).1[..] {
            _ if !is_binary => graph.head(found).is_some(),
            [left, right] => graph.head(left).is_some() && graph.head(left) == graph.head(right),
            _ => false,
        };
        if agree && graph.node(operand) == Node::Variable && graph.find(operand) == operand {
            graph.bounds_mut(operand).operands = None;
        }
    }

    /// An algorithm does not see how later uses narrow a restricted type, so this is asked at once.
    fn note_ground(&mut self, function: ExpressionId, result: TypeId) {
        if let Some(&&Site { span, question: Question::Restricted, .. }) = self.sites.get(&function)
            && self.recursion == Recursion::Loose
            && self.graph.variables(result).is_empty()
            && self.graph.fuel > 0
        {
            self.ground.insert(span);
        }
    }

    fn leaf(&mut self, id: ExpressionId, scheme: &Scheme) -> TypeId {
        let (ty, variables) = self.graph.import(scheme);
        let Some(&site) = self.sites.get(&id) else { return ty };
        // Without fuel a scheme has no variables.
        let last = variables.last().copied().unwrap_or(ty);
        match &site.question {
            Question::Operand => {
                self.graph.fix(last);
                if let Some(earlier) = self.operands.insert(id, last) {
                    self.graph.unify(last, earlier);
                }
            }
            Question::Restricted => self.graph.fix(last),
            Question::Escape => self.blocks.push((site.span.start, last)),
            Question::Record(labels) => {
                let bounds = self.graph.bounds_mut(last);
                bounds.fields.extend(labels.iter().map(String::as_str).zip(variables));
                bounds.sites.insert(site.span);
            }
        }
        self.asked.push((site, last));
        ty
    }
}
