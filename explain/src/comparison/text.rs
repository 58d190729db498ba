//! A comparison for a terminal of 100 columns.

use std::fmt::{self, Write};

use typebench_algorithms::Algorithm;
use typebench_analysis::compare::Class;
use unicode_width::UnicodeWidthStr;

use super::answers::{self, Answer};
use super::columns::{Columns, WIDTH};
use super::summary::{CLASSES, class_name, limits};
use super::systems::{self, Speakers, Verdict};
use super::{Entry, signatures};
use crate::Emphasis::{Faint, Heading};
use crate::messages::LONGEST_TYPE;
use crate::table::cut_short;
use crate::{Colour, written};

const INDENT: &str = "    ";
/// A program with more lines than this is not quoted.
const MOST_QUOTED_LINES: usize = 4;

/// Collects programs, and prints them by class.
pub struct Report {
    /// Which algorithms stand for each system.
    roster: Vec<String>,
    is_brief: bool,
    blocks: Vec<Block>,
}

/// What is printed of one program.
struct Block {
    class: Option<Class>,
    title: String,
    verdicts: Vec<Verdict>,
    quoted: Vec<String>,
    answers: Vec<Vec<Answer>>,
    notes: Vec<String>,
}

impl Report {
    /// An empty report, for entries on which these algorithms ran.
    pub fn new(algorithms: &[&dyn Algorithm]) -> Report {
        Report { roster: systems::roster(algorithms), is_brief: false, blocks: Vec::new() }
    }

    /// The same for many programs: each answer is cut to a line, and no signatures are advised.
    pub fn brief(algorithms: &[&dyn Algorithm]) -> Report {
        Report { is_brief: true, ..Report::new(algorithms) }
    }

    /// Adds a program.
    pub fn add(&mut self, entry: &Entry<'_>) {
        let Entry { title, comparison, findings, .. } = entry;
        let mut answers = answers::all(entry);
        let longest = if self.is_brief { WIDTH - INDENT.len() - 2 } else { LONGEST_TYPE };
        for answer in answers.iter_mut().flatten() {
            answer.text = cut_short(&answer.text, longest).into_owned();
        }
        self.blocks.push(Block {
            class: comparison.class,
            title: title.replace(char::is_control, " "),
            verdicts: systems::verdicts(entry),
            quoted: quote(entry),
            answers,
            notes: match findings {
                Some(findings) => signatures::survey(entry, findings),
                None => self.explain_difference(entry),
            },
        });
    }

    /// Says why the systems differ, in the words of the entry if it has them.
    fn explain_difference(&self, entry: &Entry<'_>) -> Vec<String> {
        let Entry { question, comparison, point, .. } = entry;
        let separates = comparison.class.is_some_and(Class::separates);
        let point = point.iter().filter(|_| separates || comparison.is_runaway);
        let mut notes: Vec<_> =
            point.map(|point| format!("why: {}", point.replace(char::is_control, " "))).collect();
        notes.extend(limits(entry).filter(|_| !self.is_brief).map(|it| it.plain()));
        if separates && !self.is_brief {
            notes.extend(signatures::advice(question));
        }
        notes
    }

    /// Every program, with one line for a definition on which all agree, and else one for each answer.
    pub fn text(&self, colour: Colour) -> String {
        written(|out| self.write(out, colour))
    }

    fn write(&self, out: &mut String, colour: Colour) -> fmt::Result {
        if self.blocks.is_empty() {
            return Ok(());
        }
        for (name, meaning, blocks) in self.sections() {
            let columns = columns(blocks.iter().copied());
            writeln!(out, "{}\n{}", rule(name, meaning, colour), columns.header(colour))?;
            for block in blocks {
                block.write_program(out, &columns, colour)?;
                block
                    .answers
                    .iter()
                    .flatten()
                    .try_for_each(|answer| write_answer(out, answer, colour))?;
                for note in &block.notes {
                    writeln!(out, "{}", format!("{INDENT}{note}").trim_end())?;
                }
            }
            writeln!(out)?;
        }
        if self.blocks.len() > 1 {
            writeln!(out, "{}", self.counts())?;
        }
        self.write_roster(out, colour)
    }

    /// Only the programs that separate the systems, and of those only the answers that differ.
    pub fn overview(&self, colour: Colour) -> String {
        written(|out| self.write_overview(out, colour))
    }

    fn write_overview(&self, out: &mut String, colour: Colour) -> fmt::Result {
        let separates = |block: &Block| block.class.is_some_and(Class::separates);
        let columns = columns(self.blocks.iter().filter(|block| separates(block)));
        let sections = self.sections().filter(|(.., blocks)| separates(blocks[0]));
        for (index, (name, meaning, blocks)) in sections.enumerate() {
            writeln!(out, "{}", rule(name, meaning, colour))?;
            if index == 0 {
                writeln!(out, "{}", columns.header(colour))?;
            }
            for block in blocks {
                block.write_program(out, &columns, colour)?;
                let differs =
                    |answers: &&Vec<Answer>| answers.iter().any(|it| it.speakers.is_some());
                let mut differing = block.answers.iter().filter(differs);
                differing.try_for_each(|answers| write_side_by_side(out, answers, colour))?;
            }
        }
        writeln!(out, "{}; see --all", self.counts())?;
        self.write_roster(out, colour)
    }

    fn write_roster(&self, out: &mut String, colour: Colour) -> fmt::Result {
        self.roster.iter().try_for_each(|line| writeln!(out, "{}", colour.paint(Faint, line)))
    }

    /// The name, the meaning and the programs of each class that has any.
    fn sections(&self) -> impl Iterator<Item = (&'static str, &'static str, Vec<&Block>)> {
        CLASSES.into_iter().filter_map(|(class, meaning, _)| {
            let blocks: Vec<_> = self.blocks.iter().filter(|block| block.class == class).collect();
            (!blocks.is_empty()).then_some((class_name(class), meaning, blocks))
        })
    }

    fn counts(&self) -> String {
        let counts = self.sections().map(|(name, _, blocks)| format!("{} {name}", blocks.len()));
        format!("{} programs: {}", self.blocks.len(), counts.collect::<Vec<_>>().join(", "))
    }
}

fn columns<'a>(blocks: impl Iterator<Item = &'a Block>) -> Columns<'a> {
    Columns::new(&blocks.map(|block| &block.verdicts[..]).collect::<Vec<_>>())
}

impl Block {
    fn write_program(
        &self,
        out: &mut String,
        columns: &Columns<'_>,
        colour: Colour,
    ) -> fmt::Result {
        writeln!(out, "{}", columns.row(&self.title, &self.verdicts, colour))?;
        self.quoted
            .iter()
            .try_for_each(|line| writeln!(out, "{INDENT}{}", colour.paint(Faint, line)))
    }
}

/// The program's lines if they are few, and the options that it comes with.
fn quote(Entry { question, switches, .. }: &Entry<'_>) -> Vec<String> {
    let mut lines: Vec<_> = question.source.text().trim_end().lines().collect();
    if lines.len() > MOST_QUOTED_LINES {
        lines.clear();
    }
    let options = (!switches.is_empty()).then(|| flags(switches));
    let shorten = |line: &str| {
        cut_short(&line.replace(char::is_control, " "), WIDTH - INDENT.len()).into_owned()
    };
    lines.into_iter().chain(options.as_deref()).map(shorten).collect()
}

fn flags(words: &[String]) -> String {
    let quote = |word: &String| if word.contains(' ') { format!("'{word}'") } else { word.clone() };
    format!("with {}", words.iter().map(quote).collect::<Vec<_>>().join(" "))
}

fn rule(name: &str, meaning: &str, colour: Colour) -> String {
    let title = format!("── {name}: {meaning} ");
    colour.paint(Heading, &title) + &"─".repeat(WIDTH - title.width())
}

fn marked(Answer { mark: (mark, emphasis), text, .. }: &Answer, colour: Colour) -> String {
    format!("{} {text}", colour.paint(*emphasis, mark))
}

fn write_answer(out: &mut String, answer: &Answer, colour: Colour) -> fmt::Result {
    write!(out, "{INDENT}{}", marked(answer, colour))?;
    let Some(who) = answer.speakers.as_ref().map(Speakers::label) else { return writeln!(out) };
    let fits = INDENT.len() + 6 + answer.text.width() + who.width() <= WIDTH;
    writeln!(
        out,
        "{}{}",
        if fits { "  " } else { "\n      " },
        colour.paint(Faint, format!("({who})"))
    )
}

/// The systems' answers in the order of their columns, on one line if they fit. Of an algorithm that
/// finds another error than its system, only the place is given.
fn write_side_by_side(out: &mut String, answers: &[Answer], colour: Colour) -> fmt::Result {
    let mut parts: Vec<(String, usize)> = Vec::new();
    for answer in answers {
        let Some(speakers) = &answer.speakers else { continue };
        let (who, text) = (speakers.names(), marked(answer, colour));
        let width = answer.text.width() + 2;
        parts.push(match &answer.place {
            _ if !speakers.systems.is_empty() => (format!("{INDENT}{text}"), INDENT.len() + width),
            Some(place)
                if answers.iter().any(|it| it.mark == answer.mark && it.is_of_a_system()) =>
            {
                let aside = format!(" (by {who} at {place})");
                (colour.paint(Faint, &aside), aside.width())
            }
            _ => (format!("{INDENT}{text} ({who})"), INDENT.len() + width + who.width() + 3),
        });
    }
    let mut used = 0;
    for (text, width) in parts {
        if used > 0 && used + width > WIDTH {
            used = 0;
            writeln!(out)?;
        }
        let margin = if used == 0 && !text.starts_with(INDENT) { INDENT } else { "" };
        used += margin.len() + width;
        write!(out, "{margin}{text}")?;
    }
    writeln!(out)
}
