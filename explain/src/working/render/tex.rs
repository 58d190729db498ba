//! Lines, trees and pictures in LaTeX, for articles and for slides.

use std::fmt::Write;

use super::picture::{Picture, Shape};
use crate::table::escape_latex;
use crate::working::document::{Derivation, Style, Text, Tone};

/// The colour of headings, rules and pictures, as `preamble.tex` defines it.
pub const ACCENT: &str = "1F4E8C";
/// A line may break after this many characters without a space.
const LONGEST_WORD: usize = 24;

const SYMBOLS: &[(char, &str)] = &[
    ('α', "\\alpha"),
    ('β', "\\beta"),
    ('γ', "\\gamma"),
    ('δ', "\\delta"),
    ('ε', "\\varepsilon"),
    ('ζ', "\\zeta"),
    ('η', "\\eta"),
    ('θ', "\\theta"),
    ('λ', "\\lambda"),
    ('μ', "\\mu"),
    ('π', "\\pi"),
    ('ρ', "\\rho"),
    ('σ', "\\sigma"),
    ('τ', "\\tau"),
    ('χ', "\\chi"),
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
    ('∈', "\\in"),
    ('∉', "\\notin"),
    ('≡', "\\equiv"),
    ('⇒', "\\Rightarrow"),
    ('⊕', "\\oplus"),
    ('·', "\\cdot"),
    ('•', "\\bullet"),
    ('▸', "\\triangleright"),
    ('⟨', "\\langle"),
    ('⟩', "\\rangle"),
    ('=', "="),
    ('>', ">"),
    (':', ":"),
];

/// Whether TeX spaces the symbol by itself.
fn is_relation(symbol: char) -> bool {
    "→↦≐⊢∪∘∣≤≥≠⪰∈∉≡⇒⊕=>:".contains(symbol)
}

fn command(symbol: char) -> Option<&'static str> {
    SYMBOLS.iter().find(|it| it.0 == symbol).map(|it| it.1)
}

/// An estimate. A tree that turns out wider than the page is scaled down.
pub fn measure(text: &Text) -> usize {
    let width = |style, character: char| match (style, character) {
        (Style::Code, _) if character.is_ascii() || character == '…' => 47,
        (Style::Code, _) if command(character).is_some() => 70,
        (Style::Code, _) => 200,
        (Style::Math | Style::Arrow, '→' | '↦') => 92,
        (Style::Math | Style::Arrow, ' ' | '[' | ']' | ',' | '.' | ':' | '′' | '∣') => 26,
        (Style::Math, '(' | ')') => 36,
        (Style::Math, _) => 57,
        (Style::Rule, _) if character.is_uppercase() => 52,
        _ => 43,
    };
    text.shown().flat_map(|(style, piece)| piece.chars().map(|it| width(*style, it))).sum()
}

/// The commands that the text may use.
#[derive(Clone, Copy, PartialEq)]
pub enum Commands {
    /// Also the macros and colours of `preamble.tex`.
    Own,
    /// Only those of LaTeX and its packages, so that it can stand in any document.
    Standard,
}

impl Commands {
    /// For text mode. Program text stays outside the formulas, where a line can break within it.
    pub fn inline(self, text: &Text) -> String {
        let is_formula = |style| {
            matches!(style, Style::Math | Style::Arrow | Style::Subscript | Style::Superscript)
        };
        let run = |pieces: &[(Style, String)]| match (&pieces[0], self) {
            ((Style::Prose | Style::Only(_), words), _) => {
                words.split('\'').map(escape_latex).collect::<Vec<_>>().join("'")
            }
            ((Style::Code | Style::Quote, code), Commands::Own) => {
                format!("\\code{{{}}}", typewriter(code))
            }
            ((Style::Code | Style::Quote, code), Commands::Standard) => {
                format!("\\texttt{{{}}}", typewriter(code))
            }
            ((Style::Rule, name), Commands::Own) => format!("\\rulename{{{}}}", escape_latex(name)),
            ((Style::Rule, name), Commands::Standard) => {
                let font = "\\fontsize{7}{8}\\rmfamily\\scshape";
                format!("\\textcolor[HTML]{{{ACCENT}}}{{{font} {}}}", escape_latex(name))
            }
            _ => formula(pieces),
        };
        let pieces: Vec<_> = text.shown().cloned().collect();
        pieces.chunk_by(|one, next| is_formula(one.0) && is_formula(next.0)).map(run).collect()
    }

    pub fn toned(self, tone: Tone, text: &Text) -> String {
        let (name, value) = match tone {
            Tone::Plain => return self.inline(text),
            Tone::Success => ("success", "1A7038"),
            Tone::Failure => ("failure", "B3261E"),
            Tone::Caution => ("caution", "8A5A00"),
        };
        match self {
            Commands::Own => format!("\\textcolor{{{name}}}{{{}}}", self.inline(text)),
            Commands::Standard => format!("\\textcolor[HTML]{{{value}}}{{{}}}", self.inline(text)),
        }
    }

    /// The inside of a `prooftree`.
    pub fn proof(self, out: &mut String, tree: &Derivation) {
        tree.premises.iter().for_each(|premise| self.proof(out, premise));
        let (line, count) = (self.inline(&tree.conclusion), tree.premises.len());
        let _ = match tree.rule.as_ref().map(|rule| self.inline(rule)) {
            Some(rule) => {
                writeln!(out, "  \\infer[left label={{{rule}}}]{{{count}}}{{\\mbox{{{line}}}}}")
            }
            None => writeln!(out, "  \\hypo{{\\mbox{{{line}}}}}"),
        };
    }

    /// A whole `tikzpicture`.
    pub fn draw(self, picture: &Picture<'_>) -> String {
        let at = |(x, y): (f32, f32)| format!("({x:.1},{y:.1})");
        let mut out = "\\begin{tikzpicture}[x=1pt, y=1pt, >=stealth]\n".to_owned();
        if self == Commands::Standard {
            let _ = writeln!(out, "  \\definecolor{{accent}}{{HTML}}{{{ACCENT}}}");
        }
        for shape in &picture.shapes {
            let _ = match *shape {
                Shape::Cluster(low, high) => {
                    let style = "accent!9, rounded corners";
                    writeln!(out, "  \\fill[{style}] {} rectangle {};", at(low), at(high))
                }
                Shape::Vertex(low, high) => {
                    let style = "accent, fill=white, rounded corners";
                    writeln!(out, "  \\draw[{style}] {} rectangle {};", at(low), at(high))
                }
                Shape::Edge(curve) | Shape::Line(curve) => {
                    let tip = if matches!(shape, Shape::Edge(_)) { "[->]" } else { "" };
                    let [start, first, second, end] = curve.map(at);
                    writeln!(
                        out,
                        "  \\draw{tip} {start} .. controls {first} and {second} .. {end};"
                    )
                }
                Shape::Label(centre, text, is_small) => {
                    let style = match (is_small, self) {
                        (false, _) => "",
                        (true, Commands::Own) => "[accent, font=\\footnotesize]",
                        (true, Commands::Standard) => "[accent, font=\\fontsize{8}{9}\\selectfont]",
                    };
                    let text = self.inline(text);
                    writeln!(out, "  \\node{style} at {} {{\\strut {text}}};", at(centre))
                }
            };
        }
        out + "\\end{tikzpicture}"
    }
}

fn formula(pieces: &[(Style, String)]) -> String {
    let (mut out, mut before, mut unbroken) = (String::new(), None, 0);
    for (style, piece) in pieces {
        if matches!(style, Style::Subscript | Style::Superscript) {
            let script = formula(&[(Style::Math, piece.replace(' ', ""))]);
            let sign = if *style == Style::Subscript { '_' } else { '^' };
            let _ = write!(out, "{sign}{{{}}}", script.trim_matches('$'));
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
                _ if !symbol.is_ascii() || "\\$&#^_%~".contains(symbol) => {
                    let _ = write!(out, "\\mbox{{{}}}", escape_latex(&symbol.to_string()));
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
pub fn typewriter(code: &str) -> String {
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
