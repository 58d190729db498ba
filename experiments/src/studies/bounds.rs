//! Study 4: what is lost when iteration stops after K rounds, and whether a Milner step saves any.

use typebench_algorithms::{
    Algorithm, GroupKind, Iterative, Milner, MilnerStep, Outcome, Problem, Verdict,
};
use typebench_explain::table::Table;
use typebench_harness::compare::relation;
use typebench_language::{Expression, Relation};

use super::witness::{self, Candidate};
use super::{Study, Work};
use crate::plot::{Axis, Figure, Panel, Point, Series};
use crate::population::{Population, class};
use crate::section::{Section, cells};
use crate::statistics::{Share, grouped};
use crate::verdicts::Grade;
use crate::{Error, Settings};

pub const STUDY: Study = Study {
    name: "bounds",
    question: "What does a bound of K rounds lose, and does the Milner step win any of it back?",
    work: Work::Report(run),
};

const BOUNDS: [u32; 6] = [1, 2, 3, 4, 5, 6];
/// The populations that the figure shows.
const PLOTTED: [&str; 3] = ["pure", "directed", "mutation"];

/// One typable program.
struct Trial {
    index: u64,
    size: usize,
    /// For each algorithm and each bound, how its result compares with the principal types.
    grades: Vec<[Grade; BOUNDS.len()]>,
    has_one_group: bool,
    /// For each bound at which the Milner step is taken, whether the result is not `milner`'s.
    steps: Vec<bool>,
}

fn run(settings: &Settings<'_>, section: &mut Section) -> Result<(), Error> {
    let (pure, list, count) = settings.pick((7, 5, 300), (11, 8, 10_000));
    let populations = Population::standard(pure, list, count)?;
    let measure = |it: &Population| it.measure(|problem, index| trial(settings, problem, index));
    let trials: Vec<_> = populations.iter().map(measure).collect();

    let columns =
        "source,algorithm,bound,typable,principal,less_general,untypable,unknown,lost,low,high";
    let mut csv = Table::new(columns.split(','));
    let mut table =
        Table::new(cells!["programs", "algorithm"; BOUNDS.map(|it| format!("K = {it}"))]);
    let mut panels = Vec::new();
    for (population, trials) in populations.iter().zip(&trials) {
        let mut series = Vec::new();
        for (index, algorithm, style) in settings.styled() {
            let share = |bound: usize, test: &dyn Fn(Grade) -> bool| {
                Share::of(trials, |trial| test(trial.grades[index][bound]))
            };
            let lost: [_; BOUNDS.len()] =
                std::array::from_fn(|index| share(index, &|grade| grade != Grade::Typed));
            for (bound, lost) in lost.iter().enumerate() {
                let grades = [Grade::Typed, Grade::LessGeneral, Grade::Untypable, Grade::Unknown];
                let counts = grades.map(|grade| share(bound, &|it| it == grade).part.to_string());
                let shares =
                    lost.cells().into_iter().take(if population.is_sample() { 3 } else { 1 });
                let rest = counts.into_iter().chain(shares);
                csv.push(
                    cells![population.name(), algorithm.name(), BOUNDS[bound], lost.whole; rest],
                );
            }
            // The algorithms that do not iterate lose the same at every bound; one stands for all.
            if lost.iter().any(|it| *it != lost[0]) || algorithm.name() == Milner.name() {
                table.push(cells![population.label(), algorithm.name(); lost]);
                section
                    .define(&format!("{} {} at two", population.name(), algorithm.name()), lost[1]);
                section.define(
                    &format!("{} {} at four", population.name(), algorithm.name()),
                    lost[3],
                );
                let points = BOUNDS.iter().zip(lost);
                let points =
                    points.map(|(&k, it)| Point::share(k.into(), it, population.is_sample()));
                series.push(Series::new(algorithm.name(), style, points));
            }
        }
        if PLOTTED.contains(&population.name()) {
            let axes =
                (Axis::whole("bound K (rounds)"), Axis::logarithmic("typable programs lost (%)"));
            panels.push(Panel::lines(&population.label(), axes.0, axes.1, series));
        }
    }
    section.say(
        "A typable program is lost if the algorithm does not find its principal Milner-Mycroft \
         types. `iterative` then answers `unknown`. `milner-step` always answers, but may reject \
         the program or give it less general types.",
    );
    milner_step(&populations, &trials, section);
    let caption = "The typable programs that are lost at each bound. A line ends where none is.";
    section.figure(Figure::new("lost", caption, panels));
    section.table("lost", "The typable programs that are lost at each bound.", table, &[1]);
    section.csv("lost", csv);
    Ok(())
}

fn bounded(algorithm: &dyn Algorithm, problem: &Problem<'_>, bound: u32) -> Outcome {
    let mut options = *problem.options();
    (options.rounds, options.max_iterations) = (bound, bound);
    algorithm.infer(&Problem::new(problem.program(), &options))
}

fn trial(settings: &Settings<'_>, problem: &Problem<'_>, index: u64) -> Option<Trial> {
    let principal = class(problem).is_typable().then(|| Iterative.infer(problem));
    let principal = principal.filter(|it| it.verdict == Verdict::Typed)?;
    let grades = |&algorithm: &&dyn Algorithm| {
        let mut settled = None;
        BOUNDS.map(|bound| {
            settled.unwrap_or_else(|| {
                let outcome = bounded(algorithm, problem, bound);
                let is_less = relation(&outcome, &principal) == Some(Relation::LessGeneral);
                let grade = Grade::new(outcome.verdict, is_less);
                // A run that ended within the bound is the same under every higher one.
                let has_ended = outcome.verdict.is_decided() && outcome.iterations <= bound;
                settled = has_ended.then_some(grade);
                grade
            })
        })
    };
    let milner = Milner.infer(problem);
    let short = BOUNDS.into_iter().filter(|&bound| bound < principal.iterations);
    Some(Trial {
        index,
        size: problem.program().size(),
        grades: settings.algorithms.iter().map(grades).collect(),
        has_one_group: recursive_groups(problem) == 1,
        steps: short.map(|bound| differ(&bounded(&MilnerStep, problem, bound), &milner)).collect(),
    })
}

fn differ(one: &Outcome, other: &Outcome) -> bool {
    one.verdict != other.verdict || relation(one, other).is_some_and(|it| it != Relation::Equal)
}

fn recursive_groups(problem: &Problem<'_>) -> usize {
    let (program, mut groups) = (problem.program(), problem.groups().to_vec());
    program.for_each_expression(|id| {
        if let Expression::Let(bindings, _) = program.expression(id) {
            groups.extend(problem.local_groups(bindings));
        }
    });
    groups.iter().filter(|group| group.kind == GroupKind::Recursive).count()
}

/// Law 6: on one group, a Milner step gives just what plain Milner gives.
fn milner_step(populations: &[Population], trials: &[Vec<Trial>], section: &mut Section) {
    let mut csv = Table::new(["source", "recursive_groups", "milner_steps", "differ_from_milner"]);
    let (mut totals, mut candidates) = ([Share::new(0, 0); 2], Vec::<Candidate<'_>>::new());
    for (population, trials) in populations.iter().zip(trials) {
        for (total, groups) in totals.iter_mut().zip(["one", "several"]) {
            let chosen = trials.iter().filter(|it| it.has_one_group == (groups == "one"));
            let share = Share::of(chosen.flat_map(|it| &it.steps), |&differs| differs);
            csv.push(cells![population.name(), groups, share.whole, share.part]);
            *total = Share::new(total.part + share.part, total.whole + share.whole);
        }
        let differing = trials.iter().filter(|it| it.steps.contains(&true));
        candidates.extend(differing.map(|it| (it.size, population, it.index)));
    }
    let bound = |problem: &Problem<'_>| {
        let milner = Milner.infer(problem);
        BOUNDS.into_iter().find(|&bound| {
            let stepped = bounded(&MilnerStep, problem, bound);
            stepped.iterations > bound && differ(&stepped, &milner)
        })
    };
    let example = witness::smallest(candidates, |problem| bound(problem).is_some());
    let at = example.as_ref().and_then(|it| bound(&Problem::new(it, &Default::default())));
    let [one, several] = totals;
    let text = format!(
        "On typable programs with one recursive group, `milner-step` took its Milner step in {} runs, and \
         its result differed from plain `milner`'s in {} of them. With several groups it differed \
         in {} of {} runs, since one group can converge while another takes the step. The smallest \
         such program found is `{}`, at K = {}.",
        section.define("one group runs", grouped(one.whole)),
        section.define("one group gains", grouped(one.part)),
        section.define("several groups gains", grouped(several.part)),
        section.define("several groups runs", grouped(several.whole)),
        section.define("witness", witness::text(example.as_ref())),
        section.define("witness bound", at.unwrap_or(0)),
    );
    section.say(text);
    section.csv("milner-step", csv);
}
