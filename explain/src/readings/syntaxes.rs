//! The notes on a text that looks like another syntax than it was read in.
//!
//! Like those on notations they need a spelling that points elsewhere, since ML reads many a wrong
//! Haskell program too.

use typebench_language::syntax::{ParseOptions, Source, Syntax, SyntaxError, parse};
use typebench_language::{Binder, BinderKind, Program, Reading};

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
    let defines = |suspect: &Suspect| {
        let is_defined =
            |binder: &Binder| matches!(binder.kind, BinderKind::Definition | BinderKind::Let);
        let names = program.binders().filter(|&it| is_defined(program.binder(it)));
        names.map(|it| program.name(it)).find(|name| suspect.openers.contains(name))
    };
    [SML, ML].iter().find_map(|suspect| {
        let name = defines(suspect).filter(|_| suspect.reads(source, reading))?;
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
    let Suspect { reading: other, title, .. } = match start[..] {
        _ if !is_haskell => return None,
        ["let", "rec"] => ML,
        [first, _] if first.starts_with("(*") && !first.starts_with("(*)") => SML,
        [first, second] if SML.openers.contains(&first) && !["=", "::"].contains(&second) => SML,
        _ => return None,
    };
    Some(Message::note(&format!(
        "this was read as Haskell; if it is {title}, give --syntax {other}"
    )))
}

impl Suspect {
    fn reads(&self, source: &Source, reading: &ParseOptions) -> bool {
        let other = reading.clone().with_syntax(self.reading.as_str());
        other.is_some_and(|other| parse(source, &other).is_ok())
    }
}
