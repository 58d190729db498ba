//! The one way to read a file and to write one. No file that was read is replaced, and a file
//! appears whole or not at all.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use typebench_experiments::Error;
use typebench_experiments::replacement::{Replacement, replace_all};

use crate::exit::Failure;
use crate::output::{Out, standard_output};
use crate::signals;

/// What all spellings of one file have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Identity(#[cfg(unix)] (u64, u64), #[cfg(not(unix))] PathBuf);

impl Identity {
    /// That of a regular file. Nothing else has content that a write could destroy.
    #[cfg(unix)]
    fn of(_: &Path, facts: &Metadata) -> Option<Identity> {
        use std::os::unix::fs::MetadataExt;
        facts.is_file().then(|| Identity((facts.dev(), facts.ino())))
    }

    #[cfg(not(unix))]
    fn of(path: &Path, facts: &Metadata) -> Option<Identity> {
        path.canonicalize().ok().filter(|_| facts.is_file()).map(Identity)
    }
}

/// The files that were read, each with the path by which it was read first.
fn inputs() -> MutexGuard<'static, BTreeMap<Identity, PathBuf>> {
    static INPUTS: Mutex<BTreeMap<Identity, PathBuf>> = Mutex::new(BTreeMap::new());
    INPUTS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call the input at `path`.
pub fn name(path: &Path) -> Cow<'_, str> {
    if is_standard_stream(path) { "<stdin>".into() } else { path.to_string_lossy() }
}

/// Up to `most` bytes of a file, or of standard input for `-`. That file can no longer be replaced.
pub fn read(path: &Path, most: u64) -> io::Result<Vec<u8>> {
    let (facts, input): (_, Box<dyn Read>) = if is_standard_stream(path) {
        (standard_input_facts(), Box::new(io::stdin()))
    } else {
        let file = File::open(path)?;
        (file.metadata().ok(), Box::new(file))
    };
    if let Some(identity) = facts.as_ref().and_then(|facts| Identity::of(path, facts)) {
        inputs().entry(identity).or_insert_with(|| path.to_owned());
    }
    let mut bytes = Vec::with_capacity(facts.map_or(0, |it| it.len()).min(most) as usize + 1);
    input.take(most).read_to_end(&mut bytes).map(|_| bytes)
}

#[cfg(unix)]
fn standard_input_facts() -> Option<Metadata> {
    use std::os::fd::AsFd;
    File::from(io::stdin().as_fd().try_clone_to_owned().ok()?).metadata().ok()
}

#[cfg(not(unix))]
fn standard_input_facts() -> Option<Metadata> {
    None
}

/// Up to `most` bytes of the regular file that stands where output is to go, if there is one. It is
/// no input: the caller looks at it only to decide whether it may be replaced.
pub fn earlier_output(path: &Path, most: u64) -> io::Result<Option<Vec<u8>>> {
    if !path.is_file() {
        return Ok(None);
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(most).read_to_end(&mut bytes).map(|_| Some(bytes))
}

/// Fails on a pipe, a socket or a device. Opening one may take for ever, so it is done only to a path
/// that the user has given.
pub fn refuse_special(path: &Path) -> Result<(), Failure> {
    match path.metadata() {
        Ok(facts) if !facts.is_file() && !facts.is_dir() => {
            Err(Failure::at(path, "this is not a regular file"))
        }
        _ => Ok(()),
    }
}

/// Fails if writing to `path` would replace a file that was read. Every write does this; a command
/// calls it itself to fail before its work.
pub fn refuse_input(path: &Path) -> Result<(), Failure> {
    let facts = path.metadata().ok().filter(|_| !is_standard_stream(path));
    let identity = facts.and_then(|facts| Identity::of(path, &facts));
    let Some(input) = identity.and_then(|it| inputs().get(&it).cloned()) else { return Ok(()) };
    let input = match is_standard_stream(&input) {
        true => "standard input".to_owned(),
        false => format!("the input {}", input.display()),
    };
    Err(Failure::at(
        path,
        format!("this file was read as {input}, so it is not replaced; choose another -o"),
    ))
}

/// Makes a folder and tries it, so that no work is lost to a place that cannot hold it.
pub fn prepare_folder(folder: &Path) -> Result<(), Failure> {
    let tried = fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder));
    tried.map(drop).map_err(|error| unwritable(folder, &error))
}

fn unwritable(folder: &Path, error: &io::Error) -> Failure {
    let cause = match error.kind() {
        io::ErrorKind::AlreadyExists => "it is a file, not a folder".to_owned(),
        _ => error.to_string(),
    };
    Failure::at(folder, format!("cannot write into this folder: {cause}"))
}

/// Has `fill` write a file, which takes the place of `path` only once it is whole. The path `-`
/// is standard output.
pub fn write_file<T>(
    path: &Path,
    fill: impl FnOnce(Out<'_>) -> io::Result<T>,
) -> Result<T, Failure> {
    if is_standard_stream(path) {
        let mut out = standard_output();
        return Ok(fill(&mut out).and_then(|result| out.flush().map(|()| result))?);
    }
    refuse_input(path)?;
    signals::catch()?;
    let write = || -> io::Result<T> {
        let mut out = BufWriter::new(Replacement::of(path)?);
        let result = fill(&mut out)?;
        out.into_inner()?.commit()?;
        Ok(result)
    };
    write().map_err(|error| Failure::at(path, error))
}

/// Writes files whose names the command chose, and makes their folders. None takes its place unless
/// all can.
pub fn write_files(files: &[(PathBuf, impl AsRef<[u8]>)]) -> Result<(), Failure> {
    let paths = || files.iter().map(|(path, _)| path.as_path());
    let check =
        || paths().try_for_each(|path| refuse_special(path).and_then(|()| refuse_input(path)));
    check()?;
    for folder in paths().filter_map(Path::parent) {
        fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))?;
    }
    // A path such as `new/../input` leads somewhere only now.
    check()?;
    signals::catch()?;
    let files = files.iter().map(|(path, bytes)| (path.clone(), bytes.as_ref()));
    replace_all(files).map_err(|error| match error {
        Error::Write { path, cause } => Failure::at(path, cause),
        other => Failure::new(other),
    })
}
