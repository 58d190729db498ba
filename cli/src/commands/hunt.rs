//! `typebench hunt`

use std::path::PathBuf;

use clap::value_parser;
use typebench_explain::Emphasis::Faint;
use typebench_explain::table::{CsvWriter, Table};
use typebench_harness::LARGEST_SIZE;
use typebench_harness::report::Find;
use typebench_harness::{Hunt, Want};
use typebench_language::Program;

use crate::disk::{prepare_folder, write_files};
use crate::exit::{Exit, Failure, Finish};
use crate::input::{Typing, one_of};
use crate::output::{Out, TableFormat, colour, folder_parser, note, write_json, write_table};
use crate::parallel::{Threads, progress};

/// Search for small programs that separate the systems, run away, or converge slowly
#[derive(clap::Args)]
#[command(after_help = "What --want finds:
  iterative-only  Milner rejects it, and Milner-Mycroft types it
  more-general    both type it, Milner less generally
  runaway         iteration reaches its limit, and semiunify refutes it
  slow            typable, in the most rounds
  open            no algorithm decides whether it has a Milner-Mycroft type

Without --useful, a find is shrunk as far as it goes, as to f = f f.

Examples:
  typebench hunt --want iterative-only --useful
  typebench hunt --want more-general --count 25 --out found/
  typebench hunt --want slow --size 20")]
pub struct Arguments {
    /// What to look for
    #[arg(long, default_value = "iterative-only", value_parser = one_of(Want::ALL, Want::as_str))]
    want: Want,
    /// Look for functions to teach with: each does a job, and no two are alike
    #[arg(long)]
    useful: bool,
    /// How many distinct programs to find
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = value_parser!(u32).range(1..))]
    count: u32,
    /// The most candidates to try [default: 500000; 100000 for slow, 10000 for open]
    #[arg(long, value_name = "N")]
    attempts: Option<u64>,
    /// The size of the candidates; for slow, the largest size of a result
    #[arg(long, value_name = "S", default_value_t = 24, value_parser = value_parser!(u64).range(1..=LARGEST_SIZE as u64))]
    size: u64,
    /// The seed
    #[arg(long, value_name = "K", default_value_t = 1)]
    seed: u64,
    /// Also save each program as a file in this folder
    #[arg(short, long, value_name = "DIR", value_parser = folder_parser())]
    out: Option<PathBuf>,
    /// How to print the programs
    #[arg(long, default_value = "text")]
    format: TableFormat,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    typing: Typing,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    if arguments.useful && matches!(arguments.want, Want::Runaway | Want::Open) {
        return Err(Failure::new(
            "--useful needs a type to choose inputs by, and these programs have none",
        ));
    }
    arguments.threads.start()?;
    let mut hunt = Hunt::new(arguments.want);
    (hunt.useful, hunt.count, hunt.seed) =
        (arguments.useful, arguments.count as usize, arguments.seed);
    (hunt.size, hunt.options) = (arguments.size as usize, arguments.typing.options());
    hunt.attempts = arguments.attempts.unwrap_or(hunt.attempts);
    arguments.out.as_deref().map_or(Ok(()), prepare_folder)?;
    if arguments.format == TableFormat::Csv {
        write_table(out, &Table::new(Find::COLUMNS), TableFormat::Csv)?;
    }

    let (bar, mut table, mut count) =
        (progress(hunt.attempts, "candidates"), Table::new(Find::COLUMNS), 0);
    let show = |program: &Program| -> Result<(), Failure> {
        count += 1;
        let find = Find::new(program, &hunt)?;
        if let Some(folder) = &arguments.out {
            let path = folder.join(format!("{}-{}-{count:03}.hs", hunt.want.as_str(), hunt.seed));
            write_files(&[(path, format!("{}{}", find.comments, find.text))])?;
        }
        bar.suspend(|| {
            match arguments.format {
                TableFormat::Text => {
                    writeln!(out, "{}{}", colour().paint(Faint, &find.comments), find.text)?
                }
                TableFormat::Json => write_json(out, &find.json)?,
                TableFormat::Csv => {
                    let mut writer = CsvWriter::new(&mut *out);
                    writer.row(&find.cells).and_then(|()| writer.finish())?;
                }
                TableFormat::Markdown | TableFormat::Latex => table.push(&find.cells),
            }
            Ok(out.flush()?)
        })
    };
    let tried = hunt.run(show, |more| bar.inc(more))?;
    drop(bar);
    if matches!(arguments.format, TableFormat::Markdown | TableFormat::Latex) {
        write_table(out, &table, arguments.format)?;
        out.flush()?;
    }
    note(&Find::summary(&hunt, count, tried));
    Ok(Exit::Success)
}
