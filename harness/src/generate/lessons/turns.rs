//! Recursions over lists and numbers, in which the arguments take turns or grow.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::data::{Argument, ELEMENTS, FUNCTIONS};
use super::traversals::MONOIDS;
use super::{Lesson, one_of};

const LISTS: [&str; 3] = ["xs", "ys", "zs"];

pub fn lesson(random: &mut ChaCha8Rng) -> Lesson {
    let count = one_of(&[2, 2, 3], random);
    // The parameters, and the same moved up by one with `last` in the place of the first.
    let turned = |names: &[&str; 3], last: &str| {
        (names[..count].join(" "), format!("{} {last}", names[1..count].join(" ")))
    };
    let (lists, next_lists) = turned(&LISTS, "r");
    let (functions, next_functions) = turned(&FUNCTIONS, "f");
    let (elements, next_elements) = turned(&ELEMENTS, "x");
    let on_lists = |name: &str, (own, next): (&str, &str), empty: &str, step: &str| {
        let step = step.replace('_', &format!("{name} {next} {next_lists}"));
        let head = if step.contains(" x ") { "x" } else { "_" };
        format!("{name} {own} {lists} = case xs of {{ [] -> {empty}; {head} : r -> {step} }}")
    };
    let counted = |name: &str, (own, next): (&str, &str), zero: &str, step: &str| {
        let step = step.replace('_', &format!("{name} (n - 1) {next}"));
        format!("{name} n {own} = if n == 0 then {zero} else {step}")
    };
    let growth = one_of(&[Argument::Pair(0, 0), Argument::List(0)], random);
    let (topic, text) = match random.random_range(0..8) {
        0 | 1 => {
            let (name, empty, step) =
                one_of(&[("interleave", "[]", "f x : _"), ("sumInTurn", "0", "f x + _")], random);
            ("interleave", on_lists(name, (&functions, &next_functions), empty, step))
        }
        2 => ("turns", on_lists("turns", ("", ""), "0", "1 + _")),
        3 if count == 2 => ("longer", on_lists("isLonger", ("", ""), "False", "not (_)")),
        4 if count == 2 => {
            let step = "Left x : map (either Right Left) (_)";
            ("merge", on_lists("merge", ("", ""), "map Right ys", step))
        }
        3..=5 => {
            let own = format!("{functions} {elements}");
            let next = format!("{next_functions} {next_elements}");
            ("alternate", counted("alternate", (&own, &next), "[]", "f x : _"))
        }
        6 => ("show", counted("showNested", ("x", &growth.value()), "show x", "_")),
        _ => {
            let monoid = one_of(&[MONOIDS[0], MONOIDS[2]], random);
            let next = format!("{} {}", monoid.lifted(growth), growth.value());
            ("copies", counted(&format!("{}Copies", monoid.name), ("f x", &next), "f x", "_"))
        }
    };
    Lesson { topic, subject: topic.to_owned(), text }
}
