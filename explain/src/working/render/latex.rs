//! A document for pdflatex. It needs no fonts but Computer Modern.

use std::fmt::Write;

use super::picture::picture;
use super::proof::Page;
use super::tex::{Commands, measure, typewriter};
use crate::working::document::{Block, Document, Entry, Text};

/// Lengths are in tenths of a point, at the size of the trees.
const PAGE: Page = Page { width: 4900, gap: 120, tallest: 10, measure };
/// An outline is indented for at most this many levels.
const DEEPEST: usize = 24;

fn inline(text: &Text) -> String {
    Commands::Own.inline(text)
}

pub fn latex(document: &Document) -> String {
    let mut out = include_str!("preamble.tex").to_owned();
    let (title, subtitle) = (inline(&document.title), inline(&document.subtitle));
    let _ = writeln!(
        out,
        "\\begin{{document}}\n{{\\color{{accent}}\\Large\\bfseries {title}\\par}}\n{subtitle}"
    );
    for section in &document.sections {
        let _ = writeln!(out, "\n\\heading{{{}}}", inline(&section.title));
        section.blocks.iter().for_each(|it| block(&mut out, it));
    }
    out + "\\end{document}\n"
}

fn block(out: &mut String, it: &Block) {
    match it {
        Block::Part(part) => {
            let _ = writeln!(out, "\n\\subheading{{{}}}", inline(&part.title));
            part.blocks.iter().for_each(|it| block(out, it));
        }
        Block::Paragraph(tone, words) => {
            _ = writeln!(out, "\n{}\\par", Commands::Own.toned(*tone, words))
        }
        Block::Listing(listing) => lines(out, |out| {
            for line in listing {
                let _ = writeln!(out, "\\entry{{1em}}{{\\code{{{}}}}}", typewriter(&line.plain()));
            }
        }),
        Block::Formulas(all) => formulas(out, all),
        Block::Derivation(tree, legend) => {
            for (name, tree) in PAGE.fit(tree) {
                let name = inline(&name.unwrap_or_default());
                let _ = writeln!(out, "\\display{{{name}}}{{\\begin{{prooftree}}");
                Commands::Own.proof(out, &tree);
                out.push_str("\\end{prooftree}}\n");
            }
            formulas(out, legend);
        }
        Block::Outline(entries) => {
            lines(out, |out| entries.iter().for_each(|it| outline(out, it, 0)))
        }
        Block::Table(rows) => lines(out, |out| table(out, rows)),
        Block::Graph(graph) if graph.vertices.len() < 2 => {}
        Block::Graph(graph) => {
            if let Some(picture) = picture(graph, |label| measure(label) / 9) {
                let _ = writeln!(out, "\\display{{}}{{{}}}", Commands::Own.draw(&picture));
            }
        }
        Block::Named(_, inner) => block(out, inner),
    }
}

fn lines(out: &mut String, write: impl FnOnce(&mut String)) {
    out.push_str("\\begin{lines}\n");
    write(out);
    out.push_str("\\end{lines}\n");
}

fn formulas(out: &mut String, all: &[Text]) {
    lines(out, |out| {
        all.iter().for_each(|it| _ = writeln!(out, "\\entry{{1em}}{{{}}}", inline(it)))
    });
}

fn outline(out: &mut String, entry: &Entry, depth: usize) {
    let (shown, line) = (depth.min(DEEPEST), Commands::Own.toned(entry.tone, &entry.line));
    let number = if depth > shown { format!("[{depth}] ") } else { String::new() };
    let guides = "\\guide".repeat(shown);
    let _ = writeln!(out, "\\entry{{{}em}}{{\\llap{{{guides}}}{number}{line}}}", shown + 1);
    entry.inner.iter().for_each(|inner| outline(out, inner, depth + 1));
}

/// Each row is a paragraph, so that its last cell can break across pages.
fn table(out: &mut String, rows: &[Vec<Text>]) {
    let points = |column: usize| rows.iter().map(|row| measure(&row[column]) / 9 + 16).max();
    let widths: Vec<_> = (0..rows[0].len() - 1).filter_map(points).map(|it| it.min(250)).collect();
    for (index, row) in rows.iter().enumerate() {
        let cell = |(cell, width)| format!("\\cell{{{width}pt}}{{{}}}", inline(cell));
        let cells: String = row.iter().zip(&widths).map(cell).collect();
        let (indent, last) = (widths.iter().sum::<usize>(), inline(&row[widths.len()]));
        let rule = if index == 0 { "\\headrule" } else { "" };
        let _ = writeln!(out, "\\row{{{indent}pt}}{{{cells}}}{{{last}}}{rule}");
    }
}
