//! What `typebench_harness::generate` has released.

use typebench_harness as harness;
use typebench_language as language;

fn largest_size_value() -> &'static usize { &harness::generate::LARGEST_SIZE }

fn generator_variants(value: &harness::generate::Generator) {
    match value {
        harness::generate::Generator::Uniform => {}
        harness::generate::Generator::Directed => {}
        harness::generate::Generator::Mutation => {}
        _ => {}
    }
}
const _: &[harness::generate::Generator] = harness::generate::Generator::ALL;
fn generator_as_str(a: harness::generate::Generator) -> &'static str { harness::generate::Generator::as_str(a) }
fn generator_program(a: harness::generate::Generator, b: usize, c: u64, d: u64) -> language::Program { harness::generate::Generator::program(a, b, c, d) }
fn generator_traits(a: harness::generate::Generator) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { a }
