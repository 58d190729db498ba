//! The sum of many random programs.

use serde_json::{Map, Value, json};
use typebench_algorithms::Algorithm;
use typebench_explain::table::Table;

use crate::compare::Class;
use crate::sample::{Plan, Summary};

/// What `typebench random` prints.
#[derive(Clone, Copy)]
pub struct SampleReport<'a> {
    plan: &'a Plan,
    summary: &'a Summary,
    algorithms: &'a [&'a dyn Algorithm],
}

impl<'a> SampleReport<'a> {
    /// The report on what `plan` gave when it ran `algorithms`.
    pub fn new(
        plan: &'a Plan,
        summary: &'a Summary,
        algorithms: &'a [&'a dyn Algorithm],
    ) -> SampleReport<'a> {
        SampleReport { plan, summary, algorithms }
    }

    /// Tables of the classes, the algorithms and the rounds.
    pub fn text(self) -> String {
        let SampleReport { plan, summary, algorithms } = self;
        let (count, mean) =
            (summary.count, |total: u64| total as f64 / summary.count.max(1) as f64);
        let (generator, size) = (plan.generator.as_str(), mean(summary.total_size));
        let heading =
            format!("{count} {generator} programs of mean size {size:.1}, seed {}", plan.seed);

        let mut classes = Table::new(["class", "programs", "share"]);
        for class in Class::ALL {
            classes.push([
                class.to_string(),
                summary.of(class).to_string(),
                share(summary.of(class), count),
            ]);
        }
        classes.push([
            "(runaways)".to_owned(),
            summary.runaways.to_string(),
            share(summary.runaways, count),
        ]);

        let mut tallies = Table::new([
            "algorithm",
            "typed",
            "less general",
            "untypable",
            "unknown",
            "mean steps",
        ]);
        for (algorithm, tally) in algorithms.iter().zip(&summary.tallies) {
            let counts = [tally.typed, tally.less_general, tally.untypable, tally.unknown]
                .map(|it| it.to_string());
            let steps = format!("{:.0}", mean(tally.steps));
            tallies.push([algorithm.name().to_owned()].into_iter().chain(counts).chain([steps]));
        }

        let mut rounds = Table::new(["rounds", "typable programs"]);
        summary
            .rounds
            .iter()
            .for_each(|(&number, &programs)| rounds.push([number.into(), programs]));
        let tables = [classes, tallies, rounds].map(|table| table.text()).join("\n");
        let used = share(summary.used_parameters, summary.parameters);
        let using_all = share(summary.using_all_parameters, count);
        format!(
            "{heading}\n\n{tables}\n{used} of the parameters are used; \
             {using_all} of the programs have some and use them all.\n"
        )
    }

    /// The same as one object.
    pub fn json(self) -> Value {
        let SampleReport { plan, summary, algorithms } = self;
        let tallies = algorithms.iter().zip(&summary.tallies).map(|(algorithm, tally)| {
            let tally = json!({
                "typed": tally.typed,
                "less_general": tally.less_general,
                "untypable": tally.untypable,
                "unknown": tally.unknown,
                "steps": tally.steps,
            });
            (algorithm.name().to_owned(), tally)
        });
        let classes = Class::ALL.map(|class| (class.as_str(), summary.of(class)));
        let rounds = summary.rounds.iter().map(|(rounds, &count)| (rounds.to_string(), count));
        json!({
            "generator": plan.generator.as_str(),
            "size": plan.size,
            "seed": plan.seed,
            "count": summary.count,
            "total_size": summary.total_size,
            "classes": Value::from_iter(classes),
            "runaways": summary.runaways,
            "rounds": rounds.collect::<Value>(),
            "parameters": summary.parameters,
            "used_parameters": summary.used_parameters,
            "using_all_parameters": summary.using_all_parameters,
            "algorithms": tallies.collect::<Map<_, _>>(),
        })
    }

    /// The summary as one row, so that those of several runs can be put together.
    pub fn table(self) -> Table {
        let SampleReport { plan, summary, .. } = self;
        let columns = "generator,size,seed,total,same,more_general,iterative_only,untypable,open,\
                       max_iterations,runaways,parameters,used_parameters";
        let most_rounds = summary.rounds.keys().next_back().map_or(0, |&rounds| rounds.into());
        let numbers = [plan.size as u64, plan.seed, summary.count].into_iter();
        let numbers = numbers.chain(Class::ALL.map(|class| summary.of(class)));
        let numbers = numbers.chain([
            most_rounds,
            summary.runaways,
            summary.parameters,
            summary.used_parameters,
        ]);
        let mut table = Table::new(columns.split(','));
        table.push(
            [plan.generator.as_str().to_owned()]
                .into_iter()
                .chain(numbers.map(|it| it.to_string())),
        );
        table
    }
}

fn share(part: u64, whole: u64) -> String {
    format!("{:.1}%", 100.0 * part as f64 / whole.max(1) as f64)
}
