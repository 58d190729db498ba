//! Declarations of Standard ML that repeat.

use super::{Workload, each};

pub const WORKLOADS: &[Workload] = &[
    workload("datatypes joined by `and`, each holding the next", |size| {
        format!(
            "datatype t0 = C0{} and t{} = R of real",
            each(1..=size, " and t{n} = C{n} of t{p}"),
            size + 1
        )
    }),
    workload("datatypes joined by `and`, each holding the last", |size| {
        format!("datatype t0 = R of real{}", each(1..=size, " and t{n} = C{n} of t{m}"))
    }),
    workload("nested `local`", |size| {
        each(1..=size, "local val a = {n} in val x{n} = a\n") + &"end ".repeat(size)
    }),
    workload("datatypes and exceptions", |size| {
        each(1..=size, "datatype t{n} = C{n} ") + &each(1..=size, "exception E{n} of t{n} ")
    }),
    workload("local datatypes", |size| {
        each(1..=size, "fun f{n} x = let datatype t = T of int in case T x of T y => y end\n")
    }),
    workload("infix declarations", |size| each(1..=size, "infix op{n} fun x op{n} y = (x, y)\n")),
    workload("opened structures", |size| {
        each(1..=size, "structure S{n} = struct val x{n} = {n} end open S{n}\n")
    }),
    workload("a pattern's variables", |size| format!("val [x0{}] = [1]", each(1..=size, ", x{n}"))),
];

const fn workload(name: &'static str, text: fn(usize) -> String) -> Workload {
    Workload { name, command: "infer", file: "input.sml", size: 2_000, text }
}
