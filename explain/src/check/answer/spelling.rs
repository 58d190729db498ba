//! Respells a type for the parser of the program, once for each way to read it.
//!
//! Most spellings have one meaning: `'a`, `α` and a capital that names no type are variables. Two
//! things can be in doubt. In Haskell `int` is a variable, but it may be meant as `Int`; and names
//! such as `A` and `a` may be meant as one.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_language::Lecture;

use super::names::{GREEK, letters, likeness, unused};
use super::translation::{Spelt, built_in, follows_type, has_haskell_brackets, translated};
use super::{Excerpt, Respelt, Typing};
use crate::Message;
use crate::check::scope::Scope;

/// The types that the lectures' ML writes in lower case.
const ML_TYPES: &[&str] = &["int", "nat", "bool", "char", "string", "unit", "list", "option"];

/// One way to read a type.
pub struct Reading<'a> {
    /// The type in the program's own spelling, in which it has no other reading.
    pub text: Respelt<'a>,
    /// Unless it is the first reading: the word that it takes otherwise, what the first takes that
    /// for, and what this one does.
    pub doubt: Option<(Excerpt<'a>, String, String)>,
    /// What its author should know about it.
    pub notes: Vec<String>,
    /// A variable of it that may well be a word of a sentence.
    pub prose: Option<Excerpt<'a>>,
}

/// What a word of a type is.
enum Role {
    Variable,
    Type(Spelt),
    /// It is spelt as a variable, but named like this type.
    Doubtful(Spelt),
    /// It is left to the parser.
    Kept,
}

/// How the doubts are settled.
#[derive(Clone, Copy)]
struct Choice {
    has_types: bool,
    merges_names: bool,
}

/// A type without its outer quantifiers, and the role of each word.
struct Written<'a, 's> {
    scope: &'s Scope<'s>,
    ty: Excerpt<'a>,
    /// What it has after its class context.
    body: Excerpt<'a>,
    words: Vec<(Excerpt<'a>, Role)>,
    /// The number of words in the context.
    in_context: usize,
}

/// The readings of a claim's type, the likeliest first.
pub fn readings<'a>(typing: &Typing<'a>, scope: &Scope<'_>) -> Result<Vec<Reading<'a>>, Message> {
    let written = Written::new(typing, scope);
    if written.is_prose() {
        let cause = "this is neither a type nor says that there is none, as `untypable` does";
        return Err(written.ty.error(cause));
    }
    let mut doubts = vec![(Choice { has_types: true, merges_names: false }, None)];
    if let Some((word, other)) = written.namesakes() {
        let meanings = (word, "a variable of its own".to_owned(), format!("the same as `{other}`"));
        doubts.push((Choice { has_types: true, merges_names: true }, Some(meanings)));
    }
    if let Some((word, _)) = written.words.iter().find(|it| matches!(it.1, Role::Doubtful(_))) {
        let meanings = (*word, "a type".to_owned(), "a type variable".to_owned());
        doubts.push((Choice { has_types: false, merges_names: false }, Some(meanings)));
    }
    let reading = |(choice, doubt)| {
        let (text, notes) = (written.respelt(choice)?, written.notes());
        Ok(Reading { text, doubt, notes, prose: written.prose() })
    };
    doubts.into_iter().map(reading).collect()
}

/// The type after `∀a.`, `forall a b.` or `∀a, b:`, and the variables that those bind.
fn unquantified(mut ty: Excerpt<'_>) -> (Excerpt<'_>, FxHashSet<&str>) {
    let mut bound = FxHashSet::default();
    while let Some(rest) = ["∀", "forall "].iter().find_map(|sign| ty.strip_prefix(sign))
        && let Some(end) = rest.text().find(['.', ':', '-', '(', '[', '='])
        && rest.text()[end..].starts_with(['.', ':'])
    {
        bound.extend(rest.slice(0, end).words().into_iter().map(Excerpt::text));
        ty = rest.after(end + 1);
    }
    (ty, bound)
}

impl<'a, 's> Written<'a, 's> {
    fn new(typing: &Typing<'a>, scope: &'s Scope<'s>) -> Written<'a, 's> {
        let (ty, bound) = unquantified(typing.ty);
        let body = ty.split(&["=>"]).pop().unwrap_or(ty);
        let (words, in_context) = (ty.words(), ty.before(body).words().len());
        let role = |(index, word): (usize, Excerpt<'a>)| {
            let next = ty.behind(word).text();
            let is_class = index < in_context
                && word.text().starts_with(char::is_uppercase)
                && !next.starts_with([',', ')', '=']);
            match bound.contains(word.text()) {
                _ if is_class || next.starts_with(':') => (word, Role::Kept),
                true => (word, Role::Variable),
                false => (word, role(word.text(), scope)),
            }
        };
        let words = words.into_iter().enumerate().map(role).collect();
        let mut written = Written { scope, ty, body, words, in_context };

        // Whoever writes variables as ML or a lecture does has no variable called `int`.
        let is_foreign = |it: char| it == '\'' || GREEK.iter().any(|greek| greek.1 == it);
        if typing.is_ml
            || written.has_ml_structure()
            || written.variables().any(|word| word.text().starts_with(is_foreign))
        {
            for (_, role) in &mut written.words {
                if let Role::Doubtful(spelt) = role {
                    *role = Role::Type(spelt.clone());
                }
            }
        }
        written
    }

    fn variables(&self) -> impl Iterator<Item = Excerpt<'a>> {
        self.words.iter().filter(|it| matches!(it.1, Role::Variable)).map(|it| it.0)
    }

    /// The words for types that take arguments.
    fn constructors(&self) -> impl Iterator<Item = Excerpt<'a>> {
        self.words.iter().filter_map(|(word, role)| match role {
            Role::Type(spelt) | Role::Doubtful(spelt) if spelt.arity > 0 => Some(*word),
            _ => None,
        })
    }

    /// Whether it has `a * b` or `a list`. In Haskell, `Fix Maybe` is no such thing.
    fn has_ml_structure(&self) -> bool {
        let has_ticks = self.variables().any(|word| word.text().starts_with('\''));
        let is_suffix = |word: Excerpt<'_>| {
            follows_type(self.ty, word)
                && (has_ticks || word.text().starts_with(char::is_lowercase))
        };
        self.body.text().contains('*') || self.constructors().any(is_suffix)
    }

    /// Whether it has `[a]`, `(a, b)` or `Maybe a`, and no record.
    fn has_haskell_structure(&self) -> bool {
        let has_prefix = self.constructors().any(|word| !follows_type(self.ty, word));
        (has_prefix || has_haskell_brackets(self.body)) && !self.body.text().contains('{')
    }

    /// Whether it is only words, which Haskell would take for a variable and its arguments.
    fn is_prose(&self) -> bool {
        let is_word =
            |word: Excerpt<'_>| !word.text().starts_with('\'') && letters(word.text()) > 1;
        matches!(self.words[..], [(_, Role::Variable), ..])
            && !self.ty.text().starts_with(['(', '['])
            && !self.ty.text().contains('>')
            && !self.has_ml_structure()
            && self.variables().any(is_word)
    }

    /// A long variable, or an `x` that may stand for `×`.
    fn prose(&self) -> Option<Excerpt<'a>> {
        self.variables().find(|&word| match word.text() {
            "x" => {
                follows_type(self.ty, word) && {
                    self.ty.behind(word).text().starts_with(|it: char| !"-),]".contains(it))
                }
            }
            text => !text.starts_with('\'') && letters(text) > 2,
        })
    }

    /// A variable, and an earlier one that differs from it only in its spelling.
    fn namesakes(&self) -> Option<(Excerpt<'a>, &'a str)> {
        let mut first = FxHashMap::default();
        self.variables().find_map(|word| {
            let other = *first.entry(likeness(word.text())).or_insert(word.text());
            (other != word.text()).then_some((word, other))
        })
    }

    fn notes(&self) -> Vec<String> {
        let has_capitals = self.scope.notation() == Some(Lecture::Rekonstruktion);
        let looks_like_type = |word: &Excerpt<'_>| match word.text() {
            text if text.starts_with(char::is_uppercase) => !has_capitals,
            text => !text.starts_with('\'') && letters(text) > 2,
        };
        let variable = self.variables().find(looks_like_type);
        let variable = variable.map(|it| format!("`{}` is read as a type variable", it.text()));
        let renamed = self.words.iter().find_map(|(word, role)| {
            let (Role::Type(spelt) | Role::Doubtful(spelt)) = role else { return None };
            let is_plain = matches!(role, Role::Type(_))
                && (ML_TYPES.contains(&word.text().to_lowercase().as_str())
                    || spelt.name.eq_ignore_ascii_case(word.text()));
            (!is_plain).then(|| format!("`{}` is read as the type `{}`", word.text(), spelt.name))
        });
        let equality = self.variables().find(|it| it.text().starts_with("''"));
        let equality = equality.filter(|_| self.scope.is_lecture_ml()).map(|word| {
            format!("`{}` is read as any type: only `--syntax sml` has equality types", word.text())
        });
        [variable, renamed, equality].into_iter().flatten().collect()
    }

    /// What each word is called in the program's syntax, and the variables that need equality.
    fn names(&self, choice: Choice) -> (Vec<(Excerpt<'a>, Spelt)>, Vec<String>) {
        let scope = self.scope;
        let in_context = self.words[..self.in_context].iter();
        let constrained: FxHashSet<_> = in_context.map(|it| it.0.text()).collect();
        let taken: FxHashSet<_> = self.words.iter().map(|it| likeness(it.0.text())).collect();
        let mut fresh = unused(&taken).filter(|name| !scope.has_constant(name));
        let mut used = FxHashSet::default();
        let (mut names, mut with_equality) = (FxHashMap::default(), Vec::new());

        let mut variable = |word: &str| {
            let identity = if choice.merges_names { likeness(word) } else { word.to_owned() };
            let name = names.entry(identity).or_insert_with(|| {
                let own = own_name(word, scope).filter(|name| used.insert(likeness(name)));
                let name = own.or_else(|| fresh.next()).unwrap_or_default();
                let has_equality = word.starts_with("''");
                match scope.is_sml() {
                    true if has_equality || constrained.contains(word) => format!("''{name}"),
                    true => format!("'{name}"),
                    false => {
                        let is_class = has_equality && !scope.is_lecture_ml();
                        with_equality.extend(is_class.then(|| name.clone()));
                        name
                    }
                }
            });
            Spelt { name: name.clone(), arity: 0 }
        };
        let spelt = |(word, role): &(Excerpt<'a>, Role)| match role {
            Role::Type(spelt) => (*word, spelt.clone()),
            Role::Doubtful(spelt) if choice.has_types => (*word, spelt.clone()),
            Role::Kept => (*word, Spelt { name: word.text().to_owned(), arity: 0 }),
            _ => (*word, variable(word.text())),
        };
        (self.words.iter().map(spelt).collect(), with_equality)
    }

    fn respelt(&self, choice: Choice) -> Result<Respelt<'a>, Message> {
        let (is_sml, (names, with_equality)) = (self.scope.is_sml(), self.names(choice));
        let (in_context, in_body) = names.split_at(self.in_context);
        let renamed = |part: Excerpt<'a>, names: &[(Excerpt<'a>, Spelt)]| {
            part.with(names.iter().map(|(word, spelt)| (*word, &spelt.name)))
        };
        let is_foreign = match is_sml {
            true => self.has_haskell_structure(),
            // `[] a` is Haskell too, but hard to recognise in a message.
            false
                if !self.body.text().contains('.')
                    && in_body.iter().any(|it| it.1.name == "[]") =>
            {
                true
            }
            false => self.has_ml_structure() && !self.scope.reads_ml_types(),
        };
        let body = match is_foreign {
            true => translated(self.body, in_body, is_sml)?,
            false => renamed(self.body, in_body),
        };

        let context = self.ty.before(self.body);
        if is_sml {
            let is_equality = |pair: &[(Excerpt<'_>, Role)]| matches!(pair, [(class, _), (_, Role::Variable)] if class.text() == "Eq");
            let words = &self.words[..self.in_context];
            return match words.chunks(2).all(is_equality) {
                true => Ok(body),
                false => Err(context.error("Standard ML has no classes, only `''a` for equality")),
            };
        }
        let classes: Vec<_> = with_equality.iter().map(|name| format!("Eq {name}")).collect();
        let classes = match classes.is_empty() {
            true => String::new(),
            false => format!("({}) => ", classes.join(", ")),
        };
        let before = format!("{classes}{} ", renamed(context, in_context).all().text());
        let mut whole = context.with([(context, before)]);
        whole.append(body.all());
        Ok(whole)
    }
}

fn role(word: &str, scope: &Scope<'_>) -> Role {
    let is_capital = word.starts_with(char::is_uppercase);
    let known = || scope.data_type(word).map_or(Role::Kept, Role::Type);
    if scope.has_constant(word) {
        return known();
    }
    if word.starts_with('\'') {
        return Role::Variable;
    }
    if !word.starts_with(char::is_alphabetic) || word.contains('.') || word == "forall" {
        return Role::Kept;
    }
    let may_be_type = is_capital || scope.is_sml();
    if letters(word) == 1 {
        return if may_be_type && scope.has_type(word) { known() } else { Role::Variable };
    }
    let is_ml_type = scope.is_lecture_ml() && ML_TYPES.contains(&word);
    match scope.data_type(word).or_else(|| built_in(word, scope.is_sml())) {
        Some(_) if is_ml_type && scope.reads_ml_types() => Role::Kept,
        Some(spelt) if may_be_type && spelt.name != word && scope.has_type(word) => Role::Kept,
        Some(spelt) if may_be_type || is_ml_type => Role::Type(spelt),
        Some(spelt) => Role::Doubtful(spelt),
        None if may_be_type => Role::Kept,
        None => Role::Variable,
    }
}

/// The name that is nearest to a variable's own, if the program's parser takes that for a variable.
/// SML's is without its primes.
fn own_name(word: &str, scope: &Scope<'_>) -> Option<String> {
    let is_native = match word.chars().next()? {
        _ if scope.is_sml() => false,
        '\'' => scope.reads_ml_types(),
        _ if Lecture::is_capital_letter(word) => scope.notation() == Some(Lecture::Rekonstruktion),
        _ => matches!(role(word, scope), Role::Variable),
    };
    let name =
        if is_native { word.to_owned() } else { word.trim_start_matches('\'').to_lowercase() };
    let is_letter = name.starts_with(char::is_lowercase)
        && letters(&name) == 1
        && (name.is_ascii() || !scope.is_sml());
    ((is_native || is_letter) && !scope.has_constant(&name)).then_some(name)
}
