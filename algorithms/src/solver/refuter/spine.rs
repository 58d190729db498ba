//! Guesses the contexts of an induction from a late assumption.
//!
//! An assumption that grows for ever does so along *spines*: paths that repeat themselves. The layer
//! is what the subterms at the repetitions have in common, and the frame is what lies above them.

use std::collections::VecDeque;
use std::iter::{repeat, repeat_n};

use typebench_language::{TypeId, TypeView};

use super::generalise::{Column, Generaliser, common_head};
use typebench_checker::refutation::{Budget, Clause, Halt, Turn, tuple};

/// Iteration stops at this many rounds, or at an assumption of this many nodes.
const MOST_ROUNDS: usize = 40;
const MOST_NODES: usize = 6000;
const MOST_SPINES: usize = 6;
const LONGEST_PERIOD: usize = 64;
/// Subterms beside a path that are higher than this count as alike.
const HIGHEST_SIDE: usize = 16;
/// The most subterms that a layer is made from.
const MOST_SAMPLES: usize = 6;

/// The path `prefix`, and then `period` again and again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Spine {
    prefix: Vec<Turn>,
    period: Vec<Turn>,
}

impl Spine {
    /// The shortest description of the settled part of `path`. If the heights of what branches off it
    /// repeat as well, their period is taken.
    fn of(path: &[Turn], sides: &[usize]) -> Option<Spine> {
        let marked: Vec<_> = path.iter().zip(sides).collect();
        let (third, most) = (path.len() / 3, path.len() * 2 / 3);
        let (start, period) = repetition(&marked[..most])
            .or_else(|| repetition(&marked[..third]))
            .or_else(|| repetition(&path[..most]))?;
        Some(Spine { prefix: path[..start].to_vec(), period: path[start..][..period].to_vec() })
    }

    fn turns(&self) -> impl Iterator<Item = Turn> {
        self.prefix.iter().chain(self.period.iter().cycle()).copied()
    }

    /// The subterms of the head along it, as far as there are any.
    fn follow(&self, clause: &Clause) -> Vec<TypeId> {
        let step = |id: &mut TypeId, turn| {
            *id = clause.at(*id, &[turn])?;
            Some(*id)
        };
        std::iter::once(clause.head()).chain(self.turns().scan(clause.head(), step)).collect()
    }
}

/// Where the items begin to repeat, within their first half, and with which period.
fn repetition<T: PartialEq>(items: &[T]) -> Option<(usize, usize)> {
    let start = |period: usize| {
        let last_break = (period..items.len()).rfind(|&it| items[it] != items[it - period]);
        last_break.map_or(0, |index| index + 1 - period)
    };
    (1..=LONGEST_PERIOD.min(items.len() / 2))
        .map(|period| (start(period), period))
        .filter(|&(start, period)| start <= items.len() / 2 && start + 3 * period <= items.len())
        .min_by_key(|&(start, period)| start + period)
}

/// The assumptions of an iteration, and the spines of the last.
pub(super) struct Growth {
    assumptions: Vec<Clause>,
    pub spines: Vec<Spine>,
}

/// How much of an assumption goes into a guess.
#[derive(Clone, Copy, Debug)]
pub(super) struct Detail {
    /// How many layers the frame takes in.
    pub skipped: usize,
    /// How many layers a context describes. With two, it can say what neighbours share.
    pub window: usize,
    /// How far it looks to the side of a spine.
    pub depth: usize,
}

impl Growth {
    /// Iterates `clause`, starting from its head.
    pub fn of(clause: &Clause, budget: &Budget) -> Result<Growth, Halt> {
        let mut last = Clause::new(clause.types(), clause.head(), &[], budget)?;
        let mut assumptions = Vec::new();
        while assumptions.len() < MOST_ROUNDS && last.types().nodes().len() < MOST_NODES {
            let next = clause.resolve(repeat(&last), budget)?;
            if next == last {
                return Ok(Growth { assumptions: vec![last], spines: Vec::new() });
            }
            assumptions.push(std::mem::replace(&mut last, next));
        }
        let spines = spines(&last, budget)?;
        assumptions.push(last);
        Ok(Growth { assumptions, spines })
    }

    /// How many periods the spine has gained in the second half of the rounds.
    pub fn speed(&self, spine: &Spine) -> f64 {
        let reach = |index: usize| spine.follow(&self.assumptions[index]).len();
        let last = self.assumptions.len() - 1;
        (reach(last) - reach(last / 2)) as f64 / spine.period.len() as f64
    }

    /// A frame and a layer that takes each of these spines some periods further.
    pub fn guess(
        &self,
        strides: &[(&Spine, usize)],
        Detail { skipped, window, depth }: Detail,
        budget: &Budget,
    ) -> Result<Option<[Context; 2]>, Halt> {
        let last = &self.assumptions[self.assumptions.len() - 1];
        let tracks: Vec<_> = strides.iter().map(|&it| Track::new(last, it, skipped)).collect();
        let layers =
            tracks.iter().map(|it| it.nodes.len().saturating_sub(it.start) / it.step).min();
        let samples = (layers.unwrap_or(0) * 2 / 3).saturating_sub(window).min(MOST_SAMPLES);
        if samples < 2 {
            return Ok(None);
        }

        let mut frame = Generaliser::new(vec![last.types()], budget);
        let (mut above, mut holes) = (Vec::new(), Vec::new());
        for Track { nodes, start, step, .. } in &tracks {
            let end = start + (window - 1) * step;
            above.extend(nodes[..end].iter().map(|&id| vec![id]));
            holes.push(vec![nodes[end]]);
        }
        frame.restrict(above, &holes, depth);
        let pattern = frame.clause(vec![last.head()], Vec::new())?;
        let paths = tracks.iter().map(|it| it.turns[..it.start].to_vec()).collect();
        let frame = Context { pattern, paths };

        let mut layer = Generaliser::new(vec![last.types(); samples], budget);
        let (mut above, mut holes, mut tops, mut paths) = (vec![], vec![], vec![], vec![]);
        for (position, Track { nodes, turns, start, step }) in tracks.iter().enumerate() {
            let column = |offset| -> Column {
                (0..samples).map(|sample| nodes[start + sample * step + offset]).collect()
            };
            above.extend((0..window * step).map(column));
            holes.push(column(window * step));
            tops.push(column(0));
            let component = repeat_n(Turn::Argument, position).chain([Turn::Function]);
            paths.push(component.chain(turns[*start..][..*step].iter().copied()).collect());
        }
        layer.restrict(above, &holes, depth);
        let tops = layer.clause(tops[0].clone(), tops)?;
        let mut types = tops.types().clone();
        let head = tuple(tops.body(), |node| Ok(types.add(node)))?;
        let layer = Context { pattern: Clause::new(&types, head, &[], budget)?, paths };
        Ok(Some([frame, layer]))
    }
}

/// A spine in the last assumption, cut into layers.
struct Track {
    nodes: Vec<TypeId>,
    turns: Vec<Turn>,
    /// Where the first layer begins, and the length of one.
    start: usize,
    step: usize,
}

impl Track {
    fn new(last: &Clause, (spine, stride): (&Spine, usize), skipped: usize) -> Track {
        let (nodes, step) = (spine.follow(last), stride * spine.period.len());
        let turns: Vec<_> = spine.turns().take(nodes.len()).collect();
        // A layer begins at a whole type: inside the tuple, and not at the `(->) a` of `a -> b`.
        let component = turns.iter().position(|&turn| turn == Turn::Function).unwrap_or(0) + 1;
        let is_whole = |&index: &usize| index == component || turns[index - 1] == Turn::Argument;
        let earliest = spine.prefix.len().max(component);
        let start = (earliest..nodes.len().min(earliest + step)).find(is_whole).unwrap_or(earliest);
        Track { nodes, turns, start: start + skipped * step, step }
    }
}

/// The deepest path of the head, and those of the deep subterms that branch off before it repeats.
fn spines(last: &Clause, budget: &Budget) -> Result<Vec<Spine>, Halt> {
    let mut heights: Vec<usize> = Vec::new();
    for node in last.types().nodes() {
        let below = node.children().map(|(f, x)| heights[f.index()].max(heights[x.index()]));
        heights.push(below.map_or(0, |height| height + 1));
    }
    let (mut spines, mut starts) = (Vec::new(), VecDeque::from([(Vec::new(), last.head())]));
    let mut tries = 0..4 * MOST_SPINES;
    while let Some((mut path, mut id)) = starts.pop_front()
        && spines.len() < MOST_SPINES
        && tries.next().is_some()
    {
        let (known, mut branches) = (path.len(), Vec::new());
        while let Some((f, x)) = last.types().node(id).children() {
            let mut ways = [(Turn::Function, f), (Turn::Argument, x)];
            ways.sort_by_key(|&(_, part)| heights[part.index()]);
            branches.push(ways[0]);
            path.push(ways[1].0);
            id = ways[1].1;
        }
        budget.spend(path.len())?;
        let sides = branches.iter().map(|(_, part)| heights[part.index()].min(HIGHEST_SIDE));
        let spine = Spine::of(&path, &repeat_n(usize::MAX, known).chain(sides).collect::<Vec<_>>());
        let regular = spine.as_ref().map_or(known + 8, |it| it.prefix.len() + it.period.len());
        for (index, (turn, part)) in (known..regular).zip(branches) {
            if 4 * heights[part.index()] > heights[last.head().index()] {
                starts.push_back(([&path[..index], &[turn]].concat(), part));
            }
        }
        spines.extend(spine.filter(|spine| !spines.contains(spine)));
    }
    Ok(spines)
}

/// A guess at a context: a pattern, and the ways to the components of its hole.
pub(super) struct Context {
    pattern: Clause,
    paths: Vec<Vec<Turn>>,
}

impl Context {
    /// The context as a clause, unless it has been weakened so far that a hole is lost.
    pub fn clause(&self, budget: &Budget) -> Result<Option<Clause>, Halt> {
        let (mut types, head) = (self.pattern.types().clone(), self.pattern.head());
        let holes = self.paths.iter().map(|path| self.pattern.at(head, path));
        let Some(holes) = holes.collect::<Option<Vec<_>>>() else { return Ok(None) };
        let hole = tuple(&holes, |node| Ok(types.add(node)))?;
        Clause::new(&types, head, &[hole], budget).map(Some)
    }

    /// Gives up as little of the pattern as lets the head of `claim` match it.
    pub fn weaken(&mut self, claim: &Clause, budget: &Budget) -> Result<(), Halt> {
        self.pattern = common_head(&self.pattern, claim, budget)?;
        Ok(())
    }
}
