//! `check` and `exercises`.

mod exercises;
mod independence;
#[path = "../process/mod.rs"]
mod process;
mod sentences;
mod spellings;
mod types;
mod unifiers;

/// The grade that `check` gives, or `unreadable`. The exit status must fit it.
fn grade(question: &[&str], answer: &str) -> String {
    let run = process::typebench(
        &[&["check", "--format", "json", "--answer", answer], question].concat(),
    );
    let objects = run.json();
    let grade = objects.first().map_or("unreadable", |it| it["answer"].as_str().unwrap());
    let status = match grade {
        "principal" => 0,
        "unreadable" => 2,
        "unknown" => 3,
        _ => 1,
    };
    assert_eq!(run.status, status, "{answer}: {}", run.err);
    grade.to_owned()
}

/// Checks lines of the form `grade | answer`, in which `⏎` is a line break.
fn expect(question: &[&str], table: &str) {
    for (expected, answer) in table.lines().skip(1).map(|line| line.split_once(" | ").unwrap()) {
        assert_eq!(
            grade(question, &answer.replace('⏎', "\n")),
            expected.trim(),
            "{answer} for {question:?}"
        );
    }
}
