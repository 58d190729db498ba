use typebench_algorithms::ALGORITHMS;
use typebench_harness::corpus::{self, Case, Expectation, Settings};
use typebench_language::syntax::Source;

#[test]
fn the_slide_programs_have_the_lectures_answers() {
    let slides = corpus::slides();
    assert_eq!(slides.len(), 40);
    for case in slides {
        let checks = case.check(ALGORITHMS).unwrap();
        assert!(!checks.is_empty(), "{} expects nothing", case.id);
        for check in checks {
            assert!(check.holds(), "{}: {check:?}", case.id);
        }
    }
}

fn broken(program: &str, expectation: &str) -> Vec<String> {
    let (source, expectation) = (Source::new("t.hs", program), Expectation::parse(expectation));
    let case = Case::new("t", source, expectation.unwrap(), &Settings::default()).unwrap();
    let checks = case.check(ALGORITHMS).unwrap();
    checks.into_iter().filter(|check| !check.holds()).map(|check| check.subject).collect()
}

#[test]
fn each_kind_of_wrong_expectation_is_found() {
    for (program, expectation, subjects) in [
        ("f x = f 1", "iterative = { f = 'x -> y' }", &[][..]),
        ("f x = f 1", "iterative = { f = 'a -> a' }", &["iterative", "semiunify", "inductive"]),
        ("f x = f 1", "j = { g = 'Int -> a' }", &["j"]),
        ("f x = f 1", "w = 'untypable'", &["w"]),
        ("f x = f 1", "millner = 'typed'", &["millner"]),
        (
            "f x = f 1",
            "class = 'same'\nrunaway = true\niterations = 1",
            &["class", "runaway", "iterations"],
        ),
        ("f x = f 1", "rounds = ['a']\ngroups = [['g']]", &["groups", "rounds"]),
        ("1 + 1", "eval = 'type-error'\nvalue = '3'", &["eval", "value"]),
    ] {
        assert_eq!(broken(program, expectation), subjects, "{expectation}");
    }
}

#[test]
fn a_faulty_expectation_file_is_refused_with_its_cause() {
    for (text, cause) in [
        ("format = 2", "format 2"),
        ("class = 'equal'", "`class` cannot be `equal`"),
        ("both = 'well-typed'", "`both` cannot be `well-typed`"),
        ("iterations = 'two'", "line 1"),
    ] {
        let error = Expectation::parse(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
    assert!(Settings::default().with(&["--rounds".into(), "many".into()]).is_err());
}
