//! Reads program text in either syntax, and lowers it to the core.
//!
//! `lexer` cuts the text into tokens, `parser` builds the `tree`, and `lower` resolves its names
//! and operators while it builds the [`Program`]. `typing` gives written types their meaning.
//! `modules` does the same for a program of Haskell 2010 with classes, which may have many files,
//! and `sml` for Standard ML.
//!
//! ```
//! let program = typebench_language::syntax::parse_haskell("twice f = f . f").unwrap();
//! assert!(program.definition("twice").is_some());
//! ```

mod error;
mod feature;
mod imports;
mod lexer;
mod literal;
mod literate;
mod lower;
mod modules;
mod notation;
mod note;
mod parser;
mod pasted;
mod pragmas;
mod prelude;
mod sml;
mod source;
mod symbol;
mod table;
mod token;
mod tree;
mod typing;

use std::path::Path;

pub use error::{Namespace, SyntaxError, SyntaxErrorKind};
pub use feature::Feature;
pub use modules::{
    BareModule, BareToken, Header, StaticError, Synonym, parse_qualified_type, parse_types_in,
    spell_names_in, synonyms_in, with_imports,
};
pub use notation::{parse_equations_in, parse_type_in};
pub use note::{Note, NoteKind};
pub use prelude::prelude_text;
pub use sml::{SmlError, SmlPrinter};
pub use source::{DecodeError, Passage, Source};
pub(crate) use symbol::split_qualifier;

use crate::{Lecture, Program, Scheme, Span, TypeId, Types, deep};
use error::{Fallible, fail};
use imports::Imports;
use parser::Parser;
use pragmas::Extensions;
use tree::{Named, Tree, Type};
use typing::{TypeScope, World};

/// The deepest that brackets, lambdas and other constructs may nest.
///
/// Lists, chains of operators and chains of `let` do not nest in this sense.
pub const DEEPEST_NESTING: u32 = 100_000;

/// A notation for programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Syntax {
    /// Haskell 2010 without classes, and the lectures' KFPTS.
    Haskell,
    /// The lambda calculus and small ML of the lectures, with the expressions of SML and OCaml.
    Ml,
}

impl Syntax {
    /// The syntax that a file's extension stands for. Standard ML counts as `Ml`.
    pub fn of_path(path: &str) -> Option<Syntax> {
        match extension(path)?.as_str() {
            "hs" | "lhs" | "hspp" | "kfpts" => Some(Syntax::Haskell),
            "mml" | "sml" => Some(Syntax::Ml),
            _ => None,
        }
    }
}

fn extension(path: &str) -> Option<String> {
    Some(Path::new(path).extension()?.to_str()?.to_ascii_lowercase())
}

/// Whether [`Syntax::Haskell`] is read as all of Haskell 2010, with classes and modules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ClassReading {
    /// It is read as the lectures read it: numbers are `Int`, and contexts are dropped.
    #[default]
    Never,
    /// Only if the class-free reading cannot read it. A note then says so.
    WhereNeeded,
    /// This is `--syntax haskell2010`.
    Always,
}

/// How to read a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The syntax. `None` goes by the lecture, then by the source's name, and else is Haskell.
    pub syntax: Option<Syntax>,
    /// The context of an open term, each entry like `g :: b -> b`.
    pub assumptions: Vec<String>,
    /// Whether the unquantified variables of annotations and assumptions are constants.
    pub rigid: bool,
    /// Whether to add the definitions of the prelude names that the program reaches.
    pub link_prelude: bool,
    /// Whether Haskell has classes.
    pub classes: ClassReading,
    /// The lecture whose notation the text is in.
    pub notation: Option<Lecture>,
    /// Whether the text is Standard ML, whatever `syntax` and `notation` say.
    pub is_sml: bool,
    /// The offset from which the text was typed at a prompt. As in GHCi, the monomorphism
    /// restriction does not apply there.
    pub prompt_start: Option<u32>,
}

impl ParseOptions {
    /// The values of `--syntax`.
    pub const SYNTAXES: &[&str] = &["haskell", "haskell2010", "ml", "sml"];

    /// The same options with one of those, or `None` for any other name.
    pub fn with_syntax(self, name: &str) -> Option<ParseOptions> {
        let (syntax, classes) = match name {
            "haskell" => (Syntax::Haskell, ClassReading::Never),
            "haskell2010" => (Syntax::Haskell, ClassReading::Always),
            "ml" | "sml" => (Syntax::Ml, ClassReading::Never),
            _ => return None,
        };
        Some(ParseOptions { syntax: Some(syntax), classes, is_sml: name == "sml", ..self })
    }

    /// Whether neither a syntax nor a notation was chosen, so that the text may be meant otherwise
    /// than it is read.
    pub fn is_left_open(&self) -> bool {
        let is_chosen = self.is_sml || self.classes == ClassReading::Always;
        self.syntax.is_none() && self.notation.is_none() && !is_chosen
    }

    /// Whether this source is read as Standard ML, by these options or else by its name.
    pub fn reads_sml(&self, source: &Source) -> bool {
        let is_open = self.syntax.is_none() && self.notation.is_none();
        self.is_sml || (is_open && extension(source.name()).is_some_and(|it| it == "sml"))
    }
}

/// A program that was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The program in the core language.
    pub program: Program,
    /// What its author should know about how it was read.
    pub notes: Vec<Note>,
}

/// Equations between types, for a unifier.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Equations {
    /// The arena of both sides of every equation.
    pub types: Types,
    /// The left and the right sides.
    pub equations: Vec<(TypeId, TypeId)>,
    /// The variables with their names, by first occurrence.
    pub variables: Vec<(String, TypeId)>,
}

/// Reads a program. Spans index the source's [text](Source::text).
pub fn parse(source: &Source, options: &ParseOptions) -> Result<Parsed, SyntaxError> {
    parse_as_told(source, options).map_err(|error| pasted::explain(source, options, error))
}

fn parse_as_told(source: &Source, options: &ParseOptions) -> Result<Parsed, SyntaxError> {
    if options.reads_sml(source) {
        return deep(|| sml::read(source.text(), options)).map_err(|error| *error);
    }
    let syntax = options.syntax.or(options.notation.map(Lecture::syntax));
    let syntax = syntax.or_else(|| Syntax::of_path(source.name())).unwrap_or(Syntax::Haskell);
    let parsed = match (syntax, options.classes) {
        (Syntax::Haskell, ClassReading::Always) => deep(|| modules::read(source, options)),
        (Syntax::Haskell, ClassReading::WhereNeeded) => {
            read_without_classes(source, syntax, options)
                .or_else(|refusal| read_after_refusal(source, options, refusal))
        }
        _ if (options.syntax, options.notation) == (None, Some(Lecture::Polymorphie)) => {
            notation::read_polymorphie(source, options)
        }
        _ => read_without_classes(source, syntax, options),
    };
    let mut parsed = parsed.map_err(|error| *error)?;
    parsed.program.notation = options.notation;
    Ok(parsed)
}

fn read_without_classes(
    source: &Source,
    syntax: Syntax,
    options: &ParseOptions,
) -> Fallible<Parsed> {
    let text = source.files().next().map_or("", |(_, range)| &source.text()[range]);
    if syntax == Syntax::Haskell && source::is_preprocessed(text) && text.starts_with('#') {
        return error::unsupported(Feature::extension("CPP"), Span::new(0, 1));
    }
    let is_literate = extension(source.name()).is_some_and(|extension| extension == "lhs");
    let code = is_literate.then(|| literate::code_only(text));
    read(code.as_deref().unwrap_or(text), syntax, options)
}

/// If neither reading takes the text, the class-free error stands unless it only names a limit.
fn read_after_refusal(
    source: &Source,
    options: &ParseOptions,
    refusal: Box<SyntaxError>,
) -> Fallible<Parsed> {
    match deep(|| modules::read(source, options)) {
        Ok(mut parsed) => {
            let span = if refusal.assumption().is_some() { Span::default() } else { refusal.span };
            parsed.notes.insert(0, Note { kind: NoteKind::ReadWithClasses, span });
            Ok(parsed)
        }
        Err(error) if refusal.is_unsupported() || source::is_preprocessed(source.text()) => {
            Err(error)
        }
        Err(_) => Err(refusal),
    }
}

/// Reads a program in the `haskell` syntax, with the default options.
pub fn parse_haskell(text: &str) -> Result<Program, SyntaxError> {
    let parsed = read(text, Syntax::Haskell, &ParseOptions::default());
    parsed.map(|parsed| parsed.program).map_err(|error| *error)
}

fn read(text: &str, syntax: Syntax, options: &ParseOptions) -> Fallible<Parsed> {
    check_length(text)?;
    let extensions = Extensions::of(text)?;
    deep(|| read_with(text, syntax, &extensions, options))
        .map(|parsed| extensions.annotate(parsed))
        .map_err(|error| extensions.explain(error))
}

fn read_with(
    text: &str,
    syntax: Syntax,
    extensions: &Extensions,
    options: &ParseOptions,
) -> Fallible<Parsed> {
    let mut tree = Tree::for_text(text);
    let context = notation::Context::read(options, syntax, &mut tree)?;
    let mut parser = Parser::new(text, syntax, &mut tree)?.in_notation(options.notation);
    parser.has_strict_data = extensions.strict_data;
    let mut module = parser.program(&context.assumptions, options.rigid)?;
    module.scopes_type_variables = extensions.scope_type_variables;
    module.has_postfix_operators = extensions.postfix_operators;
    lower::program(&tree, &module, &context.assumptions, syntax, options)
        .map_err(|error| context.locate(error))
}

fn assumptions<'a>(
    options: &'a ParseOptions,
    syntax: Syntax,
    tree: &mut Tree<'a>,
) -> Fallible<Vec<(Named, Type)>> {
    let read = |(index, text): (usize, &'a String)| {
        let assumption = Parser::new(text, syntax, tree).and_then(Parser::assumption);
        assumption.map_err(|error| error.in_assumption(index))
    };
    options.assumptions.iter().enumerate().map(read).collect()
}

/// Reads a type on its own. Any capitalised name is a type constructor.
///
/// Variables that no `forall` binds are quantified, or with `rigid` are constants.
///
/// ```
/// use typebench_language::syntax::parse_type;
///
/// assert_eq!(parse_type("x -> Tree String", false).unwrap().to_string(), "a -> Tree [Char]");
/// ```
pub fn parse_type(text: &str, rigid: bool) -> Result<Scheme, SyntaxError> {
    parse_type_in(text, rigid, None)
}

/// Reads equations such as `a -> b = Bool -> c, [c] = d`.
pub fn parse_equations(text: &str) -> Result<Equations, SyntaxError> {
    parse_equations_in(text, None)
}

/// Reads equations among which there may be inequalities, such as `a -> b <= c, c = [d]`. It gives
/// the equations, and the two sides of each inequality in their arena.
pub fn parse_inequalities(text: &str) -> Result<(Equations, Vec<(TypeId, TypeId)>), SyntaxError> {
    let read = || -> Fallible<_> {
        let (mut tree, imports) = (Tree::for_text(text), Imports::default());
        let relations = Parser::new(text, Syntax::Ml, &mut tree)?.relations()?;
        let (written, kinds): (Vec<_>, Vec<_>) = relations.into_iter().unzip();
        let mut system = TypeScope::new(&tree, &[], &imports, World::Open)?.equations(&written)?;
        let mut kinds = kinds.into_iter();
        let inequalities =
            system.equations.extract_if(.., |_| kinds.next() == Some(true)).collect();
        Ok((system, inequalities))
    };
    read().map_err(|error| *error)
}

/// Refuses a text whose offsets would not fit a [`Span`].
fn check_length(text: &str) -> Fallible<()> {
    if text.len() > source::LONGEST_TEXT {
        return fail(SyntaxErrorKind::TooLarge, Span::default());
    }
    Ok(())
}
