//! Study 9: the recorded survey of code that people wrote.

use std::collections::BTreeSet;

use serde::Deserialize;
use typebench_explain::table::Table;
use typebench_harness::Class;

use super::{Study, Work, recorded};
use crate::section::{Section, cells};
use crate::statistics::{Share, grouped};
use crate::{Error, Results, Settings};

pub const STUDY: Study = Study {
    name: "survey",
    question: "What is polymorphic recursion worth in the real code that typebench can read?",
    work: Work::Report(run),
};

const SUMMARY: &str = "survey-summary.csv";

#[derive(Deserialize)]
struct Corpus {
    corpus: String,
    files: u64,
    files_surveyed: u64,
    lines_surveyed: u64,
    groups: u64,
    same: u64,
    more_general: u64,
    iterative_only: u64,
    untypable: u64,
    open: u64,
    more_general_idle: u64,
    signatures: u64,
    needed: u64,
    inferred: u64,
    for_classes: u64,
    milner_steps: u64,
    iterative_steps: u64,
    milner_steps_unsigned: u64,
    iterative_steps_unsigned: u64,
}

#[derive(Deserialize)]
struct Group {
    corpus: String,
    names: String,
    class: String,
    rounds: u64,
    needed: u64,
}

#[derive(Deserialize)]
struct Source {
    corpus: String,
}

/// A row of the overview: its label, its column in the CSV file, and its count.
type Count = (&'static str, &'static str, fn(&Corpus) -> u64);

const COUNTS: [Count; 13] = [
    ("files", "files", |it| it.files),
    ("files surveyed", "surveyed", |it| it.files_surveyed),
    ("their lines", "lines", |it| it.lines_surveyed),
    ("recursive groups", "groups", |it| it.groups),
    ("same", "same", |it| it.same),
    ("more-general", "more_general", |it| it.more_general),
    ("iterative-only", "iterative_only", |it| it.iterative_only),
    ("untypable", "untypable", |it| it.untypable),
    ("open", "open", |it| it.open),
    ("signatures in the groups", "signatures", |it| it.signatures),
    ("needed for recursion", "needed", |it| it.needed),
    ("of those, inferred", "inferred", |it| it.inferred),
    ("needed for classes", "for_classes", |it| it.for_classes),
];

/// A row of the overview: its label, its macro, and the steps of iteration and of Milner typing.
type Cost = (&'static str, &'static str, fn(&Corpus) -> [u64; 2]);

const COSTS: [Cost; 2] = [
    ("cost as written", "cost", |it| [it.iterative_steps, it.milner_steps]),
    ("cost without signatures", "unsigned cost", |it| {
        [it.iterative_steps_unsigned, it.milner_steps_unsigned]
    }),
];

fn run(_: &Settings<'_>, section: &mut Section) -> Result<(), Error> {
    let corpora: Vec<Corpus> = recorded(SUMMARY)?;
    let groups: Vec<Group> = recorded("survey-groups.csv")?;
    let sources: Vec<Source> = recorded("survey-sources.csv")?;
    overview(&corpora, section);
    for Corpus { corpus, files, files_surveyed, .. } in &corpora {
        let repositories = sources.iter().filter(|it| it.corpus == *corpus).count();
        section.define(&format!("{corpus} repositories"), repositories);
        section.define(&format!("{corpus} read"), Share::new(*files_surveyed, *files));
    }

    let is_in = |group: &Group, class: Class| group.class == class.as_str();
    let typable =
        || groups.iter().filter(|it| Class::named(&it.class).is_some_and(Class::is_typable));
    let needing: Vec<_> = groups.iter().filter(|it| it.needed > 0).collect();
    let names: Vec<_> = needing.iter().map(|it| it.names.as_str()).collect();
    let homes: BTreeSet<_> = needing.iter().map(|it| it.corpus.as_str()).collect();
    let weaker = || typable().filter(|it| is_in(it, Class::MoreGeneral));
    section.define("mutual", weaker().filter(|it| it.names.contains(' ')).count());
    section.define("idle", corpora.iter().map(|it| it.more_general_idle).sum::<u64>());
    let text = format!(
        "`nofib` is GHC's benchmark suite, `students` holds solutions to the exercises of a \
         course and of a textbook, and `okasaki` implementations of Okasaki's data structures. Each \
         recursive group is typed without its own signatures. Milner rejects {} of the typable \
         groups, and gives {} a less general type. A signature is needed for polymorphic recursion \
         only by {}, in `{}`. Iteration takes at most four rounds on {} of the typable groups, and \
         never more than {}.",
        section.define("rejected", Share::of(typable(), |it| is_in(it, Class::IterativeOnly))),
        section.define("weaker", Share::of(typable(), |it| is_in(it, Class::MoreGeneral))),
        names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" and "),
        homes.into_iter().collect::<Vec<_>>().join("`, `"),
        section.define("within four", Share::of(typable(), |it| it.rounds <= 4)),
        section.define("most rounds", typable().map(|it| it.rounds).max().unwrap_or(0)),
    );
    section.say(text);
    section.say(
        "These counts are of the files that typebench can read, and do not show how much real code \
         needs polymorphic recursion. The corpora have no library such as `containers`, of whose \
         data structures typebench reads none. GHC, run outside this survey, needs at least 26 \
         signatures for polymorphic recursion in its module `Data.Sequence` alone.",
    );
    section.define("within two", Share::of(typable(), |it| it.rounds <= 2));

    // The figures are those that `report` makes of any survey.
    let (mut results, text) = (Results::default(), typebench_data::RECORDED.get(SUMMARY));
    results.read(SUMMARY, text.unwrap_or_default().into()).map_err(|_| Error::Recorded(SUMMARY))?;
    section.figures.extend(results.survey().into_iter().flat_map(|it| it.figures));
    Ok(())
}

/// The counts of each corpus and of all, which are macros too.
fn overview(corpora: &[Corpus], section: &mut Section) {
    let names = corpora.iter().map(|it| it.corpus.as_str());
    let mut table = Table::new(cells![""; names.chain(["all"])]);
    for (label, column, count) in COUNTS {
        let sum =
            section.define(&column.replace('_', " "), grouped(corpora.iter().map(count).sum()));
        table.push(cells![label; corpora.iter().map(count).map(grouped).chain([sum])]);
    }
    for (label, words, steps) in COSTS {
        let ratio = |corpora: &[Corpus]| {
            let sum = |side: usize| corpora.iter().map(|it| steps(it)[side] as f64).sum::<f64>();
            format!("{:.2}", sum(0) / sum(1))
        };
        let all = section.define(words, ratio(corpora));
        table.push(cells![label; corpora.chunks(1).map(ratio).chain([all])]);
    }
    let caption = "The survey. A signature is needed if Milner typing fails without it, and cost is \
                   the steps of `iterative` over those of `milner`.";
    section.table("overview", caption, table, &[]);

    let mut csv = Table::new(cells!["corpus"; COUNTS.map(|it| it.1)]);
    corpora
        .iter()
        .for_each(|corpus| csv.push(cells![corpus.corpus; COUNTS.map(|it| it.2(corpus))]));
    section.csv("overview", csv);
}
