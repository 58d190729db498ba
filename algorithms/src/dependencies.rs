//! Dependency analysis: splits the top level and each `let` into groups of mutual recursion.

use std::ops::Range;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::DfsPostOrder;
use rustc_hash::FxHashMap;
use typebench_language::{
    AnnotationId, BinderId, BinderKind, Binding, ConstructorId, Expression, ExpressionId, Program,
    Span, deep,
};

use crate::Options;

/// Bindings that are typed together. [`Problem::members`](crate::Problem::members) lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// Which rule types it.
    pub kind: GroupKind,
    /// Whether its types are generalised. Only `--monomorphic-let` prevents that.
    pub generalised: bool,
    /// The nodes of its code, if it stands at the top level.
    pub(crate) size: u32,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

/// The three cases of a binding group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupKind {
    /// No member mentions a member.
    Plain,
    /// Some member mentions a member.
    Recursive,
    /// One binding with a signature. Its uses need only the signature, so it is in no cycle.
    Signed(AnnotationId),
}

#[derive(Debug, Default)]
pub(crate) struct Analysis {
    pub groups: Vec<Group>,
    pub members: Vec<Binding>,
    /// For each member, its position among the bindings of its `let`.
    pub positions: Vec<u32>,
    pub top_level: Range<usize>,
    /// For each `let`, its run of `groups`.
    pub lets: Vec<(u32, u32)>,
    pub calls: Vec<(u32, u32)>,
    pub higher_rank: Option<Span>,
}

pub(crate) fn analyse(program: &Program, options: &Options) -> Analysis {
    let places = vec![NOWHERE; program.binders().len()];
    let (analysis, scopes) = Default::default();
    let mut analyser =
        Analyser { program, options, analysis, places, scopes, depth: 0, visited: 0 };
    let is_given = |&id: &BinderId| {
        matches!(program.binder(id).kind, BinderKind::Assumed | BinderKind::Declared)
    };
    program.binders().filter(is_given).for_each(|binder| analyser.note_rank(binder));
    if program.classes().is_some() {
        analyser.note_polymorphic_fields();
    }
    analyser.analysis.top_level = deep(|| analyser.bindings(program.definitions()));
    analyser.analysis.calls = std::mem::take(&mut analyser.scopes[0].edges);
    analyser.analysis
}

/// The depth of a binder's scope and its position there, while that scope's bindings are visited.
type Place = (u32, u32);
const NOWHERE: Place = (u32::MAX, 0);

/// The bindings of one `let`, while they are visited.
#[derive(Default)]
struct Scope {
    /// The nodes of each binding visited so far; the next one is being visited.
    sizes: Vec<u32>,
    edges: Vec<(u32, u32)>,
}

struct Analyser<'a> {
    program: &'a Program,
    options: &'a Options,
    analysis: Analysis,
    places: Vec<Place>,
    /// The first `depth` are open. The others are kept for their memory.
    scopes: Vec<Scope>,
    depth: usize,
    visited: u32,
}

impl Analyser<'_> {
    fn visit(&mut self, mut id: ExpressionId) {
        loop {
            self.visited += 1;
            id = match self.program.expression(id) {
                Expression::Variable(binder) => return self.mention(binder),
                Expression::Literal(_) | Expression::Constructor(_) => return,
                Expression::Apply(first, second) | Expression::Seq(first, second) => {
                    self.visit_child(first);
                    second
                }
                Expression::Lambda(binder, body) => {
                    self.note_rank(binder);
                    body
                }
                Expression::Annotated(body, annotation) => {
                    self.note_annotation(annotation, 1);
                    body
                }
                Expression::Case(..) => {
                    return self.program.for_each_child(id, |child| self.visit_child(child));
                }
                Expression::Let(bindings, body) => {
                    let groups = deep(|| self.bindings(self.program.bindings(bindings)));
                    let lets = &mut self.analysis.lets;
                    lets.resize(lets.len().max(bindings.index() + 1), (0, 0));
                    lets[bindings.index()] = (groups.start as u32, groups.end as u32);
                    body
                }
            }
        }
    }

    /// Visits a leaf without a call.
    #[inline(always)]
    fn visit_child(&mut self, id: ExpressionId) {
        match self.program.expression(id) {
            Expression::Variable(binder) => self.mention(binder),
            Expression::Literal(_) | Expression::Constructor(_) => {}
            _ => return deep(|| self.visit(id)),
        }
        self.visited += 1;
    }

    #[inline]
    fn mention(&mut self, binder: BinderId) {
        let (depth, position) = self.places[binder.index()];
        if let Some(scope) = self.scopes.get_mut(depth as usize) {
            scope.edges.push((scope.sizes.len() as u32, position));
        }
    }

    fn note_rank(&mut self, binder: BinderId) {
        if let Some(annotation) = self.options.signature(self.program, binder) {
            let is_parameter = self.program.binder(binder).kind == BinderKind::Lambda;
            self.note_annotation(annotation, if is_parameter { 0 } else { 1 });
        }
    }

    /// Only a program with classes can declare a constructor of higher rank.
    fn note_polymorphic_fields(&mut self) {
        let program = self.program;
        let is_polymorphic = |id: ConstructorId| program.constructor(id).scheme.is_higher_rank();
        if program.data_types().iter().flat_map(|it| &it.constructors).copied().any(is_polymorphic)
        {
            let uses_one = |&id: &ExpressionId| matches!(program.expression(id), Expression::Constructor(it) if is_polymorphic(it));
            let first = program.expressions().find(uses_one);
            self.analysis.higher_rank =
                self.analysis.higher_rank.or(first.map(|id| program.span(id)));
        }
    }

    fn note_annotation(&mut self, annotation: AnnotationId, highest_rank: usize) {
        let annotation = self.program.annotation(annotation);
        let scheme = &annotation.scheme;
        if scheme.is_higher_rank() || (highest_rank == 0 && scheme.variable_count() > 0) {
            self.analysis.higher_rank.get_or_insert(annotation.span);
        }
    }

    /// Visits the right-hand sides, and adds their groups to the analysis.
    fn bindings(&mut self, bindings: &[Binding]) -> Range<usize> {
        let depth = self.depth;
        self.depth += 1;
        self.scopes.resize_with(self.scopes.len().max(self.depth), Scope::default);
        self.scopes[depth].sizes.clear();
        self.scopes[depth].edges.clear();
        for (position, binding) in bindings.iter().enumerate() {
            self.places[binding.binder.index()] = (depth as u32, position as u32);
            self.note_rank(binding.binder);
        }
        for binding in bindings {
            let before = self.visited;
            self.visit(binding.body);
            self.scopes[depth].sizes.push(self.visited - before);
        }
        for binding in bindings {
            self.places[binding.binder.index()] = NOWHERE;
        }
        self.depth = depth;
        let first = self.analysis.groups.len();
        self.split(bindings);
        first..self.analysis.groups.len()
    }

    fn split(&mut self, bindings: &[Binding]) {
        let Analyser { program, options, analysis, .. } = self;
        let scope = &self.scopes[self.depth];
        let signature = |index: u32| options.signature(program, bindings[index as usize].binder);
        let edges = || scope.edges.iter().copied().filter(|&(_, to)| signature(to).is_none());
        let generalised = self.depth == 0 || !options.monomorphic_let;
        let mut add = |members: &[u32], is_recursive: bool| {
            let kind = match signature(members[0]) {
                Some(annotation) => GroupKind::Signed(annotation),
                None if is_recursive => GroupKind::Recursive,
                None => GroupKind::Plain,
            };
            let start = analysis.members.len() as u32;
            analysis.members.extend(members.iter().map(|&index| bindings[index as usize]));
            analysis.positions.extend_from_slice(members);
            let size = members.iter().map(|&index| scope.sizes[index as usize]).sum();
            let end = analysis.members.len() as u32;
            analysis.groups.push(Group { kind, generalised, size, start, end });
        };
        // Edges are ordered by their source.
        let calls = |index: u32| {
            let from_here = &scope.edges[scope.edges.partition_point(|&(from, _)| from < index)..];
            from_here.iter().take_while(move |&&(from, _)| from == index)
        };
        let calls_itself = |index: u32| calls(index).any(|&(_, to)| to == index);

        let all = 0..bindings.len() as u32;
        let has_inner_call = |members: &[u32]| {
            let is_member = |&(_, to): &(u32, u32)| members.binary_search(&to).is_ok();
            members.iter().any(|&from| calls(from).any(is_member))
        };
        if !options.dependency_analysis {
            // What lowering made up joins the group only if it is in a cycle with it.
            let is_written =
                |index: u32| !program.binder(bindings[index as usize].binder).generated;
            let group: Vec<_> = all.filter(|&i| signature(i).is_none() && is_written(i)).collect();
            let ring = group.iter().copied().zip(group.iter().copied().cycle().skip(1));
            let mut groups = components(bindings.len(), edges().chain(ring));
            groups.sort_by_key(|members| signature(members[0]).is_some());
            groups.iter().for_each(|members| add(members, has_inner_call(members)));
        } else if program.has_ties() {
            let ties = ties(program, bindings, |index| signature(index).is_none());
            for members in components(bindings.len(), edges().chain(ties)) {
                add(&members, has_inner_call(&members));
            }
        } else if edges().all(|(from, to)| to <= from) {
            all.for_each(|index| add(&[index], calls_itself(index)));
        } else {
            for members in components(bindings.len(), edges()) {
                add(&members, members.len() > 1 || calls_itself(members[0]));
            }
        }
    }
}

/// Edges in both directions between tied bindings, so that they fall into one component.
fn ties(
    program: &Program,
    bindings: &[Binding],
    is_unsigned: impl Fn(u32) -> bool,
) -> Vec<(u32, u32)> {
    let (mut firsts, mut edges) = (FxHashMap::default(), Vec::new());
    for (index, binding) in (0..).zip(bindings).filter(|&(index, _)| is_unsigned(index)) {
        if let Some(tie) = program.tie_of(binding.binder) {
            let first = *firsts.entry(tie).or_insert(index);
            edges.extend([(first, index), (index, first)]);
        }
    }
    edges
}

/// The strongly connected components: each after those it reaches, and otherwise in order.
fn components(count: usize, edges: impl Iterator<Item = (u32, u32)>) -> Vec<Vec<u32>> {
    let mut graph = DiGraph::<(), ()>::with_capacity(count, count);
    for _ in 0..count {
        graph.add_node(());
    }
    graph.extend_with_edges(edges);

    let mut finish_time = vec![0; count];
    let (mut search, mut time) = (DfsPostOrder::empty(&graph), 0);
    for start in graph.node_indices() {
        search.move_to(start);
        while let Some(vertex) = search.next(&graph) {
            time += 1;
            finish_time[vertex.index()] = time;
        }
    }
    // Unlike `tarjan_scc`, this does not recurse, so a long chain cannot overflow the stack.
    let mut components = kosaraju_scc(&graph);
    components.sort_by_cached_key(|members| members.iter().map(|v| finish_time[v.index()]).max());
    let in_source_order = |mut members: Vec<NodeIndex>| {
        members.sort_unstable();
        members.into_iter().map(|vertex| vertex.index() as u32).collect()
    };
    components.into_iter().map(in_source_order).collect()
}
