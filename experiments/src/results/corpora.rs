//! The files that `survey` writes, and the section on real code.

use std::collections::BTreeSet;

use typebench_explain::table::Table;
use typebench_harness::Class;
use typebench_harness::survey::FileStatus;

use super::sheet::{Row, Sheet};
use super::{Fault, ReadError};
use crate::plot::{Axis, Figure, Panel, Style};
use crate::section::{Section, cells};
use crate::statistics::{Share, grouped};

const SIGNATURES: [&str; 4] = ["signatures", "needed", "inferred", "for_classes"];
const ROUNDS: [&str; 5] = ["rounds_1", "rounds_2", "rounds_3", "rounds_4", "rounds_5_or_more"];
const STEPS: [&str; 4] =
    ["milner_steps", "iterative_steps", "milner_steps_unsigned", "iterative_steps_unsigned"];
/// So that no sum can overflow.
const LARGEST_COUNT: u64 = 1 << 40;

#[derive(Clone, Debug, Default)]
pub struct Corpora {
    names: Vec<String>,
    /// For each corpus, what its rows of groups add up to, and what its summary says.
    counts: Vec<[Option<Counts>; 2]>,
    seen: BTreeSet<Vec<String>>,
}

/// Only a summary knows the files and the steps.
#[derive(Clone, Debug, Default)]
struct Counts {
    classes: [u64; 5],
    signatures: [u64; 4],
    rounds: [u64; 5],
    files: Vec<u64>,
    steps: Option<[u64; 4]>,
}

fn count(row: Row<'_>, sheet: &Sheet, name: &str) -> Result<u64, ReadError> {
    let column = sheet.column(name)?;
    Some(row.number(column)?)
        .filter(|&it| it <= LARGEST_COUNT)
        .ok_or_else(|| row.bad(column, "smaller"))
}

fn counts<const N: usize>(
    row: Row<'_>,
    sheet: &Sheet,
    names: [&str; N],
) -> Result<[u64; N], ReadError> {
    let mut counts = [0; N];
    for (slot, name) in counts.iter_mut().zip(names) {
        *slot = count(row, sheet, name)?;
    }
    Ok(counts)
}

impl Corpora {
    fn corpus(
        &mut self,
        row: Row<'_>,
        sheet: &Sheet,
    ) -> Result<&mut [Option<Counts>; 2], ReadError> {
        let position =
            row.position(&mut self.names, row.text(sheet.column("corpus")?).replace('`', "'"))?;
        self.counts.resize(self.names.len(), Default::default());
        Ok(&mut self.counts[position])
    }

    pub fn read_groups(&mut self, sheet: &Sheet) -> Result<(), ReadError> {
        let key = ["corpus", "file", "line", "names"].map(|name| sheet.column(name));
        let (key, mut own) = (key.into_iter().collect::<Result<Vec<_>, _>>()?, BTreeSet::new());
        for row in sheet.rows() {
            // Two groups of one name may share a line, but no group may come in two files.
            let key: Vec<_> = key.iter().map(|&column| row.text(column).to_owned()).collect();
            if self.seen.contains(&key) {
                return Err(
                    row.fault(Fault::Repeated(format!("the group at {}:{}", key[1], key[2])))
                );
            }
            own.insert(key);
            let class = row.word(sheet.column("class")?, "a class", Class::named)?;
            let (signatures, rounds) =
                (counts(row, sheet, SIGNATURES)?, count(row, sheet, "rounds")?);
            let sums = self.corpus(row, sheet)?[0].get_or_insert_default();
            sums.classes[class as usize] += 1;
            sums.signatures.iter_mut().zip(signatures).for_each(|(sum, count)| *sum += count);
            sums.rounds[rounds.clamp(1, ROUNDS.len() as u64) as usize - 1] +=
                u64::from(class.is_typable());
        }
        self.seen.append(&mut own);
        Ok(())
    }

    pub fn read_summary(&mut self, sheet: &Sheet) -> Result<(), ReadError> {
        for row in sheet.rows() {
            let files = FileStatus::ALL
                .iter()
                .map(|it| count(row, sheet, &format!("files_{}", it.as_str())));
            let summary = Counts {
                classes: counts(row, sheet, Class::ALL.map(Class::as_str))?,
                signatures: counts(row, sheet, SIGNATURES)?,
                rounds: counts(row, sheet, ROUNDS)?,
                files: files.collect::<Result<_, _>>()?,
                steps: Some(counts(row, sheet, STEPS)?),
            };
            let (sum, total) = (summary.classes.iter().sum(), count(row, sheet, "groups")?);
            if sum != total {
                return Err(row.fault(Fault::Total { sum, total }));
            }
            if self.corpus(row, sheet)?[1].replace(summary).is_some() {
                return Err(row.fault(Fault::Repeated("the summary of this corpus".to_owned())));
            }
        }
        Ok(())
    }

    /// Nothing, if no survey was read.
    pub fn section(&self) -> Option<Section> {
        self.names.first()?;
        let known =
            self.counts.iter().map(|[groups, summary]| summary.as_ref().or(groups.as_ref()));
        let all: Vec<_> =
            self.names.iter().zip(known).filter_map(|(name, it)| Some((name, it?))).collect();
        let mut section =
            Section::new("survey", "What is polymorphic recursion worth in this code?");
        let bars = |axis: &str, parts: &[(&str, Style)], of: &dyn Fn(&Counts) -> Vec<u64>| {
            let rows = all
                .iter()
                .map(|&(name, it)| (name, of(it)))
                .filter(|it| it.1.iter().any(|&count| count > 0));
            let shares = |(name, counts): (&String, Vec<u64>)| {
                let whole = counts.iter().sum();
                (
                    format!("{name} ({})", grouped(whole)),
                    counts.into_iter().map(move |it| Share::new(it, whole).percent()),
                )
            };
            [Panel::bars("", Axis::linear(axis), parts, rows.map(shares))]
        };
        let classes = Class::ALL.map(|class| (class.as_str(), Style::class(class)));
        let caption = "The class of each recursive group, typed without its own signatures.";
        section.figure(Figure::new(
            "classes",
            caption,
            bars("recursive groups (%)", &classes, &|it| it.classes.into()),
        ));
        let rounds = ["1 round", "2 rounds", "3 rounds", "4 rounds", "5 or more"];
        let rounds: Vec<_> =
            rounds.into_iter().enumerate().map(|(at, it)| (it, Style::other(at))).collect();
        let caption = "The rounds that iteration takes for the groups that it types.";
        section.figure(Figure::new(
            "rounds",
            caption,
            bars("recursive groups (%)", &rounds, &|it| it.rounds.into()),
        ));
        let styles = [Style::GOOD, Style::NEUTRAL, Style::WEAKER, Style::DOUBTFUL, Style::BAD];
        let statuses: Vec<_> = FileStatus::ALL.iter().map(|it| it.as_str()).zip(styles).collect();
        let caption = "The files that were surveyed, and why the others were not.";
        section.figure(Figure::new(
            "files",
            caption,
            bars("files (%)", &statuses, &|it| it.files.clone()),
        ));

        let mut groups =
            Table::new(["corpus", "groups"].into_iter().chain(Class::ALL.map(Class::as_str)));
        let mut signatures =
            Table::new(["corpus", "signatures", "needed", "of those inferred", "for classes"]);
        let mut cost = Table::new(["corpus", "as written", "without signatures"]);
        for (name, counts) in all {
            groups.push(
                cells![name, grouped(counts.classes.iter().sum()); counts.classes.map(grouped)],
            );
            signatures.push(cells![name; counts.signatures.map(grouped)]);
            if let Some(steps) = counts.steps {
                let ratio =
                    |pair: &[u64]| format!("{:.2}", pair[1].max(1) as f64 / pair[0].max(1) as f64);
                cost.push(cells![name; steps.chunks(2).map(ratio)]);
            }
        }
        section.table("groups", "The recursive groups in each class.", groups, &[0]);
        let caption = "The signatures of recursive groups: those that Milner typing needs for polymorphic recursion, \
            and those that it needs only for the monomorphism restriction or against ambiguity.";
        section.table("signatures", caption, signatures, &[0]);
        if !cost.rows().is_empty() {
            section.table(
                "cost",
                "The steps of iteration, as a multiple of those of Milner typing.",
                cost,
                &[0],
            );
        }
        Some(section)
    }
}
