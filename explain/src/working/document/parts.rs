//! The parts of a document that can be had alone, and their names.

use rustc_hash::FxHashMap;

use super::{Block, Document, Language, Section, Text, text};
use crate::working::render;

/// One tree, graph, trace or table of an explanation, to paste into another document.
#[derive(Clone, Debug)]
pub struct Part<'a> {
    kind: &'static str,
    /// Its position among those of its kind, from 1.
    number: usize,
    is_alone: bool,
    title: Text,
    block: &'a Block,
    language: Language,
}

fn kind(block: &Block) -> Option<&'static str> {
    match block {
        Block::Named(name, _) => Some(name),
        Block::Derivation(..) => Some("tree"),
        Block::Outline(entries) if !entries.is_empty() => Some("trace"),
        Block::Table(_) => Some("table"),
        Block::Graph(graph) if graph.vertices.len() + graph.edges.len() > 1 => Some("graph"),
        _ => None,
    }
}

impl Document {
    /// Its parts, in order.
    pub fn parts(&self) -> Vec<Part<'_>> {
        let (mut parts, mut counts) = (Vec::new(), FxHashMap::default());
        for (section, outer) in
            self.sections.iter().flat_map(|it| it.blocks.iter().map(move |block| (it, block)))
        {
            let (title, blocks) = match outer {
                Block::Part(part) => (text![&section.title, ", ", &part.title], &part.blocks[..]),
                _ => (section.title.clone(), std::slice::from_ref(outer)),
            };
            for (kind, block) in blocks.iter().filter_map(|block| Some((kind(block)?, block))) {
                let number = *counts.entry(kind).and_modify(|count| *count += 1).or_insert(1);
                let (title, language) = (title.clone(), self.language);
                parts.push(Part { kind, number, is_alone: false, title, block, language });
            }
        }
        parts.iter_mut().for_each(|part| part.is_alone = counts[part.kind] == 1);
        parts
    }
}

impl Part<'_> {
    /// `tree`, or `tree-2` if there are several.
    pub fn name(&self) -> String {
        if self.is_alone { self.kind.to_owned() } else { self.numbered() }
    }

    fn numbered(&self) -> String {
        format!("{}-{}", self.kind, self.number)
    }

    pub(crate) fn answers_to(&self, name: &str) -> bool {
        name == self.name() || name == self.numbered()
    }

    /// The headings that it stands under.
    pub(crate) fn title(&self) -> String {
        self.title.plain()
    }

    /// Plain text. A graph is a list of its edges.
    pub fn text(&self) -> String {
        let lines = match self.block.unnamed() {
            Block::Graph(graph) => {
                let name = |vertex: usize| graph.vertices[vertex].plain();
                let boxes = graph.clusters.iter().map(|(label, members)| {
                    let members: Vec<_> = members.clone().map(name).collect();
                    format!("  {} {{{}}}", label.plain(), members.join(", "))
                });
                let edges = graph.edges.iter().map(|(from, to, label)| {
                    format!("  {} ⟶ {}  {}", name(*from), name(*to), label.plain())
                });
                boxes.chain(edges).collect()
            }
            block => render::lines_of(block),
        };
        lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
    }

    /// LaTeX for the inside of a frame or an article, under a comment that names its packages.
    pub fn latex(&self) -> String {
        render::fragment(self.block)
    }

    /// As many frames as it needs, under such a comment.
    pub fn beamer(&self) -> String {
        render::frames_of_part(&self.title, self.block)
    }

    /// A page that has only this part.
    pub fn html(&self) -> String {
        render::html(&self.document())
    }

    /// A Graphviz graph that has only this part.
    pub fn dot(&self) -> String {
        render::dot(&self.document())
    }

    fn document(&self) -> Document {
        let section = Section { title: self.title.clone(), blocks: vec![self.block.clone()] };
        Document::new(self.title.clone(), self.name().into(), vec![section], self.language)
    }
}
