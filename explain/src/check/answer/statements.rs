//! Cuts an answer into statements, and finds what each claims of which definitions.

use typebench_analysis::names::written;
use typebench_language::{BinderId, Program};

use super::Excerpt;
use super::names::letters;
use super::translation::built_in;
use super::verdict::{denies_type, without_reason};
use crate::Message;
use crate::working::Focus;

const COLONS: &[&str] =
    &["::", ":", " has type ", " has the type ", " hat Typ ", " hat den Typ ", " ist vom Typ "];
/// What may stand before a colon in the place of a name. OCaml writes `-`.
const LABELS: &[&str] = &["", "-", "type", "typ", "answer", "antwort", "solution", "lösung"];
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
    /// The `σ = ...` that it gives for the program's own type variables.
    pub substitution: Option<Excerpt<'a>>,
}

/// The statements of an answer, which has them on lines or between semicolons.
pub fn statements<'a>(program: &Program, answer: Excerpt<'a>) -> Vec<Statement<'a>> {
    let mut statements: Vec<Statement<'a>> = Vec::new();
    for (line, starts_line) in lines(answer) {
        match statements.last_mut() {
            Some(last) if continues(program, last.text, line, starts_line) => {
                last.text = last.text.up_to(line);
            }
            last => {
                let may_continue = starts_line
                    && !has_colon(line)
                    && last.is_some_and(|last| {
                        let mut beside = last.text.words().pop().into_iter();
                        // Only in SML does a word in lower case have to name a type.
                        program.is_sml()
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

fn continues(program: &Program, last: Excerpt<'_>, line: Excerpt<'_>, starts_line: bool) -> bool {
    let (is_open, head) = (last.open_brackets() > 0, line.split(COLONS)[0]);
    let is_in_record = is_open && last.text().contains('{');
    let is_named = has_colon(line) && !is_in_record && named(program, head).is_ok();
    let is_denial = |text| matches!(claim(program, text), Ok(Claim::Untypable(_)));
    if is_named || without_prompt(line).text().starts_with("val ") {
        return false;
    }
    if let Some(names) = denies_type(line, program) {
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
pub fn claim<'a>(program: &Program, statement: Excerpt<'a>) -> Result<Claim<'a>, Message> {
    let statement = without_prompt(statement);
    if let Some(names) = denies_type(statement, program) {
        let binders = names.into_iter().map(|name| binder(program, name));
        return binders.collect::<Result<_, _>>().map(Claim::Untypable);
    }
    let substitution = substitution(statement);
    let typing = substitution.map_or(statement, |it| statement.before(it)).without_full_stop();
    let is_ml = typing.text().starts_with("val ") || typing.text().starts_with("- :");
    let (names, ty) = match typing.strip_prefix("val ") {
        Some(declaration) => as_ml_prints_it(declaration)?,
        None => at_colon(typing),
    };
    let binders = match names.map(|names| (names, named(program, names))) {
        Some((names, Err(_))) if names.says(LABELS) && has_name(program, ty) => {
            return claim(program, ty.up_to(statement));
        }
        Some((names, Err(_))) if names.says(LABELS) => Vec::new(),
        Some((_, binders)) => binders?,
        None => Vec::new(),
    };
    if denies_type(ty, program).is_some() {
        return Ok(Claim::Untypable(binders));
    }
    // OCaml shows the value after the type.
    let ty = if is_ml { ty.split(&[" = ", " =\n"])[0] } else { ty };
    let ty = without_reason(ty);
    if at_colon(ty).0.is_some() {
        return Err(statement.error("expected one `NAME :: TYPE`; put `;` between two"));
    }
    let binders = if binders.is_empty() { vec![only_definition(program, ty)?] } else { binders };
    Ok(Claim::Has(Typing { binders, ty, is_ml, substitution }))
}

fn has_name(program: &Program, text: Excerpt<'_>) -> bool {
    at_colon(text).0.is_some_and(|names| named(program, names).is_ok())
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

/// `f`, `f, g` or `(<|)`
fn named(program: &Program, names: Excerpt<'_>) -> Result<Vec<BinderId>, Message> {
    names.split(&[","]).into_iter().map(|name| binder(program, name)).collect()
}

fn binder(program: &Program, name: Excerpt<'_>) -> Result<BinderId, Message> {
    let is_operator = name.text().starts_with('(');
    let spelt = if is_operator { name.text().replace(' ', "") } else { name.on_one_line() };
    let focus = Focus::default().only(program, &spelt)?;
    focus.definition.ok_or_else(|| name.error("this names no definition"))
}

fn only_definition(program: &Program, ty: Excerpt<'_>) -> Result<BinderId, Message> {
    let mut definitions = written(program).map(|definition| definition.binder);
    match (definitions.next(), definitions.next()) {
        (Some(only), None) => Ok(only),
        _ => Err(ty.error("say which definition has this type, as in `NAME :: TYPE`")),
    }
}
