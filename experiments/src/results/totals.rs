//! Tells a spreadsheet's row of totals from a corpus, in the summary of a survey.
//!
//! A corpus can have any name, and a folder that holds two others has their sums. So neither the
//! label nor the numbers decide alone, and each row that either makes doubtful gets a note.

/// Words in the labels that spreadsheets and people give a row of sums, and one of other figures.
const SUMS: &str = "total totals subtotal subtotals sum sums all overall result gesamt gesamtsumme \
    gesamtergebnis insgesamt summe zwischensumme ergebnis teilergebnis alle somme totaux totale \
    totaal suma soma somma summa razem celkem σ ∑ итого всего 合計 合计 总计 합계";
const STATISTICS: &str = "average avg mean median min minimum max maximum mittelwert durchschnitt \
    moyenne promedio ø ⌀";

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
        let is_of = if has_word(label, STATISTICS) { is_statistic } else { is_sum };
        match is_label(label) {
            true if runs.any(|run| is_of(counts, run)) => Reading::Total,
            true => Reading::NamedLikeTotal,
            false if runs.any(|run| run.len() > 1 && is_sum(counts, run)) => Reading::SumOfOthers,
            false => Reading::Corpus,
        }
    };
    rows.iter().enumerate().map(reading).collect()
}

/// Whether it is blank, or like `Total:`, `Grand Total` or `nofib Mittelwert`.
fn is_label(text: &str) -> bool {
    text.is_empty() || has_word(text, SUMS) || has_word(text, STATISTICS)
}

/// Whether it has one of the words of `list`, and is no path.
fn has_word(text: &str, list: &str) -> bool {
    let text = text.to_lowercase();
    let mut words = text.split(|it: char| it.is_whitespace() || ":.,-=*()".contains(it));
    !text.contains(['/', '\\']) && words.any(|word| list.split(' ').any(|it| it == word))
}

fn is_sum(counts: &[u64], rows: &[Vec<u64>]) -> bool {
    let is_its_sum =
        |(at, &count): (usize, &u64)| rows.iter().map(|it| it[at]).sum::<u64>() == count;
    counts.iter().enumerate().all(is_its_sum)
}

/// Whether each count lies within those of the rows, as a mean, a median or an extreme does.
fn is_statistic(counts: &[u64], rows: &[Vec<u64>]) -> bool {
    counts.iter().enumerate().all(|(at, &count)| {
        rows.iter().any(|it| it[at] <= count) && rows.iter().any(|it| it[at] >= count)
    })
}
