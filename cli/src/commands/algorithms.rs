//! `typebench algorithms`

use typebench_algorithms::ALGORITHMS;
use typebench_explain::algorithms_table;

use crate::exit::{Exit, Finish};
use crate::output::{Out, TableFormat, write_table};

/// List the algorithms
#[derive(clap::Args)]
#[command(after_help = "Example:\n  typebench algorithms --format json")]
pub struct Arguments {
    /// How to print the list
    #[arg(long, default_value = "text")]
    format: TableFormat,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    write_table(out, &algorithms_table(ALGORITHMS), arguments.format)?;
    Ok(Exit::Success)
}
