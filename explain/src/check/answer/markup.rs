//! Takes off what only dresses an answer: LaTeX, Markdown, quotes and comments. Each sign is left
//! with one spelling.

use super::Respelt;
use super::names::GREEK;

/// What may enclose a whole answer.
const QUOTES: &[(char, char)] =
    &[('"', '"'), ('“', '”'), ('„', '“'), ('‘', '’'), ('\'', '\''), ('`', '\'')];

/// Each text, after the signs that stand for it.
const SIGNS: &[(&[&str], &str)] = &[
    (&["→", "⟶", "➔", "➝", "➞", "🡒", "-->", "–>", "—>", "−>", "- >", "-&gt;"], "->"),
    (&["⇒", "⟹", "=&gt;"], "=>"),
    (&["∷"], "::"),
    (&["×", "⨯"], "*"),
    (&["’", "‘", "´"], "'"),
    (&["$", "`", "**", "\\(", "\\)", "\\[", "\\]", "\\!", "\r", "\u{200b}", "\u{feff}"], ""),
    (&["\\,", "\\;", "\\:", "\\ ", "~", "&"], " "),
    (&["\\\\"], "\n"),
    (&["\\{"], "{"),
    (&["\\}"], "}"),
    (&["\\_"], "_"),
];

/// The same for the commands of LaTeX, but for Greek letters.
const COMMANDS: &[(&[&str], &str)] = &[
    (&["to", "rightarrow", "longrightarrow", "rarr"], "->"),
    (&["Rightarrow", "Longrightarrow", "implies"], "=>"),
    (&["mapsto", "longmapsto"], "↦"),
    (&["forall"], "∀"),
    (&["times", "ast"], "*"),
    (&["circ"], "∘"),
    (&["doteq"], "="),
    (&["coloneqq"], ":="),
    (&["colon"], ":"),
    (&["emptyset", "varnothing"], "∅"),
    (&["bot"], "⊥"),
    (&["lbrack"], "["),
    (&["rbrack"], "]"),
    (&["lbrace"], "{"),
    (&["rbrace"], "}"),
    (&["quad", "qquad"], " "),
    (&["left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr"], ""),
];

/// The answer in plain text.
pub fn plain(typed: &str) -> Respelt<'_> {
    let (mut plain, mut groups) = (Respelt::new(typed), Vec::new());
    let (mut start, end) = unquoted(typed);
    while start < end {
        let (length, text) = piece(&typed[..start], &typed[start..end], &mut groups);
        plain.push(&text, start..start + length);
        start += length;
    }
    plain
}

/// The offsets of what a pair of quotes holds, or else of all.
fn unquoted(typed: &str) -> (usize, usize) {
    let inside = |&(open, close): &(char, char)| {
        let inner = typed.trim().trim_end_matches('.').strip_prefix(open)?.strip_suffix(close)?;
        let start = typed.len() - typed.trim_start().len() + open.len_utf8();
        (!inner.contains([open, close])).then_some((start, start + inner.len()))
    };
    QUOTES.iter().find_map(inside).unwrap_or((0, typed.len()))
}

/// How many bytes of `rest` go together, and what they become. `groups` tells of each open brace
/// whether it is LaTeX's own.
fn piece(before: &str, rest: &str, groups: &mut Vec<bool>) -> (usize, String) {
    if let Some(length) = operator(before, rest) {
        return (length, rest[..length].to_owned());
    }
    if let Some(length) = comment(rest) {
        return (length, " ".to_owned());
    }
    let sign = |&(signs, text): &(&[&str], &str)| {
        Some((signs.iter().find(|sign| rest.starts_with(**sign))?.len(), text.to_owned()))
    };
    if let Some(piece) = SIGNS.iter().find_map(sign).or_else(|| command(before, rest, groups)) {
        return piece;
    }
    let first = &rest[..rest.ceil_char_boundary(1)];
    match first {
        "_" if rest.starts_with("_{") => {
            groups.push(true);
            return (2, "_".to_owned());
        }
        // LaTeX sets the two primes of `''a` as a closing quote.
        "”" if rest[first.len()..].starts_with(char::is_alphabetic) => {
            return (first.len(), "''".to_owned());
        }
        "{" => groups.push(false),
        "}" if groups.pop() == Some(true) => {
            let touches_word = rest[1..].starts_with(|it: char| it == '\\' || it.is_alphabetic());
            return (1, if touches_word { " " } else { "" }.to_owned());
        }
        _ => {}
    }
    (first.len(), first.to_owned())
}

/// The length of the name of an operator, as in `(<$>) :: ...` or `val $ = ...`.
fn operator(before: &str, rest: &str) -> Option<usize> {
    let is_symbol = |it: char| "!#$%&*+./<=>?@\\^|-~:×→".contains(it);
    if before.ends_with("val ") || before.ends_with("op ") {
        let length = rest.len() - rest.trim_start_matches(is_symbol).len();
        if length > 0 && rest[length..].starts_with(' ') {
            return Some(length);
        }
    }
    let name = rest.strip_prefix('(')?.trim_start();
    let after = name.trim_start_matches(is_symbol);
    let outside = after.trim_start().strip_prefix(')').filter(|_| after.len() < name.len())?;
    Some(rest.len() - outside.len())
}

/// The length of a comment, or of a fence of Markdown with its language.
fn comment(rest: &str) -> Option<usize> {
    let line = || rest.lines().next().unwrap_or_default();
    if let Some(comment) = rest.strip_prefix("(*") {
        return Some(comment.find("*)")? + 4);
    }
    let is_fence = rest.starts_with("```")
        && line().len() < rest.len()
        && line()[3..].chars().all(char::is_alphabetic);
    (is_fence || rest.starts_with("--") && !rest.starts_with("-->")).then(|| line().len())
}

/// A command of LaTeX. One that chooses a font leaves its argument.
fn command(before: &str, rest: &str, groups: &mut Vec<bool>) -> Option<(usize, String)> {
    let after = rest.strip_prefix('\\')?.trim_start_matches(|it: char| it.is_ascii_alphabetic());
    let length = rest.len() - after.len();
    let name = &rest[1..length];
    let is_font = ["math", "text", "operatorname", "mbox"].iter().any(|it| name.starts_with(it));
    if is_font && after.starts_with('{') {
        groups.push(true);
        return Some((length + 1, String::new()));
    }
    if let Some((_, letter)) = GREEK.iter().find(|it| it.0 == name.trim_start_matches("var")) {
        let space = if before.ends_with(char::is_alphanumeric) { " " } else { "" };
        return Some((length, format!("{space}{letter}")));
    }
    let (_, text) = COMMANDS.iter().find(|(names, _)| names.contains(&name))?;
    Some((length, (*text).to_owned()))
}
