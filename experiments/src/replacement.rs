//! Files that appear whole or not at all.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

use crate::Error;

/// More links in a row than any system follows.
const MOST_LINKS: usize = 256;

/// Temporary files by their paths. One that is dropped is removed from the disk.
type Temporaries = BTreeMap<PathBuf, TempPath>;

/// Those of all replacements. They are made, renamed and removed only under this lock.
fn temporaries() -> MutexGuard<'static, Temporaries> {
    static ALL: Mutex<Temporaries> = Mutex::new(BTreeMap::new());
    ALL.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The new content of a file, which takes its place at [`commit`](Replacement::commit), and is
/// removed if it is dropped before.
///
/// As when a file is written in place, a symbolic link is followed, permissions are kept, and a
/// file that may not be written is refused. Other hard links keep the old content. A device or a
/// pipe cannot be replaced, and is written to at once.
#[derive(Debug)]
pub struct Replacement {
    file: Option<File>,
    renaming: Option<Renaming>,
}

/// Where the content is, and where it belongs.
#[derive(Debug)]
struct Renaming {
    temporary: PathBuf,
    target: PathBuf,
}

impl Drop for Renaming {
    fn drop(&mut self) {
        let mut temporaries = temporaries();
        temporaries.remove(&self.temporary);
    }
}

impl Replacement {
    /// Begins to replace or to create the file at `path`, whose folder must exist.
    pub fn of(path: &Path) -> io::Result<Replacement> {
        let permissions = match File::options().write(true).open(path) {
            Ok(file) => match file.metadata()? {
                old if old.is_file() => Some(old.permissions()),
                _ => return Ok(Replacement { file: Some(file), renaming: None }),
            },
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let target = behind_links(path)?;
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new("."));
        // The error of a missing folder should not name a temporary file.
        folder.metadata()?;
        let mut temporaries = temporaries();
        // Unlike tempfile's own, a file made in this way has the usual permissions.
        let made = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
        let (file, made) = made.into_parts();
        permissions.map_or(Ok(()), |permissions| file.set_permissions(permissions))?;
        let temporary = made.to_path_buf();
        temporaries.insert(temporary.clone(), made);
        Ok(Replacement { file: Some(file), renaming: Some(Renaming { temporary, target }) })
    }

    /// Puts what was written in the file's place.
    pub fn commit(mut self) -> io::Result<()> {
        self.file = None;
        let mut temporaries = temporaries();
        self.rename(&mut temporaries)
    }

    fn rename(&self, temporaries: &mut Temporaries) -> io::Result<()> {
        let Some(Renaming { temporary, target }) = &self.renaming else { return Ok(()) };
        let made = temporaries.remove(temporary).ok_or(io::ErrorKind::Interrupted)?;
        Ok(made.persist(target)?)
    }
}

/// Writes each file beside its place, in a folder that is made if need be, and only then renames
/// them all. So a failure to write one changes none.
pub fn replace_all<'a>(files: impl IntoIterator<Item = (PathBuf, &'a [u8])>) -> Result<(), Error> {
    let stage = |(path, bytes): (PathBuf, &[u8])| match beside(&path, bytes) {
        Ok(replacement) => Ok((replacement, path)),
        Err(cause) => Err(Error::Write { path, cause }),
    };
    let staged = files.into_iter().map(stage).collect::<Result<Vec<_>, _>>()?;
    let mut temporaries = temporaries();
    staged.iter().try_for_each(|(replacement, path)| {
        let renamed = replacement.rename(&mut temporaries);
        renamed.map_err(|cause| Error::Write { path: path.clone(), cause })
    })
}

fn beside(path: &Path, bytes: &[u8]) -> io::Result<Replacement> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let mut replacement = Replacement::of(path)?;
    replacement.write_all(bytes)?;
    // Many replacements can wait without as many open files.
    replacement.file = None;
    Ok(replacement)
}

/// Removes the temporary file of every replacement, and calls `end`, which is to end the process.
///
/// It never comes between the renamings of one [`replace_all`]. While `end` runs, whoever begins,
/// commits or drops a replacement waits. This crate catches no signal: a program that does calls this.
pub fn abandon_all(end: impl FnOnce()) {
    let mut temporaries = temporaries();
    temporaries.clear();
    end();
}

impl Write for Replacement {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.as_mut().ok_or(io::ErrorKind::BrokenPipe)?.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.as_mut().map_or(Ok(()), Write::flush)
    }
}

/// The path that symbolic links lead to, whether or not there is a file.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            return Ok(path);
        }
        let target = fs::read_link(&path)?;
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    fn replace(path: &Path) -> io::Result<()> {
        let mut replacement = Replacement::of(path)?;
        replacement.write_all(b"new")?;
        replacement.commit()
    }

    #[test]
    fn links_are_followed_and_permissions_are_kept() {
        let folder = tempfile::tempdir().unwrap();
        let at = |name: &str| folder.path().join(name);
        fs::create_dir(at("inner")).unwrap();
        symlink("inner/second", at("first")).unwrap();
        symlink("../file", at("inner/second")).unwrap();
        for mode in [None, Some(0o600), Some(0o775)] {
            if let Some(mode) = mode {
                fs::write(at("file"), "the old content").unwrap();
                fs::set_permissions(at("file"), fs::Permissions::from_mode(mode)).unwrap();
            }
            replace(&at("first")).unwrap();
            assert!(at("first").is_symlink() && at("inner/second").is_symlink());
            assert_eq!(fs::read_to_string(at("file")).unwrap(), "new");
            let found = at("file").metadata().unwrap().permissions().mode() & 0o777;
            assert!(mode.is_none_or(|mode| mode == found));
        }
    }

    #[test]
    fn a_replacement_that_fails_or_is_dropped_leaves_no_trace() {
        let folder = tempfile::tempdir().unwrap();
        let at = |name: &str| folder.path().join(name);
        symlink("loop", at("loop")).unwrap();
        symlink("missing/file", at("astray")).unwrap();
        for path in [at("loop"), at("astray"), at(".")] {
            assert!(replace(&path).is_err(), "{}", path.display());
        }
        fs::write(at("file"), "old").unwrap();
        Replacement::of(&at("file")).unwrap().write_all(b"new").unwrap();
        assert_eq!(fs::read_to_string(at("file")).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
    }
}
