//! Finds the rows of a survey that give a recursive group a second time.
//!
//! Two groups may share their corpus, file, line and names. The column `occurrence` numbers them,
//! but older files lack it.

use std::collections::{BTreeMap, BTreeSet};

use typebench_language::syntax::Syntax;

use super::sheet::{Row, Sheet, normal};
use super::totals::unmarked;
use super::{Fault, ReadError};

/// The occurrences that were read, for each corpus, file, line and names.
#[derive(Clone, Debug, Default)]
pub struct Groups(BTreeMap<[String; 4], BTreeSet<Option<u64>>>);

impl Groups {
    /// Adds a row, unless its group is here or in the `earlier` files. Gives a note if that is open.
    pub fn add(
        &mut self,
        row: Row<'_>,
        sheet: &Sheet,
        earlier: &Groups,
    ) -> Result<Option<String>, ReadError> {
        let text = |name| sheet.column(name).map(|column| row.text(column));
        let (corpus, file, line) = (unmarked(text("corpus")?), text("file")?, text("line")?);
        let key = [corpus, file, line, text("names")?].map(str::to_owned);
        let occurrence =
            sheet.optional_column("occurrence")?.map(|it| row.number(it)).transpose()?;
        let is_earlier = earlier.0.contains_key(&key);
        if self.0.entry(key).or_default().insert(occurrence) && !is_earlier {
            return Ok(None);
        }
        let group = format!("the group at {file}:{line}").replace(char::is_control, " ");
        // Haskell defines a name only once at the top level.
        let is_unique = Syntax::of_path(file) != Some(Syntax::Ml)
            && text("scope").is_ok_and(|it| normal(it) == "top-level");
        if is_earlier || occurrence.is_some() || is_unique {
            return Err(row.fault(Fault::Repeated(group)));
        }
        Ok(Some(row.note(&format!(
            "{group} is counted again, as that line may have two of one name; \
             delete the row if it is a copy"
        ))))
    }

    /// Adds those of another file.
    pub fn append(&mut self, mut other: Groups) {
        self.0.append(&mut other.0);
    }
}
