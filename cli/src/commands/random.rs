//! `typebench random`

use std::path::PathBuf;

use clap::value_parser;
use typebench_explain::table::CsvWriter;
use typebench_harness::report::SampleReport;
use typebench_harness::sample::Plan;
use typebench_harness::{Generator, LARGEST_SIZE};

use crate::disk::write_file;
use crate::exit::{Exit, Finish};
use crate::input::{Algorithms, Typing, one_of};
use crate::output::{Out, TableFormat, write_json, write_table};
use crate::parallel::{Threads, progress};

/// Compare the algorithms on random programs, and sum up
#[derive(clap::Args)]
#[command(after_help = "Generators:
  directed  typable programs, built from their types
  uniform   each program of a small grammar with equal chance; few are typable beyond size 20
  mutation  small changes to the curated programs

Random programs get --max-nodes 50000 unless that is given.

Examples:
  typebench random --count 10000 --size 50 --seed 1
  typebench random --generator uniform --size 12 --out sample.csv")]
pub struct Arguments {
    /// How many programs
    #[arg(long, value_name = "N", default_value_t = 1000)]
    count: u64,
    /// Their size in expression nodes: exact for uniform, a target for the others
    #[arg(long, value_name = "S", default_value_t = 30, value_parser = value_parser!(u64).range(1..=LARGEST_SIZE as u64))]
    size: u64,
    /// The seed
    #[arg(long, value_name = "K", default_value_t = 1)]
    seed: u64,
    /// What makes the programs
    #[arg(long, default_value = "directed", value_parser = one_of(Generator::ALL, Generator::as_str))]
    generator: Generator,
    /// Write one CSV row for each program to this file, or to standard output for -
    #[arg(short, long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    algorithms: Algorithms,
    /// How to print the summary
    #[arg(long, default_value = "text")]
    format: TableFormat,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    typing: Typing,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    arguments.threads.start()?;
    let algorithms = arguments.algorithms.list();
    let mut plan =
        Plan::new(arguments.generator, arguments.size as usize, arguments.count, arguments.seed);
    plan.options = arguments.typing.options();
    plan.options.max_nodes.get_or_insert(Plan::MAX_NODES);

    let sample = |rows: Option<Out<'_>>| {
        let (bar, mut rows) = (progress(plan.count, "programs"), rows.map(CsvWriter::new));
        rows.iter_mut().try_for_each(|rows| rows.row(Plan::header(&algorithms)))?;
        let summary = plan.run(&algorithms, |row| {
            bar.inc(1);
            rows.iter_mut().try_for_each(|rows| rows.row(plan.record(row)))
        })?;
        rows.map(CsvWriter::finish).transpose().map(|_| summary)
    };
    let summary = match &arguments.out {
        Some(path) if path.as_os_str() == "-" => {
            return Ok(sample(Some(out)).map(|_| Exit::Success)?);
        }
        Some(path) => write_file(path, |file| sample(Some(file)))?,
        None => sample(None)?,
    };
    let report = SampleReport::new(&plan, &summary, &algorithms);
    match arguments.format {
        TableFormat::Text => write!(out, "{}", report.text())?,
        TableFormat::Json => write_json(out, &report.json())?,
        format => write_table(out, &report.table(), format)?,
    }
    Ok(Exit::Success)
}
