//! Generates OCaml's expressions, with no more brackets than its grammar needs.

use rand::RngExt;

use crate::programs::Generator;
use crate::types::{Substitution, Type};

/// How tightly each form binds. The loosest reach as far to the right as they can.
pub const ANYTHING: u8 = 0;
const CONDITIONAL: u8 = 1;
const TUPLE: u8 = 2;
const OR: u8 = 3;
const AND: u8 = 4;
const COMPARISON: u8 = 5;
const APPEND: u8 = 6;
const CONS: u8 = 7;
const SUM: u8 = 8;
const PRODUCT: u8 = 9;
const NEGATION: u8 = 10;
const APPLICATION: u8 = 11;
const ATOM: u8 = 12;

/// An expression, and how tightly it binds.
pub struct Text(u8, String);

impl Text {
    /// The text for a place that needs this tightness.
    pub fn at(self, tightness: u8) -> String {
        if self.0 < tightness { format!("({})", self.1) } else { self.1 }
    }
}

impl Generator {
    pub fn expression(&mut self, aim: &Type, depth: u32) -> Text {
        if self.chance(self.slips) {
            let other = self.data_type(1);
            return self.of_type(&other, 0);
        }
        let fitting = self.variables.iter().filter(|variable| variable.aim == *aim);
        let names: Vec<_> = fitting.map(|variable| variable.name.clone()).collect();
        if !names.is_empty() && self.chance(if depth == 0 { 0.9 } else { 0.25 }) {
            return Text(ATOM, self.pick(&names));
        }
        let general =
            if depth > 0 && self.chance(0.6) { self.of_any_type(aim, depth - 1) } else { None };
        general.unwrap_or_else(|| self.of_type(aim, depth))
    }

    fn call(&mut self, function: &str, parameters: &[Type], depth: u32) -> Text {
        let argument = |aim| format!(" {}", self.expression(aim, depth).at(ATOM));
        Text(
            APPLICATION,
            format!("{function}{}", parameters.iter().map(argument).collect::<String>()),
        )
    }

    fn infix(&mut self, left: &Type, sign: &str, right: &Type, tightness: u8, depth: u32) -> Text {
        let to_right = u8::from(matches!(tightness, OR | AND | APPEND | CONS));
        let left = self.expression(left, depth).at(tightness + to_right);
        let right = self.expression(right, depth).at(tightness + 1 - to_right);
        Text(tightness, format!("{left} {sign} {right}"))
    }

    fn of_any_type(&mut self, aim: &Type, depth: u32) -> Option<Text> {
        let other = self.data_type(1);
        Some(match self.random.random_range(0..14) {
            0 | 1 => {
                let condition = self.expression(&Type::Bool, depth).at(ANYTHING);
                let yes = self.expression(aim, depth).at(OR);
                let no = self.expression(aim, depth);
                let tightness = no.0.min(CONDITIONAL);
                Text(tightness, format!("if {condition} then {yes} else {}", no.1))
            }
            2..=4 => self.matching(aim, depth)?,
            5 => self.scoped(|it| {
                let value = it.expression(&other, depth).at(ANYTHING);
                it.start_patterns();
                let pattern = match &other {
                    Type::Pair(a, b) => format!("{}, {}", it.bind(a, true), it.bind(b, true)),
                    _ if it.chance(0.3) => format!("{} : {other}", it.bind(&other, true)),
                    _ => it.bind(&other, true),
                };
                Text(
                    ANYTHING,
                    format!("let {pattern} = {value} in\n  {}", it.expression(aim, depth).1),
                )
            }),
            6 => self.scoped(|it| {
                let functions = it.functions(depth.max(1), false);
                Text(ANYTHING, format!("{functions} in {}", it.expression(aim, depth).1))
            }),
            7 => Text(ATOM, format!("({} : {aim})", self.expression(aim, depth).1)),
            8 => match self.random.random_range(0..5) {
                0 => self.call("List.hd", &[aim.list()], depth),
                1 => self.call("fst", &[aim.and(&other)], depth),
                2 => self.call(
                    "List.fold_left",
                    &[aim.to(&other.to(aim)), aim.clone(), other.list()],
                    depth,
                ),
                3 => self.call(
                    "List.fold_right",
                    &[other.to(&aim.to(aim)), other.list(), aim.clone()],
                    depth,
                ),
                _ => self.infix(&other, "|>", &other.to(aim), COMPARISON, depth),
            },
            9 => Text(ATOM, format!("begin {} end", self.expression(aim, depth).1)),
            _ if self.functions.is_empty() => return None,
            _ => {
                let function = self.pick(&self.functions.clone());
                let mut substitution = Substitution::new();
                function.result.matches(aim, &mut substitution).then_some(())?;
                let parameters: Vec<_> =
                    function.parameters.iter().map(|it| it.under(&substitution)).collect();
                self.call(&function.name, &parameters, depth)
            }
        })
    }

    fn matching(&mut self, aim: &Type, depth: u32) -> Option<Text> {
        let candidates: Vec<_> =
            self.variables.iter().filter(|it| !it.is_defined).cloned().collect();
        candidates.first()?;
        let (first, second) = (self.pick(&candidates), self.pick(&candidates));
        let (scrutinee, inspected) = match self.chance(0.2) {
            true => (format!("{}, {}", first.name, second.name), first.aim.and(&second.aim)),
            false => (first.name, first.aim),
        };
        Some(Text(
            ANYTHING,
            format!("match {scrutinee} with{}", self.alternatives(&inspected, aim, depth)),
        ))
    }

    pub fn alternatives(&mut self, inspected: &Type, aim: &Type, depth: u32) -> String {
        let (count, space) = (self.random.random_range(1..4), self.pick(&[" ", "\n  ", "\n"]));
        let alternative = |position| {
            self.scoped(|it| {
                let (mut left, bar) =
                    (it.pattern(inspected), if position > 0 || space != " " { "| " } else { "" });
                if it.chance(0.2) {
                    left += &format!(" when {}", it.expression(&Type::Bool, 1).at(OR));
                }
                let tightness = if position + 1 == count { ANYTHING } else { CONDITIONAL };
                format!("{space}{bar}{left} -> {}", it.expression(aim, depth).at(tightness))
            })
        };
        (0..count).map(alternative).collect()
    }

    /// An expression whose form shows its type.
    fn of_type(&mut self, aim: &Type, depth: u32) -> Text {
        let (int, other, less) = (&Type::Int, self.data_type(1), depth.saturating_sub(1));
        let atom = |text: &str| Text(ATOM, text.to_owned());
        match (aim, if depth == 0 { 0 } else { self.random.random_range(0..8) }) {
            (Type::Int, 0) => atom(self.pick(&["0", "1", "42", "1_000"])),
            (Type::Int, 1) => self.call("List.length", &[other.list()], less),
            (Type::Int, 2) => match self.random.random_range(0..3) {
                0 => Text(NEGATION, format!("-{}", self.expression(int, less).at(APPLICATION))),
                1 => self.call("Char.code", &[Type::Char], less),
                _ => {
                    let number = self.call("string_of_int", &[Type::Int], less).1;
                    Text(APPLICATION, format!("String.length (\"n\" ^ {number})"))
                }
            },
            (Type::Int, _) => {
                let signs =
                    [("+", SUM), ("-", SUM), ("*", PRODUCT), ("/", PRODUCT), ("mod", PRODUCT)];
                let (sign, tightness) = self.pick(&signs);
                self.infix(int, sign, int, tightness, less)
            }
            (Type::Bool, 0) => atom(self.pick(&["true", "false"])),
            (Type::Bool, 1) => self.call("not", &[Type::Bool], less),
            (Type::Bool, 2) => self.infix(aim, "&&", aim, AND, less),
            (Type::Bool, 3) => self.infix(aim, "||", aim, OR, less),
            (Type::Bool, 4) => self.call("List.mem", &[other.clone(), other.list()], less),
            (Type::Bool, _) => {
                let sign = self.pick(&["=", "=", "<>", "<", ">=", "==", "!="]);
                self.infix(&other, sign, &other, COMPARISON, less)
            }
            (Type::Char, _) => atom(self.pick(&["'a'", "'\\n'"])),
            (Type::List(_), 0) => atom("[]"),
            (Type::List(a), 1 | 2) => {
                let count = self.random.random_range(1..4);
                let tightness = if count == 1 { OR } else { TUPLE };
                let elements: Vec<_> =
                    (0..count).map(|_| self.expression(a, less).at(tightness)).collect();
                Text(ATOM, format!("[{}]", elements.join("; ")))
            }
            (Type::List(_), 3) => self.infix(aim, "@", aim, APPEND, less),
            (Type::List(a), 4) => self.call("List.map", &[other.to(a), other.list()], less),
            (Type::List(a), _) => self.infix(a, "::", aim, CONS, less),
            (Type::Option(_), 0) => atom("None"),
            (Type::Option(a), _) => self.call("Some", &[(**a).clone()], less),
            (Type::Pair(a, b), _) => {
                let (a, b) = (self.expression(a, less).at(OR), self.expression(b, less).at(OR));
                let bare = Text(TUPLE, format!("{a}, {b}"));
                if self.chance(0.3) { bare } else { Text(ATOM, bare.at(ATOM)) }
            }
            (Type::Arrow(a, b), 1) => {
                Text(ANYTHING, format!("function{}", self.alternatives(a, b, less)))
            }
            (Type::Arrow(a, b), _) => self.scoped(|it| {
                let parameter = it.parameter(a);
                Text(ANYTHING, format!("fun {parameter} -> {}", it.expression(b, less).1))
            }),
            (Type::Variable(_), _) => Text(APPLICATION, "failwith \"none\"".to_owned()),
        }
    }
}
