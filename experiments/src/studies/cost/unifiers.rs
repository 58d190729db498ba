//! The unifiers on families of solvable problems.

use rayon::prelude::*;
use typebench_algorithms::unify::{Equation, Options, UNIFIERS, Unifier};
use typebench_explain::table::Table;
use typebench_language::{Name, TypeId, Types};

use crate::Settings;
use crate::plot::{Axis, Figure, Panel, Point, Series, Style};
use crate::section::{Section, cells};
use crate::statistics::grouped;

/// A name, and the problem with about `n` variables.
type Family = (&'static str, fn(&mut Types, usize) -> Vec<Equation>);

const FAMILIES: [Family; 3] = [("independent", independent), ("chain", chain), ("towers", towers)];

/// `ai -> Int = Bool -> bi`: small equations that share nothing, as in most code.
fn independent(types: &mut Types, n: usize) -> Vec<Equation> {
    let [int, bool] = [Name::INT, Name::BOOL].map(|name| types.construct(name, &[]));
    let equation = |_| {
        let (a, b) = (types.variable(), types.variable());
        (types.arrow(a, int), types.arrow(bool, b))
    };
    (0..n / 2).map(equation).collect()
}

/// `ai = [a(i+1)]`: each solution is a part of all those before it.
fn chain(types: &mut Types, n: usize) -> Vec<Equation> {
    let variables: Vec<_> = (0..=n).map(|_| types.variable()).collect();
    variables.windows(2).map(|it| (it[0], types.construct(Name::LIST, &[it[1]]))).collect()
}

/// `a(i+1) = ai -> ai`, the same for `b`, and the two tops equal: as trees, exponentially large.
fn towers(types: &mut Types, n: usize) -> Vec<Equation> {
    let mut equations = Vec::new();
    let mut tower = || -> TypeId {
        (0..n / 2).fold(types.variable(), |below, _| {
            let above = types.variable();
            equations.push((above, types.arrow(below, below)));
            above
        })
    };
    let tops = (tower(), tower());
    equations.push(tops);
    equations
}

/// The result's name and the work for each `n`, up to the first that is not solved.
fn measure(unifier: &dyn Unifier, family: Family, largest: u32) -> Vec<(usize, &'static str, u64)> {
    let mut runs = Vec::new();
    for n in (2..=largest).map(|exponent| 1 << exponent) {
        let mut types = Types::new();
        let equations = family.1(&mut types, n);
        let unification = unifier.unify(&mut types, &equations, Options::default());
        let failure = unification.result.err();
        runs.push((n, failure.map_or("unified", |it| it.as_str()), unification.work));
        if failure.is_some() {
            break;
        }
    }
    runs
}

pub fn run(settings: &Settings<'_>, section: &mut Section) {
    let largest = settings.pick(7, 9);
    section.define("unifiers n", grouped(1 << largest));
    let (mut csv, mut panels) =
        (Table::new(["family", "n", "unifier", "result", "work"]), Vec::new());
    for family in FAMILIES {
        let runs: Vec<_> = UNIFIERS.par_iter().map(|&it| measure(it, family, largest)).collect();
        let mut series = Vec::new();
        for (index, (unifier, runs)) in UNIFIERS.iter().zip(runs).enumerate() {
            runs.iter().for_each(|(n, result, work)| {
                csv.push(cells![family.0, n, unifier.name(), result, work])
            });
            let solved = runs.iter().filter(|run| run.1 == "unified");
            let points: Vec<_> =
                solved.map(|&(n, _, work)| Point::new(n as f64, work as f64 / n as f64)).collect();
            let last = points.last().map_or(0, |it| it.y.round() as u64);
            section.define(&format!("{} {}", family.0, unifier.name()), grouped(last));
            series.push(Series::new(unifier.name(), Style::other(index), points));
        }
        let axes = (Axis::logarithmic("variables"), Axis::logarithmic("work per variable"));
        panels.push(Panel::lines(family.0, axes.0, axes.1, series));
    }
    let caption = "The unifiers' work for each variable: on independent equations, on the chain \
                   `ai = [a(i+1)]`, and on two equated towers `a(i+1) = ai -> ai`. What egg does \
                   inside `egraph` is not counted.";
    section.figure(Figure::new("unifiers", caption, panels));
    section.csv("unifiers", csv);
}
