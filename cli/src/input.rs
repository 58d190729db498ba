//! The arguments that name programs and say how to read and type them.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, value_parser};
use typebench_algorithms::{ALGORITHMS, Algorithm, Options};
use typebench_harness::corpus::{Case, Expectation, Settings};
use typebench_language::syntax::{ClassReading, ParseOptions, Source};
use typebench_language::{Lecture, Program};

use crate::disk::refuse_special;
use crate::exit::Failure;
use crate::files::{programs_at, read_source, with_modules};
use crate::output::tell;

/// The name of a program given with `-e`.
const EXPRESSION: &str = "<expression>";

/// An algorithm, as the value of an argument.
#[derive(Clone, Copy)]
pub struct Chosen(pub &'static dyn Algorithm);

/// The parser for an argument that names one of `all`.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    all: &[T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> + use<T> {
    let all = all.to_vec();
    PossibleValuesParser::new(all.iter().map(|&it| name(it))).try_map(move |text| {
        all.iter().copied().find(|&it| name(it) == text).ok_or("no such value")
    })
}

/// The parser for `-a`.
pub fn algorithm_parser() -> impl TypedValueParser<Value = Chosen> {
    let all: Vec<_> = ALGORITHMS.iter().copied().map(Chosen).collect();
    one_of(&all, |Chosen(algorithm)| algorithm.name())
}

/// The `-a A,B` option.
#[derive(Args)]
pub struct Algorithms {
    /// The algorithms, separated by commas [default: all]
    #[arg(short = 'a', long = "algorithms", alias = "algorithm", value_name = "A,B")]
    #[arg(value_delimiter = ',', value_parser = algorithm_parser())]
    chosen: Vec<Chosen>,
}

impl Algorithms {
    /// The chosen algorithms, each once.
    pub fn list(&self) -> Vec<&'static dyn Algorithm> {
        let mut list: Vec<&dyn Algorithm> = Vec::new();
        for &Chosen(algorithm) in &self.chosen {
            if list.iter().all(|other| other.name() != algorithm.name()) {
                list.push(algorithm);
            }
        }
        if list.is_empty() { ALGORITHMS.to_vec() } else { list }
    }
}

/// One program.
#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct OneProgram {
    /// The program's file, or - for standard input
    file: Option<PathBuf>,
    /// The program itself
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    expression: Option<String>,
}

impl OneProgram {
    /// Its text, and that of the modules that it imports.
    pub fn source(&self, reading: &Reading) -> Result<Source, Failure> {
        let source = match &self.file {
            Some(path) => read_source(path)?,
            None => Source::new(EXPRESSION, self.expression.clone().unwrap_or_default()),
        };
        with_modules(source, self.file.as_deref(), &reading.folders)
    }
}

/// Any number of programs.
#[derive(Args)]
pub struct ManyPrograms {
    /// Files, folders to search for programs, or - for standard input
    #[arg(value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,
    /// A program itself; may be repeated
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    expression: Vec<String>,
}

impl ManyPrograms {
    /// Whether none was given.
    pub fn is_empty(&self) -> bool {
        self.paths.is_empty() && self.expression.is_empty()
    }

    /// Each program, read when it is asked for, with the expectation file beside it if it has one.
    pub fn cases<'a>(
        &'a self,
        settings: &'a Settings,
        Reading { folders, .. }: &'a Reading,
    ) -> impl Iterator<Item = Result<Case, Failure>> + 'a {
        let files = self.paths.iter().flat_map(|path| programs_at(path));
        let files = files.map(|found| found.map_err(|(_, failure)| failure));
        let texts = self.expression.iter().enumerate().map(|(index, text)| {
            let name = match self.expression.len() {
                1 => EXPRESSION.to_owned(),
                _ => format!("<expression {}>", index + 1),
            };
            let source = with_modules(Source::new(&name, text.clone()), None, folders)?;
            Case::new(&name, source, Expectation::default(), settings).map_err(Failure::new)
        });
        files.map(|path| read_case(&path?, settings, folders)).chain(texts)
    }
}

fn read_case(path: &Path, settings: &Settings, folders: &[PathBuf]) -> Result<Case, Failure> {
    let (source, beside) =
        (with_modules(read_source(path)?, Some(path), folders)?, path.with_extension("toml"));
    let expectation = if beside.exists() && !beside.is_dir() && path != Path::new("-") {
        refuse_special(&beside)?;
        Expectation::parse(read_source(&beside)?.text())
    } else {
        Ok(Expectation::default())
    };
    let id = source.name().to_owned();
    let case = expectation.and_then(|expectation| Case::new(&id, source, expectation, settings));
    case.map_err(|error| Failure::at(&beside, error.to_string().trim_end()))
}

/// Reads a program, and prints the notes on it.
pub fn read_program(source: &Source, options: &ParseOptions) -> Result<Program, Failure> {
    let (program, notes) = typebench_explain::read(source, options)?;
    tell(notes);
    Ok(program)
}

/// The `--notation LECTURE` option.
#[derive(Args)]
pub struct Notation {
    /// Read the input and write the result as this lecture does
    #[arg(long = "notation", value_name = "LECTURE")]
    #[arg(value_parser = one_of(Lecture::ALL, Lecture::as_str))]
    pub lecture: Option<Lecture>,
}

/// How a program is read.
#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// The syntax [default: ml for .mml files, sml for .sml, else haskell, or haskell2010 if that needs classes]
    #[arg(long, value_parser = PossibleValuesParser::new(ParseOptions::SYNTAXES))]
    syntax: Option<String>,
    #[command(flatten)]
    notation: Notation,
    /// A further folder in which imported modules are looked for; may be repeated
    #[arg(short = 'i', long = "import-dir", value_name = "DIR", value_parser = folder)]
    pub folders: Vec<PathBuf>,
    /// Assume a type for a free variable, as in 'g :: b -> b'; may be repeated
    #[arg(long, value_name = "NAME :: TYPE")]
    assume: Vec<String>,
    /// Read the unquantified variables of annotations and assumptions as constants
    #[arg(long)]
    rigid: bool,
}

impl Reading {
    /// The options for the parser.
    pub fn options(&self) -> ParseOptions {
        let mut options = ParseOptions::default();
        (options.assumptions, options.rigid) = (self.assume.clone(), self.rigid);
        (options.classes, options.notation) = (ClassReading::WhereNeeded, self.notation.lecture);
        self.syntax.as_ref().and_then(|name| options.clone().with_syntax(name)).unwrap_or(options)
    }

    /// The same for the evaluator, which has no classes. They are read only if they are asked for.
    pub fn options_for_evaluation(&self) -> ParseOptions {
        let mut options = self.options();
        if options.classes == ClassReading::WhereNeeded {
            options.classes = ClassReading::Never;
        }
        options
    }
}

fn folder(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text)).filter(|path| path.is_dir()).ok_or("there is no such folder")
}

/// How a program is typed.
#[derive(Args)]
#[command(next_help_heading = "Typing")]
pub struct Typing {
    /// Infer types as if no binding had a signature
    #[arg(long)]
    ignore_signatures: bool,
    /// Type all bindings of a let, or of the top level, as one group
    #[arg(long)]
    no_dependency_analysis: bool,
    /// Do not generalise at a local let
    #[arg(long)]
    monomorphic_let: bool,
    /// Rounds that milner-step iterates before its Milner step
    #[arg(long, value_name = "K", default_value_t = Options::default().rounds)]
    rounds: u32,
    /// Most rounds for one recursive group
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    #[arg(default_value_t = Options::default().max_iterations)]
    max_iterations: u32,
    /// Most type nodes for one top-level group [default: 500000 + 32 per node of code]
    #[arg(long, value_name = "N")]
    max_nodes: Option<u64>,
    /// Most steps for one top-level group [default: 20 million + 512 per node of code]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
}

impl Typing {
    /// The options for the algorithms.
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.ignore_signatures = self.ignore_signatures;
        options.dependency_analysis = !self.no_dependency_analysis;
        options.monomorphic_let = self.monomorphic_let;
        (options.rounds, options.max_iterations) = (self.rounds, self.max_iterations);
        (options.max_nodes, options.max_steps) = (self.max_nodes, self.max_steps);
        options
    }
}

/// How a program is read and typed. Flatten it last, for it sets headings in the help.
#[derive(Args)]
pub struct Switches {
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    typing: Typing,
}

impl Switches {
    /// Both kinds of options.
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        settings.parse = self.reading.options();
        settings.options = self.typing.options().in_notation(settings.parse.notation);
        settings
    }
}
