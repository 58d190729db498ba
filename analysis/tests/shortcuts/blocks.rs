//! Random typed programs whose functions share variables, restricted names and one long block.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use typebench_algorithms::{Algorithm, J, Options, Problem, Verdict};
use typebench_language::syntax::ClassReading;

/// Declarations of `@`, with signatures that may fit. `#` is a function in scope, `?` a value.
const FUNCTIONS: [(&str, &[&str]); 16] = [
    ("@ 0 = ?; @ n = @ (n - 1)", &["Int -> Int", "Integer -> Int", "Int -> Bool"]),
    ("@ n = # (@ n)", &["Int -> Int", "a -> a", "a -> Int"]),
    ("@ n = @ ?", &["Int -> Int", "a -> Int", "a -> b"]),
    ("@ [] = ?; @ (x : t) = x + @ t", &["[Int] -> Int", "Num a => [a] -> a"]),
    ("@ [] = 0; @ (x : t) = length (show x) + @ t", &["[Int] -> Int", "Show a => [a] -> Int"]),
    ("@ [] = 0; @ (x : t) = length (show x) + @ []", &["[Int] -> Int"]),
    ("@ x = seq (@ [x]) ?", &["a -> Int", "a -> Bool"]),
    ("@ x = if x == ? then x else @ x", &["Int -> Int", "Ord a => a -> a"]),
    ("@ x = seq (@ x) (fromIntegral ?)", &["a -> Int", "Int -> Double", "Num b => a -> b"]),
    ("@ = \\x -> seq (@ x) (x + ?)", &["Int -> Int", "Num a => a -> a"]),
    ("@ = \\x -> seq (@ x) (x + 1)", &["Int -> Int", "Num a => a -> a"]),
    ("@ x = # x", &["Int -> Int", "a -> Int", "[Int] -> Int"]),
    ("@ x = seq (@' [x]) 1; @' :: a -> Int; @' y = @ [y]", &["a -> Int"]),
    ("@ x = go x where { go :: Int -> Int; go y = go (# y + ?) }", &["Int -> Int"]),
    ("@ x = let { go :: a -> Int; go y = go x } in go ?", &["a -> Int", "Int -> Int"]),
    ("(@, @') = (\\x -> seq (@ x) ?, ?)", &["Int -> Int"]),
];
const VALUES: [(&str, &[&str]); 6] = [
    ("@ = 1", &["Int"]),
    ("@ = []", &["[Int]"]),
    ("@ = # ?", &["Int"]),
    ("@ = ? + # ?", &["Int"]),
    ("@ = seq @ ?", &["Int"]),
    ("@ = (# ? :: Int)", &["Int"]),
];
/// What binds `@` for the rest of a block, or does not.
const STEPS: [&str; 7] = [
    "seq (# ?) $",
    "seq (show (# ?)) $",
    "seq (# [] == ?) $",
    "seq (# (read \"1\")) $",
    "flip ($) (# ?) $ \\@ ->",
    "case (# ?, ?) of (@, _) ->",
    "flip ($) undefined $ \\@ ->",
];

struct Writer {
    random: ChaCha8Rng,
    functions: Vec<String>,
    values: Vec<String>,
    names: usize,
}

/// A program that Milner types. It grows part by part, and a part that has no type is taken back.
pub fn program(seed: u64, classes: ClassReading) -> String {
    let mut writer = Writer {
        random: ChaCha8Rng::seed_from_u64(seed),
        functions: vec!["id".to_owned()],
        values: vec!["1".to_owned()],
        names: 0,
    };
    let is_typed = |text: &str| {
        crate::read(text, classes).is_some_and(|program| {
            J.infer(&Problem::new(&program, &Options::default())).verdict == Verdict::Typed
        })
    };
    let (mut text, mut end) = (String::new(), "");
    for position in 0..16 {
        if position == 2 + seed % 9 {
            let heads = [
                "block p =",
                "block :: Int -> ()\nblock p =",
                "block = \\p ->",
                "block p = seq block $",
            ];
            text += heads.choose(&mut writer.random).unwrap();
            writer.values.push("p".to_owned());
            end = " ()";
        }
        for _ in 0..4 {
            let known = (writer.functions.len(), writer.values.len());
            let part = match (end, writer.random.random_bool(0.55)) {
                ("", _) => writer.declaration() + "\n",
                (_, true) => format!(" let {{ {} }} in", writer.declaration()),
                (_, false) => format!(" {}", writer.step()),
            };
            if is_typed(&format!("{text}{part}{end}")) {
                text += &part;
                break;
            }
            writer.functions.truncate(known.0);
            writer.values.truncate(known.1);
        }
    }
    text + end
}

impl Writer {
    fn declaration(&mut self) -> String {
        let is_function = self.random.random_bool(0.7);
        let forms = if is_function { &FUNCTIONS[..] } else { &VALUES };
        let (form, types) = forms.choose(&mut self.random).unwrap();
        let signature = format!("@ :: {}; ", types.choose(&mut self.random).unwrap());
        let is_signed = self.random.random_bool(if is_function { 0.75 } else { 0.25 });
        let (name, text) = self.fill(&format!("{}{form}", if is_signed { &signature } else { "" }));
        (if is_function { &mut self.functions } else { &mut self.values }).push(name);
        text
    }

    fn step(&mut self) -> String {
        let form = STEPS.choose(&mut self.random).unwrap();
        let (name, text) = self.fill(form);
        self.values.extend(form.contains('@').then_some(name));
        text
    }

    /// A new name, and the form with it and with recent ones.
    fn fill(&mut self, form: &str) -> (String, String) {
        self.names += 1;
        let name = format!("v{}", self.names);
        let mut recent = |names: &[String]| {
            names[names.len().saturating_sub(3)..].choose(&mut self.random).unwrap().clone()
        };
        let piece = |character| match character {
            '@' => name.clone(),
            '#' => recent(&self.functions),
            '?' => recent(&self.values),
            other => other.to_string(),
        };
        let text = form.chars().map(piece).collect();
        (name, text)
    }
}
