//! What `typebench_harness::shrink` has released.

use typebench_harness as harness;
use typebench_language as language;

fn shrink(a: &language::Program, b: impl FnMut(&language::Program) -> bool) -> language::Program { harness::shrink::shrink(a, b) }
