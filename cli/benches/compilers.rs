//! Times whole `typebench` processes beside `ocamlc` and `ghc`, and against themselves.
//!
//! `cargo bench --bench compilers [-- SECTION...]` prints Markdown tables. The sections are
//! `large`, `small`, `reading`, `growth` and `census`. It needs `ocamlc`, `ghc` and GNU `time`.

mod timing;

use std::fs;
use std::path::Path;

use typebench_algorithms::ALGORITHMS;
use typebench_explain::table::Table;
use typebench_harness::Workload;

use timing::{Fallible, medians, megabytes, times, typebench, words};

const DEFINITIONS: usize = 10_000;
const OCAMLC: &str = "ocamlc -w -a -stop-after typing -c big.ml";
/// With a syntax, the text is read once.
const INFER: &str = "infer --syntax haskell";
const GHC: &str = "ghc -v0 -w -fno-code Big.hs";

fn main() -> Fallible<()> {
    timing::run(&[
        ("large", large),
        ("small", small),
        ("reading", reading),
        ("growth", growth),
        ("census", census),
    ])
}

fn write_definitions(count: usize) -> Fallible<()> {
    fs::write("Big.hs", "module Big where\n".to_owned() + &Workload::Definitions.haskell(count))?;
    Ok(fs::write("big.ml", Workload::definitions_in_ocaml(count))?)
}

fn large() -> Fallible<Table> {
    write_definitions(DEFINITIONS)?;
    let mut names: Vec<_> = ALGORITHMS.iter().map(|algorithm| algorithm.name()).collect();
    let mut commands: Vec<_> =
        names.iter().map(|it| typebench(&format!("{INFER} Big.hs -a {it}"))).collect();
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
    let measured = times(&[typebench(&format!("{INFER} Big.hs")), words(OCAMLC)], 101)?;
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

/// What the second reading, as Haskell 2010, costs where no syntax is given.
fn reading() -> Fallible<Table> {
    let mut table = Table::new(["definitions", "ms with --syntax haskell", "ms without", "ratio"]);
    for (count, runs) in [(1, 101), (DEFINITIONS, 11)] {
        write_definitions(count)?;
        let measured =
            times(&[typebench(&format!("{INFER} Big.hs")), typebench("infer Big.hs")], runs)?;
        let figures = [1e3 * measured[0], 1e3 * measured[1], measured[1] / measured[0]];
        table.push([count.to_string()].into_iter().chain(figures.map(|it| format!("{it:.1}"))));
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
                files.map(|file| typebench(&format!("{INFER} {} -a {name}", file.display())));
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
