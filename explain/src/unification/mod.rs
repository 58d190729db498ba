//! The unifier of some equations, or why they have none, and the steps that led there.

mod document;
mod report;
mod steps;

use serde_json::Value;
use typebench_algorithms::unify::{
    Composing, Graph, Options, Rules, RulesFromTheRight, Unification, Unifier,
};
use typebench_language::syntax::{Equations, Source, parse_equations_in};
use typebench_language::{Lecture, Name, Node, Printer, TypeId, Types};

use crate::messages::syntax_error;
use crate::{Colour, Message, readings, written};
use steps::{Manner, Writer};

/// A unifier with more leaves than this is printed in triangular form.
const LARGEST_EXPANDED: u64 = 10_000;

/// How equations are solved.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Unifying<'a> {
    /// The unifier. `None` is `graph`, or with a trace the lecture's own, or `rules`.
    pub unifier: Option<&'a dyn Unifier>,
    /// The most steps that the trace shows, if there is to be one.
    pub traced_steps: Option<usize>,
    /// The most work: steps and visits of type nodes.
    pub max_work: u64,
    /// The lecture in whose notation the equations are read, and the answer is written.
    pub notation: Option<Lecture>,
}

impl Default for Unifying<'_> {
    fn default() -> Self {
        let max_work = Options::default().max_work;
        Unifying { unifier: None, traced_steps: None, max_work, notation: None }
    }
}

impl<'a> Unifying<'a> {
    fn chosen(&self) -> &'a dyn Unifier {
        let unifier = self.unifier.unwrap_or(match (self.traced_steps, self.notation) {
            (None, _) | (_, Some(Lecture::Inferieren)) => &Graph,
            (_, Some(Lecture::Rekonstruktion)) => &Composing,
            _ => &Rules,
        });
        let is_sabels = unifier.name() == Rules.name() && self.notation == Some(Lecture::Sabel2020);
        if is_sabels { &RulesFromTheRight } else { unifier }
    }
}

/// What `typebench unify` prints.
///
/// ```
/// use typebench_explain::{Colour, Solution, Unifying};
/// use typebench_language::syntax::Source;
///
/// let source = Source::new("<equations>", "[a] = [Bool]");
/// assert_eq!(Solution::new(&source, Unifying::default())?.text(Colour::Plain), "a = Bool\n");
/// # Ok::<(), typebench_explain::Message>(())
/// ```
pub struct Solution<'a> {
    source: &'a Source,
    unifier: &'a dyn Unifier,
    unifying: Unifying<'a>,
    problem: Equations,
    run: Unification,
    is_triangular: bool,
}

impl<'a> Solution<'a> {
    /// Reads the equations in `source`, and solves them.
    pub fn new(source: &'a Source, unifying: Unifying<'a>) -> Result<Solution<'a>, Message> {
        let Unifying { traced_steps, max_work, notation, .. } = unifying;
        let (text, unifier) = (source.text(), unifying.chosen());
        let mut problem = parse_equations_in(text, notation).map_err(|error| {
            let reads = |it| notation.is_none() && parse_equations_in(text, Some(it)).is_ok();
            readings::refusal(syntax_error(source, &[], &error), text, reads)
        })?;
        let options =
            Options::default().with_max_work(max_work).with_trace(traced_steps.unwrap_or(0));

        let mut run = unifier.unify(&mut problem.types, &problem.equations, options);
        let mut is_triangular = false;
        if let Ok(solution) = &mut run.result
            && leaves(&problem.types, solution.bindings()) > LARGEST_EXPANDED
        {
            (*solution, is_triangular) = (solution.triangular(&mut problem.types), true);
        }
        Ok(Solution { source, unifier, unifying, problem, run, is_triangular })
    }

    /// What the unifier answered.
    pub fn unification(&self) -> &Unification {
        &self.run
    }

    /// The trace if one was asked for, and then the unifier or the failure.
    pub fn text(&self, colour: Colour) -> String {
        written(|out| self.write(out, colour))
    }

    /// What a reader of the text has to know of its form.
    pub fn note(&self) -> Option<Message> {
        let note = "note: the unifier is large, so a variable on the right stands for its own type";
        self.is_triangular.then(|| Message::line(note))
    }

    /// The note that a lecture's notation would change the answer, if none was chosen.
    pub fn other_reading(&self) -> Option<Message> {
        let Unifying { notation: None, max_work, .. } = self.unifying else { return None };
        readings::of_equations(self.source.text(), &self.problem, &self.run, max_work)
    }

    /// The answer as one object. Its types are spelt as in Haskell, whatever the notation.
    pub fn json(&self) -> Value {
        self.object()
    }

    fn writer(&self, notation: Option<Lecture>) -> Writer<'_> {
        let Equations { types, variables, .. } = &self.problem;
        let mut printer = Printer::new(types).in_notation(notation).with_function_symbols();
        variables.iter().for_each(|(name, variable)| printer.name(*variable, name));
        keep_spelling_of_nat(self.source, types, &mut printer);
        Writer { printer, types, notation, manner: Manner::of(self.unifier, notation) }
    }
}

/// `Nat` is read as `Int`. A problem that says only `Nat` gets its answer in those words.
fn keep_spelling_of_nat(source: &Source, types: &Types, printer: &mut Printer<'_>) {
    let says = |word| source.text().split(|it: char| !it.is_alphanumeric()).any(|it| it == word);
    if says("Nat") && !says("Int") {
        let ints = (0..).zip(types.nodes()).filter(|it| *it.1 == Node::Constant(Name::INT));
        ints.for_each(|(index, _)| printer.name(TypeId::new(index), "Nat"));
    }
}

/// How many leaves the bindings' types have as trees.
fn leaves(types: &Types, bindings: &[(TypeId, TypeId)]) -> u64 {
    let mut counts: Vec<u64> = Vec::with_capacity(types.nodes().len());
    for node in types.nodes() {
        let of = |id: TypeId| counts[id.index()];
        counts.push(node.children().map_or(1, |(left, right)| of(left).saturating_add(of(right))));
    }
    bindings.iter().fold(0, |sum, binding| counts[binding.1.index()].saturating_add(sum))
}
