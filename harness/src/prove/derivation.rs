//! A typing derivation as a Coq script, with one line for each rule.

use std::collections::BTreeMap;
use std::fmt::Write;

use typebench_algorithms::Certificate;
use typebench_language::{BinderId, BinderKind, Expression, ExpressionId, TypeId, deep};

use super::terms::Writer;
use super::types::{Numbering, Shape, Type, list};

/// An instance of a scheme with more leaves than this is proved part by part, each part once.
const LARGEST_TREE: u64 = 1000;
const DEEPEST_INDENTATION: usize = 20;

impl Writer<'_> {
    /// The type of each definition, with its variables numbered by first occurrence.
    pub fn certified(
        &mut self,
        certificate: &Certificate,
        x: BinderId,
    ) -> Option<(Type, Numbering)> {
        let mut numbering = Numbering::default();
        let ty = self.types.enter(certificate.types(), certificate.binder(x)?, &mut numbering);
        Some((ty, numbering))
    }

    /// The lemmas `typing1`, `typing2` and so on, and the script that proves the theorem from them.
    /// `None` if the certificate lacks a type.
    pub fn derivation(&mut self, certificate: &Certificate) -> Option<(String, String)> {
        let (mut lemmas, mut script) = (include_str!("derivation.v").to_owned(), String::new());
        for (number, definition) in (1..).zip(self.definitions()) {
            let (ty, numbering) = self.certified(certificate, definition.binder)?;
            let statement = format!("has types [] body{number} {}", self.types.argument(ty));
            let mut deriver =
                Deriver { writer: self, certificate, numbering, lines: String::new() };
            deriver.derive(definition.body, 1)?;
            let Deriver { lines, .. } = deriver;
            let named = self.types.take_definitions();
            _ = write!(
                lemmas,
                "\n{named}Lemma typing{number} : {statement}.\nProof.\n{lines}Qed.\n"
            );
            _ = writeln!(script, "  apply Forall_cons; [exact typing{number} |].");
        }
        Some((lemmas, script + "  apply Forall_nil.\n"))
    }
}

/// Writes the derivation of one definition.
struct Deriver<'w, 'a> {
    writer: &'w mut Writer<'a>,
    certificate: &'w Certificate,
    numbering: Numbering,
    lines: String,
}

impl Deriver<'_, '_> {
    fn derive(&mut self, e: ExpressionId, depth: usize) -> Option<()> {
        let (program, certificate) = (self.writer.problem.program(), self.certificate);
        let premises = match program.expression(e) {
            leaf if let Some(scheme) = self.writer.constant(leaf) => {
                let scheme = self.writer.types.scheme(scheme);
                return self.instance(scheme, e, depth);
            }
            Expression::Variable(x) if program.binder(x).kind == BinderKind::Definition => {
                let (scheme, _) = self.writer.certified(certificate, x)?;
                return self.instance(scheme, e, depth);
            }
            Expression::Variable(_) => {
                self.line(depth, "apply has_local; exact eq_refl");
                return Some(());
            }
            Expression::Lambda(_, body) => {
                self.line(depth, "apply has_lambda");
                return deep(|| self.derive(body, depth));
            }
            Expression::Apply(function, argument) => {
                self.rule(depth, "has_apply", certificate.expression(argument)?);
                [function, argument]
            }
            Expression::Seq(first, second) => {
                self.rule(depth, "has_seq", certificate.expression(first)?);
                [first, second]
            }
            Expression::Case(scrutinee, alternatives) => {
                self.rule(depth, "has_case", certificate.expression(scrutinee)?);
                deep(|| self.derive(scrutinee, depth + 1))?;
                for alternative in program.alternatives(alternatives) {
                    for &x in program.pattern_binders(alternative) {
                        self.rule(depth + 1, "has_bind", certificate.binder(x)?);
                    }
                    self.line(depth + 1, "apply has_alternative");
                    for premise in [alternative.pattern, alternative.body] {
                        deep(|| self.derive(premise, depth + 2))?;
                    }
                }
                self.line(depth + 1, "apply has_no_alternative");
                return Some(());
            }
            Expression::Let(bindings, body) => {
                let rest = program.bindings(bindings).first()?.body;
                self.rule(depth, "has_case", certificate.expression(rest)?);
                deep(|| self.derive(rest, depth + 1))?;
                self.rule(depth + 1, "has_bind", certificate.expression(rest)?);
                self.line(
                    depth + 1,
                    "apply has_alternative; [apply has_local; exact eq_refl | | constructor]",
                );
                return deep(|| self.derive(body, depth + 2));
            }
            _ => return None,
        };
        premises.into_iter().try_for_each(|premise| deep(|| self.derive(premise, depth + 1)))
    }

    /// A rule whose premises have a type that its conclusion lacks.
    fn rule(&mut self, depth: usize, name: &str, hidden: TypeId) {
        let hidden = self.writer.types.enter(self.certificate.types(), hidden, &mut self.numbering);
        let hidden = self.writer.types.argument(hidden);
        self.line(depth, &format!("apply ({name} _ _ {hidden})"));
    }

    fn instance(&mut self, scheme: Type, e: ExpressionId, depth: usize) -> Option<()> {
        let table = &mut self.writer.types;
        let ty = self.certificate.expression(e)?;
        let ty = table.enter(self.certificate.types(), ty, &mut self.numbering);
        // The image of each part of the scheme. Parts have lower addresses than their wholes.
        let (mut parts, mut pending) = (BTreeMap::new(), vec![(scheme, ty)]);
        let mut images = BTreeMap::new();
        while let Some((part, image)) = pending.pop() {
            match (parts.insert(part, image), table.shape(part), table.shape(image)) {
                (None, Shape::Apply(f, x), Shape::Apply(g, y)) => pending.extend([(f, g), (x, y)]),
                (None, Shape::Variable(number), _) => _ = images.insert(number, image),
                _ => {}
            }
        }
        let images = list(images.into_values().map(|image| table.text(image)));
        if table.leaves(scheme) <= LARGEST_TREE {
            let images = if images == "[]" { "(@nil type)" } else { &images };
            self.line(depth, &format!("by_instance {images}"));
            return Some(());
        }
        let mut proof = format!("constructor. pose (s := images {images}). exists s. exact (\n");
        for (part, image) in parts {
            let Shape::Apply(f, x) = table.shape(part) else { continue };
            if table.leaves(part) > LARGEST_TREE {
                let [of_f, of_x] = [f, x].map(|it| match table.leaves(it) > LARGEST_TREE {
                    true => format!("part{it}"),
                    false => "eq_refl".to_owned(),
                });
                let Shape::Apply(g, y) = table.shape(image) else { return None };
                let [whole, image, f, x, g, y] =
                    [part, image, f, x, g, y].map(|it| table.argument(it));
                _ = writeln!(
                    proof,
                    "    let part{part} : {image} = subst s {whole} := subst_app s {f} {x} {g} {y} {of_f} {of_x} in"
                );
            }
        }
        self.line(depth, &format!("{proof}    part{scheme})"));
        Some(())
    }

    fn line(&mut self, depth: usize, tactic: &str) {
        _ = writeln!(self.lines, "{}{tactic}.", "  ".repeat(depth.min(DEEPEST_INDENTATION)));
    }
}
