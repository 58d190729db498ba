//! Writes many files so that a failure changes none of them.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::Error;
use crate::replacement::Replacement;

/// Writes each file beside its place, and only then renames them all.
pub fn write<'a>(files: impl Iterator<Item = (PathBuf, &'a [u8])>) -> Result<(), Error> {
    let stage = |(path, bytes): (PathBuf, &[u8])| match beside(&path, bytes) {
        Ok(replacement) => Ok((replacement, path)),
        Err(cause) => Err(Error::Write { path, cause }),
    };
    for (replacement, path) in files.map(stage).collect::<Result<Vec<_>, _>>()? {
        replacement.commit().map_err(|cause| Error::Write { path, cause })?;
    }
    Ok(())
}

fn beside(path: &Path, bytes: &[u8]) -> io::Result<Replacement> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let mut replacement = Replacement::of(path)?;
    replacement.write_all(bytes)?;
    replacement.close();
    Ok(replacement)
}
