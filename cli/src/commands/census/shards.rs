//! Shard files: writing, resuming and merging.

use std::fs;
use std::io;
use std::path::{Path, PathBuf, is_separator};

use indicatif::ProgressBar;
use typebench_explain::{Colour, Message};
use typebench_harness::census::{Census, Part, Row, Shard, ShardError, merge};

use crate::disk::{self, prepare_folder, refuse_special, write_file};
use crate::exit::Failure;
use crate::output::{Out, note};
use crate::parallel::progress;

/// More than any shard holds, so that an endless device is not read for ever.
const MOST_BYTES: u64 = 1 << 24;
/// Only this many faults of a merge are printed.
const MOST_MESSAGES: usize = 50;

/// Counts one shard into a file or a folder, or else onto `out`.
pub fn count_one(
    census: &Census<'_>,
    part: Part,
    path: Option<&Path>,
    out: Out<'_>,
) -> Result<(), Failure> {
    let bar = progress(census.total_of(part), &format!("shard {part}"));
    let Some(path) = path.filter(|&path| path != Path::new("-")) else {
        let shard = census.shard(part, &|count| bar.inc(count));
        return Ok(write!(out, "{shard}")?);
    };
    let is_folder = path.is_dir() || path.to_string_lossy().ends_with(is_separator);
    let file = if is_folder { path.join(census.file_name(part)) } else { path.to_owned() };
    if is_folder {
        refuse_special(&file)?;
    }
    match finished(census, part, &file)? {
        Some(_) => note(&format!("note: {}: shard {part} is finished already", file.display())),
        None => drop(count_into(census, part, &file, &bar)?),
    }
    Ok(())
}

/// Counts those of `count` shards that `folder` lacks, and merges all.
pub fn count_all(census: &Census<'_>, count: u32, folder: &Path) -> Result<Vec<Row>, Failure> {
    let (mut shards, mut pending) = (Vec::new(), Vec::new());
    for index in 1..=count {
        let part = Part::new(index, count).map_err(Failure::new)?;
        let file = folder.join(census.file_name(part));
        refuse_special(&file)?;
        match finished(census, part, &file)? {
            Some(shard) => shards.push((file.display().to_string(), shard)),
            None => pending.push((part, file)),
        }
    }
    if !shards.is_empty() {
        note(&format!("note: {} of {count} shards are finished already", shards.len()));
    }
    let bar = progress(pending.iter().map(|&(part, _)| census.total_of(part)).sum(), "census");
    for (part, file) in pending {
        shards.push((file.display().to_string(), count_into(census, part, &file, &bar)?));
    }
    merge(&shards).map_err(|errors| refusal(errors.iter().map(ToString::to_string).collect()))
}

/// The rows that these files, and the `.shard` files in these folders, add up to.
pub fn merge_files(paths: &[PathBuf]) -> Result<Vec<Row>, Failure> {
    let (mut shards, mut faults) = (Vec::new(), Vec::new());
    for path in paths {
        for file in shard_files(path)? {
            let name = file.display().to_string();
            match parse(&file, disk::read(&file, MOST_BYTES))? {
                Ok(shard) => shards.push((name, shard)),
                Err(error) => faults.push(format!("{name}: {error}")),
            }
        }
    }
    if !faults.is_empty() {
        return Err(refusal(faults));
    }
    merge(&shards).map_err(|errors| refusal(errors.iter().map(ToString::to_string).collect()))
}

fn refusal(faults: Vec<String>) -> Failure {
    let line = |fault| Message::error(fault).text(Colour::Ansi);
    let mut lines: Vec<_> = faults.iter().take(MOST_MESSAGES).map(line).collect();
    if faults.len() > MOST_MESSAGES {
        lines.push(format!("... and {} more", faults.len() - MOST_MESSAGES));
    }
    Failure::Rendered(lines.join("\n"))
}

fn shard_files(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let list = || fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>();
    let mut files: Vec<_> = list().map_err(|error| Failure::at(path, error))?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "shard"));
    files.sort();
    files.iter().try_for_each(|file| refuse_special(file))?;
    if files.is_empty() {
        Err(Failure::at(path, "no .shard file in this folder"))
    } else {
        Ok(files)
    }
}

fn parse(file: &Path, read: io::Result<Vec<u8>>) -> Result<Result<Shard, ShardError>, Failure> {
    let bytes = read.map_err(|error| Failure::at(file, error))?;
    Ok(String::from_utf8_lossy(&bytes).parse())
}

/// The shard, if `file` holds it. A broken shard may be replaced; anything else there is refused,
/// and so is a place that cannot hold it.
fn finished(census: &Census<'_>, part: Part, file: &Path) -> Result<Option<Shard>, Failure> {
    if !file.exists() {
        prepare_folder(file.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new(".")))?;
    }
    let Some(read) = disk::earlier_output(file, MOST_BYTES).transpose() else { return Ok(None) };
    let obstacle = match parse(file, read)? {
        Ok(shard) if shard.is(census, part) => return Ok(Some(shard)),
        Ok(other) => format!("this is shard {} of ({})", other.part(), other.origin()),
        Err(error @ (ShardError::Foreign | ShardError::Version(_))) => error.to_string(),
        Err(error) => {
            note(&format!("note: {}: {error}; counting it again", file.display()));
            return Ok(None);
        }
    };
    Err(Failure::at(file, format!("{obstacle}; remove it, or choose another --out")))
}

fn count_into(
    census: &Census<'_>,
    part: Part,
    file: &Path,
    bar: &ProgressBar,
) -> Result<Shard, Failure> {
    let shard = census.shard(part, &|count| bar.inc(count));
    write_file(file, |out| write!(out, "{shard}"))?;
    Ok(shard)
}
