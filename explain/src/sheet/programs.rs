//! The exercises on a program: Milner typing, iteration, and the need for a signature.

use serde_json::json;
use typebench_algorithms::{Algorithm, Iterative, Milner, Options, Outcome, System, Verdict};
use typebench_analysis::compare::{Class, Comparison};
use typebench_analysis::signatures::advise_for_source;
use typebench_language::syntax::{ParseOptions, Source, Syntax};
use typebench_language::{BinderId, BinderKind, Lecture, Program, Scheme};

use super::{Exercise, Kind, confirm, typeset};
use crate::messages::signature_name;
use crate::working::document::{Block, Section, Text, Tone, code, math, quote, say, text};
use crate::working::{Explanation, Focus, Language, taught_in};
use crate::{Check, Message, Question, read};

pub fn exercise(
    kind: Kind,
    program_text: &str,
    notation: Option<Lecture>,
    language: Language,
) -> Result<Exercise, Message> {
    let (source, mut reading) = (Source::new("<exercise>", program_text), ParseOptions::default());
    reading.notation = notation;
    let (program, options) = (read(&source, &reading)?.0, Options::default().in_notation(notation));
    let question = Question::new(&source, &reading, &program, &options);
    let shown: &dyn Algorithm = match taught_in(notation) {
        _ if kind == Kind::Iteration => &Iterative,
        taught if taught.system() == System::Milner => taught,
        _ => &Milner,
    };
    let focus = Focus { language, ..Focus::default() };
    let explanation = Explanation::new(&source, question.problem(), shown, focus);
    let mut answers = signatures(&program, explanation.outcome());
    let (mut judge, mut record) = (shown, json!({"program": program_text}));
    let mut conclusion = match explanation.outcome().verdict {
        Verdict::Typed => vec![listing(&answers)],
        _ => vec![Block::Paragraph(Tone::Failure, say("There is no type.", "Es gibt keinen Typ."))],
    };
    if kind == Kind::Signature {
        let class = Comparison::new(question.problem(), &[]).class;
        conclusion = need(&question, class, &answers)?;
        (judge, answers) = (&Iterative, signatures(&program, &Iterative.infer(question.problem())));
        record["class"] = class.map(Class::as_str).into();
    }
    let stated: Vec<_> = answers.iter().map(String::as_str).collect();
    confirm(&Check::of_types(&source, &reading, &options, Some(judge), &stated)?)?;
    (record["algorithm"], record["answers"]) = (judge.name().into(), stated.into());

    let mut task = vec![Block::plain(request(kind))];
    task.push(listing(&program_text.lines().map(str::to_owned).collect::<Vec<_>>()));
    if notation.is_none_or(|lecture| lecture.syntax() == Syntax::Haskell) {
        task.extend(given(&program));
    }
    let mut blocks = vec![part(say("Answer", "Antwort"), conclusion)];
    blocks.extend(working(&explanation));
    let untitled = typeset(Section { title: Text::default(), blocks }, language);
    let solution = untitled.split_once('\n').map_or("", |(_, rest)| rest).to_owned();
    Ok(Exercise { kind, record, task, solution })
}

fn request(kind: Kind) -> Text {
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
        Kind::Signature => say(
            "Haskell infers types by Milner's rules, and checks a signature if there is one. Does it \
             accept this program as it stands, and with the most general type? If not, give the \
             signature that it needs.",
            "Haskell inferiert Typen nach Milner und prüft eine Signatur, wenn es eine gibt. \
             Akzeptiert es dieses Programm unverändert, und zwar mit dem allgemeinsten Typ? Falls \
             nicht, geben Sie die nötige Signatur an.",
        ),
        _ => say(
            "Derive the most general type by Milner's rules, or show that there is none.",
            "Leiten Sie den allgemeinsten Typ nach Milner her, oder zeigen Sie, dass es keinen gibt.",
        ),
    }
}

/// The types of the prelude's names that the program uses.
fn given(program: &Program) -> Option<Block> {
    let used = program.binders().filter(|&it| program.binder(it).kind == BinderKind::Prelude);
    let typed = |binder| {
        let scheme = &program.annotation(program.binder(binder).annotation?).scheme;
        Some(quote(&signature(program, binder, scheme)))
    };
    let types = used.filter_map(typed).reduce(|before, next| text![before, ";  ", next])?;
    Some(Block::plain(text![say("Assume ", "Gegeben: "), types, "."]))
}

/// The answer to "does Haskell need a signature?", given the types that Milner's rules find.
fn need(
    Question { source, reading, problem, .. }: &Question<'_>,
    class: Option<Class>,
    inferred: &[String],
) -> Result<Vec<Block>, Message> {
    if class == Some(Class::Same) {
        let words = say(
            "No. Milner's rules find the most general type:",
            "Nein. Die Milner-Typisierung findet den allgemeinsten Typ:",
        );
        return Ok(vec![Block::plain(words), listing(inferred)]);
    }
    let advice = advise_for_source(source, reading, problem.program(), problem.options());
    let advice = advice.filter(|advice| advice.is_complete);
    let advice = advice.ok_or_else(|| Message::error("no signature makes Haskell accept this"))?;
    let mut blocks = match class {
        Some(Class::MoreGeneral) => vec![
            Block::plain(say(
                "Only for the most general type. Without a signature all recursive calls have the \
                 function's own type, and Haskell infers",
                "Nur für den allgemeinsten Typ. Ohne Signatur haben alle rekursiven Aufrufe den Typ \
                 der Funktion selbst, und Haskell inferiert",
            )),
            listing(inferred),
        ],
        _ => vec![Block::plain(say(
            "Yes. Without a signature all recursive calls must have the function's own type, and \
             the equations below have no solution.",
            "Ja. Ohne Signatur müssen alle rekursiven Aufrufe den Typ der Funktion selbst haben, und \
             die Gleichungen unten haben keine Lösung.",
        ))],
    };
    blocks.push(Block::plain(say(
        "With this signature each call may use an instance of its own, and Haskell accepts it:",
        "Mit dieser Signatur darf jeder Aufruf eine eigene Instanz benutzen, und Haskell akzeptiert sie:",
    )));
    blocks.push(listing(&advice.lines));
    Ok(blocks)
}

/// What the explanation has between the program and the verdict, but for the call graph.
fn working(explanation: &Explanation) -> Vec<Block> {
    let sections = &explanation.document.sections;
    let inner = sections.get(1..sections.len().saturating_sub(1)).unwrap_or_default();
    let is_overview = |block: &Block| matches!(block, Block::Named("groups", _));
    let inner = inner.iter().filter(|section| !section.blocks.iter().any(is_overview));
    let mut blocks: Vec<_> = inner.flat_map(|section| section.blocks.clone()).collect();
    let rest =
        blocks.split_off(blocks.iter().take_while(|it| !matches!(it, Block::Part(_))).count());
    let opening = (!blocks.is_empty()).then(|| part(say("Working", "Rechnung"), blocks));
    opening.into_iter().chain(rest).collect()
}

/// A signature for each definition, or `untypable`.
fn signatures(program: &Program, outcome: &Outcome) -> Vec<String> {
    match outcome.verdict {
        Verdict::Typed => outcome.types().map(|(name, ty)| signature(program, name, ty)).collect(),
        _ => vec!["untypable".to_owned()],
    }
}

fn signature(program: &Program, binder: BinderId, scheme: &Scheme) -> String {
    let (name, notation) = (signature_name(program, binder), program.notation());
    format!("{name} {} {}", notation.map_or("::", Lecture::colon), scheme.display_in(notation))
}

fn part(title: Text, blocks: Vec<Block>) -> Block {
    Block::Part(Section { title, blocks })
}

fn listing(lines: &[String]) -> Block {
    Block::Listing(lines.iter().map(|line| code(line)).collect())
}
