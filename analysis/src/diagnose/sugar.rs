//! Recognises in the core what the text had before lowering.
//!
//! What lowering invents has no place of its own: it takes that of the construct that it stands
//! for, and so overlaps what is written. A wrong guess here costs a good word, never soundness.

use typebench_language::{
    Alternative, BinderId, BinderKind, ConstructorId, Expression, ExpressionId, Program, Span,
};

use super::shapes;

/// How an application is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// `f x y`, or just `f`
    Prefix,
    /// `x + y`
    Infix,
    /// `[x, y]`
    List,
    /// `[x | y <- ys]`
    Comprehension,
    /// A tuple, a range, a record or an as-pattern.
    Other,
}

/// An application as the text has it.
#[derive(Clone)]
pub struct Call {
    pub whole: ExpressionId,
    pub function: ExpressionId,
    pub arguments: Vec<ExpressionId>,
    pub form: Form,
}

impl Call {
    /// In `[x] y` and `(x + y) z`, the function is all that stands in the brackets.
    pub fn new(program: &Program, whole: ExpressionId) -> Call {
        let (function, mut arguments) = program.spine(whole);
        let form = arguments.first().map_or(Form::Prefix, |&first| form(program, function, first));
        let own = match (form, program.expression(function)) {
            (Form::Prefix, _) => arguments.len(),
            (Form::Infix, _) => 2,
            (_, Expression::Constructor(id)) => program.constructor(id).arity,
            (_, Expression::Variable(binder)) => declared_parameters(program, binder),
            _ => arguments.len(),
        };
        if own == 0 || arguments.len() <= own {
            return Call { whole, function, arguments, form };
        }
        let arguments = arguments.split_off(own);
        let function = arguments.iter().fold(whole, |id, _| match program.expression(id) {
            Expression::Apply(function, _) => function,
            _ => id,
        });
        Call { whole, function, arguments, form: Form::Prefix }
    }

    /// Whether the text names the function.
    pub fn is_written(&self) -> bool {
        matches!(self.form, Form::Prefix | Form::Infix)
    }
}

fn form(program: &Program, function: ExpressionId, first: ExpressionId) -> Form {
    let (place, argument) = (program.span(function), program.span(first));
    let is_hole = place == argument && is_invented_parameter(program, first);
    match (program.expression(function), program.expression(first)) {
        _ if is_hole || argument.end <= place.start => Form::Infix,
        _ if !covers(place, argument) => Form::Prefix,
        (Expression::Constructor(ConstructorId::CONS), _) => Form::List,
        (Expression::Variable(_), Expression::Lambda(..)) if place == argument => {
            Form::Comprehension
        }
        _ => Form::Other,
    }
}

fn declared_parameters(program: &Program, binder: BinderId) -> usize {
    let scheme = program.binder(binder).annotation.map(|id| &program.annotation(id).scheme);
    scheme.map_or(0, |scheme| shapes::parameters(scheme.types(), scheme.root()).0.len())
}

fn covers(outer: Span, inner: Span) -> bool {
    outer.to(inner) == outer
}

fn is_invented_parameter(program: &Program, id: ExpressionId) -> bool {
    let Expression::Variable(binder) = program.expression(id) else { return false };
    program.binder(binder).generated && program.binder(binder).kind == BinderKind::Lambda
}

/// Whether the lambda with this parameter stands for `(+ 1)` or the like.
pub fn is_section(program: &Program, lambda: ExpressionId, parameter: BinderId) -> bool {
    let parameter = program.binder(parameter);
    parameter.generated && parameter.span == program.span(lambda)
}

/// Whether a `case` stands for a condition or a record update: the scrutinee is written, but the
/// patterns are not.
pub fn has_invented_patterns(
    program: &Program,
    scrutinee: ExpressionId,
    first: &Alternative,
) -> bool {
    let last = program.spine(scrutinee).1.pop().unwrap_or(scrutinee);
    let is_invented = |id| match program.expression(id) {
        Expression::Variable(binder) => {
            program.binder(binder).generated
                && program.binder(binder).kind != BinderKind::Definition
        }
        _ => false,
    };
    covers(program.span(first.pattern), program.span(scrutinee))
        && !is_invented(last)
        && !matches!(program.expression(first.pattern), Expression::Variable(_))
}

/// The place of the first value that an expression can give, inside its branches and `let`s.
pub fn first_result(program: &Program, mut id: ExpressionId) -> Span {
    loop {
        id = match program.expression(id) {
            Expression::Let(_, body) => body,
            Expression::Case(_, alternatives) => match program.alternatives(alternatives) {
                [first, ..] => first.body,
                [] => return program.span(id),
            },
            _ => return program.span(id),
        }
    }
}
