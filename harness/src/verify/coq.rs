//! Has Coq check the [`Proof`] of each verdict, and reject some with the verdict turned round.

use std::ffi::{OsStr, OsString};
use std::io;
use std::process::{Command, Stdio};

use rayon::prelude::*;

use super::answer::brief;
use super::{Law, Omission, Report, Sample, Subject};
use crate::prove::{Proof, Refusal};

/// One proof in this many is also turned round, by its program's position.
const TURNED_ROUND: usize = 4;
/// What `Print Assumptions` says of a theorem that rests on no axiom.
const CLOSED: &str = "Closed under the global context";

/// The compiler of the Coq proof assistant. Version 8.16 is the one that was tried.
#[derive(Clone, Debug)]
pub struct Coq {
    command: OsString,
    version: String,
}

/// Why Coq could not be asked.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CoqError {
    /// There is no such command.
    #[error("`{0}` was not found; install Coq, for example with `apt install coq`")]
    NotFound(String),
    /// It could not be started, or its files could not be written.
    #[error("cannot run Coq: {0}")]
    Io(#[from] io::Error),
    /// It neither accepted a file nor named an error in it, and ended like this.
    #[error("Coq ended without an answer: {0}")]
    NoAnswer(String),
}

impl Coq {
    /// The compiler that `command` starts, usually `coqc`.
    pub fn new(command: impl AsRef<OsStr>) -> Result<Coq, CoqError> {
        let mut command = command.as_ref().to_owned();
        let shown = command.to_string_lossy().into_owned();
        // It is run in another folder.
        if shown.contains(std::path::is_separator) {
            command = std::path::absolute(&command)?.into();
        }
        let output = Command::new(&command).arg("-print-version").stdin(Stdio::null()).output();
        let output = output.map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => CoqError::NotFound(shown),
            _ => error.into(),
        })?;
        let said = String::from_utf8_lossy(&output.stdout);
        let version = said.split_whitespace().next().unwrap_or_default().to_owned();
        if !output.status.success() || !version.starts_with(|it: char| it.is_ascii_digit()) {
            return Err(CoqError::NoAnswer("it did not tell its version".to_owned()));
        }
        Ok(Coq { command, version })
    }

    /// Its version, such as `8.16.1`.
    pub fn version(&self) -> &str {
        &self.version
    }

    /// Checks the proof for each of these programs that has one.
    pub fn programs(&self, subjects: &[Subject]) -> Result<Report, CoqError> {
        let reports = subjects.par_iter().enumerate().map(|(index, it)| self.program(it, index));
        reports.try_reduce(Report::default, |all, report| Ok(all.and(report)))
    }

    /// The same for generated programs. `progress` hears how many more are done.
    pub fn generated(
        &self,
        sample: &Sample,
        progress: impl Fn(u64) + Sync,
    ) -> Result<Report, CoqError> {
        let reports = (0..sample.count).into_par_iter().map(|index| {
            let mut subject = sample.plain_subject(index);
            // With their signatures, fewer of the programs would have a proof.
            subject.options.ignore_signatures = true;
            // The generators take turns, and each is to have some of its proofs turned round.
            let position = index / crate::Generator::ALL.len() as u64;
            self.program(&subject, position as usize).inspect(|_| progress(1))
        });
        reports.try_reduce(Report::default, |all, report| Ok(all.and(report)))
    }

    fn program(&self, subject: &Subject, position: usize) -> Result<Report, CoqError> {
        let mut report =
            Report { programs: 1, ..Report::on(&[Law::CoqProof, Law::CoqTurnedRound]) };
        let proof = match Proof::new(&subject.program, &subject.options) {
            Ok(proof) => proof,
            Err(Refusal::Undecided(_) | Refusal::TooLarge) => {
                report.note(Law::CoqProof, subject, "inductive", None, String::new);
                return Ok(report);
            }
            Err(_) => {
                report.omit(Omission::BeyondCoq);
                return Ok(report);
            }
        };
        let (verdict, objection) = (proof.verdict().as_str(), self.objection(&proof.text())?);
        report.note(Law::CoqProof, subject, "inductive", Some(objection.is_none()), || {
            format!("inductive: {verdict}\nCoq: {}", objection.unwrap_or_default())
        });
        if position.is_multiple_of(TURNED_ROUND) {
            let is_rejected = self.objection(&proof.turned_round())?.is_some();
            report.note(Law::CoqTurnedRound, subject, "inductive", Some(is_rejected), || {
                format!("inductive: {verdict}\nCoq accepts the opposite")
            });
        }
        Ok(report)
    }

    /// What is wrong with the file, or `None` if its theorem is proved without axioms.
    fn objection(&self, text: &str) -> Result<Option<String>, CoqError> {
        let folder = tempfile::tempdir()?;
        std::fs::write(folder.path().join("Proof.v"), text)?;
        let mut command = Command::new(&self.command);
        command.current_dir(&folder).stdin(Stdio::null()).args(["-q", "-noglob", "Proof.v"]);
        let output = command.output()?;
        let [said, complaint] = [&output.stdout, &output.stderr].map(|bytes| {
            String::from_utf8_lossy(bytes).split_whitespace().collect::<Vec<_>>().join(" ")
        });
        match (output.status.success(), complaint.find("Error:")) {
            (true, _) if said == CLOSED => Ok(None),
            (true, _) => Ok(Some(format!("the theorem is not closed: {}", brief(&said)))),
            (false, Some(start)) => Ok(Some(brief(&complaint[start..]))),
            (false, None) => {
                Err(CoqError::NoAnswer(format!("{} {}", output.status, brief(&complaint))))
            }
        }
    }
}
