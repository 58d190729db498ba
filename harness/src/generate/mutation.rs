//! Small changes to curated programs, which are often near the border between the classes.

use std::sync::LazyLock;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use typebench_algorithms::{Options, Problem};
use typebench_language::{
    BinderKind, Binding, ConstructorId, Expression, ExpressionId, Literal, Program,
};

use super::workshop::NOWHERE;
use crate::corpus;
use crate::edit::{Position, positions, rebuild};

/// A mutant comes from one of this many programs that are nearest to the wanted size.
const NEAREST: usize = 40;

/// The closed curated programs of rank 1, with their sizes.
static ORIGINALS: LazyLock<Vec<(usize, Program)>> = LazyLock::new(|| {
    let cases = corpus::slides().into_iter().chain(corpus::curated());
    let plain = cases.filter(|case| case.expectation.options.is_empty());
    let is_usable = |program: &Program| {
        let is_rank_one = Problem::new(program, &Options::default()).higher_rank().is_none();
        is_rank_one && program.unknowns().is_empty() && !program.definitions().is_empty()
    };
    let programs = plain.filter_map(|case| case.program().ok()).filter(is_usable);
    programs.map(|program| (program.size(), program)).collect()
});

pub(super) fn program(size: usize, random: &mut ChaCha8Rng) -> Program {
    let mut originals: Vec<_> = ORIGINALS.iter().collect();
    originals.sort_by_key(|(other, _)| 1000 * size.max(*other) / size.min(*other));
    let (_, original) = originals[random.random_range(0..NEAREST.min(originals.len()))];
    (1..random.random_range(1..=3))
        .fold(mutate(original, random), |mutant, _| mutate(&mutant, random))
}

/// The program with one change.
pub(crate) fn mutate(program: &Program, random: &mut ChaCha8Rng) -> Program {
    let (positions, mut scratch) = (positions(program), program.clone());
    let is_signed = |binding: &&Binding| {
        program.binder(binding.binder).annotation.is_some()
            && !program.binder(binding.binder).generated
    };
    let signed: Vec<_> = program.definitions().iter().filter(is_signed).collect();
    if let Some(definition) = signed.choose(random).filter(|_| random.random_ratio(1, 3)) {
        scratch.binder_mut(definition.binder).annotation = None;
        return scratch;
    }
    // A change can take a variable out of its scope; then another one is tried.
    let mut attempts = (0..20).filter_map(|_| {
        let position = positions.choose(random)?;
        let new = replacement(&mut scratch, position, &positions, random)?;
        rebuild(&scratch, scratch.definitions(), Some((position.expression, new)))
    });
    attempts.next().unwrap_or_else(|| program.clone())
}

fn replacement(
    program: &mut Program,
    Position { expression: old, scope }: &Position,
    positions: &[Position],
    random: &mut ChaCha8Rng,
) -> Option<ExpressionId> {
    let definition = program.definitions().choose(random)?.binder;
    let local = scope.choose(random).copied().filter(|&it| program.name(it) != "_");
    let mut leaf = |expression| program.add(expression, NOWHERE);
    let definition = leaf(Expression::Variable(definition));
    let variable = local.map_or(definition, |local| leaf(Expression::Variable(local)));
    let [nil, cons, pair] = [ConstructorId::NIL, ConstructorId::CONS, ConstructorId::tuple(2)?]
        .map(|constructor| leaf(Expression::Constructor(constructor)));
    let (function, arguments) = match random.random_range(0..13) {
        0..3 => (variable, vec![]),
        3 => (
            program.add_literal(
                [Literal::Int(0), Literal::Char('c')].choose(random)?.clone(),
                NOWHERE,
            ),
            vec![],
        ),
        4 => (positions.choose(random)?.expression, vec![]),
        5 => {
            let mut operands = Vec::new();
            program.for_each_operand(*old, |operand| operands.push(operand));
            (*operands.choose(random)?, vec![])
        }
        6 | 7 => {
            let (function, mut arguments) = program.spine(*old);
            let first =
                random.random_range(0..arguments.len().checked_sub(1).filter(|&it| it > 0)?);
            arguments.swap(first, first + 1);
            (function, arguments)
        }
        8 if random.random() => (cons, vec![*old, nil]),
        8 => (pair, vec![*old, *old]),
        9 => (definition, vec![*old]),
        10 => (*old, vec![variable]),
        11 => {
            let parameter = program.add_binder("p", BinderKind::Lambda, NOWHERE);
            (program.add(Expression::Lambda(parameter, *old), NOWHERE), vec![])
        }
        _ => {
            let binder = program.add_binder("t", BinderKind::Let, NOWHERE);
            let body = program.add(Expression::Variable(binder), NOWHERE);
            (program.add_let(&[Binding { binder, body: *old }], body, NOWHERE), vec![])
        }
    };
    Some(program.add_application(function, &arguments, NOWHERE))
}
