//! The session as one program: the loaded file, then what was defined at the prompt.

use std::collections::{BTreeSet, HashMap, HashSet};

use typebench_analysis::names::{written, written_definition};
use typebench_harness::corpus::Settings;
use typebench_language::syntax::{
    ParseOptions, Source, Syntax, SyntaxError, SyntaxErrorKind, parse, prelude_text,
};
use typebench_language::{BinderId, Binding, Expression, Program};

use super::input::continues_name;
use crate::exit::Failure;
use crate::input::read_program;
use crate::output::tell;

pub struct Session {
    pub settings: Settings,
    file: File,
    /// The definitions of each input, in order.
    entries: Vec<String>,
    /// The names that the file and the entries define.
    defined: Vec<String>,
    /// Those of them whose clauses have patterns or guards.
    by_cases: Vec<String>,
    /// The notes on reading that were given.
    noted: HashSet<String>,
}

/// Why Standard ML is refused.
pub const NO_SML: &str = "the repl does not support the sml syntax; use `typebench infer`";

/// What a definition at the prompt did to the earlier ones, where its author may not expect it.
#[derive(Default)]
pub struct Displaced {
    /// The functions that it replaced, although it may have been meant as a further clause.
    pub functions: Vec<String>,
    /// The names that went with a replaced input, and have no definition now.
    pub lost: Vec<String>,
}

/// The loaded file, and how text must be written to continue it.
#[derive(Default)]
struct File {
    text: String,
    syntax: Option<Syntax>,
    is_literate: bool,
    /// What its top-level lines start with.
    margin: String,
}

/// A program, cut down to some definitions and those that they use.
pub struct Focus {
    pub source: Source,
    pub program: Program,
    /// The definitions that were asked about.
    pub subjects: Vec<Binding>,
}

impl Session {
    pub fn new(settings: Settings) -> Session {
        let (file, entries, defined, by_cases, noted) = Default::default();
        Session { settings, file, entries, defined, by_cases, noted }
    }

    pub fn syntax(&self) -> Syntax {
        self.settings.parse.syntax.or(self.file.syntax).unwrap_or(Syntax::Haskell)
    }

    pub fn defines(&self, name: &str) -> bool {
        self.defined.iter().any(|defined| defined == name)
    }

    /// The names in scope that are words, sorted.
    pub fn names(&self) -> Vec<String> {
        let prelude = prelude_text().lines().filter_map(|line| Some(line.split_once(" :: ")?.0));
        let all = self.defined.iter().map(String::as_str).chain(prelude);
        let words: BTreeSet<_> = all.filter(|name| name.starts_with(char::is_alphabetic)).collect();
        words.into_iter().map(str::to_owned).collect()
    }

    /// Starts afresh with a file. If that cannot be read, the session stays as it is.
    pub fn load(&mut self, source: Source) -> Result<Focus, Failure> {
        if self.settings.parse.reads_sml(&source) {
            return Err(Failure::new(NO_SML));
        }
        let program = read_program(&source, &self.settings.parse)?;
        let is_literate = source.name().to_ascii_lowercase().ends_with(".lhs");
        let first = written(&program).next().map(|it| program.binder(it.binder).span.start);
        let before = &source.text()[..first.unwrap_or(0) as usize];
        let line = before.rsplit('\n').next().unwrap_or_default();
        let margin = line.chars().take_while(|&it| it.is_whitespace() || it == '>').collect();
        let text = format!("{}\n", source.text().trim_end());
        self.file = File { text, syntax: Syntax::of_path(source.name()), is_literate, margin };
        self.entries.clear();
        self.note_names(&program);
        let notes =
            typebench_explain::read(&self.text(), &self.reading()).into_iter().flat_map(|it| it.1);
        self.noted = notes.map(|note| note.to_string()).collect();
        Ok(Focus { subjects: written(&program).collect(), source, program })
    }

    /// Adds definitions in place of the entries that define the same names.
    pub fn define(&mut self, text: &str) -> Result<(Focus, Displaced), Failure> {
        let mut entries: Vec<_> = self.entries.iter().map(String::as_str).collect();
        while let Some(replaced) = self.first_conflict(text, &entries)? {
            entries.remove(replaced);
        }
        entries.push(text);
        let (source, starts) = self.source(&entries);
        let entries = entries.into_iter().map(str::to_owned).collect();
        let program = self.read(&source)?;
        let is_new = |definition: &Binding| {
            let binder = program.binder(definition.binder);
            let signature = binder.annotation.map(|id| program.annotation(id).span);
            signature
                .into_iter()
                .chain([binder.span])
                .any(|it| it.start >= starts[starts.len() - 1])
        };
        let subjects: Vec<_> = written(&program).filter(is_new).collect();
        let replaces_cases = |new: &&Binding| {
            let name = program.name(new.binder);
            let has_clauses = program.binder(new.binder).span.start >= starts[starts.len() - 1];
            let were_cases = self.by_cases.iter().any(|old| old == name);
            has_clauses && self.defines(name) && (were_cases || is_by_cases(&program, new))
        };
        let name = |definition: &Binding| program.name(definition.binder).to_owned();
        let functions = subjects.iter().filter(replaces_cases).map(name).collect();
        let kept: HashSet<_> = written(&program).map(|it| program.name(it.binder)).collect();
        let lost =
            self.defined.iter().filter(|old| !kept.contains(old.as_str())).cloned().collect();
        self.entries = entries;
        self.note_names(&program);
        Ok((Focus::new(source, program, subjects), Displaced { functions, lost }))
    }

    fn note_names(&mut self, program: &Program) {
        let name = |definition: Binding| program.name(definition.binder).to_owned();
        self.defined = written(program).map(name).collect();
        self.by_cases = written(program).filter(|it| is_by_cases(program, it)).map(name).collect();
    }

    /// The first entry that defines a name of `text` too.
    ///
    /// The parser reports the second of two definitions, so `text` is put first. Declarations on
    /// both sides keep its clauses from continuing a neighbour's. In `ml`, later names just hide.
    fn first_conflict(&self, text: &str, entries: &[&str]) -> Result<Option<usize>, Failure> {
        use SyntaxErrorKind::{Duplicate, DuplicateFixity, DuplicateSignature};
        if self.syntax() == Syntax::Ml {
            return Ok(None);
        }
        let parts = [&["type Before'' = ()", text, "type After'' = ()"], entries].concat();
        let (source, starts) = self.source(&parts);
        let Err(error) = self.parse(&source) else { return Ok(None) };
        let (Duplicate { name, .. } | DuplicateSignature(name) | DuplicateFixity(name)) =
            &error.kind
        else {
            return Ok(None);
        };
        let entry = starts[3..].iter().rposition(|&start| start <= error.span.start);
        let in_file = || {
            let program = self.parse(&self.source(&[]).0);
            program.is_ok_and(|program| written_definition(&program, name).is_some())
        };
        if entry.is_none() && in_file() {
            return Err(Failure::new(format!(
                "the loaded file defines `{name}`; edit it and :reload"
            )));
        }
        Ok(entry)
    }

    /// The session's text.
    pub fn text(&self) -> Source {
        self.source(&self.entries.iter().map(String::as_str).collect::<Vec<_>>()).0
    }

    /// A defined name, or any other expression as a new definition, or for no text everything.
    pub fn focus(&self, expression: &str, links_prelude: bool) -> Result<Focus, Failure> {
        if expression.is_empty() && self.defined.is_empty() {
            return Err(Failure::new("nothing is defined yet; give an expression"));
        }
        let mut parts: Vec<_> = self.entries.iter().map(String::as_str).collect();
        let bare = expression.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
        let mut name = bare.unwrap_or(expression).to_owned();
        let query;
        if !expression.is_empty() && !self.defines(&name) {
            // The name must be new, also to the expression, which would otherwise mean itself.
            let words: Vec<_> = expression.split(|it| !continues_name(it)).collect();
            name = "it".to_owned();
            while self.defines(&name) || words.contains(&name.as_str()) {
                name.push_str("''");
            }
            let indented = expression.replace('\n', &format!("\n{:1$}", "", name.len() + 3));
            query = format!("{name} = {indented}");
            parts.push(&query);
        }
        let source = self.source(&parts).0;
        let mut reading = self.reading();
        reading.link_prelude = links_prelude;
        let (program, _) = typebench_explain::read(&source, &reading)?;
        let subjects = match expression {
            "" => written(&program).collect(),
            _ => Vec::from_iter(written_definition(&program, &name)),
        };
        Ok(Focus::new(source, program, subjects))
    }

    /// The file continued by `parts`, and the offset at which each starts.
    fn source(&self, parts: &[&str]) -> (Source, Vec<u32>) {
        let File { text, is_literate, margin, .. } = &self.file;
        let (opening, closing) = match (is_literate, margin.contains('>')) {
            (true, false) => ("\n\\begin{code}\n", "\\end{code}\n"),
            (true, true) => ("\n", ""),
            (false, _) => ("", ""),
        };
        let (mut text, mut starts) = (format!("{text}{opening}"), Vec::new());
        for part in parts {
            starts.push(text.len() as u32);
            text.extend(part.lines().flat_map(|line| [margin, line, "\n"]));
        }
        let name = if *is_literate { "<session>.lhs" } else { "<session>" };
        (Source::new(name, text + closing), starts)
    }

    /// How the session's text is read.
    pub fn reading(&self) -> ParseOptions {
        let mut options = self.settings.parse.clone();
        options.syntax = options.syntax.or(self.file.syntax.filter(|&it| it != Syntax::Haskell));
        options.prompt_start = Some(self.file.text.len() as u32);
        options
    }

    fn parse(&self, source: &Source) -> Result<Program, SyntaxError> {
        parse(source, &self.reading()).map(|parsed| parsed.program)
    }

    /// The program, with the notes on how it was read that this session has not had yet.
    fn read(&mut self, source: &Source) -> Result<Program, Failure> {
        let (program, notes) = typebench_explain::read(source, &self.reading())?;
        tell(notes.into_iter().filter(|note| self.noted.insert(note.to_string())));
        Ok(program)
    }
}

/// Whether a function has a pattern among its parameters, or a guard.
fn is_by_cases(program: &Program, definition: &Binding) -> bool {
    let mut body = definition.body;
    loop {
        body = match program.expression(body) {
            Expression::Lambda(_, rest) | Expression::Let(_, rest) => rest,
            // Unlike `if` and `case`, these have no keyword before what they examine.
            Expression::Case(scrutinee, _) => {
                let (start, name) = (program.span(body).start, program.binder(definition.binder));
                let is_function =
                    matches!(program.expression(definition.body), Expression::Lambda(..));
                let is_guard = start == program.span(scrutinee).start;
                return is_function && (start <= name.span.start || is_guard);
            }
            _ => return false,
        }
    }
}

impl Focus {
    /// Drops the definitions that the subjects do not use, so that their errors are not repeated.
    fn new(source: Source, mut program: Program, subjects: Vec<Binding>) -> Focus {
        let mut unused: HashMap<BinderId, _> =
            program.definitions().iter().map(|it| (it.binder, it.body)).collect();
        let mut pending: Vec<_> =
            subjects.iter().filter_map(|it| unused.remove(&it.binder)).collect();
        while let Some(id) = pending.pop() {
            match program.expression(id) {
                Expression::Variable(binder) => pending.extend(unused.remove(&binder)),
                _ => program.for_each_child(id, |child| pending.push(child)),
            }
        }
        let used = program.definitions().iter().filter(|it| !unused.contains_key(&it.binder));
        program.set_definitions(used.copied().collect());
        Focus { source, program, subjects }
    }
}
