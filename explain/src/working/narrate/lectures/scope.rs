//! Contexts, schemes and judgements, as the ML lectures write them.

use std::collections::BTreeMap;

use typebench_algorithms::unify::Substitution;
use typebench_language::{
    BinderId, BinderKind, Expression, ExpressionId, Lecture, Name, Node, Scheme, TypeId, Types,
};

use super::Lesson;
use super::forms::{Form, binary};
use crate::working::document::{Derivation, Text, indexed, math, text};
use crate::working::narrate::rewriting::variables;

/// A longer context stands in a tree by its name.
const CONTEXT_COLUMNS: usize = 18;
/// The columns that a context, a term and its type share in a judgement.
const JUDGEMENT_COLUMNS: usize = 68;

/// `x : ∀α. τ`
#[derive(Clone)]
pub struct Known {
    pub name: BinderId,
    pub quantified: Vec<TypeId>,
    pub ty: TypeId,
}

impl Known {
    pub fn monomorphic(name: BinderId, ty: TypeId) -> Known {
        Known { name, quantified: Vec::new(), ty }
    }
}

/// A context, and how a judgement writes it.
#[derive(Clone, Default)]
pub struct Scope {
    pub entries: Vec<Known>,
    pub text: Text,
    is_named: bool,
    /// Types whose variables count as free in it, such as the unknowns, which no `let` generalises.
    fixed: Vec<TypeId>,
}

impl Scope {
    pub fn get(&self, name: BinderId) -> Option<&Known> {
        self.entries.iter().rfind(|known| known.name == name)
    }

    /// As the argument of `ta` or of a substitution.
    pub fn whole(&self) -> Text {
        match (self.text.0.is_empty(), self.is_named) {
            (true, _) => math("∅"),
            (_, true) => self.text.clone(),
            _ => text![math("("), &self.text, math(")")],
        }
    }
}

impl<'a> Lesson<'_, 'a> {
    pub fn types(&mut self) -> &mut Types {
        self.narrator.notation.types_mut()
    }

    pub fn ty(&mut self, id: TypeId) -> Text {
        self.narrator.notation.ty(id)
    }

    /// A new variable, which has the next name.
    pub fn fresh(&mut self) -> TypeId {
        let variable = self.types().variable();
        self.narrator.notation.prefer("α", variable);
        variable
    }

    pub fn list_of(&mut self, element: TypeId) -> TypeId {
        self.types().construct(Name::LIST, &[element])
    }

    /// A single component stands for itself.
    pub fn tuple_of(&mut self, components: &[TypeId]) -> TypeId {
        match Name::tuple(components.len()) {
            Some(tuple) => self.types().construct(tuple, components),
            None => components[0],
        }
    }

    /// Whether the name is assumed, or defined before this group.
    pub fn is_outer(&self, name: BinderId) -> bool {
        matches!(
            self.narrator.program.binder(name).kind,
            BinderKind::Assumed | BinderKind::Definition
        ) && self.members.iter().all(|member| member.binder != name)
    }

    /// The scheme of a constant, or of a name from outside the group.
    pub fn scheme(&self, leaf: ExpressionId) -> Option<&'a Scheme> {
        self.narrator.closed_scheme(self.narrator.program.expression(leaf))
    }

    /// The scheme's variables, made anew, and its type in terms of those and of the unknowns.
    fn copy(&mut self, scheme: &Scheme) -> (Vec<TypeId>, TypeId) {
        let (mut copies, mut quantified) = (Vec::<TypeId>::new(), Vec::new());
        for &node in scheme.types().nodes() {
            let copy = match node {
                Node::Unknown(index) => self.unknowns[index as usize],
                _ => self.types().add(node.map(|child| copies[child.index()])),
            };
            quantified.extend((node == Node::Variable).then_some(copy));
            copies.push(copy);
        }
        (quantified, copies[scheme.root().index()])
    }

    /// The type that a parameter is annotated with.
    pub fn annotation(&mut self, name: BinderId) -> Option<TypeId> {
        let program = self.narrator.program;
        Some(self.copy(&program.annotation(program.binder(name).annotation?).scheme).1)
    }

    /// A type of a constant or a variable, with new variables for the quantified ones.
    pub fn instance(&mut self, leaf: ExpressionId, scope: &Scope) -> TypeId {
        let known = match self.narrator.program.expression(leaf) {
            Expression::Variable(name) => scope.get(name),
            _ => None,
        };
        let (quantified, ty) = match (known, self.scheme(leaf)) {
            (Some(known), _) => (known.quantified.clone(), known.ty),
            (None, scheme) => self.copy(scheme.unwrap_or(&Scheme::anything())),
        };
        let renaming: Substitution = quantified.into_iter().map(|it| (it, self.fresh())).collect();
        renaming.apply(self.types(), ty)
    }

    /// The types of an operator's operands, and of its result.
    pub fn operator(&mut self, operator: ExpressionId, scope: &Scope) -> [TypeId; 3] {
        let ty = self.instance(operator, scope);
        binary(self.types(), ty).unwrap_or([ty; 3])
    }

    /// `Γ`, with the names from outside that the group uses. The legend defines it.
    pub fn outermost(&mut self) -> Scope {
        let (mut used, mut pending) =
            (BTreeMap::new(), Vec::from_iter(self.members.iter().map(|it| it.body)));
        while let Some(id) = pending.pop() {
            let form = self.form(id);
            if let Form::Variable(name) = form
                && self.is_outer(name)
            {
                used.extend(self.scheme(id).map(|scheme| (name, scheme)));
            }
            pending.extend(self.parts(&form));
        }
        let known = |(name, scheme)| {
            let (quantified, ty) = self.copy(scheme);
            Known { name, quantified, ty }
        };
        let entries: Vec<_> = used.into_iter().map(known).collect();
        if entries.is_empty() && self.lecture == Lecture::Polymorphie {
            return Scope { fixed: self.unknowns.clone(), ..Scope::default() };
        }
        let listed = match (entries.is_empty(), self.lecture) {
            (true, _) => math("∅"),
            (_, Lecture::Inferieren) => text![math("{"), self.typings(&entries), math("}")],
            _ => self.typings(&entries),
        };
        self.narrator.legend.push(text![math("Γ = "), listed]);
        Scope { entries, text: math("Γ"), is_named: true, fixed: self.unknowns.clone() }
    }

    /// `∀α. ∀β. τ`, whose variables keep the names that they have in the working.
    pub fn quantified(&mut self, known: &Known) -> Text {
        let each =
            known.quantified.iter().take(26).map(|&it| text![math("∀"), self.ty(it), math(". ")]);
        let quantifiers = Text::join(each.collect::<Vec<_>>(), "");
        text![
            quantifiers,
            math(if known.quantified.len() > 26 { "… " } else { "" }),
            self.ty(known.ty)
        ]
    }

    /// `x : σ, y : τ`, or `x ↦ t` in the lecture whose contexts are maps.
    pub fn typings(&mut self, entries: &[Known]) -> Text {
        let sign = math(if self.lecture == Lecture::Inferieren { " ↦ " } else { " : " });
        let typing =
            |known: &Known| text![self.narrator.name(known.name), &sign, self.quantified(known)];
        let typings: Vec<_> = entries.iter().map(typing).collect();
        self.narrator.notation.list(&typings, ", ", |_, typing| typing.clone())
    }

    /// A context of these entries, under a new name.
    pub fn named(&mut self, entries: Vec<Known>, fixed: Vec<TypeId>) -> Scope {
        Scope {
            entries,
            text: indexed("Γ", self.narrator.notation.count("Γ")),
            is_named: true,
            fixed,
        }
    }

    /// `Γ, x : τ` or `Γ ⊕ {x ↦ t}`. One that is long or has a scheme gets a name, in the legend.
    pub fn extend(&mut self, scope: &Scope, added: Vec<Known>) -> Scope {
        let typings = self.typings(&added);
        let text = match self.lecture {
            Lecture::Inferieren => text![&scope.text, math(" ⊕ {"), typings, math("}")],
            _ if scope.text.0.is_empty() => typings,
            _ => text![&scope.text, math(", "), typings],
        };
        let is_short = self.lecture != Lecture::Inferieren
            && text.width() <= CONTEXT_COLUMNS
            && added.iter().all(|known| known.quantified.is_empty());
        let entries = [scope.entries.clone(), added].concat();
        if is_short {
            return Scope { entries, text, is_named: false, fixed: scope.fixed.clone() };
        }
        let named = self.named(entries, scope.fixed.clone());
        self.narrator.legend.push(text![&named.text, math(" = "), text]);
        named
    }

    /// `FV(Γ)`
    pub fn free_variables(&self, Scope { entries, fixed, .. }: &Scope) -> Vec<TypeId> {
        let roots = entries.iter().map(|known| known.ty).chain(fixed.iter().copied());
        let mut free = variables(self.narrator.notation.types(), roots);
        free.retain(|variable| entries.iter().all(|known| !known.quantified.contains(variable)));
        free
    }

    /// `ta(τ, Γ)`: the scheme that quantifies what is free in `ty` and is not among `free`.
    pub fn abstraction(&self, name: BinderId, ty: TypeId, free: &[TypeId]) -> Known {
        let mut quantified = variables(self.narrator.notation.types(), [ty]);
        quantified.retain(|variable| !free.contains(variable));
        Known { name, quantified, ty }
    }

    /// `Γ ⊢ t : τ`
    pub fn judgement(&mut self, scope: &Scope, id: ExpressionId, ty: TypeId) -> Text {
        let ty = self.ty(ty);
        let ty = self.narrator.abbreviate(ty);
        let room = JUDGEMENT_COLUMNS.saturating_sub(ty.width() + scope.text.width()).max(20);
        let mut term = self.narrator.expression(id, room);
        if matches!(self.form(id), Form::Cons(_)) && !self.narrator.written.is_atom(id) {
            term = text![math("("), term, math(")")];
        }
        let turnstile = math(if scope.text.0.is_empty() { "⊢ " } else { " ⊢ " });
        text![&scope.text, turnstile, term, math(" : "), ty]
    }

    /// What "Polymorphie" writes above a leaf of type `ty`: `c ∈ Const`, or `Γ(x) = σ` and `σ ⪰ τ`.
    pub fn side_conditions(
        &mut self,
        leaf: ExpressionId,
        scope: &Scope,
        ty: TypeId,
    ) -> Vec<Derivation> {
        let name = self.narrator.expression(leaf, 28);
        let conditions = match self.form(leaf) {
            _ if self.lecture != Lecture::Polymorphie => Vec::new(),
            Form::Variable(variable) => {
                match scope.get(variable).filter(|it| !it.quantified.is_empty()) {
                    Some(known) => {
                        let [scheme, ty] = [self.quantified(known), self.ty(ty)]
                            .map(|it| self.narrator.abbreviate(it));
                        let lookup = text![scope.whole(), math("("), name, math(") = "), &scheme];
                        vec![lookup, text![scheme, math(" ⪰ "), ty]]
                    }
                    None => Vec::new(),
                }
            }
            _ => vec![text![name, math(" ∈ "), "Const"]],
        };
        conditions.into_iter().map(Derivation::elsewhere).collect()
    }
}
