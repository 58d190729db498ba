//! A unification problem, with its answer.

use serde::Deserialize;
use typebench_algorithms::unify::{Options, Substitution, UNIFIERS, Unifier};
use typebench_language::syntax::{Equations, SyntaxError, parse_equations_in};
use typebench_language::{Lecture, Node, Printer, TypeId, TypeView, Types};

use crate::corpus::Check;

/// Equations, and either their most general unifier or the reason why they have none.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct UnificationCase {
    /// The lecture and the example's name.
    pub id: String,
    /// What it shows, in a sentence.
    pub point: String,
    /// The problem, as its lecture spells it.
    pub equations: String,
    /// The unifier, as equations in solved form.
    pub unifier: Option<String>,
    /// `clash` or `occurs`.
    pub failure: Option<String>,
    /// What is not the lecture's own about the answer, in a sentence.
    pub ours: Option<String>,
}

impl UnificationCase {
    /// Each unifier's answer beside the expected one, both written in `notation`.
    pub(super) fn check(&self, notation: Option<Lecture>) -> Result<Vec<Check>, SyntaxError> {
        let read = |text: &str| parse_equations_in(text, super::lecture_of(&self.id));
        let problem = read(&self.equations)?;
        let expected = match &self.unifier {
            // Read after the problem, the answer has the same variables.
            Some(unifier) => {
                let both = read(&format!("{} ∪ {{{unifier}}}", self.equations))?;
                let answer = both.equations[problem.equations.len()..].iter().copied().collect();
                canonical(
                    &both.types,
                    &both.variables[..problem.variables.len()],
                    &answer,
                    notation,
                )
            }
            None => self.failure.clone().unwrap_or_default(),
        };
        let check = |unifier: &&dyn Unifier| {
            let Equations { mut types, equations, variables, .. } = problem.clone();
            let computed = match unifier.unify(&mut types, &equations, Options::default()).result {
                Ok(solution) => canonical(&types, &variables, &solution, notation),
                Err(failure) => failure.as_str().to_owned(),
            };
            Check::new(unifier.name(), &expected, computed)
        };
        Ok(UNIFIERS.iter().map(check).collect())
    }
}

/// A text that two unifiers share exactly if they are equal up to renaming. A variable that stays
/// free takes the name of the first of the problem's variables that stands for it.
fn canonical(
    types: &Types,
    variables: &[(String, TypeId)],
    unifier: &Substitution,
    notation: Option<Lecture>,
) -> String {
    let images: Vec<_> =
        variables.iter().map(|(name, id)| (name, unifier.get(*id).unwrap_or(*id))).collect();
    let mut printer = Printer::new(types).in_notation(notation).with_function_symbols();
    for &(name, image) in &images {
        match types.node(image) {
            Node::Variable => printer.name(image, name),
            _ => printer.reserve(name),
        }
    }
    let bindings = images.into_iter().map(|(name, image)| (name, printer.print(image)));
    let changed = bindings.filter(|(name, image)| *name != image);
    let sign = if notation.is_some() { '↦' } else { '=' };
    let changed: Vec<_> = changed.map(|(x, ty)| format!("{x} {sign} {ty}")).collect();
    notation.unwrap_or(Lecture::Sabel2020).substitution(&changed)
}
