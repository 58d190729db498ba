//! What counts for the class of a program.

use typebench_algorithms::{ALGORITHMS, Options, Problem, System};
use typebench_harness::compare::{Class, Comparison};
use typebench_language::Relation;
use typebench_language::syntax::{ParseOptions, Source, parse};

fn check(text: &str, assumptions: &[&str], options: &Options, expected: Class) {
    let mut reading = ParseOptions::default();
    reading.assumptions = assumptions.iter().map(|&it| it.to_owned()).collect();
    let program = parse(&Source::new("test.hs", text), &reading).unwrap().program;
    let comparison = Comparison::new(&Problem::new(&program, options), ALGORITHMS);
    assert_eq!(comparison.class, Some(expected), "{text}");
    for (algorithm, outcome) in &comparison.results {
        let relation = match (algorithm.system(), expected) {
            (System::Milner, Class::MoreGeneral) => Some(Relation::LessGeneral),
            (System::Milner, Class::IterativeOnly) => None,
            (System::Milner | System::MilnerMycroft, _) => Some(Relation::Equal),
            _ => continue,
        };
        assert_eq!(comparison.relation_to_best(outcome), relation, "{}: {text}", algorithm.name());
    }
}

#[test]
fn what_becomes_of_unknowns_counts() {
    for (text, expected) in [
        // Milner ties `f` to `b`, solves `b`, or makes `b` and `c` one; the schemes look alike.
        ("f x = seq (f u) x", Class::MoreGeneral),
        ("n = let f x = seq (f u) (seq (f 1) 2) in 3", Class::MoreGeneral),
        ("n = let f x = seq (f u) (seq (f v) 2) in 3", Class::MoreGeneral),
        ("f x = seq (f x) (u, v)", Class::Same),
        ("f x = if x then u else f x + 1; i y = y; j z = (z, v)", Class::Same),
    ] {
        check(text, &["u :: b", "v :: c"], &Options::default(), expected);
    }
}

#[test]
fn invented_definitions_are_no_members_of_the_one_group() {
    let mut options = Options::default();
    options.dependency_analysis = false;
    for (text, expected) in [
        ("data P a = P {get :: a}; x = get (P 1); y = get (P True)", Class::Same),
        ("data P a = P {get :: a}; x = get (P 1); y p = get p", Class::Same),
        // `f` and `g` are members, and so monomorphic for Milner, but each has a type of its own.
        ("(f, g) = (\\h -> (h, h)) id; x = (f 1, g True)", Class::MoreGeneral),
        ("t = let { (f, g) = (\\h -> (h, h)) id; x = f 1 } in g", Class::Same),
        ("(a, b) = (1 : b, 2 : a)", Class::Same),
        ("data P a = P {get :: a}; i x = get (P x); y = (i 1, i True)", Class::IterativeOnly),
    ] {
        check(text, &[], &options, expected);
    }
}
