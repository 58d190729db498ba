//! The message for one type error: its title, what is underlined, and the notes below.

use typebench_algorithms::{Algorithm, Conflict, Reason, Role, TypeError, Verdict};
use typebench_analysis::diagnose::{Mistake, Setting, Slip};
use typebench_language::{Name, Node, Printer, Scheme, Span, TypeId};

use super::mismatch::{self, LONGEST_PART};
use super::slips::{self, ordinal, quoted};
use super::snippet::{Draft, Level, Message};
use super::{LONGEST_TYPE, Subject, classes, limits, sml};
use crate::Contrast;
use crate::table::cut_short;

/// A type error with the source, both types and where each came from. `verdict` is `algorithm`'s.
pub(super) fn mistake(
    subject: Subject<'_>,
    algorithm: &dyn Algorithm,
    verdict: Verdict,
    mistake: &Mistake,
) -> Message {
    let (error, source) = (&mistake.error, subject.source);
    let heading = match mistake.refutation {
        Some(_) => "the program has no type".to_owned(),
        None => format!("type error ({})", error.reason.as_str()),
    };
    let conflict = error.conflict.as_deref();
    let message = match (conflict, &error.unsolved) {
        (Some(it), _) if error.reason == Reason::Escape => {
            sml::escape(subject, &heading, error, it)
        }
        (Some(conflict), _) => classes::with_remarks(
            with_types(subject, &heading, mistake, conflict),
            subject,
            error,
            conflict,
        ),
        (_, Some(it)) if subject.program.is_sml() => sml::unsolved(subject, &heading, error, it),
        (_, Some(unsolved)) => classes::unsolved(subject, &heading, error, unsolved),
        _ => Draft::new(Level::ERROR, &heading).at(source, error.span, ""),
    };
    let proof = mistake.refutation.as_ref().map(|it| limits::refuted(algorithm, verdict, it));
    let help = conflict.and_then(|conflict| slips::help(subject, mistake, conflict));
    let footers = [(Level::NOTE, proof), (Level::HELP, help)].into_iter();
    let footers = footers.filter_map(|(level, text)| Some((level, text?)));
    footers.fold(message, |message, (level, text)| message.footer(level, text)).render()
}

fn with_types<'a>(
    subject: Subject<'a>,
    heading: &str,
    mistake: &Mistake,
    conflict: &Conflict,
) -> Draft<'a> {
    let taken = signature_variables(subject, mistake, conflict);
    let (error, types) =
        (&mistake.error, Contrast::in_program(subject.program, conflict, LONGEST_TYPE, &taken));
    let cause = (mistake.slip.and_then(|slip| slips::title(subject, slip)))
        .unwrap_or_else(|| mismatch::cause(error.reason, conflict, &types));
    let mut message = Draft::new(Level::ERROR, &format!("{heading}: {cause}"));
    for (span, label) in labels(subject, mistake, conflict, &types) {
        message = message.at(subject.source, span, &label);
    }
    if let Some((function, scheme)) = slips::function(mistake).zip(mistake.function_type.as_ref()) {
        let (name, ty) = (quoted(subject, function), print(subject, scheme));
        message = message.footer(Level::NOTE, format!("{name} has type `{ty}`"));
    }
    for (name, spelling) in &types.homonyms {
        message = message.footer(Level::NOTE, mismatch::homonym(*name, spelling));
    }
    message
}

/// The variables of the signatures that the message shows, which must not seem to be meant.
fn signature_variables(subject: Subject<'_>, mistake: &Mistake, conflict: &Conflict) -> Vec<Name> {
    let declared = match mistake.setting {
        Some(Setting::Declared { signature, .. }) => Some(signature),
        _ => None,
    };
    let (program, shown) =
        (subject.program, [declared, conflict.expected.origin, conflict.found.origin]);
    let signatures = program.binders().filter_map(|binder| program.binder(binder).annotation);
    let signatures = signatures.map(|id| program.annotation(id));
    signatures
        .filter(|it| shown.contains(&Some(it.span)))
        .flat_map(|it| it.variables.clone())
        .collect()
}

/// The places to underline, the error's first.
fn labels(
    subject: Subject<'_>,
    mistake: &Mistake,
    conflict: &Conflict,
    types: &Contrast,
) -> Vec<(Span, String)> {
    let (error, Contrast { expected, found, .. }) = (&mistake.error, types);
    let mut labels = vec![match (mistake.slip, mistake.setting) {
        (Some(Slip::Parameters { surplus, .. }), _) => {
            (surplus, format!("the type `{expected}` has no parameter for this"))
        }
        (Some(Slip::Arguments { takes, given, .. }), _) if takes < given => {
            let already = match takes {
                0 => "what is applied here".to_owned(),
                _ => format!("after {} the result", slips::counted(takes, "argument")),
            };
            (error.span, format!("{already} has type `{found}`, which is no function"))
        }
        _ if classes::is_main(subject, error.span) => {
            (error.span, format!("`main` has type `{found}`, but must be an action, `{expected}`"))
        }
        _ if classes::is_statement(subject, error.span) => {
            (error.span, format!("this statement has type `{found}`, but must be `{expected}`"))
        }
        _ if conflict.escapes && subject.program.is_sml() => {
            (error.span, "the type variable cannot be generalised at its declaration".to_owned())
        }
        _ if conflict.escapes => {
            (error.span, format!("this depends on its context, so it cannot be any `{expected}`"))
        }
        (_, Some(setting)) => (error.span, in_setting(subject, setting, types)),
        (_, None) => (error.span, in_role(error, types)),
    }];
    let is_about_setting =
        !matches!(mistake.slip, Some(Slip::Arguments { takes, given, .. }) if takes < given);
    labels.extend(match mistake.setting.filter(|_| is_about_setting) {
        Some(Setting::Branch(first)) => Some((first, "the earlier branch".to_owned())),
        Some(Setting::Declared { signature, .. }) => Some((signature, "the signature".to_owned())),
        _ => None,
    });

    // An algorithm's own place is often large, and an origin inside it is what narrows it down.
    let function = match mistake.setting {
        Some(Setting::Argument { function, .. }) => Some(subject.program.span(function)),
        _ => None,
    };
    let repeats = |origin: Span, shown: Span| match mistake.setting {
        Some(_) => origin.start < shown.end && shown.start < origin.end,
        None => origin == shown,
    };
    let sides = [(conflict.expected, &types.expected_part), (conflict.found, &types.found_part)];
    for (side, part) in sides {
        let mut shown = labels.iter().map(|label| label.0).chain(function).chain([error.span]);
        if let Some(origin) = side.origin.filter(|&origin| !shown.any(|it| repeats(origin, it))) {
            labels.push((origin, format!("`{}` comes from here", cut_short(part, LONGEST_PART))));
        }
    }
    labels
}

/// The label of an algorithm's own place.
fn in_role(error: &TypeError, Contrast { expected, found, .. }: &Contrast) -> String {
    match error.role {
        _ if matches!(error.reason, Reason::Cycle | Reason::Induction) => {
            "no instance of its own type fits this use".to_owned()
        }
        Role::Function => format!("this has type `{found}`, but is applied as `{expected}`"),
        Role::Argument => format!("this argument has type `{found}`, but must be `{expected}`"),
        Role::Pattern => format!("this pattern has type `{found}`, but must match `{expected}`"),
        Role::Branch => format!("this branch has type `{found}`, but others have `{expected}`"),
        Role::Recursion => {
            format!("this has type `{found}`, but is used recursively as `{expected}`")
        }
        Role::Signature => format!("this has type `{found}`, but is declared as `{expected}`"),
        _ => format!("this has type `{found}`, but must be `{expected}`"),
    }
}

/// The label of a place that was chosen for its reader.
fn in_setting(subject: Subject<'_>, setting: Setting, types: &Contrast) -> String {
    let demand = match setting {
        Setting::Argument { function, position, is_infix } => {
            let which = match (is_infix, position) {
                (true, 0) => "left operand".to_owned(),
                (true, _) => "right operand".to_owned(),
                (false, _) => format!("{} argument", ordinal(position)),
            };
            format!("the {which} of {} must be", quoted(subject, function))
        }
        Setting::Condition => "a condition must be".to_owned(),
        Setting::Element => "each element of this list must be".to_owned(),
        Setting::Generator => "a generator must be a list,".to_owned(),
        Setting::Pattern => "must match".to_owned(),
        Setting::Branch(_) => "an earlier branch has".to_owned(),
        Setting::Declared { .. } => "the signature asks for".to_owned(),
        Setting::Result => "the function's result must be".to_owned(),
        _ => "must be".to_owned(),
    };
    let this = if setting == Setting::Pattern { "this pattern" } else { "this" };
    format!("{this} has type `{}`, but {demand} `{}`", types.found, types.expected)
}

/// A type in which the built-in names that the program has taken are qualified.
fn print(subject: Subject<'_>, scheme: &Scheme) -> String {
    if subject.program.is_sml() {
        return cut_short(&super::spelt(subject.program, scheme), LONGEST_TYPE).into_owned();
    }
    let types = scheme.context().map_or(scheme.types(), |context| context.types());
    let mut printer = Printer::new(types).in_notation(subject.program.notation());
    if subject.program.notation().is_some() {
        subject.program.unknowns().iter().for_each(|name| printer.reserve(name.as_str()));
    }
    let declared = subject.program.data_types().iter();
    let hidden: Vec<_> = declared.filter_map(|data| Name::built_in(data.name.as_str())).collect();
    for (index, node) in scheme.types().nodes().iter().enumerate() {
        if let Node::Constant(name) = node
            && hidden.contains(name)
        {
            printer.name(TypeId::new(index), &format!("Prelude.{name}"));
        }
    }
    let body = printer.print(scheme.root());
    let context = scheme.context().map(|it| it.print(&mut printer)).unwrap_or_default();
    cut_short(&(context + &body), LONGEST_TYPE).into_owned()
}
