//! What held, what was left out and what broke.

use serde_json::{Map, Value, json};
use typebench_explain::Colour;
use typebench_explain::Emphasis::{Bad, Good};
use typebench_explain::table::Table;

use crate::verify::{Coq, Ghc, Report, Sample, Violation};

/// What `typebench verify` prints.
#[derive(Clone, Copy, Debug)]
pub struct VerifyReport<'a> {
    report: &'a Report,
    sample: &'a Sample,
    ghc: Option<&'a Ghc>,
    coq: Option<&'a Coq>,
    unread: u64,
    class_free: u64,
}

impl<'a> VerifyReport<'a> {
    /// The words for a report that covers `sample`, among other programs.
    pub fn new(report: &'a Report, sample: &'a Sample, ghc: Option<&'a Ghc>) -> VerifyReport<'a> {
        VerifyReport { report, sample, ghc, coq: None, unread: 0, class_free: 0 }
    }

    /// The same for a report in which Coq may have had a part.
    pub fn with_coq(self, coq: Option<&'a Coq>) -> VerifyReport<'a> {
        VerifyReport { coq, ..self }
    }

    /// The same for a user's own programs, of which so many could not be read, and so many were
    /// read without classes.
    pub fn with_input(self, unread: u64, class_free: u64) -> VerifyReport<'a> {
        VerifyReport { unread, class_free, ..self }
    }

    /// The programs, the table, the findings and the verdict.
    pub fn text(self, colour: Colour) -> String {
        let verdict = match self.report.holds() {
            true => colour.paint(Good, "Nothing is broken."),
            false => colour.paint(Bad, "Something is broken."),
        };
        format!("{}\n\n{}\n{}{verdict}\n", self.heading(), self.table().text(), self.findings())
    }

    /// What the table does not say: the programs and the findings.
    pub fn remarks(self) -> String {
        format!("{}\n{}", self.heading(), self.findings()).trim_end().to_owned()
    }

    fn heading(self) -> String {
        let VerifyReport { report, sample, ghc, coq, .. } = self;
        let Sample { count, size, seed, .. } = sample;
        let mut heading = programs(report.programs);
        if *count > 0 {
            heading += &format!(", {count} of them generated (size {size}, seed {seed})");
        }
        heading.extend(ghc.map(|ghc| format!(", with GHC {}", ghc.version())));
        heading.extend(coq.map(|coq| format!(", with Coq {}", coq.version())));
        let classes: Vec<_> =
            report.classes.iter().map(|(class, n)| format!("{n} {class}")).collect();
        format!("{heading}\n{}", classes.join(", ")).trim_end().to_owned()
    }

    /// One row for each law.
    pub fn table(self) -> Table {
        let mut table = Table::new(["law", "statement", "held", "skipped", "broken"]);
        for (law, tally) in &self.report.tallies {
            let counts = [tally.held, tally.skipped, tally.broken].map(|count| count.to_string());
            table.push([law.as_str(), law.statement()].into_iter().map(String::from).chain(counts));
        }
        table
    }

    /// What was left out and what broke, each paragraph followed by a blank line.
    fn findings(self) -> String {
        let omissions = self.report.omissions.iter();
        let omissions = omissions
            .map(|(why, &n)| format!("{} left out of {}\n", programs(n), why.explanation()));
        let unread = (self.unread > 0)
            .then(|| format!("{} left out as unreadable\n", programs(self.unread)));
        let class_free = (self.class_free > 0 && self.ghc.is_some()).then(|| {
            format!(
                "{} read without classes, and so put to GHC with a prelude that has none.\n\
                 To have GHC judge such files as Haskell, give --syntax haskell2010.\n",
                programs(self.class_free)
            )
        });
        let paragraphs =
            [unread.into_iter().chain(omissions).collect(), class_free.unwrap_or_default()]
                .into_iter()
                .chain(self.report.violations.iter().map(Violation::to_string));
        paragraphs.filter(|text| !text.is_empty()).map(|text| text + "\n").collect()
    }

    /// All of it as one object.
    pub fn json(self) -> Value {
        let VerifyReport { report, sample, ghc, coq, .. } = self;
        let entry = |name: &str, value: Value| (name.to_owned(), value);
        let classes = report.classes.iter().map(|(class, &n)| entry(class.as_str(), n.into()));
        let omissions = report.omissions.iter().map(|(why, &n)| entry(why.as_str(), n.into()));
        let laws = report.tallies.iter().map(|(law, tally)| {
            entry(
                law.as_str(),
                json!({"held": tally.held, "skipped": tally.skipped, "broken": tally.broken}),
            )
        });
        let violations = report.violations.iter().map(|violation| {
            json!({
                "law": violation.law.as_str(),
                "algorithm": violation.algorithm,
                "found_in": violation.subject.name,
                "program": violation.subject.text(),
                "switches": violation.subject.switches().join(" "),
                "evidence": violation.evidence,
            })
        });
        json!({
            "holds": report.holds(),
            "programs": report.programs,
            "unreadable": self.unread,
            "generated": {"count": sample.count, "size": sample.size, "seed": sample.seed},
            "ghc": ghc.map(Ghc::version),
            "coq": coq.map(Coq::version),
            "classes": classes.collect::<Map<_, _>>(),
            "laws": laws.collect::<Map<_, _>>(),
            "left_out": omissions.collect::<Map<_, _>>(),
            "violations": violations.collect::<Value>(),
        })
    }
}

fn programs(count: u64) -> String {
    format!("{count} program{}", if count == 1 { "" } else { "s" })
}
