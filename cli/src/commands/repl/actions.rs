//! What each input does. The output is that of the command of the same name.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use typebench_algorithms::{ALGORITHMS, Algorithm, Outcome, Problem, Verdict, algorithm};
use typebench_harness::corpus::{Case, Expectation};
use typebench_harness::diagnose::Place;
use typebench_harness::explain::{self, Explanation};
use typebench_harness::table::cut_short;
use typebench_language::eval;

use super::command::{Command, write_help};
use super::input::signed_name;
use super::session::{Displaced, Focus, Session};
use crate::commands::compare::{Entry, text::Report};
use crate::commands::eval::{Evaluated, Evaluating};
use crate::commands::infer;
use crate::exit::Failure;
use crate::input::read_source;
use crate::messages;
use crate::output::{FAINT, Out, note, paint};

/// An expression in a heading is cut short after this many characters.
const LONGEST_TITLE: usize = 40;

type Done = Result<(), Failure>;

pub struct Repl<'a> {
    pub session: Session,
    /// The file that `:reload` reads.
    pub path: Option<PathBuf>,
    pub algorithm: &'static dyn Algorithm,
    /// Where errors are shown: at the algorithm's own places, once one has been chosen.
    pub place: Place,
    pub evaluating: &'a Evaluating,
}

impl Repl<'_> {
    pub fn obey(&mut self, command: Command, argument: &str, out: Out<'_>) -> Done {
        match (command, argument) {
            (Command::Type, "") => self.write_types(&self.session.focus("", false)?, out)?,
            (Command::Type, _) => {
                if let Some(ty) = self.type_of(argument, out)? {
                    writeln!(out, "{argument} :: {ty}")?;
                }
            }
            (Command::Compare, _) => self.compare(argument, out)?,
            (Command::Explain, _) => self.explain(argument, out)?,
            (Command::Eval, _) => self.evaluate(argument, false)?.write(out)?,
            (Command::Trace, _) => self.evaluate(argument, true)?.write(out)?,
            (Command::Algorithm, "") => {
                for listed in ALGORITHMS {
                    let mark = if listed.name() == self.algorithm.name() { '*' } else { ' ' };
                    writeln!(out, "{mark} {:12} {}", listed.name(), listed.description())?;
                }
            }
            (Command::Algorithm, name) => {
                let unknown = || format!("there is no algorithm `{name}`; :algorithm lists them");
                self.algorithm = algorithm(name).ok_or_else(|| Failure::new(unknown()))?;
                self.place = Place::Own;
            }
            (Command::Load, "") => {
                (self.session, self.path) = (Session::new(self.session.settings.clone()), None);
            }
            (Command::Load, path) => self.load(&as_path(path), out)?,
            (Command::Reload, _) => {
                let path = self.path.clone().ok_or_else(|| Failure::new("no file is loaded"))?;
                self.load(&path, out)?;
            }
            (Command::Show, _) => {
                for (line, number) in self.session.text().text().lines().zip(1..) {
                    writeln!(out, "{} {line}", paint(FAINT, format!("{number:3} |")))?;
                }
            }
            (Command::Help, _) => write_help(out)?,
            (Command::Quit, _) => {}
        }
        Ok(())
    }

    pub fn load(&mut self, path: &Path, out: Out<'_>) -> Done {
        if path == Path::new("-") {
            return Err(Failure::new("standard input holds the session, so it cannot be loaded"));
        }
        let source = read_source(path)?;
        // Set before parsing, so that a file with a syntax error can be mended and reloaded.
        self.path = Some(path.to_owned());
        let focus = self.session.load(source)?;
        self.write_types(&focus, out)
    }

    /// Definitions are kept even without a type, for another algorithm may find one.
    pub fn define(&mut self, text: &str, out: Out<'_>) -> Done {
        // A signature alone is for a definition of the session, or else is an annotated expression.
        if signed_name(text).is_some_and(|name| !self.session.defines(name)) {
            return self.show(text, out);
        }
        let (focus, Displaced { functions, lost }) = self.session.define(text)?;
        for name in functions {
            note(&messages::replaced(&name, self.session.syntax()));
        }
        if !lost.is_empty() {
            note(&messages::lost(&lost));
        }
        self.write_types(&focus, out)
    }

    /// `value :: type`, if the expression has a type.
    pub fn show(&mut self, expression: &str, out: Out<'_>) -> Done {
        let Some(ty) = self.type_of(expression, out)? else { return Ok(()) };
        let evaluated = self.evaluate(expression, false)?;
        match &evaluated.outcome {
            eval::Outcome::Value(value) => writeln!(out, "{value} :: {ty}")?,
            _ => {
                evaluated.write(out)?;
                writeln!(out, "{} :: {ty}", title(expression))?;
            }
        }
        Ok(())
    }

    /// Runs the current algorithm, has `write` show the outcome, and reports what went wrong.
    fn infer<T>(
        &self,
        focus: &Focus,
        advises: bool,
        out: Out<'_>,
        write: impl FnOnce(Out<'_>, &Outcome) -> std::io::Result<T>,
    ) -> Result<T, Failure> {
        let problem = Problem::new(&focus.program, &self.session.settings.options);
        let outcome = self.algorithm.infer(&problem);
        let written = write(out, &outcome)?;
        out.flush()?;
        if advises || outcome.verdict != Verdict::Typed {
            infer::report(
                &focus.source,
                &self.session.reading(),
                &problem,
                self.algorithm,
                &outcome,
                self.place,
            );
        }
        Ok(written)
    }

    fn write_types(&self, focus: &Focus, out: Out<'_>) -> Done {
        self.infer(focus, true, out, |out, outcome| {
            let subjects: HashSet<_> = focus.subjects.iter().map(|it| it.binder).collect();
            let mut outcome = outcome.clone();
            outcome.definitions.retain(|definition| subjects.contains(&definition.binder));
            infer::write_types(out, &focus.program, &outcome)
        })
    }

    fn type_of(&self, expression: &str, out: Out<'_>) -> Result<Option<String>, Failure> {
        let focus = self.session.focus(expression, false)?;
        self.infer(&focus, false, out, |_, outcome| {
            let is_subject = |binder| focus.subjects.iter().any(|it| it.binder == binder);
            Ok(outcome.types().find(|typed| is_subject(typed.0)).map(|typed| typed.1.to_string()))
        })
    }

    fn evaluate(&self, expression: &str, trace: bool) -> Result<Evaluated, Failure> {
        let Focus { source, program, subjects } = self.session.focus(expression, true)?;
        let entry = subjects.first().ok_or_else(|| Failure::new("this is not an expression"))?;
        Ok(self.evaluating.evaluate(&source, &program, *entry, trace))
    }

    fn compare(&self, expression: &str, out: Out<'_>) -> Done {
        let (focus, settings) = (self.session.focus(expression, false)?, &self.session.settings);
        let id = if expression.is_empty() { "<session>".to_owned() } else { title(expression) };
        let case =
            Case::new(&id, focus.source, Expectation::default(), settings).map_err(Failure::new)?;
        let problem = Problem::new(&focus.program, &settings.options);
        let mut report = Report::new(ALGORITHMS, false);
        report.add(&Entry::new(&case, &problem, ALGORITHMS));
        Ok(report.write(out)?)
    }

    fn explain(&self, expression: &str, out: Out<'_>) -> Done {
        let Focus { source, program, subjects } = self.session.focus(expression, false)?;
        let problem = Problem::new(&program, &self.session.settings.options);
        let mut shown = explain::Focus::default();
        shown.definition = subjects.first().map(|it| it.binder).filter(|_| !expression.is_empty());
        let explanation = Explanation::new(&source, &problem, self.algorithm, shown);
        write!(out, "{}", explanation.text())?;
        if explanation.outcome().verdict != Verdict::Typed {
            out.flush()?;
            infer::report(
                &source,
                &self.session.reading(),
                &problem,
                self.algorithm,
                explanation.outcome(),
                Place::Own,
            );
        }
        Ok(())
    }
}

fn title(expression: &str) -> String {
    cut_short(&expression.replace('\n', " "), LONGEST_TITLE).into_owned()
}

/// A path as it is typed or completed: perhaps in quotes, with `\ ` for a space, or under `~/`.
fn as_path(text: &str) -> PathBuf {
    let text = text.trim_matches('"').replace("\\ ", " ");
    let in_home = text.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    in_home.unwrap_or_else(|| text.into())
}
