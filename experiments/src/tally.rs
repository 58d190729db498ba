//! Counts of classes and rounds by size, and the panels and tables that show them.

use std::collections::BTreeMap;

use typebench_explain::table::Table;
use typebench_harness::Class;
use typebench_harness::census::Row;

use crate::plot::{Axis, Panel, Point, Series, Style};
use crate::section::cells;
use crate::statistics::{Share, grouped};

/// Programs of more different sizes than this are put into bins.
const MOST_SIZES: usize = 16;
/// Below this, a number of rounds is plotted even if no program takes just that many.
const DENSE_ROUNDS: u32 = 20;
/// A class that is always rarer than this is not plotted, for it would squeeze the others together.
const RAREST_PERCENT: f64 = 0.001;

/// The programs of one size, or of a bin of sizes, from one source.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tally {
    /// A family or a generator.
    pub source: String,
    /// Their size, or its mean.
    pub size: f64,
    pub is_sample: bool,
    /// In the order of [`Class::ALL`].
    pub classes: [u64; 5],
    /// How many typable ones took each number of rounds, if that is known.
    pub rounds: BTreeMap<u32, u64>,
    pub max_iterations: u32,
}

/// What is known of one program.
#[derive(Clone, Copy, Debug)]
pub struct Specimen {
    pub size: u64,
    pub class: Class,
    /// The rounds that `iterative` took.
    pub rounds: Option<u32>,
}

impl From<&Row> for Tally {
    fn from(row: &Row) -> Tally {
        Tally {
            source: row.family().to_string(),
            size: row.size() as f64,
            is_sample: false,
            classes: Class::ALL.map(|class| row.count(class)),
            rounds: (1..).zip(row.rounds()).collect(),
            max_iterations: row.max_iterations(),
        }
    }
}

impl Tally {
    pub fn new(source: &str, is_sample: bool, programs: &[Specimen]) -> Tally {
        let size = programs.iter().map(|it| it.size as f64).sum::<f64>() / programs.len() as f64;
        let mut tally = Tally { source: source.to_owned(), size, is_sample, ..Tally::default() };
        for program in programs {
            tally.classes[program.class as usize] += 1;
            if let Some(rounds) = program.rounds.filter(|_| program.class.is_typable()) {
                *tally.rounds.entry(rounds).or_default() += 1;
                tally.max_iterations = tally.max_iterations.max(rounds);
            }
        }
        tally
    }

    /// One tally for each size, or if they are many, two for each doubling of the size.
    pub fn by_size(source: &str, is_sample: bool, programs: &[Specimen]) -> Vec<Tally> {
        let bins = |bin: &dyn Fn(u64) -> u64| {
            let mut bins: BTreeMap<u64, Vec<Specimen>> = BTreeMap::new();
            programs.iter().for_each(|&it| bins.entry(bin(it.size)).or_default().push(it));
            bins
        };
        let mut binned = bins(&|size| size);
        if binned.len() > MOST_SIZES {
            binned = bins(&|size| u128::from(size.max(1)).pow(2).ilog2().into());
        }
        binned.values().map(|programs| Tally::new(source, is_sample, programs)).collect()
    }

    pub fn total(&self) -> u64 {
        self.classes.iter().sum()
    }

    pub fn count(&self, test: impl Fn(Class) -> bool) -> u64 {
        Class::ALL.into_iter().filter(|&it| test(it)).map(|it| self.classes[it as usize]).sum()
    }

    /// The share of the programs whose class passes `test`.
    pub fn share(&self, test: impl Fn(Class) -> bool) -> Share {
        Share::new(self.count(test), self.total())
    }

    /// The same among the typable programs.
    pub fn share_of_typable(&self, test: impl Fn(Class) -> bool) -> Share {
        Share::new(self.count(|it| it.is_typable() && test(it)), self.count(Class::is_typable))
    }

    /// The share of the typable programs that take at most this many rounds.
    pub fn within(&self, rounds: u32) -> Share {
        Share::new(self.rounds.range(..=rounds).map(|it| it.1).sum(), self.count(Class::is_typable))
    }

    /// The share of the typable programs that take at least each number of rounds.
    pub fn distribution(&self, label: &str, style: Style) -> Series {
        let whole: u64 = self.rounds.values().sum();
        let (mut counts, mut rest) = (self.rounds.clone(), whole);
        for rounds in 1..counts.keys().next_back().map_or(0, |&most| most.min(DENSE_ROUNDS)) {
            counts.entry(rounds).or_default();
        }
        let points = counts.into_iter().map(|(rounds, count)| {
            let share = Share::new(rest, whole);
            rest -= count;
            Point::share(rounds.into(), share, self.is_sample)
        });
        Series::new(label, style, points)
    }

    fn size_text(&self) -> String {
        format!("{:.1}", self.size).trim_end_matches(".0").to_owned()
    }
}

fn size_axis(tallies: &[Tally]) -> Axis {
    let ends = tallies.first().zip(tallies.last());
    match ends.is_some_and(|(first, last)| last.size > 40.0 && last.size > 8.0 * first.size) {
        true => Axis::logarithmic("size (nodes)"),
        false => Axis::whole("size (nodes)"),
    }
}

fn class_series(tallies: &[Tally], class: Class, share: impl Fn(&Tally) -> Share) -> Series {
    let occurs = tallies.iter().any(|tally| share(tally).percent() >= RAREST_PERCENT);
    let points =
        tallies.iter().map(|tally| Point::share(tally.size, share(tally), tally.is_sample));
    Series::new(class.as_str(), Style::class(class), points.filter(|_| occurs))
}

/// The share of each class against size, which is how `tallies` are ordered.
pub fn classes_panel(title: &str, tallies: &[Tally]) -> Panel {
    let series = Class::ALL
        .map(|class| class_series(tallies, class, |tally| tally.share(|other| other == class)));
    Panel::lines(title, size_axis(tallies), Axis::logarithmic("programs (%)"), series)
}

/// The same among the programs that have a Milner-Mycroft type.
pub fn typable_panel(title: &str, tallies: &[Tally]) -> Panel {
    let series = Class::ALL.map(|class| {
        class_series(tallies, class, |tally| tally.share_of_typable(|other| other == class))
    });
    Panel::lines(title, size_axis(tallies), Axis::linear("typable programs (%)"), series)
}

pub fn rounds_panel(series: impl IntoIterator<Item = Series>) -> Panel {
    Panel::lines(
        "",
        Axis::whole("at least this many rounds"),
        Axis::logarithmic("typable programs (%)"),
        series,
    )
}

/// The counts, for readers.
pub fn counts_table<'a>(tallies: impl IntoIterator<Item = &'a Tally>) -> Table {
    let mut table = Table::new(cells!["source", "size", "programs"; Class::ALL]);
    for tally in tallies {
        let counts = tally.classes.map(grouped);
        table.push(cells![tally.source, tally.size_text(), grouped(tally.total()); counts]);
    }
    table
}

/// A row for each tally and class. Only a sample's shares have an interval.
pub fn shares_csv<'a>(tallies: impl IntoIterator<Item = &'a Tally>) -> Table {
    let mut table = Table::new("source,size,method,class,programs,total,share,low,high".split(','));
    for tally in tallies {
        let (method, cells) = if tally.is_sample { ("sample", 3) } else { ("all", 1) };
        for class in Class::ALL {
            let share = tally.share(|it| it == class);
            let (source, size, rest) = (&tally.source, tally.size_text(), &share.cells()[..cells]);
            table.push(cells![source, size, method, class, share.part, share.whole; rest]);
        }
    }
    table
}

/// A row for each tally and number of rounds.
pub fn rounds_csv<'a>(tallies: impl IntoIterator<Item = &'a Tally>) -> Table {
    let mut table = Table::new(["source", "size", "rounds", "programs", "typable"]);
    for tally in tallies {
        for (rounds, count) in &tally.rounds {
            let typable = tally.count(Class::is_typable);
            table.push(cells![tally.source, tally.size_text(), rounds, count, typable]);
        }
    }
    table
}
