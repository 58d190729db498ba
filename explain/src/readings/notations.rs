//! The notes that name `--notation` where a lecture's reading would change the answer.
//!
//! Each needs two things: a spelling that points to the lecture, and another answer when the text
//! is in fact read that way. Sabel's `a -> b = Bool -> Bool` has the second without the first.

use typebench_algorithms::unify::{Failure, Graph, Options, Unification, Unifier};
use typebench_algorithms::{Algorithm, Outcome, Problem, Verdict};
use typebench_language::syntax::{
    Equations, ParseOptions, Source, Syntax, parse, parse_equations_in,
};
use typebench_language::{Lecture, Node, TypeView, Types};

use crate::{Message, Question};

/// A longer text is no example from a lecture, and is not read a second time.
const LONGEST_REREAD: usize = 1 << 16;

/// `note: here X is a constructor; with --notation ...`
pub fn note(here: &str, lecture: Lecture, there: &str) -> Message {
    Message::note(&format!("{here}; with --notation {lecture} {there}"))
}

pub fn capital_note(letter: &str, answer: &str) -> Message {
    let here = format!("`{letter}` was read as a type constructor");
    note(&here, Lecture::Rekonstruktion, &format!("it is a variable, and {answer}"))
}

/// The first capital letter that is a constructor in `types`, unless one of them has arguments:
/// rekonstruktion applies no variable.
pub fn capital_letter(types: &Types) -> Option<&'static str> {
    let letter = |node| match node {
        Node::Constant(name) => Some(name.as_str()).filter(|it| Lecture::is_capital_letter(it)),
        _ => None,
    };
    let is_applied =
        |node: &Node| matches!(*node, Node::Apply(head, _) if letter(types.node(head)).is_some());
    let nodes = types.nodes();
    nodes.iter().find_map(|&node| letter(node)).filter(|_| !nodes.iter().any(is_applied))
}

/// A syntax error, and the first lecture that `reads` the text if there is one.
pub fn refusal(error: Message, text: &str, reads: impl Fn(Lecture) -> bool) -> Message {
    let mut lectures = Lecture::ALL.iter().filter(|_| text.len() <= LONGEST_REREAD);
    let Some(lecture) = lectures.find(|&&lecture| reads(lecture)) else { return error };
    error.and(&Message::note(&format!("--notation {lecture} reads this, as that lecture does")))
}

/// The same for a program. Only the lectures of its own syntax are tried.
pub fn refused_program(error: Message, source: &Source, reading: &ParseOptions) -> Message {
    let syntax = reading.syntax.or_else(|| Syntax::of_path(source.name()));
    refusal(error, source.text(), |lecture| {
        reading.notation.is_none()
            && lecture.syntax() == syntax.unwrap_or(Syntax::Haskell)
            && parse(source, &with(reading, lecture)).is_ok()
    })
}

fn with(reading: &ParseOptions, lecture: Lecture) -> ParseOptions {
    let mut reading = reading.clone();
    reading.notation = Some(lecture);
    reading
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|sign: char| !sign.is_alphanumeric() && sign != '_')
}

/// The note on a program for which `algorithm` had this `outcome`.
pub fn of_program(
    Question { source, reading, problem, .. }: &Question<'_>,
    algorithm: &dyn Algorithm,
    outcome: &Outcome,
) -> Option<Message> {
    let text = source.text();
    if reading.notation.is_some() || text.len() > LONGEST_REREAD {
        return None;
    }
    let reread = |lecture| {
        let program = parse(source, &with(reading, lecture)).ok()?.program;
        let options = problem.options().in_notation(Some(lecture));
        let other = algorithm.infer(&Problem::new(&program, &options));
        let answer = difference(outcome, &other)?;
        Some((program, answer))
    };
    // A program that has a type with `X` as a constant has the same one with `X` as a variable.
    let texts = reading.assumptions.iter().map(String::as_str).chain([text]);
    if outcome.verdict == Verdict::Untypable
        && texts.flat_map(words).any(Lecture::is_capital_letter)
        && let Some((program, answer)) = reread(Lecture::Rekonstruktion)
        && let Some(letter) =
            program.unknowns().iter().find(|name| Lecture::is_capital_letter(name.as_str()))
    {
        return Some(capital_note(letter.as_str(), answer));
    }
    let says = |keyword| words(text).any(|word| word == keyword);
    let (_, answer) = (says("letrec") && says("fn")).then(|| reread(Lecture::Inferieren))??;
    let here = "`letrec` was split into groups and generalised";
    Some(note(here, Lecture::Inferieren, &format!("it is neither, and {answer}")))
}

/// What the `other` outcome is, if it differs.
fn difference(own: &Outcome, other: &Outcome) -> Option<&'static str> {
    let reasons = |outcome: &Outcome| Vec::from_iter(outcome.errors.iter().map(|it| it.reason));
    let types = |outcome: &Outcome| Vec::from_iter(outcome.types().map(|it| it.1.to_string()));
    match (own.verdict, other.verdict) {
        (Verdict::Untypable, Verdict::Typed) => Some("the program has a type"),
        (Verdict::Typed, Verdict::Untypable) => Some("the program has no type"),
        (Verdict::Typed, Verdict::Typed) if types(own) != types(other) => Some("its type differs"),
        (Verdict::Untypable, Verdict::Untypable) if reasons(own) != reasons(other) => {
            Some("the errors differ")
        }
        _ => None,
    }
}

/// The note on equations that were read without a notation, and for which `own` was found.
///
/// Where both readings have a unifier it is the same one, since a constant acts as a variable
/// that is never bound. Only `τ[e]`, which is one name in inferieren, makes a difference there.
pub fn of_equations(
    text: &str,
    problem: &Equations,
    own: &Unification,
    max_work: u64,
) -> Option<Message> {
    let reread = |lecture| {
        let mut other = parse_equations_in(text, Some(lecture)).ok()?;
        let options = Options::default().with_max_work(max_work);
        let result = Graph.unify(&mut other.types, &other.equations, options).result;
        let is_indexed = |id| other.variables.iter().any(|it| it.1 == id && it.0.ends_with(']'));
        match (&own.result, result) {
            (Err(Failure::Limit), _) | (_, Err(Failure::Limit)) => None,
            (Err(_), Ok(_)) => Some("there is a unifier"),
            (Ok(_), Err(_)) => Some("there is no unifier"),
            (Err(_), Err(other)) => {
                // Unifiers may name different reasons, so the same one must find both.
                let Equations { mut types, equations, .. } = problem.clone();
                let own = Graph.unify(&mut types, &equations, options).result.err()?;
                (own.as_str() != other.as_str()).then_some("they fail for another reason")
            }
            (Ok(_), Ok(other)) => (lecture == Lecture::Inferieren
                && text.len() <= LONGEST_REREAD
                && other.bindings().iter().any(|binding| is_indexed(binding.0)))
            .then_some("the unifier differs"),
        }
    };
    if let Some(letter) = capital_letter(&problem.types)
        && let Some(answer) = reread(Lecture::Rekonstruktion)
    {
        return Some(capital_note(letter, answer));
    }
    let answer = has_first_order_term(text).then(|| reread(Lecture::Inferieren))??;
    let there = format!("`f(x)` is a first-order term, `a` a constant, and {answer}");
    Some(note("every name in lower case was read as a variable", Lecture::Inferieren, &there))
}

/// Whether a bracket touches the name before it, as in `f(x)` or `τ[e]`, or holds just one name
/// after a variable, as in `f (x)`. Haskell's types have neither.
fn has_first_order_term(text: &str) -> bool {
    let is_sign = |character: char| !character.is_alphanumeric();
    text.match_indices(['(', '[']).any(|(offset, bracket)| {
        let (before, inside) = (&text[..offset], &text[offset + 1..]);
        let is_idle =
            bracket == "(" && inside.trim_start_matches(|it| !is_sign(it)).starts_with(')');
        let name = (if is_idle { before.trim_end() } else { before }).rsplit(is_sign).next();
        name.is_some_and(|name| name.starts_with(char::is_lowercase) && name != "list")
    })
}
