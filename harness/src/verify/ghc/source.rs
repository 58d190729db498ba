//! Gives GHC a program's own text, so that it checks the lowering too.
//!
//! The text keeps its sugar and its layout. Its header makes way for imports that hide what it
//! defines itself, `deriving` is blanked, and what would need a class is annotated with `Int`.

use std::fmt::Write;

use typebench_language::syntax::{Syntax, parse_haskell, parse_type};
use typebench_language::{BinderKind, Expression, Literal, Program, Scheme, Span, print};

use super::tokens::{Token, column, tokens, until_closing};
use crate::verify::Subject;

/// What is needed to judge GHC's reply to a source.
pub(super) struct Original {
    /// Whether GHC may give a signature another meaning. Then only the core can refute us.
    pub may_mean_otherwise: bool,
    /// The program's type declarations if it has synonyms, which GHC leaves in its answers.
    declarations: Option<String>,
}

impl Original {
    /// The module without its header, if the subject has a source in Haskell that says it all.
    pub fn module(subject: &Subject) -> Option<(String, Original)> {
        let ((source, syntax), program) = (&**subject.source.as_ref()?, &subject.program);
        let name = source.name().to_ascii_lowercase();
        if *syntax != Syntax::Haskell
            || name.ends_with(".kfpts")
            || subject.options.ignore_signatures
        {
            return None;
        }
        let mut text =
            if name.ends_with(".lhs") { unlit(source.text()) } else { source.text().to_owned() };
        let written = text.clone();
        let all = tokens(&written);
        let header =
            all.iter().position(|it| it.text == "where").filter(|_| all[0].text == "module");
        let code = &all[header.map_or(0, |last| last + 1)..];
        blank_deriving(&mut text, code);

        let (first, synonyms) = (code.first()?, synonyms(&written, code));
        let hidden = own_names(program, synonyms.iter().map(|it| it.0)).join(", ");
        let imports = format!("import qualified Prelude; import Prelude hiding ({hidden});");
        let indent = " ".repeat(column(&written, first.start));
        let module = match first.text {
            "{" => format!("{{ {imports}\n{indent} {}", annotated(&text, first.start + 1, program)),
            _ => format!("{indent}{imports}\n{indent}{}", annotated(&text, first.start, program)),
        };
        let declarations = (!synonyms.is_empty()).then(|| {
            let mut data = program.clone();
            data.set_definitions(Vec::new());
            synonyms.iter().fold(print::program(&data), |all, (_, it)| all + "\n" + it)
        });
        let may_mean_otherwise = (0..code.len()).any(|at| is_unusual_quantifier(code, at));
        Some((module, Original { may_mean_otherwise, declarations }))
    }

    /// A type of GHC's reply.
    pub fn read_type(&self, text: &str) -> Option<Scheme> {
        let Some(declarations) = &self.declarations else { return parse_type(text, false).ok() };
        let program = parse_haskell(&format!("{declarations}\nit' :: {text}\nit' = it'")).ok()?;
        let stated = program.binder(program.definition("it'")?.binder).annotation?;
        parse_type(&program.annotation(stated).scheme.to_string(), false).ok()
    }
}

/// Literate Haskell with spaces for all but its code.
fn unlit(text: &str) -> String {
    let mut is_code = false;
    let lines = text.split('\n').map(|line| {
        let was_code = is_code;
        is_code = !line.contains("\\end{code}") && (is_code || line.contains("\\begin{code}"));
        match line.strip_prefix('>') {
            _ if was_code && is_code => line.to_owned(),
            Some(code) => format!(" {code}"),
            None => " ".repeat(line.len()),
        }
    });
    lines.collect::<Vec<_>>().join("\n")
}

fn blank_deriving(text: &mut String, code: &[Token<'_>]) {
    for at in (0..code.len()).filter(|&at| code[at].text == "deriving") {
        let is_list = code.get(at + 1).is_some_and(|it| it.text == "(");
        let length = if is_list { 3 + until_closing(&code[at + 2..]) } else { 2 };
        for token in code[at..].iter().take(length) {
            text.replace_range(token.range(), &" ".repeat(token.text.len()));
        }
    }
}

/// The name of each type synonym, and its declaration on one line.
fn synonyms<'a>(text: &str, code: &[Token<'a>]) -> Vec<(&'a str, String)> {
    let synonym = |at: usize| {
        let indent = column(text, code[at].start);
        let goes_on =
            |it: &&Token<'_>| !matches!(it.text, ";" | "}") && column(text, it.start) > indent;
        let words: Vec<_> = code[at + 1..].iter().take_while(goes_on).map(|it| it.text).collect();
        Some((*words.first()?, format!("type {}", words.join(" "))))
    };
    (0..code.len()).filter(|&at| code[at].text == "type").filter_map(synonym).collect()
}

/// The top-level names of the program, as an import list has them.
fn own_names<'a>(program: &'a Program, synonyms: impl Iterator<Item = &'a str>) -> Vec<String> {
    let values = program.definitions().iter().map(|it| program.name(it.binder));
    let data = program.data_types().iter().flat_map(|data| {
        let constructors =
            data.constructors.iter().map(|&it| program.constructor(it).name.as_str());
        constructors.chain([data.name.as_str()])
    });
    let spell = |name: &str| match name.starts_with(|it: char| it.is_alphabetic() || it == '_') {
        true => name.to_owned(),
        false => format!("({name})"),
    };
    values.chain(data).chain(synonyms).map(spell).collect()
}

/// The text from `start` on, with each integer, negation and range of integers at its type.
fn annotated(text: &str, mut start: usize, program: &Program) -> String {
    // At one offset an inner bracket closes first, and an outer one opens first.
    let mut brackets = Vec::new();
    for (Span { start, end }, ty) in overloaded(text, program) {
        brackets.extend([(start, true, !end, "("), (end, false, !start, ty)]);
    }
    brackets.sort_unstable();
    brackets.dedup();
    let mut out = String::new();
    for (offset, _, _, bracket) in brackets {
        let (offset, before) = (offset as usize, start);
        out.extend([&text[before..offset], bracket]);
        start = offset;
        // A block that opens later on this line must keep its column.
        let line = text[offset..].split('\n').next().unwrap_or_default();
        if ["let", "where", "of"].iter().any(|keyword| line.contains(keyword)) {
            let _ = write!(out, "{{-# COLUMN {} #-}}", column(text, offset) + 1);
        }
    }
    out + &text[start..]
}

/// The places at which Haskell has a class, each with the text that closes its annotation.
fn overloaded(text: &str, program: &Program) -> Vec<(Span, &'static str)> {
    const INT: &str = " :: Prelude.Int)";
    let (mut found, mut pending): (_, Vec<_>) =
        (Vec::new(), program.definitions().iter().map(|it| it.body).collect());
    while let Some(id) = pending.pop() {
        let span = program.span(id);
        let written = text.get(span.range()).unwrap_or_default();
        match program.expression(id) {
            Expression::Literal(it) if matches!(program.literal(it), Literal::Int(_)) => {
                found.push((span, INT))
            }
            Expression::Apply(function, _) => {
                if text.get(program.span(function).range()) == Some("-")
                    && written.starts_with('-')
                    && matches!(program.expression(function), Expression::Variable(x) if program.name(x) == "negate")
                {
                    found.push((span, INT));
                }
                // Lowering maps `chr` over a range of characters, which GHC types without help.
                let (head, _) = program.spine(id);
                if let Expression::Variable(x) = program.expression(head)
                    && program.binder(x).kind == BinderKind::Prelude
                    && program.name(x).starts_with("enumFrom")
                    && written.starts_with('[')
                    && !tokens(written).iter().any(|it| it.text.starts_with('\''))
                {
                    found.push((span, " :: [Prelude.Int])"));
                }
            }
            _ => {}
        }
        program.for_each_child(id, |child| pending.push(child));
    }
    found.retain(|(span, _)| text.get(span.range()).is_some_and(|it| !it.is_empty()));
    found
}

/// Whether a `forall` stands here that GHC and typebench may read differently. They agree on one
/// that makes up a parameter's type and lists its variables as they first occur. GHC does not move
/// any other outwards, minds their order, and lets an outermost one scope over the definition.
fn is_unusual_quantifier(code: &[Token<'_>], at: usize) -> bool {
    if !matches!(code[at].text, "forall" | "∀") {
        return false;
    }
    let (before, after) = (&code[..at], &code[at + 1..]);
    let (inside, following) = after.split_at(until_closing(after));
    let is_parameter = match before {
        [.., open] if open.text == "(" => following.get(1).is_some_and(|it| it.text == "->"),
        [.., open, _, colons] => open.text == "(" && colons.text == "::",
        _ => false,
    };
    let (bound, body) = inside.split_at(inside.iter().position(|it| it.text == ".").unwrap_or(0));
    let first_uses: Vec<_> =
        bound.iter().map(|a| body.iter().position(|it| it.text == a.text)).collect();
    !is_parameter || bound.is_empty() || first_uses.contains(&None) || !first_uses.is_sorted()
}
