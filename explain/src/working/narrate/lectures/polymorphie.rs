//! The inference of "Polymorphie": each term gets a variable and each rule adds constraints. A
//! `let` solves those of its left subtree, so that it can abstract the type.

use typebench_algorithms::unify::{Equation, Robinson, Substitution};
use typebench_language::{Binding, BindingsId, ExpressionId, Name, TypeId, deep};

use super::forms::Form;
use super::scope::{Known, Scope};
use super::{Answer, Lesson};
use crate::working::document::{Block, Derivation, Text, Tone, indexed, math, say, text};
use crate::working::narrate::rewriting::variables;
use crate::working::notation::Bindings;

#[derive(Default)]
struct Inference {
    /// `C`, or `Clet` within the left subtree of a `let`.
    constraints: Vec<Equation>,
    /// What has been solved so far, in order.
    blocks: Vec<Block>,
    has_failed: bool,
}

impl Lesson<'_, '_> {
    pub(super) fn let_inference(&mut self) -> Answer {
        let (scope, mut inference) = (self.begin(), Inference::default());
        let (mut blocks, mut types) = (Vec::new(), Vec::new());
        for member in self.members {
            let ty = self.fresh();
            let tree = self.infer(member.body, &scope, ty, &mut inference);
            blocks.push(Block::Derivation(tree, std::mem::take(&mut self.narrator.legend)));
            types.push(ty);
        }
        self.narrator.part(say("Type inference", "Typinferenz"), blocks);

        let mut solution = None;
        if !inference.has_failed {
            let (words, constraints) = (
                say("The whole term:", "Der ganze Term:"),
                std::mem::take(&mut inference.constraints),
            );
            solution = self.solve(words, "", &constraints, &mut inference, |lesson, sigma| {
                let result = |&ty: &TypeId| {
                    let solved = sigma.apply(lesson.types(), ty);
                    text![math("σ("), lesson.ty(ty), math(") = "), lesson.ty(solved)]
                };
                types.iter().map(result).collect()
            });
        }
        self.narrator.part(
            say("Constraints and unifiers", "Constraints und Unifikatoren"),
            inference.blocks,
        );
        Some((types, solution?.bindings().iter().copied().collect()))
    }

    /// `Γ ⊢ t : α`, one arm for each rule.
    fn infer(
        &mut self,
        id: ExpressionId,
        scope: &Scope,
        alpha: TypeId,
        inference: &mut Inference,
    ) -> Derivation {
        let (form, mut inner) = (self.form(id), scope.clone());
        let mut premises = Vec::new();
        let parts = match form {
            Form::Apply(t1, t2) => {
                let (function, argument) = (self.fresh(), self.fresh());
                inference.constraints.push((function, self.types().arrow(argument, alpha)));
                vec![(t1, function), (t2, argument)]
            }
            Form::Function(ref names, t) => {
                let parameter = self.annotation(names[0]).unwrap_or_else(|| self.fresh());
                let result = self.fresh();
                inference.constraints.push((alpha, self.types().arrow(parameter, result)));
                inner = self.extend(scope, vec![Known::monomorphic(names[0], parameter)]);
                vec![(t, result)]
            }
            Form::If(parts) => {
                let [test, yes, no] = [(); 3].map(|()| self.fresh());
                let bool = self.types().construct(Name::BOOL, &[]);
                inference.constraints.extend([(test, bool), (alpha, yes), (alpha, no)]);
                parts.into_iter().zip([test, yes, no]).collect()
            }
            Form::Let(bindings, t2) => {
                let first = inference.constraints.len();
                inner = self.bind_all(bindings, scope, inference, &mut premises);
                if inference.has_failed {
                    premises.push(Derivation::elsewhere(math("…")));
                    Vec::new()
                } else {
                    let body = self.fresh();
                    inference.constraints.insert(first, (alpha, body));
                    vec![(t2, body)]
                }
            }
            _ => {
                let instance = self.instance(id, scope);
                inference.constraints.push((alpha, instance));
                premises = self.side_conditions(id, scope, instance);
                Vec::new()
            }
        };
        for (part, ty) in parts {
            premises.push(deep(|| self.infer(part, &inner, ty, inference)));
        }
        Derivation {
            rule: Some(self.rule(&form)),
            conclusion: self.judgement(scope, id, alpha),
            premises,
        }
    }

    fn bind_all(
        &mut self,
        bindings: BindingsId,
        scope: &Scope,
        inference: &mut Inference,
        premises: &mut Vec<Derivation>,
    ) -> Scope {
        let (problem, mut scope) = (self.narrator.run.problem, scope.clone());
        for &binding in
            problem.local_groups(bindings).iter().flat_map(|group| problem.members(group))
        {
            let (outer, ty) = (std::mem::take(&mut inference.constraints), self.fresh());
            premises.push(deep(|| self.infer(binding.body, &scope, ty, inference)));
            let own = std::mem::replace(&mut inference.constraints, outer);
            if !inference.has_failed {
                self.bind(binding, ty, &own, &mut scope, inference);
            }
        }
        scope
    }

    /// Solves `Clet`, and makes `scope` into `σlet(Γ), x : ta(σlet(α), σlet(Γ))`.
    ///
    /// What `σlet` says of the variables of Γ stays in `C`, for the terms beside the `let` need it.
    fn bind(
        &mut self,
        binding: Binding,
        alpha: TypeId,
        own: &[Equation],
        scope: &mut Scope,
        inference: &mut Inference,
    ) {
        let index = match self.narrator.notation.count("let") {
            1 => "let".to_owned(),
            number => format!("let{number}"),
        };
        let name = self.narrator.name(binding.binder);
        let words = text![
            say("The left subtree of the let for ", "Der linke Teilbaum des let für "),
            &name,
            ":"
        ];
        let mut kept = Vec::new();
        self.solve(words, &index, own, inference, |lesson, sigma| {
            let (mut entries, before) = (scope.entries.clone(), lesson.free_variables(scope));
            kept.extend(before.iter().filter_map(|&it| Some((it, sigma.get(it)?))));
            let fixed: Vec<_> =
                before.into_iter().map(|it| sigma.apply(lesson.types(), it)).collect();
            entries.iter_mut().for_each(|known| known.ty = sigma.apply(lesson.types(), known.ty));
            let (ty, free) =
                (sigma.apply(lesson.types(), alpha), variables(lesson.types(), fixed.clone()));
            entries.push(lesson.abstraction(binding.binder, ty, &free));

            let applied = |to: Text| text![indexed("σ", &index), math("("), to, math(")")];
            let context =
                if scope.text.0.is_empty() { math("∅") } else { applied(scope.text.clone()) };
            let arguments = text![applied(lesson.ty(alpha)), math(", "), &context];
            let start =
                if scope.text.0.is_empty() { Text::default() } else { text![context, math(", ")] };
            let listed = lesson.typings(&entries);
            *scope = lesson.named(entries, fixed);
            let mut lines = vec![text![
                &scope.text,
                math(" = "),
                start,
                name,
                math(" : ta("),
                arguments,
                math(") = "),
                listed
            ]];
            if !kept.is_empty() {
                lines.push(text![
                    say("The constraints outside it gain ", "Zu den äußeren Constraints kommt "),
                    lesson.set(&kept)
                ]);
            }
            lines
        });
        inference.constraints.extend(kept);
    }

    /// Adds `C` and `σ` with this index, and what `consequences` makes of the latter.
    fn solve(
        &mut self,
        words: Text,
        index: &str,
        constraints: &[Equation],
        inference: &mut Inference,
        consequences: impl FnOnce(&mut Self, &Substitution) -> Vec<Text>,
    ) -> Option<Substitution> {
        let result = self.unify(&Robinson, constraints).result;
        let mut lines = vec![text![indexed("C", index), math(" = "), self.set(constraints)]];
        if let Ok(sigma) = &result {
            lines.push(text![
                indexed("σ", index),
                math(" = "),
                self.substitution(sigma.bindings())
            ]);
            lines.extend(consequences(self, sigma));
        }
        inference.blocks.extend([Block::plain(words), Block::Formulas(lines).named("equations")]);
        if self.narrator.shows_unification {
            let bindings =
                result.as_ref().ok().map(|it| Bindings::from_iter(it.bindings().iter().copied()));
            inference.blocks.extend(self.narrator.rewriting(constraints, bindings.as_ref()));
        }
        if let Err(failure) = result {
            inference.blocks.push(Block::Paragraph(Tone::Failure, self.failure(failure)));
            inference.has_failed = true;
        }
        result.ok()
    }
}
