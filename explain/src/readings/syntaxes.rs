//! The notes on a text that looks like another syntax than it was read in.
//!
//! Like those on notations they need a spelling that points elsewhere, since ML reads many a wrong
//! Haskell program too.

use typebench_language::syntax::{ClassReading, ParseOptions, Source, Syntax, SyntaxError, parse};
use typebench_language::{BinderId, BinderKind, Program, Reading};

use crate::Message;

/// A syntax, and the spellings that point to it.
struct Suspect {
    reading: Reading,
    title: &'static str,
    /// Words that start its declarations.
    openers: &'static [&'static str],
    /// Other words, and runs of signs.
    marks: &'static [&'static str],
}

const SML: Suspect = Suspect {
    reading: Reading::Sml,
    title: "Standard ML",
    openers: &["fun", "val", "datatype", "exception", "structure", "local"],
    marks: &["fn", "andalso", "orelse", "(*"],
};
const ML: Suspect = Suspect {
    reading: Reading::Ml,
    title: "OCaml or the lectures' ML",
    openers: &["rec", "letrec", "fun", "val"],
    marks: &["fn", "match", "function", "(*", ";;", "λ"],
};
/// Only a file that is named as ML is suspected of being Haskell, and any definition points there.
const HASKELL: Suspect =
    Suspect { reading: Reading::Haskell, title: "Haskell", openers: &[], marks: &["="] };
const HASKELL_2010: Suspect = Suspect { reading: Reading::Haskell2010, ..HASKELL };

/// The note on a text that was read as `program`, and defines a name that is a keyword of ML. To
/// Haskell, `fun double x = x + x` defines `fun`.
pub fn of_program(source: &Source, reading: &ParseOptions, program: &Program) -> Option<Message> {
    if !reading.is_left_open()
        || !matches!(program.reading(), Reading::Haskell | Reading::Haskell2010)
    {
        return None;
    }
    let is_defined = |&binder: &BinderId| {
        matches!(program.binder(binder).kind, BinderKind::Definition | BinderKind::Let)
    };
    [SML, ML].iter().find_map(|suspect| {
        let binder = program.binders().filter(is_defined).find(|&it| suspect.openers.contains(&program.name(it)))?;
        // In a session at the prompt, Haskell may stand before it.
        let (name, text) = (program.name(binder), source.text());
        let rest = Source::new(source.name(), text.get(program.binder(binder).span.start as usize..)?);
        let is_typed_in = reading.prompt_start.is_some();
        (suspect.reads(source, reading) || is_typed_in && suspect.reads(&rest, reading)).then_some(())?;
        let Suspect { reading: other, title, .. } = suspect;
        Some(Message::note(&format!(
            "{} was read as Haskell, where it defines `{name}`; --syntax {other} reads it as {title}",
            source.name()
        )))
    })
}

/// The note on a text that could not be read, unless the error's own help names a syntax that does.
pub fn of_refusal(source: &Source, reading: &ParseOptions, error: &SyntaxError) -> Option<Message> {
    let is_helped = error.help().is_some_and(|help| help.contains("--syntax ml"));
    if !reading.is_left_open() || is_helped && ML.reads(source, reading) {
        return None;
    }
    let is_haskell = Syntax::of_path(source.name()) != Some(Syntax::Ml);
    if is_haskell && reading.classes == ClassReading::Never && HASKELL_2010.reads(source, reading) {
        return Some(Message::note(
            "with --syntax haskell2010 this can be typed, but not evaluated",
        ));
    }
    let suspects: &[Suspect] = match is_haskell {
        true => &[SML, ML],
        false if reading.reads_sml(source) => &[HASKELL, HASKELL_2010],
        false => &[SML, HASKELL, HASKELL_2010],
    };
    let text = source.text();
    let words = || text.split(|it: char| !it.is_alphanumeric() && !"_'".contains(it));
    let is_marked = |suspect: &&Suspect| {
        let is_sign = |mark: &str| !mark.starts_with(|it: char| it.is_ascii_alphabetic());
        words().any(|word| suspect.openers.contains(&word) || suspect.marks.contains(&word))
            || suspect.marks.iter().any(|mark| is_sign(mark) && text.contains(mark))
            || suspect.reading == Reading::Ml
                && text.starts_with("let ")
                && !words().any(|it| it == "in")
    };
    let mut others = suspects.iter().filter(is_marked);
    if let Some(Suspect { reading: other, title, .. }) = others.find(|it| it.reads(source, reading))
    {
        return Some(Message::note(&format!(
            "this looks like {title}, and --syntax {other} reads it"
        )));
    }
    // A text with a mistake is read by none, so only how it starts can tell.
    let start: Vec<_> = text.split_whitespace().take(2).collect();
    let is_ocaml = match start[..] {
        _ if !is_haskell => return None,
        ["let", "rec"] => true,
        ["type", name] if name.starts_with(|it: char| it.is_lowercase() || it == '\'') => true,
        [first, _] if first.starts_with("(*") && !first.starts_with("(*)") => false,
        [first, second] if SML.openers.contains(&first) && !["=", "::"].contains(&second) => false,
        _ => return None,
    };
    Some(Message::note(match is_ocaml {
        true => {
            "this was read as Haskell; of OCaml, --syntax ml reads `let` and expressions, but no `type`"
        }
        false => "this was read as Haskell; if it is Standard ML, give --syntax sml",
    }))
}

impl Suspect {
    fn reads(&self, source: &Source, reading: &ParseOptions) -> bool {
        let other = reading.clone().with_syntax(self.reading.as_str());
        other.is_some_and(|other| parse(source, &other).is_ok())
    }
}
