//! The walk's rule for a function and all its arguments: count them, then check them.

use typebench_algorithms::toolkit::Stop;
use typebench_language::{BinderKind, Expression, Scheme, TypeId, TypeView};

use super::sugar::{Call, Form};
use super::walk::{Blame, Checked, Walk};
use super::{Setting, Slip, shapes};

impl Walk<'_, '_> {
    pub fn call(&mut self, call: &Call, expected: TypeId, setting: Setting) -> Checked {
        let (function, count) = (self.function_type(call)?, call.arguments.len());
        self.note_use(call, function, setting);
        let (mut parameters, mut result, mut checked) = (Vec::new(), function, 0);
        while parameters.len() < count {
            if let Some((parameter, rest)) = self.graph.as_arrow(result) {
                parameters.push(parameter);
                result = rest;
            } else if checked < parameters.len() && !shapes::is_no_function(self.graph, result) {
                // The arguments so far may tell whether the result takes more.
                self.arguments(call, function, &parameters, checked, setting)?;
                checked = parameters.len();
            } else {
                let (parameter, rest) = (self.graph.fresh(), self.graph.fresh());
                let needed = self.graph.arrow(parameter, rest, call.whole);
                let outcome = self.equate(call.whole, needed, result, setting);
                outcome.inspect_err(|_| self.miscounted(call, function, parameters.len()))?;
            }
        }

        // A result that cannot fit is shown as the arguments make it, unless some are missing.
        let is_short = self.lacks_arguments(call, expected, result);
        if is_short {
            self.fitting_names(call, &parameters)?;
        } else if shapes::clash(self.graph, expected, result) {
            self.arguments(call, function, &parameters, checked, setting)?;
            checked = count;
        }
        self.equate(call.whole, expected, result, setting).inspect_err(|_| {
            if is_short {
                let takes = shapes::parameters(self.graph, function).0.len();
                self.miscounted(call, function, takes);
            }
        })?;
        self.arguments(call, function, &parameters, checked, setting)
    }

    /// Lets the plain arguments that fit their parameters refine the type of a call that is short.
    fn fitting_names(&mut self, call: &Call, parameters: &[TypeId]) -> Checked {
        for (position, (&argument, &parameter)) in call.arguments.iter().zip(parameters).enumerate()
        {
            if self.is_leaf(argument) {
                let found = self.infer(argument)?;
                if !shapes::clash(self.graph, parameter, found) {
                    self.equate(argument, parameter, found, call.argument(position))?;
                }
            }
        }
        Ok(())
    }

    fn function_type(&mut self, call: &Call) -> Result<TypeId, Stop> {
        if !self.is_leaf(call.function) {
            return self.infer(call.function);
        }
        let level = self.graph.level();
        let scheme = self.session.lookup(self.graph, call.function);
        let ty = self.graph.instantiate(scheme, call.function);
        if call.is_written() {
            return Ok(ty);
        }
        // A second copy, so that the type is traced back to all of `[x, y]`, and not to a `:`.
        Ok(self.graph.instantiate(self.graph.generalise(ty, level), call.whole))
    }

    /// Checks the arguments that have a parameter, from the position `first` on.
    fn arguments(
        &mut self,
        call: &Call,
        function: TypeId,
        parameters: &[TypeId],
        first: usize,
        outer: Setting,
    ) -> Checked {
        let mut positions: Vec<_> = (first..parameters.len()).collect();
        if call.form == Form::Comprehension {
            positions.reverse();
        }
        for position in positions {
            let setting = match (call.form, position) {
                _ if outer == Setting::Pattern => outer,
                (Form::Prefix | Form::Infix, _) => call.argument(position),
                (Form::List, _) => Setting::Element,
                (Form::Comprehension, 1) => Setting::Generator,
                _ => Setting::Other,
            };
            let outcome = self.check(call.arguments[position], parameters[position], setting);
            outcome.inspect_err(|_| self.misplaced(call, function, position))?;
        }
        Ok(())
    }

    /// Whether the call gives a function where none can stand, for want of arguments.
    pub fn lacks_arguments(&self, call: &Call, expected: TypeId, result: TypeId) -> bool {
        let graph = &*self.graph;
        let is_at_odds = graph.as_arrow(result).is_some()
            && (shapes::is_no_function(graph, expected)
                || shapes::is_variable(graph, expected)
                    && shapes::variables(graph, result).contains(&graph.resolve(expected)));
        if !is_at_odds || !call.arguments.is_empty() {
            return is_at_odds && call.form == Form::Prefix;
        }
        // A bare name may just be in the wrong place. It must at least give what is expected.
        let is_parameter = matches!(self.program.expression(call.function), Expression::Variable(x)
            if matches!(self.program.binder(x).kind, BinderKind::Lambda | BinderKind::Pattern));
        !is_parameter && !shapes::clash(graph, expected, shapes::parameters(graph, result).1)
    }

    /// Notes that the call, at which an equation has just failed, should have `takes` arguments.
    pub fn miscounted(&mut self, call: &Call, function: TypeId, takes: usize) {
        let slip = self.count_slip(call, function, takes);
        let scheme =
            self.scheme_of(call.function).unwrap_or_else(|| Scheme::new(self.graph, function));
        if let Some(blame) = self.blame(call.whole) {
            (blame.slip, blame.function_type) = (Some(slip), Some(scheme));
        }
    }

    fn count_slip(&self, call: &Call, function: TypeId, takes: usize) -> Slip {
        let (program, given) = (self.program, call.arguments.len());
        let components = |&argument| match program.expression(program.spine(argument).0) {
            Expression::Constructor(id) => program.constructor(id).data_type.tuple_arity(),
            _ => None,
        };
        let is_tupled = match (takes, given) {
            (1, _) => {
                let parameter = self.graph.as_arrow(function).map(|(parameter, _)| parameter);
                parameter.and_then(|ty| shapes::tuple_size(self.graph, ty)) == Some(given)
            }
            (_, 1) => call.arguments.first().and_then(components) == Some(takes),
            _ => false,
        };
        Slip::Arguments { function: call.function, takes, given, is_tupled }
    }

    /// If the argument itself has just failed, notes whether it would fit elsewhere in the call.
    fn misplaced(&mut self, call: &Call, function: TypeId, position: usize) {
        let argument = call.arguments[position];
        let is_own =
            |blame: &&mut Blame| blame.setting == call.argument(position) && blame.slip.is_none();
        let Some(found) = self.blame(argument).filter(is_own).map(|blame| blame.found) else {
            return;
        };
        let (graph, given) = (&*self.graph, call.arguments.len());
        let (parameters, _) = shapes::parameters(graph, function);
        let takes = parameters.len();
        let fits = |&other: &usize| {
            !shapes::is_variable(graph, parameters[other])
                && !shapes::clash(graph, parameters[other], found)
        };
        let is_wrong = shapes::clash(graph, parameters[position], found);
        let slip = match (self.count_slip(call, function, takes), (position + 1..takes).find(fits))
        {
            _ if call.form != Form::Prefix || !is_wrong => return,
            (slip @ Slip::Arguments { is_tupled: true, .. }, _) if given < takes => slip,
            (slip, Some(other)) if other >= given => slip,
            (_, Some(other)) => Slip::Order(other),
            (_, None) => return,
        };
        if let Some(blame) = self.blame(argument) {
            blame.slip = Some(slip);
        }
    }
}

impl Call {
    /// The setting of the argument at `position`.
    pub fn argument(&self, position: usize) -> Setting {
        Setting::Argument { function: self.function, position, is_infix: self.form == Form::Infix }
    }
}
