//! Random programs. Each is a function of its generator, size, seed and index alone.

mod directed;
pub(crate) mod lessons;
mod mutation;
pub(crate) mod overloaded;
mod shapes;
pub(crate) mod sugared;
mod uniform;
mod workshop;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use typebench_language::Program;

pub(crate) use mutation::mutate;

use crate::edit::with_plain_names;

/// The largest size that the generators take.
pub const LARGEST_SIZE: usize = 500;

/// A way to make random programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Generator {
    /// Each program of exactly the given size in a small grammar is equally likely.
    Uniform,
    /// Picks schemes first, and writes bodies that use the recursive names at different instances
    /// of them. Its programs have about the given size, and all have a Milner-Mycroft type.
    Directed,
    /// Makes up to three small changes to a curated program of about the given size.
    Mutation,
}

impl Generator {
    /// Every generator.
    pub const ALL: &[Generator] = &[Generator::Uniform, Generator::Directed, Generator::Mutation];

    /// Its name in arguments and output.
    pub fn as_str(self) -> &'static str {
        match self {
            Generator::Uniform => "uniform",
            Generator::Directed => "directed",
            Generator::Mutation => "mutation",
        }
    }

    /// The `index`th program for `seed`. `size` is brought into the range 1 to [`LARGEST_SIZE`].
    pub fn program(self, size: usize, seed: u64, index: u64) -> Program {
        let (size, random) = (size.clamp(1, LARGEST_SIZE), &mut stream(seed, index));
        match self {
            Generator::Uniform => with_plain_names(&uniform::program(size, random)),
            Generator::Directed => with_plain_names(&directed::program(size, random)),
            Generator::Mutation => mutation::program(size, random),
        }
    }
}

/// The random numbers for one program.
pub(crate) fn stream(seed: u64, index: u64) -> ChaCha8Rng {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    random.set_stream(index);
    random
}

/// An index into `weights`, each as likely as its weight. `None` if they are all zero.
fn weighted(random: &mut ChaCha8Rng, weights: impl Iterator<Item = f64> + Clone) -> Option<usize> {
    use rand::RngExt;
    let mut rest = random.random::<f64>() * weights.clone().sum::<f64>();
    let mut last = None;
    for (index, weight) in weights.enumerate().filter(|&(_, weight)| weight > 0.0) {
        (last, rest) = (Some(index), rest - weight);
        if rest < 0.0 {
            break;
        }
    }
    last
}
