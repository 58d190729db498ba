//! What a person reads when a program has no type.

mod homonyms;
mod library;
mod places;
mod runaways;

#[path = "../process/mod.rs"]
mod process;

use process::{Run, typebench, typebench_reading};

fn infer(program: &str, switches: &[&str]) -> Run {
    typebench_reading(&[&["infer", "-"], switches].concat(), program.as_bytes())
}

/// The line and the column of the first message, and the text that it underlines with `^`.
fn underlined(program: &str, messages: &str) -> (String, String) {
    let place = messages.split_once("--> <stdin>:").unwrap_or_else(|| panic!("{messages}")).1;
    let place = place.lines().next().unwrap();
    let (line, column) = place.split_once(':').unwrap();
    let [line, column] = [line, column].map(|number| number.parse::<usize>().unwrap() - 1);
    let width = messages.lines().map(|it| it.matches('^').count()).find(|&it| it > 0).unwrap();
    let text = program.lines().nth(line).unwrap().chars().skip(column).take(width).collect();
    (place.to_owned(), text)
}

/// Checks that the first message is about the text between `«` and `»`, and has these words.
#[track_caller]
fn check(marked: &str, switches: &[&str], words: &[&str]) -> Run {
    let (before, rest) = marked.split_once('«').unwrap();
    let (program, start) = (marked.replace(['«', '»'], ""), before.rsplit('\n').next().unwrap());
    let place = format!("{}:{}", before.matches('\n').count() + 1, start.chars().count() + 1);
    let run = infer(&program, switches);
    let expected = (place, rest.split_once('»').unwrap().0.to_owned());
    assert_eq!(underlined(&program, &run.err), expected, "{}", run.err);
    for word in words {
        assert!(run.err.contains(word), "`{word}` is missing in\n{}", run.err);
    }
    run
}
