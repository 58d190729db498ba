//! What a program's text does with its names.

use typebench_language::{Binding, Expression, Program};

/// The last definition called `name` in the text, as opposed to the linked prelude.
pub fn written_definition(program: &Program, name: &str) -> Option<Binding> {
    written(program).rfind(|definition| program.name(definition.binder) == name)
}

/// The definitions that the text names.
pub fn written(program: &Program) -> impl DoubleEndedIterator<Item = Binding> {
    program.definitions().iter().copied().filter(|it| !program.binder(it.binder).generated)
}

/// For each binder, how often the program uses it.
pub fn use_counts(program: &Program) -> Vec<u32> {
    let mut counts = vec![0; program.binders().len()];
    program.for_each_expression(|id| {
        if let Expression::Variable(binder) = program.expression(id) {
            counts[binder.index()] += 1;
        }
    });
    counts
}
