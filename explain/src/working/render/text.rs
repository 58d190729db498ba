//! A document as plain text.

use unicode_width::UnicodeWidthStr;

use super::proof::{Layout, Page};
use crate::working::document::{Block, Derivation, Document, Entry, Text, start_of};

const COLUMNS: usize = 100;
/// An outline is indented for at most this many levels. Deeper lines give their depth instead.
const DEEPEST: usize = 16;
const PAGE: Page = Page { width: COLUMNS - 2, gap: 3, tallest: 10, measure: Text::width };

pub fn text(document: &Document) -> String {
    let mut out = String::new();
    wrap(&mut out, "", "  ", &format!("{}: {}", document.title.plain(), document.subtitle.plain()));
    for section in &document.sections {
        heading(&mut out, &section.title, "═");
        blocks(&mut out, &section.blocks);
    }
    out
}

fn heading(out: &mut String, title: &Text, line: &str) {
    let title = format!("{} {} ", line.repeat(2), title.plain());
    let rest = if line == "═" { COLUMNS.saturating_sub(title.width()) } else { 2 };
    out.push('\n');
    wrap(out, "", "   ", &(title + &line.repeat(rest)));
}

fn blocks(out: &mut String, all: &[Block]) {
    let mut follows_words = false;
    for block in all.iter().map(Block::unnamed) {
        let is_continuation = follows_words && matches!(block, Block::Formulas(_));
        if !is_continuation && !matches!(block, Block::Part(_) | Block::Graph(_)) {
            out.push('\n');
        }
        follows_words = matches!(block, Block::Paragraph(..));
        match block {
            Block::Part(part) => {
                heading(out, &part.title, "─");
                blocks(out, &part.blocks);
            }
            Block::Paragraph(_, words) => wrap(out, "", "", &words.plain()),
            Block::Listing(lines) => {
                lines.iter().for_each(|line| wrap(out, "  ", "      ", &line.plain()))
            }
            Block::Formulas(lines) => formulas(out, lines),
            Block::Derivation(tree, legend) => {
                for (index, (name, tree)) in PAGE.fit(tree).iter().enumerate() {
                    out.push_str(if index == 0 { "" } else { "\n" });
                    name.iter().for_each(|name| wrap(out, "", "", &name.plain()));
                    draw(tree).0.iter().rev().for_each(|line| wrap(out, "  ", "  ", line));
                }
                out.push_str(if legend.is_empty() { "" } else { "\n" });
                formulas(out, legend);
            }
            Block::Outline(entries) => {
                entries.iter().for_each(|it| outline(out, it, &mut Vec::new()))
            }
            Block::Table(rows) => table(out, rows),
            Block::Graph(_) | Block::Named(..) => {}
        }
    }
}

fn formulas(out: &mut String, lines: &[Text]) {
    lines.iter().for_each(|line| wrap(out, "  ", "       ", &line.plain()));
}

/// Writes lines that begin with `first` and then `rest`. A set is broken after a comma if it can be.
fn wrap(out: &mut String, first: &str, rest: &str, mut text: &str) {
    let mut prefix = first;
    loop {
        let fitting = start_of(text, COLUMNS.saturating_sub(prefix.width()).max(2));
        let is_late = |&offset: &usize| offset > fitting.len() / 3;
        let comma = fitting
            .rfind(", ")
            .filter(|it| is_late(it) && text.contains(['}', '↦']))
            .map(|it| it + 1);
        let end = match fitting.len() == text.len() {
            true => text.len(),
            false => comma.or(fitting.rfind(' ').filter(is_late)).unwrap_or(fitting.len()),
        };
        out.push_str(format!("{prefix}{}", &text[..end]).trim_end());
        out.push('\n');
        (prefix, text) = (rest, text[end..].trim_start());
        if text.is_empty() {
            return;
        }
    }
}

/// The lines of a tree from its conclusion upwards, and its layout.
fn draw(tree: &Derivation) -> (Vec<String>, Layout) {
    let (drawn, layouts): (Vec<_>, Vec<_>) = tree.premises.iter().map(draw).unzip();
    let layout = PAGE.place(tree, &layouts);
    let mut lines = vec![" ".repeat(layout.conclusion.start) + &tree.conclusion.plain()];
    if let Some(rule) = &tree.rule {
        let indent = " ".repeat(layout.bar.start - 1 - rule.width());
        lines.push(format!("{indent}{} {}", rule.plain(), "─".repeat(layout.bar.len())));
    }
    for (premise, &edge) in drawn.iter().zip(&layout.premises) {
        lines.resize(lines.len().max(premise.len() + 2), String::new());
        for (line, part) in lines[2..].iter_mut().zip(premise) {
            *line += &(" ".repeat(edge.saturating_sub(line.width())) + part);
        }
    }
    (lines, layout)
}

/// `goes_on` says for each entry from the outermost but one to this whether another follows it.
fn outline(out: &mut String, entry: &Entry, goes_on: &mut Vec<bool>) {
    let guide = |&goes_on: &bool| if goes_on { "│ " } else { "  " };
    let (mut first, mut rest) = ("  ".to_owned(), "  ".to_owned());
    if let Some((own, outer)) = goes_on.split_last() {
        first.extend(outer.iter().take(DEEPEST).map(guide));
        rest = first.clone() + guide(own);
        first += if *own { "├ " } else { "└ " };
        if outer.len() > DEEPEST {
            first += &format!("[{}] ", goes_on.len());
        }
    }
    rest += if entry.inner.is_empty() { "    " } else { "│   " };
    wrap(out, &first, &rest, &entry.line.plain());
    for (index, inner) in entry.inner.iter().enumerate() {
        goes_on.push(index + 1 < entry.inner.len());
        outline(out, inner, goes_on);
        goes_on.pop();
    }
}

fn table(out: &mut String, rows: &[Vec<Text>]) {
    let width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<_> = (0..rows[0].len() - 1).map(width).collect();
    for row in rows {
        let pad =
            |(cell, width): (&Text, &usize)| cell.plain() + &" ".repeat(width + 2 - cell.width());
        let first = "  ".to_owned() + &row.iter().zip(&widths).map(pad).collect::<String>();
        wrap(out, &first, &" ".repeat(first.width() + 2), &row[widths.len()].plain());
    }
}

/// The lines of one block.
pub fn lines_of(block: &Block) -> Vec<String> {
    let mut out = String::new();
    blocks(&mut out, std::slice::from_ref(block));
    out.lines().skip(1).map(str::to_owned).collect()
}

/// The line, broken to fit the page.
pub fn wrapped(line: &str) -> String {
    let mut out = String::new();
    wrap(&mut out, "", "      ", line);
    out
}
