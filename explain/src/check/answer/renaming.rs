//! Finds the variables of the equations in a substitution that spells them otherwise.
//!
//! `α_1` is the equations' `α1`. But `A`, `'a` and `α` may be their `a`, or something new.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_language::syntax::Equations;
use typebench_language::{Lecture, Node};

use super::names::{letters, likeness, standard, unused};
use super::{Excerpt, Respelt};

/// The two ways to read an answer with a name that is in doubt.
pub struct Doubt<'a> {
    /// The first such name.
    pub word: Excerpt<'a>,
    /// What it is taken for, and the answer so spelt: first as a variable of the equations, or as
    /// any variable if it is a capital; then as something new.
    pub readings: [(String, Respelt<'a>); 2],
}

/// The answer in the spelling of the equations, and its readings if a name is still in doubt.
pub fn renamings<'a>(
    answer: Excerpt<'a>,
    problem: &Equations,
    notation: Option<Lecture>,
) -> (Respelt<'a>, Option<Doubt<'a>>) {
    let own: FxHashSet<_> = problem.variables.iter().map(|it| it.0.as_str()).collect();
    let constants = problem.types.nodes().iter().filter_map(|node| match node {
        Node::Constant(name) => Some(name.as_str()),
        _ => None,
    });
    let constants: FxHashSet<_> = constants.collect();
    let (by_spelling, by_likeness) = (index(&own, standard), index(&own, latin));
    let words = answer.words();
    let used: FxHashSet<_> = words.iter().map(|word| word.text()).collect();
    let taken = used.iter().chain(&own).chain(&constants).map(|name| latin(name)).collect();
    let mut fresh = unused(&taken);

    // Each word that changes, with its spelling in both readings.
    let (mut spellings, mut first) = (FxHashMap::default(), None);
    for &word in &words {
        let text = word.text();
        let is_name = letters(text) == 1 && !own.contains(text) && !constants.contains(text);
        // `σ = {...}` names the substitution.
        let rest = answer.behind(word).text().trim_start_matches([':', '=', ' ', '(']);
        let is_label = answer.before(word).text().is_empty() && rest.starts_with('{');
        if !is_name || is_label || spellings.contains_key(text) {
            continue;
        }
        if let Some(&Some(name)) = by_spelling.get(&standard(text)) {
            spellings.insert(text, (None, name.to_owned()));
            continue;
        }
        let is_constant =
            Lecture::is_capital_letter(text) && notation != Some(Lecture::Rekonstruktion);
        let like = by_likeness.get(&latin(text)).copied().flatten().filter(|it| !used.contains(it));
        let (meanings, variable) = match like {
            _ if notation == Some(Lecture::Inferieren) => continue,
            Some(name) => (format!("the variable `{name}`"), name.to_owned()),
            None if is_constant => ("a variable".to_owned(), fresh.next().unwrap_or_default()),
            None => continue,
        };
        let (new, name) = match is_constant {
            true => ("a type of its own", format!("Type{text}")),
            false => ("a new variable", fresh.next().unwrap_or_default()),
        };
        first.get_or_insert((word, meanings, new));
        spellings.insert(text, (Some([variable, name]), text.to_owned()));
    }

    let respelt = |reading: Option<usize>| {
        answer.with(words.iter().filter_map(|&word| {
            let (doubtful, plain) = spellings.get(word.text())?;
            Some((word, doubtful.as_ref().zip(reading).map_or(plain, |(both, it)| &both[it])))
        }))
    };
    let doubt = first.map(|(word, variable, new)| Doubt {
        word,
        readings: [(variable, respelt(Some(0))), (new.to_owned(), respelt(Some(1)))],
    });
    (respelt(None), doubt)
}

/// The name that has each key, unless several have it.
fn index<'n>(
    names: &FxHashSet<&'n str>,
    key: fn(&str) -> String,
) -> FxHashMap<String, Option<&'n str>> {
    let mut index = FxHashMap::default();
    for &name in names {
        index.entry(key(name)).and_modify(|only| *only = None).or_insert(Some(name));
    }
    index
}

/// The [`likeness`] of a name, with `a` to `d` for `α` to `δ`.
fn latin(name: &str) -> String {
    let letter = |it| "αβγδ".chars().zip('a'..).find(|pair| pair.0 == it).map_or(it, |pair| pair.1);
    likeness(name).chars().map(letter).collect()
}
