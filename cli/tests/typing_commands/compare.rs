use std::collections::HashSet;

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
fn columns_are_systems_and_an_algorithm_between_them_has_one_only_if_it_differs() {
    let header = |arguments: &[&str]| {
        let run = typebench(&[&["compare"], arguments].concat());
        run.out.lines().nth(1).unwrap().split_whitespace().collect::<Vec<_>>().join(" ")
    };
    let both = "program Milner-Mycroft Milner";
    assert_eq!(header(&["-e", "i x = x"]), both);
    assert_eq!(header(&["-e", "f x = f 1", "-a", "w,semiunify,j"]), both);
    assert_eq!(header(&["-e", "f x = f 1", "-a", "w,j"]), "program Milner");
    // With no round before it, the Milner step is Milner's rule.
    let between = "program Milner-Mycroft milner-step Milner";
    assert_eq!(header(&["-e", "f x = f 1", "--rounds", "0"]), between);
    assert_eq!(header(&["-e", "f :: (forall a. a) -> b; f x = x"]), "program rank-n");
}

/// The JSON says where each algorithm fails, and the text must credit none with another's place.
#[test]
fn each_algorithm_is_shown_with_its_own_error_and_each_error_once() {
    let milner = ["milner", "w", "constraints", "j", "m", "rank-n"];
    for program in [
        "f = not (\\x -> x x)",
        "g x = 1 : g (g 'c')",
        "g x = x : g (g 'c')",
        "f = [g]; g = [f]",
        "h = (\\f -> f (f True)) (\\x -> 2)",
    ] {
        for chosen in [&milner[..], &["w", "m"], &["m", "w", "j"]] {
            let arguments = ["compare", "-e", program, "-a", &chosen.join(",")];
            let text = typebench(&arguments).out.replace("\n      (", "  (");
            let errors: Vec<_> = text.lines().filter(|it| it.starts_with("    ✗")).collect();
            let causes: HashSet<_> =
                errors.iter().map(|it| it.split_once(": ").unwrap().1).collect();
            assert_eq!(causes.len(), errors.len(), "{text}");

            let json = typebench(&[&arguments[..], &["--format", "json"]].concat()).json();
            for name in chosen {
                let named = |line: &&&str| {
                    let names = line.split_once("(Milner by ").map_or("", |it| it.1);
                    names.trim_end_matches(')').split(", ").any(|it| it == *name)
                };
                let of_system = errors.iter().find(|line| !line.contains("(Milner by "));
                let line = errors.iter().find(named).or(of_system).unwrap();
                let result = &json[0]["results"][name];
                let place = format!(" at {}:{}:", result["line"], result["column"]);
                assert!(line.contains(&place), "{name}{place}\n{text}");
            }
        }
    }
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

#[test]
fn algorithms_at_their_limits_do_not_speak_for_a_system_that_another_decides() {
    let text = typebench(&["compare", "-e", "f x = f [x]; g = f", "--max-iterations", "1"]).out;
    let text = text.replace("\n      (", "  (");
    assert!(text.contains("✓ f :: a -> b  (Milner-Mycroft)"), "{text}");
    let undecided = text.lines().filter(|it| it.starts_with("    ?") || it.starts_with("    -"));
    assert_eq!(
        undecided.filter(|it| it.contains("Milner-Mycroft by iterative")).count(),
        2,
        "{text}"
    );
}
