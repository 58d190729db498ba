//! The prelude is as lazy as GHC's, and no lazier.

use std::collections::BTreeMap;
use std::process::Command;

use typebench_language::eval::{Depth, Limits, Outcome, evaluate};

use crate::evaluating::linked;

#[test]
#[ignore = "needs GHC; .ci/prelude runs it"]
fn the_prelude_agrees_with_ghc_on_partial_arguments() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/runtime/Observations.hs");
    let output = Command::new("runghc").arg(script).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    let rows: Vec<_> = text.lines().map(|row| row.split_once(" ==> ").unwrap()).collect();
    assert!(rows.len() > 10_000);

    let mut differences = BTreeMap::new();
    for rows in rows.chunks(500) {
        let definitions = rows.iter().enumerate().map(|(at, row)| format!("x{at} = {}\n", row.0));
        let program = linked(&definitions.collect::<String>());
        for (&(expression, expected), definition) in rows.iter().zip(program.definitions()) {
            let found = match evaluate(&program, definition.body, Depth::Full, Limits::default()) {
                Outcome::Value(value) => value,
                Outcome::RuntimeError(_) => "bottom".to_owned(),
                other => format!("{other:?}"),
            };
            if found != expected {
                differences.insert(expression, format!("{expression}: {found}, not {expected}\n"));
            }
        }
    }
    println!("{} observations", rows.len());
    assert!(differences.is_empty(), "{}", differences.into_values().collect::<String>());
}
