//! Tells a spreadsheet's row of totals from a corpus, in the summary of a survey.
//!
//! A corpus can have any name, and a folder that holds two others has their sums. So neither the
//! label nor the numbers decide alone, and each row that either makes doubtful gets a note.

/// What a row of totals makes of a column.
#[derive(Clone, Copy)]
enum Function {
    Sum,
    Mean,
    Median,
    Minimum,
    Maximum,
}

/// The words in the labels that spreadsheets and people give such a row.
const LABELS: [(Function, &str); 5] = [
    (
        Function::Sum,
        "total totals subtotal subtotals sum sums all overall result gesamt gesamtsumme \
        gesamtergebnis insgesamt summe zwischensumme ergebnis teilergebnis alle somme totaux totale \
        totaal suma soma somma summa razem celkem σ ∑ итого всего 合計 合计 总计 합계",
    ),
    (Function::Mean, "average avg mean mittelwert durchschnitt moyenne promedio ø ⌀"),
    (Function::Median, "median"),
    (Function::Minimum, "min minimum"),
    (Function::Maximum, "max maximum"),
];

impl Function {
    /// Whether each count is its value on that column of the rows, rounded up or down.
    fn gives(self, counts: &[u64], rows: &[Vec<u64>]) -> bool {
        counts.iter().enumerate().all(|(at, &count)| {
            let mut column: Vec<_> = rows.iter().map(|it| it[at]).collect();
            column.sort_unstable();
            let (sum, length) = (column.iter().sum::<u64>(), column.len());
            let (numerator, denominator) = match self {
                Function::Sum => (sum, 1),
                Function::Mean => (sum, length as u64),
                Function::Median => (column[(length - 1) / 2] + column[length / 2], 2),
                Function::Minimum => (column[0], 1),
                Function::Maximum => (column[length - 1], 1),
            };
            (count * denominator).abs_diff(numerator) < denominator
        })
    }
}

/// What is made of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    Corpus,
    /// A corpus, whose label alone is that of a total.
    NamedLikeTotal,
    /// A corpus, whose numbers alone are those of a total.
    SumOfOthers,
    Total,
}

/// A row's label, and its counts if they are those of a corpus in form.
pub type Candidate<'a> = (&'a str, Option<Vec<u64>>);

/// The reading of each row.
pub fn readings(rows: &[Candidate<'_>]) -> Vec<Reading> {
    let plain = |part: &'_ [Candidate<'_>]| -> Vec<Vec<u64>> {
        part.iter().filter(|it| !is_label(it.0)).filter_map(|it| it.1.clone()).collect()
    };
    let reading = |(at, (label, counts)): (usize, &Candidate<'_>)| {
        let Some(counts) = counts else {
            return if is_label(label) { Reading::Total } else { Reading::Corpus };
        };
        // A total stands below or above its rows, or anywhere once the sheet has been sorted.
        let (mut above, below) = (plain(&rows[..at]), plain(&rows[at + 1..]));
        above.reverse();
        let others = [&above[..], &below[..]].concat();
        let runs = [&above, &below].into_iter().flat_map(|it| (1..=it.len()).map(|end| &it[..end]));
        let mut runs = runs.chain([&others[..]]).filter(|run| !run.is_empty());
        let named: Vec<_> = functions(label).collect();
        let is_sum = |run: &[Vec<u64>]| run.len() > 1 && Function::Sum.gives(counts, run);
        match is_label(label) {
            true if runs.any(|run| named.iter().any(|it| it.gives(counts, run))) => Reading::Total,
            true => Reading::NamedLikeTotal,
            false if runs.any(is_sum) => Reading::SumOfOthers,
            false => Reading::Corpus,
        }
    };
    rows.iter().enumerate().map(reading).collect()
}

/// Whether it is blank, or like `Total:`, `Grand Total` or `nofib Mittelwert`.
pub fn is_label(text: &str) -> bool {
    functions(text).next().is_some()
}

/// The functions that a label names. A blank one stands for a sum, and a path names none.
fn functions(label: &str) -> impl Iterator<Item = Function> {
    let text = if label.is_empty() { "sum".to_owned() } else { label.to_lowercase() };
    LABELS.into_iter().filter_map(move |(function, list)| {
        let mut words = text.split(|it: char| it.is_whitespace() || ":.,-=*()".contains(it));
        let is_named = words.any(|word| list.split(' ').any(|it| it == word));
        (is_named && !text.contains(['/', '\\'])).then_some(function)
    })
}

/// `total` for `./total`, which is how that corpus is told from a total. Other names stay.
pub fn unmarked(name: &str) -> &str {
    name.strip_prefix("./").filter(|it| is_label(it)).unwrap_or(name)
}
