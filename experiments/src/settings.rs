//! Which algorithms the studies compare, and how much work they do.

use typebench_algorithms::Algorithm;

use crate::plot::Style;

/// What the studies are run with.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub(crate) algorithms: &'a [&'a dyn Algorithm],
    is_quick: bool,
}

impl<'a> Settings<'a> {
    /// A full run that compares `algorithms`. Whichever they are, a program's class and its rounds
    /// are those that `milner`, `iterative`, `semiunify` and `inductive` find.
    pub fn new(algorithms: &'a [&'a dyn Algorithm]) -> Settings<'a> {
        Settings { algorithms, is_quick: false }
    }

    /// The same with small samples and sizes.
    pub fn quick(self) -> Settings<'a> {
        Settings { is_quick: true, ..self }
    }

    pub(crate) fn pick<T>(&self, quick: T, full: T) -> T {
        if self.is_quick { quick } else { full }
    }

    /// The command that runs the studies with this effort.
    pub(crate) fn command(&self) -> &'static str {
        self.pick("typebench reproduce --quick", "typebench reproduce")
    }

    /// Each algorithm with its position and its look.
    pub(crate) fn styled(&self) -> impl Iterator<Item = (usize, &'a dyn Algorithm, Style)> {
        let algorithms = self.algorithms.iter().enumerate();
        algorithms.map(|(index, &it)| (index, it, Style::algorithm(it.name(), index)))
    }
}
