//! The names of what is checked.

/// A statement that must hold of every program. The numbers are those of `docs/verification.md`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Law {
    /// 1. The algorithms for Milner typing agree on verdict and types.
    MilnerAgreement,
    /// 2. Those for Milner-Mycroft typing agree wherever they decide.
    MycroftAgreement,
    /// 3. What Milner types, Milner-Mycroft types at least as generally.
    Inclusion,
    /// 4. Each round's assumption is an instance of the one before.
    Descent,
    /// 5. Without dependency analysis, Milner-Mycroft keeps its types and Milner gains none.
    Dependencies,
    /// 6. On one recursive group, `milner-step` equals `iterative` or else `milner`.
    MilnerStep,
    /// 7. Renaming variables, or reordering definitions or branches, changes no verdict and no type.
    Invariance,
    /// 8. A typed program never reaches a dynamic type error.
    Progress,
    /// 8. A reduction step keeps the Milner-Mycroft type or generalises it.
    Preservation,
    /// A `typed` verdict passes the [checker](super::check_certificate).
    Certificate,
    /// A program has the results that its expectation file states.
    Expectation,
    /// GHC's verdict and types are Milner's.
    GhcAgreement,
    /// GHC accepts a program that separates the systems, given its Milner-Mycroft signatures.
    GhcSignatures,
    /// Coq accepts the [proof](crate::prove) of the Milner-Mycroft verdict.
    CoqProof,
    /// Coq rejects it with the verdict turned round.
    CoqTurnedRound,
}

impl Law {
    /// Those that need no expectation file and no other tool.
    pub const OF_ANY_PROGRAM: &[Law] = &[
        Law::MilnerAgreement,
        Law::MycroftAgreement,
        Law::Inclusion,
        Law::Descent,
        Law::Dependencies,
        Law::MilnerStep,
        Law::Invariance,
        Law::Progress,
        Law::Preservation,
        Law::Certificate,
    ];

    /// Its name in output, such as `3` or `checker`.
    pub fn as_str(self) -> &'static str {
        self.texts().0
    }

    /// What it says, in a few words.
    pub fn statement(self) -> &'static str {
        self.texts().1
    }

    fn texts(self) -> (&'static str, &'static str) {
        match self {
            Law::MilnerAgreement => ("1", "the Milner algorithms agree"),
            Law::MycroftAgreement => ("2", "the Milner-Mycroft algorithms agree"),
            Law::Inclusion => ("3", "Milner-Mycroft types what Milner does"),
            Law::Descent => ("4", "each round refines the one before"),
            Law::Dependencies => ("5", "only Milner needs dependency analysis"),
            Law::MilnerStep => ("6", "milner-step is iterative or milner"),
            Law::Invariance => ("7", "names and order do not matter"),
            Law::Progress => ("8a", "no dynamic type error"),
            Law::Preservation => ("8b", "reduction keeps the type"),
            Law::Certificate => ("checker", "the declarative rules derive each type"),
            Law::Expectation => ("expected", "results are as the .toml files say"),
            Law::GhcAgreement => ("ghc", "GHC's verdict and types are Milner's"),
            Law::GhcSignatures => ("ghc-signed", "GHC accepts the inferred signatures"),
            Law::CoqProof => ("coq", "Coq accepts the proof of the verdict"),
            Law::CoqTurnedRound => ("coq-turned", "Coq rejects the opposite verdict"),
        }
    }
}
