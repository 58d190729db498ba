//! Inputs that invite a confident wrong answer, each with the answer of GHC, OCaml or a lecture.

use serde_json::Value;

use crate::process::typebench_reading;

fn is_part_of(part: &Value, whole: &Value) -> bool {
    match (part, whole) {
        (Value::Object(fields), _) => fields.iter().all(|(key, it)| is_part_of(it, &whole[key])),
        (Value::Array(parts), Value::Array(all)) => {
            parts.iter().all(|it| all.iter().any(|one| is_part_of(it, one)))
        }
        _ => part == whole,
    }
}

/// The case's `text`, and then that of its `repeat` for N = 1, 2, ... with M = N - 1.
fn input(case: &Value) -> String {
    let (repeat, text) =
        (&case["repeat"], |value: &Value| value.as_str().unwrap_or_default().to_owned());
    let line = |n: u64| {
        text(&repeat["text"]).replace('N', &n.to_string()).replace('M', &(n - 1).to_string())
    };
    text(&case["text"])
        + &(1..=repeat["times"].as_u64().unwrap_or(0)).map(line).collect::<String>()
        + &text(&repeat["then"])
}

fn words(list: &Value) -> Vec<&str> {
    list.as_array().into_iter().flatten().filter_map(Value::as_str).collect()
}

#[test]
fn each_input_gets_the_right_answer() {
    for line in include_str!("answers.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let format: &[&str] = if case["json"].is_null() { &[] } else { &["--format", "json"] };
        let run = typebench_reading(
            &[&words(&case["run"])[..], format].concat(),
            input(&case).as_bytes(),
        );
        let all = format!("{}{}", run.out, run.err);
        let is_right = (format.is_empty() || is_part_of(&case["json"], &run.json()[0]))
            && case["exit"].as_i64().is_none_or(|status| status == i64::from(run.status))
            && words(&case["says"]).iter().all(|it| all.contains(it))
            && !words(&case["never"]).iter().any(|it| all.contains(it));
        assert!(is_right, "{}:\n{all}", case["name"]);
    }
}
