//! What an exercise on a program asks, and what it lets the student assume.

use typebench_language::syntax::Syntax;
use typebench_language::{
    BinderKind, Expression, Lecture, Literal, Program, Scheme, variable_name,
};

use super::{Kind, listing};
use crate::messages::{colon, signature_name};
use crate::working::document::{Block, Text, math, quote, say, text};

/// The question, the program and its assumptions.
pub fn task(kind: Kind, program: &Program, program_text: &str) -> Vec<Block> {
    let lines: Vec<_> = program_text.lines().map(str::to_owned).collect();
    let mut task = vec![Block::plain(request(kind, program)), listing(&lines)];
    if program.notation().is_none_or(|lecture| lecture.syntax() == Syntax::Haskell) {
        task.extend(given(program));
    }
    task
}

fn request(kind: Kind, program: &Program) -> Text {
    match kind {
        Kind::Iteration => text![
            say(
                "Type this program by iteration. Start from the assumption ",
                "Typisieren Sie dieses Programm mit dem iterativen Verfahren. Beginnen Sie mit der \
                 Annahme "
            ),
            math("∀α. α"),
            say(
                ", and give the assumption after each round until it is consistent.",
                " und geben Sie die Annahme nach jeder Iteration an, bis sie konsistent ist."
            )
        ],
        // The heading asks the same, so one "yes" or "no" answers both.
        Kind::Signature => say(
            "Haskell infers types by Milner's rules, and checks a signature if there is one. Does \
             this program need a signature to be accepted with its most general type? If so, give \
             the signature. If not, give the type.",
            "Haskell inferiert Typen nach Milner und prüft eine Signatur, wenn es eine gibt. \
             Braucht dieses Programm eine Signatur, um mit seinem allgemeinsten Typ akzeptiert zu \
             werden? Falls ja, geben Sie die Signatur an, sonst den Typ.",
        ),
        _ if !program.unknowns().is_empty() => text![
            say(
                "Find the most general substitution ",
                "Bestimmen Sie die allgemeinste Substitution "
            ),
            math("σ"),
            say(
                " for the type variables of this term under which it has a type, and give that type. \
                 Or show that there is no such substitution.",
                " für die Typvariablen dieses Terms, unter der er einen Typ hat, und geben Sie diesen \
                 Typ an. Oder zeigen Sie, dass es keine solche Substitution gibt."
            )
        ],
        _ => say(
            "Derive the most general type by Milner's rules, or show that there is none.",
            "Leiten Sie den allgemeinsten Typ nach Milner her, oder zeigen Sie, dass es keinen gibt.",
        ),
    }
}

/// The types of the prelude's names and of the numbers that the program uses.
fn given(program: &Program) -> Option<Block> {
    let used = program.binders().filter(|&it| program.binder(it).kind == BinderKind::Prelude);
    let typed = |binder| {
        let scheme = &program.annotation(program.binder(binder).annotation?).scheme;
        let (name, ty) = (signature_name(program, binder), quantified(scheme, program.notation()));
        Some(quote(&format!("{name} {} {ty}", colon(program))))
    };
    let has_number = program.expressions().any(|id| {
        matches!(program.expression(id),
            Expression::Literal(it) if matches!(program.literal(it), Literal::Int(_)))
    });
    let numbers = has_number.then(|| text![say("numbers are ", "Zahlen sind "), quote("Int")]);
    let all = used.filter_map(typed).chain(numbers);
    let all = all.reduce(|before, next| text![before, ";  ", next])?;
    Some(Block::plain(text![say("Assume: ", "Gegeben: "), all, "."]))
}

/// The scheme with its quantifier. Without one, the lectures mean one fixed type by a variable.
fn quantified(scheme: &Scheme, notation: Option<Lecture>) -> String {
    let name = |index| notation.map_or_else(|| variable_name(index), |it| it.variable_name(index));
    let names: Vec<_> = (0..scheme.variable_count()).map(name).collect();
    match &names[..] {
        [] => scheme.display_in(notation),
        _ => format!("∀{}. {}", names.join(" "), scheme.display_in(notation)),
    }
}
