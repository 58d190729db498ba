//! Systems of equations and inequalities, and what follows from one round by round.

use typebench_language::{BinderId, ExpressionId, Node, TypeId, Types};

use super::unifier::Unifier;
use super::{Budget, Clause, Halt, tuple};

/// A type of which others must be instances: in a program, that of a `let`-bound or top-level name.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Subject {
    /// The type.
    pub ty: TypeId,
    /// One type made of all those that an instance must leave as they are.
    pub fixed: Option<TypeId>,
    /// The name.
    pub binder: Option<BinderId>,
    /// The subject in whose right-hand side the name is bound.
    pub parent: Option<usize>,
}

/// `subject ≤ instance`, by a substitution of its own.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Inequality {
    /// The index of its left side.
    pub subject: usize,
    /// Its right side.
    pub instance: TypeId,
    /// The use of a name that it stands for, and the subject in whose right-hand side that is.
    pub origin: Option<(ExpressionId, usize)>,
}

/// A semi-unification problem. A solution is a substitution under which everything in it holds.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct InequalitySystem {
    /// The arena of all its types.
    pub types: Types,
    /// The types that must be equal.
    pub equations: Vec<(TypeId, TypeId)>,
    /// The left sides of the inequalities.
    pub subjects: Vec<Subject>,
    /// The inequalities.
    pub inequalities: Vec<Inequality>,
}

impl InequalitySystem {
    /// The system of these equations, and of `general ≤ instance` for each pair of `inequalities`.
    pub fn new(
        types: Types,
        equations: Vec<(TypeId, TypeId)>,
        inequalities: &[(TypeId, TypeId)],
    ) -> InequalitySystem {
        let mut system = InequalitySystem { types, equations, ..InequalitySystem::default() };
        for &(ty, instance) in inequalities {
            let known = system.subjects.iter().position(|subject| subject.ty == ty);
            let subject = known.unwrap_or_else(|| {
                system.subjects.push(Subject { ty, fixed: None, binder: None, parent: None });
                system.subjects.len() - 1
            });
            system.inequalities.push(Inequality { subject, instance, origin: None });
        }
        system
    }

    /// The subjects of these inequalities, each once and in order.
    pub fn subjects_of(&self, inequalities: &[usize]) -> Vec<usize> {
        let mut subjects: Vec<_> =
            inequalities.iter().map(|&index| self.inequalities[index].subject).collect();
        subjects.sort_unstable();
        subjects.dedup();
        subjects
    }
}

/// What is known of every solution of a system: each is an instance of these types.
pub struct Consequences<'a> {
    system: &'a InequalitySystem,
    /// The system's types have the same ids here.
    unifier: Unifier<'a>,
}

impl<'a> Consequences<'a> {
    /// Those of the equations.
    pub fn new(system: &'a InequalitySystem, budget: &'a Budget) -> Result<Self, Halt> {
        let mut unifier = Unifier::new(budget);
        unifier.import(&system.types, &[])?;
        system.equations.iter().try_for_each(|&(left, right)| unifier.unify(left, right))?;
        let all: Vec<_> = (0..system.types.nodes().len()).map(TypeId::new).collect();
        unifier.export(&all)?;
        Ok(Consequences { system, unifier })
    }

    /// Unifies the right side of each of these inequalities with a copy of its left side, as that
    /// was before the round. In a solution the right side is some instance of that copy.
    pub fn round(&mut self, inequalities: &[usize]) -> Result<(), Halt> {
        let (mut pairs, subjects) = (Vec::new(), self.system.subjects_of(inequalities));
        let before = subjects.iter().map(|&index| {
            let Subject { ty, fixed, .. } = self.system.subjects[index];
            self.unifier.export(&[&[ty], fixed.as_slice()].concat())
        });
        let before: Vec<_> = before.collect::<Result<_, _>>()?;
        for &index in inequalities {
            let Inequality { subject, instance, .. } = self.system.inequalities[index];
            let general = &before[subjects.partition_point(|&other| other < subject)];
            let copy = self.unifier.import(&general.types, &general.roots)?;
            let sides = std::iter::once(instance).chain(self.system.subjects[subject].fixed);
            pairs.extend(sides.zip(copy));
        }
        pairs.iter().try_for_each(|&(side, copy)| self.unifier.unify(side, copy))?;
        let sides: Vec<_> = pairs.iter().map(|&(side, _)| side).collect();
        self.unifier.export(&sides).map(drop)
    }

    /// These inequalities as one clause, whose body consists of instances of its head.
    ///
    /// The head is the [`tuple()`] of their subjects and then of what those fix. Each inequality gives
    /// that tuple under its own substitution, with a new variable where it does not say what that is.
    pub fn clause(&mut self, inequalities: &[usize]) -> Result<Clause, Halt> {
        let Consequences { system, unifier } = self;
        let subjects = system.subjects_of(inequalities);
        let own = subjects.iter().map(|&index| (index, system.subjects[index].ty));
        let fixed = subjects.iter().filter_map(|&it| Some((it, system.subjects[it].fixed?)));
        let (owners, head): (Vec<_>, Vec<_>) = own.chain(fixed).unzip();
        let mut roots = vec![tuple(&head, |node| unifier.add(node))?];
        for &index in inequalities {
            let Inequality { subject, instance, .. } = system.inequalities[index];
            let image = |position: usize| match owners[position] == subject {
                true if position < subjects.len() => Ok(instance),
                true => Ok(head[position]),
                false => unifier.add(Node::Variable),
            };
            let images: Vec<_> = (0..head.len()).map(image).collect::<Result<_, _>>()?;
            roots.push(tuple(&images, |node| unifier.add(node))?);
        }
        unifier.export(&roots)
    }

    /// These types of the system as they stand now: the first as the head, the others as the body.
    pub fn values(&mut self, head: TypeId, body: &[TypeId]) -> Result<Clause, Halt> {
        self.unifier.export(&[&[head], body].concat())
    }
}
