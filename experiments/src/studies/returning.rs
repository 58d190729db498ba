//! How much of the census is recursive at all, and how much of that may return.

use typebench_algorithms::{Algorithm, Problem, SemiUnify};
use typebench_harness::Class;
use typebench_harness::census::Family;
use typebench_language::{Expression, Program, Scheme, TypeView};

use crate::population::{Population, class};
use crate::section::Section;
use crate::statistics::{Share, grouped};

/// A program that has a Milner-Mycroft type.
struct Typable {
    class: Class,
    is_recursive: bool,
    may_return: bool,
}

/// Says what the shares of the `pure` programs of this size are made of, by a sample of `count`.
pub fn describe(size: usize, count: u64, section: &mut Section) {
    let total = |size| Family::Pure.total(size).unwrap_or(0);
    let all = Share::new((1..=size).map(without_f).sum(), (1..=size).map(total).sum());
    section.define("without f", all);
    section.define("counted without f", grouped(without_f(size)));

    let sample = typable(&Population::Drawn { family: Family::Pure, size, count });
    let is_rejected = |it: &Typable| it.class == Class::IterativeOnly;
    let rejected = sample.iter().filter(|it| is_rejected(it));
    let returning = sample.iter().filter(|it| it.is_recursive && it.may_return);
    let mut estimate = |words: &str, share: Share| {
        let (low, high) = share.interval();
        let whole = section.define(&format!("{words} among"), grouped(share.whole));
        let interval =
            section.define(&format!("{words} interval"), format!("{low:.1}% to {high:.1}%"));
        (whole, format!("{} ({interval})", section.define(words, share)))
    };
    let (rejected, diverging) = estimate("diverging", Share::of(rejected, |it| !it.may_return));
    let (returning, lost) = estimate("returning rejected", Share::of(returning, is_rejected));
    section.say(format!(
        "These shares do not measure useful functions. Of the `pure` programs of size {size}, {} \
         never mention `f`. And a function never returns if its type ends, after its arrows, in a \
         variable that occurs nowhere else in it. Of {} programs drawn at that size, {rejected} are \
         `iterative-only`, and {diverging} of those have such a type. Another type does not show \
         that a function returns, but of the {returning} recursive programs that have one, Milner \
         rejects {lost}.",
        Share::new(without_f(size), total(size)),
        grouped(count),
    ));
}

/// How many `pure` programs of this size never mention `f`.
fn without_f(size: usize) -> u64 {
    // By size, and then by the number of variables in scope, which a larger term needs fewer of.
    let mut counts = vec![Vec::new(), (0..size as u64).collect()];
    for nodes in 2..=size {
        let terms = |scope: usize| -> u64 {
            let applications = |left: usize| counts[left][scope] * counts[nodes - 1 - left][scope];
            counts[nodes - 1][scope + 1] + (1..nodes - 1).map(applications).sum::<u64>()
        };
        counts.push((0..=size - nodes).map(terms).collect());
    }
    counts[size].first().copied().unwrap_or(0)
}

fn typable(population: &Population) -> Vec<Typable> {
    population.measure(|problem: &Problem<'_>, _| {
        let outcome = SemiUnify.infer(problem);
        let may_return = may_return(outcome.types().next()?.1);
        Some(Typable {
            class: class(problem),
            is_recursive: mentions_f(problem.program()),
            may_return,
        })
    })
}

fn mentions_f(program: &Program) -> bool {
    let (f, mut is_mentioned) = (program.definitions().first().map(|it| it.binder), false);
    program.for_each_expression(|id| {
        is_mentioned |= Some(program.expression(id)) == f.map(Expression::Variable);
    });
    is_mentioned
}

/// Whether the result of a `pure` program's type occurs in a parameter. If it does not, the function
/// could be given any result type, which no value has.
fn may_return(scheme: &Scheme) -> bool {
    let (types, mut result, mut pending) = (scheme.types(), scheme.root(), Vec::new());
    while let Some((parameter, rest)) = types.as_arrow(result) {
        pending.push(parameter);
        result = rest;
    }
    let mut is_in_a_parameter = vec![false; types.nodes().len()];
    while let Some(id) = pending.pop() {
        if !std::mem::replace(&mut is_in_a_parameter[id.index()], true) {
            pending.extend(types.node(id).children().into_iter().flat_map(<[_; 2]>::from));
        }
    }
    is_in_a_parameter[result.index()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_recurrence_counts_the_programs_that_never_mention_f() {
        for size in 1..=9 {
            let listed = Family::Pure.programs(size).filter(|it| !mentions_f(it)).count();
            assert_eq!(without_f(size), listed as u64, "size {size}");
        }
    }

    /// The counts are from an independent implementation.
    #[test]
    fn of_the_recursive_programs_of_size_nine_few_may_return() {
        let counts = |largest| {
            let mut programs = typable(&Population::Family(Family::Pure, largest));
            programs.retain(|it| it.is_recursive && it.may_return);
            Share::of(&programs, |it| it.class == Class::IterativeOnly)
        };
        let (smaller, all) = (counts(8), counts(9));
        assert_eq!((all.whole - smaller.whole, all.part - smaller.part), (620, 99));
    }
}
