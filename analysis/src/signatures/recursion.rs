//! What the two type systems make of each recursive group of one file.

use typebench_algorithms::{Algorithm, GroupKind, Iterative, Milner, Options, Problem};
use typebench_language::{BinderId, Program, Scheme};

use super::Finding;
use super::idle::idle_parameters;
use super::shortcuts::{Runs, Shortcuts, Tuning};
use super::survey::judge;
use crate::compare::Class;

/// The recursion in a program's first file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recursion {
    /// Its recursive groups, local ones too, in source order.
    pub groups: Vec<RecursiveGroup>,
    /// The steps of `milner` and of `iterative` on the file as it is written.
    pub steps: [u64; 2],
    /// The same if all its signatures are ignored.
    pub steps_unsigned: [u64; 2],
    /// For `steps` and for `steps_unsigned`, whether a run reached a limit. That pair is then 0.
    pub are_steps_unknown: [bool; 2],
}

/// Bindings that mention each other, typed without their own signatures and with all others.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RecursiveGroup {
    /// The members that the text names.
    pub members: Vec<BinderId>,
    /// How the systems treat it. With classes, both may reject it for an ambiguity.
    pub class: Class,
    /// The rounds that `iterative` takes for its types or its contexts, or 0 if it reaches a limit.
    pub rounds: u32,
    /// A finding on each of its signatures.
    pub signatures: Vec<Finding>,
    /// A member that is more general by iteration, with Milner's type and then that one.
    pub difference: Option<(BinderId, [Scheme; 2])>,
    /// Each member and position whose parameter is never looked at, but at most handed on to another.
    pub idle_parameters: Vec<(BinderId, usize)>,
}

/// Tries each recursive group. `None` if Milner does not type the program as it stands.
pub fn recursion(program: &Program, options: &Options) -> Option<Recursion> {
    recursion_with(program, options, Tuning::of(program, options))
}

/// The same with other shortcuts.
#[doc(hidden)]
pub fn recursion_with(program: &Program, options: &Options, tuning: Tuning) -> Option<Recursion> {
    let (mut as_written, mut unsigned) = (*options, *options);
    (as_written.ignore_signatures, unsigned.ignore_signatures) = (false, true);
    let bare = Problem::new(program, &unsigned);
    let (mut shortcuts, mut groups) = (Shortcuts::new(&bare, tuning)?, Vec::new());
    for group in bare.all_groups().iter().filter(|group| group.kind == GroupKind::Recursive) {
        let bindings = bare.members(group);
        let is_listed = |it: &BinderId| {
            !program.binder(*it).generated && program.is_in_root(program.binder(*it).span)
        };
        let all: Vec<_> = bindings.iter().map(|it| it.binder).collect();
        let members: Vec<_> = all.iter().copied().filter(is_listed).collect();
        if !members.is_empty() {
            let mut signed = members.clone();
            signed.retain(|&binder| program.binder(binder).annotation.is_some());
            let runs = shortcuts.runs(&members, &signed, &all);
            let rounds = runs.as_ref().and_then(|it| it.iterative.rounds(&members));
            let (class, difference) =
                runs.map_or((Class::Open, None), |runs| compare(&runs, &all, &members));
            groups.push(RecursiveGroup {
                class,
                rounds: rounds.unwrap_or(0),
                signatures: judge(&mut shortcuts, &signed),
                difference,
                idle_parameters: idle_parameters(program, bindings),
                members,
            });
        }
    }
    groups.sort_by_key(|group| program.binder(group.members[0]).span);

    // The imported definitions keep their types.
    let file = shortcuts.trials.root();
    let mut stripped = file.program.clone();
    for name in program.binders().filter(|&it| program.is_in_root(program.binder(it).span)) {
        if let (Some(copy), None) = (file.copy_of(name), bare.signature(name)) {
            stripped.binder_mut(copy).annotation = None;
        }
    }
    let [written, unsigned] = [&file.program, &stripped].map(|program| {
        let problem = Problem::new(program, &as_written);
        let outcomes = [&Milner as &dyn Algorithm, &Iterative].map(|it| it.infer(&problem));
        outcomes.iter().all(|it| it.undecided.is_empty()).then(|| outcomes.map(|it| it.work.steps))
    });
    Some(Recursion {
        groups,
        steps: written.unwrap_or_default(),
        steps_unsigned: unsigned.unwrap_or_default(),
        are_steps_unknown: [written.is_none(), unsigned.is_none()],
    })
}

/// The class of a group, and a member that is more general by iteration.
fn compare(
    runs: &Runs,
    group: &[BinderId],
    members: &[BinderId],
) -> (Class, Option<(BinderId, [Scheme; 2])>) {
    let (weak, strong) = (&runs.milner, runs.semiunify.as_ref().unwrap_or(&runs.iterative));
    // If the group uses its members only at their own types, any difference comes from another.
    let may_differ = weak.is_typed() == Some(true) && strong.is_polymorphic(group);
    let difference =
        members.iter().filter(|_| may_differ).find_map(|&it| weak.difference(strong, it));
    match (weak.is_typed(), strong.is_typed()) {
        (_, Some(false)) => (Class::Untypable, None),
        (Some(false), Some(true)) => (Class::IterativeOnly, None),
        (Some(true), Some(true)) if difference.is_some() => (Class::MoreGeneral, difference),
        (Some(true), Some(true)) => (Class::Same, None),
        _ => (Class::Open, None),
    }
}
