//! Classes and instances.
//!
//! A method of an instance, like a default method, becomes a definition whose signature is the
//! method's type at that instance. Nothing refers to it: it is only there to be checked.

use rustc_hash::{FxHashMap, FxHashSet};

use super::super::Lowerer;
use crate::classes::{Class, Classes, Instance, Rule, head_name};
use crate::syntax::error::{Fallible, duplicate, fail, unsupported};
use crate::syntax::modules::{Extension, Sort, Space, StaticError, Unit, refuse};
use crate::syntax::tree::{Declaration, Group, Named, Type, TypeDefinition};
use crate::syntax::typing::{InstanceType, unqualified};
use crate::syntax::{Feature, Namespace, SyntaxErrorKind};
use crate::{BinderKind, Binding, Expression, Name, Printer, Span, TypeId, deep};

const NUMERIC: &str = "Num Real Integral Fractional Floating RealFrac RealFloat";
/// The other classes that GHC lets stand beside a numeric one in defaulting.
const STANDARD: &str = "Eq Ord Enum Ix Bounded Show Read Functor Applicative Alternative Monad \
    MonadPlus Semigroup Monoid Foldable Traversable IsString";
/// How many superclasses like `Eq [a]` a class may have. Each assumption of the class builds them all.
const MOST_INDIRECT_SUPERCLASSES: usize = 100;

/// A module's classes that are not added yet, with their places. One that waits for its superclasses
/// has been taken out.
type Waiting = FxHashMap<Name, (Option<Class>, Span)>;

/// Adds a class after its superclasses.
fn add_class(classes: &mut Classes, waiting: &mut Waiting, name: Name) -> Fallible<()> {
    let Some((class, span)) = waiting.get_mut(&name).map(|it| (it.0.take(), it.1)) else {
        return Ok(());
    };
    let Some(class) = class else {
        return refuse(StaticError::SuperclassCycle(name.to_string()), span);
    };
    let rule = &class.superclasses;
    for superclass in rule.premises().iter().filter_map(|&it| head_name(rule.types(), it)) {
        deep(|| add_class(classes, waiting, superclass))?;
    }
    waiting.remove(&name);
    if classes.add_class(name, class) > MOST_INDIRECT_SUPERCLASSES {
        return unsupported(Feature::IndirectSuperclasses(MOST_INDIRECT_SUPERCLASSES), span);
    }
    Ok(())
}

impl<'a> Lowerer<'a> {
    pub(super) fn declare_classes(&mut self, unit: &Unit<'_>) -> Fallible<()> {
        let (entities, mut declared, mut waiting) =
            (self.place().0, Vec::new(), Waiting::default());
        for position in unit.types.clone() {
            let declaration = &entities.declarations[position];
            if let TypeDefinition::Class(_) = declaration.definition {
                let text = self.tree.text(declaration.name);
                let among =
                    |names: &str| unit.is_library() && names.split(' ').any(|it| it == text);
                let (is_numeric, class) = (among(NUMERIC), self.types.class_type(position)?);
                let superclasses = self.types.rule(&class);
                let class =
                    Class { superclasses, is_standard: is_numeric || among(STANDARD), is_numeric };
                waiting.insert(entities.declared[position].1, (Some(class), declaration.name.span));
                declared.push(position);
            }
        }
        for position in declared {
            add_class(&mut self.modules().classes, &mut waiting, entities.declared[position].1)?;
            if !unit.is_library() {
                self.declare_methods(position)?;
            }
        }
        Ok(())
    }

    fn declare_methods(&mut self, position: usize) -> Fallible<()> {
        let entities = self.place().0;
        for &method in &entities.get(entities.declared[position].0).members {
            let entity = entities.get(method);
            if let Sort::Method(_, signature) = entity.sort {
                self.types.check_method_context(position, signature)?;
            }
            self.entity_binder(method, entity.name.span)?;
        }
        Ok(())
    }

    pub(super) fn declare_instances(&mut self, unit: &Unit<'_>) -> Fallible<Vec<InstanceType>> {
        let mut instances = Vec::new();
        for declaration in &unit.module.instances {
            let instance = self.types.instance_type(declaration.written, unit.is_library())?;
            self.add_instance(self.types.rule(&instance), declaration.written.span, unit)?;
            instances.push(instance);
        }
        Ok(instances)
    }

    pub(super) fn add_instance(&mut self, rule: Rule, span: Span, unit: &Unit<'_>) -> Fallible<()> {
        let classes = &mut self.modules().classes;
        if unit.is_library() {
            classes.add_instance(Instance { rule, module: None, span: Span::default() });
            return Ok(());
        }
        let module = classes.modules.len() - 1;
        if classes
            .matching(rule.types(), rule.head())
            .any(|it| it.rule.has_head_of(&rule) && classes.sees(module, it))
        {
            return refuse(
                StaticError::DuplicateInstance(Printer::new(rule.types()).print(rule.head())),
                span,
            );
        }
        classes.add_instance(Instance { rule, module: Some(module), span });
        Ok(())
    }

    pub(super) fn define_methods(
        &mut self,
        unit: &'a Unit<'a>,
        instances: &[InstanceType],
    ) -> Fallible<()> {
        for position in unit.types.clone() {
            let declaration = &self.place().0.declarations[position];
            if let TypeDefinition::Class(body) = declaration.definition {
                let class = self.types.class_type(position)?;
                self.methods(&class, None, body, declaration.name.span)?;
            }
        }
        for (declaration, instance) in unit.module.instances.iter().zip(instances) {
            let span = declaration.written.span;
            self.check_written(instance, declaration.body, span);
            self.methods(instance, Some(&instance.context), declaration.body, span)?;
        }
        Ok(())
    }

    /// The definitions in an instance with this context, or with none in the class itself.
    fn methods(
        &mut self,
        instance: &InstanceType,
        context: Option<&[TypeId]>,
        body: Group,
        span: Span,
    ) -> Fallible<()> {
        let (tree, mut defined) = (self.tree, FxHashSet::default());
        let mut signatures = Vec::new();
        for declaration in &tree.declarations[body.declarations] {
            match (*declaration, context) {
                (Declaration::Function(name, _), _) if !defined.insert(name.symbol) => {
                    return duplicate(Namespace::Variable, tree.text(name), name.span);
                }
                (Declaration::Signature(names, written), Some(_)) => {
                    self.require_extension(Extension::InstanceSigs, tree.types[written].span)?;
                    signatures
                        .extend(tree.names[names].iter().map(|&name| (name, tree.types[written])));
                }
                (Declaration::Pattern(pattern, _), _) => {
                    return refuse(StaticError::NotAMethodDefinition, tree.terms[pattern].span);
                }
                (Declaration::Fixity(names, _), Some(_)) => {
                    return refuse(StaticError::NotAMethodDefinition, tree.names[names][0].span);
                }
                _ => {}
            }
        }
        if let Some(&(name, _)) = signatures.iter().find(|it| !defined.contains(&it.0.symbol)) {
            return fail(
                SyntaxErrorKind::SignatureWithoutBinding(tree.text(name).to_owned()),
                name.span,
            );
        }
        let scoped = self.instance_variables(instance, span);
        for declaration in &tree.declarations[body.declarations] {
            let Declaration::Function(name, clauses) = *declaration else { continue };
            let written = self.method_signature(instance.class, name)?;
            let mut annotation = self.types.method_type(
                instance,
                context.unwrap_or(&[instance.head]),
                written,
                &scoped,
            )?;
            annotation.span = if context.is_some() { span } else { written.span };
            let (annotation, outside) =
                (self.program.add_annotation(annotation), self.scoped_type_variables.len());

            // The variables of an instance are in scope in its signatures even without the extension.
            self.bring_into_scope(&scoped, annotation);
            let stated = signatures.iter().find(|it| it.0.symbol == name.symbol);
            let stated = stated
                .map(|&(_, written)| self.scoping_signature(written, name.span))
                .transpose()?;
            if !self.has(Extension::ScopedTypeVariables) {
                self.scoped_type_variables.truncate(outside);
            }
            self.restart_inventing();
            let mut body = self.definition(name, clauses)?;
            self.scoped_type_variables.truncate(outside);
            if let Some(stated) = stated {
                body =
                    self.program.add(Expression::Annotated(body, stated), self.program.span(body));
            }
            let binder = self.new_binder(name, BinderKind::Definition)?;
            let entry = self.program.binder_mut(binder);
            (entry.annotation, entry.generated) = (Some(annotation), true);
            self.bindings.push(Binding { binder, body });
        }
        Ok(())
    }

    /// The class's signature for a method, which may be in scope under any name.
    fn method_signature(&mut self, class: usize, name: Named) -> Fallible<Type> {
        unqualified(self.tree, name)?;
        let ((entities, unit), text) = (self.place(), self.tree.text(name));
        let (id, class_name) = entities.declared[class];
        let method = entities.own(entities.get(id).unit, Space::Value, text);
        match method.filter(|&it| entities.is_in_scope(unit, it)).map(|it| entities.get(it).sort) {
            Some(Sort::Method(owner, written)) if owner == class => Ok(written),
            _ => refuse(
                StaticError::NotAMethod { class: class_name.to_string(), name: text.to_owned() },
                name.span,
            ),
        }
    }
}
