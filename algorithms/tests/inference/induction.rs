//! What `inductive` refutes beyond the published algorithms, and what it must leave alone.

use typebench_algorithms::{
    Algorithm, Inductive, Iterative, Observer, Options, Problem, Reason, Status, Verdict,
};
use typebench_checker::refutation::{Budget, Reading, check};

use crate::{answer, open_program, program, run};

const NESTING: &str = "f x y z = y (x (f f f) z)";

#[test]
fn it_refutes_by_induction_in_every_kind_of_group() {
    let programs = [
        NESTING,
        // The body is put in once; some holes unfold at half the speed; the layer has a frame.
        "f x y z = y (f f x f z)",
        r"f x y z = y (\u -> z (x (f f f) u))",
        r"f x y z = y (\u -> z (f f x f u))",
        r"f x = x (\y z u -> z (y (f (f f)) u))",
        "f x y z = y (x (g g g) z); g x y z = y (x (f f f) z)",
        "f x y z = y (x (f g f) z); g x y z = y (x (g f g) z)",
        "f x y z = y (x (g f f) z); g = f",
        "h w = let f x y z = y (x (f f f) (const z (w 1))) in f",
        "f x y z = let k = f f f in y (x k z)",
        "compose g h x = g (h x); f x y = compose y (x (f f f))",
        "h :: Int; h = let f x y z = y (x (f f f) z) in 1",
    ];
    for text in programs {
        let outcome = run(&Inductive, text);
        let reasons: Vec<_> = outcome.errors.iter().map(|error| error.reason).collect();
        assert_eq!(
            (outcome.verdict, reasons),
            (Verdict::Untypable, vec![Reason::Induction]),
            "{text}"
        );
        assert!(outcome.undecided.is_empty(), "{text}");
    }
}

#[test]
fn it_refutes_by_size_where_the_iteration_runs_away() {
    for text in ["f x = f", "f = [g]; g = [f]", "f x = (f, f)", "h y = let f x = (y, f) in f"] {
        assert_eq!(run(&Iterative, text).verdict, Verdict::Unknown, "{text}");
        assert_eq!(run(&Inductive, text).errors[0].reason, Reason::Cycle, "{text}");
    }
    let open = open_program("f x = g f", &["g :: a -> a"]);
    let outcome = Inductive.infer(&Problem::new(&open, &Options::default()));
    assert_eq!(outcome.verdict, Verdict::Untypable);
}

#[test]
fn a_slow_program_gets_the_types_of_the_iteration_at_nearly_its_cost() {
    let parameters: Vec<_> = (0..60).map(|index| format!("x{index}")).collect();
    let rotation = format!(
        "f {} = if x0 then f {} True else 1",
        parameters.join(" "),
        parameters[1..].join(" ")
    );
    let programs = [
        (r"f x y = x (\z -> y (f (\u v w a b -> b) x))", 13),
        (r"f x y = x (\z -> y (f (\u v w a b c d e g h i j -> j) x))", 20),
        (&rotation, 60),
    ];
    for (text, least_rounds) in programs {
        let [iterative, inductive] = [run(&Iterative, text), run(&Inductive, text)];
        assert!(
            iterative.verdict == Verdict::Typed && iterative.iterations >= least_rounds,
            "{text}"
        );
        assert_eq!(answer(&inductive), answer(&iterative), "{text}");
        assert!(10 * inductive.work.steps <= 13 * iterative.work.steps, "{text}");

        // Cut short, the iteration leaves all the steps to the search.
        let program = program(text);
        for rounds in [1, 2, 5, 12] {
            let mut options = Options::default();
            options.max_iterations = rounds;
            assert_eq!(
                Inductive.infer(&Problem::new(&program, &options)).verdict,
                Verdict::Unknown,
                "{text}"
            );
        }
    }
}

#[test]
fn a_group_is_not_blamed_for_one_that_it_uses() {
    let outcome = run(&Inductive, &format!("{NESTING}; g x = f (g x); k = 1; l = not k"));
    let statuses: Vec<_> = outcome.definitions.iter().map(|it| it.status.as_str()).collect();
    assert_eq!(statuses, ["untypable", "blocked", "typed", "untypable"]);
    assert_eq!(outcome.definitions[1].status, Status::Blocked);
}

#[test]
fn a_refutation_holds_of_no_neighbour_that_has_a_type() {
    let refuted =
        [NESTING, "f x y z = y (f f x f z)", "f x y z = y (x (f, f) (f x))", "f x y z = (f, f, f)"];
    let (mut refutations, mut tried) = (Vec::new(), 0);
    for text in refuted {
        let (program, mut observer) = (program(text), Observer::certifying());
        Inductive.justify(&Problem::new(&program, &Options::default()), &mut observer);
        refutations.push(observer.disproofs()[0].refutation.clone());
    }
    let names = ["f", "x", "y", "z"];
    for shape in ["_ (_ (_ _ _) _)", "_ (_ _ _ _ _)"] {
        for choice in 0..4usize.pow(6) {
            let pieces = shape.split('_').enumerate();
            let name = |place: usize| if place < 6 { names[choice >> (2 * place) & 3] } else { "" };
            let body: String =
                pieces.map(|(place, piece)| format!("{piece}{}", name(place))).collect();
            let program = program(&format!("f x y z = {body}"));
            let budget = Budget::new(100_000, 100_000);
            let holds = |it| check(&program, Reading::default(), &[0], it, &budget).is_ok();
            if refutations.iter().any(holds) {
                let mut options = Options::default();
                options.max_nodes = Some(20_000);
                assert_ne!(
                    Iterative.infer(&Problem::new(&program, &options)).verdict,
                    Verdict::Typed,
                    "{body}"
                );
                tried += 1;
            }
        }
    }
    assert!(tried >= 2);
}
