//! Reads answers such as `f :: a -> a`, with the types and synonyms that the program has in scope.

use rustc_hash::FxHashSet;
use typebench_algorithms::{Algorithm, J, Options, Problem};
use typebench_analysis::names::written;
use typebench_language::syntax::{ClassReading, ParseOptions, Source, parse, parse_types_in};
use typebench_language::{
    Annotation, BinderId, Expression, Name, Node, Program, Scheme, TypeView, Types,
};

use super::excerpt::Excerpt;
use crate::Message;
use crate::messages::syntax_error;
use crate::working::Focus;

const NO_TYPE: &[&str] = &[
    "untypable",
    "untypeable",
    "not typable",
    "not typeable",
    "no type",
    "ill typed",
    "type error",
    "nicht typisierbar",
    "untypisierbar",
    "nicht typbar",
    "kein typ",
    "typfehler",
];
const COLONS: &[&str] = &["::", "∷", ":"];

/// What an answer says of one definition, or of the whole program.
#[derive(Clone, Copy)]
pub enum Claim<'a> {
    Has(BinderId, Excerpt<'a>),
    Untypable(Option<BinderId>),
}

/// A type, and what the answer calls its variables by first occurrence, as far as that is known.
pub struct Stated {
    pub scheme: Scheme,
    pub names: Vec<Name>,
}

/// The claims of all answers. One answer may hold several, on lines or between semicolons.
pub fn claims<'a>(program: &Program, answers: &[&'a str]) -> Result<Vec<Claim<'a>>, Message> {
    let mut claims = Vec::new();
    for statement in answers.iter().flat_map(|answer| statements(Excerpt::of(answer))) {
        let (names, stated) = match statement.split(COLONS)[..] {
            [names, stated] => (Some(names), stated),
            [_] => (None, statement),
            _ => return Err(statement.error("expected one `NAME :: TYPE`; put `;` between two")),
        };
        let is_denial = stated.says(NO_TYPE);
        let binders = match names {
            Some(names) => named(program, names)?,
            None if is_denial => {
                claims.push(Claim::Untypable(None));
                continue;
            }
            None => vec![only_definition(program, statement)?],
        };
        claims.extend(binders.into_iter().map(|binder| match is_denial {
            true => Claim::Untypable(Some(binder)),
            false => Claim::Has(binder, stated),
        }));
    }
    if claims.is_empty() {
        return Err(Message::error("the answer is empty; write `NAME :: TYPE`, or `untypable`"));
    }
    Ok(claims)
}

/// A line without a colon continues the one before it, and a comment is passed over.
fn statements(answer: Excerpt<'_>) -> Vec<Excerpt<'_>> {
    let mut statements: Vec<Excerpt<'_>> = Vec::new();
    let is_code = |line: &Excerpt<'_>| !line.text().is_empty() && !line.text().starts_with("--");
    for line in answer.split(&["\n", ";"]).into_iter().filter(is_code) {
        let starts_anew = line.split(COLONS).len() > 1 && !line.text().starts_with([':', '∷']);
        match statements.last_mut() {
            Some(last) if !starts_anew => *last = last.up_to(line),
            _ => statements.push(line),
        }
    }
    statements
}

/// `f`, `f, g`, `(<|)` or `val f`
fn named(program: &Program, names: Excerpt<'_>) -> Result<Vec<BinderId>, Message> {
    let names = if names.text().starts_with("val ") { names.after("val ".len()) } else { names };
    let binder = |name: Excerpt<'_>| {
        let focus = Focus::default().only(program, name.text())?;
        focus.definition.ok_or_else(|| name.error("this names no definition"))
    };
    names.split(&[","]).into_iter().map(binder).collect()
}

fn only_definition(program: &Program, statement: Excerpt<'_>) -> Result<BinderId, Message> {
    let mut definitions = written(program).map(|definition| definition.binder);
    match (definitions.next(), definitions.next()) {
        (Some(only), None) => Ok(only),
        _ => Err(statement.error("say which definition has this type, as in `NAME :: TYPE`")),
    }
}

/// Whether the text has a class context.
pub fn has_context(text: &str) -> bool {
    text.contains("=>") || text.contains('⇒')
}

/// The meaning of `texts` beside `program`, which was read from `source` with `reading`.
pub fn types(
    (source, reading, program): (&Source, &ParseOptions, &Program),
    texts: &[Excerpt<'_>],
) -> Result<Vec<Stated>, Message> {
    if program.is_sml() {
        return texts.iter().map(|&text| sml_type(source, reading, text)).collect();
    }
    if program.classes().is_some() {
        let asked: Vec<_> = texts.iter().map(|text| ("", text.text())).collect();
        let schemes =
            parse_types_in(source, &asked).map_err(|error| syntax_error(source, &[], &error))?;
        let stated = |(scheme, text): (Result<_, _>, &Excerpt<'_>)| match scheme {
            Ok(scheme) => Ok(Stated { scheme, names: Vec::new() }),
            Err(error) => Err(text.syntax_error(0, error)),
        };
        return schemes.into_iter().zip(texts).map(stated).collect();
    }
    if let Some(text) = texts.iter().find(|text| has_context(text.text())) {
        return Err(text.error("this has a class context, but the program is read without classes"));
    }

    // An assumption is read in the program's syntax, notation and scope, so each type becomes one.
    let prefix = |index: usize| format!("typebenchAnswer{index} :: ");
    let (mut assuming, first) = (reading.clone(), reading.assumptions.len());
    (assuming.classes, assuming.rigid) = (ClassReading::Never, false);
    let assumptions = texts.iter().enumerate().map(|(index, text)| prefix(index) + text.text());
    assuming.assumptions.extend(assumptions);
    let assumed =
        parse(source, &assuming).map(|parsed| parsed.program).map_err(|error| {
            match error.assumption().and_then(|index| index.checked_sub(first)) {
                Some(index) => texts[index].syntax_error(prefix(index).len(), error),
                None => syntax_error(source, &reading.assumptions, &error),
            }
        })?;
    let constants = constants(program);
    let stated = |(index, text): (usize, &Excerpt<'_>)| {
        let prefix = prefix(index);
        let binder =
            assumed.binders().find(|&it| prefix.split(' ').next() == Some(assumed.name(it)));
        let annotation = binder.and_then(|binder| assumed.binder(binder).annotation);
        let annotation = annotation.ok_or_else(|| text.error("this is not a type"))?;
        generalised(assumed.annotation(annotation), assumed.unknowns(), &constants).map_err(
            |name| {
                text.error(&format!(
                    "the program knows no type `{name}`, and it is no variable either"
                ))
            },
        )
    };
    texts.iter().enumerate().map(stated).collect()
}

/// SML has no assumptions, so the type annotates the parameter of a last, further declaration.
fn sml_type(source: &Source, reading: &ParseOptions, text: Excerpt<'_>) -> Result<Stated, Message> {
    let before = format!("{}\n;val typebenchAnswer = fn (x : ", source.text());
    let longer = Source::new(source.name(), format!("{before}{}\n) => x;", text.text()));
    let program =
        parse(&longer, reading).map_err(|error| text.syntax_error(before.len(), error))?.program;
    let outcome = J.infer(&Problem::new(&program, &Options::default()));
    let parameter = |(_, identity): (BinderId, &Scheme)| {
        let (parameter, _) = identity.types().as_arrow(identity.root())?;
        Some(match identity.context() {
            Some(context) => Scheme::qualified(context.types(), context.predicates(), parameter),
            None => Scheme::new(identity.types(), parameter),
        })
    };
    let last = outcome.types().find(|&(binder, _)| program.name(binder) == "typebenchAnswer");
    let scheme = last.and_then(parameter).ok_or_else(|| text.error("this is not a type"))?;
    Ok(Stated { scheme, names: Vec::new() })
}

/// The names of the types that the program declares or mentions.
fn constants(program: &Program) -> FxHashSet<Name> {
    let signatures = program.binders().filter_map(|binder| program.binder(binder).annotation);
    let inner = program.expressions().filter_map(|id| match program.expression(id) {
        Expression::Annotated(_, annotation) => Some(annotation),
        _ => None,
    });
    let annotations = signatures.chain(inner).map(|id| &program.annotation(id).scheme);
    let constructors = program.data_types().iter().flat_map(|data| &data.constructors);
    let schemes = annotations.chain(constructors.map(|&id| &program.constructor(id).scheme));
    let mentioned =
        schemes.flat_map(|scheme| scheme.types().nodes()).filter_map(|node| match node {
            Node::Constant(name) => Some(*name),
            _ => None,
        });
    mentioned.chain(program.data_types().iter().map(|data| data.name)).collect()
}

/// The assumption with its unknowns quantified, except those that `--rigid` made `constants`. The
/// error is a name that means nothing in the program.
fn generalised(
    annotation: &Annotation,
    unknowns: &[Name],
    constants: &FxHashSet<Name>,
) -> Result<Stated, Name> {
    let (mut types, mut names) = (Types::new(), Vec::new());
    let mut bound = annotation.variables.iter().copied();
    for &node in annotation.scheme.types().nodes() {
        let (node, name) = match node {
            Node::Constant(name) if name.is_declared() && !constants.contains(&name) => {
                return Err(name);
            }
            Node::Unknown(index) => match unknowns[index as usize] {
                name if constants.contains(&name) => (Node::Constant(name), None),
                name => (Node::Variable, Some(name)),
            },
            Node::Variable => (node, bound.next()),
            _ => (node, None),
        };
        types.add(node);
        names.extend(name);
    }
    let scheme = Scheme::new(&types, annotation.scheme.root());
    let distinct = names.iter().collect::<FxHashSet<_>>().len();
    if scheme.is_higher_rank() || distinct != scheme.variable_count() {
        names.clear();
    }
    Ok(Stated { scheme, names })
}
