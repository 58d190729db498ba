//! Judges each signature of a program by taking it away.

use typebench_algorithms::{Iterative, J, Options, Problem, SemiUnify};
use typebench_language::{BinderId, Program};

use super::groups::families;
use super::shortcuts::{Shortcuts, Tuning};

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
    /// The same for `iterative` alone. It is `None` too where only `semiunify` found the answer.
    pub is_inferred_by_iteration: Option<bool>,
}

/// A finding on each signature, local ones too, in source order. `None` if Milner does not type
/// the program as it stands.
///
/// Each signature is taken away alone, and if Milner does without it, together with the others of
/// its recursive group. A trial types only the code that it can affect.
pub fn survey(program: &Program, options: &Options) -> Option<Vec<Finding>> {
    survey_with(program, options, Tuning::of(program, options))
}

/// The same with other shortcuts.
#[doc(hidden)]
pub fn survey_with(program: &Program, options: &Options, tuning: Tuning) -> Option<Vec<Finding>> {
    let mut options = *options;
    options.ignore_signatures = true;
    let bare = Problem::new(program, &options);
    let (mut trials, mut findings) = (Shortcuts::new(&bare, tuning)?, Vec::new());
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
pub(super) fn judge(trials: &mut Shortcuts<'_>, family: &[BinderId]) -> Vec<Finding> {
    let mut on_all = None;
    let finding = |&binder: &BinderId| {
        let mut finding = attempt(trials, &[binder], Need::Needed);
        if finding.need == Need::None && family.len() > 1 {
            finding = *on_all.get_or_insert_with(|| attempt(trials, family, Need::OneOfGroup));
        }
        Finding { binder, ..finding }
    };
    family.iter().map(finding).collect()
}

/// How each system does without these signatures. If Milner fails, their need is `failure`.
fn attempt(trials: &mut Shortcuts<'_>, binders: &[BinderId], failure: Need) -> Finding {
    let need = match trials.infers(binders, &J) {
        Some(true) => Need::None,
        Some(false) => match trials.infers_without_classes(binders) {
            Some(true) => Need::ForClasses,
            Some(false) => failure,
            None => Need::Unknown,
        },
        None => Need::Unknown,
    };
    let iterated = if need == Need::None { Some(true) } else { trials.infers(binders, &Iterative) };
    let is_inferred = iterated.or_else(|| trials.infers(binders, &SemiUnify));
    Finding { binder: binders[0], need, is_inferred, is_inferred_by_iteration: iterated }
}
