//! The class context of a scheme: the `Eq a` of `Eq a => a -> Bool`.
//!
//! A predicate is a type whose head is a class, so types and predicates share one arena.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::{Canonicaliser, Node, Printer, Scheme, TypeId, TypeView, Types};
use crate::classes::{Classes, Prover, Rule};

/// What a [`Scheme`] asks of its variables.
#[derive(Clone, Debug)]
pub struct ClassContext {
    /// Its head is the scheme's type, with the same ids.
    rule: Rule,
    /// The declarations under which it was inferred, and the position of its module. They take no
    /// part in equality.
    classes: Option<(Arc<Classes>, usize)>,
}

impl ClassContext {
    /// The scheme's own nodes, followed by those of the predicates.
    pub fn types(&self) -> &Types {
        self.rule.types()
    }

    /// The predicates, sorted as they are printed.
    pub fn predicates(&self) -> &[TypeId] {
        self.rule.premises()
    }

    /// The type and its predicates, to be matched against a use.
    pub fn rule(&self) -> &Rule {
        &self.rule
    }

    /// `Eq a => ` or `(Eq a, Monad b) => `, by a printer of [`ClassContext::types`].
    pub fn print(&self, printer: &mut Printer<'_>) -> String {
        let predicates: Vec<_> = self.predicates().iter().map(|&id| printer.print(id)).collect();
        match &predicates[..] {
            [only] => format!("{only} => "),
            all => format!("({}) => ", all.join(", ")),
        }
    }
}

impl PartialEq for ClassContext {
    fn eq(&self, other: &ClassContext) -> bool {
        self.rule == other.rule
    }
}

impl Eq for ClassContext {}

impl Hash for ClassContext {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rule.hash(state);
    }
}

impl Scheme {
    /// The scheme `predicates => root`. The order and repeats of the predicates do not matter.
    pub fn qualified(view: &impl TypeView, predicates: &[TypeId], root: TypeId) -> Scheme {
        if predicates.is_empty() {
            return Scheme::new(view, root);
        }
        let mut rule = without_outer_quantifiers(Rule::new(view, root, predicates));
        if predicates.len() > 1 {
            let mut printer = Printer::new(rule.types());
            printer.print(rule.head());
            let mut sorted = rule.premises().to_vec();
            sorted.sort_by_cached_key(|&id| (printer.print(id), id));
            sorted.dedup();
            rule = Rule::new(rule.types(), rule.head(), &sorted);
        }
        let types = Types { nodes: rule.types().nodes[..=rule.head().index()].to_vec() };
        Scheme { types, context: Some(Box::new(ClassContext { rule, classes: None })) }
    }

    /// Its class context, unless that is empty.
    #[inline]
    pub fn context(&self) -> Option<&ClassContext> {
        self.context.as_deref()
    }

    /// The same scheme, which [`Scheme::subsumes`] then compares under these declarations.
    pub fn under(self, classes: &Arc<Classes>) -> Scheme {
        self.under_module(classes, usize::MAX)
    }

    /// The same with only the instances that the module at this position sees.
    pub fn under_module(mut self, classes: &Arc<Classes>, module: usize) -> Scheme {
        if let Some(context) = &mut self.context {
            context.classes = Some((Arc::clone(classes), module));
        }
        self
    }

    /// Whether the context of `special`, whose type is an instance of this one, gives this one's.
    pub(super) fn context_follows_from(&self, special: &Scheme) -> bool {
        let Some(own) = self.context() else { return true };
        let (theirs, nothing) = (special.context(), Classes::default());
        let classes = own.classes.as_ref().or(theirs.and_then(|it| it.classes.as_ref()));
        let mut prover =
            classes.map_or_else(|| Prover::new(&nothing), |it| Prover::in_module(&it.0, it.1));
        let mut types = theirs.map_or(&special.types, ClassContext::types).clone();
        for &given in theirs.map_or(&[][..], ClassContext::predicates) {
            prover.assume(&mut types, given);
        }
        let wanted = own.rule.premises_at(&mut types, special.root());
        wanted.into_iter().all(|predicate| prover.proves(&mut types, predicate))
    }
}

/// Brings a higher-rank head into normal form, with the premises as parameters so that they follow.
fn without_outer_quantifiers(rule: Rule) -> Rule {
    if !rule.types().nodes.iter().any(|node| matches!(node, Node::Forall(..))) {
        return rule;
    }
    let mut types = rule.types().clone();
    let whole = rule.premises().iter().rfold(rule.head(), |rest, &it| types.arrow(it, rest));
    let normal = super::prenex::normal_form(Canonicaliser::default().scheme(&types, whole));
    let (mut premises, mut head) = (Vec::new(), normal.root());
    while let Some((premise, rest)) = normal.types.as_arrow(head)
        && premises.len() < rule.premises().len()
    {
        premises.push(premise);
        head = rest;
    }
    Rule::new(&normal.types, head, &premises)
}
