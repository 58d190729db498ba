//! Random Haskell 2010 with classes, restricted definitions, `do` and polymorphic recursion.
//!
//! It is written without regard to types. Its names are so general that many programs have one, and
//! the others lack an instance or are ambiguous about as often as they clash.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::{LARGEST_SIZE, stream};

const DECLARATIONS: &str = "\
data N a = Z a | S (N (a, a)) deriving (Eq, Show)
class Eq a => C a where { c :: a -> a -> a; c _ y = y }
instance C Bool
instance C Integer
instance C a => C [a]
";
const CONSTANTS: [&str; 9] = ["1", "2", "0", "0.5", "True", "[]", "mempty", "undefined", "'c'"];
/// Each `_` stands for an expression.
const FORMS: [&str; 24] = [
    "(_ + _)",
    "(_ + _)",
    "(_ == _)",
    "(_ < _)",
    "(_ / _)",
    "(_ `div` _)",
    "(_ <> _)",
    "(c _ _)",
    "(show _)",
    "(read \"\")",
    "(fromIntegral _)",
    "(length _)",
    "(pure _)",
    "(fmap (const _) _)",
    "[_]",
    "[_ .. _]",
    "(_, _)",
    "(Z _)",
    "(- _)",
    "(seq _ _)",
    "(seq _ _)",
    "(const _ _)",
    "(if _ == _ then _ else _)",
    "(_ :: Int)",
];
const SIGNATURES: [&str; 5] = [
    "Num a => a -> a",
    "Show a => a -> String",
    "Ord a => a -> Bool",
    "C a => a -> b",
    "Integral a => a -> a",
];

/// The `index`th text for `seed`, of about half of `size` expressions.
pub(crate) fn text(size: usize, seed: u64, index: u64) -> String {
    let mut writer = Writer { random: stream(seed, index), scope: Vec::new(), names: 0 };
    let size = size.clamp(1, LARGEST_SIZE);
    let count = writer.random.random_range(1..=size.div_ceil(12).max(2));
    DECLARATIONS.to_owned() + &writer.group(count, size / 2 / count, "\n") + "\n"
}

struct Writer {
    random: ChaCha8Rng,
    /// The names in scope, each with the number of its parameters.
    scope: Vec<(String, usize)>,
    names: usize,
}

impl Writer {
    fn bind(&mut self, stem: char, parameters: usize) -> String {
        self.names += 1;
        self.scope.push((format!("{stem}{}", self.names), parameters));
        format!("{stem}{}", self.names)
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices.choose(&mut self.random).copied().unwrap_or_default()
    }

    /// Definitions that may mention each other. They stay in scope.
    fn group(&mut self, count: usize, size: usize, separator: &str) -> String {
        let head = |_| {
            let arity = [0, 1, 1, 1, 2][self.random.random_range(0..5)];
            (self.bind('f', arity), arity)
        };
        let heads: Vec<_> = (0..count).map(head).collect();
        let definition = |(name, arity): (String, usize)| {
            let outside = self.scope.len();
            let parameters: Vec<_> = (0..arity).map(|_| self.bind('x', 0)).collect();
            let mut text = format!(
                "{} = {}",
                [vec![name.clone()], parameters].concat().join(" "),
                self.expression(size)
            );
            self.scope.truncate(outside);
            if arity == 1 && self.random.random_ratio(1, 10) {
                text = format!("{name} :: {}{separator}{text}", self.pick(&SIGNATURES));
            }
            text
        };
        heads.into_iter().map(definition).collect::<Vec<_>>().join(separator)
    }

    fn expression(&mut self, size: usize) -> String {
        let (outside, choice) = (self.scope.len(), self.random.random_range(0..20));
        let text = match choice {
            0..4 if size <= 1 => self.pick(&CONSTANTS).to_owned(),
            _ if size <= 1 => self.call(0),
            0..5 => self.call(size - 1),
            5 | 6 => format!(
                "(let {{ {} }} in {})",
                self.group(1, size / 2, "; "),
                self.expression(size / 2)
            ),
            7 => {
                let (action, pattern) =
                    (self.expression(size / 2), self.pick(&["_", "_", "Just _", "(_, 0)"]));
                let pattern = pattern.replace('_', &self.bind('x', 0));
                format!("(do {{ {pattern} <- {action}; return {} }})", self.expression(size / 2))
            }
            _ => {
                let form = self.pick(&FORMS);
                self.fill(form, size - 1)
            }
        };
        self.scope.truncate(outside);
        text
    }

    /// A name in scope with all its arguments: a function if there is room for them.
    fn call(&mut self, size: usize) -> String {
        let fitting: Vec<_> =
            self.scope.iter().filter(|it| (it.1 > 0) == (size > 0)).cloned().collect();
        match fitting.choose(&mut self.random) {
            Some((name, 0)) => name.clone(),
            Some((name, arity)) => self.fill(&format!("({name}{})", " _".repeat(*arity)), size),
            None => self.pick(&CONSTANTS).to_owned(),
        }
    }

    fn fill(&mut self, form: &str, size: usize) -> String {
        let (mut parts, holes) = (form.split('_'), form.matches('_').count());
        let start = parts.next().unwrap_or_default().to_owned();
        parts.fold(start, |text, part| text + &self.expression(size / holes) + part)
    }
}
