//! Random typed programs as text, with signatures at every depth that can be left out one by one.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use typebench_algorithms::{Algorithm, J, Options, Problem, Verdict};
use typebench_language::Program;
use typebench_language::syntax::{ParseOptions, Source, parse};

const TYPES: [&str; 5] = ["a -> a", "a -> Int", "a -> Int", "Int -> Int", "a -> b"];

/// A program in which every name is bound once, and each signature stands between `<` and `>`.
pub struct Draft {
    text: String,
    pub reading: ParseOptions,
    pub options: Options,
    random: ChaCha8Rng,
    names: usize,
}

impl Draft {
    /// A program that Milner types, of so many runs of definitions. The seed sets the switches too.
    pub fn new(seed: u64, runs: usize) -> Draft {
        let (mut reading, mut options) = (ParseOptions::default(), Options::default());
        (options.dependency_analysis, options.monomorphic_let) = (seed & 1 == 0, seed & 2 != 0);
        let mut values = vec!["1".to_owned(), "True".to_owned()];
        if seed % 12 >= 8 {
            reading.assumptions.push("u :: b".to_owned());
            values.push("u".to_owned());
        }
        let (text, random) =
            ("data R a = R {get :: a}".to_owned(), ChaCha8Rng::seed_from_u64(seed));
        let (mut draft, mut earlier) = (Draft { text, reading, options, random, names: 0 }, vec![]);
        for _ in 0..runs {
            loop {
                let (length, mut scope) = (draft.text.len(), earlier.clone());
                let run = draft.declarations(&mut scope, &values, 2);
                draft.text += &format!("\n{run}");
                if draft.verdict(&J, &[]) == Verdict::Typed {
                    earlier = scope.split_off(scope.len().saturating_sub(3));
                    break;
                }
                draft.text.truncate(length);
            }
        }
        draft
    }

    /// The text. For each of `unsigned`, another binding has the signature and is defined as it.
    /// So the text is typed if the program is, with at least these types for these names.
    pub fn text(&self, unsigned: &[&str]) -> String {
        let piece = |piece: &str| match piece.split_once(">;") {
            Some((signature, rest)) => match signature.split_once(' ').unwrap() {
                (name, _) if unsigned.contains(&name) => {
                    format!("_{signature}; _{name} = {name};{rest}")
                }
                _ => format!("{signature};{rest}"),
            },
            None => piece.to_owned(),
        };
        self.text.split('<').map(piece).collect()
    }

    pub fn program(&self, unsigned: &[&str]) -> Program {
        parse(&Source::new("draft.hs", self.text(unsigned)), &self.reading).unwrap().program
    }

    pub fn verdict(&self, algorithm: &dyn Algorithm, unsigned: &[&str]) -> Verdict {
        algorithm.infer(&Problem::new(&self.program(unsigned), &self.options)).verdict
    }

    /// The text without any signature.
    pub fn bare(&self) -> String {
        self.text
            .split('<')
            .map(|piece| piece.split_once(">;").map_or(piece, |it| it.1.trim_start()))
            .collect()
    }

    fn declarations(&mut self, scope: &mut Vec<String>, values: &[String], depth: u32) -> String {
        let names: Vec<_> = (0..self.random.random_range(1..=3)).map(|_| self.name("f")).collect();
        scope.extend(names.iter().cloned());
        let mut parts = Vec::new();
        for name in &names {
            if self.random.random_bool(0.7) {
                parts.push(format!("<{name} :: {}>", TYPES.choose(&mut self.random).unwrap()));
            }
        }
        let bodies: Vec<_> = names.iter().map(|_| self.function(scope, values, depth)).collect();
        if names.len() > 1 && self.random.random_bool(0.25) {
            parts.push(format!("({}) = ({})", names.join(", "), bodies.join(", ")));
        } else {
            parts.extend(names.iter().zip(bodies).map(|(name, body)| format!("{name} = {body}")));
        }
        parts.join("; ")
    }

    fn function(&mut self, scope: &[String], values: &[String], depth: u32) -> String {
        let (x, mut scope, mut text) = (self.name("x"), scope.to_vec(), String::new());
        let values = [values, &[x.clone(), format!("[{x}]"), format!("(get (R {x}))")]].concat();
        if depth > 0 && self.random.random_bool(0.25) {
            text = format!("let {{ {} }} in ", self.declarations(&mut scope, &values, depth - 1));
        }
        for _ in 0..self.random.random_range(0..=2) {
            text += &format!("seq ({}) $ ", self.call(&scope, &values));
        }
        let call = self.call(&scope, &values);
        let other = values.choose(&mut self.random).unwrap();
        let result = *[&x, "1", "undefined", &call, other].choose(&mut self.random).unwrap();
        format!("\\{x} -> {text}{result}")
    }

    fn call(&mut self, scope: &[String], values: &[String]) -> String {
        let function = scope[scope.len().saturating_sub(4)..].choose(&mut self.random).unwrap();
        format!("{function} {}", values.choose(&mut self.random).unwrap())
    }

    fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }
}
