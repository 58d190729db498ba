//! The files that `survey` writes, and the section on real code.

use typebench_explain::table::{Table, cut_short};
use typebench_harness::Class;
use typebench_harness::survey::FileStatus;

use super::repeats::Groups;
use super::sheet::{MOST_NAMES, Row, Sheet};
use super::totals::{Reading, is_label, readings, unmarked};
use super::{Fault, ReadError};
use crate::plot::{Axis, Figure, Panel, Style};
use crate::section::{Section, cells};
use crate::statistics::{Share, grouped};

const SIGNATURES: [&str; 4] = ["signatures", "needed", "inferred", "for_classes"];
const ROUNDS: [&str; 5] = ["rounds_1", "rounds_2", "rounds_3", "rounds_4", "rounds_5_or_more"];
const STEPS: [&str; 4] =
    ["milner_steps", "iterative_steps", "milner_steps_unsigned", "iterative_steps_unsigned"];
/// What a limit left open. Older files lack these columns.
const UNKNOWN: [&str; 3] = ["rounds_unknown", "needed_unknown", "inferred_unknown"];
const STEPS_UNKNOWN: [&str; 2] = ["steps_unknown", "steps_unsigned_unknown"];
/// Each row of a summary is compared with runs of the others, so their number is bounded first.
const MOST_SUMMARY_ROWS: usize = 200;
/// So that no sum can overflow.
const LARGEST_COUNT: u64 = 1 << 40;

#[derive(Clone, Debug, Default)]
pub struct Corpora {
    names: Vec<String>,
    /// For each corpus, what its rows of groups add up to, and what its summary says.
    counts: Vec<[Option<Counts>; 2]>,
    seen: Groups,
}

/// Only a summary knows the files and the steps.
#[derive(Clone, Debug, Default)]
struct Counts {
    classes: [u64; 5],
    signatures: [u64; 4],
    rounds: [u64; 5],
    files: Vec<u64>,
    steps: Option<[u64; 4]>,
    unknown: [u64; 3],
    steps_unknown: [u64; 2],
}

impl Counts {
    /// The counts in a row of a summary.
    fn read(row: Row<'_>, sheet: &Sheet) -> Result<Counts, ReadError> {
        let files =
            FileStatus::ALL.iter().map(|it| count(row, sheet, &format!("files_{}", it.as_str())));
        let summary = Counts {
            classes: counts(row, sheet, Class::ALL.map(Class::as_str))?,
            signatures: counts(row, sheet, SIGNATURES)?,
            rounds: counts(row, sheet, ROUNDS)?,
            files: files.collect::<Result<_, _>>()?,
            steps: Some(counts(row, sheet, STEPS)?),
            unknown: counts(row, sheet, UNKNOWN)?,
            steps_unknown: counts(row, sheet, STEPS_UNKNOWN)?,
        };
        let (sum, total) = (summary.classes.iter().sum(), count(row, sheet, "groups")?);
        if sum == total { Ok(summary) } else { Err(row.fault(Fault::Total { sum, total })) }
    }

    /// The counts that add up over corpora.
    fn additive(&self) -> Vec<u64> {
        let steps = self.steps.unwrap_or_default();
        [&self.classes[..], &self.signatures, &self.rounds, &self.files, &steps].concat()
    }
}

fn count(row: Row<'_>, sheet: &Sheet, name: &str) -> Result<u64, ReadError> {
    if name.ends_with("_unknown") && sheet.optional_column(name)?.is_none() {
        return Ok(0);
    }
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

/// What is made of each row of a summary.
fn summary_readings(sheet: &Sheet) -> Result<Vec<Reading>, ReadError> {
    let corpus = sheet.column("corpus")?;
    if let Some(row) = sheet.rows().nth(MOST_SUMMARY_ROWS) {
        return Err(row.fault(Fault::TooManyNames(MOST_NAMES)));
    }
    let additive = |row| Counts::read(row, sheet).ok().as_ref().map(Counts::additive);
    let candidates: Vec<_> = sheet.rows().map(|row| (row.text(corpus), additive(row))).collect();
    let mut readings = readings(&candidates);
    // Rows that are all unreadable are no totals of anything.
    if readings.iter().all(|&it| it == Reading::Total) {
        readings.fill(Reading::Corpus);
    }
    Ok(readings)
}

/// The summary, with `./` before each name like `total` if a row would otherwise be left out.
pub fn marked(summary: Table) -> Table {
    let readings = Sheet::read(summary.csv().into()).and_then(|sheet| summary_readings(&sheet));
    if !readings.is_ok_and(|it| it.contains(&Reading::Total)) {
        return summary;
    }
    let mut table = Table::new(summary.header());
    for (name, counts) in summary.rows().iter().filter_map(|row| row.split_first()) {
        let mark = if is_label(name.trim()) { "./" } else { "" };
        table.push(cells![format!("{mark}{name}"); counts]);
    }
    table
}

impl Corpora {
    fn corpus(
        &mut self,
        row: Row<'_>,
        sheet: &Sheet,
    ) -> Result<&mut [Option<Counts>; 2], ReadError> {
        let name = row.label(sheet.column("corpus")?)?.replace('`', "'");
        let known = self.names.iter().find(|it| unmarked(it) == unmarked(&name)).cloned();
        let position = row.position(&mut self.names, known.unwrap_or(name))?;
        self.counts.resize(self.names.len(), Default::default());
        Ok(&mut self.counts[position])
    }

    /// Gives a note on each row of an older file that may be a repetition.
    pub fn read_groups(&mut self, sheet: &Sheet) -> Result<Vec<String>, ReadError> {
        let (mut own, mut notes) = (Groups::default(), Vec::new());
        for row in sheet.rows() {
            let class = row.word(sheet.column("class")?, "a class", Class::named)?;
            notes.extend(own.add(row, sheet, &self.seen)?);
            let (signatures, unknown) =
                (counts(row, sheet, SIGNATURES)?, counts(row, sheet, UNKNOWN)?);
            let rounds = (unknown[0] == 0).then(|| count(row, sheet, "rounds")).transpose()?;
            let sums = self.corpus(row, sheet)?[0].get_or_insert_default();
            sums.classes[class as usize] += 1;
            sums.signatures.iter_mut().zip(signatures).for_each(|(sum, count)| *sum += count);
            sums.unknown.iter_mut().zip(unknown).for_each(|(sum, count)| *sum += count);
            if let Some(rounds) = rounds.filter(|_| class.is_typable()) {
                sums.rounds[rounds.clamp(1, ROUNDS.len() as u64) as usize - 1] += 1;
            }
        }
        self.seen.append(own);
        Ok(notes)
    }

    /// Gives a note on each row that is or may be a spreadsheet's total.
    pub fn read_summary(&mut self, sheet: &Sheet) -> Result<Vec<String>, ReadError> {
        let corpus = sheet.column("corpus")?;
        let mut notes = Vec::new();
        for (row, reading) in sheet.rows().zip(summary_readings(sheet)?) {
            let label = cut_short(row.text(corpus), 40).replace('`', "'");
            let note = match reading {
                Reading::Corpus => None,
                Reading::Total if label.is_empty() => {
                    Some("the row without a corpus is left out as a total".to_owned())
                }
                Reading::Total => Some(format!(
                    "`{label}` is left out as a total; if it is a corpus, call it `./{label}`"
                )),
                Reading::NamedLikeTotal => Some(format!(
                    "`{label}` is read as a corpus, since the other rows do not give its counts; \
                     delete it if it is a total"
                )),
                Reading::SumOfOthers => Some(format!(
                    "`{label}` is read as a corpus, though it is the sum of other rows; \
                     delete it if it is a total"
                )),
            };
            notes.extend(note.map(|text| row.note(&text)));
            if reading != Reading::Total
                && self.corpus(row, sheet)?[1].replace(Counts::read(row, sheet)?).is_some()
            {
                return Err(row.fault(Fault::Repeated(format!("the summary of `{label}`"))));
            }
        }
        Ok(notes)
    }

    /// A note on each corpus that `earlier` lacks, and whose name is nearly that of another.
    pub fn namesakes(&self, earlier: &Corpora) -> Vec<String> {
        let core = |name: &str| name.trim_end_matches(['.', '/']).to_lowercase();
        let note = |(at, name): (usize, &String)| {
            let other = self.names[..at].iter().find(|it| core(it) == core(name))?;
            Some(format!("`{other}` and `{name}` are read as two corpora"))
        };
        self.names.iter().enumerate().skip(earlier.names.len()).filter_map(note).collect()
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
        // What is unknown has a part of a bar, or a column, only where there is some.
        let has = |count: &dyn Fn(&Counts) -> u64| all.iter().any(|it| count(it.1) > 0);
        let rounds = ["1 round", "2 rounds", "3 rounds", "4 rounds", "5 or more", "unknown"];
        let shown = ROUNDS.len() + usize::from(has(&|it| it.unknown[0]));
        let rounds: Vec<_> =
            rounds.into_iter().zip(0..shown).map(|(it, at)| (it, Style::other(at))).collect();
        let caption = "The rounds that iteration takes for the groups that it types.";
        section.figure(Figure::new(
            "rounds",
            caption,
            bars("recursive groups (%)", &rounds, &|it| {
                [&it.rounds[..], &it.unknown].concat()[..shown].into()
            }),
        ));
        let styles = [Style::GOOD, Style::NEUTRAL, Style::WEAKER, Style::DOUBTFUL, Style::BAD];
        let unknown =
            |it: &Counts| it.files.get(FileStatus::Unknown as usize).copied().unwrap_or(0);
        let styles = styles.into_iter().chain(has(&unknown).then(|| Style::class(Class::Open)));
        let statuses: Vec<_> = FileStatus::ALL.iter().map(|it| it.as_str()).zip(styles).collect();
        let caption = "The files that were surveyed, and why the others were not.";
        section.figure(Figure::new(
            "files",
            caption,
            bars("files (%)", &statuses, &|it| {
                it.files.iter().copied().take(statuses.len()).collect()
            }),
        ));

        let mut groups =
            Table::new(["corpus", "groups"].into_iter().chain(Class::ALL.map(Class::as_str)));
        let header = ["corpus", "signatures", "needed", "of those inferred", "for classes"];
        let open = if has(&|it| it.unknown[1] + it.unknown[2]) { 2 } else { 0 };
        let unknown = ["unknown if needed", "unknown if inferred"].into_iter().take(open);
        let mut signatures = Table::new(header.into_iter().chain(unknown));
        let mut cost = Table::new(["corpus", "as written", "without signatures"]);
        for (name, counts) in all {
            groups.push(
                cells![name, grouped(counts.classes.iter().sum()); counts.classes.map(grouped)],
            );
            let all = counts.signatures.iter().chain(&counts.unknown[1..][..open]);
            signatures.push(cells![name; all.copied().map(grouped)]);
            if let Some(steps) = counts.steps {
                let ratio = |(pair, unknown): (&[u64], u64)| {
                    let ratio = pair[1].max(1) as f64 / pair[0].max(1) as f64;
                    match (pair[0], unknown) {
                        (_, 0) => format!("{ratio:.2}"),
                        (0, _) => "unknown".to_owned(),
                        _ => format!("{ratio:.2} (unknown for {unknown} of the files)"),
                    }
                };
                cost.push(cells![name; steps.chunks(2).zip(counts.steps_unknown).map(ratio)]);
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
