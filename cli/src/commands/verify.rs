//! `typebench verify`

use std::io;
use std::path::PathBuf;

use clap::value_parser;
use typebench_algorithms::{Algorithm, Options};
use typebench_explain::{Inference, Question};
use typebench_harness::LARGEST_SIZE;
use typebench_harness::corpus::{self, Case, Settings};
use typebench_harness::report::VerifyReport;
use typebench_harness::verify::{self, Coq, Ghc, Report, Sample, Subject};
use typebench_language::Reading;

use crate::exit::{Exit, Failure, Finish};
use crate::input::{Algorithms, ManyPrograms, Switches, read_program};
use crate::output::{self, Out, TableFormat, colour, note, write_json, write_table};
use crate::parallel::{Threads, progress};
use crate::signals::Scratch;

/// Files are read this many at a time, so memory does not grow with their number.
const CHUNK: usize = 400;

/// Check the laws, each typed verdict and the expected results; shrink any violation
#[derive(clap::Args)]
#[command(after_help = "With no input: the lectures' programs, the corpus, and generated programs.

Examples:
  typebench verify
  typebench verify --count 100000 --size 60 --seed 7
  typebench verify --ghc
  typebench verify --coq
  typebench verify programs/ --format json")]
pub struct Arguments {
    #[command(flatten)]
    programs: ManyPrograms,
    #[command(flatten)]
    algorithms: Algorithms,
    /// Programs to generate [default: 3000; 300 with --ghc or --coq; none if programs are given]
    #[arg(long, value_name = "N")]
    count: Option<u64>,
    /// The largest size to ask of the generators
    #[arg(long, value_name = "S", default_value_t = 40)]
    #[arg(value_parser = value_parser!(u16).range(1..=LARGEST_SIZE as i64))]
    size: u16,
    /// Another seed gives other programs
    #[arg(long, value_name = "K", default_value_t = 1)]
    seed: u64,
    /// Also put each program to GHC, or to the compiler at this path
    #[arg(long, value_name = "PATH", require_equals = true)]
    #[arg(num_args = 0..=1, default_missing_value = "ghc")]
    ghc: Option<PathBuf>,
    /// Also have Coq, or the coqc at this path, check the proof of each verdict
    #[arg(long, value_name = "PATH", require_equals = true)]
    #[arg(num_args = 0..=1, default_missing_value = "coqc")]
    coq: Option<PathBuf>,
    #[command(flatten)]
    threads: Threads,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: TableFormat,
    #[command(flatten)]
    switches: Switches,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (settings, is_built_in) = (arguments.switches.settings(), arguments.programs.is_empty());
    if is_built_in && !is_default(&settings) {
        return Err(Failure::new(
            "switches need a FILE or -e; built-in and generated programs go through them anyway",
        ));
    }
    arguments.threads.start()?;
    let ghc = arguments.ghc.as_ref().map(Ghc::new).transpose().map_err(Failure::new)?;
    let coq = arguments.coq.as_ref().map(Coq::new).transpose().map_err(Failure::new)?;
    let scratch = (ghc.is_some() || coq.is_some()).then(Scratch::new).transpose()?;
    let usual_count = if scratch.is_some() { 300 } else { 3000 };
    let count = arguments.count.unwrap_or(if is_built_in { usual_count } else { 0 });
    let sample =
        Sample::new(count, arguments.size.into(), arguments.seed).with_sugar().with_classes();
    let verifier = Verifier { algorithms: arguments.algorithms.list(), ghc, coq };

    let (mut report, mut exit) = (Report::default(), Exit::Success);
    let (mut unread, mut class_free) = (0, 0);
    let built_in = is_built_in.then(|| [corpus::slides(), corpus::curated()].concat());
    let cases = built_in
        .into_iter()
        .flatten()
        .map(Ok)
        .chain(arguments.programs.cases(&settings, &arguments.switches.reading));
    let mut readable = cases.filter_map(|case| {
        let read = case.and_then(|case| {
            let program = read_program(&case.source, &case.settings.parse)?;
            if !is_built_in && program.reading() == Reading::Haskell {
                let Settings { parse, options, .. } = &case.settings;
                let question = Question::new(&case.source, parse, &program, options);
                output::tell(Inference::new(&question, None).other_reading());
                class_free += 1;
            }
            let subject = Subject::new(&case.id, program, &case.settings.options);
            Ok((subject.with_source(&case.source, &case.settings.parse), case))
        });
        unread += u64::from(read.is_err());
        read.map_err(|failure| exit = output::report(failure)).ok()
    });
    loop {
        let (subjects, cases): (Vec<_>, Vec<_>) = readable.by_ref().take(CHUNK).unzip();
        if cases.is_empty() {
            break;
        }
        report = report.and(verifier.cases(&cases, &subjects)?);
    }
    report = report.and(verifier.generated(&sample)?);
    if report.programs > 0 {
        write_report(
            out,
            arguments.format,
            VerifyReport::new(&report, &sample, verifier.ghc.as_ref())
                .with_coq(verifier.coq.as_ref())
                .with_input(unread, class_free),
        )?;
    }
    Ok(if report.holds() { exit } else { Exit::Refuted })
}

fn is_default(Settings { parse, options, .. }: &Settings) -> bool {
    let is_read_as_usual = parse.syntax.is_none() && parse.assumptions.is_empty() && !parse.rigid;
    is_read_as_usual && *options == Options::default()
}

struct Verifier {
    algorithms: Vec<&'static dyn Algorithm>,
    ghc: Option<Ghc>,
    coq: Option<Coq>,
}

impl Verifier {
    fn cases(&self, cases: &[Case], subjects: &[Subject]) -> Result<Report, Failure> {
        let mut report = verify::cases(&self.algorithms, cases).map_err(Failure::new)?;
        if let Some(coq) = &self.coq {
            report = report.and(coq.programs(subjects).map_err(Failure::new)?.without_counts());
        }
        let Some(ghc) = &self.ghc else { return Ok(report) };
        let asked = ghc.programs(&self.algorithms, subjects).map_err(Failure::new)?;
        Ok(report.and(asked.without_counts()))
    }

    fn generated(&self, sample: &Sample) -> Result<Report, Failure> {
        let bar = progress(sample.count, "laws");
        let mut report = verify::generated(&self.algorithms, sample, |done| bar.inc(done));
        drop(bar);
        if let Some(coq) = &self.coq {
            let bar = progress(sample.count, "Coq");
            let asked = coq.generated(sample, |done| bar.inc(done));
            report = report.and(asked.map_err(Failure::new)?.without_counts());
        }
        let Some(ghc) = &self.ghc else { return Ok(report) };
        let bar = progress(sample.count, "GHC");
        let asked = ghc.generated(&self.algorithms, sample, |done| bar.inc(done));
        Ok(report.and(asked.map_err(Failure::new)?.without_counts()))
    }
}

fn write_report(out: Out<'_>, format: TableFormat, report: VerifyReport<'_>) -> io::Result<()> {
    match format {
        TableFormat::Json => write_json(out, &report.json()),
        TableFormat::Text => write!(out, "{}", report.text(colour())),
        format => {
            write_table(out, &report.table(), format)?;
            out.flush()?;
            note(&report.remarks());
            Ok(())
        }
    }
}
