//! Prints core programs as Haskell source.
//!
//! The text reads back as the same core, up to renaming. It has explicit braces and one line for
//! each declaration, and no module header or imports. A binder keeps its name unless that would be
//! captured, clash or be illegal. What the top level hides of the prelude is written `Prelude.x`.
//!
//! Haskell cannot say everything: assumptions become comments, an unknown in an expression's
//! annotation reads back as quantified, and a huge type is printed with its sharing.

mod declarations;
mod expressions;
pub(crate) mod lexemes;
mod names;

use crate::{BinderId, ExpressionId, Program};
use expressions::Writer;
use names::Names;

/// The program as Haskell source.
///
/// ```
/// use typebench_language::{print, syntax::parse_haskell};
///
/// let program = parse_haskell("g = \\x -> Cons 1 (g (g 'c'))").unwrap();
/// assert_eq!(print::program(&program), "g x = 1 : g (g 'c')\n");
/// ```
pub fn program(program: &Program) -> String {
    program_with(program, |_| None)
}

/// Like [`program`], but a top-level or `let` binder gets the type that `signatures` gives for it.
pub fn program_with(program: &Program, signatures: impl Fn(BinderId) -> Option<String>) -> String {
    Writer::new(program, &Names::of_program(program), &signatures).declarations()
}

/// One expression or pattern, on one line. The cost is its size, not the program's.
///
/// Names are chosen for this expression alone; a [`ProgramPrinter`] keeps them across several.
pub fn expression(program: &Program, id: ExpressionId) -> String {
    Writer::new(program, &Names::of_expression(program, id), &|_| None).finish_expression(id)
}

/// Like [`expression`], but a name of the prelude that the program's top level hides is written
/// `Prelude.x`, even if it is linked. The cost includes the number of definitions.
pub fn qualified_expression(program: &Program, id: ExpressionId) -> String {
    Writer::new(program, &Names::qualified(program, id), &|_| None).finish_expression(id)
}

/// A text that two programs share exactly if they differ only in the names of their variables.
pub fn canonical(program: &Program) -> String {
    Writer::new(program, &Names::canonical(program), &|_| None).declarations()
}

/// Prints parts of one program with the names that [`program`] gives its binders.
pub struct ProgramPrinter<'a> {
    program: &'a Program,
    names: Names<'a>,
}

impl<'a> ProgramPrinter<'a> {
    /// Chooses the names, in time linear in the program's size.
    pub fn new(program: &'a Program) -> ProgramPrinter<'a> {
        ProgramPrinter { program, names: Names::of_program(program) }
    }

    /// The binder's printed name, an operator's without brackets.
    pub fn name(&self, binder: BinderId) -> &str {
        self.names.of(binder)
    }

    /// One expression or pattern, on one line.
    pub fn expression(&self, id: ExpressionId) -> String {
        Writer::new(self.program, &self.names, &|_| None).finish_expression(id)
    }
}
