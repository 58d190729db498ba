//! Times whole processes, and prints the sections of a benchmark.

#![allow(dead_code, reason = "each benchmark uses its own part of this")]

use std::error::Error;
use std::fs;
use std::process::{Command, Stdio};
use std::time::Instant;

use typebench_explain::table::Table;

pub type Fallible<T> = Result<T, Box<dyn Error>>;
pub type Words = Vec<String>;
pub type Section = fn() -> Fallible<Table>;

/// Prints the sections that the command line names, or all, from inside an empty folder.
pub fn run(sections: &[(&str, Section)]) -> Fallible<()> {
    let wanted: Words = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let folder = tempfile::tempdir()?;
    std::env::set_current_dir(folder.path())?;
    for (name, section) in sections {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("## {name}\n\n{}", section()?.markdown());
        }
    }
    Ok(())
}

pub fn words(line: &str) -> Words {
    line.split(' ').map(str::to_owned).collect()
}

pub fn typebench(arguments: &str) -> Words {
    [vec![env!("CARGO_BIN_EXE_typebench").to_owned()], words(arguments)].concat()
}

/// The seconds that one run takes, or `None` if it reaches a limit.
pub fn seconds(command: &[String]) -> Fallible<Option<f64>> {
    let start = Instant::now();
    let mut process = Command::new(&command[0]);
    let status = process
        .args(&command[1..])
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .status();
    match status.map_err(|error| format!("cannot run {}: {error}", command[0]))?.code() {
        Some(0) => Ok(Some(start.elapsed().as_secs_f64())),
        Some(3) => Ok(None),
        other => Err(format!("{} ended with {other:?}", command.join(" ")).into()),
    }
}

/// Each command's median time. They take turns, so that a slow moment meets all alike.
pub fn medians(commands: &[Words], runs: usize) -> Fallible<Vec<Option<f64>>> {
    let mut samples = vec![Vec::new(); commands.len()];
    for _ in 0..runs {
        for (command, samples) in commands.iter().zip(&mut samples) {
            samples.extend(seconds(command)?);
        }
    }
    let median = |mut samples: Vec<f64>| {
        samples.sort_by(f64::total_cmp);
        samples.get(runs / 2).copied()
    };
    Ok(samples.into_iter().map(median).collect())
}

/// The same for commands that must all succeed.
pub fn times(commands: &[Words], runs: usize) -> Fallible<Vec<f64>> {
    Ok(medians(commands, runs)?.into_iter().collect::<Option<_>>().ok_or("a limit was reached")?)
}

pub fn megabytes(command: &[String]) -> Fallible<f64> {
    seconds(&[words("time -f %M -o memory.txt"), command.to_vec()].concat())?;
    Ok(fs::read_to_string("memory.txt")?.trim().parse::<f64>()? * 1024.0 / 1e6)
}

pub fn growth_table() -> Table {
    Table::new(["workload", "n", "ms", "ms for ten times n", "factor"])
}

/// The factor by which the time grows when the input grows tenfold. `prepare` writes the input of a
/// size into a new folder, and gives the command.
pub fn growth_row(
    name: &str,
    size: usize,
    prepare: impl Fn(&str, usize) -> Fallible<Words>,
) -> Fallible<Words> {
    let mut commands = Vec::new();
    for (folder, count) in [("small", size), ("large", 10 * size)] {
        fs::create_dir(folder)?;
        commands.push(prepare(folder, count)?);
    }
    let measured = times(&commands, 7)?;
    ["small", "large"].into_iter().try_for_each(fs::remove_dir_all)?;
    let figures = [1e3 * measured[0], 1e3 * measured[1], measured[1] / measured[0]];
    Ok([name.to_owned(), size.to_string()]
        .into_iter()
        .chain(figures.map(|it| format!("{it:.1}")))
        .collect())
}
