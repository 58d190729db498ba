//! Finds signatures with which Milner typing gives a program its Milner-Mycroft types.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{
    Algorithm, Certificate, Group, GroupKind, Iterative, J, Observer, Options, Problem, Verdict,
};
use typebench_language::syntax::{ParseOptions, Source};
use typebench_language::{
    BinderId, Binding, Name, Node, Program, Relation, Scheme, TypeId, TypeView,
};

use super::generality::{outer_types, parts};
use super::groups::{families, inner_users};
use super::spelling::Spelling;
use super::trial::{Trials, sign};
use crate::compare::relation;
use crate::names::use_counts;

/// Signatures with which Milner typing finds the Milner-Mycroft types.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Advice {
    /// The signatures to add, at the top level or in a `let`. None of them can be left out.
    pub signatures: Vec<(BinderId, Scheme)>,
    /// The same as text to paste, such as `(<|) :: a -> Prelude.Maybe a`.
    pub lines: Vec<String>,
    /// Whether they are enough. If not, there are none, and `obstacle` says why.
    pub is_complete: bool,
    /// What keeps a signature from being written, if the others are not enough.
    pub obstacle: Option<Obstacle>,
}

/// Why a signature cannot be written. It displays as a sentence without its full stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// It would mention a variable from outside, which Haskell 2010 cannot express.
    OuterVariable,
    /// It would mention a type or a class that has no name in the file.
    NamelessType(Name),
    /// Its type is too large to be written out.
    TooLarge,
    /// The syntax has no polymorphic signatures.
    NoSignatures,
    /// Milner typing reaches a limit with the signatures.
    Limit,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Obstacle::OuterVariable => {
                "a signature would mention an outer type variable, which Haskell 2010 cannot express"
            }
            Obstacle::NamelessType(name) => {
                return write!(formatter, "a signature would mention `{name}`, which the file cannot name");
            }
            Obstacle::TooLarge => "a signature would be too large to write out",
            Obstacle::NoSignatures => "it would take a polymorphic signature, which ML does not have",
            Obstacle::Limit => "with the signatures, Milner typing reaches a limit",
        })
    }
}

/// The signatures to add, if `iterative` types the program and Milner does not find those types.
///
/// Their text fits a Haskell file that imports the whole prelude and gives no synonym one of its
/// names. [`advise_for_source`] needs neither.
pub fn advise(program: &Program, options: &Options) -> Option<Advice> {
    advise_with(program, options, Spelling::new(program, None))
}

/// Like [`advise`], with only signatures that can be pasted into the source of `program`.
pub fn advise_for_source(
    source: &Source,
    reading: &ParseOptions,
    program: &Program,
    options: &Options,
) -> Option<Advice> {
    advise_with(program, options, Spelling::new(program, Some((source, reading))))
}

fn advise_with(program: &Program, options: &Options, mut spelling: Spelling<'_>) -> Option<Advice> {
    let problem = Problem::new(program, options);
    let groups = recursive_groups(&problem);
    if groups.is_empty() {
        return None;
    }
    let (best, milner) = (Iterative.infer(&problem), J.infer(&problem));
    let is_as_good = |outcome: &_| relation(outcome, &best) == Some(Relation::Equal);
    if best.verdict != Verdict::Typed || !milner.verdict.is_decided() || is_as_good(&milner) {
        return None;
    }

    // Every signature that can be written is added, and then those that are redundant go.
    let (mut candidates, mut obstacles) = (FxHashMap::default(), Vec::new());
    for (binder, scheme) in closed_schemes(&problem, &groups) {
        let line = |scheme| spelling.signature(binder, &scheme).map(|line| (scheme, line));
        match scheme.ok_or(Obstacle::OuterVariable).and_then(line) {
            Ok(candidate) => _ = candidates.insert(binder, candidate),
            Err(obstacle) => obstacles.push((binder, obstacle)),
        }
    }
    let with_all = |candidates: &FxHashMap<BinderId, (Scheme, String)>| {
        let mut signed = program.clone();
        program.binders().for_each(|it| signed.binder_mut(it).annotation = problem.signature(it));
        candidates.iter().for_each(|(&binder, (scheme, _))| sign(&mut signed, binder, scheme));
        Trials::new(signed, &problem).filter(|trials| is_as_good(trials.signed()))
    };
    let trials = with_all(&candidates).or_else(|| {
        let unsigned = obstacles.iter().map(|&(binder, _)| binder).collect();
        inner_users(&problem, &groups, &unsigned).iter().for_each(|it| _ = candidates.remove(it));
        with_all(&candidates)
    });
    let Some(mut trials) = trials else {
        let obstacle = Some(obstacles.first().map_or(Obstacle::Limit, |&(_, obstacle)| obstacle));
        let (signatures, lines) = Default::default();
        return Some(Advice { signatures, lines, is_complete: false, obstacle });
    };
    let (uses, mut needed) = (use_counts(program), Vec::new());
    for mut family in groups.iter().flat_map(|group| families(program, problem.members(group))) {
        family.retain(|binder| candidates.contains_key(binder));
        // What is tried last is kept: a name that is used rather than its user, and an early one.
        family.sort_by_key(|binder| uses[binder.index()] == 0);
        keep_needed(&mut trials, &family, &mut needed);
    }
    // A signature can be needed only for the sake of one that was dropped after it.
    let mut before = candidates.len();
    while needed.len() < std::mem::replace(&mut before, needed.len()) {
        needed.retain(|&binder| !trials.drop_if_redundant(&[binder]));
    }
    needed.sort_by_key(|&binder| (program.binder(binder).span, binder));
    let advised = |binder| candidates.remove(&binder).map(|(ty, line)| ((binder, ty), line));
    let (signatures, lines) = needed.into_iter().filter_map(advised).unzip();
    Some(Advice { signatures, lines, is_complete: true, obstacle: None })
}

/// The groups whose signatures could matter.
pub(super) fn recursive_groups(problem: &Problem<'_>) -> Vec<Group> {
    let mut groups = problem.all_groups();
    groups.retain(|group| group.kind == GroupKind::Recursive && group.generalised);
    groups
}

/// Drops the redundant signatures, from the last to the first, and many at once where it can.
fn keep_needed(trials: &mut Trials, run: &[BinderId], needed: &mut Vec<BinderId>) {
    if run.is_empty() || trials.drop_if_redundant(run) {
        return;
    }
    match run.split_at(run.len() / 2) {
        ([], only) => needed.extend(only),
        (front, back) => [back, front].iter().for_each(|half| keep_needed(trials, half, needed)),
    }
}

/// Each member that the text names, with its final Milner-Mycroft scheme if that is closed.
pub(super) fn closed_schemes(
    problem: &Problem<'_>,
    groups: &[Group],
) -> Vec<(BinderId, Option<Scheme>)> {
    let (program, mut observer) = (problem.program(), Observer::certifying());
    Iterative.observe(problem, &mut observer);
    let Some(certificate) = observer.certificate() else { return Vec::new() };
    // A scheme can be open in its last round and closed in the end, but not the other way round.
    let last_rounds: FxHashMap<_, _> =
        observer.rounds().iter().map(|round| (round.binder, &round.after)).collect();
    let was_open = |binder: &BinderId| {
        let nodes = last_rounds.get(binder).map_or(&[][..], |scheme| scheme.types().nodes());
        nodes.iter().any(|node| matches!(node, Node::Unknown(_)))
    };
    let mut schemes = Vec::new();
    for group in groups {
        let members = problem.members(group).iter().map(|member| member.binder);
        let members: Vec<_> = members.filter(|&binder| is_named(program, binder)).collect();
        let outer = members.iter().any(was_open).then(|| outer_types(problem, group, certificate));
        let outer = outer.unwrap_or_default();
        schemes.extend(members.into_iter().map(|it| (it, closed_scheme(certificate, it, &outer))));
    }
    schemes
}

/// Whether the text has the name. That of a bare expression covers the whole expression instead.
fn is_named(program: &Program, binder: BinderId) -> bool {
    let (entry, name) = (program.binder(binder), program.name(binder));
    let is_bare = |definition: Binding| {
        definition.binder == binder
            && program.span(definition.body).start >= entry.span.start
            && program.span(definition.body).end <= entry.span.end
    };
    let is_expression = name == "it" && program.definition(name).is_some_and(is_bare);
    !entry.generated && !is_expression
}

fn closed_scheme(
    certificate: &Certificate,
    binder: BinderId,
    outer: &FxHashSet<TypeId>,
) -> Option<Scheme> {
    let (types, ty) = (certificate.types(), certificate.binder(binder)?);
    let context = certificate.context(binder);
    let is_open = parts(types, [&[ty], context].concat()).iter().any(|id| match types.node(*id) {
        Node::Variable => outer.contains(id),
        node => matches!(node, Node::Rigid(_)),
    });
    (!is_open).then(|| Scheme::qualified(types, context, ty))
}
