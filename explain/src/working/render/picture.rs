//! Lays out a small graph: its vertices in a row, and its edges as arcs above and below them.
//!
//! Lengths are in points, and `y` grows upwards from the row's middle.

use crate::working::document::{Graph, Text};

/// A graph that is wider, or has more edges, is left to Graphviz.
const WIDEST: f32 = 900.0;
const MOST_EDGES: usize = 40;

/// Half the height of a vertex.
pub const HALF: f32 = 9.0;

pub type Point = (f32, f32);

pub enum Shape<'a> {
    /// The lower left and the upper right corner of a group's box.
    Cluster(Point, Point),
    Vertex(Point, Point),
    /// A cubic Bézier curve with an arrow at its end.
    Edge([Point; 4]),
    /// The same without an arrow.
    Line([Point; 4]),
    /// Text around a point, and whether it is a small remark.
    Label(Point, &'a Text, bool),
}

pub struct Picture<'a> {
    pub shapes: Vec<Shape<'a>>,
    pub width: f32,
    pub top: f32,
    pub bottom: f32,
}

/// `None` for a graph that is too large, or is one vertex without an edge.
pub fn picture(graph: &Graph, measure: fn(&Text) -> usize) -> Option<Picture<'_>> {
    if graph.is_layered {
        return super::layers::picture(graph, measure);
    }
    let gap = if graph.clusters.is_empty() { 70.0 } else { 44.0 };
    let (mut spans, mut width) = (Vec::new(), 16.0 - gap);
    for vertex in &graph.vertices {
        let left = width + gap;
        width = left + (measure(vertex) as f32 + 12.0).max(26.0);
        spans.push((left, width));
    }
    if width > WIDEST
        || graph.edges.len() > MOST_EDGES
        || graph.vertices.len() + graph.edges.len() < 2
    {
        return None;
    }
    let (mut shapes, mut top, mut bottom) = (Vec::new(), HALF + 8.0, -HALF - 8.0);
    let middle = |index: usize| (spans[index].0 + spans[index].1) / 2.0;
    let mut arcs = Vec::new();
    for (from, to, label) in &graph.edges {
        let (start, end) = (middle(*from), middle(*to));
        let rise = HALF + 14.0 + 9.0 * from.abs_diff(*to) as f32;
        let (curve, beside) = if from == to {
            (
                [(start - 4.0, HALF), (start - 14.0, 32.0), (end + 14.0, 32.0), (end + 4.0, HALF)],
                8.0,
            )
        } else if from + 1 == *to {
            let (start, end) = ((spans[*from].1, 0.0), (spans[*to].0, 0.0));
            ([start, (start.0 + 8.0, 0.0), (end.0 - 8.0, 0.0), end], 7.0)
        } else if from < to {
            (
                [(start + 9.0, HALF), (start + 24.0, rise), (end - 24.0, rise), (end - 9.0, HALF)],
                7.0,
            )
        } else {
            (
                [
                    (start - 4.0, -HALF),
                    (start - 14.0, -rise),
                    (end + 14.0, -rise),
                    (end + 4.0, -HALF),
                ],
                -7.0,
            )
        };
        let y = (curve[0].1 + 3.0 * curve[1].1) / 4.0 + beside;
        let reach = if label.0.is_empty() { y } else { y + beside };
        (top, bottom) = (top.max(reach), bottom.min(reach));
        let centre = ((curve[0].0 + curve[3].0) / 2.0, y);
        arcs.push(Shape::Edge(curve));
        arcs.extend((!label.0.is_empty()).then_some(Shape::Label(centre, label, true)));
    }
    for (label, members) in &graph.clusters {
        let (left, right) = (spans[members.start].0 - 12.0, spans[members.end - 1].1 + 12.0);
        shapes.push(Shape::Cluster((left, bottom), (right, top + 12.0)));
        shapes.push(Shape::Label(((left + right) / 2.0, top + 4.0), label, true));
    }
    for (index, vertex) in graph.vertices.iter().enumerate() {
        shapes.push(Shape::Vertex((spans[index].0, -HALF), (spans[index].1, HALF)));
        shapes.push(Shape::Label((middle(index), 0.0), vertex, false));
    }
    shapes.extend(arcs);
    Some(Picture { shapes, width: width + 16.0, top: top + 14.0, bottom: bottom - 2.0 })
}
