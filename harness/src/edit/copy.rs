//! Copies a program into a new arena, checking scopes on the way.

use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashMap;
use typebench_language::{
    AnnotationId, BinderId, BinderKind, Binding, ConstructorId, Expression, ExpressionId, Name,
    Node, Program, Scheme, Span, deep,
};

pub(super) struct Copier<'a> {
    from: &'a Program,
    to: Program,
    /// The copy of each binder that is in scope.
    scope: Vec<Option<BinderId>>,
    keeps_ids: bool,
    constructors: FxHashMap<ConstructorId, ConstructorId>,
    /// Applied once, so the second may contain the first.
    pub replacement: Option<(ExpressionId, ExpressionId)>,
    pub reorder: Option<ChaCha8Rng>,
    /// How many plain names have gone to functions, and how many to variables.
    pub plain_names: Option<[usize; 2]>,
}

impl<'a> Copier<'a> {
    pub fn new(from: &'a Program) -> Copier<'a> {
        let mut to = Program::new();
        to.set_classes(from.classes().cloned());
        from.unknowns().iter().for_each(|&name| _ = to.add_unknown(name));
        let (scope, constructors) = (vec![None; from.binders().len()], FxHashMap::default());
        let (replacement, reorder, plain_names) = (None, None, None);
        Copier {
            from,
            to,
            scope,
            keeps_ids: false,
            constructors,
            replacement,
            reorder,
            plain_names,
        }
    }

    /// A copier under which each binder keeps its id, and those that the program binds get `name`.
    pub fn keeping_ids(from: &'a Program, name: impl Fn(BinderId) -> String) -> Copier<'a> {
        let mut copier = Copier { keeps_ids: true, ..Copier::new(from) };
        copier.to.keep_declaration_order(from);
        for binder in from.binders() {
            let name =
                if is_free(from, binder) { from.name(binder).to_owned() } else { name(binder) };
            copier.scope[binder.index()] = Some(copier.add_binder(binder, &name));
        }
        copier
    }

    pub fn program(mut self, definitions: &[Binding]) -> Option<Program> {
        let definitions = self.bindings(definitions, true)?;
        self.to.set_definitions(definitions);
        Some(self.to)
    }

    fn add_binder(&mut self, binder: BinderId, name: &str) -> BinderId {
        let original = *self.from.binder(binder);
        let copy = self.to.add_binder(name, original.kind, self.place(original.span));
        let annotation = original.annotation.map(|id| self.annotation(id));
        let new = self.to.binder_mut(copy);
        (new.annotation, new.generated, new.restricted) =
            (annotation, original.generated, original.restricted);
        copy
    }

    /// A copy stands nowhere, unless its place tells its module.
    fn place(&self, original: Span) -> Span {
        if self.from.classes().is_some() { original } else { Span::default() }
    }

    /// Brings a copy of `binder` into scope as a binder of this kind.
    fn bind(&mut self, binder: BinderId, kind: BinderKind) -> BinderId {
        const PLAIN: [&[&str]; 2] = [&["f", "g", "h", "k"], &["x", "y", "z", "u", "v", "w"]];
        if self.keeps_ids {
            return binder;
        }
        let copy = match &mut self.plain_names {
            Some(counts) => {
                let series = usize::from(matches!(kind, BinderKind::Lambda | BinderKind::Pattern));
                let (names, count) = (PLAIN[series], counts[series]);
                counts[series] += 1;
                let suffix =
                    Some(count / names.len()).filter(|&it| it > 0).map(|it| it.to_string());
                let name = names[count % names.len()].to_owned() + &suffix.unwrap_or_default();
                let copy = self.add_binder(binder, &name);
                self.to.binder_mut(copy).generated = false;
                copy
            }
            None => self.add_binder(binder, self.from.name(binder)),
        };
        self.to.binder_mut(copy).kind = kind;
        self.scope[binder.index()] = Some(copy);
        copy
    }

    /// Runs `inside`, and then gives `binders` the meaning that they had before.
    fn scoped<T>(&mut self, binders: &[BinderId], inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer: Vec<_> = binders.iter().map(|binder| self.scope[binder.index()]).collect();
        let result = inside(self);
        binders.iter().zip(outer).for_each(|(binder, outer)| self.scope[binder.index()] = outer);
        result
    }

    fn bindings(&mut self, bindings: &[Binding], is_top_level: bool) -> Option<Vec<Binding>> {
        let kind = if is_top_level { BinderKind::Definition } else { BinderKind::Let };
        let binders: Vec<_> = bindings.iter().map(|it| self.bind(it.binder, kind)).collect();
        let mut tied: FxHashMap<BinderId, Vec<BinderId>> = FxHashMap::default();
        for (binding, &copy) in bindings.iter().zip(&binders) {
            if let Some(tie) = self.from.tie_of(binding.binder) {
                tied.entry(tie).or_default().push(copy);
            }
        }
        tied.values().for_each(|copies| self.to.tie(copies));
        let mut copies = Vec::with_capacity(bindings.len());
        for (binding, binder) in bindings.iter().zip(binders) {
            if let Some([_, variables]) = self.plain_names.as_mut().filter(|_| is_top_level) {
                *variables = 0;
            }
            copies.push(Binding { binder, body: self.expression(binding.body)? });
        }
        if let Some(random) = &mut self.reorder {
            copies.shuffle(random);
            let (to, classes) = (&self.to, self.from.classes());
            copies.sort_by_key(|copy| classes.map(|it| it.module_at(to.binder(copy.binder).span)));
        }
        Some(copies)
    }

    fn expression(&mut self, id: ExpressionId) -> Option<ExpressionId> {
        let id = self.replacement.take_if(|(old, _)| *old == id).map_or(id, |(_, new)| new);
        deep(|| self.node(id))
    }

    fn node(&mut self, id: ExpressionId) -> Option<ExpressionId> {
        let (from, place) = (self.from, self.place(self.from.span(id)));
        let copy = match from.expression(id) {
            Expression::Variable(binder) => Expression::Variable(self.variable(binder)?),
            Expression::Literal(it) => {
                return Some(self.to.add_literal(from.literal(it).clone(), place));
            }
            Expression::Constructor(it) if it.is_declared() => {
                self.data_type(from.constructor(it).data_type);
                Expression::Constructor(*self.constructors.get(&it)?)
            }
            built_in @ Expression::Constructor(_) => built_in,
            Expression::Apply(s, t) => Expression::Apply(self.expression(s)?, self.expression(t)?),
            Expression::Seq(s, t) => Expression::Seq(self.expression(s)?, self.expression(t)?),
            Expression::Annotated(s, it) => {
                Expression::Annotated(self.expression(s)?, self.annotation(it))
            }
            Expression::Lambda(x, body) => self.scoped(&[x], |copier| {
                Some(Expression::Lambda(
                    copier.bind(x, BinderKind::Lambda),
                    copier.expression(body)?,
                ))
            })?,
            Expression::Case(scrutinee, alternatives) => {
                let (scrutinee, mut copies) = (self.expression(scrutinee)?, Vec::new());
                for alternative in from.alternatives(alternatives) {
                    let binders = from.pattern_binders(alternative);
                    copies.push(self.scoped(binders, |copier| {
                        binders.iter().for_each(|&x| _ = copier.bind(x, BinderKind::Pattern));
                        copier
                            .expression(alternative.pattern)
                            .zip(copier.expression(alternative.body))
                    })?);
                }
                return Some(self.to.add_case(scrutinee, &copies, place));
            }
            Expression::Let(bindings, body) => {
                let bindings = from.bindings(bindings);
                let binders: Vec<_> = bindings.iter().map(|binding| binding.binder).collect();
                let (bindings, body) = self.scoped(&binders, |copier| {
                    copier.bindings(bindings, false).zip(copier.expression(body))
                })?;
                return Some(self.to.add_let(&bindings, body, place));
            }
        };
        Some(self.to.add(copy, place))
    }

    fn variable(&mut self, binder: BinderId) -> Option<BinderId> {
        if self.scope[binder.index()].is_none() && is_free(self.from, binder) {
            let (to, name) = (&self.to, self.from.name(binder));
            let known = to.binders().find(|&other| is_free(to, other) && to.name(other) == name);
            self.scope[binder.index()] =
                Some(known.unwrap_or_else(|| self.add_binder(binder, name)));
        }
        self.scope[binder.index()]
    }

    fn annotation(&mut self, id: AnnotationId) -> AnnotationId {
        let mut annotation = self.from.annotation(id).clone();
        annotation.span = Span::default();
        annotation.copied_from = annotation
            .copied_from
            .and_then(|it| if self.keeps_ids { Some(it) } else { self.scope[it.index()] });
        self.data_types_in(&annotation.scheme);
        self.to.add_annotation(annotation)
    }

    fn data_types_in(&mut self, scheme: &Scheme) {
        for node in scheme.types().nodes() {
            if let Node::Constant(name) = *node {
                self.data_type(name);
            }
        }
    }

    /// Copies the declaration of `name` and those that it mentions, unless that has been done.
    fn data_type(&mut self, name: Name) {
        let from = self.from;
        let Some(data) = from.data_types().iter().find(|data| data.name == name) else { return };
        if self.to.data_types().iter().any(|copy| copy.name == name) {
            return;
        }
        let constructors = data.constructors.iter().map(|&id| from.constructor(id));
        let copies =
            self.to.add_data_type(name, data.arity, constructors.clone().cloned().collect());
        self.constructors.extend(data.constructors.iter().copied().zip(copies));
        constructors.for_each(|constructor| deep(|| self.data_types_in(&constructor.scheme)));
    }
}

/// Whether the name comes from outside the program.
fn is_free(program: &Program, binder: BinderId) -> bool {
    matches!(
        program.binder(binder).kind,
        BinderKind::Prelude | BinderKind::Assumed | BinderKind::Declared
    )
}
