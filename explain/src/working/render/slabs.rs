//! Cuts blocks into slabs for slides: pieces of LaTeX that stay together, each with its height.
//!
//! A slab uses no macro and no colour of ours, and no `#`, so it can stand in any frame.
//! Lengths are in points, at the size that [`SETTINGS`] chooses.

use std::fmt::Write;

use super::picture::picture;
use super::proof::Page;
use super::tex::Commands::Standard;
use super::tex::{ACCENT, measure};
use crate::working::document::{Block, Derivation, Entry, Style, Text, Tone, UNIFICATION, code};

/// The width of the text.
pub const WIDTH: usize = 420;
/// What must be in force where the slabs stand.
pub const SETTINGS: &str =
    "\\fontsize{9}{12}\\selectfont\\raggedright\\parindent=0pt\\parskip=0pt\\hyphenpenalty=10000";

const LINE: usize = 12;
/// The height of a rule's bar with its conclusion.
const RULE: usize = 17;
/// The space above a block.
const GAP: usize = 5;
/// The room for the name of a subtree.
const NAME: usize = 20;
const PAGE: Page = Page { width: 10 * (WIDTH - NAME), gap: 110, tallest: 5, measure };
/// One level of an outline, and the most levels that are indented.
const LEVEL: usize = 9;
const DEEPEST: usize = 16;
/// The most that a table's columns before the last may take.
const LEADING_COLUMNS: usize = 270;
/// So many formulas stay on one frame.
const FEW_FORMULAS: usize = 5;
/// A longer line is cut into several slabs.
const LONGEST_LINE: usize = 6 * WIDTH;

/// How a slab belongs with the others.
#[derive(Clone, Copy, PartialEq)]
pub enum Bond {
    Free,
    /// No frame begins with it.
    ToPrevious,
}

/// What a slab is to its frame. The lighter ones may follow on frames of their own.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Weight {
    /// A step of a unification.
    Step,
    /// A subtree, or the definition of a name in a tree.
    Detail,
    Main,
}

#[derive(Clone)]
pub struct Slab {
    pub latex: String,
    pub height: usize,
    pub bond: Bond,
    pub weight: Weight,
}

impl Slab {
    fn new(latex: String, height: usize) -> Slab {
        Slab { latex, height, bond: Bond::Free, weight: Weight::Main }
    }
}

/// The slabs of blocks that follow each other.
pub fn slabs<'a>(blocks: impl IntoIterator<Item = &'a Block>) -> Vec<Slab> {
    let (mut all, mut follows_words) = (Vec::new(), false);
    for block in blocks {
        let mut own = of_block(block);
        match own.first_mut() {
            Some(first) if follows_words && matches!(block.unnamed(), Block::Formulas(_)) => {
                first.bond = Bond::ToPrevious;
            }
            Some(first) => space_above(first, GAP),
            None => {}
        }
        follows_words = matches!(block, Block::Paragraph(..));
        all.extend(own);
    }
    all
}

fn space_above(slab: &mut Slab, points: usize) {
    slab.latex.insert_str(0, &format!("\\vskip{points}pt\n"));
    slab.height += points;
}

fn of_block(block: &Block) -> Vec<Slab> {
    match block {
        Block::Part(part) => slabs(&part.blocks),
        Block::Paragraph(tone, words) => lines(*tone, words, "", 0, 0),
        Block::Listing(listing) => {
            listing.iter().flat_map(|line| formula(&code(&line.plain()))).collect()
        }
        Block::Formulas(lines) => {
            let mut all: Vec<_> = lines.iter().flat_map(formula).collect();
            if all.len() <= FEW_FORMULAS {
                all.iter_mut().skip(1).for_each(|slab| slab.bond = Bond::ToPrevious);
            }
            all
        }
        Block::Derivation(tree, legend) => derivation(tree, legend),
        Block::Outline(entries) => {
            let mut all = Vec::new();
            entries.iter().for_each(|entry| outline(&mut all, entry, 0));
            all
        }
        Block::Table(rows) => table(rows),
        Block::Graph(graph) => {
            Vec::from_iter(picture(graph, |label| measure(label) / 9).map(|it| {
                let scale = (WIDTH as f32 / it.width).min(1.0);
                let drawing =
                    format!("\\adjustbox{{max width=\\linewidth}}{{{}}}", Standard.draw(&it));
                let height = ((it.top - it.bottom) * scale) as usize;
                Slab::new(format!("{{\\centering{drawing}\\par}}\n"), height)
            }))
        }
        Block::Named(name, inner) => {
            let mut all = of_block(inner);
            if *name == UNIFICATION {
                all.iter_mut().for_each(|slab| slab.weight = Weight::Step);
            }
            all
        }
    }
}

fn formula(line: &Text) -> Vec<Slab> {
    lines(Tone::Plain, line, "", LEVEL, 2 * LEVEL)
}

/// A paragraph that is indented by `indent`, and by `hang` more where it wraps. `margin` stands
/// left of its first line.
fn lines(tone: Tone, text: &Text, margin: &str, indent: usize, hang: usize) -> Vec<Slab> {
    let slab = |(index, text): (usize, Text)| {
        let (margin, back) = if index == 0 { (margin, hang) } else { ("", 0) };
        let (words, left) = (Standard.toned(tone, &text), indent + hang);
        let latex = match left {
            0 => format!("\\strut {words}\\par\n"),
            _ => format!(
                "{{\\leftskip={left}pt\\noindent\\hskip-{back}pt{margin}\\strut {words}\\par}}\n"
            ),
        };
        // Ragged lines are not full.
        let count = (measure(&text) / 10).saturating_sub(back).div_ceil((WIDTH - left) * 9 / 10);
        Slab::new(latex, LINE * count.max(1))
    };
    pieces(text).into_iter().enumerate().map(slab).collect()
}

/// The text, cut at spaces where it is too long for one slab.
fn pieces(text: &Text) -> Vec<Text> {
    let (mut all, mut last, mut length) = (Vec::new(), Text::default(), 0);
    for (style, piece) in text.shown() {
        for character in piece.chars() {
            let one = Text::new(*style, character.encode_utf8(&mut [0; 4]));
            let is_script = matches!(style, Style::Subscript | Style::Superscript);
            let longest = if character == ' ' { LONGEST_LINE } else { LONGEST_LINE + WIDTH };
            if length > 10 * longest && !is_script {
                all.push(std::mem::take(&mut last));
                length = 0;
            }
            length += measure(&one);
            last.append(one);
        }
    }
    all.push(last);
    all
}

fn derivation(tree: &Derivation, legend: &[Text]) -> Vec<Slab> {
    let mut all = Vec::new();
    for (name, tree) in PAGE.fit(tree) {
        let (label, width) = (Standard.inline(&name.clone().unwrap_or_default()), WIDTH - NAME);
        let mut latex = format!(
            "\\makebox[{NAME}pt][l]{{{label}}}\\makebox[{width}pt]{{\\adjustbox{{max width={width}pt, \
             valign=M}}{{%\n\\begin{{prooftree}}[separation=1.2em, label separation=0.3em, center=false]\n"
        );
        Standard.proof(&mut latex, &tree);
        latex.push_str("\\end{prooftree}}}\\par\n");
        let mut slab = Slab::new(latex, height(&tree));
        if name.is_some() {
            slab.weight = Weight::Detail;
            space_above(&mut slab, 2 * GAP);
        }
        all.push(slab);
    }
    let first = all.len();
    all.extend(legend.iter().flat_map(formula).map(|slab| Slab { weight: Weight::Detail, ..slab }));
    all.get_mut(first).into_iter().for_each(|slab| space_above(slab, GAP));
    all
}

fn height(tree: &Derivation) -> usize {
    match tree.rule {
        Some(_) => RULE + tree.premises.iter().map(height).max().unwrap_or(2),
        None => LINE - 1,
    }
}

fn outline(all: &mut Vec<Slab>, entry: &Entry, depth: usize) {
    let indent = LEVEL * depth.min(DEEPEST);
    let mut margin = String::new();
    if depth > 0 {
        let guide = "\\textcolor{black!25}{\\vrule height 8.4pt depth 3.6pt}";
        margin = format!(
            "\\llap{{\\hbox to {indent}pt{{\\leaders\\hbox to {LEVEL}pt{{{guide}\\hss}}\\hfill}}}}"
        );
    }
    if depth > DEEPEST {
        let _ = write!(margin, "[{depth}] ");
    }
    all.extend(lines(entry.tone, &entry.line, &margin, indent, 2 * LEVEL));
    entry.inner.iter().for_each(|inner| outline(all, inner, depth + 1));
}

/// Each row is a paragraph, so that its last cell can wrap.
fn table(rows: &[Vec<Text>]) -> Vec<Slab> {
    let leading = rows.first().map_or(0, |header| header.len().saturating_sub(1));
    let widest = |column: usize| rows.iter().map(|row| measure(&row[column]) / 9 + 10).max();
    let mut widths: Vec<_> = (0..leading).filter_map(widest).collect();
    while widths.iter().sum::<usize>() > LEADING_COLUMNS {
        widths.iter_mut().max().into_iter().for_each(|width| *width -= 1);
    }
    let (indent, mut all) = (widths.iter().sum(), Vec::new());
    for (index, row) in rows.iter().enumerate() {
        let cell = |(cell, width): (&Text, &usize)| {
            let (room, cell) = (width.saturating_sub(4), Standard.inline(cell));
            format!("\\makebox[{width}pt][l]{{\\adjustbox{{max width={room}pt}}{{{cell}}}}}")
        };
        let cells: String = row.iter().zip(&widths).map(cell).collect();
        let first = all.len();
        all.extend(lines(Tone::Plain, &row[leading], &format!("\\llap{{{cells}}}"), indent, 0));
        if index == 0 {
            let rule =
                format!("\\textcolor[HTML]{{{ACCENT}}}{{\\rule[2pt]{{{WIDTH}pt}}{{0.4pt}}}}");
            let _ = writeln!(all[first].latex, "\\nointerlineskip {rule}\\par");
        } else if index == 1 || (leading > 0 && row[0].0.is_empty()) {
            all[first].bond = Bond::ToPrevious;
        }
    }
    all
}
