//! Runs the rules: finds the next redex, replaces it, and keeps to the limits.

use super::outcome::{Limit, Outcome, Rule, RuntimeError};
use super::reduce::{Blocked, Reducer};
use super::state::State;
use super::term::Term;
use super::translate::Translator;
use super::{show, state};
use crate::{ExpressionId, Program, Scheme, Span};

/// How many nodes a step may touch on average. This bounds the time of a run whose steps are huge.
const WORK_PER_STEP: u64 = 32;

/// How far to evaluate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// Until a literal, a constructor or a function is outermost.
    WeakHead,
    /// Also every field, from left to right, as printing the value would.
    Full,
}

/// When an evaluation gives up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most steps.
    pub fuel: u64,
    /// The most nodes that the term may have, counted as a tree.
    pub size: u64,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits::new(5_000_000, 2_000_000)
    }
}

impl Limits {
    /// At most `fuel` steps, on terms of at most `size` nodes.
    pub const fn new(fuel: u64, size: u64) -> Limits {
        Limits { fuel, size }
    }
}

/// One layer of the reduction context.
struct Frame<'p> {
    parent: Term<'p>,
    slot: usize,
    /// How far the child at `slot` is to be evaluated.
    depth: Depth,
    /// The size of the whole term without that child.
    size_around: u64,
}

/// An evaluation that can be watched step by step.
///
/// The search for a redex goes on from the last one, so a step does not cost the whole term.
pub struct Evaluation<'p> {
    reducer: Reducer<'p>,
    context: Vec<Frame<'p>>,
    focus: Term<'p>,
    depth: Depth,
    limits: Limits,
    steps: u64,
    scheme: Option<&'p Scheme>,
}

impl<'p> Evaluation<'p> {
    /// Starts on an expression whose only free variables are the program's top-level names. It
    /// need not be part of a definition.
    pub fn new(
        program: &'p Program,
        expression: ExpressionId,
        depth: Depth,
        limits: Limits,
    ) -> Evaluation<'p> {
        let mut translator = Translator::new(program);
        let focus = translator.closed(expression);
        let reducer = Reducer { program, translator, work: 0 };
        Evaluation { reducer, context: Vec::new(), focus, depth, limits, steps: 0, scheme: None }
    }

    /// Gives the expression's type, so that its value shows an empty string as `""` and not `[]`.
    pub fn with_type(self, scheme: &'p Scheme) -> Evaluation<'p> {
        Evaluation { scheme: Some(scheme), ..self }
    }

    /// Takes one step and names its rule, or tells why there is none.
    pub fn step(&mut self) -> Result<Rule, Outcome> {
        if self.reducer.program.classes().is_some() {
            return Err(Outcome::RuntimeError(RuntimeError::Classes));
        }
        let Limits { fuel, size } = self.limits;
        let max_work = fuel.saturating_mul(WORK_PER_STEP).saturating_add(size.saturating_mul(4));
        loop {
            self.reducer.work += 1;
            let is_done = match self.context.last().map_or(self.depth, |frame| frame.depth) {
                Depth::WeakHead => self.focus.is_evaluated(),
                Depth::Full => self.focus.is_normal(),
            };
            if is_done {
                let Some(Frame { parent, slot, .. }) = self.context.pop() else {
                    let (text, _) = show::text(self.reducer.program, &self.focus, self.scheme);
                    return Err(Outcome::Value(text));
                };
                self.reducer.work += parent.children.len() as u64;
                self.focus = parent.with_child(slot, self.focus.clone());
                continue;
            }
            match self.reducer.reduce(&self.focus) {
                Err(Blocked::Stuck(outcome)) => return Err(outcome),
                _ if self.reducer.work > max_work => return Err(Outcome::OutOfFuel(Limit::Fuel)),
                Err(Blocked::Needs(path, depth)) => self.descend(&path, depth),
                Ok(_) if self.steps >= fuel => return Err(Outcome::OutOfFuel(Limit::Fuel)),
                Ok((_, result)) if self.size_around().saturating_add(result.size) > size => {
                    return Err(Outcome::OutOfFuel(Limit::Size));
                }
                Ok((rule, result)) => {
                    self.focus = result;
                    self.steps += 1;
                    return Ok(rule);
                }
            }
        }
    }

    /// Takes all remaining steps.
    pub fn run(&mut self) -> Outcome {
        loop {
            if let Err(outcome) = self.step() {
                return outcome;
            }
        }
    }

    /// The number of steps so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The number of nodes of the current term, counted as a tree.
    pub fn size(&self) -> u64 {
        self.size_around().saturating_add(self.focus.size)
    }

    /// Where the subterm at work comes from, or else the nearest one around it that has a place
    /// in the text. After an error, this is the error's place.
    pub fn place(&self) -> Option<Span> {
        let around = self.context.iter().rev().map(|frame| frame.parent.span);
        std::iter::once(self.focus.span).chain(around).find(|span| !span.is_empty())
    }

    /// The current term as a program. The cost is [`Evaluation::size`] plus the program's size.
    pub fn state(&self) -> State {
        let plug = |child, frame: &Frame<'p>| frame.parent.with_child(frame.slot, child);
        state::of(self.reducer.program, &self.context.iter().rfold(self.focus.clone(), plug))
    }

    fn size_around(&self) -> u64 {
        self.context.last().map_or(0, |frame| frame.size_around)
    }

    fn descend(&mut self, reversed_path: &[usize], depth: Depth) {
        for (remaining, &slot) in reversed_path.iter().enumerate().rev() {
            let child = self.focus.children[slot].clone();
            let size_around = self.size().saturating_sub(child.size);
            let parent = std::mem::replace(&mut self.focus, child);
            // The nodes on the way are evaluated already, and are only passed through again.
            let depth = if remaining == 0 { depth } else { Depth::WeakHead };
            self.context.push(Frame { parent, slot, depth, size_around });
        }
    }
}
