//! Refutations that are written out here: true ones pass, and each forgery meets its objection.

use typebench_checker::refutation::Treatment::{Expand, Keep};
use typebench_checker::refutation::{
    Argument, Budget, Clause, Induction, Link, Objection, Reading, Refutation, Turn, check, tuple,
};
use typebench_language::syntax::{parse_equations, parse_haskell};

const NESTING: &str = "f x y z = y (x (f f f) z)";
const LAYER: &str = "(a -> b -> c) -> (c -> d) -> b -> d";

fn budget() -> Budget {
    Budget::new(1_000_000, 100_000)
}

/// The clause with the first of these types as its head, each as a tuple of one.
fn clause(roots: &[&str]) -> Clause {
    let equations: Vec<_> = roots.iter().map(|ty| format!("{ty} = {ty}")).collect();
    let mut read = parse_equations(&equations.join(", ")).unwrap();
    let single = |&(ty, _): &_| tuple(&[ty], |node| Ok::<_, ()>(read.types.add(node))).unwrap();
    let roots: Vec<_> = read.equations.iter().map(single).collect();
    Clause::new(&read.types, roots[0], &roots[1..], &budget()).unwrap()
}

fn induction() -> Induction {
    Induction {
        passes: vec![],
        frame: clause(&["a", "a"]),
        layer: clause(&[LAYER, "a"]),
        invariant: clause(&["a", "y -> z -> a", "y", "z"]),
        lead_in: vec![],
        period: vec![vec![Expand; 3]],
    }
}

fn verdict(text: &str, reading: Reading, refutation: &Refutation) -> Result<(), Objection> {
    let program = parse_haskell(text).unwrap();
    let all: Vec<_> = (0..program.definitions().len()).collect();
    check(&program, reading, &all, refutation, &budget())
}

fn by_induction(text: &str, induction: Induction) -> Result<(), Objection> {
    let argument = Argument::Induction(induction.into());
    verdict(
        text,
        Reading::default(),
        &Refutation { rounds: vec![], inequalities: vec![0, 1, 2], argument },
    )
}

#[test]
fn the_induction_holds_of_its_own_program_alone() {
    assert_eq!(by_induction(NESTING, induction()), Ok(()));
    // Both have a type, and a body that matches the layer.
    for typable in ["f x y z = y (x (seq f (seq f f)) z)", "f x y z = y (x (seq (f f) f) z)"] {
        assert!(by_induction(typable, induction()).is_err(), "{typable}");
    }
    assert_eq!(by_induction("f x = f f f", induction()), Err(Objection::Mismatch));
    assert_eq!(by_induction("f x = f f", induction()), Err(Objection::Malformed));
    let signed = format!("f :: a\n{NESTING}");
    assert_eq!(by_induction(&signed, induction()), Err(Objection::Malformed));
}

#[test]
fn each_part_of_an_induction_is_checked() {
    let forgeries = [
        (Induction { layer: clause(&["a", "a"]), ..induction() }, Objection::NoGrowth),
        (Induction { layer: clause(&[LAYER, "e"]), ..induction() }, Objection::NoGrowth),
        (Induction { layer: clause(&[LAYER]), ..induction() }, Objection::NoGrowth),
        (Induction { layer: clause(&[LAYER, "a", "b"]), ..induction() }, Objection::Mismatch),
        (Induction { layer: clause(&["[a]", "a"]), ..induction() }, Objection::Mismatch),
        (Induction { layer: clause(&["a -> a", "a"]), ..induction() }, Objection::Mismatch),
        (Induction { frame: clause(&["a", "b"]), ..induction() }, Objection::NoGrowth),
        (Induction { frame: clause(&["[a]", "a"]), ..induction() }, Objection::Mismatch),
        // Too general to unfold, and too special to start from.
        (
            Induction { invariant: clause(&["a", "x", "y", "z"]), ..induction() },
            Objection::Mismatch,
        ),
        (
            Induction { invariant: clause(&["a", "a", "a", "a"]), ..induction() },
            Objection::NoRecurrence,
        ),
        (
            Induction { invariant: clause(&["a", "y -> z -> a"]), ..induction() },
            Objection::NoRecurrence,
        ),
        (Induction { period: vec![], ..induction() }, Objection::NoRecurrence),
        (Induction { period: vec![vec![Keep; 3]], ..induction() }, Objection::Mismatch),
        (
            Induction { period: vec![vec![Expand, Keep, Expand]], ..induction() },
            Objection::Mismatch,
        ),
        (Induction { passes: vec![vec![]], ..induction() }, Objection::NoRecurrence),
    ];
    for (index, (forgery, objection)) in forgeries.into_iter().enumerate() {
        assert_eq!(by_induction(NESTING, forgery), Err(objection), "forgery {index}");
    }
}

fn cycle(paths: &[&[Turn]]) -> Refutation {
    let links = paths.iter().map(|path| Link { instance: 0, path: path.to_vec() }).collect();
    Refutation { rounds: vec![], inequalities: vec![0], argument: Argument::Cycle(links) }
}

#[test]
fn a_cycle_must_close_and_pass_through_a_proper_part() {
    let (whole, plain) = (&[Turn::Function][..], Reading::default());
    assert_eq!(verdict("f x = f", plain, &cycle(&[whole])), Ok(()));
    assert_eq!(verdict("f x = f", plain, &cycle(&[])), Err(Objection::NoCycle));
    assert_eq!(verdict("f = f", plain, &cycle(&[whole])), Err(Objection::NoCycle));
    assert_eq!(verdict("f x = seq f x", plain, &cycle(&[whole])), Err(Objection::NoCycle));
    let beyond = &[Turn::Function, Turn::Argument][..];
    assert_eq!(verdict("f x = f", plain, &cycle(&[beyond])), Err(Objection::Malformed));
}

fn by_unification(rounds: &[&[usize]], argument: Argument) -> Refutation {
    Refutation {
        rounds: rounds.iter().map(|it| it.to_vec()).collect(),
        inequalities: vec![],
        argument,
    }
}

#[test]
fn a_clash_must_follow_from_the_rounds_and_respect_polymorphism() {
    let (plain, late) = (Reading::default(), "f x = if x then f 1 else True");
    assert_eq!(verdict(late, plain, &by_unification(&[&[0]], Argument::Clash)), Ok(()));
    let wrong = [by_unification(&[], Argument::Clash), by_unification(&[&[0]], Argument::Occurs)];
    for refutation in &wrong {
        assert_eq!(verdict(late, plain, refutation), Err(Objection::Unification));
    }
    assert_eq!(
        verdict(late, plain, &by_unification(&[&[1]], Argument::Clash)),
        Err(Objection::Malformed)
    );

    let twice = by_unification(&[&[0, 1], &[0, 1]], Argument::Clash);
    let free = "f y = let g x = x in (g 1, g True)";
    assert_eq!(verdict(free, plain, &twice), Err(Objection::Unification));
    assert_eq!(verdict("f y = let g x = y x in (g 1, g True)", plain, &twice), Ok(()));
    assert_eq!(
        verdict(free, Reading::new(false, true), &by_unification(&[], Argument::Clash)),
        Ok(())
    );
}

#[test]
fn a_spent_budget_and_a_polymorphic_parameter_refute_nothing() {
    let clash = by_unification(&[], Argument::Clash);
    let program = parse_haskell("f = not 1").unwrap();
    let within =
        |steps| check(&program, Reading::default(), &[0], &clash, &Budget::new(steps, 1000));
    assert_eq!((within(1000), within(20)), (Ok(()), Err(Objection::Exhausted)));
    let text = "p :: (forall a. a -> a) -> (Int, Bool); p f = (f 1, f True)";
    assert_eq!(verdict(text, Reading::default(), &clash), Err(Objection::HigherRank));
}
