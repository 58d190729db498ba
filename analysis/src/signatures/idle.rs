//! Finds the parameters of a recursive group that are never looked at.

use rustc_hash::FxHashMap;
use typebench_language::{BinderId, Binding, Expression, ExpressionId, Program};

/// Each member and position whose parameter is used at most in arguments for such parameters.
pub(super) fn idle_parameters(program: &Program, members: &[Binding]) -> Vec<(BinderId, usize)> {
    let (mut parameters, mut pending) = (FxHashMap::default(), Vec::new());
    for &Binding { binder, mut body } in members {
        let own: &mut Vec<_> = parameters.entry(binder).or_default();
        while let Expression::Lambda(parameter, inner) = program.expression(body) {
            own.push(parameter);
            body = inner;
        }
        pending.push(body);
    }
    // For each parameter that is idle so far, the arguments that it is given.
    let mut waiting: FxHashMap<_, Vec<ExpressionId>> =
        parameters.values().flatten().map(|&parameter| (parameter, Vec::new())).collect();
    while let Some(id) = pending.pop() {
        let (head, arguments) = program.spine(id);
        let mut taking = [].iter();
        match program.expression(head) {
            Expression::Variable(name) => {
                pending.extend(waiting.remove(&name).into_iter().flatten());
                taking = parameters.get(&name).map_or(taking, |own| own.iter());
            }
            _ => program.for_each_operand(head, |child| pending.push(child)),
        }
        for argument in arguments {
            taking.next().and_then(|it| waiting.get_mut(it)).unwrap_or(&mut pending).push(argument);
        }
    }
    let of_member = |&Binding { binder, .. }: &Binding| {
        let idle = parameters[&binder].iter().enumerate().filter(|it| waiting.contains_key(it.1));
        idle.map(move |(position, _)| (binder, position))
    };
    members.iter().flat_map(of_member).collect()
}
