//! A document as beamer frames, and one block of it as LaTeX to paste.
//!
//! Heights are estimates, which decide where a frame ends. What TeX then finds too large for the
//! frame, or for the narrower one of another document, it scales down.

use std::fmt::Write;

use super::slabs::{Bond, SETTINGS, Slab, WIDTH, Weight, slabs};
use super::tex::{ACCENT, Commands::Standard};
use crate::working::document::{Block, Document, Language, Section, Text, say, text};

/// The height of a frame's body, in points.
const HEIGHT: usize = 208;
/// So much may be scaled down to one frame, if it belongs together.
const SQUEEZED: usize = 245;
/// A taller block is pasted as several boxes, between which a page can end.
const TALLEST_BOX: usize = 600;

const PACKAGES: &str = "\\usepackage{amsmath,amssymb,xcolor,ebproof,adjustbox,tikz}";
const TOO_LARGE: &str = "% This graph is too large for a slide. --format dot draws it.\n";
const SMALL: &str = "% On one frame this is small. --format beamer spreads it over several.\n";
const LONG: &str = "% This is too long for one frame: give that the option allowframebreaks.\n";

/// A whole document of `frames`, such as those of several explanations.
pub fn deck(frames: &str) -> String {
    format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n{PACKAGES}\n\
         \\usefonttheme[onlymath]{{serif}}\n\
         \\definecolor{{accent}}{{HTML}}{{{ACCENT}}}\n\
         \\setbeamercolor{{structure}}{{fg=accent}}\n\
         \\setbeamersize{{text margin left=6mm, text margin right=6mm}}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamertemplate{{footline}}{{\\hfill\\insertframenumber\\kern2mm\\vskip1mm}}\n\
         \\begin{{document}}\n{frames}\n\\end{{document}}\n"
    )
}

/// A title frame and the frames of each section. Each can be copied alone.
pub fn frames(document: &Document) -> String {
    let (title, subtitle) = (Standard.inline(&document.title), Standard.inline(&document.subtitle));
    let mut out = format!(
        "\n\\begin{{frame}}\n\\centering\\adjustbox{{max width=\\linewidth}}{{\\Large\\structure{{{title}}}}}\
         \\par\\medskip\n\\small {subtitle}\\par\n\\end{{frame}}\n"
    );
    document.sections.iter().for_each(|it| section(&mut out, it, document.language));
    out
}

/// The blocks that stand before a section's first part share that part's frame.
fn section(out: &mut String, section: &Section, language: Language) {
    let mut loose = Vec::new();
    for (index, block) in section.blocks.iter().enumerate() {
        let Block::Part(part) = block else {
            loose.push(block);
            continue;
        };
        if loose.len() != index {
            paginate(out, &section.title, &Text::default(), slabs(loose.drain(..)));
        }
        let all = slabs(loose.drain(..).chain(&part.blocks));
        let has_tree = part.blocks.iter().any(|it| matches!(it.unnamed(), Block::Derivation(..)));
        let from = |least: Weight| all.iter().filter(move |slab| slab.weight >= least);
        // A round has one frame with its result, and what does not fit there follows it.
        let fits = |&least: &Weight| from(least).map(|slab| slab.height).sum::<usize>() <= SQUEEZED;
        let least = [Weight::Step, Weight::Detail, Weight::Main].into_iter().find(fits);
        let has_result =
            !matches!(part.blocks.last().map(Block::unnamed), Some(Block::Derivation(..)));
        let least =
            if has_tree && has_result { least.unwrap_or(Weight::Detail) } else { Weight::Step };
        paginate(out, &part.title, &section.title, from(least).cloned().collect());
        let later = [
            (Weight::Detail, say(", in detail", ", im Einzelnen")),
            (Weight::Step, say(", unification", ", Unifikation")),
        ];
        for (weight, mut words) in later.into_iter().filter(|it| it.0 < least) {
            words.keep(language);
            let own = all.iter().filter(|slab| slab.weight == weight).cloned();
            paginate(out, &text![&part.title, words], &section.title, own.collect());
        }
    }
    paginate(out, &section.title, &Text::default(), slabs(loose));
}

fn height(slabs: &[Slab]) -> usize {
    slabs.iter().map(|slab| slab.height).sum()
}

/// Writes as many frames as the slabs need, about equally full.
fn paginate(out: &mut String, title: &Text, remark: &Text, slabs: Vec<Slab>) {
    let total = height(&slabs);
    let pages = match total {
        0 => return,
        1..=SQUEEZED => vec![slabs],
        _ => {
            let fewest = fill(&slabs, HEIGHT).len();
            let mut rooms = ((total / fewest).min(HEIGHT)..HEIGHT).step_by(6);
            let room = rooms.find(|&room| fill(&slabs, room).len() <= fewest);
            fill(&slabs, room.unwrap_or(HEIGHT)).into_iter().map(<[Slab]>::to_vec).collect()
        }
    };
    for (number, page) in (1..).zip(&pages) {
        let count =
            if pages.len() > 1 { format!(" ({number}/{})", pages.len()) } else { "".into() };
        let mut heading = Standard.inline(&text![title, count]);
        if !remark.0.is_empty() {
            let _ = write!(heading, "\\quad\\footnotesize {}", Standard.inline(remark));
        }
        let _ = writeln!(
            out,
            "\n\\begin{{frame}}[t]{{\\adjustbox{{max width=0.9\\paperwidth}}{{{heading}}}}}\n{}\\end{{frame}}",
            boxed(page)
        );
    }
}

/// Each run is as long as `room` allows, and ends within what belongs together only if it must.
fn fill(mut slabs: &[Slab], room: usize) -> Vec<&[Slab]> {
    let mut pages = Vec::new();
    while !slabs.is_empty() {
        let mut used = 0;
        let beyond = slabs.iter().position(|slab| {
            used += slab.height;
            used > room
        });
        let end = beyond.map_or(slabs.len(), |beyond| {
            (1..=beyond).rfind(|&end| slabs[end].bond == Bond::Free).unwrap_or(beyond.max(1))
        });
        pages.push(&slabs[..end]);
        slabs = &slabs[end..];
    }
    pages
}

/// The slabs in one box, which is no larger than the room for it.
fn boxed(slabs: &[Slab]) -> String {
    let body: String = slabs.iter().map(|slab| slab.latex.as_str()).collect();
    format!(
        "\\noindent\\begin{{adjustbox}}{{minipage={WIDTH}pt, max width=\\linewidth, \
         max totalheight=0.83\\textheight}}\n{SETTINGS}\n{body}\\end{{adjustbox}}\n"
    )
}

/// The frames of one block, for another presentation.
pub fn frames_of_part(title: &Text, block: &Block) -> String {
    let mut out = format!("% Frames for beamer. The preamble needs\n% {PACKAGES}\n");
    let all = slabs([block]);
    out.push_str(if all.is_empty() { TOO_LARGE } else { "" });
    paginate(&mut out, title, &Text::default(), all);
    out
}

/// One block, for the inside of a frame or of an article.
pub fn fragment(block: &Block) -> String {
    let all = slabs([block]);
    let mut out = format!("% The preamble needs\n% {PACKAGES}\n");
    let (advice, room) = match height(&all) {
        0 => (TOO_LARGE, HEIGHT),
        1..=SQUEEZED => ("", SQUEEZED),
        height if height <= TALLEST_BOX => (SMALL, TALLEST_BOX),
        _ => (LONG, HEIGHT),
    };
    out.push_str(advice);
    let boxes: Vec<_> = fill(&all, room).into_iter().map(boxed).collect();
    out + &boxes.join("\n")
}
