//! Unification problems, made backwards from their solution.
//!
//! A variable is set against its solution, with the solutions of other variables partly put in, so
//! that the pairs depend on each other. Two pairs make one equation. For a problem without a unifier
//! one pair goes wrong.

use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use typebench_algorithms::unify::{Equation, Failure, Options, Rules, Step, Unifier};
use typebench_language::syntax::parse_equations_in;
use typebench_language::{Lecture, Name, Node, Printer, TypeId, TypeView, Types, variable_name};

use super::Difficulty;

/// The most characters of an equation.
const LONGEST: usize = 70;
/// The failures take turns with problems that have a unifier.
const FAILURES: [Option<&str>; 5] = [None, None, Some("clash"), None, Some("occurs")];

struct Planter<'a> {
    types: Types,
    /// The lecture's type constructors, each with its number of arguments.
    symbols: Vec<(Name, usize)>,
    variables: Vec<TypeId>,
    /// The types of the first variables, each over later ones.
    solution: Vec<TypeId>,
    random: &'a mut ChaCha8Rng,
}

/// Random equations, a line for each, if they take the right number of steps to the right end.
pub fn problem(
    difficulty: Difficulty,
    notation: Option<Lecture>,
    turn: usize,
    random: &mut ChaCha8Rng,
) -> Option<String> {
    let (unknowns, steps) = difficulty.choose([(3, 4..=6), (4, 7..=10), (5, 10..=16)]);
    let failure = FAILURES[turn % FAILURES.len()];
    let mut types = Types::new();
    let variables: Vec<_> = (0..unknowns).map(|_| types.variable()).collect();
    let symbols = symbols(notation);
    let mut planter = Planter { types, symbols, variables, solution: Vec::new(), random };
    let equations = planter.equations(failure.is_some());

    let mut occurrences = Vec::new();
    let mut pending: Vec<_> = equations.iter().rev().flat_map(|it| [it.1, it.0]).collect();
    while let Some(id) = pending.pop() {
        pending.extend(planter.types.node(id).children().into_iter().flat_map(|(f, x)| [x, f]));
        occurrences.extend(planter.variables.contains(&id).then_some(id));
    }
    let (mut printer, mut named) = (Printer::new(&planter.types).in_notation(notation), Vec::new());
    for &variable in &occurrences {
        if !named.contains(&variable) {
            printer.name(variable, &name(named.len(), notation));
            named.push(variable);
        }
    }
    let recurs = |variable: &&TypeId| occurrences.iter().filter(|it| it == variable).count() > 1;
    let line =
        |&(left, right): &Equation| format!("{} = {}", printer.print(left), printer.print(right));
    let lines: Vec<_> = equations.iter().map(line).collect();
    if named.len() < unknowns
        || named.iter().filter(recurs).count() < unknowns - 1
        || lines.iter().any(|line| line.chars().count() > LONGEST)
    {
        return None;
    }

    let text = lines.join(",\n");
    let mut read = parse_equations_in(&text, notation).ok()?;
    let run = Rules.unify(&mut read.types, &read.equations, Options::default().with_trace(16));
    let count =
        |is_counted: fn(&Step) -> bool| run.trace.iter().filter(|it| is_counted(it)).count();
    let is_compound = |binding: &&Equation| read.types.node(binding.1).children().is_some();
    let is_enough_work = match &run.result {
        Ok(solution) => {
            steps.contains(&run.steps)
                && solution.bindings().iter().filter(is_compound).count() >= unknowns / 2
        }
        // A failure cuts the work short, but must not show before some variables are replaced.
        Err(_) => run.steps <= *steps.end() && count(|step| step.rule == "SOLVE") >= unknowns / 2,
    };
    (run.result.as_ref().err().copied().map(Failure::as_str) == failure
        && is_enough_work
        && count(|step| step.equation.is_some_and(|(left, right)| left == right)) <= unknowns / 2
        && read.equations.iter().all(|&equation| has_no_idle_pair(&read.types, equation)))
    .then_some(text)
}

/// Whether the sides differ, and so do their arguments. Equal types that were read have one id.
fn has_no_idle_pair(types: &Types, (left, right): Equation) -> bool {
    left != right && types.spine(left).1.into_iter().zip(types.spine(right).1).all(|(a, b)| a != b)
}

fn symbols(notation: Option<Lecture>) -> Vec<(Name, usize)> {
    let basic = [(Name::INT, 0), (Name::BOOL, 0), (Name::ARROW, 2)];
    match notation {
        Some(Lecture::Inferieren) => [("a", 0), ("b", 0), ("f", 1), ("g", 2)]
            .map(|(symbol, arity)| (Name::declared(symbol), arity))
            .to_vec(),
        Some(Lecture::Rekonstruktion) => basic.to_vec(),
        _ => [&basic[..], &[(Name::LIST, 1)]].concat(),
    }
}

fn name(index: usize, notation: Option<Lecture>) -> String {
    match notation {
        Some(Lecture::Inferieren) => ["x", "y", "z", "u", "v"][index].to_owned(),
        Some(lecture) => lecture.variable_name(index),
        None => variable_name(index),
    }
}

impl Planter<'_> {
    /// A type of at most this depth, over the variables from the `first` on.
    fn term(&mut self, first: usize, depth: u32) -> TypeId {
        let is_leaf = depth == 0 || self.random.random_ratio(1, 5);
        if is_leaf && self.random.random_ratio(3, 4) {
            return self.variables[self.random.random_range(first..self.variables.len())];
        }
        let fitting: Vec<_> = self.symbols.iter().filter(|it| (it.1 == 0) == is_leaf).collect();
        let (name, arity) = *fitting[self.random.random_range(0..fitting.len())];
        let arguments: Vec<_> = (0..arity).map(|_| self.term(first, depth - 1)).collect();
        self.types.construct(name, &arguments)
    }

    /// The type with the solution in the place of some of its variables.
    fn unfolded(&mut self, id: TypeId) -> TypeId {
        let position = self.variables.iter().position(|&variable| variable == id);
        match (self.types.node(id), position.and_then(|it| self.solution.get(it).copied())) {
            (Node::Variable, Some(solved)) if self.random.random() => self.unfolded(solved),
            (node @ Node::Apply(..), _) => {
                let node = node.map(|child| self.unfolded(child));
                self.types.add(node)
            }
            _ => id,
        }
    }

    fn equations(&mut self, goes_wrong: bool) -> Vec<Equation> {
        let count = self.variables.len();
        self.solution = (1..count).map(|first| self.term(first, 1)).collect();
        let mut pairs = Vec::new();
        for number in 0..count {
            // Most variables get a pair of their own, and some get two.
            let has_own = number > 0 && self.random.random_ratio(2, 3);
            let bound = if has_own { number - 1 } else { self.random.random_range(0..count - 1) };
            let (variable, solved) = (self.variables[bound], self.solution[bound]);
            let one = if self.random.random_ratio(1, 3) { solved } else { variable };
            let other =
                if goes_wrong && number == 0 { self.term(0, 1) } else { self.unfolded(solved) };
            pairs.push(if self.random.random() { (one, other) } else { (other, one) });
        }
        pairs.shuffle(self.random);
        let binary = self.symbols.iter().find(|it| it.1 == 2).map_or(Name::ARROW, |it| it.0);
        let joined = |pairs: &[Equation]| match *pairs {
            [(a, b), (c, d)] => {
                (self.types.construct(binary, &[a, c]), self.types.construct(binary, &[b, d]))
            }
            _ => pairs[0],
        };
        pairs.chunks(2).map(joined).collect()
    }
}
