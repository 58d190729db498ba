//! Expressions of a given type. Each is an atom, so that it can stand anywhere.

use super::{Shape, Writer};

impl Writer {
    pub(super) fn expression(&mut self, shape: &Shape, size: usize) -> String {
        let mut shape = shape.instance(&Shape::Variable);
        if self.one_in(150) {
            shape = self.data_shape();
        } else if self.one_in(8) {
            shape = self.similar(&shape);
        }
        let (shape, half) = (&shape, size / 2);
        match if size == 0 { 0 } else { self.below(20) } {
            0..=9 => self.call(shape, size).unwrap_or_else(|| self.value(shape, size)),
            10 => {
                let condition = self.expression(&Shape::Bool, size / 4);
                format!(
                    "(if {condition} then {} else {})",
                    self.expression(shape, half),
                    self.expression(shape, half)
                )
            }
            11 | 12 => {
                let (matched, count) = (self.matched_shape(), 1 + self.below(2));
                let scrutinee = self.expression(&matched, size / 4);
                let alternative = |_| {
                    self.scoped(|this| {
                        format!(
                            "{} {}",
                            this.pattern(&matched, 2),
                            this.right_hand_side(shape, half, "->")
                        )
                    })
                };
                let alternatives: Vec<_> = (0..count).map(alternative).collect();
                format!("(case {scrutinee} of {{ {} }})", alternatives.join("; "))
            }
            13 => self.scoped(|this| {
                format!(
                    "(let {{ {} }} in {})",
                    this.definition(half, "; "),
                    this.expression(shape, half)
                )
            }),
            14 if !shape.is_open() => format!("({} :: {shape})", self.expression(shape, size - 1)),
            15 if self.one_in(2) => {
                let first = self.matched_shape();
                format!("(seq {} {})", self.expression(&first, half), self.expression(shape, half))
            }
            16 if self.one_in(2) => {
                let parameter = self.parameter_shape();
                let function = self.expression(&parameter.clone().to(shape.clone()), half);
                format!("({function} {})", self.expression(&parameter, half))
            }
            _ => self.value(shape, size),
        }
    }

    /// A literal, a constructor's application or a lambda.
    fn value(&mut self, shape: &Shape, size: usize) -> String {
        let half = size / 2;
        match shape {
            Shape::Int => self.below(3).to_string(),
            Shape::Bool => "False".to_owned(),
            Shape::List(_) if size == 0 => "[]".to_owned(),
            Shape::List(element) if self.one_in(2) => {
                format!("[{}]", self.expression(element, half))
            }
            Shape::List(element) => self.scoped(|this| {
                let qualifiers = this.qualifiers(half, Shape::list);
                format!("[{} | {qualifiers}]", this.expression(element, half))
            }),
            Shape::Pair(first, second) => {
                format!("({}, {})", self.expression(first, half), self.expression(second, half))
            }
            Shape::Arrow(..) => self.scoped(|this| {
                let ((parameters, result), annotate) =
                    (shape.split(1 + this.below(2)), this.one_in(2));
                let patterns = this.parameters(&parameters, annotate);
                format!("(\\{patterns} -> {})", this.expression(&result, size.saturating_sub(1)))
            }),
            Shape::Variable | Shape::Forall(_) => "undefined".to_owned(),
        }
    }

    /// A variable in scope with the arguments that give the type, or a section of one.
    fn call(&mut self, shape: &Shape, size: usize) -> Option<String> {
        let wanted = shape.split(usize::MAX).0.len();
        let mut calls = Vec::new();
        for (name, own) in &self.scope {
            for image in [Shape::Int, Shape::Bool, Shape::Variable] {
                let own = own.instance(&image);
                let given = own.split(usize::MAX).0.len().saturating_sub(wanted);
                let (parameters, result) = own.split(given);
                let is_small = matches!(parameters[..], [] | [Shape::Int | Shape::Bool]);
                if (size > 0 || is_small) && is_close(&result, shape) {
                    calls.push((name.clone(), parameters, false));
                }
                if let ([first, second], result) = (&own.split(2).0[..], own.split(2).1)
                    && size > 0
                    && is_close(&first.clone().to(result), shape)
                {
                    calls.push((name.clone(), vec![second.clone()], true));
                }
            }
        }
        if calls.is_empty() || (size == 0 && self.one_in(3)) {
            return None;
        }
        // The later of two draws, so that inner variables are favoured.
        let chosen = self.below(calls.len()).max(self.below(calls.len()));
        let (name, parameters, is_section) = calls.swap_remove(chosen);
        let share = size.saturating_sub(1) / parameters.len().max(1);
        let argument =
            |it: &Shape| if size == 0 { self.value(it, 0) } else { self.expression(it, share) };
        let arguments: Vec<_> = parameters.iter().map(argument).collect();
        Some(match (&arguments[..], self.below(12)) {
            ([], _) => name,
            ([right], _) if is_section => format!("(`{name}` {right})"),
            ([only], 0) => format!("({name} $ {only})"),
            ([left], _) if wanted > 0 && self.one_in(2) => format!("({left} `{name}`)"),
            ([left, right], 0..=2) => format!("({left} `{name}` {right})"),
            ([left, right], 3..=6) => format!("((`{name}` {right}) {left})"),
            _ => format!("({name} {})", arguments.join(" ")),
        })
    }
}

/// Whether the types are equal once each quantified variable is `Int`.
fn is_close(one: &Shape, other: &Shape) -> bool {
    match (one.instance(&Shape::Int), other.instance(&Shape::Int)) {
        (Shape::Arrow(a, b), Shape::Arrow(c, d)) => is_close(&a, &c) && is_close(&b, &d),
        (one, other) => one == other,
    }
}
