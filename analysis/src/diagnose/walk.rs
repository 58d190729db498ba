//! Types a program in the order in which a person reads it, to find where it goes wrong.
//!
//! As in `m`, the expected type is pushed inward, so a signature is believed and no part that
//! lowering invented is the first to disagree. As in `j`, a call is judged by its function's type.
//! As in `iterative`, recursion is polymorphic. Only the order of the equations is its own.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::toolkit::{Graph, Polytype, Session, Site, Stop};
use typebench_algorithms::{Group, GroupKind, Observer, Problem, Role, TypeError};
use typebench_language::{
    Alternative, AnnotationId, BinderId, Binding, ConstructorId, Expression, ExpressionId, Program,
    Scheme, Span, TypeId, Types, deep,
};

use super::recursion::Use;
use super::sugar::{self, Call};
use super::{Mistake, Setting, Slip, shapes};

/// The first mistake of each top-level group in which the walk finds one.
pub fn mistakes(problem: &Problem<'_>) -> Vec<Mistake> {
    let (mut blames, mut observer) = (FxHashMap::default(), Observer::off());
    let outcome =
        Session::run(problem, &mut observer, Graph::default(), |session, graph, groups| {
            let (program, (postponed, iterated, helpers, uses)) =
                (session.program(), Default::default());
            Walk {
                program,
                session,
                graph,
                blames: &mut blames,
                postponed,
                iterated,
                helpers,
                uses,
            }
            .groups(groups)
        });
    let complete = |error: TypeError| Some(blames.remove(&error.span)?.complete(error));
    outcome.errors.into_iter().filter_map(complete).collect()
}

/// What the walk knows of a failed equation, beyond the session's [`TypeError`].
pub struct Blame {
    pub found: TypeId,
    pub setting: Setting,
    pub slip: Option<Slip>,
    pub function_type: Option<Scheme>,
    /// If the equation was between parts: the expected type, its part, the found one and its part.
    pub wholes: Option<(Types, [TypeId; 4])>,
}

impl Blame {
    fn complete(self, mut error: TypeError) -> Mistake {
        if let (Some(conflict), Some((types, ids))) = (error.conflict.as_deref_mut(), self.wholes) {
            let (expected, found) = (&mut conflict.expected, &mut conflict.found);
            [expected.whole, expected.part, found.whole, found.part] = ids;
            conflict.types = types;
        }
        let Blame { setting, slip, function_type, .. } = self;
        Mistake { error, setting: Some(setting), slip, function_type, refutation: None }
    }
}

pub struct Walk<'w, 'a> {
    pub program: &'a Program,
    pub session: &'w mut Session<'a>,
    pub graph: &'w mut Graph,
    pub blames: &'w mut FxHashMap<Span, Blame>,
    /// The code that an invented `let` names, and the last type against which it was checked.
    postponed: FxHashMap<BinderId, (ExpressionId, Option<TypeId>)>,
    /// The members of the recursive groups that are being iterated.
    pub iterated: FxHashSet<BinderId>,
    /// The local definitions inside those that are not recursive, with their types.
    pub helpers: FxHashMap<BinderId, TypeId>,
    /// The calls of both in the present rounds.
    pub uses: Vec<Use>,
}

pub type Checked = Result<(), Stop>;

impl Walk<'_, '_> {
    pub fn check(&mut self, e: ExpressionId, expected: TypeId, setting: Setting) -> Checked {
        self.session.enter(self.graph, e)?;
        let program = self.program;
        deep(|| match program.expression(e) {
            Expression::Variable(name) if self.postponed.contains_key(&name) => {
                let (body, last) = self.postponed[&name];
                self.postponed.insert(name, (body, Some(expected)));
                if last == Some(expected) { Ok(()) } else { self.check(body, expected, setting) }
            }
            Expression::Lambda(x, _) if sugar::is_section(program, e, x) => {
                let found = self.graph.fresh();
                self.lambda(e, found, Setting::Other)?;
                self.equate(e, expected, found, setting)
            }
            Expression::Lambda(..) => self.function(e, expected, setting),
            Expression::Seq(first, second) => {
                self.infer(first)?;
                self.check(second, expected, setting)
            }
            Expression::Case(scrutinee, alternatives) => {
                self.case(scrutinee, program.alternatives(alternatives), expected, setting)
            }
            Expression::Let(bindings, body) => {
                match (program.bindings(bindings), self.session.problem().local_groups(bindings)) {
                    // The clauses after a guard are checked where they are used, which is where
                    // they are written. To expand a `let` changes no typing.
                    ([only], [Group { kind: GroupKind::Plain, .. }])
                        if program.binder(only.binder).generated =>
                    {
                        self.postponed.insert(only.binder, (only.body, None));
                    }
                    (_, groups) => self.groups(groups)?,
                }
                self.check(body, expected, setting)
            }
            Expression::Annotated(inner, annotation) => {
                self.declared(inner, annotation)?;
                let found = self.session.instance_of(self.graph, annotation);
                self.equate(e, expected, found, setting)
            }
            _ => self.call(&Call::new(program, e), expected, setting),
        })
    }

    pub fn infer(&mut self, e: ExpressionId) -> Result<TypeId, Stop> {
        let ty = self.graph.fresh();
        self.check(e, ty, Setting::Other).map(|()| ty)
    }

    /// Unifies the type that `e` must have with the one that it has.
    pub fn equate(
        &mut self,
        e: ExpressionId,
        expected: TypeId,
        found: TypeId,
        setting: Setting,
    ) -> Checked {
        let result = self.session.unify(self.graph, expected, found, Site::new(Role::Expected, e));
        result.inspect_err(|_| {
            let function_type = match setting {
                Setting::Argument { function, .. } => self.scheme_of(function),
                _ => None,
            };
            let blame = Blame { found, setting, slip: None, function_type, wholes: None };
            self.blames.insert(self.program.span(e), blame);
        })
    }

    /// What was noted when an equation failed at `e`.
    pub fn blame(&mut self, e: ExpressionId) -> Option<&mut Blame> {
        self.blames.get_mut(&self.program.span(e))
    }

    /// A lambda with too many parameters is typed on its own, so that both types can be shown.
    fn function(&mut self, e: ExpressionId, expected: TypeId, setting: Setting) -> Checked {
        let (mut named, mut body) = (Vec::new(), e);
        while let Expression::Lambda(x, rest) = self.program.expression(body)
            && !sugar::is_section(self.program, body, x)
        {
            named.push(x);
            body = rest;
        }
        let (parameters, result) = shapes::parameters(self.graph, expected);
        let takes = parameters.len();
        if named.len() <= takes || !shapes::is_no_function(self.graph, result) {
            return self.lambda(e, expected, setting);
        }
        let (found, surplus) = (self.infer(e)?, self.program.binder(named[takes]).span);
        self.equate(e, expected, found, setting).inspect_err(|_| {
            let is_slip = takes > 0 || matches!(setting, Setting::Declared { .. });
            if let Some(blame) = self.blame(e).filter(|_| is_slip) {
                blame.slip = Some(Slip::Parameters { takes, named: named.len(), surplus });
            }
        })
    }

    /// Takes all the parameters that `e` starts with, and checks what is left.
    fn lambda(&mut self, e: ExpressionId, mut expected: TypeId, mut setting: Setting) -> Checked {
        let mut body = e;
        while let Expression::Lambda(x, rest) = self.program.expression(body)
            && (body == e || !sugar::is_section(self.program, body, x))
        {
            let (parameter, result) = (self.session.introduce(self.graph, x), self.graph.fresh());
            let found = self.graph.arrow(parameter, result, body);
            self.equate(body, expected, found, setting)?;
            setting = match setting {
                Setting::Declared { signature, parameters } => {
                    Setting::Declared { signature, parameters: parameters + 1 }
                }
                _ => Setting::Result,
            };
            (body, expected) = (rest, result);
        }
        self.check(body, expected, setting)
    }

    fn case(
        &mut self,
        scrutinee: ExpressionId,
        alternatives: &[Alternative],
        expected: TypeId,
        mut setting: Setting,
    ) -> Checked {
        let (program, matched) = (self.program, self.graph.fresh());
        match alternatives.first() {
            Some(first) if sugar::has_invented_patterns(program, scrutinee, first) => {
                self.pattern(first, matched)?;
                let is_test = program.expression(first.pattern)
                    == Expression::Constructor(ConstructorId::TRUE);
                let setting = if is_test { Setting::Condition } else { Setting::Other };
                self.check(scrutinee, matched, setting)?;
            }
            _ => self.check(scrutinee, matched, Setting::Other)?,
        }
        for alternative in alternatives {
            self.pattern(alternative, matched)?;
            let was_open = shapes::is_variable(self.graph, expected);
            self.check(alternative.body, expected, setting)?;
            if was_open && !shapes::is_variable(self.graph, expected) {
                setting = Setting::Branch(sugar::first_result(program, alternative.body));
            }
        }
        Ok(())
    }

    fn pattern(&mut self, alternative: &Alternative, matched: TypeId) -> Checked {
        for &x in self.program.pattern_binders(alternative) {
            self.session.introduce(self.graph, x);
        }
        self.check(alternative.pattern, matched, Setting::Pattern)
    }

    fn declared(&mut self, e: ExpressionId, annotation: AnnotationId) -> Checked {
        let rigid = self.session.rigid_instance_of(self.graph, annotation);
        let signature = self.program.annotation(annotation).span;
        self.check(e, rigid, Setting::Declared { signature, parameters: 0 })
    }

    fn groups(&mut self, groups: &[Group]) -> Checked {
        for group in groups {
            let members = self.session.problem().members(group);
            match group.kind {
                GroupKind::Signed(signature) => self.declared(members[0].body, signature)?,
                GroupKind::Recursive if group.generalised => self.iterate(group)?,
                _ => self.once(members, group.generalised)?,
            }
        }
        Ok(())
    }

    /// A group that needs no iteration.
    fn once(&mut self, members: &[Binding], generalised: bool) -> Checked {
        let level = self.graph.level();
        let types: Vec<_> = members
            .iter()
            .map(|member| self.session.introduce(self.graph, member.binder))
            .collect();
        for (member, &ty) in members.iter().zip(&types) {
            self.check(member.body, ty, Setting::Other)?;
        }
        for (member, ty) in members.iter().zip(types) {
            let scheme = match generalised {
                true => self.graph.generalise(ty, level),
                false => Polytype::monomorphic(ty),
            };
            self.session.conclude(self.graph, "Let", member.binder, scheme);
            self.helpers.extend((!self.iterated.is_empty()).then_some((member.binder, ty)));
        }
        Ok(())
    }

    /// The type of a name as it is assumed now, and not as one use has made it.
    pub fn scheme_of(&mut self, e: ExpressionId) -> Option<Scheme> {
        let scheme = self.is_leaf(e).then(|| self.session.lookup(self.graph, e))?;
        let ty = self.graph.instantiate(scheme, e);
        Some(Scheme::new(self.graph, ty))
    }

    /// Whether the session can look its type up.
    pub fn is_leaf(&self, e: ExpressionId) -> bool {
        match self.program.expression(e) {
            Expression::Variable(name) => !self.postponed.contains_key(&name),
            other => matches!(other, Expression::Constructor(_) | Expression::Literal(_)),
        }
    }
}
