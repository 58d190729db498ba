//! `typebench compare`

mod answers;
mod columns;
mod records;
mod signatures;
pub mod text;

use typebench_algorithms::{Algorithm, Problem};
use typebench_harness::compare::Comparison;
use typebench_harness::corpus::{self, Case};
use typebench_harness::signatures::{Finding, survey};

use crate::exit::{Exit, Failure, Finish};
use crate::input::{Algorithms, ManyPrograms, Switches, read_program};
use crate::output::{Out, TableFormat, write_json, write_table};

/// Run the algorithms side by side; with no input, on the lectures' programs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench compare
  typebench compare --all
  typebench compare -e \"g x = 1 : g (g 'c')\" -a iterative,milner
  typebench compare --ignore-signatures FingerTree.hs
  typebench compare programs/ --format csv")]
pub struct Arguments {
    #[command(flatten)]
    programs: ManyPrograms,
    #[command(flatten)]
    algorithms: Algorithms,
    /// With no input, show every program of the lectures, not only those that separate the systems
    #[arg(long)]
    all: bool,
    /// How to print the results
    #[arg(long, default_value = "text")]
    format: TableFormat,
    #[command(flatten)]
    switches: Switches,
}

/// All that is shown of one program.
pub struct Entry<'a> {
    case: &'a Case,
    problem: &'a Problem<'a>,
    comparison: Comparison<'static>,
    /// What became of its signatures, if they were ignored.
    findings: Option<Vec<Finding>>,
}

impl<'a> Entry<'a> {
    pub fn new(
        case: &'a Case,
        problem: &'a Problem<'a>,
        algorithms: &[&'static dyn Algorithm],
    ) -> Entry<'a> {
        let options = problem.options();
        let findings =
            options.ignore_signatures.then(|| survey(problem.program(), options)).flatten();
        Entry { case, problem, comparison: Comparison::new(problem, algorithms), findings }
    }
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (settings, algorithms) = (arguments.switches.settings(), arguments.algorithms.list());
    let slides = if arguments.programs.is_empty() { corpus::slides() } else { Vec::new() };
    let slides = slides.into_iter().map(|case| {
        Case::new(&case.id, case.source, case.expectation, &settings).map_err(Failure::new)
    });

    let mut exit = Exit::Success;
    let mut report = text::Report::new(&algorithms, arguments.programs.is_empty());
    let mut table = records::table(arguments.format, &algorithms);
    for case in slides.chain(arguments.programs.cases(&settings)) {
        let read =
            case.and_then(|case| Ok((read_program(&case.source, &case.settings.parse)?, case)));
        let Ok((program, case)) = read.map_err(|failure| exit = failure.report()) else { continue };
        let problem = Problem::new(&program, &case.settings.options);
        let entry = Entry::new(&case, &problem, &algorithms);
        match arguments.format {
            TableFormat::Text => report.add(&entry),
            TableFormat::Json => write_json(out, &records::json(&entry))?,
            TableFormat::Csv => records::push_details(&mut table, &entry),
            TableFormat::Markdown | TableFormat::Latex => records::push_summary(&mut table, &entry),
        }
    }
    match arguments.format {
        TableFormat::Text if arguments.programs.is_empty() && !arguments.all => {
            report.write_overview(out)?
        }
        TableFormat::Text => report.write(out)?,
        TableFormat::Json => {}
        format => write_table(out, &table, format)?,
    }
    Ok(exit)
}
