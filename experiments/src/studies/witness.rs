//! Small programs that show a finding.

use typebench_algorithms::Problem;
use typebench_harness::sample::one_line;
use typebench_harness::shrink;
use typebench_language::Program;

use crate::population::{Population, sample_options};

/// How many of the smallest candidates are shrunk.
const TRIES: usize = 8;

/// A program that has some property: its size, and where to find it again.
pub type Candidate<'a> = (usize, &'a Population, u64);

/// The smallest program that shrinking the smallest `candidates` leads to, while `holds` holds.
pub fn smallest(
    mut candidates: Vec<Candidate<'_>>,
    holds: impl Fn(&Problem<'_>) -> bool,
) -> Option<Program> {
    candidates.sort_by_key(|&(size, ..)| size);
    let holds = |program: &Program| holds(&Problem::new(program, &sample_options()));
    let programs = candidates.iter().filter_map(|&(_, population, index)| population.get(index));
    let closed = programs.map(|it| it.0).filter(|it| it.unknowns().is_empty() && holds(it));
    let shrunk = closed.take(TRIES).map(|it| shrink(&it, holds));
    shrunk.min_by_key(|it| (it.size(), one_line(it).len()))
}

/// The program on one line, or a word for there being none.
pub fn text(program: Option<&Program>) -> String {
    program.map_or_else(|| "(none)".to_owned(), one_line)
}
