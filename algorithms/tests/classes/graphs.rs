//! Large and irregular graphs of superclasses and of imports, held to their transitive closures.

use std::collections::BTreeSet;

use typebench_algorithms::{Algorithm, J, Options, Problem, Verdict};

use super::read;

const VERTICES: usize = 40;

/// For each vertex, up to three earlier ones within `width`.
fn edges(width: usize) -> Vec<BTreeSet<usize>> {
    let mut state = width;
    let mut below = |bound: usize| {
        state = (state * 75 + 74) % 65537;
        state % bound
    };
    let targets = |from: usize| {
        let count = below(4).min(from);
        (0..count).map(|_| from - 1 - below(width.min(from))).collect()
    };
    (0..VERTICES).map(targets).collect()
}

/// The names `f{from}_{to}` of the pairs with a path.
fn closure(edges: &[BTreeSet<usize>]) -> BTreeSet<String> {
    let mut reached: Vec<BTreeSet<usize>> = Vec::new();
    for (from, targets) in edges.iter().enumerate() {
        reached.push(targets.iter().flat_map(|&it| reached[it].clone()).chain([from]).collect());
    }
    let pairs = reached.iter().enumerate();
    pairs.flat_map(|(from, all)| all.iter().map(move |to| format!("f{from}_{to}"))).collect()
}

/// The definitions that have a type.
fn typed(text: &str) -> BTreeSet<String> {
    let program = read(text).unwrap();
    let outcome = J.infer(&Problem::new(&program, &Options::default()));
    outcome.types().map(|it| program.plain_name(it.0).to_owned()).collect()
}

fn each(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

#[test]
fn a_class_gives_exactly_its_ancestors() {
    for edges in [2, 3, 6, 15, 40].map(edges) {
        let class = |n: usize| {
            let context: Vec<_> = edges[n].iter().map(|it| format!("C{it} a")).collect();
            let uses =
                each(VERTICES, |to| format!("f{n}_{to} :: C{n} a => a; f{n}_{to} = m{to}\n"));
            format!("class ({}) => C{n} a where m{n} :: a\n{uses}", context.join(", "))
        };
        assert_eq!(typed(&each(VERTICES, class)), closure(&edges), "{edges:?}");
    }
}

#[test]
fn a_module_sees_exactly_the_instances_below_it() {
    for edges in [2, 6, 40].map(edges) {
        let module = |n: usize| {
            let imports: String = edges[n].iter().map(|it| format!("import M{it} ()\n")).collect();
            let uses = each(VERTICES, |to| format!("f{n}_{to} () = show T{to}\n"));
            format!(" ‖ module M{n} where\nimport T\n{imports}instance Show T{n}\n{uses}")
        };
        let root = each(VERTICES, |n| format!("import M{n}\n"));
        let types = each(VERTICES, |n| format!("data T{n} = T{n}\n"));
        let text = format!("{root} ‖ module T where\n{types}{}", each(VERTICES, module));
        assert_eq!(typed(&text), closure(&edges), "{edges:?}");
    }
}

#[test]
fn a_chain_of_ten_thousand_superclasses_is_typed_in_either_order() {
    const LENGTH: usize = 10_000;
    let link = |m: usize| {
        let n = m + 1;
        format!("class A{m} a => A{n} a\nf{n} :: A{n} a => a\nf{n} = m\n")
    };
    for links in [each(LENGTH, link), each(LENGTH, |it| link(LENGTH - 1 - it))] {
        assert_eq!(typed(&format!("class A0 a where m :: a\n{links}")).len(), LENGTH);
    }
}

#[test]
fn superclasses_at_other_types_have_a_limit() {
    let chain = |length, context: &str| {
        let link = |m: usize| {
            format!("class ({}) => A{} a\n", context.replace('#', &m.to_string()), m + 1)
        };
        let (links, nested) =
            (each(length, link), format!("{}x{}", "[".repeat(length), "]".repeat(length)));
        read(&format!(
            "{{-# LANGUAGE FlexibleContexts #-}}\nclass A0 a where m :: a -> ()\n{links}\
            f :: A{length} a => a -> (); f x = m {nested}"
        ))
    };
    let program = chain(100, "A# [a]").unwrap();
    assert_eq!(J.infer(&Problem::new(&program, &Options::default())).verdict, Verdict::Typed);
    for (length, context) in [(101, "A# [a]"), (40, "A# [a], A# (Maybe a)")] {
        let error = chain(length, context).unwrap_err();
        assert!(error.is_unsupported() && error.to_string().contains("more than 100 superclasses"));
    }
}
