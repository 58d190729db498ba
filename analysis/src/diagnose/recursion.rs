//! The walk's rule for a recursive group: Mycroft's iteration, with a size check after each round.
//!
//! A use's type is an instance of the definition's, so at no position is it the smaller of the two.
//! Where a use has a variable, that variable is thus at least as large as what the definition has
//! there. A cycle of such bounds with a strict one has no solution, and the strict one is the
//! slip. A call at a *larger* type, which is what polymorphic recursion is for, gives no bound.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use typebench_algorithms::Group;
use typebench_language::{
    BinderId, Canonicaliser, Expression, ExpressionId, Scheme, TypeId, TypeView,
};

use super::sugar::Call;
use super::walk::{Checked, Walk};
use super::{Setting, Slip, shapes};

/// Slips show in the first rounds. Later ones have large types, and are not searched.
const SEARCHED_ROUNDS: u32 = 3;
/// The most bounds of one round from which a cycle is sought.
const MOST_SEARCHES: usize = 64;

/// The most uses that are kept at one time.
const MOST_USES: usize = 10_000;

/// A call inside a recursive group, and the type at which it uses the name.
pub struct Use {
    name: BinderId,
    call: Call,
    ty: TypeId,
    setting: Setting,
    /// For a local helper, through which the recursion may pass, the type of its definition.
    helper: Option<TypeId>,
}

/// That `variable`, a part of a use's type, is an instance of `part`, a part of the definition's.
#[derive(Clone, Copy)]
struct Bound<'u> {
    variable: TypeId,
    part: TypeId,
    by: &'u Use,
    /// The argument whose type holds them. `None` for the result.
    position: Option<usize>,
    /// That argument's or result's type, in the definition and in the use.
    wholes: (TypeId, TypeId),
    definition: TypeId,
}

impl Walk<'_, '_> {
    /// Keeps the call if it is of a name that is being iterated, or of a helper inside one.
    pub fn note_use(&mut self, call: &Call, ty: TypeId, setting: Setting) {
        let Expression::Variable(name) = self.program.expression(call.function) else { return };
        let helper = self.helpers.get(&name).copied();
        if (helper.is_some() || self.iterated.contains(&name)) && self.uses.len() < MOST_USES {
            self.uses.push(Use { name, call: call.clone(), ty, setting, helper });
        }
    }

    pub fn iterate(&mut self, group: &Group) -> Checked {
        let problem = self.session.problem();
        let (members, level) = (problem.members(group), self.graph.level());
        let mut canonicaliser = Canonicaliser::default();
        let mut assumed: Vec<_> = members.iter().map(|_| self.graph.fresh()).collect();
        self.iterated.extend(members.iter().map(|member| member.binder));
        for round in 1..=problem.options().max_iterations {
            for (member, &ty) in members.iter().zip(&assumed) {
                self.session.assume(self.graph, member.binder, self.graph.generalise(ty, level));
            }
            let first_use = self.uses.len();
            let derived: Vec<_> =
                members.iter().map(|member| self.infer(member.body)).collect::<Result<_, _>>()?;
            let types: FxHashMap<_, _> =
                members.iter().map(|member| member.binder).zip(derived.iter().copied()).collect();
            if round <= SEARCHED_ROUNDS {
                let uses = std::mem::take(&mut self.uses);
                self.check_sizes(&uses[first_use..], &types)?;
                self.uses = uses;
            }
            // A group around this one still needs the uses of its own members.
            let is_outermost = self.iterated.len() == members.len();
            let is_spent = |used: &mut Use| is_outermost || types.contains_key(&used.name);
            self.uses.extract_if(first_use.., is_spent).for_each(drop);
            let mut freeze =
                |ty| self.graph.freeze(self.graph.generalise(ty, level), &mut canonicaliser);
            let is_consistent = assumed
                .iter()
                .zip(&derived)
                .all(|(&before, &after)| freeze(before) == freeze(after));
            assumed = derived;
            if is_consistent {
                break;
            }
        }
        // Consistent or not, these are at least as general as any type that the group may have.
        for (member, ty) in members.iter().zip(assumed) {
            self.iterated.remove(&member.binder);
            let scheme = self.graph.generalise(ty, level);
            self.session.conclude(self.graph, "Letrec", member.binder, scheme);
        }
        Ok(())
    }

    fn check_sizes(&mut self, uses: &[Use], types: &FxHashMap<BinderId, TypeId>) -> Checked {
        let definition = |used: &Use| used.helper.or(types.get(&used.name).copied());
        let bounds = uses.iter().filter_map(|used| Some(self.bounds(used, definition(used)?)));
        let mut bounds: Vec<_> = bounds.flatten().collect();
        // A call that lacks an argument has its others in the wrong places, so results come first.
        bounds.sort_by_key(|bound| bound.position.is_some());
        let mut from: FxHashMap<TypeId, Vec<Bound<'_>>> = FxHashMap::default();
        bounds.iter().for_each(|&bound| from.entry(bound.variable).or_default().push(bound));
        let is_suspect = |bound: &&Bound<'_>| {
            !shapes::is_variable(self.graph, bound.part)
                && !self.program.binder(bound.by.name).generated
        };
        let mut suspects = bounds.iter().filter(is_suspect).take(MOST_SEARCHES);
        let Some(cycle) = suspects.find_map(|&bound| self.cycle(bound, &from)) else {
            return Ok(());
        };
        // Taken as equations, the bounds fail the occurs check, at the latest at the strict one.
        cycle.into_iter().try_for_each(|bound| self.impose(bound))
    }

    fn bounds<'u>(&self, by: &'u Use, definition: TypeId) -> Vec<Bound<'u>> {
        let (graph, mut rest, mut pairs) = (&*self.graph, (definition, by.ty), Vec::new());
        for position in 0..by.call.arguments.len() {
            let Some((general, instance)) = graph.as_arrow(rest.0).zip(graph.as_arrow(rest.1))
            else {
                break;
            };
            pairs.push((Some(position), (general.0, instance.0)));
            rest = (general.1, instance.1);
        }
        if pairs.len() == by.call.arguments.len() {
            pairs.push((None, rest));
        }
        let mut bounds = Vec::new();
        for (position, wholes) in pairs {
            for (part, variable) in shapes::differences(graph, wholes.0, wholes.1) {
                if shapes::is_variable(graph, variable) {
                    bounds.push(Bound { variable, part, by, position, wholes, definition });
                }
            }
        }
        bounds
    }

    /// The shortest chain of bounds that leads from `strict` back to its variable, `strict` last.
    fn cycle<'u>(
        &self,
        strict: Bound<'u>,
        from: &FxHashMap<TypeId, Vec<Bound<'u>>>,
    ) -> Option<Vec<Bound<'u>>> {
        let (mut reached_by, mut pending) = (FxHashMap::default(), VecDeque::from([strict]));
        while !reached_by.contains_key(&strict.variable) {
            let bound = pending.pop_front()?;
            for variable in shapes::variables(self.graph, bound.part) {
                reached_by.entry(variable).or_insert_with(|| {
                    pending.extend(from.get(&variable).into_iter().flatten());
                    bound
                });
            }
        }
        let mut cycle = vec![reached_by[&strict.variable]];
        while let Some(last) = cycle.last().filter(|last| last.variable != strict.variable) {
            cycle.push(reached_by[&last.variable]);
        }
        Some(cycle)
    }

    fn impose(&mut self, bound: Bound<'_>) -> Checked {
        let (call, general) = (&bound.by.call, [bound.wholes.0, bound.part]);
        let instance = [bound.wholes.1, bound.variable];
        let (e, setting, expected, found): (ExpressionId, _, _, _) = match bound.position {
            Some(position) => {
                (call.arguments[position], call.argument(position), general, instance)
            }
            None => (call.whole, bound.by.setting, instance, general),
        };
        let is_short =
            bound.position.is_none() && self.lacks_arguments(call, expected[0], found[0]);
        self.equate(e, expected[1], found[1], setting).inspect_err(|_| {
            if is_short {
                let takes = shapes::parameters(self.graph, bound.definition).0.len();
                self.miscounted(call, bound.definition, takes);
            }
            let mut canonicaliser = Canonicaliser::default();
            let ids = [expected[0], expected[1], found[0], found[1]]
                .map(|ty| canonicaliser.add(self.graph, ty));
            let scheme = Scheme::new(self.graph, bound.definition);
            if let Some(blame) = self.blame(e) {
                blame.wholes = Some((canonicaliser.finish(), ids));
                blame.slip.get_or_insert(Slip::Shrinking);
                if is_short || bound.position.is_some() {
                    blame.function_type = Some(scheme);
                }
            }
        })
    }
}
