//! Gives generated programs to `ocamlc -i` and to `typebench infer --syntax ml`, and compares the
//! verdicts and the types.
//!
//! Usage: `ocaml BINARY DIRECTORY [COUNT [SEED]]`. The programs are written to the directory.

mod expressions;
mod programs;
mod types;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::process::{Command, Output};

use typebench_language::Scheme;
use typebench_language::syntax::parse_type;

type Fallible<T> = Result<T, Box<dyn Error>>;

/// The type of each definition, or `None` for a program that has no type.
type Answer = Option<BTreeMap<String, Scheme>>;

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).split_whitespace().collect::<Vec<_>>().join(" ")
}

fn types<'a>(lines: impl Iterator<Item = &'a str>, sign: &str) -> Fallible<Answer> {
    let typed = lines.filter_map(|line| line.split_once(sign));
    let read = |(name, written): (&str, &str)| Ok((name.to_owned(), parse_type(written, false)?));
    typed.map(read).collect::<Fallible<_>>().map(Some)
}

fn of_ocaml(output: &Output) -> Fallible<Answer> {
    let complaint = text(&output.stderr);
    if output.status.success() {
        return types(text(&output.stdout).split("val "), " : ");
    }
    let is_type_error = ["has type", "of type", "not be a function", "too many", "not a function"];
    match is_type_error.iter().any(|words| complaint.contains(words))
        || complaint.contains("variant")
    {
        true => Ok(None),
        false => Err(format!("ocamlc finds another fault than a type error: {complaint}").into()),
    }
}

fn of_typebench(output: &Output) -> Fallible<Answer> {
    match output.status.code() {
        Some(0) => types(String::from_utf8_lossy(&output.stdout).lines(), " :: "),
        Some(1) => Ok(None),
        _ => Err(text(&output.stderr).into()),
    }
}

/// How the two agree on a file.
fn compare(binary: &str, file: &Path) -> Fallible<&'static str> {
    let theirs = Command::new("ocamlc").args(["-i", "-w", "-a"]).arg(file).output()?;
    let ours = Command::new(binary)
        .args(["infer", "-a", "milner", "--syntax", "ml"])
        .arg(file)
        .output()?;
    let expected = match text(&theirs.stdout).contains("'_weak") {
        true => return Ok("left out for the value restriction"),
        false => of_ocaml(&theirs)?,
    };
    if ours.status.code() == Some(2) && text(&ours.stderr).contains("has two readings") {
        return Ok(REFUSED);
    }
    match of_typebench(&ours)? {
        found if found != expected => {
            let [theirs, ours] = [theirs, ours].map(|it| text(&[it.stdout, it.stderr].concat()));
            Err(format!("ocamlc: {theirs}\ntypebench: {ours}").into())
        }
        Some(_) => Ok(TYPED),
        None => Ok(UNTYPABLE),
    }
}

const TYPED: &str = "with the same types";
const UNTYPABLE: &str = "untypable for both";
const REFUSED: &str = "refused for two readings";

fn main() -> Fallible<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [binary, directory, numbers @ ..] = &arguments[..] else {
        return Err("usage: ocaml BINARY DIRECTORY [COUNT [SEED]]".into());
    };
    let number = |index: usize, usual| numbers.get(index).map_or(Ok(usual), |it| it.parse::<u64>());
    let (count, seed) = (number(0, 500)?, number(1, 1)?);
    let (file, mut counts) = (Path::new(directory).join("program.ml"), BTreeMap::new());
    for index in 0..count {
        let program = programs::generate(seed, index);
        std::fs::write(&file, &program)?;
        let kind = compare(binary, &file).unwrap_or_else(|error| {
            eprintln!("program {index}:\n{program}\n{error}\n");
            "wrong"
        });
        *counts.entry(kind).or_insert(0) += 1;
    }
    counts.iter().for_each(|(kind, count)| println!("{count:6} {kind}"));
    let share = |kind| counts.get(kind).map_or(0, |&part| 100 * part / count);
    if counts.contains_key("wrong") {
        return Err("typebench and ocamlc disagree".into());
    }
    if share(TYPED) < 30 || share(UNTYPABLE) < 15 || share(REFUSED) > 5 {
        return Err("too few programs were compared".into());
    }
    Ok(())
}
