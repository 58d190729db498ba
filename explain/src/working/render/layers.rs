//! Lays out a graph of clusters from top to bottom: each cluster stands below those that point to it.

use std::ops::Range;

use super::picture::{HALF, Picture, Point, Shape};
use crate::working::document::{Graph, Text};

/// A larger graph is left to Graphviz.
const MOST_VERTICES: usize = 100;
/// A row of clusters, and a line of vertices in a cluster, wraps at this width.
const ROW: f32 = 560.0;
const LINE: f32 = 270.0;
/// The space around a vertex, between two clusters, and between two rows.
const PADDING: f32 = 4.0;
const GAP: f32 = 16.0;
const DROP: f32 = 28.0;
/// The space for an edge that passes a row.
const LANE: f32 = 6.0;

/// The top left corner of a box, and its width.
type Place = (Point, f32);

/// The room that a row takes, with the edges that pass beside it.
struct Band {
    left: f32,
    right: f32,
    top: f32,
    bottom: f32,
}

impl Band {
    /// Where one more edge begins and ends its way past the row.
    fn lane(&mut self, is_left: bool) -> [Point; 2] {
        let (side, step) = if is_left { (&mut self.left, -LANE) } else { (&mut self.right, LANE) };
        *side += step;
        [(*side, self.top), (*side, self.bottom)]
    }
}

/// An edge that points upwards swings out, so that it can be seen beside its vertices.
fn curve(start: Point, end: Point) -> [Point; 4] {
    let (swing, reach) = if end.1 > start.1 { (60.0, 30.0) } else { (0.0, 18.0) };
    [start, (start.0 + swing, start.1 - reach), (end.0 + swing, end.1 + reach), end]
}

pub fn picture(graph: &Graph, measure: fn(&Text) -> usize) -> Option<Picture<'_>> {
    if !(2..=MOST_VERTICES).contains(&graph.vertices.len()) {
        return None;
    }
    let width_of = |vertex: &Text| (measure(vertex) as f32 + 6.0).max(2.0 * HALF);
    let mut places: Vec<Place> =
        graph.vertices.iter().map(|it| ((0.0, 0.0), width_of(it))).collect();
    let sizes: Vec<_> =
        graph.clusters.iter().map(|it| arrange(&mut places, it.1.clone())).collect();
    let rows = rows(graph, &sizes);
    let row_width = |row: &[usize]| row.iter().map(|&it| sizes[it].0 + GAP).sum::<f32>();
    let row_of = |vertex: usize| {
        rows.iter().position(|row| row.iter().any(|&it| graph.clusters[it].1.contains(&vertex)))
    };
    let passed =
        |from: usize, to: usize| row_of(from).map_or(0, |row| row + 1)..row_of(to).unwrap_or(0);
    let lanes = graph.edges.iter().filter(|edge| !passed(edge.0, edge.1).is_empty()).count();
    let width =
        rows.iter().map(|row| row_width(row)).fold(0.0, f32::max) + 2.0 * LANE * lanes as f32;

    let (mut shapes, mut bands, mut y) = (Vec::new(), Vec::new(), 0.0);
    for row in &rows {
        let left = (width - row_width(row) + GAP) / 2.0;
        let mut x = left;
        for &cluster in row {
            let (across, down) = sizes[cluster];
            shapes.push(Shape::Cluster((x, y - down), (x + across, y)));
            for (corner, _) in &mut places[graph.clusters[cluster].1.clone()] {
                *corner = (corner.0 + x, corner.1 + y);
            }
            x += across + GAP;
        }
        let bottom = y - row.iter().map(|&it| sizes[it].1).fold(0.0, f32::max);
        bands.push(Band { left, right: x - GAP, top: y, bottom });
        y = bottom - DROP;
    }
    for (index, (from, to, label)) in graph.edges.iter().enumerate() {
        let siblings = graph.edges.iter().filter(|edge| edge.0 == *from).count();
        let before = graph.edges[..index].iter().filter(|edge| edge.0 == *from).count();
        let offset = 9.0 * (before as f32 - (siblings - 1) as f32 / 2.0);
        let [start, end] =
            [*from, *to].map(|it| (places[it].0.0 + places[it].1 / 2.0, places[it].0.1));
        let mut start = (start.0 + offset, start.1 - 2.0 * HALF);
        let beside = (start.0 + 4.0f32.copysign(offset), start.1 - 9.0);
        shapes.extend((!label.0.is_empty()).then_some(Shape::Label(beside, label, true)));
        let is_left = start.0 + end.0 < width;
        for row in passed(*from, *to) {
            let [entry, exit] = bands[row].lane(is_left);
            shapes.extend([curve(start, entry), [entry, entry, exit, exit]].map(Shape::Line));
            start = exit;
        }
        shapes.push(Shape::Edge(curve(start, end)));
    }
    for (vertex, &((x, y), width)) in graph.vertices.iter().zip(&places) {
        shapes.push(Shape::Vertex((x, y - 2.0 * HALF), (x + width, y)));
        shapes.push(Shape::Label((x + width / 2.0, y - HALF), vertex, false));
    }
    Some(Picture { shapes, width: width + GAP, top: 16.0, bottom: y + DROP - 8.0 })
}

/// Places the members within their cluster, and gives its width and height.
fn arrange(places: &mut [Place], members: Range<usize>) -> (f32, f32) {
    let (mut x, mut y, mut widest) = (PADDING, -PADDING, 0.0f32);
    for (corner, width) in &mut places[members] {
        if x > PADDING && x + *width > LINE {
            (x, y) = (PADDING, y - 2.0 * HALF - PADDING);
        }
        *corner = (x, y);
        x += *width + PADDING;
        widest = widest.max(x);
    }
    (widest, 2.0 * HALF + PADDING - y)
}

/// The clusters of each row. A cycle is broken at its first cluster.
fn rows(graph: &Graph, sizes: &[(f32, f32)]) -> Vec<Vec<usize>> {
    let has = |cluster: usize, vertex: &usize| graph.clusters[cluster].1.contains(vertex);
    let (mut rows, mut left) = (Vec::new(), Vec::from_iter(0..graph.clusters.len()));
    while let Some(&first) = left.first() {
        let waits = |cluster: usize| {
            let mut edges = graph.edges.iter().filter(|edge| has(cluster, &edge.1));
            edges.any(|edge| left.iter().any(|&other| other != cluster && has(other, &edge.0)))
        };
        let mut used = 0.0;
        let ready = left.iter().copied().filter(|&cluster| !waits(cluster));
        let mut row: Vec<_> = ready
            .take_while(|&cluster| {
                used += sizes[cluster].0 + GAP;
                used <= ROW
            })
            .collect();
        row.extend(row.is_empty().then_some(first));
        left.retain(|cluster| !row.contains(cluster));
        rows.push(row);
    }
    rows
}
