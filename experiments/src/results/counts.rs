//! Files with a row of counts for each size: `census`, and the summary of `random`.

use std::collections::{BTreeMap, BTreeSet};

use typebench_harness::Class;

use super::sheet::{Row, Sheet};
use super::{Fault, ReadError};
use crate::tally::Tally;

/// So that no sum of counts can overflow.
const MOST_PROGRAMS: u64 = 1 << 56;

#[derive(Clone, Debug, Default)]
pub struct Counts {
    sources: Vec<String>,
    /// By the position of the source, and the size.
    tallies: BTreeMap<(usize, u64), Tally>,
    /// The source, the size, and the seed or the kind of each row so far.
    seen: BTreeSet<(usize, u64, String)>,
}

impl Counts {
    /// The tallies of each source, by size.
    pub fn by_source(&self) -> Vec<Vec<Tally>> {
        let of = |source| self.tallies.range((source, 0)..(source + 1, 0)).map(|it| it.1.clone());
        (0..self.sources.len()).map(|source| of(source).collect()).collect()
    }

    /// The tally that a row adds to. `part` tells the row from the others that add to it.
    fn tally(
        &mut self,
        row: Row<'_>,
        source: usize,
        size: usize,
        part: &str,
    ) -> Result<&mut Tally, ReadError> {
        let (name, size) = (row.source(source)?, row.number(size)?);
        let source = row.position(&mut self.sources, name.clone())?;
        if !self.seen.insert((source, size, part.to_owned())) {
            return Err(row.fault(Fault::Repeated(format!("{part} of size {size} of `{name}`"))));
        }
        let new = || Tally { source: name, size: size as f64, ..Tally::default() };
        Ok(self.tallies.entry((source, size)).or_insert_with(new))
    }

    pub fn read_rows(&mut self, sheet: &Sheet) -> Result<(), ReadError> {
        let generator = sheet.optional_column("generator")?;
        let source = generator.map_or_else(|| sheet.column("family"), Ok)?;
        let (size, total) = (sheet.column("size")?, sheet.column("total")?);
        let (seed, most) =
            (sheet.optional_column("seed")?, sheet.optional_column("max_iterations")?);
        let columns =
            Class::ALL.iter().map(|class| sheet.column(&class.as_str().replace('-', "_")));
        let columns = columns.collect::<Result<Vec<_>, _>>()?;
        for row in sheet.rows() {
            let counts = columns.iter().map(|&it| row.number(it)).collect::<Result<Vec<_>, _>>()?;
            let (sum, stated) = (counts.iter().sum(), row.number(total)?);
            if sum != stated {
                return Err(row.fault(Fault::Total { sum, total: stated }));
            }
            // A subtotal over seeds has a word or nothing there.
            let is_seed =
                |it: &usize| row.text(*it).starts_with(|first: char| first.is_ascii_digit());
            if let Some(column) = seed.filter(|it| !is_seed(it)) {
                return Err(row.bad(column, "a number"));
            }
            // Samples with different seeds add up. A census row stands for its five detailed ones.
            for (class, count) in Class::ALL.into_iter().zip(counts) {
                let seed =
                    seed.map(|it| format!(" with seed {}", row.text(it))).unwrap_or_default();
                let tally = self.tally(row, source, size, &format!("the count `{class}`{seed}"))?;
                tally.is_sample = generator.is_some();
                tally.classes[class as usize] += count;
                let most = most.map_or(Ok(0), |it| row.rounds(it))?;
                tally.max_iterations = tally.max_iterations.max(most);
                if tally.total() > MOST_PROGRAMS {
                    return Err(row.bad(total, "smaller"));
                }
            }
        }
        Ok(())
    }

    pub fn read_details(&mut self, sheet: &Sheet) -> Result<(), ReadError> {
        let (family, size) = (sheet.column("family")?, sheet.column("size")?);
        let (kind, programs) = (sheet.column("kind")?, sheet.column("programs")?);
        for row in sheet.rows() {
            let (name, count) = (row.name(kind)?, row.number(programs)?);
            let rounds = name.strip_prefix("rounds-").and_then(|it| it.parse::<u8>().ok());
            let part = format!("the count `{name}`");
            if let Some(class) = Class::named(&name) {
                self.tally(row, family, size, &part)?.classes[class as usize] += count;
            } else if let Some(rounds) = rounds.map(u32::from) {
                let tally = self.tally(row, family, size, &part)?;
                tally.rounds.insert(rounds, count);
                tally.max_iterations = tally.max_iterations.max(rounds);
            } else if !["runaway", "open-program"].contains(&name.as_str()) {
                return Err(row.bad(kind, "a class, `runaway`, `open-program` or `rounds-N`"));
            }
        }
        Ok(())
    }
}
