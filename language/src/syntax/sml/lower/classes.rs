//! Equality types, overloading and the value restriction, in terms of classes.
//!
//! | SML | here |
//! |---|---|
//! | `''a` | `Eq a`, with an instance for each type that admits equality |
//! | the operands of `+` and of `<` | `Num a` and `Ord a` |
//! | a variable that may not be generalised | `Fixed a`, which every type satisfies, in a definition under the monomorphism restriction |
//! | the end of a unit, where such a variable gets a default | the end of a module |

use rustc_hash::FxHashMap;

use super::build::ground;
use super::types::TypeTable;
use crate::classes::{Class, Classes, Instance, Module, Rule, standard};
use crate::syntax::sml::basis::{Equality, type_name};
use crate::syntax::sml::tree::Word;
use crate::{Expression, Name, Program, Span, TypeId, Types};

const DUMMY: &str = "_a";

/// Whether the type was made up for a variable that the value restriction left open.
pub(in crate::syntax::sml) fn is_dummy(name: Name) -> bool {
    name.as_str() == DUMMY
}

/// The class that a type variable of the Basis has by its name.
pub(super) fn of_signature_variable(variable: &str) -> Option<Name> {
    match variable {
        "'num" => Some(standard("Num")),
        "'ord" => Some(standard("Ord")),
        "'fixed" => Some(standard("Fixed")),
        _ => variable.starts_with("''").then(|| standard("Eq")),
    }
}

/// `Eq a` for each of these variables that is written `''a`.
pub(super) fn equalities(types: &mut Types, variables: &[(Word<'_>, TypeId)]) -> Vec<TypeId> {
    let equal = variables.iter().filter(|variable| variable.0.needs_equality());
    equal.map(|&(_, variable)| types.construct(standard("Eq"), &[variable])).collect()
}

/// The types at which the operators of an overloaded class exist.
pub(in crate::syntax::sml) fn operands(class: Name) -> Vec<Name> {
    let count = if class == standard("Num") { 2 } else { 4 };
    ["int", "real", "char", "string"].into_iter().take(count).map(type_name).collect()
}

pub(super) fn of(
    program: &Program,
    types: &TypeTable,
    starts: &[(u32, usize)],
    unit_ends: &[usize],
) -> Classes {
    let mut classes = Classes::default();
    classes.is_sml = true;
    let [equal, number, ordered, fixed] = ["Eq", "Num", "Ord", "Fixed"].map(standard);
    for name in [equal, number, ordered, fixed] {
        let mut types = Types::new();
        let variable = types.variable();
        let head = types.construct(name, &[variable]);
        // The last two make every ambiguous variable take a default.
        let superclasses = Rule::new(&types, head, &[]);
        classes.classes.insert(name, Class { superclasses, is_standard: true, is_numeric: true });
    }
    for class in [number, ordered] {
        operands(class)
            .into_iter()
            .for_each(|it| classes.add_instance(instance(class, it, 0, false)));
    }
    let mut constructors: Vec<_> = types.all().collect();
    for (position, (start, is_open)) in modules(program, starts, unit_ends).into_iter().enumerate()
    {
        let mut defaults = vec![ground(Name::INT)];
        for equality in [Equality::Structural, Equality::Never].into_iter().filter(|_| is_open) {
            let dummy = Name::declared_in(&format!("{position} {}", defaults.len()), DUMMY);
            constructors.push((dummy, (0, equality)));
            defaults.insert(0, ground(dummy));
        }
        classes.starts.push((start, position));
        classes.modules.push(Module {
            name: String::new(),
            imports: Vec::new(),
            defaults,
            has_flexible_contexts: false,
        });
    }
    for (name, (arity, equality)) in constructors {
        classes.add_instance(instance(fixed, name, arity, true));
        if equality != Equality::Never {
            classes.add_instance(instance(equal, name, arity, equality == Equality::Structural));
        }
    }
    classes
}

/// `class (name a b)`, which may ask for `class a` and `class b`.
fn instance(class: Name, name: Name, arity: usize, is_structural: bool) -> Instance {
    let mut types = Types::new();
    let mut parameters: Vec<_> = (0..arity).map(|_| types.variable()).collect();
    let ty = types.construct(name, &parameters);
    let head = types.construct(class, &[ty]);
    parameters.retain(|_| is_structural);
    let premises: Vec<_> = parameters.iter().map(|&it| types.construct(class, &[it])).collect();
    Instance { rule: Rule::new(&types, head, &premises), module: None, span: Span::default() }
}

/// Where each module starts, and whether it has a variable that is not generalised.
///
/// A module ends with its unit, or as soon as nothing later in the unit can bear on such a
/// variable. That changes no type, and keeps an error from blocking unrelated definitions.
fn modules(program: &Program, starts: &[(u32, usize)], unit_ends: &[usize]) -> Vec<(u32, bool)> {
    let definitions = program.definitions();
    // For each definition, the last one of its unit that can change its type.
    let mut reach: Vec<_> = (0..definitions.len()).collect();
    let mut open = FxHashMap::default();
    for (index, definition) in definitions.iter().enumerate() {
        if unit_ends.binary_search(&index).is_ok() {
            open = FxHashMap::default();
        }
        let mut is_open = program.binder(definition.binder).restricted;
        let mut pending = Vec::from_iter((!open.is_empty()).then_some(definition.body));
        while let Some(id) = pending.pop() {
            if let Expression::Variable(used) = program.expression(id)
                && let Some(&earlier) = open.get(&used)
            {
                (reach[earlier], is_open) = (index, true);
            }
            program.for_each_operand(id, |child| pending.push(child));
        }
        if is_open {
            // The members of one declaration may share their variables.
            let declaration = starts.partition_point(|start| start.1 <= index);
            let end = starts.get(declaration).map_or(definitions.len(), |next| next.1);
            let members = (starts[declaration - 1].1..end).map(|it| (definitions[it].binder, it));
            if !open.contains_key(&definition.binder) {
                open.extend(members);
            }
        }
    }
    let (mut modules, mut farthest) = (vec![(0, false)], 0);
    let mut starts = starts.iter().skip(1).peekable();
    for (index, definition) in definitions.iter().enumerate() {
        if let Some(&(offset, _)) = starts.next_if(|start| start.1 == index)
            && farthest < index
        {
            modules.push((offset, false));
        }
        farthest = farthest.max(reach[index]);
        if let Some(last) = modules.last_mut() {
            last.1 |= program.binder(definition.binder).restricted;
        }
    }
    modules
}
