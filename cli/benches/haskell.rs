//! Times `typebench` on Haskell 2010 with classes, beside GHC and Hugs.
//!
//! `cargo bench --bench haskell [-- SECTION...]` prints Markdown tables. The sections are `line`,
//! `growth` and `nofib`. The last needs a checkout of ghc/nofib, at the path in `NOFIB`.

mod timing;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use typebench_explain::table::Table;

use timing::{
    Fallible, Words, growth_row, growth_table, megabytes, seconds, times, typebench, words,
};

const GHC: &str = "ghc -v0 -w -fno-code -XHaskell2010";
const INFER: &str = "infer --syntax haskell2010";

fn main() -> Fallible<()> {
    timing::run(&[("line", line), ("growth", growth), ("nofib", nofib)])
}

fn line() -> Fallible<Table> {
    let text = "class C a where { c :: a -> Int }; instance C Bool where { c _ = 1 }; main = print (c True)";
    fs::write("Line.hs", text)?;
    let measured = times(&[typebench("infer Line.hs"), words(&format!("{GHC} Line.hs"))], 31)?;
    let mut table = Table::new(["program", "ms", "times faster than ghc"]);
    for (name, time) in ["typebench", "ghc"].into_iter().zip(&measured) {
        table.push([
            name.into(),
            format!("{:.1}", 1e3 * time),
            format!("{:.1}", measured[1] / time),
        ]);
    }
    Ok(table)
}

/// A chain of modules. Each has a type, a derived and a written instance, and a function.
fn write_modules(folder: &str, count: usize) -> Fallible<()> {
    fs::write(
        format!("{folder}/M0.hs"),
        "module M0 where\nclass C a where { c :: a -> Int }\nf0 x = c x\n",
    )?;
    for (n, m) in (1..=count).zip(0..) {
        let text = format!(
            "module M{n} where\nimport M0\nimport M{m}\ndata T{n} a = T{n} a deriving Eq\n\
            instance C a => C (T{n} a) where {{ c (T{n} x) = c x + 1 }}\nf{n} x = f{m} x + c (T{n} x)\n"
        );
        fs::write(format!("{folder}/M{n}.hs"), text)?;
    }
    Ok(fs::write(format!("{folder}/Main.hs"), format!("import M{count}\ng x = f{count} x\n"))?)
}

/// One module with that many types, each with a derived and a written instance that are used.
fn write_instances(folder: &str, count: usize) -> Fallible<()> {
    let one = |n| {
        format!(
            "data T{n} a = T{n} a deriving Eq\ninstance C a => C (T{n} a) where {{ c (T{n} x) = c x + 1 }}\n\
            f{n} x = if T{n} x == T{n} x then c (T{n} x) else 0\n"
        )
    };
    let text: String = (0..count).map(one).collect();
    Ok(fs::write(
        format!("{folder}/Main.hs"),
        format!("class C a where {{ c :: a -> Int }}\n{text}"),
    )?)
}

/// The factor by which the time grows when the input grows tenfold.
fn growth() -> Fallible<Table> {
    type Writer = fn(&str, usize) -> Fallible<()>;
    let mut table = growth_table();
    for (name, write, size) in
        [("modules", write_modules as Writer, 300), ("instances", write_instances, 2_000)]
    {
        table.push(growth_row(name, size, |folder, count| {
            write(folder, count)?;
            Ok(typebench(&format!("{INFER} {folder}/Main.hs")))
        })?);
    }
    Ok(table)
}

/// The folders under `folder` that hold a program, in order.
fn programs(folder: &Path, found: &mut Vec<PathBuf>) -> Fallible<()> {
    if ["Main.hs", "Main.lhs"].iter().any(|name| folder.join(name).is_file()) {
        found.push(folder.to_owned());
        return Ok(());
    }
    let mut entries =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Fallible<Vec<_>>>()?;
    entries.sort();
    entries.iter().filter(|path| path.is_dir()).try_for_each(|path| programs(path, found))
}

/// Copies a program's modules into `to`, after the preprocessor where they need it, so that all
/// three tools read the same text. It tells whether any uses GHC's primitives.
fn prepare(from: &Path, to: &Path) -> Fallible<bool> {
    let mut has_primitives = false;
    fs::create_dir(to)?;
    for path in fs::read_dir(from)?.map(|entry| entry.map(|it| it.path())) {
        let path = path?;
        if path.extension().is_some_and(|it| it == "hs" || it == "lhs") {
            let (mut copy, mut text) =
                (to.join(path.file_name().unwrap_or_default()), fs::read(&path)?);
            let output = std::path::absolute("output.hspp")?;
            let mut preprocess = Command::new("ghc");
            preprocess.args(["-E", "-cpp", "-o"]).args([&output, &path]).stderr(Stdio::null());
            if ["\n#if", "\n#include", "\n#define"]
                .iter()
                .any(|it| String::from_utf8_lossy(&text).contains(it))
                && preprocess.status()?.success()
            {
                let whole = fs::read_to_string(output)?;
                let is_code = |line: &&str| {
                    !line.starts_with('#')
                        && !line.contains("LANGUAGE CPP")
                        && !line.contains("{-# LINE")
                };
                (copy, text) = (
                    copy.with_extension("hs"),
                    whole.lines().filter(is_code).collect::<Vec<_>>().join("\n").into(),
                );
            }
            has_primitives |= String::from_utf8_lossy(&text).contains("import GHC.Base");
            fs::write(copy, text)?;
        }
    }
    Ok(has_primitives)
}

/// Hugs ends with 0 whatever it makes of a file.
fn loads_in_hugs(command: &Words) -> Fallible<bool> {
    let output = Command::new(&command[0]).args(&command[1..]).stdin(Stdio::null()).output()?;
    Ok(!String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).contains("ERROR"))
}

/// The programs that both typebench and GHC accept. GHC runs once on each, and the others three times.
fn nofib() -> Fallible<Table> {
    let (root, mut folders) =
        (PathBuf::from(std::env::var("NOFIB").map_err(|_| "NOFIB is not set")?), Vec::new());
    ["imaginary", "spectral", "real"]
        .iter()
        .try_for_each(|part| programs(&root.join(part), &mut folders))?;
    let (mut beside_ghc, mut beside_hugs, mut memory) = (Vec::new(), Vec::new(), 0_f64);
    for (index, folder) in folders.iter().enumerate() {
        let copy = format!("p{index}");
        let magic = if prepare(folder, Path::new(&copy))? { " -XMagicHash" } else { "" };
        let main = ["hs", "lhs"]
            .map(|it| format!("{copy}/Main.{it}"))
            .into_iter()
            .find(|it| Path::new(it).is_file());
        let main = main.ok_or("a program has lost its main module")?;
        let (ours, hugs) = (
            typebench(&format!("{INFER} {main}")),
            words(&format!("hugs -98 -h10M -P:{copy} {main}")),
        );
        let Ok(Some(_)) = seconds(&ours) else { continue };
        let Ok(Some(ghc)) = seconds(&words(&format!("{GHC}{magic} -i{copy} {main}"))) else {
            continue;
        };
        let peers =
            if loads_in_hugs(&hugs)? { vec![ours.clone(), hugs] } else { vec![ours.clone()] };
        let measured = times(&peers, 3)?;
        beside_ghc.push([measured[0], ghc]);
        beside_hugs.extend(measured.get(1).map(|&hugs| [measured[0], hugs]));
        memory = memory.max(megabytes(&ours)?);
    }
    let mut table = Table::new([
        "peer",
        "programs",
        "typebench, s",
        "peer, s",
        "ratio",
        "least ratio",
        "typebench, MB",
    ]);
    for (peer, pairs) in [("ghc", beside_ghc), ("hugs", beside_hugs)] {
        let [ours, theirs] = [0, 1].map(|side| pairs.iter().map(|pair| pair[side]).sum::<f64>());
        let least = pairs.iter().map(|[ours, theirs]| theirs / ours).fold(f64::INFINITY, f64::min);
        let figures = [
            format!("{ours:.2}"),
            format!("{theirs:.2}"),
            format!("{:.1}", theirs / ours),
            format!("{least:.1}"),
        ];
        table.push(
            [peer.to_owned(), pairs.len().to_string()]
                .into_iter()
                .chain(figures)
                .chain([format!("{memory:.0}")]),
        );
    }
    Ok(table)
}
