//! A table of declarations, in which a later one hides an earlier one until its block ends.

use std::hash::Hash;
use std::ops::Range;

use rustc_hash::FxHashMap;

struct Row<K, V> {
    key: K,
    /// `None` after the end of its `local`.
    value: Option<V>,
    /// The row that it hides.
    earlier: Option<usize>,
}

pub(super) struct Table<K, V> {
    rows: Vec<Row<K, V>>,
    /// The row in force for each key.
    present: FxHashMap<K, usize>,
}

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Table { rows: Vec::new(), present: FxHashMap::default() }
    }
}

impl<K: Copy + Eq + Hash, V> Table<K, V> {
    /// The position of the next declaration.
    pub fn mark(&self) -> usize {
        self.rows.len()
    }

    pub fn declare(&mut self, key: K, value: V) {
        let earlier = self.present.insert(key, self.rows.len());
        self.rows.push(Row { key, value: Some(value), earlier });
    }

    pub fn get(&self, key: K) -> Option<&V> {
        self.rows[*self.present.get(&key)?].value.as_ref()
    }

    /// The declarations since `mark` that have not been undone, in their order.
    pub fn since(&self, mark: usize) -> impl Iterator<Item = (K, &V)> {
        self.rows[mark..].iter().filter_map(|row| Some((row.key, row.value.as_ref()?)))
    }

    /// Undoes the declarations since `mark`.
    pub fn leave(&mut self, mark: usize) {
        self.undo(mark..self.mark());
        self.rows.truncate(mark);
    }

    /// Undoes the declarations between two marks, and keeps the later ones.
    pub fn undo(&mut self, marks: Range<usize>) {
        for position in marks.rev() {
            let Row { key, earlier, .. } = self.rows[position];
            if self.rows[position].value.take().is_some()
                && self.present.get(&key) == Some(&position)
            {
                let mut hidden = std::iter::successors(earlier, |&row| self.rows[row].earlier);
                match hidden.find(|&row| self.rows[row].value.is_some()) {
                    Some(row) => self.present.insert(key, row),
                    None => self.present.remove(&key),
                };
            }
        }
    }
}
