//! The programs that are verified, each with its switches.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use typebench_algorithms::Options;
use typebench_language::syntax::{ClassReading, ParseOptions, Source, Syntax, SyntaxError, parse};
use typebench_language::{BinderKind, Expression, Node, Program, print};

use crate::generate::{Generator, overloaded, sugared};

/// A program, and how it is to be typed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Subject {
    /// Where it comes from.
    pub name: String,
    /// The program.
    pub program: Program,
    /// The switches and limits.
    pub options: Options,
    /// It chooses the shuffles of law 7 and the arguments of law 8.
    pub(super) seed: u64,
    /// The text that the program was lowered from, and its notation.
    pub(super) source: Option<Arc<(Source, Syntax)>>,
}

impl Subject {
    /// A program that reports call `name`.
    pub fn new(name: &str, program: Program, options: &Options) -> Subject {
        Subject { name: name.to_owned(), program, options: *options, seed: 0, source: None }
    }

    /// The same with the text that its program was read from, which GHC is then given.
    pub fn with_source(self, source: &Source, options: &ParseOptions) -> Subject {
        let syntax = options.syntax.or_else(|| Syntax::of_path(source.name()));
        let source = (source.clone(), syntax.unwrap_or(Syntax::Haskell));
        Subject { source: Some(Arc::new(source)), ..self }
    }

    /// Its source if it has one, and else its program as Haskell.
    pub fn text(&self) -> String {
        self.source
            .as_ref()
            .map_or_else(|| print::program(&self.program), |it| it.0.text().to_owned())
    }

    /// The command-line switches that give its options.
    pub fn switches(&self) -> Vec<String> {
        let (options, usual) = (self.options, Options::default());
        let flags = [
            (options.ignore_signatures, "--ignore-signatures"),
            (!options.dependency_analysis, "--no-dependency-analysis"),
            (options.monomorphic_let, "--monomorphic-let"),
        ];
        let changed = |own: u32, usual| (own != usual).then_some(u64::from(own));
        let numbers = [
            (changed(options.rounds, usual.rounds), "--rounds"),
            (changed(options.max_iterations, usual.max_iterations), "--max-iterations"),
            (options.max_nodes, "--max-nodes"),
            (options.max_steps, "--max-steps"),
        ];
        let flags = flags.into_iter().filter(|it| it.0).map(|it| it.1.to_owned());
        let numbers = numbers.into_iter().filter_map(|(n, flag)| Some(format!("{flag} {}", n?)));
        let name = if self.program.is_sml() { "sml" } else { "haskell2010" };
        let syntax = self.program.classes().map(|_| format!("--syntax {name}"));
        syntax.into_iter().chain(flags).chain(numbers).collect()
    }

    pub(super) fn with_program(&self, program: Program) -> Subject {
        Subject { name: self.name.clone(), program, source: None, ..*self }
    }

    pub(super) fn with_options(&self, options: Options) -> Subject {
        Subject { options, ..self.clone() }
    }
}

/// Changes to the options, under each of which the laws must hold too.
pub(super) const SWITCHES: [fn(&mut Options); 4] = [
    |options| options.monomorphic_let ^= true,
    |options| options.ignore_signatures ^= true,
    |options| options.dependency_analysis ^= true,
    |options| options.rounds = if options.rounds == 1 { 3 } else { 1 },
];

/// Lowers the limits so far that a runaway is cheap.
pub(super) fn with_small_limits(mut options: Options, size: usize) -> Options {
    options.max_iterations = options.max_iterations.min(30);
    options.max_nodes = Some(20_000 + 32 * size as u64);
    options.max_steps = Some(200_000 + 512 * size as u64);
    options
}

/// One program in this many of a sample is generated as source text.
const SUGARED_SHARE: u64 = 5;

/// A reproducible run of generated programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sample {
    /// How many.
    pub count: u64,
    /// The size that is asked for goes round from a quarter of this up to this.
    pub size: usize,
    /// Another seed gives other programs.
    pub seed: u64,
    /// Whether every fifth program is Haskell text with sugar, most often of higher rank.
    pub has_sugar: bool,
    /// Whether another fifth is Haskell 2010 with classes.
    pub has_classes: bool,
}

impl Sample {
    /// `count` programs of up to about `size` nodes.
    pub fn new(count: u64, size: usize, seed: u64) -> Sample {
        Sample { count, size, seed, has_sugar: false, has_classes: false }
    }

    /// The same, with [source text](Sample::has_sugar) in the place of every fifth program.
    pub fn with_sugar(self) -> Sample {
        Sample { has_sugar: true, ..self }
    }

    /// The same, with [classes](Sample::has_classes) in every fifth program.
    pub fn with_classes(self) -> Sample {
        Sample { has_classes: true, ..self }
    }

    /// The program with this index, under small limits. The generators take turns. Every second
    /// program of each has the default switches, and the others go through all their combinations.
    pub fn subject(&self, index: u64) -> Subject {
        let mut subject = self.plain_subject(index);
        let turn = index / Generator::ALL.len() as u64;
        let combination = if turn.is_multiple_of(2) { 0 } else { turn / 2 };
        let chosen = SWITCHES.iter().enumerate().filter(|(bit, _)| combination >> bit & 1 == 1);
        chosen.for_each(|(_, switch)| switch(&mut subject.options));
        subject
    }

    /// The same program with the default switches.
    pub(super) fn plain_subject(&self, index: u64) -> Subject {
        let generators = Generator::ALL.len() as u64;
        let (generator, turn) = (Generator::ALL[(index % generators) as usize], index / generators);
        // An odd number of sizes, so that each meets every combination of switches.
        let sizes = ((self.size - self.size / 4).saturating_sub(1) | 1) as u64;
        let size = self.size - (turn % sizes) as usize;
        let name = |kind: &str| format!("program {index} of seed {} ({kind})", self.seed);
        let options = with_small_limits(Options::default(), size);
        let of_text = |kind: &str, text: String, classes| {
            let (source, mut reading) =
                (Source::new(&format!("{kind}.hs"), text), ParseOptions::default());
            reading.classes = classes;
            let parsed = parse(&source, &reading).expect("generated text is well formed");
            Subject::new(&name(kind), parsed.program, &options).with_source(&source, &reading)
        };
        let subject = if self.has_sugar && index % SUGARED_SHARE == SUGARED_SHARE - 1 {
            of_text("sugared", sugared::text(size, self.seed, index), ClassReading::Never)
        } else if self.has_classes && index % SUGARED_SHARE == 1 {
            of_text("overloaded", overloaded::text(size, self.seed, index), ClassReading::Always)
        } else {
            Subject::new(
                &name(generator.as_str()),
                generator.program(size, self.seed, index),
                &options,
            )
        };
        Subject { seed: index, ..subject }
    }
}

/// Whether the core can be written as Haskell: it has no class, assumption, unknown, tie or
/// undeclared type.
pub(super) fn is_closed(program: &Program) -> bool {
    let mut annotations: Vec<_> =
        program.binders().filter_map(|it| program.binder(it).annotation).collect();
    let mut pending: Vec<_> = program.definitions().iter().map(|it| it.body).collect();
    while let Some(id) = pending.pop() {
        if let Expression::Annotated(_, annotation) = program.expression(id) {
            annotations.push(annotation);
        }
        program.for_each_child(id, |child| pending.push(child));
    }
    let is_undeclared = |node: &Node| {
        matches!(*node, Node::Constant(name)
            if name.is_declared() && program.data_types().iter().all(|it| it.name != name))
    };
    let mut nodes =
        annotations.iter().flat_map(|&it| program.annotation(it).scheme.types().nodes());
    program.unknowns().is_empty()
        && program.classes().is_none()
        && !program.has_ties()
        && program.binders().all(|it| program.binder(it).kind != BinderKind::Assumed)
        && !nodes.any(is_undeclared)
}

/// A [closed](is_closed) program, printed and read again. Its definitions keep their positions.
pub(super) fn reread(program: &Program, link_prelude: bool) -> Result<Program, SyntaxError> {
    let mut options = ParseOptions::default();
    options.link_prelude = link_prelude;
    let mut copy = parse(&Source::new("printed.hs", print::program(program)), &options)?.program;
    let binders: Vec<_> = copy.definitions().iter().map(|it| it.binder).collect();
    for (binder, original) in binders.into_iter().zip(program.definitions()) {
        copy.binder_mut(binder).generated = program.binder(original.binder).generated;
    }
    // A section is known by its invented parameter.
    let printer = print::ProgramPrinter::new(program);
    let is_invented =
        |&it: &_| program.binder(it).generated && program.binder(it).kind == BinderKind::Lambda;
    let invented: FxHashSet<_> =
        program.binders().filter(is_invented).map(|it| printer.name(it)).collect();
    for binder in copy.binders() {
        let is_parameter = copy.binder(binder).kind == BinderKind::Lambda;
        if is_parameter && invented.contains(copy.name(binder)) {
            copy.binder_mut(binder).generated = true;
        }
    }
    Ok(copy)
}
