//! Finds and reads the files of programs, and of the modules that they import.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use typebench_explain::table::cut_short;
use typebench_language::syntax::{Header, Source, Syntax, with_imports};

use crate::disk::{self, refuse_special};
use crate::exit::Failure;

/// The endings of a module's file. The first is what `ghc -E` writes.
const ENDINGS: [&str; 3] = ["hspp", "hs", "lhs"];

/// A program's file, or a path that gives none and why.
pub type Found = Result<PathBuf, (PathBuf, Failure)>;

/// The path itself, or if it is a folder, the programs at any depth in it, in order. What has a
/// program's name there but is no regular file gives a failure.
pub fn programs_at(path: &Path) -> Vec<Found> {
    fn search(folder: &Path, found: &mut Vec<Found>) {
        let entries = std::fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let mut entries = match entries {
            Ok(entries) => entries,
            Err(error) => return found.push(Err((folder.to_owned(), Failure::at(folder, error)))),
        };
        entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
        entries.sort_by_key(std::fs::DirEntry::file_name);
        for entry in entries {
            let path = entry.path();
            // Links to folders are not followed, so the search ends.
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                search(&path, found);
            } else if Syntax::of_path(&entry.file_name().to_string_lossy()).is_some() {
                match refuse_special(&path) {
                    Ok(()) => found.extend(is_current(&path).then_some(Ok(path))),
                    Err(failure) => found.push(Err((path, failure))),
                }
            }
        }
    }
    if !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let mut found = Vec::new();
    search(path, &mut found);
    if found.is_empty() {
        let failure = Failure::at(path, "no .hs, .lhs, .kfpts, .mml or .sml file in this folder");
        found.push(Err((path.to_owned(), failure)));
    }
    found
}

/// The output of `ghc -E` takes the place of its source, unless that has changed since.
fn is_current(path: &Path) -> bool {
    let modified = |ending: &str| {
        let facts = path.with_extension(ending).metadata().ok();
        facts.filter(std::fs::Metadata::is_file)?.modified().ok()
    };
    let is_preprocessed = modified(ENDINGS[0])
        .is_some_and(|time| ENDINGS[1..].iter().all(|it| modified(it) <= Some(time)));
    let position =
        ENDINGS.iter().position(|&ending| path.extension().is_some_and(|it| it == ending));
    position.is_none_or(|position| is_preprocessed == (position == 0))
}

/// The source with the modules that it imports. They are looked for beside the file at `path`, in
/// the folder that its module's name starts from, and then in `folders`.
pub fn with_modules(
    source: Source,
    path: Option<&Path>,
    folders: &[PathBuf],
) -> Result<Source, Failure> {
    let header = Header::of(&source);
    if header.imports.is_empty() {
        return Ok(source);
    }
    let beside = path.and_then(Path::parent).unwrap_or(Path::new(""));
    let parents = header.module.iter().flat_map(|name| name.matches('.'));
    let root = parents.fold(beside.to_owned(), |folder, _| match folder.file_name() {
        Some(_) => folder.parent().unwrap_or(&folder).to_owned(),
        None => folder.join(".."),
    });
    let folders: Vec<_> =
        [root.as_path(), beside].into_iter().chain(folders.iter().map(PathBuf::as_path)).collect();
    with_imports(source, |module| {
        let file = |folder: &&Path| {
            ENDINGS.map(|ending| folder.join(format!("{}.{ending}", module.replace('.', "/"))))
        };
        for path in folders.iter().flat_map(file) {
            refuse_special(&path)?;
            if path.is_file() && is_current(&path) {
                return read_file(&path).map(Some);
            }
        }
        Ok(None)
    })
}

/// As [`read_file`], for a command that has `-e`: it notices a program in the place of a path.
pub fn read_source(path: &Path) -> Result<Source, Failure> {
    let text = path.to_string_lossy();
    let is_missing = path.symlink_metadata().is_err_and(|error| {
        matches!(error.kind(), ErrorKind::NotFound | ErrorKind::InvalidFilename)
    });
    if is_missing && looks_like_code(&text) {
        let start = cut_short(text.lines().next().unwrap_or_default(), 60);
        let cause = "there is no such file; if this is the program itself, put -e before it";
        return Err(Failure::at(&*start, cause));
    }
    read_file(path)
}

fn looks_like_code(text: &str) -> bool {
    let is_usual_in_a_path = |it: char| it.is_alphanumeric() && it != 'λ' || "._-/~".contains(it);
    Syntax::of_path(text).is_none() && !text.chars().all(is_usual_in_a_path)
}

/// The text of a file, or of standard input for `-`.
pub fn read_file(path: &Path) -> Result<Source, Failure> {
    // More than a source can hold, so that an endless device is refused and not read for ever.
    const MOST_BYTES: u64 = 1 << 28;
    let name = disk::name(path);
    let bytes = disk::read(path, MOST_BYTES).map_err(|error| Failure::at(&*name, error))?;
    if bytes.len() as u64 == MOST_BYTES {
        return Err(Failure::at(&*name, "the file is larger than 256 MiB"));
    }
    Source::decode(&name, bytes).map_err(|error| Failure::at(&*name, error))
}
