//! Declarations of Standard ML that repeat.

use super::Workload;

pub const WORKLOADS: &[Workload] = &[
    workload("sml: datatypes joined by `and`, each holding the next", |size| {
        format!(
            "datatype t0 = C0{} and t{} = R of real",
            each(size, " and tN = CN of tP"),
            size + 1
        )
    }),
    workload("sml: datatypes joined by `and`, each holding the last", |size| {
        format!("datatype t0 = R of real{}", each(size, " and tN = CN of tM"))
    }),
    workload("sml: nested `local`", |size| {
        each(size, "local val a = N in val xN = a\n") + &"end ".repeat(size)
    }),
    workload("sml: datatypes and exceptions", |size| {
        each(size, "datatype tN = CN ") + &each(size, "exception EN of tN ")
    }),
    workload("sml: local datatypes", |size| {
        each(size, "fun fN x = let datatype t = T of int in case T x of T y => y end\n")
    }),
    workload("sml: infix declarations", |size| each(size, "infix opN fun x opN y = (x, y)\n")),
    workload("sml: opened structures", |size| {
        each(size, "structure SN = struct val xN = N end open SN\n")
    }),
    workload("sml: a pattern's variables", |size| format!("val [x0{}] = [1]", each(size, ", xN"))),
];

const fn workload(name: &'static str, text: fn(usize) -> String) -> Workload {
    Workload { name, command: "infer", file: "input.sml", size: 2_000, text }
}

/// `item` for N from 1 to `size`, where M is N - 1 and P is N + 1.
fn each(size: usize, item: &str) -> String {
    let numbered = |n: usize| {
        let [before, own, after] = [n - 1, n, n + 1].map(|it| it.to_string());
        item.replace('M', &before).replace('N', &own).replace('P', &after)
    };
    (1..=size).map(numbered).collect()
}
