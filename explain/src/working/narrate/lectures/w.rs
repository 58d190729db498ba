//! The algorithm W of "Inferieren von Typen": `W e (Γ, θ) = (t, θ)`.
//!
//! It has no schemes, so neither `let` nor `letrec` generalises. After a failure it goes on with
//! the substitution that it had, as the lecture advises.

use typebench_algorithms::unify::{Robinson, Substitution};
use typebench_algorithms::{Group, GroupKind};
use typebench_language::{BinderId, ExpressionId, Name, TypeId, deep};

use super::forms::Form;
use super::scope::{Known, Scope};
use super::{Answer, Lesson};
use crate::working::document::{Block, Entry, Text, Tone, indexed, math, say, text};
use crate::working::notation::Bindings;

const TERM_COLUMNS: usize = 44;

/// θ, and the lines of the present call.
#[derive(Default)]
struct State {
    theta: Substitution,
    /// The index of θ: how often it has changed.
    changes: usize,
    has_failed: bool,
    entries: Vec<Entry>,
}

impl State {
    fn name(&self) -> Text {
        indexed("θ", self.changes)
    }

    fn line(&mut self, line: Text) {
        self.entries.push(Entry::new(line, Vec::new()));
    }
}

impl Lesson<'_, '_> {
    pub(super) fn algorithm_w(&mut self) -> Answer {
        let (scope, mut state) = (self.begin(), State::default());
        let start = text![Text::join(std::mem::take(&mut self.narrator.legend), ", "), math(", ")];
        state.line(text![start, state.name(), math(" = ∅")]);
        let (_, types) = self.define(self.group, &scope, &mut state, false);
        let mut blocks = vec![Block::Outline(std::mem::take(&mut state.entries))];
        if state.has_failed {
            let words = say(
                "A unification failed, so the types after it are only plausible.",
                "Eine Unifikation schlug fehl; die Typen danach sind nur plausible Werte.",
            );
            blocks.push(Block::Paragraph(Tone::Failure, words));
        } else {
            let whole =
                self.narrator.notation.substitution(state.theta.bindings(), &Bindings::default());
            let mut lines = Vec::from_iter(
                (state.changes > 0).then(|| text![state.name(), math(" = "), whole]),
            );
            for (member, &ty) in self.members.iter().zip(&types) {
                let (name, solved) =
                    (self.narrator.name(member.binder), state.theta.apply(self.types(), ty));
                lines.push(text![
                    name,
                    math(" : "),
                    state.name(),
                    math("("),
                    self.ty(ty),
                    math(") = "),
                    self.ty(solved)
                ]);
            }
            blocks.extend([
                Block::plain(say("The most general type:", "Der allgemeinste Typ:")),
                Block::Formulas(lines),
            ]);
        }
        self.narrator.part(say("Algorithm W", "Der Algorithmus W"), blocks);
        (!state.has_failed).then(|| (types, state.theta.bindings().iter().copied().collect()))
    }

    /// Adds the call's entry, and gives its type.
    fn w(&mut self, e: ExpressionId, gamma: &Scope, state: &mut State) -> TypeId {
        let mut term = self.narrator.expression(e, TERM_COLUMNS);
        if !self.narrator.written.is_atom(e) {
            term = text![math("("), term, math(")")];
        }
        let mut call =
            text![math("W "), term, math(" ("), &gamma.text, math(", "), state.name(), math(")")];
        let (outer, form) = (std::mem::take(&mut state.entries), self.form(e));
        let t = deep(|| self.case(e, &form, gamma, state));
        let result = text![
            math("("),
            self.ty(t),
            math(", "),
            state.name(),
            math(")"),
            "  ",
            self.rule(&form)
        ];
        match state.entries.is_empty() {
            true => call.append(text![math(" = "), result]),
            false => state.line(text![say("return ", "liefert "), result]),
        }
        let inner = std::mem::replace(&mut state.entries, outer);
        state.entries.push(Entry::new(call, inner));
        t
    }

    /// One arm for each of the lecture's.
    fn case(&mut self, e: ExpressionId, form: &Form, gamma: &Scope, state: &mut State) -> TypeId {
        match *form {
            Form::Tuple(ref parts) => {
                let types: Vec<_> = parts.iter().map(|&part| self.w(part, gamma, state)).collect();
                self.tuple_of(&types)
            }
            Form::Cons(parts) => {
                let [t1, t2] = parts.map(|part| self.w(part, gamma, state));
                let list = self.list_of(t1);
                self.unify_now(list, t2, state);
                t2
            }
            Form::Operator(operator, parts) => {
                let [t1, t2] = parts.map(|part| self.w(part, gamma, state));
                let [left, right, result] = self.operator(operator, gamma);
                self.unify_now(left, t1, state);
                self.unify_now(right, t2, state);
                result
            }
            Form::Apply(e1, e2) => {
                let [t1, t2] = [e1, e2].map(|part| self.w(part, gamma, state));
                let alpha = self.fresh();
                let arrow = self.types().arrow(t2, alpha);
                self.unify_now(t1, arrow, state);
                alpha
            }
            Form::If([e0, e1, e2]) => {
                let (t0, bool) =
                    (self.w(e0, gamma, state), self.types().construct(Name::BOOL, &[]));
                self.unify_now(bool, t0, state);
                let [t1, t2] = [e1, e2].map(|part| self.w(part, gamma, state));
                self.unify_now(t1, t2, state);
                t1
            }
            Form::Case([e0, e1, e2], [x, y]) => {
                let (t0, alpha) = (self.w(e0, gamma, state), self.fresh());
                let list = self.list_of(alpha);
                self.unify_now(list, t0, state);
                let t1 = self.w(e1, gamma, state);
                let inner = self.assume(gamma, &[x, y], &[alpha, list], state);
                let t2 = self.w(e2, &inner, state);
                self.unify_now(t1, t2, state);
                t1
            }
            Form::Function(ref names, body) => {
                let alphas: Vec<_> = names
                    .iter()
                    .map(|&x| self.annotation(x).unwrap_or_else(|| self.fresh()))
                    .collect();
                let inner = self.assume(gamma, names, &alphas, state);
                let (t, parameter) = (self.w(body, &inner, state), self.tuple_of(&alphas));
                self.types().arrow(parameter, t)
            }
            Form::Let(bindings, e0) => {
                let groups = self.narrator.run.problem.local_groups(bindings).iter();
                let inner = groups
                    .fold(gamma.clone(), |gamma, group| self.define(group, &gamma, state, true).0);
                self.w(e0, &inner, state)
            }
            _ => self.instance(e, gamma),
        }
    }

    /// The bindings of a `letrec` or a `let`. Gives the context for a body, and their types.
    fn define(
        &mut self,
        group: &Group,
        gamma: &Scope,
        state: &mut State,
        has_body: bool,
    ) -> (Scope, Vec<TypeId>) {
        let members = self.narrator.run.problem.members(group);
        let names: Vec<_> = members.iter().map(|member| member.binder).collect();
        if group.kind != GroupKind::Recursive {
            let types: Vec<_> =
                members.iter().map(|member| self.w(member.body, gamma, state)).collect();
            let inner =
                if has_body { self.assume(gamma, &names, &types, state) } else { gamma.clone() };
            return (inner, types);
        }
        let alphas: Vec<_> = members.iter().map(|_| self.fresh()).collect();
        let inner = self.assume(gamma, &names, &alphas, state);
        for (member, &alpha) in members.iter().zip(&alphas) {
            let t = self.w(member.body, &inner, state);
            self.unify_now(alpha, t, state);
        }
        (inner, alphas)
    }

    /// `Γ ⊕ {x ↦ t, …}`, which a line defines.
    fn assume(
        &mut self,
        gamma: &Scope,
        names: &[BinderId],
        types: &[TypeId],
        state: &mut State,
    ) -> Scope {
        let added = names.iter().zip(types).map(|(&name, &ty)| Known::monomorphic(name, ty));
        let inner = self.extend(gamma, added.collect());
        self.narrator.legend.drain(..).for_each(|definition| state.line(definition));
        inner
    }

    /// `θ := unify (s, t) θ`
    fn unify_now(&mut self, s: TypeId, t: TypeId, state: &mut State) {
        let before = state.name();
        let call =
            text!["unify ", math("("), self.ty(s), math(", "), self.ty(t), math(") "), &before];
        let [s, t] = [s, t].map(|side| state.theta.apply(self.types(), side));
        match self.unify(&Robinson, &[(s, t)]).result {
            Ok(new) if new.bindings().is_empty() => state.line(text![call, math(" = "), before]),
            Ok(new) => {
                let old =
                    state.theta.bindings().iter().map(|&(x, ty)| (x, new.apply(self.types(), ty)));
                state.theta = old.chain(new.bindings().iter().copied()).collect();
                state.changes += 1;
                let new = self.narrator.notation.substitution(new.bindings(), &Bindings::default());
                state.line(text![
                    state.name(),
                    math(" = "),
                    call,
                    math(" = "),
                    new,
                    math(" ∘ "),
                    before
                ]);
            }
            Err(failure) => {
                state.has_failed = true;
                state
                    .entries
                    .push(Entry::toned(Tone::Failure, text![call, ": ", self.failure(failure)]));
            }
        }
    }
}
