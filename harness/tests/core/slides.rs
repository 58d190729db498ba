//! The lectures' examples agree with the lectures, and a wrong answer would be noticed.

use typebench_harness::corpus::{Check, Expectation};
use typebench_harness::slides::{Slide, all, find};

fn agrees(slide: &Slide) -> bool {
    let checks = slide.check().unwrap();
    assert!(!checks.is_empty(), "{} checks nothing", slide.id());
    checks.iter().all(Check::holds)
}

fn slide(id: &str) -> Slide {
    find(&all(), id).unwrap().clone()
}

#[test]
fn all_64_agree() {
    let all = all();
    let count = |kind| all.iter().filter(|slide| slide.kind() == kind).count();
    assert_eq!(["program", "unify", "type"].map(count), [40, 14, 10]);
    for slide in &all {
        assert!(agrees(slide), "{}: {:#?}", slide.id(), slide.check());
        assert_eq!(find(&all, &slide.id()).unwrap().id(), slide.id());
        assert!(slide.kind() != "unify" || slide.check().unwrap().len() == 4);
    }
}

#[test]
fn whatever_a_lecture_is_said_to_give_is_checked_and_an_example_without_says_why() {
    for slide in all() {
        let checks = slide.check().unwrap();
        let is_answered = checks.iter().any(|check| slide.is_given(check));
        assert!(is_answered || slide.ours().is_some(), "{}", slide.id());
        let Slide::Program(case) = &slide else { continue };
        assert_eq!(case.program().unwrap().notation(), slide.lecture());
        for given in &case.expectation.given {
            assert!(checks.iter().any(|check| check.subject == *given), "{}: {given}", case.id);
        }
    }
}

#[test]
fn a_name_without_its_kind_is_found_unless_a_program_has_it() {
    assert_eq!(slide("sabel-2020/1").id(), "unify/sabel-2020/1");
    assert_eq!(slide("sabel-2020/rank-1").id(), "type/sabel-2020/rank-1");
    assert_eq!(slide("sabel-2020/map-not").kind(), "program");
    assert!(find(&all(), "sabel-2020").is_none());
}

#[test]
fn unifiers_are_compared_up_to_renaming_only() {
    for (equations, unifier, failure, is_right) in [
        ("x = y", Some("x = y"), None, true),
        ("x = y", Some("y = x"), None, true),
        ("F x y = F y z", Some("x = y, z = y"), None, true),
        ("x = y", Some("x = Int, y = Int"), None, false),
        ("F x y = F y z", Some("x = y"), None, false),
        ("x = G y, z = z", Some("x = G z"), None, false),
        ("x = F x", None, Some("clash"), false),
        ("x = A", None, Some("occurs"), false),
    ] {
        let Slide::Unification(mut case) = slide("inferieren/4") else { panic!() };
        case.equations = equations.to_owned();
        (case.unifier, case.failure) = (unifier.map(Into::into), failure.map(Into::into));
        assert_eq!(agrees(&Slide::Unification(case)), is_right, "{equations}: {unifier:?}");
    }
}

#[test]
fn wrong_types_ranks_and_relations_are_noticed() {
    let Slide::Program(mut case) = slide("sabel-2020/map") else { panic!() };
    case.expectation = Expectation::parse("both = { map = '(a -> a) -> [a] -> [a]' }").unwrap();
    assert!(!agrees(&Slide::Program(case)));

    let Slide::Type(mut case) = slide("sabel-2020/rank-3") else { panic!() };
    case.rank = Some(4);
    assert!(!agrees(&Slide::Type(case)));

    let Slide::Type(mut case) = slide("polymorphie/unquantified-function") else { panic!() };
    case.rigid = false;
    assert!(!agrees(&Slide::Type(case)));
}
