//! "Rekonstruktion von Typen": the rules for `Γ ⊢ t : T |χ C`, and `unify`, which composes
//! substitutions.

use typebench_algorithms::unify::{Equation, Robinson, Substitution, Unification};
use typebench_language::{
    ConstructorId, Expression, ExpressionId, Literal, Name, Node, TypeId, TypeView, deep,
};

use super::forms::Form;
use super::scope::{Known, Scope};
use super::{Answer, Lesson};
use crate::working::document::{
    Block, Derivation, Style, Text, Tone, UNIFICATION, further, math, say, text,
};
use crate::working::narrate::narrator::rule;

/// A longer set of constraints stands in a tree by its name.
const SET_COLUMNS: usize = 26;
/// A step spells out `C′` if it has at most this many constraints.
const FEW: usize = 2;

/// What is derived for a term: its tree, its type, and how its constraints are written, if any.
struct Derived {
    tree: Derivation,
    ty: TypeId,
    set: Option<Text>,
}

impl Lesson<'_, '_> {
    pub(super) fn constraint_typing(&mut self) -> Answer {
        let (scope, mut constraints) = (self.begin(), Vec::new());
        let (mut blocks, mut types) = (Vec::new(), Vec::new());
        for member in self.members {
            let derived = self.derive(member.body, &scope, &mut constraints);
            blocks.push(Block::Derivation(derived.tree, std::mem::take(&mut self.narrator.legend)));
            types.push(derived.ty);
        }
        self.narrator.part(say("Constraint typing", "Constraint-Based Typing"), blocks);

        let run = self.unify(&Robinson, &constraints);
        let mut blocks = self.unify_steps(&constraints, &run);
        match &run.result {
            Ok(solution) => {
                let sigma = self.substitution(solution.bindings());
                let solved: Vec<_> =
                    types.iter().map(|&ty| solution.apply(self.types(), ty)).collect();
                let pairs = solved.into_iter().map(|ty| {
                    text![math("(σ, T) = ("), &sigma, math(", "), self.ty(ty), math(")")]
                });
                let pairs = Block::Formulas(pairs.collect());
                blocks.extend([
                    Block::Paragraph(Tone::Success, say("The solution:", "Die Lösung:")),
                    pairs,
                ]);
            }
            &Err(failure) => blocks.push(Block::Paragraph(Tone::Failure, self.failure(failure))),
        }
        self.narrator.part(say("Unification", "Unifikation"), blocks);
        Some((types, run.result.ok()?.bindings().iter().copied().collect()))
    }

    /// One arm for each rule. The term's constraints are added to `all`.
    fn derive(&mut self, id: ExpressionId, scope: &Scope, all: &mut Vec<Equation>) -> Derived {
        let (form, first_type, first) = (self.form(id), self.types().nodes().len(), all.len());
        let [nat, bool] = [Name::INT, Name::BOOL].map(|name| self.types().construct(name, &[]));
        let (mut inner, mut parameter) = (scope.clone(), nat);
        if let Form::Function(names, _) = &form {
            parameter = self.annotation(names[0]).unwrap_or_else(|| self.fresh());
            inner = self.extend(scope, vec![Known::monomorphic(names[0], parameter)]);
        }
        let parts = self.parts(&form).into_iter();
        let derived: Vec<_> = parts.map(|part| deep(|| self.derive(part, &inner, all))).collect();
        let types: Vec<_> = derived.iter().map(|it| it.ty).collect();
        let mut sets: Vec<_> = derived.iter().filter_map(|it| it.set.clone()).collect();
        let mut premises: Vec<_> = derived.into_iter().map(|it| it.tree).collect();

        let (name, ty, own) = match (form, &types[..]) {
            (Form::Arithmetic(name @ "CT-IsZero", _), &[t1]) => (name, bool, vec![(t1, nat)]),
            (Form::Arithmetic(name, _), &[t1]) => (name, nat, vec![(t1, nat)]),
            (Form::Function(..), &[t2]) => ("CT-Abs", self.types().arrow(parameter, t2), vec![]),
            (Form::If(_), &[t1, t2, t3]) => ("CT-If", t2, vec![(t1, bool), (t2, t3)]),
            (Form::Apply(..), &[t1, t2]) => {
                let x = self.fresh();
                ("CT-App", x, vec![(t1, self.types().arrow(t2, x))])
            }
            (Form::Variable(name), _) => {
                let typing = self.typings(scope.get(name).cloned().as_slice());
                premises.push(Derivation::elsewhere(text![typing, math(" ∈ "), scope.whole()]));
                ("CT-Var", self.instance(id, scope), vec![])
            }
            _ => (self.axiom(id), self.instance(id, scope), vec![]),
        };
        all.extend(&own);
        sets.extend((!own.is_empty()).then(|| self.set(&own)));
        let set = match self.set(&all[first..(first + 3).min(all.len())]) {
            _ if sets.is_empty() => None,
            whole if all.len() < first + 3 && whole.width() <= SET_COLUMNS => Some(whole),
            _ if own.is_empty() && sets.len() == 1 => sets.pop(),
            _ => Some(self.narrator.define("C", Text::join(sets, " ∪ "))),
        };
        let fresh = Text::new(Style::Subscript, &self.made_since(first_type));
        let constraints = text![math(" ∣"), fresh, math(" "), set.clone().unwrap_or(math("{}"))];
        let conclusion = text![self.judgement(scope, id, ty), constraints];
        Derived { tree: Derivation { rule: Some(rule(name)), conclusion, premises }, ty, set }
    }

    /// The lecture has rules for three constants. `CT-Const` is for all others.
    fn axiom(&self, id: ExpressionId) -> &'static str {
        let program = self.narrator.program;
        match program.expression(id) {
            Expression::Literal(literal) if *program.literal(literal) == Literal::Int(0) => {
                "CT-Zero"
            }
            Expression::Constructor(ConstructorId::TRUE) => "CT-True",
            Expression::Constructor(ConstructorId::FALSE) => "CT-False",
            _ => "CT-Const",
        }
    }

    /// χ: the variables that have been made since the arena had `first` nodes.
    fn made_since(&mut self, first: usize) -> String {
        let ids = (first..self.types().nodes().len()).map(TypeId::new);
        let mut names: Vec<_> =
            ids.filter_map(|id| self.narrator.notation.name_of(id)).map(Text::plain).collect();
        if names.len() > 3 {
            names.splice(1..names.len() - 1, ["…".to_owned()]);
        }
        if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(",")) }
    }

    /// Each call of `unify`: its `C`, the constraint `S = T` that it takes, and what it returns.
    fn unify_steps(&mut self, constraints: &[Equation], run: &Unification) -> Vec<Block> {
        let mut rows = vec![vec![
            say("call", "Aufruf"),
            text!["unify", math("(C)"), say(", where ", " mit "), math("C = {S = T} ∪ C′")],
        ]];
        let (mut current, mut factors) = (constraints.to_vec(), Vec::new());
        for (number, step) in (1..).zip(&run.trace) {
            let Some((&(s, t), rest)) = current.split_first() else { break };
            rows.push(vec![format!("{number}").into(), text![math("C = "), self.set(&current)]]);
            let others =
                (rest.len() <= FEW).then(|| text![math("C′ = "), self.set(rest), math(", ")]);
            let taken = text![
                others.unwrap_or_default(),
                math("S = "),
                self.ty(s),
                math(", T = "),
                self.ty(t)
            ];
            let (none, mut next) =
                (Substitution::default(), step.equations.clone().unwrap_or_default());
            let theta = step.substitution.as_ref().unwrap_or(&none);
            for (left, right) in &mut next {
                (*left, *right) =
                    (theta.apply(self.types(), *left), theta.apply(self.types(), *right));
            }
            let result = match step.rule {
                "EQUAL" => text!["unify", math("(C′)")],
                "BIND" => {
                    let binding =
                        if self.types().node(s) == Node::Variable { (s, t) } else { (t, s) };
                    factors.push(self.substitution(&[binding]));
                    let factor = &factors[factors.len() - 1];
                    text!["unify", math("("), factor, math("C′) ∘ "), factor]
                }
                "DECOMPOSE" => {
                    text![
                        "unify",
                        math("(C′ ∪ "),
                        self.set(&next[..next.len() - rest.len()]),
                        math(")")
                    ]
                }
                _ => "fail".into(),
            };
            rows.extend([taken, text![math("▸ "), result]].map(|line| vec![Text::default(), line]));
            current = next;
        }
        let more = run.steps as usize - run.trace.len();
        let solution = run.result.as_ref().ok().filter(|_| more == 0);
        if solution.is_some() {
            rows.push(vec![format!("{}", run.steps + 1).into(), math("C = {}")]);
            rows.push(vec![Text::default(), math("▸ []")]);
        }
        let mut blocks = vec![Block::Table(rows).named(UNIFICATION)];
        blocks.extend(
            (more > 0).then(|| Block::left_out(further(more, "step", ["Schritt", "Schritte"]))),
        );
        if let Some(solution) = solution {
            let composition = (factors.len() > 1)
                .then(|| text![Text::join(factors.into_iter().rev(), " ∘ "), math(" = ")]);
            let whole = text![
                "unify",
                math("(C) = "),
                composition.unwrap_or_default(),
                self.substitution(solution.bindings())
            ];
            blocks.push(Block::Formulas(vec![whole]));
        }
        blocks
    }
}
