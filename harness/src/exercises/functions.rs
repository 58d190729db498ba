//! Recursive functions that do a job, of a given class and length, laid out for a page.

use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;
use typebench_algorithms::{Algorithm, Iterative, J, Options, Problem};
use typebench_language::syntax::{ClassReading, ParseOptions, Source, parse};
use typebench_language::{Program, print};

use super::Candidate;
use crate::generate::lessons::Lesson;
use crate::{Class, Comparison, useful_call};

/// Enough to meet nearly every function that can be drawn.
const DRAWS: usize = 2_000;

/// What a function has to be like.
pub struct Wish {
    pub class: Class,
    /// The expressions that a student has to type.
    pub work: RangeInclusive<usize>,
    /// Whether each is typed once in every round.
    pub counts_rounds: bool,
    /// Whether its exercise says what Haskell does with it.
    pub speaks_of_haskell: bool,
}

/// The first of many random functions that is as wished, and whose topic is not `taken` if possible.
pub fn function(wish: &Wish, taken: &[Candidate], random: &mut ChaCha8Rng) -> Option<Candidate> {
    let (mut seen, mut repeated) = (FxHashSet::default(), Vec::new());
    let fitting = |lesson: &Lesson| {
        let program = Some(lesson.program()).filter(|it| it.size() <= *wish.work.end())?;
        let comparison = Comparison::new(&Problem::new(&program, &Options::default()), &[]);
        let rounds = if wish.counts_rounds { comparison.iterations as usize } else { 1 };
        let text = print::program(&program).lines().map(laid_out).collect::<Vec<_>>().join("\n");
        // A type with three parameters makes the equations of every round twice as long.
        let is_wide = program.data_types().iter().any(|data| data.arity > 2);
        let work = rounds * program.size() * if is_wide && wish.counts_rounds { 2 } else { 1 };
        (comparison.class == Some(wish.class)
            && wish.work.contains(&work)
            && taken.iter().all(|it| it.text != text)
            && useful_call(&program).is_some()
            && (!wish.speaks_of_haskell || is_alike_in_haskell(&program, &text)))
        .then_some(Candidate { text, topic: Some(lesson.topic) })
    };
    let lessons = (0..DRAWS).map(|_| Lesson::new(random)).filter(|it| seen.insert(it.text.clone()));
    for lesson in lessons {
        if taken.iter().any(|it| it.topic == Some(lesson.topic)) {
            repeated.push(lesson);
        } else if let Some(candidate) = fitting(&lesson) {
            return Some(candidate);
        }
    }
    repeated.iter().find_map(fitting)
}

/// Whether Haskell 2010 finds the same types in `text` as the class-free `program` has, by Milner's
/// rules and by iteration. Then its class is the same too, and no signature needs a context.
fn is_alike_in_haskell(program: &Program, text: &str) -> bool {
    let types = |program: &Program| {
        let problem = Problem::new(program, &Options::default());
        [J.infer(&problem), Iterative.infer(&problem)].map(|outcome| {
            let types = outcome
                .types()
                .map(|(binder, ty)| (program.name(binder).to_owned(), ty.to_string()));
            (outcome.verdict, types.collect::<Vec<_>>())
        })
    };
    let mut reading = ParseOptions::default();
    reading.classes = ClassReading::Always;
    let haskell = parse(&Source::new("<exercise>", text), &reading);
    haskell.is_ok_and(|haskell| types(&haskell.program) == types(program))
}

/// A definition that ends in its only `case`, with a line for each alternative.
fn laid_out(line: &str) -> String {
    match line.strip_suffix(" }").and_then(|line| line.split_once(" { ")) {
        Some((head, alternatives)) if !alternatives.contains('{') => {
            format!("{head}\n  {}", alternatives.replace("; ", "\n  "))
        }
        _ => line.to_owned(),
    }
}
