//! Switches and limits.

use typebench_checker::refutation::Reading;
use typebench_language::{AnnotationId, BinderId, Lecture, Program};

/// What changes the question, and how much work the answer may take.
///
/// Limits count work for each top-level group, so results are the same on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Infer the types of bindings that have a signature as if they had none.
    pub ignore_signatures: bool,
    /// Split bindings into the smallest groups. If not, those without a signature form one.
    pub dependency_analysis: bool,
    /// Do not generalise at a local `let`.
    pub monomorphic_let: bool,
    /// The rounds that `milner-step` iterates before its Milner step.
    pub rounds: u32,
    /// The most rounds for one recursive group.
    pub max_iterations: u32,
    /// The most type nodes. `None` allows 500,000, and 32 for each node of the group's code.
    pub max_nodes: Option<u64>,
    /// The most steps. `None` allows 20 million, and 512 for each node of the group's code.
    pub max_steps: Option<u64>,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            ignore_signatures: false,
            dependency_analysis: true,
            monomorphic_let: false,
            rounds: 2,
            max_iterations: 100,
            max_nodes: None,
            max_steps: None,
        }
    }
}

impl Options {
    /// These options, with the rules of a lecture: inferieren's `let` and `letrec` neither split
    /// their bindings into groups nor generalise them.
    pub fn in_notation(mut self, notation: Option<Lecture>) -> Options {
        if notation == Some(Lecture::Inferieren) {
            (self.dependency_analysis, self.monomorphic_let) = (false, true);
        }
        self
    }

    /// The type that `program` states for `binder`, unless it is ignored.
    #[inline]
    pub(crate) fn signature(&self, program: &Program, binder: BinderId) -> Option<AnnotationId> {
        self.reading().signature(program, binder)
    }

    /// The switches that the checker must know of.
    #[inline]
    pub(crate) fn reading(&self) -> Reading {
        Reading::new(self.ignore_signatures, self.monomorphic_let)
    }

    /// The bound that `limit` sets for a top-level group with `size` nodes of code.
    pub(crate) fn bound(&self, limit: Limit, size: usize) -> u64 {
        // Node ids are 32 bits wide, and one step past the limit can double an arena.
        const ADDRESSABLE: u64 = 1 << 30;
        let size = size as u64;
        match limit {
            Limit::Iterations => self.max_iterations.into(),
            Limit::Nodes => self.max_nodes.unwrap_or(500_000 + 32 * size).min(ADDRESSABLE),
            Limit::Steps => self.max_steps.unwrap_or(20_000_000 + 512 * size),
        }
    }
}

/// A kind of work that is bounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Rounds of one recursive group.
    Iterations,
    /// Type nodes made.
    Nodes,
    /// Type nodes made or visited.
    Steps,
}

impl Limit {
    /// Its name in output. The flag that sets it is `--max-` and this name.
    pub fn as_str(self) -> &'static str {
        match self {
            Limit::Iterations => "iterations",
            Limit::Nodes => "nodes",
            Limit::Steps => "steps",
        }
    }
}
