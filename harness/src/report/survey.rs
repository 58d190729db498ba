//! The tables and the text of a survey.

use std::collections::BTreeMap;
use std::fmt::Write;

use typebench_explain::Colour;
use typebench_explain::Emphasis::Heading;
use typebench_explain::table::{Table, cut_short};
use typebench_language::Reading;

use crate::Class;
use crate::survey::{FileStatus, GroupRow, Summary, SurveyedFile};

/// The summary has a column for each number of rounds below this, and one for all others.
const MANY_ROUNDS: u32 = 5;
/// The text lists only this many causes, and cuts a cell or a type after so many characters.
const MOST_CAUSES: usize = 6;
const LONGEST_CELL: usize = 36;
const LONGEST_TYPE: usize = 400;
const UNKNOWN: &str = "unknown";

/// What `typebench survey` prints.
#[derive(Clone, Debug, Default)]
pub struct SurveyReport {
    corpora: Vec<(String, Vec<SurveyedFile>)>,
}

impl SurveyReport {
    /// Adds a corpus, which is reported apart from the others.
    pub fn add(&mut self, corpus: &str, files: Vec<SurveyedFile>) {
        self.corpora.push((corpus.to_owned(), files));
    }

    /// One row for each recursive group.
    pub fn groups(&self) -> Table {
        let header = "corpus file line scope names class rounds signatures needed inferred for_classes idle_parameters milner iterative \
            rounds_unknown needed_unknown inferred_unknown occurrence reading";
        let mut table = Table::new(header.split(' '));
        for (corpus, files) in &self.corpora {
            let mut occurrences = BTreeMap::<_, u64>::new();
            for (file, group) in rows(files) {
                let occurrence =
                    occurrences.entry((&file.name, group.line, &group.names)).or_default();
                *occurrence += 1;
                let words = [
                    corpus,
                    &file.name,
                    &group.line.to_string(),
                    scope(group),
                    &group.names.join(" "),
                    group.class.as_str(),
                    &group.known_rounds().map(|it| it.to_string()).unwrap_or_default(),
                ];
                let counts = [group.signatures, group.needed, group.inferred, group.for_classes];
                let unknown = [
                    group.known_rounds().is_none().into(),
                    group.needed_unknown,
                    group.inferred_unknown,
                ];
                let types = group
                    .difference
                    .clone()
                    .unwrap_or_default()
                    .map(|it| cut_short(&it, LONGEST_TYPE).into_owned());
                let cells =
                    words.map(str::to_owned).into_iter().chain(counts.map(|it| it.to_string()));
                let cells = cells.chain([group.idle_parameters.join(", ")]).chain(types);
                let cells = cells.chain(unknown.map(|it| it.to_string()));
                table.push(cells.chain([occurrence.to_string(), reading(file).to_owned()]));
            }
        }
        table
    }

    /// One row for each file, with the cause if it was not surveyed.
    pub fn files(&self) -> Table {
        let mut table = Table::new([
            "corpus", "file", "lines", "status", "groups", "cause", "place", "reading",
        ]);
        for (corpus, files) in &self.corpora {
            for file @ SurveyedFile { name, lines, status, cause, groups, .. } in files {
                let (cause, place) = cause.clone().unwrap_or_default();
                table.push([
                    corpus,
                    name,
                    &lines.to_string(),
                    status.as_str(),
                    &groups.len().to_string(),
                    &cause,
                    &place,
                    reading(file),
                ]);
            }
        }
        table
    }

    /// One row for each corpus.
    pub fn summary(&self) -> Table {
        let header =
            columns(&Summary::default()).into_iter().map(|(name, _)| name.replace('-', "_"));
        let mut table = Table::new(["corpus".to_owned()].into_iter().chain(header));
        for (corpus, files) in &self.corpora {
            let counts =
                columns(&Summary::of(files)).into_iter().map(|(_, count)| count.to_string());
            table.push([corpus.clone()].into_iter().chain(counts));
        }
        table
    }

    /// For each corpus: its groups if they are wanted, what sets the systems apart, and the sums.
    pub fn text(&self, with_groups: bool, colour: Colour) -> String {
        let corpus = |(corpus, files): &(String, Vec<SurveyedFile>)| {
            let mut text =
                format!("{}\n", colour.paint(Heading, corpus.replace(char::is_control, " ")));
            if with_groups && rows(files).next().is_some() {
                text += &(brief_groups(files).text() + "\n");
            }
            text + &findings(files) + &sums(files)
        };
        self.corpora.iter().map(corpus).collect::<Vec<_>>().join("\n")
    }
}

fn rows(files: &[SurveyedFile]) -> impl Iterator<Item = (&SurveyedFile, &GroupRow)> {
    files.iter().flat_map(|file| file.groups.iter().map(move |group| (file, group)))
}

fn scope(group: &GroupRow) -> &'static str {
    if group.is_local { "local" } else { "top-level" }
}

fn reading(file: &SurveyedFile) -> &'static str {
    file.reading.map_or("", Reading::as_str)
}

/// A count that leaves out so many cases, in which a limit was reached.
fn partial(count: u64, unknown: u64) -> String {
    if unknown == 0 { count.to_string() } else { format!("{count} ({UNKNOWN} for {unknown})") }
}

fn columns(sum: &Summary) -> Vec<(String, u64)> {
    let of = |status| sum.files.get(&status).copied().unwrap_or_default();
    let named = |columns: &[(&str, u64)]| {
        columns.iter().map(|&(name, count)| (name.to_owned(), count)).collect::<Vec<_>>()
    };
    let mut all = named(&[
        ("files", sum.files.values().map(|it| it.0).sum()),
        ("lines", sum.files.values().map(|it| it.1).sum()),
    ]);
    let decided = FileStatus::ALL.iter().filter(|&&it| it != FileStatus::Unknown);
    all.extend(decided.map(|&it| (format!("files-{}", it.as_str()), of(it).0)));
    all.extend(named(&[
        ("lines-surveyed", of(FileStatus::Surveyed).1),
        ("groups", sum.groups),
        ("local-groups", sum.local_groups),
    ]));
    all.extend(Class::ALL.map(|it| (it.to_string(), sum.classes.get(&it).copied().unwrap_or(0))));
    all.extend(named(&[
        ("more-general-idle", sum.more_general_idle),
        ("signatures", sum.signatures),
        ("needed", sum.needed),
        ("inferred", sum.inferred),
        ("for-classes", sum.for_classes),
    ]));
    all.extend(
        (1..MANY_ROUNDS)
            .map(|it| (format!("rounds-{it}"), sum.rounds.get(&it).copied().unwrap_or(0))),
    );
    all.push((
        format!("rounds-{MANY_ROUNDS}-or-more"),
        sum.rounds.range(MANY_ROUNDS..).map(|it| it.1).sum(),
    ));
    all.extend(named(&[
        ("max-rounds", sum.rounds.keys().max().map_or(0, |&it| it.into())),
        ("milner-steps", sum.steps[0]),
        ("iterative-steps", sum.steps[1]),
        ("milner-steps-unsigned", sum.steps_unsigned[0]),
        ("iterative-steps-unsigned", sum.steps_unsigned[1]),
        ("files-unknown", of(FileStatus::Unknown).0),
        ("rounds-unknown", sum.rounds_unknown),
        ("needed-unknown", sum.needed_unknown),
        ("inferred-unknown", sum.inferred_unknown),
        ("steps-unknown", sum.steps_unknown[0]),
        ("steps-unsigned-unknown", sum.steps_unknown[1]),
        ("files-without-classes", sum.files_without_classes),
    ]));
    all
}

fn brief_groups(files: &[SurveyedFile]) -> Table {
    let mut table =
        Table::new(["place", "group", "scope", "class", "rounds", "signatures", "needed"]);
    for (file, group) in rows(files) {
        let (place, names) = (format!("{}:{}", file.name, group.line), group.names.join(", "));
        let counts = [
            group.known_rounds().map_or(UNKNOWN.to_owned(), |it| it.to_string()),
            group.signatures.to_string(),
            partial(group.needed, group.needed_unknown),
        ];
        let words = [&place, &*cut_short(&names, LONGEST_CELL), scope(group), group.class.as_str()];
        table.push(words.map(str::to_owned).into_iter().chain(counts));
    }
    table
}

/// The groups that need a signature for polymorphic recursion, or that iteration makes more general.
fn findings(files: &[SurveyedFile]) -> String {
    let mut text = String::new();
    for (file, group) in rows(files).filter(|(_, it)| it.needed > 0 || it.class.separates()) {
        let GroupRow { line, class, needed, .. } = group;
        let inferred = partial(group.inferred, group.inferred_unknown);
        let mut lines = vec![format!("{}:{line}: {} ({class})", file.name, group.names.join(", "))];
        lines.extend((*needed > 0).then(|| {
            format!("signatures that Milner needs: {needed}, of which iteration infers {inferred}")
        }));
        for (system, signature) in
            ["Milner:   ", "iteration:"].into_iter().zip(group.difference.iter().flatten())
        {
            lines.push(format!("{system} {}", cut_short(signature, LONGEST_TYPE)));
        }
        let idle = group.idle_parameters.join(", ");
        lines.extend(
            (!idle.is_empty()).then(|| format!("parameters that are never looked at: {idle}")),
        );
        let lines: Vec<_> = lines.iter().map(|line| line.replace(char::is_control, " ")).collect();
        let _ = writeln!(text, "{}", lines.join("\n    "));
    }
    if text.is_empty() { text } else { text + "\n" }
}

fn sums(files: &[SurveyedFile]) -> String {
    let sum = Summary::of(files);
    let (read, lines) = sum.files.get(&FileStatus::Surveyed).copied().unwrap_or_default();
    let all_lines: u64 = files.iter().map(|file| file.lines).sum();
    let list =
        |counts: Vec<String>| if counts.is_empty() { "none".to_owned() } else { counts.join(", ") };
    let ratio = |[milner, iterative]: [u64; 2], unknown: u64| {
        let ratio = iterative.max(1) as f64 / milner.max(1) as f64;
        match (milner, unknown) {
            (_, 0) => format!("{ratio:.2} times"),
            (0, _) => format!("an {UNKNOWN} number of times"),
            _ => format!("{ratio:.2} times ({UNKNOWN} for {unknown} of the files)"),
        }
    };
    let Summary { groups, local_groups, signatures, for_classes, more_general_idle, .. } = sum;
    let needed = partial(sum.needed, sum.needed_unknown);
    let inferred = partial(sum.inferred, sum.inferred_unknown);
    let rounds = sum.rounds.iter().map(|(rounds, count)| format!("{rounds} for {count}"));
    let unknown = (sum.rounds_unknown > 0).then(|| format!("{UNKNOWN} for {}", sum.rounds_unknown));
    let mut text = format!(
        "Surveyed: {read} of {} files, {lines} of {all_lines} lines.\n\
        Recursive groups: {groups}, of which {local_groups} are local. By class: {}.\n\
        Their signatures: {signatures}. Needed for polymorphic recursion: {needed}. Of those, iteration infers {inferred}.\n\
        Needed only for the monomorphism restriction or against ambiguity: {for_classes}.\n\
        More general by iteration, with a parameter that is never looked at: {more_general_idle}.\n\
        Rounds: {}.\n\
        Iteration takes {} the steps of Milner typing, and {} without any signature.\n",
        files.len(),
        list(sum.classes.iter().map(|(class, count)| format!("{count} {class}")).collect()),
        list(rounds.chain(unknown).collect()),
        ratio(sum.steps, sum.steps_unknown[0]),
        ratio(sum.steps_unsigned, sum.steps_unknown[1]),
    );
    if sum.files_without_classes > 0 {
        let _ = writeln!(
            text,
            "Read without classes: {} of the surveyed files, which GHC may reject (--show files names them).",
            sum.files_without_classes
        );
    }
    let open = [sum.rounds_unknown, sum.needed_unknown, sum.inferred_unknown];
    if open.iter().chain(&sum.steps_unknown).any(|&count| count > 0) {
        text += "What is unknown reached a limit: --max-nodes, --max-steps or --max-iterations.\n";
    }
    let mut causes = BTreeMap::<_, Vec<&str>>::new();
    for (cause, place) in files.iter().filter_map(|file| file.cause.as_ref()) {
        causes.entry(cause).or_default().push(place);
    }
    let mut causes: Vec<_> = causes.into_iter().collect();
    causes.sort_by_key(|(_, places)| std::cmp::Reverse(places.len()));
    text.extend((!causes.is_empty()).then_some("Not surveyed (--show files lists all):\n"));
    for (cause, places) in causes.iter().take(MOST_CAUSES) {
        let line = format!("{:5}  {cause}, as at {}", places.len(), places[0]);
        let _ = writeln!(text, "{}", line.replace(char::is_control, " "));
    }
    let others: usize = causes.iter().skip(MOST_CAUSES).map(|(_, places)| places.len()).sum();
    text.extend((others > 0).then(|| format!("{others:5}  for other causes\n")));
    text
}
