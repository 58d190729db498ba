//! What the two type systems make of each recursive group of one file.

use typebench_algorithms::{
    Algorithm, Certificate, GroupKind, Iterative, Milner, Observer, Options, Problem, SemiUnify,
    Verdict,
};
use typebench_language::{BinderId, Binding, Expression, Program, Scheme};

use super::Finding;
use super::idle::idle_parameters;
use super::survey::judge;
use super::trial::Trials;
use crate::compare::Class;
use crate::compare::matching::{Images, Matching};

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
}

/// Bindings that mention each other, typed without their own signatures and with all others.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RecursiveGroup {
    /// The members that the text names.
    pub members: Vec<BinderId>,
    /// How the systems treat it. With classes, both may reject it for an ambiguity.
    pub class: Class,
    /// The rounds that `iterative` takes for its types or its contexts.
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
    let (mut as_written, mut unsigned) = (*options, *options);
    (as_written.ignore_signatures, unsigned.ignore_signatures) = (false, true);
    let bare = Problem::new(program, &unsigned);
    let (mut trials, mut groups) = (Trials::new(program.clone(), &bare)?, Vec::new());
    for group in bare.all_groups().iter().filter(|group| group.kind == GroupKind::Recursive) {
        let bindings = bare.members(group);
        let is_listed = |&it: &BinderId| {
            !program.binder(it).generated && program.is_in_root(program.binder(it).span)
        };
        let members: Vec<_> = bindings.iter().map(|it| it.binder).filter(is_listed).collect();
        if !members.is_empty() {
            let mut signed = members.clone();
            signed.retain(|&binder| program.binder(binder).annotation.is_some());
            let mut found =
                trials.around(&members, &signed, |problem| compare(problem, bindings, &members));
            found.signatures = judge(&mut trials, &signed);
            groups.push(found);
        }
    }
    groups.sort_by_key(|group| program.binder(group.members[0]).span);
    let [steps, steps_unsigned] = trials.in_root(|file| {
        // The imported definitions keep their types.
        let mut stripped = file.clone();
        let is_own = |&it: &BinderId| file.is_in_root(file.binder(it).span);
        file.binders()
            .filter(is_own)
            .for_each(|it| stripped.binder_mut(it).annotation = bare.signature(it));
        [file, &stripped].map(|program| {
            let problem = Problem::new(program, &as_written);
            [&Milner as &dyn Algorithm, &Iterative].map(|it| it.infer(&problem).work.steps)
        })
    });
    Some(Recursion { groups, steps, steps_unsigned })
}

fn compare(problem: &Problem<'_>, bindings: &[Binding], members: &[BinderId]) -> RecursiveGroup {
    let run = |algorithm: &dyn Algorithm| {
        let mut observer = Observer::certifying();
        (algorithm.observe(problem, &mut observer).verdict, observer)
    };
    let ((milner, weak), (mut mycroft, mut strong)) = (run(&Milner), run(&Iterative));
    let of_types = strong.rounds().iter().map(|round| (round.binder, round.number));
    let rounds =
        of_types.chain(strong.context_rounds().iter().map(|round| (round.binder, round.number)));
    let rounds =
        rounds.filter(|round| members.contains(&round.0)).map(|round| round.1).max().unwrap_or(1);
    if mycroft == Verdict::Unknown {
        (mycroft, strong) = run(&SemiUnify);
    }
    let certificates = weak.certificate().zip(strong.certificate());
    let certificates = certificates.filter(|&(_, it)| {
        milner == Verdict::Typed && is_polymorphic(problem.program(), bindings, it)
    });
    let difference = certificates
        .and_then(|(weak, strong)| members.iter().find_map(|&it| difference(it, weak, strong)));
    let class = match (milner, mycroft) {
        (_, Verdict::Untypable) => Class::Untypable,
        (Verdict::Untypable, Verdict::Typed) => Class::IterativeOnly,
        (Verdict::Typed, Verdict::Typed) if difference.is_some() => Class::MoreGeneral,
        (Verdict::Typed, Verdict::Typed) => Class::Same,
        _ => Class::Open,
    };
    let idle_parameters = idle_parameters(problem.program(), bindings);
    RecursiveGroup {
        members: members.to_vec(),
        class,
        rounds,
        signatures: Vec::new(),
        difference,
        idle_parameters,
    }
}

/// Whether the group uses a member at another type than its own. If it does not, any difference
/// comes from another group.
fn is_polymorphic(program: &Program, bindings: &[Binding], certificate: &Certificate) -> bool {
    let mut pending: Vec<_> = bindings.iter().map(|binding| binding.body).collect();
    while let Some(id) = pending.pop() {
        if let Expression::Variable(name) = program.expression(id)
            && bindings.iter().any(|binding| binding.binder == name)
            && certificate.expression(id) != certificate.binder(name)
        {
            return true;
        }
        program.for_each_operand(id, |child| pending.push(child));
    }
    false
}

/// The name's two types, if the first is not as general as the second.
fn difference(
    name: BinderId,
    weak: &Certificate,
    strong: &Certificate,
) -> Option<(BinderId, [Scheme; 2])> {
    let (special, general) = (weak.binder(name)?, strong.binder(name)?);
    let matching = Matching { general: weak.types(), special: strong.types() };
    let is_lost = matching.extend(&Images::default(), vec![(special, general)]).is_none();
    let scheme = |it: &Certificate, ty| Scheme::qualified(it.types(), it.context(name), ty);
    is_lost.then(|| (name, [scheme(weak, special), scheme(strong, general)]))
}
