//! The rows of a census, with the programs that stand out.

use serde_json::{Map, Value, json};
use typebench_algorithms::{Algorithm, Iterative, Milner, Options, Problem};
use typebench_explain::Colour;
use typebench_explain::Emphasis::Heading;
use typebench_explain::table::{Table, cut_short};

use crate::census::{Row, Witness, counts_table};
use crate::compare::Class;

/// A type in the text report is cut short after this many characters.
const LONGEST_TYPE: usize = 60;

/// What `typebench census` prints of these rows, beside their tables.
#[derive(Clone, Copy, Debug)]
pub struct CensusReport<'a>(pub &'a [Row]);

impl CensusReport<'_> {
    /// One object for each row.
    pub fn json(self) -> impl Iterator<Item = Value> {
        self.0.iter().map(to_json)
    }

    /// The counts, and then the smallest programs, the record holders and the hard programs.
    pub fn text(self, colour: Colour) -> String {
        let rows = self.0;
        let counts = counts_table(rows);
        let mut table = Table::new(counts.header().iter().map(String::as_str).chain(["runaways"]));
        for (cells, row) in counts.rows().iter().zip(rows) {
            table.push(cells.iter().cloned().chain(row.runaways().map(|it| it.to_string())));
        }
        let mut out = table.text();

        let first_of =
            |class| Some((Class::to_string(&class), rows.iter().find_map(|it| it.witness(class))?));
        let runaway =
            rows.iter().find_map(Row::runaway_witness).map(|it| ("runaway".to_owned(), it));
        let smallest = Class::ALL.into_iter().filter_map(first_of).chain(runaway);
        out += &programs_table(colour, "Smallest programs", "class", smallest.collect());

        let mut most = 0;
        let records = rows.iter().filter(|row| {
            let is_record = row.max_iterations() > most;
            most = most.max(row.max_iterations());
            is_record
        });
        let records =
            records.filter_map(|it| Some((it.max_iterations().to_string(), it.record_holder()?)));
        out += &programs_table(colour, "Record holders", "iterations", records.collect());

        let inductions = rows.iter().filter_map(|row| {
            Some((row.inductions().to_string(), *row.induction_programs().first()?))
        });
        let title = "Refuted only by induction: how many, and the first";
        out += &programs_table(colour, title, "programs", inductions.collect());

        let open = rows.iter().flat_map(Row::open_programs).map(|it| (it.rank().to_string(), it));
        out + &programs_table(colour, "Open programs", "rank", open.collect())
    }
}

fn to_json(row: &Row) -> Value {
    let mut object = json!({ "family": row.family().as_str(), "size": row.size() });
    object["total"] = row.total().into();
    let mut witnesses = Map::new();
    for class in Class::ALL {
        object[class.as_str().replace('-', "_")] = row.count(class).into();
        witnesses.extend(row.witness(class).map(|it| (class.to_string(), it.to_string().into())));
    }
    witnesses.extend(row.runaway_witness().map(|it| ("runaway".into(), it.to_string().into())));
    object["max_iterations"] = row.max_iterations().into();
    object["runaways"] = row.runaways().into();
    object["rounds"] = row.rounds().into();
    object["witnesses"] = witnesses.into();
    object["record_holder"] = row.record_holder().map(|it| it.to_string()).into();
    object["open_programs"] = row.open_programs().iter().map(ToString::to_string).collect();
    object["inductions"] = row.inductions().into();
    object["induction_programs"] =
        row.induction_programs().iter().map(ToString::to_string).collect();
    object
}

/// A table of labelled programs, with the answers of both systems.
fn programs_table(
    colour: Colour,
    title: &str,
    label: &str,
    programs: Vec<(String, Witness)>,
) -> String {
    if programs.is_empty() {
        return String::new();
    }
    let mut table = Table::new([label, "size", "program", Milner.name(), Iterative.name()]);
    for (label, witness) in programs {
        let program = witness.program();
        let problem = Problem::new(&program, &Options::default());
        let [milner, iterative] =
            [Milner.infer(&problem), Iterative.infer(&problem)].map(|outcome| {
                let ty = outcome.types().next().map(|(_, scheme)| scheme.to_string());
                cut_short(ty.as_deref().unwrap_or(outcome.verdict.as_str()), LONGEST_TYPE)
                    .into_owned()
            });
        table.push([label, witness.size().to_string(), witness.to_string(), milner, iterative]);
    }
    format!("\n{}\n{}", colour.paint(Heading, title), table.text())
}
