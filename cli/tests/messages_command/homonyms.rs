//! Two different things never print alike.

use crate::{infer, typebench};

#[test]
fn expected_and_found_differ_under_every_algorithm() {
    let long = |last| format!("({}{last})", "[[[[[[[[\"a\"]]]]]]]], ".repeat(40));
    let cases: [(&str, &[&str]); 8] = [
        ("data Maybe a = Nothing | Just a; g = fromMaybe 0 (Just 1)", &[]),
        ("data Bool = False | True; g = if True then 1 else 2", &[]),
        ("data Char = C; g :: [Char]; g = \"a\"", &[]),
        ("f :: a -> a; f x = g x where { g :: a -> a; g _ = x }", &[]),
        ("f :: a -> a' -> a; f x y = x where { g :: a -> (a, a'); g _ = (x, y) }", &[]),
        ("f x = let { g :: a -> a; g _ = x } in g", &[]),
        ("f :: a; f = k", &["--rigid", "--assume", "k :: a"]),
        (&format!("f = [{}, {}]", long("1"), long("'c'")), &[]),
    ];
    let algorithms = ["iterative", "semiunify", "milner", "w", "constraints", "j", "m", "rank-n"];
    for ((program, switches), algorithm) in cases.iter().flat_map(|it| algorithms.map(|a| (it, a)))
    {
        let switches = [switches, &["-a", algorithm][..]].concat();
        let json = &infer(program, &[&switches[..], &["--format", "json"]].concat()).json()[0];
        assert!(json["expected"].is_string(), "{algorithm}: {program}");
        assert_ne!(json["expected"], json["found"], "{algorithm}: {program}");
        let text = infer(program, &switches).err;
        for line in text.lines().filter(|line| line.contains(", found") || line.contains(", but")) {
            let quoted: Vec<_> = line.split('`').skip(1).step_by(2).collect();
            assert!(quoted.windows(2).all(|pair| pair[0] != pair[1]), "{algorithm}: {text}");
        }
    }
}

#[test]
fn the_built_in_type_is_qualified() {
    let run = infer("data Maybe a = Nothing | Just a; g = fromMaybe 0 (Just 1)", &[]);
    assert!(run.err.contains("expected `Prelude.Maybe Int`, found `Maybe Int`"), "{}", run.err);
}

#[test]
fn a_trace_tells_the_prelude_from_the_file() {
    let cases = [
        ("concatMap x = x; it = concatMap [y | y <- [1]]", "concatMap (Prelude.concatMap (\\y"),
        ("foldr = 0; it = Prelude.foldr (+) 1 []", "Prelude.foldr (+) 1 []"),
        ("x ++ y = x; it = concatMap (\\y -> [y]) [1]", " 1 Prelude.++ concatMap"),
        ("x + y = x; it = Prelude.length \"a\"", " Prelude.+ "),
    ];
    for (program, term) in cases {
        let run = typebench(&["eval", "--trace", "-e", program]);
        assert!(run.out.contains(term), "{program}: {}{}", run.out, run.err);
    }
    let program = "data Maybe a = Just a; concatMap = 1; g = [fromMaybe 0 (Just x) | x <- []]";
    let run = typebench(&["explain", "-a", "j", "-e", program]);
    assert!(run.out.contains("J(Γ, Prelude.concatMap)"), "{}", run.out);
    assert!(run.out.contains("Fail at Prelude.Maybe Int ≐ Maybe α"), "{}", run.out);
    let program = "f :: a -> a; f x = g x where { g :: a -> a; g _ = x }";
    let run = typebench(&["explain", "-a", "m", "-e", program]);
    assert!(run.out.contains("Fail at a' ≐ a:"), "{}", run.out);
}
