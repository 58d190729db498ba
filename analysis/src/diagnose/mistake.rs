//! A type error, with what the text's author would call its circumstances.

use typebench_algorithms::{TypeError, Undecided};
use typebench_language::{ExpressionId, Scheme, Span};

/// One reason why a program has no type.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mistake {
    /// The place and the two types.
    pub error: TypeError,
    /// What the expression is in the text. `None` if the place is an algorithm's own.
    pub setting: Option<Setting>,
    /// The kind of slip that it looks like.
    pub slip: Option<Slip>,
    /// The type of the function that the slip names, or else of the one that the setting names.
    pub function_type: Option<Scheme>,
    /// Who found it, if the algorithm that was asked did not.
    pub refutation: Option<Refutation>,
}

impl From<TypeError> for Mistake {
    fn from(error: TypeError) -> Mistake {
        Mistake { error, setting: None, slip: None, function_type: None, refutation: None }
    }
}

/// A second algorithm's proof that a group has no type.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Refutation {
    /// That algorithm's name.
    pub by: &'static str,
    /// The limit that the first one reached in this group, if it got as far.
    pub limit: Option<Undecided>,
}

/// What an expression is to the text around it. Positions count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// An argument of a function.
    Argument {
        /// The function.
        function: ExpressionId,
        /// Which argument.
        position: usize,
        /// Whether the function stands between its two arguments.
        is_infix: bool,
    },
    /// The condition of an `if`, a guard or a comprehension.
    Condition,
    /// An element between the brackets of a list.
    Element,
    /// What a comprehension draws from.
    Generator,
    /// A pattern, or a part of one.
    Pattern,
    /// A branch or a clause, whose type the first one has set. That stands at this place.
    Branch(Span),
    /// What a definition with a signature gives, or an expression with an annotation.
    Declared {
        /// Where the type is stated.
        signature: Span,
        /// How many parameters the definition has named by then.
        parameters: usize,
    },
    /// What a lambda gives.
    Result,
    /// Anything else.
    Other,
}

/// A common way to go wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Slip {
    /// A function gets another number of arguments than it takes.
    Arguments {
        /// The function.
        function: ExpressionId,
        /// How many it takes.
        takes: usize,
        /// How many it gets.
        given: usize,
        /// Whether the numbers would agree if a tuple's components counted singly.
        is_tupled: bool,
    },
    /// A definition or a lambda has more parameters than its type.
    Parameters {
        /// How many the type has.
        takes: usize,
        /// How many are named.
        named: usize,
        /// Where the first one too many stands.
        surplus: Span,
    },
    /// The argument would fit at this other position.
    Order(usize),
    /// A recursive call needs a smaller type than the definition has, and so on without end.
    Shrinking,
}
