//! Times whole `typebench` processes beside `ocamlc` and `ghc`, and against themselves.
//!
//! `cargo bench --bench compilers [-- SECTION...]` prints Markdown tables. The sections are
//! `large`, `small`, `growth` and `census`. It needs `ocamlc`, `ghc` and GNU `time`.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use typebench_algorithms::ALGORITHMS;
use typebench_explain::table::Table;
use typebench_harness::Workload;

type Fallible<T> = Result<T, Box<dyn Error>>;
type Words = Vec<String>;
type Section = fn() -> Fallible<Table>;

const DEFINITIONS: usize = 10_000;
const OCAMLC: &str = "ocamlc -w -a -stop-after typing -c big.ml";
const GHC: &str = "ghc -v0 -w -fno-code Big.hs";

fn main() -> Fallible<()> {
    let wanted: Words = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let folder = tempfile::tempdir()?;
    std::env::set_current_dir(folder.path())?;
    let sections: [(&str, Section); 4] =
        [("large", large), ("small", small), ("growth", growth), ("census", census)];
    for (name, section) in sections {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("## {name}\n\n{}", section()?.markdown());
        }
    }
    Ok(())
}

fn words(line: &str) -> Words {
    line.split(' ').map(str::to_owned).collect()
}

fn typebench(arguments: &str) -> Words {
    [vec![env!("CARGO_BIN_EXE_typebench").to_owned()], words(arguments)].concat()
}

/// The seconds that one run takes, or `None` if it reaches a limit.
fn seconds(command: &[String]) -> Fallible<Option<f64>> {
    let start = Instant::now();
    let mut process = Command::new(&command[0]);
    let status = process.args(&command[1..]).stdout(Stdio::null()).stderr(Stdio::null()).status();
    match status.map_err(|error| format!("cannot run {}: {error}", command[0]))?.code() {
        Some(0) => Ok(Some(start.elapsed().as_secs_f64())),
        Some(3) => Ok(None),
        other => Err(format!("{} ended with {other:?}", command.join(" ")).into()),
    }
}

/// Each command's median time. They take turns, so that a slow moment meets all alike.
fn medians(commands: &[Words], runs: usize) -> Fallible<Vec<Option<f64>>> {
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
fn times(commands: &[Words], runs: usize) -> Fallible<Vec<f64>> {
    Ok(medians(commands, runs)?.into_iter().collect::<Option<_>>().ok_or("a limit was reached")?)
}

fn megabytes(command: &[String]) -> Fallible<f64> {
    seconds(&[words("time -f %M -o memory.txt"), command.to_vec()].concat())?;
    Ok(fs::read_to_string("memory.txt")?.trim().parse::<f64>()? * 1024.0 / 1e6)
}

fn write_definitions(count: usize) -> Fallible<()> {
    fs::write("Big.hs", "module Big where\n".to_owned() + &Workload::Definitions.haskell(count))?;
    Ok(fs::write("big.ml", Workload::definitions_in_ocaml(count))?)
}

fn large() -> Fallible<Table> {
    write_definitions(DEFINITIONS)?;
    let mut names: Vec<_> = ALGORITHMS.iter().map(|algorithm| algorithm.name()).collect();
    let mut commands: Vec<_> =
        names.iter().map(|it| typebench(&format!("infer Big.hs -a {it}"))).collect();
    commands.push(words(OCAMLC));
    let mut measured = times(&commands, 11)?;
    let ocamlc = measured[names.len()];
    // GHC takes long enough for one run to do.
    commands.push(words(GHC));
    measured.extend(times(&[words(GHC)], 1)?);
    names.extend(["ocamlc", "ghc"]);

    let mut table = Table::new(["program", "ms", "times faster than ocamlc", "MB"]);
    for ((name, command), time) in names.into_iter().zip(&commands).zip(measured) {
        let (ratio, memory) = (ocamlc / time, megabytes(command)?);
        table.push([
            name.into(),
            format!("{:.0}", 1e3 * time),
            format!("{ratio:.1}"),
            format!("{memory:.0}"),
        ]);
    }
    Ok(table)
}

fn small() -> Fallible<Table> {
    write_definitions(1)?;
    let measured = times(&[typebench("infer Big.hs"), words(OCAMLC)], 101)?;
    let mut table = Table::new(["program", "ms", "times faster than ocamlc"]);
    for (name, time) in ["typebench", "ocamlc"].into_iter().zip(&measured) {
        table.push([
            name.into(),
            format!("{:.1}", 1e3 * time),
            format!("{:.1}", measured[1] / time),
        ]);
    }
    Ok(table)
}

/// The factor by which the time grows when the input grows tenfold.
fn growth() -> Fallible<Table> {
    let shapes = [
        (Workload::Definitions, DEFINITIONS),
        (Workload::Group, 2_000),
        (Workload::Lets, 5_000),
        (Workload::Expression, 10_000),
        (Workload::Scopes, 2_000),
    ];
    let names = ALGORITHMS.iter().map(|algorithm| algorithm.name());
    let mut table = Table::new(["workload", "n"].into_iter().chain(names.clone()));
    for (workload, size) in shapes {
        let files = [Path::new("Small.hs"), Path::new("Large.hs")];
        fs::write(files[0], workload.haskell(size))?;
        fs::write(files[1], workload.haskell(10 * size))?;
        let mut row = vec![workload.as_str().to_owned(), size.to_string()];
        for name in names.clone() {
            let commands =
                files.map(|file| typebench(&format!("infer {} -a {name}", file.display())));
            row.push(match medians(&commands, 3)?[..] {
                [Some(small), Some(large)] => format!("{:.1}", large / small),
                _ => "limit".to_owned(),
            });
        }
        table.push(row);
    }
    Ok(table)
}

fn census() -> Fallible<Table> {
    let mut table = Table::new(["comparison", "arguments", "slower, s", "faster, s", "ratio"]);
    for (name, arguments, slower, faster) in [
        (
            "plain against fast",
            "--family pure --min-size 9 --max-size 9",
            "--threads 1 --plain",
            "--threads 1",
        ),
        (
            "plain against fast",
            "--family closed --max-size 8",
            "--threads 1 --plain",
            "--threads 1",
        ),
        (
            "one thread against two",
            "--family pure --min-size 15 --max-size 15",
            "--threads 1",
            "--threads 2",
        ),
    ] {
        let commands = [slower, faster].map(|way| typebench(&format!("census {arguments} {way}")));
        let measured = times(&commands, 1)?;
        let figures =
            [measured[0], measured[1], measured[0] / measured[1]].map(|it| format!("{it:.2}"));
        table.push([name.to_owned(), arguments.to_owned()].into_iter().chain(figures));
    }
    Ok(table)
}
