//! The types that sugared programs are written for. Each quantifier binds the one variable `a`.

use std::fmt;

#[derive(Clone, PartialEq)]
pub(super) enum Shape {
    Int,
    Bool,
    Variable,
    List(Box<Shape>),
    Pair(Box<Shape>, Box<Shape>),
    Arrow(Box<Shape>, Box<Shape>),
    Forall(Box<Shape>),
}

impl Shape {
    pub fn list(self) -> Shape {
        Shape::List(Box::new(self))
    }

    pub fn and(self, second: Shape) -> Shape {
        Shape::Pair(Box::new(self), Box::new(second))
    }

    pub fn to(self, result: Shape) -> Shape {
        Shape::Arrow(Box::new(self), Box::new(result))
    }

    pub fn quantified(self) -> Shape {
        Shape::Forall(Box::new(self))
    }

    /// Without its outermost quantifier, and with `image` for that one's variable.
    pub fn instance(&self, image: &Shape) -> Shape {
        let Shape::Forall(body) = self else { return self.clone() };
        body.with(image)
    }

    fn with(&self, image: &Shape) -> Shape {
        match self {
            Shape::Variable => image.clone(),
            Shape::List(element) => element.with(image).list(),
            Shape::Pair(first, second) => first.with(image).and(second.with(image)),
            Shape::Arrow(parameter, result) => parameter.with(image).to(result.with(image)),
            Shape::Int | Shape::Bool | Shape::Forall(_) => self.clone(),
        }
    }

    /// Whether `a` is free in it, so that no signature can state it.
    pub fn is_open(&self) -> bool {
        self.with(&Shape::Int) != *self
    }

    pub fn has_quantifier(&self) -> bool {
        match self {
            Shape::Arrow(parameter, result) => {
                parameter.has_quantifier() || result.has_quantifier()
            }
            _ => matches!(self, Shape::Forall(_)),
        }
    }

    /// Its first `most` parameters, and what it gives for them.
    pub fn split(&self, most: usize) -> (Vec<Shape>, Shape) {
        let (mut parameters, mut rest) = (Vec::new(), self);
        while let Shape::Arrow(parameter, result) = rest
            && parameters.len() < most
        {
            parameters.push((**parameter).clone());
            rest = result;
        }
        (parameters, rest.clone())
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Shape::Int => write!(out, "Int"),
            Shape::Bool => write!(out, "Bool"),
            Shape::Variable => write!(out, "a"),
            Shape::List(element) => write!(out, "[{element}]"),
            Shape::Pair(first, second) => write!(out, "({first}, {second})"),
            Shape::Arrow(parameter, result) => match **parameter {
                Shape::Arrow(..) | Shape::Forall(_) => write!(out, "({parameter}) -> {result}"),
                _ => write!(out, "{parameter} -> {result}"),
            },
            Shape::Forall(body) => write!(out, "forall a. {body}"),
        }
    }
}
