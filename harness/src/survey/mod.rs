//! Measures what polymorphic recursion is worth in a body of real code.
//!
//! Each file is read with the modules that it imports, and only its own recursive groups count.
//!
//! ```
//! use typebench_harness::corpus::Settings;
//! use typebench_harness::survey::{Summary, SurveyedFile};
//! use typebench_language::syntax::Source;
//!
//! let text = "data N a = Z a | S (N [a])\nd :: N a -> Int\nd (Z _) = 0\nd (S n) = 1 + d n";
//! let file = SurveyedFile::new(&Source::new("Nested.hs", text), &Settings::default());
//! let summary = Summary::of([&file]);
//! assert_eq!((summary.groups, summary.needed, summary.inferred), (1, 1, 1));
//! ```

mod summary;

use rustc_hash::FxHashSet;
use typebench_algorithms::{Algorithm, J, Problem};
use typebench_analysis::signatures::{Need, RecursiveGroup, recursion};
use typebench_language::syntax::{ClassReading, Source, Syntax, parse};
use typebench_language::{BinderId, BinderKind, Program, Reading, Span};

use crate::Class;
use crate::corpus::Settings;
pub use summary::Summary;

/// How far a file got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum FileStatus {
    /// Milner typing accepts it, so its groups were tried.
    Surveyed,
    /// It uses something outside the language, or a module that was not found.
    Unsupported,
    /// It has a higher rank, which iteration does not take.
    HigherRank,
    /// It has a syntax error or another static error.
    Malformed,
    /// It has a type error with its signatures.
    Untypable,
    /// Reading it, or typing it with its signatures, reaches a limit.
    Unknown,
}

impl FileStatus {
    /// Every status, in the order of tables.
    pub const ALL: &[FileStatus] = &[
        FileStatus::Surveyed,
        FileStatus::Unsupported,
        FileStatus::HigherRank,
        FileStatus::Malformed,
        FileStatus::Untypable,
        FileStatus::Unknown,
    ];

    /// Its name in output.
    pub fn as_str(self) -> &'static str {
        match self {
            FileStatus::Surveyed => "surveyed",
            FileStatus::Unsupported => "unsupported",
            FileStatus::HigherRank => "higher-rank",
            FileStatus::Malformed => "malformed",
            FileStatus::Untypable => "untypable",
            FileStatus::Unknown => "unknown",
        }
    }
}

/// What was found in one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SurveyedFile {
    /// Its name.
    pub name: String,
    /// Its lines that are not blank.
    pub lines: u64,
    /// How far it got.
    pub status: FileStatus,
    /// Why it was not surveyed, and where that is as `file:line`.
    pub cause: Option<(String, String)>,
    /// Its recursive groups, in source order.
    pub groups: Vec<GroupRow>,
    /// The steps of `milner` and of `iterative` on it as it is written.
    pub steps: [u64; 2],
    /// The same if all its signatures are ignored.
    pub steps_unsigned: [u64; 2],
    /// For `steps` and for `steps_unsigned`, whether a run reached a limit. That pair is then 0.
    pub are_steps_unknown: [bool; 2],
    /// How it was read, if it was surveyed.
    pub reading: Option<Reading>,
}

/// One recursive group, typed without its own signatures and with all others.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GroupRow {
    /// The line of its first member.
    pub line: usize,
    /// Its members.
    pub names: Vec<String>,
    /// Whether it stands in a `let` or a `where`.
    pub is_local: bool,
    /// How the systems treat it.
    pub class: Class,
    /// The rounds that iteration takes, or 0 if it reaches a limit.
    pub rounds: u32,
    /// How many members have a signature.
    pub signatures: u64,
    /// How many of those Milner needs for polymorphic recursion.
    pub needed: u64,
    /// How many of the needed ones iteration infers.
    pub inferred: u64,
    /// How many Milner needs only for the monomorphism restriction or against ambiguity.
    pub for_classes: u64,
    /// How many are in none of these counts, as a limit left open whether Milner needs them.
    pub needed_unknown: u64,
    /// For how many of the needed ones iteration reaches a limit.
    pub inferred_unknown: u64,
    /// A member's signature by Milner and by iteration, if the second is more general.
    pub difference: Option<[String; 2]>,
    /// The parameters that are never looked at, such as `go 2` for the second of `go`.
    pub idle_parameters: Vec<String>,
}

impl SurveyedFile {
    /// Surveys the first file of `source`.
    ///
    /// If the settings leave the reading open, it is Haskell 2010 with classes. Only a file that
    /// has no type there is tried without them.
    pub fn new(source: &Source, settings: &Settings) -> SurveyedFile {
        let is_haskell =
            settings.parse.syntax.or(Syntax::of_path(source.name())) != Some(Syntax::Ml);
        let read = |classes| {
            let mut settings = settings.clone();
            (settings.parse.classes, settings.options.ignore_signatures) = (classes, false);
            SurveyedFile::read(source, &settings)
        };
        if settings.parse.classes != ClassReading::WhereNeeded || !is_haskell {
            return read(settings.parse.classes);
        }
        let is_surveyed = |file: &SurveyedFile| file.status == FileStatus::Surveyed;
        let with_classes = read(ClassReading::Always);
        (!is_surveyed(&with_classes) && with_classes.status != FileStatus::Unknown)
            .then(|| read(ClassReading::Never))
            .filter(is_surveyed)
            .unwrap_or(with_classes)
    }

    /// A file that is not text, or that cannot be opened.
    pub fn unreadable(name: &str, cause: &str) -> SurveyedFile {
        let cause = Some((cause.to_owned(), name.to_owned()));
        SurveyedFile { status: FileStatus::Malformed, cause, ..SurveyedFile::empty(name) }
    }

    fn empty(name: &str) -> SurveyedFile {
        let (lines, cause, groups, steps, steps_unsigned) = Default::default();
        SurveyedFile {
            name: name.to_owned(),
            lines,
            status: FileStatus::Surveyed,
            cause,
            groups,
            steps,
            steps_unsigned,
            are_steps_unknown: [false; 2],
            reading: None,
        }
    }

    fn read(source: &Source, Settings { parse: reading, options }: &Settings) -> SurveyedFile {
        let text = source.files().next().map_or("", |(_, range)| &source.text()[range]);
        let is_counted = |line: &&str| !line.trim().is_empty() && !line.starts_with("# ");
        let file = SurveyedFile {
            lines: text.lines().filter(is_counted).count() as u64,
            ..SurveyedFile::empty(source.name())
        };
        let refused = |status, cause: String, span: Span| {
            let place =
                format!("{}:{}", source.passage(span.start).name, source.position(span.start).0);
            SurveyedFile { status, cause: Some((cause, place)), ..file.clone() }
        };
        let program = match parse(source, reading) {
            Ok(parsed) => parsed.program,
            Err(error) => {
                let status = if error.is_limit() {
                    FileStatus::Unknown
                } else if error.is_unsupported() {
                    FileStatus::Unsupported
                } else {
                    FileStatus::Malformed
                };
                return refused(status, error.to_string(), error.span);
            }
        };
        if let Some(mut found) = recursion(&program, options) {
            // The first line of a preprocessed file names its source. What it includes is another's.
            let own = source.passage(text.find('\n').map_or(0, |end| end as u32 + 1)).name;
            found
                .groups
                .retain(|it| source.passage(program.binder(it.members[0]).span.start).name == own);
            let groups =
                found.groups.iter().map(|group| GroupRow::new(source, &program, group)).collect();
            return SurveyedFile {
                groups,
                steps: found.steps,
                steps_unsigned: found.steps_unsigned,
                are_steps_unknown: found.are_steps_unknown,
                reading: Some(program.reading()),
                ..file
            };
        }
        let problem = Problem::new(&program, options);
        let outcome = J.infer(&problem);
        match (problem.higher_rank(), outcome.errors.first()) {
            (Some(span), _) => {
                refused(FileStatus::HigherRank, "a type of higher rank".to_owned(), span)
            }
            (_, Some(error)) => refused(
                FileStatus::Untypable,
                format!("type error ({})", error.reason.as_str()),
                error.span,
            ),
            _ => {
                let first = outcome.undecided.first();
                let flag = first.map(|it| format!(" (--max-{})", it.limit.as_str()));
                let cause = format!("a limit was reached{}", flag.unwrap_or_default());
                refused(FileStatus::Unknown, cause, first.map(|it| it.span).unwrap_or_default())
            }
        }
    }
}

impl GroupRow {
    /// The rounds that iteration takes, unless it reaches a limit.
    pub fn known_rounds(&self) -> Option<u32> {
        (self.rounds > 0).then_some(self.rounds)
    }

    fn new(source: &Source, program: &Program, group: &RecursiveGroup) -> GroupRow {
        let (first, name) =
            (program.binder(group.members[0]), |it: BinderId| program.plain_name(it).to_owned());
        let needed = group.signatures.iter().filter(|finding| finding.need.is_for_recursion());
        let iterated = |answer| {
            needed.clone().filter(|it| it.is_inferred_by_iteration == answer).count() as u64
        };
        let with_need = |need| group.signatures.iter().filter(|it| it.need == need).count() as u64;
        let members: FxHashSet<_> = group.members.iter().collect();
        let idle = group.idle_parameters.iter().filter(|it| members.contains(&it.0));
        GroupRow {
            line: source.position(first.span.start).0,
            names: group.members.iter().copied().map(name).collect(),
            is_local: first.kind == BinderKind::Let,
            class: group.class,
            rounds: group.rounds,
            signatures: group.signatures.len() as u64,
            needed: needed.clone().count() as u64,
            inferred: iterated(Some(true)),
            for_classes: with_need(Need::ForClasses),
            needed_unknown: with_need(Need::Unknown),
            inferred_unknown: iterated(None),
            difference: group
                .difference
                .as_ref()
                .map(|(x, types)| types.each_ref().map(|ty| format!("{} :: {ty}", name(*x)))),
            idle_parameters: idle
                .map(|&(x, position)| format!("{} {}", name(x), position + 1))
                .collect(),
        }
    }
}
