//! The hunt for programs to teach with. It keeps its finds unlike each other, and does not shrink
//! them, for the smallest program with a property has lost the job that it did.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{Algorithm, Iterative, Problem};
use typebench_language::{Program, print};

use super::{BATCH, Hunt, Want};
use crate::generate::lessons::Lesson;
use crate::generate::stream;

/// A topic or a subject comes up once more only after this many further candidates.
const PATIENCE: u64 = 512;
/// Two finds differ in at least this many words and symbols, whatever their variables are called.
const LEAST_DIFFERENCE: usize = 4;

/// Gives `found` each program, and returns the number of candidates tried.
pub(super) fn search<E>(
    hunt: &Hunt,
    mut found: impl FnMut(&Program) -> Result<(), E>,
    progress: impl Fn(u64),
) -> Result<u64, E> {
    if hunt.want == Want::Slow {
        return slowest(hunt, progress).iter().try_for_each(found).map(|()| hunt.attempts);
    }
    let (mut finds, mut tried) = (Finds::default(), FxHashSet::default());
    let (mut topics, mut subjects) = (FxHashMap::default(), FxHashMap::default());
    for (index, lesson) in (0..).zip(lessons(hunt, progress)) {
        let topic: &mut u64 = topics.entry(lesson.topic).or_default();
        let subject: &mut u64 = subjects.entry(lesson.subject.clone()).or_default();
        if index < PATIENCE * (*topic).max(*subject) || !tried.insert(lesson.text.clone()) {
            continue;
        }
        let program = lesson.program();
        if program.size() <= 2 * hunt.size && finds.admit(hunt, &program) {
            found(&program)?;
            (*topic, *subject) = (*topic + 1, *subject + 1);
            if finds.0.len() >= hunt.count {
                return Ok(index + 1);
            }
        }
    }
    Ok(hunt.attempts)
}

fn lessons(hunt: &Hunt, progress: impl Fn(u64)) -> impl Iterator<Item = Lesson> {
    (0..hunt.attempts).map(move |index| {
        if (index + 1).is_multiple_of(BATCH) {
            progress(BATCH);
        }
        Lesson::new(&mut stream(hunt.seed, index))
    })
}

/// The finds with the most rounds, and among those the smallest.
fn slowest(hunt: &Hunt, progress: impl Fn(u64)) -> Vec<Program> {
    let (mut finds, mut tried) = (Finds::default(), FxHashSet::default());
    let distinct = lessons(hunt, progress).filter(|lesson| tried.insert(lesson.text.clone()));
    let mut programs: Vec<_> = distinct.map(|lesson| lesson.program()).collect();
    programs.retain(|program| program.size() <= hunt.size);
    programs.sort_by_cached_key(|program| {
        (Reverse(Iterative.infer(&Problem::new(program, &hunt.options)).iterations), program.size())
    });
    programs.into_iter().filter(|program| finds.admit(hunt, program)).take(hunt.count).collect()
}

/// The [`words`] of each find so far.
#[derive(Default)]
struct Finds(Vec<Vec<String>>);

impl Finds {
    /// Adds the program, if it is wanted and unlike the others.
    fn admit(&mut self, hunt: &Hunt, program: &Program) -> bool {
        let words = words(program);
        let is_new = self.0.iter().all(|earlier| difference(earlier, &words) >= LEAST_DIFFERENCE);
        let is_find = is_new && hunt.accepts(program, &hunt.options);
        self.0.extend(is_find.then_some(words));
        is_find
    }
}

/// The words of the definitions, sorted. A function that only works on another type is no new find.
fn words(program: &Program) -> Vec<String> {
    let text = print::canonical(program).replace(['(', ')'], " ");
    let definitions = text.lines().filter(|line| !line.starts_with("data "));
    let mut words: Vec<_> =
        definitions.flat_map(str::split_whitespace).map(str::to_owned).collect();
    words.sort_unstable();
    words
}

/// How many words must at least be added, dropped or changed to get from one list to the other.
fn difference(one: &[String], other: &[String]) -> usize {
    let count = |all: &[String], word: &String| all.iter().filter(|it| *it == word).count();
    let runs = one.chunk_by(|a, b| a == b);
    let common: usize = runs.map(|run| run.len().min(count(other, &run[0]))).sum();
    one.len().max(other.len()) - common
}
