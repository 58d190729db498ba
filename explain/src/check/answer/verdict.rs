//! Recognises the answer that there is no type or no unifier, in English or German.
//!
//! It is a subject, one of the phrases, and a reason. Only the phrase must be there. The reason is
//! not graded, but it must not take the phrase back. In the tables, `|` stands between words of
//! which any may be there.

use super::Excerpt;
use super::definitions::Definitions;
use super::names::letters;
use super::reason::{is_cause, reasons};
use super::translation::built_in;
use crate::Message;

const NO_TYPE: &[&str] = &[
    "untypable|untypeable|untyped|illtyped|untypisierbar|untypbar|ungetypt",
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
    "fail|fails|failed|scheitert",
    "schlägt fehl",
    "occurs|occur check fails|failed|scheitert",
    "occurs|occur check schlägt fehl",
];

/// The names of faults. One may also be a heading, as in `occurs check: passed`.
const FAULTS: &[&str] = &[
    "occurs|occur check failure|error|fehler",
    "occurs|occur check",
    "type error|clash|mismatch",
    "infinite|unendlicher type|typ",
    "failure|fehlschlag|error|fehler|clash|typfehler|typkonflikt",
];
/// It says that there is no type or unifier, but after a fault that there is no such fault.
const NONE: &str = "none|keiner";
/// What a compiler says after the name of a fault.
const COMPLAINT: &str = "cannot|can't|couldn't unify|match|construct";
/// The words that only say where a fault is, or what follows from it.
const DETAIL: &str = "occurs|in|at|on|with|between|vs|versus|line|so|hence|therefore|thus|kommt|vor|\
    vorkommt|im|bei|beim|mit|zwischen|zeile|also|daher|deshalb|applied|to|itself|self|application";

const SUBJECT: &str = "it|it's|this|the|there|there's|they|these|is|are|has|have|does|do|exists|\
    term|program|function|expression|definition|equation|equations|system|types|unification|answer|\
    and|es|er|sie|der|die|das|dieser|diese|dieses|ist|sind|hat|haben|besitzt|gibt|existiert|kann|\
    können|lässt|lassen|sich|programm|funktion|ausdruck|gleichung|gleichungen|gleichungssystem|\
    typen|unifikation|antwort|und";
/// The words that may follow the phrase at once, beside those that bring in a reason.
const SEQUEL: &str = "exists|existiert|as|da|by|in|at|with|under|durch|nach|bei|beim|im|mit";
/// The words with which a second answer begins.
const HEDGE: &str = "but|or|however|unless|except|otherwise|maybe|perhaps|aber|oder|jedoch|sondern|\
    außer|sonst|vielleicht";
/// The words that say the opposite, unless a [`NEGATION`] comes before them.
const SUCCESS: &str = "typable|typeable|unifiable|solvable|typisierbar|typbar|unifizierbar|lösbar|\
    ok|okay|passed|passes|succeeds";
const NEGATION: &str = "not|non|isn't|aren't|nicht";

/// A text that begins by saying that there is no type or no unifier.
struct Denial<'a> {
    names: Vec<Excerpt<'a>>,
    /// Whether nothing after that may take it back.
    stands: bool,
}

impl<'a> Denial<'a> {
    fn names(self, text: Excerpt<'_>, what: &str, form: &str) -> Result<Vec<Excerpt<'a>>, Message> {
        self.stands.then_some(self.names).ok_or_else(|| {
            text.error(&format!(
                "it is not clear whether this says that there is no {what}; give only the {what}, \
                 or write `{form} (because ...)`"
            ))
        })
    }
}

/// If the text says that there is no type, the definitions of which it says so. With none, it
/// speaks of the whole program. It is an error if the text may go on to say the opposite.
pub fn denies_type<'a>(
    text: Excerpt<'a>,
    definitions: &Definitions<'_>,
) -> Result<Option<Vec<Excerpt<'a>>>, Message> {
    let denial = denial(text, NO_TYPE, Some(definitions));
    denial.map(|it| it.names(text, "type", "untypable")).transpose()
}

/// Whether the text says that there is no unifier, with the same error.
pub fn denies_unifier(text: Excerpt<'_>) -> Result<bool, Message> {
    let denial = denial(text, NO_UNIFIER, None).map(|it| it.names(text, "unifier", "no unifier"));
    Ok(denial.transpose()?.is_some() || text.says(&["⊥"]))
}

fn denial<'a>(
    text: Excerpt<'a>,
    phrases: &[&str],
    definitions: Option<&Definitions<'_>>,
) -> Option<Denial<'a>> {
    let (words, mut names, mut rest) = (text.words(), Vec::new(), text);
    for (position, &word) in words.iter().enumerate() {
        if !rest.before(word).text().chars().all(|sign| " ,.:()".contains(sign)) {
            return None;
        }
        rest = text.behind(word);
        // A definition may be called `error` or `not`.
        let is_definition = definitions.is_some_and(|it| it.has(word));
        let is_subject = is_definition && rest.text().starts_with([':', ',']);
        let said = |phrases: &[&str]| sequel(text, phrases, &words[position..]);
        let plain = said(phrases).or_else(|| said(FAILURE));
        let sequel = plain.or_else(|| said(FAULTS)).or_else(|| said(&[NONE]));
        if let Some(sequel) = sequel.filter(|_| !is_subject) {
            let stands = !has_second_answer(sequel, definitions)
                && (plain.is_some() || only_describes(sequel, phrases));
            return Some(Denial { names, stands });
        } else if is_definition {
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

/// What `text` has after one of the `phrases`, if its `words` begin with one and that ends there:
/// `no type` does not in `no type error`.
fn sequel<'a>(text: Excerpt<'a>, phrases: &[&str], words: &[Excerpt<'a>]) -> Option<Excerpt<'a>> {
    let is_set_off = |&rest: &Excerpt<'_>| {
        let text = rest.text();
        text.is_empty()
            || text.starts_with(['(', ')', ',', '.', ':', ';', '!', '-', '–', '—'])
                && !text.starts_with("->")
            || rest.column() == 0
            || rest.words().first().is_some_and(|&first| {
                rest.before(first).text().is_empty()
                    && (is_cause(rest, first) || is_among(first, SEQUEL))
            })
    };
    let ends = phrases.iter().filter_map(|phrase| last_word(phrase, words));
    ends.map(|last| text.behind(last)).find(is_set_off)
}

fn gives_reason(text: Excerpt<'_>, word: Excerpt<'_>) -> bool {
    is_cause(text, word) || is_among(word, "as|da")
}

/// Whether what follows a phrase hedges, contradicts it or gives a type. Within a reason, `but` and
/// the like belong to the argument.
fn has_second_answer(rest: Excerpt<'_>, definitions: Option<&Definitions<'_>>) -> bool {
    let bracketed = reasons(rest).into_iter().filter(|reason| reason.is_bracketed);
    let rest = rest.with(bracketed.map(|reason| (reason.text, ",")));
    let (rest, words) = (rest.all(), rest.all().words());
    let reason = words.iter().position(|&word| gives_reason(rest, word)).unwrap_or(words.len());
    let turns = |(position, &word): (usize, &Excerpt<'_>)| {
        let (before, after) = (rest.before(word).text(), rest.behind(word).text());
        if position > reason {
            return is_among(word, "or|oder") && before.ends_with([',', '.', '(']);
        }
        let is_negated = position > 0 && is_among(words[position - 1], NEGATION);
        let is_reply = position == 0 && after.chars().next().is_none_or(|it| ",.!)".contains(it));
        is_among(word, HEDGE) && word.text() != "Maybe"
            || is_among(word, SUCCESS) && !is_negated
            || is_reply && is_among(word, "no|nein|false|falsch|wrong")
    };
    words.iter().enumerate().any(turns)
        || definitions.is_some_and(|it| it.signature_in(rest).is_some())
}

/// Whether what follows the name of a fault cannot negate it: up to a reason or a plainer verdict,
/// it only has types and says where the fault is.
fn only_describes(rest: Excerpt<'_>, phrases: &[&str]) -> bool {
    let (words, mut unread) = (rest.words(), rest);
    let is_type = |word: &Excerpt<'_>| built_in(word.text(), false).is_some();
    let is_in_formula = |sign: char| sign.is_whitespace() || "()[]{},.:;!-–—>=≠≐~*/".contains(sign);
    for (position, &word) in words.iter().enumerate() {
        if word.up_to(rest).text().len() > unread.text().len() {
            continue;
        }
        if !unread.before(word).text().chars().all(is_in_formula) {
            return false;
        }
        let onwards = &words[position..];
        if gives_reason(rest, word)
            || [phrases, FAILURE].iter().any(|it| sequel(rest, it, onwards).is_some())
            || last_word(COMPLAINT, onwards).is_some()
        {
            return true;
        }
        let fault = FAULTS.iter().find_map(|phrase| last_word(phrase, onwards));
        unread = rest.behind(fault.unwrap_or(word));
        // `a = [a]` is a fault, but `a = Int` may be the solution.
        let is_solved = || {
            rest.before(word).words().iter().all(|it| letters(it.text()) > 1 && !is_type(it))
                && unread.text().starts_with(['=', '≐'])
                && onwards[1..].iter().all(|it| it.text() != word.text())
        };
        let is_harmless = match letters(word.text()) {
            0 => position > 0,
            1 => !is_solved(),
            _ if is_among(word, NEGATION) => onwards.get(1).is_some_and(is_type),
            _ => is_type(&word) || is_among(word, SUBJECT) || is_among(word, DETAIL),
        };
        if fault.is_none() && !is_harmless {
            return false;
        }
    }
    unread.text().chars().all(|sign| sign.is_whitespace() || ".!,;)]}".contains(sign))
}
