//! Many recursive groups in one definition, or around one restricted name.

use super::Workload;

/// `start`, and then `part` for `N = 1, 2, ...` with `M = N - 1`.
fn repeated(start: &str, part: &str, count: usize) -> String {
    let part = |n: usize| part.replace('N', &n.to_string()).replace('M', &(n - 1).to_string());
    start.to_owned() + &(1..=count).map(part).collect::<String>()
}

const fn survey(name: &'static str, text: fn(usize) -> String) -> Workload {
    Workload { name, command: "survey", file: "Main.hs", size: 200, text }
}

fn signed_block(count: usize) -> String {
    let part = "  let fN :: Int -> Int; fN 0 = 1; fN n = fN (n - 1)\n  print (fN 3)\n";
    repeated("main = do\n", part, count)
}

fn signed_users(count: usize) -> String {
    repeated("k = 1\n", "fN :: Int -> Int\nfN 0 = k\nfN n = k + fN (n - 1)\n", count)
}

pub const WORKLOADS: &[Workload] = &[
    survey("survey, local functions in one do", |count| {
        repeated("main = do\n", "  let fN 0 = 1; fN n = fN (n - 1)\n  print (fN 3)\n", count)
    }),
    survey("survey, the same with signatures", signed_block),
    survey("survey, the same with needed signatures", |count| {
        let part = "  let fN :: T a -> Int; fN (Z _) = 0; fN (S t) = 1 + fN t\n  print (fN (Z 1))\n";
        repeated("data T a = Z a | S (T [a])\nmain = do\n", part, count)
    }),
    survey("survey, a chain in one where", |count| {
        let part = "  fN :: Int -> Int\n  fN x = fM (fN (x + n))\n";
        repeated("run n = f1 n where\n  f0 x = x\n", part, count)
    }),
    survey("survey, users of a restricted name", |count| {
        repeated("k = 1\n", "fN 0 = k\nfN n = k + fN (n - 1)\n", count)
    }),
    survey("survey, the same users with signatures", signed_users),
    Workload {
        command: "compare --syntax haskell2010 --ignore-signatures",
        ..survey("needed signatures, in one do", signed_block)
    },
    Workload {
        command: "compare --syntax haskell2010 --ignore-signatures",
        ..survey("needed signatures, around a restricted name", signed_users)
    },
];
