//! Each law can fail: algorithms are passed off as what they are not.

use typebench_algorithms::{
    ALGORITHMS, Algorithm, Iterative, J, Milner, MilnerStep, Observer, Outcome, Problem, RankN,
    System, Verdict,
};
use typebench_harness::verify::{self, Law, Omission};
use typebench_language::Expression;

use crate::careless::{Variant, careless_let};
use crate::{options, subject};

type Observe = fn(&Problem<'_>, &mut Observer) -> Outcome;

struct Impostor(&'static str, System, Observe);

impl Algorithm for Impostor {
    fn name(&self) -> &str {
        self.0
    }

    fn description(&self) -> &str {
        "not what it claims to be"
    }

    fn system(&self) -> System {
        self.1
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        self.2(problem, observer)
    }
}

/// In the first outer round `g` is cut short by a Milner step, and in the second it converges.
const NESTED_STEP: &str =
    "f a b = seq (a && b) (let g p q x y = seq (f p q) (if p then g q p y x else True) in g)";

#[test]
fn each_law_is_broken_by_some_impostor() {
    use System::{Between, MilnerMycroft};
    let milner: Observe = |problem, observer| J.observe(problem, observer);
    let mycroft: Observe = |problem, observer| Iterative.observe(problem, observer);
    let step: Observe = |problem, observer| MilnerStep.observe(problem, observer);
    let monomorphic: Observe =
        |problem, _| J.infer(&Problem::new(problem.program(), &options("--monomorphic-let")));
    let gaining: Observe = |problem, _| match problem.options().dependency_analysis {
        true => J.infer(problem),
        false => Iterative.infer(problem),
    };
    let fussy: Observe = |problem, _| match problem.program().definition("f") {
        Some(_) => J.infer(problem),
        None => Outcome::new(Verdict::Untypable),
    };
    let careless: Observe = |problem, observer| {
        Variant { name: "", system: MilnerMycroft, rule: &careless_let }.observe(problem, observer)
    };
    let two_uses = "f x = x\nit = (f 1, f 'c')";
    for (law, name, system, observe, text) in [
        (Law::MilnerAgreement, "x", System::Milner, mycroft, "f x = f 1"),
        (Law::MycroftAgreement, "x", MilnerMycroft, milner, "f = f f"),
        (Law::Inclusion, "x", MilnerMycroft, monomorphic, "let f x = x in (f 1, f 'c')"),
        (Law::Inclusion, "x", Between, monomorphic, "let f x = x in (f 1, f)"),
        (Law::Inclusion, "x", Between, careless, "f x = let y = x in y"),
        (Law::Descent, "x", MilnerMycroft, step, NESTED_STEP),
        (Law::Dependencies, "x", MilnerMycroft, milner, two_uses),
        (Law::Dependencies, "x", System::Milner, gaining, "f x = f 1\ng = 1"),
        (Law::MilnerStep, "milner-step", Between, milner, "f x = f 1"),
        (Law::MilnerStep, "milner-step", Between, mycroft, "f a b x y = a && f b a y x"),
        (Law::Invariance, "x", System::Milner, fussy, "f x = x"),
        (Law::Progress, "x", System::Milner, careless, "f x = let y = x in y"),
        (Law::Preservation, "x", MilnerMycroft, careless, "f x = let y = x in y"),
        (Law::Certificate, "x", System::Milner, mycroft, "f = f f"),
    ] {
        let impostor = Impostor(name, system, observe);
        let report = verify::program(&[&Milner, &Iterative, &impostor], &subject(text));
        let blamed = report.violations.iter().find(|it| it.law == law).map(|it| &*it.algorithm);
        assert_eq!(blamed, Some(name), "{law:?} on {text}");
        assert!(verify::program(ALGORITHMS, &subject(text)).holds(), "{text}");
    }
}

#[test]
fn law_4_is_false_of_milner_step_around_another_recursive_group() {
    let (subject, mut observer) = (subject(NESTED_STEP), Observer::certifying());
    MilnerStep.observe(&Problem::new(&subject.program, &subject.options), &mut observer);
    let outer = observer.rounds().iter().filter(|it| subject.program.name(it.binder) == "f");
    let assumptions: Vec<_> = outer.map(|round| round.after.to_string()).collect();
    let flags = "Bool -> Bool -> Bool -> Bool";
    assert_eq!(
        assumptions,
        [format!("{flags} -> a -> a -> Bool"), format!("{flags} -> a -> b -> Bool")]
    );
    let report = verify::program(ALGORITHMS, &subject);
    assert_eq!(report.omissions.get(&Omission::NestedStep), Some(&1));
}

#[test]
fn law_6_is_false_of_one_top_level_group_with_another_inside() {
    let subject = subject("f z = seq (f 1, f 'c') (let g a b x y = a && g b a y x in g)");
    let problem = Problem::new(&subject.program, &subject.options);
    let types = [&Milner as &dyn Algorithm, &MilnerStep, &Iterative]
        .map(|it| it.infer(&problem).types().next().map(|(_, scheme)| scheme.to_string()));
    let expected = ["a -> Bool -> Bool -> b -> b -> Bool", "a -> Bool -> Bool -> b -> c -> Bool"];
    assert_eq!(types, [None, Some(expected[0].to_owned()), Some(expected[1].to_owned())]);
    assert_eq!(verify::program(ALGORITHMS, &subject).tally(Law::MilnerStep).held, 0);
}

#[test]
fn an_algorithm_without_certificates_is_counted_as_skipped() {
    let silent = Impostor("silent", System::Milner, |problem, _| J.infer(problem));
    let tally = verify::program(&[&silent], &subject("f x = x")).tally(Law::Certificate);
    assert_eq!((tally.held, tally.skipped), (0, 1));
}

#[test]
fn law_7_sees_the_order_of_branches_and_the_solution_of_unknowns() {
    let first_branch: Observe = |problem, _| {
        let (program, mut outcome) = (problem.program(), RankN.infer(problem));
        program.for_each_expression(|id| {
            if let Expression::Case(_, alternatives) = program.expression(id)
                && let Expression::Literal(_) =
                    program.expression(program.alternatives(alternatives)[0].body)
            {
                outcome.verdict = Verdict::Untypable;
            }
        });
        outcome
    };
    let by_name: Observe = |problem, _| {
        let mut outcome = J.infer(problem);
        if let (Some(context), None) = (&mut outcome.context, problem.program().definition("f")) {
            context.unknowns[0].1 = context.types.variable();
        }
        outcome
    };
    for (observe, text) in [
        (first_branch, "f (g :: forall a. a) = if g then g else 1"),
        (by_name, "f (x :: a) = not x"),
    ] {
        let report = verify::program(&[&Impostor("x", System::Milner, observe)], &subject(text));
        assert!(report.tally(Law::Invariance).broken > 0, "{text}");
        assert!(verify::program(ALGORITHMS, &subject(text)).holds(), "{text}");
    }
}
