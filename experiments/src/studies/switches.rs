//! Study 6: what an algorithm loses without dependency analysis, and without let-polymorphism.

use typebench_algorithms::{Algorithm, Milner, Options, Outcome, Problem, Verdict};
use typebench_explain::table::Table;
use typebench_harness::compare::relation;
use typebench_language::{Program, Relation};

use super::witness::{self, Candidate};
use super::{Study, Work};
use crate::plot::{Axis, Figure, Panel, Style};
use crate::population::{Population, class};
use crate::section::{Section, cells};
use crate::statistics::{Share, grouped};
use crate::{Error, Settings};

pub const STUDY: Study = Study {
    name: "switches",
    question: "What does Milner lose without dependency analysis, and without let-polymorphism?",
    work: Work::Report(run),
};

/// What is taken away, and how.
type Switch = (&'static str, fn(&mut Options));

const SWITCHES: [Switch; 2] = [
    ("dependency analysis", |options| options.dependency_analysis = false),
    ("let-polymorphism", |options| options.monomorphic_let = true),
];
/// The population that the figure shows.
const PLOTTED: &str = "directed";

/// What a switch does to a program that the algorithm types with it or without it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    None,
    LessGeneral,
    Rejected,
    Unknown,
    Gained,
}

const EFFECTS: [Effect; 5] =
    [Effect::None, Effect::LessGeneral, Effect::Rejected, Effect::Unknown, Effect::Gained];

/// One typable program, and the effects of the switches on it.
struct Trial {
    index: u64,
    size: usize,
    milner: Effects,
    /// For each algorithm.
    others: Vec<Effects>,
}

type Effects = [Option<Effect>; SWITCHES.len()];

fn run(settings: &Settings<'_>, section: &mut Section) -> Result<(), Error> {
    let samples = Population::samples(settings.pick(400, 10_000));
    let populations: Vec<_> = [Population::curated()?].into_iter().chain(samples).collect();
    let trial = |problem: &Problem<'_>, index| {
        class(problem).is_typable().then(|| Trial {
            index,
            size: problem.program().size(),
            milner: effects(&Milner, problem),
            others: settings.algorithms.iter().map(|&it| effects(it, problem)).collect(),
        })
    };
    let trials: Vec<_> = populations.iter().map(|it| it.measure(trial)).collect();

    let columns = "source,without,algorithm,typed,unchanged,less_general,rejected,unknown,gained";
    let (mut csv, mut panels) = (Table::new(columns.split(',')), Vec::new());
    let mut table = Table::new(["without", "programs", "typed", "less general", "rejected"]);
    for (switch, (without, _)) in SWITCHES.into_iter().enumerate() {
        for (population, trials) in populations.iter().zip(&trials) {
            let mut bars = Vec::new();
            for (index, algorithm, _) in settings.styled() {
                let shares = shares(trials.iter().map(|it| it.others[index][switch]));
                let counts = shares.map(|it| it.part);
                csv.push(
                    cells![population.name(), without, algorithm.name(), shares[0].whole; counts],
                );
                bars.push((algorithm.name().to_owned(), [1, 2, 3].map(|it| shares[it].percent())));
            }
            if population.name() == PLOTTED {
                let parts = [
                    ("less general", Style::WEAKER),
                    ("rejected", Style::BAD),
                    ("unknown", Style::DOUBTFUL),
                ];
                let x = Axis::linear("share of the programs that it types (%)");
                panels.push(Panel::bars(&format!("without {without}"), x, &parts, bars));
            }
            let [_, weaker, rejected, ..] = shares(trials.iter().map(|it| it.milner[switch]));
            table.push(cells![
                without,
                population.label(),
                grouped(weaker.whole),
                weaker,
                rejected
            ]);
            section.define(&format!("{without} {} weaker", population.name()), weaker);
            section.define(&format!("{without} {} rejected", population.name()), rejected);
        }
    }

    let gains =
        trials.iter().flatten().flat_map(|it| it.milner).filter(|&it| it == Some(Effect::Gained));
    let text = format!(
        "Without dependency analysis, all bindings of a `let` or of the top level that have no \
         signature form one recursive group. Without let-polymorphism, a local `let` is not \
         generalised. Each share is of the programs that the algorithm types with both. `milner` \
         gains by a switch on {} programs.",
        section.define("gains", gains.count()),
    );
    section.say(text);
    let caption = format!("What each algorithm loses on `{PLOTTED}` programs.");
    section.figure(Figure::new("losses", &caption, panels));
    section.table("losses", "What `milner` loses.", table, &[]);
    let witnesses = witnesses(&populations, &trials, section);
    section.table(
        "witnesses",
        "The smallest programs found on which `milner` loses.",
        witnesses,
        &[2],
    );
    section.csv("losses", csv);
    Ok(())
}

fn effects(algorithm: &dyn Algorithm, problem: &Problem<'_>) -> Effects {
    let before = algorithm.infer(problem);
    SWITCHES.map(|(_, switch)| {
        let mut options = *problem.options();
        switch(&mut options);
        effect(&before, &algorithm.infer(&Problem::new(problem.program(), &options)))
    })
}

fn effect(before: &Outcome, after: &Outcome) -> Option<Effect> {
    Some(match (relation(before, after), before.verdict, after.verdict) {
        (Some(Relation::Equal), ..) => Effect::None,
        (Some(Relation::MoreGeneral), ..) => Effect::LessGeneral,
        (_, _, Verdict::Typed) => Effect::Gained,
        (_, Verdict::Typed, Verdict::Untypable) => Effect::Rejected,
        (_, Verdict::Typed, _) => Effect::Unknown,
        _ => return None,
    })
}

/// In the order of [`EFFECTS`].
fn shares(effects: impl Iterator<Item = Option<Effect>> + Clone) -> [Share; 5] {
    EFFECTS.map(|effect| Share::of(effects.clone().flatten(), |it| it == effect))
}

fn witnesses(populations: &[Population], trials: &[Vec<Trial>], section: &mut Section) -> Table {
    let mut table = Table::new(["without", "effect", "program"]);
    for (switch, (without, _)) in SWITCHES.into_iter().enumerate() {
        for (effect, name) in
            [(Effect::LessGeneral, "less general"), (Effect::Rejected, "rejected")]
        {
            let mut candidates = Vec::<Candidate<'_>>::new();
            for (population, trials) in populations.iter().zip(trials) {
                let hit = trials.iter().filter(|it| it.milner[switch] == Some(effect));
                candidates.extend(hit.map(|it| (it.size, population, it.index)));
            }
            let found: Option<Program> =
                witness::smallest(candidates, |it| effects(&Milner, it)[switch] == Some(effect));
            let text =
                section.define(&format!("{without} {name} witness"), witness::text(found.as_ref()));
            table.push(cells![without, name, text]);
        }
    }
    table
}
