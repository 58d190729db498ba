//! The language extensions of a module that is read as Haskell 2010.

use super::error::{StaticError, refuse};
use crate::Span;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::{Feature, pragmas};

/// An extension that is supported.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum Extension {
    BangPatterns,
    ExplicitForAll,
    FlexibleContexts,
    FlexibleInstances,
    ImplicitPrelude,
    InstanceSigs,
    LambdaCase,
    MonomorphismRestriction,
    RankNTypes,
    ScopedTypeVariables,
    TupleSections,
    TypeSynonymInstances,
    /// Only for the few names of `GHC.Base` and `GHC.Prim` that end in `#`.
    MagicHash,
    /// Signatures without definitions, and classes of several parameters.
    Library,
}

use Extension::*;

impl Extension {
    /// GHC's name for it.
    pub fn name(self) -> &'static str {
        SUPPORTED.iter().find(|entry| entry.1[0] == self).map_or("MagicHash", |entry| entry.0)
    }
}

/// Each name with the extension that it turns on, and then those that this implies.
const SUPPORTED: [(&str, &[Extension]); 13] = [
    ("BangPatterns", &[BangPatterns]),
    ("ExplicitForAll", &[ExplicitForAll]),
    ("FlexibleContexts", &[FlexibleContexts]),
    ("FlexibleInstances", &[FlexibleInstances, TypeSynonymInstances]),
    ("ImplicitPrelude", &[ImplicitPrelude]),
    ("InstanceSigs", &[InstanceSigs]),
    ("LambdaCase", &[LambdaCase]),
    ("MonomorphismRestriction", &[MonomorphismRestriction]),
    ("RankNTypes", &[RankNTypes, ExplicitForAll]),
    ("Rank2Types", &[RankNTypes, ExplicitForAll]),
    ("ScopedTypeVariables", &[ScopedTypeVariables, ExplicitForAll]),
    ("TupleSections", &[TupleSections]),
    ("TypeSynonymInstances", &[TypeSynonymInstances]),
];

/// Extensions that are part of the language, or that change no type.
const WITHOUT_EFFECT: &str = "Haskell98 Haskell2010 DatatypeContexts DoAndIfThenElse \
    EmptyDataDecls NondecreasingIndentation PatternGuards RelaxedPolyRec Safe Strict StrictData \
    Trustworthy UnicodeSyntax Unsafe DeriveDataTypeable";

/// Extensions that are refused where they are used, since every use shows in the syntax.
const REFUSED_WHERE_USED: &str = "CPP DeriveFoldable DeriveFunctor DeriveTraversable EmptyCase \
    ExistentialQuantification ForeignFunctionInterface FunctionalDependencies \
    GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving KindSignatures MultiParamTypeClasses \
    MultiWayIf NPlusKPatterns NamedFieldPuns ParallelListComp RecordWildCards StandaloneDeriving";

/// A set of extensions.
#[derive(Clone, Copy)]
pub(in crate::syntax) struct Dialect(u16);

impl Dialect {
    const HASKELL_2010: Dialect = Dialect(0).with(ImplicitPrelude).with(MonomorphismRestriction);
    pub const LIBRARY: Dialect = Dialect(0)
        .with(Library)
        .with(FlexibleContexts)
        .with(FlexibleInstances)
        .with(TypeSynonymInstances)
        .with(ExplicitForAll)
        .with(RankNTypes)
        .with(MagicHash);

    /// Reads the pragmas of the module whose text starts at the offset `start`.
    pub fn of(text: &str, start: u32, has_primitives: bool) -> Fallible<Dialect> {
        let mut dialect = Dialect::HASKELL_2010;
        for (name, span) in pragmas::named_extensions(text) {
            let among = |names: &str| names.split(' ').any(|known| known == name);
            let find = |name: &str| SUPPORTED.iter().find(|entry| entry.0 == name).map(|it| it.1);
            match (find(name), name.strip_prefix("No").and_then(find)) {
                (Some(all), _) => dialect = all.iter().copied().fold(dialect, Dialect::with),
                (_, Some(all)) => dialect.0 &= !Dialect(0).with(all[0]).0,
                _ if among(WITHOUT_EFFECT) || among(REFUSED_WHERE_USED) => {}
                _ if name == "MagicHash" && has_primitives => {}
                _ => {
                    let span = Span::new(start + span.start, start + span.end);
                    return unsupported(Feature::extension(name), span);
                }
            }
        }
        Ok(if has_primitives { dialect.with(MagicHash) } else { dialect })
    }

    const fn with(self, extension: Extension) -> Dialect {
        Dialect(self.0 | 1 << extension as u16)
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
