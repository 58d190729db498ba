//! Cuts an answer into statements, and finds what each claims of which definitions.

use typebench_language::BinderId;

use super::Excerpt;
use super::definitions::{COLONS, Definitions};
use super::names::letters;
use super::preamble::{REPLIES, after_introduction, after_reply};
use super::reason::{opens_with_reason, reasons, refuse_claims_in_reasons};
use super::translation::built_in;
use super::verdict::denies_type;
use crate::Message;

/// What may stand before a colon in the place of a name. OCaml writes `-`, and SML `fn`.
const LABELS: &[&str] = &["", "-", "fn", "type", "typ", "answer", "antwort", "solution", "lösung"];
/// The signs at which a line break cannot end a statement.
const JOINTS: &[&str] = &["->", "=>", "*", ":", "=", "↦", "∘"];

/// A part of an answer that is graded on its own.
#[derive(Clone, Copy)]
pub struct Statement<'a> {
    pub text: Excerpt<'a>,
    /// Whether it is a line without a name, which might also be the rest of the one before.
    pub may_continue: bool,
}

/// What a statement says.
pub enum Claim<'a> {
    Has(Typing<'a>),
    /// These definitions have no type. With none, the whole program has none.
    Untypable(Vec<BinderId>),
}

/// The claim that some definitions have a type.
pub struct Typing<'a> {
    pub binders: Vec<BinderId>,
    pub ty: Excerpt<'a>,
    /// Whether it begins with `val`, as in ML.
    pub is_ml: bool,
    /// Whether a yes or a no came before it.
    pub has_reply: bool,
    /// The `σ = ...` that it gives for the program's own type variables.
    pub substitution: Option<Excerpt<'a>>,
}

/// The statements of an answer, which has them on lines or between semicolons.
pub fn statements<'a>(definitions: &Definitions<'_>, answer: Excerpt<'a>) -> Vec<Statement<'a>> {
    let mut statements: Vec<Statement<'a>> = Vec::new();
    for (line, starts_line) in lines(answer) {
        match statements.last_mut() {
            Some(last) if continues(definitions, last.text, line, starts_line) => {
                last.text = last.text.up_to(line);
            }
            last => {
                let may_continue = starts_line
                    && !has_colon(line)
                    && last.is_some_and(|last| {
                        let mut beside = last.text.words().pop().into_iter();
                        // Only in SML does a word in lower case have to name a type.
                        definitions.program.is_sml()
                            || !beside.any(is_prose)
                                && !line.words().into_iter().take(1).any(is_prose)
                    });
                statements.push(Statement { text: line, may_continue });
            }
        }
    }
    statements
}

/// The pieces between line breaks and semicolons, each with whether it starts a line.
fn lines(answer: Excerpt<'_>) -> Vec<(Excerpt<'_>, bool)> {
    let (mut lines, mut start, mut starts_line) = (Vec::new(), 0, true);
    let ends = answer.text().match_indices(['\n', ';']).chain([(answer.text().len(), "")]);
    for (end, separator) in ends {
        let line = answer.slice(start, end);
        let is_in_string =
            line.text().starts_with("val ") && line.text().matches('"').count() % 2 == 1;
        if separator == ";" && is_in_string {
            continue;
        }
        let is_empty = line.without_full_stop().text().is_empty();
        lines.extend((!is_empty).then_some((line, starts_line)));
        (start, starts_line) = (end + 1, separator == "\n" && (starts_line || !is_empty));
    }
    lines
}

/// Whether a line break between the two lies at a sign that needs both.
pub fn is_wrapped(before: Excerpt<'_>, line: Excerpt<'_>) -> bool {
    JOINTS.iter().any(|joint| before.text().ends_with(joint) || line.text().starts_with(joint))
}

fn has_colon(line: Excerpt<'_>) -> bool {
    line.split(COLONS).len() > 1
}

fn continues(
    definitions: &Definitions<'_>,
    last: Excerpt<'_>,
    line: Excerpt<'_>,
    starts_line: bool,
) -> bool {
    let (is_open, head) = (last.open_brackets() > 0, line.split(COLONS)[0]);
    let is_in_record = is_open && last.text().contains('{');
    let is_named = has_colon(line) && !is_in_record && definitions.has_all(head);
    let is_denial = |text| matches!(claim(definitions, text), Ok(Claim::Untypable(_)));
    if last.says(REPLIES) {
        return true;
    }
    if is_named || without_prompt(line).text().starts_with("val ") {
        return false;
    }
    if opens_with_reason(line) || is_open && reasons(last).iter().any(|it| !it.is_bracketed) {
        return true;
    }
    if let Ok(Some(names)) = denies_type(line, definitions) {
        // A second phrase, such as `occurs check`, is the reason for the first.
        return names.is_empty() && is_denial(last);
    }
    if is_denial(last) {
        // What is no type is its reason.
        let is_equation = line.text().contains('=') && !line.text().contains("=>");
        let is_prose = line.words().into_iter().any(is_prose);
        return is_open || is_wrapped(last, line) || is_equation || is_prose;
    }
    let is_indented = line.column() > last.column() && !has_colon(line);
    substitution(line).is_some_and(|it| line.before(it).text().is_empty())
        || is_open && (starts_line || substitution(last).is_some())
        || starts_line && (is_wrapped(last, line) || is_indented)
}

/// Whether a word is unlikely to stand in a type.
fn is_prose(word: Excerpt<'_>) -> bool {
    let word = word.text();
    word.starts_with(char::is_lowercase)
        && letters(word) > 1
        && word != "forall"
        && built_in(word, false).is_none()
}

/// The `σ = ...` at the end of a statement.
fn substitution(statement: Excerpt<'_>) -> Option<Excerpt<'_>> {
    let is_defined = |word: &Excerpt<'_>| {
        let rest = statement.behind(*word).text();
        word.says(&["σ", "sigma"]) && rest.starts_with('=') && !rest.starts_with("=>")
    };
    statement.words().into_iter().find(is_defined).map(|word| word.up_to(statement))
}

fn without_prompt(statement: Excerpt<'_>) -> Excerpt<'_> {
    let rest = ["> ", "- ", "# "].iter().find_map(|prompt| statement.strip_prefix(prompt));
    rest.filter(|rest| rest.text().starts_with("val ")).unwrap_or(statement)
}

/// What a statement claims.
pub fn claim<'a>(
    definitions: &Definitions<'_>,
    statement: Excerpt<'a>,
) -> Result<Claim<'a>, Message> {
    let statement = without_prompt(statement);
    let substitution = substitution(statement);
    refuse_claims_in_reasons(statement, |reason| claim_in(definitions, reason))?;
    if let Some(names) = denies_type(statement, definitions)? {
        let binders = names.into_iter().map(|name| definitions.binder(name));
        return binders.collect::<Result<_, _>>().map(Claim::Untypable);
    }
    let typing = without_reason(substitution.map_or(statement, |it| statement.before(it)))?;
    let reply = after_reply(definitions, typing);
    let mut typing = reply.unwrap_or(typing);
    let (mut binders, mut is_ml) = (Vec::new(), false);
    // A label such as `Type:` may have a name after it.
    let ty = loop {
        is_ml |= ["val ", "- :", "fn :", "fn:"].iter().any(|it| typing.text().starts_with(it));
        let (names, ty) = match typing.strip_prefix("val ") {
            Some(declaration) => as_ml_prints_it(declaration)?,
            None => after_introduction(typing).unwrap_or_else(|| at_colon(typing)),
        };
        match names.filter(|&it| definitions.has_all(it) || !it.says(LABELS)) {
            Some(names) => binders = definitions.named(names)?,
            None if ty.text().len() < typing.text().len() => {
                typing = ty;
                continue;
            }
            None => {}
        }
        break ty.strip_prefix("fn :").or_else(|| ty.strip_prefix("fn:")).unwrap_or(ty);
    };
    if let Some(names) = denies_type(ty, definitions)? {
        for name in names {
            binders.push(definitions.binder(name)?);
        }
        binders.dedup();
        return Ok(Claim::Untypable(binders));
    }
    // OCaml shows the value after the type.
    let ty = if is_ml { ty.split(&[" = ", " =\n"])[0] } else { ty };
    if at_colon(ty).0.is_some() {
        return Err(statement.error("expected one `NAME :: TYPE`; put `;` between two"));
    }
    let binders = if binders.is_empty() { vec![definitions.only(ty)?] } else { binders };
    Ok(Claim::Has(Typing { binders, ty, is_ml, has_reply: reply.is_some(), substitution }))
}

/// The name of a definition to which a reason gives a type, or denies one in a clause of its own.
fn claim_in<'a>(definitions: &Definitions<'_>, reason: Excerpt<'a>) -> Option<Excerpt<'a>> {
    definitions.signature_in(reason).or_else(|| {
        let mut clauses = reason.split(&[",", ". ", " and ", " und "]).into_iter().skip(1);
        clauses.find_map(|clause| denies_type(clause, definitions).ok()??.first().copied())
    })
}

/// What a statement has before its reasons. It may have nothing after them.
fn without_reason(statement: Excerpt<'_>) -> Result<Excerpt<'_>, Message> {
    let reasons = reasons(statement);
    for (position, reason) in reasons.iter().enumerate() {
        let rest = statement.behind(reason.text);
        let rest = reasons.get(position + 1).map_or(rest, |next| rest.before(next.text));
        if !rest.without_full_stop().text().is_empty() {
            return Err(rest.error(
                "this follows a reason, which ends at its closing bracket or with its line; put \
                 `;` between two answers, and brackets around a long reason",
            ));
        }
    }
    let before = reasons.first().map_or(statement, |first| statement.before(first.text));
    let length = before.text().trim_end_matches(['(', '-', '–', '—']).len();
    Ok(before.slice(0, length).without_full_stop())
}

/// What stands before and after the first colon, unless that ends a quantifier as in `∀a: a`.
fn at_colon(typing: Excerpt<'_>) -> (Option<Excerpt<'_>>, Excerpt<'_>) {
    match typing.split(COLONS)[..] {
        [names, first, ..]
            if !names.text().starts_with('∀') && !names.text().starts_with("forall ") =>
        {
            (Some(names), first.up_to(typing))
        }
        _ => (None, typing),
    }
}

/// The name and the type in what follows `val`: `f : TYPE`, or `f = VALUE : TYPE`.
fn as_ml_prints_it(
    declaration: Excerpt<'_>,
) -> Result<(Option<Excerpt<'_>>, Excerpt<'_>), Message> {
    let declaration = declaration.strip_prefix("op ").unwrap_or(declaration);
    let text = declaration.text();
    let length = match text.chars().next() {
        Some('(') => text.find(')').map(|close| close + 1),
        Some(first) if first.is_alphabetic() => text.find([' ', '\n', ':', '=', ',']),
        _ => text.find([' ', '\n']),
    };
    let length = length.unwrap_or(text.len());
    let (name, rest) = (declaration.slice(0, length), declaration.after(length));
    match rest.split(COLONS)[..] {
        [value, .., ty] if value.text().starts_with('=') => Ok((Some(name), ty)),
        [more, first, ..] if more.text().is_empty() => Ok((Some(name), first.up_to(rest))),
        [more, first, ..] => Ok((Some(name.up_to(more)), first.up_to(rest))),
        _ => Err(declaration.error("expected `val NAME : TYPE`")),
    }
}
