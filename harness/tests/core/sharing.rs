//! `semiunify` gives the same answers when a large system makes it share types and change order.

use typebench_algorithms::{Algorithm, Options, Problem, SemiUnify, Verdict};
use typebench_harness::generate::Generator;
use typebench_language::print;
use typebench_language::syntax::{ParseOptions, Source, parse};

#[test]
fn a_tower_in_the_same_system_changes_no_answer() {
    let storeys: String = (0..100).map(|n| format!("; t{} = (t{n}, t{n})", n + 1)).collect();
    // An unknown makes all definitions one system.
    let mut reading = ParseOptions::default();
    reading.assumptions.push("unused :: b".to_owned());
    let answer = |text: String| {
        let program = parse(&Source::new("test.hs", text), &reading).unwrap().program;
        let outcome = SemiUnify.infer(&Problem::new(&program, &Options::default()));
        let types = outcome.types().filter(|&(binder, _)| program.name(binder) != "theTower");
        (outcome.verdict, types.map(|(_, scheme)| scheme.clone()).collect::<Vec<_>>())
    };
    let mut typed = 0;
    for (generator, index) in Generator::ALL.iter().flat_map(|it| (0..150).map(move |n| (it, n))) {
        let text = print::program(&generator.program(10 + index as usize % 50, 1, index));
        let alone = answer(text.clone());
        let beside = answer(format!("{text}theTower = let {{ t0 = (){storeys} }} in ()"));
        assert_eq!(alone, beside, "{text}");
        typed += usize::from(alone.0 == Verdict::Typed);
    }
    assert!((150..450).contains(&typed), "{typed}");
}
