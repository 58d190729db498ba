//! Derives a recursive function from a data type's declaration.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::data::{Argument, Constructor, Datatype, ELEMENTS, FUNCTIONS, Field};
use super::one_of;

/// A way to combine what a function says of each element.
#[derive(Clone, Copy)]
pub struct Monoid {
    pub name: &'static str,
    zero: &'static str,
    operator: &'static str,
    /// What takes a function on elements, at `_`, to one on lists.
    over_lists: &'static str,
    on_numbers: &'static str,
}

pub const MONOIDS: [Monoid; 3] = [
    Monoid { name: "sum", zero: "0", operator: "+", over_lists: "sum . map _", on_numbers: "id" },
    Monoid { name: "any", zero: "False", operator: "||", over_lists: "any _", on_numbers: "even" },
    Monoid {
        name: "concat",
        zero: "[]",
        operator: "++",
        over_lists: "concatMap _",
        on_numbers: "show",
    },
];

impl Monoid {
    fn join(self, parts: impl Iterator<Item = String>) -> String {
        let parts: Vec<_> = parts.collect();
        if parts.is_empty() {
            self.zero.to_owned()
        } else {
            parts.join(&format!(" {} ", self.operator))
        }
    }

    /// The function for an argument, made of those for the parameters.
    pub fn lifted(self, argument: Argument) -> String {
        match argument {
            Argument::Plain(a) => FUNCTIONS[a].to_owned(),
            Argument::Pair(a, b) => {
                format!(
                    "(\\p -> {} (fst p) {} {} (snd p))",
                    FUNCTIONS[a], self.operator, FUNCTIONS[b]
                )
            }
            Argument::List(a) => format!("({})", self.over_lists.replace('_', FUNCTIONS[a])),
            Argument::Maybe(a) => format!("(maybe {} {})", self.zero, FUNCTIONS[a]),
            Argument::Int => self.on_numbers.to_owned(),
        }
    }
}

/// A topic and its definitions, unless the job that was drawn makes no sense for the type.
pub fn definitions(data: &Datatype, random: &mut ChaCha8Rng) -> Option<(&'static str, String)> {
    Some(match random.random_range(0..11) {
        0 | 1 => ("fold", fold(data, one_of(&MONOIDS, random))),
        2 => ("map", map(data)),
        3 => ("depth", depth(data)),
        4 => ("size", size(data)?),
        5 => ("elements", elements(data)?),
        6 => ("build", build(data)),
        7 => ("mirror", mirror(data)?),
        8 => ("prune", prune(data)?),
        9 => ("leftmost", leftmost(data)?),
        _ => ("push", push(data)?),
    })
}

/// The texts for all of `items`, with spaces between them.
pub fn spaced<T: Copy>(items: &[T], text: impl Fn(T) -> String) -> String {
    items.iter().map(|&item| text(item)).collect::<Vec<_>>().join(" ")
}

fn is_recursive(field: &&Field) -> bool {
    matches!(field, Field::Own(..))
}

fn fold(data: &Datatype, monoid: Monoid) -> String {
    let name = format!("{}With", monoid.name);
    let part = |field: &Field| match *field {
        Field::Element(x) => format!("f {x}"),
        Field::Own(r, arguments) => {
            format!("{name} {} {r}", spaced(arguments, |it| monoid.lifted(it)))
        }
    };
    let cases = data.cases(|(_, fields)| monoid.join(fields.iter().map(part)));
    format!("{name} {} t = {cases}", FUNCTIONS[..data.growth.len()].join(" "))
}

fn map(data: &Datatype) -> String {
    let lifted = |argument| match argument {
        Argument::Plain(a) => FUNCTIONS[a].to_owned(),
        Argument::Pair(a, b) => {
            format!("(\\p -> ({} (fst p), {} (snd p)))", FUNCTIONS[a], FUNCTIONS[b])
        }
        Argument::List(a) => format!("(map {})", FUNCTIONS[a]),
        Argument::Maybe(a) => format!("(maybe Nothing (Just . {}))", FUNCTIONS[a]),
        Argument::Int => "id".to_owned(),
    };
    let field = |field| match field {
        Field::Element(x) => format!("(f {x})"),
        Field::Own(r, arguments) => format!("(relabel {} {r})", spaced(arguments, lifted)),
    };
    let cases = data.cases(|(name, fields)| format!("{name} {}", spaced(fields, field)));
    format!("relabel {} t = {cases}", FUNCTIONS[..data.growth.len()].join(" "))
}

fn depth(data: &Datatype) -> String {
    let cases = data.cases(|(_, fields)| {
        let below = fields.iter().filter(is_recursive).map(|it| format!("(depth {})", it.name()));
        let deepest = below.reduce(|one, other| format!("max {one} {other}"));
        deepest.map_or("0".to_owned(), |deepest| format!("1 + {deepest}"))
    });
    format!("depth t = {cases}")
}

/// The number of elements, where the declaration tells how many each field holds.
fn size(data: &Datatype) -> Option<String> {
    let factor = match data.growth {
        [Argument::Pair(..)] => "2 * ",
        all if all.iter().all(|it| matches!(it, Argument::Plain(_) | Argument::Int)) => "",
        _ => return None,
    };
    let cases = data.cases(|(_, fields)| {
        let below = fields.iter().filter(is_recursive);
        let own = Some(fields.len() - below.clone().count()).filter(|&count| count > 0);
        let below = below.map(|field| format!("{factor}size {}", field.name()));
        MONOIDS[0].join(own.map(|count| count.to_string()).into_iter().chain(below))
    });
    Some(format!("size t = {cases}"))
}

/// The elements of each parameter's type, by functions that call each other.
fn elements(data: &Datatype) -> Option<String> {
    let names: &[&str] = match data.growth {
        [Argument::Int] | [_, Argument::Pair(..)] => return None,
        [_] => &["elements"],
        all => &["firsts", "seconds", "thirds"][..all.len()],
    };
    let definition = |(parameter, name): (usize, &&str)| {
        let below = |r: &str, (argument, name): (&Argument, &&str)| match *argument {
            Argument::Plain(a) => (a == parameter).then(|| format!("{name} {r}")),
            Argument::Pair(..) => Some(format!("concatMap (\\p -> [fst p, snd p]) ({name} {r})")),
            Argument::List(_) => Some(format!("concat ({name} {r})")),
            Argument::Maybe(_) => Some(format!("catMaybes ({name} {r})")),
            Argument::Int => None,
        };
        let cases = data.cases(|(_, fields)| {
            let prepend = |rest: Option<String>, field: &Field| match *field {
                Field::Element(_) if parameter > 0 => rest,
                Field::Element(x) => Some(format!("{x} : {}", rest.as_deref().unwrap_or("[]"))),
                Field::Own(r, arguments) => {
                    let first = arguments.iter().zip(names).find_map(|it| below(r, it));
                    Some(MONOIDS[2].join(first.into_iter().chain(rest)))
                }
            };
            fields.iter().rfold(None, prepend).unwrap_or_else(|| "[]".to_owned())
        });
        format!("{name} t = {cases}\n")
    };
    Some(names.iter().enumerate().map(definition).collect())
}

/// A value of depth `n`.
fn build(data: &Datatype) -> String {
    let value = |(name, fields): &Constructor| {
        let field = |field| match field {
            Field::Element(_) => "x".to_owned(),
            Field::Own(_, arguments) => {
                format!("(build (n - 1) {})", spaced(arguments, Argument::value))
            }
        };
        format!("{name} {}", spaced(fields, field))
    };
    let [first, last] = [0, data.constructors.len() - 1].map(|it| value(&data.constructors[it]));
    let elements = ELEMENTS[..data.growth.len()].join(" ");
    format!("build n {elements} = if n == 0 then {first} else {last}")
}

/// The constructor on its own fields, with `call` before each that is recursive.
fn rebuilt(name: &str, fields: &[Field], call: &str) -> String {
    let field = |field| match field {
        Field::Element(x) => x.to_owned(),
        Field::Own(r, _) => format!("({call} {r})"),
    };
    format!("{name} {}", spaced(fields, field))
}

/// Only where the elements are not grouped, for those would have to be mirrored too.
fn mirror(data: &Datatype) -> Option<String> {
    let is_flat = data.growth.iter().all(|it| matches!(it, Argument::Plain(_) | Argument::Int));
    let is_symmetric = |(_, fields): &Constructor| {
        fields.iter().zip(fields.iter().rev()).all(|(a, b)| is_recursive(&a) == is_recursive(&b))
    };
    let cases = data.cases(|(name, fields)| {
        rebuilt(name, &fields.iter().rev().copied().collect::<Vec<_>>(), "mirror")
    });
    (is_flat && data.constructors.iter().all(is_symmetric)).then(|| format!("mirror t = {cases}"))
}

/// The first `n` levels.
fn prune(data: &Datatype) -> Option<String> {
    let (empty, _) = data.constructors.first().filter(|(_, fields)| fields.is_empty())?;
    let cases = data.cases(|(name, fields)| rebuilt(name, fields, "prune (n - 1)"));
    Some(format!("prune n t = if n == 0 then {empty} else {cases}"))
}

/// The first element of a type that keeps them all at the bottom.
fn leftmost(data: &Datatype) -> Option<String> {
    let [(_, ground), (_, above)] = &data.constructors[..] else { return None };
    let is_at_bottom = !ground.is_empty() && above.iter().all(|field| is_recursive(&field));
    let cases = data.cases(|(_, fields)| match fields.first() {
        Some(Field::Own(r, _)) => format!("fst (leftmost {r})"),
        _ => "x".to_owned(),
    });
    (is_at_bottom && data.growth == [Argument::Pair(0, 0)]).then(|| format!("leftmost t = {cases}"))
}

/// Adds an element as one adds 1 to a binary number.
fn push(data: &Datatype) -> Option<String> {
    let cases = data.cases(|(name, _)| match *name {
        "End" => "One y End".to_owned(),
        "Zero" => "One y r".to_owned(),
        _ => "Zero (push (y, x) r)".to_owned(),
    });
    data.name.ends_with("Digits").then(|| format!("push y t = {cases}"))
}
