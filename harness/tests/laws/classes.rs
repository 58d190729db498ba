//! The laws and the checker on programs with classes.

use typebench_algorithms::{ALGORITHMS, Algorithm, J, Observer, Options, Problem, System, Verdict};
use typebench_harness::signatures::{Need, survey};
use typebench_harness::verify::{self, FlawKind, Law, Report, Sample, Subject, check_certificate};
use typebench_language::Program;
use typebench_language::syntax::{Header, ParseOptions, Source, parse, with_imports};

/// Reads modules that are separated by `‖`, the root first.
fn read(text: &str) -> Program {
    let options = ParseOptions::default().with_syntax("haskell2010").unwrap();
    let files: Vec<_> = text.split(" ‖ ").map(|it| Source::new("test.hs", it)).collect();
    let find = |name: &str| {
        let is_it = |file: &&Source| Header::of(file).module.as_deref() == Some(name);
        Ok::<_, ()>(files.iter().find(is_it).cloned())
    };
    parse(&with_imports(files[0].clone(), find).unwrap(), &options).unwrap().program
}

/// What the checker says when the certificate of one program is tried on another with the same core.
fn flaw(solved: &str, posed: &str) -> Option<FlawKind> {
    let programs = [solved, posed].map(read);
    let problems = programs.each_ref().map(|it| Problem::new(it, &Options::default()));
    let mut observer = Observer::certifying();
    let outcome = J.observe(&problems[0], &mut observer);
    assert_eq!(outcome.verdict, Verdict::Typed, "{solved}");
    let certificate = observer.certificate().unwrap();
    check_certificate(&problems[1], System::Milner, certificate, &outcome).err().map(|it| it.kind)
}

fn generated(count: u64) -> impl Iterator<Item = Subject> {
    let sample = Sample::new(5 * count, 30, 1).with_classes();
    (0..sample.count)
        .map(move |index| sample.subject(index))
        .filter(|it| it.program.classes().is_some())
}

#[test]
fn the_laws_hold_of_generated_programs() {
    let reports = generated(120).map(|subject| verify::program(ALGORITHMS, &subject));
    let report = reports.fold(Report::default(), Report::and);
    assert!(report.holds(), "{}", report.violations[0]);
    for law in [
        Law::MilnerAgreement,
        Law::MycroftAgreement,
        Law::Inclusion,
        Law::Invariance,
        Law::Certificate,
    ] {
        assert!(report.tally(law).held > 50, "{law:?}");
    }
}

#[test]
fn the_checker_derives_each_predicate_itself() {
    use FlawKind::{NotRigid, Predicate, Reported};
    let scoped = |name| {
        format!(
            "{{-# LANGUAGE ScopedTypeVariables #-}}\nf :: forall a b. a -> b -> a; f x y = (x :: {name})"
        )
    };
    for (solved, posed, expected) in [
        ("f x = x + 1", "f x = x + 1", None),
        ("f x = x + 1", "f x = x / 1", Some(Predicate)),
        ("f x = x == x", "f x = x < x", Some(Predicate)),
        ("f x = x < x", "f x = x == x", None),
        ("data T = T deriving Eq; f = T == T", "data T = T; f = T == T", Some(Predicate)),
        (
            "f :: Ord a => a -> Bool; f x = x < x",
            "f :: Eq a => a -> Bool; f x = x < x",
            Some(Predicate),
        ),
        (
            "f :: Ord a => a -> Bool; f x = x == x",
            "f :: Eq a => a -> Bool; f x = x == x",
            Some(Reported),
        ),
        ("{-# LANGUAGE NoMonomorphismRestriction #-}\nn = 1", "n = 1", Some(Predicate)),
        (&scoped("a"), &scoped("a"), None),
        (&scoped("a"), &scoped("b"), Some(NotRigid)),
    ] {
        assert_eq!(flaw(solved, posed), expected, "{posed}");
    }
}

/// Each text has a type with the first words in place of `?`, and by GHC none with the second.
#[test]
fn the_checker_refuses_an_instance_that_is_unseen_or_overlapped() {
    const CLASS: &str = "class C a where { m :: a -> Int }";
    let modules = |root: &str, a: &str, b: &str| {
        format!(
            "import A; import B; import C; {root} ‖ module A where {{ import C; {a} }} \
            ‖ module B where {{ {b} }} ‖ module C where {CLASS} ‖ module D where import A"
        )
    };
    let flexible = |rest: &str| format!("{{-# LANGUAGE FlexibleInstances #-}}\n{CLASS}; {rest}");
    let method =
        "class D a where { d :: a -> b -> Int }; instance D [a] where { d x y = m (x, y) }";
    for (text, good, bad) in [
        (modules("", "instance C Bool", "import C; ?; b = m True"), "import A ()", ""),
        (modules("", "instance C Bool", "import C; ?; b = m True"), "import D ()", ""),
        (modules("n = m True", "instance C Bool", "import C; instance C ?"), "Char", "Bool"),
        (flexible("instance C [a]; instance C ?; n = m [True]"), "[Int]", "[Bool]"),
        (flexible("instance C [a]; instance C ?; f x = m [x]"), "Int", "[Int]"),
        (flexible("instance C [a]; instance C ?; f :: a -> Int; f x = m [x]"), "Int", "[Int]"),
        (flexible("instance C [a]; instance C ?; f x = m [x]"), "(f a b)", "(f Int)"),
        (flexible("instance C (a, b); instance C ?; f x = m (x, [x])"), "(a, a)", "([a], b)"),
        (flexible("instance C ?; f x y = m (x, y)"), "(a, b)", "(a, a)"),
        (flexible(&format!("instance C (a, b); instance C ?; {method}")), "([Int], b)", "(a, Int)"),
    ] {
        let [good, bad] = [good, bad].map(|words| text.replace('?', words));
        assert_eq!(flaw(&good, &good), None, "{good}");
        assert_eq!(flaw(&good, &bad), Some(FlawKind::Predicate), "{bad}");
    }
}

/// Whether Milner typing, without this line of the text, still covers the signature on it.
fn is_inferred_without(text: &str, line: &str) -> bool {
    let (name, _) = line.split_once(" ::").unwrap();
    let types = [text.to_owned(), text.replace(&format!("{line}\n"), "")].map(|text| {
        let program = read(&text);
        let outcome = J.infer(&Problem::new(&program, &Options::default()));
        let own = outcome.types().find(|it| program.name(it.0) == name).map(|it| it.1.clone());
        own.filter(|_| outcome.verdict == Verdict::Typed)
    });
    matches!(types, [Some(stated), Some(found)] if found.subsumes(&stated))
}

#[test]
fn the_survey_of_signatures_agrees_with_deleting_them_from_the_text() {
    let mut texts = vec![
        "n :: Int\nn = 5\nm = n + length []\n".to_owned(),
        "n :: Int\nn = 5\n".to_owned(),
        "k = 3\nf :: Int -> Int\nf x = x + k\n".to_owned(),
        "k = 3\nf :: Int -> Int\nf x = x + k\ng :: Int\ng = k\n".to_owned(),
        "ones :: Num a => [a]\nones = 1 : ones\n".to_owned(),
    ];
    // A generated program gets every other of its types as a signature, with `Int` for the default.
    for subject in generated(150) {
        let outcome = J.infer(&Problem::new(&subject.program, &Options::default()));
        let text = subject.text();
        let lines = outcome
            .types()
            .step_by(2)
            .map(|(x, ty)| (format!("{} ::", subject.program.name(x)), ty));
        let lines =
            lines.filter(|it| !text.contains(&it.0)).map(|(name, ty)| format!("{name} {ty}\n"));
        let signed = text.clone() + &lines.collect::<String>().replace("Integer", "Int");
        texts.extend((outcome.verdict == Verdict::Typed).then_some(signed));
    }
    let mut needs = Vec::new();
    for text in texts {
        let program = read(&text);
        for finding in survey(&program, &Options::default()).into_iter().flatten() {
            let start = format!("{} ::", program.name(finding.binder));
            let Some(line) = text.lines().find(|line| line.starts_with(&start)) else { continue };
            let is_inferred = is_inferred_without(&text, line);
            // A signature that can go alone may still be needed as one of its group.
            assert!(is_inferred || finding.need != Need::None, "{line} in\n{text}");
            assert!(
                !is_inferred || finding.need == Need::None || text.matches("::").count() > 1,
                "{line} in\n{text}"
            );
            needs.push(finding.need);
        }
    }
    use Need::{ForClasses, None as NotNeeded};
    assert_eq!(needs[..6], [NotNeeded, ForClasses, ForClasses, NotNeeded, NotNeeded, ForClasses]);
    assert!(needs.len() > 40, "{}", needs.len());
}
