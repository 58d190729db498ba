//! The studies of typebench, and reports on users' own results: data, tables, plots and a page.
//!
//! [`reproduce`] runs [`STUDIES`] on any algorithms, and [`Results`] reads what the other commands
//! wrote. Both give an [`Output`], which is the same on every run and at any number of threads.
//!
//! ```
//! use typebench_algorithms::{Iterative, J};
//! use typebench_experiments::{Settings, reproduce, study};
//!
//! let settings = Settings::new(&[&Iterative, &J]).quick();
//! let output = reproduce(study("programs"), &settings, |_| ())?;
//! assert!(output.files().any(|(path, _)| path == "plots/programs-verdicts.svg"));
//! # Ok::<(), typebench_experiments::Error>(())
//! ```

mod error;
mod output;
mod plot;
mod population;
pub mod replacement;
mod results;
mod section;
mod settings;
mod statistics;
mod studies;
mod tally;
mod verdicts;

pub use error::Error;
pub use output::Output;
pub use results::{Fault, ReadError, Results};
pub use settings::Settings;
pub use studies::{STUDIES, Study, reproduce, study};
