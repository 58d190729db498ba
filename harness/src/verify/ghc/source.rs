//! Gives GHC a program's own text, so that it checks the lowering too.
//!
//! The text keeps its sugar and its layout. Its header makes way for imports that hide what it
//! defines itself, `deriving` is dropped, and what would need a class is annotated with `Int`.

use std::ops::Range;

use typebench_language::syntax::{BareModule, BareToken, Syntax, parse_haskell, parse_type};
use typebench_language::{BinderKind, Expression, Literal, Program, Scheme, Span, print};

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
        let mut module = BareModule::all(source).swap_remove(0).without_extensions();
        let code = &mut module.tokens;
        let header =
            code.iter().position(|it| it.text == "where").filter(|_| code[0].text == "module");
        code.drain(..header.map_or(0, |last| last + 1));
        drop_deriving(code);
        let synonyms = synonyms(code);
        let may_mean_otherwise = (0..code.len()).any(|at| is_unusual_quantifier(code, at));
        let places = overloaded(source.text(), code, program);
        annotate(code, places);

        let hidden = own_names(program, synonyms.iter().map(|it| it.0.as_str())).join(", ");
        let imports = format!("import qualified Prelude; import Prelude hiding ({hidden}); ");
        let first = &mut code.first_mut()?.text;
        first.insert_str(usize::from(first == "{"), &imports);
        let declarations = (!synonyms.is_empty()).then(|| {
            let mut data = program.clone();
            data.set_definitions(Vec::new());
            synonyms.iter().fold(print::program(&data), |all, (_, it)| all + "\n" + it)
        });
        Some((module.text(), Original { may_mean_otherwise, declarations }))
    }

    /// A type of GHC's reply.
    pub fn read_type(&self, text: &str) -> Option<Scheme> {
        let Some(declarations) = &self.declarations else { return parse_type(text, false).ok() };
        let program = parse_haskell(&format!("{declarations}\nit' :: {text}\nit' = it'")).ok()?;
        let stated = program.binder(program.definition("it'")?.binder).annotation?;
        parse_type(&program.annotation(stated).scheme.to_string(), false).ok()
    }
}

fn drop_deriving(code: &mut Vec<BareToken>) {
    let mut is_kept = vec![true; code.len()];
    for at in (0..code.len()).filter(|&at| code[at].text == "deriving") {
        let is_list = code.get(at + 1).is_some_and(|it| it.text == "(");
        let length = if is_list { 3 + until_closing(&code[at + 2..]) } else { 2 };
        is_kept[at..code.len().min(at + length)].fill(false);
    }
    let mut is_kept = is_kept.into_iter();
    code.retain(|_| is_kept.next() == Some(true));
}

/// The name of each type synonym, and its declaration on one line.
fn synonyms(code: &[BareToken]) -> Vec<(String, String)> {
    let synonym = |at: usize| {
        let goes_on =
            |it: &&BareToken| !matches!(&*it.text, ";" | "}") && it.column > code[at].column;
        let words: Vec<_> = code[at + 1..].iter().take_while(goes_on).map(|it| &*it.text).collect();
        Some(((*words.first()?).to_owned(), format!("type {}", words.join(" "))))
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

/// Puts each place in brackets, with the text that closes them.
fn annotate(code: &mut [BareToken], mut places: Vec<(Span, &str)>) {
    // Of two that end together, the inner one closes first.
    places.sort_unstable_by(|one, other| other.cmp(one));
    places.dedup();
    for (span, closing) in places {
        let range = within(code, span);
        if !range.is_empty() {
            code[range.start].text.insert(0, '(');
            code[range.end - 1].text.push_str(closing);
        }
    }
}

/// The positions of the tokens that start in `span`.
fn within(code: &[BareToken], span: Span) -> Range<usize> {
    let position = |offset| code.partition_point(|it| it.span.start < offset);
    position(span.start)..position(span.end)
}

/// The places at which Haskell has a class, each with the text that closes its annotation.
fn overloaded(text: &str, code: &[BareToken], program: &Program) -> Vec<(Span, &'static str)> {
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
                    && !code[within(code, span)].iter().any(|it| it.text.starts_with('\''))
                {
                    found.push((span, " :: [Prelude.Int])"));
                }
            }
            _ => {}
        }
        program.for_each_child(id, |child| pending.push(child));
    }
    found
}

/// Whether a `forall` stands here that GHC and typebench may read differently. They agree on one
/// that makes up a parameter's type and lists its variables as they first occur. GHC does not move
/// any other outwards, minds their order, and lets an outermost one scope over the definition.
fn is_unusual_quantifier(code: &[BareToken], at: usize) -> bool {
    if !matches!(&*code[at].text, "forall" | "∀") {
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

/// How many tokens there are before the bracket that closes around them, or before their end.
fn until_closing(tokens: &[BareToken]) -> usize {
    let mut depth = 0;
    let closes = |token: &BareToken| {
        depth += i32::from(token.text == "(") - i32::from(token.text == ")");
        depth < 0
    };
    tokens.iter().position(closes).unwrap_or(tokens.len())
}
