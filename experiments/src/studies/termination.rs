//! Study 5: the programs on which `iterative` reaches a limit, and what becomes of them.

use typebench_algorithms::{
    Algorithm, Inductive, Iterative, Limit, Options, Problem, SemiUnify, System, Verdict,
};
use typebench_explain::table::Table;
use typebench_harness::Class;
use typebench_harness::census::{Row, Witness};
use typebench_harness::sample::{Plan, one_line};

use super::classes::census;
use super::{Study, Work};
use crate::plot::{Axis, Figure, Panel, Point, Series, Style};
use crate::population::{Population, RECURSIVE_FAMILIES};
use crate::section::{Section, cells};
use crate::statistics::{Share, grouped, median, quantile};
use crate::{Error, Settings};

pub const STUDY: Study = Study {
    name: "termination",
    question: "How many runaways does `semiunify` refute, at what cost, and what stays open?",
    work: Work::Report(run),
};

/// A program on which `iterative` reaches a limit.
struct Stuck {
    index: u64,
    is_out_of_rounds: bool,
    iterative_steps: u64,
    semiunify: (Verdict, u64),
    /// Each algorithm's verdict and steps.
    results: Vec<(Verdict, u64)>,
}

impl Stuck {
    fn is_runaway(&self) -> bool {
        self.semiunify.0 == Verdict::Untypable
    }
}

fn run(settings: &Settings<'_>, section: &mut Section) -> Result<(), Error> {
    let (pure, list, count) = settings.pick((6, 4, 100), (9, 7, 5000));
    let populations = Population::standard(pure, list, count)?;
    let measure = |it: &Population| it.measure(|problem, index| stuck(settings, problem, index));
    let stuck: Vec<_> = populations.iter().map(measure).collect();
    let runaways: Vec<_> = stuck.iter().flatten().filter(|it| it.is_runaway()).collect();

    let mut table = Table::new(["programs", "all", "at limit", "refuted", "typed", "open"]);
    let mut csv = Table::new("source,algorithm,programs,iterative_at_limit,typed,untypable,unknown,median_steps,most_steps".split(','));
    for (population, stuck) in populations.iter().zip(&stuck) {
        let count = |verdict| stuck.iter().filter(|it| it.semiunify.0 == verdict).count() as u64;
        let counts = [Verdict::Untypable, Verdict::Typed, Verdict::Unknown].map(count).map(grouped);
        table.push(cells![population.label(), grouped(population.count()), grouped(stuck.len() as u64); counts]);
        for (index, algorithm, _) in settings.styled() {
            let results = || stuck.iter().map(|it| it.results[index]);
            let count = |verdict| results().filter(|it| it.0 == verdict).count() as u64;
            let counts = [Verdict::Typed, Verdict::Untypable, Verdict::Unknown].map(count);
            let steps =
                [median(results().map(|it| it.1)), results().map(|it| it.1).max().unwrap_or(0)];
            let rest = counts.into_iter().chain(steps);
            csv.push(
                cells![population.name(), algorithm.name(), population.count(), stuck.len(); rest],
            );
        }
    }

    let all = || stuck.iter().flatten();
    let text = format!(
        "Of {} programs, `iterative` reaches a limit on {}: that of {} rounds on {} of them, and \
         otherwise that on work, which is {} type nodes except for curated programs. `semiunify` \
         refutes {} of these, in a median of {} steps and at most {}, where `iterative` spends a \
         median of {} on giving up. It types {}, and reaches its own limit on {}.",
        section.define("programs", grouped(populations.iter().map(Population::count).sum())),
        section.define("stuck", grouped(all().count() as u64)),
        section.define("round limit", Options::default().max_iterations),
        section.define("out of rounds", Share::of(all(), |it| it.is_out_of_rounds)),
        section.define("node limit", grouped(Plan::MAX_NODES)),
        section.define("refuted", grouped(runaways.len() as u64)),
        section.define("median", grouped(median(runaways.iter().map(|it| it.semiunify.1)))),
        section
            .define("most", grouped(runaways.iter().map(|it| it.semiunify.1).max().unwrap_or(0))),
        section.define(
            "iterative median",
            grouped(median(runaways.iter().map(|it| it.iterative_steps)))
        ),
        section.define("typed", all().filter(|it| it.semiunify.0 == Verdict::Typed).count()),
        section.define("undecided", all().filter(|it| !it.semiunify.0.is_decided()).count()),
    );
    section.say(text);
    section.table(
        "outcomes",
        "What `semiunify` says where `iterative` reaches a limit.",
        table,
        &[],
    );
    section.csv("outcomes", csv);
    still_open(&populations, &stuck, section);
    open_in_census(section);

    let caption = "The steps that an algorithm takes on a runaway until it refutes it or gives up.";
    section.figure(Figure::new("cost", caption, [costs(settings, &runaways)]));
    let panel = by_size(section);
    section.figure(Figure::new("census", "The share of runaways in the census.", [panel]));
    Ok(())
}

fn stuck(settings: &Settings<'_>, problem: &Problem<'_>, index: u64) -> Option<Stuck> {
    let iterative = Some(Iterative.infer(problem)).filter(|it| it.verdict == Verdict::Unknown)?;
    let result = |algorithm: &dyn Algorithm| {
        let rerun = (algorithm.name() != Iterative.name()).then(|| algorithm.infer(problem));
        let outcome = rerun.as_ref().unwrap_or(&iterative);
        (outcome.verdict, outcome.work.steps)
    };
    Some(Stuck {
        index,
        is_out_of_rounds: iterative.undecided.iter().any(|it| it.limit == Limit::Iterations),
        iterative_steps: iterative.work.steps,
        semiunify: result(&SemiUnify),
        results: settings.algorithms.iter().map(|&it| result(it)).collect(),
    })
}

/// Tries again, under the default limits, what neither algorithm decided.
fn still_open(populations: &[Population], stuck: &[Vec<Stuck>], section: &mut Section) {
    let mut csv = Table::new(["source", "size", "iterative", "semiunify", "program", "inductive"]);
    let mut open = 0;
    for (population, stuck) in populations.iter().zip(stuck) {
        let undecided = stuck.iter().filter(|it| !it.semiunify.0.is_decided());
        for (program, _) in undecided.filter_map(|it| population.get(it.index)) {
            let problem = Problem::new(&program, &Options::default());
            let verdicts = [&Iterative as &dyn Algorithm, &SemiUnify, &Inductive]
                .map(|it| it.infer(&problem).verdict);
            open += usize::from(!verdicts.iter().any(|it| it.is_decided()));
            let [iterative, semiunify, inductive] = verdicts.map(Verdict::as_str);
            csv.push(cells![
                population.name(),
                program.size(),
                iterative,
                semiunify,
                one_line(&program),
                inductive
            ]);
        }
    }
    let text = format!(
        "When those are tried again under the default limits, {} stay open.",
        section.define("open", open)
    );
    section.say(text);
    let caption = "The undecided programs, and their verdicts under the default limits.";
    section.table("open", caption, csv.clone(), &[4]);
    section.csv("open", csv);
}

/// The census reaches far more programs than the sets above, and so the rare open ones.
fn open_in_census(section: &mut Section) {
    let rows = || RECURSIVE_FAMILIES.into_iter().flat_map(census);
    let mut table = Table::new(["family", "size", "program"]);
    for row in rows() {
        for program in row.open_programs() {
            table.push(cells![row.family(), row.size(), program]);
        }
    }
    let mut text = format!(
        "Of all {} `pure` and `list` programs in the census, only induction refutes {}, and {} are open.",
        section.define("census programs", grouped(rows().map(Row::total).sum())),
        section.define("census inductions", grouped(rows().map(Row::inductions).sum())),
        section.define("census open", grouped(rows().map(|it| it.count(Class::Open)).sum())),
    );
    if let Some(smallest) =
        rows().filter_map(|it| it.witness(Class::Open)).min_by_key(Witness::size)
    {
        text += &format!(
            " The smallest of the latter is `{}`, of size {}.",
            section.define("open witness", smallest),
            section.define("open size", smallest.size()),
        );
    }
    if let Some(first) = rows().flat_map(Row::induction_programs).min_by_key(Witness::size) {
        text += &format!(
            " Of the former it is `{}`, of size {}.",
            section.define("induction witness", first),
            section.define("induction size", first.size()),
        );
    }
    section.say(text);
    let caption = "The programs of the census that no algorithm decides.";
    section.table("census-open", caption, table.clone(), &[0, 2]);
    section.csv("census-open", table);
}

fn by_size(section: &mut Section) -> Panel {
    let mut csv = Table::new(["family", "size", "total", "runaways", "first"]);
    let mut series = Vec::new();
    for (index, family) in RECURSIVE_FAMILIES.into_iter().enumerate() {
        let rows =
            census(family).filter_map(|row| Some((row, Share::new(row.runaways()?, row.total()))));
        for (row, share) in rows.clone() {
            csv.push(cells![family, row.size(), share.whole, share.part; row.runaway_witness()]);
        }
        if let Some((witness, (row, share))) =
            census(family).find_map(|row| row.runaway_witness()).zip(rows.clone().next_back())
        {
            let text = format!(
                "The smallest `{family}` runaway is `{}`. At size {}, {} of all programs are runaways.",
                section.define(&format!("{family} witness"), witness),
                section.define(&format!("{family} size"), row.size()),
                section.define(&format!("{family} share"), share),
            );
            section.say(text);
        }
        let points = rows.map(|(row, share)| Point::share(row.size() as f64, share, false));
        series.push(Series::new(family.as_str(), Style::other(index), points));
    }
    section.csv("census", csv);
    Panel::lines("", Axis::whole("size (nodes)"), Axis::linear("runaways (%)"), series)
}

/// The distribution of the steps, for the algorithms whose refutations hold in Milner-Mycroft.
fn costs(settings: &Settings<'_>, runaways: &[&Stuck]) -> Panel {
    let deciders = settings.styled().filter(|(_, it, _)| it.system() == System::MilnerMycroft);
    let series = deciders.map(|(index, algorithm, style)| {
        let steps: Vec<_> = runaways.iter().map(|it| it.results[index].1).collect();
        let point = |percent| Some(Point::new(quantile(&steps, percent)? as f64, percent as f64));
        Series::new(algorithm.name(), style, (0..=100).step_by(10).filter_map(point))
    });
    let y = Axis::linear("runaways within (%)");
    Panel::lines("", Axis::logarithmic("steps"), y, series)
}
