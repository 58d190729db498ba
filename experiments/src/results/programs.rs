//! Files with results for single programs: `compare`, and `random --out`.

use std::collections::{HashMap, HashSet};

use typebench_algorithms::{Algorithm, Iterative, Verdict};
use typebench_harness::Class;

use super::sheet::{Row, Sheet};
use super::{Fault, ReadError};
use crate::tally::Specimen;
use crate::verdicts::{Answer, Grade, Verdicts};

/// The source of the programs that `compare` was given.
pub const COMPARED: &str = "compared";

#[derive(Clone, Debug, Default)]
pub struct Programs {
    pub sources: Vec<String>,
    pub entries: Vec<Entry>,
    /// A row for each entry.
    pub verdicts: Verdicts,
    /// The generator, target size, seed and index of each random program so far.
    seen: HashSet<Vec<String>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// Its position among the sources.
    pub source: usize,
    pub size: u64,
    class: Option<Class>,
    rounds: Option<u32>,
}

impl Entry {
    /// A program with a higher-rank annotation has no class, and so is none.
    pub fn specimen(&self) -> Option<Specimen> {
        Some(Specimen { size: self.size, class: self.class?, rounds: self.rounds })
    }
}

/// The columns that hold one algorithm's answer.
struct AnswerColumns {
    verdict: usize,
    relation: usize,
    steps: Option<usize>,
}

impl AnswerColumns {
    fn find(sheet: &Sheet, prefix: &str) -> Result<AnswerColumns, ReadError> {
        Ok(AnswerColumns {
            verdict: sheet.column(&format!("{prefix}verdict"))?,
            relation: sheet.column(&format!("{prefix}relation"))?,
            steps: sheet.optional_column(&format!("{prefix}steps"))?,
        })
    }

    fn read(&self, row: Row<'_>) -> Result<Answer, ReadError> {
        let verdicts = [Verdict::Typed, Verdict::Untypable, Verdict::Unknown, Verdict::Unsupported];
        let verdict =
            row.word(self.verdict, "typed, untypable, unknown or unsupported", |word| {
                verdicts.into_iter().find(|verdict| verdict.as_str() == word)
            })?;
        let is_less_general = row.word(self.relation, "a relation, such as equal", |word| {
            let others = ["", "equal", "more-general", "incomparable"];
            (word == "less-general" || others.contains(&word)).then_some(word == "less-general")
        })?;
        let steps = self.steps.map(|column| row.number(column)).transpose()?;
        Ok(Answer { grade: Grade::new(verdict, is_less_general), steps })
    }
}

fn read_class(row: Row<'_>, column: usize) -> Result<Option<Class>, ReadError> {
    let expected = "same, more-general, iterative-only, untypable or open";
    row.word(column, expected, |word| {
        if word.is_empty() { Some(None) } else { Class::named(word).map(Some) }
    })
}

impl Programs {
    fn push(&mut self, entry: Entry) -> usize {
        self.entries.push(entry);
        self.verdicts.rows.push(Vec::new());
        self.entries.len() - 1
    }

    fn set(&mut self, program: usize, algorithm: usize, answer: Answer) {
        let answers = &mut self.verdicts.rows[program];
        answers.resize(answers.len().max(algorithm + 1), None);
        answers[algorithm] = Some(answer);
    }

    /// One row for each program and algorithm, in any order.
    pub fn read_comparison(&mut self, sheet: &Sheet) -> Result<(), ReadError> {
        let (name, algorithm) = (sheet.column("program")?, sheet.column("algorithm")?);
        let (size, class) = (sheet.column("size")?, sheet.column("class")?);
        let (iterations, columns) =
            (sheet.optional_column("iterations")?, AnswerColumns::find(sheet, "")?);
        // Programs can share a name, as those given by `-e` do.
        let mut namesakes: HashMap<_, Vec<usize>> = HashMap::new();
        let mut occurrences: HashMap<_, usize> = HashMap::new();
        for row in sheet.rows() {
            let (size, class) = (row.number(size)?, read_class(row, class)?);
            let source = row.position(&mut self.sources, COMPARED.to_owned())?;
            let algorithm = row.position(&mut self.verdicts.algorithms, row.name(algorithm)?)?;
            let key = (row.label(name)?, size, class);
            let (programs, earlier) = (
                namesakes.entry(key).or_default(),
                occurrences.entry((key, algorithm)).or_default(),
            );
            if *earlier == programs.len() {
                programs.push(self.push(Entry { source, size, class, rounds: None }));
            }
            let program = programs[*earlier];
            *earlier += 1;
            self.set(program, algorithm, columns.read(row)?);
            if self.verdicts.algorithms[algorithm] == Iterative.name() {
                self.entries[program].rounds = iterations.map(|it| row.rounds(it)).transpose()?;
            }
        }
        Ok(())
    }

    /// One row for each program, with three columns for each algorithm.
    pub fn read_sample(&mut self, sheet: &Sheet) -> Result<(), ReadError> {
        let (generator, size, class) =
            (sheet.column("generator")?, sheet.column("size")?, sheet.column("class")?);
        let iterations = sheet.optional_column("iterations")?;
        let identity =
            ["generator", "target_size", "seed", "index"].map(|it| sheet.column(it).ok());
        let names = sheet.header().iter().filter_map(|name| name.strip_suffix("-verdict"));
        let algorithms =
            names.map(|name| Ok((name, AnswerColumns::find(sheet, &format!("{name}_"))?)));
        let algorithms = algorithms.collect::<Result<Vec<_>, ReadError>>()?;
        for row in sheet.rows() {
            let entry = Entry {
                source: row.position(&mut self.sources, row.source(generator)?)?,
                size: row.number(size)?,
                class: Some(read_class(row, class)?.ok_or_else(|| row.bad(class, "a class"))?),
                rounds: iterations.map(|it| row.rounds(it)).transpose()?,
            };
            let key: Option<Vec<_>> =
                identity.iter().map(|&it| Some(row.text(it?).to_owned())).collect();
            if key.is_some_and(|key| !self.seen.insert(key)) {
                return Err(
                    row.fault(Fault::Repeated("the program with this seed and index".into()))
                );
            }
            let program = self.push(entry);
            for (name, columns) in &algorithms {
                let algorithm = row.position(&mut self.verdicts.algorithms, name.to_string())?;
                self.set(program, algorithm, columns.read(row)?);
            }
        }
        Ok(())
    }
}
