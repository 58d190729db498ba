//! Generates the definitions and patterns of OCaml programs.
//!
//! Programs are aimed at a type, and in some of them the aim slips. They keep clear of what OCaml
//! types otherwise than Milner does: a `let` binds a function or a value without arrows in its type,
//! a `match` inspects what no `let` binds, and strings meet no lists.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::expressions::ANYTHING;
use crate::types::Type;

const VARIABLES: [&str; 16] =
    ["x", "y", "z", "a", "b", "n", "h", "t", "l", "xs", "ys", "acc", "list", "o", "rest", "p"];

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub aim: Type,
    /// Whether a `let` binds it, so that its type may be general.
    pub is_defined: bool,
}

/// A function that later code may call.
#[derive(Clone)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<Type>,
    pub result: Type,
}

pub struct Generator {
    pub random: ChaCha8Rng,
    /// The chance that an expression is aimed at another type than it should have.
    pub slips: f64,
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    /// The names that the current patterns bind.
    taken: Vec<&'static str>,
    /// The type variable of the current definition.
    type_variable: u32,
    named_functions: usize,
}

pub fn generate(seed: u64, index: u64) -> String {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    random.set_stream(index);
    let slips = if random.random_bool(0.5) { 0.0 } else { 0.08 };
    let mut generator = Generator {
        random,
        slips,
        variables: Vec::new(),
        functions: Vec::new(),
        taken: Vec::new(),
        type_variable: 0,
        named_functions: 0,
    };
    let ending = generator.pick(&["\n", "\n\n", ";;\n", " (* next *)\n"]);
    let count = generator.random.random_range(1..4);
    (0..count).map(|_| generator.functions(3, true) + ending).collect()
}

impl Generator {
    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices.choose(&mut self.random).expect("there is a choice").clone()
    }

    pub fn chance(&mut self, chance: f64) -> bool {
        self.random.random_bool(chance)
    }

    /// A type without arrows.
    pub fn data_type(&mut self, depth: u32) -> Type {
        match self.random.random_range(0..if depth == 0 { 6 } else { 11 }) {
            0..=2 => Type::Int,
            3 => self.pick(&[Type::Bool, Type::Bool, Type::Char]),
            4 | 5 => Type::Variable(self.type_variable),
            6..=8 => self.data_type(depth - 1).list(),
            9 => Type::Option(Box::new(self.data_type(depth - 1))),
            _ => self.data_type(depth - 1).and(&self.data_type(depth - 1)),
        }
    }

    /// Runs `rule`, and then forgets what it has bound.
    pub fn scoped<T>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (self.variables.clone(), self.functions.len());
        self.taken.clear();
        let result = rule(self);
        self.variables = outer.0;
        self.functions.truncate(outer.1);
        result
    }

    /// Binds a name that the current patterns do not have.
    pub fn bind(&mut self, aim: &Type, is_defined: bool) -> String {
        let free: Vec<_> = VARIABLES.into_iter().filter(|it| !self.taken.contains(it)).collect();
        let name = self.pick(&free);
        self.taken.push(name);
        self.variables.retain(|variable| variable.name != name);
        self.variables.push(Variable { name: name.to_owned(), aim: aim.clone(), is_defined });
        name.to_owned()
    }

    pub fn start_patterns(&mut self) {
        self.taken.clear();
    }

    pub fn parameter(&mut self, aim: &Type) -> String {
        match aim {
            Type::Pair(a, b) if self.taken.len() < 6 && self.chance(0.5) => {
                format!("({}, {})", self.parameter(a), self.parameter(b))
            }
            _ if self.chance(0.25) => format!("({} : {aim})", self.bind(aim, false)),
            _ => self.bind(aim, false),
        }
    }

    /// A pattern that needs no brackets after `|`.
    pub fn pattern(&mut self, aim: &Type) -> String {
        match (aim, self.random.random_range(0..8)) {
            (Type::Int, 0..=3) => self.pick(&["0", "1", "-1", "0 | 1", "2 | 3 | 5"]).to_owned(),
            (Type::Bool, 0..=3) => self.pick(&["true", "false"]).to_owned(),
            (Type::Char, 0..=3) => self.pick(&["'a'", "'x' | 'y'"]).to_owned(),
            (Type::List(_), 0) => self.pick(&["[]", "[] | [_]"]).to_owned(),
            (Type::List(a), 1) => format!("[{}; {}]", self.parameter(a), self.parameter(a)),
            (Type::List(a), 2) => format!("[{0}] | _ :: {0} :: _", self.bind(a, false)),
            (Type::List(a), 3) => {
                format!("{} :: _ as {}", self.bind(a, false), self.bind(aim, false))
            }
            (Type::List(a), _) => {
                let (head, cons) = (self.parameter(a), self.pick(&["::", " :: "]));
                format!("{head}{cons}{}", self.bind(aim, false))
            }
            (Type::Option(_), 0..=2) => "None".to_owned(),
            (Type::Option(a), _) => format!("Some {}", self.parameter(a)),
            (Type::Pair(a, b), 0..=3) => format!("{}, {}", self.parameter(a), self.parameter(b)),
            (Type::Pair(a, b), _) if self.taken.len() < 4 => {
                format!("(({}), ({}))", self.pattern(a), self.pattern(b))
            }
            (_, 4) => "_".to_owned(),
            _ => self.parameter(aim),
        }
    }

    /// `let f x = e`, or `let rec` with one or two functions. They stay in scope.
    pub fn functions(&mut self, depth: u32, is_top_level: bool) -> String {
        let (is_recursive, count) = (self.chance(0.5), self.pick(&[1, 1, 2]));
        let heads: Vec<_> =
            (0..count).map(|member| self.head(is_top_level.then_some(member))).collect();
        if is_recursive {
            self.functions.extend(heads.clone());
        }
        let mut bindings = Vec::new();
        for (member, head) in (0..).zip(&heads) {
            if is_top_level {
                self.type_variable = member;
            }
            bindings.push(self.scoped(|generator| generator.binding(head, depth)));
        }
        if !is_recursive {
            self.functions.extend(heads);
        }
        let (keyword, and) = (if is_recursive { "let rec" } else { "let" }, "\nand ");
        format!("{keyword} {}", bindings.join(and))
    }

    fn head(&mut self, type_variable: Option<u32>) -> Function {
        self.type_variable = type_variable.unwrap_or(self.type_variable);
        self.named_functions += 1;
        let count = self.random.random_range(1..4);
        let mut parameters: Vec<_> = (0..count).map(|_| self.data_type(2)).collect();
        if self.chance(0.2) {
            parameters[0] = self.data_type(0).to(&self.data_type(1));
        }
        Function {
            name: format!("f{}", self.named_functions),
            parameters,
            result: self.data_type(2),
        }
    }

    fn binding(&mut self, head: &Function, depth: u32) -> String {
        let (by_cases, last) = (self.chance(0.25), head.parameters.len() - 1);
        let written = &head.parameters[..last + usize::from(!by_cases)];
        let left: String = written.iter().map(|aim| format!(" {}", self.parameter(aim))).collect();
        let name = &head.name;
        if by_cases {
            let alternatives = self.alternatives(&head.parameters[last], &head.result, depth - 1);
            return format!("{name}{left} = function{alternatives}");
        }
        let body = self.expression(&head.result, depth).at(ANYTHING);
        match self.random.random_range(0..6) {
            0 => format!("{name}{left} : {} =\n  {body}", head.result),
            1 => format!("{name} = fun{left} -> {body}"),
            _ => format!("{name}{left} = {body}"),
        }
    }
}
