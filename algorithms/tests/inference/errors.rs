use typebench_algorithms::{
    ALGORITHMS, Algorithm, Iterative, M, Milner, Reason, SemiUnify, Status, Verdict, W,
};

use crate::run;

fn places<'a>(algorithm: &dyn Algorithm, text: &'a str) -> Vec<&'a str> {
    run(algorithm, text).errors.iter().map(|error| &text[error.span.range()]).collect()
}

#[test]
fn every_algorithm_names_the_only_possible_reason() {
    for (text, reason) in [
        ("a = not 'c'", Reason::Clash),
        ("f x = x x", Reason::Occurs),
        ("f :: a -> b\nf x = x", Reason::Signature),
        ("f x = (x :: a)", Reason::Signature),
    ] {
        for &algorithm in ALGORITHMS {
            assert_eq!(
                run(algorithm, text).errors[0].reason,
                reason,
                "{}: {text}",
                algorithm.name()
            );
        }
    }
}

#[test]
fn semi_unification_refutes_endless_iterations_by_size() {
    for text in
        ["f = [g]\ng = [f]", "f = (f, f)", "g x = x : g (g bot)", "h y = let f = (y, f) in 1"]
    {
        assert_eq!(run(&Iterative, text).verdict, Verdict::Unknown, "{text}");
        assert_eq!(run(&SemiUnify, text).errors[0].reason, Reason::Cycle, "{text}");
    }
}

#[test]
fn a_conflict_holds_both_types_and_where_they_came_from() {
    let text = "f x = (not x, ord x)";
    let outcome = run(&Milner, text);
    let conflict = outcome.errors[0].conflict.as_ref().unwrap();
    let sides = [conflict.expected, conflict.found];
    assert_eq!(sides.map(|side| conflict.printer().print(side.whole)), ["Char", "Bool"]);
    assert_eq!(sides.map(|side| &text[side.origin.unwrap().range()]), ["ord", "not"]);
}

#[test]
fn w_goes_on_after_an_error() {
    let text = "a = (not 'c', ord True)";
    assert_eq!(places(&W, text), ["'c'", "True"]);
    assert_eq!(places(&Milner, text), ["'c'"]);
}

#[test]
fn m_stops_no_later_than_w() {
    let text = "a = not (\\x -> (x, x, x))";
    assert!(run(&M, text).work.visits < run(&W, text).work.visits);
}

#[test]
fn a_failed_group_leaves_the_others_their_results() {
    for &algorithm in ALGORITHMS {
        let outcome = run(algorithm, "bad = not 1\nuser = bad\ngood = 1\nworse = (bad, ord 1)");
        let statuses: Vec<_> =
            outcome.definitions.iter().map(|it| Status::as_str(&it.status)).collect();
        assert_eq!(
            statuses,
            ["untypable", "blocked", "typed", "untypable"],
            "{}",
            algorithm.name()
        );
    }
}

#[test]
fn an_error_outweighs_a_limit_in_any_order() {
    for text in ["f = [f]\ng = not 1", "g = not 1\nf = [f]", "g = (let f = [f] in f, not 1)"] {
        assert_eq!(run(&Iterative, text).verdict, Verdict::Untypable, "{text}");
    }
}

#[test]
fn an_escape_is_blamed_and_not_the_clash_that_it_causes() {
    for text in [
        "outer :: a -> a\nouter x = inner x\n  where inner :: a -> a\n        inner _ = x",
        "outer x = (inner 1, not x)\n  where inner :: a -> a\n        inner _ = x",
        "outer x = let { n = not; i :: a -> a;\n  i _ = x } in n x",
    ] {
        for algorithm in [&SemiUnify as &dyn Algorithm, &Milner] {
            let error = &run(algorithm, text).errors[0];
            assert_eq!(error.reason, Reason::Signature, "{}: {text}", algorithm.name());
            let conflict = error.conflict.as_ref().unwrap();
            assert_ne!(conflict.expected.whole, conflict.found.whole, "{text}");
            assert!(!text[error.span.range().start..].contains('\n'), "{text}");
        }
    }
}
