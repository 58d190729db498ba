//! Fits a derivation into a width, by naming subtrees (a), (b), … and deriving them below it.

use std::collections::VecDeque;

use typebench_language::deep;

use crate::working::document::{Derivation, Text, math, text};

/// A page, in any unit of length.
pub struct Page {
    pub width: usize,
    /// The space between two premises.
    pub gap: usize,
    /// The most rules above one another in one tree.
    pub tallest: usize,
    pub measure: fn(&Text) -> usize,
}

/// Where the parts of a tree lie, from its left edge. The rule's name stands left of the bar.
#[derive(Clone, Default)]
pub struct Layout {
    pub width: usize,
    pub height: usize,
    pub conclusion: std::ops::Range<usize>,
    pub bar: std::ops::Range<usize>,
    /// The left edge of each premise.
    pub premises: Vec<usize>,
}

/// How a premise stands in its tree.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Whole,
    /// Its name and its conclusion.
    Cited,
    /// Its name alone.
    Named,
}

struct Plan<'a> {
    tree: &'a Derivation,
    premises: Vec<(Form, Plan<'a>)>,
    /// Whether even the premises' names are too many, so that they stand as a range.
    is_range: bool,
    layout: Layout,
}

impl Page {
    /// The layout of a tree whose premises have these.
    pub fn place(&self, tree: &Derivation, premises: &[Layout]) -> Layout {
        let own = (self.measure)(&tree.conclusion);
        let Some(rule) = &tree.rule else { return line(own) };
        let (mut edges, mut width) = (Vec::new(), 0);
        for premise in premises {
            edges.push(if edges.is_empty() { 0 } else { width + self.gap });
            width = edges[edges.len() - 1] + premise.width;
        }
        let start = premises.first().map_or(0, |it| it.conclusion.start);
        let end =
            premises.last().zip(edges.last()).map_or(0, |(it, edge)| edge + it.conclusion.end);
        // The bar spans the premises' conclusions and its own, which are centred on each other.
        let (length, label) = (own.max(end - start), (self.measure)(rule) + self.gap / 3);
        let overhang = (length - (end - start)) / 2;
        let shift = (label + overhang).saturating_sub(start);
        let bar = shift + start - overhang;
        let conclusion = bar + (length - own) / 2;
        Layout {
            width: (shift + width).max(bar + length),
            height: premises.iter().map(|it| it.height).max().unwrap_or(0) + 1,
            conclusion: conclusion..conclusion + own,
            bar: bar..bar + length,
            premises: edges.into_iter().map(|edge| edge + shift).collect(),
        }
    }

    /// The tree, and then the subtrees that it names, each with its name.
    pub fn fit(&self, tree: &Derivation) -> Vec<(Option<Text>, Derivation)> {
        let plan = self.plan(tree);
        let (mut fitted, mut pending, mut count) = (Vec::new(), VecDeque::from([(None, &plan)]), 0);
        while let Some((name, plan)) = pending.pop_front() {
            fitted.push((name, cut(plan, &mut pending, &mut count)));
        }
        fitted
    }

    fn plan<'a>(&self, tree: &'a Derivation) -> Plan<'a> {
        let whole = |premise| (Form::Whole, deep(|| self.plan(premise)));
        let mut premises: Vec<_> = tree.premises.iter().map(whole).collect();
        let name = (self.measure)(&"(aa) ".into());
        let layout_of = |form, plan: &Plan<'_>| match form {
            Form::Whole => plan.layout.clone(),
            Form::Cited => line(name + plan.layout.conclusion.len()),
            Form::Named => line(name),
        };
        for (form, _) in premises.iter_mut().filter(|it| it.1.layout.height >= self.tallest) {
            *form = Form::Cited;
        }
        if premises.len() * name > self.width {
            premises.iter_mut().for_each(|it| it.0 = Form::Named);
        }
        loop {
            let layouts: Vec<_> = premises.iter().map(|(form, it)| layout_of(*form, it)).collect();
            let layout = self.place(tree, &layouts);
            if layout.width <= self.width {
                return Plan { tree, premises, is_range: false, layout };
            }
            // Subtrees are cited, then shrink to their names, and axioms give way last.
            let next = |index: usize| match &premises[index] {
                (Form::Whole, plan) if plan.layout.height > 1 => Some((2, Form::Cited)),
                (Form::Cited, _) => Some((1, Form::Named)),
                (Form::Whole, _) => Some((0, Form::Named)),
                (Form::Named, _) => None,
            };
            let steps = (0..premises.len()).filter_map(|index| Some((index, next(index)?)));
            let Some((index, (_, form))) =
                steps.max_by_key(|&(index, (urgency, _))| (urgency, layouts[index].width))
            else {
                let layout = self.place(tree, &[line(3 * name)]);
                return Plan { tree, is_range: premises.len() > 2, premises, layout };
            };
            premises[index].0 = form;
        }
    }
}

fn line(width: usize) -> Layout {
    Layout { width, conclusion: 0..width, ..Layout::default() }
}

/// The tree that a plan keeps in one piece. What it names goes to `pending`.
fn cut<'p, 'a>(
    plan: &'p Plan<'a>,
    pending: &mut VecDeque<(Option<Text>, &'p Plan<'a>)>,
    count: &mut usize,
) -> Derivation {
    let mut premises = Vec::new();
    for (form, premise) in &plan.premises {
        if *form == Form::Whole {
            premises.push(cut(premise, pending, count));
            continue;
        }
        let name: Text = format!("({})", letters(*count)).into();
        *count += 1;
        pending.push_back((Some(name.clone()), premise));
        premises.push(Derivation::elsewhere(match form {
            Form::Cited => text![name, " ", &premise.tree.conclusion],
            _ => name,
        }));
    }
    if let (true, [first, .., last]) = (plan.is_range, &premises[..]) {
        premises =
            vec![Derivation::elsewhere(text![&first.conclusion, math(" … "), &last.conclusion])];
    }
    Derivation { rule: plan.tree.rule.clone(), conclusion: plan.tree.conclusion.clone(), premises }
}

/// `a` to `z`, then `aa`, `ab` and so on.
fn letters(index: usize) -> String {
    let last = char::from(b'a' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
