//! The superclasses of each class, direct or not.
//!
//! Nearly all constrain the variable of their class, as in `Eq a => Ord a`. Those are the edges of a
//! graph, which is asked and never spelt out. The others, as in `Eq [a] => C a`, are *indirect*: an
//! assumption has to build each of them.

use rustc_hash::FxHashMap;

use super::reachability::Reachability;
use super::{Rule, head_name};
use crate::{Name, Node, TypeId, TypeView};

#[derive(Clone, Debug, Default)]
pub(super) struct Hierarchy {
    graph: Reachability,
    places: FxHashMap<Name, Place>,
}

#[derive(Clone, Debug)]
struct Place {
    vertex: usize,
    /// The classes that it reaches and that declare an indirect superclass, with the number that
    /// each of them has built.
    sources: Vec<(Name, usize)>,
}

impl Hierarchy {
    /// Adds a class after its superclasses, and gives the number of its indirect ones.
    pub fn add(&mut self, name: Name, superclasses: &Rule) -> usize {
        let types = superclasses.types();
        let parameter = unary(types, superclasses.head()).map(|it| it.1);
        let (mut targets, mut sources, mut own) = (Vec::new(), Vec::new(), 0);
        for &premise in superclasses.premises() {
            let place = head_name(types, premise).and_then(|it| self.places.get(&it));
            let Some(place) = place else { continue };
            if unary(types, premise).is_some_and(|it| Some(it.1) == parameter) {
                targets.push(place.vertex);
                for source in &place.sources {
                    sources.extend((!sources.contains(source)).then_some(*source));
                }
            } else {
                own += 1 + place.indirect();
            }
        }
        sources.extend((own > 0).then_some((name, own)));
        let place = Place { vertex: self.graph.add(&targets), sources };
        self.places.entry(name).insert_entry(place).get().indirect()
    }

    /// The classes that declare the indirect superclasses of this one.
    pub fn sources(&self, class: Name) -> impl Iterator<Item = Name> {
        self.places.get(&class).into_iter().flat_map(|place| &place.sources).map(|it| it.0)
    }

    /// Whether some class has this one as a superclass at its own variable.
    pub fn has_subclass(&self, class: Name) -> bool {
        self.places.get(&class).is_some_and(|place| self.graph.is_target(place.vertex))
    }

    /// Whether `class t` gives `superclass t`, and they are two classes.
    pub fn is_below(&self, class: Name, superclass: Name) -> bool {
        let places = self.places.get(&class).zip(self.places.get(&superclass));
        class != superclass
            && places.is_some_and(|(from, to)| self.graph.reaches(from.vertex, to.vertex))
    }
}

impl Place {
    fn indirect(&self) -> usize {
        self.sources.iter().map(|it| it.1).sum()
    }
}

/// The class and the type of a predicate that has one argument.
pub(super) fn unary(view: &impl TypeView, predicate: TypeId) -> Option<(Name, TypeId)> {
    let Node::Apply(class, argument) = view.node(view.resolve(predicate)) else { return None };
    let Node::Constant(name) = view.node(view.resolve(class)) else { return None };
    Some((name, argument))
}
