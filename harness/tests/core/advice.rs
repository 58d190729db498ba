//! Advice is pasted into the source, which is then read and typed again.

use typebench_algorithms::{Algorithm, Iterative, Milner, Options, Problem, Verdict};
use typebench_harness::compare::relation;
use typebench_harness::signatures::{Advice, Obstacle, advise, advise_for_source};
use typebench_language::syntax::{ParseOptions, Source, Syntax, parse, parse_haskell};
use typebench_language::{Name, Relation};

use crate::drafts::Draft;

#[test]
fn advice_names_only_the_signatures_that_milner_needs() {
    for (text, expected) in [
        ("l [] = 0\nl (_:t) = 1 + l t", None),
        ("f x = x x", None),
        ("l [] = 0\nl (_:t) = 1 + l t\ng x = l [x] : g (g 'c')\nu = g 1", Some("g :: a -> [Int]")),
        ("f x = f 1\ng x = g True", Some("f :: a -> b; g :: a -> b")),
        ("a = let g x = seq (g 1) (g True) + 1 in g", Some("g :: a -> Int")),
        // The signature of `g` would have to mention the type of `y`.
        ("f y = let g x = seq (g 1, g True) y in g", Some("")),
    ] {
        let program = parse_haskell(text).unwrap();
        let advice = advise(&program, &Options::default()).map(|advice| {
            assert_eq!(advice.is_complete, !advice.signatures.is_empty());
            let lines =
                advice.signatures.iter().map(|(x, ty)| format!("{} :: {ty}", program.name(*x)));
            lines.collect::<Vec<_>>().join("; ")
        });
        assert_eq!(advice.as_deref(), expected, "{text}");
    }
}

/// The advice. With all its lines Milner finds the best types, and without any one it does not.
fn tried(text: &str, reading: &ParseOptions, options: &Options) -> Option<Advice> {
    let read = |text: &str| match parse(&Source::new("test.hs", text), reading) {
        Ok(parsed) => parsed.program,
        Err(error) => panic!("{error}: {text}"),
    };
    let (source, program) = (Source::new("test.hs", text), read(text));
    let advice = advise_for_source(&source, reading, &program, options);
    let best = Iterative.infer(&Problem::new(&program, options));
    let (signatures, lines) =
        advice.clone().map(|it| (it.signatures, it.lines)).unwrap_or_default();
    let works_without = |left_out: usize| {
        let mut pasted = text.to_owned();
        for (index, line) in lines.iter().enumerate().rev().filter(|&(at, _)| at != left_out) {
            let before = &text[..program.binder(signatures[index].0).span.range().start];
            pasted.insert_str(declaration_start(before), &format!("{line}; "));
        }
        let outcome = Milner.infer(&Problem::new(&read(&pasted), options));
        relation(&outcome, &best) == Some(Relation::Equal)
    };
    if best.verdict != Verdict::Typed {
        assert!(advice.is_none());
        return None;
    }
    let is_complete = advice.as_ref().is_none_or(|advice| advice.is_complete);
    assert_eq!(works_without(usize::MAX), is_complete, "{lines:?}: {text}");
    assert!(!(0..lines.len()).any(works_without), "{lines:?}: {text}");
    advice
}

fn declaration_start(before: &str) -> usize {
    before.rfind(['\n', ';', '{']).map_or(0, |at| at + 1)
}

const LOOP: &str = "g x = seq (g 1) (seq (g True) #)";

#[test]
fn advised_text_reads_back_as_the_right_type() {
    for (text, expected) in [
        ("f x = let {@} in g 'c' + 1", "g :: a -> Int"),
        ("f x = (let {@} in g, not x)", "g :: a -> Bool"),
        (
            "data Maybe a = No\nx = (No, lookup 1 [(1, 'c')])\n@",
            "g :: a -> (Maybe b, Prelude.Maybe Char)",
        ),
        ("type Int = Bool\nx = 1\n@", "g :: a -> Prelude.Int"),
        ("type Bool = [Prelude.Bool]\nx = True\n@", "g :: a -> Prelude.Bool"),
        (
            "import Prelude hiding (Char)\nimport qualified Prelude as P\nx = 'c'\n@",
            "g :: a -> P.Char",
        ),
        // `f` can have no signature, so one for `i` would make its variable escape.
        ("h y = let {f x = let {i z = seq (f z) (i z)} in y} in 1\nk x = k [x]", "k :: a -> b"),
        ("x <+> y = seq ([x] <+> y) y", "(<+>) :: a -> b -> b"),
        ("x `op` y = seq ([x] `op` y) y", "op :: a -> b -> b"),
        ("(f, n) = (\\x -> f [x] + 1, 2)", "f :: a -> Int"),
    ] {
        let text = text.replace('@', &LOOP.replace('#', "x").replace("g x", "g y"));
        let advice = tried(&text, &ParseOptions::default(), &Options::default()).unwrap();
        assert_eq!(advice.lines, [expected], "{text}");
    }
}

#[test]
fn a_signature_that_cannot_be_written_is_not_advised() {
    let huge = format!("d x = (x, x)\n{}", LOOP.replace('#', &format!("({}1)", "d $ ".repeat(13))));
    let (assumed, nameless) =
        (LOOP.replace('#', "u"), |it| Obstacle::NamelessType(Name::declared(it)));
    let hidden = format!("import Prelude hiding (Int)\n{}", LOOP.replace('#', "1"));
    for (text, assumption, rigid, expected) in [
        (&huge, None, false, Obstacle::TooLarge),
        (&hidden, None, false, Obstacle::NamelessType(Name::INT)),
        (&assumed, Some("u :: b"), false, Obstacle::OuterVariable),
        (&assumed, Some("u :: b"), true, nameless("b")),
        (&assumed, Some("u :: Tree Int"), false, nameless("Tree")),
    ] {
        let mut reading = ParseOptions::default();
        reading.assumptions.extend(assumption.map(str::to_owned));
        reading.rigid = rigid;
        let advice = tried(text, &reading, &Options::default()).unwrap();
        assert_eq!((advice.obstacle, advice.signatures.len()), (Some(expected), 0), "{text}");
    }
    let mut reading = ParseOptions::default();
    reading.syntax = Some(Syntax::Ml);
    let advice = tried("letrec f = fn x => f 1 in f", &reading, &Options::default()).unwrap();
    assert_eq!(advice.obstacle, Some(Obstacle::NoSignatures));
}

#[test]
fn advice_heeds_unknowns_and_switches() {
    let (mut reading, mut options) = (ParseOptions::default(), Options::default());
    reading.assumptions.push("u :: b".to_owned());
    assert_eq!(tried("f x = seq (f u) x", &reading, &options).unwrap().lines, ["f :: a -> a"]);
    options.dependency_analysis = false;
    for text in ["p = (i 1, i True)\ni x = x", "i x = x\n(i 1, i True)"] {
        assert_eq!(tried(text, &ParseOptions::default(), &options).unwrap().lines, ["i :: a -> a"]);
    }
}

#[test]
fn a_long_file_gets_no_needless_signature() {
    let pair = |n| format!("needs{n} x = needs{n} [x]\nplain{n} x = plain{n} x\n");
    let program = parse_haskell(&(0..100).map(pair).collect::<String>()).unwrap();
    let expected: Vec<_> = (0..100).map(|n| format!("needs{n} :: a -> b")).collect();
    assert_eq!(advise(&program, &Options::default()).unwrap().lines, expected);
}

#[test]
fn advice_works_on_generated_programs() {
    let mut advised = 0;
    for seed in 0..360 {
        let draft = Draft::new(seed, 3);
        let advice = tried(&draft.bare(), &draft.reading, &draft.options);
        advised += usize::from(advice.is_some_and(|advice| advice.is_complete));
    }
    assert!(advised > 100, "{advised}");
}
