//! Types the core for a forecast, and answers the sites at the end of each unit.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Forecast;
use super::graph::{Demand, Graph};
use crate::syntax::sml::lower::{Lowered, Question, Site};
use crate::{
    BinderId, Binding, Expression, ExpressionId, Name, Node, Program, Scheme, Span, TypeId,
    TypeView, deep,
};

/// The steps that a walk may take, and those for each node of the program on top.
const FUEL: (usize, usize) = (2_000_000, 128);

/// What a recursive name is assumed to be inside its own group.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Recursion {
    /// `∀a. a`
    Loose,
    /// One type.
    Tight,
}

#[derive(Clone, Copy)]
enum Assumption {
    Anything,
    Monotype(TypeId),
    Scheme(TypeId),
}

struct Walk<'a> {
    program: &'a Program,
    recursion: Recursion,
    graph: Graph<'a>,
    assumptions: Vec<Assumption>,
    sites: FxHashMap<ExpressionId, &'a Site>,
    /// The sites of the present unit, each with the type that it asks about.
    asked: Vec<(&'a Site, TypeId)>,
    /// The restricted expressions whose types had no variables.
    ground: FxHashSet<Span>,
}

/// Adds to `forecast` what it does not have yet.
pub(super) fn run(lowered: &Lowered, recursion: Recursion, forecast: &mut Forecast) {
    let (program, mut graph) = (&lowered.program, Graph::default());
    graph.fuel = FUEL.0 + FUEL.1 * program.expression_count();
    let assumptions = vec![Assumption::Anything; program.binders().len()];
    let sites = lowered.sites.iter().map(|site| (site.leaf, site)).collect();
    let (asked, ground) = Default::default();
    let mut walk = Walk { program, recursion, graph, assumptions, sites, asked, ground };
    let mut start = 0;
    for &end in &lowered.unit_ends {
        walk.bindings(&program.definitions()[start..end]);
        walk.answer(forecast);
        start = end;
    }
}

impl Walk<'_> {
    fn answer(&mut self, forecast: &mut Forecast) {
        let (graph, is_loose) = (&mut self.graph, self.recursion == Recursion::Loose);
        let is_exact = !is_loose && !graph.has_clash && graph.fuel > 0;
        let records: FxHashMap<_, _> = graph.met.drain(..).rev().collect();
        for (&Site { span, ref question, .. }, ty) in std::mem::take(&mut self.asked) {
            match question {
                Question::Record(_) => {
                    records
                        .get(&span)
                        .into_iter()
                        .for_each(|&it| _ = forecast.records.entry(span).or_insert(it));
                }
                Question::Operand => {
                    if is_exact && graph.head(ty).is_none() {
                        let int = graph.add(Node::Constant(Name::INT));
                        graph.unify(ty, int);
                    }
                    let is_certain = |&name: &Name| is_loose || (is_exact && name == Name::INT);
                    if let Some(name) = graph.head(ty).filter(is_certain) {
                        forecast.operands.entry(span).or_insert((name, graph.spine(ty).1.len()));
                    }
                }
                Question::Restricted => forecast.ground.extend(self.ground.take(&span)),
                Question::Escape(names) => {
                    let leaves = graph.leaves(ty);
                    let escaping = leaves
                        .iter()
                        .filter_map(|&leaf| graph.head(leaf))
                        .find(|name| names.contains(name));
                    forecast.escape = forecast.escape.or(escaping.map(|name| (span, name)));
                }
            }
        }
    }

    /// Lowering puts the members of a group side by side, and ties them.
    fn bindings(&mut self, bindings: &[Binding]) {
        let tie = |binding: &Binding| self.program.tie_of(binding.binder);
        let groups: Vec<_> =
            bindings.chunk_by(|one, next| tie(one).is_some() && tie(one) == tie(next)).collect();
        for group in groups {
            self.graph.level += 1;
            let types: Vec<_> = group.iter().map(|member| self.introduce(member.binder)).collect();
            for member in group.iter().filter(|_| self.recursion == Recursion::Loose) {
                self.assumptions[member.binder.index()] = Assumption::Anything;
            }
            for (member, &assumed) in group.iter().zip(&types) {
                self.check(member.body, assumed);
            }
            self.graph.level -= 1;
            for (member, ty) in group.iter().zip(types) {
                self.graph.generalise(ty);
                self.assumptions[member.binder.index()] = Assumption::Scheme(ty);
            }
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
                    (_, Assumption::Anything) => self.graph.add(Node::Variable),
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
                self.check(argument, parameter);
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

    /// An algorithm does not see how later uses narrow a restricted type, so this is asked at once.
    fn note_ground(&mut self, function: ExpressionId, result: TypeId) {
        if let Some(&&Site { span, question: Question::Restricted, .. }) = self.sites.get(&function)
            && self.recursion == Recursion::Loose
            && self.graph.leaves(result).iter().all(|&leaf| self.graph.head(leaf).is_some())
            && self.graph.fuel > 0
        {
            self.ground.insert(span);
        }
    }

    fn leaf(&mut self, id: ExpressionId, scheme: &Scheme) -> TypeId {
        let (ty, variables) = self.graph.import(scheme);
        let Some((&site, &last)) = self.sites.get(&id).zip(variables.last()) else { return ty };
        match &site.question {
            Question::Operand | Question::Restricted => self.graph.fix(last),
            Question::Escape(_) => {}
            Question::Record(labels) => {
                let fields = labels.iter().map(String::as_str).zip(variables).collect();
                self.graph.demand(last, Demand { span: site.span, fields });
            }
        }
        self.asked.push((site, last));
        ty
    }
}
