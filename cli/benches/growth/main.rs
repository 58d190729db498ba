//! Times `typebench` on inputs that repeat one construct, at two sizes.
//!
//! `cargo bench --bench growth [-- SECTION...]` prints Markdown tables. The sections are `classes`,
//! `survey` and `sml`.

mod classes;
mod sml;
mod survey;
#[path = "../timing/mod.rs"]
mod timing;

use std::fs;

use typebench_explain::table::Table;

use timing::{Fallible, growth_row, growth_table, typebench};

/// A command, and its input for each size.
struct Workload {
    name: &'static str,
    command: &'static str,
    file: &'static str,
    size: usize,
    text: fn(usize) -> String,
}

fn main() -> Fallible<()> {
    timing::run(&[
        ("classes", || measure(classes::WORKLOADS)),
        ("survey", || measure(survey::WORKLOADS)),
        ("sml", || measure(sml::WORKLOADS)),
    ])
}

fn measure(workloads: &[Workload]) -> Fallible<Table> {
    let mut table = growth_table();
    for &Workload { name, command, file, size, text } in workloads {
        table.push(growth_row(name, size, |folder, count| {
            fs::write(format!("{folder}/{file}"), text(count))?;
            Ok(typebench(&format!("{command} {folder}/{file}")))
        })?);
    }
    Ok(table)
}

/// `text` for each number `{n}`, with `{m}` for the one before and `{p}` for the one after.
fn each(numbers: impl Iterator<Item = usize>, text: &str) -> String {
    let numbered = |n: usize| {
        let [before, own, after] = [n - 1, n, n + 1].map(|it| it.to_string());
        text.replace("{m}", &before).replace("{n}", &own).replace("{p}", &after)
    };
    numbers.map(numbered).collect()
}
