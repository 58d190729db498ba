//! The predicates that an instance must give, apart from those that its methods want.
//!
//! Where one does not follow, a definition is added that wants it, so that this is a type error like
//! any other.

use rustc_hash::FxHashSet;

use super::super::Lowerer;
use crate::classes::{Rule, head_name};
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Declaration, Group, TypeDefinition};
use crate::syntax::typing::InstanceType;
use crate::{Annotation, BinderKind, Binding, Name, Node, Printer, Scheme, Span, Types};

/// The methods of the library's classes that have no default in GHC 9.0.
const WITHOUT_DEFAULT: &str = "minBound maxBound toEnum fromEnum + * abs signum fromInteger \
    toRational quotRem toInteger fromRational pi exp log sin cos asin acos atan sinh cosh asinh \
    acosh atanh properFraction floatRadix floatDigits floatRange decodeFloat encodeFloat isNaN \
    isInfinite isDenormalized isNegativeZero isIEEE <> mempty fmap pure >>= fail empty <|> mfix \
    lift liftIO id . arr app loop zeroArrow <+> fromString .&. .|. xor complement bit testBit \
    bitSizeMaybe isSigned popCount finiteBitSize range inRange liftEq liftEq2 liftCompare \
    liftCompare2 liftShowsPrec liftShowsPrec2 toChar fromChar formatArg bounds numElements \
    unsafeArray unsafeAt getBounds getNumElements unsafeRead unsafeWrite";

impl Lowerer<'_> {
    /// Checks an instance that is written with this body.
    pub(super) fn check_written(&mut self, instance: &InstanceType, body: Group, span: Span) {
        let rule = self.types.rule(instance);
        let names: Vec<_> = self.instance_variables(instance, span).iter().map(|it| it.1).collect();
        let superclasses = self.superclasses(&rule);
        self.require(&rule, superclasses.as_slice(), &names, "instance", span);
        self.check_defaults(instance, &rule, Some(body), span);
    }

    /// Checks that the derived instance `rule` gives what its fields need. As in GHC, its variables
    /// may stand for any type here, so an instance that could overlap is in the way.
    pub(super) fn check_derived(
        &mut self,
        instance: &InstanceType,
        rule: &Rule,
        fields: Rule,
        span: Span,
    ) {
        let name = |&(symbol, _): &(Symbol, _)| Name::declared(self.tree.symbols.text(symbol));
        let names: Vec<_> = instance.variables.iter().map(name).collect();
        let needs: Vec<_> = std::iter::once(fields).chain(self.superclasses(rule)).collect();
        self.require(rule, &needs, &names, "deriving", span);
        self.check_defaults(instance, rule, None, span);
    }

    /// The names by which the methods of the instance or class at `span` know its variables.
    pub(super) fn instance_variables(
        &mut self,
        instance: &InstanceType,
        span: Span,
    ) -> Vec<(Symbol, Name)> {
        let scoped = self.scoped_names(instance.variables.iter().map(|it| it.0), span);
        self.modules().classes.instance_variables.extend(scoped.iter().map(|it| it.1));
        scoped
    }

    fn superclasses(&mut self, rule: &Rule) -> Option<Rule> {
        let class = self.modules().classes.class(head_name(rule.types(), rule.head())?)?;
        Some(class.superclasses.clone())
    }

    /// A default method is a use of the class at the instance's own head, where no other instance
    /// may match.
    fn check_defaults(
        &mut self,
        instance: &InstanceType,
        rule: &Rule,
        body: Option<Group>,
        span: Span,
    ) {
        let (types, head) = (rule.types(), rule.head());
        if self.modules().classes.matching(types, head).nth(1).is_some()
            && let Some(method) = self.default_in_use(instance.class, body)
        {
            let scoped = self.instance_variables(instance, span);
            let names: Vec<_> = scoped.iter().map(|it| it.1).collect();
            let user = format!("default {method} in");
            self.require(rule, &[Rule::new(types, head, &[head])], &names, &user, span);
        }
    }

    /// A method that has a default, and that `body` does not define.
    fn default_in_use(&mut self, class: usize, body: Option<Group>) -> Option<String> {
        let (tree, entities) = (self.tree, self.place().0);
        let defined_in = |group: Group| {
            tree.declarations[group.declarations].iter().filter_map(|it| match *it {
                Declaration::Function(name, _) => Some(tree.text(name)),
                _ => None,
            })
        };
        let (id, name) = entities.declared[class];
        let defaults: Vec<_> = match entities.declarations[class].definition {
            TypeDefinition::Class(own) if !entities.units[entities.get(id).unit].is_library() => {
                defined_in(own).collect()
            }
            _ => {
                let methods = entities.get(id).members.iter().map(|&it| entities.get(it).name);
                let hidden = (name.as_str() == "Ix").then_some("unsafeIndex");
                let has_default =
                    |method: &&str| WITHOUT_DEFAULT.split(' ').all(|it| it != *method);
                methods.map(|it| tree.text(it)).filter(has_default).chain(hidden).collect()
            }
        };
        let defined: FxHashSet<_> = body.into_iter().flat_map(defined_in).collect();
        defaults.into_iter().find(|it| !defined.contains(it)).map(str::to_owned)
    }

    /// The context of `rule`, whose variables have these names, must give the premises of `needs` at
    /// its head. A message puts `user` before that head.
    fn require(&mut self, rule: &Rule, needs: &[Rule], names: &[Name], user: &str, span: Span) {
        let (mut types, head) = (rule.types().clone(), rule.head());
        let wanted: Vec<_> = needs.iter().flat_map(|it| it.premises_at(&mut types, head)).collect();
        if wanted.is_empty() {
            return;
        }
        let (mut prover, mut rigid) =
            (self.modules().prover(), with_rigid_variables(&types, names));
        rule.premises().iter().for_each(|&given| prover.assume(&mut rigid, given));
        if wanted.iter().all(|&predicate| prover.proves(&mut rigid, predicate)) {
            return;
        }
        let [wanted, given] = [&wanted[..], rule.premises()].map(|context| {
            Annotation::new(Scheme::qualified(&types, context, head), names.to_vec(), span)
        });
        let wanted = self.declared(&format!("{user} {}", Printer::new(&types).print(head)), wanted);
        self.program.binder_mut(wanted).generated = true;
        let (binder, body) =
            (self.invent("instance", BinderKind::Definition, span), self.reference(wanted, span));
        self.program.binder_mut(binder).annotation = Some(self.program.add_annotation(given));
        self.bindings.push(Binding { binder, body });
    }
}

/// The same nodes, with a rigid variable of the next name for each variable.
fn with_rigid_variables(types: &Types, names: &[Name]) -> Types {
    let (mut rigid, mut names) = (Types::new(), names.iter().copied());
    for &node in types.nodes() {
        let name = if node == Node::Variable { names.next() } else { None };
        rigid.add(name.map_or(node, Node::Rigid));
    }
    rigid
}
