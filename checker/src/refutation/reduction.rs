//! The inequalities of a program: if it has a Milner-Mycroft type, they have a solution.
//!
//! Only that direction is needed, so a rule may be left out or loosened. A signature's variables
//! are not rigid here, and a use of a definition that was not asked for may have any type.

use std::collections::HashMap;

use typebench_language::{
    Annotation, AnnotationId, BinderId, BinderKind, Binding, Expression, ExpressionId, Name, Node,
    Program, Scheme, TypeId, deep,
};

use super::{Budget, Inequality, InequalitySystem, Objection, Subject};

/// The switches that change which programs have a type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The signatures of bindings do not count.
    pub ignore_signatures: bool,
    /// A local `let` without a signature is not generalised.
    pub monomorphic_let: bool,
}

impl Reading {
    /// The reading with these two switches.
    #[inline]
    pub fn new(ignore_signatures: bool, monomorphic_let: bool) -> Reading {
        Reading { ignore_signatures, monomorphic_let }
    }

    /// The type that `program` states for `binder`, unless it is ignored.
    #[inline]
    pub fn signature(self, program: &Program, binder: BinderId) -> Option<AnnotationId> {
        let binder = program.binder(binder);
        let is_bound = matches!(binder.kind, BinderKind::Let | BinderKind::Definition);
        // What lowering made up, such as a record selector, has no signature of the user's to ignore.
        let is_ignored = self.ignore_signatures && is_bound && !binder.generated;
        binder.annotation.filter(|&id| match program.annotation(id) {
            &Annotation { copied_from: Some(name), .. } => self.signature(program, name).is_some(),
            annotation => !is_ignored || annotation.is_scoping,
        })
    }
}

impl InequalitySystem {
    /// The system of the top-level definitions at these positions, which must ascend.
    pub fn of_program(
        program: &Program,
        reading: Reading,
        definitions: &[usize],
        budget: &Budget,
    ) -> Result<InequalitySystem, Objection> {
        let bindings = definitions.iter().map(|&it| program.definitions().get(it).copied());
        let bindings: Vec<_> = bindings.collect::<Option<_>>().ok_or(Objection::Malformed)?;
        if !definitions.is_sorted_by(|before, after| before < after) {
            return Err(Objection::Malformed);
        }
        let (system, names, unknowns) = Default::default();
        let mut reduction = Reduction {
            program,
            reading,
            budget,
            system,
            names,
            unknowns,
            fixed: None,
            owner: None,
        };
        budget.spend(program.unknowns().len())?;
        for _ in program.unknowns() {
            let unknown = reduction.monomorphic();
            reduction.unknowns.push(unknown);
        }
        reduction.bindings(&bindings, true)?;
        Ok(reduction.system)
    }
}

#[derive(Clone, Copy)]
enum Meaning {
    /// Each use has this type.
    Monomorphic(TypeId),
    /// Each use has an instance of the subject with this index.
    Polymorphic(usize),
}

struct Reduction<'a> {
    program: &'a Program,
    reading: Reading,
    budget: &'a Budget,
    system: InequalitySystem,
    names: HashMap<BinderId, Meaning>,
    unknowns: Vec<TypeId>,
    /// One type made of the unquantified types in scope.
    fixed: Option<TypeId>,
    /// The subject whose right-hand side is being read.
    owner: Option<usize>,
}

impl Reduction<'_> {
    fn expression(&mut self, e: ExpressionId) -> Result<TypeId, Objection> {
        self.budget.spend(1)?;
        let outside = self.fixed;
        let ty = deep(|| self.rule(e))?;
        self.fixed = outside;
        Ok(ty)
    }

    fn rule(&mut self, e: ExpressionId) -> Result<TypeId, Objection> {
        let program = self.program;
        match program.expression(e) {
            Expression::Variable(x) => match (self.signature(x), self.names.get(&x)) {
                (_, Some(&Meaning::Monomorphic(ty))) => Ok(ty),
                (Some(stated), _) => self.annotation(stated),
                (None, Some(&Meaning::Polymorphic(subject))) => {
                    let instance = self.system.types.variable();
                    let origin = self.owner.map(|owner| (e, owner));
                    self.system.inequalities.push(Inequality { subject, instance, origin });
                    Ok(instance)
                }
                (None, None) => Ok(self.system.types.variable()),
            },
            constant @ (Expression::Literal(_) | Expression::Constructor(_)) => {
                self.instance(program.constant_type(constant).ok_or(Objection::Malformed)?)
            }
            Expression::Apply(function, argument) => {
                let (callee, given) = (self.expression(function)?, self.expression(argument)?);
                let result = self.system.types.variable();
                let needed = self.system.types.arrow(given, result);
                self.system.equations.push((callee, needed));
                Ok(result)
            }
            Expression::Lambda(x, body) => {
                let parameter = self.assume_monomorphic(x)?;
                let result = self.expression(body)?;
                Ok(self.system.types.arrow(parameter, result))
            }
            Expression::Seq(first, second) => {
                self.expression(first)?;
                self.expression(second)
            }
            Expression::Case(scrutinee, alternatives) => {
                let (matched, outside) = (self.expression(scrutinee)?, self.fixed);
                let result = self.system.types.variable();
                for alternative in program.alternatives(alternatives) {
                    for &x in program.pattern_binders(alternative) {
                        self.assume_monomorphic(x)?;
                    }
                    self.require(alternative.pattern, matched)?;
                    self.require(alternative.body, result)?;
                    self.fixed = outside;
                }
                Ok(result)
            }
            Expression::Let(bindings, body) => {
                self.bindings(program.bindings(bindings), !self.reading.monomorphic_let)?;
                self.expression(body)
            }
            Expression::Annotated(inner, stated) => {
                let ty = self.annotation(stated)?;
                self.require(inner, ty)?;
                self.annotation(stated)
            }
        }
    }

    /// With polymorphic recursion it makes no difference how bindings are split into groups.
    fn bindings(&mut self, bindings: &[Binding], generalise: bool) -> Result<(), Objection> {
        let (parent, mut bodies) = (self.owner, Vec::new());
        for &Binding { binder, body } in bindings {
            let ty = match self.signature(binder) {
                Some(stated) => self.annotation(stated)?,
                None if generalise => self.system.types.variable(),
                None => {
                    bodies.push((body, self.assume_monomorphic(binder)?, parent));
                    continue;
                }
            };
            let subjects = &mut self.system.subjects;
            self.names.insert(binder, Meaning::Polymorphic(subjects.len()));
            bodies.push((body, ty, Some(subjects.len())));
            subjects.push(Subject { ty, fixed: self.fixed, binder: Some(binder), parent });
        }
        for (body, ty, owner) in bodies {
            self.owner = owner;
            self.require(body, ty)?;
        }
        self.owner = parent;
        Ok(())
    }

    fn require(&mut self, e: ExpressionId, ty: TypeId) -> Result<(), Objection> {
        let found = self.expression(e)?;
        self.system.equations.push((ty, found));
        Ok(())
    }

    fn assume_monomorphic(&mut self, x: BinderId) -> Result<TypeId, Objection> {
        let ty = self.monomorphic();
        if let Some(stated) = self.signature(x) {
            // A polymorphic parameter is beyond these rules.
            if self.program.annotation(stated).scheme.variable_count() > 0 {
                return Err(Objection::HigherRank);
            }
            let stated = self.annotation(stated)?;
            self.system.equations.push((ty, stated));
        }
        self.names.insert(x, Meaning::Monomorphic(ty));
        Ok(ty)
    }

    /// A new variable that no name bound in its scope may quantify.
    fn monomorphic(&mut self) -> TypeId {
        let types = &mut self.system.types;
        let ty = types.variable();
        let pair = |(outer, pair)| types.construct(pair, &[outer, ty]);
        self.fixed = Some(self.fixed.zip(Name::tuple(2)).map_or(ty, pair));
        ty
    }

    fn signature(&self, x: BinderId) -> Option<AnnotationId> {
        self.reading.signature(self.program, x)
    }

    fn annotation(&mut self, id: AnnotationId) -> Result<TypeId, Objection> {
        self.instance(&self.program.annotation(id).scheme)
    }

    fn instance(&mut self, scheme: &Scheme) -> Result<TypeId, Objection> {
        self.budget.spend(scheme.types().nodes().len())?;
        let mut copies: Vec<TypeId> = Vec::new();
        for &node in scheme.types().nodes() {
            copies.push(match node {
                Node::Forall(..) => return Err(Objection::HigherRank),
                Node::Unknown(index) => self.unknowns[index as usize],
                _ => self.system.types.add(node.map(|child| copies[child.index()])),
            });
        }
        Ok(copies[scheme.root().index()])
    }
}
