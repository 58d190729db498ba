//! Finds the files of a program by its imports, and prepares each one's code.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::Span;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::lexer::Lexer;
use crate::syntax::pragmas::settings;
use crate::syntax::source::{is_preprocessed, line_marker};
use crate::syntax::token::Token;
use crate::syntax::{Feature, Source, Syntax, extension, literate};

/// What a Haskell file says before its first declaration.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Header {
    /// The module's name, if the file states one.
    pub module: Option<String>,
    /// The modules that it imports.
    pub imports: Vec<String>,
}

impl Header {
    /// Reads the header of the source's first file, as far as that can be read.
    pub fn of(source: &Source) -> Header {
        let Some((name, range)) = source.files().next() else { return Header::default() };
        Header::of_code(&code(name, &source.text()[range]))
    }

    pub(super) fn of_code(code: &str) -> Header {
        let (mut lexer, mut header) = (Lexer::standard(code, 0, false), Header::default());
        let (mut keyword, mut is_first) = (None, true);
        loop {
            let lexeme = lexer.next();
            let spelling = || code[lexeme.span.range()].to_owned();
            match (lexeme.token, keyword) {
                (Token::End | Token::Equals | Token::DoubleColon | Token::Instance, _) => break,
                (Token::Import, _) => keyword = Some(Token::Import),
                (Token::Module, _) if is_first => keyword = Some(Token::Module),
                (Token::Constructor, Some(Token::Module)) => header.module = Some(spelling()),
                (Token::Constructor, Some(_)) => header.imports.push(spelling()),
                _ => {}
            }
            keyword = keyword.filter(|_| lexeme.token != Token::Constructor);
            is_first = false;
        }
        header
    }
}

/// The source, followed by the files of the modules that it imports, directly or not.
///
/// `find` gives the file of a module, or `None` for one that it does not have. That one is then
/// taken from the library when the program is read, or else reported as missing.
///
/// ```
/// use typebench_language::syntax::{ClassReading, ParseOptions, Source, parse, with_imports};
///
/// let main = Source::new("Main.hs", "import Shapes\nbig = area 3 > 10");
/// let shapes = || Source::new("Shapes.hs", "module Shapes where\narea r = pi * r * r");
/// let source = with_imports(main, |module| Ok::<_, ()>((module == "Shapes").then(shapes)));
/// let mut options = ParseOptions::default();
/// options.classes = ClassReading::Always;
/// let program = parse(&source.unwrap(), &options).unwrap().program;
/// assert!(program.definition("Shapes.area").is_some());
/// ```
pub fn with_imports<E>(
    mut source: Source,
    mut find: impl FnMut(&str) -> Result<Option<Source>, E>,
) -> Result<Source, E> {
    let Header { module, imports: mut pending } = Header::of(&source);
    let mut seen: FxHashSet<_> = module.into_iter().chain(["Prelude".to_owned()]).collect();
    pending.reverse();
    while let Some(module) = pending.pop() {
        if seen.insert(module.clone())
            && let Some(file) = find(&module)?
        {
            pending.extend(Header::of(&file).imports.into_iter().rev());
            source.append(module, &file);
        }
    }
    Ok(source)
}

/// The text with its prose and its preprocessor's line markers blanked, so that offsets stay.
pub(super) fn code<'t>(name: &str, text: &'t str) -> Cow<'t, str> {
    if is_preprocessed(text) {
        let is_marker = |line: &str| line.starts_with('#') && line_marker(line).is_some();
        let blanked = |line: &'t str| match is_marker(line) {
            true => Cow::Owned(" ".repeat(line.len() - 1) + "\n"),
            false => Cow::Borrowed(line),
        };
        return text.split_inclusive('\n').map(blanked).collect::<String>().into();
    }
    match extension(name).as_deref() {
        Some("lhs") => literate::code_only(text).into(),
        _ => text.into(),
    }
}

/// Refuses a file that has directives for the C preprocessor. It starts at the offset `start`.
pub(super) fn refuse_directives(name: &str, text: &str, start: usize) -> Fallible<()> {
    const DIRECTIVES: [&str; 5] = ["if", "ifdef", "ifndef", "define", "include"];
    let is_directive = |&offset: &usize| {
        let word = text[offset + 1..].trim_start_matches(' ');
        let word = word.split(|it: char| !it.is_ascii_alphabetic()).next().unwrap_or_default();
        (offset == 0 || text[..offset].ends_with('\n')) && DIRECTIVES.contains(&word)
    };
    let directives: Vec<_> = text.match_indices('#').map(|it| it.0).filter(is_directive).collect();
    let Some(&first) = directives.first() else { return Ok(()) };
    let is_literate = extension(name).as_deref() == Some("lhs");
    let offset = match is_literate || settings(text).iter().any(|it| it.turns_on("CPP")) {
        true => Some(first),
        // Without the extension, one inside a comment is only part of that comment.
        false => {
            let mut lexer = Lexer::new(text, Syntax::Haskell);
            let lexemes =
                std::iter::repeat_with(|| lexer.next()).take_while(|it| it.token != Token::End);
            lexemes.map(|it| it.span.start as usize).find(|it| directives.binary_search(it).is_ok())
        }
    };
    let span = offset.map(|offset| Span::new((start + offset) as u32, (start + offset + 1) as u32));
    span.map_or(Ok(()), |span| unsupported(Feature::extension("CPP"), span))
}
