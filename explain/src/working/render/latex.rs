//! A document for pdflatex. It needs no fonts but Computer Modern.

use std::fmt::Write;

use super::picture::{Picture, Shape, picture};
use super::proof::Page;
use crate::table::escape_latex;
use crate::working::document::{Block, Derivation, Document, Entry, Style, Text, Tone};

/// Lengths are in tenths of a point, at the size of the trees.
const PAGE: Page = Page { width: 4900, gap: 120, measure };
/// An outline is indented for at most this many levels.
const DEEPEST: usize = 24;
/// A line may break after this many characters without a space.
const LONGEST_WORD: usize = 24;

const SYMBOLS: [(char, &str); 31] = [
    ('α', "\\alpha"),
    ('β', "\\beta"),
    ('γ', "\\gamma"),
    ('δ', "\\delta"),
    ('θ', "\\theta"),
    ('λ', "\\lambda"),
    ('μ', "\\mu"),
    ('π', "\\pi"),
    ('σ', "\\sigma"),
    ('τ', "\\tau"),
    ('Γ', "\\Gamma"),
    ('∀', "\\forall"),
    ('∅', "\\emptyset"),
    ('…', "\\ldots"),
    ('{', "\\{"),
    ('}', "\\}"),
    ('′', "'"),
    ('→', "\\to"),
    ('↦', "\\mapsto"),
    ('≐', "\\doteq"),
    ('⊢', "\\vdash"),
    ('∪', "\\cup"),
    ('∘', "\\circ"),
    ('∣', "\\mid"),
    ('≤', "\\leq"),
    ('≥', "\\geq"),
    ('≠', "\\neq"),
    ('⪰', "\\succeq"),
    ('=', "="),
    ('>', ">"),
    (':', ":"),
];

/// Whether TeX spaces the symbol by itself.
fn is_relation(symbol: char) -> bool {
    "→↦≐⊢∪∘∣≤≥≠⪰=>:".contains(symbol)
}

fn command(symbol: char) -> Option<&'static str> {
    SYMBOLS.iter().find(|it| it.0 == symbol).map(|it| it.1)
}

/// An estimate. A tree that turns out wider than the page is scaled down.
fn measure(text: &Text) -> usize {
    let width = |style, character: char| match (style, character) {
        (Style::Code, _) if character.is_ascii() || character == '…' => 47,
        (Style::Code, _) => 200,
        (Style::Math, '→' | '↦') => 92,
        (Style::Math, ' ' | '[' | ']' | ',' | '.' | ':' | '′' | '∣') => 26,
        (Style::Math, '(' | ')') => 36,
        (Style::Math, _) => 57,
        _ => 43,
    };
    text.0.iter().flat_map(|(style, piece)| piece.chars().map(|it| width(*style, it))).sum()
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
        Block::Paragraph(tone, words) => _ = writeln!(out, "\n{}\\par", toned(*tone, words)),
        Block::Listing(listing) => lines(out, |out| {
            for line in listing {
                let _ = writeln!(out, "\\entry{{1em}}{{\\code{{{}}}}}", typewriter(line));
            }
        }),
        Block::Formulas(all) => formulas(out, all),
        Block::Derivation(tree, legend) => {
            for (name, tree) in PAGE.fit(tree) {
                let name = inline(&name.unwrap_or_default());
                let _ = writeln!(out, "\\display{{{name}}}{{\\begin{{prooftree}}");
                proof(out, &tree);
                out.push_str("\\end{prooftree}}\n");
            }
            formulas(out, legend);
        }
        Block::Outline(entries) => {
            lines(out, |out| entries.iter().for_each(|it| outline(out, it, 0)))
        }
        Block::Table(rows) => lines(out, |out| table(out, rows)),
        Block::Graph(graph) => {
            picture(graph, |label| measure(label) / 9).iter().for_each(|it| draw(out, it))
        }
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

fn proof(out: &mut String, tree: &Derivation) {
    tree.premises.iter().for_each(|premise| proof(out, premise));
    let (conclusion, count) = (inline(&tree.conclusion), tree.premises.len());
    let _ = match tree.rule.as_ref().map(inline) {
        Some(rule) => {
            writeln!(out, "  \\infer[left label={{{rule}}}]{{{count}}}{{\\mbox{{{conclusion}}}}}")
        }
        None => writeln!(out, "  \\hypo{{\\mbox{{{conclusion}}}}}"),
    };
}

fn outline(out: &mut String, entry: &Entry, depth: usize) {
    let (shown, line) = (depth.min(DEEPEST), toned(entry.tone, &entry.line));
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

fn draw(out: &mut String, picture: &Picture<'_>) {
    let at = |(x, y): (f32, f32)| format!("({x:.1},{y:.1})");
    out.push_str("\\display{}{\\begin{tikzpicture}[x=1pt, y=1pt, >=stealth]\n");
    for shape in &picture.shapes {
        let _ = match *shape {
            Shape::Cluster(low, high) => {
                writeln!(
                    out,
                    "  \\fill[accent!9, rounded corners] {} rectangle {};",
                    at(low),
                    at(high)
                )
            }
            Shape::Vertex(low, high) => {
                let style = "accent, fill=white, rounded corners";
                writeln!(out, "  \\draw[{style}] {} rectangle {};", at(low), at(high))
            }
            Shape::Edge(curve) => {
                let [start, first, second, end] = curve.map(at);
                writeln!(out, "  \\draw[->] {start} .. controls {first} and {second} .. {end};")
            }
            Shape::Label(centre, text, is_small) => {
                let style = if is_small { "[accent, font=\\footnotesize]" } else { "" };
                writeln!(out, "  \\node{style} at {} {{\\strut {}}};", at(centre), inline(text))
            }
        };
    }
    out.push_str("\\end{tikzpicture}}\n");
}

fn toned(tone: Tone, text: &Text) -> String {
    let colour = match tone {
        Tone::Plain => return inline(text),
        Tone::Success => "success",
        Tone::Failure => "failure",
        Tone::Caution => "caution",
    };
    format!("\\textcolor{{{colour}}}{{{}}}", inline(text))
}

/// For text mode. Program text stays outside the formulas, where a line can break within it.
fn inline(text: &Text) -> String {
    let is_formula = |style| matches!(style, Style::Math | Style::Subscript | Style::Superscript);
    let run = |pieces: &[(Style, String)]| match &pieces[0] {
        (Style::Prose, words) => words.split('\'').map(escape_latex).collect::<Vec<_>>().join("'"),
        (Style::Code | Style::Quote, code) => format!("\\code{{{}}}", typewriter(code)),
        (Style::Rule, name) => format!("\\rulename{{{}}}", escape_latex(name)),
        _ => formula(pieces),
    };
    text.0.chunk_by(|one, next| is_formula(one.0) && is_formula(next.0)).map(run).collect()
}

fn formula(pieces: &[(Style, String)]) -> String {
    let (mut out, mut before, mut unbroken) = (String::new(), None, 0);
    for (style, piece) in pieces {
        if *style != Style::Math {
            let _ =
                write!(out, "{}{{{piece}}}", if *style == Style::Subscript { '_' } else { '^' });
            continue;
        }
        let mut symbols = piece.chars().peekable();
        while let Some(symbol) = symbols.next() {
            let is_spaced = before.is_some_and(is_relation)
                || symbols.peek().is_some_and(|&it| is_relation(it));
            unbroken = if symbol == ' ' { 0 } else { unbroken + 1 };
            match (symbol, command(symbol)) {
                // An empty group makes a relation at the edge of a formula keep its space.
                (' ', _) if is_spaced && out.is_empty() => out.push_str("{}"),
                (' ', _) if is_spaced => out.push(' '),
                (' ', _) if before == Some(',') => out.push_str("\\allowbreak\\,"),
                (' ', _) => out.push_str("\\penalty900\\;"),
                (_, Some(command)) => {
                    let is_word = command.ends_with(char::is_alphabetic);
                    let needs_gap =
                        is_word && symbols.peek().is_some_and(char::is_ascii_alphabetic);
                    let _ = write!(out, "{command}{}", if needs_gap { " " } else { "" });
                }
                ('(' | ')', _) if unbroken > LONGEST_WORD => {
                    let _ = write!(out, "{symbol}\\allowbreak ");
                    unbroken = 0;
                }
                _ => out.push(symbol),
            }
            before = Some(symbol).filter(|&it| it != ' ').or(before);
        }
    }
    format!(
        "${out}{}$",
        if before.is_some_and(is_relation) || before == Some(',') { "{}" } else { "" }
    )
}

/// By the character codes of the typewriter font, which has all of ASCII.
fn typewriter(code: &str) -> String {
    let (mut out, mut unbroken) = (String::new(), 0);
    for character in code.chars() {
        unbroken =
            if character == ' ' { 0 } else { unbroken + if character.is_ascii() { 1 } else { 8 } };
        if unbroken > LONGEST_WORD {
            // The comment ends the line, since TeX reads lines of a limited length only.
            out.push_str("\\penalty900%\n{}");
            unbroken = 0;
        }
        let _ = match character {
            ' ' => write!(out, "\\ "),
            '\'' => write!(out, "\\char13{{}}"),
            '`' => write!(out, "\\char18{{}}"),
            '\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' => {
                write!(out, "\\char{}{{}}", u32::from(character))
            }
            _ if character.is_ascii() => write!(out, "{character}"),
            _ => match command(character).filter(|_| character != '′') {
                Some(command) => write!(out, "${command}$"),
                None => write!(out, "{}", escape_latex(&character.to_string())),
            },
        };
    }
    out
}
