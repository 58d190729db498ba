//! What the author of a text should know about how it was read.

use std::fmt;

use crate::Span;

/// A remark on how a program was read. It displays as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// What it says.
    pub kind: NoteKind,
    /// The first place that it applies to.
    pub span: Span,
}

/// What a [`Note`] says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoteKind {
    /// The program has class contexts, which were dropped.
    DroppedContexts,
    /// In `e :: a`, the name is no variable in scope, so it was read as a type variable.
    AnnotationNotCons,
    /// An SML declaration has a type variable, which may be solved as it would be in OCaml.
    FlexibleTypeVariable,
    /// An SML or OCaml program has strings, which were read as lists.
    StringsAreLists,
    /// A name such as `foldl` was read as the prelude's, and not as ML's.
    NameOfThePrelude,
    /// A comma was read as the end of an element or a component, which to OCaml it is not.
    SeparatingComma,
    /// The class-free reading refused something, so the program was read with classes.
    ReadWithClasses,
    /// A type or a name that ends in `#` was read as an ordinary one.
    Unboxed,
    /// The program has the type `Integer`, which was read as `Int`.
    IntegerIsInt,
    /// A data type of Standard ML leaves its `let`, but gets into no declared name's type.
    ToleratedEscape,
    /// `MonoLocalBinds` is on, but local definitions were generalised.
    MonoLocalBinds,
    /// The `@` or `~` of a pattern is spaced as the report allows, and GHC 9 does not.
    SpacedPattern,
    /// A left-hand side like `f ~ p` was read with a pattern, where GHC 9 defines an operator.
    PatternNotOperator,
    /// A left-hand side like `x ~ y` defines an operator, where the report has a pattern.
    OperatorNotPattern,
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self.kind {
            NoteKind::DroppedContexts => {
                "class contexts are dropped, and a variable under a numeric class is read as `Int`; \
                 --syntax haskell2010 keeps them"
            }
            NoteKind::IntegerIsInt => "`Integer` is read as `Int`; --syntax haskell2010 keeps the two apart",
            NoteKind::AnnotationNotCons => {
                "this `::` is read as an annotation, not as a cons: what follows it is not in scope"
            }
            NoteKind::FlexibleTypeVariable => {
                "this type variable may stand for any one type, as in OCaml; SML would keep it general"
            }
            NoteKind::NameOfThePrelude => "this is the prelude's function; in ML it has another type",
            NoteKind::SeparatingComma => {
                "this comma ends what stands before it, as in the lectures; OCaml would make a tuple there"
            }
            NoteKind::ReadWithClasses => "read as haskell2010, since the class-free reading does not have this",
            NoteKind::Unboxed => "unboxed types are read as ordinary ones, so GHC's limits on them are not checked",
            NoteKind::ToleratedEscape => {
                "this type escapes its `let`; the Definition forbids that, and Poly/ML allows it while no older name has the type"
            }
            NoteKind::MonoLocalBinds => {
                "MonoLocalBinds is on, so GHC does not generalise a local definition that uses a parameter around it; here it is generalised"
            }
            NoteKind::SpacedPattern => {
                "this is read as a pattern, as in the Haskell 2010 report; GHC 9 refuses it unless it is spaced as in `xs@(x : _)`, `p@(~q)` and `f ~p`"
            }
            NoteKind::PatternNotOperator => {
                "this is read as the pattern `x@p` or `~p`, as in the Haskell 2010 report; to GHC 9 it defines an operator, \
                 for which write `(@) x y` or `(~) x y`, with --syntax haskell2010"
            }
            NoteKind::OperatorNotPattern => {
                "this defines an operator, as in GHC 9; for the pattern of the Haskell 2010 report, write `x@p` or `f ~p`"
            }
            NoteKind::StringsAreLists => "a string is read as a list of characters, unlike in ML",
        })
    }
}
