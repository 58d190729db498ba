//! The program's text, its call graph and its groups.

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{Group, GroupKind};
use typebench_language::BinderId;

use super::narrator::Narrator;
use crate::working::document::{Block, Graph, Section, code, further, say, shorten, text};

/// The most lines of the program that are shown, for each level of detail, and their columns.
const LINES: usize = 40;
const LINE_COLUMNS: usize = 300;
/// The most rows of the table of groups, and vertices of the call graph, for each level of detail.
const ROWS: usize = 30;
const VERTICES: usize = 100;

impl Narrator<'_> {
    /// The source, or the lines of the chosen definition's group.
    pub fn program(&self, chosen: Option<BinderId>) -> Section {
        let source = self.run.source;
        let all: Vec<_> = source.text().trim_end().lines().collect();
        let line = |offset: u32| {
            source.text().bytes().take(offset as usize).filter(|&it| it == b'\n').count()
        };
        let members =
            chosen.and_then(|it| self.group_of(it)).map(|it| self.run.problem.members(it));
        let wanted: Vec<&str> = match members {
            None => all.clone(),
            Some(members) => {
                let lines = members.iter().flat_map(|member| {
                    let binder = self.program.binder(member.binder);
                    let signature = binder.annotation.map(|it| self.program.annotation(it).span);
                    let definition = binder.span.to(self.program.span(member.body));
                    signature
                        .into_iter()
                        .chain([definition])
                        .flat_map(|it| line(it.start)..=line(it.end))
                });
                let lines: std::collections::BTreeSet<_> = lines.collect();
                lines.into_iter().filter_map(|index| all.get(index).copied()).collect()
            }
        };
        let shown = wanted.iter().take(LINES * self.detail);
        let shown = shown.map(|line| shorten(line, LINE_COLUMNS * self.detail));
        let shown: Vec<_> = shown.map(|line| code(&expand_tabs(&line))).collect();
        let more = wanted.len() - shown.len();
        let mut blocks = vec![Block::Listing(shown).named("program")];
        blocks.extend(
            (more > 0).then(|| Block::left_out(further(more, "line", ["Zeile", "Zeilen"]))),
        );
        Section { title: say("Program", "Programm"), blocks }
    }

    fn group_of(&self, binder: BinderId) -> Option<&Group> {
        let problem = self.run.problem;
        problem
            .groups()
            .iter()
            .find(|group| problem.members(group).iter().any(|member| member.binder == binder))
    }

    /// All groups, or the chosen definition's and those that it uses.
    pub fn call_graph(&self, chosen: Option<BinderId>) -> Option<Section> {
        let (problem, calls) = (self.run.problem, self.run.problem.calls());
        let mut callees = FxHashMap::<_, Vec<_>>::default();
        calls.iter().for_each(|&(caller, callee)| callees.entry(caller).or_default().push(callee));
        let binders = |group: &Group| problem.members(group).iter().map(|it| it.binder).collect();
        let used = |members: &[BinderId]| {
            let used = members.iter().filter_map(|it| callees.get(it)).flatten().copied();
            used.collect::<std::collections::BTreeSet<_>>().into_iter().collect::<Vec<_>>()
        };
        let mut groups: Vec<(usize, GroupKind, Vec<BinderId>)> = (1..)
            .zip(problem.groups())
            .map(|(number, it)| (number, it.kind, binders(it)))
            .collect();
        if let Some(own) = chosen.and_then(|it| self.group_of(it)).map(binders) {
            let near: FxHashSet<_> = used(&own).into_iter().chain(own).collect();
            groups.retain(|(.., members)| members.iter().any(|it| near.contains(it)));
        }

        let (mut graph, mut vertex_of) = (Graph::default(), FxHashMap::default());
        let mut rows = vec![vec![
            say("group", "Gruppe"),
            say("members", "Mitglieder"),
            say("kind", "Art"),
            say("uses", "benutzt"),
        ]];
        for (number, kind, members) in &groups {
            let first = graph.vertices.len();
            for &member in members.iter().take(VERTICES * self.detail - first) {
                vertex_of.insert(member, graph.vertices.len());
                graph.vertices.push(self.name(member));
            }
            if first < graph.vertices.len() {
                graph.clusters.push((
                    text![say("group", "Gruppe"), format!(" {number}")],
                    first..graph.vertices.len(),
                ));
            }
            let kind = match kind {
                GroupKind::Plain => say("not recursive", "nicht rekursiv"),
                GroupKind::Recursive => say("recursive", "rekursiv"),
                GroupKind::Signed(_) => say("signature", "Signatur"),
            };
            if rows.len() <= ROWS * self.detail {
                let (members, used) = (self.names(members), self.names(&used(members)));
                rows.push(vec![number.to_string().into(), members, kind, used]);
            }
        }
        let edge = |(from, to): &_| Some((*vertex_of.get(from)?, *vertex_of.get(to)?, text![""]));
        graph.edges = calls.iter().filter_map(edge).collect();

        let more = groups.len() + 1 - rows.len();
        let undrawn = groups.iter().map(|it| it.2.len()).sum::<usize>() - graph.vertices.len();
        if undrawn > 0 {
            graph.vertices.push(say(format!("and {undrawn} more"), format!("und noch {undrawn}")));
        }
        let mut blocks = vec![Block::Graph(graph), Block::Table(rows).named("groups")];
        blocks.extend(
            (more > 0).then(|| Block::left_out(further(more, "group", ["Gruppe", "Gruppen"]))),
        );
        (!groups.is_empty()).then(|| Section {
            title: say("Call graph and groups", "Aufrufgraph und Gruppen"),
            blocks,
        })
    }
}

fn expand_tabs(line: &str) -> String {
    let mut expanded = String::new();
    for (index, part) in line.split('\t').enumerate() {
        let gap = if index == 0 { 0 } else { 8 - expanded.chars().count() % 8 };
        expanded += &(" ".repeat(gap) + &part.replace(char::is_control, " "));
    }
    expanded
}
