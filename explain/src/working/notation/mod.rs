//! Writes a trace's types as the lectures do, each within a bound on its size.

mod writer;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_language::syntax::Syntax;
use typebench_language::{
    Lecture, Name, Node, Program, Scheme, TypeId, TypeView, Types, variable_name,
};

use super::document::{Style, Text, and_more, code, indexed, math, say, shorten, text};

/// The most columns of one list, for each level of detail.
const LIST_COLUMNS: usize = 1200;
const LONGEST_NAME: usize = 32;

/// Variables, each with the type that it was bound to.
pub type Bindings = FxHashMap<TypeId, TypeId>;

/// The names of the variables so far.
pub struct Notation<'a> {
    /// The trace's, and those that a lecture's own rules have made since.
    types: Rc<Types>,
    lecture: Option<Lecture>,
    unknowns: &'a [Name],
    detail: usize,
    /// Each with its position in the order in which they were given.
    names: FxHashMap<TypeId, (usize, Text)>,
    counts: FxHashMap<&'static str, usize>,
    /// Names that the program has given a meaning, which no quantified variable may take.
    taken: FxHashSet<&'static str>,
    /// The built-in types whose names the program's own have taken.
    hidden: Vec<Name>,
    /// The names that stand for something else than a signature's variable.
    constants: FxHashSet<Name>,
    /// For each name of a signature's variable, the variables that have been written with it.
    rigid: FxHashMap<Name, Vec<TypeId>>,
    /// The names that variables have been given, as plain text.
    given: FxHashSet<String>,
    /// Whether a new variable gets the lecture's next letter, and no number.
    pub uses_letters: bool,
    /// Whether a type or a list has been cut short.
    pub has_cut: bool,
    /// Whether `[a]ⁿ` has been written.
    pub has_power: bool,
}

impl<'a> Notation<'a> {
    pub fn new(types: &Types, program: &'a Program, detail: usize) -> Notation<'a> {
        let unknowns = program.unknowns();
        let named = types.nodes().iter().filter_map(|node| match node {
            Node::Rigid(name) | Node::Constant(name) => Some(*name),
            _ => None,
        });
        let named: FxHashSet<Name> = named.chain(unknowns.iter().copied()).collect();
        let taken = named.into_iter().map(Name::as_str).collect();
        let declared = program.data_types().iter().map(|data| data.name.as_str());
        let hidden = declared.filter_map(Name::built_in).collect();
        let constants = types.nodes().iter().filter_map(|node| match node {
            Node::Constant(name) => Some(*name),
            _ => None,
        });
        let constants = constants.chain(unknowns.iter().copied()).collect();
        let (names, counts, rigid, has_cut, has_power) = Default::default();
        Notation {
            types: Rc::new(types.clone()),
            lecture: program.notation(),
            unknowns,
            detail,
            names,
            counts,
            taken,
            hidden,
            constants,
            rigid,
            given: FxHashSet::default(),
            uses_letters: program.notation() == Some(Lecture::Rekonstruktion),
            has_cut,
            has_power,
        }
    }

    pub fn types(&self) -> &Types {
        &self.types
    }

    pub fn types_mut(&mut self) -> &mut Types {
        Rc::make_mut(&mut self.types)
    }

    /// What stands between a term and its type, with its spaces.
    pub fn colon(&self) -> Text {
        math(&format!(" {} ", self.lecture.map_or("::", Lecture::colon)))
    }

    fn arrow(&self) -> Text {
        let is_haskell = matches!(self.lecture, None | Some(Lecture::Sabel2020));
        Text::new(if is_haskell { Style::Math } else { Style::Arrow }, " → ")
    }

    /// The letter for a context.
    pub fn context(&self) -> &'static str {
        if self.lecture == Some(Lecture::SchmidtSchauss2007) { "A" } else { "Γ" }
    }

    /// Numbers everything from 1 again.
    pub fn restart(&mut self) {
        (self.names, self.counts, self.rigid, self.given) = Default::default();
    }

    fn constant(&self, constant: Name) -> Text {
        match self.hidden.contains(&constant) {
            true => code(&format!("Prelude.{constant}")),
            false => {
                let spelling = self.lecture.map_or(constant.as_str(), |it| it.type_name(constant));
                code(&shorten(spelling, LONGEST_NAME))
            }
        }
    }

    /// A signature's variable, with primes if another of its name has been written before.
    fn rigid(&mut self, id: TypeId, written: Name) -> Text {
        let known = self.rigid.entry(written).or_default();
        let index = known.iter().position(|&other| other == id).unwrap_or_else(|| {
            known.push(id);
            known.len() - 1
        });
        let primes = index + usize::from(self.constants.contains(&written));
        let marks = if primes > 3 { format!("'{primes}") } else { "'".repeat(primes) };
        code(&(shorten(written.as_str(), LONGEST_NAME) + &marks))
    }

    /// The next number for things that are called `letter`.
    pub fn count(&mut self, letter: &'static str) -> usize {
        let count = self.counts.entry(letter).or_default();
        *count += 1;
        *count
    }

    /// The next name with this letter.
    pub fn fresh(&mut self, letter: &'static str) -> Text {
        indexed(letter, self.count(letter))
    }

    /// Calls the type by `letter` if it is a variable without a name.
    pub fn prefer(&mut self, letter: &'static str, id: TypeId) {
        if self.types.node(id) == Node::Variable && !self.names.contains_key(&id) {
            let name =
                if self.uses_letters { self.next_letter() } else { self.fresh_variable(letter) };
            self.assign(id, name);
        }
    }

    pub fn assign(&mut self, variable: TypeId, name: Text) {
        self.given.insert(name.plain());
        self.names.insert(variable, (self.names.len(), name));
    }

    pub fn name_of(&self, variable: TypeId) -> Option<&Text> {
        self.names.get(&variable).map(|(_, name)| name)
    }

    /// Lets `α`, `β`, `γ` be given again, in a part that shares no variable with the one before.
    pub fn forget_letters(&mut self) {
        self.counts.remove("letters");
        self.given.retain(|name| name.chars().count() > 1);
    }

    /// Whether neither the program nor the working has taken the name.
    fn is_free(&self, name: &str) -> bool {
        !self.taken.contains(name) && !self.given.contains(name)
    }

    /// The next numbered variable that is free.
    fn fresh_variable(&mut self, letter: &'static str) -> Text {
        loop {
            let name = self.fresh(letter);
            if self.is_free(&name.plain()) {
                return name;
            }
        }
    }

    /// The lecture's name for the variable that occurs `index`th, if it is free.
    fn letter(&self, index: usize) -> Option<Text> {
        let name = self.lecture.map_or_else(|| variable_name(index), |it| it.variable_name(index));
        let (letter, number) =
            name.split_at(name.find(|it: char| it.is_ascii_digit()).unwrap_or(name.len()));
        self.is_free(&name).then(|| indexed(letter, number))
    }

    /// `X`, `Y`, `Z` or `α`, `β`, `γ`: the next that is free.
    pub fn next_letter(&mut self) -> Text {
        loop {
            let index = self.count("letters") - 1;
            if let Some(letter) = self.letter(index) {
                return letter;
            }
        }
    }

    /// Gives the variables of the program's unknowns the names that they have there.
    pub fn name_unknowns(&mut self, variables: &[TypeId]) {
        for (&id, &unknown) in variables.iter().zip(self.unknowns) {
            self.names.insert(id, (self.names.len(), name(unknown)));
        }
    }

    pub fn ty(&mut self, id: TypeId) -> Text {
        self.solved(id, &Bindings::default())
    }

    /// The type with the bindings applied to it.
    pub fn solved(&mut self, id: TypeId, bindings: &Bindings) -> Text {
        self.write(&Rc::clone(&self.types), id, bindings, &|_| false)
    }

    /// `∀a. τ`
    pub fn scheme(&mut self, quantified: &[TypeId], id: TypeId) -> Text {
        let quantified: FxHashSet<_> = quantified.iter().collect();
        self.write(&Rc::clone(&self.types), id, &Bindings::default(), &|it| {
            quantified.contains(&it)
        })
    }

    /// `τ, quantified ∀a. τ`, which relates the quantified variables to those of the working.
    pub fn generalised(&mut self, quantified: &[TypeId], id: TypeId) -> Text {
        match quantified.is_empty() {
            true => self.ty(id),
            false => text![
                self.ty(id),
                say(", quantified ", ", allquantifiziert "),
                self.scheme(quantified, id)
            ],
        }
    }

    /// A scheme from outside the trace.
    pub fn closed(&mut self, scheme: &Scheme) -> Text {
        self.write(scheme.types(), scheme.root(), &Bindings::default(), &|_| true)
    }

    /// `s ≐ t`
    pub fn equation(&mut self, left: TypeId, right: TypeId) -> Text {
        let is_ml = self.lecture.is_some_and(|it| it.syntax() == Syntax::Ml);
        text![self.ty(left), math(if is_ml { " = " } else { " ≐ " }), self.ty(right)]
    }

    /// `{s ≐ t, …}`
    pub fn equations(&mut self, equations: &[(TypeId, TypeId)]) -> Text {
        self.set(equations, |notation, &(left, right)| notation.equation(left, right))
    }

    /// `{α ↦ τ, …}`, with `bindings` applied to each τ.
    pub fn substitution(&mut self, pairs: &[(TypeId, TypeId)], bindings: &Bindings) -> Text {
        let mut pairs = pairs.to_vec();
        pairs.sort_by_key(|(from, _)| self.names.get(from).map_or(usize::MAX, |it| it.0));
        self.set(&pairs, |it, &(from, to)| text![it.ty(from), math(" ↦ "), it.solved(to, bindings)])
    }

    /// `{a, b, … 3 more}`
    pub fn set<T>(&mut self, items: &[T], write: impl FnMut(&mut Self, &T) -> Text) -> Text {
        match items.is_empty() {
            true => math("∅"),
            false => text![math("{"), self.list(items, ", ", write), math("}")],
        }
    }

    /// As many items as the bound allows, and how many more there are.
    pub fn list<T>(
        &mut self,
        items: &[T],
        separator: &str,
        mut write: impl FnMut(&mut Self, &T) -> Text,
    ) -> Text {
        let (mut written, mut columns) = (Vec::new(), 0);
        for item in items {
            if columns > LIST_COLUMNS * self.detail {
                written.push(and_more(items.len() - written.len()));
                self.has_cut = true;
                break;
            }
            let item = write(self, item);
            columns += item.width() + 2;
            written.push(item);
        }
        Text::join(written, separator)
    }
}

fn name(name: Name) -> Text {
    code(&shorten(name.as_str(), LONGEST_NAME))
}
