//! What a walk has learnt of the sites, at the end of each unit and of the program.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Forecast;
use super::graph::Graph;
use super::walk::{Assumption, Recursion, Walk};
use crate::program::LatestDataType;
use crate::syntax::sml::lower::{Question, Site};
use crate::{BinderId, BinderKind, Name, Node, Span, TypeId, TypeView};

impl Walk<'_> {
    /// Answers the sites of the unit that ends here.
    pub fn answer(&mut self, forecast: &mut Forecast) {
        let asked = std::mem::take(&mut self.asked);
        self.answer_operands(&asked, forecast);
        self.answer_records(&asked, forecast);
        forecast.ground.extend(std::mem::take(&mut self.ground));
    }

    fn answer_operands(&mut self, asked: &[(&Site, TypeId)], forecast: &mut Forecast) {
        let (graph, is_tight) = (&mut self.graph, self.recursion == Recursion::Tight);
        let is_exact = is_tight && !graph.has_clash && graph.fuel > 0;
        for variable in graph.refusals.clone() {
            if graph.bounds(variable).is_some_and(|bounds| bounds.operands.is_some()) {
                forecast.has_wrong_operand = true;
                if self.recursion == Recursion::Iterated {
                    default(graph, variable);
                }
            }
        }
        for &(site, ty) in asked.iter().filter(|it| matches!(it.0.question, Question::Operand)) {
            if is_exact {
                default(graph, ty);
            }
            let is_certain = |&name: &Name| !is_tight || (is_exact && name == Name::INT);
            let ty = graph.find(ty);
            if let Some(name) = graph.head(ty).filter(is_certain) {
                forecast.operands.entry(site.span).or_insert((name, graph.spine(ty).1.len()));
            }
        }
    }

    fn answer_records(&mut self, asked: &[(&Site, TypeId)], forecast: &mut Forecast) {
        let graph = &mut self.graph;
        let met: FxHashMap<_, _> = graph.met.drain(..).rev().collect();
        let (mut stand_ins, mut seen) = (FxHashMap::default(), FxHashSet::default());
        let mut wrong = std::mem::take(&mut graph.refusals);
        // A clash under tight recursion need not be an error in every system.
        wrong.extend(graph.clashes.drain(..).filter(|_| self.recursion == Recursion::Loose));
        let variables: Vec<_> = wrong.into_iter().flat_map(|ty| graph.variables(ty)).collect();
        for variable in variables {
            if let Some(bounds) = graph.bounds(variable).filter(|it| !it.sites.is_empty())
                && seen.insert(variable)
            {
                let name =
                    bounds.stand_in(bounds.sites.iter().filter_map(|it| met.get(it).copied()));
                stand_ins.extend(bounds.sites.iter().map(|&site| (site, name)));
            }
        }
        for (site, _) in asked.iter().filter(|it| matches!(it.0.question, Question::Record(_))) {
            if let Some(&name) = met.get(&site.span) {
                forecast.records.entry(site.span).or_insert(name);
            } else if let Some(&name) = stand_ins.get(&site.span) {
                forecast.stand_ins.insert(site.span, name);
            } else if graph.fuel == 0 && self.recursion != Recursion::Iterated {
                forecast.unfinished.insert(site.span, self.limit);
            }
        }
    }

    /// The declaration of a data type that is in the type of its `let` or of an older parameter,
    /// unless an algorithm will report that or another error.
    pub fn tolerated_escape(&mut self) -> Option<Span> {
        let (program, assumptions) = (self.program, &self.assumptions);
        let type_of = |binder: BinderId| match assumptions[binder.index()] {
            Assumption::Monotype(ty) | Assumption::Scheme(ty) => Some(ty),
            Assumption::Anything => None,
        };
        if self.blocks.is_empty()
            || self.graph.has_clash
            || !program.escapes(&mut self.graph, |_, binder| type_of(binder)).is_empty()
        {
            return None;
        }
        let parameters = program.binders().filter_map(|id| {
            let binder = program.binder(id);
            let is_parameter = matches!(binder.kind, BinderKind::Lambda | BinderKind::Pattern);
            Some((binder.span.start, type_of(id).filter(|_| is_parameter)?))
        });
        let mut search = LatestDataType::new(program);
        let mut places = self.blocks.iter().copied().chain(parameters);
        places.find_map(|(start, ty)| search.after(start, &self.graph, ty)).map(|found| found.0)
    }
}

/// Makes an operand `int` if nothing has decided it.
fn default(graph: &mut Graph<'_>, operand: TypeId) {
    let operand = graph.find(operand);
    if graph.head(operand).is_none() {
        let int = graph.add(Node::Constant(Name::INT));
        graph.unify(operand, int);
    }
}
