//! Asks a real GHC about the same programs.
//!
//! `source` adapts a program's own text so that GHC needs no type class for it, and `module` writes
//! the core where that cannot be done. `signatures` words the types of a certificate, `rules` finds
//! the higher-rank rules that GHC lacks, `size` spares GHC huge types, and `process` has it check
//! many modules at once. A program with classes needs none of that: `files` loads its modules, and
//! `standard` asks about it. Every text reaches GHC through `folder`.

mod files;
mod folder;
mod module;
mod process;
mod rules;
mod signatures;
mod size;
mod source;
mod standard;

use std::ops::Range;

use rayon::prelude::*;
use typebench_algorithms::{Algorithm, Definition, Outcome, Problem, Status, System, Verdict};
use typebench_language::syntax::parse_type;
use typebench_language::{BinderId, Scheme};

pub use process::{Ghc, GhcError};

use super::answer::{brief, is_same_type, line};
use super::laws::{Run, class};
use super::shrinking::shrink_all;
use super::subject::is_closed;
use super::{Law, Omission, Report, Sample, Subject};
use crate::compare::Class;
use process::Reply;
use source::Original;

const LAWS: &[Law] = &[Law::GhcAgreement, Law::GhcSignatures];
/// The programs that one GHC process is given.
const BATCH: u64 = 200;
/// Each attempt at shrinking starts a process, so a violation gets only this many.
const SHRINKING_BUDGET: usize = 150;

impl Ghc {
    /// Puts these programs to GHC.
    pub fn programs(
        &self,
        algorithms: &[&dyn Algorithm],
        subjects: &[Subject],
    ) -> Result<Report, GhcError> {
        let subject = |index| subjects[index as usize].clone();
        self.batches(algorithms, subjects.len() as u64, subject, |_| {})
    }

    /// Puts generated programs to GHC, with the default switches. `progress` hears how many more
    /// are done.
    pub fn generated(
        &self,
        algorithms: &[&dyn Algorithm],
        sample: &Sample,
        progress: impl Fn(u64) + Sync,
    ) -> Result<Report, GhcError> {
        self.batches(algorithms, sample.count, |index| sample.plain_subject(index), progress)
    }

    fn batches(
        &self,
        algorithms: &[&dyn Algorithm],
        count: u64,
        subject: impl Fn(u64) -> Subject + Sync,
        progress: impl Fn(u64) + Sync,
    ) -> Result<Report, GhcError> {
        let indices = |batch: u64| -> Range<u64> { batch * BATCH..count.min((batch + 1) * BATCH) };
        let reports = (0..count.div_ceil(BATCH)).into_par_iter().map(|batch| {
            let subjects: Vec<_> = indices(batch).map(&subject).collect();
            self.batch(algorithms, &subjects).inspect(|_| progress(subjects.len() as u64))
        });
        let report = reports.try_reduce(Report::default, |all, later| Ok(all.and(later)))?;
        Ok(shrink_all(report, SHRINKING_BUDGET, |subject, _| {
            self.batch(algorithms, std::slice::from_ref(subject)).unwrap_or_default()
        }))
    }

    fn batch(
        &self,
        algorithms: &[&dyn Algorithm],
        subjects: &[Subject],
    ) -> Result<Report, GhcError> {
        let (with_classes, subjects): (Vec<_>, Vec<_>) =
            subjects.iter().partition(|it| it.program.classes().is_some());
        let (report, mut modules) = (self.standard(algorithms, &with_classes)?, Vec::new());
        let mut inquiries: Vec<_> =
            subjects.iter().map(|it| Inquiry::new(algorithms, it, &mut modules)).collect();
        // The second time is for the core of those programs whose source settled nothing.
        while !modules.is_empty() {
            let replies = self.ask(&std::mem::take(&mut modules))?;
            inquiries.iter_mut().for_each(|it| it.judge(&replies, &mut modules));
        }
        Ok(inquiries.into_iter().map(|it| it.report).fold(report, Report::and))
    }
}

/// What GHC is asked about one program.
struct Inquiry<'a> {
    subject: &'a Subject,
    problem: Problem<'a>,
    runs: Vec<Run<'a>>,
    /// The module with the program as it stands, and the source if it is made of that.
    plain: Option<(usize, Option<Original>)>,
    /// The module with the signatures that this algorithm inferred.
    signed: Option<(usize, &'a str)>,
    report: Report,
}

impl<'a> Inquiry<'a> {
    /// Runs the algorithms, and adds the modules for GHC to `modules`.
    fn new(
        algorithms: &[&'a dyn Algorithm],
        subject: &'a Subject,
        modules: &mut Vec<String>,
    ) -> Inquiry<'a> {
        let problem = Problem::new(&subject.program, &subject.options);
        let runs: Vec<_> = algorithms.iter().map(|&it| Run::new(it, &problem)).collect();
        let (mut report, mut plain, mut signed) = (Report::on(LAWS), None, None);
        let mut add = |text| {
            modules.push(text);
            modules.len() - 1
        };
        report.programs = 1;
        report.classes.extend(class(&runs).map(|class| (class, 1)));
        if let Some(omission) = obstacle(&problem, &runs) {
            report.omit(omission);
        } else {
            let (text, original) = Original::module(subject).unzip();
            if original.is_none() && subject.source.is_some() {
                report.omit(Omission::SourceForGhc);
            }
            let text = text.unwrap_or_else(|| module::text(&problem, &Default::default()));
            plain = Some((add(text), original));
            if class(&runs).is_some_and(Class::separates)
                && let Some(run) = Run::deciding(&runs, System::MilnerMycroft)
            {
                match run.observer.certificate().and_then(|it| signatures::all(&problem, it)) {
                    Some(all) => {
                        signed = Some((add(module::text(&problem, &all)), run.algorithm.name()))
                    }
                    None => report.omit(Omission::SignatureForGhc),
                }
            }
        }
        Inquiry { subject, problem, runs, plain, signed, report }
    }

    /// Notes what the replies show, or adds the core to `modules` to ask again.
    fn judge(&mut self, replies: &[Reply], modules: &mut Vec<String>) {
        if let Some((index, original)) = self.plain.take() {
            let (reply, original) = (&replies[index], original.as_ref());
            let theirs = self.outcome(reply, original);
            let is_read = theirs.verdict.is_decided()
                && theirs.definitions.iter().all(|it| it.status.scheme().is_some());
            let report = self.agreement(&theirs, reply.message());
            if original.is_some_and(|it| !is_read || (it.may_mean_otherwise && !report.holds())) {
                self.report.omit(Omission::SourceForGhc);
                self.plain = Some((modules.len(), None));
                modules.push(module::text(&self.problem, &Default::default()));
            } else {
                self.report = std::mem::take(&mut self.report).and(report);
            }
        }
        if let Some((index, name)) = self.signed.take() {
            let (reply, program) = (&replies[index], &self.subject.program);
            let held = Some(matches!(reply, Reply::Typed(_)));
            self.report.note(Law::GhcSignatures, self.subject, name, held, || {
                let run = self.runs.iter().find(|run| run.algorithm.name() == name);
                let ours = run.map(|run| line(name, program, &run.outcome)).unwrap_or_default();
                format!("{ours}\nGHC, given the signatures: {}", brief(reply.message()))
            });
        }
    }

    fn agreement(&self, theirs: &Outcome, message: &str) -> Report {
        let (program, mut report) = (&self.subject.program, Report::default());
        let speaks = |run: &&Run<'_>| {
            run.algorithm.system() == System::Milner && run.outcome.verdict != Verdict::Unsupported
        };
        for Run { algorithm, outcome: ours, observer } in self.runs.iter().filter(speaks) {
            if (ours.verdict, theirs.verdict) == (Verdict::Typed, Verdict::Untypable)
                && observer.certificate().is_some_and(|it| rules::go_beyond_ghc(&self.problem, it))
            {
                report.omit(Omission::SubsumptionForGhc);
                continue;
            }
            let held = ours.verdict.is_decided().then(|| {
                let agree =
                    |((x, ours), (y, theirs)): ((BinderId, &Scheme), (BinderId, &Scheme))| {
                        // Both sides go through text, where a declared type is just a name.
                        x == y
                            && parse_type(&ours.to_string(), false)
                                .is_ok_and(|it| is_same_type(&it, theirs))
                    };
                ours.verdict == theirs.verdict
                    && (ours.verdict == Verdict::Untypable
                        || (ours.types().count() == theirs.types().count()
                            && ours.types().zip(theirs.types()).all(agree)))
            });
            report.note(Law::GhcAgreement, self.subject, algorithm.name(), held, || {
                let lines = [line(algorithm.name(), program, ours), line("GHC", program, theirs)];
                format!("{}\n{}", lines.join("\n"), brief(message)).trim_end().to_owned()
            });
        }
        report
    }

    /// GHC's reply as the outcome of an algorithm.
    fn outcome(&self, reply: &Reply, original: Option<&Original>) -> Outcome {
        let types = match reply {
            Reply::Typed(types) => types,
            Reply::Untypable(_) => return Outcome::new(Verdict::Untypable),
            Reply::Unread(_) => return Outcome::new(Verdict::Unsupported),
        };
        let (program, mut outcome) = (&self.subject.program, Outcome::new(Verdict::Typed));
        for binder in program.definitions().iter().map(|it| it.binder) {
            if !program.binder(binder).generated {
                let scheme = match original {
                    Some(original) => {
                        types.get(program.name(binder)).and_then(|it| original.read_type(it))
                    }
                    None => {
                        types.get(&module::name(binder)).and_then(|it| parse_type(it, false).ok())
                    }
                };
                let status = scheme.map_or(Status::Unknown, Status::Typed);
                outcome.definitions.push(Definition::new(binder, status));
            }
        }
        outcome
    }
}

/// Why GHC cannot speak on the program.
fn obstacle(problem: &Problem<'_>, runs: &[Run<'_>]) -> Option<Omission> {
    if !is_closed(problem.program()) {
        Some(Omission::OpenForGhc)
    } else if problem.options().monomorphic_let || !problem.options().dependency_analysis {
        Some(Omission::SwitchForGhc)
    } else {
        runs.iter().any(|run| size::is_too_large(problem, run)).then_some(Omission::TooLargeForGhc)
    }
}
