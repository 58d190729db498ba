//! The language extensions that a Haskell file turns on. Only this module reads pragmas.
//!
//! The class-free reading supports no extension, but many files name some that they do not use. So a file is refused
//! for an extension only if that could explain an error, or could change a verdict unnoticed.

mod ghc;
mod incidental;

use super::error::{Fallible, unsupported};
use super::lexer::Lexer;
use super::token::Token;
use super::{Feature, Note, NoteKind, Parsed, Syntax, SyntaxError, SyntaxErrorKind};
use crate::{Expression, Span};

/// Extensions that give plain Haskell another meaning.
const REINTERPRETING: &str = "CPP MagicHash NoTraditionalRecordSyntax OverloadedLists \
    OverloadedStrings QuasiQuotes RebindableSyntax TemplateHaskell MonadComprehensions";

/// Extensions that explain no error: they are part of our language, matter only to classes, or
/// have syntax that the parser recognises and names itself.
const ACCOUNTED_FOR: &str = "Haskell98 Haskell2010 ExplicitForAll RankNTypes \
    UnicodeSyntax DatatypeContexts EmptyDataDecls PatternGuards NoImplicitPrelude \
    NoMonomorphismRestriction MonomorphismRestriction ScopedTypeVariables FlexibleInstances \
    TypeSynonymInstances UndecidableInstances MultiParamTypeClasses FunctionalDependencies \
    ConstrainedClassMethods LambdaCase MultiWayIf EmptyCase TupleSections NPlusKPatterns \
    ExistentialQuantification PostfixOperators";

/// What the pragmas of a file say of one extension.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    /// GHC's main name for the extension, without `No`.
    pub name: &'a str,
    pub is_on: bool,
    /// Whether it is only there because another extension or `-fglasgow-exts` implies it.
    pub is_implied: bool,
    /// The pragma.
    pub span: Span,
}

impl Setting<'_> {
    pub fn turns_on(self, name: &str) -> bool {
        self.is_on && self.name == name
    }

    /// Whether it turns off what Haskell 2010 does not have anyway.
    pub fn is_idle(self) -> bool {
        !self.is_on && !ghc::is_standard(self.name)
    }

    /// As a `LANGUAGE` pragma has it.
    pub fn spelling(self) -> String {
        format!("{}{}", if self.is_on { "" } else { "No" }, self.name)
    }

    /// Whether it is one of these spellings, which spaces separate.
    pub fn is_among(self, spellings: &str) -> bool {
        is_among(spellings, &self.spelling())
    }
}

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// The last setting of each extension that the pragmas before the first token name or imply.
pub(super) fn settings(text: &str) -> Vec<Setting<'_>> {
    let (mut lexer, mut all) = (Lexer::new(text, Syntax::Haskell), Vec::new());
    lexer.has_pragmas = true;
    let pragmas =
        std::iter::repeat_with(|| lexer.next()).take_while(|it| it.token == Token::Pragma);
    for pragma in pragmas {
        let opened = &text[pragma.span.start as usize..pragma.span.end as usize - "-}".len()];
        let content = opened["{-#".len()..].trim_end_matches('#');
        let span = Span::new(pragma.span.start, pragma.span.start + 3 + content.len() as u32);
        for named in named_in(content) {
            for &(name, is_on) in &named {
                set(&mut all, Setting { name, is_on, is_implied: named.len() > 1, span });
            }
        }
    }
    // A name that is written stays so, even if a later extension implies it.
    let mut last = rustc_hash::FxHashMap::<&str, Setting<'_>>::default();
    for &setting in &all {
        let kept = last.entry(setting.name).or_insert(setting);
        if kept.is_on != setting.is_on || kept.is_implied {
            *kept = setting;
        }
    }
    all.iter().filter_map(|setting| last.remove(setting.name)).collect()
}

/// Adds a setting and all that it implies. Turning an extension off implies nothing.
fn set<'a>(all: &mut Vec<Setting<'a>>, setting: Setting<'a>) {
    all.push(setting);
    for (name, is_on) in ghc::implied(setting.name).filter(|_| setting.is_on) {
        set(all, Setting { name, is_on, is_implied: true, ..setting });
    }
}

/// For each word between a pragma's brackets, its extensions and whether they are turned on.
fn named_in(pragma: &str) -> Vec<Vec<(&str, bool)>> {
    let (keyword, rest) = Lexer::split_pragma(pragma);
    match keyword.to_ascii_uppercase().as_str() {
        "LANGUAGE" => {
            let lexemes = Lexer::new(rest, Syntax::Haskell).lexemes();
            let names = lexemes.filter(|it| it.token != Token::Comma);
            names.map(|it| vec![ghc::of_name(&rest[it.span.range()])]).collect()
        }
        // The flags may be quoted, and may be written as a list.
        "OPTIONS" | "OPTIONS_GHC" => {
            let flags = rest.split(|it: char| it.is_whitespace() || "\"[],".contains(it));
            flags.map(ghc::of_flag).collect()
        }
        _ => Vec::new(),
    }
}

/// What the class-free reading makes of a file's extensions.
#[derive(Default)]
pub(super) struct Extensions {
    /// Whether `ScopedTypeVariables` is on, which changes what some signatures mean.
    pub scope_type_variables: bool,
    /// Whether `StrictData` is on.
    pub strict_data: bool,
    /// Whether `PostfixOperators` is on.
    pub postfix_operators: bool,
    /// The pragma that turns on `MonoLocalBinds`, as `GADTs` and `TypeFamilies` do.
    mono_local_binds: Option<Span>,
    /// The first one that might make a program of what is otherwise an error.
    unaccounted: Option<String>,
}

impl Extensions {
    pub fn of(text: &str) -> Fallible<Extensions> {
        let mut extensions = Extensions::default();
        for setting in settings(text).into_iter().filter(|it| !it.is_idle()) {
            if setting.is_incidental() {
                setting.refuse_use(text, 0)?;
            } else if setting.is_among(REINTERPRETING) {
                return unsupported(Feature::Extension(setting.spelling()), setting.span);
            }
            extensions.scope_type_variables |= setting.turns_on("ScopedTypeVariables");
            extensions.strict_data |= setting.turns_on("StrictData");
            extensions.postfix_operators |= setting.turns_on("PostfixOperators");
            if setting.turns_on("MonoLocalBinds") {
                extensions.mono_local_binds = Some(setting.span);
            }
            if !setting.is_implied && !setting.is_among(ACCOUNTED_FOR) {
                extensions.unaccounted.get_or_insert_with(|| setting.spelling());
            }
        }
        Ok(extensions)
    }

    /// Adds a note if GHC may give the program's local definitions less general types.
    pub fn annotate(&self, mut parsed: Parsed) -> Parsed {
        if let Some(span) = self.mono_local_binds {
            let (program, mut has_locals) = (&parsed.program, false);
            program.for_each_expression(|id| {
                if let Expression::Let(bindings, _) = program.expression(id) {
                    let mut bindings = program.bindings(bindings).iter();
                    has_locals |= bindings.any(|it| !program.binder(it.binder).generated);
                }
            });
            parsed
                .notes
                .extend(has_locals.then_some(Note { kind: NoteKind::MonoLocalBinds, span }));
        }
        parsed
    }

    /// Puts an error down to an extension, if one is on that could explain it.
    pub fn explain(&self, mut error: Box<SyntaxError>) -> Box<SyntaxError> {
        if let Some(name) = &self.unaccounted
            && !error.is_unsupported()
            && error.assumption().is_none()
        {
            let cause = Box::new(error.kind);
            error.kind = SyntaxErrorKind::UnderExtension { name: name.to_owned(), cause };
        }
        error
    }
}
