//! A document's graphs and trees for Graphviz: one graph, with a cluster for each.

use std::fmt::Write;

use super::text::{lines_of, wrapped};
use crate::working::document::{Block, Derivation, Document, Entry, Graph, Section, Text, Tone};

const HEAD: &str = "digraph explanation {
  graph [fontname=\"sans-serif\", fontcolor=\"#1f4e8c\", color=\"#c5cedb\", style=rounded,
         labelloc=t, labeljust=l, ranksep=0.3, pack=16, packmode=array_u1];
  node [fontname=monospace, fontsize=11, shape=box, style=\"rounded,filled\", fillcolor=white,
        color=\"#1f4e8c\", height=0.3];
  edge [fontname=\"sans-serif\", fontsize=10, arrowsize=0.7];
";

#[derive(Default)]
struct Writer {
    out: String,
    count: usize,
}

pub fn dot(document: &Document) -> String {
    let mut writer = Writer { out: HEAD.to_owned(), count: 0 };
    let is_program = |section: &&Section| {
        matches!(section.blocks.first().map(Block::unnamed), Some(Block::Listing(_)))
    };
    for section in document.sections.iter().filter(|section| !is_program(section)) {
        writer.section(&section.title.plain(), &section.blocks);
    }
    writer.out + "}\n"
}

/// A string of DOT, in which Graphviz finds neither an escape nor an entity.
fn quote(text: &str, ending: &str) -> String {
    format!("\"{}{ending}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
}

/// A label whose lines are aligned left. Each is a string of its own, as their length is limited.
fn label(lines: impl IntoIterator<Item = String>) -> String {
    let lines: Vec<_> = lines.into_iter().map(|line| wrapped(&line)).collect();
    let strings: Vec<_> =
        lines.iter().flat_map(|it| it.lines()).map(|it| quote(it, "\\l")).collect();
    if strings.is_empty() { quote("", "") } else { strings.join(" + ") }
}

impl Writer {
    /// A cluster with the graphs and trees, and one note below them with all the words.
    fn section(&mut self, title: &str, blocks: &[Block]) {
        self.cluster(title, |writer| {
            let (mut lowest, mut words) = (Vec::new(), Vec::new());
            for block in blocks.iter().map(Block::unnamed) {
                match block {
                    Block::Part(_) => {}
                    Block::Graph(graph) => lowest.extend(writer.graph(graph)),
                    Block::Outline(entries) => {
                        entries.iter().for_each(|entry| match entry.inner.is_empty() {
                            true => words.push(entry.line.plain()),
                            false => _ = writer.entry(entry),
                        })
                    }
                    Block::Derivation(tree, legend) => {
                        lowest.push(writer.derivation(tree));
                        words.extend(legend.iter().map(Text::plain));
                    }
                    _ => words.extend(lines_of(block)),
                }
            }
            if !words.is_empty() {
                let note = writer.vertex(&label(words), ", shape=plaintext, style=\"\"");
                lowest.into_iter().for_each(|above| writer.edge(above, note, "style=invis"));
            }
        });
        for block in blocks {
            if let Block::Part(part) = block {
                self.section(&format!("{title}: {}", part.title.plain()), &part.blocks);
            }
        }
    }

    fn cluster(&mut self, title: &str, inside: impl FnOnce(&mut Writer)) {
        self.count += 1;
        let _ = writeln!(
            self.out,
            "  subgraph cluster_{} {{\n    label={};",
            self.count,
            quote(title, "")
        );
        inside(self);
        self.out.push_str("  }\n");
    }

    fn vertex(&mut self, label: &str, attributes: &str) -> usize {
        self.count += 1;
        let _ = writeln!(self.out, "    n{} [label={label}{attributes}];", self.count);
        self.count
    }

    fn edge(&mut self, from: usize, to: usize, attributes: &str) {
        let _ = writeln!(self.out, "    n{from} -> n{to} [{attributes}];");
    }

    /// Gives the vertex that is likely to stand lowest: the first to be typed, or a cycle's last.
    fn graph(&mut self, graph: &Graph) -> Option<usize> {
        let vertex = |text: &Text| match wrapped(&text.plain()).lines().count() {
            1 => quote(&text.plain(), ""),
            _ => label([text.plain()]),
        };
        let ids: Vec<_> = graph.vertices.iter().map(|it| self.vertex(&vertex(it), "")).collect();
        for (title, members) in &graph.clusters {
            self.cluster(&title.plain(), |writer| {
                writer.out.push_str("    style=\"rounded,filled\"; fillcolor=\"#eef3fa\";\n");
                ids[members.clone()].iter().for_each(|id| _ = writeln!(writer.out, "    n{id};"));
            });
        }
        let mut lowest = ids.first().copied();
        for (from, to, text) in &graph.edges {
            let mut from = ids[*from];
            // Graphviz loses the labels of edges when it packs clusters.
            if !text.0.is_empty() {
                let label = self.vertex(&quote(&text.plain(), ""), ", shape=plain, style=\"\"");
                self.edge(from, label, "arrowhead=none");
                (from, lowest) = (label, Some(label));
            }
            self.edge(from, ids[*to], "");
        }
        lowest
    }

    /// Premises stand above their conclusion.
    fn derivation(&mut self, tree: &Derivation) -> usize {
        let premises: Vec<_> = tree.premises.iter().map(|it| self.derivation(it)).collect();
        let rule = tree.rule.iter().map(|it| quote(&it.plain(), "\\n") + " + ").collect::<String>();
        let id = self.vertex(&(rule + &quote(&tree.conclusion.plain(), "")), ", ordering=in");
        premises.into_iter().for_each(|premise| self.edge(premise, id, ""));
        id
    }

    /// A call is one box, with the lines that are no calls themselves.
    fn entry(&mut self, entry: &Entry) -> usize {
        let (calls, lines): (Vec<_>, Vec<_>) =
            entry.inner.iter().partition(|it| !it.inner.is_empty());
        let fails = lines.iter().chain([&entry]).any(|it| it.tone == Tone::Failure);
        let inner = lines.iter().map(|it| format!("  {}", it.line.plain()));
        let label = label([entry.line.plain()].into_iter().chain(inner));
        let id = self.vertex(
            &label,
            if fails { ", ordering=out, color=\"#b3261e\"" } else { ", ordering=out" },
        );
        for call in calls {
            let callee = self.entry(call);
            self.edge(id, callee, "");
        }
        id
    }
}
