//! Holds algorithms to the laws, to an independent checker, to expectation files, to GHC and to Coq.
//!
//! Any [`Algorithm`] can be verified. It is held to the [`System`](typebench_algorithms::System)
//! that it claims, and compared with the others in the list. Work is spread over rayon's threads,
//! whose number changes no result.
//!
//! ```
//! use typebench_algorithms::ALGORITHMS;
//! use typebench_harness::verify::{self, Law, Sample};
//!
//! let report = verify::generated(ALGORITHMS, &Sample::new(50, 20, 1), |_| {});
//! assert!(report.holds());
//! assert!(report.tally(Law::Certificate).held > 0);
//! ```

mod answer;
mod certificate;
mod coq;
mod ghc;
mod law;
mod laws;
mod report;
mod shrinking;
mod subject;

use rayon::prelude::*;
use typebench_algorithms::Algorithm;
pub use typebench_checker::{Flaw, FlawKind};
use typebench_language::syntax::SyntaxError;

use crate::corpus::Case;
pub use certificate::check_certificate;
pub use coq::{Coq, CoqError};
pub use ghc::{Ghc, GhcError};
pub use law::Law;
use laws::try_laws;
pub use report::{Omission, Report, Tally, Violation};
use subject::{SWITCHES, with_small_limits};
pub use subject::{Sample, Subject};

/// How many shuffles and sets of arguments a program gets that is not one of a large sample.
const REPEATS: u64 = 4;

/// Tries the laws and the checker on one program, under its own switches alone.
pub fn program(algorithms: &[&dyn Algorithm], subject: &Subject) -> Report {
    shrunk(algorithms, try_laws(algorithms, subject, Law::OF_ANY_PROGRAM, REPEATS))
}

/// Tries the laws and the checker on generated programs. `progress` hears how many more are done.
pub fn generated(
    algorithms: &[&dyn Algorithm],
    sample: &Sample,
    progress: impl Fn(u64) + Sync,
) -> Report {
    let reports = (0..sample.count).into_par_iter().map(|index| {
        let report = try_laws(algorithms, &sample.subject(index), Law::OF_ANY_PROGRAM, 1);
        progress(1);
        report
    });
    shrunk(algorithms, reports.reduce(Report::default, Report::and))
}

/// Checks each case's expectation, and tries the laws and the checker on it: under its own
/// switches, and then with each switch turned round. It fails if a program cannot be read.
pub fn cases(algorithms: &[&dyn Algorithm], cases: &[Case]) -> Result<Report, SyntaxError> {
    let reports: Vec<_> = cases.par_iter().map(|case| try_case(algorithms, case)).collect();
    let report = reports.into_iter().try_fold(Report::default(), |all, it| Ok(all.and(it?)))?;
    Ok(shrunk(algorithms, report))
}

fn try_case(algorithms: &[&dyn Algorithm], case: &Case) -> Result<Report, SyntaxError> {
    let subject = Subject::new(&case.id, case.program()?, &case.settings.options);
    let subject = match subject.program.classes() {
        Some(_) => subject.with_source(&case.source, &case.settings.parse),
        None => subject,
    };
    let mut report = try_laws(algorithms, &subject, Law::OF_ANY_PROGRAM, REPEATS);
    for switch in SWITCHES {
        let mut options = with_small_limits(subject.options, subject.program.size());
        switch(&mut options);
        let varied = try_laws(algorithms, &subject.with_options(options), Law::OF_ANY_PROGRAM, 1);
        report = report.and(Report { omissions: Default::default(), ..varied.without_counts() });
    }
    let checks = case.check(algorithms)?;
    let evidence = || {
        let lines = checks.iter().filter(|check| !check.holds()).map(|check| {
            let [expected, computed] =
                [&check.expected, &check.computed].map(|it| answer::brief(it));
            format!("{}: expected {expected}, but got {computed}", check.subject)
        });
        lines.collect::<Vec<_>>().join("\n")
    };
    for check in &checks {
        report.note(Law::Expectation, &subject, &check.subject, Some(check.holds()), evidence);
    }
    Ok(report)
}

fn shrunk(algorithms: &[&dyn Algorithm], report: Report) -> Report {
    shrinking::shrink_all(report, usize::MAX, |subject, law| {
        try_laws(algorithms, subject, &[law], REPEATS)
    })
}
