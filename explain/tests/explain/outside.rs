//! Algorithms from another crate are explained by their events.

use std::sync::atomic::{AtomicUsize, Ordering};

use typebench_algorithms::toolkit::{Graph, Session, Site, Stop};
use typebench_algorithms::{Algorithm, Iterative, Observer, Outcome, Problem, System};
use typebench_language::{Expression, ExpressionId, TypeId};

use crate::{assert_in_order, explain};

struct Outside(fn(&Problem<'_>, &mut Observer) -> Outcome, AtomicUsize);

impl Algorithm for Outside {
    fn name(&self) -> &str {
        "<outside>"
    }

    fn description(&self) -> &str {
        "100% new"
    }

    fn system(&self) -> System {
        System::Milner
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        self.1.fetch_add(1, Ordering::Relaxed);
        self.0(problem, observer)
    }
}

/// Types applications of constants, the argument first.
fn backwards(
    session: &mut Session<'_>,
    graph: &mut Graph,
    e: ExpressionId,
) -> Result<TypeId, Stop> {
    session.enter(graph, e)?;
    let Expression::Apply(function, argument) = session.program().expression(e) else {
        let scheme = session.lookup(graph, e);
        let ty = graph.instantiate(scheme, e);
        return Ok(session.leave(graph, e, "Leaf", ty));
    };
    let (given, callee) =
        (backwards(session, graph, argument)?, backwards(session, graph, function)?);
    let result = graph.fresh();
    let needed = graph.arrow(given, result, e);
    session.unify(graph, callee, needed, Site::application(e))?;
    Ok(session.leave(graph, e, "Back", result))
}

#[test]
fn one_that_is_built_from_the_toolkit_is_explained_from_its_only_run() {
    let observe = |problem: &Problem<'_>, observer: &mut Observer| {
        Session::run(problem, observer, Graph::default(), |session, graph, groups| {
            let (member, level) = (session.problem().members(&groups[0])[0], graph.level());
            let ty = backwards(session, graph, member.body)?;
            session.conclude(graph, "Top", member.binder, graph.generalise(ty, level));
            Ok(())
        })
    };
    let outside = Outside(observe, AtomicUsize::new(0));
    let text = explain("not True", &outside).text();
    let steps = ["infer(Γ, True) = Bool (Leaf)", "infer(Γ, not)", "{α1 ↦ Bool}", "(Back)", "(Top)"];
    assert_in_order(&text, &steps);
    assert_eq!(outside.1.into_inner(), 1);
}

#[test]
fn the_name_does_not_decide_the_form() {
    let outside = Outside(|problem, observer| Iterative.observe(problem, observer), 0.into());
    let [theirs, ours] =
        [&outside as &dyn Algorithm, &Iterative].map(|it| explain("f x = f 1", it).text());
    assert_eq!(theirs.split_once("══").unwrap().1, ours.split_once("══").unwrap().1);
}

#[test]
fn one_that_reports_nothing_still_has_a_verdict() {
    let outside = Outside(|problem, _| Iterative.infer(problem), 0.into());
    assert_in_order(&explain("f x = x", &outside).text(), &["reported no steps", "f :: a -> a"]);
}
