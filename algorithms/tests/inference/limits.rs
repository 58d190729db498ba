use typebench_algorithms::{
    ALGORITHMS, Algorithm, Iterative, Limit, Options, Problem, SemiUnify, Verdict,
};

use crate::{answer, program, run};

#[test]
fn reaching_a_limit_is_unknown_and_names_the_limit() {
    let outcome = run(&Iterative, "f = [g]\ng = [f]");
    let undecided = &outcome.undecided[0];
    assert_eq!((undecided.limit, outcome.iterations), (Limit::Iterations, 100));
    let last = format!("{}a{}", "[".repeat(100), "]".repeat(100));
    assert_eq!(undecided.assumptions[0].1.to_string(), last);
    assert_eq!(run(&Iterative, "f = (f, f)").undecided[0].limit, Limit::Nodes);

    let [mut few_nodes, mut few_steps] = [Options::default(); 2];
    (few_nodes.max_nodes, few_steps.max_steps) = (Some(10), Some(10));
    let program = program("a = map not [True, False]");
    for (options, limit) in [(few_nodes, Limit::Nodes), (few_steps, Limit::Steps)] {
        for algorithm in ALGORITHMS {
            let outcome = algorithm.infer(&Problem::new(&program, &options));
            assert_eq!((outcome.verdict, outcome.undecided[0].limit), (Verdict::Unknown, limit));
        }
    }
}

#[test]
fn the_entries_of_matchers_count_as_nodes() {
    // Each of 100 uses must fix up to 100 types in scope, though there are few nodes.
    let program = program(&format!("a = {}1", "\\x -> let y = x in seq y $ ".repeat(100)));
    let mut options = Options::default();
    options.max_nodes = Some(5_000);
    let outcome = SemiUnify.infer(&Problem::new(&program, &options));
    assert!(outcome.work.nodes < 5_000);
    assert_eq!(outcome.undecided[0].limit, Limit::Nodes);
}

#[test]
fn each_top_level_group_has_a_budget_of_its_own() {
    let program = program(&(0..500).map(|index| format!("f{index} x = [x]\n")).collect::<String>());
    let mut options = Options::default();
    (options.max_nodes, options.max_steps) = (Some(100), Some(200));
    for algorithm in ALGORITHMS {
        assert_eq!(algorithm.infer(&Problem::new(&program, &options)).verdict, Verdict::Typed);
    }
}

#[test]
fn a_type_of_2_to_the_40_leaves_costs_its_nodes() {
    let tower = format!("{}x{}", "d (".repeat(40), ")".repeat(40));
    let text =
        format!("d x = (x, x)\nf x = let t = {tower} in if True then t else {tower}\ng = f 1");
    for &algorithm in ALGORITHMS {
        let outcome = run(algorithm, &text);
        assert!(outcome.work.steps < 50_000, "{}: {:?}", algorithm.name(), outcome.work);
        let printed = answer(&outcome);
        assert!(printed.contains("a -> (#1, #1) where #1 = (#2, #2)") && printed.len() < 2000);
    }
}

#[test]
fn long_and_deep_programs_need_no_stack_and_linear_work() {
    type Shape = fn(usize) -> String;
    let shapes: [(Shape, &str); 5] = [
        (|n| format!("a = [{}1]", "1, ".repeat(n)), "[Int]"),
        (|n| format!("a = [{}[]]", "[], ".repeat(n)), "[[a]]"),
        (|n| format!("a x = {}[]", "x : ".repeat(n)), "a -> [a]"),
        (|n| format!("a = {}1{}", "id (".repeat(n), ")".repeat(n)), "Int"),
        (|n| format!("a = {}1", "let x = 1 in ".repeat(n)), "Int"),
    ];
    for (shape, expected) in shapes {
        let programs = [1_000, 10_000].map(|size| program(&shape(size)));
        for algorithm in ALGORITHMS {
            let [small, large] = programs
                .each_ref()
                .map(|it| algorithm.infer(&Problem::new(it, &Options::default())));
            assert_eq!(answer(&large), expected);
            assert!(
                large.work.steps <= 11 * small.work.steps,
                "{} on {}",
                algorithm.name(),
                shape(2)
            );
        }
    }
}

/// `ok x = let { first; t1 = storey; ... } in seq tN 1`, where `#` is the storey below.
fn tower(first: &str, storey: &str, order: impl Iterator<Item = usize>, height: usize) -> String {
    let storey = |n: usize| format!("; t{n} = {}", storey.replace('#', &format!("t{}", n - 1)));
    format!("ok x = let {{ {first}{} }} in seq t{height} 1", order.map(storey).collect::<String>())
}

#[test]
fn a_type_that_no_use_can_change_is_shared_and_not_copied() {
    let late = format!("nest y = {}y{}; t0 = nest True", "[".repeat(60), "]".repeat(60));
    for (first, storey) in [
        ("t0 = True", "(#, #)"),
        ("t0 = x", "(#, #)"),
        ("t0 = (x, 'c')", "[(#, x, #)]"),
        (&late, "(#, #)"),
        ("pair y z = (y, z); t0 = pair x 1", "pair # #"),
        ("t0 = (True, [])", "((fst #, fst #), [])"),
        ("t0 y = x", "\\y -> (# y, # 1)"),
        ("go n = if n == 0 then x else go (n - 1); t0 = go 1", "let u = # in (u, u)"),
    ] {
        let text = tower(first, storey, 1..=40, 40);
        for &algorithm in ALGORITHMS {
            let outcome = run(algorithm, &text);
            assert_eq!(answer(&outcome), "a -> Int", "{}: {text}", algorithm.name());
        }
        assert!(run(&SemiUnify, &text).work.nodes < 20_000, "{text}");
    }
}

#[test]
fn a_ground_tower_takes_linear_work_in_any_order() {
    let mut options = Options::default();
    options.dependency_analysis = false;
    let [low, high] = [200, 2_000].map(|height| {
        let program = program(&tower("t0 = True", "(#, #)", (1..=height).rev(), height));
        SemiUnify.infer(&Problem::new(&program, &options))
    });
    assert_eq!(answer(&high), "a -> Int");
    assert!(high.work.steps <= 12 * low.work.steps, "{:?} {:?}", low.work, high.work);
}

#[test]
fn sharing_neither_hides_an_error_nor_loses_a_quantifier() {
    for (extra, expected) in [
        ("p = (t40, []); q = (1 : snd p, 'c' : snd p)", Verdict::Typed),
        ("q = [t40, t39]", Verdict::Untypable),
        ("q = (fst (fst t2) + 1, not (snd t1))", Verdict::Untypable),
        ("q = (t40, q)", Verdict::Untypable),
    ] {
        let text = tower(&format!("t0 = x; {extra}"), "(#, #)", 1..=40, 40);
        assert_eq!(run(&SemiUnify, &text).verdict, expected, "{extra}");
    }
}
