//! Composes an expression of its parts, in the manner of the text around it.

use typebench_language::{
    Alternative, BinderId, BinderKind, ConstructorId, Expression, ExpressionId, Lecture, Span, deep,
};

use super::quoting::is_atom;
use super::{Written, is_word, prefix};

/// The other spellings of built-in constructors.
const SPELLINGS: [&str; 10] =
    ["Cons", "Nil", "nil", "::", "true", "false", "SOME", "Some", "NONE", "None"];

/// How tightly a form binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Tightness {
    Open,
    Application,
    Atom,
}

impl Written<'_> {
    /// The expression, quoted if it can be.
    pub(super) fn spelled(&self, id: ExpressionId) -> (String, Tightness) {
        let Some(text) = self.quoted(id) else { return deep(|| self.composed(id)) };
        let (head, arguments) = self.program.spine(id);
        let is_prefix = arguments.first().is_some_and(|&first| {
            self.program.span(head).end <= self.program.span(first).start && !text.starts_with('-')
        });
        let tightness = match is_atom(&text) {
            true => Tightness::Atom,
            false if is_prefix => Tightness::Application,
            false => Tightness::Open,
        };
        (text, tightness)
    }

    fn at(&self, id: ExpressionId, needed: Tightness) -> String {
        match self.spelled(id) {
            (text, tightness) if tightness < needed => format!("({text})"),
            (text, _) => text,
        }
    }

    fn open(&self, id: ExpressionId) -> String {
        self.spelled(id).0
    }

    fn all(&self, parts: &[ExpressionId], needed: Tightness, separator: &str) -> String {
        parts.iter().map(|&part| self.at(part, needed)).collect::<Vec<_>>().join(separator)
    }

    pub(super) fn composed(&self, id: ExpressionId) -> (String, Tightness) {
        let program = self.program;
        let open = match program.expression(id) {
            Expression::Variable(_) | Expression::Constructor(_) | Expression::Literal(_) => {
                let leaf = self.leaf(id);
                let tightness =
                    if leaf.starts_with('-') { Tightness::Open } else { Tightness::Atom };
                return (leaf, tightness);
            }
            Expression::Apply(..) => return self.application(id),
            Expression::Seq(first, second) => {
                let arguments = self.all(&[first, second], Tightness::Atom, " ");
                return (format!("seq {arguments}"), Tightness::Application);
            }
            Expression::Lambda(..) => self.lambda(id),
            Expression::Case(scrutinee, alternatives) => {
                self.case(id, scrutinee, program.alternatives(alternatives))
            }
            Expression::Let(bindings, body) => {
                let bindings = program.bindings(bindings).iter();
                let each =
                    bindings.map(|it| format!("{} = {}", self.name(it.binder), self.open(it.body)));
                format!("let {} in {}", each.collect::<Vec<_>>().join("; "), self.open(body))
            }
            Expression::Annotated(inner, annotation) => {
                let ty = program.annotation(annotation).scheme.display_in(program.notation());
                let colon = program.notation().map_or("::", Lecture::colon);
                format!("{} {colon} {ty}", self.at(inner, Tightness::Application))
            }
        };
        (open, Tightness::Open)
    }

    fn leaf(&self, id: ExpressionId) -> String {
        let program = self.program;
        let text = if self.is_borrowed(id) { "" } else { self.text(program.span(id)) };
        let is_name = is_word(&text.replace('.', ""))
            || !text.contains(|it: char| it.is_alphanumeric() || " ()[]`".contains(it));
        match program.expression(id) {
            Expression::Variable(binder) if self.has_several_names(binder) => {
                self.text(program.span(id)).to_owned()
            }
            // ML's library has names of its own for the prelude's.
            Expression::Variable(binder)
                if program.binder(binder).kind == BinderKind::Prelude
                    && !["negate", "bot"].contains(&program.name(binder))
                    && !text.is_empty()
                    && is_name
                    && self.is_alone_in_its_place(id) =>
            {
                prefix(text)
            }
            Expression::Variable(binder) => self.name(binder),
            Expression::Constructor(ConstructorId::CONS) if self.spells_constructors() => {
                "Cons".into()
            }
            Expression::Constructor(ConstructorId::NIL) if self.spells_constructors() => {
                "Nil".into()
            }
            Expression::Constructor(_)
                if SPELLINGS.contains(&text) && self.is_alone_in_its_place(id) =>
            {
                prefix(text)
            }
            _ => self.printer.expression(id),
        }
    }

    /// The `True` that lowering matches an `if`'s condition with has the place of that condition.
    fn is_alone_in_its_place(&self, id: ExpressionId) -> bool {
        let mut count = 0;
        if let Some(&parent) = self.parents.get(&id) {
            let is_there = |other| self.program.span(other) == self.program.span(id);
            self.program.for_each_child(parent, |other| count += usize::from(is_there(other)));
        }
        count <= 1
    }

    fn application(&self, id: ExpressionId) -> (String, Tightness) {
        if let Some(components) = self.components(id) {
            return (
                format!("({})", self.all(&components, Tightness::Open, ", ")),
                Tightness::Atom,
            );
        }
        if let Some(elements) = self.elements(id) {
            return (format!("[{}]", self.all(&elements, Tightness::Open, ", ")), Tightness::Atom);
        }
        let (head, arguments) = self.program.spine(id);
        let function = self.at(head, Tightness::Atom);
        let operator = function.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
        match operator
            .filter(|it| !it.contains(|it: char| it.is_alphanumeric() || " ,".contains(it)))
        {
            Some(operator) if arguments.len() == 2 => (
                self.all(&arguments, Tightness::Application, &format!(" {operator} ")),
                Tightness::Open,
            ),
            _ => {
                let arguments = self.all(&arguments, Tightness::Atom, " ");
                (format!("{function} {arguments}"), Tightness::Application)
            }
        }
    }

    /// The elements of a list that ends at a closing bracket of the text.
    fn elements(&self, mut id: ExpressionId) -> Option<Vec<ExpressionId>> {
        let mut elements = Vec::new();
        loop {
            let (head, arguments) = self.program.spine(id);
            match (self.program.expression(head), &arguments[..]) {
                (Expression::Constructor(ConstructorId::CONS), &[element, rest]) => {
                    elements.push(element);
                    id = rest;
                }
                (Expression::Constructor(ConstructorId::NIL), []) => {
                    return (self.text(self.program.span(id)) != "[]"
                        && self.text(self.program.span(id)).ends_with(']'))
                    .then_some(elements);
                }
                _ => return None,
            }
        }
    }

    /// The one alternative of a `case` on a function's arguments.
    pub(super) fn only_clause(&self, id: ExpressionId) -> Option<&Alternative> {
        let Expression::Case(scrutinee, alternatives) = self.program.expression(id) else {
            return None;
        };
        let [only] = self.program.alternatives(alternatives) else { return None };
        self.is_argument(scrutinee).then_some(only)
    }

    fn lambda(&self, id: ExpressionId) -> String {
        let (mut binders, mut body) = (Vec::new(), id);
        while let Expression::Lambda(binder, inner) = self.program.expression(body) {
            if body != id && self.opening(body).is_some() {
                break;
            }
            binders.push(binder);
            body = inner;
        }
        let clause = self.only_clause(body);
        let parameter = |&binder: &BinderId| {
            let pattern = self.text(self.program.binder(binder).span);
            match (self.is_matched(binder), clause) {
                (true, Some(_)) if is_atom(pattern) => pattern.to_owned(),
                (true, Some(_)) => format!("({pattern})"),
                (true, None) => "…".to_owned(),
                (false, _) => self.name(binder),
            }
        };
        let parameters: Vec<_> = binders.iter().map(parameter).collect();
        let body = self.open(clause.map_or(body, |clause| clause.body));
        let usual = match self.program.notation() {
            Some(Lecture::Inferieren) => "fn",
            Some(Lecture::Polymorphie | Lecture::Rekonstruktion) => "λ",
            _ => "\\",
        };
        match self.opening(self.first_lambda(id)).unwrap_or(usual) {
            "\\" => format!("\\{} -> {body}", parameters.join(" ")),
            "λ" => format!("λ{}. {body}", parameters.join(". λ")),
            "fn" => format!("fn {} => {body}", parameters.join(" => fn ")),
            _ => format!("fun {} -> {body}", parameters.join(" ")),
        }
    }

    fn case(&self, id: ExpressionId, scrutinee: ExpressionId, all: &[Alternative]) -> String {
        let program = self.program;
        if let [yes, no] = all
            && program.expression(yes.pattern) == Expression::Constructor(ConstructorId::TRUE)
            && program.span(yes.pattern) == program.span(scrutinee)
        {
            let [test, yes, no] = [scrutinee, yes.body, no.body].map(|part| self.open(part));
            return format!("if {test} then {yes} else {no}");
        }
        let each = all.iter().map(|it| match self.open(it.body) {
            guards if guards.starts_with("| ") => format!("{} {guards}", self.open(it.pattern)),
            body => format!("{} -> {body}", self.open(it.pattern)),
        });
        let alternatives = format!("{{ {} }}", each.collect::<Vec<_>>().join("; "));
        if self.is_argument(scrutinee) {
            return alternatives;
        }
        // The lectures write `case_list as { … }` and `caseBool b of { … }`.
        let (whole, value) = (program.span(id), program.span(scrutinee));
        let keyword =
            self.text(Span::new(whole.start, value.start)).trim_end_matches([' ', '(', '\n']);
        let keyword = Some(keyword).filter(|it| it.starts_with("case") && is_word(it));
        let after = self.text(Span::new(value.end, whole.end)).trim_start_matches([' ', ')', '\n']);
        let of = if keyword.is_some() && after.starts_with('{') { "" } else { " of" };
        format!("{} {}{of} {alternatives}", keyword.unwrap_or("case"), self.open(scrutinee))
    }
}
