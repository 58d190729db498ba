//! Fuzzing: the programs of the tables, mutated, never break a reader's promises.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use typebench_language::print;
use typebench_language::syntax::{
    ParseOptions, Source, Syntax, SyntaxError, parse, parse_equations, parse_haskell, parse_type,
};

use crate::cases::{assert_well_formed, table};

const OTHER_SEEDS: [&str; 10] = [
    "let rec f (x : 'a list) = function [] | [_] -> None | h :: _ as l when h > -1 -> Some (x @ l, [1; 2]);;",
    "fun g (l as h :: nil, c : char) = let val (n : int, _) = (~1 mod 2, #\"c\") in foldl op+ n (tl l) end",
    "letrec r = fn x => case x of [] -> y; h : t -> r t; y = (* c *) 1 in r (1 : [])",
    "fun f 0 = 1 | f n = g n and g (a, b) = a = b\nval x : int * 'a = f 1; f x",
    "λf : x -> x. λa : Nat. let b = f a; (c, d) = b in if true then succ c else λz.z",
    "f :: forall b. (forall a. Eq a => a -> b) -> b\nf (x :: ∀ c. c) = case_List x of { Nil -> \\y.y }",
    "forall a. (forall b. b -> F a) -> [(a, Nat)]",
    "{ a -> b = F [c] (d, e), x ≐ G x }",
    "text\n\n> f = 1\n\n\\begin{code}\ng = 'λ'\n\\end{code}",
    "{-# LANGUAGE ScopedTypeVariables, GADTs #-}\nimport qualified Prelude as P (Eq (..))\nf = (P.==)",
];

const PIECES: &str = "( ) [ ] { } , ; ` ' \" \\ \n \t - -- {- -} {-# (* *) . .. : :: = == | <- -> => @ ~ ! \
    _ x f M. T 0 0x 1.5 λ → ∀ é \u{a0} \u{200b} \0 let in where case of if then else data type newtype \
    infixr forall fun fn letrec and seq otherwise Just match with function begin end as when val nil op o mod ^ 'a int";

fn mutate(seeds: &[&str], random: &mut ChaCha8Rng) -> Vec<u8> {
    let pieces: Vec<_> = PIECES.split(' ').collect();
    let mut bytes = seeds.choose(random).unwrap().as_bytes().to_vec();
    for _ in 0..random.random_range(1..4) {
        let start = random.random_range(0..=bytes.len());
        let mut end = bytes.len().min(start + random.random_range(0..12));
        let replacement = match random.random_range(0..6) {
            0 => Vec::new(),
            1 => vec![random.random()],
            2 => bytes[start..end].repeat(2),
            3 => {
                let other = seeds.choose(random).unwrap().as_bytes();
                let from = random.random_range(0..other.len());
                other[from..other.len().min(from + random.random_range(1..40))].to_vec()
            }
            spaces => {
                end = start;
                let gap = if spaces == 4 { " " } else { "" };
                format!("{gap}{}{gap}", pieces.choose(random).unwrap()).into_bytes()
            }
        };
        bytes.splice(start..end, replacement);
    }
    bytes
}

fn assert_points_into(error: &SyntaxError, text: &str) {
    assert!(text.get(error.span.range()).is_some(), "{error} at {:?}: {text:?}", error.span);
    assert!(!error.to_string().contains('\n'), "{error}: {text:?}");
}

/// Runs every reader on the bytes, and gives the number that accept them.
pub fn read_every_way(bytes: &[u8]) -> usize {
    let mut accepted = 0;
    for (name, syntax) in [("f.hs", Syntax::Haskell), ("f.lhs", Syntax::Haskell), ("f", Syntax::Ml)]
    {
        let Ok(source) = Source::decode(name, bytes.to_vec()) else { return 0 };
        let mut options = ParseOptions::default();
        options.syntax = Some(syntax);
        match parse(&source, &options) {
            Err(error) => assert_points_into(&error, source.text()),
            Ok(parsed) => {
                assert_well_formed(&parsed.program, source.text());
                let printed = print::program(&parsed.program);
                if syntax == Syntax::Haskell && !printed.is_empty() {
                    let again = parse_haskell(&printed);
                    assert!(again.is_ok(), "{:?} prints as {printed:?}: {again:?}", source.text());
                }
                accepted += 1;
            }
        }
    }
    let text = String::from_utf8_lossy(bytes);
    for error in [parse_type(&text, false).err(), parse_equations(&text).err()] {
        error.map_or_else(|| accepted += 1, |error| assert_points_into(&error, &text));
    }
    accepted
}

/// Set `TYPEBENCH_MUTATIONS` to try more than the usual number.
#[test]
fn mutated_programs_are_read_or_refused() {
    let count = std::env::var("TYPEBENCH_MUTATIONS").map_or(10_000, |count| count.parse().unwrap());
    let tables = [include_str!("values.txt"), include_str!("errors.txt")];
    let mut seeds: Vec<_> = tables.into_iter().flat_map(table).map(|case| case.text).collect();
    seeds.extend(OTHER_SEEDS.repeat(6));
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let accepted = (0..count).filter(|_| read_every_way(&mutate(&seeds, &mut random)) > 0).count();
    assert!(accepted > count / 50, "only {accepted} of {count} got past the parser");
}
