//! Large runs give short explanations that say what they leave out.

use typebench_algorithms::{ALGORITHMS, Iterative, Milner, W};
use unicode_width::UnicodeWidthStr;

use crate::{assert_in_order, explain, explain_with};

fn repeated(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

#[test]
fn large_programs_and_types_are_bounded() {
    let programs = [
        format!("xs = [{}True]", repeated(300, |i| format!("{i}, "))),
        format!("f x = {}x", repeated(300, |i| format!("let x{i} = x in "))),
        format!("f x = case x of {{ {}_ -> 'c' }}", repeated(300, |i| format!("{i} -> {i}; "))),
        repeated(120, |i| format!("f{i} x = f{} x\n", (i + 1) % 120)),
        format!("f x0 = {}x20", repeated(20, |i| format!("let x{} = (x{i}, x{i}) in ", i + 1))),
    ];
    for program in &programs {
        for &algorithm in ALGORITHMS {
            let text = explain(program, algorithm).text();
            let place = format!("{} on {}", algorithm.name(), &program[..30]);
            assert!(text.lines().count() < 4000, "{place}");
            assert!(text.lines().all(|line| line.width() <= 100), "{place}");
            assert!(text.contains("Left out: "), "{place}");
        }
    }
}

#[test]
fn more_detail_shows_more_rounds() {
    let text = |detail| explain_with("f = [f]", &Iterative, &[], None, detail).text();
    assert_in_order(&text(1), &["Round 3", "10 f :: ∀a. [a]^10 … 100", "rounds 4 to 100"]);
    assert_in_order(&text(2), &["Round 6", "20 f :: ∀a. [a]^20 … 100", "rounds 7 to 100"]);
}

#[test]
fn a_failing_round_is_shown_however_late_it_comes() {
    let program = "f a b c d e = seq (not a) (f b c d e 'c')";
    let explanation = explain(program, &Iterative);
    let last = explanation.outcome().iterations;
    assert!(last > 4, "{last}");
    assert_in_order(
        &explanation.text(),
        &["Round 3", &format!("Round {last}"), "Fail at", "Left out: the deriv"],
    );
}

#[test]
fn a_failing_group_is_shown_however_many_come_before_it() {
    let program = repeated(50, |i| format!("f{i} = {i}\n")) + "bad = not 'c'";
    let text = explain(&program, &W).text();
    assert_in_order(
        &text,
        &["Group 1: f0", "Group 51: bad", "Fail at Bool ≐ Char", "39 of 51 groups"],
    );
}

#[test]
fn one_definition_can_be_chosen() {
    let program = "f = 1\ng :: Int\ng = f\nh = not g";
    let text = explain_with(program, &Milner, &[], Some("g"), 1).text();
    assert_in_order(&text, &["g :: Int g = f", "Group 2: g", "f :: Int", "(RSig)", "untypable"]);
    assert!(!text.contains("Group 1") && !text.contains("Group 3"), "{text}");
}
