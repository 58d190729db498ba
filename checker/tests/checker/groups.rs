//! The dependency analysis is not trusted: a wrong division into groups derives nothing false.

use typebench_checker::FlawKind;
use typebench_checker::typing::{Certificate, Group, Reported, Rules, check};
use typebench_language::syntax::parse_haskell;
use typebench_language::{
    AnnotationId, BinderId, BindingsId, ExpressionId, Name, Node, Program, Scheme, TypeId, Types,
};

/// Says that everything has the type `Int`.
struct AllInt<'a> {
    program: &'a Program,
    groups: Vec<Group<'a>>,
    types: Types,
    int: TypeId,
}

impl Certificate for AllInt<'_> {
    fn signature(&self, binder: BinderId) -> Option<AnnotationId> {
        self.program.binder(binder).annotation
    }

    fn groups(&self, _: Option<BindingsId>) -> Vec<Group<'_>> {
        self.groups.clone()
    }

    fn types(&self) -> &Types {
        &self.types
    }

    fn expression(&self, _: ExpressionId) -> Option<TypeId> {
        Some(self.int)
    }

    fn binder(&self, _: BinderId) -> Option<TypeId> {
        Some(self.int)
    }

    fn unknowns(&self) -> &[TypeId] {
        &[]
    }

    fn predicates(&self, _: BinderId) -> &[TypeId] {
        &[]
    }

    fn witnesses(&self, _: ExpressionId) -> &[TypeId] {
        &[]
    }
}

/// Each group is a run of definitions, from its first to before its end, and may be recursive.
fn flaw(text: &str, groups: &[(usize, usize, bool)]) -> Option<FlawKind> {
    let (program, mut types) = (parse_haskell(text).unwrap(), Types::new());
    let (definitions, int) = (program.definitions(), types.add(Node::Constant(Name::INT)));
    let scheme = Scheme::new(&types, int);
    let schemes = definitions.iter().map(|definition| (definition.binder, &scheme)).collect();
    let group =
        |&(first, end, is_recursive)| Group { members: &definitions[first..end], is_recursive };
    let certificate =
        AllInt { program: &program, groups: groups.iter().map(group).collect(), types, int };
    let rules = Rules { is_recursion_polymorphic: false, is_let_polymorphic: true };
    check(&program, rules, &certificate, &Reported { schemes, solution: None })
        .err()
        .map(|it| it.kind)
}

#[test]
fn only_a_division_in_the_order_of_use_is_accepted() {
    use FlawKind::{Groups, Instance};
    for (text, groups, expected) in [
        ("a = 1; b = a", &[(0, 1, false), (1, 2, false)][..], None),
        ("a = 1; b = a", &[(0, 2, true)], None),
        ("a = 1; b = a", &[(1, 2, false), (0, 1, false)], Some(Instance)),
        ("a = a", &[(0, 1, false)], Some(Instance)),
        ("a = 1; b = True", &[(0, 1, false)], Some(Groups)),
        ("a = 1; b = True", &[(0, 1, false), (0, 1, false)], Some(Groups)),
        ("a :: Int; a = 1; b = True", &[(0, 2, false)], Some(Groups)),
    ] {
        assert_eq!(flaw(text, groups), expected, "{text}: {groups:?}");
    }
}
