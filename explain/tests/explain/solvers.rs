//! Algorithms from another crate can be built on each solver, and say how they are explained.

use typebench_algorithms::toolkit::{Inequalities, Scope, Session, Site, Stop, Substitution};
use typebench_algorithms::{Algorithm, Method, Observer, Outcome, Problem, Reason, Role, System};
use typebench_language::{Expression, ExpressionId, TypeId};

use crate::{assert_in_order, explain};

/// Types one definition of lambdas, applications and annotations, in the form that it holds.
struct Small(Method);

impl Algorithm for Small {
    fn name(&self) -> &str {
        "small"
    }

    fn description(&self) -> &str {
        "one definition"
    }

    fn system(&self) -> System {
        System::Between
    }

    fn method(&self) -> Method {
        self.0
    }

    fn observe(&self, problem: &Problem<'_>, observer: &mut Observer) -> Outcome {
        let member = problem.program().definitions()[0];
        if self.0 == Method::Calls {
            return Session::run(
                problem,
                observer,
                Substitution::default(),
                |session, theta, _| {
                    let ty = substitute(session, theta, &[], member.body)?;
                    theta.generalise(&[ty], &[]);
                    session.conclude(theta, "Top", member.binder, Substitution::scheme(ty, true));
                    Ok(())
                },
            );
        }
        Session::run(problem, observer, Inequalities::default(), |session, system, groups| {
            session.begin_group(&groups[0]);
            let own = system.fresh();
            session.assume(system, member.binder, Scope::EMPTY.generalise(own));
            let ty = reduce(session, system, Scope::EMPTY, member.body)?;
            session.postpone_equation(system, own, ty, Site::new(Role::Recursion, member.body));
            session.end_group();
            session.solve_postponed(system)
        })
    }
}

fn substitute(
    session: &mut Session<'_>,
    theta: &mut Substitution,
    gamma: &[TypeId],
    e: ExpressionId,
) -> Result<TypeId, Stop> {
    session.enter(theta, e)?;
    let ty = match session.program().expression(e) {
        Expression::Lambda(x, body) => {
            let parameter = session.introduce(theta, x);
            let result = substitute(session, theta, &[gamma, &[parameter]].concat(), body)?;
            theta.arrow(parameter, result, e)
        }
        Expression::Apply(function, argument) => {
            let callee = substitute(session, theta, gamma, function)?;
            let (given, result) = (substitute(session, theta, gamma, argument)?, theta.fresh());
            let needed = theta.arrow(given, result, e);
            session.unify(theta, callee, needed, Site::application(e)).map(|()| result)?
        }
        Expression::Annotated(inner, annotation) => {
            let first = theta.next_id();
            let rigid = session.rigid_instance_of(theta, annotation);
            let (own, found) = (first..theta.next_id(), substitute(session, theta, gamma, inner)?);
            session.unify(theta, rigid, found, Site::new(Role::Signature, inner))?;
            session.confine(theta, own, gamma, (rigid, found), inner)?;
            session.instance_of(theta, annotation)
        }
        _ => {
            let scheme = session.lookup(theta, e);
            theta.instantiate(scheme, e)
        }
    };
    Ok(session.leave(theta, e, "Rule", ty))
}

fn reduce(
    session: &mut Session<'_>,
    system: &mut Inequalities,
    scope: Scope,
    e: ExpressionId,
) -> Result<TypeId, Stop> {
    session.enter(system, e)?;
    let ty = match session.program().expression(e) {
        Expression::Lambda(x, body) => {
            let parameter = session.introduce(system, x);
            let inside = system.extend(scope, parameter);
            let result = reduce(session, system, inside, body)?;
            system.arrow(parameter, result, e)
        }
        Expression::Apply(function, argument) => {
            let callee = reduce(session, system, scope, function)?;
            let (given, result) = (reduce(session, system, scope, argument)?, system.fresh());
            let needed = system.arrow(given, result, e);
            session.postpone_equation(system, callee, needed, Site::application(e));
            result
        }
        Expression::Annotated(inner, annotation) => {
            let rigid = session.rigid_instance_outside(system, annotation, scope, inner);
            let found = reduce(session, system, scope, inner)?;
            session.postpone_equation(system, rigid, found, Site::new(Role::Signature, inner));
            session.instance_of(system, annotation)
        }
        _ => {
            let scheme = session.lookup(system, e);
            session.postpone_instance(system, scheme, e)
        }
    };
    Ok(session.leave(system, e, "Rule", ty))
}

/// The program's type, or the reason why it has none.
fn answer(text: &str, method: Method) -> Result<String, Reason> {
    let outcome = explain(text, &Small(method)).outcome().clone();
    let ty = outcome.types().next().map(|(_, scheme)| scheme.to_string());
    ty.ok_or_else(|| outcome.errors[0].reason)
}

#[test]
fn both_solvers_find_principal_types_and_keep_signatures_rigid() {
    for method in [Method::Calls, Method::Inequalities] {
        assert_eq!(answer("twice f x = f (f x)", method).unwrap(), "(a -> a) -> a -> a");
        assert_eq!(answer("f x = ((\\y -> y) :: a -> a) x", method).unwrap(), "a -> a");
        assert_eq!(answer("f x = x x", method), Err(Reason::Occurs));
        assert_eq!(answer("f x = (x :: a)", method), Err(Reason::Signature));
    }
}

#[test]
fn inequalities_give_polymorphic_recursion() {
    assert_eq!(answer("g x = 1 : g (g 'c')", Method::Inequalities).unwrap(), "a -> [Int]");
    assert_eq!(answer("f = [f]", Method::Inequalities), Err(Reason::Cycle));
}

#[test]
fn the_method_decides_the_form() {
    let text = |method| explain("f x = not x", &Small(method)).text();
    assert_in_order(&text(Method::Calls), &["infer(Γ", "unify(", "f :: Bool -> Bool"]);
    assert_in_order(&text(Method::Inequalities), &["⊢", "≐", "f :: Bool -> Bool"]);
    assert!(!text(Method::Inequalities).contains("infer("));
}
