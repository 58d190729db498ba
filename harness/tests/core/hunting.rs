use std::collections::HashSet;
use std::convert::Infallible;

use typebench_algorithms::{Algorithm, Iterative, Options, Problem};
use typebench_harness::compare::{Class, Comparison};
use typebench_harness::edit::shuffle;
use typebench_harness::hunt::{Hunt, Want, useful_call};
use typebench_harness::shrink::shrink;
use typebench_language::syntax::parse_haskell;
use typebench_language::{Program, print};

fn compare(program: &Program) -> Comparison<'static> {
    Comparison::new(&Problem::new(program, &Options::default()), &[])
}

/// The finds, as a user gets them: printed and read again.
fn finds(hunt: Hunt) -> Vec<Program> {
    let mut found = Vec::new();
    let keep = |program: &Program| {
        found.push(parse_haskell(&print::program(program)).unwrap());
        Ok::<(), Infallible>(())
    };
    hunt.run(keep, |_| {}).unwrap();
    found
}

#[test]
fn a_hunt_finds_distinct_programs_of_the_wanted_kind() {
    for (want, class) in [
        (Want::IterativeOnly, Class::IterativeOnly),
        (Want::MoreGeneral, Class::MoreGeneral),
        (Want::Runaway, Class::Untypable),
    ] {
        let mut hunt = Hunt::new(want);
        hunt.count = if want == Want::Runaway { 3 } else { 10 };
        let found = finds(hunt);
        assert_eq!(found.iter().map(print::canonical).collect::<HashSet<_>>().len(), hunt.count);
        for comparison in found.iter().map(compare) {
            assert_eq!(
                (comparison.class, comparison.is_runaway),
                (Some(class), want == Want::Runaway)
            );
        }
    }
}

#[test]
fn an_open_hunt_finds_programs_that_defeat_all_three_algorithms() {
    let mut hunt = Hunt::new(Want::Open);
    (hunt.count, hunt.options.max_nodes) = (1, Some(5_000));
    hunt.options.max_steps = Some(300_000);
    let found = &finds(hunt)[0];
    // Ten times the limit does not decide it either.
    (hunt.options.max_nodes, hunt.options.max_steps) = (Some(50_000), Some(3_000_000));
    assert_eq!(Comparison::new(&Problem::new(found, &hunt.options), &[]).class, Some(Class::Open));
}

#[test]
fn a_slow_hunt_reaches_the_census_record_for_its_size() {
    // The independent census of pure programs has 4 rounds at size 9.
    let mut hunt = Hunt::new(Want::Slow);
    (hunt.size, hunt.attempts, hunt.count) = (9, 10_000, 1);
    let found = &finds(hunt)[0];
    assert!(found.size() <= 9 && compare(found).iterations >= 4, "{}", print::program(found));
}

#[test]
fn useful_programs_use_their_parameters_and_return() {
    for (text, is_useful) in [
        ("data N a = Z a | S (N (a, a))\nd n = case n of { Z _ -> 0; S m -> 1 + d m }", true),
        ("f n x = if n <= 0 then show x else f (n - 1) [x]", true),
        ("f g h xs ys = case xs of { [] -> []; z : zs -> g z : f h g ys zs }", true),
        // A constant, a projection, a recursion that stops at once, and a partial function.
        ("data N a = Z a | S (N (a, a))\nd n = case n of { Z _ -> 0; S m -> d m }", false),
        ("data N a = Z a | S (N (a, a))\nc n = case n of { Z _ -> n; S m -> S (c m) }", false),
        ("data N a = Z a | S (N (a, a))\nb n x = if n == 0 then Z x else S (b 0 (x, x))", false),
        ("f xs = case xs of { [x] -> x + 1; y : ys -> y + f ys }", false),
        // `x` is used, but never looked at.
        ("f n x = if n <= 0 then 0 else 1 + f (n - 1) [x]", false),
        ("f n x = if n <= 0 then 0 else f (n - 1) [x]", false),
        ("f = f f", false),
        ("f x = const x (f 0)", false),
        ("f x = f [x]", false),
        ("f n x = if n <= 0 then 0 else f (n - 1) True", false),
        ("f x = if True then 0 else f [x]", false),
    ] {
        assert_eq!(useful_call(&parse_haskell(text).unwrap()).is_some(), is_useful, "{text}");
    }
}

#[test]
fn useful_finds_separate_the_systems_and_differ_in_their_types() {
    for (want, class) in
        [(Want::IterativeOnly, Class::IterativeOnly), (Want::MoreGeneral, Class::MoreGeneral)]
    {
        let mut hunt = Hunt::new(want);
        (hunt.useful, hunt.seed) = (true, 5);
        let found = finds(hunt);
        assert!(
            found.iter().all(|it| compare(it).class == Some(class) && useful_call(it).is_some())
        );
        let first_type = |program: &Program| {
            let outcome = Iterative.infer(&Problem::new(program, &Options::default()));
            outcome.types().next().map(|(_, scheme)| scheme.clone())
        };
        assert_eq!(found.iter().map(first_type).collect::<HashSet<_>>().len(), 10);
    }
}

#[test]
fn shrinking_keeps_the_property_and_ends_at_a_local_minimum() {
    let text = "data T = A | B\nk :: Int\nk = 3\nf x = let g y = if x then [k] else g (g A) in seq (g 'c') 1";
    let separates = |program: &Program| compare(program).class == Some(Class::IterativeOnly);
    let small = shrink(&parse_haskell(text).unwrap(), separates);
    assert!(separates(&small) && small.size() <= 6, "{}", print::program(&small));
    assert_eq!(print::program(&shrink(&small, separates)), print::program(&small));
}

#[test]
fn shuffling_renames_and_reorders() {
    let program = parse_haskell("a x = let { p = x; q = p } in q\nb = a\nc = b").unwrap();
    let texts: HashSet<_> =
        (0..60).map(|seed| print::canonical(&shuffle(&program, seed))).collect();
    assert_eq!(texts.len(), 3 * 2 * 2, "the orders of three definitions and of two bindings");
    assert!(shuffle(&program, 1).definition("a").is_none());
}
