//! Random data types: regular ones, and nested ones whose recursion changes the parameters.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::one_of;

/// What the elements, and the functions on them, are called for each parameter.
pub const ELEMENTS: [&str; 3] = ["x", "y", "z"];
pub const FUNCTIONS: [&str; 3] = ["f", "g", "h"];

/// What a recursive field gives its type for one parameter. The numbers are parameters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Argument {
    Plain(usize),
    Pair(usize, usize),
    List(usize),
    Maybe(usize),
    Int,
}

impl Argument {
    fn text(self) -> String {
        let name = |parameter: usize| ["a", "b", "c"][parameter];
        match self {
            Argument::Plain(a) => name(a).to_owned(),
            Argument::Pair(a, b) => format!("({}, {})", name(a), name(b)),
            Argument::List(a) => format!("[{}]", name(a)),
            Argument::Maybe(a) => format!("(Maybe {})", name(a)),
            Argument::Int => "Int".to_owned(),
        }
    }

    /// A value of this type, made of one element for each parameter and of the counter `n`.
    pub fn value(self) -> String {
        match self {
            Argument::Plain(a) => ELEMENTS[a].to_owned(),
            Argument::Pair(a, b) => format!("({}, {})", ELEMENTS[a], ELEMENTS[b]),
            Argument::List(a) => format!("[{0}, {0}]", ELEMENTS[a]),
            Argument::Maybe(a) => format!("(Just {})", ELEMENTS[a]),
            Argument::Int => "n".to_owned(),
        }
    }
}

/// The ways to change the parameters, each with a word for the type's name.
const GROWTHS: [(&str, &[Argument]); 10] = {
    use Argument::{Int, List, Maybe, Pair, Plain};
    [
        ("", &[Plain(0)]),
        ("Perfect", &[Pair(0, 0)]),
        ("Perfect", &[Pair(0, 0)]),
        ("Nested", &[List(0)]),
        ("Sparse", &[Maybe(0)]),
        ("Numbered", &[Int]),
        ("Zigzag", &[Plain(1), Plain(0)]),
        ("Zigzag", &[Plain(1), Plain(0)]),
        ("Fibonacci", &[Plain(1), Pair(0, 1)]),
        ("Rotating", &[Plain(1), Plain(2), Plain(0)]),
    ]
};

/// A field, with the name that a pattern gives it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    /// Of the first parameter's type.
    Element(&'static str),
    /// Of the type itself, with these arguments.
    Own(&'static str, &'static [Argument]),
}

impl Field {
    pub fn name(self) -> &'static str {
        let (Field::Element(name) | Field::Own(name, _)) = self;
        name
    }
}

pub type Constructor = (&'static str, Vec<Field>);

/// The first constructor ends the recursion, and the last one continues it.
pub struct Datatype {
    pub name: String,
    pub growth: &'static [Argument],
    pub constructors: Vec<Constructor>,
}

impl Datatype {
    pub fn new(random: &mut ChaCha8Rng) -> Datatype {
        let (word, growth) = one_of(&GROWTHS, random);
        let (x, y) = (Field::Element("x"), Field::Element("y"));
        let (l, r) = (Field::Own("l", growth), Field::Own("r", growth));
        let mut shapes = vec![
            ("Chain", vec![("End", vec![]), ("Link", vec![x, r])]),
            ("Tree", vec![("Tip", vec![]), ("Node", vec![l, x, r])]),
            ("Bush", vec![("Leaf", vec![x]), ("Fork", vec![l, r])]),
            ("Spine", vec![("Single", vec![x]), ("Deep", vec![x, r, y])]),
        ];
        match growth {
            [Argument::Plain(_)] if random.random() => {
                shapes = vec![("[]", vec![("[]", vec![]), ("(:)", vec![x, r])])];
            }
            [Argument::Pair(..)] => {
                shapes.push((
                    "Digits",
                    vec![("End", vec![]), ("Zero", vec![r]), ("One", vec![x, r])],
                ));
            }
            [Argument::Maybe(_)] => {
                let same = |name| Field::Own(name, &[Argument::Plain(0)]);
                let application = ("App", vec![same("l"), same("r")]);
                shapes = vec![("Term", vec![("Var", vec![x]), application, ("Lam", vec![r])])];
            }
            _ => {}
        }
        if matches!(growth, [Argument::Pair(..) | Argument::List(_)] | [_, Argument::Pair(..)]) {
            shapes.push(("Tower", vec![("Ground", vec![x]), ("Floor", vec![r])]));
        }
        let (noun, constructors) = one_of(&shapes, random);
        let name = if noun == "Term" { noun.to_owned() } else { format!("{word}{noun}") };
        Datatype { name, growth, constructors }
    }

    /// Its line of the program. Lists need none.
    pub fn declaration(&self) -> String {
        if self.name == "[]" {
            return String::new();
        }
        let applied = |arguments: &[Argument]| {
            arguments.iter().fold(self.name.clone(), |text, it| format!("{text} {}", it.text()))
        };
        let constructor = |(name, fields): &Constructor| {
            fields.iter().fold((*name).to_owned(), |text, field| match field {
                Field::Element(_) => text + " a",
                Field::Own(_, arguments) => format!("{text} ({})", applied(arguments)),
            })
        };
        let parameters: Vec<_> = (0..self.growth.len()).map(Argument::Plain).collect();
        let constructors: Vec<_> = self.constructors.iter().map(constructor).collect();
        format!("data {} = {}\n", applied(&parameters), constructors.join(" | "))
    }

    /// `case t of ...`, with an alternative for each constructor.
    pub fn cases(&self, body: impl Fn(&Constructor) -> String) -> String {
        let alternative = |constructor: &Constructor| {
            let body = body(constructor);
            let is_used =
                |name| body.split(|it: char| !it.is_alphabetic()).any(|word| word == name);
            let names = constructor.1.iter().map(|field| field.name());
            let names: Vec<_> = names.map(|name| if is_used(name) { name } else { "_" }).collect();
            format!("{} {} -> {body}", constructor.0, names.join(" "))
        };
        let alternatives: Vec<_> = self.constructors.iter().map(alternative).collect();
        format!("case t of {{ {} }}", alternatives.join("; "))
    }
}
