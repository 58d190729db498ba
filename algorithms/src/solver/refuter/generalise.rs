//! Anti-unification: the most specific pattern of which several types are instances.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_language::{Node, TypeId, TypeView, Types, deep};

use typebench_checker::refutation::{Budget, Clause, Halt};

/// The types that stand at one place, one from each of the types that are compared.
pub(super) type Column = Vec<TypeId>;

/// Builds what columns have in common. Equal columns get equal types.
pub(super) struct Generaliser<'a> {
    /// The arena of each row.
    rows: Vec<&'a Types>,
    /// If it is given, an application in any other column becomes a variable.
    open: Option<FxHashSet<Column>>,
    types: Types,
    made: FxHashMap<Column, TypeId>,
    budget: &'a Budget,
}

impl<'a> Generaliser<'a> {
    pub fn new(rows: Vec<&'a Types>, budget: &'a Budget) -> Generaliser<'a> {
        Generaliser { rows, open: None, types: Types::new(), made: FxHashMap::default(), budget }
    }

    /// Keeps only the columns of `spine`, and those up to `depth` below them that are no `holes`.
    pub fn restrict(&mut self, spine: Vec<Column>, holes: &[Column], depth: usize) {
        let mut open: FxHashSet<_> = spine.iter().cloned().collect();
        let mut level = spine;
        for _ in 0..depth {
            let below = level.iter().filter_map(|column| self.parts(column)).flatten();
            level = below.filter(|it| !holes.contains(it) && open.insert(it.clone())).collect();
        }
        self.open = Some(open);
    }

    /// The clause of what these columns have in common. The first is its head.
    pub fn clause(mut self, head: Column, body: Vec<Column>) -> Result<Clause, Halt> {
        let head = self.common(head)?;
        let body: Vec<_> = body.into_iter().map(|it| self.common(it)).collect::<Result<_, _>>()?;
        Clause::new(&self.types, head, &body, self.budget)
    }

    fn common(&mut self, column: Column) -> Result<TypeId, Halt> {
        if let Some(&ty) = self.made.get(&column) {
            return Ok(ty);
        }
        self.budget.spend(column.len())?;
        let is_open = self.open.as_ref().is_none_or(|open| open.contains(&column));
        let node = match (self.parts(&column).filter(|_| is_open), self.rows[0].node(column[0])) {
            (Some([f, x]), _) => deep(|| Ok(Node::Apply(self.common(f)?, self.common(x)?)))?,
            (None, leaf @ Node::Constant(_)) if self.nodes(&column).all(|it| it == leaf) => leaf,
            (None, _) => Node::Variable,
        };
        let ty = self.types.add(node);
        self.made.insert(column, ty);
        Ok(ty)
    }

    fn nodes(&self, column: &Column) -> impl Iterator<Item = Node> {
        self.rows.iter().zip(column).map(|(types, &id)| types.node(id))
    }

    /// The functions and the arguments, if all are applications.
    fn parts(&self, column: &Column) -> Option<[Column; 2]> {
        let parts: (Column, Column) =
            self.nodes(column).map(Node::children).collect::<Option<_>>()?;
        Some(parts.into())
    }
}

/// The most specific clause that subsumes all of these, whose bodies have one length.
pub(super) fn common_clause(clauses: &[&Clause], budget: &Budget) -> Result<Clause, Halt> {
    let column = |position| clauses.iter().map(|clause| clause.body()[position]).collect();
    let body = (0..clauses[0].body().len()).map(column).collect();
    let generaliser = Generaliser::new(clauses.iter().map(|it| it.types()).collect(), budget);
    generaliser.clause(clauses.iter().map(|clause| clause.head()).collect(), body)
}

/// What the heads of two clauses have in common, as a clause without a body.
pub(super) fn common_head(one: &Clause, other: &Clause, budget: &Budget) -> Result<Clause, Halt> {
    Generaliser::new(vec![one.types(), other.types()], budget)
        .clause(vec![one.head(), other.head()], Vec::new())
}
