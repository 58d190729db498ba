//! Chooses a printed name for each binder, so that every use still refers to its own.

use rustc_hash::{FxHashMap, FxHashSet};

use super::lexemes::{continues_name, is_operator, is_variable};
use crate::{BinderId, BinderKind, ConstructorId, Expression, ExpressionId, Program, deep};

/// The printed names of the binders of some expressions.
pub(super) struct Names<'a> {
    program: &'a Program,
    changed: FxHashMap<BinderId, String>,
    /// The assumed variables that occur, in the order of their first use.
    pub assumed: Vec<BinderId>,
    /// Whether a top-level definition hides `seq`.
    pub hides_seq: bool,
    /// Whether the names are numbers that depend on the program's shape alone.
    pub is_canonical: bool,
}

impl<'a> Names<'a> {
    pub fn of_program(program: &'a Program) -> Names<'a> {
        Names::choose(program, &Binders::of_program(program), is_unlinked)
    }

    pub fn of_expression(program: &'a Program, id: ExpressionId) -> Names<'a> {
        Names::choose(program, &Binders::of_expression(program, id), is_unlinked)
    }

    pub fn qualified(program: &'a Program, id: ExpressionId) -> Names<'a> {
        let mut binders = Binders::of_expression(program, id);
        let defined = program.definitions().iter().map(|definition| definition.binder);
        let unused = defined.filter(|binder| !binders.used.contains(binder));
        let hiding: FxHashSet<_> = unused
            .filter(|&binder| !is_prelude(program, binder))
            .map(|binder| program.name(binder))
            .collect();
        let mut names = Names::choose(program, &binders, is_prelude);
        binders
            .outermost
            .retain(|&it| is_prelude(program, it) && hiding.contains(program.name(it)));
        names.changed.extend(binders.outermost.iter().map(|&it| (it, qualify(program, it))));
        names.hides_seq |= hiding.contains("seq");
        names
    }

    pub fn canonical(program: &'a Program) -> Names<'a> {
        let binders = Binders::of_program(program);
        let name = |(index, binder): (usize, BinderId)| match program.binder(binder).kind {
            BinderKind::Prelude => (binder, qualify(program, binder)),
            _ => (binder, format!("v{index}")),
        };
        // Two binders may stand for one prelude name, so those must not shift the numbers.
        let (prelude, own): (Vec<_>, Vec<_>) =
            binders.all().partition(|&binder| program.binder(binder).kind == BinderKind::Prelude);
        let changed = own.into_iter().chain(prelude).enumerate().map(name).collect();
        let assumed = binders.assumed(program);
        Names { program, changed, assumed, hides_seq: false, is_canonical: true }
    }

    pub fn of(&self, binder: BinderId) -> &str {
        self.changed.get(&binder).map_or_else(|| self.program.name(binder), String::as_str)
    }

    fn choose(
        program: &'a Program,
        binders: &Binders,
        is_imported: fn(&Program, BinderId) -> bool,
    ) -> Names<'a> {
        let (prelude, outermost): (Vec<_>, Vec<_>) =
            (binders.outermost.iter()).partition(|&&binder| is_imported(program, binder));
        let (visible, renamed) = Default::default();
        let mut scopes = Scopes { program, used: &binders.used, visible, renamed };
        scopes.enter(&outermost);
        binders.roots.iter().for_each(|&root| scopes.visit(root));

        let is_hidden = |name: &str| scopes.visible.get(name).is_some_and(|all| !all.is_empty());
        let mut changed = FxHashMap::default();
        for binder in prelude.into_iter().filter(|&binder| is_hidden(program.name(binder))) {
            changed.insert(binder, qualify(program, binder));
        }
        if !scopes.renamed.is_empty() {
            let taken = binders.all().map(|binder| program.name(binder).to_owned()).collect();
            let mut supply = Supply { taken, last_suffix: FxHashMap::default() };
            for binder in binders.all().filter(|binder| scopes.renamed.contains(binder)) {
                changed.insert(binder, supply.like(program.name(binder)));
            }
        }
        let (assumed, hides_seq) = (binders.assumed(program), is_hidden("seq"));
        Names { program, changed, assumed, hides_seq, is_canonical: false }
    }
}

fn is_unlinked(program: &Program, binder: BinderId) -> bool {
    program.binder(binder).kind == BinderKind::Prelude
}

/// Whether the name is the prelude's. If its definition is linked, that has no place in the text.
fn is_prelude(program: &Program, id: BinderId) -> bool {
    let binder = program.binder(id);
    let is_linked = binder.kind == BinderKind::Definition && binder.generated;
    is_unlinked(program, id) || is_linked && binder.annotation.is_some() && binder.span.is_empty()
}

fn qualify(program: &Program, binder: BinderId) -> String {
    format!("Prelude.{}", program.name(binder))
}

/// The binders of some expressions, in an order that depends on their shape alone.
struct Binders {
    roots: Vec<ExpressionId>,
    /// The top-level and the free ones.
    outermost: Vec<BinderId>,
    local: Vec<BinderId>,
    used: FxHashSet<BinderId>,
}

impl Binders {
    fn of_program(program: &Program) -> Binders {
        let (defined, roots) = program.definitions().iter().map(|it| (it.binder, it.body)).unzip();
        Binders::new(program, defined, roots)
    }

    fn of_expression(program: &Program, id: ExpressionId) -> Binders {
        let mut binders = Binders::new(program, Vec::new(), vec![id]);
        // The expression may be a pattern, whose wildcards look like uses of free variables.
        binders.outermost.retain(|&binder| program.name(binder) != "_");
        binders
    }

    fn new(program: &Program, mut outermost: Vec<BinderId>, roots: Vec<ExpressionId>) -> Binders {
        let (mut local, mut uses, mut used) = (Vec::new(), Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = roots.iter().rev().copied().collect();
        while let Some(id) = pending.pop() {
            let first_child = pending.len();
            match program.expression(id) {
                Expression::Variable(binder) => uses.extend(used.insert(binder).then_some(binder)),
                Expression::Lambda(binder, body) => {
                    local.push(binder);
                    pending.push(body);
                }
                Expression::Case(scrutinee, alternatives) => {
                    pending.push(scrutinee);
                    for alternative in program.alternatives(alternatives) {
                        local.extend(program.pattern_binders(alternative));
                        used.extend(as_names(program, alternative.pattern));
                        pending.push(alternative.body);
                    }
                }
                Expression::Let(bindings, _) => {
                    local.extend(program.bindings(bindings).iter().map(|binding| binding.binder));
                    program.for_each_child(id, |child| pending.push(child));
                }
                _ => program.for_each_child(id, |child| pending.push(child)),
            }
            pending[first_child..].reverse();
        }
        let bound: FxHashSet<_> = outermost.iter().chain(&local).copied().collect();
        outermost.extend(uses.into_iter().filter(|binder| !bound.contains(binder)));
        Binders { roots, outermost, local, used }
    }

    fn all(&self) -> impl Iterator<Item = BinderId> {
        self.outermost.iter().chain(&self.local).copied()
    }

    fn assumed(&self, program: &Program) -> Vec<BinderId> {
        self.all().filter(|&binder| program.binder(binder).kind == BinderKind::Assumed).collect()
    }
}

/// The `x` of each `x@p` in the pattern. These cannot be wildcards.
fn as_names(program: &Program, pattern: ExpressionId) -> Vec<BinderId> {
    let (mut names, mut pending) = (Vec::new(), vec![pattern]);
    while let Some(id) = pending.pop() {
        let Expression::Apply(function, argument) = program.expression(id) else { continue };
        match (program.expression(function), program.expression(argument)) {
            (Expression::Constructor(ConstructorId::AS), Expression::Variable(x)) => names.push(x),
            _ => pending.extend([function, argument]),
        }
    }
    names
}

/// Finds the binders that cannot keep their names.
struct Scopes<'a, 'b> {
    program: &'a Program,
    used: &'b FxHashSet<BinderId>,
    /// For each name, the binders in scope that still have it, the innermost last.
    visible: FxHashMap<&'a str, Vec<BinderId>>,
    renamed: FxHashSet<BinderId>,
}

impl Scopes<'_, '_> {
    /// Brings binders into scope that are printed side by side, and so must differ.
    fn enter(&mut self, group: &[BinderId]) {
        let mut seen = FxHashSet::default();
        for &binder in group {
            let (name, kind) = (self.program.name(binder), self.program.binder(binder).kind);
            let is_wildcard = name == "_"
                && matches!(kind, BinderKind::Lambda | BinderKind::Pattern)
                && !self.used.contains(&binder);
            let is_legal = is_variable(name) && !(kind == BinderKind::Pattern && is_operator(name));
            if is_legal && (group.len() == 1 || seen.insert(name)) {
                self.visible.entry(name).or_default().push(binder);
            } else if !is_wildcard {
                self.renamed.insert(binder);
            }
        }
    }

    fn within(&mut self, group: &[BinderId], bodies: impl IntoIterator<Item = ExpressionId>) {
        self.enter(group);
        bodies.into_iter().for_each(|body| self.visit(body));
        for &binder in group {
            if let Some(visible) = self.visible.get_mut(self.program.name(binder)) {
                visible.pop_if(|innermost| *innermost == binder);
            }
        }
    }

    /// Renames the local binders that would capture a use of `name`, up to the one that it means.
    fn refer(&mut self, name: &str, meant: Option<BinderId>) {
        let Some(visible) = self.visible.get_mut(name) else { return };
        let captures = |binder: &mut BinderId| {
            let kind = self.program.binder(*binder).kind;
            Some(*binder) != meant && !matches!(kind, BinderKind::Definition | BinderKind::Assumed)
        };
        while let Some(binder) = visible.pop_if(captures) {
            self.renamed.insert(binder);
        }
    }

    fn visit(&mut self, id: ExpressionId) {
        let program = self.program;
        deep(|| match program.expression(id) {
            Expression::Variable(binder) if self.renamed.contains(&binder) => {}
            Expression::Variable(binder) => self.refer(program.name(binder), Some(binder)),
            Expression::Lambda(..) => {
                let (parameters, body) = parameters(program, id);
                self.within(&parameters, [body]);
            }
            Expression::Case(scrutinee, alternatives) => {
                self.visit(scrutinee);
                for alternative in program.alternatives(alternatives) {
                    self.within(program.pattern_binders(alternative), [alternative.body]);
                }
            }
            Expression::Let(bindings, body) => {
                let bindings = program.bindings(bindings);
                let group: Vec<_> = bindings.iter().map(|binding| binding.binder).collect();
                self.within(&group, bindings.iter().map(|binding| binding.body).chain([body]));
            }
            other => {
                if let Expression::Seq(..) = other {
                    self.refer("seq", None);
                }
                program.for_each_child(id, |child| self.visit(child));
            }
        });
    }
}

/// The binders of the lambdas that the expression starts with, and what is left of it.
pub(super) fn parameters(program: &Program, id: ExpressionId) -> (Vec<BinderId>, ExpressionId) {
    let (mut parameters, mut body) = (Vec::new(), id);
    while let Expression::Lambda(parameter, rest) = program.expression(body) {
        parameters.push(parameter);
        body = rest;
    }
    (parameters, body)
}

/// Makes names that no other binder has.
struct Supply {
    taken: FxHashSet<String>,
    last_suffix: FxHashMap<String, usize>,
}

impl Supply {
    fn like(&mut self, name: &str) -> String {
        let word: String = name.to_lowercase().chars().filter(|&it| continues_name(it)).collect();
        let word = word.trim_end_matches(|last: char| last.is_ascii_digit());
        let stem = if is_variable(word) { word } else { "v" };
        let suffix = self.last_suffix.entry(stem.to_owned()).or_default();
        loop {
            *suffix += 1;
            let candidate = format!("{stem}{suffix}");
            if self.taken.insert(candidate.clone()) {
                return candidate;
            }
        }
    }
}
