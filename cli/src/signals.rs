//! Removes temporary files and folders when a signal ends the command.
//!
//! Nothing is caught until the first of them is about to be made. So other commands, and the REPL,
//! neither pay for this nor notice it.

use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempDir;

use crate::exit::Failure;

#[cfg(unix)]
pub use unix::{catch, end_if_caught};

/// Other systems end the command at once.
#[cfg(not(unix))]
pub fn catch() -> Result<(), Failure> {
    Ok(())
}

#[cfg(not(unix))]
pub fn end_if_caught() {}

fn scratch() -> MutexGuard<'static, Option<TempDir>> {
    static SCRATCH: Mutex<Option<TempDir>> = Mutex::new(None);
    SCRATCH.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The folder in which the libraries make their temporary folders. It is removed when this is
/// dropped, or at a signal. A command makes at most one.
pub struct Scratch(());

impl Scratch {
    pub fn new() -> Result<Scratch, Failure> {
        catch()?;
        let mut scratch = scratch();
        let folder = TempDir::with_prefix("typebench-").map_err(|error| {
            Failure::at(
                std::env::temp_dir(),
                format!("cannot make a temporary folder here: {error}"),
            )
        })?;
        tempfile::env::override_temp_dir(scratch.insert(folder).path())
            .map_err(|other| Failure::at(other, "this is the temporary folder already"))?;
        Ok(Scratch(()))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        remove(&mut scratch());
    }
}

/// Other threads and their compilers may still be adding files, until their folders are gone.
fn remove(scratch: &mut Option<TempDir>) {
    const MOST_ATTEMPTS: usize = 1000;
    let Some(folder) = scratch.take() else { return };
    for _ in 0..MOST_ATTEMPTS {
        if std::fs::remove_dir_all(&folder).is_ok() || !folder.path().exists() {
            return;
        }
    }
}

#[cfg(unix)]
mod unix {
    use std::ffi::c_int;
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::sync::{Arc, LazyLock};
    use std::{fs, io, thread};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::{flag, low_level};
    use typebench_experiments::replacement::abandon_all;

    use super::{Failure, remove, scratch};

    /// The signal that has arrived, or 0.
    static CAUGHT: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

    /// From now on, SIGINT, SIGTERM and SIGHUP remove what is temporary before they end the process.
    pub fn catch() -> Result<(), Failure> {
        static LISTENING: LazyLock<io::Result<()>> = LazyLock::new(listen);
        let listening = LISTENING.as_ref().copied();
        listening.map_err(|error| Failure::new(format!("cannot catch signals: {error}")))
    }

    fn listen() -> io::Result<()> {
        let wanted = not_ignored();
        for &signal in &wanted {
            flag::register_usize(signal, Arc::clone(&CAUGHT), signal as usize)?;
        }
        let mut signals = Signals::new(wanted)?;
        thread::Builder::new().spawn(move || signals.forever().for_each(end))?;
        // One may have come before there was anyone to hear of it.
        end_if_caught();
        Ok(())
    }

    /// A signal that was ignored at the start, as SIGHUP is under `nohup`, must stay so. Where the
    /// system does not tell, SIGHUP is left alone.
    fn not_ignored() -> Vec<c_int> {
        let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
        let mask = mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
        let is_ignored =
            |signal: c_int| mask.map_or(signal == SIGHUP, |mask| (mask >> (signal - 1)) & 1 == 1);
        [SIGINT, SIGTERM, SIGHUP].into_iter().filter(|&signal| !is_ignored(signal)).collect()
    }

    /// Ends the process if a signal has arrived. Ctrl-C also stops a compiler that we started, and
    /// that failure must not be reported in the signal's place.
    pub fn end_if_caught() {
        match CAUGHT.load(Ordering::SeqCst) {
            0 => {}
            signal => end(signal as c_int),
        }
    }

    /// The process dies of the signal itself, for only then does a shell stop the script that ran it.
    fn end(signal: c_int) {
        let mut scratch = scratch();
        remove(&mut scratch);
        abandon_all(|| drop(low_level::emulate_default_handler(signal)));
    }
}
