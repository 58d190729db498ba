//! Reads a class-free program a second time, as Haskell 2010, and says where the two differ.

use rustc_hash::FxHashSet;
use typebench_algorithms::{Algorithm, Inductive, Milner, Outcome, Problem, Verdict};
use typebench_analysis::compare::{Class, Comparison};
use typebench_analysis::signatures::{Advice, advise_for_source};
use typebench_language::syntax::{ClassReading, SyntaxError, parse};
use typebench_language::{BinderKind, Program, Reading, Span};

use crate::messages::{error_summary, short_place};
use crate::{Message, Question};

/// The program that Haskell 2010 finds in the same text, or why it finds none.
pub type SecondReading = Result<Haskell2010, SyntaxError>;

pub struct Haskell2010 {
    program: Program,
    /// The class of the class-free program, and that of this one.
    classes: [Option<Class>; 2],
}

/// There is none if a syntax or a notation was chosen.
fn second_reading<'a>(question: &'a Question<'_>) -> Option<&'a SecondReading> {
    let Question { source, reading, problem, second_reading } = question;
    let read = || {
        let mut reading = (*reading).clone();
        reading.classes = ClassReading::Always;
        let mut program = parse(source, &reading)?.program;
        keep_definitions_of(problem.program(), &mut program);
        let classes = [class(problem), class(&Problem::new(&program, problem.options()))];
        Ok(Haskell2010 { program, classes })
    };
    let is_wanted = reading.is_left_open() && problem.program().reading() == Reading::Haskell;
    is_wanted.then(|| &**second_reading.get_or_init(|| Box::new(read())))
}

/// `inductive` refutes a runaway long before `semiunify` reaches its limit on it.
fn class(problem: &Problem<'_>) -> Option<Class> {
    let mycroft = Inductive.infer(problem);
    match mycroft.verdict {
        Verdict::Unknown => Comparison::new(problem, &[]).class,
        _ => Class::of(&Milner.infer(problem), &mycroft, &mycroft),
    }
}

/// Drops the definitions that were dropped from `own`, as the REPL does with those out of focus.
fn keep_definitions_of(own: &Program, other: &mut Program) {
    let all = own.binders().map(|it| own.binder(it)).filter(|it| it.kind == BinderKind::Definition);
    let mut dropped: FxHashSet<Span> = all.map(|it| it.span).collect();
    own.definitions().iter().for_each(|it| _ = dropped.remove(&own.binder(it.binder).span));
    let kept = other.definitions().iter().copied();
    let kept = kept.filter(|it| !dropped.contains(&other.binder(it.binder).span));
    other.set_definitions(kept.collect());
}

/// The note that Haskell 2010 gives `algorithm` another verdict than `own`, or the program another
/// class.
pub fn note(question: &Question<'_>, algorithm: &dyn Algorithm, own: &Outcome) -> Option<Message> {
    let source = question.source;
    let Haskell2010 { program, classes } = match second_reading(question)? {
        Ok(read) => read,
        Err(_) if own.verdict != Verdict::Typed => return None,
        Err(error) => {
            let place = error.assumption().is_none().then(|| short_place(source, error.span));
            let cause = format!("{}: {error}", place.as_deref().unwrap_or("--assume"));
            return Some(with_classes(question, "it is refused", Some(cause)));
        }
    };
    let other = algorithm.infer(&Problem::new(program, question.problem.options()));
    let error = other.errors.first().map(|error| error_summary(source, program, error));
    let (difference, cause) = match (other.verdict, classes) {
        (verdict, [Some(here), Some(there)]) if verdict == own.verdict && here != there => {
            (format!("its class is `{there}`, not `{here}`"), None)
        }
        (verdict, _) if verdict == own.verdict => return None,
        (Verdict::Typed, _) => ("it has a type".to_owned(), None),
        (Verdict::Untypable, _) => ("it has no type".to_owned(), error),
        _ => ("there is no verdict".to_owned(), None),
    };
    Some(with_classes(question, &difference, cause))
}

/// The note that Haskell 2010 gives the definition `name` another type than `own`.
pub fn type_note(
    question: &Question<'_>,
    algorithm: &dyn Algorithm,
    name: &str,
    own: &str,
) -> Option<Message> {
    let program = &second_reading(question)?.as_ref().ok()?.program;
    let other = algorithm.infer(&Problem::new(program, question.problem.options()));
    let other = other.types().find(|&(binder, _)| program.name(binder) == name)?.1.to_string();
    (other != own).then(|| with_classes(question, &format!("its type is `{other}`"), None))
}

fn with_classes(question: &Question<'_>, difference: &str, cause: Option<String>) -> Message {
    let name = question.source.name();
    let title = format!("{name} was read without classes; with --syntax haskell2010 {difference}");
    Message::note(&[title].into_iter().chain(cause).collect::<Vec<_>>().join("\n"))
}

/// The language whose compilers do with this program what Milner typing does, if that is known.
pub fn language_like_milner(question: &Question<'_>) -> Option<&'static str> {
    let options = question.problem.options();
    if !options.dependency_analysis || options.monomorphic_let {
        return None;
    }
    match question.problem.program().reading() {
        Reading::Haskell2010 => Some("Haskell"),
        Reading::Sml => Some("SML"),
        Reading::Ml => Some("ML"),
        _ => {
            let [here, there] = second_reading(question)?.as_ref().ok()?.classes;
            (here == there).then_some("Haskell")
        }
    }
}

/// The signatures that Milner typing needs, and the language whose compilers need and accept them.
pub fn advice(question: &Question<'_>) -> Option<(Advice, Option<&'static str>)> {
    let Question { source, reading, problem, .. } = question;
    let advice = advise_for_source(source, reading, problem.program(), problem.options())?;
    let language = language_like_milner(question);
    let (Some(Ok(other)), true) = (second_reading(question), advice.is_complete) else {
        return Some((advice, language));
    };
    Some(match advice.in_haskell2010(source, problem, &other.program) {
        Some(with_contexts) => (with_contexts, language),
        None => (advice, None),
    })
}
