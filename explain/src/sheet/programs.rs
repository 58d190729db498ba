//! The exercises on a program: Milner typing, iteration, and the need for a signature.

use serde_json::json;
use typebench_algorithms::{
    Algorithm, Context, Iterative, Milner, Options, Outcome, System, Verdict,
};
use typebench_analysis::compare::{Class, Comparison};
use typebench_analysis::signatures::advise_for_source;
use typebench_language::syntax::{ParseOptions, Source};
use typebench_language::{BinderId, Lecture, Node, Program, TypeId, TypeView};

use super::tasks::task;
use super::{Exercise, Kind, confirm, listing, typeset};
use crate::messages::typing;
use crate::working::document::{Block, ROUNDS, Section, Text, Tone, say};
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

    let task = task(kind, &program, program_text);
    let mut working = working(&explanation);
    // The task asks for each round's assumption, so their table belongs to the answer.
    if let Some(position) = working.iter().position(is_summary)
        && let Block::Part(rounds) = working.remove(position)
    {
        conclusion.splice(0..0, rounds.blocks);
    }
    let mut blocks = vec![part(say("Answer", "Antwort"), conclusion)];
    blocks.extend(working);
    let untitled = typeset(Section { title: Text::default(), blocks }, language);
    let solution = untitled.split_once('\n').map_or("", |(_, rest)| rest).to_owned();
    Ok(Exercise { kind, record, task, solution })
}

/// The answer to "does this need a signature?", given the types that Milner's rules find.
fn need(
    Question { source, reading, problem, .. }: &Question<'_>,
    class: Option<Class>,
    inferred: &[String],
) -> Result<Vec<Block>, Message> {
    if class == Some(Class::Same) {
        let words = say(
            "No. Without a signature, Milner's rules find the most general type:",
            "Nein. Auch ohne Signatur findet die Milner-Typisierung den allgemeinsten Typ:",
        );
        return Ok(vec![Block::plain(words), listing(inferred)]);
    }
    let advice = advise_for_source(source, reading, problem.program(), problem.options());
    let advice = advice.filter(|advice| advice.is_complete);
    let advice = advice.ok_or_else(|| Message::error("no signature makes Haskell accept this"))?;
    let mut blocks = match class {
        Some(Class::MoreGeneral) => vec![
            Block::plain(say(
                "Yes. Without a signature all recursive calls have the function's own type. Haskell \
                 then accepts the program, but infers a less general type:",
                "Ja. Ohne Signatur haben alle rekursiven Aufrufe den Typ der Funktion selbst. Haskell \
                 akzeptiert das Programm dann zwar, inferiert aber einen weniger allgemeinen Typ:",
            )),
            listing(inferred),
        ],
        _ => vec![Block::plain(say(
            "Yes. Without a signature all recursive calls must have the function's own type. The \
             equations below then have no solution, and Haskell rejects the program.",
            "Ja. Ohne Signatur müssen alle rekursiven Aufrufe den Typ der Funktion selbst haben. Die \
             Gleichungen unten haben dann keine Lösung, und Haskell lehnt das Programm ab.",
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

/// Whether a block is the part with the table of an iteration's rounds.
fn is_summary(block: &Block) -> bool {
    let is_table = |block: &Block| matches!(block, Block::Named(ROUNDS, _));
    matches!(block, Block::Part(part) if part.blocks.iter().any(is_table))
}

/// A signature for each definition, or `untypable`.
fn signatures(program: &Program, outcome: &Outcome) -> Vec<String> {
    let line = |binder: BinderId, ty: String| typing(program, binder, &ty);
    match (outcome.verdict, &outcome.context) {
        (Verdict::Typed, Some(context)) => open_answer(program, context),
        (Verdict::Typed, None) => outcome
            .types()
            .map(|(name, ty)| line(name, ty.display_in(program.notation())))
            .collect(),
        _ => vec!["untypable".to_owned()],
    }
}

/// The types of a program that has type variables of its own, each with the substitution for those.
/// They keep their meaning, and a new variable has a name that neither task nor working has.
fn open_answer(program: &Program, context: &Context) -> Vec<String> {
    let notation = program.notation();
    let mut printer = context.printer().in_notation(notation);
    if notation == Some(Lecture::Rekonstruktion) {
        let name = |index: usize| ["U", "V", "W"][index % 3].to_owned() + &"'".repeat(index / 3);
        let is_free = |name: &String| program.unknowns().iter().all(|it| it.as_str() != name);
        let is_new = |id: &TypeId| {
            context.types.node(*id) == Node::Variable
                && context.unknowns.iter().all(|it| it.1 != *id)
        };
        let new = (0..context.types.nodes().len()).map(TypeId::new).filter(is_new);
        new.zip((0..).map(name).filter(is_free)).for_each(|(id, name)| printer.name(id, &name));
    }
    let solved = context.unknowns.iter().map(|&(name, id)| (name.as_str(), printer.print(id)));
    let solved = solved.filter(|(name, ty)| name != ty).map(|(name, ty)| format!("{name} ↦ {ty}"));
    let sigma = notation.unwrap_or(Lecture::Sabel2020).substitution(&solved.collect::<Vec<_>>());
    let answer =
        |&(binder, id)| format!("{}\nσ = {sigma}", typing(program, binder, &printer.print(id)));
    context.definitions.iter().map(answer).collect()
}

fn part(title: Text, blocks: Vec<Block>) -> Block {
    Block::Part(Section { title, blocks })
}
