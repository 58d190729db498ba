//! The syntax tree of both notations. Names and the precedence of operators are not yet resolved.

mod types;

use std::borrow::Cow;

pub(super) use types::{
    Field, InstanceDeclaration, Type, TypeDeclaration, TypeDefinition, TypeForm, Variant,
};

use super::Note;
use super::imports::{Entity, Imports};
use super::symbol::{Symbol, Symbols};
use super::table::{Id, Run, Table};
use crate::{ConstructorId, Literal, Span};

/// The arenas of one parse.
#[derive(Default)]
pub(super) struct Tree<'a> {
    pub symbols: Symbols<'a>,
    pub literals: Vec<Literal>,
    pub terms: Table<Term>,
    pub clauses: Table<Clause>,
    pub cases: Table<Case>,
    pub lets: Table<Let>,
    pub declarations: Table<Declaration>,
    pub guards: Table<Guard>,
    pub qualifiers: Table<Qualifier>,
    pub records: Table<Record>,
    pub fields: Table<(Named, Term)>,
    pub names: Table<Named>,
    pub types: Table<Type>,
}

impl<'a> Tree<'a> {
    /// An empty tree with room for a usual program of this length.
    pub fn for_text(text: &str) -> Tree<'a> {
        let length = text.len().min(1 << 24);
        let (terms, clauses) =
            (Table::with_capacity(length / 3 + 8), Table::with_capacity(length / 16));
        Tree { terms, clauses, ..Tree::default() }
    }

    #[inline]
    pub fn text(&self, name: Named) -> &'a str {
        self.symbols.text(name.symbol)
    }

    /// Empties the span of every term and name, for code that is not part of the source.
    pub fn forget_places(&mut self) {
        let mut terms: Vec<&mut Term> = self.terms.iter_mut().collect();
        let mut names: Vec<&mut Named> = self.names.iter_mut().collect();
        terms.extend(self.clauses.iter_mut().map(|clause| &mut clause.body));
        terms.extend(self.cases.iter_mut().map(|case| &mut case.scrutinee));
        terms.extend(self.lets.iter_mut().map(|binding| &mut binding.body));
        terms.extend(self.guards.iter_mut().map(|guard| &mut guard.body));
        terms.extend(self.records.iter_mut().map(|record| &mut record.head));
        for (label, value) in self.fields.iter_mut() {
            names.push(label);
            terms.push(value);
        }
        for qualifier in self.qualifiers.iter_mut() {
            match qualifier {
                Qualifier::Test(test) => terms.push(test),
                Qualifier::Bind(pattern, value) => terms.extend([pattern, value]),
                Qualifier::Let(_) => {}
            }
        }
        for declaration in self.declarations.iter_mut() {
            if let Declaration::Function(name, _) = declaration {
                names.push(name);
            }
        }
        terms.into_iter().for_each(|term| term.span = Span::default());
        names.into_iter().for_each(|name| name.span = Span::default());
    }

    /// The term inside any brackets.
    #[inline]
    pub fn unbracketed(&self, mut term: Term) -> Term {
        while let Form::Bracketed(inner) = term.form {
            term = self.terms[inner];
        }
        term
    }

    /// The variables of a pattern, from left to right.
    pub fn pattern_variables(&self, pattern: Term) -> Vec<Named> {
        let (tree, mut names, mut pending) = (self, Vec::new(), vec![pattern]);
        while let Some(term) = pending.pop() {
            match term.form {
                Form::Variable(symbol) => names.push(term.named(symbol)),
                Form::As(name, inner) => {
                    names.push(tree.names[name]);
                    pending.push(tree.terms[inner]);
                }
                Form::Bracketed(inner)
                | Form::Lazy(inner)
                | Form::Strict(inner)
                | Form::Annotated(inner, _) => {
                    pending.push(tree.terms[inner]);
                }
                Form::Apply(parts)
                | Form::Operators(parts)
                | Form::Tuple(parts)
                | Form::List(parts) => {
                    pending.extend(tree.terms[parts].iter().rev());
                }
                Form::Record(record) => {
                    let fields = &tree.fields[tree.records[record].fields];
                    pending.extend(fields.iter().rev().map(|&(_, value)| value));
                }
                _ => {}
            }
        }
        names
    }

    /// Each occurrence of a variable in a type.
    pub fn type_variables(&self, written: Type) -> Vec<Symbol> {
        let (mut variables, mut pending) = (Vec::new(), vec![written]);
        while let Some(next) = pending.pop() {
            match next.form {
                TypeForm::Variable(symbol) => variables.push(symbol),
                TypeForm::Apply(one, others) | TypeForm::Context(others, one) => {
                    pending.push(self.types[one]);
                    pending.extend(&self.types[others]);
                }
                TypeForm::Arrow(from, to) => pending.extend([self.types[from], self.types[to]]),
                TypeForm::Forall(_, body) => pending.push(self.types[body]),
                TypeForm::Constructor(_) | TypeForm::BuiltIn(_) => {}
            }
        }
        variables
    }

    /// The head of a type, and the arguments that it is applied to.
    pub fn spine(&self, mut head: Type) -> (Type, Cow<'_, [Type]>) {
        let TypeForm::Apply(function, last) = head.form else { return (head, Cow::Borrowed(&[])) };
        if !matches!(self.types[function].form, TypeForm::Apply(..)) {
            return (self.types[function], Cow::Borrowed(&self.types[last]));
        }
        let mut all = Vec::new();
        while let TypeForm::Apply(function, arguments) = head.form {
            all.extend(self.types[arguments].iter().rev());
            head = self.types[function];
        }
        all.reverse();
        (head, Cow::Owned(all))
    }
}

/// A name, where it stands.
#[derive(Clone, Copy, Debug)]
pub(super) struct Named {
    pub symbol: Symbol,
    pub span: Span,
}

/// An expression or a pattern: which one is often known only after it has been read.
#[derive(Clone, Copy, Debug)]
pub(super) struct Term {
    pub form: Form,
    pub span: Span,
}

impl Term {
    /// `symbol`, standing where this term does.
    pub fn named(self, symbol: Symbol) -> Named {
        Named { symbol, span: self.span }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Form {
    Variable(Symbol),
    Constructor(Symbol),
    /// A constructor that no declaration can shadow, such as `:` or `(,)`.
    BuiltIn(ConstructorId),
    /// An index into [`Tree::literals`].
    Literal(u32),
    Bracketed(Id<Term>),
    /// A function, then its arguments.
    Apply(Run<Term>),
    /// Operands and operators in turn. Any operand may follow a [`Form::Minus`].
    Operators(Run<Term>),
    /// The same, with a [`Form::Hole`] as the first or the last operand.
    Section(Run<Term>),
    Minus,
    Hole,
    Tuple(Run<Term>),
    List(Run<Term>),
    /// The bounds that are written, and the prelude function that takes them.
    Range(Run<Term>, Enumeration),
    Comprehension(Id<Guard>),
    Lambda(Id<Clause>),
    /// A lambda of one or more clauses, which have equally many patterns.
    Function(Run<Clause>),
    /// The condition, then both branches.
    If(Run<Term>),
    Case(Id<Case>),
    /// A `let`, or a right-hand side with its `where`.
    Let(Id<Let>),
    /// A right-hand side with guards.
    Guarded(Run<Guard>),
    Annotated(Id<Term>, Id<Type>),
    Record(Id<Record>),
    Wildcard,
    /// `x@p`
    As(Id<Named>, Id<Term>),
    /// `~p`
    Lazy(Id<Term>),
    /// `!p`
    Strict(Id<Term>),
    /// A `do` block, whose last statement is the body.
    Do(Id<Guard>),
    /// A tuple with a [`Form::Hole`] for each component that is left out.
    TupleSection(Run<Term>),
}

/// Which of `[a ..]`, `[a, b ..]`, `[a .. c]` and `[a, b .. c]` a range is.
#[derive(Clone, Copy, Debug)]
pub(super) struct Enumeration {
    pub has_step: bool,
    pub has_end: bool,
}

/// Patterns and what they lead to: a function's clause, an alternative, or a lambda.
#[derive(Clone, Copy, Debug)]
pub(super) struct Clause {
    pub patterns: Run<Term>,
    pub body: Term,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Case {
    pub scrutinee: Term,
    pub alternatives: Run<Clause>,
    /// The `T` of `case_T`.
    pub index: Option<Id<Named>>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Let {
    pub group: Group,
    pub body: Term,
}

/// `head { label = term }`: a construction, an update or a pattern.
#[derive(Clone, Copy, Debug)]
pub(super) struct Record {
    pub head: Term,
    pub fields: Run<(Named, Term)>,
}

/// Declarations that come into scope together.
#[derive(Clone, Copy, Debug)]
pub(super) struct Group {
    pub declarations: Run<Declaration>,
    /// Whether they are in scope in their own right-hand sides.
    pub is_recursive: bool,
    /// Whether they are typed together even if they do not all depend on each other, as in ML.
    pub is_tied: bool,
}

/// `| qualifiers = body`, or `[body | qualifiers]`
#[derive(Clone, Copy, Debug)]
pub(super) struct Guard {
    pub qualifiers: Run<Qualifier>,
    pub body: Term,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Qualifier {
    Test(Term),
    /// `pattern <- expression`
    Bind(Term, Term),
    Let(Group),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Declaration {
    /// A function or a variable, with at least one clause.
    Function(Named, Run<Clause>),
    /// `pattern = body`
    Pattern(Id<Term>, Id<Term>),
    Signature(Run<Named>, Id<Type>),
    Fixity(Run<Named>, Fixity),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

impl Fixity {
    pub const DEFAULT: Fixity = Fixity { associativity: Associativity::Left, precedence: 9 };
    pub const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };
    pub const CONS: Fixity = Fixity { associativity: Associativity::Right, precedence: 5 };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Associativity {
    Left,
    Right,
    Neither,
}

impl Associativity {
    /// What `infixl`, `infixr` or `infix` declares.
    pub fn of_keyword(keyword: &str) -> Associativity {
        match keyword {
            "infixl" => Associativity::Left,
            "infixr" => Associativity::Right,
            _ => Associativity::Neither,
        }
    }
}

/// A whole class-free program, or one module of Haskell 2010.
#[derive(Default)]
pub(super) struct Module<'a> {
    pub imports: Imports<'a>,
    pub exports: Vec<Entity>,
    pub has_export_list: bool,
    pub types: Vec<TypeDeclaration>,
    pub instances: Vec<InstanceDeclaration>,
    /// Each `default` declaration, and its types.
    pub defaults: Vec<(Span, Run<Type>)>,
    /// One group in Haskell; in ml, one for each declaration.
    pub groups: Vec<Group>,
    /// Whether it turns on `ScopedTypeVariables`, which changes what some signatures mean.
    pub scopes_type_variables: bool,
    /// Whether it turns on `PostfixOperators`, if it is class-free.
    pub has_postfix_operators: bool,
    /// The parser's remarks on how it read the text.
    pub notes: Vec<Note>,
}
