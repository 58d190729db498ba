//! Derived instances: chapter 11 of the Haskell 2010 report.
//!
//! The context of each is the least one that gives the class at every field. Data types may refer
//! to each other, so all start empty and grow together until none changes.

use rustc_hash::FxHashSet;

use super::super::Lowerer;
use super::Modules;
use crate::classes::{Rule, head_name};
use crate::syntax::Feature;
use crate::syntax::error::{Fallible, unsupported};
use crate::syntax::modules::{StaticError, Unit, refuse};
use crate::syntax::tree::{Named, TypeDefinition, Variant};
use crate::{Node, TypeView};

impl Lowerer<'_> {
    pub(super) fn derive(&mut self, unit: &Unit<'_>) -> Fallible<()> {
        let (entities, mut derived) = (self.place().0, Vec::new());
        for position in unit.types.clone() {
            let declaration = &entities.declarations[position];
            let TypeDefinition::Data { variants, is_newtype } = &declaration.definition else {
                continue;
            };
            for &name in &declaration.deriving {
                let class = self.types.class_position(name)?;
                let home = &entities.units[entities.get(entities.declared[class].0).unit];
                let text = if home.is_library() { entities.declared[class].1.as_str() } else { "" };
                if text == "Typeable" {
                    continue;
                }
                self.check_derivable(name, text, variants, *is_newtype)?;
                let instance = self.types.derived_type(class, position)?;
                let needs = self.types.rule(&instance);
                let rule = Rule::new(needs.types(), needs.head(), &[]);
                self.add_instance(rule.clone(), name.span, unit)?;
                derived.push((instance, needs, rule, name.span));
            }
        }
        let (modules, mut has_grown) = (self.modules(), true);
        while std::mem::take(&mut has_grown) {
            for (_, needs, rule, _) in derived.iter_mut().filter(|it| !it.0.variables.is_empty()) {
                let next = least_context(modules, needs);
                if next.premises().len() > rule.premises().len() {
                    modules.classes.revise_instance(next.clone());
                    (*rule, has_grown) = (next, true);
                }
            }
            // A chain of types then takes few passes, in whichever order it is declared.
            derived.reverse();
        }
        derived.sort_by_key(|it| it.3);
        for (instance, needs, rule, span) in derived {
            self.check_derived(&instance, &rule, needs, span);
        }
        Ok(())
    }

    /// `class` is the name of a class of the library, and empty for any other.
    fn check_derivable(
        &self,
        name: Named,
        class: &str,
        variants: &[Variant],
        is_newtype: bool,
    ) -> Fallible<()> {
        let is_enumeration = variants.iter().all(|variant| variant.fields.is_empty());
        let cause = match class {
            "Functor" | "Foldable" | "Traversable" => {
                return unsupported(Feature::extension(&format!("Derive{class}")), name.span);
            }
            "Eq" | "Ord" | "Show" | "Read" | "Enum" | "Bounded" | "Ix" if variants.is_empty() => {
                "the type has no constructors"
            }
            "Eq" | "Ord" | "Show" | "Read" => return Ok(()),
            "Enum" | "Bounded" | "Ix" if is_enumeration => return Ok(()),
            "Bounded" | "Ix" if variants.len() == 1 => return Ok(()),
            _ if is_newtype => {
                return unsupported(Feature::extension("GeneralizedNewtypeDeriving"), name.span);
            }
            "Enum" => "a constructor has fields",
            "Bounded" | "Ix" => "the type has several constructors, and one has fields",
            _ => "only Eq, Ord, Enum, Bounded, Ix, Show and Read can be",
        };
        refuse(
            StaticError::Underivable { class: self.tree.text(name).to_owned(), cause },
            name.span,
        )
    }
}

/// The head of `needs`, with what its premises and its superclasses reduce to: predicates such as
/// `Eq a` and, as GHC allows, `Eq (f a)`. Any other predicate that is left is an error, which the caller finds later.
fn least_context(modules: &Modules<'_>, needs: &Rule) -> Rule {
    let (mut types, mut prover) = (needs.types().clone(), modules.prover());
    let class = head_name(&types, needs.head()).and_then(|name| modules.classes.class(name));
    let superclasses = class.map(|it| it.superclasses.premises_at(&mut types, needs.head()));
    let wanted = needs.premises().iter().copied().chain(superclasses.into_iter().flatten());
    let mut context: Vec<_> = wanted.flat_map(|it| prover.residue(&mut types, it)).collect();
    context.retain(|&predicate| {
        let Node::Apply(_, argument) = types.node(predicate) else { return false };
        let ((head, mut parts), mut seen) = (types.spine(argument), FxHashSet::default());
        parts.push(head);
        parts.into_iter().all(|part| types.node(part) == Node::Variable && seen.insert(part))
    });
    Rule::new(&types, needs.head(), &context)
}
