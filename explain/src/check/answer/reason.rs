//! Finds the reasons in an answer, which are not graded.
//!
//! A reason begins with a word such as `because`, and ends at its closing bracket or else with its
//! line. Without brackets it might swallow the next claim, so its reader has to look for one.

use super::excerpt::nesting;
use super::{Excerpt, Respelt};
use crate::Message;

/// The words that bring in a reason.
const CAUSES: &[&str] = &["because", "since", "weil", "denn", "wegen", "aufgrund"];
/// Beside these signs such a word is a variable.
const IN_TYPE: &[&str] = &["->", "=", "↦", "::", ":=", "*", "/"];

/// A reason, with its brackets if it has any.
#[derive(Clone, Copy)]
pub struct Reason<'a> {
    pub text: Excerpt<'a>,
    pub is_bracketed: bool,
}

/// Whether a word of `text` brings in a reason.
pub fn is_cause(text: Excerpt<'_>, word: Excerpt<'_>) -> bool {
    let before = text.before(word).text().trim_end_matches(['(', '[', ' ']);
    let after = text.behind(word).text();
    (word.says(CAUSES) || word.says(&["due"]) && after.starts_with("to "))
        && !after.is_empty()
        && !after.starts_with([')', ']', '}'])
        && !IN_TYPE.iter().any(|sign| before.ends_with(sign) || after.starts_with(sign))
}

/// Whether a line is the reason for the one before.
pub fn opens_with_reason(line: Excerpt<'_>) -> bool {
    reasons(line).first().is_some_and(|it| line.before(it.text).text().is_empty())
}

/// The reasons in a text, from left to right.
pub fn reasons(text: Excerpt<'_>) -> Vec<Reason<'_>> {
    let (mut reasons, mut rest) = (Vec::new(), text);
    while let Some(cause) = rest.words().into_iter().find(|&word| is_cause(rest, word)) {
        let (before, onwards) = (rest.before(cause), cause.up_to(rest));
        let close = closing_bracket(onwards).filter(|_| text.before(cause).open_brackets() > 0);
        let reason = match close {
            Some(close) if before.text().ends_with(['(', '[']) => {
                let open = before.after(before.text().len() - 1);
                Reason { text: open.up_to(onwards.slice(0, close + 1)), is_bracketed: true }
            }
            _ => {
                let line = onwards.text().find('\n').unwrap_or(onwards.text().len());
                let text = onwards.slice(0, close.map_or(line, |close| close.min(line)));
                Reason { text, is_bracketed: false }
            }
        };
        rest = rest.behind(reason.text);
        reasons.push(reason);
    }
    reasons
}

/// The offset of the first bracket that closes one from before the text.
fn closing_bracket(text: Excerpt<'_>) -> Option<usize> {
    let mut depth = 0;
    let closes = |&(_, sign): &(usize, char)| {
        depth += nesting(sign);
        depth < 0
    };
    text.text().char_indices().find(closes).map(|(offset, _)| offset)
}

/// The text with a space for each of its reasons.
pub fn without_reasons(text: Excerpt<'_>) -> Respelt<'_> {
    text.with(reasons(text).into_iter().map(|reason| (reason.text, " ")))
}

/// Refuses a text if `claim_in` finds what may be a claim in a reason without brackets.
pub fn refuse_claims_in_reasons<'a>(
    text: Excerpt<'a>,
    claim_in: impl Fn(Excerpt<'a>) -> Option<Excerpt<'a>>,
) -> Result<(), Message> {
    let mut open = reasons(text).into_iter().filter(|reason| !reason.is_bracketed);
    open.find_map(|reason| claim_in(reason.text)).map_or(Ok(()), |name| {
        Err(name.error(&format!(
            "what is said of `{}` may be a part of the reason or of the answer; put the reason in \
             brackets, or go on with the answer on a new line",
            name.text()
        )))
    })
}
