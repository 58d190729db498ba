//! Users' CSV files, as spreadsheets save them and with faults.

use typebench_experiments::Results;

use crate::{rows, text};

const HEADER: &str =
    "family,size,total,same,more_general,iterative_only,untypable,open,max_iterations";
const COMPARISON: &str = "\
program,size,class,algorithm,verdict,relation,iterations,steps
one.hs,5,more-general,iterative,typed,equal,1,30
one.hs,5,more-general,milner,typed,less-general,1,10
two.hs,9,iterative-only,iterative,typed,equal,2,50
two.hs,9,iterative-only,milner,untypable,,1,20
";

fn census() -> String {
    format!("{HEADER}\npure,7,464,158,12,111,183,0,3\npure,9,7008,1880,209,1500,3419,0,4\n")
}

fn read(bytes: impl Into<Vec<u8>>) -> Result<Results, String> {
    let mut results = Results::default();
    results.read("results.csv", bytes.into()).map_err(|error| error.to_string())?;
    Ok(results)
}

/// All tables of the report, as CSV.
fn tables(bytes: impl Into<Vec<u8>>) -> String {
    read(bytes).unwrap().tables().iter().map(|(_, table)| table.csv()).collect()
}

#[test]
fn a_spreadsheets_copy_reads_like_the_original() {
    let (clean, expected) = (census(), tables(census()));
    assert!(expected.contains("\"pure, size 9\",iterative-only,\"1,500\",21.4%"), "{expected}");
    let semicolons = clean.replace(',', ";");
    let copies = [
        format!("\u{feff}{}", semicolons.replace('\n', "\r\n")),
        format!("sep=;\n{}", semicolons.replace("7008", "7.008").replace("1500", "1.500")),
        clean.replace("7008", "\"7,008.00\"").replace('\n', ",,\n"),
        format!("My census\n\n{}\n,,,\n", clean.replace('_', " ").to_uppercase()),
        clean.replace(',', "\t").replace('\n', "\r"),
        clean.replace(",3\n", &format!(",3\n{HEADER}\n")),
    ];
    for copy in copies {
        assert_eq!(tables(copy.clone()), expected, "{copy}");
    }
    let utf16 = format!("\u{feff}{clean}");
    assert_eq!(
        tables(utf16.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()),
        expected
    );
}

#[test]
fn a_fault_is_named_with_its_line() {
    let census = census();
    let examples = [
        (String::new(), "there are no rows"),
        (HEADER.to_owned(), "there are no rows"),
        ("f x = x\n".to_owned(), "no header of"),
        ("PK\u{3}\u{4}\0\0".to_owned(), "save a workbook as CSV"),
        (census.replace("total", "all"), "line 1: the header has no column `total`"),
        (census.replace("max_iterations", "size"), "line 1: the header has two columns `size`"),
        (census.replace("7008", "7,008"), "line 3: this row has 10 cells, and the header has 9"),
        (census.replace(",3419,0,4\n", ",34"), "line 3: this row has 7 cells"),
        (census.replace("7008", "7.01E+03"), "line 3: `total` is `7.01E+03`, but must be a whole"),
        (
            census.replace("\npure,9,7008", "\n\n\npure,9,7009"),
            "line 5: the classes add up to 7008",
        ),
        (census.replace("pure,9", "Total,9"), "line 3: `family` is `Total`, but must be a census"),
        (
            census.replace("pure,9", "pure,7"),
            "line 3: the count `same` of size 7 of `pure` was given before",
        ),
        (census.replace(",7,", ",7.000,").replace(",9,", ",9.000,"), "line 2: `size` is `7.000`"),
        (COMPARISON.replace("milner,typed", "milner,fine"), "line 3: `verdict` is `fine`"),
        (COMPARISON.replace(",30\n", ",\"30\n"), "line 2: a quoted cell does not end"),
    ];
    for (csv, message) in examples {
        let error = read(csv.clone()).unwrap_err();
        assert!(error.contains(message), "{error}\n{csv}");
    }
}

#[test]
fn a_comparison_gives_the_matrix_in_any_order_of_rows() {
    let lines: Vec<_> = COMPARISON.lines().collect();
    let sorted = [0, 1, 3, 4, 2].map(|index| lines[index]).join("\n");
    for csv in [COMPARISON, &sorted] {
        assert!(tables(csv).ends_with("algorithm,iterative,milner\niterative,,2\nmilner,0,\n"));
        assert!(tables(csv).contains("milner,0,1,1,0,0,10\n"));
    }
}

#[test]
fn samples_with_different_seeds_add_up() {
    let header = "generator,size,seed,total,same,more_general,iterative_only,untypable,open";
    let csv = format!("{header}\nuniform,9,1,200,50,0,0,150,0\nuniform,9,2,63,31,0,0,32,0\n");
    let report = read(csv).unwrap().report().unwrap();
    let same = &rows(&report, "tables/classes-by-size.csv")[0];
    // Newcombe's example of a Wilson interval: 81 of 263.
    assert_eq!([&same["programs"], &same["total"]], ["81", "263"]);
    assert!(same["low"].starts_with("0.255") && same["high"].starts_with("0.366"));
}

#[test]
fn a_name_stays_text_in_every_format() {
    let report = read(COMPARISON.replace("milner", "=<b>&\\x$")).unwrap().report().unwrap();
    for path in ["report.html", "plots/algorithms-verdicts.svg"] {
        assert!(text(&report, path).contains("=&lt;b&gt;&amp;\\x$"));
        assert!(!text(&report, path).contains("<b>"));
    }
    assert!(text(&report, "tables/algorithms-verdicts.tex").contains(r"\&\textbackslash{}x\$"));
    assert_eq!(rows(&report, "tables/algorithms-verdicts.csv")[1]["algorithm"], "'=<b>&\\x$");
}

#[test]
fn degenerate_numbers_are_drawn() {
    let huge = (1u64 << 53) - 1;
    for row in
        ["pure,0,0,0,0,0,0,0,0".to_owned(), format!("pure,{huge},{huge},{huge},0,0,0,0,4000000000")]
    {
        let report =
            read(format!("{HEADER}\n{row}\npure,1,1,0,0,0,0,1,0\n")).unwrap().report().unwrap();
        assert!(!text(&report, "report.html").contains("NaN"));
    }
}

/// The summary of a survey, in the columns of the first release. Each count is a multiple of `n`.
fn summary(corpora: &[(&str, f64)]) -> String {
    let header = "corpus,files,lines,files_surveyed,files_unsupported,files_higher_rank,\
        files_malformed,files_untypable,lines_surveyed,groups,local_groups,same,more_general,\
        iterative_only,untypable,open,more_general_idle,signatures,needed,inferred,for_classes,\
        rounds_1,rounds_2,rounds_3,rounds_4,rounds_5_or_more,max_rounds,milner_steps,\
        iterative_steps,milner_steps_unsigned,iterative_steps_unsigned\n";
    let counts = [
        2, 9, 1, 1, 0, 0, 0, 5, 3, 1, 2, 0, 1, 0, 0, 0, 2, 1, 1, 0, 0, 2, 1, 0, 0, 3, 70, 90, 71,
        99,
    ];
    let row = |&(name, n): &(&str, f64)| {
        format!("{name},{}\n", counts.map(|it| (f64::from(it) * n).to_string()).join(","))
    };
    header.to_owned() + &corpora.iter().map(row).collect::<String>()
}

#[test]
fn a_row_of_totals_is_left_out_with_a_note() {
    let (a, b, c) = (("a", 1.0), ("b", 3.0), ("c", 5.0));
    let expected = tables(summary(&[a, b, c]));
    let labels =
        ["Total", "TOTAL:", "Sum", "Gesamt", "Summe", "Grand Total", "Gesamtergebnis", "Σ", ""];
    let mut sheets = labels.map(|label| summary(&[a, b, c, (label, 9.0)])).to_vec();
    sheets.extend([
        summary(&[("Total", 9.0), a, b, c]),
        summary(&[a, ("Total", 9.0), b, c]),
        summary(&[a, b, c, ("Average", 3.0)]),
        summary(&[a, b, ("Mittelwert", 2.5), c]),
        summary(&[a, b, c, ("Median", 3.0)]),
        summary(&[a, b, ("Median", 2.0), c]),
        summary(&[a, b, c, ("Max", 5.0), ("Min", 1.0)]),
        summary(&[a, b, ("Subtotal", 4.0), c, ("c Total", 5.0), ("Grand Total", 9.0)]),
        summary(&[a, b, c]) + "Total,18" + &",".repeat(29),
    ]);
    for sheet in sheets {
        assert_eq!(tables(sheet.clone()), expected, "{sheet}");
        let results = read(sheet.clone()).unwrap();
        assert_eq!(results.notes().len(), sheet.lines().count() - 4, "{sheet}");
        assert!(results.notes().iter().all(|note| note.contains("left out as a total")));
    }
    let results = read(summary(&[a, ("Total", 1.0)])).unwrap();
    assert!(results.notes()[0].starts_with("results.csv: line 3: `Total` is left out"));
    assert!(text(&results.report().unwrap(), "report.html").contains("is left out as a total"));
}

#[test]
fn a_corpus_that_looks_like_a_total_is_kept() {
    for (name, n, is_doubtful) in [
        ("total", 6.0, true),
        ("all", 7.0, true),
        ("max", 2.0, true),
        ("min", 2.0, true),
        ("mean", 1.0, true),
        ("median", 1.0, true),
        ("src", 4.0, true),
        ("./Total", 4.0, true),
        ("./Total", 6.0, false),
        ("summer", 6.0, false),
        (".", 6.0, false),
    ] {
        let results = read(summary(&[("a", 1.0), ("b", 3.0), (name, n)])).unwrap();
        assert_eq!(results.tables()[0].1.rows()[2][0], name);
        assert_eq!(results.notes().len(), usize::from(is_doubtful), "{name}");
        assert!(results.notes().iter().all(|note| note.contains("is read as a corpus")));
    }
}

#[test]
fn any_other_row_of_sums_or_without_its_label_is_refused() {
    let groups = "corpus,file,line,names,class,rounds,signatures,needed,inferred,for_classes\n\
        a,A.hs,1,f,same,2,1,0,0,0\n";
    let details = "family,size,kind,programs\npure,3,same,2\n";
    let sample = "generator,size,class\nuniform,3,same\n";
    let random = "generator,size,seed,total,same,more_general,iterative_only,untypable,open\n\
        uniform,9,1,2,1,0,0,1,0\n";
    for (sheet, row, message) in [
        (groups, "Total,,,,,2,1,0,0,0", "line 3: `class` is ``"),
        (groups, ",B.hs,1,g,same,2,1,0,0,0", "line 3: `corpus` is ``"),
        (groups, "a,B.hs,1,g,same,,1,0,0,0", "line 3: `rounds` is ``"),
        (details, "Summe,,,2", "line 3: `kind` is ``"),
        (details, "Total,3,same,2", "line 3: `family` is `Total`"),
        (sample, "Average,3,", "line 3: `generator` is `Average`"),
        (random, ",9,1,2,1,0,0,1,0", "line 3: `generator` is ``"),
        (random, "uniform,9,Total,2,1,0,0,1,0", "line 3: `seed` is `Total`"),
        (random, "uniform,9,,2,1,0,0,1,0", "line 3: `seed` is ``"),
        (random, "uniform,Total,1,2,1,0,0,1,0", "line 3: `size` is `Total`"),
        (COMPARISON, "Total,28,,,,,5,110", "line 6: `algorithm` is ``"),
        (COMPARISON, "Total,28,,milner,,,2,30", "line 6: `verdict` is ``"),
        (COMPARISON, ",9,iterative-only,j,untypable,,1,20", "line 6: `program` is ``"),
    ] {
        let error = read(format!("{sheet}{row}\n")).unwrap_err();
        assert!(error.contains(message), "{error}\n{row}");
    }
    let error = read(summary(&[("a", 1.0), ("", 2.0)])).unwrap_err();
    assert!(error.contains("line 3: `corpus` is ``"), "{error}");
}

#[test]
fn corpora_with_nearly_one_name_get_a_note() {
    let results = read(summary(&[("src", 1.0), ("SRC/", 2.0)])).unwrap();
    assert_eq!(results.notes(), ["results.csv: `src` and `SRC/` are read as two corpora"]);
}

#[test]
fn a_mean_may_be_rounded_but_no_more() {
    // The mean of Milner's steps is 140.5.
    for (steps, is_total) in [(139, false), (140, true), (141, true), (142, false)] {
        let sheet = summary(&[("a", 1.0), ("b", 3.0), ("Mean", 2.0)]);
        let sheet = sheet.replace(",70,", ",71,").replace(",140,", &format!(",{steps},"));
        let corpora = read(sheet).unwrap().tables()[0].1.rows().len();
        assert_eq!(corpora, if is_total { 2 } else { 3 }, "{steps}");
    }
}

#[test]
fn a_repeated_row_of_a_survey_is_never_counted_in_silence() {
    let old = "corpus,file,line,scope,names,class,rounds,signatures,needed,inferred,for_classes";
    let new = format!("{old},occurrence");
    let [top, local, ml] = ["A.hs,1,top-level", "A.hs,1,local", "a.sml,1,top-level"]
        .map(|place| format!("a,{place},f,same,2,1,0,0,0"));
    for (sheet, expected) in [
        (format!("{new}\n{local},1\n{local},2\n"), Ok(0)),
        (format!("{new}\n{local},1\n{local},2\n{local},1\n"), Err("line 4: the group at A.hs:1")),
        (format!("{new}\n{top},1\n{new}\n{top},1\n"), Err("line 4: the group at A.hs:1")),
        (format!("{old}\n{top}\n{top}\n"), Err("line 3: the group at A.hs:1")),
        (format!("{old}\n{local}\n{local}\n"), Ok(1)),
        (format!("{old}\n{ml}\n{ml}\n"), Ok(1)),
        (summary(&[("a", 1.0), ("b", 2.0), ("a", 1.0)]), Err("line 4: the summary of `a`")),
        (summary(&[("a", 1.0), ("max", 2.0), ("max", 2.0)]), Err("line 4: the summary of `max`")),
    ] {
        match (read(sheet.clone()), expected) {
            (Ok(results), Ok(notes)) => {
                assert_eq!(results.notes().len(), notes, "{sheet}");
                assert_eq!(results.tables()[0].1.rows()[0][1], "2", "{sheet}");
            }
            (Err(error), Err(start)) => assert!(error.starts_with(start), "{error}"),
            (found, _) => panic!("{sheet}{:?}", found.err()),
        }
    }
}
