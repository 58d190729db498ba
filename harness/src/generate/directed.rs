//! Type-directed generation by the Milner-Mycroft rules, read backwards.
//!
//! Each group first gets its schemes. Each use of a member, in its own body too, then picks an
//! instance of its own. That is where separating programs come from: with Milner's rule for
//! recursion there would be none.

use std::ops::Range;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use typebench_language::{
    Annotation, AnnotationId, BinderId, BinderKind, Binding, Expression, ExpressionId, Literal,
    Program, deep,
};

use super::shapes::{Choice, Shape};
use super::weighted;
use super::workshop::{NOWHERE, Workshop};

/// Goals grow through instances and nested types. One beyond this size is not taken further.
const LARGEST_GOAL: usize = 12;

pub(super) fn program(size: usize, random: &mut ChaCha8Rng) -> Program {
    let mut director =
        Director { workshop: Workshop::new(), random, scope: Vec::new(), variables: 0 };
    let count = 1 + director.random.random_range(0..=(size / 18).min(2 + size / 40));
    let definitions = director.group(count, size, BinderKind::Definition);
    director.workshop.program.set_definitions(definitions);
    director.workshop.program
}

#[derive(Clone)]
struct Assumption {
    binder: BinderId,
    shape: Shape,
    quantified: Range<u32>,
    uses: u32,
}

/// A way to reach a goal: apply a name in scope to arguments of these shapes.
struct Call {
    assumption: usize,
    parameters: Vec<Shape>,
    choice: Choice,
}

struct Director<'a> {
    workshop: Workshop,
    random: &'a mut ChaCha8Rng,
    scope: Vec<Assumption>,
    /// The type variables made so far.
    variables: u32,
}

impl Director<'_> {
    /// Bindings that may all use each other. They stay in scope.
    fn group(&mut self, count: usize, size: usize, kind: BinderKind) -> Vec<Binding> {
        let first = self.scope.len();
        for _ in 0..count {
            let (binder, (shape, quantified)) =
                (self.workshop.binder(kind), self.scheme(size / count));
            if shape.is_closed(&quantified) && self.random.random_ratio(1, 12) {
                self.workshop.program.binder_mut(binder).annotation = Some(self.annotation(&shape));
            }
            self.scope.push(Assumption { binder, shape, quantified, uses: 0 });
        }
        let members = self.scope[first..].to_vec();
        let body = |member: Assumption| {
            // Inside the body, the scheme's variables get new names, which nothing quantifies.
            let rigid = member.quantified.map(|variable| (variable, self.variable())).collect();
            Binding {
                binder: member.binder,
                body: self.function(&member.shape.substitute(&rigid), size / count),
            }
        };
        members.into_iter().map(body).collect()
    }

    fn variable(&mut self) -> Shape {
        self.variables += 1;
        Shape::Variable(self.variables - 1)
    }

    /// A function type, whose result mentions only variables that its parameters can supply.
    fn scheme(&mut self, size: usize) -> (Shape, Range<u32>) {
        let first = self.variables;
        let mut atoms: Vec<_> =
            (0..self.random.random_range(1..=2)).map(|_| self.variable()).collect();
        let quantified = first..self.variables;
        if self.random.random_ratio(1, 3) {
            atoms.extend(self.shape_in_scope());
        }
        let arity = self.random.random_range(1..=3).min(size / 3);
        let parameters: Vec<_> = (0..arity).map(|_| self.shape(&atoms, 2)).collect();
        let result =
            if self.random.random() { self.shape(&[], 1) } else { self.shape(&parameters, 1) };
        let arrow =
            |result: Shape, parameter: Shape| Shape::Function(parameter.into(), result.into());
        (parameters.into_iter().rfold(result, arrow), quantified)
    }

    /// A shape of at most this depth over `atoms` and the base types.
    fn shape(&mut self, atoms: &[Shape], depth: u32) -> Shape {
        let compound = f64::from(depth) * 0.5;
        let atom = if atoms.is_empty() { 0.0 } else { 6.0 };
        let weights = [
            atom,
            1.5,
            1.5,
            0.4,
            2.5 * compound,
            compound,
            0.4 * compound,
            compound,
            0.8 * compound,
        ];
        let form = weighted(self.random, weights.into_iter());
        let mut part = || self.shape(atoms, depth.saturating_sub(1)).into();
        match form {
            Some(1) => Shape::Int,
            Some(2) => Shape::Bool,
            Some(3) => Shape::Char,
            Some(4) => Shape::List(part()),
            Some(5) => Shape::Nest(part()),
            Some(6) => Shape::Tree(part()),
            Some(7) => Shape::Pair(part(), part()),
            Some(8) => Shape::Function(part(), part()),
            _ => atoms.choose(self.random).cloned().unwrap_or(Shape::Int),
        }
    }

    /// The shape of some unquantified variable in scope.
    fn shape_in_scope(&mut self) -> Option<Shape> {
        let weights = self
            .scope
            .iter()
            .map(|it| f64::from(it.quantified.is_empty()) / f64::from(1 + it.uses));
        weighted(self.random, weights).map(|index| self.scope[index].shape.clone())
    }

    fn annotation(&mut self, shape: &Shape) -> AnnotationId {
        self.workshop.program.add_annotation(Annotation::new(shape.scheme(), Vec::new(), NOWHERE))
    }

    /// Lambdas for all of the goal's parameters, around a term.
    fn function(&mut self, goal: &Shape, size: usize) -> ExpressionId {
        let Shape::Function(parameter, result) = goal else { return self.term(goal, size) };
        let binder = self.workshop.binder(BinderKind::Lambda);
        self.assume(binder, parameter);
        let body = self.function(result, size.saturating_sub(1));
        self.scope.pop();
        self.workshop.add(Expression::Lambda(binder, body))
    }

    fn assume(&mut self, binder: BinderId, shape: &Shape) {
        self.scope.push(Assumption { binder, shape: shape.clone(), quantified: 0..0, uses: 0 });
    }

    /// A term of the type `goal` and of about this size.
    fn term(&mut self, goal: &Shape, size: usize) -> ExpressionId {
        let size = if goal.size() > LARGEST_GOAL { 0 } else { size };
        let from = |least: usize, weight: f64| if size >= least { weight } else { 0.0 };
        let mut calls = self.calls(goal);
        let call_weight = |call: &Call| {
            let assumption = &self.scope[call.assumption];
            let weight = match call.parameters.len() {
                0 if !assumption.quantified.is_empty() => 0.3 - from(3, 0.3),
                0 => 12.0 - from(3, 10.0) - from(5, 2.0),
                arguments => from(2 * arguments, 10.0),
            };
            weight / f64::from(1 + 2 * assumption.uses)
        };
        let call_weights: Vec<_> = calls.iter().map(call_weight).collect();
        let introduction = match goal {
            Shape::Variable(_) => 0.0,
            Shape::Bool | Shape::Char => 1.5 - from(7, 1.2),
            Shape::Function(..) => 6.0,
            _ => 1.0 + from(4, 2.0),
        };
        let weights = [
            call_weights.iter().sum(),
            introduction,
            from(5, 3.0) + from(10, 4.0),
            from(12, 2.0),
            from(4, 0.3),
            from(4, 0.1) * f64::from(goal.is_closed(&(0..0))),
        ];
        deep(|| match weighted(self.random, weights.into_iter()) {
            Some(0) => {
                let index = weighted(self.random, call_weights.into_iter()).unwrap_or(0);
                self.call(calls.swap_remove(index), size)
            }
            Some(1) => self.introduce(goal, size),
            Some(2) => self.case(goal, size),
            Some(3) => self.local(goal, size),
            Some(4) => {
                let forced = self.shape_in_scope().unwrap_or(Shape::Int);
                let terms = self.terms(&[forced, goal.clone()], size - 1);
                self.workshop.add(Expression::Seq(terms[0], terms[1]))
            }
            Some(_) => {
                let annotated =
                    Expression::Annotated(self.term(goal, size - 1), self.annotation(goal));
                self.workshop.add(annotated)
            }
            None => match calls.iter().position(|call| call.parameters.is_empty()) {
                Some(index) => self.call(calls.swap_remove(index), size),
                None => self.workshop.prelude("bot", &[]),
            },
        })
    }

    /// Terms for several goals, which share `size` at random.
    fn terms(&mut self, goals: &[Shape], size: usize) -> Vec<ExpressionId> {
        let sizes = self.share(size, goals.len());
        goals.iter().zip(sizes).map(|(goal, size)| self.term(goal, size)).collect()
    }

    fn share(&mut self, size: usize, parts: usize) -> Vec<usize> {
        let spare = size.saturating_sub(parts);
        let mut cuts: Vec<_> = (1..parts).map(|_| self.random.random_range(0..=spare)).collect();
        cuts.extend([0, spare]);
        cuts.sort_unstable();
        cuts.windows(2).map(|cut| 1 + cut[1] - cut[0]).collect()
    }

    /// Each name in scope, with each number of arguments after which it has the type `goal`.
    fn calls(&self, goal: &Shape) -> Vec<Call> {
        let mut calls = Vec::new();
        for (assumption, Assumption { shape, quantified, .. }) in self.scope.iter().enumerate() {
            let (mut result, mut parameters) = (shape, Vec::new());
            loop {
                let mut choice = Choice::new();
                if result.matches(goal, quantified, &mut choice) {
                    calls.push(Call { assumption, parameters: parameters.clone(), choice });
                }
                let Shape::Function(parameter, rest) = result else { break };
                parameters.push(Shape::clone(parameter));
                result = rest;
            }
        }
        calls
    }

    /// The variables that the goal leaves open are chosen so that arguments are at hand.
    fn call(
        &mut self,
        Call { assumption, parameters, mut choice }: Call,
        size: usize,
    ) -> ExpressionId {
        self.scope[assumption].uses += 1;
        let Assumption { binder, quantified, .. } = self.scope[assumption].clone();
        for parameter in &parameters {
            let mut extended = choice.clone();
            if self
                .shape_in_scope()
                .is_some_and(|it| parameter.matches(&it, &quantified, &mut extended))
            {
                choice = extended;
            }
        }
        for variable in quantified {
            let atoms: Vec<_> = self.shape_in_scope().into_iter().collect();
            choice.push((variable, self.shape(&atoms, 1)));
        }
        let goals: Vec<_> =
            parameters.iter().map(|parameter| parameter.substitute(&choice)).collect();
        let arguments = self.terms(&goals, size.saturating_sub(1 + goals.len()));
        self.workshop.call(binder, &arguments)
    }

    /// A term whose outermost form follows from the goal.
    fn introduce(&mut self, goal: &Shape, size: usize) -> ExpressionId {
        let literal = match goal {
            Shape::Function(..) => return self.function(goal, size),
            Shape::Int | Shape::Bool if size >= 5 => {
                let operands = self.terms(&[Shape::Int, Shape::Int], size - 3);
                let arithmetic = if self.random.random() { "+" } else { "-" };
                return self
                    .workshop
                    .prelude(if *goal == Shape::Int { arithmetic } else { "<=" }, &operands);
            }
            Shape::Int => Literal::Int(self.random.random_range(0..3)),
            Shape::Char => Literal::Char('c'),
            _ => {
                // The first constructor is the smallest, and does not lead to a larger goal.
                let mut constructors = goal.constructors();
                let is_last = if *goal == Shape::Bool { self.random.random() } else { size >= 4 };
                let (name, fields) =
                    constructors.swap_remove(usize::from(is_last) * (constructors.len() - 1));
                let fields = self.terms(&fields, size.saturating_sub(1 + fields.len()));
                return self.workshop.construct(name, &fields);
            }
        };
        self.workshop.program.add_literal(literal, NOWHERE)
    }

    /// A `case` on a variable in scope if there is a good one, and else an `if`.
    fn case(&mut self, goal: &Shape, size: usize) -> ExpressionId {
        let weight = |assumption: &Assumption| {
            let has_cases =
                assumption.quantified.is_empty() && !assumption.shape.constructors().is_empty();
            f64::from(has_cases) * 8.0 / f64::from(1 + 15 * assumption.uses)
        };
        let chosen = weighted(self.random, self.scope.iter().map(weight).chain([1.0]));
        let (scrutinee, shape, rest) = match chosen.and_then(|index| self.scope.get_mut(index)) {
            Some(assumption) => {
                assumption.uses += 1;
                (self.workshop.call(assumption.binder, &[]), assumption.shape.clone(), size - 2)
            }
            None => (self.term(&Shape::Bool, size / 3), Shape::Bool, size - 1 - size / 3),
        };
        let (constructors, outside) = (shape.constructors(), self.scope.len());
        let mut sizes = self.share(rest, constructors.len());
        // The first alternative is the base case, and mostly the smaller one.
        sizes.sort_unstable();
        let alternative = |((name, fields), size): ((&str, Vec<Shape>), usize)| {
            let (pattern, binders) = self.workshop.pattern(name);
            binders.into_iter().zip(&fields).for_each(|(binder, field)| self.assume(binder, field));
            let body = self.term(goal, size);
            self.scope.truncate(outside);
            (pattern, body)
        };
        let alternatives: Vec<_> = constructors.into_iter().zip(sizes).map(alternative).collect();
        self.workshop.program.add_case(scrutinee, &alternatives, NOWHERE)
    }

    /// A `let`, whose schemes may mention the type variables around it.
    fn local(&mut self, goal: &Shape, size: usize) -> ExpressionId {
        let (outside, bound) =
            (self.scope.len(), self.random.random_range(size / 3..=2 * size / 3));
        let count = 1 + usize::from(bound >= 12 && self.random.random_ratio(1, 3));
        let bindings = self.group(count, bound, BinderKind::Let);
        self.scope[outside..].iter_mut().for_each(|member| member.uses = 0);
        let body = self.term(goal, size - 1 - bound);
        self.scope.truncate(outside);
        self.workshop.program.add_let(&bindings, body, NOWHERE)
    }
}
