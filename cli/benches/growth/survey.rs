//! Many recursive groups in one definition, or around one restricted name.

use super::{Workload, each};

fn repeated(start: &str, part: &str, count: usize) -> String {
    start.to_owned() + &each(1..=count, part)
}

const fn survey(name: &'static str, text: fn(usize) -> String) -> Workload {
    Workload { name, command: "survey", file: "Main.hs", size: 200, text }
}

fn signed_block(count: usize) -> String {
    let part = "  let f{n} :: Int -> Int; f{n} 0 = 1; f{n} n = f{n} (n - 1)\n  print (f{n} 3)\n";
    repeated("main = do\n", part, count)
}

fn signed_users(count: usize) -> String {
    repeated("k = 1\n", "f{n} :: Int -> Int\nf{n} 0 = k\nf{n} n = k + f{n} (n - 1)\n", count)
}

pub const WORKLOADS: &[Workload] = &[
    survey("local functions in one do", |count| {
        repeated(
            "main = do\n",
            "  let f{n} 0 = 1; f{n} n = f{n} (n - 1)\n  print (f{n} 3)\n",
            count,
        )
    }),
    survey("the same with signatures", signed_block),
    survey("the same with needed signatures", |count| {
        let part = "  let f{n} :: T a -> Int; f{n} (Z _) = 0; f{n} (S t) = 1 + f{n} t\n  print (f{n} (Z 1))\n";
        repeated("data T a = Z a | S (T [a])\nmain = do\n", part, count)
    }),
    survey("a chain in one where", |count| {
        let part = "  f{n} :: Int -> Int\n  f{n} x = f{m} (f{n} (x + n))\n";
        repeated("run n = f1 n where\n  f0 x = x\n", part, count)
    }),
    survey("users of a restricted name", |count| {
        repeated("k = 1\n", "f{n} 0 = k\nf{n} n = k + f{n} (n - 1)\n", count)
    }),
    survey("the same users with signatures", signed_users),
    Workload {
        command: "compare --syntax haskell2010 --ignore-signatures",
        ..survey("`compare --ignore-signatures`, in one do", signed_block)
    },
    Workload {
        command: "compare --syntax haskell2010 --ignore-signatures",
        ..survey("`compare --ignore-signatures`, around a restricted name", signed_users)
    },
];
