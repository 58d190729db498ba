//! Files that appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

/// More links in a row than any system follows.
const MOST_LINKS: usize = 256;

/// The new content of a file, which takes its place at [`commit`](Replacement::commit), and is
/// removed if it is dropped before.
///
/// As when a file is written in place, a symbolic link is followed, permissions are kept, and a
/// file that may not be written is refused. Other hard links keep the old content. A device or a
/// pipe cannot be replaced, and is written to at once.
#[derive(Debug)]
pub struct Replacement {
    file: Option<File>,
    /// Where the content is, and where it belongs.
    renaming: Option<(TempPath, PathBuf)>,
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
        // Unlike tempfile's own, a file made in this way has the usual permissions.
        let temporary = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
        let (file, temporary) = temporary.into_parts();
        permissions.map_or(Ok(()), |permissions| file.set_permissions(permissions))?;
        Ok(Replacement { file: Some(file), renaming: Some((temporary, target)) })
    }

    /// Ends the writing, so that many replacements can wait without as many open files.
    pub(crate) fn close(&mut self) {
        self.file = None;
    }

    /// Puts what was written in the file's place.
    pub fn commit(mut self) -> io::Result<()> {
        self.close();
        self.renaming.map_or(Ok(()), |(temporary, target)| Ok(temporary.persist(target)?))
    }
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
