//! Grades one claim against what is true of its definition.

use rustc_hash::FxHashMap;
use typebench_algorithms::{Definition, Outcome, Status, TypeError, Verdict};
use typebench_analysis::answer::{TypeFinding, judge_type};
use typebench_language::classes::Classes;
use typebench_language::syntax::{SmlPrinter, Source};
use typebench_language::{BinderId, Node, Printer, Program, Scheme, TypeId, TypeView, Types};

use super::answer::Excerpt;
use super::reasons::{NOT_INFERRED, faulty, is_principal, of_higher_rank, qualified, too_specific};
use super::scope::Stated;
use super::{Finding, Grade, Print, Remark, pairs, short};
use crate::Message;
use crate::messages::{LONGEST_TYPE, limit_reached, short_place, spelt, typing};
use crate::table::cut_short;

const UNTYPABLE: &str = "untypable";

/// What is true of a definition, or of the whole program.
enum Truth<'a> {
    Typed(Option<&'a Scheme>),
    Untypable(Option<&'a TypeError>),
    Unknown,
}

/// The outcome of a run, with its definitions by their binders.
pub struct Run<'a> {
    pub outcome: &'a Outcome,
    definitions: FxHashMap<BinderId, &'a Definition>,
}

impl<'a> Run<'a> {
    pub fn new(outcome: &'a Outcome) -> Run<'a> {
        Run { outcome, definitions: outcome.definitions.iter().map(|it| (it.binder, it)).collect() }
    }

    fn truth(&self, binder: Option<BinderId>) -> Truth<'a> {
        let outcome = self.outcome;
        let Some(binder) = binder else {
            return match outcome.verdict {
                Verdict::Typed => Truth::Typed(None),
                Verdict::Untypable => Truth::Untypable(outcome.errors.first()),
                _ => Truth::Unknown,
            };
        };
        let definition = self.definitions.get(&binder).copied();
        match definition.map(|definition| (definition, &definition.status)) {
            Some((_, Status::Typed(scheme))) => Truth::Typed(Some(scheme)),
            Some((definition, Status::Untypable)) => Truth::Untypable(outcome.error_of(definition)),
            Some((_, Status::Blocked)) if outcome.undecided.is_empty() => Truth::Untypable(None),
            _ => Truth::Unknown,
        }
    }
}

/// A program, and what a run found out about it.
#[derive(Clone, Copy)]
pub struct Examiner<'a> {
    pub source: &'a Source,
    pub program: &'a Program,
    pub run: &'a Run<'a>,
    /// A second run, which counts only where the first reached a limit and it finds no type.
    pub refuter: Option<&'a Run<'a>>,
}

impl Examiner<'_> {
    fn truth(&self, binder: Option<BinderId>) -> Truth<'_> {
        match (self.run.truth(binder), self.refuter.map(|it| it.truth(binder))) {
            (Truth::Unknown, Some(refuted @ Truth::Untypable(_))) => refuted,
            (truth, _) => truth,
        }
    }

    /// What is said of the claim that a definition, or the whole program, has this type or none.
    pub fn remark(
        &self,
        binder: Option<BinderId>,
        stated: Option<(&Stated, Excerpt<'_>)>,
    ) -> Result<Remark, Message> {
        let truth = self.truth(binder);
        let mut solution = match truth {
            Truth::Typed(Some(scheme)) => Some(self.line(binder, &self.display(scheme))),
            Truth::Typed(None) => {
                let line = |(binder, scheme)| self.line(Some(binder), &self.display(scheme));
                Some(self.run.outcome.types().map(line).collect::<Vec<_>>().join("; "))
            }
            Truth::Untypable(_) => Some(self.line(binder, UNTYPABLE)),
            Truth::Unknown => None,
        };
        let finding = match (truth, stated) {
            (Truth::Unknown, _) => {
                let limit = self.run.outcome.undecided.first().map(limit_reached);
                let limit = limit.unwrap_or_else(|| "a limit".to_owned());
                Finding::new(Grade::Unknown, format!("there is no verdict within {limit}"))
            }
            (Truth::Untypable(_), None) => {
                Finding::new(Grade::Principal, "there is indeed no type")
            }
            (Truth::Untypable(_), Some((stated, text))) if stated.scheme.is_higher_rank() => {
                return Err(text.error(NOT_INFERRED));
            }
            (Truth::Untypable(error), Some(_)) => self.refuted(error),
            (Truth::Typed(Some(principal)), Some((stated, text))) => {
                let (finding, renamed) = self.compare(principal, stated, text)?;
                solution = renamed.map(|it| self.line(binder, &it)).or(solution);
                finding
            }
            (Truth::Typed(_), _) => Finding::wrong("typable", "there is a type", Vec::new()),
        };
        let given = stated.map_or_else(|| UNTYPABLE.to_owned(), |(it, _)| self.as_stated(it));
        let name = binder.map(|binder| self.program.name(binder).to_owned());
        Ok(Remark { name, given: self.line(binder, &given), finding, solution })
    }

    fn refuted(&self, error: Option<&TypeError>) -> Finding {
        let Some(span) = error.map(|error| error.span) else {
            return Finding::wrong(
                "definition",
                "look at the definitions that it uses",
                Vec::new(),
            );
        };
        let code = self.source.text().get(span.range()).unwrap_or_default();
        let code = code.split_whitespace().collect::<Vec<_>>().join(" ");
        let (code, place) = (cut_short(&code, 60).into_owned(), short_place(self.source, span));
        let sentence =
            format!("the definition does not have this type: look at `{code}` at {place}");
        Finding::wrong("definition", sentence, vec![code])
    }

    /// The finding, and the principal type in the names that its substitution uses.
    fn compare(
        &self,
        principal: &Scheme,
        stated: &Stated,
        text: Excerpt<'_>,
    ) -> Result<(Finding, Option<String>), Message> {
        let answer = &stated.scheme;
        if principal.is_higher_rank() || answer.is_higher_rank() {
            return Ok((of_higher_rank(principal, answer, text)?, None));
        }
        let none = Classes::default();
        let classes = self.program.classes().map_or(&none, |classes| classes);
        let (types, finding) = judge_type(principal, answer, classes);
        let is_sml = self.program.is_sml();
        let needed = match &finding {
            TypeFinding::LessGeneral { needed, .. } => &needed[..],
            _ => &[],
        };
        let printer = &mut *self.printer(&types, stated, needed);
        Ok(match finding {
            TypeFinding::Principal => (is_principal(), None),
            TypeFinding::Wrong(fault) => (faulty(printer, answer, fault, is_sml), None),
            TypeFinding::LessGeneral { principal, needed, substitution, surplus } => {
                // SML has equality variables in the place of a context.
                let context = if is_sml { &[] } else { &needed[..] };
                let renamed = Some(qualified(printer, context, principal));
                let specific = too_specific(printer, &types, (principal, answer), &substitution);
                let substitution = pairs(printer, &substitution);
                let surplus: Vec<_> = surplus.iter().map(|&it| short(printer, it)).collect();
                let reasons = [
                    specific,
                    (!surplus.is_empty()).then(|| match is_sml {
                        true => "it asks for equality where that is not needed".to_owned(),
                        false => format!("`{}` asks for more than is needed", surplus.join("`, `")),
                    }),
                ];
                let reasons: Vec<_> = reasons.into_iter().flatten().collect();
                let sentence = format!("correct, but too specific: {}", reasons.join(", and "));
                (Finding { substitution, ..Finding::new(Grade::LessGeneral, sentence) }, renamed)
            }
        })
    }

    /// The printer of an arena that begins with the answer, with the answer's names. In SML these
    /// show what its context and the `needed` predicates ask.
    fn printer<'t>(
        &self,
        types: &'t Types,
        Stated { scheme, names }: &Stated,
        needed: &[TypeId],
    ) -> Box<Print<'t>> {
        let mut print: Box<Print<'t>> = if self.program.is_sml() {
            let given = scheme.context().map_or(&[][..], |context| context.predicates());
            let mut printer = SmlPrinter::new(types).with_equality(given).with_equality(needed);
            Box::new(move |id| printer.print(id))
        } else {
            let mut printer = Printer::new(types).in_notation(self.program.notation());
            let ids = (0..types.nodes().len()).map(TypeId::new);
            let variables = ids.filter(|&id| types.node(id) == Node::Variable);
            variables.zip(names).for_each(|(id, name)| printer.name(id, name.as_str()));
            Box::new(move |id| printer.print(id))
        };
        // Variables without a name get theirs in the order of the answer.
        print(scheme.root());
        print
    }

    fn as_stated(&self, stated: &Stated) -> String {
        match stated.scheme.context() {
            Some(_) => self.display(&stated.scheme),
            None => {
                let printer = &mut *self.printer(stated.scheme.types(), stated, &[]);
                short(printer, stated.scheme.root())
            }
        }
    }

    fn display(&self, scheme: &Scheme) -> String {
        cut_short(&spelt(self.program, scheme), LONGEST_TYPE).into_owned()
    }

    /// `f :: text`, or only the text if it is about the whole program.
    fn line(&self, binder: Option<BinderId>, text: &str) -> String {
        binder.map_or_else(|| text.to_owned(), |binder| typing(self.program, binder, text))
    }
}
