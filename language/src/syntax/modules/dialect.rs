//! The language extensions of a module that is read as Haskell 2010.

use super::error::{StaticError, refuse};
use crate::Span;
use crate::syntax::Feature;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::lexer::{Lexer, Signs};
use crate::syntax::parser::Parser;
use crate::syntax::pragmas::{Setting, settings};
use crate::syntax::token::Token;
use crate::syntax::tree::Tree;

/// An extension that is supported.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum Extension {
    BangPatterns,
    ConstrainedClassMethods,
    DisambiguateRecordFields,
    ExplicitForAll,
    FlexibleContexts,
    FlexibleInstances,
    ImplicitPrelude,
    InstanceSigs,
    LambdaCase,
    MonomorphismRestriction,
    PostfixOperators,
    RankNTypes,
    ScopedTypeVariables,
    StrictData,
    TupleSections,
    TypeSynonymInstances,
    UnicodeSyntax,
    /// Only for the few names of `GHC.Base` and `GHC.Prim` that end in `#`.
    MagicHash,
    /// Signatures without definitions, and classes of several parameters.
    Library,
    /// `λ`, `→` and the other signs may be names or parts of names, as they may for GHC.
    SignsInNames,
    /// `′` is a symbol, as it is for GHC, and no part of a name.
    PrimeIsSymbol,
    /// `x @ p` is an as-pattern, as in the report.
    SpacedAs,
    /// `~ p` is a lazy pattern, as in the report.
    SpacedLazy,
}

use Extension::*;

impl Extension {
    /// GHC's name for it.
    pub fn name(self) -> &'static str {
        SUPPORTED.iter().find(|entry| entry.1 == self).map_or("MagicHash", |entry| entry.0)
    }
}

const SUPPORTED: [(&str, Extension); 17] = [
    ("BangPatterns", BangPatterns),
    ("ConstrainedClassMethods", ConstrainedClassMethods),
    ("DisambiguateRecordFields", DisambiguateRecordFields),
    ("ExplicitForAll", ExplicitForAll),
    ("FlexibleContexts", FlexibleContexts),
    ("FlexibleInstances", FlexibleInstances),
    ("ImplicitPrelude", ImplicitPrelude),
    ("InstanceSigs", InstanceSigs),
    ("LambdaCase", LambdaCase),
    ("MonomorphismRestriction", MonomorphismRestriction),
    ("PostfixOperators", PostfixOperators),
    ("RankNTypes", RankNTypes),
    ("ScopedTypeVariables", ScopedTypeVariables),
    ("StrictData", StrictData),
    ("TupleSections", TupleSections),
    ("TypeSynonymInstances", TypeSynonymInstances),
    ("UnicodeSyntax", UnicodeSyntax),
];

/// Extensions that are part of the language, or that change no type.
const WITHOUT_EFFECT: &str = "Haskell98 Haskell2010 DatatypeContexts DoAndIfThenElse \
    EmptyDataDecls NondecreasingIndentation PatternGuards RelaxedPolyRec Safe Strict \
    TraditionalRecordSyntax Trustworthy Unsafe AutoDeriveTypeable DeriveDataTypeable";

/// Extensions that are refused where they are used, since every use shows in the syntax.
const REFUSED_WHERE_USED: &str = "DeriveFoldable DeriveFunctor DeriveTraversable EmptyCase \
    ExistentialQuantification ForeignFunctionInterface FunctionalDependencies \
    GeneralizedNewtypeDeriving KindSignatures MultiParamTypeClasses \
    MultiWayIf NPlusKPatterns NamedFieldPuns ParallelListComp RecordWildCards StandaloneDeriving";

/// Whether a module may have this setting, and GHC may be told of it. None makes GHC run anything.
pub(super) fn is_allowed(setting: Setting<'_>) -> bool {
    SUPPORTED.iter().any(|entry| entry.0 == setting.name)
        || setting.is_among(WITHOUT_EFFECT)
        || setting.is_among(REFUSED_WHERE_USED)
}

/// Whether a module with these imports has `MagicHash`, with or without a pragma.
pub(super) fn has_primitives(imports: &[String]) -> bool {
    imports.iter().any(|it| matches!(&**it, "GHC.Base" | "GHC.Prim"))
}

/// A set of extensions.
#[derive(Clone, Copy)]
pub(in crate::syntax) struct Dialect(u32);

impl Dialect {
    pub(super) const HASKELL_2010: Dialect =
        Dialect(0).with(ImplicitPrelude).with(MonomorphismRestriction);
    pub const LIBRARY: Dialect = Dialect(0)
        .with(Library)
        .with(FlexibleContexts)
        .with(FlexibleInstances)
        .with(TypeSynonymInstances)
        .with(ExplicitForAll)
        .with(RankNTypes)
        .with(MagicHash);

    /// Reads the pragmas of the module whose text starts at the offset `start`.
    pub fn of(text: &str, start: u32, imports: &[String]) -> Fallible<Dialect> {
        let mut dialect = Dialect::HASKELL_2010;
        if has_primitives(imports) {
            dialect = dialect.with(MagicHash);
        }
        for setting in settings(text) {
            match SUPPORTED.iter().find(|entry| entry.0 == setting.name) {
                Some(&(_, extension)) if setting.is_on => dialect = dialect.with(extension),
                Some(&(_, extension)) => dialect.0 &= !Dialect(0).with(extension).0,
                // Directives are refused where they stand.
                None if is_allowed(setting) || setting.is_idle() || setting.turns_on("CPP") => {}
                None if setting.turns_on("MagicHash") && dialect.has(MagicHash) => {}
                None if setting.is_incidental() => setting.refuse_use(text, start)?,
                None => {
                    let span = Span::new(start + setting.span.start, start + setting.span.end);
                    return unsupported(Feature::Extension(setting.spelling()), span);
                }
            }
        }
        // Slides write `λx → x` without a pragma. To GHC, that has the names `λx` and `→`.
        let has_signs = !text.is_ascii() && text.contains(|it| Token::of_sign(it).is_some());
        let as_ghc = dialect.with(SignsInNames);
        Ok(if has_signs && !dialect.parses(text) && as_ghc.parses(text) { as_ghc } else { dialect })
    }

    fn parses(self, text: &str) -> bool {
        let mut tree = Tree::for_text(text);
        Parser::standard(text, 0..text.len(), self, &mut tree).program(&[], false).is_ok()
    }

    /// A lexer for a module of this dialect that starts at the offset `start`.
    pub fn lexer(self, text: &str, start: usize) -> Lexer<'_> {
        let mut lexer = Lexer::standard(text, start, self.has(MagicHash));
        if self.has(SignsInNames) {
            lexer.signs = if self.has(UnicodeSyntax) { Signs::UnicodeSyntax } else { Signs::None };
        }
        lexer.has_primes = !self.has(PrimeIsSymbol);
        lexer.has_at_operator = !self.has(SpacedAs);
        lexer.has_tilde_operator = !self.has(SpacedLazy);
        lexer
    }

    pub(super) const fn with(self, extension: Extension) -> Dialect {
        Dialect(self.0 | 1 << extension as u32)
    }

    pub fn has(self, extension: Extension) -> bool {
        self.with(extension).0 == self.0
    }

    /// Refuses what stands at `span` unless the extension is on.
    pub fn require(self, extension: Extension, span: Span) -> Fallible<()> {
        if self.has(extension) {
            Ok(())
        } else {
            refuse(StaticError::NeedsExtension(extension.name()), span)
        }
    }
}
