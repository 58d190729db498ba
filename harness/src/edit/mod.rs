//! Makes changed copies of programs.

mod copy;

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use typebench_analysis::names::use_counts;
use typebench_language::{
    Annotation, BinderId, BinderKind, Binding, Expression, ExpressionId, Program, Scheme, Span,
};

use copy::Copier;

/// A program of the same meaning, with every variable renamed and all bindings reordered.
///
/// Binders keep their ids, so results can be matched by id.
pub fn shuffle(program: &Program, seed: u64) -> Program {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut numbers: Vec<usize> = (0..program.binders().len()).collect();
    numbers.shuffle(&mut random);
    let mut copier = Copier::keeping_ids(program, |binder| format!("v{}", numbers[binder.index()]));
    copier.reorder = Some(random);
    copier.program(program.definitions()).unwrap_or_else(|| program.clone())
}

/// A copy of what `definitions` reach, with `replacement.1` in the place of `replacement.0`.
///
/// A subterm may be reached twice, and is then copied twice. `None` if a variable is out of scope.
pub(crate) fn rebuild(
    program: &Program,
    definitions: &[Binding],
    replacement: Option<(ExpressionId, ExpressionId)>,
) -> Option<Program> {
    let mut copier = Copier::new(program);
    copier.replacement = replacement;
    copier.program(definitions)
}

/// A copy without anything unreachable, whose variables are `f`, `g`, ... and `x`, `y`, ...
pub(crate) fn with_plain_names(program: &Program) -> Program {
    let mut copier = Copier::new(program);
    copier.plain_names = Some([0; 2]);
    copier.program(program.definitions()).unwrap_or_else(|| program.clone())
}

/// Adds a use of `bot :: a`.
pub(crate) fn bottom(program: &mut Program) -> ExpressionId {
    let binder = program.add_binder("bot", BinderKind::Prelude, Span::default());
    let annotation = Annotation::new(Scheme::anything(), Vec::new(), Span::default());
    program.binder_mut(binder).annotation = Some(program.add_annotation(annotation));
    program.add(Expression::Variable(binder), Span::default())
}

/// An expression that is not part of a pattern, and the local variables in scope there.
pub(crate) struct Position {
    pub expression: ExpressionId,
    pub scope: Vec<BinderId>,
}

/// Every position of the program, parents before their children.
pub(crate) fn positions(program: &Program) -> Vec<Position> {
    let at = |expression, scope: &[BinderId], more: &[BinderId]| Position {
        expression,
        scope: [scope, more].concat(),
    };
    let mut found: Vec<_> = program.definitions().iter().map(|it| at(it.body, &[], &[])).collect();
    let mut next = 0;
    while let Some(Position { expression, scope }) = found.get(next) {
        let (id, scope) = (*expression, scope.clone());
        next += 1;
        match program.expression(id) {
            Expression::Lambda(binder, body) => found.push(at(body, &scope, &[binder])),
            Expression::Case(scrutinee, alternatives) => {
                found.push(at(scrutinee, &scope, &[]));
                let alternatives = program.alternatives(alternatives).iter();
                found.extend(
                    alternatives.map(|it| at(it.body, &scope, program.pattern_binders(it))),
                );
            }
            Expression::Let(bindings, _) => {
                let binders: Vec<_> =
                    program.bindings(bindings).iter().map(|it| it.binder).collect();
                program.for_each_child(id, |child| found.push(at(child, &scope, &binders)));
            }
            _ => program.for_each_child(id, |child| found.push(at(child, &scope, &[]))),
        }
    }
    found
}

/// How many parameters the program has, and how many of them it uses.
pub(crate) fn parameter_use(program: &Program) -> (u32, u32) {
    let (counts, mut all, mut used) = (use_counts(program), 0, 0);
    program.for_each_expression(|id| {
        if let Expression::Lambda(binder, _) = program.expression(id) {
            all += 1;
            used += u32::from(counts[binder.index()] > 0);
        }
    });
    (all, used)
}
