//! Superclasses, instances, and recursive groups whose contexts need monomorphic recursion.

use super::{Workload, each};

pub const WORKLOADS: &[Workload] = &[
    workload("superclass chain", 2_000, |size| SUPERCLASS.to_owned() + &each(1..=size, SUBCLASS)),
    workload("superclass chain, backwards", 2_000, |size| {
        SUPERCLASS.to_owned() + &each((1..=size).rev(), SUBCLASS)
    }),
    workload("superclass diamonds", 1_000, |size| {
        let link = "class (A{m} a, B{m} a) => A{n} a\nclass (A{m} a, B{m} a) => B{n} a\n\
            f{n} :: A{n} a => [a]\nf{n} = [m, b]\n";
        format!("{SUPERCLASS}class B0 a where b :: a\n{}", each(1..=size, link))
    }),
    workload("instances at [T]", 2_000, |size| {
        let link = "data T{n} = T{n}\ninstance C [T{n}] where m _ = 1\nf{n} = m [T{n}]\n";
        "{-# LANGUAGE FlexibleInstances #-}\nclass C a where m :: a -> Int\n".to_owned()
            + &each(1..=size, link)
    }),
    workload("chain of ambiguous recursions", 1_000, |size| {
        let link = "f{n} (x:xs) = show x ++ f{n} [] ++ f{m} (x:xs)\n";
        "f0 (x:xs) = show x\n".to_owned() + &each(1..=size, link)
    }),
    workload("chain of ambiguous callees", 1_000, |size| {
        let link = "p{n} x = p{n} (show x)\nq{n} y = p{n} undefined ++ q{m} y\n";
        "q0 y = \"\"\n".to_owned() + &each(1..=size, link)
    }),
];

const SUPERCLASS: &str = "class A0 a where m :: a\n";
const SUBCLASS: &str = "class A{m} a => A{n} a\nf{n} :: A{n} a => a\nf{n} = m\n";

const fn workload(name: &'static str, size: usize, text: fn(usize) -> String) -> Workload {
    Workload { name, command: "infer --syntax haskell2010", file: "Main.hs", size, text }
}
