//! The working of the three ML lectures, each by its own rules.
//!
//! The algorithms type the core language, in which `if` is a `case` and a pair two applications.
//! These lectures have a rule for each, and each orders its steps in its own way. So the rules are
//! applied here once more, with the real unifiers. What they give is shown only if it is what the
//! run gave; the solved trees are read off the run's certificate.

mod equations;
mod forms;
mod polymorphie;
mod rekonstruktion;
mod scope;
mod solved;
mod w;

use typebench_algorithms::unify::{Equation, Failure, Options, Unification, Unifier};
use typebench_algorithms::{Group, GroupKind, Method, Reason, Status};
use typebench_language::{Binding, Lecture, Scheme, TypeId};

use super::Unit;
use super::failure::in_words;
use super::narrator::Narrator;
use super::rewriting::{STEPS, Solved, up_to_renaming};
use crate::working::document::{Block, Text, Tone, math, say, text};
use crate::working::notation::Bindings;
use scope::Scope;

/// One top-level group, to be worked as a lecture does.
struct Lesson<'n, 'a> {
    narrator: &'n mut Narrator<'a>,
    lecture: Lecture,
    group: &'a Group,
    members: &'a [Binding],
    /// The types that stand for the program's unknowns.
    unknowns: Vec<TypeId>,
}

/// The members' types and the bindings that solve them, unless the rules failed.
type Answer = Option<(Vec<TypeId>, Bindings)>;

impl<'a> Narrator<'a> {
    /// Works the unit as the program's lecture does, if that teaches this algorithm, and tells
    /// whether it did. If the lecture's rules do not reach, `blocks` says why.
    pub(super) fn lecture(&mut self, unit: &Unit<'a>) -> bool {
        let is_w = self.run.algorithm.name() == "w";
        let lecture = match (self.program.notation(), self.method == Method::Constraints) {
            (Some(it @ (Lecture::Rekonstruktion | Lecture::Polymorphie)), true) => it,
            (Some(Lecture::Inferieren), has_equations) if has_equations || is_w => {
                Lecture::Inferieren
            }
            _ => return false,
        };
        let worked = match unit.groups {
            [group] => {
                let members = self.run.problem.members(group);
                Lesson { narrator: self, lecture, group, members, unknowns: Vec::new() }.work(is_w)
            }
            _ => Err(say(
                "The lecture types one open term at a time",
                "Die Vorlesung typisiert nur einen offenen Term auf einmal",
            )),
        };
        let Err(reason) = worked else { return true };
        let consequence = say(
            ", so the algorithm's own steps follow.",
            "; deshalb folgen die Schritte des Algorithmus selbst.",
        );
        self.blocks = vec![Block::Paragraph(Tone::Caution, text![reason, consequence])];
        self.legend.clear();
        self.restart();
        false
    }
}

impl Lesson<'_, '_> {
    fn work(&mut self, is_w: bool) -> Result<(), Text> {
        let is_typed = self.is_typed()?;
        self.survey()?;
        if is_typed && self.lecture != Lecture::Rekonstruktion {
            self.solved_trees();
        }
        let answer = match self.lecture {
            Lecture::Rekonstruktion => self.constraint_typing(),
            Lecture::Polymorphie => self.let_inference(),
            _ => self.type_equations(),
        };
        self.check(answer, is_typed)?;
        if is_w {
            let answer = self.algorithm_w();
            self.check(answer, is_typed)?;
        }
        Ok(())
    }

    /// Whether the run typed the group or refuted it. An error if it did neither.
    fn is_typed(&self) -> Result<bool, Text> {
        let run = self.narrator.run;
        let first = self.members.first().map(|member| member.binder);
        let definition = run.outcome.definitions.iter().find(|it| Some(it.binder) == first);
        match (definition.map(|it| &it.status), self.group.kind) {
            (_, GroupKind::Signed(_)) => Err(say(
                "The lecture has no rule for a signature",
                "Die Vorlesung hat keine Regel für Signaturen",
            )),
            (_, GroupKind::Recursive) if self.lecture != Lecture::Inferieren => Err(say(
                "The lecture has no rule for recursion",
                "Die Vorlesung hat keine Regel für Rekursion",
            )),
            _ if self.narrator.program.classes().is_some() => {
                Err(say("The lecture has no classes", "Die Vorlesung kennt keine Typklassen"))
            }
            (Some(Status::Typed(_)), _) if !run.trace.truncated => Ok(true),
            (Some(Status::Untypable), _) if !run.trace.truncated => Ok(false),
            _ => Err(say(
                "The run has no answer of its own to check the lecture's rules against",
                "Der Lauf hat hier kein eigenes Ergebnis, an dem sich die Regeln prüfen ließen",
            )),
        }
    }

    /// Holds what the lecture's rules gave to what the run gave.
    fn check(&self, answer: Answer, is_typed: bool) -> Result<(), Text> {
        let outcome = self.narrator.run.outcome;
        let agrees = answer.map_or(!is_typed, |(types, bindings)| {
            let view = Solved(self.narrator.notation.types(), &bindings);
            match &outcome.context {
                Some(context) => {
                    let unknowns = context.unknowns.iter().map(|it| it.1);
                    let theirs: Vec<_> =
                        unknowns.chain(context.definitions.iter().map(|it| it.1)).collect();
                    up_to_renaming(&view, &[&self.unknowns[..], &types].concat())
                        == up_to_renaming(&context.types, &theirs)
                }
                None => self.members.iter().zip(types).all(|(member, ty)| {
                    let own = Scheme::new(&view, ty);
                    outcome.types().any(|(name, theirs)| name == member.binder && *theirs == own)
                }),
            }
        });
        agrees.then_some(()).ok_or_else(|| {
            say(
                "The lecture's rules do not give the result of this run",
                "Die Regeln der Vorlesung ergeben nicht das Resultat dieses Laufs",
            )
        })
    }

    /// Begins an inference: new variables for the unknowns, and the outermost context.
    fn begin(&mut self) -> Scope {
        let count = self.narrator.program.unknowns().len();
        self.unknowns = (0..count).map(|_| self.types().variable()).collect();
        self.narrator.notation.name_unknowns(&self.unknowns);
        self.outermost()
    }

    fn unify(&mut self, unifier: &dyn Unifier, equations: &[Equation]) -> Unification {
        let options = Options::default().with_trace(STEPS * self.narrator.detail);
        unifier.unify(self.types(), equations, options)
    }

    fn failure(&mut self, failure: Failure) -> Text {
        let (left, right, reason) = match failure {
            Failure::Clash(left, right) => (left, right, Reason::Clash),
            Failure::Occurs(left, right) => (left, right, Reason::Occurs),
            _ => {
                return say(
                    "The unifier reached its limit.",
                    "Die Unifikation hat ihre Grenze erreicht.",
                );
            }
        };
        let equation = self.narrator.notation.equation(left, right);
        text![say("Fail at ", "Fail bei "), equation, ": ", in_words(reason), "."]
    }

    /// `[α ↦ τ, …]`
    fn substitution(&mut self, pairs: &[Equation]) -> Text {
        let pairs = self.narrator.notation.list(pairs, ", ", |notation, &(from, to)| {
            text![notation.ty(from), math(" ↦ "), notation.ty(to)]
        });
        text![math("["), pairs, math("]")]
    }

    /// `{s = t, …}`, with braces even if it is empty.
    fn set(&mut self, equations: &[Equation]) -> Text {
        if equations.is_empty() { math("{}") } else { self.narrator.notation.equations(equations) }
    }
}
