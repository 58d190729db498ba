//! The survey of signatures, and a plain version of it that edits the text and types all of it.

use std::collections::BTreeSet;

use typebench_algorithms::{Iterative, Milner, Options, Problem, Verdict};
use typebench_harness::signatures::{Finding, Need, Tuning, survey, survey_with};
use typebench_language::syntax::parse_haskell;
use typebench_language::{BinderId, BinderKind, Binding, Expression, Program};

use crate::drafts::Draft;

#[test]
fn a_survey_judges_each_signature_with_the_others_in_place() {
    let text = "
data N a = Z | S a (N (a, a))
depth :: N a -> Int
depth Z = 0
depth (S _ r) = 1 + depth r
user :: N Int -> Int
user n = go n where { go :: N a -> Int; go Z = depth n; go (S _ r) = go r }
count :: [Int] -> Int
count [] = 0
count (_:t) = 1 + count t
ping :: a -> Int
ping x = pong [x]
pong :: a -> Int
pong x = ping [x]
";
    let program = parse_haskell(text).unwrap();
    let findings = survey(&program, &Options::default()).unwrap();
    let summary: Vec<_> =
        findings.iter().map(|it| (program.name(it.binder), it.need.as_str())).collect();
    let expected = [
        ("depth", "needed"),
        ("user", "not-needed"),
        ("go", "needed"),
        ("count", "not-needed"),
        ("ping", "one-of-group"),
        ("pong", "one-of-group"),
    ];
    assert_eq!(summary, expected);
    assert!(findings.iter().all(|finding| finding.is_inferred == Some(true)));
}

fn needs(text: &str, options: &Options) -> Vec<String> {
    let program = parse_haskell(text).unwrap();
    let findings = survey(&program, options).unwrap().into_iter();
    findings.map(|it| format!("{} {}", program.name(it.binder), it.need.as_str())).collect()
}

#[test]
fn local_signatures_are_judged_like_the_others_under_every_switch() {
    let [plain, mut monomorphic, mut one_group, mut starved] = [Options::default(); 4];
    (monomorphic.monomorphic_let, one_group.dependency_analysis) = (true, false);
    for (text, options, expected) in [
        ("t = let { g :: a -> Int; g x = g 1 } in g 2", plain, "g needed"),
        ("t = let { g :: Int -> Int; g x = g 1 } in g 2", plain, "g not-needed"),
        ("t y = let { g :: a -> Int; g x = g y } in 1", plain, "g needed"),
        ("t y = let { g :: a -> Int; g x = y } in 1", plain, "g not-needed"),
        ("t = let { i :: a -> a; i x = x } in (i 1, i True)", plain, "i not-needed"),
        ("t = let { i :: a -> a; i x = x } in (i 1, i True)", monomorphic, "i needed"),
        ("t = let { i :: a -> a; i x = x } in 1", monomorphic, "i needed"),
        ("t = let { n :: [Int]; n = [] } in n", monomorphic, "n not-needed"),
        ("i :: a -> a; i x = x; p = (i 1, i True)", one_group, "i needed"),
        // Without the signature `f` keeps its type, but `h` loses its own, which `p` needs.
        ("f :: Int; f = h 1; h x = seq f 1; p = h True", plain, "f needed"),
    ] {
        assert_eq!(needs(text, &options), [expected], "{text}");
    }
    let text = format!("f :: Int; f = seq g 1; g = seq f [{}]", "[], ".repeat(9) + "[]");
    let is_unknown = |nodes| {
        starved.max_nodes = Some(nodes);
        let findings = survey(&parse_haskell(&text).unwrap(), &starved).unwrap_or_default();
        assert!(findings.iter().all(|finding| finding.need != Need::Needed));
        findings.iter().any(|finding| finding.need == Need::Unknown)
    };
    assert!((1..300).map(is_unknown).filter(|&it| it).count() > 0);
}

#[test]
fn unrelated_functions_change_no_answer() {
    let text = "k :: a -> a\nk x = k x\nf :: a -> Int\nf x = f (k [x])\n";
    let others = |n| format!("p{n} :: Int -> Int\np{n} x = p{n} x\n");
    let long = text.to_owned() + &(0..200).map(others).collect::<String>();
    for dependency_analysis in [true, false] {
        let mut options = Options::default();
        options.dependency_analysis = dependency_analysis;
        let (short, long) = (needs(text, &options), needs(&long, &options));
        assert_eq!((&short[..], &*short[1]), (&long[..2], "f needed"));
        assert!(long[2..].iter().all(|finding| finding.ends_with("not-needed")));
    }
}

/// The members of the binder's group that it is connected with, if nothing has a signature.
fn family(program: &Program, options: &Options, binder: BinderId) -> BTreeSet<BinderId> {
    let mut options = *options;
    options.ignore_signatures = true;
    let bare = Problem::new(program, &options);
    let groups = bare.all_groups();
    let has = |members: &[Binding], binder| members.iter().any(|member| member.binder == binder);
    let members = groups.iter().map(|it| bare.members(it)).find(|it| has(it, binder)).unwrap();
    let mut edges = Vec::new();
    for member in members {
        let mut pending = vec![member.body];
        while let Some(id) = pending.pop() {
            match program.expression(id) {
                Expression::Variable(used) if has(members, used) => {
                    edges.push([member.binder, used])
                }
                _ => program.for_each_child(id, |child| pending.push(child)),
            }
        }
    }
    let mut family = BTreeSet::from([binder]);
    while let Some(edge) = edges.iter().find(|[a, b]| family.contains(a) != family.contains(b)) {
        family.extend(edge);
    }
    family
}

/// Checks the survey against trials on the text, and gives each need and whether it is local.
fn check_against_the_plain_survey(draft: &Draft) -> Vec<(&'static str, bool)> {
    let program = draft.program(&[]);
    let findings = survey(&program, &draft.options).unwrap();
    assert_eq!(findings.len(), draft.text(&[]).matches("::").count() - 1);
    // These programs are small, so slices have to be asked for.
    let sliced = Tuning { largest_plain: 8, allowance: u64::MAX };
    let sliced = survey_with(&program, &draft.options, sliced).unwrap();
    assert_eq!(format!("{sliced:?}"), format!("{findings:?}"), "{}", draft.text(&[]));
    let fails = |names: &[&str]| draft.verdict(&Milner, names) != Verdict::Typed;
    let check = |finding: &Finding| {
        let name = program.name(finding.binder);
        let family = family(&program, &draft.options, finding.binder);
        let family: Vec<_> = family.into_iter().map(|member| program.name(member)).collect();
        let (need, without) = match () {
            _ if fails(&[name]) => (Need::Needed, &[name][..]),
            _ if fails(&family) => (Need::OneOfGroup, &family[..]),
            _ => (Need::None, &family[..]),
        };
        let is_inferred = draft.verdict(&Iterative, without) == Verdict::Typed;
        let context = || format!("{name}, {:?}:\n{}", draft.options, draft.text(&[]));
        assert_eq!((finding.need, finding.is_inferred), (need, Some(is_inferred)), "{}", context());
        (need.as_str(), program.binder(finding.binder).kind == BinderKind::Let)
    };
    findings.iter().map(check).collect()
}

#[test]
fn the_survey_agrees_with_the_plain_one_on_generated_programs() {
    let drafts = (0..360).map(|seed| Draft::new(seed, 3));
    let seen: BTreeSet<_> = drafts.flat_map(|it| check_against_the_plain_survey(&it)).collect();
    assert_eq!(seen.len(), 6, "each need, at the top level and locally: {seen:?}");
}

#[test]
fn the_survey_agrees_with_the_plain_one_on_long_programs() {
    for seed in [0, 3] {
        assert!(check_against_the_plain_survey(&Draft::new(seed, 100)).len() > 64);
    }
}
