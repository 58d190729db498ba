//! A program as it is written, with its infix operators resolved. Its parts live in arenas, so
//! nothing recurses when it is dropped.

use crate::Span;

/// A piece of the text.
#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    pub span: Span,
}

impl Word<'_> {
    /// Whether it is a type variable such as `''a`.
    pub fn needs_equality(self) -> bool {
        self.text.starts_with("''")
    }
}

/// An expression or a pattern.
#[derive(Clone, Copy)]
pub(super) struct Term {
    index: usize,
    pub span: Span,
}

/// A written type.
#[derive(Clone, Copy)]
pub(super) struct Type {
    index: usize,
    pub span: Span,
}

/// A declaration.
#[derive(Clone, Copy)]
pub(super) struct Declaration {
    index: usize,
    pub span: Span,
}

pub(super) enum TermForm<'a> {
    Int(i64),
    Char(char),
    Real(&'a str),
    String(&'a str),
    Name(Word<'a>),
    Wildcard,
    /// `#label`
    Selector(Word<'a>),
    Tuple(Vec<Term>),
    Record(Vec<(Word<'a>, Term)>),
    /// `{label = p, ...}`
    Flexible(Vec<(Word<'a>, Term)>),
    List(Vec<Term>),
    Apply(Term, Term),
    /// The operator, and the tuple of its operands.
    Infix(Term, Term),
    Annotated(Term, Type),
    /// `x as p`
    Layered(Word<'a>, Term),
    /// `a; b`
    Sequence(Term, Term),
    Let(Vec<Declaration>, Term),
    If(Term, Term, Term),
    /// `andalso`, `orelse`, `handle`, `raise` or `while`, which is typed as a curried function.
    Keyword(Word<'a>, Vec<Term>),
    Case(Term, Vec<Clause>),
    /// A `fn`, or the clauses of a `fun`.
    Function(Vec<Clause>),
}

pub(super) struct Clause {
    pub patterns: Vec<Term>,
    pub body: Term,
}

pub(super) enum TypeForm<'a> {
    Variable(Word<'a>),
    Apply(Word<'a>, Vec<Type>),
    Tuple(Vec<Type>),
    Record(Vec<(Word<'a>, Type)>),
    Arrow(Type, Type),
}

pub(super) enum DeclarationForm<'a> {
    Values(Values<'a>),
    Synonyms(Vec<TypeBinding<'a, Type>>),
    /// The data types, and the synonyms after `withtype`.
    DataTypes(Vec<TypeBinding<'a, Vec<Variant<'a>>>>, Vec<TypeBinding<'a, Type>>),
    Exceptions(Vec<Exception<'a>>),
    Local(Vec<Declaration>, Vec<Declaration>),
    Open(Vec<Word<'a>>),
    Structures(Vec<(Word<'a>, Structure<'a>)>),
}

/// A `val` or a `fun`.
#[derive(Default)]
pub(super) struct Values<'a> {
    /// The type variables after the keyword.
    pub declared: Vec<Word<'a>>,
    /// Those that occur in it, but not only in a smaller `val` or `fun`.
    pub unguarded: Vec<Word<'a>>,
    /// The patterns and expressions before any `rec`.
    pub plain: Vec<(Term, Term)>,
    pub recursive: Vec<(Word<'a>, Term)>,
}

/// `('a, 'b) name = body`
pub(super) struct TypeBinding<'a, Body> {
    pub parameters: Vec<Word<'a>>,
    pub name: Word<'a>,
    pub body: Body,
}

/// `Name of argument`
pub(super) struct Variant<'a> {
    pub name: Word<'a>,
    pub argument: Option<Type>,
}

pub(super) enum Exception<'a> {
    New(Variant<'a>),
    /// `exception new = old`
    Alias(Word<'a>, Word<'a>),
}

pub(super) enum Structure<'a> {
    Body(Vec<Declaration>),
    Alias(Word<'a>),
}

#[derive(Default)]
pub(super) struct Tree<'a> {
    terms: Vec<TermForm<'a>>,
    types: Vec<TypeForm<'a>>,
    declarations: Vec<DeclarationForm<'a>>,
}

impl<'a> Tree<'a> {
    pub fn add_term(&mut self, form: TermForm<'a>, span: Span) -> Term {
        self.terms.push(form);
        Term { index: self.terms.len() - 1, span }
    }

    pub fn add_type(&mut self, form: TypeForm<'a>, span: Span) -> Type {
        self.types.push(form);
        Type { index: self.types.len() - 1, span }
    }

    pub fn add_declaration(&mut self, form: DeclarationForm<'a>, span: Span) -> Declaration {
        self.declarations.push(form);
        Declaration { index: self.declarations.len() - 1, span }
    }

    pub fn term(&self, term: Term) -> &TermForm<'a> {
        &self.terms[term.index]
    }

    pub fn ty(&self, ty: Type) -> &TypeForm<'a> {
        &self.types[ty.index]
    }

    pub fn declaration(&self, declaration: Declaration) -> &DeclarationForm<'a> {
        &self.declarations[declaration.index]
    }

    /// The term inside all annotations, and their types.
    pub fn unannotated(&self, mut term: Term) -> (Term, Vec<Type>) {
        let mut types = Vec::new();
        while let TermForm::Annotated(inner, ty) = *self.term(term) {
            types.push(ty);
            term = inner;
        }
        (term, types)
    }
}
