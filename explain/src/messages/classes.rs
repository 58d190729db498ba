//! The messages that only a program with classes can get.

use typebench_algorithms::{Conflict, Reason, Role, Side, TypeError, Unsolved};
use typebench_language::classes::{Instance, head_name, standard};
use typebench_language::{Binding, Expression, Name, Printer, Scheme, Span, TypeId, TypeView};

use super::mismatch::LONGEST_PART;
use super::slips::quoted;
use super::snippet::{Draft, Level};
use super::{LONGEST_TYPE, Subject};
use crate::table::cut_short;

/// What it means that a type is not in one of the Prelude's classes.
const MEANINGS: [(&str, &str); 13] = [
    ("Num", "is not a type of numbers"),
    ("Integral", "is not a type of whole numbers"),
    ("Fractional", "is not a type of fractions"),
    ("Floating", "is not a type of floating-point numbers"),
    ("RealFrac", "is not a type of fractions"),
    ("Eq", "has no `==`"),
    ("Ord", "has no order"),
    ("Show", "cannot be shown as text"),
    ("Read", "cannot be read from text"),
    ("Enum", "cannot be counted through"),
    ("Foldable", "is not a container"),
    ("Monad", "is not a type of actions"),
    ("MonadFail", "has no way to fail"),
];
const DERIVABLE: [&str; 6] = ["Eq", "Ord", "Show", "Read", "Enum", "Bounded"];
const STATEMENTS: &str = "the statements of a `do` block are actions of one kind; `let` names a plain\n\
    value, and `return` makes an action of one";
/// So many predicates show how a context grows.
const GROWING: usize = 4;

/// What is wrong, in a few words, if the error is about a predicate.
pub(crate) fn unsolved_cause(error: &TypeError) -> Option<String> {
    let unsolved = error.unsolved.as_deref()?;
    let predicate = Words::new(unsolved, LONGEST_PART).predicate;
    Some(match error.reason {
        Reason::Ambiguous => format!("nothing decides at which type `{predicate}` is needed"),
        _ if depends_on_variables(unsolved) => {
            format!("several instances could match `{predicate}`")
        }
        _ if unsolved.overlaps => format!("several instances match `{predicate}`"),
        _ => format!("no instance for `{predicate}`"),
    })
}

/// Whether one of two overlapping instances matches only at some types for the variables.
fn depends_on_variables(Unsolved { types, predicate, instances, .. }: &Unsolved) -> bool {
    instances.iter().any(|it| !it.rule.matches(types, *predicate))
}

/// The parts of an unsolved predicate as text, with one naming of their variables.
struct Words {
    predicate: String,
    wanted: String,
    /// The predicate's last argument.
    ty: String,
    class: Option<Name>,
    /// The constructor that `ty` starts with.
    constructor: Option<Name>,
}

impl Words {
    fn new(&Unsolved { ref types, predicate, wanted, .. }: &Unsolved, longest: usize) -> Words {
        let (mut printer, ty) =
            (Printer::new(types), types.spine(predicate).1.pop().unwrap_or(predicate));
        let mut print = |id: TypeId| cut_short(&printer.print(id), longest).into_owned();
        let (class, constructor) = (head_name(types, predicate), head_name(types, ty));
        Words {
            predicate: print(predicate),
            wanted: print(wanted),
            ty: print(ty),
            class,
            constructor,
        }
    }

    /// The class's name if it is one of the Prelude's, and else nothing.
    fn standard_class(&self) -> &'static str {
        self.class.filter(|&it| it == standard(it.as_str())).map_or("", Name::as_str)
    }
}

/// A missing instance or an ambiguous type.
pub(super) fn unsolved<'a>(
    subject: Subject<'a>,
    heading: &str,
    error: &TypeError,
    unsolved: &Unsolved,
) -> Draft<'a> {
    let (words, cause) =
        (Words::new(unsolved, LONGEST_TYPE), unsolved_cause(error).unwrap_or_default());
    let Words { predicate, wanted, ty, .. } = &words;
    let mut label = format!("{} needs `{wanted}`", user(subject, unsolved));
    label.extend((wanted != predicate).then(|| format!(", and so `{predicate}`")));
    let meaning =
        MEANINGS.iter().find(|it| it.0 == words.standard_class() && words.constructor.is_some());
    label.extend(
        meaning
            .filter(|_| unsolved.instances.is_empty())
            .map(|(_, meaning)| format!(", but `{ty}` {meaning}")),
    );
    let mut message = Draft::new(Level::ERROR, &format!("{heading}: {cause}")).at(
        subject.source,
        error.span,
        &label,
    );
    let signature = unsolved.signature.map(|id| subject.program.annotation(id).span);
    if let Some(span) = signature.filter(|&span| span != error.span) {
        message = message.at(subject.source, span, &format!("here `{ty}` may be any type"));
    }
    message = with_instances(message, subject, error.span, unsolved);
    let help = match error.reason {
        Reason::Ambiguous => Some(for_ambiguity(subject, error.span)),
        _ if signature.is_some() => {
            Some(format!("add `{predicate}` to that context, as in `{predicate} => ...`"))
        }
        _ if depends_on_variables(unsolved) => Some(format!(
            "the choice depends on what the variables stand for; say which types are meant, or\n\
            leave it to the callers with the context `{predicate} => ...` and FlexibleContexts"
        )),
        _ => for_instance(subject, &words, unsolved).filter(|_| unsolved.instances.is_empty()),
    };
    help.into_iter().fold(message, |message, help| message.footer(Level::HELP, help))
}

/// Names the two instances that overlap at the use at `span`, or the one that is not imported there.
fn with_instances<'a>(
    mut message: Draft<'a>,
    subject: Subject<'a>,
    span: Span,
    unsolved: &Unsolved,
) -> Draft<'a> {
    let Some(classes) = subject.program.classes() else { return message };
    let describe = |Instance { rule, module, .. }: &Instance| {
        let head = Printer::new(rule.types()).print(rule.head());
        let home = match module.map(|position| &classes.modules()[position].name) {
            None => " of the library".to_owned(),
            Some(_) if classes.modules().len() == 1 => String::new(),
            Some(name) => format!(" of the module `{name}`"),
        };
        format!("`instance {}`{home}", cut_short(&head, LONGEST_TYPE))
    };
    let (label, note) = match &unsolved.instances[..] {
        [one, other] => (
            "this instance overlaps",
            format!("{} overlaps with {}", describe(one), describe(other)),
        ),
        [unseen] => {
            let here = &classes.modules()[classes.module_at(span)].name;
            let note = format!(
                "there is {}, but `{here}` does not import that module,\ndirectly or through others",
                describe(unseen)
            );
            ("this instance is not imported", note)
        }
        _ => return message,
    };
    for instance in unsolved.instances.iter().filter(|it| it.module.is_some() && it.span != span) {
        message = message.at(subject.source, instance.span, label);
    }
    message.footer(Level::NOTE, note)
}

/// What wants the predicate, as the text has it.
fn user(subject: Subject<'_>, unsolved: &Unsolved) -> String {
    let (program, written) = (subject.program, quoted(subject, unsolved.origin));
    let Expression::Variable(binder) = program.expression(unsolved.origin) else {
        let is_literal = matches!(program.expression(unsolved.origin), Expression::Literal(_));
        return if is_literal { format!("the number {written}") } else { written };
    };
    let name = program.plain_name(binder);
    match name {
        _ if program.binder(binder).generated => format!("`{name}`"),
        _ if written.trim_matches(['`', '(', ')']).ends_with(name) => written,
        ">>" | ">>=" => "this statement of a `do` block".to_owned(),
        "fail" => "this pattern can fail, and so".to_owned(),
        "negate" => "this minus sign".to_owned(),
        _ if name.starts_with("enumFrom") => "this range".to_owned(),
        _ => written,
    }
}

fn for_instance(subject: Subject<'_>, words: &Words, unsolved: &Unsolved) -> Option<String> {
    let (class, constructor) = (words.standard_class(), words.constructor?);
    let is_literal = matches!(subject.program.expression(unsolved.origin), Expression::Literal(_));
    let is_own = |name: Name| {
        name.is_declared()
            && subject.program.classes().is_some_and(|classes| {
                name.scope().is_none_or(|scope| classes.modules().iter().any(|it| it.name == scope))
            })
    };
    let help = match (class, constructor.as_str()) {
        _ if constructor == Name::ARROW && is_literal => {
            "a number stands where a function is needed: is an operator missing, or an argument too many?"
        }
        _ if constructor == Name::ARROW => {
            "that is the type of a function: is an argument missing?"
        }
        ("Fractional" | "Floating" | "RealFrac", "Int" | "Integer") => {
            "whole numbers are divided by `div`; `fromIntegral` turns one into a fraction"
        }
        ("Integral", "Double" | "Float") => {
            "`round`, `floor` and `ceiling` turn a fraction into a whole number"
        }
        _ if DERIVABLE.contains(&class) && is_own(constructor) => {
            return Some(format!("add `deriving {class}` to the declaration of `{constructor}`"));
        }
        _ if is_literal && is_statement(subject, subject.program.span(unsolved.origin)) => {
            STATEMENTS
        }
        ("Num", _) => "a number and a value of this type are used in the same place",
        _ if is_own(constructor) || words.class.is_some_and(is_own) => {
            return Some(format!("declare `instance {}`", words.predicate));
        }
        _ => return None,
    };
    Some(help.to_owned())
}

fn for_ambiguity(Subject { program, .. }: Subject<'_>, span: Span) -> String {
    let is_to_blame = |it: &&Binding| {
        let (binder, body) = (program.binder(it.binder), program.span(it.body));
        binder.restricted
            && !binder.generated
            && binder.annotation.is_none()
            && body.to(span) == body
    };
    let annotate = "say which type is meant, as in `(read s :: Int)`; only numbers have a default";
    match program.definitions().iter().find(is_to_blame) {
        Some(definition) => format!(
            "`{}` has neither parameters nor a signature, so by the monomorphism restriction it\n\
            gets no context; give it a signature, or\n{annotate}",
            program.plain_name(definition.binder)
        ),
        None => annotate.to_owned(),
    }
}

/// Whether this is where `main` is defined, and so where it is checked to be an action.
pub(super) fn is_main(Subject { program, .. }: Subject<'_>, span: Span) -> bool {
    program.classes().is_some()
        && program.definition("main").is_some_and(|it| program.binder(it.binder).span == span)
}

/// Whether a statement of a `do` block stands here. Lowering puts its operator in the same place.
pub(super) fn is_statement(Subject { program, .. }: Subject<'_>, span: Span) -> bool {
    let holds_it = |id| {
        let Expression::Apply(partial, mut rest) = program.expression(id) else { return false };
        let Expression::Apply(operator, action) = program.expression(partial) else { return false };
        let is_bind = matches!(program.expression(operator), Expression::Variable(it) if program.name(it).starts_with(">>"));
        if !is_bind || program.span(operator) != program.span(action) {
            return false;
        }
        while let Expression::Lambda(_, body) | Expression::Let(_, body) = program.expression(rest)
        {
            rest = body;
        }
        program.span(action) == span || program.span(rest) == span
    };
    program.classes().is_some() && program.expressions().any(holds_it)
}

/// Adds what a clash has to do with `do`, with actions or with the monomorphism restriction.
pub(super) fn with_remarks<'a>(
    message: Draft<'a>,
    subject: Subject<'_>,
    error: &TypeError,
    conflict: &Conflict,
) -> Draft<'a> {
    let is_action = |side: Side| head_name(&conflict.types, side.whole) == Some(standard("IO"));
    if is_statement(subject, error.span) {
        return message.footer(Level::HELP, STATEMENTS);
    }
    if is_action(conflict.found) && !is_action(conflict.expected) && error.role != Role::Restricted
    {
        return message.footer(
            Level::HELP,
            "this is an action, and not its result; in a `do` block, `x <- action` names that",
        );
    }
    if error.role != Role::Restricted {
        return message;
    }
    if subject.program.is_sml() {
        return message.footer(Level::NOTE, super::sml::ONE_TYPE);
    }
    let name = subject.source.text().get(error.span.range()).unwrap_or_default().trim_matches('`');
    let note = format!(
        "`{name}` has only one type: by the monomorphism restriction, a definition without\n\
        parameters and without a signature is not overloaded"
    );
    message
        .footer(Level::NOTE, note)
        .footer(Level::HELP, "give that definition a signature with a context")
}

/// The smallest predicates of a context that keeps growing, and its type.
pub(super) fn growing(scheme: &Scheme) -> String {
    let Some(context) = scheme.context() else { return scheme.to_string() };
    let mut printer = Printer::new(context.types());
    let body = printer.print(scheme.root());
    let mut predicates: Vec<_> = context.predicates().iter().map(|&it| printer.print(it)).collect();
    predicates.sort_by_key(String::len);
    predicates.truncate(GROWING);
    cut_short(&format!("({}, ...) => {body}", predicates.join(", ")), LONGEST_TYPE).into_owned()
}
