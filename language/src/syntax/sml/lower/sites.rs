//! The constructs whose lowering depends on types. Without a forecast each becomes a [`Site`].

use super::build::arrows;
use super::{Lowerer, classes};
use crate::syntax::Namespace;
use crate::syntax::error::Fallible;
use crate::syntax::sml::basis::{Entry, Equality};
use crate::syntax::sml::records;
use crate::syntax::sml::scope::distinct;
use crate::syntax::sml::tree::Word;
use crate::{BinderKind, Constructor, Expression, ExpressionId, Name, Scheme, Span, Types};

/// A leaf of the core that stands in for a construct, and what is to be found out about it.
pub(in crate::syntax::sml) struct Site {
    pub leaf: ExpressionId,
    /// The place by which the forecast is asked.
    pub span: Span,
    pub question: Question,
}

/// What a [`Site`] asks about the last variable of its leaf's type.
pub(in crate::syntax::sml) enum Question {
    /// Which type is the operand of this overloaded operator?
    Operand,
    /// Does the type of this top-level expression, which is not a value, have variables?
    Restricted,
    /// Does the type of this `let` mention one of the data types that it declares?
    Escape,
    /// Which record has these labels? The leaf takes their fields, and gives that record.
    Record(Vec<String>),
}

impl<'a> Lowerer<'a> {
    fn ask(&mut self, leaf: ExpressionId, span: Span, question: Question) {
        self.state.sites.push(Site { leaf, span, question });
    }

    /// A value of the Basis, applied to `argument` if there is one.
    ///
    /// If it is overloaded and the forecast has no type, its operand goes through a definition of
    /// its own under the monomorphism restriction. So one type is found for it, or else `int`.
    pub(super) fn basis_value(
        &mut self,
        entry: &Entry,
        span: Span,
        argument: Option<(ExpressionId, Span)>,
    ) -> ExpressionId {
        let first = entry.signature.split(' ').next().filter(|it| !it.starts_with("''"));
        let class = first.and_then(classes::of_signature_variable);
        let forecast = class.zip(self.forecast);
        let operand = forecast.and_then(|(_, forecast)| forecast.operand(span));
        let binder = self.library(&entry.name, entry.signature, operand);
        let mut function = self.reference(binder, span);
        let is_open = forecast.is_some() && operand.is_none();
        if class.is_some() && self.forecast.is_none() {
            self.ask(function, span, Question::Operand);
        }
        match argument {
            Some((mut argument, whole)) => {
                if is_open {
                    argument = self.through_one_type(argument);
                }
                function = self.program.add_application(function, &[argument], whole);
            }
            None if is_open => function = self.through_one_type(function),
            None => {}
        }
        function
    }

    fn through_one_type(&mut self, expression: ExpressionId) -> ExpressionId {
        let (span, fixed) = (self.program.span(expression), self.primitive("fixed"));
        let binder = self.invent("overloaded", BinderKind::Definition, span);
        self.program.binder_mut(binder).restricted = true;
        let body = self.reference(fixed, span);
        self.program.define(binder, body);
        self.call(binder, &[expression], span)
    }

    /// A top-level expression that is not a value, unless its type has no variable to restrict.
    pub(super) fn restricted(
        &mut self,
        expression: ExpressionId,
        span: Span,
    ) -> Option<ExpressionId> {
        let is_ground = self.forecast.is_some_and(|forecast| forecast.is_ground(span));
        (!is_ground).then(|| self.asking("fixed", expression, span, Question::Restricted))
    }

    /// A `let` that declares data types.
    pub(super) fn confined(&mut self, expression: ExpressionId, span: Span) -> ExpressionId {
        match self.forecast {
            Some(_) => expression,
            None => self.asking("identity", expression, span, Question::Escape),
        }
    }

    fn asking(
        &mut self,
        primitive: &str,
        about: ExpressionId,
        span: Span,
        question: Question,
    ) -> ExpressionId {
        let primitive = self.primitive(primitive);
        let leaf = self.reference(primitive, span);
        self.ask(leaf, span, question);
        self.program.add_application(leaf, &[about], span)
    }

    /// The pattern `{label = p, ...}`.
    pub(super) fn flexible(
        &mut self,
        fields: &[(Word<'a>, ExpressionId)],
        span: Span,
    ) -> Fallible<ExpressionId> {
        distinct(Namespace::Field, fields.iter().map(|field| field.0))?;
        let (labels, patterns): (Vec<_>, Vec<_>) =
            fields.iter().map(|it| (it.0.text, it.1)).unzip();
        if let Some(forecast) = self.forecast {
            let name = forecast.record(span)?;
            let fields: Vec<_> = labels.into_iter().zip(patterns).collect();
            let all = records::arranged(name, &fields).into_iter();
            let all: Vec<_> =
                all.map(|field| field.unwrap_or_else(|| self.wildcard(span))).collect();
            return Ok(self.record(name, &all, span));
        }
        let mut types = Types::new();
        let parameters: Vec<_> = fields.iter().map(|_| types.variable()).collect();
        let record = types.variable();
        let whole = arrows(&mut types, &parameters, record);
        let constructor = Constructor::new(
            "...",
            Name::declared("..."),
            Scheme::new(&types, whole),
            fields.len(),
        );
        let id = self.program.add_constructor(0, constructor);
        let leaf = self.program.add(Expression::Constructor(id), span);
        self.ask(leaf, span, Question::Record(labels.into_iter().map(str::to_owned).collect()));
        Ok(self.program.add_application(leaf, &patterns, span))
    }

    /// `#label` has the type of `fn {label = x, ...} => x`.
    pub(super) fn selector(&mut self, label: Word<'a>, span: Span) -> Fallible<ExpressionId> {
        if let Some(forecast) = self.forecast {
            let (name, mut types) = (forecast.record(span)?, Types::new());
            let field = types.variable();
            let fields = records::arranged(name, &[(label.text, field)]).into_iter();
            let fields: Vec<_> = fields.map(|it| it.unwrap_or_else(|| types.variable())).collect();
            self.state.types.constructors.insert(name, (fields.len(), Equality::Structural));
            let record = types.construct(name, &fields);
            let whole = types.arrow(record, field);
            let binder = self.declare(&format!("#{}", label.text), Scheme::new(&types, whole));
            return Ok(self.reference(binder, span));
        }
        let field = self.invent("field", BinderKind::Pattern, span);
        let (pattern, body) = (self.reference(field, span), self.reference(field, span));
        let pattern = self.flexible(&[(label, pattern)], span)?;
        let record = self.invent("record", BinderKind::Lambda, label.span);
        let scrutinee = self.reference(record, span);
        let body = self.program.add_case(scrutinee, &[(pattern, body)], span);
        Ok(self.lambdas(&[record], body, span))
    }
}
