//! Arenas for the syntax tree, in which the children of a node lie side by side.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut, Range};

/// The address of one entry.
#[derive(Clone, Copy, Debug)]
pub(super) struct Id<T>(u32, PhantomData<fn() -> T>);

/// The address of consecutive entries.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run<T> {
    start: u32,
    end: u32,
    entries: PhantomData<fn() -> T>,
}

impl<T> Run<T> {
    fn new(range: Range<usize>) -> Run<T> {
        Run { start: range.start as u32, end: range.end as u32, entries: PhantomData }
    }

    pub fn len(&self) -> usize {
        (self.end - self.start) as usize
    }

    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// The entries at the positions `range` of this run.
    pub fn part(&self, range: Range<usize>) -> Run<T> {
        Run::new(self.start as usize + range.start..self.start as usize + range.end)
    }
}

/// Entries of one sort. Runs are gathered on a stack, so they may be built inside one another.
pub(super) struct Table<T> {
    entries: Vec<T>,
    gathering: Vec<T>,
}

impl<T> Default for Table<T> {
    fn default() -> Table<T> {
        Table { entries: Vec::new(), gathering: Vec::new() }
    }
}

impl<T: Copy> Table<T> {
    pub fn with_capacity(capacity: usize) -> Table<T> {
        Table { entries: Vec::with_capacity(capacity), gathering: Vec::with_capacity(16) }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.entries.iter()
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.entries.iter_mut()
    }

    #[inline]
    pub fn add(&mut self, entry: T) -> Id<T> {
        self.entries.push(entry);
        Id(self.entries.len() as u32 - 1, PhantomData)
    }

    #[inline]
    pub fn add_run(&mut self, entries: &[T]) -> Run<T> {
        self.entries.extend_from_slice(entries);
        Run::new(self.entries.len() - entries.len()..self.entries.len())
    }

    /// Starts a run, and gives the mark to close it with.
    #[inline]
    pub fn open(&self) -> usize {
        self.gathering.len()
    }

    /// Adds to the run that was opened last.
    #[inline]
    pub fn push(&mut self, entry: T) {
        self.gathering.push(entry);
    }

    /// Gives up the runs that were opened since `mark`.
    pub fn abandon(&mut self, mark: usize) {
        self.gathering.truncate(mark);
    }

    #[inline]
    pub fn close(&mut self, mark: usize) -> Run<T> {
        let start = self.entries.len();
        for &entry in &self.gathering[mark..] {
            self.entries.push(entry);
        }
        self.gathering.truncate(mark);
        Run::new(start..self.entries.len())
    }
}

impl<T> Index<Id<T>> for Table<T> {
    type Output = T;

    #[inline]
    fn index(&self, id: Id<T>) -> &T {
        &self.entries[id.0 as usize]
    }
}

impl<T> IndexMut<Id<T>> for Table<T> {
    fn index_mut(&mut self, id: Id<T>) -> &mut T {
        &mut self.entries[id.0 as usize]
    }
}

impl<T> Index<Run<T>> for Table<T> {
    type Output = [T];

    #[inline]
    fn index(&self, run: Run<T>) -> &[T] {
        &self.entries[run.start as usize..run.end as usize]
    }
}
