//! Where each expression of a program stands, and where each name is used.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::Problem;
use typebench_language::{BinderId, Binding, Expression, ExpressionId, Program};

/// What holds an expression.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Parent {
    Expression(ExpressionId),
    /// It is the right-hand side of this name.
    Binding(BinderId),
}

/// The surroundings of an expression.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub parent: Parent,
    /// The bindings and polymorphic annotations around it, each of which may quantify variables.
    pub depth: u32,
    /// The outermost small binding around it.
    pub small_binding: Option<BinderId>,
    /// The top-level name to which it belongs.
    pub definition: BinderId,
}

/// An index of a program with all its signatures.
pub(super) struct Sites<'a> {
    pub program: &'a Program,
    sites: Vec<Option<Site>>,
    sizes: Vec<u64>,
    bodies: FxHashMap<BinderId, ExpressionId>,
    /// For each name, the expressions that mention it. A lambda or a pattern that binds it is first.
    occurrences: Vec<Vec<ExpressionId>>,
    /// For each top-level name, the position of its group.
    order: FxHashMap<BinderId, usize>,
    /// The names whose signatures lowering has copied to another place.
    pub copied: FxHashSet<BinderId>,
}

impl<'a> Sites<'a> {
    /// A binding is small if it has at most `small` nodes.
    pub fn new(problem: &Problem<'a>, small: u64) -> Sites<'a> {
        let program = problem.program();
        let mut sizes = Vec::<u64>::with_capacity(program.expression_count());
        for id in program.expressions() {
            let mut size = 1u64;
            program.for_each_child(id, |child| size = size.saturating_add(sizes[child.index()]));
            sizes.push(size);
        }
        let of_binding = |&Binding { binder, body }: &Binding, around: Option<Site>| {
            let own = (sizes[body.index()] <= small).then_some(binder);
            let site = Site {
                parent: Parent::Binding(binder),
                depth: around.map_or(0, |it| it.depth) + 1,
                small_binding: around.and_then(|it| it.small_binding).or(own),
                definition: around.map_or(binder, |it| it.definition),
            };
            (body, site)
        };
        let (mut sites, mut bodies) = (vec![None; sizes.len()], FxHashMap::default());
        let mut occurrences = vec![Vec::new(); program.binders().len()];
        let mut pending: Vec<_> =
            program.definitions().iter().rev().map(|it| of_binding(it, None)).collect();
        while let Some((id, site)) = pending.pop() {
            sites[id.index()] = Some(site);
            if let Parent::Binding(binder) = site.parent {
                bodies.insert(binder, id);
            }
            let (first, mut inner) =
                (pending.len(), Site { parent: Parent::Expression(id), ..site });
            match program.expression(id) {
                Expression::Variable(name) | Expression::Lambda(name, _) => {
                    occurrences[name.index()].push(id);
                }
                Expression::Annotated(_, it) => {
                    inner.depth += u32::from(program.annotation(it).scheme.variable_count() > 0);
                }
                _ => {}
            }
            if let Expression::Let(bindings, body) = program.expression(id) {
                pending
                    .extend(program.bindings(bindings).iter().map(|it| of_binding(it, Some(site))));
                pending.push((body, inner));
            } else {
                program.for_each_child(id, |child| pending.push((child, inner)));
            }
            pending[first..].reverse();
        }
        let groups = problem.groups().iter().enumerate();
        let order = groups
            .flat_map(|(at, group)| problem.members(group).iter().map(move |it| (it.binder, at)))
            .collect();
        let original = |it| program.annotation(program.binder(it).annotation?).copied_from;
        let copied = program.binders().filter_map(original).collect();
        Sites { program, sites, sizes, bodies, occurrences, order, copied }
    }

    /// # Panics
    /// If no definition reaches the expression.
    pub fn site(&self, id: ExpressionId) -> Site {
        self.sites[id.index()].expect("only the expressions of definitions are asked for")
    }

    /// The nodes of an expression, with its patterns.
    pub fn size(&self, id: ExpressionId) -> u64 {
        self.sizes[id.index()]
    }

    /// The right-hand side of a `let`-bound or top-level name.
    pub fn body(&self, name: BinderId) -> Option<ExpressionId> {
        self.bodies.get(&name).copied()
    }

    pub fn occurrences(&self, name: BinderId) -> &[ExpressionId] {
        &self.occurrences[name.index()]
    }

    /// The depth at which the name is bound.
    pub fn depth(&self, name: BinderId) -> u32 {
        match self.body(name) {
            Some(body) => self.site(body).depth - 1,
            None => self.occurrences(name).first().map_or(0, |&it| self.site(it).depth),
        }
    }

    /// The position of a top-level name's group in the order of typing.
    pub fn order(&self, name: BinderId) -> Option<usize> {
        self.order.get(&name).copied()
    }

    /// The position of the module in which the name is bound.
    pub fn module(&self, name: BinderId) -> usize {
        self.program.classes().map_or(0, |it| it.module_at(self.program.binder(name).span))
    }
}
