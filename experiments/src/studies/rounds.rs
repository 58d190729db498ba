//! Study 3: the rounds that `iterative` takes on typable programs.

use typebench_algorithms::{Algorithm, Iterative, Options, Problem, Verdict};
use typebench_explain::table::Table;
use typebench_harness::Class;
use typebench_harness::Workload;
use typebench_language::syntax::parse_haskell;

use super::classes::census;
use super::{Study, Work};
use crate::plot::{Axis, Figure, Panel, Point, Series, Style};
use crate::population::{Population, RECURSIVE_FAMILIES, class};
use crate::section::{Section, cells};
use crate::statistics::grouped;
use crate::tally::{Specimen, Tally, rounds_csv, rounds_panel};
use crate::{Error, Settings};

pub const STUDY: Study = Study {
    name: "rounds",
    question: "How many rounds does iteration need?",
    work: Work::Report(run),
};

/// A name, and the program for each `n`.
type Slow = (&'static str, fn(usize) -> String);

/// Families of typable programs whose rounds grow with `n`.
const SLOW: [Slow; 2] = [("rotation", |n| Workload::Rotation.haskell(n)), ("ring", ring)];
const LARGEST_N: usize = 64;
/// The member of each family that the table shows.
const SHOWN_N: usize = 3;

/// `n` definitions in a cycle, through which a type travels by one in each round.
fn ring(n: usize) -> String {
    let links: String = (1..n).map(|index| format!("x{index} = x{}\n", index + 1)).collect();
    format!("{links}x{n} = const True x1\n")
}

fn run(settings: &Settings<'_>, section: &mut Section) -> Result<(), Error> {
    let counted = RECURSIVE_FAMILIES.iter().filter_map(|&it| census(it).next_back());
    let mut tallies: Vec<_> =
        counted.map(|row| (format!("{}, size {}", row.family(), row.size()), row.into())).collect();
    for population in
        Population::samples(settings.pick(500, 20_000)).chain([Population::curated()?])
    {
        tallies.push((population.label(), measure(&population)));
    }

    let mut table =
        Table::new(["programs", "typable", "1 round", "up to 2", "up to 3", "up to 4", "most"]);
    for (label, tally) in &tallies {
        let shares = [1, 2, 3, 4].map(|rounds| tally.within(rounds).to_string());
        let most = section.define(&format!("{} most", tally.source), tally.max_iterations);
        section.define(&format!("{} within four", tally.source), tally.within(4));
        table.push(cells![label, grouped(tally.count(Class::is_typable)); shares.into_iter().chain([most])]);
    }
    let least = tallies
        .iter()
        .map(|(_, it)| it.within(4))
        .min_by(|a, b| a.percent().total_cmp(&b.percent()));
    let text = format!(
        "The count includes the round that confirms the fixpoint, and is 1 if nothing is recursive. \
         In each set of programs, at least {} of the typable ones need no more than four rounds.",
        section.define("within four", least.map(|it| it.to_string()).unwrap_or_default()),
    );
    section.say(text);

    let distributions = tallies.iter().enumerate();
    let distributions =
        distributions.map(|(index, (label, it))| it.distribution(label, Style::other(index)));
    let caption = "The share of the typable programs that take at least a number of rounds.";
    section.figure(Figure::new("distribution", caption, [rounds_panel(distributions)]));
    section.table("distribution", "The rounds that typable programs take.", table, &[]);
    section.csv("distribution", rounds_csv(tallies.iter().map(|(_, tally)| tally)));

    let panels = [records(section), families(section)?];
    let caption = "The most rounds that any typable program of each size takes, and the rounds of \
                   two families of programs.";
    section.figure(Figure::new("records", caption, panels));
    Ok(())
}

fn measure(population: &Population) -> Tally {
    let programs = population.measure(|problem, _| {
        let class = Some(class(problem)).filter(|class| class.is_typable())?;
        let outcome = Some(Iterative.infer(problem)).filter(|it| it.verdict == Verdict::Typed)?;
        Some(Specimen {
            size: problem.program().size() as u64,
            class,
            rounds: Some(outcome.iterations),
        })
    });
    Tally::new(population.name(), population.is_sample(), &programs)
}

/// The record for each size, and the smallest program that takes each number of rounds.
fn records(section: &mut Section) -> Panel {
    let columns = ["family", "size", "rounds", "program"];
    let (mut all, mut smallest) = (Table::new(columns), Table::new(columns));
    let mut series = Vec::new();
    for (index, family) in RECURSIVE_FAMILIES.into_iter().enumerate() {
        let mut most = 1;
        for (row, holder) in census(family).filter_map(|row| Some((row, row.record_holder()?))) {
            let cells = || cells![family, row.size(), row.max_iterations(), holder];
            all.push(cells());
            if row.max_iterations() > most {
                most = row.max_iterations();
                smallest.push(cells());
            }
        }
        let points =
            census(family).map(|it| Point::new(it.size() as f64, it.max_iterations().into()));
        series.push(Series::new(family.as_str(), Style::other(index), points));
    }
    section.table("records", "The smallest programs that set a record.", smallest, &[0, 3]);
    section.csv("records", all);
    Panel::lines(
        "records of the census",
        Axis::whole("size (nodes)"),
        Axis::whole("rounds"),
        series,
    )
}

fn families(section: &mut Section) -> Result<Panel, Error> {
    let mut csv = Table::new(["family", "n", "size", "verdict", "rounds"]);
    let (mut series, mut excesses) = (Vec::new(), Vec::new());
    for (index, (name, text)) in SLOW.into_iter().enumerate() {
        let mut points = Vec::new();
        for n in 1..=LARGEST_N {
            let program = parse_haskell(&text(n))?;
            let outcome = Iterative.infer(&Problem::new(&program, &Options::default()));
            csv.push(cells![name, n, program.size(), outcome.verdict.as_str(), outcome.iterations]);
            excesses.push(i64::from(outcome.iterations) - n as i64);
            points.extend(
                (n % 8 == 0 || n == 1)
                    .then(|| Point::new(program.size() as f64, outcome.iterations.into())),
            );
        }
        let example = text(SHOWN_N).trim_end().replace('\n', "; ");
        section.define(&format!("{name} example"), example);
        series.push(Series::new(name, Style::other(index + 2), points));
    }
    let text = format!(
        "No fixed number of rounds is enough. A function that rotates its n parameters, and a ring \
         of n definitions, take at least n + {} rounds for every n up to {}.",
        section.define("excess", excesses.iter().min().copied().unwrap_or(0)),
        section.define("largest n", LARGEST_N),
    );
    section.say(text);
    section.csv("families", csv);
    Ok(Panel::lines("families", Axis::linear("size (nodes)"), Axis::linear("rounds"), series))
}
