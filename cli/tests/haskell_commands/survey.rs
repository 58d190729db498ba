//! `typebench survey`, on a corpus in which each finding is planted.

use serde_json::json;
use tempfile::TempDir;

use crate::{folder, run_in};

const NESTED: &str = "\
module Nested where
data N a = Z a | S (N (a, a))
shown :: Show a => N a -> String
shown (Z x) = show x
shown (S n) = shown n
ones :: Num a => [a]
ones = 1 : ones
";
const MAIN: &str = "\
import Nested
count xs = go xs 'c'
  where go [] flag = 0
        go (_ : t) flag = 1 + go t 'd'
ping n = n == 0 || pong (n - 1)
pong n = n /= 0 && ping (n - 1)
main = putStrLn (shown (Z (count \"a\")))
";

fn corpus() -> TempDir {
    folder(&[
        ("c/Main.hs", MAIN),
        ("c/Nested.hs", NESTED),
        ("c/copy/Nested.hs", NESTED),
        ("c/Maps.hs", "import Data.Map\n"),
        ("c/Slip.hs", "f = not 'a'\n"),
        ("c/Torn.hs", "f = (\n"),
        ("c/Zeros.hs", "\0\0"),
        ("d/Plain.hs", "f x = x\n"),
    ])
}

#[test]
fn each_recursive_group_has_one_row() {
    let rows = run_in(&corpus(), "survey c --format json").json();
    let fields = [
        "names",
        "scope",
        "class",
        "signatures",
        "needed",
        "inferred",
        "for_classes",
        "idle_parameters",
    ];
    let found: Vec<_> = rows.iter().map(|row| json!(fields.map(|field| &row[field]))).collect();
    let expected = [
        json!(["go", "local", "more-general", 0, 0, 0, 0, "go 2"]),
        json!(["ping pong", "top-level", "same", 0, 0, 0, 0, ""]),
        json!(["shown", "top-level", "iterative-only", 1, 1, 1, 0, ""]),
        json!(["ones", "top-level", "same", 1, 0, 0, 1, ""]),
    ];
    assert_eq!(found, expected);
    assert_eq!(rows[0]["milner"], "go :: Num b => [a] -> Char -> b");
    assert_eq!(rows[0]["iterative"], "go :: Num c => [a] -> b -> c");
}

#[test]
fn what_was_not_surveyed_is_listed_with_its_cause() {
    let rows = run_in(&corpus(), "survey c --show files --format json").json();
    let statuses: Vec<_> = rows.iter().map(|row| row["status"].as_str().unwrap()).collect();
    assert_eq!(
        statuses,
        ["surveyed", "unsupported", "surveyed", "untypable", "malformed", "malformed"]
    );
    assert!(
        rows[1]["cause"].as_str().unwrap().contains("Data.Map")
            && rows[1]["place"] == "c/Maps.hs:1"
    );
    assert_eq!(run_in(&corpus(), "survey nowhere").status, 2);
}

fn surveyed_files(files: &[(&str, &str)], switches: &str) -> Vec<String> {
    let command = format!("survey c --show files --format json {switches}");
    let rows = run_in(&folder(files), command.trim_end());
    let file = |row: &serde_json::Value| row["file"].as_str().unwrap().to_owned();
    rows.json().iter().map(file).collect()
}

#[test]
fn a_syntax_picks_its_own_files_from_a_folder_of_two_languages() {
    let both = [("c/a.hs", "f x = x\n"), ("c/b.sml", "fun f x = x\n")];
    assert_eq!(surveyed_files(&both, ""), ["c/a.hs", "c/b.sml"]);
    assert_eq!(surveyed_files(&both, "--syntax haskell2010"), ["c/a.hs"]);
    assert_eq!(surveyed_files(&both, "--syntax sml"), ["c/b.sml"]);
    assert_eq!(surveyed_files(&[("c/b.hs", "fun f x = x\n")], "--syntax sml"), ["c/b.hs"]);
}

#[test]
fn copies_count_once_after_the_preprocessor_too() {
    let [one, other] =
        [1, 2].map(|run| format!("# 1 \"/tmp/ghc{run}_0/ghc_2.h\" 1\n# 1 \"A.hs\"\nf x = f x\n"));
    let files = [("c/A.hspp", &*one), ("c/copy/A.hspp", &other), ("c/B.hspp", "g x = x\n")];
    assert_eq!(surveyed_files(&files, ""), ["c/A.hspp", "c/B.hspp"]);
}

#[test]
fn report_draws_the_same_counts_from_the_rows_and_from_the_summary() {
    let corpus = corpus();
    let tables = ["groups", "summary"].map(|show| {
        let csv = run_in(&corpus, &format!("survey c d --show {show} --format csv")).out;
        std::fs::write(corpus.path().join(format!("{show}.csv")), csv).unwrap();
        let run = run_in(&corpus, &format!("report {show}.csv"));
        assert!(
            corpus.path().join(format!("{show}-report/plots/survey-classes.svg")).is_file(),
            "{}",
            run.err
        );
        let rows = run.out.lines().filter(|line| line.starts_with("c  ")).take(2);
        rows.map(|row| row.split_whitespace().collect::<Vec<_>>().join(" ")).collect::<Vec<_>>()
    });
    assert_eq!(tables, [["c 4 2 1 1 0 0", "c 2 1 1 1"]; 2]);
    assert_eq!(run_in(&corpus, "report groups.csv groups.csv").status, 2);
}

#[test]
fn a_file_is_a_copy_only_if_all_that_it_imports_is_the_same() {
    let (main, lib) = ("import Lib\nf x = g (f x)\n", "module Lib (g) where\nimport Base\ng = h\n");
    let [one, other] = ["h x = x", "h = not"].map(|it| format!("module Base where\n{it}\n"));
    let files = [
        ("c/1/Base.hs", &*one),
        ("c/1/Lib.hs", lib),
        ("c/1/Main.hs", main),
        ("c/2/Base.hs", &other),
        ("c/2/Lib.hs", lib),
        ("c/2/Main.hs", main),
        ("c/3/Base.hs", &one),
        ("c/3/Lib.hs", lib),
        ("c/3/Main.hs", main),
        ("c/4/Main.hs", main),
        ("c/4/Main.sml", main),
    ];
    let kept: Vec<_> = files.iter().map(|it| it.0).filter(|it| !it.starts_with("c/3")).collect();
    assert_eq!(surveyed_files(&files, ""), kept);
}

#[cfg(unix)]
#[test]
fn what_is_no_regular_file_is_listed_and_the_rest_surveyed() {
    let corpus = folder(&[("c/B.hs", "f x = f x\n")]);
    let made = std::process::Command::new("mkfifo").arg(corpus.path().join("c/A: 1.hs")).status();
    assert!(made.unwrap().success());
    let rows = run_in(&corpus, "survey c --show files --format json").json();
    let found: Vec<_> = rows.iter().map(|row| json!([row["file"], row["status"]])).collect();
    assert_eq!(found, [json!(["c/A: 1.hs", "malformed"]), json!(["c/B.hs", "surveyed"])]);
    assert!(rows[0]["cause"].as_str().unwrap().contains("not a regular file"));
    std::fs::create_dir(corpus.path().join("empty")).unwrap();
    assert_eq!(run_in(&corpus, "survey empty").status, 2);
}

#[test]
fn a_limit_shows_as_unknown_and_never_as_a_result() {
    let corpus = folder(&[("c/Nested.hs", NESTED)]);
    let json =
        |switches: &str| run_in(&corpus, &format!("survey c --format json {switches}")).json();
    let pick = |row: &serde_json::Value, fields: &str| {
        fields.split(' ').map(|it| row[it].to_string()).collect::<Vec<_>>().join(" ")
    };
    // `shown` takes two rounds for its type.
    let row = &json("--max-iterations 1")[0];
    assert_eq!(pick(row, "needed inferred inferred_unknown rounds_unknown"), "1 0 1 1");
    assert!(!row["rounds"].is_number());
    let sums = &json("--max-iterations 1 --show summary")[0];
    let fields = "inferred inferred_unknown rounds_1 rounds_unknown iterative_steps_unsigned steps_unsigned_unknown";
    assert_eq!(pick(sums, fields), "0 1 0 2 0 1");
    let text = run_in(&corpus, "survey c --max-iterations 1").out;
    assert!(text.contains("infers 0 (unknown for 1)") && text.contains("Rounds: unknown for 2."));
    for show in ["groups", "summary"] {
        let csv =
            run_in(&corpus, &format!("survey c --max-iterations 1 --show {show} --format csv"));
        std::fs::write(corpus.path().join("s.csv"), csv.out).unwrap();
        assert!(run_in(&corpus, "report s.csv").out.contains("unknown if inferred"));
    }

    // Under any limit on nodes, each figure is the true one or is marked.
    let (truth, mut statuses) = (&json("--show summary")[0], Vec::new());
    for nodes in (10..200).step_by(10) {
        let sums = &json(&format!("--max-nodes {nodes} --show summary"))[0];
        let count = |field: &str| sums[field].as_u64().unwrap();
        assert_eq!(pick(sums, "files_untypable rounds_1"), "0 0", "{nodes}");
        for (field, marks) in [
            ("needed", "needed_unknown"),
            ("inferred", "needed_unknown inferred_unknown"),
            ("rounds_2", "rounds_unknown open"),
            ("iterative_steps_unsigned", "steps_unsigned_unknown"),
        ] {
            let is_marked = marks.split(' ').chain(["files_unknown"]).any(|it| count(it) > 0);
            assert!(is_marked || sums[field] == truth[field], "{field} at {nodes}: {sums}");
        }
        statuses.push(count("files_unknown"));
    }
    assert_eq!((statuses.first(), statuses.last()), (Some(&1), Some(&0)));
}

/// Writes the CSV of a survey to `SHOW.csv`.
fn save(corpus: &TempDir, corpora: &str, show: &str) -> String {
    let csv = run_in(corpus, &format!("survey {corpora} --show {show} --format csv")).out;
    std::fs::write(corpus.path().join(format!("{show}.csv")), &csv).unwrap();
    csv
}

#[test]
fn report_keeps_every_corpus_of_an_untouched_summary() {
    let [f, g, h] = ["f x = f x\n", "g x = g x\n", "h x = h x\n"];
    let corpus = folder(&[
        ("anna/F.hs", f),
        ("bob/G.hs", g),
        ("max/F.hs", f),
        ("max/G.hs", g),
        ("min/F.hs", f),
        ("tom/F.hs", f),
        ("tom/G.hs", g),
        ("tom/H.hs", h),
        ("total/F.hs", f),
        ("total/G.hs", g),
    ]);
    for (corpora, written) in [
        ("anna max tom", "anna max tom"),
        ("anna bob total", "anna bob ./total"),
        ("min anna", "./min anna"),
        ("anna min max total", "anna ./min ./max ./total"),
        ("max total", "max total"),
    ] {
        save(&corpus, corpora, "groups");
        let csv = save(&corpus, corpora, "summary");
        let names: Vec<_> = csv.lines().skip(1).filter_map(|it| it.split(',').next()).collect();
        assert_eq!(names.join(" "), written);
        let run = run_in(&corpus, "report summary.csv groups.csv");
        assert!(run.status == 0 && !run.err.contains("left out"), "{}", run.err);
        let rows = run.out.lines().skip_while(|it| !it.starts_with("corpus")).skip(1);
        let shown: Vec<_> = rows.map_while(|it| it.split_whitespace().next()).collect();
        assert_eq!(shown, names, "{}", run.out);
    }
}

#[test]
fn two_groups_of_one_name_on_one_line_are_no_repetition() {
    let corpus = folder(&[("c/A.hs", "p = (let go x = go x in go, let go x = go x in go)\n")]);
    let csv = save(&corpus, "c", "groups");
    let run = run_in(&corpus, "report groups.csv");
    assert!(run.status == 0 && !run.err.contains("counted"), "{}", run.err);
    let repeated = format!("{csv}{}\n", csv.lines().last().unwrap());
    std::fs::write(corpus.path().join("groups.csv"), repeated).unwrap();
    let run = run_in(&corpus, "report groups.csv");
    assert!(run.status == 2 && run.err.contains("line 4: the group at c/A.hs:1"), "{}", run.err);
}

#[test]
fn a_file_that_is_read_without_classes_shows_as_such() {
    // GHC rejects the first, for want of `Ord a`.
    let maxi = "maxi :: [a] -> a\nmaxi [x] = x\nmaxi (x:xs) = max x (maxi xs)\n";
    let files =
        [("c/A.hs", maxi), ("c/B.hs", NESTED), ("c/c.sml", "fun f x = f x\n"), ("c/d.hs", "f = (")];
    let corpus = folder(&files);
    let column = |switches: &str, name: &str| {
        let rows = run_in(&corpus, &format!("survey c --format json {switches}")).json();
        json!(rows.iter().map(|row| &row[name]).collect::<Vec<_>>())
    };
    assert_eq!(column("--show files", "reading"), json!(["haskell", "haskell2010", "sml", ""]));
    assert_eq!(
        column("--show groups", "reading"),
        json!(["haskell", "haskell2010", "haskell2010", "sml"])
    );
    assert_eq!(column("--show summary", "files_without_classes"), json!([1]));
    assert!(run_in(&corpus, "survey c").out.contains("Read without classes: 1 of"));
    assert!(!run_in(&corpus, "survey c --syntax haskell2010").out.contains("without classes"));
}
