//! What each input does. The output is that of the command of the same name.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use typebench_algorithms::{ALGORITHMS, Algorithm, Verdict, algorithm};
use typebench_explain::Emphasis::Faint;
use typebench_explain::comparison::{Entry, Report};
use typebench_explain::table::cut_short;
use typebench_explain::working::{self, Explanation};
use typebench_explain::{Evaluated, Inference, Question, messages};
use typebench_language::eval;

use super::command::{Command, write_help};
use super::input::signed_name;
use super::session::{Displaced, Focus, Session};
use crate::commands::eval::Extent;
use crate::exit::Failure;
use crate::files::read_file;
use crate::output::{Out, colour, tell};

/// An expression in a heading is cut short after this many characters.
const LONGEST_TITLE: usize = 40;

type Done = Result<(), Failure>;

pub struct Repl<'a> {
    pub session: Session,
    /// The file that `:reload` reads.
    pub path: Option<PathBuf>,
    /// The algorithm, once one has been chosen.
    pub chosen: Option<&'static dyn Algorithm>,
    pub extent: &'a Extent,
}

impl Repl<'_> {
    pub fn algorithm(&self) -> &'static dyn Algorithm {
        self.chosen.unwrap_or(Inference::DEFAULT)
    }

    pub fn obey(&mut self, command: Command, argument: &str, out: Out<'_>) -> Done {
        match (command, argument) {
            (Command::Type, "") => self.write_types(&self.session.focus("", false)?, out)?,
            (Command::Type, _) => {
                if let Some(ty) = self.type_of(argument, true, out)? {
                    writeln!(out, "{argument} :: {ty}")?;
                }
            }
            (Command::Compare, _) => self.compare(argument, out)?,
            (Command::Explain, _) => self.explain(argument, out)?,
            (Command::Eval, _) => {
                write!(out, "{}", self.evaluate(argument, false)?.text(colour()))?
            }
            (Command::Trace, _) => {
                write!(out, "{}", self.evaluate(argument, true)?.text(colour()))?
            }
            (Command::Algorithm, "") => {
                for listed in ALGORITHMS {
                    let mark = if listed.name() == self.algorithm().name() { '*' } else { ' ' };
                    writeln!(out, "{mark} {:12} {}", listed.name(), listed.description())?;
                }
            }
            (Command::Algorithm, name) => {
                let unknown = || format!("there is no algorithm `{name}`; :algorithm lists them");
                self.chosen = Some(algorithm(name).ok_or_else(|| Failure::new(unknown()))?);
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
                    writeln!(out, "{} {line}", colour().paint(Faint, format!("{number:3} |")))?;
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
        let source = read_file(path)?;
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
        tell(functions.iter().map(|name| messages::replaced(name, self.session.syntax())));
        tell((!lost.is_empty()).then(|| messages::lost(&lost)));
        self.write_types(&focus, out)
    }

    /// `value :: type`, if the expression has a type.
    pub fn show(&mut self, expression: &str, out: Out<'_>) -> Done {
        let Some(ty) = self.type_of(expression, false, out)? else { return Ok(()) };
        let evaluated = self.evaluate(expression, false)?;
        match evaluated.outcome() {
            eval::Outcome::Value(value) => writeln!(out, "{value} :: {ty}")?,
            _ => {
                write!(out, "{}", evaluated.text(colour()))?;
                writeln!(out, "{} :: {ty}", title(expression))?;
            }
        }
        Ok(())
    }

    /// Gives `answer` the question for the program in focus.
    fn ask<T>(&self, focus: &Focus, answer: impl FnOnce(&Question<'_>) -> T) -> T {
        let (reading, options) = (self.session.reading(), &self.session.settings.options);
        answer(&Question::new(&focus.source, &reading, &focus.program, options))
    }

    fn write_types(&self, focus: &Focus, out: Out<'_>) -> Done {
        let subjects: HashSet<_> = focus.subjects.iter().map(|it| it.binder).collect();
        self.ask(focus, |question| {
            let inference = Inference::new(question, self.chosen);
            write!(out, "{}", inference.text_of(|binder| subjects.contains(&binder)))?;
            out.flush()?;
            tell(inference.messages());
            Ok(())
        })
    }

    /// It says what went wrong, but gives no advice on a program that is typed. If the type
    /// is what was asked for, it also says what GHCi would answer instead.
    fn type_of(
        &self,
        expression: &str,
        is_asked: bool,
        out: Out<'_>,
    ) -> Result<Option<String>, Failure> {
        let focus = self.session.focus(expression, false)?;
        let is_subject = |binder| focus.subjects.iter().any(|it| it.binder == binder);
        self.ask(&focus, |question| {
            let inference = Inference::new(question, self.chosen);
            out.flush()?;
            let typed = inference.outcome().types().find(|&(binder, _)| is_subject(binder));
            if inference.outcome().verdict == Verdict::Typed {
                let subject = typed.filter(|_| is_asked).map(|(binder, _)| binder);
                tell(
                    subject
                        .and_then(|it| inference.type_with_classes(it))
                        .or_else(|| inference.other_reading()),
                );
            } else {
                tell(inference.messages());
            }
            Ok(typed.map(|(_, scheme)| scheme.to_string()))
        })
    }

    fn evaluate(&self, expression: &str, trace: bool) -> Result<Evaluated, Failure> {
        let Focus { source, program, subjects } = self.session.focus(expression, true)?;
        let entry = subjects.first().ok_or_else(|| Failure::new("this is not an expression"))?;
        Ok(Evaluated::new(&source, &program, *entry, self.extent.options(trace)))
    }

    fn compare(&self, expression: &str, out: Out<'_>) -> Done {
        let focus = self.session.focus(expression, false)?;
        let title = if expression.is_empty() { "<session>".to_owned() } else { title(expression) };
        let mut report = Report::new(ALGORITHMS);
        self.ask(&focus, |question| report.add(&Entry::new(&title, question, ALGORITHMS)));
        Ok(write!(out, "{}", report.text(colour()))?)
    }

    fn explain(&self, expression: &str, out: Out<'_>) -> Done {
        let (focus, algorithm) = (self.session.focus(expression, false)?, self.algorithm());
        let mut shown = working::Focus::default();
        shown.definition =
            focus.subjects.first().map(|it| it.binder).filter(|_| !expression.is_empty());
        self.ask(&focus, |question| {
            let explanation = Explanation::new(&focus.source, question.problem(), algorithm, shown);
            write!(out, "{}", explanation.text())?;
            out.flush()?;
            tell(explanation.messages(question, algorithm));
            Ok(())
        })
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
