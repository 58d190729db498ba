//! Hands a run's certificate and outcome to `typebench_checker`, which knows no algorithm's types.

use typebench_algorithms::{Certificate, GroupKind, Outcome, Problem, System};
use typebench_checker::Flaw;
use typebench_checker::typing::{self, Group, Reported, Rules, Solution};
use typebench_language::{AnnotationId, BinderId, BindingsId, ExpressionId, TypeId, Types};

/// Checks that `certificate` derives the types of `outcome` by the rules of `system`.
///
/// This shows that the program has those types, not that they are principal.
/// [`System::Between`] is checked by the Milner-Mycroft rules.
///
/// ```
/// use typebench_algorithms::{Algorithm, Iterative, Observer, Options, Problem, System};
/// use typebench_harness::verify::check_certificate;
/// use typebench_language::syntax::parse_haskell;
///
/// let program = parse_haskell("f x = f 1").unwrap();
/// let problem = Problem::new(&program, &Options::default());
/// let mut observer = Observer::certifying();
/// let outcome = Iterative.observe(&problem, &mut observer);
/// let certificate = observer.certificate().unwrap();
/// assert!(check_certificate(&problem, System::MilnerMycroft, certificate, &outcome).is_ok());
/// assert!(check_certificate(&problem, System::Milner, certificate, &outcome).is_err());
/// ```
pub fn check_certificate(
    problem: &Problem<'_>,
    system: System,
    certificate: &Certificate,
    outcome: &Outcome,
) -> Result<(), Flaw> {
    let rules = Rules {
        is_recursion_polymorphic: system != System::Milner,
        is_let_polymorphic: !problem.options().monomorphic_let,
    };
    let solution = outcome.context.as_ref().map(|context| Solution {
        types: &context.types,
        unknowns: &context.unknowns,
        definitions: &context.definitions,
    });
    let reported = Reported { schemes: outcome.types().collect(), solution };
    typing::check(problem.program(), rules, &Evidence { problem, certificate }, &reported)
}

struct Evidence<'a> {
    problem: &'a Problem<'a>,
    certificate: &'a Certificate,
}

impl typing::Certificate for Evidence<'_> {
    fn signature(&self, binder: BinderId) -> Option<AnnotationId> {
        self.problem.signature(binder)
    }

    fn groups(&self, bindings: Option<BindingsId>) -> Vec<Group<'_>> {
        let problem = self.problem;
        let groups = bindings.map_or(problem.groups(), |id| problem.local_groups(id)).iter();
        let groups = groups.map(|group| Group {
            members: problem.members(group),
            is_recursive: group.kind == GroupKind::Recursive,
        });
        groups.collect()
    }

    fn types(&self) -> &Types {
        self.certificate.types()
    }

    fn expression(&self, id: ExpressionId) -> Option<TypeId> {
        self.certificate.expression(id)
    }

    fn binder(&self, id: BinderId) -> Option<TypeId> {
        self.certificate.binder(id)
    }

    fn unknowns(&self) -> &[TypeId] {
        self.certificate.unknowns()
    }

    fn witnesses(&self, id: ExpressionId) -> &[TypeId] {
        self.certificate.witnesses(id)
    }

    fn predicates(&self, id: BinderId) -> &[TypeId] {
        self.certificate.context(id)
    }
}
