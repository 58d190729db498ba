//! Study 2: the share of each class against size, from the census and from samples beyond it.

use typebench_algorithms::{Algorithm, Milner, Options, Problem, SemiUnify};
use typebench_explain::table::Table;
use typebench_harness::Class;
use typebench_harness::Generator;
use typebench_harness::census::{Family, Row, recorded};

use super::{Study, Work, returning};
use crate::plot::{Figure, Panel};
use crate::population::{Population, RECURSIVE_FAMILIES, class};
use crate::section::{Section, cells};
use crate::statistics::grouped;
use crate::tally::{Specimen, Tally, classes_panel, counts_table, shares_csv, typable_panel};
use crate::{Error, Settings};

pub const STUDY: Study = Study {
    name: "classes",
    question: "How does the share of each class change with size?",
    work: Work::Report(run),
};

/// A bin of sizes with fewer programs than this is left out of the figures.
const FEWEST: u64 = 30;

/// The recorded census of one family, by size.
pub fn census(family: Family) -> impl DoubleEndedIterator<Item = &'static Row> + Clone {
    recorded().iter().filter(move |row| row.family() == family)
}

fn run(settings: &Settings<'_>, section: &mut Section) -> Result<(), Error> {
    let count = settings.pick(300, 20_000);
    section.define("drawn", grouped(count));
    let families = RECURSIVE_FAMILIES.map(|family| (family, counted_and_drawn(family, count)));
    for (family, tallies) in &families {
        describe_family(*family, tallies, section);
    }
    returning::describe(census(Family::Pure).next_back().map_or(0, Row::size), count, section);
    let panels = |panel: fn(&str, &[Tally]) -> Panel| {
        families.iter().map(move |(family, tallies)| {
            let end = census(*family).next_back().map_or(0.0, |row| row.size() as f64);
            panel(family.as_str(), tallies).with_rule(end + 0.5, "census ends")
        })
    };
    let method =
        "Left of the rule every program is counted; right of it they are drawn with equal chances.";
    let caption = format!("The classes among the typable programs of each size. {method}");
    section.figure(Figure::new("typable", &caption, panels(typable_panel)));
    let caption = format!(
        "The classes among all programs of each size, but for any too rare to plot. {method}"
    );
    section.figure(Figure::new("families", &caption, panels(classes_panel)));

    let generated = Generator::ALL.iter().map(|&it| generated(it, settings.pick(150, 4000)));
    let generated: Vec<_> = generated.collect();
    describe_generators(&generated, section);

    let tallies = || families.iter().flat_map(|(_, tallies)| tallies);
    let counted = || tallies().filter(|it| !it.is_sample);
    let largest = counted().filter(|tally| {
        counted().filter(|other| other.source == tally.source && other.size > tally.size).count()
            < 3
    });
    let closed: Vec<_> = census(Family::Closed).map(Tally::from).collect();
    section.table("witnesses", "The smallest program of each class.", witnesses(), &[0, 3, 4, 5]);
    section.table("largest", "The largest sizes of the census.", counts_table(largest), &[0]);
    section.table("census", "The whole census.", counts_table(counted().chain(&closed)), &[0]);
    section.csv("census", shares_csv(counted().chain(&closed)));
    let samples = tallies().filter(|it| it.is_sample).chain(generated.iter().flatten());
    section.csv("samples", shares_csv(samples));

    section.define("counted", grouped(counted().map(Tally::total).sum()));
    section.define(
        "open",
        grouped(counted().map(|tally| tally.count(|class| class == Class::Open)).sum()),
    );
    if let Some(last) = closed.last() {
        section.define("closed size", last.size);
        section.define("closed total", grouped(last.total()));
        section.define("closed typable", grouped(last.count(Class::is_typable)));
    }
    Ok(())
}

fn specimens(population: &Population) -> Vec<Specimen> {
    population.measure(|problem, _| {
        Some(Specimen {
            size: problem.program().size() as u64,
            class: class(problem),
            rounds: None,
        })
    })
}

/// The census, and then samples of every other size for as long as programs can be ranked.
fn counted_and_drawn(family: Family, count: u64) -> Vec<Tally> {
    let end = census(family).next_back().map_or(0, Row::size);
    let drawn = (end + 2..=family.largest_size()).step_by(2).map(|size| {
        let programs = specimens(&Population::Drawn { family, size, count });
        Tally::new(family.as_str(), true, &programs)
    });
    census(family).map(Tally::from).chain(drawn).collect()
}

fn describe_family(family: Family, tallies: &[Tally], section: &mut Section) {
    let ends = tallies.iter().rfind(|it| !it.is_sample).zip(tallies.last());
    let Some((counted, drawn)) = ends else { return };
    let mut values = |part: &str, tally: &Tally| {
        let mut define = |words, value| section.define(&format!("{family} {part} {words}"), value);
        [
            define("size", tally.size.to_string()),
            define("total", grouped(tally.total())),
            define("typable", tally.share(Class::is_typable).to_string()),
            define("rejected", tally.share_of_typable(|it| it == Class::IterativeOnly).to_string()),
            define("weaker", tally.share_of_typable(|it| it == Class::MoreGeneral).to_string()),
        ]
    };
    let [size, total, typable, rejected, weaker] = values("counted", counted);
    let [far_size, far_total, far_typable, far_rejected, far_weaker] = values("drawn", drawn);
    section.define(&format!("{family} programs"), grouped(census(family).map(Row::total).sum()));
    section.say(format!(
        "Of all {total} `{family}` programs of size {size}, {typable} are typable. Milner rejects \
         {rejected} of those, and gives {weaker} a less general type. Among {far_total} of size \
         {far_size} the shares are {far_typable}, {far_rejected} and {far_weaker}."
    ));
}

/// Samples at several sizes, pooled and put into bins by the sizes that the programs really have.
fn generated(generator: Generator, count: u64) -> Vec<Tally> {
    let sizes: &[usize] = match generator {
        Generator::Uniform => &[4, 6, 8, 11, 16, 22, 32],
        _ => &[8, 16, 32, 64, 128],
    };
    let samples = sizes.iter().map(|&size| Population::Generated { generator, size, count });
    let programs: Vec<_> = samples.flat_map(|sample| specimens(&sample)).collect();
    Tally::by_size(generator.as_str(), true, &programs)
}

fn describe_generators(generated: &[Vec<Tally>], section: &mut Section) {
    let mut panels = Vec::new();
    for tallies in generated {
        let tallies: Vec<_> = tallies.iter().filter(|it| it.total() >= FEWEST).cloned().collect();
        let Some(Tally { source, .. }) = tallies.first() else { continue };
        panels.push(classes_panel(source, &tallies));
    }
    section.say(
        "The generators disagree, because each has its own idea of a program. `uniform` draws from \
         a larger grammar with equal chances, and beyond size 20 hardly anything it makes is \
         typable. `directed` makes only typable programs, and is built to use recursive names at \
         several types. `mutation` changes curated programs, and only approaches the size that is \
         asked of it, so all sizes here are the programs' real ones.",
    );
    let caption =
        "The classes by generator. Where the sizes vary, a point is a bin at its mean size.";
    section.figure(Figure::new("generators", caption, panels));
}

fn witnesses() -> Table {
    let mut table = Table::new(["family", "class", "size", "program", "Milner", "Milner-Mycroft"]);
    for family in RECURSIVE_FAMILIES {
        for class in Class::ALL.into_iter().filter(|&class| class != Class::Same) {
            let Some(witness) = census(family).find_map(|row| row.witness(class)) else { continue };
            let program = witness.program();
            let problem = Problem::new(&program, &Options::default());
            let types = [&Milner as &dyn Algorithm, &SemiUnify].map(|algorithm| {
                let outcome = algorithm.infer(&problem);
                let scheme = outcome.types().next().map(|(_, scheme)| scheme.to_string());
                scheme.unwrap_or_else(|| outcome.verdict.as_str().to_owned())
            });
            table.push(cells![family, class, witness.size(), witness; types]);
        }
    }
    table
}
