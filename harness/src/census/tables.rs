//! Rows as tables, and the recorded tables as rows.

use std::sync::LazyLock;

use typebench_explain::table::Table;

use super::tally::{Share, Tally};
use super::{Family, Row};
use crate::compare::Class;

const RUNAWAY: &str = "runaway";
const ROUNDS: &str = "rounds-";
const OPEN_PROGRAM: &str = "open-program";
const INDUCTION: &str = "induction";
const INDUCTION_PROGRAM: &str = "induction-program";

/// The counts of the classes, one line for each row.
pub fn counts_table(rows: &[Row]) -> Table {
    let classes = Class::ALL.map(|class| class.as_str().replace('-', "_"));
    let classes = classes.iter().map(String::as_str);
    let header = ["family", "size", "total"].into_iter().chain(classes).chain(["max_iterations"]);
    let mut table = Table::new(header);
    for row in rows {
        let counts = Class::ALL.map(|class| row.count(class));
        let numbers = [row.size as u64, row.total()].into_iter().chain(counts);
        let numbers = numbers.chain([row.max_iterations().into()]).map(|it| it.to_string());
        table.push(std::iter::once(row.family.to_string()).chain(numbers));
    }
    table
}

/// All that the rows hold: for each class, for the runaways and for each number of rounds, how many
/// programs there are and which is the first. The programs that need induction have such a line if
/// there are any. Each of them that is listed has a line as well, as does each `open` program.
pub fn details_table(rows: &[Row]) -> Table {
    let mut table = Table::new(["family", "size", "kind", "programs", "first_rank", "first"]);
    for row in rows {
        let Tally { classes, runaways, rounds, open, inductions, induction_ranks } = &row.tally;
        let classes = Class::ALL.iter().zip(classes).map(|(class, &it)| (class.to_string(), it));
        let runaways = row.counts_runaways.then(|| (RUNAWAY.to_owned(), *runaways));
        let rounds = (1..).zip(rounds).map(|(number, &it)| (format!("{ROUNDS}{number}"), it));
        let inductions = (inductions.count > 0).then(|| (INDUCTION.to_owned(), *inductions));
        let listed = [(INDUCTION_PROGRAM, induction_ranks), (OPEN_PROGRAM, open)].into_iter();
        let listed = listed.flat_map(|(kind, ranks)| {
            ranks.iter().map(|&rank| (kind.to_owned(), Share { count: 1, first: Some(rank) }))
        });
        for (kind, share) in classes.chain(runaways).chain(inductions).chain(rounds).chain(listed) {
            let first = row.first(share).map(|it| (it.rank().to_string(), it.to_string()));
            let ((rank, text), count) = (first.unwrap_or_default(), share.count.to_string());
            table.push([row.family.to_string(), row.size.to_string(), kind, count, rank, text]);
        }
    }
    table
}

/// The rows of the long runs that are built into typebench, by family and size.
///
/// ```
/// use typebench_harness::census::{Family, recorded};
///
/// let row = recorded().iter().find(|row| (row.family(), row.size()) == (Family::Closed, 11));
/// assert_eq!(row.unwrap().typable(), 96_709_332);
/// ```
pub fn recorded() -> &'static [Row] {
    static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
        let read = |&family| {
            let text = typebench_data::RECORDED.get(&format!("census-{family}-details.csv"));
            text.and_then(|text| read_details(family, text)).expect("the tests read this file")
        };
        Family::ALL.iter().flat_map(read).collect()
    });
    &ROWS
}

/// The inverse of [`details_table`], for one family.
fn read_details(family: Family, text: &str) -> Option<Vec<Row>> {
    let mut rows: Vec<Row> = Vec::new();
    for line in csv::Reader::from_reader(text.as_bytes()).deserialize() {
        let (_, size, kind, count, first, _): (String, _, String, _, _, String) = line.ok()?;
        if rows.last().is_none_or(|row| row.size != size) {
            rows.push(Row { family, size, tally: Tally::default(), counts_runaways: false });
        }
        let (row, share) = (rows.last_mut()?, Share { count, first });
        match (kind.as_str(), kind.strip_prefix(ROUNDS)) {
            (RUNAWAY, _) => (row.tally.runaways, row.counts_runaways) = (share, true),
            (INDUCTION, _) => row.tally.inductions = share,
            (INDUCTION_PROGRAM, _) => row.tally.induction_ranks.push(first?),
            (OPEN_PROGRAM, _) => row.tally.open.push(first?),
            (_, Some(number)) => *row.tally.taking(number.parse().ok()?) = share,
            (class, None) => row.tally.classes[Class::named(class)? as usize] = share,
        }
    }
    Some(rows)
}
