//! The sums over a corpus.

use std::collections::BTreeMap;

use typebench_language::Reading;

use super::{FileStatus, SurveyedFile};
use crate::Class;

/// What was found in all files of a corpus.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Summary {
    /// The files, and their lines, of each status.
    pub files: BTreeMap<FileStatus, (u64, u64)>,
    /// The recursive groups.
    pub groups: u64,
    /// Those of them that are local.
    pub local_groups: u64,
    /// The groups in each class.
    pub classes: BTreeMap<Class, u64>,
    /// The groups that are more general by iteration, and have a parameter that is never looked at.
    pub more_general_idle: u64,
    /// The signatures of the groups' members.
    pub signatures: u64,
    /// Those that Milner needs for polymorphic recursion.
    pub needed: u64,
    /// Those of the needed ones that iteration infers.
    pub inferred: u64,
    /// Those that Milner needs only for the monomorphism restriction or against ambiguity.
    pub for_classes: u64,
    /// How many of the groups that iteration types take each number of rounds.
    pub rounds: BTreeMap<u32, u64>,
    /// The steps of `milner` and of `iterative` on the files as they are written.
    pub steps: [u64; 2],
    /// The same if all signatures are ignored.
    pub steps_unsigned: [u64; 2],
    /// The groups on which iteration reaches a limit.
    pub rounds_unknown: u64,
    /// The signatures of which a limit left open whether Milner needs them.
    pub needed_unknown: u64,
    /// The needed ones for which iteration reaches a limit.
    pub inferred_unknown: u64,
    /// The files that are left out of `steps`, and of `steps_unsigned`, as a run reached a limit.
    pub steps_unknown: [u64; 2],
    /// The surveyed files that were read as Haskell without classes.
    pub files_without_classes: u64,
}

impl Summary {
    /// Adds up these files.
    pub fn of<'a>(files: impl IntoIterator<Item = &'a SurveyedFile>) -> Summary {
        let mut sum = Summary::default();
        for file in files {
            let (count, lines) = sum.files.entry(file.status).or_default();
            (*count, *lines) = (*count + 1, *lines + file.lines);
            sum.files_without_classes += u64::from(file.reading == Some(Reading::Haskell));
            for system in 0..2 {
                sum.steps[system] += file.steps[system];
                sum.steps_unsigned[system] += file.steps_unsigned[system];
            }
            for (count, is_unknown) in sum.steps_unknown.iter_mut().zip(file.are_steps_unknown) {
                *count += u64::from(is_unknown);
            }
            for group in &file.groups {
                sum.groups += 1;
                sum.local_groups += u64::from(group.is_local);
                *sum.classes.entry(group.class).or_default() += 1;
                sum.more_general_idle += u64::from(
                    group.class == Class::MoreGeneral && !group.idle_parameters.is_empty(),
                );
                sum.signatures += group.signatures;
                sum.needed += group.needed;
                sum.inferred += group.inferred;
                sum.for_classes += group.for_classes;
                sum.needed_unknown += group.needed_unknown;
                sum.inferred_unknown += group.inferred_unknown;
                match group.known_rounds() {
                    None => sum.rounds_unknown += 1,
                    Some(rounds) if group.class.is_typable() => {
                        *sum.rounds.entry(rounds).or_default() += 1;
                    }
                    Some(_) => {}
                }
            }
        }
        sum
    }
}
