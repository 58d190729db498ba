//! Judges each signature of a program by taking it away.

use typebench_algorithms::{Iterative, J, Options, Problem, SemiUnify};
use typebench_language::{BinderId, Program};

use super::groups::families;
use super::trial::Trials;

/// What happens to Milner typing without one of a program's signatures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Need {
    /// Milner infers the stated type or a more general one.
    None,
    /// Milner needs it, or another of the same recursive group.
    OneOfGroup,
    /// Milner fails without it, or infers a less general type.
    Needed,
    /// Milner reaches a limit without it, or without those of its group.
    Unknown,
    /// Only classes need it, and not recursion: without it the monomorphism restriction applies,
    /// or a type is ambiguous or defaulted.
    ForClasses,
}

impl Need {
    /// Whether the cause is Milner's rule for recursion, or a switch that restricts typing.
    pub fn is_for_recursion(self) -> bool {
        matches!(self, Need::Needed | Need::OneOfGroup)
    }

    /// Its name in output.
    pub fn as_str(self) -> &'static str {
        match self {
            Need::None => "not-needed",
            Need::OneOfGroup => "one-of-group",
            Need::Needed => "needed",
            Need::Unknown => "unknown",
            Need::ForClasses => "for-classes",
        }
    }
}

/// The finding on one signature.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// Whose signature it is.
    pub binder: BinderId,
    /// Whether Milner needs it.
    pub need: Need,
    /// Whether Milner-Mycroft typing does without it. `None` if a limit was reached.
    pub is_inferred: Option<bool>,
}

/// A finding on each signature, local ones too, in source order. `None` if Milner does not type
/// the program as it stands.
///
/// Each signature is taken away alone, and if Milner does without it, together with the others of
/// its recursive group. A trial types only the definitions that it can affect.
pub fn survey(program: &Program, options: &Options) -> Option<Vec<Finding>> {
    let mut options = *options;
    options.ignore_signatures = true;
    let bare = Problem::new(program, &options);
    let (mut trials, mut findings) = (Trials::new(program.clone(), &bare)?, Vec::new());
    for group in &bare.all_groups() {
        for mut family in families(program, bare.members(group)) {
            family.retain(|&it| {
                !program.binder(it).generated && program.binder(it).annotation != bare.signature(it)
            });
            findings.extend(judge(&mut trials, &family));
        }
    }
    findings.sort_by_key(|finding| (program.binder(finding.binder).span, finding.binder));
    Some(findings)
}

/// The findings on the signatures of one recursive group.
pub(super) fn judge(trials: &mut Trials, family: &[BinderId]) -> Vec<Finding> {
    let mut on_all = None;
    let finding = |&binder: &BinderId| {
        let (need, is_inferred) = match attempt(trials, &[binder], Need::Needed) {
            (Need::None, _) if family.len() > 1 => {
                *on_all.get_or_insert_with(|| attempt(trials, family, Need::OneOfGroup))
            }
            alone => alone,
        };
        Finding { binder, need, is_inferred }
    };
    family.iter().map(finding).collect()
}

/// How each system does without these signatures. If Milner fails, their need is `failure`.
fn attempt(trials: &mut Trials, binders: &[BinderId], failure: Need) -> (Need, Option<bool>) {
    let need = match trials.infers(binders, &J) {
        Some(true) => return (Need::None, Some(true)),
        Some(false) if trials.without_classes(|it| it.infers(binders, &J)) == Some(Some(true)) => {
            Need::ForClasses
        }
        Some(false) => failure,
        None => Need::Unknown,
    };
    (need, trials.infers(binders, &Iterative).or_else(|| trials.infers(binders, &SemiUnify)))
}
