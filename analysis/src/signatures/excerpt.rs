//! A small program that is copied out of a large one. Typing a program costs something for each
//! binder and expression in its arenas, also for those that no definition reaches.

use rustc_hash::FxHashMap;
use typebench_language::{
    AnnotationId, BinderId, Binding, ConstructorId, Expression, ExpressionId, Program, deep,
};

/// The copy, and where the original's names are in it.
#[derive(Clone)]
pub(super) struct Excerpt {
    pub program: Program,
    copies: FxHashMap<BinderId, BinderId>,
    originals: FxHashMap<BinderId, BinderId>,
    constructors: FxHashMap<ConstructorId, ConstructorId>,
}

impl Excerpt {
    /// No definitions yet, but the classes and the unknowns of `from`.
    pub fn new(from: &Program) -> Excerpt {
        let (mut program, (copies, originals, constructors)) = (Program::new(), Default::default());
        program.set_classes(from.classes().cloned());
        from.unknowns().iter().for_each(|&name| _ = program.add_unknown(name));
        Excerpt { program, copies, originals, constructors }
    }

    /// These definitions of `from`. Any other that they mention must have a signature.
    pub fn of(from: &Program, definitions: &[Binding]) -> Excerpt {
        let mut excerpt = Excerpt::new(from);
        let definitions = excerpt.bindings(from, definitions);
        excerpt.program.set_definitions(definitions);
        excerpt
    }

    /// The copy of a name, if it has one.
    pub fn copy_of(&self, original: BinderId) -> Option<BinderId> {
        self.copies.get(&original).copied()
    }

    /// The name of which this is the copy.
    pub fn original_of(&self, copy: BinderId) -> Option<BinderId> {
        self.originals.get(&copy).copied()
    }

    /// The copy of a name, which is made if it is new.
    pub fn binder(&mut self, from: &Program, original: BinderId) -> BinderId {
        if let Some(copy) = self.copy_of(original) {
            return copy;
        }
        let entry = from.binder(original);
        let copy = self.program.add_binder(from.name(original), entry.kind, entry.span);
        self.copies.insert(original, copy);
        self.originals.insert(copy, original);
        let annotation = entry.annotation.map(|id| self.annotation(from, id));
        let new = self.program.binder_mut(copy);
        (new.annotation, new.generated, new.restricted) =
            (annotation, entry.generated, entry.restricted);
        copy
    }

    pub fn annotation(&mut self, from: &Program, id: AnnotationId) -> AnnotationId {
        let mut annotation = from.annotation(id).clone();
        annotation.copied_from = annotation.copied_from.map(|name| self.binder(from, name));
        self.program.add_annotation(annotation)
    }

    /// Copies bindings that stand side by side, with their ties.
    pub fn bindings(&mut self, from: &Program, bindings: &[Binding]) -> Vec<Binding> {
        let (mut copies, mut ties) = (Vec::new(), FxHashMap::<_, Vec<_>>::default());
        for binding in bindings {
            let binder = self.binder(from, binding.binder);
            copies.push(Binding { binder, body: self.expression(from, binding.body) });
            if let Some(first) = from.tie_of(binding.binder) {
                ties.entry(first).or_default().push(binder);
            }
        }
        ties.values().for_each(|tied| self.program.tie(tied));
        copies
    }

    /// Copies an expression with all its parts.
    pub fn expression(&mut self, from: &Program, id: ExpressionId) -> ExpressionId {
        deep(|| {
            let span = from.span(id);
            let copy = match from.expression(id) {
                Expression::Variable(name) => Expression::Variable(self.binder(from, name)),
                Expression::Literal(literal) => {
                    return self.program.add_literal(from.literal(literal).clone(), span);
                }
                Expression::Constructor(it) => Expression::Constructor(self.constructor(from, it)),
                Expression::Apply(function, argument) => Expression::Apply(
                    self.expression(from, function),
                    self.expression(from, argument),
                ),
                Expression::Lambda(parameter, body) => {
                    Expression::Lambda(self.binder(from, parameter), self.expression(from, body))
                }
                Expression::Seq(first, second) => {
                    Expression::Seq(self.expression(from, first), self.expression(from, second))
                }
                Expression::Case(scrutinee, alternatives) => {
                    let scrutinee = self.expression(from, scrutinee);
                    let alternatives = from.alternatives(alternatives).iter().map(|it| {
                        (self.expression(from, it.pattern), self.expression(from, it.body))
                    });
                    let alternatives: Vec<_> = alternatives.collect();
                    return self.program.add_case(scrutinee, &alternatives, span);
                }
                Expression::Let(bindings, body) => {
                    let bindings = self.bindings(from, from.bindings(bindings));
                    let body = self.expression(from, body);
                    return self.program.add_let(&bindings, body, span);
                }
                Expression::Annotated(inner, it) => {
                    Expression::Annotated(self.expression(from, inner), self.annotation(from, it))
                }
            };
            self.program.add(copy, span)
        })
    }

    /// Only its type matters, so each declared constructor gets a data type of its own.
    fn constructor(&mut self, from: &Program, id: ConstructorId) -> ConstructorId {
        if !id.is_declared() {
            return id;
        }
        *self.constructors.entry(id).or_insert_with(|| {
            let constructor = from.constructor(id).clone();
            self.program.add_data_type(constructor.data_type, 0, vec![constructor])[0]
        })
    }
}
