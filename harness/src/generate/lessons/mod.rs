//! Programs that do a job with a name: they sum, map, measure or build something.
//!
//! `data` draws a data type from a shape and from what its recursion does to its parameters.
//! `traversals` derives a function from that declaration, as a compiler derives `Functor`.
//! `turns` has the recursions that need no data type. Which type system accepts a program is not
//! planned: it follows from what was drawn.

mod data;
mod traversals;
mod turns;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use typebench_language::Program;
use typebench_language::syntax::parse_haskell;

use data::Datatype;

/// A program, with the two things by which a reader tells it from another.
pub(crate) struct Lesson {
    /// The kind of job that it does.
    pub topic: &'static str,
    /// What it works on.
    pub subject: String,
    /// Its text, with more brackets than it needs.
    pub text: String,
}

impl Lesson {
    /// A random one.
    pub fn new(random: &mut ChaCha8Rng) -> Lesson {
        if random.random_ratio(1, 5) {
            return turns::lesson(random);
        }
        loop {
            let data = Datatype::new(random);
            if let Some((topic, definitions)) = traversals::definitions(&data, random) {
                return Lesson {
                    topic,
                    text: data.declaration() + &definitions,
                    subject: data.name,
                };
            }
        }
    }

    pub fn program(&self) -> Program {
        parse_haskell(&self.text).expect("a lesson is valid Haskell")
    }
}

/// One of `all`, which is not empty.
fn one_of<T: Clone>(all: &[T], random: &mut ChaCha8Rng) -> T {
    all[random.random_range(0..all.len())].clone()
}
