//! The two solvers of inequalities, on examples and against each other.

use typebench_algorithms::unify::{Answer, SemiUnifier};
use typebench_checker::refutation::InequalitySystem;
use typebench_language::Printer;
use typebench_language::syntax::parse_inequalities;

/// The values of the variables, or else the reason.
fn answer(unifier: SemiUnifier, text: &str) -> String {
    let (read, inequalities) = parse_inequalities(text).unwrap();
    let wanted: Vec<_> = read.variables.iter().map(|&(_, variable)| variable).collect();
    let system = InequalitySystem::new(read.types, read.equations, &inequalities);
    match unifier.solve(&system, &wanted, 1_000_000).answer {
        Answer::Solved(types, values) => {
            let mut printer = Printer::new(&types);
            values.iter().map(|&it| printer.print(it)).collect::<Vec<_>>().join(", ")
        }
        Answer::Refuted(reason, _) => reason.as_str().to_owned(),
        _ => "unknown".to_owned(),
    }
}

#[test]
fn both_solve_and_refute() {
    let cases = [
        ("a <= a -> b", "a, b"),
        ("a -> a <= Int -> b", "a, Int"),
        ("{[a] ≤ b, a = c -> c}", "a -> a, [b -> b], a"),
        // Each inequality has a substitution of its own.
        ("a <= Int, a <= Bool", "a"),
        ("a -> a <= Int -> Bool", "clash"),
        ("a -> a <= b -> [b]", "occurs"),
        ("a -> b <= a", "cycle"),
        ("[a] <= b, b <= a", "cycle"),
        ("Int <= Int", ""),
    ];
    for (text, expected) in cases {
        for &unifier in SemiUnifier::ALL {
            assert_eq!(answer(unifier, text), expected, "{} on {text}", unifier.name());
        }
    }
}

#[test]
fn only_induction_refutes_the_smallest_known_system_without_a_size_cycle() {
    let text = "(a -> b -> c) -> (c -> d) -> b -> d <= e, e <= f -> e -> a, e <= f";
    assert_eq!(answer(SemiUnifier::Inductive, text), "induction");
    assert_eq!(answer(SemiUnifier::Both, text), "induction");
    assert_eq!(answer(SemiUnifier::SemiUnify, text), "unknown");
}

#[test]
fn they_agree_on_every_system_of_two_shapes() {
    for shape in ["_ -> _ <= _ -> _, _ <= _ -> _", "(_ -> _) -> _ <= _, _ -> _ <= _"] {
        for choice in 0..3usize.pow(7) {
            let mut names = (0..7).map(|place| ['a', 'b', 'c'][choice / 3usize.pow(place) % 3]);
            let text: String = shape
                .chars()
                .map(|it| if it == '_' { names.next().unwrap() } else { it })
                .collect();
            // A system can have both kinds of cycle.
            let [one, other] = [SemiUnifier::Inductive, SemiUnifier::SemiUnify]
                .map(|unifier| answer(unifier, &text).replace("occurs", "cycle"));
            assert_eq!(one, other, "{text}");
            assert_ne!(one, "unknown", "{text}");
        }
    }
}

#[test]
fn together_they_get_through_chains_that_iteration_does_not() {
    let chain = |link: &str, length: usize, end: &str| {
        let link =
            |at: usize| link.replace('N', &at.to_string()).replace('M', &(at + 1).to_string());
        (0..length).map(link).collect::<Vec<_>>().join(", ") + ", " + end
    };
    let lists = (0..=70).map(|depth| "[".repeat(depth) + "Int" + &"]".repeat(depth));
    let cases = [
        (chain("[aN] <= aM", 70, "a0 = Int"), lists.collect::<Vec<_>>().join(", ")),
        (chain("aN <= aM", 3000, "Int <= a0"), ["Int"; 3001].join(", ")),
        (chain("aM <= aN", 3000, "a3000 = [Bool]"), ["[Bool]"; 3001].join(", ")),
        (chain("aN <= aM", 3000, "Int <= a0, a3000 <= Bool"), "clash".to_owned()),
        (chain("aN <= aM", 3000, "[a3000] <= a0"), "cycle".to_owned()),
    ];
    for (text, expected) in cases {
        assert_eq!(answer(SemiUnifier::Both, &text), expected, "{}", &text[..40]);
    }
}
