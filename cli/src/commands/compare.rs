//! `typebench compare`

use typebench_explain::Question;
use typebench_explain::comparison::{Entry, Records, Report};
use typebench_harness::corpus::{self, Case};

use crate::exit::{Exit, Failure, Finish};
use crate::input::{Algorithms, ManyPrograms, Switches, read_program};
use crate::output::{self, Out, TableFormat, colour, write_json, write_table};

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

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (settings, algorithms) = (arguments.switches.settings(), arguments.algorithms.list());
    let slides = if arguments.programs.is_empty() { corpus::slides() } else { Vec::new() };
    let slides = slides.into_iter().map(|case| {
        Case::new(&case.id, case.source, case.expectation, &settings).map_err(Failure::new)
    });

    let mut exit = Exit::Success;
    let is_built_in = arguments.programs.is_empty();
    let mut report =
        if is_built_in { Report::brief(&algorithms) } else { Report::new(&algorithms) };
    let mut records = match arguments.format {
        TableFormat::Csv => Records::details(),
        _ => Records::summary(&algorithms),
    };
    for case in slides.chain(arguments.programs.cases(&settings, &arguments.switches.reading)) {
        let read =
            case.and_then(|case| Ok((read_program(&case.source, &case.settings.parse)?, case)));
        let Ok((program, case)) = read.map_err(|failure| exit = output::report(failure)) else {
            continue;
        };
        let Case { id, source, settings, expectation, .. } = &case;
        let question = Question::new(source, &settings.parse, &program, &settings.options);
        let entry = Entry::new(id, &question, &algorithms)
            .with_remarks(expectation.point.as_deref(), &expectation.options);
        output::tell(entry.other_reading().filter(|_| !is_built_in));
        match arguments.format {
            TableFormat::Text => report.add(&entry),
            TableFormat::Json => write_json(out, &entry.json())?,
            _ => records.add(&entry),
        }
    }
    match arguments.format {
        TableFormat::Text if is_built_in && !arguments.all => {
            write!(out, "{}", report.overview(colour()))?
        }
        TableFormat::Text => write!(out, "{}", report.text(colour()))?,
        TableFormat::Json => {}
        format => write_table(out, records.table(), format)?,
    }
    Ok(exit)
}
