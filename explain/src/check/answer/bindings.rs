//! Reads a substitution as people write one: `{a ↦ T}`, `[a := T]`, `[T/a]`, `a = T`, and
//! compositions of these. Its types are read as those of the equations are.

use rustc_hash::FxHashMap;
use typebench_algorithms::unify::Substitution;
use typebench_language::syntax::{Equations, parse_equations_in};
use typebench_language::{Lecture, Node, TypeId, TypeView};

use super::Excerpt;
use super::names::likeness;
use super::reason::{refuse_claims_in_reasons, without_reasons};
use super::statements::is_wrapped;
use crate::Message;

const BINDS: &[&str] = &["↦", "⟼", "|->", ":=", "≔", "≐", "=>", "="];
const SEPARATORS: &[&str] = &[",", ";", " and ", " und "];
const COMPOSED: &[&str] = &["∘", " o ", " . "];
const IDENTITY: &[&str] = &[
    "",
    "∅",
    "id",
    "identity",
    "identität",
    "empty substitution",
    "leere substitution",
    "unified: the sides are equal as they are",
];
/// What may stand before a colon, at the start of an answer.
const LABELS: &[&str] =
    &["σ", "θ", "mgu", "unifier", "unifikator", "solution", "lösung", "answer", "antwort"];

/// Adds the types of an answer to the arena of its equations.
pub struct Reader<'a> {
    /// The equations. A variable that only the answer has is added to theirs.
    pub problem: &'a mut Equations,
    pub notation: Option<Lecture>,
    pub notes: &'a mut Vec<Message>,
}

impl Reader<'_> {
    /// The substitution that an answer gives.
    pub fn substitution(&mut self, answer: Excerpt<'_>) -> Result<Substitution, Message> {
        let mut composed: Option<Substitution> = None;
        let (known, bare) = (self.problem.variables.len(), without_reasons(answer));
        for factor in without_name(without_label(bare.all())).split(COMPOSED).into_iter().rev() {
            let outer = self.factor(factor)?;
            composed = Some(match composed {
                Some(inner) => self.compose(&outer, &inner),
                None => outer,
            });
        }
        let composed = composed.unwrap_or_default();
        let variables = self.problem.variables[..known].iter();
        let is_bound = variables.map(|(name, id)| (likeness(name), composed.get(*id).is_some()));
        let is_bound = is_bound.collect();
        refuse_claims_in_reasons(answer, |reason| new_binding(reason, &is_bound))?;
        Ok(composed)
    }

    /// `outer ∘ inner`, which applies `inner` first.
    fn compose(&mut self, outer: &Substitution, inner: &Substitution) -> Substitution {
        let types = &mut self.problem.types;
        let first = inner.bindings().iter().map(|&(from, to)| (from, outer.apply(types, to)));
        let rest = outer.bindings().iter().filter(|(from, _)| inner.get(*from).is_none());
        first.chain(rest.copied()).collect()
    }

    fn factor(&mut self, factor: Excerpt<'_>) -> Result<Substitution, Message> {
        let mut bindings = Vec::new();
        for binding in without_brackets(factor).split(SEPARATORS).into_iter().flat_map(lines) {
            let binding = without_brackets(binding.without_full_stop());
            if !binding.says(IDENTITY) {
                bindings.extend(self.binding(binding)?.into_iter().map(|it| (it, binding)));
            }
        }
        self.each_once(bindings)
    }

    fn each_once(
        &self,
        mut bindings: Vec<((TypeId, TypeId), Excerpt<'_>)>,
    ) -> Result<Substitution, Message> {
        bindings.sort_by_key(|((variable, _), _)| *variable);
        match bindings.windows(2).find(|pair| pair[0].0.0 == pair[1].0.0) {
            Some(&[_, ((variable, _), place)]) => {
                let name = self.problem.variables.iter().find(|it| it.1 == variable);
                let name = name.map_or("", |(name, _)| name);
                Err(place.error(&format!("a substitution has one type for `{name}`, not two")))
            }
            _ => Ok(bindings.into_iter().map(|(binding, _)| binding).collect()),
        }
    }

    /// One binding, or a chain such as `a = b = Int`.
    fn binding(&mut self, binding: Excerpt<'_>) -> Result<Vec<(TypeId, TypeId)>, Message> {
        let (mut sides, slashed) = (binding.split(BINDS), binding.split(&["/"]));
        let is_slashed = sides.len() == 1 && slashed.len() == 2;
        if is_slashed {
            sides = vec![slashed[1], slashed[0]];
        } else if let ([_], [variable, first, ..]) = (&sides[..], &binding.split(&["->"])[..]) {
            sides = vec![*variable, first.up_to(binding)];
        }
        let mut terms =
            sides.into_iter().map(|side| self.term(side)).collect::<Result<Vec<_>, _>>()?;
        let is_variable = |id: &TypeId| self.problem.types.node(*id) == Node::Variable;
        if is_slashed && terms.iter().all(is_variable) {
            let (text, from, to) = (binding.text(), slashed[1].text(), slashed[0].text());
            self.notes.push(Message::line(format!("note: `{text}` is read as `{from} ↦ {to}`")));
        }
        // An equation may have its variable on the right, but an arrow may not.
        let has_direction = binding.split(&["=", "≐", "/"]).len() == 1;
        if !has_direction {
            terms.sort_by_key(|id| !is_variable(id));
        }
        match terms.split_last() {
            Some((&last, others)) if !others.is_empty() && others.iter().all(is_variable) => {
                Ok(others.iter().map(|&variable| (variable, last)).collect())
            }
            _ => Err(binding.error("expected a variable and its type, such as `a = Int`")),
        }
    }

    /// One type.
    pub fn term(&mut self, text: Excerpt<'_>) -> Result<TypeId, Message> {
        const PREFIX: &str = "() = ";
        let read = parse_equations_in(&format!("{PREFIX}{}", text.text()), self.notation)
            .map_err(|error| text.syntax_error(PREFIX.len(), error))?;
        let &[(_, root)] = &read.equations[..] else { return Err(text.error("expected one type")) };
        let Equations { types, variables, .. } = &mut *self.problem;
        let mut copies: Vec<TypeId> = Vec::new();
        for (index, node) in read.types.nodes().iter().enumerate() {
            let name = read.variables.iter().find(|it| it.1.index() == index).map(|it| &it.0);
            let known = name.and_then(|name| variables.iter().find(|it| it.0 == *name));
            copies.push(known.map(|it| it.1).unwrap_or_else(|| {
                let copy = types.add(node.map(|child| copies[child.index()]));
                variables.extend(name.map(|name| (name.clone(), copy)));
                copy
            }));
        }
        Ok(copies[root.index()])
    }
}

/// The bindings of an answer without their brackets, if it can be a part of a larger substitution.
pub fn as_part(answer: Excerpt<'_>) -> Option<String> {
    let bare = without_reasons(answer);
    let [only] = without_name(without_label(bare.all())).split(COMPOSED)[..] else { return None };
    let bindings = without_brackets(only).without_full_stop();
    (!bindings.says(IDENTITY)).then(|| bindings.text().to_owned())
}

/// A variable of the equations that only this reason binds. `is_bound` has them by their likeness.
fn new_binding<'a>(reason: Excerpt<'a>, is_bound: &FxHashMap<String, bool>) -> Option<Excerpt<'a>> {
    let status = |word: Excerpt<'_>| is_bound.get(&likeness(word.text())).copied();
    let is_new = |&word: &Excerpt<'a>| {
        let (before, after) = (reason.before(word), reason.behind(word).text());
        let starts_clause = before.text().ends_with([',', ';', '.', '{'])
            || [" and", " und"].iter().any(|it| before.text().ends_with(it));
        let is_left = BINDS.iter().any(|sign| after.starts_with(sign))
            || starts_clause && after.starts_with("->");
        // In `a = b` it is `a` that is bound, but `b` in `Int = b` and `Int/b`.
        let is_right = before.text().strip_suffix(['=', '≐', '/']).is_some_and(|left| {
            let left = before.slice(0, left.len());
            let is_variable = |last| left.behind(last).text().is_empty() && status(last).is_some();
            !after.starts_with("->") && !left.words().pop().is_some_and(is_variable)
        });
        status(word) == Some(false) && (is_left || is_right)
    };
    reason.words().into_iter().find(is_new)
}

/// Its lines, of which one without a binding of its own goes on with the one before.
fn lines(text: Excerpt<'_>) -> Vec<Excerpt<'_>> {
    let mut lines: Vec<Excerpt<'_>> = Vec::new();
    for line in text.split(&["\n"]).into_iter().filter(|line| !line.text().is_empty()) {
        let binds = line.split(&[BINDS, &["/", "->"]].concat()).len() > 1;
        let is_bare = !binds && !line.text().starts_with(['[', '{']);
        match lines.last_mut() {
            Some(last) if is_bare || is_wrapped(*last, line) => *last = last.up_to(line),
            _ => lines.push(line),
        }
    }
    lines
}

/// The answer without a `mgu:` before it.
fn without_label(answer: Excerpt<'_>) -> Excerpt<'_> {
    let answer = answer.without_full_stop();
    match answer.split(&[": ", ":\n"])[..] {
        [label, first, ..] if label.says(LABELS) => first.up_to(answer),
        _ => answer,
    }
}

/// The answer without a `σ =` before its brackets. Of `σ = s ∘ t = u` it is the last form.
fn without_name(answer: Excerpt<'_>) -> Excerpt<'_> {
    let binds = |text: Excerpt<'_>| {
        let first = without_brackets(text.split(&["∘"])[0]);
        let is_bracketed = first.text().len() < text.text().len();
        text.text().starts_with(['{', '∅'])
            || is_bracketed
                && (first.text().is_empty() || first.split(&[BINDS, &["/"]].concat()).len() > 1)
    };
    match answer.split(&[":=", "=", ":"])[..] {
        [_, .., rest] if binds(rest) => rest,
        _ => answer,
    }
}

/// What one pair of braces or square brackets holds, if they enclose all of the text.
fn without_brackets(excerpt: Excerpt<'_>) -> Excerpt<'_> {
    let text = excerpt.text();
    let inner = [('{', '}'), ('[', ']')]
        .into_iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    let depths = inner.unwrap_or("]").chars().scan(0_i64, |depth, character| {
        *depth += i64::from("[{".contains(character)) - i64::from("]}".contains(character));
        Some(*depth)
    });
    if depths.min().unwrap_or(0) >= 0 { excerpt.slice(1, text.len() - 1) } else { excerpt }
}
