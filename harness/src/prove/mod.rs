//! Writes a program's Milner-Mycroft verdict as a theorem, in one file that Coq checks.
//!
//! The file states the [rules](RULES), the program and the theorem, and only those have to be read.
//! A type is proved by its derivation. That there is none is proved by running a refutation through a
//! checker that the file itself proves sound.
//!
//! ```
//! use typebench_algorithms::{Options, Verdict};
//! use typebench_harness::prove::Proof;
//! use typebench_language::syntax::parse_haskell;
//!
//! let program = parse_haskell("f x y z = y (x (f f f) z)").unwrap();
//! let proof = Proof::new(&program, &Options::default()).unwrap();
//! assert_eq!(proof.verdict(), Verdict::Untypable);
//! assert!(proof.text().contains("Theorem untypable : forall types, ~ typed program types."));
//! ```

mod derivation;
mod refutation;
mod terms;
mod types;

use typebench_algorithms::{
    Certificate, Inductive, Observer, Options, Outcome, Problem, Undecided, Verdict,
};
use typebench_explain::messages::signature_name;
use typebench_explain::table::cut_short;
use typebench_language::{BinderKind, Program, Span};

use terms::Writer;
use types::{comment, list};

/// The typing rules in Coq, with which every file begins.
pub const RULES: &str = include_str!("rules.v");
const CHECKER: &str = include_str!("checker.v");
const TYPABLE: &str = "typable : typed program types";
const UNTYPABLE: &str = "untypable : forall types, ~ typed program types";

/// Why there is no proof for a program.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// It has a local `let` or `where`.
    #[error("the rules in Coq have no local `let` or `where`")]
    LocalLet(Span),
    /// It has a signature or an annotation.
    #[error("the rules in Coq have no signatures or annotations")]
    Signature(Span),
    /// It was read with type classes.
    #[error("the rules in Coq have no type classes")]
    Classes,
    /// It has an assumption for this name.
    #[error("the rules in Coq have no open names, and `{0}` is one")]
    OpenName(String),
    /// `inductive` has no verdict, or no refutation within the limits.
    #[error("there is no verdict to prove: `inductive` reached a limit")]
    Undecided(Option<Undecided>),
    /// The refutation goes through a type that is too large as a tree.
    #[error(
        "the refutation needs a type of over {} symbols, which Coq would write out",
        refutation::LARGEST_TREE
    )]
    TooLarge,
}

impl Refusal {
    /// The place in the program that it is about.
    pub fn span(&self) -> Option<Span> {
        match self {
            Refusal::LocalLet(span) | Refusal::Signature(span) => Some(*span),
            Refusal::Undecided(limit) => limit.as_ref().map(|limit| limit.span),
            _ => None,
        }
    }
}

/// The verdict of `inductive` on a program, and its proof.
#[derive(Clone, Debug)]
pub struct Proof {
    verdict: Verdict,
    /// The rules, the program, and its types if it has any.
    statement: String,
    /// What the theorem's script needs.
    lemmas: String,
    script: String,
    /// The names of all definitions, as a list in Coq.
    names: String,
}

impl Proof {
    /// Types the program under `options`, and proves the result.
    pub fn new(program: &Program, options: &Options) -> Result<Proof, Refusal> {
        if program.classes().is_some() {
            return Err(Refusal::Classes);
        }
        if let Some(x) = program.binders().find(|&x| program.binder(x).kind == BinderKind::Assumed)
        {
            return Err(Refusal::OpenName(program.name(x).to_owned()));
        }
        // The only `let` that is not refused is one that Coq is given as a pattern.
        let mut options = *options;
        options.monomorphic_let = true;
        let problem = Problem::new(program, &options);
        let mut writer = Writer::new(&problem);
        let mut statement = format!("{RULES}\n(** * The program *)\n\n{}", writer.program()?);

        let mut observer = Observer::certifying();
        let outcome = Inductive.justify(&problem, &mut observer);
        let (lemmas, script) = match (outcome.verdict, observer.disproofs()) {
            (Verdict::Typed, _) => {
                let nothing = Certificate::default();
                let certificate = observer.certificate().unwrap_or(&nothing);
                let parts =
                    types(&mut writer, &outcome, certificate).zip(writer.derivation(certificate));
                let (types, proof) = parts.ok_or(Refusal::Undecided(None))?;
                statement += &types;
                proof
            }
            (_, disproofs @ [_, ..]) => {
                let script = disproofs.iter().find_map(|disproof| writer.refutation(disproof));
                let script = script.ok_or(Refusal::TooLarge)?;
                (format!("{CHECKER}Import Checker.\n{}", writer.types.take_definitions()), script)
            }
            _ => return Err(Refusal::Undecided(outcome.undecided.first().cloned())),
        };
        let names =
            list(writer.definitions().iter().map(|it| writer.defined.of(program, it.binder)));
        Ok(Proof { verdict: outcome.verdict, statement, lemmas, script, names })
    }

    /// What it proves: `Typed` or `Untypable`.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The file for `coqc`.
    pub fn text(&self) -> String {
        let theorem = if self.verdict == Verdict::Typed { TYPABLE } else { UNTYPABLE };
        self.file(&self.lemmas, theorem, &self.script)
    }

    /// A file that claims the opposite, and that Coq must therefore reject. For a typed program it
    /// runs the checker of refutations. For another it states that some types fit, and tries the
    /// rules on `forall a. a`.
    pub fn turned_round(&self) -> String {
        match self.verdict {
            Verdict::Typed => {
                let rounds = format!("({0} ++ {0})", self.names);
                let script = refutation::script(&rounds, "[]", "Unification");
                self.file(&format!("{CHECKER}Import Checker.\n"), UNTYPABLE, &script)
            }
            _ => {
                let script = "  exists []. repeat econstructor.\n";
                self.file("", "typable : exists types, typed program types", script)
            }
        }
    }

    fn file(&self, lemmas: &str, theorem: &str, script: &str) -> String {
        let name = theorem.split(' ').next().unwrap_or_default();
        format!(
            "(* Written by typebench. Read the rules, the program, and the theorem at the end:\n     \
             {theorem}\n   coqc checks the rest, and then says \"Closed under the global context\". *)\n\n\
             {}\n{lemmas}\n(** * The theorem *)\n\nTheorem {theorem}.\nProof.\n{script}Qed.\n\
             Print Assumptions {name}.\n",
            self.statement
        )
    }
}

/// `Definition types`, below a comment with the types as `infer` prints them.
fn types(writer: &mut Writer<'_>, outcome: &Outcome, certificate: &Certificate) -> Option<String> {
    let (program, mut entries) = (writer.problem.program(), Vec::new());
    for definition in writer.definitions() {
        // Only what lowering made up has no reported type.
        let reported = outcome.types().find(|&(binder, _)| binder == definition.binder);
        let ty = match reported {
            Some((_, scheme)) => writer.types.scheme(scheme),
            None => writer.certified(certificate, definition.binder)?.0,
        };
        let name = writer.defined.of(program, definition.binder);
        entries.push(format!("\n  ({name}, {})", writer.types.text(ty)));
    }
    let signature = |(binder, scheme)| {
        cut_short(&format!("{} :: {scheme}", signature_name(program, binder)), 400).into_owned()
    };
    let signatures = comment(&outcome.types().map(signature).collect::<Vec<_>>().join("\n"));
    let named = writer.types.take_definitions();
    Some(format!("\n{signatures}\n{named}Definition types : table := [{}].\n", entries.join(";")))
}
