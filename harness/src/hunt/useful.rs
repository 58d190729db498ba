//! Tells programs that compute something from those that only have a type, by running them.

use rustc_hash::FxHashSet;
use typebench_algorithms::{Algorithm, GroupKind, Options, Problem, SemiUnify};
use typebench_analysis::names::use_counts;
use typebench_language::eval::{Depth, Evaluation, Limits, Outcome, Rule};
use typebench_language::syntax::{ParseOptions, Source, parse};
use typebench_language::{
    Annotation, BinderId, Binding, Expression, ExpressionId, Program, Scheme, Span, print,
};

use super::inputs::Inputs;
use crate::edit::{bottom, rebuild};
use crate::generate::stream;

/// The inputs that are tried on each definition, and the steps and nodes that each may take.
const INPUTS: u64 = 24;
const LIMITS: Limits = Limits::new(4_000, 4_000);
/// A recursion follows its input if it is seen with this many different numbers of calls.
const DEPTHS: usize = 3;

/// A call of a definition, and its value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Call {
    /// The call, as Haskell.
    pub text: String,
    /// Its value, as Haskell.
    pub value: String,
}

/// Whether every parameter and local binding is used, and `bot` is not.
fn uses_its_names(program: &Program) -> bool {
    let (counts, mut all_used) = (use_counts(program), true);
    program.for_each_expression(|id| {
        all_used &= match program.expression(id) {
            Expression::Variable(name) => !["bot", "undefined"].contains(&program.name(name)),
            Expression::Lambda(parameter, _) => counts[parameter.index()] > 0,
            Expression::Let(bindings, _) => {
                program.bindings(bindings).iter().all(|binding| counts[binding.binder.index()] > 0)
            }
            _ => true,
        };
    });
    all_used
}

/// Evidence that the program is more than a type puzzle: a call that recurs more than once.
///
/// There is none unless, on some small well-typed inputs, each definition returns a finite value
/// for all, is neither constant nor a projection, and has no part that could be `bot` unnoticed.
pub fn useful_call(program: &Program) -> Option<Call> {
    if !uses_its_names(program) {
        return None;
    }
    let bench = Bench::new(program)?;
    let results: Vec<_> =
        bench.trials.iter().map(|it| run(&bench.program, it.position)).collect::<Option<_>>()?;
    let tried: Vec<_> = bench.trials.iter().zip(&results).collect();
    let mut evidence = None;
    for of_one in tried.chunk_by(|(one, _), (other, _)| one.function == other.function) {
        let values: FxHashSet<_> = of_one.iter().map(|(_, (value, _))| value.as_str()).collect();
        let is_test = values.contains("True") && values.contains("False");
        let is_projection = of_one.iter().all(|(trial, (value, _))| {
            trial.arguments.iter().any(|argument| bare(argument).eq(bare(value)))
        });
        if is_projection || (values.len() < DEPTHS && !is_test) {
            return None;
        }
        let mut counts: Vec<_> = of_one.iter().map(|(_, (_, calls))| *calls).collect();
        counts.sort_unstable();
        counts.dedup();
        let deep = of_one.iter().filter(|(_, (_, calls))| Some(calls) == counts.get(DEPTHS - 1));
        // Of the deep calls, one with a long value shows most of what happens.
        evidence = evidence.or(deep.max_by_key(|(_, (value, _))| (value.len(), value)).copied());
    }
    let (trial, (value, _)) = evidence?;
    let call = bench.program.definitions()[trial.position].body;
    (!bench.has_dead_code(&results))
        .then(|| Call { text: print::expression(&bench.program, call), value: value.clone() })
}

/// The text of a value without what the evaluator prints differently.
fn bare(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|character| !" ()".contains(*character))
}

/// A call of one of the program's definitions.
struct Trial {
    function: BinderId,
    arguments: Vec<String>,
    /// Its position among the definitions of the bench.
    position: usize,
}

/// A program with the prelude that it needs, and a further definition for each trial.
struct Bench {
    program: Program,
    /// The right-hand sides of its own definitions.
    bodies: Vec<ExpressionId>,
    trials: Vec<Trial>,
}

impl Bench {
    /// `None` if a definition has no type, or is no function.
    fn new(original: &Program) -> Option<Bench> {
        let problem = Problem::new(original, &Options::default());
        let (mut text, mut trials) = (print::program(original), Vec::new());
        let names = print::ProgramPrinter::new(original);
        for definition in &SemiUnify.infer(&problem).definitions {
            let (function, scheme, before) =
                (definition.binder, definition.status.scheme()?, trials.len());
            let inputs = (0..INPUTS).map(|it| Inputs::arguments(original, scheme, stream(0, it)));
            for arguments in inputs.flatten().filter(|arguments| !arguments.is_empty()) {
                let (number, name) = (trials.len(), names.name(function));
                text += &format!("trial'{number} = ({name}) {}\n", arguments.join(" "));
                trials.push(Trial { function, arguments, position: 0 });
            }
            if trials.len() == before {
                return None;
            }
        }
        let mut options = ParseOptions::default();
        options.link_prelude = true;
        let mut program = parse(&Source::new("", text), &options).ok()?.program;
        let mut definitions = program.definitions().to_vec();
        let position =
            |name: &str| definitions.iter().position(|it| program.name(it.binder) == name);
        for (number, trial) in trials.iter_mut().enumerate() {
            trial.position = position(&format!("trial'{number}"))?;
        }
        let own = |binding: &Binding| position(names.name(binding.binder));
        let bodies = original.definitions().iter().filter_map(own);
        let bodies = bodies.map(|position| definitions[position].body).collect();

        // An annotation takes a step of its own, by which `run` counts the recursive calls.
        let recursive = problem.groups().iter().filter(|group| group.kind == GroupKind::Recursive);
        let recursive: Vec<_> =
            recursive.flat_map(|it| problem.members(it)).filter_map(own).collect();
        let mark = Annotation::new(Scheme::anything(), Vec::new(), Span::default());
        let mark = program.add_annotation(mark);
        for position in recursive {
            let body = &mut definitions[position].body;
            *body = program.add(Expression::Annotated(*body, mark), Span::default());
        }
        program.set_definitions(definitions);
        Some(Bench { program, bodies, trials })
    }

    /// Whether some variable or constant can be replaced by `bot`, and all `results` stay.
    fn has_dead_code(&self, results: &[(String, u32)]) -> bool {
        let mut program = self.program.clone();
        let (undefined, mut pending) = (bottom(&mut program), self.bodies.clone());
        while let Some(id) = pending.pop() {
            let others = pending.len();
            program.for_each_operand(id, |child| pending.push(child));
            let is_dead = || {
                rebuild(&program, program.definitions(), Some((id, undefined))).is_some_and(
                    |changed| {
                        let mut before = self.trials.iter().zip(results);
                        before.all(|(trial, result)| {
                            run(&changed, trial.position).as_ref() == Some(result)
                        })
                    },
                )
            };
            if pending.len() == others && is_dead() {
                return true;
            }
        }
        false
    }
}

/// The value of the definition at `position`, and the calls of recursive definitions that it takes.
fn run(program: &Program, position: usize) -> Option<(String, u32)> {
    let call = program.definitions().get(position)?.body;
    let (mut evaluation, mut calls) = (Evaluation::new(program, call, Depth::Full, LIMITS), 0);
    loop {
        match evaluation.step() {
            Ok(rule) => calls += u32::from(rule == Rule::Annotation),
            Err(Outcome::Value(value)) => return Some((value, calls)),
            Err(_) => return None,
        }
    }
}
