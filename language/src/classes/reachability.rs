//! Which vertices of an acyclic graph reach which: the imports of modules, and superclasses.
//!
//! The memory is linear, for no vertex lists what it reaches. Each has a *trunk*, the longest path
//! from it, along which jump pointers find any vertex in logarithmic time. Only the edges that leave
//! a trunk are searched.

use rustc_hash::FxHashSet;

/// A graph whose vertices are numbered from 0, each after those that it has an edge to.
#[derive(Clone, Debug, Default)]
pub(super) struct Reachability {
    vertices: Vec<Vertex>,
}

#[derive(Clone, Debug, Default)]
struct Vertex {
    /// The length of its trunk.
    depth: usize,
    /// The next vertex of its trunk, and a farther one. At the end of a trunk both are itself.
    next: usize,
    jump: usize,
    /// Its other edges, sorted.
    branches: Vec<usize>,
    /// The first vertex of its trunk that has branches, which may be itself.
    fork: Option<usize>,
    /// The earliest vertex that it reaches.
    earliest: usize,
    /// The earliest vertex that has an edge to it.
    first_source: Option<usize>,
}

impl Reachability {
    /// Adds a vertex with edges to `targets`, and gives its number.
    pub fn add(&mut self, targets: &[usize]) -> usize {
        let (new, vertices) = (self.vertices.len(), &self.vertices);
        let rank = |&&it: &&usize| (vertices[it].depth, vertices[it].fork.is_some());
        let mut vertex = Vertex { next: new, jump: new, earliest: new, ..Vertex::default() };
        if let Some(&next) = targets.iter().max_by_key(rank) {
            let Vertex { depth, jump, fork, .. } = vertices[next];
            let (middle, far) = (&vertices[jump], vertices[jump].jump);
            let is_even = depth - middle.depth == middle.depth - vertices[far].depth;
            let mut branches = targets.to_vec();
            branches.retain(|&target| !self.is_near(next, target));
            branches.sort_unstable();
            vertex = Vertex {
                depth: depth + 1,
                next,
                jump: if is_even { far } else { next },
                fork: if branches.is_empty() { fork } else { Some(new) },
                branches,
                earliest: targets.iter().map(|&it| vertices[it].earliest).fold(new, usize::min),
                first_source: None,
            };
        }
        targets.iter().for_each(|&it| _ = self.vertices[it].first_source.get_or_insert(new));
        self.vertices.push(vertex);
        new
    }

    /// Whether some vertex has an edge to this one.
    pub fn is_target(&self, vertex: usize) -> bool {
        self.vertices[vertex].first_source.is_some()
    }

    /// Whether `from` is `to`, or has a path to it.
    pub fn reaches(&self, from: usize, to: usize) -> bool {
        let Vertex { depth, first_source, .. } = self.vertices[to];
        let Some(source) = first_source.filter(|&source| source <= from) else { return from == to };
        let (mut next, mut pending, mut seen) = (Some(from), Vec::new(), FxHashSet::default());
        while let Some(vertex) = next.take().or_else(|| pending.pop()) {
            if self.is_near(vertex, to) || self.is_near(vertex, source) {
                return true;
            }
            if let Some(fork) = self.vertices[vertex].fork
                && fork >= source
                && self.vertices[fork].earliest <= to
                && self.vertices[fork].depth > depth
                && seen.insert(fork)
            {
                pending.push(self.vertices[fork].next);
                pending.extend(&self.vertices[fork].branches);
            }
        }
        false
    }

    /// Whether `to` lies on the trunk of `from`, or is a branch of it in a likely place: at its first
    /// fork, or just above the depth of `to`.
    fn is_near(&self, from: usize, to: usize) -> bool {
        let (vertices, depth, mut above) = (&self.vertices, self.vertices[to].depth + 1, from);
        while vertices[above].depth > depth {
            let Vertex { next, jump, .. } = vertices[above];
            above = if vertices[jump].depth >= depth { jump } else { next };
        }
        let has_branch = |at: usize| vertices[at].branches.binary_search(&to).is_ok();
        from == to
            || vertices[above].next == to
            || has_branch(above)
            || vertices[from].fork.is_some_and(has_branch)
    }
}
