//! Takes off the words with which a sentence leads up to a type: `Yes, the type of f is`.

use super::Excerpt;
use super::definitions::Definitions;

/// The replies to a sheet's question whether a signature is needed.
pub const REPLIES: &[&str] = &["yes", "no", "ja", "nein"];
const NOUNS: &[&str] = &["type", "typ", "signature", "signatur", "answer", "antwort"];
const ATTRIBUTES: &[&str] =
    &["the", "its", "most", "general", "principal", "der", "die", "sein", "ihr", "allgemeinste"];
const VERBS: &[&str] =
    &[" is ", " is:", " is\n", " ist ", " ist:", " ist\n", " lautet ", " lautet:"];

/// What follows a yes or a no, if the statement begins with one.
pub fn after_reply<'a>(definitions: &Definitions<'_>, text: Excerpt<'a>) -> Option<Excerpt<'a>> {
    let reply = text.slice(0, text.text().find(|it: char| !it.is_alphabetic())?);
    let after = text.behind(reply);
    let rest = after.text().trim_start_matches([',', '.', '!', ':', ';', '-', '–', '—']);
    let is_set_off = rest.len() < after.text().len() || after.column() == 0;
    let is_reply = reply.says(REPLIES) && !definitions.has(reply) && is_set_off;
    (is_reply && !rest.is_empty() && !rest.starts_with('>'))
        .then(|| after.after(after.text().len() - rest.len()))
}

/// The names in `the type of f is T`, if it has any, and the type.
pub fn after_introduction(text: Excerpt<'_>) -> Option<(Option<Excerpt<'_>>, Excerpt<'_>)> {
    let [subject, first, ..] = text.split(VERBS)[..] else { return None };
    let parts = subject.split(&[" of ", " von "]);
    let words = parts[0].words();
    let (noun, attributes) = words.split_last()?;
    let rest = first.up_to(text);
    (parts.len() <= 2 && noun.says(NOUNS) && attributes.iter().all(|it| it.says(ATTRIBUTES)))
        .then(|| (parts.get(1).copied(), rest.strip_prefix(":").unwrap_or(rest.after(0))))
}
