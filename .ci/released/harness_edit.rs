//! What `typebench_harness::edit` has released.

use typebench_harness as harness;
use typebench_language as language;

fn shuffle(a: &language::Program, b: u64) -> language::Program { harness::edit::shuffle(a, b) }
