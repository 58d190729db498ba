//! Recognises the answer that there is no type or no unifier, in English or German.
//!
//! It is a subject, one of the phrases, and a reason. Only the phrase must be there, and the reason
//! is not graded. In the tables, `|` stands between words of which any may be there.

use typebench_language::Program;

use super::Excerpt;

type IsDefinition<'a> = dyn Fn(Excerpt<'_>) -> bool + 'a;

const NO_TYPE: &[&str] = &[
    "untypable|untypeable|untyped|illtyped|untypisierbar|untypbar|ungetypt|typfehler|typkonflikt",
    "not|non|isn't|aren't|nicht typable|typeable|typisierbar|typbar|wohlgetypt|wohltypisiert",
    "not|isn't well typed",
    "ill typed",
    "cannot|can't be typed",
    "can not be typed",
    "not|doesn't typecheck",
    "not|doesn't type check",
    "not|doesn't have a|any type",
    "no|kein|keinen type|typ",
    "no|kein|keinen principal|valid|allgemeinster|allgemeinsten|gültiger|gültigen type|typ",
    "type error|clash|mismatch",
    "infinite|unendlicher type|typ",
    "nicht typisieren",
    "nicht typisiert|getypt werden",
];

const NO_UNIFIER: &[&str] = &[
    "no|kein|keinen|keine unifier|mgu|solution|unifikator|lösung|loesung",
    "no most general unifier",
    "kein|keinen allgemeinster|allgemeinsten unifikator",
    "not|non|isn't|aren't|nicht unifiable|solvable|unifizierbar|lösbar|loesbar",
    "unsolvable|ununifiable|unlösbar|unloesbar",
    "cannot|can't be unified",
    "can not be unified",
    "not|don't|doesn't unify",
    "nicht unifizieren",
    "nicht unifiziert werden",
];

/// What says either.
const FAILURE: &[&str] = &[
    "none|keiner|fail|fails|failed|failure|fehlschlag|scheitert|error|fehler|clash",
    "schlägt fehl",
    "occurs|occur check",
    "occurs|occur check fails|failed|failure|error|fehler|scheitert",
    "occurs|occur check schlägt fehl",
];

const SUBJECT: &str = "it|it's|this|the|there|there's|they|these|is|are|has|have|does|do|exists|\
    term|program|function|expression|definition|equation|equations|system|types|unification|answer|\
    and|es|er|sie|der|die|das|dieser|diese|dieses|ist|sind|hat|haben|besitzt|gibt|existiert|kann|\
    können|lässt|lassen|sich|programm|funktion|ausdruck|gleichung|gleichungen|gleichungssystem|\
    typen|unifikation|antwort|und";
/// The words that bring in a cause, in which anything may follow.
const CAUSE: &str = "because|since|due|weil|denn|wegen|aufgrund";
/// The other words that may follow the phrase at once.
const SEQUEL: &str = "exists|existiert|as|da|by|in|at|with|under|durch|nach|bei|beim|im|mit";
/// The words with which a second answer begins.
const HEDGE: &str = "but|or|however|unless|except|aber|oder|jedoch|sondern|außer";

/// If the text says that there is no type, the definitions of which it says so. With none, it
/// speaks of the whole program.
pub fn denies_type<'a>(text: Excerpt<'a>, program: &Program) -> Option<Vec<Excerpt<'a>>> {
    denial(text, NO_TYPE, &|word| program.definition(word.text()).is_some())
}

/// A type or a substitution without the reason that follows it.
pub fn without_reason(text: Excerpt<'_>) -> Excerpt<'_> {
    let cause = text.words().into_iter().skip(1).find(|&word| is_among(word, CAUSE));
    let Some(before) = cause.map(|word| text.before(word)) else { return text };
    before.slice(0, before.text().trim_end_matches('(').len()).without_full_stop()
}

/// Whether the text says that there is no unifier.
pub fn denies_unifier(text: Excerpt<'_>) -> bool {
    text.says(&["⊥"]) || denial(text, NO_UNIFIER, &|_| false).is_some()
}

fn denial<'a>(
    text: Excerpt<'a>,
    phrases: &[&str],
    is_definition: &IsDefinition<'_>,
) -> Option<Vec<Excerpt<'a>>> {
    let (words, mut names, mut rest) = (text.words(), Vec::new(), text);
    for (position, &word) in words.iter().enumerate() {
        if !rest.before(word).text().chars().all(|sign| " ,.:()".contains(sign)) {
            return None;
        }
        rest = text.behind(word);
        let is_said = |phrase: &&str| {
            last_word(phrase, &words[position..])
                .is_some_and(|it| is_reason(text.behind(it), is_definition))
        };
        // A definition may be called `error` or `not`.
        let is_subject = is_definition(word) && rest.text().starts_with([':', ',']);
        if !is_subject && phrases.iter().chain(FAILURE).any(is_said) {
            return Some(names);
        } else if is_definition(word) {
            names.push(word);
        } else if !(is_among(word, SUBJECT)
            || is_among(word, "no|nein") && rest.text().starts_with([',', '.', ':']))
        {
            return None;
        }
    }
    None
}

fn is_among(word: Excerpt<'_>, choices: &str) -> bool {
    let word = word.text().to_lowercase();
    choices.split('|').any(|choice| choice == word)
}

/// The last word of `phrase`, if `words` begin with it.
fn last_word<'a>(phrase: &str, words: &[Excerpt<'a>]) -> Option<Excerpt<'a>> {
    let (first, count) = (*words.first()?, phrase.split(' ').count());
    if first.text().contains('_') {
        let parts = first.text().to_lowercase();
        let fits = |(part, choices): (&str, &str)| choices.split('|').any(|it| it == part);
        let is_phrase =
            parts.split('_').count() == count && parts.split('_').zip(phrase.split(' ')).all(fits);
        return is_phrase.then_some(first);
    }
    let (words, last) = (words.get(..count)?, *words.get(count - 1)?);
    let is_joined = !first.up_to(last).text().contains(['>', '=', ',', '(', '*']);
    let fits = |(&word, choices): (&Excerpt<'_>, &str)| is_among(word, choices);
    (is_joined && words.iter().zip(phrase.split(' ')).all(fits)).then_some(last)
}

/// Whether what follows a phrase leaves it standing as the only claim: `no type error` does not.
fn is_reason(rest: Excerpt<'_>, is_definition: &IsDefinition<'_>) -> bool {
    let (words, text) = (rest.words(), rest.text());
    let is_set_off = text.is_empty()
        || text.starts_with(['(', ')', ',', '.', ':', ';', '!', '-', '–', '—'])
            && !text.starts_with("->")
        || rest.column() == 0
        || words.first().is_some_and(|&first| {
            rest.before(first).text().is_empty()
                && (is_among(first, CAUSE) || is_among(first, SEQUEL))
        });
    let is_cause = |word: Excerpt<'_>| {
        is_among(word, CAUSE)
            || is_among(word, "as|da")
            || rest.before(word).text().ends_with(['(', ':'])
    };
    let is_hedge = |word: Excerpt<'_>| {
        is_among(word, HEDGE) || is_definition(word) && rest.behind(word).text().starts_with(':')
    };
    let turn = words.iter().find(|&&word| is_cause(word) || is_hedge(word));
    is_set_off && turn.is_none_or(|&word| is_cause(word))
}
