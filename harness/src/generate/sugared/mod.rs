//! Random Haskell text with clauses, guards, sections and other sugar, most often of higher rank.
//!
//! It is written for chosen types, with an occasional slip and without regard to what can be
//! inferred. So a good part of the programs have a type, and the others only just lack one.

mod expressions;
mod shapes;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::{LARGEST_SIZE, stream};
use shapes::Shape;

/// The `index`th text for `seed`, of about `size` expressions.
pub(crate) fn text(size: usize, seed: u64, index: u64) -> String {
    let mut writer =
        Writer { random: stream(seed, index), scope: Vec::new(), names: 0, is_higher_rank: true };
    writer.is_higher_rank = !writer.one_in(5);
    let size = size.clamp(1, LARGEST_SIZE);
    let count = size.div_ceil(12).max(2);
    (0..count).map(|_| writer.definition(size / count, "\n") + "\n").collect()
}

struct Writer {
    random: ChaCha8Rng,
    /// The variables in scope, the innermost last.
    scope: Vec<(String, Shape)>,
    names: usize,
    is_higher_rank: bool,
}

impl Writer {
    fn one_in(&mut self, count: u32) -> bool {
        self.random.random_ratio(1, count)
    }

    fn below(&mut self, count: usize) -> usize {
        self.random.random_range(0..count)
    }

    fn name(&mut self, stem: char) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    fn variable(&mut self, shape: &Shape) -> String {
        let name = self.name('x');
        self.scope.push((name.clone(), shape.clone()));
        name
    }

    /// Runs `write`, and forgets the variables that it binds.
    fn scoped(&mut self, write: impl FnOnce(&mut Writer) -> String) -> String {
        let outside = self.scope.len();
        let text = write(self);
        self.scope.truncate(outside);
        text
    }

    fn data_shape(&mut self) -> Shape {
        [Shape::Int, Shape::Bool, Shape::Int.list(), Shape::Int.and(Shape::Bool)][self.below(4)]
            .clone()
    }

    fn parameter_shape(&mut self) -> Shape {
        let a = || Shape::Variable;
        match self.below(if self.is_higher_rank { 12 } else { 4 }) {
            0..=2 => self.data_shape(),
            3 => Shape::Int.to(Shape::Int),
            4..=6 => a().to(a()).quantified(),
            7 | 8 => a().list().quantified(),
            9 => {
                [a().to(Shape::Int), a().list().to(a().list())][self.below(2)].clone().quantified()
            }
            _ => self.parameter_shape().to(Shape::Int),
        }
    }

    fn function_shape(&mut self) -> Shape {
        let result = self.data_shape();
        (0..=self.below(3)).fold(result, |result, _| self.parameter_shape().to(result))
    }

    /// A function with or without a signature, which stays in scope. It may be a new name for one.
    fn definition(&mut self, size: usize, separator: &str) -> String {
        let shape = match self.below(3 * self.scope.len() + 1) {
            known if known < self.scope.len() => self.similar(&self.scope[known].1.clone()),
            _ => self.function_shape(),
        };
        let shape =
            if shape.is_open() { self.function_shape() } else { shape.instance(&Shape::Int) };
        let (name, is_signed, is_recursive) = (self.name('f'), !self.one_in(5), self.one_in(5));
        let (parameters, result) = shape.split(self.below(5));
        let mut lines = Vec::from_iter(is_signed.then(|| format!("{name} :: {shape}")));
        self.scope.extend(is_recursive.then(|| (name.clone(), shape.clone())));
        let clauses = if parameters.is_empty() || !is_signed && shape.has_quantifier() {
            1
        } else {
            1 + self.below(3)
        };
        for _ in 0..clauses {
            lines.push(self.scoped(|this| {
                let patterns = this.parameters(&parameters, clauses == 1 && !is_signed);
                format!("{name}{patterns} {}", this.right_hand_side(&result, size / clauses, "="))
            }));
        }
        self.scope.extend((!is_recursive).then_some((name, shape)));
        lines.join(separator)
    }

    /// The type itself, or one with a parameter that is more or less polymorphic.
    fn similar(&mut self, shape: &Shape) -> Shape {
        match shape {
            Shape::Arrow(parameter, result) => self.similar(parameter).to(self.similar(result)),
            Shape::Forall(_) if self.one_in(4) => shape.instance(&Shape::Int),
            _ => shape.clone(),
        }
    }

    /// Each pattern after a space. With `annotate`, those of polytypes mostly state them.
    fn parameters(&mut self, shapes: &[Shape], annotate: bool) -> String {
        let parameter = |shape: &Shape| match self.pattern(shape, 2) {
            pattern
                if annotate && shape.has_quantifier() && !shape.is_open() && !self.one_in(8) =>
            {
                format!(" ({pattern} :: {shape})")
            }
            pattern => format!(" {pattern}"),
        };
        shapes.iter().map(parameter).collect()
    }

    fn pattern(&mut self, shape: &Shape, depth: usize) -> String {
        let element = [Shape::Int, Shape::Bool][self.below(2)].clone();
        match (if depth == 0 { 0 } else { self.below(10) }, shape.instance(&element)) {
            (3, _) => "_".to_owned(),
            (4, _) => format!("{}@({})", self.variable(shape), self.pattern(shape, depth - 1)),
            (5, _) => format!("(~({}))", self.pattern(shape, depth - 1)),
            (6.., Shape::Int) => self.below(3).to_string(),
            (6.., Shape::Bool) => "True".to_owned(),
            (6, Shape::List(_)) => "[]".to_owned(),
            (7.., Shape::List(element)) => {
                format!(
                    "({} : {})",
                    self.pattern(&element, depth - 1),
                    self.pattern(&element.list(), depth - 1)
                )
            }
            (6.., Shape::Pair(first, second)) => {
                format!(
                    "({}, {})",
                    self.pattern(&first, depth - 1),
                    self.pattern(&second, depth - 1)
                )
            }
            _ => self.variable(shape),
        }
    }

    /// What follows the patterns of a clause or an alternative, whose `sign` is `=` or `->`.
    fn right_hand_side(&mut self, shape: &Shape, size: usize, sign: &str) -> String {
        let local = (size > 2 && self.one_in(6)).then(|| self.definition(size / 2, "; "));
        let size = if local.is_some() { size / 2 } else { size };
        let guards = if self.one_in(3) { 1 + self.below(2) } else { 0 };
        let mut text = if guards == 0 {
            format!("{sign} {}", self.expression(shape, size))
        } else {
            String::new()
        };
        for _ in 0..guards {
            text += &self.scoped(|this| {
                let qualifiers = this.qualifiers(size / 4, |shape| shape);
                format!(" | {qualifiers} {sign} {}", this.expression(shape, size / guards))
            });
        }
        text + &local.map(|local| format!(" where {{ {local} }}")).unwrap_or_default()
    }

    /// Those of a guard or a comprehension. `source` is the type that a pattern's values come from.
    fn qualifiers(&mut self, size: usize, source: fn(Shape) -> Shape) -> String {
        let count = 1 + self.below(2);
        let qualifier = |_| match self.below(7) {
            0 => "otherwise".to_owned(),
            1 => format!("let {{ {} }}", self.definition(size, "; ")),
            2 | 3 => {
                let shape = self.matched_shape();
                let shape = if source(shape.clone()) != shape && shape.has_quantifier() {
                    Shape::Int
                } else {
                    shape
                };
                let value = self.expression(&source(shape.clone()), size);
                format!("{} <- {value}", self.pattern(&shape, 2))
            }
            _ => self.expression(&Shape::Bool, size),
        };
        (0..count).map(qualifier).collect::<Vec<_>>().join(", ")
    }

    /// The type of a scrutinee: often that of a variable, which `case` must not keep polymorphic.
    fn matched_shape(&mut self) -> Shape {
        match self.below(3 * self.scope.len() + 1) {
            known if known < self.scope.len() && self.one_in(4) => self.scope[known].1.clone(),
            known if known < self.scope.len() => self.scope[known].1.instance(&Shape::Int),
            _ => self.data_shape(),
        }
    }
}
