//! The shortcuts of a survey give the answers of the plain way, which types whole definitions.

mod blocks;

use std::collections::BTreeSet;

use typebench_algorithms::Options;
use typebench_analysis::compare::Class;
use typebench_analysis::signatures::{Finding, Need, Tuning, recursion_with, survey_with};
use typebench_language::Program;
use typebench_language::syntax::{ClassReading, ParseOptions, Source, parse};

fn read(text: &str, classes: ClassReading) -> Option<Program> {
    let mut options = ParseOptions::default();
    options.classes = classes;
    Some(parse(&Source::new("Main.hs", text), &options).ok()?.program)
}

/// A line for each group and for each signature, or `None` for what is unknown.
fn answers(program: &Program, options: &Options, tuning: Tuning) -> Vec<Option<String>> {
    let signature = |it: &Finding| {
        let inferred = it.is_inferred_by_iteration.filter(|_| it.need != Need::Unknown)?;
        Some(format!("{} {inferred}: {}", it.need.as_str(), program.name(it.binder)))
    };
    let mut lines = Vec::new();
    for group in recursion_with(program, options, tuning).unwrap().groups {
        let types = group.difference.map(|(_, types)| types.map(|it| it.to_string()));
        let name = program.name(group.members[0]);
        let line = format!("{}: {name} in {} rounds, {types:?}", group.class, group.rounds);
        lines.push((group.class != Class::Open).then_some(line));
        lines.extend(group.signatures.iter().map(signature));
    }
    lines.extend(survey_with(program, options, tuning).unwrap().iter().map(signature));
    lines
}

/// Checks each way against the plain one. Gives what slices alone answered, and how much there is.
fn check(text: &str, classes: ClassReading, options: &Options) -> (Vec<String>, usize) {
    let program = read(text, classes).unwrap();
    let (plain, mut sliced) = (answers(&program, options, Tuning::PLAIN), Vec::new());
    for (largest_plain, allowance) in [(60, u64::MAX), (100, 0), (0, 0)] {
        let found = answers(&program, options, Tuning { largest_plain, allowance });
        assert_eq!(found.len(), plain.len());
        for (found, plain) in found.iter().zip(&plain).filter(|it| allowance > 0 || it.0.is_some())
        {
            assert_eq!(found, plain, "above {largest_plain} nodes:\n{text}");
        }
        sliced = found.into_iter().flatten().collect();
    }
    (sliced, plain.len())
}

#[test]
fn they_agree_on_generated_programs() {
    let count = std::env::var("SHORTCUT_PROGRAMS").map_or(40, |it| it.parse().unwrap());
    let (mut kinds, mut sliced, mut all) = (BTreeSet::new(), 0, 0);
    for seed in 0..count {
        let classes = if seed % 4 == 3 { ClassReading::Never } else { ClassReading::Always };
        let (found, total) = check(&blocks::program(seed, classes), classes, &Options::default());
        kinds.extend(found.iter().map(|line| line.split([':', ' ']).next().unwrap().to_owned()));
        (sliced, all) = (sliced + found.len(), all + total);
    }
    let expected =
        "for-classes iterative-only more-general needed not-needed one-of-group same untypable";
    assert_eq!(Vec::from_iter(kinds).join(" "), expected);
    assert!(sliced * 2 > all, "slices answered {sliced} of {all}");
}

/// The start of a program, a part that is repeated with `N` and `M = N - 1`, and the end.
const FAMILIES: [[&str; 3]; 9] = [
    ["main = do\n", "  let fN :: Int -> Int; fN 0 = 1; fN n = fN (n - 1)\n  print (fN 3)\n", ""],
    [
        "main = do\n  x0 <- readLn\n",
        "  let fN :: [Int] -> Int; fN [] = xM; fN (y : t) = y + fN t\n  xN <- return (fN [xM])\n",
        "  print x1\n",
    ],
    [
        "data T a = Z a | S (T [a])\nmain :: IO ()\nmain = do\n",
        "  let fN :: T a -> Int; fN (Z _) = 0; fN (S t) = 1 + fN t\n  print (fN (Z 'a'))\n",
        "",
    ],
    ["main = do\n", "  let fN :: Integral a => [a]; fN = 1 : fN\n  print (take 2 fN)\n", ""],
    ["run n = f1 n where\n  f0 x = x\n", "  fN :: Int -> Int\n  fN x = fM (fN (x + n))\n", ""],
    [
        "run n =\n  let f0 x = x in\n",
        "  let { fN :: Int -> Int; fN x = fM (fN x) } in\n",
        "  f1 n\n",
    ],
    ["k = 1\n", "fN :: Int -> Int\nfN 0 = k\nfN n = k + fN (n - 1)\n", ""],
    ["k = 1\n", "fN :: [a] -> Int\nfN [] = fromIntegral k\nfN (_ : t) = fN t\n", ""],
    ["k = 1\nu0 = 0\n", "fN :: Int -> Int\nfN n = fN (n - 1)\nuN = fN uM\n", ""],
];

fn repeated([start, part, end]: [&str; 3], count: usize) -> String {
    let part = |n: usize| part.replace('N', &n.to_string()).replace('M', &(n - 1).to_string());
    format!("{start}{}{end}", (1..=count).map(part).collect::<String>())
}

#[test]
fn slices_suffice_in_a_long_block_and_among_the_users_of_one_restricted_name() {
    for family in FAMILIES {
        let text = repeated(family, 12);
        let (sliced, all) = check(&text, ClassReading::Always, &Options::default());
        // One signature may decide the type of the whole definition.
        assert!(sliced.len() + 1 >= all, "{} of {all}:\n{text}", sliced.len());
    }
}

#[test]
fn groups_without_signatures_share_one_run() {
    let mut monomorphic = Options::default();
    monomorphic.monomorphic_let = true;
    for family in [
        ["main = do\n", "  let fN 0 = 1; fN n = fN (n - 1)\n  print (fN 3)\n", ""],
        ["k = 1\nf0 x = x\n", "fN 0 = k\nfN n = fM k + fN (n - 1)\n", ""],
    ] {
        let program = read(&repeated(family, 12), ClassReading::Always).unwrap();
        // This switch rules out slices, and the allowance suffices for one trial.
        for options in [Options::default(), monomorphic] {
            let shared = answers(&program, &options, Tuning { largest_plain: 0, allowance: 1 });
            assert_eq!(shared, answers(&program, &options, Tuning::PLAIN));
            assert!(shared.len() == 12 && shared.iter().all(Option::is_some));
        }
    }
}

#[test]
fn past_the_allowance_the_rest_is_unknown() {
    let (program, mut options) =
        (read(&repeated(FAMILIES[0], 12), ClassReading::Always).unwrap(), Options::default());
    options.monomorphic_let = true;
    let tuning = Tuning { largest_plain: 0, allowance: 4 * program.size() as u64 };
    let groups = recursion_with(&program, &options, tuning).unwrap().groups;
    let (open, known): (Vec<_>, Vec<_>) = groups.iter().partition(|it| it.class == Class::Open);
    assert!(!known.is_empty() && open.len() > 6);
    for group in open {
        assert_eq!((group.rounds, group.signatures[0].need), (0, Need::Unknown));
    }
}

#[test]
fn an_ambiguity_elsewhere_in_the_definition_bears_on_a_group() {
    // To settle the type of `[]` in `h`, all recursion in `main` is made monomorphic.
    let text = "main = do
  let h [] = 0; h (x : _) = length (show x) + h []
  print (h \"a\")
  let g :: Char -> Int; g x = g 'c' + length []
  print (g 'a')
";
    check(text, ClassReading::Always, &Options::default());
}
