//! An evolutionary search for typable programs that take many rounds.

use std::cmp::Reverse;

use rand::RngExt;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use typebench_algorithms::{Algorithm, Iterative, Problem};
use typebench_language::{Program, print};

use super::{BATCH, Hunt};
use crate::edit::with_plain_names;
use crate::generate::{mutate, stream};
use crate::shrink::shrink;

const POPULATION: usize = 200;
/// One candidate in this many is new. The others are mutants of the population.
const NEWCOMERS: u64 = 5;

struct Member {
    rounds: u32,
    text: String,
    program: Program,
}

/// The slowest programs found, the slowest first.
pub(super) fn search(hunt: &Hunt, progress: impl Fn(u64)) -> Vec<Program> {
    let mut population: Vec<Member> = Vec::new();
    for start in (0..hunt.attempts).step_by(BATCH as usize) {
        let end = hunt.attempts.min(start.saturating_add(BATCH));
        let offspring = |index| {
            // The complement keeps these numbers apart from those of the generators.
            let random = &mut stream(!hunt.seed, index);
            if population.is_empty() || index % NEWCOMERS == 0 {
                return member(hunt, &hunt.candidate(index));
            }
            let parent = &population[random.random_range(0..population.len())].program;
            let more = random.random_range(0..3);
            member(hunt, &(0..more).fold(mutate(parent, random), |child, _| mutate(&child, random)))
        };
        // The newest come first among equals, so the population drifts instead of standing still.
        let mut next: Vec<_> = (start..end).into_par_iter().filter_map(offspring).collect();
        next.append(&mut population);
        population = best(next, POPULATION.max(hunt.count));
        progress(end - start);
    }
    let shrunk = population.par_iter().filter_map(|candidate| {
        member(
            hunt,
            &shrink(&candidate.program, |smaller| rounds(hunt, smaller) >= Some(candidate.rounds)),
        )
    });
    best(shrunk.collect(), hunt.count).iter().map(|it| with_plain_names(&it.program)).collect()
}

fn rounds(hunt: &Hunt, program: &Program) -> Option<u32> {
    let options = hunt.screening();
    let is_wanted = program.size() <= hunt.size && hunt.accepts(program, &options);
    let outcome = is_wanted.then(|| Iterative.infer(&Problem::new(program, &options)))?;
    outcome.verdict.is_decided().then_some(outcome.iterations)
}

fn member(hunt: &Hunt, program: &Program) -> Option<Member> {
    let rounds = rounds(hunt, program)?;
    Some(Member { rounds, text: print::canonical(program), program: program.clone() })
}

/// The `count` best distinct members: most rounds first, and then the smallest.
fn best(mut members: Vec<Member>, count: usize) -> Vec<Member> {
    members.sort_by_cached_key(|member| (Reverse(member.rounds), member.program.size()));
    let mut seen = FxHashSet::default();
    members.retain(|member| seen.insert(member.text.clone()));
    members.truncate(count);
    members
}
