//! The checker and law 7 hold of higher rank, and refuse what is forged.

use typebench_algorithms::toolkit::{Graph, Polytype, Session};
use typebench_algorithms::{
    ALGORITHMS, Algorithm, Milner, Observer, Options, Problem, RankN, System, Verdict,
};
use typebench_harness::verify::{self, FlawKind, Law, Report, Sample, check_certificate};
use typebench_language::syntax::{parse_haskell, parse_type};
use typebench_language::{Annotation, Expression, Span, TypeView};

use crate::options;

/// The flaw in a certificate that gives these types to the expressions of the one definition,
/// parents first. `S` stands for `(forall a. a -> a) -> Int`.
fn flaw_of_claims(text: &str, claims: &str) -> Option<FlawKind> {
    let spelt = |text: &str| text.replace('S', "((forall a. a -> a) -> Int)");
    let mut program = parse_haskell(&spelt(text)).unwrap();
    let all = parse_type(&format!("({}) -> ()", spelt(claims).replace("; ", ") -> (")), false);
    let all = program.add_annotation(Annotation::new(all.unwrap(), Vec::new(), Span::default()));
    let (blind, mut observer) =
        (Problem::new(&program, &options("--ignore-signatures")), Observer::certifying());
    let outcome = Session::run(&blind, &mut observer, Graph::default(), |session, graph, _| {
        let (mut rest, top) = (session.instance_of(graph, all), program.definitions()[0]);
        let (mut pending, mut names) = (vec![top.body], vec![top]);
        while let Some(id) = pending.pop() {
            let ty;
            (ty, rest) = graph.as_arrow(rest).unwrap();
            session.leave(graph, id, "Forged", ty);
            match program.expression(id) {
                Expression::Lambda(x, _) => {
                    session.assume(graph, x, Polytype::monomorphic(graph.as_arrow(ty).unwrap().0))
                }
                Expression::Let(bindings, _) => names.extend(program.bindings(bindings)),
                _ => {}
            }
            for name in names.iter().filter(|it| it.body == id) {
                session.conclude(graph, "Forged", name.binder, Polytype::monomorphic(ty));
            }
            let first = pending.len();
            program.for_each_child(id, |child| pending.push(child));
            pending[first..].reverse();
        }
        Ok(())
    });
    let posed = Problem::new(&program, &Options::default());
    let checked =
        check_certificate(&posed, System::Milner, observer.certificate().unwrap(), &outcome);
    checked.err().map(|flaw| flaw.kind)
}

#[test]
fn forged_types_of_higher_rank_are_refused() {
    use FlawKind::{Guessed, Instance, Parts, Subsumption};
    for (body, result, parameter, claims, expected) in [
        ("p id", "Int", "c", "Int; S; b -> b", None),
        ("p", "S", "c", "S", None),
        // The argument is less polymorphic than the parameter.
        ("p id", "Int", "c", "Int; S; Int -> Int", Some(Parts)),
        ("p id", "Int", "c", "Int; S; [b] -> [b]", Some(Parts)),
        // The quantified variable is free in the context.
        ("p g", "Int", "(b -> b)", "Int; S; b -> b", Some(Parts)),
        // A parameter is polymorphic without an annotation.
        ("p g", "Int", "(forall a. a -> a)", "Int; S; b -> b", Some(Guessed)),
        ("1", "Int", "S", "Int", Some(Guessed)),
        // A variable stands for a type with a quantifier.
        ("id p", "S", "c", "S; S -> S; S", Some(Instance)),
        ("undefined", "S", "c", "S", Some(Instance)),
        // A quantifier is dropped, or is another one.
        ("p not", "Int", "c", "Int; (Bool -> Bool) -> Int; Bool -> Bool", Some(Instance)),
        ("p", "(forall a. a -> b) -> Int", "c", "(forall a. a -> b) -> Int", Some(Instance)),
        // Subsumption comes without its witnesses.
        ("let { q :: S; q = p } in 1", "Int", "c", "Int; S; S; Int", Some(Subsumption)),
    ] {
        let text = format!("x g = let {{ p :: S; p f = 1 }} in {body}");
        let claims = format!("{parameter} -> {result}; {result}; S; Int; {claims}");
        assert_eq!(flaw_of_claims(&text, &claims), expected, "{body}: {claims}");
    }
}

#[test]
fn witnesses_for_one_signature_prove_nothing_of_another() {
    let program = |parameter: &str| {
        let text = format!(
            "q :: ((forall a. a -> a) -> Int) -> Int\nq k = 1\nr :: ({parameter}) -> Int\nr f = 1\nt = q r"
        );
        parse_haskell(&text).unwrap()
    };
    let (solved, mut observer) = (program("forall a. [a] -> [a]"), Observer::certifying());
    let outcome = RankN.observe(&Problem::new(&solved, &Options::default()), &mut observer);
    for (parameter, holds) in [("forall a. [a] -> [a]", true), ("forall a b. [a] -> [b]", false)] {
        let (posed, certificate) = (program(parameter), observer.certificate().unwrap());
        let posed = Problem::new(&posed, &Options::default());
        assert_eq!(check_certificate(&posed, System::Milner, certificate, &outcome).is_ok(), holds);
    }
}

/// The generated programs that are source text.
fn sugared(count: u64) -> impl Iterator<Item = verify::Subject> {
    (0..count).map(|index| Sample::new(0, 30, 3).with_sugar().subject(10 * index + 4))
}

#[test]
fn generated_programs_of_higher_rank_are_checked() {
    let is_higher_rank =
        |it: &verify::Subject| Problem::new(&it.program, &it.options).higher_rank().is_some();
    let reports = sugared(300).filter(is_higher_rank).map(|it| verify::program(ALGORITHMS, &it));
    let report = reports.fold(Report::default(), Report::and);
    assert!(report.holds(), "{}", report.violations[0]);
    let checked = report.tally(Law::Certificate).held;
    assert!(checked >= 80 && report.programs >= checked + 30, "{checked} of {}", report.programs);
    assert_eq!(report.tally(Law::Invariance).held, 4 * report.programs);
}

#[test]
fn the_lowering_for_higher_rank_gives_rank_1_the_same_types() {
    let answer = |text: &str| {
        let program = parse_haskell(text).unwrap();
        let outcome = RankN.infer(&Problem::new(&program, &Options::default()));
        let types = outcome.types().filter(|&(binder, _)| program.name(binder) != "unused");
        (outcome.verdict, types.map(|(_, scheme)| scheme.to_string()).collect::<Vec<_>>())
    };
    let mut typed = 0;
    for text in sugared(1500).map(|it| it.text()).filter(|it| !it.contains("forall")) {
        // Without the signatures, every type is inferred.
        let lines = text.lines().filter(|line| line.split(' ').nth(1) != Some("::"));
        let text = lines.collect::<Vec<_>>().join("\n");
        let usual = answer(&text);
        assert_eq!(answer(&format!("{text}\nunused (f :: forall a. a) = ()")), usual, "{text}");
        typed += usize::from(usual.0 == Verdict::Typed);
    }
    assert!(typed >= 150, "{typed}");
}

#[test]
fn the_solution_of_an_open_program_must_be_the_certified_one() {
    let program = parse_haskell("f = \\(x :: a) (y :: b) (z :: c) -> (not x, z)\ng = id").unwrap();
    let (problem, mut observer) =
        (Problem::new(&program, &Options::default()), Observer::certifying());
    let honest = Milner.observe(&problem, &mut observer);
    let forgeries: [fn(&mut Option<typebench_algorithms::Context>); 6] = [
        |context| *context = None,
        |context| _ = context.as_mut().map(|it| it.unknowns[0].1 = it.unknowns[1].1),
        |context| _ = context.as_mut().map(|it| it.unknowns[1].1 = it.unknowns[2].1),
        // Right by itself, but not beside the type of `f`.
        |context| _ = context.as_mut().map(|it| it.unknowns[1].1 = it.types.variable()),
        |context| _ = context.as_mut().map(|it| it.definitions[1].1 = it.definitions[0].1),
        |context| _ = context.as_mut().map(|it| it.definitions.pop()),
    ];
    let check = |outcome| {
        check_certificate(&problem, System::Milner, observer.certificate().unwrap(), &outcome)
    };
    for (index, forge) in forgeries.iter().enumerate() {
        let mut forged = honest.clone();
        forge(&mut forged.context);
        assert_eq!(check(forged).map_err(|it| it.kind), Err(FlawKind::Reported), "{index}");
    }
    assert_eq!(check(honest), Ok(()));
}
