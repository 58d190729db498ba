//! The sections of a report on users' results.

use std::collections::BTreeMap;

use typebench_explain::table::Table;
use typebench_harness::Class;

use super::Results;
use super::programs::{COMPARED, Programs};
use crate::plot::{Axis, Figure, Panel, Point, Series, Style};
use crate::section::{Section, cells};
use crate::statistics::{Share, grouped, median};
use crate::tally::{self, Tally};
use crate::verdicts::{MATRIX_CAPTION, VERDICTS_CAPTION};

pub fn of(Results { counts, programs, corpora, .. }: &Results) -> Vec<Section> {
    let (mut by_size, mut wholes) = (counts.by_source(), Vec::new());
    // A census is summed up by its largest size, where nearly all its programs are.
    let largest = by_size.iter().filter_map(|tallies| tallies.last());
    wholes.extend(
        largest.map(|tally| (format!("{}, size {}", tally.source, tally.size), tally.clone())),
    );
    for (position, source) in programs.sources.iter().enumerate() {
        let entries = programs.entries.iter().filter(|entry| entry.source == position);
        let specimens: Vec<_> = entries.filter_map(|entry| entry.specimen()).collect();
        if !specimens.is_empty() {
            by_size.push(Tally::by_size(source, source != COMPARED, &specimens));
            wholes.push((source.clone(), Tally::new(source, source != COMPARED, &specimens)));
        }
    }
    let sections = [
        classes(&by_size, &wholes),
        rounds(&by_size, &wholes),
        algorithms(programs),
        corpora.section(),
    ];
    sections.into_iter().flatten().collect()
}

fn classes(by_size: &[Vec<Tally>], wholes: &[(String, Tally)]) -> Option<Section> {
    wholes.first()?;
    let mut section = Section::new("classes", "Which classes are the programs in?");
    let mut table = Table::new(["source", "class", "programs", "share", "95% interval"]);
    let mut bars = Vec::new();
    for (label, tally) in wholes {
        let shares = Class::ALL.map(|class| tally.share(|it| it == class));
        for (class, share) in Class::ALL.into_iter().zip(shares) {
            let (low, high) = share.interval();
            let interval =
                (tally.is_sample && share.whole > 0).then(|| format!("{low:.1}% to {high:.1}%"));
            table.push(cells![label, class, grouped(share.part), share; interval]);
        }
        bars.push((label.clone(), shares.map(Share::percent)));
    }
    let parts = Class::ALL.map(|class| (class.as_str(), Style::class(class)));
    let bars = Panel::bars("", Axis::linear("programs (%)"), &parts, bars);
    section.figure(Figure::new("shares", "The share of each class.", [bars]));

    let panels = |panel: fn(&str, &[Tally]) -> Panel| {
        by_size.iter().filter(|it| it.len() > 1).map(move |it| panel(&it[0].source, it))
    };
    let caption = "The classes by size. Many different sizes are put into bins, each at its mean.";
    section.figure(Figure::new("by-size", caption, panels(tally::classes_panel)));
    let caption = "The same among the typable programs.";
    section.figure(Figure::new("typable", caption, panels(tally::typable_panel)));
    section.table("shares", "The share of each class.", table, &[0]);
    section.table(
        "by-size",
        "The classes by size.",
        tally::counts_table(by_size.iter().flatten()),
        &[0],
    );
    section.csv("by-size", tally::shares_csv(by_size.iter().flatten()));
    Some(section)
}

fn rounds(by_size: &[Vec<Tally>], wholes: &[(String, Tally)]) -> Option<Section> {
    by_size.iter().flatten().find(|tally| tally.max_iterations > 0)?;
    let mut section = Section::new("rounds", "How many rounds does iteration need?");
    let distributions = wholes.iter().enumerate();
    let distributions =
        distributions.map(|(index, (label, it))| it.distribution(label, Style::other(index)));
    let caption = "The share of the typable programs that take at least a number of rounds.";
    section.figure(Figure::new("distribution", caption, [tally::rounds_panel(distributions)]));

    let records = by_size.iter().enumerate().filter_map(|(index, tallies)| {
        let known = tallies.iter().filter(|it| it.max_iterations > 0);
        let points = known.map(|it| Point::new(it.size, it.max_iterations.into()));
        Some(Series::new(&tallies.first()?.source, Style::other(index), points))
    });
    let panel = Panel::lines("", Axis::whole("size (nodes)"), Axis::whole("most rounds"), records);
    section.figure(Figure::new(
        "records",
        "The most rounds that a typable program takes.",
        [panel],
    ));

    let mut table = Table::new(["source", "rounds", "typable programs"]);
    for (label, tally) in wholes {
        tally
            .rounds
            .iter()
            .for_each(|(rounds, &count)| table.push(cells![label, rounds, grouped(count)]));
    }
    if !table.rows().is_empty() {
        section.table("distribution", "The rounds that typable programs take.", table, &[0]);
        section.csv("distribution", tally::rounds_csv(by_size.iter().flatten()));
    }
    Some(section)
}

fn algorithms(programs: &Programs) -> Option<Section> {
    let verdicts = &programs.verdicts;
    verdicts.algorithms.first()?;
    let mut section = Section::new("algorithms", "How do the algorithms compare?");
    section.figure(Figure::new("verdicts", VERDICTS_CAPTION, [verdicts.panel()]));
    let caption = "The median steps, for programs in bins of similar size.";
    section.figure(Figure::new("steps", caption, [steps(programs)]));

    let wins = |one, other| {
        let pairs = (0..verdicts.rows.len())
            .filter_map(|row| verdicts.answer(row, one).zip(verdicts.answer(row, other)));
        pairs.filter(|(one, other)| one.grade.beats(other.grade)).count()
    };
    section.table("verdicts", VERDICTS_CAPTION, verdicts.table(true), &[0]);
    let caption =
        format!("{MATRIX_CAPTION} Two results that are both less general count as equal.");
    section.table("subsumption", &caption, verdicts.matrix(wins), &[0]);
    section.csv("verdicts", verdicts.table(false));
    section.csv("subsumption", verdicts.matrix(wins));
    Some(section)
}

fn steps(Programs { entries, verdicts, .. }: &Programs) -> Panel {
    let series = verdicts.algorithms.iter().enumerate().map(|(index, name)| {
        let mut bins: BTreeMap<u32, Vec<(u64, u64)>> = BTreeMap::new();
        for (row, entry) in entries.iter().enumerate() {
            let steps = verdicts.answer(row, index).and_then(|answer| answer.steps);
            bins.entry(entry.size.max(1).ilog2())
                .or_default()
                .extend(steps.map(|it| (entry.size, it)));
        }
        let points = bins.values().map(|bin| {
            Point::new(
                median(bin.iter().map(|it| it.0)) as f64,
                median(bin.iter().map(|it| it.1)) as f64,
            )
        });
        Series::new(name, Style::algorithm(name, index), points)
    });
    Panel::lines("", Axis::logarithmic("size (nodes)"), Axis::logarithmic("median steps"), series)
}
