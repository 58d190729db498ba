use unicode_width::UnicodeWidthStr;

use crate::process::typebench;

#[test]
fn the_lectures_separating_programs_fit_one_screen_and_the_rest_is_behind_a_flag() {
    let (overview, all) = (typebench(&["compare"]), typebench(&["compare", "--all"]));
    for run in [&overview, &all] {
        assert_eq!((run.status, run.err.as_str()), (0, ""));
        assert!(run.out.lines().all(|line| line.width() <= 100) && !run.out.contains('\x1b'));
        assert!(run.out.starts_with("── iterative-only"));
    }
    assert!(overview.out.lines().count() <= 24 && overview.out.contains("--all"));
    let programs = typebench(&["compare", "--format", "json"]).json();
    assert_eq!(programs.len(), 40);
    for program in programs {
        let name = program["program"].as_str().unwrap();
        let has = |out: &str| out.lines().any(|line| line.split(' ').next() == Some(name));
        let separates = program["class"] == "iterative-only" || program["class"] == "more-general";
        assert_eq!((has(&overview.out), has(&all.out)), (separates, true), "{name}");
    }
}

#[test]
fn only_columns_that_agree_on_every_program_are_merged() {
    let header = |programs: &[&str]| {
        let run = typebench(&[&["compare", "-a", "semiunify,w,j"], programs].concat());
        run.out.lines().nth(1).unwrap().split_whitespace().collect::<Vec<_>>().join(" ")
    };
    assert_eq!(header(&["-e", "i x = x"]), "program semiunify+2");
    assert_eq!(header(&["-e", "i x = x", "-e", "f x = f 1"]), "program semiunify w+1");
}

#[test]
fn the_text_shows_a_difference_in_the_unknowns_and_advice_that_can_be_pasted() {
    let long = format!("f x = seq (f 1) ({}1)", "[[True]], ".repeat(60));
    let whole = format!("add: f :: a -> ({}Int)\n", "[[Bool]], ".repeat(60));
    for (program, expected) in [
        ("f x = seq (f u) x", "< f :: b -> b"),
        ("n = let f x = seq (f u) (seq (f 1) 2) in 3", "< b = Int"),
        ("type Int = Bool; f x = seq (f 1) 2", "add: f :: a -> Prelude.Int\n"),
        ("f x = seq (f 1) u", "an outer type variable"),
        (&long, &whole),
    ] {
        let run = typebench(&["compare", "--assume", "u :: b", "-e", program]);
        assert!(run.out.contains(expected), "{}", run.out);
    }
}

#[test]
fn the_class_does_not_depend_on_the_algorithms_shown() {
    for (program, class) in [
        ("i x = x", "same"),
        ("f x = f 1", "more-general"),
        ("f = f f", "iterative-only"),
        ("f = [f]", "untypable"),
    ] {
        let object =
            &typebench(&["compare", "-e", program, "-a", "w", "--format", "json"]).json()[0];
        assert_eq!(object["class"], class);
        assert_eq!(object["results"].as_object().unwrap().len(), 1);
    }
    let starved =
        typebench(&["compare", "-e", "f x = f [x]", "--max-steps", "3", "--format", "json"]);
    assert_eq!((starved.status, &starved.json()[0]["class"]), (0, &"open".into()));
}

#[test]
fn a_folder_is_compared_to_the_end_despite_unreadable_files() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("deep")).unwrap();
    for (name, text) in [
        ("a.hs", "a = ("),
        ("b.hs", "f a"),
        ("b.toml", "options = ['--assume', 'f :: x', '--assume', 'a :: y']"),
        ("deep/c.mml", "fn x => x x"),
        ("notes.txt", "no program"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let run =
        typebench(&["compare", folder.path().to_str().unwrap(), "-a", "j", "--format", "csv"]);
    assert!(run.status == 2 && run.err.contains("a.hs:1:6"), "{}", run.err);
    let rows: Vec<_> = csv::Reader::from_reader(run.out.as_bytes()).records().flatten().collect();
    assert_eq!(rows.iter().map(|row| &row[2]).collect::<Vec<_>>(), ["same", "untypable"]);
}
