//! The extensions of GHC 9.0: their names, their flags, and what each implies.

use super::is_among;

/// Those that Haskell 2010 has.
const STANDARD: &str = "CUSKs DatatypeContexts DoAndIfThenElse EmptyDataDecls \
    ForeignFunctionInterface ImplicitPrelude MonomorphismRestriction PatternGuards RelaxedPolyRec \
    StarIsType TraditionalRecordSyntax";

/// The others.
const OPTIONAL: &str = "AllowAmbiguousTypes AlternativeLayoutRule \
    AlternativeLayoutRuleTransitional ApplicativeDo Arrows AutoDeriveTypeable BangPatterns \
    BinaryLiterals BlockArguments CApiFFI CPP ConstrainedClassMethods ConstraintKinds DataKinds \
    DefaultSignatures DeriveAnyClass DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric \
    DeriveLift DeriveTraversable DerivingStrategies DerivingVia DisambiguateRecordFields \
    DuplicateRecordFields EmptyCase EmptyDataDeriving ExistentialQuantification ExplicitForAll \
    ExplicitNamespaces ExtendedDefaultRules FlexibleContexts FlexibleInstances \
    FunctionalDependencies GADTSyntax GADTs GHCForeignImportPrim GeneralizedNewtypeDeriving \
    HexFloatLiterals ImplicitParams ImportQualifiedPost ImpredicativeTypes IncoherentInstances \
    InstanceSigs InterruptibleFFI JavaScriptFFI KindSignatures LambdaCase LexicalNegation \
    LiberalTypeSynonyms LinearTypes MagicHash MonadComprehensions MonadFailDesugaring \
    MonoLocalBinds MonoPatBinds MultiParamTypeClasses MultiWayIf NPlusKPatterns NamedFieldPuns \
    NamedWildCards NegativeLiterals NondecreasingIndentation NullaryTypeClasses NumDecimals \
    NumericUnderscores OverlappingInstances OverloadedLabels OverloadedLists OverloadedStrings \
    PackageImports ParallelArrays ParallelListComp PartialTypeSignatures PatternSynonyms PolyKinds \
    PostfixOperators QualifiedDo QuantifiedConstraints QuasiQuotes RankNTypes RebindableSyntax \
    RecordWildCards RecursiveDo RelaxedLayout RoleAnnotations ScopedTypeVariables \
    StandaloneDeriving StandaloneKindSignatures StaticPointers Strict StrictData TemplateHaskell \
    TemplateHaskellQuotes TransformListComp TupleSections TypeApplications TypeFamilies \
    TypeFamilyDependencies TypeInType TypeOperators TypeSynonymInstances UnboxedSums UnboxedTuples \
    UndecidableInstances UndecidableSuperClasses UnicodeSyntax UnliftedFFITypes UnliftedNewtypes \
    ViewPatterns";

/// A second name, and the main one.
const SYNONYMS: [(&str, &str); 6] = [
    ("DoRec", "RecursiveDo"),
    ("GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"),
    ("PatternSignatures", "ScopedTypeVariables"),
    ("PolymorphicComponents", "RankNTypes"),
    ("Rank2Types", "RankNTypes"),
    ("RecordPuns", "NamedFieldPuns"),
];

/// GHC's `impliedXFlags`.
const IMPLICATIONS: [(&str, &str); 26] = [
    ("AutoDeriveTypeable", "DeriveDataTypeable"),
    ("DeriveTraversable", "DeriveFunctor DeriveFoldable"),
    ("DerivingVia", "DerivingStrategies"),
    ("DuplicateRecordFields", "DisambiguateRecordFields"),
    ("ExistentialQuantification", "ExplicitForAll"),
    ("FlexibleInstances", "TypeSynonymInstances"),
    ("FunctionalDependencies", "MultiParamTypeClasses"),
    ("GADTs", "GADTSyntax MonoLocalBinds"),
    ("ImpredicativeTypes", "RankNTypes"),
    ("JavaScriptFFI", "InterruptibleFFI"),
    ("LiberalTypeSynonyms", "ExplicitForAll"),
    ("MultiParamTypeClasses", "ConstrainedClassMethods"),
    ("ParallelArrays", "ParallelListComp"),
    ("PolyKinds", "KindSignatures"),
    ("QuantifiedConstraints", "ExplicitForAll"),
    ("RankNTypes", "ExplicitForAll"),
    ("RebindableSyntax", "NoImplicitPrelude"),
    ("RecordWildCards", "DisambiguateRecordFields"),
    ("ScopedTypeVariables", "ExplicitForAll"),
    ("StandaloneKindSignatures", "NoCUSKs"),
    ("Strict", "StrictData"),
    ("TemplateHaskell", "TemplateHaskellQuotes"),
    ("TypeFamilies", "MonoLocalBinds KindSignatures ExplicitNamespaces"),
    ("TypeFamilyDependencies", "TypeFamilies"),
    ("TypeInType", "DataKinds PolyKinds KindSignatures"),
    ("TypeOperators", "ExplicitNamespaces"),
];

/// What follows `-f` or `-fno-` in the older flags, and the extensions that it stands for. Of
/// `-fglasgow-exts`, those that Haskell 2010 has anyway are left out.
const FLAGS: [(&str, &str); 9] = [
    ("allow-incoherent-instances", "IncoherentInstances"),
    ("allow-overlapping-instances", "OverlappingInstances"),
    ("bang-patterns", "BangPatterns"),
    ("extended-default-rules", "ExtendedDefaultRules"),
    (
        "glasgow-exts",
        "ConstrainedClassMethods DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric \
         DeriveTraversable ExistentialQuantification ExplicitNamespaces FlexibleContexts \
         FlexibleInstances FunctionalDependencies GeneralizedNewtypeDeriving ImplicitParams \
         InterruptibleFFI KindSignatures LiberalTypeSynonyms MagicHash MultiParamTypeClasses \
         ParallelListComp PostfixOperators RankNTypes RecursiveDo ScopedTypeVariables \
         StandaloneDeriving TypeOperators TypeSynonymInstances UnboxedTuples UnicodeSyntax \
         UnliftedFFITypes",
    ),
    ("implicit-prelude", "ImplicitPrelude"),
    ("monomorphism-restriction", "MonomorphismRestriction"),
    ("scoped-type-variables", "ScopedTypeVariables"),
    ("th", "TemplateHaskell"),
];

pub(super) fn is_standard(name: &str) -> bool {
    is_among(STANDARD, name)
}

/// The extension that `X` or `NoX` names, and whether it is turned on. An unknown name stays whole.
pub(super) fn of_name(written: &str) -> (&str, bool) {
    let main = |name| look_up(&SYNONYMS, name).next().unwrap_or(name);
    match written.strip_prefix("No").map(main) {
        Some(name) if is_standard(name) || is_among(OPTIONAL, name) => (name, false),
        _ => (main(written), true),
    }
}

/// The same for a flag, which may name any number of extensions.
pub(super) fn of_flag(flag: &str) -> Vec<(&str, bool)> {
    match (flag.strip_prefix("-X"), flag.strip_prefix("-f")) {
        (Some(name), _) => vec![of_name(name)],
        (_, Some(old)) => {
            let negated = old.strip_prefix("no-");
            look_up(&FLAGS, negated.unwrap_or(old)).map(|name| (name, negated.is_none())).collect()
        }
        _ if flag == "-cpp" => vec![("CPP", true)],
        _ => Vec::new(),
    }
}

/// What an extension directly turns on or off.
pub(super) fn implied(name: &str) -> impl Iterator<Item = (&'static str, bool)> {
    look_up(&IMPLICATIONS, name).map(of_name)
}

/// The names that stand beside `key`.
fn look_up(
    table: &[(&str, &'static str)],
    key: &str,
) -> impl Iterator<Item = &'static str> + use<> {
    let names = table.iter().find(|entry| entry.0 == key).map(|entry| entry.1);
    names.unwrap_or_default().split_whitespace()
}
