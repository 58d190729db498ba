//! Finds a size cycle in a clause, and spells it out as links that can be checked.

use rustc_hash::FxHashSet;
use typebench_language::{TypeId, TypeView};

use crate::solver::size_cycle;
use typebench_checker::refutation::{Budget, Clause, Halt, Link, Turn};

/// A place that the head has in common with a type of the body.
#[derive(Clone, Copy)]
struct Place {
    /// The position in the body.
    position: usize,
    general: TypeId,
    instance: TypeId,
    /// The place above it, and the turn from there.
    above: Option<(usize, Turn)>,
    /// Whether it is a rest of the head's tuple, and so no type.
    is_tuple: bool,
}

pub(super) fn find(clause: &Clause, budget: &Budget) -> Result<Option<Vec<Link>>, Halt> {
    let (types, general) = (clause.types(), clause.head());
    let root =
        |(position, &instance)| Place { position, general, instance, above: None, is_tuple: true };
    let mut places: Vec<_> = clause.body().iter().enumerate().map(root).collect();
    let (mut seen, mut next) = (FxHashSet::default(), 0);
    while let Some(&Place { position, general, instance, is_tuple, .. }) = places.get(next) {
        budget.spend(1)?;
        let sides = types.node(general).children().zip(types.node(instance).children());
        if let Some(((f, x), (g, y))) = sides {
            for (turn, general, instance) in [(Turn::Function, f, g), (Turn::Argument, x, y)] {
                // A later round makes all instances of one part equal, so the first will do.
                if seen.insert((position, general)) {
                    let (above, is_tuple) =
                        (Some((next, turn)), is_tuple && turn == Turn::Argument);
                    places.push(Place { position, general, instance, above, is_tuple });
                }
            }
        }
        next += 1;
    }
    budget.spend(types.nodes().len())?;
    // What two partial applications such as `(->) a` show, their arguments show too.
    let is_partial = |place: &Place| {
        matches!(place.above, Some((above, Turn::Function)) if !places[above].is_tuple)
            && [place.general, place.instance].iter().all(|&it| types.node(it).children().is_some())
    };
    let whole = places.iter().enumerate().filter(|(_, it)| !it.is_tuple && !is_partial(it));
    let arrows = whole.map(|(index, it)| (it.general, index, it.instance));
    let link = |index: usize| {
        let upwards = std::iter::successors(places[index].above, |&(above, _)| places[above].above);
        let mut path: Vec<_> = upwards.map(|(_, turn)| turn).collect();
        path.reverse();
        Link { instance: places[index].position, path }
    };
    let cycle = size_cycle::find(types, types.nodes().len(), arrows);
    Ok(cycle.map(|cycle| cycle.iter().filter_map(|step| step.matcher).map(link).collect()))
}
